#@local F, L, fields, K, m, r, p, n, q, c, a, b, back, with, moved, lines, j, z
gap> START_TEST("exchange.tst");

# A round trip gives an equal matrix, and the record means what it says in plain arithmetic.
# The large field of size 4 has the same modulus as GF(4).
gap> fields := [GF(2), GF(4), GF(3^10), GF(65537), GF(2^127 - 1), GF(2^20), GF(7, 30), GF(65537^2),
>   LargeFiniteField(5, 1), LargeFiniteField(2, 2), LargeFiniteField(5, 3), LargeFiniteField(2, 96),
>   LargeFiniteField(25, 62), LargeFiniteField(8, 1), LargeFiniteField(2^20, 5),
>   LargeFiniteField(LargeFiniteField(9, 20), 6), LargeFiniteField(LargeFiniteField(3, 1), 4),
>   LargeFiniteField(2^127 - 1, 3), LargeFiniteField(49, 1200)];;
gap> for K in fields do
>   m := List([1, 2], i -> List([1 .. 3], j -> Random(K)));
>   r := MatrixWithModulus(m, K);
>   LANG_TEST.Check(MatrixOverModulus(r) = m and MatrixOverModulus(MatrixWithModulus(m)) = m
>                   and MatrixOverModulus(EvalString(String(r))) = m, K);
>   z := One(K);
>   if Length(r.modulus) > 2 then z := PrimitiveElement(K); fi;
>   LANG_TEST.Check(IsZero(ValuePol(r.modulus * z^0, z))
>                   and ValuePol(r.entries[2][3] * z^0, z) = m[2][3], "meaning", K);
> od;
gap> List([GF(25), LargeFiniteField(5, 40), LargeFiniteField(25, 20)],
>         K -> Set(RecNames(MatrixWithModulus([[PrimitiveElement(K)]]))));
[ [ "characteristic", "entries", "modulus" ], [ "characteristic", "entries", "modulus" ],
  [ "base", "characteristic", "entries", "modulus" ] ]

# Matrix objects, compressed matrices, and entries of several fields
gap> m := [[Z(9), Z(3)], [0 * Z(3), Z(9)^3]];;
gap> Set([Matrix(IsPlistMatrixRep, GF(9), m), ImmutableMatrix(9, m), [[Z(9), -1], [0, Z(9)^3]]],
>        MatrixWithModulus) = [MatrixWithModulus(m)];
true
gap> K := LargeFiniteField(9, 40);; m := [[Z(9), PrimitiveElement(K)]] * One(K);;
gap> List([[[Z(9), m[1][2]]], Matrix(IsPlistMatrixRep, K, m)],
>         x -> MatrixOverModulus(MatrixWithModulus(x)) = m);
[ true, true ]

# Foreign moduli, in degrees with each kind of part
gap> for p in [2, 3, 5, 257, 65537] do
>   for n in LANG_TEST.OneIn(2, [1, 2, 3, 4, 6, 8, 9, 12]) do
>     LANG_TEST.Check(LANG_TEST.ImportsOver(p, LANG_TEST.RandomModulus(p, n)), p, n);
>   od;
> od;
gap> for r in LANG_TEST.OneIn(2, [[2, 96], [3, 81], [5, 50], [7, 37], [2^127 - 1, 3]]) do
>   LANG_TEST.Check(LANG_TEST.ImportsOver(r[1], LANG_TEST.RandomModulus(r[1], r[2])), r);
> od;

# A primitive trinomial of prime degree
gap> LANG_TEST.ImportsOver(2, List([0 .. 127], i -> Number([0, 1, 127], j -> j = i)));
true

# A solution stays one for its own c, whichever conjugate of Z(q) the other system took for it
gap> q := 27;; c := [[0, 1], [Z(q), 1]] * Z(q)^0;; a := LangSolve(c, q);;
gap> for j in [1 .. 3] do
>   r := MatrixWithModulus(FrobeniusImage(a, 3^j));
>   r.base.root := MatrixWithModulus([[Z(q)^(3^j)]], DefaultFieldOfMatrix(a)).entries[1][1];
>   LANG_TEST.Check(IsLangSolution(c, q, MatrixOverModulus(r)), j);
> od;

# A user's own fields: c and its solution come back as a pair, and Z(q) keeps its place
gap> F := AlgebraicExtension(GF(5), X(GF(5))^2 + 2);;
gap> L := AlgebraicExtension(GF(4), X(GF(4))^2 + X(GF(4)) + Z(4));;
gap> back := m -> MatrixOverModulus(MatrixWithModulus(m));;
gap> for K in [F, L] do
>   c := [[0, 1], [RootOfDefiningPolynomial(K), 1]] * One(K);
>   a := LangSolve(c, K);
>   LANG_TEST.Check(IsLangSolution(back(c), Size(K), back(a)), K);
> od;
gap> r := MatrixWithModulus([[RootOfDefiningPolynomial(F) + 3 * One(F)]]);; [r.modulus, r.entries];
[ [ 2, 0, 1 ], [ [ [ 3, 1 ] ] ] ]
gap> [back([[Z(4) * One(L)]]), MatrixOverModulus(MatrixWithModulus([[Z(25)]], F))];
[ [ [ Z(2^2) ] ], [ [ Z(5^2) ] ] ]

