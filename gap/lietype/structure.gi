# SPDX-License-Identifier: GPL-2.0-or-later
# A group G of Lie type inside the rational points of its algebraic group A, and its copy in the
# model. ../applications/abelian_quotients.gi explains how characters describe G.

# The components are:
#   group, model    A, and its model, which is a reductive group
#   pairs           a basis of the rows [chi, omega] whose chi is trivial on G in A's identity
#                   component
#   outer           an element of G outside that component, or fail
LANG.NewLieStructure := {A, pairs, outer} -> rec(
  group := A, model := LANG_ReductiveModel(A), pairs := pairs, outer := outer);

LANG.IsReductiveWithModel := A ->
  not (LANG.IsClassicalGroup(A) and LANG.RankOfClassicalGroup(A) > LANG.MaxRank)
  and IsReductiveGroup(LANG_ReductiveModel(A));

# Schreier's lemma gives the identity component of G if it has index 2.
LANG.HasAtMostTwoComponents := A -> LANG.IsConnected(A)
  or (not LANG_IsProductGroup(A) and LANG_ComponentGroup(A).size = 2);

InstallMethod(LANG_LieStructure, "for a group that is not of Lie type", [IsGroup], ReturnFail);

InstallMethod(LANG_LieStructure, "for all rational points", [LANG_IsGroupOfLieType], function(G)
  local A, H, outer;
  A := LANG.AlgebraicGroup("LangSteinberg", G);
  if not (LANG.IsReductiveWithModel(A) and LANG.HasAtMostTwoComponents(A)) then
    return fail;
  fi;
  H := LANG_ReductiveModel(A);
  outer := fail;
  if not LANG.IsConnected(A) then
    outer := LANG.WriteRational(A, LANG_OuterElement(A));
  fi;
  return LANG.NewLieStructure(A, LANG.PairsOfAllPoints(H), outer);
end);

LANG.ToModelOfGroup := function(G, x)
  local A, g;
  A := LANG_LieStructure(G).group;
  g := LANG_ToModel(A, LANG_ReadElement(A, "LangSteinberg", "<x>", x));
  if g = fail then
    return fail;
  fi;
  return LANG.EmbedElement(LANG.ShrinkElement(g), LANG.SplitField(LANG_LieStructure(G).model));
end;

LANG.FromModelOfGroup := function(G, g)
  local structure;
  structure := LANG_LieStructure(G);
  if not LANG.IsSubfield(LANG.SplitField(structure.model), LANG.ElementField(g)) then
    g := LANG.EmbedElement(LANG.ShrinkElement(g), LANG.SplitField(structure.model));
  fi;
  g := LANG.DescendElement(g, LANG.SplitField(structure.model));
  if HasLANG_RationalSource(G) then
    return LANG.AsRationalPoint(G, g);
  fi;
  return LANG.WriteRational(structure.group, LANG_FromModel(structure.group, g));
end;

LANG.CharactersOfStructure := structure -> List(
  structure.pairs, pair -> pair{[1 .. ReductiveRank(LANG_RootDatum(structure.model))]});

LANG.ValuesInQuotient := {structure, g} ->
  LANG.ValuesOnQuotient(structure.model, structure.pairs, g);

LANG.IsConnectedOfLieType := G -> LANG_LieStructure(G) <> fail
  and LANG_LieStructure(G).outer = fail;

LANG.IsInGroupOfLieType := function(G, x)
  local structure, g;
  structure := LANG_LieStructure(G);
  if not (x in structure.group
          and LANG.IsRational(structure.group,
                              LANG_ReadElement(structure.group, "in", "<x>", x))) then
    return false;
  fi;
  g := LANG.ToModelOfGroup(G, x);
  if g = fail and structure.outer <> fail then
    g := LANG.ToModelOfGroup(G, x / structure.outer);
  fi;
  return g <> fail and LANG.IsRowOfOnes(LANG.ValuesInQuotient(structure, g));
end;

# A uniform rational point, with its torus part replaced by a uniform one of those that G has.
LANG.RandomInGroupOfLieType := function(source, G)
  local structure, H, K, system, h, g, x;
  structure := LANG_LieStructure(G);
  H := structure.model;
  K := LANG.SplitField(H);
  system := LANG.TorusSystem(LANG.CharactersOfStructure(structure),
                             ReductiveRank(LANG_RootDatum(H)));
  h := LANG.ValuesOfCharacters(system.right, LANG.Augment(List(system.divisors,
    order -> LANG_EntrywisePower(LANG.RandomUnits(source, K, 1), (Size(K) - 1) / order))));
  g := LANG.RandomRationalPoint(source, H);
  x := LANG.FromModelOfGroup(G, LANG.WithTorusPart(H, g, h));
  if structure.outer <> fail and Random(source, 0, 1) = 1 then
    return x * structure.outer;
  fi;
  return x;
end;

LANG.InstallOperation(AsGroupOfLieType, function(G)
  local caller, A, bound, copy;
  caller := "AsGroupOfLieType";
  if not IsGroup(G) then
    LANG.Error(caller,
               "<G> must be a finite group; for an algebraic group use GroupOfRationalPoints");
  elif LANG_IsGroupOfLieType(G) and LANG_LieStructure(G) <> fail then
    return G;
  fi;
  A := LANG.AlgebraicGroup(caller, G);
  LANG.RequireReductiveModel(caller, A);
  if not LANG.HasAtMostTwoComponents(A) then
    LANG.Error(caller, "<G> stands for ", ViewString(A), ", which must be connected or a single ",
               "group with two components");
  fi;
  bound := LANG.BoundThroughModel(caller, A, GeneratorsOfGroup(G));
  LANG.RequireSize(caller, G, A, bound.size);
  copy := GroupWithGenerators(GeneratorsOfGroup(G), One(G));
  SetSize(copy, bound.size);
  SetLANG_Ambient(copy, A);
  SetLANG_LieStructure(copy, LANG.NewLieStructure(A, bound.pairs, First(GeneratorsOfGroup(G),
    g -> not LANG_IsInIdentityComponent(A, LANG_ReadElement(A, caller, "a generator of <G>", g)))));
  SetFilterObj(copy, LANG_IsCopyOfLieType);
  if HasLANG_FiniteFactors(G) then
    SetLANG_FiniteFactors(copy, LANG_FiniteFactors(G));
  fi;
  return copy;
end);

InstallMethod(\in, "for an element and a group of Lie type", IsElmsColls,
              [IsMultiplicativeElementWithInverse, IsGroup and LANG_IsCopyOfLieType],
              LANG.LieTypeRank,
function(x, G)
  if IsPermGroup(G) then
    TryNextMethod();
  fi;
  return LANG.IsInGroupOfLieType(G, x);
end);

InstallMethodWithRandomSource(Random, "for a random source and a group of Lie type",
  [IsRandomSource, IsGroup and LANG_IsCopyOfLieType], LANG.LieTypeRank,
  LANG.RandomInGroupOfLieType);

LANG.KnownSubgroup := function(G, generators, size, test)
  local H;
  H := SubgroupNC(G, Filtered(DuplicateFreeList(generators), g -> not IsOne(g)));
  SetSize(H, size);
  SetLANG_SubgroupTest(H, x -> x in G and test(x));
  SetFilterObj(H, LANG_HasOwnMembershipTest);
  return H;
end;

InstallMethod(\in, "for an element and a subgroup of a group of Lie type", IsElmsColls,
              [IsMultiplicativeElementWithInverse, IsGroup and HasLANG_SubgroupTest],
              LANG.LieTypeRank,
              {x, H} -> LANG_SubgroupTest(H)(x));
