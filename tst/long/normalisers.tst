#@local points, hide, extend, G, r, q, d, sign
gap> START_TEST("normalisers.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := LANG_TEST.Points;;  hide := LANG_TEST.HiddenCopy;;
gap> extend := LANG_TEST.WithDiagonal;;

# Against permutation groups
gap> LANG_TEST.CompareInEach([points("G2", 3), points("A2", 4), points("A2", 7, "adjoint"),
>      points("2A2", 5), points("B2", 4), points("2A3", 2), points("A3", 2), points("C3", 2),
>      points("2D2", 5, "adjoint")]);
gap> LANG_TEST.CompareInEach(List([Sp(4, 5), GU(4, 2), GL(3, 4), GO(5, 3), GO(-1, 6, 3),
>      Omega(1, 6, 3), PGO(-1, 6, 3), PGU(3, 5), PSL(4, 3), PSp(4, 5), PGO(1, 4, 7)], hide));

# Every prime and every torus
gap> Perform([points("F4", 7), points("2E6", 4), points("E6", 7, "adjoint"), points("2F4", 32),
>             points("2B2", 2 ^ 9), points("2G2", 3 ^ 5), points("2A5", 5, "adjoint"),
>             points(RootDatum("A2 A2 A2"), 7, (1, 3, 5)(2, 4, 6)), hide(Omega(-1, 12, 7)),
>             hide(SU(6, 5)), hide(extend(SL(4, 13), [3, 1, 1, 1])), hide(Chevalley3D4(5))],
>            LANG_TEST.CheckLargeGroup);

# Every prime, in every type, over fields with each residue modulo 3 and 4
gap> for G in Concatenation(
>        ListX(["A6", "2A7", "B5", "C4", "D6", "2D6", "3D4", "G2", "F4", "E7"],
>              [2, 3, 4, 5], points),
>        [points("E8", 7), points("2F4", 2), points("C20", 3), AsGroupOfLieType(Sp(20, 5))]) do
>      for r in PrimeDivisors(Size(G)) do
>        LANG_TEST.CheckLargeSylow(G, r);
>      od;
>    od;

# Orthogonal groups with their second components, in which -1 is the only central element
gap> for q in [4, 5, 7, 9] do
>      for d in [5 .. 10] do
>        for sign in Filtered([-1, 0, 1], e -> (e = 0) = IsOddInt(d)) do
>          G := hide(GO(sign, d, q));
>          LANG_TEST.CheckLargeSylow(G, 2);
>          LANG_TEST.CheckedNormaliserIndex(G, [1 .. QuoInt(d, 2)]);
>          LANG_TEST.Check(Size(Centre(G)) = Gcd(2, q - 1) and -One(G) in Centre(G), sign, d, q);
>        od;
>      od;
>    od;
gap> STOP_TEST("normalisers.tst");
