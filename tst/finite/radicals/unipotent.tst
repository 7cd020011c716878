#@local points, G, U, N, H, x
gap> START_TEST("unipotent.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := GroupOfRationalPoints;;

# Operations in unipotent groups, against permutations
gap> for G in LANG_TEST.OneIn(2, [Sp(4, 3), SU(4, 2), GO(1, 6, 2), SL(4, 3)]) do
>      LANG_TEST.CheckUnipotentGroup(G, SylowSubgroup(AsGroupOfLieType(G), Characteristic(G)));
>    od;
gap> LANG_TEST.CheckUnipotentGroup("G2", points(UnipotentSubgroup(ReductiveGroup("G2", 2))));

# A large one. The normaliser of a long simple root subgroup misses one other root subgroup for each
# root that can be added to it.
gap> G := Sp(8, 5);;  U := SylowSubgroup(AsGroupOfLieType(G), 5);;
gap> x := RootElement(G, 4, 1)^Random(U);;
gap> [Index(U, Normalizer(U, Group(x))), NilpotencyClassOfGroup(U), IsConjugate(U, x, x^2)];
[ 125, 7, false ]
gap> Normalizer(U, Group(U.1, U.2, U.3) : searchLimit := 10);
Error, Normalizer: the work in a unipotent group went past the limit of 10; the option searchLimit raises it
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> IsRecord(LANG_TEST.ResultOrRefusal(NrConjugacyClasses, [U]));
true

# Sylow p-subgroups where p divides the number of components
gap> for G in LANG_TEST.OneIn(2, [DirectProduct(GO(1, 4, 4), GO(-1, 2, 4)),
>      WreathProduct(GL(2, 4), SymmetricGroup(3)),
>      WreathProduct(SL(2, 3), SymmetricGroup(3)), WreathProduct(SL(2, 4), SymmetricGroup(4))]) do
>      LANG_TEST.CheckSylowNormaliser(G, AsGroupOfLieType(G), Characteristic(G));
>    od;
gap> G := AsGroupOfLieType(GO(1, 12, 8));;  N := Normalizer(G, SylowSubgroup(G, 2));;
gap> [Size(N) / 2^91 = 7^5, Size(PCore(N, 2)) = 2^91, Size(PCore(G, 2)), Size(Centre(N))];
[ true, true, 1, 1 ]

# The derived group of a Borel subgroup has too little of the torus to move the centre of U
gap> Size(Centre(DerivedSubgroup(points(BorelSubgroup(ReductiveGroup("A2", 5))))));
5

# Commutator quotients at a multiple bond over a tiny field
gap> LANG_TEST.CheckCommutatorQuotients(ReductiveGroup("C3", 2), [[], [1], [2]]);
gap> LANG_TEST.CheckCommutatorQuotients(ReductiveGroup("G2", 3), [[]]);
gap> H := points(ParabolicSubgroup(ReductiveGroup("B12", 2), [1]));;
gap> [AbelianInvariants(H) = List([1 .. 12], i -> 2), Index(H, DerivedSubgroup(H))];
[ true, 4096 ]

# The exponent, against all tori and at a large rank
gap> Filtered([["2A5", 2], ["D6", 3], ["2D5", 3, "adjoint"], ["B4", 5], ["A1 A3", 3, "adjoint"]],
>             row -> not LANG_TEST.HasExponentOfTori(points(CallFuncList(ReductiveGroup, row))));
[  ]
gap> Exponent(points(ReductiveGroup("C25", 3)))
>    = 81 * Lcm(List([1 .. 25], i -> Lcm(3^i - 1, 3^i + 1)));
true
gap> STOP_TEST("unipotent.tst");
