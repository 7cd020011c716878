gap> START_TEST("derived_groups.tst");
gap> hide := G -> Group(OnTuples(GeneratorsOfGroup(G),
>      RandomInvertibleMat(NrRows(One(G)), FieldOfMatrixGroup(G))));;

# Products in which the signs are free, tied or exchanged, against permutations.
gap> A6 := DerivedSubgroup(Sp(4, 2));;  odd := First(GeneratorsOfGroup(Sp(4, 2)), g -> not g in A6);;
gap> square := DirectProduct(A6, A6);;
gap> for G in [square, Group(Concatenation(GeneratorsOfGroup(square), [DirectSumMat(odd, odd)])),
>              WreathProduct(A6, SymmetricGroup(2)), DirectProduct(A6, SL(3, 2))] do
>      LANG_TEST.CheckAgainstPermutations(hide(G));
>    od;

# The Tits group has 22 classes.
gap> H := ReductiveGroup("2F4", 2);;
gap> whole := Image(MinimalRepresentation(H), GroupOfRationalPoints(H));;
gap> NrConjugacyClasses(AsGroupOfLieType(hide(Group(LANG_TEST.Commutators(whole, 8)))));
22
gap> STOP_TEST("derived_groups.tst");
