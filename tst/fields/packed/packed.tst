#@local check, rs, fields, K, A, B, C, a, b, shape, n, f, g, division, factors, k, S, path, previous
gap> check := LANG_TEST.Check;; rs := GlobalMersenneTwister;; fields := LANG_TEST.PackedFields();;

# Conversions, sums and products, against GAP's arithmetic on the entries
gap> for K in fields do
>   for shape in [[1, 1, 1], [3, 5, 2], [2, 11, 7], [17, 9, 3], [8, 9, 8]] do
>     A := LANG.Random(rs, K, shape[1], shape[2]); B := LANG.Random(rs, K, shape[2], shape[3]);
>     a := LANG.Unpack(A); b := LANG.Unpack(B);
>     check(LANG.PackOver(K, a) = A and LANG.Embed(LANG.Pack("", "", a, Characteristic(K)), K) = A, K);
>     check(LANG.Unpack(A * B) = LANG_TEST.PlainProduct(a, b), "product", K, shape);
>     check(LANG.Unpack(A + 3 * A - (-A)) = 5 * a, "sum", K, shape);
>     check(LANG.Unpack(LANG_Scale(A, LANG.Entry(B, 1, 1))) = a * b[1][1], "scale", K, shape);
>     check(LANG.Unpack(TransposedMat(A)) = TransposedMat(a), "transpose", K, shape);
>     check(LANG.Unpack(LANG.Frobenius(B, 1)) = LANG_TEST.PlainPower(b, Characteristic(K)), "F", K);
>     check(LANG.Frobenius(LANG.Frobenius(B, 17), -16) = LANG.Frobenius(B, 1), "powers of F", K);
>   od;
> od;

# Compressed rows of every length modulo a byte and a word, also read over a larger field
gap> for n in [2, 3, 4, 5, 8, 9, 16, 27, 251, 256] do
>   for k in [1, 7, 16, 17, 63, 64, 65, 130] do
>     K := LANG.FieldOfSize("", n); A := LANG.Random(rs, K, 3, k); a := LANG.UnpackRows(A);
>     check(LANG.Unpack(A) = a and LANG.PackOver(K, ImmutableMatrix(n, a)) = A, n, k);
>     S := LANG.Extension(K, 2);
>     check(LANG.PackOver(S, LANG.Unpack(A)) = LANG.Embed(A, S), "larger field", n, k);
>   od;
> od;
gap> A := LANG.Random(rs, LANG.FieldOfSize("", 2), 20, 20);;
gap> List([2, 4], q -> LANG.Unpack(A) = ImmutableMatrix(q, LANG.UnpackRows(A)));
[ true, true ]

# Elimination, with singular and empty matrices
gap> for K in fields do
>   for n in [0, 1, 4, 11] do
>     A := LANG.Random(rs, K, n + 3, n) * LANG.Random(rs, K, n, n + 3);
>     a := LANG.UnpackRows(A);
>     check(LANG.UnpackRows(LANG_Echelon(A).basis) = Filtered(TriangulizedMat(a), v -> not IsZero(v)), K, n);
>     C := LANG.Nullspace(A);
>     check(IsZero(C * A) and LANG.Rank(C) = n + 3 - LANG.Rank(A), "nullspace", K, n);
>     check(Inverse(A) = fail and IsZero(LANG_Determinant(A)), "singular", K, n);
>     B := LANG.Random(rs, K, 2, n + 3) * A;
>     check(LANG.Solve(A, B) * A = B and LANG.Solve(A, One(A)) = fail, "solve", K, n);
>     A := LANG_Rows(LANG.Random(rs, K, n + 1, n + 1), [n + 1, n .. 1]);
>     check(LANG_Determinant(A)[1, 1] = DeterminantMatDivFree(LANG.UnpackRows(A)), "det", K, n);
>     check(IsZero(LANG_Determinant(A)) or IsOne(A * A^-1), "inverse", K, n);
>   od;
> od;

# Characteristic polynomials, also of a matrix that repeats a block
gap> for K in fields{[1 .. 19]} do
>   A := LANG.Random(rs, K, 6, 6); f := LANG_CharacteristicPolynomial(A);
>   S := LANG.Random(rs, K, 1, 1);
>   check(LANG_Value(f, S) = LANG_Determinant(LANG_Scale(One(A), S) - A), "value", K);
>   check(IsZero(LANG_Value(f, A)), "Cayley-Hamilton", K);
>   B := LANG_Stack([LANG.Augment([A, Zero(A)]), LANG.Augment([Zero(A), A])]);
>   repeat C := LANG.Random(rs, K, 12, 12); until Inverse(C) <> fail;
>   check(LANG_CharacteristicPolynomial(C^-1 * B * C) = LANG_PolynomialProduct(f, f), "blocks", K);
> od;

