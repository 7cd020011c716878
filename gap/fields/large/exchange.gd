# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Fields
#! @Section Solutions in other systems
#! <Index>Sage</Index><Index>PARI</Index>
#! The coefficients of a field element mean nothing without the modulus. Another system chooses its
#! own for a field of the same size, so copied coefficients silently stop being a solution. Send
#! the modulus with them.

#! @Arguments mat[, K]
#! @Returns a record
#! @Description
#! The matrix <A>mat</A> over a finite field of any kind, as integers from 0 to <M>p - 1</M>. Lists
#! of coefficients start with the constant term. The components are:
#! <List>
#! <Mark><C>characteristic</C></Mark>
#! <Item>the prime <M>p</M>;</Item>
#! <Mark><C>modulus</C></Mark>
#! <Item>the coefficients of a monic irreducible polynomial of degree <M>n</M> over <M>GF(p)</M>,
#! which is <M>x - 1</M> for a prime field;</Item>
#! <Mark><C>entries</C></Mark>
#! <Item>the rows, with each entry as its <M>n</M> coefficients on the powers of a root <M>z</M> of
#! the modulus;</Item>
#! <Mark><C>base</C></Mark>
#! <Item>only where the modulus does not tell how the field was built, as over <M>GF(q)</M> with
#! <M>q</M> not prime: a record with the <C>modulus</C> of that subfield, the coefficients
#! <C>root</C> of its root on the powers of <M>z</M>, and perhaps a <C>base</C> of its own. For
#! &GAP;'s <M>GF(q)</M> that root is <C>Z(q)</C>.</Item>
#! </List>
#! The field is <A>K</A>, and it is an error if an entry lies outside. Without <A>K</A>
#! it is the field in which the entries are stored, or the least of &GAP;'s own. For a solution that
#! carries more than its matrix, take its <Ref Oper="PlainMatrix"/>.
#! @BeginExampleSession
#! gap> r := MatrixWithModulus([[Z(25), 1], [0, Z(25)^2]]);;
#! gap> [r.characteristic, r.modulus];
#! [ 5, [ 2, 4, 1 ] ]
#! gap> r.entries;
#! [ [ [ 0, 1 ], [ 1, 0 ] ], [ [ 0, 0 ], [ 3, 1 ] ] ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MatrixWithModulus", [IsMatrix, IsField]);

#! @Arguments record
#! @Returns a list of rows
#! @Description
#! The matrix that such a record describes, over one of &GAP;'s fields or a
#! <Ref Oper="LargeFiniteField"/>. The modulus may be any irreducible polynomial, monic or not.
#! Integers are read modulo <M>p</M>, and missing coefficients are zero. A reducible modulus is an
#! error. A matrix over a field of either kind comes back from <Ref Oper="MatrixWithModulus"/> equal
#! to itself, unless its tower holds an <C>AlgebraicExtension</C>.
#!
#! Any other modulus is foreign, and <M>z</M> becomes one of its <M>n</M> roots. So the matrix is
#! determined only up to a Galois automorphism. Records with the same modulus and the same
#! <C>base</C> get the same root, and <C>base</C> makes the choice one that takes <C>root</C> to the
#! root of the subfield's modulus. Finding the root takes about two seconds for
#! <M>GF(7^{{2400}})</M>. It takes minutes if <M>p</M> has an order in the thousands modulo a prime
#! power in <M>n</M>. A foreign modulus of degree past 16384 is refused, and for <M>p &gt; 256</M>
#! the limit is lower.
#! @BeginExampleSession
#! gap> MatrixOverModulus(r);
#! [ [ Z(5^2), Z(5)^0 ], [ 0*Z(5), Z(5^2)^2 ] ]
#! gap> x := MatrixOverModulus(rec(characteristic := 5, modulus := [2, 0, 1],
#! >                               entries := [[[0, 1]]]));;
#! gap> x^2 = [[-2]] * Z(5)^0;
#! true
#! @EndExampleSession
#!
#! **The recipe.** If <M>a</M> solves the equation for <M>c</M>, then a Galois conjugate of <M>a</M>
#! solves it for that conjugate of <M>c</M>. So unless <M>c</M> lies over the prime field, it must
#! travel over the same field as <M>a</M>; so must a form that <M>a</M> is to preserve. This writes
#! both for PARI.
#! @BeginExampleSession
#! gap> q := 25;; c := [[0, 1], [Z(25), 1]] * Z(25)^0;;
#! gap> a := LangSolve(c, q);; K := DefaultFieldOfMatrix(a);;
#! gap> A := MatrixWithModulus(a, K);; C := MatrixWithModulus(c, K);;
#! gap> file := Filename(DirectoryTemporary(), "solution.gp");;
#! gap> PrintTo(file, "{p = ", A.characteristic, "; q = ", q, "; f = ",
#! >            A.modulus, "; A = ", A.entries, "; C = ", C.entries, ";}\n");
#! @EndExampleSession
#! <Listing Type="PARI"><![CDATA[
#!read("solution.gp");
#!z = ffgen(Mod(Polrev(f), p), 'z);
#!entry(v) = subst(Polrev(v), 'x, z) * z^0;
#!over(M) = matrix(#M, #M[1], i, j, entry(M[i][j]));
#!a = over(A); c = over(C);
#!print(apply(t -> t^q, a) * c == a);
#!]]></Listing>
#! Sage needs no file, if <C>q</C>, <C>A</C> and <C>C</C> were made in its <C>libgap</C>.
#! <Listing Type="Sage"><![CDATA[
#!p, q, f, A, C = libgap.eval(
#!    "[A.characteristic, q, A.modulus, A.entries, C.entries]").sage()
#!R = GF(p)["x"]
#!K = GF(p**(len(f) - 1), "z", modulus=R(f))
#!a, c = (matrix(K, [[K(R(v)) for v in row] for row in M]) for M in (A, C))
#!print(a.apply_map(lambda t: t**q) * c == a)
#!]]></Listing>
#! On the way back, keep the components other than <C>entries</C>. For a field that the other system
#! chose, give as <C>base</C> the Conway polynomial of <M>GF(q)</M> and the element that stands for
#! <C>Z(q)</C> there. Then the solution comes back as one for your own <M>c</M>.
#! @Label
LANG.DeclareOperation("MatrixOverModulus", [IsRecord]);
