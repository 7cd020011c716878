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
  ["Centre", {G, P, case} -> case.imageOf(Centre(G)) = Centre(P)
    and Size(Centre(G)) = Size(Centre(P))],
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
  local P, row, pair, image;
  P := case.imageOf(G);
  for row in LANG_TEST.QuestionsForImage do
    case.report(path, row[1]);
    LANG_TEST.Check(row[2](G, P, case), path, row[1]);
  od;
  for row in LANG_TEST.SubgroupMakers{[1 .. SignInt(depth) * Length(LANG_TEST.SubgroupMakers)]} do
    case.report(path, row[1]);
    for pair in row[2](G, P, case) do
      image := case.imageOf(pair[1]);
      LANG_TEST.Check(Size(pair[1]) = Size(image)
                      and (image = pair[2] or (pair[2] = fail and IsSubgroup(P, image))), path,
                      row[1]);
      # GAP's own groups over GF(4) may miss a matrix that is compressed over GF(2).
      if Size(pair[1]) < Size(case.whole) and not IsIdenticalObj(pair[1], G)
         and (case.p > 2 or LANG_IsGroupOfLieType(pair[1]) or not IsMatrixGroup(G))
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
    ["GL(3,3)", {} -> A(GL(3, 3))], ["Sp(4,3)", {} -> hide(Sp(4, 3))],
    ["GU(3,2)", {} -> A(GU(3, 2))],
    ["Omega(5,3)", {} -> A(Omega(5, 3))], ["GO(-1,4,3)", {} -> A(GO(-1, 4, 3))],
    ["GO(1,4,4)", {} -> hide(GO(1, 4, 4))], ["GO(3,7)", {} -> A(GO(3, 7))],
    ["PSL(3,4)", {} -> A(PSL(3, 4))], ["PGO(1,4,5)", {} -> A(PGO(1, 4, 5))],
    ["SL(2,3) x GL(2,3)", {} -> A(DirectProduct(SL(2, 3), GL(2, 3)))],
    ["GO(3,3) x GO(-1,2,3)", {} -> A(DirectProduct(GO(3, 3), GO(-1, 2, 3)))],
    ["SL(2,4) wr 3", {} -> hide(WreathProduct(SL(2, 4), Group((1,2,3))))],
    ["A6", {} -> hide(DerivedSubgroup(Sp(4, 2)))],
    ["Levi subgroup", {} -> GroupOfRationalPoints(LeviSubgroup(ReductiveGroup("B3", 3), [1, 3]))],
    ["parabolic subgroup", {} -> GroupOfRationalPoints(ParabolicSubgroup(Sp(4, 3), [1]))],
    ["Borel subgroup of 2A3(2)",
     {} -> GroupOfRationalPoints(BorelSubgroup(ReductiveGroup("2A3", 2)))],
    ["parabolic subgroup of A3(2)", {} -> GroupOfRationalPoints(ParabolicSubgroup(SL(4, 2), [1]))],
    ["2B2(2)", {} -> points("2B2", 2)], ["SO(5,2)", {} -> A(SO(5, 2))],
    ["subsystem subgroup",
     {} -> GroupOfRationalPoints(SubsystemSubgroup(SL(4, 3), [1, 3], [2, 1, 3, 2]))]];
end;

# Large groups have no image to compare with. So each row checks laws that its answer must obey.
LANG_TEST.QuestionsFromStructure := [
  ["=", G -> G = G^Random(G) and Size(G^Random(G)) = Size(G)],
  ["IsSubgroup", G -> IsSubgroup(G, Group(Random(G), Random(G)))],
  ["Index", G -> Index(G, TrivialSubgroup(G)) = Size(G)],
  ["IsAbelian", G -> IsAbelian(G) = LANG.AreCentral(G, GeneratorsOfGroup(G))],
  ["IsSolvable", G -> not (IsSolvable(G) and IsPerfect(G)) or IsTrivial(G)],
  ["IsSimple", G -> not IsSimple(G) or IsPrimeInt(Size(G)) or IsPerfect(G)],
  ["AbelianInvariants", G -> IsEmpty(AbelianInvariants(G)) = IsPerfect(G)],
  ["DerivedSubgroup", G -> ForAll([DerivedSubgroup(G)], D -> IsNormal(G, D) and Random(D) in G
    and Index(G, D) = Product(AbelianInvariants(G)) and Comm(Random(G), Random(G)) in D)],
  ["Exponent", G -> IsOne(Random(G)^Exponent(G)) and Size(G) mod Exponent(G) = 0
                    and LANG.CoprimePart(Size(G), Exponent(G)) = 1]];

