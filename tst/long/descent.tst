#@local q, i, k, pieces, G
gap> START_TEST("descent.tst");

# The smallest fields of random sums of modules, against the MeatAxe
gap> for q in [4, 8, 9, 16, 25, 27, 64, 81] do
>   for i in [1 .. 24] do LANG_TEST.CompareDescent(GF(q), 1 + i mod 3); od;
> od;

# Many copies of two small modules over the prime field
gap> for q in [4, 8, 9, 2^6, 3^6] do
>   k := PrimeField(GF(q));
>   for i in [1 .. 20] do
>     pieces := List([1, 2], j -> LANG_TEST.RandomModuleSum(k, 1));
>     G := Group(LANG_TEST.BlockSum(List([1 .. 10], j -> Random(pieces))));
>     LANG_TEST.Check(LANG_TEST.SmallestFieldSize(LANG_TEST.InRandomBasis(G, GF(q)), rec()) = Size(k), G);
>   od;
> od;

# Random sums modulo scalars
gap> for q in [4, 8, 9, 25] do
>   for i in [1 .. 8] do LANG_TEST.CompareDescentModuloScalars(GF(q), 1); od;
> od;
gap> STOP_TEST("descent.tst");
