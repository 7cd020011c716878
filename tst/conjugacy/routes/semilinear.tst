#@local S, C, G, x, y
gap> START_TEST("semilinear.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;
gap> S := LANG_TEST.Semilinear;;  C := LANG_TEST.CompareSemilinear;;

# Every class, against permutations
gap> C("SL(3,4).2", S(SL(3, 4), [], 4, 2, 2), 2, infinity);
gap> C("SU(3,3).2", S(SU(3, 3), [], 9, 3, 3), 3, infinity);
gap> C("Sp(4,4).2", S(Sp(4, 4), [], 4, 2, 2), 2, 5);

# Graph automorphisms in characteristic 2 leave a bilinear form without symmetry
gap> C("SU(4,2).2", S(SU(4, 2), [], 4, 2, 2), 2, infinity);
gap> C("SU(3,4).4", S(SU(3, 4), [], 16, 2, 2), 2, infinity);

# Past the rank of root data
gap> G := LANG_TEST.CopyInRandomBasis(S(SL(60, 9), [], 9, 3, 3), 3).group;;
gap> repeat x := Random(G); until LANG_NaturalGroup(G).read(x) = fail;
gap> y := x^Random(G);;
gap> [x^RepresentativeAction(G, x, y) = y, ConjugacyInvariant(G, x) = ConjugacyInvariant(G, y),
>     IsConjugate(G, x, x^2), x in Centralizer(G, x), Random(Centralizer(G, x)) in G];
[ true, true, false, true, true ]
gap> STOP_TEST("semilinear.tst");
