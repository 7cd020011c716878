#@local refusal, check, case, G, F, x
gap> START_TEST("subfield.tst");
gap> refusal := arguments -> LANG_TEST.ResultOrRefusal(WriteOverSmallestField, arguments).error;;
gap> check := function(G, size)
>   local small;
>   small := WriteOverSmallestField(G);
>   LANG_TEST.Check(Size(small.field) = size and ForAll(Flat(GeneratorsOfGroup(small.group)), y -> y^size = y)
>     and ForAll(ListN(GeneratorsOfGroup(G), GeneratorsOfGroup(small.group),
>                      {g, h} -> g^small.conjugator - h), IsZero), size);
> end;;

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

# Groups that are not absolutely irreducible, and other bad input
gap> refusal([Group([[1, Z(9)], [0, 1]] * Z(3)^0)]);
"WriteOverSmallestField: <G> must be absolutely irreducible, but it is reducible"
gap> for G in [Omega(5, 4), Group(List(GeneratorsOfGroup(Omega(5, 4)), TransposedMat)),
>              Group(List(GeneratorsOfGroup(SL(2, 5)), g -> DirectSumMat(g, g))), Group(IdentityMat(2, GF(4))),
>              Group(CompanionMat(ConwayPolynomial(3, 4))),
>              Group(List(GeneratorsOfGroup(SL(3, 4)), g -> BlownUpMat(Basis(GF(4)), g)))] do
>   LANG_TEST.Check(StartsWith(refusal([G]), "WriteOverSmallestField: <G> must be absolutely irreducible"), G);
> od;
gap> Set([SymmetricGroup(3), 5, GL(2, Integers), ReductiveGroup("A1", 5)], G -> refusal([G]));
[ "WriteOverSmallestField: <G> must be a matrix group over a finite field" ]
gap> STOP_TEST("subfield.tst");
