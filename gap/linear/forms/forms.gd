# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Matrix groups and forms
#! @Section Forms and their normal bases
#! A form on row vectors is given by its kind, a square matrix <M>M</M>, and <M>q</M>.
#! <Table Align="lll">
#! <Row><Item><E>kind</E></Item><Item><E>value</E></Item><Item><E>matrix</E></Item></Row><HorLine/>
#! <Row><Item><C>"symplectic"</C></Item><Item><M>u M v^T</M></Item><Item>alternating, over <M>GF(q)</M></Item></Row>
#! <Row><Item><C>"orthogonal"</C></Item><Item><M>u M v^T</M></Item><Item>symmetric, over <M>GF(q)</M> with <M>q</M> odd</Item></Row>
#! <Row><Item><C>"quadratic"</C></Item><Item><M>v M v^T</M></Item><Item>any, over <M>GF(q)</M></Item></Row>
#! <Row><Item><C>"unitary"</C></Item><Item><M>u M \sigma(v)^T</M></Item><Item>hermitian, over <M>GF(q^2)</M></Item></Row>
#! </Table>
#! Here <M>\sigma</M> is the <M>q</M>-power map. A form must be nondegenerate. In characteristic 2
#! and odd dimension, this means that a quadratic form is not zero on the radical of its polar form
#! <M>M + M^T</M>, which is then a line.
#!
#! <Index>normal basis of a form</Index>
#! In a **normal basis** <M>e_1, \ldots, e_d</M>, the vectors <M>e_i</M> and <M>e_{{d+1-i}}</M> are
#! singular and pair to 1, for <M>i</M> up to the Witt index. These planes are perpendicular to each
#! other and to what is left in the middle. That is nothing, or one vector of value 1 or
#! <M>\delta</M>, or a plane with the values of <M>x^2 - \delta y^2</M>, or of <M>x^2 + xy + \nu
#! y^2</M> if <M>q</M> is even. Here <M>\delta</M> is a fixed nonsquare, which is <C>Z(q)</C> or,
#! for prime <M>q</M>, the least one; and <M>\nu</M> is the first power of <C>Z(q)</C> with trace 1.

#! @Arguments kind, gram, q
#! @Returns a matrix
#! @Description
#! The rows are a normal basis for the form. They lie over the form's own field, and depend on the
#! arguments only. It is an error if <A>gram</A> is not a nondegenerate form of that kind over that
#! field.
#! @BeginExampleSession
#! gap> gram := [[0, 1, 2, 0], [-1, 0, 0, 1], [-2, 0, 0, 3], [0, -1, -3, 0]];;
#! gap> basis := NormalBasisOfForm("symplectic", gram, 7);;
#! gap> Display(basis * gram * TransposedMat(basis));
#!  . . . 1
#!  . . 1 .
#!  . 6 . .
#!  6 . . .
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("NormalBasisOfForm", [IsString, IsMatrix, IsPosInt]);
