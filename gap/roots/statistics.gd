# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Root data and Weyl groups
#! @Section Reflection derangements

#! @Arguments R, w
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether <A>w</A> commutes with no reflection, that is, maps no root to itself or its negative.
#! @BeginExampleSession
#! gap> R := RootDatum("G2");;
#! gap> [IsReflectionDerangement(R, [1, 2]), IsReflectionDerangement(R, [1])];
#! [ true, false ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("IsReflectionDerangement", [IsRootDatum, IsPerm]);

#! @Arguments R
#! @Returns a rational number
#! @Description
#! The proportion of reflection derangements in the Weyl group. It is the product over the simple
#! factors, so it is 1 for a torus. For an exceptional type it is a sum over the classes. For
#! <M>A_{{m-1}}</M>, for <M>B_m</M> and <M>C_m</M>, and for <M>D_m</M> it is the coefficient of
#! <M>x^m</M> in these series, in that order:
#! <Display Mode="M">(1 + x) e^{{-x - x^2/2}} / (1 - x),</Display>
#! <Display Mode="M">e^{{-x - x^2/4}} / (1 - x),</Display>
#! <Display Mode="M">(1 + x/2)^2 e^{{-x - x^2/4}} / (1 - x) + (1 - x^2/4) e^{{-x^2/4}}.</Display>
#! @BeginExampleSession
#! gap> List(["A3", "B3", "D4", "F4"],
#! >         t -> ReflectionDerangementProportion(RootDatum(t)));
#! [ 7/12, 1/3, 37/48, 71/288 ]
#! gap> Int(10^6 * ReflectionDerangementProportion(RootDatum("D100")));
#! 644635
#! @EndExampleSession
#! @Label
DeclareAttribute("ReflectionDerangementProportion", IsRootDatum);

#! @Arguments R
#! @Returns a permutation
#! @Description
#! The reflection nonderangement that Cohen and Murray use for their time analysis. For a simple
#! type it is <M>s_\beta w_\beta</M>. Here <M>\beta</M> is the highest root, or in type <M>B</M> the
#! highest short root, and <M>w_\beta</M> is a Coxeter element of the largest component of the roots
#! orthogonal to <M>\beta</M>. For <M>G_2</M> it is <M>s_1</M>, and for <M>D_4</M> it is
#! <M>s_1 s_2 s_1 s_3 s_2 s_1 s_4 s_2 s_1 s_3 s_2</M>. For several simple factors it is the product
#! of their elements. For a torus it is an error.
#! @BeginExampleSession
#! gap> R := RootDatum("E6");;  w := NearCoxeterElement(R);;
#! gap> IsReflectionDerangement(R, w);
#! false
#! gap> Size(Centralizer(WeylPermutationGroup(R), w));
#! 36
#! @EndExampleSession
#! @Label
DeclareAttribute("NearCoxeterElement", IsRootDatum);

#! @Section Tori and regular semisimple elements

#! @Arguments R, w
#! @Returns a polynomial in the first indeterminate over the rationals
#! @Description
#! The characteristic polynomial <M>\det(X - w)</M> of <A>w</A> on <M>Y</M>. Its value at <M>q</M>
#! is the order of a maximal torus of type <A>w</A> in the split group over <M>GF(q)</M>.
#! @BeginExampleSession
#! gap> R := RootDatum("A3");;
#! gap> List(WeylClassRepresentatives(R),
#! >         w -> Value(TorusOrderPolynomial(R, w), 3));
#! [ 8, 16, 32, 26, 40 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("TorusOrderPolynomial", [IsRootDatum, IsPerm]);

#! @Arguments R, w
#! @Returns a polynomial in the first indeterminate over the rationals
#! @Description
#! The polynomial
#! <Display Mode="M">Q_w(X) = (1 - X^{{d_1}}) \cdots (1 - X^{{d_\ell}}) / \det(1 - wX),</Display>
#! where the <M>d_i</M> are the invariant degrees, and the determinant is taken on the span of the
#! coroots. It depends neither on the isogeny nor on the central torus.
#! @BeginExampleSession
#! gap> R := RootDatum("G2");;  x := Indeterminate(Rationals, 1);;
#! gap> RegularSemisimplePolynomial(R, NearCoxeterElement(R)) = 1 - x^6;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("RegularSemisimplePolynomial", [IsRootDatum, IsPerm]);

#! @Arguments R, w[, q]
#! @Returns the list <M>[c_1, \ldots, c_\ell]</M>
#! @Description
#! <M>c_i</M> is the number of orbits of <A>w</A> on the roots whose span has dimension <M>i</M>.
#! The span is taken over the rationals, or, if <A>q</A> is given, in <M>X \otimes GF(q)</M>. It is
#! an error if <A>q</A> is neither a prime power nor a finite field.
#! @BeginExampleSession
#! gap> R := RootDatum("E8");;
#! gap> RootOrbitRankCounts(R, NearCoxeterElement(R));
#! [ 3, 0, 0, 0, 0, 4, 9, 0 ]
#! gap> R := RootDatum("A4");;  w := CoxeterElement(R);;
#! gap> [RootOrbitRankCounts(R, w), RootOrbitRankCounts(R, w, 5)];
#! [ [ 0, 0, 0, 4 ], [ 0, 0, 4, 0 ] ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("RootOrbitRankCounts", [IsRootDatum, IsPerm, IsPosInt]);

#! @Arguments R, w, q
#! @Returns a list <C>[lower, upper]</C> of two rational numbers
#! @Description
#! Bounds on the proportion of elements of the Lie algebra over <M>GF(q)</M> that are regular
#! semisimple, with a centraliser of type <A>w</A>. The upper bound is <M>Q_w(1/q) / |C_W(w)|</M>.
#! The lower bound is that times <M>1 - \sum_i c_i / q^i</M>, and can be negative for small
#! <A>q</A>. The <M>c_i</M> are taken over <M>GF(q)</M>, and include <M>c_0</M>, for the roots that
#! vanish in characteristic 2. It is an error if <A>q</A> is neither a prime power nor a finite
#! field.
#! @BeginExampleSession
#! gap> RegularSemisimpleBounds(RootDatum("A1"), [1], 5);
#! [ 8/25, 2/5 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("RegularSemisimpleBounds", [IsRootDatum, IsPerm, IsPosInt]);
