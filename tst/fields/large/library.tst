#@local check, refusal, c, a, x, H, G, K, L, M, z, m, elements, y, primes
gap> ReadPackage("LangSteinberg", "tst/package/robust.g");;
gap> check := LANG_TEST.Check;;
gap> refusal := {func, arguments...} -> LANG_TEST.Outcome(func, arguments).error;;

# Groups that are conjugated by a solution
gap> c := CompanionMat(ConwayPolynomial(11, 2))^3;; a := LangSolve(c, 11);; x := a * c / a;;
gap> H := SL(2, 11)^a;;
gap> [x^2 in Group(x), One(H) * One(H) in H, Size(Centre(H)), Length(ConjugacyClasses(H))];
[ true, true, 2, 15 ]
gap> G := Sp(4, 3);; a := LangSolve(CompanionMat(ConwayPolynomial(3, 4)), 3);;
gap> H := Group(OnTuples(GeneratorsOfGroup(G), a));;
gap> [Size(H), Random(G)^a in H, a in H, Size(Image(IsomorphismPermGroup(SylowSubgroup(H, 3))))];
[ 51840, true, false, 81 ]

# The order is total, and does not depend on where in a tower an element is stored
gap> Length(Set(Concatenation(Elements(GF(5)), Elements(GF(5)) * One(LargeFiniteField(5, 124)))));
5
gap> K := LargeFiniteField(GF(4), 3);; L := LargeFiniteField(K, 2);; M := LargeFiniteField(L, 3);;
gap> elements := Concatenation(Elements(GF(4)), List([K, K, K, L, L, M], Random));;
gap> elements := Concatenation(elements, One(K) * elements, One(L) * elements, One(M) * elements);;
gap> Sort(elements);
gap> ForAll([1 .. 40], i -> ForAll([1 .. i], j -> not elements[i] < elements[j]
>                                  and (elements[j] < elements[i]) <> (elements[j] = elements[i])));
true
gap> [Set(Elements(GF(4)) * One(M)) = Elements(GF(4)), Z(7) = One(M), Set([Z(7), One(M)])];
[ true, false, [ z0, Z(7) ] ]

# Subfields and spaces
gap> K := LargeFiniteField(GF(25), 62);; z := PrimitiveElement(K);;
gap> [Intersection(K, GF(25)), [Z(25), Z(25)] in K^2, Intersection(K, GF(7)), Field(z) = K];
[ GF(5^2), true, [  ], true ]
gap> [Intersection(K^2, GF(25)^2) = GF(25)^2, Dimension(VectorSpace(GF(25), [[z, z], [z^2, z]]))];
[ true, 2 ]
gap> y := Norm(K, Subfields(K)[4], z);; Field(y);
<subfield of degree 31 of LargeFiniteField(GF(5^2), 62)>
gap> EvalString(String(Field(y))) = Field(y);
true
gap> refusal(Intersection, K, GF(5^4));
"in: GF(5^4) and LargeFiniteField(GF(5^2), 62) cannot be combined: neither was built over the other"

# Matrix objects over a field that GAP would compress
gap> K := LargeFiniteField(5, 3);;
gap> [Unpack(ZeroMatrix(K, 2, 2)) = NullMat(2, 2, K), IsOne(IdentityMatrix(K, 2))];
[ true, true ]
gap> refusal(ZeroMatrix, Is8BitMatrixRep, K, 2, 2);
"ZeroMatrix: a compressed representation holds only GAP's own field elements"
gap> m := DirectSumMat(ImmutableMatrix(5, [[Z(5)]]), [[PrimitiveElement(K)]]);;
gap> [IsLargeFiniteFieldElement(m[1, 1]), BaseDomain(m), m[1, 1] = Z(5)];
[ true, LargeFiniteField(GF(5), 3), true ]

# What needs no primitive root works where there is none to be had
gap> K := LargeFiniteField(2, 255);; Eigenvalues(K, [[1, 1], [0, 1]] * One(K));
[ z0 ]
gap> K := LargeFiniteField(5, 124);; z := PrimitiveElement(K);; G := GL(2, K);;
gap> [Order(FrobeniusAutomorphism(K)), Size(GaloisGroup(K)), z in Units(K), LogFFE(z^777, z)];
[ 124, 124, true, 777 ]
gap> [Random(G) in G, IsLangSolution(G, [[0, 1], [1, 0]], LangSolve(G, [[0, 1], [1, 0]]))];
[ true, true ]
gap> for x in [z, z^2, 2 * z, Random(K)] do
>   check(Sqrt(x)^2 = x and RootFFE(K, x^48, 48)^48 = x^48, "roots", x);
> od;

