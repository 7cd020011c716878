#@local refusal, check, hidden, sum, case, G, F, x
gap> START_TEST("subfield.tst");
gap> refusal := arguments -> LANG_TEST.ResultOrRefusal(WriteOverSmallestField, arguments).error;;
gap> check := function(G, size) LANG_TEST.Check(LANG_TEST.SmallestFieldSize(G, rec()) = size, G); end;;
gap> hidden := {generators, q} -> LANG_TEST.InRandomBasis(Group(generators), GF(q));;
gap> sum := groups -> LANG_TEST.BlockSum(List(groups, GeneratorsOfGroup));;

# Hidden groups over prime fields, intermediate fields, and their own field
gap> for case in [[SL(3, 5), 125, 5], [SL(4, 2), 2^12, 2], [Sp(4, 4), 2^12, 4], [SU(3, 3), 3^6, 9], [Sz(8), 64, 8],
>                 [SL(2, 9), 9, 9], [SU(2, 5), 25, 5], [Omega(-1, 6, 3), 81, 3], [GL(1, 7), 49, 7],
>                 [SL(2, 7), 7, 7], [SL(20, 3), 27, 3]] do
>   check(LANG_TEST.InRandomBasis(case[1], GF(case[2])), case[3]);
> od;

# The traces of the generators lie in a smaller field than those of the group
gap> check(Group([[1, 1], [0, 1]] * Z(9)^0, [[1, 0], [Z(9), 1]] * Z(9)^0), 9);

# A quaternion group, whose intertwiner has a norm that is not 1; and a monomial group
gap> check(Group([[0, 1], [-1, 0]] * Z(7)^0, DiagonalMat([Z(49)^12, Z(49)^36])), 7);
gap> check(Group(PermutationMat((1,2,3,4,5,6), 6, GF(2)), DiagonalMat(List([0 .. 5], i -> Z(64)^(2^i)))), 2);

# Fields too large to list
gap> for case in [[5, GF(5, 30)], [65537, GF(65537, 2)], [9, LargeFiniteField(9, 35)], [2^89 - 1, LargeFiniteField(2^89 - 1, 3)]] do
>   x := LANG_TEST.RandomUnit(2, case[2]);
>   G := [[[1, 1], [0, 1]], [[1, 0], [1, 1]]] * One(case[2]);
>   if case[1] = 9 then Add(G, DiagonalMat([Z(9), Z(9)^0])); fi;
>   check(Group(List(G, g -> x^-1 * g * x)), case[1]);
> od;

# A known size is kept, and a trivial group of dimension 1 has no generators
gap> HasSize(WriteOverSmallestField(SU(2, 5)).group);
true
gap> GeneratorsOfGroup(WriteOverSmallestField(Group([], [[Z(9)^0]])).group);
[  ]

# Direct sums, with equal summands and with summands that the Frobenius map exchanges
gap> check(hidden(sum([SL(3, 5), SL(2, 5)]), 25), 5);
gap> check(hidden(sum([SL(2, 4), SL(2, 8), SL(2, 2)]), 2^12), 64);
gap> check(hidden(sum(ListWithIdenticalEntries(5, SL(2, 3))), 3^6), 3);
gap> check(hidden(List(GeneratorsOfGroup(SL(2, 9)), g -> DirectSumMat(g, FrobeniusImage(g, 3))), 81), 3);
gap> check(hidden(List(GeneratorsOfGroup(SL(2, 9)), g -> DirectSumMat(g, g, FrobeniusImage(g, 3))), 81), 9);
gap> check(hidden(List(TransposedMat(Tuples([1, 2] * Z(3)^0, 4)), DiagonalMat), 9), 3);

# Modules that are not semisimple; in the last, the extension decides
gap> check(Group([[1, Z(9)], [0, 1]] * Z(3)^0), 3);
gap> check(hidden(GeneratorsOfGroup(Omega(5, 4)), 16), 4);
gap> check(hidden(GeneratorsOfGroup(SylowSubgroup(SL(4, 2), 2)), 16), 2);
gap> check(hidden([[[1, 1], [0, 1]], [[1, Z(4)], [0, 1]]] * Z(2)^0, 16), 4);

# Irreducible, but not absolutely
gap> check(hidden([CompanionMat(ConwayPolynomial(3, 5))], 81), 3);
gap> check(hidden(List(GeneratorsOfGroup(SL(3, 8)), g -> BlownUpMat(Basis(GF(8)), g)), 16), 2);

# Random sums, against the MeatAxe
gap> for F in LANG_TEST.OneIn(3, [4, 8, 9, 16, 25, 64, 81]) do
>   for x in [1 .. 3] do LANG_TEST.CompareDescent(GF(F), x); od;
> od;

# Reducible groups over other kinds of field, and over a subfield that the field was not built over
gap> for F in [GF(5, 30), LargeFiniteField(5, 12), LargeFiniteField(2^89 - 1, 2),
>              AlgebraicExtension(GF(5), ConwayPolynomial(5, 2))] do
>   x := LANG_TEST.RandomUnit(4, F);
>   G := [DirectSumMat([[1, 1], [0, 1]], [[0, 1], [2, 0]]), DiagonalMat([1, 1, 2, 2])] * One(F);
>   check(Group(List(G, g -> x^-1 * g * x)), Characteristic(F));
> od;
gap> F := LargeFiniteField(5, 12);; x := LANG_TEST.RandomUnit(3, F);;
gap> G := [[1, 1, 0], [0, 1, 0], [0, 0, PrimitiveRoot(F)^((5^12 - 1) / 124)]] * One(F);;
gap> check(Group(x^-1 * G * x), 125);
gap> F := AlgebraicExtension(GF(1009), MinimalPolynomial(GF(1009), Random(LargeFiniteField(1009, 12))));;
gap> G := DiagonalMat([RootOfDefiningPolynomial(F)^(1009^6 + 1), One(F)])^LANG_TEST.RandomUnit(2, F);;
gap> x := WriteOverSmallestField(Group(G));;
gap> [Size(x.field) = 1009^6, G^x.conjugator = x.group.1, ForAll(Flat(x.group.1), y -> y^(1009^6) = y)];
[ true, true, true ]

# Bad input
gap> Set([SymmetricGroup(3), 5, GL(2, Integers), ReductiveGroup("A1", 5)], G -> refusal([G]));
[ "WriteOverSmallestField: <G> must be a matrix group over a finite field" ]
gap> STOP_TEST("subfield.tst");
