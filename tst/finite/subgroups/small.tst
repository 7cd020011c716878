#@local points, hide, extend, compare
gap> START_TEST("small.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := LANG_TEST.Points;;  hide := LANG_TEST.HiddenCopy;;
gap> extend := LANG_TEST.WithDiagonal;;  compare := LANG_TEST.CompareInEach;;

# Steinberg elements: split, twisted, soluble, with a central torus, and of a higher degree
gap> compare(LANG_TEST.OneIn(2,
>        [points("A1", 2), points("A1", 3), points("A1", 7), points("A1", 9, "adjoint"),
>         points("2A2", 3), points("2A2", 2, "adjoint"), points("G2", 2), points("2B2", 2),
>         points("2B2", 8), points("2G2", 3), points("A1 T1", 5), points("T2", 5),
>         points(RootDatum("A1 A1"), 3, (1, 2)),
>         GroupOfRationalPoints(ReductiveGroup("2A2", 2), 2)]));

# Connected matrix groups, with all or only some of the rational points
gap> compare(List(LANG_TEST.OneIn(3,
>        [GL(2, 5), GU(3, 2), extend(SL(2, 13), [3, 1]), extend(SL(2, 7), [6, 1]),
>         extend(Sp(4, 3), [2, 2, 1, 1]), Omega(5, 3), Omega(-1, 4, 5), Omega(1, 4, 7),
>         GO(5, 2)]), hide));

# Two components. The second may be central, swap factors, invert the centre or move a torus.
gap> compare(List(LANG_TEST.OneIn(3,
>        [GO(3, 5), extend(Omega(3, 7), [6, 6, 6]), GO(1, 4, 5), GO(-1, 4, 4), GO(1, 6, 2),
>         extend(GO(1, 4, 3), [2, 1, 2, 1]), LANG_TEST.WreathSquare(SL(2, 5)),
>         LANG_TEST.WithDuality(SL(3, 4))]), hide));
gap> compare(List([GL(1, 7), GO(1, 2, 3), GO(1, 2, 5), GO(-1, 2, 4), GO(-1, 2, 7)],
>                 AsGroupOfLieType));
gap> compare([GroupOfRationalPoints(AmbientAlgebraicGroup(GO(-1, 4, 3)))]);

# Permutation groups and products
gap> compare(List(LANG_TEST.OneIn(5,
>        [PSL(3, 4), PSp(4, 3), PSU(3, 5), PGO(1, 4, 5), SuzukiGroup(IsPermGroup, 8),
>         DirectProduct(PSL(2, 5), PGL(2, 5))]), hide));
gap> compare([AsGroupOfLieType(DirectProduct(SL(2, 5), GU(2, 5)))]);
gap> STOP_TEST("small.tst");
