#@local has, found, Points, G, P, H, C, A, x, a, pair, rho
gap> START_TEST("steinberg_groups.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> has := LANG_TEST.HasOrderByGenerators;;  found := LANG_TEST.IsFoundAgain;;
gap> Points := {arguments...} -> GroupOfRationalPoints(CallFuncList(ReductiveGroup, arguments));;

# The group of Lie type of the elements' own reductive group
gap> P := Points("F4", 5);;  H := AsGroupOfLieType(Group(Random(P), Random(P)));;
gap> [Size(H) = 5^24 * Product([2, 6, 8, 12], d -> 5^d - 1), AmbientAlgebraicGroup(H)];
[ true, <reductive group F4 over GF(5)> ]
gap> Filtered([["A1", 2], ["A1", 3], ["A2", 4, "adjoint"], ["2A2", 2], ["B2", 2], ["B3", 2],
>      ["C3", 3, "adjoint"], ["2D4", 3], ["3D4", 2], ["G2", 2], ["2B2", 8], ["2G2", 27], ["2F4", 2],
>      ["2E6", 2], ["E7", 3], ["A1 A1", 2], ["A2 T1", 4], ["T2", 5], ["2A2 A1", 3],
>      [RootDatum("A1 A1"), 5, (1,2)]],
>    row -> not has(CallFuncList(Points, row), Size(CallFuncList(Points, row))));
[  ]

# Other fields, and the subgroup that the unipotent elements generate
gap> has(GroupOfRationalPoints(ReductiveGroup("2A2", 3), 2), Size(SL(3, 9)));
true
gap> has(GroupOfRationalPoints(ReductiveGroup("2B2", 2), 3), 29120);
true
gap> has(GroupOfRationalPoints(ReductiveGroup("A1 T1", 3), 3), Size(SL(2, 27)) * 26);
true
gap> G := ReductiveGroup("A2", 49, "adjoint");;
gap> has(Group(List([1 .. 6], a -> RootElement(G, a, 1))), Size(PSL(3, 7)));
true
gap> found(Points("B3", 25), Points("B3", 5));
true

# Subgroups of maximal rank, connected or not
gap> Set(LANG_TEST.OneIn(3,
>        [ReductiveGroup("G2", 2), ReductiveGroup("G2", 5), ReductiveGroup("2A3", 3)]),
>         LANG_TEST.MissedSubsystems);
[ [  ] ]
gap> C := Centralizer(P, TorusElement(ReductiveGroup("F4", 5), [1, 1, 1, -1]));;
gap> [found(P, C), Size(C) = 2 * Size(Omega(9, 5))];
[ true, true ]
gap> AmbientAlgebraicGroup(C);
<algebraic group B4 in F4 over GF(5)>
gap> G := ReductiveGroup("B2", 5, "adjoint");;
gap> H := AsGroupOfLieType(LANG_TEST.OnlyGenerators(
>      Centralizer(GroupOfRationalPoints(G), TorusElement(G, [1, -1]))));;
gap> [Size(H) = Size(GO(1, 4, 5)), Size(Centre(H))];
[ true, 2 ]

# G2 in D4, as the fixed points of triality
gap> G := ReductiveGroup("D4", 5);;
gap> H := AsGroupOfLieType(Group(RootElement(G, 2, 1),
>      RootElement(G, 14, 1), Product([1, 3, 4], a -> RootElement(G, a, 1)),
>      Product([13, 15, 16], a -> RootElement(G, a, 1))));;
gap> A := AmbientAlgebraicGroup(H);
<algebraic group G2 in dimension 16 over GF(5), with rational points in D4>
gap> [Size(H), NrConjugacyClasses(H), RootElement(G, 1, 1) in H];
[ 5859000000, 44, false ]
gap> x := Random(H);;  C := Centralizer(H, x);;
gap> [x in C, ForAll(GeneratorsOfGroup(C), y -> y in G and x^y = x)];
[ true, true ]
gap> a := LangSolve(H, RootElement(G, 2, 1));;
gap> [FrobeniusImage(H, a)^-1 * a = RootElement(G, 2, 1), LangFromPlainData(LangToPlainData(a)) = a];
[ true, true ]

# Diagonals and other proper subgroups are never taken for the whole
gap> G := ReductiveGroup("A1 A1", 25);;
gap> pair := {a, t} -> RootElement(G, a, t) * RootElement(G, a + 1, t^5);;
gap> has(Group(ListX([1, 3], [1, Z(25)] * Z(5)^0, pair)), 15600);
true
gap> List([Points("A1 A1", 2), Points("A1 A1", 3), Points("A1 A1", 4), Points("A1 T1", 5),
>          Points("B2", 2), Points("2A2", 2, "adjoint")],
>         P -> LANG_TEST.RandomSubgroupsAgainstGap(P, LANG_TEST.ByTier(3, 8)));
[ [ true, 0 ], [ true, 0 ], [ true, 0 ], [ true, 0 ], [ true, 0 ], [ true, 0 ] ]
gap> G := ReductiveGroup("G2", 5);;
gap> AmbientAlgebraicGroup(Group(WeylRepresentative(G, [1]), WeylRepresentative(G, [2])));
Error, AmbientAlgebraicGroup: <G> is not recognised as a group of Lie type in <reductive group G2 over GF(5)> or in a subgroup of it

# A central torus may reach outside the Steinberg elements
gap> G := ReductiveGroup("D4", 3);;
gap> H := AsGroupOfLieType(LANG_TEST.OnlyGenerators(GroupOfRationalPoints(LeviSubgroup(G, [2]))));;
gap> [Size(H), Sum(ConjugacyClasses(H), Size)];
[ 192, 192 ]
gap> GroupOfRationalPoints(AmbientAlgebraicGroup(H));
Error, GroupOfRationalPoints: the central torus of <G> has rational points that are no Steinberg elements

# What was stored still has the user's groups as its rational points
gap> a := LangFromPlainData(ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.3.generators"))());;
gap> P := List(a, GroupOfRationalPoints);;  List(P, Size);
[ 5616, 372000, 124 ]
gap> ListN(P, LANG_TEST.SamplesByGenerators(), {G, H} -> IsSubset(G, GeneratorsOfGroup(H)));
[ true, true, true ]
gap> LangFromPlainData(LangToPlainData(a)) = a;
true

# Parts that do not fit are refused: a module of another dimension, and no tilting module
gap> x := LangToPlainData(a[2]);;  x[4] := LangToPlainData(AdjointRepresentation(ReductiveGroup("G2", 5)));;
gap> rho := ["SumOfModules", LangToPlainData(ReductiveGroup("A2", 3)), [[1, 0]], [3]];;
gap> List([x, rho], data -> LANG_TEST.ResultOrRefusal(LangFromPlainData, [data]).error{[1 .. 45]});
[ "LangFromPlainData: <data> has the wrong parts", "LangFromPlainData: <data> has the wrong parts" ]
gap> STOP_TEST("steinberg_groups.tst");
