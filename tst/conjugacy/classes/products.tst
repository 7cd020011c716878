#@local factors, G
gap> START_TEST("products.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# Factors that split over different fields
gap> Length(ConjugacyClasses(AsGroupOfLieType(DirectProduct(Sp(4, 2), SU(3, 2)))));
176
gap> for factors in LANG_TEST.OneIn(3, [[SL(2, 2), SU(3, 2)], [Sp(4, 2), GU(2, 2)],
>                                       [PSL(3, 2), PSU(3, 2)]]) do
>   G := AsGroupOfLieType(DirectProduct(factors));
>   LANG_TEST.Check(NrConjugacyClasses(G) = Product(factors, NrConjugacyClasses), factors);
>   LANG_TEST.CompareClasses(factors, G);
>   LANG_TEST.CompareSemisimple(factors, G);
>   LANG_TEST.CompareSubgroups(G, factors);
> od;
gap> STOP_TEST("products.tst");
