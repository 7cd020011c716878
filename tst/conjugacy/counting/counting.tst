#@local Count, case, n, q, G, H, weights, omega, r, Both
gap> START_TEST("counting.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> Count := {arguments...} -> LANG.CountOfClasses(CallFuncList(LANG_TEST.LiePoints, arguments));;

# Type A, against Macdonald's formulas in GAP
gap> for case in [[8, 17], [12, 13], [12, 11], [9, 8], [16, 31]] do
>   n := case[1];  q := case[2];
>   LANG_TEST.Check(ListX(["A", "2A"], ["sc", "adjoint"], {letter, isogeny} ->
>       Count(Concatenation(letter, String(n - 1)), q, isogeny))
>     = [NrConjugacyClassesSL(n, q), NrConjugacyClassesPGL(n, q), NrConjugacyClassesSU(n, q),
>        NrConjugacyClassesPGU(n, q)], case);
> od;
gap> Count("A7", 17, [[0, 1, 0, 0, 0, 0, 0]]) = NrConjugacyClassesSLIsogeneous(8, 17, 2);
true
gap> LANG.CountOfClasses(AsGroupOfLieType(PSL(4, 5))) = NrConjugacyClassesPSL(4, 5);
true

# The generating functions against the alcove, for each outer class and commutator
gap> for case in [["2A3", 3], ["B3", 3], ["B2", 5], ["C3", 5], ["C4", 3], ["D4", 3], ["2D4", 3]] do
>   CallFuncList(LANG_TEST.CompareWithAlcove, case);
> od;

# All groups between Omega and the similitudes, and their quotients
gap> for case in [[1, 2, 5], [-1, 2, 7], [0, 3, 5], [1, 4, 3], [-1, 4, 3]] do
>   CallFuncList(LANG_TEST.CompareOrthogonalCounts, case);
> od;

# Characteristic 2, with the numbers of the character table library
gap> [Count("C4", 2), Count("B5", 2, "adjoint"), Count("C2", 8), Count("D4", 2), Count("2D5", 2)];
[ 81, 198, 83, 53, 115 ]
gap> List([GO(1, 8, 2), GO(-1, 6, 2), GO(7, 2)], G -> LANG.CountOfClasses(AsGroupOfLieType(G)));
[ 67, 25, 30 ]

# A second component, found in the root datum and in the natural space
gap> for G in [PGO(1, 4, 5), PGO(-1, 4, 5)] do
>   LANG_TEST.CompareCount(G, AsGroupOfLieType(G));
> od;
gap> for G in [GO(1, 8, 5), GO(-1, 8, 3), GO(1, 6, 3), GO(1, 6, 5), GO(7, 3), GO(-1, 10, 4)] do
>   G := AsGroupOfLieType(G);
>   LANG_TEST.Check(LANG.CountByFactors(LANG.DescriptionByRootDatum(G)) = NrConjugacyClasses(G), G);
> od;

# Products: tied centres and permuted factors against the list; planes, A6, and different fields
gap> for case in [[RootDatum("A1 A1 A1", [[1, 1, 0], [0, 1, 1]]), 3, (1, 2)],
>                 [RootDatum("A1 A1 T1", [[1, 1, 1], [0, 0, 2]]), 3, ()]] do
>   LANG_TEST.Check(CallFuncList(Count, case)
>                   = Length(ConjugacyClasses(CallFuncList(LANG_TEST.LiePoints, case))), case);
> od;
gap> for case in [[GO(1, 2, 5), GO(-1, 4, 5)], [SL(2, 4), Sp(4, 2)],
>                 [DerivedSubgroup(Sp(4, 2)), SL(3, 2)]] do
>   G := AsGroupOfLieType(DirectProduct(case));
>   LANG_TEST.Check(LANG.CountOfClasses(G) = Product(case, H ->
>     NrConjugacyClasses(LANG_TEST.PlainPermutations(H).group)), case);
> od;
gap> Count("G2 C12", 7) = (7^2 + 2 * 7 + 9) * Count("C12", 7);
true

# Twelve copies of SO(4), whose factors are not neighbours
gap> weights := List(IdentityMat(12), row -> Concatenation(row, row));;
gap> Count(Concatenation(List([1 .. 24], i -> "A1 ")), 5, weights) = Count("D2", 5, [[1, 1]])^12;
true
gap> PushOptions(rec(searchLimit := 1));
gap> NrConjugacyClasses(LANG_TEST.LiePoints("D2", 5, [[1, 1]]));
Error, NrConjugacyClasses: the centres and determinants of the simple factors are tied in at least 2 ways, past the limit of 1; the option searchLimit raises it
gap> if ValueOption("searchLimit") <> fail then PopOptions(); fi;  # An error may have done that.

# What is not covered
gap> [Count("G2", 3), Count("2B2", 8), Count("3D4 A1", 2)];
[ fail, fail, fail ]
gap> H := ReductiveGroup("A2", 7, "adjoint");;
gap> LANG.CountOfClasses(Centralizer(GroupOfRationalPoints(H), TorusElement(H, [2, 2])));
fail

# Two orthogonal groups whose reflections anticommute are no quotient of their product.
gap> H := GO(-1, 4, 3);;
gap> omega := List([One(H), H.1, H.2, H.1 * H.2, H.2 * H.1], g -> Comm(H.1, H.2)^g);;
gap> Size(Group(omega));
360
gap> r := First(GeneratorsOfGroup(H), g -> DeterminantMat(g) = Z(3));;
gap> Both := {g, h, swap} -> KroneckerProduct(DirectSumMat(g, h), swap * Z(3)^0);;
gap> G := Group(Concatenation(List(omega, g -> Both(g, One(H), IdentityMat(2))),
>                             List(omega, g -> Both(One(H), g, IdentityMat(2))),
>   [Both(r, One(H), [[0, 1], [1, 0]]), Both(One(H), r, [[1, 0], [0, -1]])]));;
gap> LANG.CountOfClasses(AsGroupOfLieType(G));
fail
gap> STOP_TEST("counting.tst");