# What is out of reach says so, and primes that the user knows bring it within reach
gap> refusal(PrimitiveRoot, K);
"PrimitiveRoot: the order of the multiplicative group has a composite factor of 42 digits, whose \
factorisation is out of reach; add its primes to Primes2"
gap> StartsWith(refusal(Order, z + 1), "Order: the least known multiple of the order has");
true
gap> primes := Difference([8124604717965111529], Primes2);; UniteSet(Primes2, primes);
gap> y := PrimitiveRoot(K);; Order(y) = Size(K) - 1;
true
gap> SubtractSet(Primes2, primes);
gap> StartsWith(refusal(LogFFE, z, y), "LogFFE: ");
true
gap> StartsWith(refusal(Elements, K), "AsSSortedList: a field of more than");
true
gap> StartsWith(refusal(Size, Group([[1, 1], [0, 1]] * One(K), [[1, 0], [z, 1]] * One(K))),
>               "NiceMonomorphism: this group over a large field has no orbits that are short");
true

# The generators of the classical groups generate them
gap> K := LargeFiniteField(3, 2);;
gap> List([GL(2, K), SL(2, K), SL(3, K), GL(1, K), Sp(2, K), Omega(3, K), GO(-1, 2, K)],
>         G -> Size(Group(GeneratorsOfGroup(G))) = Size(G));
[ true, true, true, true, true, true, true ]
gap> Dimension(LieCentre(SimpleLieAlgebra("A", 1, LargeFiniteField(2, 17))));
1

# Groups of scalars
gap> K := LargeFiniteField(5, 4);; G := Units(K);; z := PrimitiveRoot(K);; H := Group(z^48);;
gap> [List(GeneratorsOfGroup(G), Order), List(MinimalGeneratingSet(H), Order)];
[ [ 624 ], [ 13 ] ]
gap> [IsFinite(Group(z, z^2)), IsCyclic(Group(z^2, z^3)), G = Group(z^2, z^3), G = H, Random(H) in H];
[ true, true, true, false, true ]
gap> elements := Enumerator(H);;
gap> [Set(List(elements)) = Set([1 .. 13], i -> z^(48 * i)), Position(elements, elements[7]),
>     Position(elements, z)];
[ true, 7, fail ]
gap> [RootFFE(z^2, 2)^2 = z^2, RootFFE(z, 2), SquareRoots(K, z)];
[ true, fail, [  ] ]
gap> Order(Zero(K));
Error, Order: zero and singular matrices have no order
gap> LogFFE(Zero(K), z);
Error, LogFFE: the element and the base must not be zero
gap> RootFFE(25, z, 2);
Error, RootFFE: the field must hold the element, and lie in LargeFiniteField(GF(5), 4)
gap> Elements(Units(LargeFiniteField(2, 30)));
Error, AsSSortedList: a group of more than 16777216 field elements is not listed; use Enumerator, Iterator or Random

# Subfields
gap> L := Subfield(K, [z^26]);; M := AsField(L, K);;
gap> [Size(L), PrimeField(L), Size(Ring(GeneratorsOfRing(L))), L < K, AsField(K, L)];
[ 25, GF(5), 25, true, fail ]
gap> [Size(Field(GeneratorsOfRingWithOne(L))), Dimension(VectorSpace(GF(5), GeneratorsOfLeftModule(L)))];
[ 25, 2 ]
gap> M;
AsField( <subfield of degree 2 of LargeFiniteField(GF(5), 4)>, LargeFiniteField(GF(5), 4) )
gap> Print(L, "\n");
Field( GF(5), [ LargeFiniteFieldElement(LargeFiniteField(GF(5), 4), [0,4,0,1]) ] )
gap> Coefficients(BasisNC(M, [One(K), z]), z^26 * z + 2) = [2 * One(K), z^26];
true
gap> Coefficients(CanonicalBasis(L), z);
fail
gap> Norm(L, GF(5), z);
Error, Norm: the first field must contain the element, and the field that it is taken over
gap> Field(GF(25), [z]);
Error, Field: LargeFiniteField(GF(5), 4) was not built over GF(5^2)
gap> LargeFiniteField(L, 2);
Error, LargeFiniteField: LargeFiniteField(GF(5), 4) was not built over the given subfield
gap> Intersection(GF(2^4), LargeFiniteField(4, 3));
GF(2^2)
gap> List(Subfields(LargeFiniteField(2, 12)), Size);
[ 2, 4, 8, 16, 64, 4096 ]
gap> L := Subfields(LargeFiniteField(2, 12));; Size(Intersection(L[4], L[5]));
4

