#@local has, found, points, bare, level, A, G, H, T, x, a
gap> START_TEST("returned_subgroups.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> has := LANG_TEST.HasOrderByGenerators;;  found := LANG_TEST.IsFoundAgain;;
gap> points := GroupOfRationalPoints;;  bare := LANG_TEST.OnlyGenerators;;

# Steinberg elements that generate a group with a radical
gap> LANG_TEST.CheckParabolicByGenerators(ReductiveGroup("F4", 5), [1, 3]);
gap> LANG_TEST.CheckParabolicByGenerators(ReductiveGroup("2A3", 2), [2]);
gap> A := ReductiveGroup("G2", 5);;  G := points(A);;  x := Random(G);;
gap> H := Group(OnTuples(GeneratorsOfGroup(points(ParabolicSubgroup(A, [1]))), x));;
gap> a := LangSolve(H, H.1);;
gap> [FrobeniusImage(A, a)^-1 * a = H.1, a^(x^-1) in ParabolicSubgroup(A, [1])];
[ true, true ]
gap> H := AsGroupOfLieType(H);;  [Size(PCore(H, 5)), AbelianInvariants(H)];
[ 3125, [ 4 ] ]
gap> LANG_TEST.RandomSubgroupsAgainstGap(
>      points(ParabolicSubgroup(ReductiveGroup("B2", 3), [1])), 8);
[ true, 0 ]

# A centraliser, through the algebra of its matrices
gap> A := ReductiveGroup("C3", 7);;
gap> H := Centralizer(points(A), RootElement(A, 1, 1));;
gap> [found(points(A), H), Size(Centre(AsGroupOfLieType(bare(H)))) = Size(Centre(H))];
[ true, true ]

# Tori and their normalisers
gap> A := ReductiveGroup("F4", 5);;  G := points(A);;  T := MaximalTorus(A, [1, 2]);;
gap> H := AsGroupOfLieType(Group(OnTuples(GeneratorsOfGroup(T), Random(G))));;
gap> [Dimension(AmbientAlgebraicGroup(H)), Size(MaximalTorus(H, [])) = Size(T),
>     H.1 in MaximalTorus(H, [])];
[ 4, true, true ]
gap> found(G, Normalizer(G, T));
true

# An abelian group of semisimple elements that lies in no torus
gap> A := ReductiveGroup("A1", 101, "adjoint");;
gap> H := AsGroupOfLieType(Group(TorusElement(A, [-1]), WeylRepresentative(A, [1])));;
gap> [Size(H), AbelianInvariants(H), LANG_LieStructure(H)];
[ 4, [ 2, 2 ], fail ]

# The normaliser of a split torus over GF(5) is a wreath product of Q8
gap> G := AsGroupOfLieType(Sp(14, 5));;  found(G, Normalizer(G, MaximalTorus(G, [])));
true

# Unipotent matrices that fill no algebra
gap> G := AsGroupOfLieType(ChevalleyG(7));;  found(G, SylowSubgroup(G, 7));
true

# Orthogonal planes as factors, with one component or both
gap> G := AsGroupOfLieType(Sp(4, 5));;
gap> H := Centralizer(G, RootElement(Sp(4, 5), 1, 1));;
gap> LANG_TEST.CheckRadical("plane", G, LANG_TEST.ToPermutations(G),
>      AsGroupOfLieType(bare(H)), 5, 1);
gap> G := AsGroupOfLieType(GO(1, 8, 7));;
gap> H := Centralizer(G, Product([1, 3, 4], i -> RootElement(GO(1, 8, 7), i, 1)));;
gap> found(G, H);
true

# Soluble factors that are permuted, and many central characters over a small field
gap> H := AsGroupOfLieType(bare(WreathProduct(SL(2, 3), Group((1,2,3)))));;
gap> [Size(H), AmbientAlgebraicGroup(H)];
[ 41472, <algebraic group A1 A1 A1 in dimension 6 with 3 components over GF(3)> ]
gap> has(points(LeviSubgroup(ReductiveGroup("E7", 5), [2, 3, 5, 7])), 120^4 * 4^3);
true
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("returned_subgroups.tst");
