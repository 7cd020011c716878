# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Matrix groups and forms
#! @Section Parabolic subgroups and the isometries of an algebra
#! <Index>parabolic subgroup, by generators</Index><Index>unipotent radical</Index>
#! <Index>centraliser</Index><Index>isometries of an algebra</Index>
#! Let a matrix group be given by generators, in any basis, and let the algebra <M>A</M> that it
#! spans be less than all matrices. If the group preserves a nondegenerate
#! symplectic, orthogonal, quadratic or unitary form, it stands for the isometries in <M>A</M>.
#! Parabolic subgroups of classical groups, their unipotent radicals and centralisers are of this
#! kind. The form need not be unique. Without a form, generators of determinant 1 stand
#! for the units of determinant 1 if <M>A</M> has a radical; this covers the parabolic subgroups of
#! <M>SL</M>.
#!
#! Modulo its unipotent radical, such a group is a product of classical groups, and it may have
#! several components. The result is the least of three groups that contains the generators: all
#! isometries, those of determinant 1, and the identity component of that. Every solution lies in
#! the identity component, and for another <M>c</M> the result is <K>fail</K>. Unless it is a split
#! torus, the group has no root datum, but
#! <Ref Oper="GroupOfRationalPoints"/> gives its rational points, with their order, uniformly random
#! elements and a membership test. It does so for the unit group of an algebra too.
#! @BeginExampleSession
#! gap> P := Stabilizer(Sp(4, 5), [1, 0, 0, 0] * Z(5)^0, OnLines);;
#! gap> G := AmbientAlgebraicGroup(Group(GeneratorsOfGroup(P)));
#! <algebraic group of dimension 7 in Sp(4) over GF(5)>
#! gap> LangSolve(G, P.1) in G;
#! true
#! gap> List([1, 2], r -> Size(GroupOfRationalPoints(G, r)));
#! [ 60000, 5850000000 ]
#! @EndExampleSession
#!
#! <Index>characteristic 2, forms in</Index>
#! With a symplectic or quadratic form in characteristic 2, the group keeps every quadratic form
#! that the generators keep. It is cut down to the Dickson invariant 0 if they have that. A subgroup
#! of an orthogonal group of odd dimension is the preimage of such a group on the quotient by the
#! radical. The unipotent part may have components too, as in most centralisers. The view counts
#! those that <M>F</M> keeps. For a <M>c</M> outside the identity component the result is
#! <K>fail</K>, and a solution may lie in any component. If <M>F</M> moves a component, such a
#! <M>c</M> may instead have a solution, or be an error.
#! @BeginExampleSession
#! gap> G := Sp(4, 4);; u := RootElement(G, 1, 1) * RootElement(G, 2, 1);;
#! gap> AmbientAlgebraicGroup(Group(GeneratorsOfGroup(SylowSubgroup(G, 2))));
#! <algebraic group of dimension 4 in Sp(4) over GF(2^2)>
#! gap> C := Group(GeneratorsOfGroup(Centralizer(G, u)));;
#! gap> [LangSolve(C, u), u ^ LangSolve(C, u^2) = u];
#! [ fail, true ]
#! @EndExampleSession
#!
#! The result depends on the algebra, which sets these limits.
#! * The determinants on single composition factors are free. So the stabiliser of a totally
#!   singular subspace and its derived group mostly stand for the same group.
#! * Over a tiny field, a finite group may span less than its algebraic group does. Over
#!   <M>GF(3)</M> the factors <M>GL(1)</M> look like pairs of components. That is put right for
#!   parabolic subgroups, but not for centralisers. A Borel subgroup of <C>SL(d,2)</C> stands for
#!   its unipotent radical.
#! * Over <M>GF(2)</M>, a parabolic subgroup or its radical mostly keeps several quadratic forms,
#!   and no connected group keeps them all. It then stands for a group in one of their orthogonal
#!   groups, which depends on the basis: a form with few terms is preferred. A reductive group takes
#!   a factor <M>S_3</M> for <M>SL(2,2)</M>, and not for an orthogonal plane. A Sylow 2-subgroup of
#!   <C>SO(3,4)</C> also leaves the form open. To be sure of a form, solve in
#!   <C>ParabolicSubgroup</C> or <Ref Oper="ClassicalAlgebraicGroup"/>.
#! * If the isometries in <M>A</M> are finite in number, or if the group only scales a form, the
#!   form does not cut down the units of <M>A</M>.
#! * Two such groups are equal under <C>=</C> if they have the same field, algebra, adjoint on that
#!   algebra, and components; for <M>p = 2</M>, also the same quadratic forms.

# The isometries of a form, or the units of determinant 1, in a matrix algebra.
DeclareCategory("LANG_IsGroupInAlgebra", LANG_IsMatrixGroup);

DeclareRepresentation("LANG_IsGroupInAlgebraRep", IsAttributeStoringRep, [
  "dimension",
  "algebra",     # rec(basis, pivots), over the field of the rational points
  "form",        # or fail
  "involution",  # the result of LANG.AlgebraWithInvolution for these two
  "units",       # the unit group of the algebra
  "part"]);      # "G", "S" or "S0"; see algebra_components.gi

# The groups of even_forms.gi. One in an algebra also has the component `spanning`.
DeclareCategory("LANG_HasEvenForms", LANG_IsMatrixGroup);

# Those of odd dimension, which are in no algebra.
DeclareRepresentation("LANG_IsOddOrthogonalRep", IsAttributeStoringRep and LANG_HasEvenForms, [
  "dimension",
  "form",              # a quadratic form
  "basis", "inverse",  # rows that end with a vector of value 1 in its radical, and their inverse
  "inner"]);           # the image modulo the radical, as a group in an algebra

DeclareAttribute("LANG_AsGroupInAlgebra", LANG_IsMatrixGroup);
DeclareAttribute("LANG_SkewRadical", LANG_IsGroupInAlgebra);
DeclareAttribute("LANG_RadicalLayers", LANG_IsGroupInAlgebra);

# For a guess at the algebraic group of some generators: their algebra, if it is not all matrices.
DeclareAttribute("LANG_EnvelopingAlgebra", LANG_IsMatrixGroup);
