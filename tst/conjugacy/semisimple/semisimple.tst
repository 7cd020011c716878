#@local G, H, case, x, y, classes
gap> START_TEST("semisimple.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# Small groups in bad characteristic, against a permutation group
gap> LANG_TEST.CompareSemisimple("Sz(8)", LANG_TEST.HiddenLieGroup(Sz(8)));
gap> LANG_TEST.CompareSemisimple("Sp(6,2)", LANG_TEST.HiddenLieGroup(Sp(6, 2)));
gap> for case in [["G2", 3], ["2G2", 3]] do
>   LANG_TEST.CompareSemisimple(case, CallFuncList(LANG_TEST.LiePoints, case));
> od;

# A simply connected group has q^rank classes
gap> for case in [["2F4", 2], ["3D4", 2], ["F4", 2], ["2G2", 27]] do
>   G := CallFuncList(LANG_TEST.LiePoints, case);
>   classes := SemisimpleClasses(G);
>   Print(Length(classes), "\n");
>   LANG_TEST.FindAgain(case, G, classes);
> od;
4
16
16
27

# Disconnected centralisers
gap> G := LANG_TEST.LiePoints("2E6", 2, "adjoint");;
gap> classes := Filtered(SemisimpleClasses(G), c -> '.' in CentralizerTypeOfSemisimplePart(c));;
gap> LANG_TEST.FindAgain("2E6", G, classes);
gap> Set(classes, CentralizerTypeOfSemisimplePart);
[ "2A2(2) 2A2(2) 2A2(2).3", "2A2(8).3", "3D4(2) T2.3", "A1(2) T5.3", "D4(2) T2.3", "T6.3" ]

# A second component fuses classes
gap> G := AsGroupOfLieType(GO(1, 8, 2));;  H := Group(List([1 .. 6], i -> Random(G)^2));;  H := AsGroupOfLieType(H);;
gap> classes := List(SemisimpleClasses(H), Representative);;
gap> Sum(classes, x -> 1 / Number(classes, y -> Order(x) = Order(y) and IsConjugate(G, x, y)));
12

# Other elements are told apart by invariants, or refused
gap> H := ReductiveGroup("F4", 3);;  G := GroupOfRationalPoints(H);;
gap> x := RootElement(H, 1, 1);;
gap> IsConjugate(G, x, RootElement(H, 4, 1)^Random(G));
false
gap> IsConjugate(G, x, RootElement(H, 2, 1));
Error, RepresentativeAction: this is known for an element whose unipotent part lies in classical factors of the centraliser of its semisimple part, and for tuples in a torus or in a classical group, other than Sp and O for even q. Otherwise it needs a permutation group, but its order is at least 10^24, past the limit of 1000000000000; the option orderLimit raises it
gap> Centralizer(G, x);
Error, Centralizer: this is known for an element whose unipotent part lies in classical factors of the centraliser of its semisimple part, and for tuples in a torus or in a classical group, other than Sp and O for even q. Otherwise it needs a permutation group, but its order is at least 10^24, past the limit of 1000000000000; the option orderLimit raises it
gap> G := LANG_TEST.HiddenLieGroup(Sp(4, 4));;
gap> x := First(List([1 .. 1000], i -> Random(G)), x -> Order(x) = 4);;  y := x^Random(G);;
gap> [Size(Centralizer(G, x)), x^RepresentativeAction(G, x, y) = y];
[ 32, true ]
gap> STOP_TEST("semisimple.tst");
