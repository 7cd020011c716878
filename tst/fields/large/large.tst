#@local check, case, K, k, f, x, y, z, a, b, c, B, L, p, n, t, G
gap> check := LANG_TEST.Check;;

# The modulus is irreducible by GAP's own test, for every kind of part
gap> for p in [2, 3, 5, 257] do
>   for n in [1 .. 18] do
>     f := DefiningPolynomial(LargeFiniteField(p, n));
>     check(Degree(f) = n and Length(Factors(PolynomialRing(GF(p)), f)) = 1, p, n);
>   od;
> od;

# Field axioms, the subfield, and arithmetic against GAP's polynomials
gap> for case in [[2, 96], [4, 40], [5, 124], [9, 27], [11, 40], [65537, 6], [2^61 - 1, 8], [2^127 - 1, 6]] do
>   k := GF(case[1]); K := LargeFiniteField(k, case[2]); B := CanonicalBasis(K);
>   x := Random(K); y := Random(K); z := PrimitiveElement(K); t := Random(k);
>   f := v -> UnivariatePolynomial(PrimeField(K), Coefficients(B, v));
>   check(f(x * y) = f(x) * f(y) mod DefiningPolynomial(K) and f(x - y) = f(x) - f(y), "ring", K);
>   check(IsOne(x / x) and x^-2 * x^3 = x and IsOne(x^(Size(K) - 1)), "powers", K);
>   check(IsZero(Value(DefiningPolynomial(K), z)) and DegreeFFE(z) = DegreeOverPrimeField(K), K);
>   check(LinearCombination(B, Coefficients(B, x)) = x and Size(K) = case[1]^case[2], "basis", K);
>   check((t + x) - x = t and t = t * One(K) and (t * x) * t = t^2 * x and t in K, "subfield", K);
>   check((t + One(K))^2 = (t + 1)^2 and 2 * x = x + x and 1 - x = -(x - 1), "integers", K);
>   check(IsIdenticalObj(EvalString(String(K)), K) and EvalString(String(x)) = x, "printing", K);
> od;

# Matrices
gap> K := LargeFiniteField(GF(25), 31);;
gap> a := RandomInvertibleMat(5, K);; b := RandomMat(5, 3, K);; c := Random(GL(5, 25));;
gap> a * b = LANG_TEST.PlainProduct(a, b) and a * c = LANG_TEST.PlainProduct(a, c);
true
gap> c * b = LANG_TEST.PlainProduct(c, b) and c * a / a = c and c = a^-1 * (a * c);
true
gap> (a + c) - c = a and (c - a) + a = c and c[1] * a = (c * a)[1] and a[1] * c = (a * c)[1];
true
gap> Determinant(a) = DeterminantMatDivFree(a) and RankMat(b) = 3 and IsOne(a^-1 * a);
true
gap> [Inverse(b * TransposedMat(b)), DefaultFieldOfMatrix(a), Order(c^a) = Order(c)];
[ fail, LargeFiniteField(GF(5^2), 31), true ]
gap> a;
<5x5 matrix over LargeFiniteField(GF(5^2), 31)>
gap> Size(Group(List(GeneratorsOfGroup(SL(2, 5)), g -> g^a{[1, 2]}{[1, 2]})));
120

# Towers
gap> L := LargeFiniteField(K, 2);; x := Random(K);; y := Random(K);;
gap> (x + One(L)) * (y + Z(25) * One(L)) = (x + 1) * (y + Z(25));
true
gap> [x in L, PrimitiveElement(L) in K, Z(125) in L, IsSubset(L, GF(25)), L];
[ true, false, false, true, LargeFiniteField(LargeFiniteField(GF(5^2), 31), 2) ]
gap> for case in [[2, 12, 4], [3, 20, 6], [5, 124, 10], [257, 6, 3], [7, 1, 5], [2, 600, 2]] do
>   k := LargeFiniteField(case[1], case[2]); t := One(LargeFiniteField(k, case[3]));
>   a := Random(k); b := Random(k);
>   check((a * t) * (b * t) = (a * b) * t and a * t + b = (a + b) * t and (a * t)^-1 = a^-1, case);
> od;

