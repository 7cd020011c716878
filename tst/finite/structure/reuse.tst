#@local points, G, C, B4, L, T, N, x, D, classes
gap> START_TEST("reuse.tst");
gap> Reset(GlobalMersenneTwister, 1);; Reset(GlobalRandomSource, 1);;
gap> points := {type, q} -> GroupOfRationalPoints(ReductiveGroup(type, q));;

# The centraliser of an involution in F4(5) is Spin9(5), and answers as that group does.
gap> G := points("F4", 5);; B4 := points("B4", 5);;
gap> x := TorusElement(ReductiveGroup("F4", 5), [1, 1, 1, -1]);;
gap> C := Centralizer(G, x);;
gap> [CartanTypeName(RootDatum(C)), Size(C) = Size(B4), Centre(C) = Group(x)];
[ "B4", true, true ]
gap> ForAll(List([1 .. 3], i -> Random(C)), g -> g in G and g in C and g * x = x * g);
true
gap> [NrConjugacyClasses(C) = NrConjugacyClasses(B4), IsIdenticalObj(AsGroupOfLieType(C), C)];
[ true, true ]
gap> ForAll([2, 3, 5, 313], r -> Size(SylowSubgroup(C, r)) = r^PValuation(Size(B4), r)
>                                and ForAll(GeneratorsOfGroup(SylowSubgroup(C, r)), g -> g in C));
true

# A centraliser in that centraliser.
gap> T := MaximalTorus(C, [1, 2, 3, 4]);;
gap> D := Centralizer(C, First(GeneratorsOfGroup(T), t -> Order(t) mod 313 = 0));;
gap> [Size(T), Size(D), Size(Normalizer(C, T)) / Size(T)];
[ 626, 626, 8 ]

# A Levi subgroup has its own root datum, tori and classes.
gap> L := LeviSubgroup(ReductiveGroup("F4", 5), [1, 2, 3]);;
gap> [CartanTypeName(RootDatum(L)), Length(MaximalTori(L))];
[ "B3 T1", 10 ]
gap> L := GroupOfRationalPoints(LeviSubgroup(ReductiveGroup("F4", 3), [1, 2, 3]));;
gap> classes := ConjugacyClasses(L);;
gap> [Sum(classes, Size) = Size(L), ForAll(classes, class -> Representative(class) in L)];
[ true, true ]

# A torus is known by its generators.
gap> G := AsGroupOfLieType(Sp(20, 5));;
gap> T := Group(GeneratorsOfGroup(MaximalTorus(G, [1 .. 10])));;
gap> Size(Normalizer(G, T)) = 20 * (5^10 + 1);
true

# The normaliser of a Sylow subgroup for the defining prime is a Borel subgroup.
gap> G := points("F4", 3);;
gap> N := Normalizer(G, SylowSubgroup(G, 3));;
gap> [Size(N) = 3^24 * 2^4, Random(N) in G];
[ true, true ]

# Three components.
gap> G := WreathProduct(SL(3, 5), Group((1,2,3)));;
gap> G := AsGroupOfLieType(Group(GeneratorsOfGroup(G)));;
gap> [Size(G) = 3 * 372000^3, Random(G) in G];
[ true, true ]
gap> STOP_TEST("reuse.tst");
