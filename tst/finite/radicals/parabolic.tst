#@local check, G, points, U, iso, x, P, type
gap> START_TEST("parabolic.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := GroupOfRationalPoints;;

# Standard subgroups against permutations, over the fields where the centre of U is unusual
gap> check := function(type, q, lists)
>      LANG_TEST.CheckStandardSubgroups(ReductiveGroup(type, q), lists); end;;
gap> check("A1", 4, [[]]);  check("A2", 3, [[], [1]]);  check("A1A1", 3, [[1]]);
gap> check("B2", 2, [[], [1], [2]]);  check("G2", 2, [[], [1], [2]]);
gap> check("2A2", 2, [[]]);  check("2A3", 2, [[2], [1, 3]]);
gap> check("2B2", 2, [[]]);  check("2G2", 3, [[]]);

# Sylow subgroups and their normalisers, with characters and components, in every kind of group
gap> for G in LANG_TEST.OneIn(2,
>        [GO(1, 6, 2), GO(-1, 4, 2), GO(1, 4, 4), GO(5, 3), Omega(5, 3), GO(-1, 2, 3), PSL(3, 4),
>         PGL(2, 7), DirectProduct(SL(2, 3), GL(2, 3))]) do
>      G := AsGroupOfLieType(G);
>      LANG_TEST.CheckSylowNormaliser(G, G, Characteristic(AmbientAlgebraicGroup(G)));
>    od;
gap> for G in [GO(1, 4, 2), GO(-1, 4, 4), WreathProduct(SL(2, 4), SymmetricGroup(3))] do
>      LANG_TEST.CheckBorelWithComponents(G, AsGroupOfLieType(G));
>    od;
gap> LANG_TEST.IsUniform(PCore(points(ParabolicSubgroup(ReductiveGroup("2A3", 2), [2])), 2), 15);
true

# The centre of U against that of its pc group
gap> for type in [["F4", 2], ["2F4", 2], ["C3", 2], ["B3", 2], ["G2", 3], ["2A4", 2], ["3D4", 2],
>                 ["2B2", 8], ["2G2", 27], ["2E6", 2], ["F4", 5]] do
>      U := points(UnipotentSubgroup(CallFuncList(ReductiveGroup, type)));
>      iso := IsomorphismPcGroup(U);
>      LANG_TEST.Check(Image(iso, Centre(U)) = Centre(Image(iso)), type);
>    od;

# Large groups. The class of U is one less than the Coxeter number.
#@if IsBound(LANG_TEST.IsLongTier)
gap> iso := IsomorphismPcGroup(points(UnipotentSubgroup(ReductiveGroup("E8", 2))));;
gap> NilpotencyClassOfGroup(Image(iso));
29
gap> x := List([1, 2], i -> Random(Source(iso)));;
gap> Product(x)^iso = x[1]^iso * x[2]^iso;
true
#@fi
gap> U := points(UnipotentSubgroup(ReductiveGroup("F4", NextPrimeInt(10^20))));;
gap> x := Random(U);;
gap> PcElementByExponents(Pcgs(U), ExponentsOfPcElement(Pcgs(U), x)) = x;
true
gap> P := points(ParabolicSubgroup(ReductiveGroup("E8", 2^40), [1 .. 7]));;
gap> [Size(Centre(P)), Size(PCore(P, 2)) = 2^(40 * 57)];
[ 1, true ]
gap> Size(PCore(points(ReductiveGroup("E8", 5)), 5));
1

# Refusals
gap> IsomorphismPcGroup(U);
Error, IsomorphismPcGroup: the characteristic of <G> is past the limit of 255
gap> IsomorphismPcGroup(points(UnipotentSubgroup(ReductiveGroup("E8", 16))));
Error, IsomorphismPcGroup: <G> has 480 composition factors, past the limit of 400
gap> Pcgs(points(UnipotentSubgroup(ReductiveGroup("E8", 2^50))));
Error, Pcgs: <G> has 6000 composition factors, past the limit of 5000
gap> STOP_TEST("parabolic.tst");