# Polynomials
gap> for K in fields{[1 .. 19]} do
>   f := LANG.Augment([LANG.Random(rs, K, 1, 3), LANG.Scalar(K, 1)]);
>   g := LANG.Augment([LANG.Random(rs, K, 1, 1), LANG.Scalar(K, 1)]);
>   C := LANG_PolynomialProduct(f, g);
>   check(LANG.UnpackRows(C)[1] = ProductCoeffs(LANG.UnpackRows(f)[1], LANG.UnpackRows(g)[1]), K);
>   division := LANG_PolynomialDivision(C, -f);
>   check(division[1] = -g and NrCols(division[2]) = 0 and LANG_PolynomialGcd(C, -f) = f, "gcd", K);
>   check(ForAll([0, 1, 2, 37, 2^70 + 1], n -> LANG.UnpackRows(LANG.Slice(LANG_PowerModulo(f, n, g), 0, 1))[1]
>     = [ValuePol(LANG.UnpackRows(f)[1], -LANG.UnpackRows(g)[1][1])^n]), "power at a root", K);
>   check(LANG_PowerModulo(g, 3, -f) = LANG.ProductModulo(g, LANG_PolynomialProduct(g, g), f), "power", K);
>   factors := Concatenation(List(LANG_Factors(C), x -> ListWithIdenticalEntries(x[2], x[1])));
>   check(Iterated(factors, LANG_PolynomialProduct) = C and Length(factors) > 1, "factors", K);
>   check(-LANG.Entry(g, 1, 1) in LANG.PolynomialRoots(C), "roots", K);
> od;

# The roots of all quadratics, squares that are not monic among them
gap> for n in [2, 3, 4, 8, 9] do
>   for f in Filtered(Tuples(AsList(GF(n)), 3), f -> not IsZero(f[3])) do
>     check(Set(LANG.PolynomialRoots(LANG.PackOver(LANG.FieldOfSize("", n), [f])), x -> x[1, 1])
>           = Set(Filtered(AsList(GF(n)), x -> IsZero(ValuePol(f, x)))), "roots", f);
>   od;
> od;

# Subfields: embeddings agree with GAP's, and projections are linear over the subfield
gap> for shape in [[2, 2, 4], [3, 2, 5], [7, 3, 10], [257, 2, 2], [5, 2, 31], [2, 8, 40], [3, 4, 27]] do
>   k := LANG.ConwayField(shape[1], shape[2]); K := LANG.Extension(k, shape[3]);
>   A := LANG.Random(rs, k, 3, 3); B := LANG.Random(rs, K, 3, 3); C := LANG.Random(rs, K, 3, 3);
>   check(LANG.Unpack(LANG.Embed(A, K)) = LANG.Unpack(A), "embedding", K);
>   check(LANG.Embed(A * A, K) = LANG.Embed(A, K)^2, "multiplicative", K);
>   check(A * B = LANG.Embed(A, K) * B and B * A = B * LANG.Embed(A, K), "mixed product", K);
>   check(LANG.Descend(LANG.Embed(A, K), k) = A and LANG.Descend(B, k) = fail, "descent", K);
>   check(LANG.Project(A * B, k) = A * LANG.Project(B, k), "projection", K);
>   S := LANG.Random(rs, K, 1, 1);
>   check(LANG.ProductProjector(C, LANG.Functional(S, k), k)(B)
>         = LANG.Project(LANG_Scale(B * TransposedMat(C), S), k), "projected product", K);
>   check(LANG.MinimumDegree(B) = shape[2] * shape[3], "degree", K);
> od;

# Orders, against GAP's
gap> for shape in [[3, 5], [8, 2], [5, 9], [12, 7], [2, 257]] do
>   for n in [1 .. 10] do
>     a := Random(GL(shape[1], shape[2]))^Random([1, 2, 12, 60]);
>     A := LANG.Pack("", "", a, SmallestRootInt(shape[2]));
>     check(LANG.MatrixOrder(A, rec(limit := infinity)).order = Order(a), "order", a);
>     check(LANG.MatrixOrder(A, rec(limit := 10^9, projective := true)).order = ProjectiveOrder(a)[1], a);
>   od;
> od;

# Every vector path gives the portable one's results
gap> for K in fields{[1, 2, 3, 10, 13]} do
>   A := LANG.Random(rs, K, 67, 67);
>   C := List([1 .. Length(LANG_VectorPaths())], function(path)
>     previous := LANG_SelectVectorPath(path);
>     B := [A * A, LANG_Echelon(A), LANG_CharacteristicPolynomial(A)];
>     LANG_SelectVectorPath(previous);
>     return B;
>   end);
>   check(ForAll(C, results -> results = C[1]), "paths", K);
> od;
