#@local level, G, H, T, a, w, case, rho, points, x, elements
gap> START_TEST("reductive_tori.tst");
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);

# A split torus without a search for subgroups
gap> T := MaximalTorus(ReductiveGroup("A3", 11, "adjoint"), []);;
gap> [Size(T), List(GeneratorsOfGroup(T), Order)];
[ 1000, [ 10, 10, 10 ] ]

# Isogenies, products, central tori, and every kind of twist
gap> for case in LANG_TEST.OneIn(2,
>        [["A3", 3], ["A3", 5, "adjoint"], ["A3", 3, [[0, 1, 0]]], ["B3", 2], ["C2", 9, "adjoint"],
>         ["D4", 3, [[0, 0, 0, 1]]], ["G2", 2], ["G2", 3], ["G2", 7], ["A1xA2+T1", 4], ["T2", 5],
>         ["2A2", 2], ["2A3", 5, "adjoint"], ["2D4", 3], ["3D4", 2], ["3D4", 5], ["2A2xA1xT1", 3],
>         ["2B2", 2], ["2B2", 32], ["2G2", 3], ["2G2", 27], ["2F4", 2]]) do
>   LANG_TEST.CheckReductiveTori(CallFuncList(ReductiveGroup, case));
> od;
gap> LANG_TEST.CheckReductiveTori(ReductiveGroup(LANG_TEST.GeneralLinearDatum(3), 4));
gap> LANG_TEST.CheckReductiveTori(ReductiveGroup(RootDatum("A1xA1xA1"), 3, (1,2,3)));

# The known tori of the Suzuki, Ree and triality groups
gap> for case in [["2B2", 8], ["2G2", 27], ["3D4", 2]] do
>   Print(SortedList(List(MaximalTori(ReductiveGroup(case[1], case[2])), T -> List(GeneratorsOfGroup(T), Order))), "\n");
> od;
[ [ 5 ], [ 7 ], [ 13 ] ]
[ [ 2, 14 ], [ 19 ], [ 26 ], [ 37 ] ]
[ [ 3, 3 ], [ 3, 9 ], [ 7 ], [ 7, 7 ], [ 9 ], [ 13 ], [ 21 ] ]

# The Coxeter torus of E8, and its conjugator
gap> G := ReductiveGroup("E8", 5);; w := CoxeterElement(RootDatum(G));;
gap> T := MaximalTorus(G, w);; a := MaximalTorusConjugator(T);;
gap> [Size(T), Order(T.1)] = Value(CyclotomicPolynomial(Rationals, 30), 5) * [1, 1];
true
gap> [LangMap(G, a) = WeylRepresentative(G, w), BruhatForm(T.1^a).h = T.1^a];
[ true, true ]
gap> [Random(T) in T, RootElement(G, 1, 1) in T, T.1^a in T];
[ true, false, false ]

# Rational points as the argument; membership agrees with the list of elements
gap> points := GroupOfRationalPoints(ReductiveGroup("2A2", 2), 3);;
gap> LANG_TEST.CheckedTori(points, g -> g in points);
[ 57, 63, 81 ]
gap> points := GroupOfRationalPoints(ReductiveGroup("A1", 5, "adjoint"));; elements := AsList(points);;
gap> List(MaximalTori(points), T -> [Number(elements, g -> g in T), Size(Centralizer(points, T.1))]);
[ [ 4, 4 ], [ 6, 6 ] ]

# Large primes
gap> for G in [ReductiveGroup("G2", 2^31 - 1), ReductiveGroup("2A2", 65537), ReductiveGroup("A1", 2^89 - 1)] do
>   LANG_TEST.CheckTorus(G, [1], MaximalTorus(G, [1]), g -> FrobeniusImage(G, g) = g);
> od;

# q - 1 has two large primes, and the user supplies one
gap> a := 10^35 + 69;; x := 3 * 10^35 + 947;;
gap> G := ReductiveGroup("A1", 2 * a * x + 1);;
gap> IsRecord(LANG_TEST.ResultOrRefusal(MaximalTorus, [G, []]));
true
gap> AddSet(Primes2, a); T := MaximalTorus(G, []);; RemoveSet(Primes2, a);
gap> [AbelianInvariants(T) = [2, a, x], Random(T) in T];
[ true, true ]

# Images of representations: PSL(3,4) has index 3 in the rational points of its algebraic group
gap> G := ReductiveGroup("A2", 4);; rho := AdjointRepresentation(G);;
gap> H := Image(rho, GroupOfRationalPoints(G));;
gap> LANG_TEST.SmallTori(H);
[ 3, 5, 7 ]
gap> LANG_TEST.CheckedTori(Image(rho), g -> DegreeFFE(g) <= 2 and PreImagesRepresentative(rho, g) <> fail);
[ 9, 15, 21 ]
gap> G := ReductiveGroup("A1xA1xT1", 5);;
gap> LANG_TEST.SmallTori(Image(HighestWeightRepresentation(G, [0, 2, 2]), GroupOfRationalPoints(G)));
[ 4, 6 ]
gap> G := ReductiveGroup("2A2", 3);;
gap> LANG_TEST.SmallTori(Image(MinimalRepresentation(G), GroupOfRationalPoints(G)));
[ 7, 8, 16 ]

# GAP's own G2(7), in a random basis
gap> H := LANG_TEST.InRandomBasis(ChevalleyG(7), GF(7));;
gap> x := NullspaceMat(TransposedMat(Concatenation(List(GeneratorsOfGroup(H),
>           g -> TransposedMat(ExteriorPower(g, 3) - IdentityMat(35, GF(7)))))))[1];;
gap> LANG_TEST.CheckedTori(H, g -> DegreeFFE(g) = 1 and x * ExteriorPower(g, 3) = x);
[ 36, 43, 48, 48, 57, 64 ]
gap> T := MaximalTorus(H, [1, 2]);; [Random(T) in T, H.1 in T, MaximalTorusConjugator(T) in AmbientAlgebraicGroup(H)];
[ true, false, true ]

# A standard subgroup has no root datum
gap> LANG_TEST.ResultOrRefusal(MaximalTori, [BorelSubgroup(G)]).error{[1 .. 27]};
"MaximalTori: <G> stands for"
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("reductive_tori.tst");
