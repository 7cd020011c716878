# SPDX-License-Identifier: GPL-2.0-or-later
# Groups for the tests of centralisers, and the comparison with GAP's permutation groups.

# A matrix group in a random basis over the field of its entries, as a group of Lie type.
LANG_TEST.HiddenLieGroup := function(G)
  local basis, level;
  basis := RandomInvertibleMat(DimensionOfMatrixGroup(G), FieldOfMatrixGroup(G));
  level := InfoLevel(InfoWarning);
  SetInfoLevel(InfoWarning, 0);  # Recognition warns about tiny groups, before their order is known.
  G := AsGroupOfLieType(Group(OnTuples(GeneratorsOfGroup(G), basis)));
  SetInfoLevel(InfoWarning, level);
  return G;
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

LANG_TEST.WithScalar := {G, c} -> Group(Concatenation(GeneratorsOfGroup(G), [c * One(G)]));

# Representatives of all classes of a permutation group if `most` is infinity; otherwise of at most
# that many, from the powers of random elements.
LANG_TEST.SomeClasses := function(P, most)
  local classes, try, x;
  if most = infinity then
    return List(ConjugacyClasses(P), Representative);
  fi;
  classes := [];
  for try in [1 .. 3 * most] do
    x := Random(P);
    x := x^(Order(x) / Random(DivisorsInt(Order(x))));
    for x in [x, x^-1] do
      if Length(classes) < most and not ForAny(classes, y -> IsConjugate(P, x, y)) then
        Add(classes, x);
      fi;
    od;
  od;
  return classes;
end;

# Compares with a permutation image, in those classes. Conjugacy is tested for each pair of them,
# and for some pairs of elements that generate small subgroups.
LANG_TEST.CompareCentralisers := function(name, G, most)
  local iso, P, classes, back, hidden, x, y, C, i, j, pair, other;
  LANG_TEST.Check(LANG.ProjectionOfGroup(G) <> fail, name, "covered");
  iso := IsomorphismPermGroup(Group(GeneratorsOfGroup(G)));
  P := Group(List(GeneratorsOfGroup(G), g -> ImagesRepresentative(iso, g)));
  SetSize(P, Size(G));
  classes := LANG_TEST.SomeClasses(P, most);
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
  for i in [1 .. 3] do
    pair := [Random(classes)];
    pair[2] := Random(Normalizer(P, Group(pair[1])));
    other := OnTuples([pair[1], pair[2]^Random(Normalizer(P, Group(pair[1])))], Random(P));
    LANG_TEST.Check(Size(Centralizer(G, Group(List(pair, back))))
                    = Size(Centralizer(P, Group(pair))), name, "subgroup", pair);
    LANG_TEST.Check((RepresentativeAction(G, List(pair, back), List(other, back), OnPairs) = fail)
                    = (RepresentativeAction(P, pair, other, OnPairs) = fail), name, "pairs", pair);
  od;
end;

# The same for a list of groups, which a failure names by their places and orders.
LANG_TEST.CompareAll := function(most, groups)
  local i;
  for i in [1 .. Length(groups)] do
    LANG_TEST.CompareCentralisers([i, Size(groups[i])], groups[i], most);
  od;
end;

# Finds a random conjugate of the elements again, and checks their centralisers.
LANG_TEST.FindHiddenConjugate := function(G, elements)
  local images, g, C;
  images := OnTuples(elements, Random(G));
  g := RepresentativeAction(G, elements, images, OnTuples);
  C := Centralizer(G, Group(images));
  LANG_TEST.Check(g <> fail and g in G and OnTuples(elements, g) = images
                  and Size(C) = Size(Centralizer(G, Group(elements)))
                  and Size(G) mod Size(C) = 0, G, elements);
end;

# A group with field automorphisms, in some classes of its permutation image: the invariants of
# different classes differ, and all else is as there.
LANG_TEST.CompareSemilinear := function(name, generators, q, most)
  local G, plain, covered, invariants, i, x, y, C;
  G := LANG_TEST.CopyInRandomBasis(generators, q).group;
  plain := LANG_TEST.PlainPermutations(G);
  covered := LANG_TEST.SomeClasses(plain.group, most);
  LANG_TEST.Check(ForAll(covered, x -> LANG.LeastConjugate("", G, plain.back(x)) <> fail), name);
  invariants := List(covered, x -> ConjugacyInvariant(G, plain.back(x)));
  LANG_TEST.Check(IsBound(LANG_NaturalGroup(G).semilinear)
    and IsDuplicateFreeList(invariants), name);
  for i in [1 .. Length(covered)] do
    x := plain.back(covered[i]);
    y := x^Random(G);
    C := Centralizer(G, y);
    LANG_TEST.Check(ConjugacyInvariant(G, y) = invariants[i]
      and x^RepresentativeAction(G, x, y) = y,
                    name, "found", i);
    LANG_TEST.Check(Size(C) = Size(Centralizer(plain.group, covered[i])) and Random(C) in C
      and Size(Group(List(GeneratorsOfGroup(C), plain.image), ())) = Size(C), name, "centraliser",
      i);
  od;
end;

# The 2-core, the centre and the solubility of every centraliser, from what it knows, against
# permutations.
LANG_TEST.CheckWildRadicals := function(name, G)
  local plain, class, C, P, image;
  plain := LANG_TEST.PlainPermutations(G);
  image := H -> Group(List(GeneratorsOfGroup(H), plain.image), ());
  for class in Filtered(ConjugacyClasses(G), class -> Size(class) > 1) do
    C := Centralizer(G, Random(class));
    P := image(C);
    LANG_TEST.Check(image(LANG_Knowledge(C).core(C)) = PCore(P, 2)
      and Size(PCore(C, 2)) = Size(PCore(P, 2))
      and image(LANG_Knowledge(C).centre(C)) = Centre(P) and IsSolvable(C) = IsSolvable(P), name,
      NameOfUnipotentPart(class));
  od;
end;
