# SPDX-License-Identifier: GPL-2.0-or-later
# Groups for the tests of centralisers, and the comparison with GAP's permutation groups.

# A matrix group in a random basis over the field of its entries, as a group of Lie type.
LANG_TEST.HiddenLieGroup := function(G)
  local basis;
  basis := RandomInvertibleMat(DimensionOfMatrixGroup(G), FieldOfMatrixGroup(G));
  return AsGroupOfLieType(Group(OnTuples(GeneratorsOfGroup(G), basis)));
end;

LANG_TEST.LiePoints := {arguments...} ->
  GroupOfRationalPoints(CallFuncList(ReductiveGroup, arguments));

# The group that G generates with a similitude of its form whose multiplier is Z(q).
LANG_TEST.WithSimilitude := function(G, kind, q)
  local gram, other;
  gram := InvariantBilinearForm(G).matrix;
  other := NormalBasisOfForm(kind, gram / Z(q), q);
  return Group(Concatenation(GeneratorsOfGroup(G), [NormalBasisOfForm(kind, gram, q)^-1 * other]));
end;

# The action of a matrix group on the lines in the orbits that GAP uses for its vectors.
LANG_TEST.OnAllLines := G -> Action(
  G, NormedRowVectors(FieldOfMatrixGroup(G)^DimensionOfMatrixGroup(G)), OnLines);

# Compares with a permutation image, in at most `most` random classes. Conjugacy is tested for each
# pair of those classes, and for pairs of elements from them.
LANG_TEST.CompareCentralisers := function(name, G, most)
  local iso, P, classes, back, hidden, x, y, C, i, j, pair, other;
  LANG_TEST.Check(LANG.HasClassicalConjugacy(G), name, "covered");
  iso := IsomorphismPermGroup(Group(GeneratorsOfGroup(G)));
  P := Group(List(GeneratorsOfGroup(G), g -> ImagesRepresentative(iso, g)));
  SetSize(P, Size(G));
  classes := Shuffle(List(ConjugacyClasses(P), Representative));
  classes := classes{[1 .. Minimum(most, Length(classes))]};
  back := x -> PreImagesRepresentative(iso, x);
  hidden := {} -> List(classes, x -> back(x^Random(P)));
  x := hidden();
  y := hidden();
  for i in [1 .. Length(classes)] do
    C := Centralizer(G, x[i]);
    LANG_TEST.Check(Size(C) = Size(Centralizer(P, classes[i])), name, "order", i);
    LANG_TEST.Check(Size(Group(List(GeneratorsOfGroup(C), g -> ImagesRepresentative(iso, g)), ()))
                    = Size(C) and x[i] in C, name, "generators", i);
    for j in [i .. Length(classes)] do
      LANG_TEST.Check(IsConjugate(G, x[i], y[j]) = (i = j), name, "conjugacy", i, j);
    od;
  od;
  for i in [1 .. Minimum(QuoInt(most, 3), 5)] do
    pair := [Random(classes)];
    pair[2] := Random(Normalizer(P, Group(pair[1]^Random(1, 3))));
    other := OnTuples([pair[1], pair[2]^Random(Normalizer(P, Group(pair[1])))], Random(P));
    LANG_TEST.Check(Size(Centralizer(G, Group(List(pair, back))))
                    = Size(Centralizer(P, Group(pair))), name, "subgroup", pair);
    LANG_TEST.Check((RepresentativeAction(G, List(pair, back), List(other, back), OnPairs) = fail)
                    = (RepresentativeAction(P, pair, other, OnPairs) = fail), name, "pairs", pair);
  od;
end;
