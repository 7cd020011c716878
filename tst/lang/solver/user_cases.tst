#@local check, level, gram, q, G, c, a, F, forms, clean, form, copy, convention, sides, f, x, K, source, singer
gap> check := LANG_TEST.Check;; F := LANG_TEST.PlainPower;;
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);

# Weyl representatives of Sp4 as g^-1 * F(g)
gap> gram := [[0, 0, 0, 1], [0, 0, 1, 0], [0, -1, 0, 0], [-1, 0, 0, 0]];;
gap> for q in [3, 5] do
>   for c in [[[0,1,0,0],[-1,0,0,0],[0,0,0,-1],[0,0,1,0]], [[1,0,0,0],[0,0,1,0],[0,-1,0,0],[0,0,0,1]]] do
>     a := LangSolve(ClassicalAlgebraicGroup("symplectic", gram, q), c, rec(convention := "a^-1*a^F"));
>     check(a^-1 * F(a, q) = c * Z(q)^0 and a * gram * TransposedMat(a) = gram * Z(q)^0, q, c);
>     check(DefaultFieldOfMatrix(a) = GF(q^4), "field", q, c);
>   od;
> od;

# A unipotent element; a field that GAP cannot build; a matrix stored over too large a field
gap> DefaultFieldOfMatrix(LangSolve([[1, 1], [0, 1]], 5));
GF(5^5)
gap> c := CompanionMat(ConwayPolynomial(11, 2))^3;; a := LangSolve(GL(2, 11), c);
<2x2 matrix over LargeFiniteField(GF(11), 40)>
gap> [Order(c), F(a, 11) * c = a, DegreeFFE(a)];
[ 40, true, 40 ]
gap> c := IdentityMat(2, GF(9));; ConvertToMatrixRep(c, 9);; LangDegree(c, 3);
1

# Matrices as people type them give the same result, and are not changed
gap> clean := [[1, 2], [3, 2]] * Z(5)^0;;
gap> forms := [[[1, 2], [3, 2]], [[6, -3], [1/2, 5^40 + 2]], List(clean, v -> List(v, x -> x)),
>   ImmutableMatrix(GF(5), clean), ImmutableMatrix(GF(25), clean), Immutable([[1, 2], [3, 2]]),
>   [CopyToVectorRep(clean[1], 5), [3, 2]], Matrix(IsPlistMatrixRep, GF(5), clean),
>   Matrix(GF(5), clean), [[Z(25)^0, Z(25)^6], [Z(5, 20)^0 * 3, 2]],
>   [[1, 2], [3, 2]] * One(ZmodnZ(5)), List([[1, 2], [3, 2]], v -> List(v, x -> ZmodnZObj(x, 5))),
>   clean * One(LargeFiniteField(5, 33))];;
gap> source := {} -> rec(randomSource := RandomSource(IsMersenneTwister, 7));;
gap> a := LangSolve(clean, 5, source());; F(a, 5) * clean = a;
true
gap> for form in forms do
>   copy := String(form);
>   check(LangSolve(form, 5, source()) = a and LangSolve(GL(2, 5), form, source()) = a, form);
>   check(String(form) = copy, "changed", form);
> od;
gap> c := [[Z(25), Z(5)], [Z(125), 0 * Z(5)]];; a := LangSolve(c, 5);; F(a, 5) * c = a;
true
gap> a := LangSolve([[Z(9)]], 3);; [Length(a), a[1][1]^3 * Z(9) = a[1][1], LangDegree(2, 7)];
[ 1, true, 3 ]

# Fields as people type them
gap> c := Random(GL(2, 25))^26;; a := LangSolve(c, 25, source());;
gap> f := X(GF(5))^2 + 2;;
gap> List([GF(25), GF(GF(5), 2), GF(5, f)], k -> LangSolve(c, k, source()) = a);
[ true, true, true ]
gap> K := AlgebraicExtension(GF(5), f);; x := RootOfDefiningPolynomial(K);;
gap> c := [[x, One(K)], [One(K), Zero(K)]];;
gap> for q in [5, 25, K] do
>   a := LangSolve(c, q);
>   check(F(a, Size(LANG.FieldOfSize("", q))) * c = a and RankMat(a) = 2, "own polynomial", q);
> od;
gap> for q in [65537, NextPrimeInt(2^64)] do
>   c := [[0, -1], [1, 1]] * One(ZmodnZ(q)); a := LangSolve(c, GF(q));
>   check(F(a, q) * c = a and RankMat(a) = 2, q);
> od;

