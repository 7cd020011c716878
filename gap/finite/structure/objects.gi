# SPDX-License-Identifier: GPL-2.0-or-later
# Groups of Lie type and their subgroups as GAP objects, with Size, in, Random and generators.
#
# Each holds a record of knowledge, but for the rational points in the Steinberg presentation, which
# have their own methods. That comes from its structure, unless its maker has a quicker way, as for
# a torus or a centraliser in a classical group. The structure is then found only when it is first
# needed. The record has
#   size
#   contains(x)      whether x, which is of the kind of the group's elements, lies in it
#   random(source)   a uniform element. If this component is fail, the structure or GAP finds one
#   generators()     a list of generators
#   structure()      a result of LANG.NewLieStructure, or fail if the group has none
# and perhaps
#   natural()        for a classical group, its natural group as in ../natural/groups.gi
#   direct           for a direct product without a structure; see LANG.DirectProductOfGroup
# or, for a group G with a radical,
#   centre(G)        its centre
#   prime, core(G)   the defining prime p, and the p-core
#   isSolvable()
#   sequence()       for a unipotent group, a sequence as in ../radicals/sequences.gi
#   route(G)         for a centraliser, a route as in gap/conjugacy/routes/routes.gi

LANG.KnowledgeOfStructure := {caller, structure} ->
  LANG.KnowledgeWithTest(caller, structure, LANG.MembershipInStructure(structure));

LANG.KnowledgeWithTest := {caller, structure, contains} -> rec(
  size := LANG.SizeOfStructure(structure),
  contains := contains,
  random := source -> LANG.RandomInStructure(source, structure),
  generators := {} -> LANG.GeneratorsOfStructure(caller, structure),
  structure := {} -> structure);

# Gives the knowledge to a new group G, and returns G.
LANG.WithKnowledge := function(G, knowledge)
  SetSize(G, knowledge.size);
  SetLANG_Knowledge(G, knowledge);
  return G;
end;

# Gives a copy of a user's group the forms, the flags and the action that GAP has stored for that.
LANG.CopyKnownFacts := function(G, copy)
  local attribute;
  LANG.CopyStoredForms(G, copy);
  if IsMatrixGroup(G) then
    for attribute in Concatenation(LANG.FlagsOfWholeGroups,
                                   [IsSubgroupSL, FieldOfMatrixGroup, NiceMonomorphism]) do
      if Tester(attribute)(G) then
        Setter(attribute)(copy, attribute(G));
      fi;
    od;
  fi;
end;

# Not every kind of element can be sorted together with fail.
LANG.WithoutFailures := list -> Filtered(list, x -> not IsIdenticalObj(x, fail));

LANG.NewGroupOfLieType := {one, knowledge} ->
  LANG.WithKnowledge(GroupWithGenerators(knowledge.generators(), one), knowledge);

# The group with that structure and these generators.
LANG.CopyOfLieType := function(caller, generators, structure)
  local knowledge, G;
  knowledge := LANG.KnowledgeOfStructure(caller, structure);
  knowledge.generators := {} -> generators;
  G := LANG.NewGroupOfLieType(structure.one, knowledge);
  SetLANG_Ambient(G, structure.group);
  if not IsEmpty(structure.signs) then
    LANG.AddOvergroup(caller, G);
  fi;
  return G;
end;

LANG.NewSubgroupOfLieType := {G, knowledge} ->
  LANG.WithKnowledge(SubgroupNC(G, LANG.ShortList(knowledge.generators())), knowledge);

# The subgroup of the elements of G that pass the test, of which no more is known.
LANG.SubgroupWithTest := {G, generators, size, test} -> LANG.NewSubgroupOfLieType(G, rec(
  size := size, contains := x -> x in G and test(x), random := fail,
  generators := {} -> generators, structure := ReturnFail));

LANG.TrivialSubgroupOf := G -> LANG.SubgroupWithTest(G, [], 1, IsOne);

