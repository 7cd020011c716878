# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Solving Lang's equation
#! @Section Solutions of any degree
#! <Index>degree, past the limit</Index>
#! The degree of a random element is about <M>q^\ell</M> for the rank <M>\ell</M>, so in
#! <M>E_8(11)</M> or <M>GL(20,5)</M> its solution can never be written down. But the element owes
#! that order to a torus, and the rest of the solution lies over a small field.

#! @Arguments G, c[, options]
#! @Returns a record, or <K>fail</K>
#! @Description
#! Four elements <C>left</C>, <C>weyl</C>, <C>torus</C> and <C>right</C> of the algebraic group of
#! <A>G</A>, over a field of small degree. <C>weyl</C> normalises the standard torus <M>T</M>, and
#! <C>torus</C> lies in it. They are checked to satisfy
#! <C>left^F * weyl = left</C> and <C>right^F * c = weyl * torus * right</C>. So
#! <C>left * t * right</C> solves Lang's equation for every <C>t</C> in <M>T</M> with
#! <C>t^F * weyl * torus = weyl * t</C>.
#!
#! The cost does not depend on the order of the semisimple part of <A>c</A>, or of its norm. The
#! degree of the field is about the order of a Weyl element, times that of the unipotent part and
#! the degree of <A>c</A>; the option <C>maxDegree</C> limits it. <Ref Oper="ShintaniDescent"/> and
#! <Ref Oper="RationalConjugate"/> use this form, and so have the same reach.
#!
#! <A>G</A> is any group that stands for a reductive group, or a Levi subgroup; it is an error if it
#! has no root datum. The result is <K>fail</K> if <A>c</A> lies outside the identity component. The
#! options <C>convention</C> and <C>order</C> do not apply.
#! @BeginExampleSession
#! gap> G := GL(20, 5);;
#! gap> c := CompanionMat(ConwayPolynomial(5, 20));;
#! gap> LangDegree(G, c);
#! 95367431640624
#! gap> r := LangReductionToTorus(G, c);;
#! gap> FrobeniusImage(G, r.left) * r.weyl = r.left;
#! true
#! gap> FrobeniusImage(G, r.right) * c = r.weyl * r.torus * r.right;
#! true
#! gap> [IsMonomialMatrix(r.weyl), IsDiagonalMat(r.torus)];
#! [ true, true ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("LangReductionToTorus",
                      [IsAlgebraicGroupWithFrobenius, IsMultiplicativeElement, IsRecord]);