LANG_TEST.QuestionsForAction := [
  ["IsomorphismPermGroup", G -> Size(Image(IsomorphismPermGroup(G))) = Size(G)],
  ["Enumerator", G -> Enumerator(G)[Size(G)] in G],
  ["AsList", G -> Length(AsList(G : listLimit := 1000)) = Size(G)],
  ["Centralizer", G -> ForAll([Random(G)], x -> x in Centralizer(G, x))],
  ["RepresentativeAction", G -> ForAll([Random(G)], x -> IsConjugate(G, x, x^Random(G)))],
  ["Normalizer", G -> ForAll([Group(G.1, Random(G))], H -> H.2 in Normalizer(G, H))],
  ["Intersection", G -> ForAll([SylowSubgroup(G, 2)],
                               S -> IsSubgroup(S, Intersection(S, S^Random(G))))],
  ["IsConjugate for subgroups", G -> IsConjugate(G, Group(G.1), Group(G.1^Random(G)))],
  ["SylowSubgroup", G -> Size(SylowSubgroup(G, 2)) = 2^PValuation(Size(G), 2)]];

# Asks the questions, and lists those that are refused. A refusal must name the option for its
# limit.
LANG_TEST.RefusedQuestions := function(name, G, questions)
  local refused, row, outcome;
  refused := [];
  for row in questions do
    LANG_TEST.LastQuestion := [name, row[1]];
    outcome := LANG_TEST.ResultOrRefusal(row[2], [G]);
    if IsRecord(outcome) then
      Add(refused, row[1]);
      outcome := PositionSublist(outcome.error, "Limit raises it") <> fail;
    fi;
    LANG_TEST.Check(outcome, name, row[1]);
  od;
  return refused;
end;

# Large groups of every kind, and subgroups that are returned for them, by name.
LANG_TEST.LargeGroupsOfLieType := function()
  local points, A, F4, sp, involution;
  A := AsGroupOfLieType;
  points := GroupOfRationalPoints;
  F4 := ReductiveGroup("F4", 5);
  sp := A(Sp(8, 5));
  involution := DiagonalMat([-1, 1, 1, 1, 1, 1, 1, -1] * Z(5)^0);
  return [
    ["Sp(8,5)", {} -> sp], ["Sp(2,5) x Sp(6,5)", {} -> Centralizer(sp, involution)],
    ["normaliser of a torus", {} -> Normalizer(sp, MaximalTorus(sp, [1, 2, 3, 4]))],
    ["GO(-1,8,7)", {} -> A(GO(-1, 8, 7))],
    ["B4(5) in F4(5)", {} -> Centralizer(points(F4), TorusElement(F4, [1, 1, 1, -1]))],
    ["parabolic subgroup", {} -> points(ParabolicSubgroup(F4, [2, 3]))],
    ["GL(4,5) x GU(3,25)", {} -> points(DirectProduct(GL(4, 5), GU(3, 25)))],
    ["GU(7,4)", {} -> A(GU(7, 4))], ["Sp(20,5)", {} -> A(Sp(20, 5))],
    ["torus of Sp(20,5)", {} -> MaximalTorus(A(Sp(20, 5)), [1 .. 10])],
    ["E7(3), adjoint", {} -> points(ReductiveGroup("E7", 3, "adjoint"))],
    ["2F4(8)", {} -> points(ReductiveGroup("2F4", 8))],
    ["SL(3,11) wr 3", {} -> A(WreathProduct(SL(3, 11), Group((1,2,3))))],
    ["Sp(4,2) x SL(18,2)", {} -> A(DirectProduct(Sp(4, 2), SL(18, 2)))],
    ["its derived group", {} -> DerivedSubgroup(A(DirectProduct(Sp(4, 2), SL(18, 2))))],
    ["SL(2,3) x SL(12,3)", {} -> A(DirectProduct(SL(2, 3), SL(12, 3)))],
    ["Sylow 2-subgroup", {} -> SylowSubgroup(sp, 2)],
    ["Borel subgroup", {} -> Normalizer(points(F4), SylowSubgroup(points(F4), 5))],
    ["normaliser of a torus in F4(5)", {} -> Normalizer(points(F4), MaximalTorus(F4, []))],
    ["centraliser of a transvection", {} -> Centralizer(sp, RootElement(Sp(8, 5), 4, 1))],
    ["PSp(6,5)", {} -> A(PSp(6, 5))]];
end;
