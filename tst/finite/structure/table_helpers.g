# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's group operations on every kind of group and of returned subgroup, against permutations.

# The map of a small group of any kind to permutations, by plain GAP.
LANG_TEST.ToPermutations := function(G)
  local rho, action;
  if IsPermGroup(G) then
    return IdFunc;
  elif IsMatrixGroup(G) then
    return LANG_TEST.PermutationImage(G).image;
  fi;
  rho := LANG.FaithfulRepresentation(One(G)!.group);
  action := LANG_TEST.PermutationImage(Group(List(GeneratorsOfGroup(G), g -> Image(rho, g))));
  return g -> action.image(Image(rho, g));
end;

LANG_TEST.PrimesOf := G -> Difference(PrimeDivisors(Size(G)), [1]);

# The semisimple part of a random element, or a power of it.
LANG_TEST.RandomSemisimple := function(G, p)
  local x;
  x := Random(G);
  x := x^(p^PValuation(Order(x), p));
  return x^Random(DivisorsInt(Order(x)){[1 .. Maximum(1, Tau(Order(x)) - 1)]});
end;

# Each row asks G and its image P the same question. `case` has image(x), imageOf(H), p, and the
# top group `whole`.
LANG_TEST.QuestionsForImage := [
  ["Size", {G, P, case} -> Size(G) = Size(P)],
  ["Random", {G, P, case} -> ForAll([1 .. 3], i -> case.image(Random(G)) in P)],
  ["in", {G, P, case} -> ForAll(
    Concatenation(List([1 .. 3], i -> Random(case.whole)), [Random(G)], GeneratorsOfGroup(G)),
    x -> (x in G) = (case.image(x) in P))],
  ["Centre", {G, P, case} -> case.imageOf(Centre(G)) = Centre(P) and Size(Centre(G)) = Size(Centre(P))],
  ["SylowSubgroup", {G, P, case} -> ForAll(LANG_TEST.PrimesOf(P), function(r)
    local S;
    S := case.imageOf(SylowSubgroup(G, r));
    return IsSubgroup(P, S) and Size(S) = r^PValuation(Size(P), r);
  end)],
  ["IsAbelian", {G, P, case} -> IsAbelian(G) = IsAbelian(P)],
  ["IsSimple", {G, P, case} -> IsSimple(G) = IsSimple(P)],
  ["IsPerfect", {G, P, case} -> IsPerfect(G) = IsPerfect(P)],
  ["IsSolvable", {G, P, case} -> IsSolvable(G) = IsSolvable(P)],
  ["IsNilpotent", {G, P, case} -> IsNilpotent(G) = IsNilpotent(P)],
  ["AbelianInvariants", {G, P, case} -> AbelianInvariants(G) = AbelianInvariants(P)],
  ["Exponent", {G, P, case} -> Exponent(G) = Exponent(P)],
  ["=", {G, P, case} -> ForAll([Group(Random(G), Random(G)), case.whole],
    H -> [G = H, H = G] = ListWithIdenticalEntries(2, P = case.imageOf(H)))],
  ["IsSubgroup", {G, P, case} -> ForAll([Group(Random(G)), Group(Random(case.whole)), case.whole],
    H -> [IsSubgroup(G, H), IsSubgroup(H, G)]
         = [IsSubgroup(P, case.imageOf(H)), IsSubgroup(case.imageOf(H), P)])],
  ["Index", {G, P, case} -> ForAll([Random(G)], x -> Index(G, Group(x)) = Size(P) / Order(x))
                            and Index(case.whole, G) = Size(case.whole) / Size(P)],
  ["IsNormal", {G, P, case} -> IsNormal(case.whole, G) = IsNormal(case.imageOf(case.whole), P)
    and ForAll([Group(Random(G))], H -> IsNormal(G, H) = IsNormal(P, case.imageOf(H)))],
  ["IsomorphismPermGroup", {G, P, case} -> ForAll([IsomorphismPermGroup(G)],
    map -> Size(Group(List(GeneratorsOfGroup(G), x -> Image(map, x)), ())) = Size(P)
           and ForAll([Random(G)], x -> PreImagesRepresentative(map, Image(map, x)) = x))],
  ["IsConjugate for subgroups", {G, P, case} -> ForAll([Group(Random(G))],
    H -> ForAll([H^Random(G), Group(Random(G))],
                K -> IsConjugate(G, H, K) = IsConjugate(P, case.imageOf(H), case.imageOf(K))))],
  ["NrConjugacyClasses", {G, P, case} -> NrConjugacyClasses(G) = NrConjugacyClasses(P)],
  ["ConjugacyClasses", {G, P, case} ->
    SortedList(List(ConjugacyClasses(G), class -> [Size(class), Order(Representative(class))]))
    = SortedList(List(ConjugacyClasses(P), class -> [Size(class), Order(Representative(class))]))],
  ["RepresentativeAction", {G, P, case} -> ForAll(
    [Random(G), LANG_TEST.RandomSemisimple(G, case.p)], x -> ForAll([x^Random(G), x^-1], function(y)
      local g;
      g := RepresentativeAction(G, x, y);
      if g = fail then
        return not IsConjugate(P, case.image(x), case.image(y));
      fi;
      return x^g = y and case.image(g) in P;
    end))]];