# Entries in a large field, generating it or not
gap> K := LargeFiniteField(7, 33);; x := RandomInvertibleMat(2, K);;
gap> c := F(x, 7)^-1 * [[0, -1], [1, 0]] * x;; a := LangSolve(c, 7);
<2x2 matrix over LargeFiniteField(LargeFiniteField(GF(7), 33), 4)>
gap> [F(a, 7) * c = a, LangDegree(c, 7), DegreeFFE(a)];
[ true, 132, 132 ]
gap> x := PrimitiveElement(K)^((7^33 - 1) / (7^3 - 1));; a := LangSolve(x, 7);;
gap> [a^7 * x = a, LangDegree(x, 7) = DegreeFFE(a), DegreeFFE(x)];
[ true, true, 3 ]

# Groups as people type them
gap> x := Random(GL(4, 5));; c := Random(Sp(4, 5));; gram := InvariantBilinearForm(Sp(4, 5)).matrix;;
gap> for G in [Sp(4, 5), Sp(4, GF(5)), Group(GeneratorsOfGroup(Sp(4, 5)))] do
>   a := LangSolve(G, c);
>   check(F(a, 5) * c = a and a * gram * TransposedMat(a) = gram, G);
> od;
gap> a := LangSolve(Sp(4, 5)^x, c^x)^(x^-1);; F(a, 5) * c = a and a * gram * TransposedMat(a) = gram;
true
gap> c := PseudoRandom(Sp(4, 25));; IsLangSolution(Sp(4, 5), c, LangSolve(Sp(4, 5), c));
true
gap> c := DiagonalMat([Z(49), Z(7), Z(49)^5]);;
gap> a := LangSolve(Group(DiagonalMat([Z(7), Z(7)^2, Z(7)^0])), c);; IsDiagonalMat(a) and F(a, 7) * c = a;
true

# A triangular algebra over GF(2), where one element in 2^16 is a unit
gap> x := Random(GL(16, 2));;
gap> G := AlgebraWithOne(GF(2), List(Concatenation(List([1 .. 16], i -> [i, i]), List([1 .. 15], i -> [i, i + 1])),
>   p -> (List([1 .. 16], i -> List([1 .. 16], j -> Number([p], p -> p = [i, j]))) * Z(2))^x));;
gap> c := List([1 .. 16], i -> List([1 .. 16], j -> Z(4)^Random(0, 2) * Number([j], j -> j >= i)))^x;;
gap> a := LangSolve(G, c);; [F(a, 2) * c = a, RankMat(a), IsUpperTriangularMat(a^(x^-1))];
[ true, 16, true ]

# The four conventions, also for the twisted Frobenius map
gap> sides := [["a^-F*a", {a, b} -> b^-1 * a], ["a^-1*a^F", {a, b} -> a^-1 * b],
>              ["a^F*a^-1", {a, b} -> b * a^-1], ["a*a^-F", {a, b} -> a * b^-1]];;
gap> gram := InvariantSesquilinearForm(GU(2, 3)).matrix;;
gap> for convention in sides do
>   f := rec(convention := convention[1]);
>   c := Random(SL(2, 27)); a := LangSolve(SL(2, 3), c, f);
>   check(convention[2](a, F(a, 3)) = c and LangMap(SL(2, 3), a, f) = c and LangMap(a, 3, f) = c, f);
>   check(IsLangSolution(SL(2, 3), c, a, f) and LangDegree(SL(2, 3), c, f) = DegreeFFE(a), f);
>   c := Random(GL(2, 9)); a := LangSolve(GU(2, 3), c, f);
>   check(convention[2](a, gram * TransposedMat(F(a, 3))^-1 / gram) = c, "unitary", f);
>   check(IsLangSolution(GU(2, 3), c, a, f) and LangMap(GU(2, 3), a, f) = c, "unitary", f);
> od;

# The other options
gap> c := Random(GL(2, 25));; a := LangSolve(GL(2, 25), c, rec(q := 5));; F(a, 5) * c = a;
true
gap> c := Random(Sp(4, 3));; a := LangSolve(Sp(4, 3), c, rec(q := 9, method := "classical"));; F(a, 9) * c = a;
true
gap> IsLangSolution(Sp(4, 3), c, LangSolve(Sp(4, 3), c, rec(order := 2 * Order(c))));
true
gap> G := SO(-1, 4, 3);; c := Random(G);;
gap> Reset(GlobalMersenneTwister, 3);; a := LangSolve(G, c);;
gap> Reset(GlobalMersenneTwister, 3);; a = LangSolve(G, c);
true

