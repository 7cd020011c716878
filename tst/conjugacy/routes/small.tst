#@local hide, points
gap> START_TEST("small.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;
gap> hide := LANG_TEST.HiddenLieGroup;;  points := LANG_TEST.LiePoints;;

# Every pair of classes: whole groups of isometries
gap> LANG_TEST.CompareAll(infinity, List([GL(3, 2), GU(3, 2), GO(3, 5), GO(-1, 4, 3)], hide));

# Kernels of the determinant and of the spinor norm, and a group between SL and GL
gap> LANG_TEST.CompareAll(infinity, List([SL(2, 5), SU(3, 2), Omega(1, 4, 3), SO(-1, 4, 3),
>      LANG_TEST.WithScalar(SL(2, 5), Z(5))], hide));

# Permutations, and Steinberg elements
gap> LANG_TEST.CompareAll(infinity, List([PSL(3, 4), PGL(2, 5), PGU(3, 2), PGO(-1, 4, 3)],
>                                        AsGroupOfLieType));
gap> LANG_TEST.CompareAll(infinity, [points("2D2", 3), points("A1xA1", 2),
>                                    points("2A2", 2, "adjoint")]);

# Some classes of larger groups
gap> LANG_TEST.CompareAll(5, [hide(Sp(4, 3)), hide(GU(4, 2)), points("B2", 3),
>      AsGroupOfLieType(PSp(4, 3)), AsGroupOfLieType(DirectProduct(SL(2, 3), GL(2, 3))),
>      hide(LANG_TEST.WithSimilitude(GO(1, 4, 3), "orthogonal", 3))]);
gap> STOP_TEST("small.tst");
