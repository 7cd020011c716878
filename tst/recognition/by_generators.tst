#@local has, hide, G, H, T, x, tilted, a, b, level
gap> START_TEST("by_generators.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> has := LANG_TEST.HasOrderByGenerators;;
gap> hide := {G, q} -> LANG_TEST.InBasisOver(GeneratorsOfGroup(G), q);;

# Tilting modules: Sp(2n - 2, q) in Omega(2n, q), and others
gap> Filtered(LANG_TEST.OneIn(3,
>        [[1, 8, 2], [-1, 8, 2], [1, 6, 2], [-1, 6, 4], [1, 4, 4], [-1, 10, 4]]),
>      row -> not has(CallFuncList(LANG_TEST.StabiliserOfNonsingular, row), Size(Sp(row[2] - 2, row[3]))));
[  ]
gap> tilted := G -> Group(List(GeneratorsOfGroup(G), g -> KroneckerProduct(g, TransposedMat(g^-1))));;
gap> [has(hide(tilted(SL(4, 2)), 2), 20160), has(hide(tilted(SU(3, 3)), 9), 6048)];
[ true, true ]

# O8+(q) extended by S3, and wreath products
gap> Set(LANG_TEST.OneIn(3, [3, 2, 5]), q -> has(
>      LANG_TEST.WithTriality(q, IdentityMat(4){[1, 3, 4]}), 6 * Gcd(2, q - 1) * Size(Omega(1, 8, q))));
[ true ]
#@if IsBound(LANG_TEST.IsLongTier)
gap> Set(LANG_TEST.OneIn(3, [2, 3, 5]), q -> has(
>      LANG_TEST.WithTriality(q, [[0, 1, 0, 0]]), 6 * Size(Omega(1, 8, q)) / Gcd(2, q - 1)));
[ true ]
#@fi
gap> has(hide(WreathProduct(SL(3, 5), Group((1,2,3))), 5), 3 * 372000^3);
true
gap> has(hide(WreathProduct(GL(2, 5), SymmetricGroup(3)), 5), 6 * 480^3);
true

# Subsystem subgroups, with the tori of all types
gap> Set(LANG_TEST.OneIn(2, [SU(4, 2), Omega(7, 3), GL(3, 4)]),
>        G -> LANG_TEST.MissedSubsystems(AmbientAlgebraicGroup(G)));
[ [  ] ]

# Abelian groups of semisimple matrices. The first needs a field of degree 105 to split.
gap> x := CallFuncList(DirectSumMat, List([3, 5, 7], d -> CompanionMat(ConwayPolynomial(2, d))));;
gap> has(hide(Group(x), 2), 7 * 31 * 127);
true
gap> x := CompanionMat(ConwayPolynomial(5, 4));;  T := AsGroupOfLieType(Group(x^4, x^6));;
gap> [Size(T), x in T, x^10 in T, TransposedMat(x^2) in T, Z(25) * x in T, 0 * x in T];
[ 312, false, true, false, false, false ]
gap> [AmbientAlgebraicGroup(T), Size(SylowSubgroup(T, 2))];
[ <algebraic group 4T4 in dimension 4 over GF(5)>, 8 ]
gap> LANG_TEST.RandomSubgroupsAgainstGap(MaximalTorus(GL(5, 5), [1, 3]), LANG_TEST.ByTier(4, 10));
[ true, 0 ]
gap> has(MaximalTorus(Sp(20, 5), [1 .. 10]), 5^10 + 1);
true

# Normalisers of tori
gap> G := AsGroupOfLieType(Sp(6, 5));;
gap> Filtered(LANG_TEST.OneIn(4,
>        MaximalTori(G)), T -> not LANG_TEST.IsFoundAgain(G, Normalizer(G, T)));
[  ]
gap> G := AsGroupOfLieType(Sp(20, 5));;
gap> has(Normalizer(G, MaximalTorus(G, [1 .. 10])), 20 * (5^10 + 1));
true
gap> has(hide(WreathProduct(GL(1, 7), SymmetricGroup(9)), 7), 6^9 * Factorial(9));
true
gap> LANG_TEST.RandomSubgroupsAgainstGap(WreathProduct(GL(1, 5), SymmetricGroup(4)),
>                                        LANG_TEST.ByTier(4, 10));
[ true, 0 ]

# Products whose factors have no Frobenius map in common
gap> has(DirectProduct(SL(2, 5), SL(2, 25)), 120 * 15600);
true
gap> Size(AsGroupOfLieType(DirectProduct(SL(2, 5), SL(3, 2)))) = 120 * 168;
true
gap> a := LANG_TEST.Six(GL(2, 5));;  b := LANG_TEST.Six(SL(2, 25));;
gap> H := AsGroupOfLieType(Group(ListN(a, b, {g, h} -> DirectSumMat(
>      g, DiagonalMat([DeterminantMat(g), Z(5)^0]) * h))));;
gap> [Size(H) = 480 * 15600, Random(H) in H];
[ true, true ]
gap> List([[2, 1, 2, 1], [2, 1, 1, 1]], row -> DiagonalMat(row) * Z(5)^0 in H);
[ true, false ]
gap> LANG_TEST.RandomSubgroupsAgainstGap(DirectProduct(Sp(4, 2), GL(2, 4)), 8);
[ true, 0 ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("by_generators.tst");
