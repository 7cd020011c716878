# SPDX-License-Identifier: GPL-2.0-or-later
# Groups with a radical against their permutation images.

# Checks H in the group `whole`, and to that depth its centre and its p-core. `image` maps `whole`
# to permutations.
LANG_TEST.CheckRadical := function(name, whole, image, H, p, depth)
  local imageOf, P, check, pcgs, iso, x, y;
  imageOf := K -> Group(List(GeneratorsOfGroup(K), image), ());
  P := imageOf(H);
  check := function(question, isRight) LANG_TEST.Check(isRight, name, question); end;
  check("Size", Size(H) = Size(P));
  check("Random", ForAll([1 .. 3], i -> image(Random(H)) in P));
  check("in", ForAll([Random(whole), Random(whole), Random(H)], x -> (x in H) = (image(x) in P)));
  if Size(H) > 1 and LANG.CoprimePart(Size(H), p) = 1 then
    pcgs := Pcgs(H);
    iso := IsomorphismPcGroup(H);
    x := Random(H);
    y := Random(H);
    check("Pcgs", PcElementByExponents(pcgs, ExponentsOfPcElement(pcgs, x)) = x);
    check("IsomorphismPcGroup", Size(Image(iso)) = Size(P)
      and PreImagesRepresentative(iso, x^iso) = x
                                and (x * y)^iso = x^iso * y^iso);
  fi;
  if depth > 0 then
    check("IsSolvable", IsSolvable(H) = IsSolvable(P));
    check("Centre", imageOf(Centre(H)) = Centre(P));
    check("PCore", imageOf(PCore(H, p)) = PCore(P, p));
    LANG_TEST.CheckRadical([name, "Centre"], H, image, Centre(H), p, depth - 1);
    if Size(PCore(H, p)) < Size(H) then
      LANG_TEST.CheckRadical([name, "PCore"], H, image, PCore(H, p), p, depth - 1);
    fi;
  fi;
end;

LANG_TEST.CheckSylowSubgroups := function(name, image, H)
  local r, S;
  for r in PrimeDivisors(Size(H)) do
    S := GeneratorsOfGroup(SylowSubgroup(H, r));
    LANG_TEST.Check(ForAll(S, x -> x in H)
                    and Size(Group(List(S, image))) = r^PValuation(Size(H), r), name, r);
  od;
end;

# The unipotent subgroup, and the parabolic ones for these lists of nodes.
LANG_TEST.CheckStandardSubgroups := function(G, lists)
  local whole, image, H;
  whole := GroupOfRationalPoints(G);
  image := LANG_TEST.ToPermutations(whole);
  for H in Concatenation([UnipotentSubgroup(G)], List(lists, J -> ParabolicSubgroup(G, J))) do
    LANG_TEST.CheckRadical(H, whole, image, GroupOfRationalPoints(H), Characteristic(G), 2);
    LANG_TEST.CheckSylowSubgroups(H, image, GroupOfRationalPoints(H));
  od;
end;

# G itself, its Sylow p-subgroup and the normaliser of that. None of them needs an action.
LANG_TEST.CheckSylowNormaliser := function(name, G, p)
  local image, imageOf, S, N, H;
  image := LANG_TEST.ToPermutations(G);
  imageOf := K -> Group(List(GeneratorsOfGroup(K), image), ());
  S := SylowSubgroup(G, p);
  N := Normalizer(G, S);
  for H in [G, S, N] do
    PCore(H, p);
    LANG_TEST.Check(IsPermGroup(H) or not HasNiceMonomorphism(H), name, "an action");
    LANG_TEST.CheckRadical(name, G, image, H, p, 1);
  od;
  LANG_TEST.Check(imageOf(N) = Normalizer(imageOf(G), imageOf(S)), name, "Normalizer");
  LANG_TEST.CheckSylowSubgroups(name, image, N);
end;

# The operations of a unipotent group U on random subgroups and elements, without any action.
LANG_TEST.CheckUnipotentGroup := function(name, U)
  local image, imageOf, p, random, H, K, L, x, operation, y, g;
  image := LANG_TEST.ToPermutations(U);
  imageOf := K -> Group(List(GeneratorsOfGroup(K), image), ());
  p := SmallestRootInt(Size(U));
  random := count -> Group(List([1 .. count], i -> Random(U)^Random([1, 1, p])));
  for H in [U, ClosureGroup(Centre(U), random(2))] do
    K := random(Random(1, 2));
    x := Random(U);
    if Size(H) > Size(Centre(U)) or IsIdenticalObj(H, U) then
      for operation in [Normalizer, Centralizer, Intersection, NormalClosure, Core,
                        CommutatorSubgroup] do
        L := operation(H, K);
        LANG_TEST.Check(Size(L) = Size(imageOf(L))
                        and imageOf(L) = operation(imageOf(H), imageOf(K)), name, operation);
      od;
      for y in [x^Random(H), x^Random(U), x^-1] do
        g := RepresentativeAction(H, x, y);
        LANG_TEST.Check((g = fail and not IsConjugate(imageOf(H), image(x), image(y)))
                        or (g in H and x^g = y), name, "elements");
      od;
      for L in [Group(OnTuples(GeneratorsOfGroup(K), x)), random(1)] do
        LANG_TEST.Check(IsConjugate(H, K, L) = IsConjugate(imageOf(H), imageOf(K), imageOf(L)),
                        name, "subgroups");
      od;
      for operation in [G -> [DerivedSubgroup(G), FrattiniSubgroup(G)], LowerCentralSeries,
                        UpperCentralSeries] do
        LANG_TEST.Check(List(operation(H), imageOf) = operation(imageOf(H)), name, operation);
      od;
      LANG_TEST.Check(AbelianInvariants(H) = AbelianInvariants(imageOf(H)), name, "invariants");
      LANG_TEST.Check(not HasNiceMonomorphism(H), name, "an action");
    fi;
  od;
