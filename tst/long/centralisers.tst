#@local hide, points, similitudes, G, x, order
gap> START_TEST("centralisers.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;
gap> hide := LANG_TEST.HiddenLieGroup;;  points := LANG_TEST.LiePoints;;
gap> similitudes := LANG_TEST.WithSimilitude;;

# Every pair of classes
gap> LANG_TEST.CompareAll(infinity, [hide(Sp(4, 3)), hide(SU(4, 2)), hide(SL(3, 4)),
>      hide(Omega(5, 3)), AsGroupOfLieType(PSU(3, 5)), AsGroupOfLieType(PGO(1, 4, 5)),
>      points("B2", 3, "adjoint"), hide(similitudes(GO(-1, 4, 3), "orthogonal", 3))]);

# Some classes of matrix groups
gap> LANG_TEST.CompareAll(8, List([GU(5, 2), GO(1, 6, 3), Omega(-1, 6, 3), Omega(7, 3), SL(4, 5),
>      similitudes(Sp(4, 3), "symplectic", 3), LANG_TEST.WithScalar(GU(3, 3), Z(9)),
>      LANG_TEST.WithScalar(Omega(5, 3), Z(3)), similitudes(GO(1, 6, 3), "orthogonal", 3)], hide));

# Of permutation groups, and of Steinberg elements
gap> LANG_TEST.CompareAll(8, List([PSU(4, 3), PSp(6, 3), PGO(-1, 6, 3), POmega(-1, 8, 3),
>                                  POmega(1, 8, 3)], AsGroupOfLieType));
gap> LANG_TEST.CompareAll(8, [points("A3", 3), points("2A3", 3, "adjoint"), points("B3", 3),
>      GroupOfRationalPoints(ReductiveGroup(RootDatum("A2 x A2"), 2, (1, 3)(2, 4)))]);

# Hidden conjugates of elements of small order, whose centralisers are large
gap> for G in [hide(Sp(16, 3)), hide(SU(10, 2)), hide(SO(1, 12, 5)), points("D6", 3),
>              points("2D5", 3), points("B5", 3), points("A7", 9, "adjoint")] do
>   x := Random(G);
>   order := Order(x);
>   Perform(Filtered([2, 3, 4, 5], n -> order mod n = 0),
>           function(n) LANG_TEST.FindHiddenConjugate(G, [x^(order / n)]); end);
> od;
gap> STOP_TEST("centralisers.tst");
