#@local hide, points, similitudes, S, case, G, x, y, q, d
gap> START_TEST("classical_conjugacy.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;
gap> hide := LANG_TEST.HiddenLieGroup;;  points := LANG_TEST.LiePoints;;
gap> similitudes := LANG_TEST.WithSimilitude;;  S := LANG_TEST.Semilinear;;

# GAP's character table library
gap> LoadPackage("CTblLib", false);
true
gap> for case in [["S4(8)", Sp, 4, 8], ["S8(2)", Sp, 8, 2], ["S10(2)", Sp, 10, 2],
>                 ["O8+(2)", Omega, 1, 8, 2], ["O8-(2)", Omega, -1, 8, 2], ["O8+(2).2", GO, 1, 8, 2],
>                 ["O10+(2)", Omega, 1, 10, 2], ["O10-(2)", Omega, -1, 10, 2], ["S12(2)", Sp, 12, 2],
>                 ["O10-(2).2", GO, -1, 10, 2], ["S8(2)", GO, 9, 2], ["O7(3).2", SO, 7, 3]] do
>   LANG_TEST.CompareWithTable(case[1], hide(CallFuncList(case[2], case{[3 .. Length(case)]})));
> od;
gap> for case in [["S8(2)", "B4", 2], ["S6(4)", "C3", 4], ["O8+(2)", "D4", 2], ["O10-(2)", "2D5", 2]] do
>   LANG_TEST.CompareWithTable(case[1], points(case[2], case[3]));
> od;

# Every pair of classes, against GAP's algorithms
gap> LANG_TEST.CompareAll(infinity, [hide(Sp(4, 4)), hide(Sp(6, 2)), hide(GO(-1, 6, 2)), hide(GO(1, 4, 4)),
>      hide(GO(5, 2)), AsGroupOfLieType(PGO(-1, 4, 4)), points("B2", 2), points("2D3", 2)]);

# All classes, with their invariants and names
gap> for G in [hide(SL(4, 5)), hide(GU(4, 2)), hide(SU(3, 5)), hide(Sp(4, 5)), hide(Omega(-1, 8, 2)),
>              hide(GO(7, 2)), hide(GO(5, 3)), hide(Omega(1, 6, 3)), hide(Omega(-1, 6, 3)),
>              hide(GO(1, 4, 5)), AsGroupOfLieType(similitudes(GO(1, 4, 3), "orthogonal", 3)),
>              AsGroupOfLieType(similitudes(GO(-1, 4, 5), "orthogonal", 5)),
>              AsGroupOfLieType(LANG_TEST.WithScalar(GU(3, 2), Z(4))), AsGroupOfLieType(PGO(-1, 6, 3)),
>              points("2D4", 2), points("B3", 3), points("2A3", 3),
>              AsGroupOfLieType(DirectProduct(GO(-1, 4, 2), Sp(4, 2))),
>              AsGroupOfLieType(DirectProduct(GO(-1, 2, 3), SL(2, 3))),
>              hide(DirectProduct(SL(2, 4), SL(2, 8)))] do
>   LANG_TEST.CheckAllClasses(G, G);
> od;
gap> G := hide(ClosureGroup(DirectProduct(SL(2, 3), SL(2, 9)), DiagonalMat([Z(3), 1, Z(9), 1] * Z(3)^0)));;
gap> LANG_TEST.CheckInvariants("tied", G, ConjugacyClasses(G){[1 .. 20]});
gap> Length(ConjugacyClasses(G)) = LANG.CountOfClasses(G);
true

# Every unipotent class in dimension 16, and the generators wherever their order can be found
gap> for G in [Sp(16, 2), Sp(16, 8), GO(1, 16, 4), Omega(-1, 16, 8), Omega(1, 16, 3), Sp(16, 7),
>              GO(15, 4), SL(16, 5), SU(12, 3)] do
>   G := hide(G);
>   LANG_TEST.CheckInvariants(G, G, UnipotentClasses(G) : withoutNames);
> od;
gap> for case in [["symplectic", 2, 12], ["orthogonal", 2, 12], ["symplectic", 4, 6], ["orthogonal", 4, 6],
>                 ["orthogonal", 8, 4], ["symplectic", 8, 4], ["symplectic", 9, 4], ["orthogonal", 9, 4],
>                 ["unitary", 2, 6], ["orthogonal", 3, 8], ["symplectic", 3, 8], ["linear", 3, 7]] do
>   LANG_TEST.CheckShapes(case[1], case[2], case[3], true);
> od;

# Field automorphisms, which act as graph automorphisms on the unitary groups
gap> Perform([["GL(3,4).2", S(GL(3, 4), [], 4, 2, 2), 2, 20], ["GL(2,8).3", S(GL(2, 8), [], 8, 2, 2), 2, infinity],
>          ["SL(2,25).2", S(SL(2, 25), [], 25, 5, 5), 5, infinity],
>          ["Sp(4,4).2", S(Sp(4, 4), [], 4, 2, 2), 2, infinity],
>          ["GU(3,3).2", S(GU(3, 3), [], 9, 3, 3), 3, infinity],
>          ["GU(5,2).2", S(GU(5, 2), [], 4, 2, 2), 2, infinity], ["SU(6,2).2", S(SU(6, 2), [], 4, 2, 2), 2, infinity],
>          ["GU(3,4).2", S(GU(3, 4), [], 16, 4, 4), 4, infinity], ["SU(3,8).3", S(SU(3, 8), [], 64, 4, 4), 4, 4],
>          ["Omega(5,9).2", S(Omega(5, 9), [], 9, 3, 3), 3, 8], ["GO(1,6,4).2", S(GO(1, 6, 4), [], 4, 2, 2), 2, 15]],
>         function(case) CallFuncList(LANG_TEST.CompareSemilinear, case); end);
gap> STOP_TEST("classical_conjugacy.tst");
