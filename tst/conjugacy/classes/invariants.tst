#@local hide, points, G, H, x, y, classes, class, iterator, P, plain, table, fusion, gram, v, C
gap> START_TEST("invariants.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;
gap> hide := LANG_TEST.HiddenLieGroup;;  points := LANG_TEST.LiePoints;;

# Every class has its own invariant, and a hidden conjugate is found again.
gap> for G in [hide(Sp(4, 2)), hide(GO(1, 6, 2)), hide(GO(5, 2)), hide(SU(3, 2)), hide(Omega(-1, 4, 3)),
>              AsGroupOfLieType(GO(-1, 2, 7)), AsGroupOfLieType(PGO(1, 4, 3)), points("B3", 2),
>              AsGroupOfLieType(LANG_TEST.WithSimilitude(Sp(2, 5), "symplectic", 5)),
>              points("A2", 4), hide(DerivedSubgroup(Sp(4, 2))),
>              AsGroupOfLieType(DirectProduct(SL(2, 2), SL(2, 4)))] do
>   LANG_TEST.CheckAllClasses(G, G);
> od;

# Characteristic 2, against a permutation group
gap> for G in [Sp(4, 4), GO(-1, 4, 4), Omega(1, 6, 2)] do
>   LANG_TEST.CompareClasses(G, hide(G));
> od;
gap> G := AsGroupOfLieType(Sp(4, 8));;
gap> List(UnipotentClasses(G), class -> NameOfUnipotentPart(class)[1]);
[ "W(1)^2", "V(2)+W(1)", "W(2)", "V(2)^2", "V(4)", "V(4)" ]

# The class of an element knows its size and names, in any dimension.
gap> G := AsGroupOfLieType(Sp(210, 2));;
gap> x := List(One(G), ShallowCopy);;  x[1, 210] := Z(2);;
gap> class := ConjugacyClass(G, x^Random(G));;
gap> [Size(class) = 2^210 - 1, CentralizerTypeOfSemisimplePart(class), NameOfUnipotentPart(class)];
[ true, "C105(2)", [ "V(2)+W(1)^104" ] ]
gap> [x in class, class = ConjugacyClass(G, x), One(G) in class];
[ true, true, false ]
gap> iterator := ConjugacyClassesIterator(G);;
gap> List([1, 2], i -> NextIterator(iterator) = class);
[ false, true ]
gap> G := AsGroupOfLieType(GO(1, 8, 3));;
gap> repeat x := Random(G); x := x^QuoInt(Order(x), 2); until RankMat(x - One(G)) = 1;
gap> [Size(ConjugacyClass(G, x)), CentralizerTypeOfSemisimplePart(ConjugacyClass(G, x))];
[ 1080, "B3(3)" ]

# Power maps, rational classes and fusions, against a permutation group
gap> G := AsGroupOfLieType(SU(3, 3));;  plain := LANG_TEST.PlainPermutations(G);;  P := plain.group;;
gap> classes := List(ConjugacyClasses(G), class -> ConjugacyClass(P, plain.image(Representative(class))));;
gap> table := CharacterTable(G);;
gap> ForAll([2, 3, 5, 6, -1], n -> PowerMap(table, n)
>           = List(classes, class -> Position(classes, ConjugacyClass(P, Representative(class)^n))));
true
gap> SortedList(List(RationalClasses(G), Size)) = SortedList(List(RationalClasses(P), Size));
true
gap> ForAll(RationalClasses(G), class -> Sum(DecomposedRationalClass(class), Size) = Size(class));
true
gap> H := Centralizer(G, Representative(ConjugacyClasses(G)[2]));;
gap> fusion := FusionConjugacyClasses(H, G);;
gap> fusion = List(ConjugacyClasses(H), class -> PositionProperty(classes,
>                                                c -> plain.image(Representative(class)) in c));
true
gap> fusion = FusionConjugacyClasses(CharacterTable(H), table);
true

# Bad input
gap> ConjugacyInvariant(G, Z(9) * One(G));
Error, ConjugacyInvariant: <x> is not in <G>
gap> PositionOfConjugacyClass(G, (1, 2));
Error, PositionOfConjugacyClass: <x> is not in <G>
gap> ConjugacyInvariant(SL(2, 3), One(SL(2, 3)));
Error, ConjugacyInvariant: <G> must be the rational points of a reductive group, or a result of AsGroupOfLieType
gap> FusionConjugacyClasses(Group(Z(9) * One(G)), G);
fail

# Tori have names and an iterator, and so have products over several primes.
gap> G := AsGroupOfLieType(GL(1, 2^31 - 1));;
gap> iterator := ConjugacyClassesIterator(G);;
gap> List([1 .. 2], i -> Order(Representative(NextIterator(iterator))));
[ 1, 2 ]
gap> CentralizerTypeOfSemisimplePart(ConjugacyClass(G, G.1));
"T1"
gap> G := MaximalTorus(AsGroupOfLieType(Sp(4, 5)), [1]);;
gap> Set(ConjugacyClasses(G), Representative) = AsSSortedList(Group(GeneratorsOfGroup(G)));
true
gap> List(ConjugacyClasses(G), class -> PositionOfConjugacyClass(G, Representative(class))) = [1 .. 24];
true
gap> List(UnipotentClasses(AsGroupOfLieType(DirectProduct(SL(2, 2), SL(2, 3)))), Size);
[ 1, 3, 4, 12, 4, 12 ]

# A group without a structure picks its classes by their orders.
gap> G := AsGroupOfLieType(GammaL(1, 8));;
gap> [Length(UnipotentClasses(G)), Length(SemisimpleClasses(G)), IsIterator(ConjugacyClassesIterator(G))];
[ 1, 5, true ]

# The centraliser of a reflection is 2 x GO(d - 1), although it lies in no torus.
gap> for G in [GO(7, 5), GO(1, 8, 5)] do
>   gram := InvariantBilinearForm(G).matrix;
>   repeat v := Random(GF(5)^Length(gram)); until not IsZero(v * gram * v);
>   C := Centralizer(AsGroupOfLieType(G), One(G) - 2 / (v * gram * v) * TransposedMat([gram * v]) * [v]);
>   H := First([GO(1, 6, 5), GO(-1, 6, 5), GO(7, 5)], H -> 2 * Size(H) = Size(C));
>   LANG_TEST.Check(NrConjugacyClasses(C) = 2 * NrConjugacyClasses(AsGroupOfLieType(H)), G);
> od;
gap> STOP_TEST("invariants.tst");
