# SPDX-License-Identifier: GPL-2.0-or-later
# Lang's equation in a subgroup M of maximal rank, whose base consists of positive roots.
#
# Then B meets M in a Borel subgroup, so the Bruhat form of an element of M in the whole group has
# only roots of M and a Weyl element of M. That gives its image in the adjoint group of each simple
# factor.

# The factors of the image of z in the adjoint group of one of the factors of M.
LANG.ProjectedFactors := function(inclusions, own, z)
  local R, w, v, weyl, borel;
  R := LANG.DatumOf(z!.group);
  w := LANG.WeylElementOfWord(R, z!.word);
  v := LANG.FactorsOfElement(z)[4];
  weyl := List(inclusions, inclusion -> LANG.IncludedFactors(
    inclusion, LANG.ElementField(z), [rec(word := LANG.WordInSubsystem(inclusion, w))])[1]);
  borel := LANG.FactorsOfElement(
    LANG.ElementOfFactors(z!.group, LANG.ElementField(z), Concatenation(
    LANG.FactorsOfElement(z){[1 .. 3]}, LANG.InverseFactors(weyl))));
  return [LANG.RestrictedFactor(own, borel[1]),
          rec(torus := LANG_CharacterValues(LANG_Roots(R){own.simple}, borel[2].torus)),
          rec(word := LANG.WordInSubsystem(own, w)), LANG.RestrictedFactor(own, v)];
end;

# For each cycle of a result of LANG.PinnedSubgroup, inclusions of its factors.
LANG.InclusionsOfFactors := M -> List(M.cycles, cycle -> Concatenation([cycle.inclusion], List(
  cycle.factors{[2 .. Length(cycle.factors)]}, simple -> LANG.NewFactorInclusion(
    LANG_RootDatum(M.twist.group), cycle.inclusion.datum, simple,
    LANG.Ones(M.twist.field, cycle.rank)))));

# For a result M of LANG.PinnedSubgroup, whose twist is F': an element b of M with F'(b) * z / b in
# T. The norm of z over the field of that twist must be central. In each cycle the first
# factor is solved with a power of F', which carries the solution on.
LANG.SolveInSubgroup := function(M, z, options)
  local G, K, inclusions, all, b, i, cycle, adjoint, L, isomorphism, part, j;
  G := M.twist.group;
  K := M.twist.field;
  inclusions := LANG.InclusionsOfFactors(M);
  all := Concatenation(inclusions);
  b := LANG.ElementOfFactors(G, K, []);
  for i in [1 .. Length(M.cycles)] do
    cycle := M.cycles[i];
    adjoint := LANG_AdjointGroup(cycle.group);
    L := LANG.Extension(LANG.SplitField(adjoint),
                        LANG.Degree(K) / LANG.Degree(LANG.SplitField(adjoint)));
    isomorphism := LANG.AnyEmbedding(L, K);
    part := Iterated(List(cycle.factors, factor -> z), {x, y} -> LANG.TwistedImage(M.twist, x) * y);
    part := LANG.SolveOverExtension(adjoint, LANG.ElementOfFactors(adjoint, L, LANG.FactorsUnderMap(
      LANG.ProjectedFactors(all, cycle.inclusion, part), isomorphism.back)), LANG.Degree(K),
      options);
    part := LANG.FactorsUnderMap(LANG.FactorsModuloTorus(part), isomorphism.into);
    for j in [1 .. Length(cycle.factors)] do
      if j > 1 then
        part := LANG.FactorsModuloTorus(LANG.ElementOfFactors(adjoint, K,
          LANG.ProjectedFactors(all, inclusions[i][j], LANG.TwistedImage(M.twist, part) * z)));
      fi;
      part := LANG.ElementOfFactors(G, K, LANG.IncludedFactors(inclusions[i][j], K, part));
      b := part * b;
    od;
  od;
  return b;
end;
