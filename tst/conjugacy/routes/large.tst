#@local hide, points, G, x, C, u, v, classes, M
gap> START_TEST("large.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;
gap> hide := LANG_TEST.HiddenLieGroup;;  points := LANG_TEST.LiePoints;;

# Hidden conjugates of random elements and of pairs
gap> for G in [hide(Sp(20, 5)), hide(GU(9, 4)), hide(SL(8, 9)), hide(Omega(-1, 10, 7)),
>              points("D6", 3), points("2D4", 5), points("C4", 5, "adjoint"), points("2A5", 2),
>              points("B4", 65537), points("A2 x B3 x T1", 7)] do
>   LANG_TEST.FindHiddenConjugate(G, [Random(G)]);
>   LANG_TEST.FindHiddenConjugate(G, [Random(G), Random(G)]);
> od;
gap> G := AsGroupOfLieType(GL(2, 251));;
gap> LANG_TEST.FindHiddenConjugate(G, GeneratorsOfGroup(G));

# Whether the powers u^n are conjugate to u, after hiding both
gap> classes := {G, u, ns} -> List(ns, n -> IsConjugate(G, u^Random(G), (u^n)^Random(G)));;

# Wall's invariant tells transvections apart in Sp, but not in the adjoint group
gap> u := IdentityMat(12, GF(7));;  u[1, 12] := Z(7)^0;;
gap> G := AsGroupOfLieType(Sp(12, 7));;
gap> classes(G, u, [2, 3]);
[ true, false ]
gap> Size(G) / Size(Centralizer(G, u^Random(G))) = (7^12 - 1) / 2;
true
gap> G := points("C4", 7, "adjoint");;
gap> classes(G, RootElement(ReductiveGroup("C4", 7, "adjoint"), 4, 1), [3]);
[ true ]

# The determinant tells regular unipotent elements apart in SL
gap> u := IdentityMat(6, GF(13));;  for x in [1 .. 5] do u[x, x + 1] := Z(13)^0; od;
gap> v := n -> u^DiagonalMat(Z(13)^0 * [Z(13)^n, 1, 1, 1, 1, 1]);;
gap> G := AsGroupOfLieType(SL(6, 13));;
gap> List([2, 3, 6], n -> IsConjugate(G, u^Random(G), v(n)^Random(G)));
[ false, false, true ]
gap> Size(Centralizer(G, u)) = 6 * 13^5;
true
gap> IsConjugate(AsGroupOfLieType(GL(6, 13)), u, v(1));
true

# The spinor norm tells them apart in the spin group, and not in SO
gap> for x in ["sc", "adjoint"] do
>   M := ReductiveGroup("B5", 5, x);
>   v := n -> RootElement(M, 1, n) * Product([2 .. 5], i -> RootElement(M, i, 1));
>   G := GroupOfRationalPoints(M);
>   Print(List([v(2), v(4)], y -> IsConjugate(G, v(1)^Random(G), y^Random(G))), " ",
>         Size(Centralizer(G, v(1))) / 5^5, "\n");
> od;
[ false, true ] 2
[ true, true ] 1

# A centraliser in a large group finds its generators on demand
gap> G := hide(Sp(16, 3));;
gap> x := Random(G);;
gap> C := Centralizer(G, x);;
gap> [HasGeneratorsOfGroup(C), x in C, G.1 in C, Size(C) mod Order(x)];
[ false, true, false, 0 ]
gap> [C.1 in C, IsSubgroup(G, C), Size(Centralizer(G, x)^G.1) = Size(C)];
[ true, true, true ]
gap> PseudoRandom(Centralizer(G, x)) in C;
true
gap> G := points("D5", 7);;
gap> C := Centralizer(G, Random(G));;
gap> ForAll(GeneratorsOfGroup(C), g -> g in C);
true
gap> STOP_TEST("large.tst");