end;

# The commutator quotients of the parabolic subgroups of G for these lists of nodes.
LANG_TEST.CheckCommutatorQuotients := function(G, lists)
  local J, H, image, P, D;
  for J in lists do
    H := GroupOfRationalPoints(ParabolicSubgroup(G, J));
    image := LANG_TEST.ToPermutations(H);
    P := Group(List(GeneratorsOfGroup(H), image));
    D := DerivedSubgroup(H);
    LANG_TEST.Check(not HasNiceMonomorphism(H) and AbelianInvariants(H) = AbelianInvariants(P)
      and Size(D) = Size(DerivedSubgroup(P)) and image(Random(D)) in DerivedSubgroup(P)
      and Group(List(GeneratorsOfGroup(D), image), ()) = DerivedSubgroup(P), G, J);
  od;
end;

# The centraliser of an element that is not semisimple, and a centraliser and conjugacy in that.
LANG_TEST.CheckCentralisers := function(name, G, p, count)
  local image, i, x, C, P, y, z;
  image := LANG_TEST.ToPermutations(G);
  for i in [1 .. count] do
    x := First(List([1 .. 100], j -> Random(G)), x -> Order(x) mod p = 0);
    x := x^Random(Filtered(DivisorsInt(Order(x)), n -> Order(x) / n mod p = 0));
    C := Centralizer(G, x);
    LANG_TEST.CheckRadical(name, G, image, C, p, 2);
    P := Group(List(GeneratorsOfGroup(C), image));
    y := Random(C);
    LANG_TEST.Check(Size(Centralizer(C, y)) = Size(Centralizer(P, image(y))), name, "two levels");
    LANG_TEST.CheckRadical([name, "two levels"], C, image, Centralizer(C, y), p, 1);
    for z in [y^Random(C), y^-1] do
      LANG_TEST.Check(IsConjugate(C, y, z) = IsConjugate(P, image(y), image(z)), name, "conjugacy");
    od;
  od;
end;

# The group that the generators of H generate, in a random basis.
LANG_TEST.HiddenByGenerators := H -> Group(OnTuples(
  GeneratorsOfGroup(H), RandomInvertibleMat(NrRows(One(H)), FieldOfMatrixGroup(H))));

# AsGroupOfLieType on that many random subgroups of H, each with a few generators. A group that is
# shown large in its algebra must be right; the result is their number.
LANG_TEST.CheckRandomSubgroups := function(name, H, count)
  local image, p, shown, i, K, found;
  image := LANG_TEST.ToPermutations(H);
  p := Characteristic(One(H));
  shown := 0;
  for i in [1 .. count] do
    K := Group(List([1 .. Random(1, 4)], j -> Random(H)^Random([1, 1, 2, p])));
    found := LANG.FindingOfGenerators("AsGroupOfLieType", K);
    if found.status = "shown" and LANG.IsKnownByAlgebra(found.ambient) then
      LANG_TEST.CheckRadical([name, i], H, image, AsGroupOfLieType(K), p, 1);
      shown := shown + 1;
    fi;
  od;
  return shown;
end;

# The normaliser of U^F in a group with further components.
LANG_TEST.CheckBorelWithComponents := function(name, G)
  local structure, U, N, image, p;
  structure := LANG_LieStructure(G);
  p := Characteristic(structure.model);
  image := LANG_TEST.ToPermutations(G);
  U := Group(List(LANG.UnipotentGenerators(UnipotentSubgroup(structure.model)),
                  u -> LANG.FromModelOfGroup(G, u)));
  SetSize(U, Size(Group(List(GeneratorsOfGroup(U), image))));
  N := Normalizer(G, U);
  LANG_TEST.Check(LANG.NumberOfComponentsMet(N) > 1, name, "components");
  LANG_TEST.CheckRadical(name, G, image, N, p, 1);
  LANG_TEST.CheckSylowSubgroups(name, image, N);
end;

# Whether the part of the exponent that is prime to p is that of all maximal tori.
LANG_TEST.HasExponentOfTori := G -> LANG.CoprimePart(
  Exponent(G), Characteristic(AmbientAlgebraicGroup(G))) = Lcm(Concatenation(
    [1], Concatenation(List(MaximalTorusTypes(G), w -> MaximalTorusInvariants(G, w)))));