# Intersections and equality of collections, where one lies over GAP's own field
gap> m := [[1, 1], [0, 1]] * Z(5)^0;; x := [[z^156, 0 * z], [0 * z, z^0]];;
gap> G := Group(m, -m^0);; H := Group(x, m * One(K));;
gap> [Size(G), Size(H), Intersection(G, H) = Group(m), Intersection(Group(m), H) = Group(m)];
[ 10, 20, true, true ]
gap> [Intersection(H, [m, -m]) = [m], Elements(Group(m)) = Group(m * One(K)), H = Elements(G)];
[ true, true, false ]
gap> [IsSubset(H, RightCoset(Group(m), m)), IsSubset(H, RightCoset(Group(m), -m))];
[ true, false ]
gap> L := Intersection(GF(5)^3, VectorSpace(K, [[1, 2, 0] * z, [0 * z, z^0, z]]));;
gap> [Size(L), [1, 2, 0] * Z(5)^0 in L];
[ 5, true ]
gap> [ImmutableVector(GF(5), m[1]) = [z^0, Z(5)^0], ImmutableVector(GF(5), m[1]) = [z, Z(5)^0]];
[ true, false ]

# Polynomials in several variables, and companion matrices, over a subfield
gap> y := X(GF(5), 1) * X(GF(5), 2) + 2;;
gap> Value(y * z, [X(K, 1), X(K, 2)], [z, z^2]) = z^4 + 2 * z;
true
gap> CharacteristicPolynomial(K, K, Unpack(CompanionMatrix(X(GF(5))^2 + 2, K))) = X(K)^2 + 2;
true

# Singular matrices, and entries that lie in no common field
gap> Order(0 * x);
Error, Order: zero and singular matrices have no order
gap> ProjectiveOrder(0 * x);
Error, ProjectiveOrder: zero and singular matrices have no order
gap> KroneckerProduct(x, [[Z(125)]]);
Error, KroneckerProduct: the arguments must lie in one field, but one is not in LargeFiniteField(GF(5), 4)
gap> CopySubMatrix([[Z(125)]], ZeroMatrix(K, 1, 1), [1], [1], [1], [1]);
Error, CopySubMatrix: the blocks must lie in one field, but one is not in LargeFiniteField(GF(5), 4)
gap> Matrix(K, [[Z(125)]]);
Error, Matrix: the entries must lie in LargeFiniteField(GF(5), 4)
gap> Factors(PolynomialRing(K, 1), X(GF(125)) - Z(125));
Error, Factors: the coefficients of the polynomial must lie in LargeFiniteField(GF(5), 4)
gap> Intersection(H, Group(Z(125) * m));
Error, Intersection: one collection must lie over a subfield of the other's field
gap> Sp(2, LargeFiniteField(5, 124));
Error, Sp: GAP has no field of the size of LargeFiniteField(GF(5), 124) to take generators from; use ClassicalAlgebraicGroup or ReductiveGroup

# Spaces of Lie matrices over a subfield
gap> L := VectorSpace(GF(5), [LieObject(x), LieObject(z * x)]);;
gap> [Dimension(L), LieObject((z + 2) * x) in L, LieObject(z^2 * x) in L, Sum(Basis(L)) in L];
[ 2, true, false, true ]
gap> [Size(SL(1, K)), Size(Group(GeneratorsOfGroup(SL(1, K)), [[One(K)]])), IsFinite(Group(x, m * z))];
[ 1, 1, true ]

# Ragged lists are left to GAP, and a vector of another field lies in no space
gap> [[z], [z, z]] * x = [z * x[1], z * (x[1] + x[2])];
true
gap> [Coefficients(Basis(K^2), [Z(125), Z(125)]), [z] in VectorSpace(GF(5), x)];
[ fail, false ]
gap> L := LieAlgebra(GF(5), [z * (m - m^0), TransposedMat(m - m^0) / z]);;
gap> [Dimension(L), Dimension(LieCentre(L))];
[ 3, 0 ]

# The defining polynomial of a field over a subfield
gap> M := AsField(Subfield(K, [z^26]), K);; y := DefiningPolynomial(M);;
gap> [Degree(y), IsZero(Value(y, PrimitiveElement(M)))];
[ 2, true ]
