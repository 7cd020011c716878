# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Applications
#! @Section Writing a matrix group over a smaller field
#! An absolutely irreducible group over <M>K</M> can be written over a subfield <M>k</M> exactly
#! when some matrix <M>c</M> has <M>g^F = c g c^{-1}</M> for all its elements <M>g</M>. The norm of
#! <M>c</M> is then a scalar, and a multiple of <M>c</M> has norm 1. So Lang's equation for that
#! multiple has a solution over <M>K</M> itself. This is the algorithm of Glasby and Howlett
#! <Cite Key="GlasbyHowlett"/>.

#! @Arguments G[, options]
#! @Returns <C>rec(field, conjugator, group)</C>
#! @Description
#! <C>field</C> is the smallest field over which a conjugate of the matrix group <A>G</A> can be
#! written, and <C>group</C> is that conjugate. Its generators are the <C>g^conjugator</C>, for the
#! generators <C>g</C> of <A>G</A> in order. Scalars are not divided out. The work grows with the
#! logarithm of the field's size. The options <C>q</C> and <C>order</C> do not apply.
#!
#! It is an error if <A>G</A> is not an absolutely irreducible matrix group over a finite field, or
#! if its entries lie in a <Ref Oper="LargeFiniteField"/> that was not built over the smallest
#! field.
#! @BeginExampleSession
#! gap> x := [[Z(125), 1, 0], [0, 1, Z(125)^7], [1, 0, 1]] * Z(5)^0;;
#! gap> G := Group(List(GeneratorsOfGroup(SL(3, 5)), g -> g^x));;
#! gap> small := WriteOverSmallestField(G);;
#! gap> [FieldOfMatrixGroup(G), small.field, FieldOfMatrixGroup(small.group)];
#! [ GF(5^3), GF(5), GF(5) ]
#! gap> G.1^small.conjugator = small.group.1;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("WriteOverSmallestField", [IsMatrixGroup, IsRecord]);
