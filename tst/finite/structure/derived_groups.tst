gap> START_TEST("derived_groups.tst");
gap> check := LANG_TEST.Check;;  bare := G -> Group(GeneratorsOfGroup(G));;
gap> derived := G -> Group(LANG_TEST.Commutators(G, 8));;
gap> hide := G -> Group(OnTuples(GeneratorsOfGroup(G),
>      RandomInvertibleMat(NrRows(One(G)), FieldOfMatrixGroup(G))));;

# A6, U3(3), L2(8), and products in which the signs are free or tied, against permutations.
gap> A6 := derived(Sp(4, 2));;  odd := First(GeneratorsOfGroup(Sp(4, 2)), g -> not g in A6);;
gap> tied := Group(Concatenation(GeneratorsOfGroup(DirectProduct(A6, A6)), [DirectSumMat(odd, odd)]));;
gap> for G in LANG_TEST.OneIn(5,
>        [A6, derived(SO(5, 2)), derived(ChevalleyG(2)), derived(Ree(3)),
>         DirectProduct(A6, SL(2, 2))]) do
>      LANG_TEST.CheckAgainstPermutations(hide(G));
>    od;
gap> List([tied, DirectProduct(A6, A6)], G -> Size(AsGroupOfLieType(hide(G))) / 360^2);
[ 2, 1 ]

# The answer is the same if the order was asked first, and the tori lie in the group.
gap> G := bare(A6);;  Size(G);;
gap> [Size(AsGroupOfLieType(G)), SortedList(List(MaximalTori(G), Size))];
[ 360, [ 1, 3, 3, 5, 9 ] ]
gap> check(ForAll(MaximalTori(bare(A6)), T -> IsSubgroup(A6, T)), "tori");
gap> G := AsGroupOfLieType(bare(A6));;
gap> [odd in G, List([SemisimpleClasses, UnipotentClasses], f -> SortedList(List(f(G), Size)))];
[ false, [ [ 1, 40, 40, 72, 72 ], [ 1, 45, 90 ] ] ]
gap> Length(Set([1 .. 1000], i -> Random(G))) > 320;
true

# The Tits group.
gap> H := ReductiveGroup("2F4", 2);;
gap> whole := Image(MinimalRepresentation(H), GroupOfRationalPoints(H));;
gap> G := AsGroupOfLieType(hide(derived(whole)));;
gap> [Size(G), List([2, 3, 5, 13], r -> Size(SylowSubgroup(G, r)))];
[ 17971200, [ 2048, 27, 25, 13 ] ]
gap> Length(SemisimpleClasses(G));
5

# Beside a large factor.
gap> G := AsGroupOfLieType(hide(DirectProduct(A6, SL(10, 2))));;
gap> [Size(G) / Size(SL(10, 2)), Size(SylowSubgroup(G, 2)) = 2^48, Random(G) in G];
[ 360, true, true ]

# Stored forms carry over.
gap> InvariantBilinearForm(AsGroupOfLieType(Sp(4, 5))) = InvariantBilinearForm(Sp(4, 5));
true
gap> STOP_TEST("derived_groups.tst");