# Each row gives a list of subgroups of G, each with what it must be in P, or with fail.
LANG_TEST.SubgroupMakers := [
  ["Centralizer", {G, P, case} -> List([Random(G), LANG_TEST.RandomSemisimple(G, case.p)],
    x -> [Centralizer(G, x), Centralizer(P, case.image(x))])],
  ["Centralizer of any element", {G, P, case} -> List([Random(case.whole)],
    x -> [Centralizer(G, x), Centralizer(P, case.image(x))])],
  ["DerivedSubgroup", {G, P, case} -> [[DerivedSubgroup(G), DerivedSubgroup(P)]]],
  ["ConjugateGroup", {G, P, case} -> List([Random(case.whole)], x -> [G^x, P^case.image(x)])],
  ["Intersection", {G, P, case} -> List([Random(case.whole)],
    x -> [Intersection(G, G^x), Intersection(P, P^case.image(x))])],
  ["Centre", {G, P, case} -> [[Centre(G), Centre(P)]]],
  ["SylowSubgroup", {G, P, case} -> List(LANG_TEST.PrimesOf(P), r -> [SylowSubgroup(G, r), fail])],
  ["Normalizer of a Sylow subgroup", {G, P, case} -> List(LANG_TEST.PrimesOf(P), r ->
    [Normalizer(G, SylowSubgroup(G, r)), Normalizer(P, case.imageOf(SylowSubgroup(G, r)))])],
  ["Normalizer of a cyclic group", {G, P, case} -> List([LANG_TEST.RandomSemisimple(G, case.p)],
    x -> [Normalizer(G, Group(x)), Normalizer(P, Group(case.image(x)))])],
  ["MaximalTorus", function(G, P, case)
    local T;
    if not LANG.IsReductiveOfLieType(G) then
      return [];
    fi;
    T := MaximalTorus(G, Random(MaximalTorusTypes(G)));
    return [[T, fail], [Normalizer(G, T), Normalizer(P, case.imageOf(T))],
            [Normalizer(G, Group(GeneratorsOfGroup(T), One(T))), Normalizer(P, case.imageOf(T))]];
  end]];

# Asks all questions of G, and of its subgroups to that depth. Only one in
# `thinning` of the subgroups is followed.
LANG_TEST.AskGroup := function(G, case, path, depth, thinning)
  local P, row, pair;
  P := case.imageOf(G);
  for row in LANG_TEST.QuestionsForImage do
    case.report(path, row[1]);
    LANG_TEST.Check(row[2](G, P, case), path, row[1]);
  od;
  for row in LANG_TEST.SubgroupMakers{[1 .. SignInt(depth) * Length(LANG_TEST.SubgroupMakers)]} do
    case.report(path, row[1]);
    for pair in row[2](G, P, case) do
      LANG_TEST.Check(IsSubgroup(P, case.imageOf(pair[1])) and Size(pair[1]) = Size(case.imageOf(pair[1]))
                      and (pair[2] = fail or case.imageOf(pair[1]) = pair[2]), path, row[1]);
      if Size(pair[1]) < Size(case.whole) and not IsIdenticalObj(pair[1], G)
         and Random(1, thinning) = 1 then
        LANG_TEST.AskGroup(pair[1], case, Concatenation(path, [row[1]]), depth - 1, thinning);
      fi;
    od;
  od;
end;

LANG_TEST.AskAgainstPermutations := function(name, G, depth, thinning)
  local case;
  case := rec(whole := G, image := LANG_TEST.ToPermutations(G),
              p := Characteristic(AmbientAlgebraicGroup(G)),
              report := function(path, question) LANG_TEST.LastQuestion := [path, question]; end);
  case.imageOf := H -> Group(List(GeneratorsOfGroup(H), case.image), ());
  LANG_TEST.AskGroup(G, case, [name], depth, thinning);
end;

# Small groups of every kind, by name.
LANG_TEST.SmallGroupsOfLieType := function()
  local points, hide, A;
  A := AsGroupOfLieType;
  points := {arguments...} -> GroupOfRationalPoints(CallFuncList(ReductiveGroup, arguments));
  hide := G -> A(Group(OnTuples(GeneratorsOfGroup(G),
                                RandomInvertibleMat(NrRows(One(G)), FieldOfMatrixGroup(G)))));
  return [
    ["A2(4), adjoint", {} -> points("A2", 4, "adjoint")], ["2A2(3)", {} -> points("2A2", 3)],
    ["G2(2)", {} -> points("G2", 2)], ["2B2(8)", {} -> points("2B2", 8)],
    ["B2(3), adjoint", {} -> points("B2", 3, "adjoint")], ["2G2(3)", {} -> points("2G2", 3)],
    ["GL(3,3)", {} -> A(GL(3, 3))], ["Sp(4,3)", {} -> hide(Sp(4, 3))], ["GU(3,2)", {} -> A(GU(3, 2))],
    ["Omega(5,3)", {} -> A(Omega(5, 3))], ["GO(-1,4,3)", {} -> A(GO(-1, 4, 3))],
    ["GO(1,4,4)", {} -> hide(GO(1, 4, 4))], ["GO(3,7)", {} -> A(GO(3, 7))],
    ["PSL(3,4)", {} -> A(PSL(3, 4))], ["PGO(1,4,5)", {} -> A(PGO(1, 4, 5))],
    ["SL(2,3) x GL(2,3)", {} -> A(DirectProduct(SL(2, 3), GL(2, 3)))],
    ["GO(3,3) x GO(-1,2,3)", {} -> A(DirectProduct(GO(3, 3), GO(-1, 2, 3)))],
    ["SL(2,4) wr 3", {} -> hide(WreathProduct(SL(2, 4), Group((1,2,3))))],
    ["A6", {} -> hide(DerivedSubgroup(Sp(4, 2)))],
    ["Levi subgroup", {} -> GroupOfRationalPoints(LeviSubgroup(ReductiveGroup("B3", 3), [1, 3]))],
    ["parabolic subgroup", {} -> GroupOfRationalPoints(ParabolicSubgroup(Sp(4, 3), [1]))],
    ["subsystem subgroup", {} -> GroupOfRationalPoints(SubsystemSubgroup(SL(4, 3), [1, 3], [2, 1, 3, 2]))]];
end;
