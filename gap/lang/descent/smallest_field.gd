# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Applications
#! @Section Writing a matrix group over a smaller field
#! A matrix group over <M>K</M> can be written over a subfield <M>k</M> exactly when some matrix
#! <M>c</M> has <M>g^F = c g c^{-1}</M> for all its elements <M>g</M>. If the group is absolutely
#! irreducible, the norm of <M>c</M> is a scalar, and a multiple of <M>c</M> has norm 1. So Lang's
#! equation for that multiple has a solution over <M>K</M> itself. This is the algorithm of Glasby
#! and Howlett <Cite Key="GlasbyHowlett"/>. For any other group, <M>c</M> is multiplied by a
#! polynomial in its norm, to the same effect.

#! @Arguments G[, options]
#! @Returns <C>rec(field, conjugator, group)</C>
#! @Description
#! <A>G</A> is any matrix group over a finite field <M>K</M>; it may be reducible.
#! <C>field</C> is the smallest field over which a conjugate of <A>G</A> can be written, and
#! <C>group</C> is that conjugate. Its generators are the <C>g^conjugator</C>, for the
#! generators <C>g</C> of <A>G</A> in order, and <C>conjugator</C> lies over <M>K</M>. That no
#! smaller field will do is proved; only the time and the choice of <C>conjugator</C> depend on
#! chance. The work grows with the logarithm of the field's size. The options <C>q</C> and
#! <C>order</C> do not apply.
#!
#! With the option <C>moduloScalars := true</C>, each generator may be multiplied by a scalar of
#! <M>K</M>, and <C>field</C> is the smallest that this allows. The result then has a component
#! <C>scalars</C>, and generator <C>i</C> of <C>group</C> is <C>scalars[i] * G.(i)^conjugator</C>.
#! So <C>group</C> can differ from <A>G</A> in size. If no scalars are needed, they are all 1. Here
#! <M>K</M> is the field of the entries; a scalar from a larger field might do better.
#!
#! Over an <C>AlgebraicExtension</C>, a smaller <C>field</C> is one of &GAP;'s where the extension
#! has a copy of that. Unless it lies in the field of coefficients, &GAP; cannot compare its
#! elements with those of the extension.
#!
#! It is an error if <A>G</A> is not a matrix group over a finite field, if the search for scalars
#! passes 20000 choices for one subfield, or if the homomorphisms of a module that is not absolutely
#! irreducible need more than 512 MiB. Over <M>GF(25)</M>, a sum of two absolutely irreducible
#! modules reaches that limit in dimension 646.
#! @BeginExampleSession
#! gap> x := [[Z(125), 1, 0], [0, 1, Z(125)^7], [1, 0, 1]] * Z(5)^0;;
#! gap> G := Group(List(GeneratorsOfGroup(SL(3, 5)), g -> g^x));;
#! gap> small := WriteOverSmallestField(G);;
#! gap> [FieldOfMatrixGroup(G), small.field, FieldOfMatrixGroup(small.group)];
#! [ GF(5^3), GF(5), GF(5) ]
#! gap> G.1^small.conjugator = small.group.1;
#! true
#! gap> sum := ListN([G.1, G.2], GeneratorsOfGroup(SL(2, 5)), DirectSumMat);;
#! gap> WriteOverSmallestField(Group(sum)).field;
#! GF(5)
#! gap> H := Group(Z(125) * GeneratorsOfGroup(G));;
#! gap> WriteOverSmallestField(H).field;
#! GF(5^3)
#! gap> small := WriteOverSmallestField(H, rec(moduloScalars := true));;
#! gap> [small.field, small.scalars[1] * H.1^small.conjugator = small.group.1];
#! [ GF(5), true ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("WriteOverSmallestField", [IsMatrixGroup, IsRecord]);