# Up to this order of G, and for permutations, generators are always found at once. Some of GAP's
# methods, which are of use only there, apply only if generators are stored.
LANG.LargestEagerOrder := 10^30;

# A subgroup whose generators cost far more than its order, and so wait until they are needed.
LANG.SubgroupOnDemand := function(G, knowledge)
  local H;
  if IsPermGroup(G) or Size(G) <= LANG.LargestEagerOrder then
    return LANG.NewSubgroupOfLieType(G, knowledge);
  fi;
  H := ObjectifyWithAttributes(rec(), NewType(FamilyObj(G),
    IsGroup and IsFinite and IsFinitelyGeneratedGroup and IsAttributeStoringRep),
    OneImmutable, One(G));
  SetParent(H, G);
  return LANG.WithKnowledge(H, knowledge);
end;

InstallMethod(GeneratorsOfMagmaWithInverses, "for a group of Lie type", [LANG.HasKnowledge],
  LANG.LieTypeRank, G -> LANG.ShortList(LANG.WithFixedRandomness(LANG_Knowledge(G).generators)));

# GAP's method for G.1 does not compute generators.
InstallOtherMethod(\., "for a group of Lie type and a name", [LANG.HasKnowledge, IsPosInt],
                   LANG.LieTypeRank, function(G, name)
  if HasGeneratorsOfGroup(G) then
    TryNextMethod();
  fi;
  GeneratorsOfGroup(G);
  return \.(G, name);
end);

InstallMethod(\in, "for an element and a group of Lie type", IsElmsColls,
              [IsMultiplicativeElementWithInverse, LANG.HasKnowledge], LANG.LieTypeRank,
              function(x, G)
  # A whole group is worth its stabiliser chain.
  if IsPermGroup(G) and (HasStabChainMutable(G) or not HasParent(G)) then
    TryNextMethod();
  fi;
  return LANG_Knowledge(G).contains(x);
end);

InstallMethodWithRandomSource(Random, "for a random source and a group of Lie type",
                              [IsRandomSource, LANG.HasKnowledge], LANG.LieTypeRank,
                              function(source, G)
  if LANG_Knowledge(G).random <> fail then
    return LANG_Knowledge(G).random(source);
  elif LANG_LieStructure(G) = fail then
    TryNextMethod();
  fi;
  return LANG.RandomInStructure(source, LANG_LieStructure(G));
end);

InstallMethod(LANG_LieStructure, "for a group that is not of Lie type", [IsGroup], ReturnFail);

InstallMethod(LANG_LieStructure, "for a group of Lie type", [LANG.HasKnowledge],
              G -> LANG.WithFixedRandomness(LANG_Knowledge(G).structure));

InstallMethod(LANG_LieStructure, "for rational points in the Steinberg presentation",
              [IsGroup and HasLANG_RationalSource],
              G -> LANG.StructureOfAllPoints(LANG_RationalSource(G).power, One(G)));

# RootDatum, LangSolve and AmbientAlgebraicGroup arrive here, and so need the structure.
InstallMethod(LANG_FindAmbient, "for a group of Lie type", [LANG.HasKnowledge, IsString],
              function(G, caller)
  if LANG_LieStructure(G) = fail then
    TryNextMethod();
  fi;
  return LANG_LieStructure(G).group;
end);

LANG.ToModelOfGroup := {G, x} -> LANG.ToModelOfStructure(LANG_LieStructure(G), x);

LANG.FromModelOfGroup := {G, g} -> LANG.FromModelOfStructure(LANG_LieStructure(G), g);

# What the methods for conjugacy ask of a group: a reductive model, and all of S.
LANG.IsReductiveOfLieType := G -> LANG_LieStructure(G) <> fail
  and IsReductiveGroup(LANG_LieStructure(G).model) and IsEmpty(LANG_LieStructure(G).signs);

LANG.NumberOfComponentsMet := G -> LANG_LieStructure(G).components.size;

LANG.IsConnectedOfLieType := G -> LANG.IsReductiveOfLieType(G)
  and LANG.NumberOfComponentsMet(G) = 1;
