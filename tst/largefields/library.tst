#@local check, refusal, c, a, x, H, G, K, L, M, z, m, elements, y, primes
gap> ReadPackage("LangSteinberg", "tst/package/robust.g");;
gap> check := LANG_TEST.Check;;
gap> refusal := {func, arguments...} -> LANG_TEST.Outcome(func, arguments).error;;

# Groups that are conjugated by a solution
gap> c := CompanionMat(ConwayPolynomial(11, 2))^3;; a := LangSolve(c, 11);; x := a * c / a;;
gap> H := SL(2, 11)^a;;
gap> [x^2 in Group(x), One(H) * One(H) in H, Size(Centre(H)), Length(ConjugacyClasses(H))];
[ true, true, 2, 15 ]
gap> G := Sp(4, 3);; a := LangSolve(G, G.1 * G.2^3);; H := Group(OnTuples(GeneratorsOfGroup(G), a));;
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
gap> [IsMatrix(m), DefaultFieldOfMatrix(m), m[1][1] = Z(5)];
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
