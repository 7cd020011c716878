# SPDX-License-Identifier: GPL-2.0-or-later
# Groups of Lie type against their permutation images.

LANG_TEST.Commutators := {G, count} ->
  List([1 .. count], i -> Comm(PseudoRandom(G), PseudoRandom(G)));

# A faithful action of a matrix group on the orbits of the basis vectors, by plain GAP:
# rec(group, image(matrix), preimage(permutation)).
LANG_TEST.PermutationImage := function(G, seeds...)
  local F, basis, generators, points, image, P;
  F := FieldOfMatrixList(Concatenation([One(G)], GeneratorsOfGroup(G)));
  basis := ImmutableMatrix(F, LANG.OptionalArgument(seeds, 1, One(G)));
  generators := List(GeneratorsOfGroup(G), g -> ImmutableMatrix(F, g));
  points := Union(List(basis, v -> Orbit(Group(generators), v, OnRight)));
  image := g -> PermList(List(points * ImmutableMatrix(F, g), v -> PositionSet(points, v)));
  P := Group(List(generators, image));
  return rec(group := P, image := image,
             preimage := x ->
               basis^-1 * points{OnTuples(List(basis, v -> PositionSet(points, v)), x)});
end;

# The order, members, Sylow subgroups, classes and conjugators of AsGroupOfLieType(M).
LANG_TEST.CheckAgainstPermutations := function(M)
  local check, G, action, P, imageOf, r, classes, x, y, g;
  check := function(isTrue, what) LANG_TEST.Check(isTrue, what, AmbientAlgebraicGroup(M)); end;
  G := AsGroupOfLieType(M);
  action := LANG_TEST.PermutationImage(M);
  P := action.group;
  imageOf := H -> Subgroup(P, List(GeneratorsOfGroup(H), action.image));
  check(Size(G) = Size(P), "order");
  check(ForAll([1 .. 5], i -> action.image(Random(G)) in P), "random elements");
  for x in GeneratorsOfGroup(GroupOfRationalPoints(M)) do
    g := action.image(x);
    check((x in G) = (g <> fail and g in P), "members");
  od;
  for r in PrimeDivisors(Size(P)) do
    check(Size(imageOf(SylowSubgroup(G, r))) = r^PValuation(Size(P), r), "Sylow subgroup");
  od;
  check(imageOf(Centre(G)) = Centre(P), "centre");
  classes := List(ConjugacyClasses(G),
                  class -> ConjugacyClass(P, action.image(Representative(class))));
  check(List(classes, Size) = List(ConjugacyClasses(G), Size)
        and ForAll(ConjugacyClasses(P), class -> class in classes), "classes");
  x := Random(G);
  check(imageOf(Centralizer(G, x)) = Centralizer(P, action.image(x)), "centraliser");
  for y in [x^Random(G), x^-1, x^2] do
    g := RepresentativeAction(G, x, y);
    check(IsConjugate(P, action.image(x), action.image(y)) = (g <> fail), "conjugacy");
    check(g = fail or (x^g = y and action.image(g) in P), "conjugator");
  od;
end;
