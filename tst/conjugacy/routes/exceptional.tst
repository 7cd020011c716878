#@local points, G, H, x, y, C, classes, plain
gap> START_TEST("exceptional.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := LANG_TEST.LiePoints;;

# Every class whose unipotent part lies in classical factors
gap> for G in LANG_TEST.OneIn(2, [points("G2", 2), points("G2", 5), AsGroupOfLieType(Sz(8)),
>                                 points("3D4", 3)]) do
>   LANG_TEST.CheckInvariants(G, G, LANG_TEST.CoveredClasses(G, ConjugacyClasses(G)));
> od;

# The generators, against a permutation group
gap> G := points("G2", 3);;  plain := LANG_TEST.PlainPermutations(G);;
gap> repeat x := Random(G); until Order(x) = 6;
gap> C := Centralizer(G, x);;
gap> Group(List(GeneratorsOfGroup(C), plain.image)) = Centralizer(plain.group, plain.image(x));
true

# An involution of F4(5) times a root element of its centraliser Spin9(5)
gap> H := ReductiveGroup("F4", 5);;  G := GroupOfRationalPoints(H);;
gap> x := (TorusElement(H, [1, 1, 1, -1]) * RootElement(H, 1, 1))^Random(G);;
gap> C := Centralizer(G, x);;
gap> [Size(C) = 5^11 * Size(SL(2, 5)) * Size(Sp(4, 5)), Size(Centre(C)), Size(PCore(C, 5)) = 5^11];
[ true, 10, true ]
gap> List([CentralizerTypeOfSemisimplePart, NameOfUnipotentPart], name -> name(ConjugacyClass(G, x)));
[ "B4(5)", [ [ 2, 2, 1, 1, 1, 1, 1 ] ] ]

# Random elements, with disconnected centralisers and over a large field
gap> for G in LANG_TEST.OneIn(3, [points("2E6", 2, "adjoint"), points("E7", 3, "adjoint"), points("E8", 2),
>                                 points("G2", 2^31 - 1), points("2F4", 8), points("G2 x A3 x T1", 4)]) do
>   classes := LANG_TEST.CoveredClasses(G, List([1, 2], i -> ConjugacyClass(G, Random(G)^i)));
>   LANG_TEST.CheckInvariants(G, G, DuplicateFreeList(classes));
> od;
gap> STOP_TEST("exceptional.tst");