# Fields that cannot be combined
gap> x = Z(5^3);
Error, LargeFiniteField: LargeFiniteField(GF(5^2), 31) and GF(5^3) cannot be combined: neither was built over the other
gap> x + PrimitiveElement(LargeFiniteField(5, 62));
Error, LargeFiniteField: LargeFiniteField(GF(5^2), 31) and LargeFiniteField(GF(5), 62) cannot be combined: neither was built over the other
gap> Z(7) * x;
Error, LargeFiniteField: GF(7) and LargeFiniteField(GF(5^2), 31) cannot be combined: their characteristics differ
gap> Z(5, 31) in K;
Error, in: GF(5^31) and LargeFiniteField(GF(5^2), 31) cannot be combined: neither was built over the other

# Solutions in the library's functions
gap> K := LargeFiniteField(11, 40);; z := PrimitiveElement(K);;
gap> a := RandomInvertibleMat(2, K);; G := SL(2, 11);; c := G.2;;
gap> [c * a / a in G, 2 * c * a / a in G, a in G, 3 * One(K) in GF(11), z in GF(11), Int(3 * One(K))];
[ true, false, false, true, false, 3 ]
gap> [OverSmallestField(c * a / a) in AsSet(G), IsFFE(OverSmallestField(z - z)), OverSmallestField([z, 1])];
[ true, true, [ z, z0 ] ]
gap> [Comm(a, c) = a^-1 * a^c, c[1]^a = (c * a)[1], a[1]^c = (a * c)[1], G.1^a in G^a and not 2 * G.1^a in G^a];
[ true, true, true, true ]
gap> f := DefiningPolynomial(K);; t := CoefficientsOfUnivariatePolynomial(f);;
gap> [MinimalPolynomial(GF(11), z) = f, Norm(z) = t[1], Trace(K, z) = -t[40]];
[ true, true, true ]
gap> Display([[z, 0 * z], [z^0, (1 + z)^5]]);
over LargeFiniteField(GF(11), 40), with z its primitive element:
[ z, 0z ]
[ z0, 1+5z+10z2+10z3+... ]

# Bad input
gap> OverSmallestField([1, 2]);
Error, OverSmallestField: <x> must be made of finite field elements
gap> LargeFiniteField(6, 2);
Error, LargeFiniteField: <q> must be a prime power, and 6 is not
gap> LargeFiniteField(Rationals, 2);
Error, LargeFiniteField: the field must be a finite field
gap> LargeFiniteField(5, 0);
Error, LargeFiniteField: <n> must be a positive integer
gap> z / Zero(K);
Error, LargeFiniteField: division by zero

# A field lists its elements, and each prints as the code that makes it
gap> K := LargeFiniteField(3, 2);; z := RootOfDefiningPolynomial(K);;
gap> Elements(K) = Set(Tuples(GF(3), 2), c -> c[1] + c[2] * z);
true
gap> Print(z + 1, "\n");
LargeFiniteFieldElement(LargeFiniteField(GF(3), 2), [1,1])
gap> [InverseOp(Zero(K)), EvalString(String(z + 1)) = z + 1];
[ fail, true ]
gap> 2 * One(LargeFiniteField(5, 3));
2z0
gap> K := LargeFiniteField(5, 40);; z := RootOfDefiningPolynomial(K);;
gap> [3 * z, Sum([0 .. 39], i -> z^i)];
[ 3z, <element of LargeFiniteField(GF(5), 40)> ]
gap> Zero(K)^-1;
Error, LargeFiniteField: division by zero
gap> IntFFE(z);
Error, IntFFE: the element must lie in the prime field

# An element of the prime field, stored in an unrelated field
gap> y := 2 * One(LargeFiniteField(5, 7));;
gap> [z * y = z + z, y + z = z + 2];
[ true, true ]

# An order that would need the factors of a number of over 10000 bits
gap> Order(RootOfDefiningPolynomial(LargeFiniteField(65537, 1024)) + 1);
Error, Order: the order exceeds 1000000, and finding it needs a factorisation that is out of reach

# Orders that are found by removing primes from the order of the multiplicative group
gap> z := PrimitiveRoot(LargeFiniteField(2, 60));;
gap> Order(z^75) = (2^60 - 1) / 75;
true

# A subfield that the field was not built over shares its subfields and extensions
gap> K := LANG_PackedField(LargeFiniteField(2, 12));; k := LANG.Subfield(K, 6);;
gap> IsIdenticalObj(LANG.Subfield(k, 3), LANG.Subfield(K, 3));
true
gap> List([2, 3], n -> [LANG.Degree(LANG.Extension(k, n)), LANG.IsSubfield(K, LANG.Extension(k, n))]);
[ [ 12, true ], [ 36, true ] ]
gap> String(LANG_Identity(K, 2));
"<packed 2x2 matrix over LargeFiniteField(GF(2), 12)>"
