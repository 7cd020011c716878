#@local R, L
gap> START_TEST("long/lie_seeds.tst");

# No seed is refused: a soluble algebra, and one with tori that only seem split
gap> R := RootDatum("B2", "adjoint");;  L := ChevalleyLieAlgebra(R, GF(2));;
gap> Number([1 .. 2000], function(seed)
>      Reset(GlobalMersenneTwister, seed);
>      return IsStandardChevalleyBasis(L, StandardChevalleyBasis(L, R), R);
>    end);
2000
gap> LANG_TEST.TypesBySeed("G2 x C3", "adjoint", 4, 2000);
[ [ "C3 G2", 2000 ] ]

# Simply connected D_l has about 2^l classes of tori that seem split until outer derivations tell
gap> LANG_TEST.TypesBySeed("D8", "sc", 4, 10);
[ [ "D8", 10 ] ]

# Products, on each of whose components a try may fail
gap> LANG_TEST.TypesBySeed("D4 D4 D4 D4 D4 D4", "sc", 2, 10);
[ [ "D4 D4 D4 D4 D4 D4", 10 ] ]
gap> LANG_TEST.TypesBySeed("G2 G2 G2 G2 G2 G2 G2 G2 G2 G2", "sc", 4, 5);
[ [ "G2 G2 G2 G2 G2 G2 G2 G2 G2 G2", 5 ] ]
gap> LANG_TEST.TypesBySeed("B2 B2 B2 B2 B2 B2", "adjoint", 4, 20);
[ [ "B2 B2 B2 B2 B2 B2", 20 ] ]
gap> LANG_TEST.TypesBySeed("B2 C3 D4 D5 G2", "adjoint", 2, 50);
[ [ "B2 C3 D4 D5 G2", 50 ] ]

#
gap> STOP_TEST("long/lie_seeds.tst");
