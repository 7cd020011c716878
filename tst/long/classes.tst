#@local case, G, count
gap> START_TEST("classes.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# GAP's character table library
gap> LoadPackage("CTblLib", false);
true
gap> for case in [["S4(7)", PSp, 4, 7], ["S6(3)", PSp, 6, 3], ["2.S6(3)", Sp, 6, 3],
>                 ["O7(3)", Omega, 7, 3], ["O8+(3)", POmega, 1, 8, 3], ["O8-(3)", Omega, -1, 8, 3],
>                 ["U4(3)", PSU, 4, 3], ["U5(2)", SU, 5, 2], ["L4(5)", PSL, 4, 5], ["U6(2)", PSU, 6, 2]] do
>   LANG_TEST.CompareWithTable(case[1], AsGroupOfLieType(CallFuncList(case[2], case{[3 .. Length(case)]})));
> od;
gap> for case in [["G2(5)", "G2", 5], ["2.O7(3)", "B3", 3], ["3D4(3)", "3D4", 3], ["2^2.O8+(3)", "D4", 3],
>                 ["4.U4(3)", "2A3", 3], ["3.U6(2)", "2A5", 2]] do
>   LANG_TEST.CompareWithTable(case[1], LANG_TEST.LiePoints(case[2], case[3]));
> od;

# Each representative is found again, and differs from the next
gap> for case in [["D4", 3], ["D4", 3, "adjoint"], ["2D4", 3, "adjoint"], ["C4", 3, "adjoint"],
>                 ["2A5", 2, "adjoint"], ["A3", 9, "adjoint"]] do
>   G := CallFuncList(LANG_TEST.LiePoints, case);
>   count := NrConjugacyClasses(G);
>   LANG_TEST.Check(count = Length(ConjugacyClasses(G)), case);
>   LANG_TEST.FindAgain(case, G, ConjugacyClasses(G));
> od;
gap> for case in [["F4", 3], ["2F4", 8], ["E6", 2], ["2B2", 128]] do
>   G := CallFuncList(LANG_TEST.LiePoints, case);
>   LANG_TEST.FindAgain(case, G, SemisimpleClasses(G));
> od;
gap> for case in [["E7", 3, "adjoint"], ["E8", 2], ["E8", 7], ["E6", 1009, "adjoint"]] do
>   G := CallFuncList(LANG_TEST.LiePoints, case);
>   LANG_TEST.FindAgain(case, G, List([1 .. 3], i -> ConjugacyClass(G, Random(G)^(case[2]^5))));
> od;

# Luebeck's polynomials for q = 1 modulo 60
gap> for case in [["E6", [60, 21, 15, 2, 2, 1, 1]], ["E7", [103, 71, 35, 17, 7, 2, 1, 1]],
>                 ["E8", [112, 67, 40, 16, 10, 3, 2, 1, 1]]] do
>   LANG_TEST.Check(NrConjugacyClasses(LANG_TEST.LiePoints(case[1], 61)) = ValuePol(case[2], 61), case);
> od;

# The seven classes of E8(a7)
gap> for case in [7, 11] do
>   Print(LANG_TEST.SpecialPoints("E8", case, "E8(a7)", [6, 7, 8]), "\n");
> od;
[ [ 0, 5 ], [ 0, 6 ], [ 1, 4 ], [ 1, 8 ], [ 2, 6 ], [ 3, 12 ], [ 5, 120 ] ]
[ [ 0, 5 ], [ 0, 6 ], [ 1, 4 ], [ 1, 8 ], [ 2, 6 ], [ 3, 12 ], [ 5, 120 ] ]
gap> List([13, 17, 19, 23, 29, 49, 101], q -> Length(UnipotentClasses(LANG_TEST.LiePoints("E8", q))));
[ 113, 113, 113, 113, 113, 113, 113 ]
gap> STOP_TEST("classes.tst");
