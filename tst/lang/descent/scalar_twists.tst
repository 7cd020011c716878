#@local modulo, check, scaled, G, small, F, x, s, i, pauli, extraspecial, limit
gap> START_TEST("scalar_twists.tst");
gap> modulo := rec(moduloScalars := true);;
gap> check := function(G, size) LANG_TEST.Check(LANG_TEST.SmallestFieldSize(G, modulo) = size, G); end;;
gap> scaled := {generators, q} -> LANG_TEST.InRandomBasis(
>   Group(List(generators, g -> Z(q)^Random([1 .. q - 1]) * g)), GF(q));;

# The scalars make the difference
gap> G := Group(Z(125) * GeneratorsOfGroup(LANG_TEST.InRandomBasis(SL(3, 5), GF(125))));;
gap> List([modulo, rec(moduloScalars := false)], options -> LANG_TEST.SmallestFieldSize(G, options));
[ 5, 125 ]
gap> List([modulo, rec()], options -> Set(RecNames(WriteOverSmallestField(G, options))));
[ [ "conjugator", "field", "group", "scalars" ], 
  [ "conjugator", "field", "group" ] ]

# Intermediate fields, reducible groups, and dimension 1
gap> check(scaled(GeneratorsOfGroup(SL(3, 4)), 2^12), 4);
gap> check(scaled(GeneratorsOfGroup(SU(3, 3)), 81), 9);
gap> check(scaled(LANG_TEST.BlockSum(List([SL(3, 5), SL(2, 5)], GeneratorsOfGroup)), 25), 5);
gap> check(scaled(GeneratorsOfGroup(Omega(5, 2)), 64), 2);
gap> check(Group([[Z(64)]], [[Z(8)]]), 2);

# A scalar of the group's field is not enough, though a square root of Z(9) would be
gap> check(Group([[0, 1], [Z(9), 0]] * Z(3)^0), 9);

# Many generators, each with six candidates: 6^20 choices in all
gap> G := List([1 .. 20], i -> PermutationMat((1,2,3,4,5,6)^Random(SymmetricGroup(6)), 6, GF(5))
>                              * DiagonalMat(List([1 .. 6], j -> Z(5)^Random([1 .. 4]))));;
gap> check(scaled(G, 25), 5);
gap> check(scaled(Concatenation(G, [DiagonalMat([Z(25), 1, 1, 1, 1, 1] * Z(5)^0)]), 25), 25);

# An extraspecial group, for which every choice of signs will do; a last generator then decides
gap> pauli := [[[0, 1], [1, 0]], [[1, 0], [0, -1]]] * Z(3)^0;;
gap> extraspecial := Concatenation(List([0 .. 2], i -> List(pauli, g -> KroneckerProduct(
>   IdentityMat(2^i, GF(3)), KroneckerProduct(g, IdentityMat(2^(2 - i), GF(3)))))));;
gap> check(scaled(extraspecial, 9), 3);
gap> repeat x := RandomInvertibleMat(8, GF(3)); until not IsZero(TraceMat(x));
gap> check(scaled(Concatenation(extraspecial, [x]), 9), 3);
gap> G := scaled(Concatenation(extraspecial, [x^DiagonalMat([Z(9), 1, 1, 1, 1, 1, 1, 1] * Z(3)^0)]), 9);;
gap> check(G, 9);
gap> limit := LANG.MostTwistChoices;; LANG.MostTwistChoices := 10;;
gap> LANG_TEST.ResultOrRefusal(WriteOverSmallestField, [G, modulo]).error;
"WriteOverSmallestField: the search for scalars that take <G> to a field of de\
gree 1 passed its limit of 10 choices"
gap> LANG.MostTwistChoices := limit;;

# The composition factors allow either sign, and the extension between them only one
gap> for s in [Z(9)^0, Z(9)^2, Z(9), Z(9)^3] do
>   G := Group(s * DiagonalMat([1, -1] * Z(3)), [[1, 1], [0, 1]] * Z(3)^0);
>   check(LANG_TEST.InRandomBasis(G, GF(9)), 3);
> od;

# Matrix objects
gap> G := Group(List(GeneratorsOfGroup(scaled(GeneratorsOfGroup(Omega(3, 2)), 8)),
>                    g -> Matrix(IsPlistMatrixRep, GF(8), LANG.PlainRows(g))));;
gap> small := WriteOverSmallestField(G, modulo);;
gap> [small.field, IsPlistMatrixRep(small.group.1),
>     small.scalars[1] * Unpack(G.1)^Unpack(small.conjugator) = Unpack(small.group.1)];
[ GF(2), true, true ]

# Random sums, against the MeatAxe for all scalars
gap> for F in LANG_TEST.OneIn(2, [4, 9]) do
>   for i in [1, 1, 2] do LANG_TEST.CompareDescentModuloScalars(GF(F), i); od;
> od;

# Other kinds of field
gap> for F in [GF(5, 30), LargeFiniteField(5, 12), AlgebraicExtension(GF(5), ConwayPolynomial(5, 3))] do
>   x := LANG_TEST.RandomUnit(2, F);
>   check(Group(List([[[0, 1], [-1, 0]], [[1, 1], [0, 1]]] * One(F),
>                    g -> LANG_TEST.RandomUnit(1, F)[1][1] * x^-1 * g * x)), 5);
> od;

# The size is kept only if all scalars are 1
gap> small := WriteOverSmallestField(SU(2, 5), modulo);;
gap> [HasSize(small.group), small.scalars];
[ true, [ Z(5)^0, Z(5)^0 ] ]
gap> Size(WriteOverSmallestField(GL(1, 25), modulo).group) in [1, 2, 4];
true
gap> WriteOverSmallestField(Group([], [[Z(9)^0]]), modulo).scalars;
[  ]

# A bad value
gap> Set([1, fail, "true"], x ->
>   LANG_TEST.ResultOrRefusal(WriteOverSmallestField, [SL(2, 4), rec(moduloScalars := x)]).error);
[ "WriteOverSmallestField: the option moduloScalars must be true or false" ]
gap> STOP_TEST("scalar_twists.tst");
