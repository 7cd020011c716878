# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Applications
#! @Section Rational conjugates and Shintani descent
#! Let <M>x</M> be fixed by <M>F</M>. The rational elements that are conjugate to <M>x</M> in the
#! algebraic group fall into classes of the finite group, one for each <M>F</M>-class of the group
#! of components of the centraliser of <M>x</M>. The class that belongs to an element <M>c</M> of
#! the centraliser holds <M>a x a^{-1}</M>.
#!
#! Results in this section lie in the group of all fixed points of <M>F</M>. For <C>Omega</C> in odd
#! characteristic that is <C>SO</C>.

#! @Arguments G, x, c[, options]
#! @Returns an element that <M>F</M> fixes, or <K>fail</K>
#! @Description
#! For <A>x</A> and <A>c</A> in the algebraic group of <A>G</A> with <M>x^F = c x c^{-1}</M>, the
#! conjugate <M>a x a^{-1}</M> by a solution of <M>c = a^{-F} a</M>. Its class in the finite group
#! does not depend on the solution. The result is <K>fail</K> if <A>c</A> is outside the identity
#! component. It is an error if <A>x</A> or <A>c</A> is not in the algebraic group, or if they do
#! not satisfy that equation.
#!
#! The centraliser of a regular unipotent element of <M>SL_3</M> has three components, which the
#! scalars represent. So these elements form three classes in <M>SL(3,7)</M>.
#! @BeginExampleSession
#! gap> G := SL(3, 7);;
#! gap> u := [[1, 1, 0], [0, 1, 1], [0, 0, 1]] * Z(7)^0;;
#! gap> forms := List([0, 2, 4],
#! >                  i -> RationalConjugate(G, u, Z(7)^i * One(G)));;
#! gap> List(forms, x -> List(forms, y -> IsConjugate(G, x, y)));
#! [ [ true, false, false ], [ false, true, false ], [ false, false, true ] ]
#! gap> t := DiagonalMat([Z(49)^6, Z(49)^-6]);;
#! gap> x := RationalConjugate(SL(2, 7), t, [[0, 1], [-1, 0]]);;
#! gap> [x in SL(2, 7), Order(x)];
#! [ true, 8 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("RationalConjugate",
  [IsAlgebraicGroupWithFrobenius, IsMultiplicativeElement, IsMultiplicativeElement, IsRecord]);

#! @Arguments G, c, r[, options]
#! @Returns an element that <M>F</M> fixes, or <K>fail</K>
#! @Description
#! For <A>c</A> fixed by <M>F^r</M>, the element <M>a a^{{-F^r}}</M>, where <M>c = a^{-F} a</M>. It
#! is conjugate in the algebraic group to the norm <M>c^{{F^{{r-1}} }} \cdots c^F c</M>. For a
#! connected group this gives a bijection from the classes of <M>G^{{F^r}}</M> under <M>c \sim
#! g^{-F} c g</M> to the conjugacy classes of <M>G^F</M>. Here <M>F</M> is the Frobenius map of
#! <A>G</A>, so <A>G</A> names the smaller group. Where the degree of a solution is large, it is
#! not written down; see <Ref Oper="LangReductionToTorus"/>.
#!
#! The result is <K>fail</K> if <A>c</A> is outside the identity component. It is an error if
#! <A>r</A> is not a positive integer, or <A>c</A> is not an element of the algebraic group that
#! <M>F^r</M> fixes.
#! @BeginExampleSession
#! gap> c := [[Z(9), 1], [1, 0]] * Z(3)^0;;
#! gap> x := ShintaniDescent(GL(2, 3), c, 2);;
#! gap> x in GL(2, 3);
#! true
#! gap> CharacteristicPolynomial(x)
#! >      = CharacteristicPolynomial(FrobeniusImage(c, 3) * c);
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ShintaniDescent",
  [IsAlgebraicGroupWithFrobenius, IsMultiplicativeElement, IsPosInt, IsRecord]);
