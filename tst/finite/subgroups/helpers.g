# SPDX-License-Identifier: GPL-2.0-or-later
# Sylow subgroups, normalisers and centres, against GAP's own results in a permutation group.

LANG_TEST.Points := {given...} -> GroupOfRationalPoints(CallFuncList(ReductiveGroup, given));

# A matrix or permutation group by generators alone, conjugated at random, as a group of Lie type.
LANG_TEST.HiddenCopy := function(G)
  local x;
  if IsPermGroup(G) then
    x := Random(SymmetricGroup(LargestMovedPoint(G) + 2));
  else
    x := RandomInvertibleMat(DimensionOfMatrixGroup(G), FieldOfMatrixGroup(G));
  fi;
  return AsGroupOfLieType(Group(List(GeneratorsOfGroup(G), g -> g ^ x)));
end;

# The group that G generates together with a diagonal matrix.
LANG_TEST.WithDiagonal := {G, diagonal} -> Group(Concatenation(
  GeneratorsOfGroup(G), [DiagonalMat(diagonal * One(FieldOfMatrixGroup(G)))]));

# rec(group, image, preimage): a faithful permutation group that has none of the methods under test.
LANG_TEST.ReferenceAction := function(G)
  local plain, map, group;
  plain := Group(GeneratorsOfGroup(G), One(G));
  if IsPermGroup(G) then
    map := IdentityMapping(plain);
  elif IsMatrixGroup(G) then
    map := SparseActionHomomorphism(plain, List(One(G)), OnRight);
  else
    map := NiceMonomorphism(plain);
  fi;
  group := Group(List(GeneratorsOfGroup(G), g -> ImagesRepresentative(map, g)), ());
  StabChain(group, rec(limit := Size(G)));
  return rec(group := group, image := g -> ImagesRepresentative(map, g),
             preimage := x -> PreImagesRepresentative(map, x));
end;

LANG_TEST.GeneratedImage := {plain, H} -> Group(List(GeneratorsOfGroup(H), plain.image), ());

# H has the order that its generators give, and `in` agrees on elements of the permutation groups.
LANG_TEST.CheckSubgroup := function(plain, H, others, case)
  local image, K, x;
  image := LANG_TEST.GeneratedImage(plain, H);
  LANG_TEST.Check(Size(image) = Size(H) and IsSubset(plain.group, image), "order", case);
  for K in Concatenation([image, plain.group], others) do
    for x in [Random(K), Random(K)] do
      LANG_TEST.Check((plain.preimage(x) in H) = (x in image), "membership", case);
    od;
  od;
end;

# The centre, every Sylow subgroup and the normaliser of every torus.
LANG_TEST.CompareSubgroups := function(G, name)
  local plain, r, S, T, N, expected;
  plain := LANG_TEST.ReferenceAction(G);
  LANG_TEST.Check(LANG_TEST.GeneratedImage(plain, Centre(G)) = Centre(plain.group), "centre", name);
  LANG_TEST.CheckSubgroup(plain, Centre(G), [], [name, "centre"]);
  for r in PrimeDivisors(Size(G)) do
    S := SylowSubgroup(G, r);
    LANG_TEST.Check(Size(S) = r ^ PValuation(Size(plain.group), r), "Sylow", name, r);
    LANG_TEST.CheckSubgroup(plain, S, [Normalizer(plain.group, LANG_TEST.GeneratedImage(plain, S))],
                            [name, r]);
  od;
  for T in MaximalTori(G) do
    N := Normalizer(G, T);
    expected := Normalizer(plain.group, LANG_TEST.GeneratedImage(plain, T));
    LANG_TEST.Check(Size(N) = Size(expected) and LANG_TEST.GeneratedImage(plain, N) = expected,
                    "normaliser", name, AbelianInvariants(T));
    if HasLANG_Knowledge(N) then
      LANG_TEST.CheckSubgroup(plain, N, [], [name, AbelianInvariants(T)]);
    fi;
  od;
end;

LANG_TEST.WordInSubgroup := H -> Product([1 .. 12], i -> Random(GeneratorsOfGroup(H)));

# In a large group: words in the generators have an order that is a power of r, and pass the test.
LANG_TEST.CheckLargeSylow := function(G, r)
  local S, x;
  S := SylowSubgroup(G, r);
  x := LANG_TEST.WordInSubgroup(S);
  LANG_TEST.Check(Size(S) = r ^ PValuation(Size(G), r) and x in S and x in G
                  and IsOne(x ^ Size(S)) and not Random(G) in S, "Sylow", Size(G), r);
end;

# The index of the torus of type w in its normaliser, whose words must normalise it.
LANG_TEST.CheckedNormaliserIndex := function(G, w)
  local T, N, x;
  T := MaximalTorus(G, w);
  N := Normalizer(G, T);
  x := LANG_TEST.WordInSubgroup(N);
  LANG_TEST.Check(x in N and x in G and Random(T) ^ x in T and Random(T) in N
                  and not Random(G) in N, "normaliser", Size(G), w);
  return Size(N) / Size(T);
end;

# The groups G x G and G, extended by the swap and by the inverse transpose.
LANG_TEST.WithSwap := {G, second} -> Group(Concatenation(
  List(GeneratorsOfGroup(G), g -> DirectSumMat(g, second(g))),
  [KroneckerProduct([[0, 1], [1, 0]] * One(FieldOfMatrixGroup(G)), One(G))]));
LANG_TEST.WreathSquare := G -> LANG_TEST.WithSwap(G, One);
LANG_TEST.WithDuality := G -> LANG_TEST.WithSwap(G, g -> TransposedMat(g ^ -1));

# In a connected group the indices are the orders of the F-centralisers, so their inverses add up to
# 1.
LANG_TEST.CheckLargeGroup := function(G)
  Perform(PrimeDivisors(Size(G)), function(r) LANG_TEST.CheckLargeSylow(G, r); end);
  LANG_TEST.Check(Sum(MaximalTorusTypes(G), w -> 1 / LANG_TEST.CheckedNormaliserIndex(G, w)) = 1,
                  "classes", Size(G));
end;

LANG_TEST.CompareInEach := function(groups)
  Perform([1 .. Length(groups)], function(i) LANG_TEST.CompareSubgroups(groups[i], i); end);
end;
