#@local G, H, x, big
gap> START_TEST("structure.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# The order, membership and random elements are those of GAP's own group
gap> for big in [[SL(3, 4), GL(3, 4)], [GU(3, 3), GU(3, 3)], [Omega(5, 3), GO(5, 3)],
>                [Omega(-1, 6, 3), GO(-1, 6, 3)], [GO(1, 6, 3), GL(6, 3)], [GO(-1, 6, 2), GL(6, 2)],
>                [PSp(4, 3), PSp(4, 3)], [PGL(3, 4), PGL(3, 4)], [Sz(8), Sp(4, 8)],
>                [Group(Concatenation(GeneratorsOfGroup(SL(3, 7)), [Z(7)^2 * GL(3, 7).1^3])), GL(3, 7)]] do
>   G := big[1];
>   H := AsGroupOfLieType(Group(GeneratorsOfGroup(G)));
>   LANG_TEST.Check(Size(H) = Size(G) and ForAll([1 .. 10], i -> Random(H) in G), G);
>   for x in List([1 .. 10], i -> [PseudoRandom(G), PseudoRandom(big[2])]) do
>     LANG_TEST.Check(x[1] in H and (x[2] in H) = (x[2] in G), G, x);
>   od;
> od;
gap> H := AsGroupOfLieType(GO(3, 3));;
gap> Length(Set([1 .. 600], i -> Random(H)));
48
gap> G := GroupOfRationalPoints(ReductiveGroup("G2", 5));;
gap> IsIdenticalObj(AsGroupOfLieType(G), G);
true

# Matrix objects over a smaller field than that of the points
gap> G := Group(List(GeneratorsOfGroup(SL(2, 5)), g -> Matrix(IsPlistMatrixRep, GF(5), g)));;
gap> H := GroupOfRationalPoints(G, 2);;
gap> [Size(H), Set(GeneratorsOfGroup(H), g -> Size(BaseDomain(g)))];
[ 15600, [ 25 ] ]

# Refusals
gap> AsGroupOfLieType(ReductiveGroup("G2", 5));
Error, AsGroupOfLieType: <G> must be a finite group; for an algebraic group use GroupOfRationalPoints
gap> AsGroupOfLieType(GroupOfRationalPoints(BorelSubgroup(ReductiveGroup("G2", 5))));
<rational points of <Borel subgroup of G2 over GF(5)>>
gap> STOP_TEST("structure.tst");
