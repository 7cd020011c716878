#@local points, hide, index, generated, G, r
gap> START_TEST("large.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := LANG_TEST.Points;;  hide := LANG_TEST.HiddenCopy;;
gap> index := LANG_TEST.CheckedNormaliserIndex;;
gap> generated := H -> Size(Group(GeneratorsOfGroup(H)));;

# Every prime and every torus
gap> Perform(LANG_TEST.OneIn(3,
>        [points("3D4", 5), points("2F4", 8), points("2G2", 27), hide(ReeGroup(27))]),
>            LANG_TEST.CheckLargeGroup);

# The small primes of the twisted groups
gap> List([[points("2F4", 2), 3], [points("2F4", 8), 3], [points("2G2", 27), 2],
>          [points("3D4", 5), 2], [points("3D4", 5), 3]],
>         case -> generated(SylowSubgroup(case[1], case[2])));
[ 27, 243, 8, 64, 81 ]

# Some primes and tori of larger groups
#@if IsBound(LANG_TEST.IsLongTier)
gap> for G in [points("E8", 7), points("2E6", 4), hide(Omega(-1, 12, 7)),
>              AsGroupOfLieType(Sp(20, 5))] do
>      for r in LANG_TEST.OneIn(3, [2, 3, 5, 7]) do
>        LANG_TEST.CheckLargeSylow(G, r);
>      od;
>      Print([index(G, []), index(G, [1 .. SemisimpleRank(RootDatum(G))])], "\n");
>    od;
[ 696729600, 30 ]
[ 1152, 36 ]
[ 3840, 10 ]
[ 3715891200, 20 ]
#@fi

# The second component swaps the two classes of tori with two positive cycles of length 2.
gap> G := hide(GO(1, 8, 5));;
gap> [index(G, []), index(G, [1, 3]), index(G, [1, 4]), index(G, [3, 4])];
[ 384, 32, 32, 64 ]
gap> LANG_TEST.CheckLargeSylow(G, 2);
gap> LANG_TEST.CheckLargeSylow(hide(GO(-1, 10, 4)), 2);

# Large fields
gap> for G in [points("G2", 2 ^ 61 - 1), points("2A2", 2 ^ 40, "adjoint")] do
>      for r in [2, 3, 11] do
>        LANG_TEST.CheckLargeSylow(G, r);
>      od;
>    od;
gap> index(points("B2", 1000003), [1, 2]);
4

# Centres
gap> List([SL(12, 7), GU(9, 4), Omega(1, 12, 7), Omega(-1, 12, 7), GO(-1, 12, 7), GO(9, 5)],
>         G -> Size(Centre(AsGroupOfLieType(G))));
[ 6, 5, 2, 1, 2, 2 ]
gap> STOP_TEST("large.tst");
