#@local G, case, classes, iterator, copy, x
gap> START_TEST("classes.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# Groups of every kind, against a permutation group
gap> for G in [SL(2, 9), GL(3, 3), SL(3, 4), SU(3, 5), GU(4, 2), Sp(4, 3), Omega(-1, 4, 3),
>              SO(1, 4, 3), GO(1, 4, 3), GO(-1, 4, 3), GO(3, 7), LANG_TEST.WithScalar(SL(3, 4), Z(4))] do
>   LANG_TEST.CompareClasses(G, LANG_TEST.HiddenLieGroup(G));
> od;
gap> for G in [PSL(2, 7), PSL(3, 4), PSU(3, 5), PSp(4, 3), PSL(4, 3), PGL(3, 4)] do
>   LANG_TEST.CompareClasses(G, AsGroupOfLieType(G));
> od;
gap> G := GO(-1, 4, 3);;  x := First(G, x -> DeterminantMat(x) <> Z(3)^0);;
gap> LANG_TEST.CompareClasses("Omega.2", AsGroupOfLieType(ClosureGroup(DerivedSubgroup(G), x)));
gap> LANG_TEST.CompareClasses("adjoint", LANG_TEST.LiePoints("B2", 3, "adjoint"));
gap> LANG_TEST.CompareClasses("permuted", LANG_TEST.LiePoints(RootDatum("A2 x A2"), 2, (1,3,2,4)));

# Counts, against GAP's formulas and Luebeck's polynomials
gap> for case in [[3, 7], [4, 5], [4, 9], [5, 11], [6, 7], [4, 1009]] do
>   G := {letter, isogeny} -> NrConjugacyClasses(
>     LANG_TEST.LiePoints(Concatenation(letter, String(case[1] - 1)), case[2], isogeny));
>   LANG_TEST.Check([G("A", "sc"), G("A", "adjoint"), G("2A", "sc"), G("2A", "adjoint")]
>     = List([NrConjugacyClassesSL, NrConjugacyClassesPGL, NrConjugacyClassesSU,
>             NrConjugacyClassesPGU], count -> CallFuncList(count, case)), case);
> od;
gap> NrConjugacyClasses(AsGroupOfLieType(GL(5, 101))) = NrConjugacyClassesGL(5, 101);
true
gap> NrConjugacyClasses(AsGroupOfLieType(GU(4, 8))) = NrConjugacyClassesGU(4, 8);
true
gap> for case in [["G2", 2^61 - 1, [9, 2, 1]], ["3D4", 9, [6, 1, 1, 1, 1]], ["F4", 13, [31, 15, 7, 2, 1]]] do
>   LANG_TEST.Check(NrConjugacyClasses(LANG_TEST.LiePoints(case[1], case[2]))
>                   = ValuePol(case[3], case[2]), case);
> od;
gap> G := ReductiveGroup("2A5", 5);;  G := Image(AdjointRepresentation(G), GroupOfRationalPoints(G));;
gap> NrConjugacyClasses(AsGroupOfLieType(G)) = NrConjugacyClassesPSU(6, 5);
true

# Fields that GAP cannot build
gap> G := LANG_TEST.LiePoints("2A3", 5^20);;  iterator := ConjugacyClassesIterator(G);;
gap> LANG_TEST.FindAgain("large", G, List([1 .. 12], i -> NextIterator(iterator)){[2, 11, 12]});

# Parts of the list, the iterator, and the names
gap> G := LANG_TEST.LiePoints("G2", 5);;
gap> iterator := ConjugacyClassesIterator(G);;  x := NextIterator(iterator);;
gap> copy := ShallowCopy(iterator);;
gap> classes := ConjugacyClasses(G);;
gap> List(iterator) = classes{[2 .. 44]} and List(copy) = classes{[2 .. 44]};
true
gap> UnipotentClasses(G) = Filtered(classes, c -> Order(Representative(c)) in [1, 5, 25]);
true
gap> SemisimpleClasses(G) = Filtered(classes, c -> Order(Representative(c)) mod 5 <> 0);
true
gap> Set(classes, CentralizerTypeOfSemisimplePart);
[ "2A2(5)", "A1(5) A1(5)", "A1(5) T1", "G2(5)", "T2" ]
gap> Set(UnipotentClasses(AsGroupOfLieType(Sp(4, 5))), NameOfUnipotentPart);
[ [ [ 1, 1, 1, 1 ] ], [ [ 2, 1, 1 ] ], [ [ 2, 2 ] ], [ [ 4 ] ] ]

# Bad characteristic, two components, and refusals
gap> List([Sp(4, 2), GO(-1, 4, 2)], G -> NrConjugacyClasses(AsGroupOfLieType(G)));
[ 11, 7 ]
gap> Length(UnipotentClasses(LANG_TEST.LiePoints("G2", 2)));
8
gap> ConjugacyClasses(LANG_TEST.LiePoints("F4", 3));
Error, ConjugacyClasses: all classes are found in the types A to D, and in the others in good characteristic; SemisimpleClasses works in all. Otherwise it needs a permutation group, but its order is at least 10^24, past the limit of 1000000000000; the option orderLimit raises it
gap> NrConjugacyClasses(LANG_TEST.LiePoints("F4", 3));
Error, NrConjugacyClasses: all classes are found in the types A to D, and in the others in good characteristic; SemisimpleClasses works in all. Otherwise it needs a permutation group, but its order is at least 10^24, past the limit of 1000000000000; the option orderLimit raises it
gap> ConjugacyClasses(LANG_TEST.LiePoints("E8", 7));
Error, ConjugacyClasses: there are at least 5764801 classes, past the limit of 1000000; the option listLimit raises it. NrConjugacyClasses and ConjugacyClassesIterator need no list
gap> SemisimpleClasses(SL(2, 3));
Error, SemisimpleClasses: <G> must be the rational points of a reductive group, or a result of AsGroupOfLieType
gap> NameOfUnipotentPart(ConjugacyClass(SL(2, 3), One(SL(2, 3))));
Error, NameOfUnipotentPart: <class> must be a conjugacy class of a group of Lie type
gap> STOP_TEST("classes.tst");