# Outside the identity component there is no solution
gap> for G in [GO(5, 3), GO(1, 4, 5), GO(-1, 4, 4), SO(1, 6, 2)] do
>   gram := InvariantQuadraticForm(G).matrix;
>   repeat x := [Random(FieldOfMatrixGroup(G)^Length(gram))]; f := x[1] * gram * x[1]; until not IsZero(f);
>   x := One(G) - (gram + TransposedMat(gram)) * TransposedMat(x) * x / f;
>   c := Random(DerivedSubgroup(G));
>   check(LangSolve(G, c * x) = fail and IsLangSolution(G, c, LangSolve(G, c)), G);
> od;

# Solutions that are wrong in one way each
gap> c := Random(SL(2, 5));; a := LangSolve(SL(2, 5), c);;
gap> List([a, 2 * a, 0 * a, a * [[1, 1], [0, 1]] * PrimitiveElement(DefaultFieldOfMatrix(a)), [[1]], 3, IdentityMat(2, GF(7))],
>         a -> IsLangSolution(SL(2, 5), c, a));
[ true, false, false, false, false, false, false ]
gap> IsLangSolution(GL(2, 5), c, [a[1], a[1]]);
false

# GAP's own comparison accepts the check of a solution in characteristic 2
gap> for G in [SL(3, 2), Sp(4, 2), GL(2, 4)] do
>   for c in Concatenation(GeneratorsOfGroup(G), [One(G)]) do
>     a := LangSolve(G, c);
>     check(FrobeniusImage(G, a)^-1 * a = c and LangMap(G, a) = c and a / LangSolve(G, c) in G, G, c);
>   od;
> od;

# A finite group of Lie type stands for its algebraic group
gap> G := GroupOfRationalPoints(ReductiveGroup("G2", 3), 2);; c := WeylRepresentative(AmbientAlgebraicGroup(G), [1]);;
gap> a := LangSolve(G, c);; [FrobeniusImage(G, a) * c = a, LANG.ElementDegree(a), CartanTypeName(RootDatum(G))];
[ true, 8, "G2" ]

# Singer cycles
gap> singer := {d, p} -> CompanionMat(ConwayPolynomial(p, d))^Random(GL(d, p));;
gap> c := singer(4, 7);; a := LangSolve(GL(4, 7), c);
<4x4 matrix over LargeFiniteField(GF(7), 2400)>
gap> F(a, 7) * c = a and RankMat(a) = 4;
true
gap> c := singer(6, 5);; a := LangSolve(GL(6, 5), c);
<6x6 matrix over LargeFiniteField(GF(5), 15624)>
gap> F(a, 5) * c = a and RankMat(a) = 6;
true

# The option q for a unitary group: odd powers of its Frobenius map are unitary, even ones standard
gap> G := ClassicalAlgebraicGroup("unitary", IdentityMat(2), 2);; c := [[1, 1], [0, 1]] * Z(4);;
gap> a := LangSolve(G, c, rec(q := 4));; F(a, 4)^-1 * a = c;
true
gap> a := LangSolve(G, c, rec(q := 8));; TransposedMat(F(a, 8)) * a = c;
true
gap> x := "";; PrintTo(OutputTextString(x, true), G);; EvalString(x) = G;
true

# The option q for the units of an algebra
gap> G := AlgebraWithOne(GF(3), [[[0, 1], [0, 0]] * Z(3)]);; c := [[2, 1], [0, 2]] * Z(3)^0;;
gap> a := LangSolve(G, c, rec(q := 9));; [F(a, 9)^-1 * a = c, a[1][1] = a[2][2], IsZero(a[2][1])];
[ true, true, true ]

# A candidate over a smaller field than c is no solution
gap> IsLangSolution([[Z(25)]], 5, [[Z(5)]]);
false

# A unitary group over a large field that was not built over its subfield of index 2
gap> G := LANG_TEST.FieldSamples()[3];; K := LargeFiniteField(2, 4);; x := PrimitiveRoot(K);;
gap> c := DiagonalMat([x, x^3, x^-4]);; a := LangSolve(G, c);;
gap> form := [[0, 0, 1], [0, 1, 0], [1, 0, 0]] * One(K);;
gap> [form * TransposedMat(F(a, 4)) * form * a = c, IsOne(DeterminantMat(a))];
[ true, true ]
gap> SortedList(List(MaximalTori(G), Size));
[ 13, 15, 25 ]

# The paper's eigenspace in an adjoint group, where the norm of c acts as a scalar other than 1
gap> G := ReductiveGroup("A1", 5, "adjoint");; c := WeylRepresentative(G, [1]);;
gap> a := LangSolve(G, c, rec(eigenspace := "deterministic"));; FrobeniusImage(G, a)^-1 * a = c;
true
gap> SetInfoLevel(InfoWarning, level);
