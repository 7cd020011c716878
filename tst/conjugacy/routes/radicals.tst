#@local G, C, x, y
gap> START_TEST("radicals.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# Against permutations, by both routes and two levels deep
gap> for G in [Sp(4, 3), GL(4, 2), GU(4, 2), SL(3, 4), Omega(5, 3), SO(1, 4, 5), PSL(3, 4)] do
>      G := AsGroupOfLieType(G);
>      LANG_TEST.CheckCentralisers(G, G, Characteristic(AmbientAlgebraicGroup(G)), 2);
>    od;
gap> LANG_TEST.CheckCentralisers("B2", GroupOfRationalPoints(ReductiveGroup("B2", 3, "adjoint")), 3, 2);

# Random elements are uniform
gap> for G in [GU(3, 2), SL(3, 4), GO(1, 4, 3), PSp(4, 3)] do
>      G := AsGroupOfLieType(G);
>      C := First(List([1 .. 20], i -> Centralizer(G, Random(G))),
>                 C -> Size(C) < 60 and Size(C) mod Characteristic(AmbientAlgebraicGroup(G)) = 0);
>      LANG_TEST.Check(LANG_TEST.IsUniform(C, 10), G);
>    od;

# Symplectic and orthogonal groups in characteristic 2
gap> for G in LANG_TEST.OneIn(3, [Omega(-1, 6, 2), Sp(6, 2), GO(1, 6, 2), GO(-1, 4, 4), Omega(1, 8, 2),
>                                 PSp(4, 4)]) do
>      LANG_TEST.CheckWildRadicals(G, AsGroupOfLieType(G));
>    od;
gap> C := Centralizer(AsGroupOfLieType(Sp(20, 4)), RootElement(Sp(20, 4), 10, 1));;
gap> [Size(Centre(C)), Size(PCore(C, 2)) = 4^19];
[ 4, true ]

# The centraliser of a transvection is 5^(1+8) : (2 x Sp(8,5))
gap> G := AsGroupOfLieType(Sp(10, 5));;
gap> C := Centralizer(G, RootElement(Sp(10, 5), 5, 1));;
gap> [Size(Centre(C)), Length(Pcgs(PCore(C, 5))), Size(Centre(PCore(C, 5))), IsSolvable(C)];
[ 10, 9, 5, false ]
gap> x := Random(C);;  y := x^Random(C);;
gap> x^RepresentativeAction(C, x, y) = y and x in Centre(Centralizer(C, x));
true
gap> ForAll(GeneratorsOfGroup(G), x -> x in Centre(Centralizer(G, x)));
true
gap> STOP_TEST("radicals.tst");
