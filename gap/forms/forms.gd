#! @Chapter Matrix groups and forms
#! @Section Forms and their normal bases
#! A form on row vectors is given by its kind, a square matrix $M$, and $q$.
#! <Table Align="lll">
#! <Row><Item><E>kind</E></Item><Item><E>value</E></Item><Item><E>matrix</E></Item></Row><HorLine/>
#! <Row><Item><C>"symplectic"</C></Item><Item>$u M v^T$</Item><Item>alternating, over $GF(q)$</Item></Row>
#! <Row><Item><C>"orthogonal"</C></Item><Item>$u M v^T$</Item><Item>symmetric, over $GF(q)$ with $q$ odd</Item></Row>
#! <Row><Item><C>"quadratic"</C></Item><Item>$v M v^T$</Item><Item>any, over $GF(q)$</Item></Row>
#! <Row><Item><C>"unitary"</C></Item><Item>$u M \bar v^T$</Item><Item>hermitian, over $GF(q^2)$</Item></Row>
#! </Table>
#! A form must be nondegenerate. In characteristic 2 and odd dimension, this means that a quadratic
#! form is not zero on the radical of its polar form $M + M^T$, which is then a line.
#!
#! In a **normal basis** $e_1, \ldots, e_d$, the vectors $e_i$ and $e_{d+1-i}$ are singular and pair
#! to 1, for $i$ up to the Witt index. These planes are perpendicular to each other and to what is
#! left in the middle. That is nothing, or one vector of value 1 or $\delta$, or a plane with the
#! values of $x^2 - \delta y^2$, or of $x^2 + xy + \nu y^2$ if $q$ is even. Here $\delta$ is a fixed
#! nonsquare, which is <C>Z(q)</C> or, for prime $q$, the least one; and $\nu$ is the first power of
#! <C>Z(q)</C> with trace 1.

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
DeclareGlobalFunction("NormalBasisOfForm");
