#@local c, K, s
gap> LangSolve([[1, 2], [2, 4]], 5);
Error, LangSolve: <c> is not in <algebraic group GL(2) over GF(5)>: it is singular
gap> LangSolve(0 * Z(5), 5);
Error, LangSolve: <c> is not in <algebraic group GL(1) over GF(5)>: it is singular
gap> LangSolve(GL(3, 5), IdentityMat(2));
Error, LangSolve: <c> has size 2, but the group's matrices have size 3
gap> LangSolve([[1, 2, 3], [4, 5, 6]], 7);
Error, LangSolve: <c> must be square, but it is 2 x 3
gap> LangSolve([[1, 2], [3]], 7);
Error, LangSolve: <c> must be a matrix, but its rows have holes or differ in length
gap> LangSolve(GL(2, 5), IdentityMat(2, GF(7)));
Error, LangSolve: <c> has an entry of characteristic 7, but the characteristic must be 5
gap> LangSolve([[1/5]], 5);
Error, LangSolve: <c> has the entry 1/5, which has no value modulo 5
gap> LangSolve([[E(3)]], 5);
Error, LangSolve: the entries of <c> must be finite field elements or integers
gap> LangSolve(Sp(4, 5), DiagonalMat([2, 1, 1, 1]));
Error, LangSolve: <c> is not in <algebraic group Sp(4) over GF(5)>: it does not preserve the symplectic form
gap> LangSolve(SL(2, 5), DiagonalMat([2, 1]));
Error, LangSolve: <c> is not in <algebraic group SL(2) over GF(5)>: its determinant is not 1
gap> LangSolve(SO(3, 5), -IdentityMat(3));
Error, LangSolve: <c> is not in <algebraic group SO(3) over GF(5)>: its determinant is not 1
gap> LangSolve(Omega(1, 2, 4), [[0, 1], [1, 0]]);
Error, LangSolve: <c> is not in <algebraic group SO(+1,2) over GF(2^2)>: its Dickson invariant is not 0
gap> LangSolve(IdentityMat(2), 6);
Error, LangSolve: <q> must be a prime power, and 6 is not
gap> LangSolve(SymmetricGroup(3), ());
Error, LangSolve: <G> is a permutation group, which stands for no algebraic group; use a matrix group such as SL, or ReductiveGroup
gap> LangSolve(GL(2, Integers), IdentityMat(2));
Error, LangSolve: <G> must be a matrix group or matrix algebra over a finite field, or an algebraic group
gap> LangSolve(Algebra(GF(5), [[[0, 1], [0, 0]] * Z(5)]), IdentityMat(2));
Error, LangSolve: the algebra <G> must contain the identity matrix

# Options
gap> LangSolve(2, 5, rec(maxdegree := 3));
Error, LangSolve: unknown option 'maxdegree'; the options are convention, eigenspace, maxDegree, maxMemory, method, order, q, randomSource
gap> LangSolve(2, 5, rec(convention := "F"));
Error, LangSolve: the option convention must be one of "a*a^-F", "a^-1*a^F", "a^-F*a", "a^F*a^-1"
gap> LangSolve(2, 5, rec(order := 6));
Error, LangSolve: the option order must be a multiple of s, and 6 is not
gap> LangSolve(2, 5, rec(q := 7));
Error, LangSolve: the option q must be a power of the characteristic 5
gap> LangSolve(2, 5, rec(method := "adjoint"));
Error, LangSolve: the method "adjoint" does not apply to classical matrix groups or unit groups; use ReductiveGroup
gap> LangSolve(ClassicalAlgebraicGroup("orthogonal", DiagonalMat([Z(25), Z(5)]), 25), IdentityMat(2), rec(q := 5));
Error, LangSolve: the option q does not apply: the group's form is not defined over GF(5)

# Limits
gap> c := CompanionMat(ConwayPolynomial(5, 7));;
gap> LangSolve(CompanionMat(ConwayPolynomial(5, 8)), 5);
Error, LangSolve: the solution has degree 390624 over GF(5), past the limit of 100000; the option maxDegree raises the limit, and LangReductionToTorus needs no such field
gap> LangSolve(c^4, 5, rec(maxMemory := 2^20));
Error, LangSolve: the solution has degree 19531 over GF(5) and needs about 15 MiB, past the limit of 1 MiB; the option maxMemory raises the limit, and LangReductionToTorus needs no such field
gap> LangSolve(c^4, 5, rec(eigenspace := "deterministic"));
Error, LangSolve: the solution has degree 19531 over GF(5) and needs about 106969 MiB, past the limit of 4096 MiB; the option maxMemory raises the limit, and LangReductionToTorus needs no such field
gap> LangSolve(CompanionMat(ConwayPolynomial(5, 20)), 5, rec(maxDegree := infinity));
Error, LangSolve: the solution has degree 95367431640624 over GF(5), past the largest field that can be built, and LangReductionToTorus needs no such field
gap> LangSolve(GL(60, 101), RandomInvertibleMat(60, GF(101)));
Error, LangSolve: the solution has degree at least 10^72 over GF(101), past the limit of 100000; the option maxDegree raises the limit, and LangReductionToTorus needs no such field
gap> c := [[0, 1], [1, 1]] * Z(5);;
gap> LangSolve(c, 5, rec(randomSource := 1));
Error, LangSolve: the option randomSource must be a random source
gap> LangSolve(c, 5, rec(maxDegree := 0));
Error, LangSolve: the option maxDegree must be a positive integer or infinity
gap> LangSolve(c, 5, rec(order := -1));
Error, LangSolve: the option order must be a positive integer
gap> FrobeniusImage(ClassicalAlgebraicGroup("unitary", IdentityMat(2), 3), NullMat(2, 2, GF(3)));
Error, FrobeniusImage: <x> is singular, and the unitary Frobenius map inverts
gap> LangSolve(ReductiveGroup("A1", 5), One(ReductiveGroup("A1", 5)), rec(q := 7));
Error, LangSolve: the option q must be a power of the characteristic 5
gap> LangSolve(Algebra(GF(25), [[[1, 0], [0, 1]] * Z(5), [[0, 1], [Z(25), 0]] * Z(5)]), c^0, rec(q := 5));
Error, LangSolve: the option q does not apply: the algebra is not defined over GF(5)
gap> c := [[RootOfDefiningPolynomial(LargeFiniteField(65537, 1024)) + 1]];; K := DefaultFieldOfMatrix(c);;
gap> LangDegree(c, K);
Error, LangDegree: the degree is at least 1000001, and finding it needs a factorisation that is out of reach

# A known multiple of s settles such a degree
gap> K := LargeFiniteField(65537, LANG_TEST.ByTier(32, 1024));;
gap> s := 2^16 * DegreeOverPrimeField(K);;
gap> c := First(RootOfDefiningPolynomial(K) + [1 .. 20],
>               x -> IsOddInt(LogFFE(Norm(K, x), Z(65537))));;
gap> c := [[c^((Size(K) - 1) / s)]];;
gap> [IsOne(c^(s / 2)), IsOne(c^s), LangDegree(c, K, rec(order := 3 * 2^30)) = s];
[ false, true, true ]
