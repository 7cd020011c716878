# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Reductive groups
#! @Section Elements

#! @Arguments G, i, t
#! @Returns the element <M>x_i(t)</M>
#! @Description
#! <A>i</A> is the number of a positive or negative root. <A>t</A> is an integer, or an element of
#! any finite field with the characteristic of the reductive group <A>G</A>. Anything else is an
#! error.
#!
#! Elements satisfy <C>IsSteinbergElement</C>, and have <C>*</C>, <C>/</C>, <C>^</C>, <C>Comm</C>,
#! <C>=</C>, <C>&lt;</C>, <C>One</C> and <C>Order</C>. An element belongs to all groups with its
#! root datum and characteristic; to multiply elements of other groups is an error.
#! <C>Order</C> factors only those parts of <M>q^d - 1</M> that the answer depends on, and gives up
#! with an error if one of them resists.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A2", 5);;
#! gap> x := RootElement(G, 1, 1);;  y := RootElement(G, 2, Z(25));;
#! gap> Comm(x, y);
#! x3(Z(5^2))
#! gap> RootElement(G, 4, 1);
#! x1(Z(5)^0) h(Z(5)^2, Z(5)^0) n1 x1(Z(5)^0)
#! gap> Order(x * RootElement(G, 4, 1));
#! 10
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("RootElement", [IsAlgebraicGroupWithFrobenius, IsPosInt, IsScalar]);

#! @Arguments G, values
#! @Returns the element of <M>T</M> with the given values on the basis of <M>X</M>
#! @Description
#! It is an error unless <A>values</A> is a list of nonzero scalars, as long as the rank.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A2", 7, "adjoint");;
#! gap> RootElement(G, 3, 1) ^ TorusElement(G, [Z(7), Z(7)^2]);
#! x3(Z(7)^3)
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("TorusElement", [IsAlgebraicGroupWithFrobenius, IsList]);

#! @Arguments G, w
#! @Returns the product of the <M>n_i</M> along a reduced word of <A>w</A>
#! @Description
#! <A>w</A> is a permutation of the roots in the Weyl group, or a word; anything else is an error.
#! The result depends only on the element of the Weyl group.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A2", 7);;
#! gap> WeylRepresentative(G, [2, 1, 2]);
#! n1 n2 n1
#! gap> WeylRepresentative(G, [1]) ^ 2;
#! h(Z(7)^3, Z(7)^0)
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("WeylRepresentative", [IsAlgebraicGroupWithFrobenius, IsPerm]);

#! @Arguments [G, ]g
#! @Returns a record of elements <C>u</C>, <C>h</C>, <C>w</C> and <C>v</C>
#! @Description
#! These are the factors of the normal form of <A>g</A>. A Steinberg element needs no
#! <A>G</A>. Otherwise <A>g</A> must lie in the identity component of the algebraic group of
#! <A>G</A>, and the factors are of its kind.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A1", 7);;
#! gap> BruhatForm(RootElement(G, 2, Z(7)));
#! rec( h := h(Z(7)^4), u := x1(Z(7)^5), v := x1(Z(7)^5), w := n1 )
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("BruhatForm",
                      [IsAlgebraicGroupWithFrobenius, IsMultiplicativeElement]);

#! @Arguments [G, ]g
#! @Returns a record of lists <C>u</C>, <C>h</C>, <C>w</C> and <C>v</C>
#! @Description
#! The coordinates of the normal form of <A>g</A>. <C>u</C> and <C>v</C> have an entry for each
#! positive root, by number; <C>h</C> holds the values on the basis of <M>X</M>; <C>w</C> is a
#! reduced word. The arguments are as for <Ref Oper="BruhatForm"/>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A1", 7);;
#! gap> BruhatCoordinates(RootElement(G, 2, 1));
#! rec( h := [ Z(7)^3 ], u := [ Z(7)^0 ], v := [ Z(7)^0 ], w := [ 1 ] )
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("BruhatCoordinates",
                      [IsAlgebraicGroupWithFrobenius, IsMultiplicativeElement]);

#! @Arguments G, u, h, w, v
#! @Returns the element with these coordinates
#! @Description
#! The arguments are as <Ref Oper="BruhatCoordinates"/> gives them, and <C>Print</C> writes an
#! element in this form. But <A>w</A> may be any word or permutation, and <A>v</A> any element of
#! <M>U</M>. Lists of the wrong length, and a zero in <A>h</A>, are errors.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A1", 7);;
#! gap> SteinbergElement(G, [1], [-1], [1], [1]) = RootElement(G, 2, 1);
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("SteinbergElement", [IsReductiveGroup, IsList, IsList, IsList, IsList]);
