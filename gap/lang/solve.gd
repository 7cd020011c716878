# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Solving Lang's equation
#! @Section The solver

#! @Arguments G, c[, options]
#! @Returns a solution, or <K>fail</K>
#! @Description
#! An element <M>a</M> of the algebraic group of <A>G</A> with <M>c = a^{-F} a</M>. It is checked
#! exactly before it is returned. <A>G</A> is a matrix group, a projective group or a matrix algebra
#! (see <Ref Oper="AmbientAlgebraicGroup"/>), or an algebraic group of this package. <A>c</A> may
#! have coordinates in any finite extension of <M>k</M>, so it need not lie in the finite group
#! <A>G</A>. The result is <K>fail</K> if there is no solution, as <A>c</A> lies outside the
#! identity component of a group such as <M>GO</M>.
#!
#! The form <C>LangSolve(c, q[, options])</C> solves in <M>GL</M> for an invertible matrix, and in
#! the multiplicative group for a nonzero field element. Here <C>q</C> is a prime power or a finite
#! field.
#!
#! A matrix may be plain, compressed or a matrix object, and integers in it are read modulo
#! <M>p</M>. The solution is a list of rows, but for a group of matrix objects every result is a
#! matrix object of the same kind. It is an error, with the cause, if <A>c</A> is not in
#! the algebraic group, or if the solve would pass a limit; see <Ref Sect="Section_options"/>.
#! @BeginExampleSession
#! gap> c := [[1, 1], [0, 1]] * Z(5)^0;;
#! gap> a := LangSolve(c, 5);;
#! gap> FrobeniusImage(a, 5)^-1 * a = c;
#! true
#! gap> DefaultFieldOfMatrix(a);
#! GF(5^5)
#! gap> LangSolve(GL(2, 11), CompanionMat(ConwayPolynomial(11, 2))^3);
#! <2x2 matrix over LargeFiniteField(GF(11), 40)>
#! gap> LangSolve(GO(3, 5), -One(GO(3, 5)));
#! fail
#! @EndExampleSession
DeclareGlobalFunction("LangSolve");

#! @Arguments G, c[, options]
#! @Returns a positive integer
#! @Description
#! The degree <M>rs</M>, without solving. <C>LangDegree(c, q[, options])</C> works too. The limits
#! of a solve do not apply. An order up to <M>10^6</M> is found without factoring. A larger one
#! needs the factors of some numbers <M>q^d - 1</M>; if they are out of reach, an error gives a
#! lower bound.
#! @BeginExampleSession
#! gap> LangDegree(Z(25), 5);
#! 8
#! gap> LangDegree(CompanionMat(ConwayPolynomial(5, 20)), 5) = 5^20 - 1;
#! true
#! @EndExampleSession
DeclareGlobalFunction("LangDegree");

#! @Arguments G, a[, options]
#! @Returns an element of the same kind as <A>a</A>
#! @Description
#! The element <M>a^{-F} a</M>, or what the option <C>convention</C> asks for. <C>LangMap(a, q[,
#! options])</C> works too. It is an error if <A>a</A> is not in the algebraic group.
#! @BeginExampleSession
#! gap> LangMap(Z(25), 5) = Z(25)^-4;
#! true
#! @EndExampleSession
DeclareGlobalFunction("LangMap");

#! @Arguments G, c, a[, options]
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether <A>a</A> lies in the algebraic group of <A>G</A> and solves the equation for <A>c</A>.
#! <C>IsLangSolution(c, q, a[, options])</C> works too. The errors for <A>c</A> are those of
#! <Ref Func="LangSolve"/>.
#! @BeginExampleSession
#! gap> G := Sp(4, 5);; c := GeneratorsOfGroup(G)[1];;
#! gap> a := LangSolve(G, c);;
#! gap> [IsLangSolution(G, c, a), IsLangSolution(G, c, 2 * a)];
#! [ true, false ]
#! @EndExampleSession
DeclareGlobalFunction("IsLangSolution");

#! @Arguments c, q[, options]
#! @Returns a list of vectors
#! @Description
#! A basis over <M>GF(q)</M> of the vectors <M>v</M> with <M>v^F c = v</M>, for an invertible matrix
#! <A>c</A>. These are the rows of a solution in <M>GL</M>. The options and errors are those of
#! <Ref Func="LangSolve"/>, but for <C>q</C>, <C>convention</C> and <C>method</C>.
#! @BeginExampleSession
#! gap> c := [[0, 1], [1, 1]] * Z(2);;
#! gap> basis := FrobeniusEigenspace(c, 2,
#! >                                 rec(eigenspace := "deterministic"));;
#! gap> List(basis, v -> FrobeniusImage(v, 2) * c = v);
#! [ true, true ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("FrobeniusEigenspace", [IsMatrix, IsPosInt, IsRecord]);

#! @Section Algebraic groups and their Frobenius maps

#! @Arguments G, x
#! @Returns an element of the same kind as <A>x</A>
#! @Description
#! The image <M>x^F</M> under the Frobenius map of <A>G</A>, which is any group that
#! <Ref Func="LangSolve"/> accepts. The form <C>FrobeniusImage(x, q)</C> raises a field element, or
#! the entries of a vector or of any matrix, to the power <C>q</C>. It is an error if <A>x</A> has
#! the wrong kind, size or characteristic.
#! @BeginExampleSession
#! gap> FrobeniusImage([[Z(25), 1], [0, Z(5)]], 5);
#! [ [ Z(5^2)^5, Z(5)^0 ], [ 0*Z(5), Z(5) ] ]
#! gap> x := Random(SU(3, 5));;
#! gap> FrobeniusImage(SU(3, 5), x) = x;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("FrobeniusImage", [IsAlgebraicGroupWithFrobenius, IsMultiplicativeElement]);
