#! @Chapter Applications
#! @Section Rational conjugates and Shintani descent
#! Let $x$ be fixed by $F$. The rational elements that are conjugate to $x$ in the algebraic group
#! fall into classes of the finite group, one for each $F$-class of the group of components of the
#! centraliser of $x$. The class that belongs to an element $c$ of the centraliser holds
#! $a x a^{-1}$.
#!
#! Results in this section lie in the group of all fixed points of $F$. For <C>Omega</C> in odd
#! characteristic that is <C>SO</C>.

#! @Arguments G, x, c[, options]
#! @Returns an element that $F$ fixes, or <K>fail</K>
#! @Description
#! For <A>x</A> and <A>c</A> in the algebraic group of <A>G</A> with $x^F = c x c^{-1}$, the
#! conjugate $a x a^{-1}$ by a solution of $c = a^{-F} a$. Its class in the finite group does not
#! depend on the solution. The result is <K>fail</K> if <A>c</A> is outside the identity component.
#! It is an error if <A>x</A> or <A>c</A> is not in the algebraic group, or if they do not satisfy
#! that equation.
#!
#! The centraliser of a regular unipotent element of $SL_3$ has three components, which the scalars
#! represent. So these elements form three classes in $SL(3,7)$.
#! @BeginExampleSession
#! gap> G := SL(3, 7);;
#! gap> u := [[1, 1, 0], [0, 1, 1], [0, 0, 1]] * Z(7)^0;;
#! gap> forms := List([0, 2, 4], i -> RationalConjugate(G, u, Z(7)^i * One(G)));;
#! gap> List(forms, x -> List(forms, y -> IsConjugate(G, x, y)));
#! [ [ true, false, false ], [ false, true, false ], [ false, false, true ] ]
#! gap> t := DiagonalMat([Z(49)^6, Z(49)^-6]);;
#! gap> x := RationalConjugate(SL(2, 7), t, [[0, 1], [-1, 0]]);;
#! gap> [x in SL(2, 7), Order(x)];
#! [ true, 8 ]
#! @EndExampleSession
DeclareGlobalFunction("RationalConjugate");

#! @Arguments G, c, r[, options]
#! @Returns an element that $F$ fixes, or <K>fail</K>
#! @Description
#! For <A>c</A> fixed by $F^r$, the element $a a^{-F^r}$, where $c = a^{-F} a$. It is conjugate in
#! the algebraic group to the norm $c^{F^{r-1}} \cdots c^F c$. For a connected group this gives a
#! bijection from the classes of $G^{F^r}$ under $c \sim g^{-F} c g$ to the conjugacy classes of
#! $G^F$. Here $F$ is the Frobenius map of <A>G</A>, so <A>G</A> names the smaller group. The degree
#! of the solve is at most $r$ times the order of the norm.
#!
#! The result is <K>fail</K> if <A>c</A> is outside the identity component. It is an error if
#! <A>r</A> is not a positive integer, or <A>c</A> is not an element of the algebraic group that
#! $F^r$ fixes.
#! @BeginExampleSession
#! gap> c := [[Z(9), 1], [1, 0]] * Z(3)^0;;
#! gap> x := ShintaniDescent(GL(2, 3), c, 2);;
#! gap> x in GL(2, 3);
#! true
#! gap> CharacteristicPolynomial(x) = CharacteristicPolynomial(FrobeniusImage(c, 3) * c);
#! true
#! @EndExampleSession
DeclareGlobalFunction("ShintaniDescent");
