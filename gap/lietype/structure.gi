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

LANG.ToModelOfStructure := function(structure, x)
  local g;
  g := LANG_ToModel(structure.group, LANG_ReadElement(structure.group, "LangSteinberg", "<x>", x));
  if g = fail then
    return fail;
  fi;
  return LANG.EmbedElement(LANG.ShrinkElement(g), LANG.SplitField(structure.model));
end;

LANG.ToModelOfGroup := {G, x} -> LANG.ToModelOfStructure(LANG_LieStructure(G), x);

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