# The manual's recipe for PARI. It sees a wrong c. Then PARI moves the solution to a field of its
# own choice, from which it comes back as a solution.
#@if LANG_TEST.HasProgram("gp")
gap> moved := ["g = ffinit(p, #f - 1); map = ffembed(z, ffgen(g, 'w));",
>   "out(t) = Vecrev(ffmap(map, t).pol);", "print(Vecrev(lift(g)));", "print(out(c[2, 1]));",
>   "print(vector(2, i, vector(2, j, out(a[i, j]))));"];;
gap> for q in [2, 4, 5, 8, 9, 11, 25] do
>   c := [[0, 1], [Z(q), 0]] * Z(q)^0;
>   a := LangSolve(c, q);
>   lines := LANG_TEST.PariRecipe(q, c, a, moved);
>   r := rec(characteristic := Characteristic(c), modulus := EvalString(lines[2]),
>            entries := EvalString(lines[4]));
>   if not IsPrimeInt(q) then
>     r.base := rec(modulus := MatrixWithModulus([[Z(q)]]).modulus, root := EvalString(lines[3]));
>   fi;
>   LANG_TEST.Check(lines[1] = "1" and IsLangSolution(c, q, MatrixOverModulus(r)), q);
> od;
gap> [LANG_TEST.PariRecipe(25, FrobeniusImage(c, 5), a, []),
>     LANG_TEST.PariRecipe(5, [[Z(5)^0]], [[Z(5)]], [])];
[ [ "0" ], [ "1" ] ]
gap> c := CompanionMat(ConwayPolynomial(37, 2));; a := LangSolve(c, 37);;
gap> [DegreeFFE(a), LANG_TEST.PariRecipe(37, c, a, [])];
[ 1368, [ "1" ] ]
#@fi

# Refusals
gap> MatrixWithModulus([[1, 2]]);
Error, MatrixWithModulus: <mat> must be made of finite field elements
gap> MatrixWithModulus([Z(5)]);
Error, MatrixWithModulus: <mat> must be a matrix: a nonempty list of nonempty rows
gap> MatrixWithModulus([[Z(25)]], GF(125));
Error, MatrixWithModulus: <mat> has an entry outside GF(5^3)
gap> MatrixWithModulus([[Z(25)]], 25);
Error, MatrixWithModulus: <K> must be a finite field
gap> with := function(name, value)
>   local r;
>   r := rec(characteristic := 5, modulus := [2, 0, 0, 0, 1], entries := [[[1]]]);
>   r.(name) := value;
>   return MatrixOverModulus(r);
> end;;
gap> with("modulus", [1, 0, 1]);
Error, MatrixOverModulus: <record>.modulus is reducible modulo 5
gap> with("modulus", [4, 0, 4, 0, 1]);
Error, MatrixOverModulus: <record>.modulus is reducible modulo 5
gap> with("modulus", [2, 0, 5]);
Error, MatrixOverModulus: <record>.modulus must be a list of two or more integers, the last of them
not 0 modulo 5
gap> with("modulus", ListWithIdenticalEntries(20001, 1));
Error, MatrixOverModulus: <record>.modulus is not the package's own, and its degree 20000 is past
the limit of 16384 for such a modulus
gap> with("characteristic", 25);
Error, MatrixOverModulus: <record>.characteristic must be a prime of at most 10000 bits
gap> with("entries", [[1]]);
Error, MatrixOverModulus: each entry of <record>.entries must be a list of integers, no longer than
the degree 4 of the modulus
gap> with("entries", [[[1, 0, 0, 0, 1]]]);
Error, MatrixOverModulus: each entry of <record>.entries must be a list of integers, no longer than
the degree 4 of the modulus
gap> with("entries", [[[1]], []]);
Error, MatrixOverModulus: <record>.entries must be a matrix: a nonempty list of nonempty rows
gap> with("bases", 1);
Error, MatrixOverModulus: <record> has the unknown component 'bases'
gap> with("base", rec(modulus := [2, 4, 1]));
Error, MatrixOverModulus: <record>.base lacks the component 'root'
gap> with("base", rec(modulus := [2, 4, 1], root := [0, 0, 1]));
Error, MatrixOverModulus: <record>.base.root is no root of <record>.base.modulus
gap> with("base", rec(modulus := [3, 3, 0, 1], root := [1]));
Error, MatrixOverModulus: the degree of <record>.base.modulus must divide that of <record>.modulus
gap> b := rec(modulus := [-1, 1], root := [1]);; b.base := b;; with("base", b);
Error, MatrixOverModulus: <record> has more than 50 bases, one inside the other
gap> MatrixOverModulus([[Z(5)]]);
Error, MatrixOverModulus: <record> must be a record with the components characteristic, modulus,
entries
gap> STOP_TEST("exchange.tst");
