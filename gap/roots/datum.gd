# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Root data and Weyl groups
#! @Section Constructing root data

#! @Arguments type[, isogeny]
#! @Returns a root datum
#! @Description
#! <C>RootDatum(<A>type</A>[, <A>isogeny</A>])</C> builds the datum of a named type. The name lists
#! factors, each a letter and a rank: <C>A</C>, <C>B</C> and <C>C</C> of any rank, <C>D</C> from
#! rank 2, <C>E6</C> to <C>E8</C>, <C>F4</C>, <C>G2</C>, and <C>T</C> for a central torus. Letter
#! case, blanks and underscores do not matter, and <C>x</C>, <C>+</C> or <C>*</C> may stand between
#! factors. The simple roots are numbered factor by factor, in the order written. The coordinates of
#! the central torus come last. The <A>isogeny</A> is one of the following.
#! * <C>"sc"</C>, the default: simply connected. The basis of <M>Y</M> begins with the simple
#!   coroots, so that of <M>X</M> begins with the fundamental weights.
#! * <C>"adjoint"</C>: the basis of <M>X</M> begins with the simple roots.
#! * A list of weights that with the roots generate <M>X</M>. A weight is written on the
#!   fundamental weights. If every weight also has coordinates for the central torus, the torus is
#!   glued to the other factors; otherwise it is a direct factor. The basis of <M>X</M> is that of
#!   <C>"adjoint"</C> if the list is empty or gives that lattice and not the one of <C>"sc"</C>,
#!   and else the Hermite normal form.
#!
#! <C>RootDatum(<A>simpleRoots</A>, <A>simpleCoroots</A>)</C> takes two integer matrices of one
#! shape, whose rows are written in dual bases of <M>X</M> and <M>Y</M>. The simple roots keep the
#! order given.
#!
#! <C>RootDatum(<A>rootSystem</A>)</C> gives the simply connected datum of one of &GAP;'s root
#! systems, with the simple roots renumbered as in Bourbaki where they differ, as for <M>F_4</M>.
#! <C>RootDatum(<A>G</A>)</C> gives the datum of a reductive group.
#!
#! An error names the part of <A>type</A> that was not understood, or the axiom that the matrices
#! break. A reductive rank past 100 is an error too.
#! @BeginExampleSession
#! gap> RootDatum("e_8");
#! <simply connected root datum of type E8>
#! gap> RootDatum("G2 x A2", "adjoint");
#! <adjoint root datum of type A2 G2>
#! gap> halfSpin := RootDatum("D6", [[0, 0, 0, 0, 0, 1]]);
#! <root datum of type D6>
#! gap> gl3 := RootDatum([[1, -1, 0], [0, 1, -1]], [[1, -1, 0], [0, 1, -1]]);
#! <root datum of type A2 T1>
#! gap> RootDatum(RootSystem(SimpleLieAlgebra("G", 2, Rationals)))
#! >      = RootDatum("G2");
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("RootDatum", [IsString, IsList]);

#! @Arguments R
#! @Returns a root datum
#! @Description
#! The datum with <M>X</M> and <M>Y</M>, and the roots and coroots, exchanged. The simple roots
#! keep their numbers. The other roots are ordered by their new heights, so their numbers can change
#! where there are two root lengths.
#! @BeginExampleSession
#! gap> DualRootDatum(RootDatum("B3")) = RootDatum("C3", "adjoint");
#! true
#! @EndExampleSession
#! @Label
DeclareAttribute("DualRootDatum", IsRootDatum);

#! @Section Attributes of root data

#! @Arguments R
#! @Returns a string
#! @Description
#! The simple factors, sorted by letter and rank, then the central torus. Isomorphic root systems
#! have one name: <M>B_1</M> and <M>C_1</M> are called <C>A1</C>, <M>C_2</M> is <C>B2</C>,
#! <M>D_2</M> is <C>A1 A1</C>, and <M>D_3</M> is <C>A3</C>. The data still have the numbering of the
#! name that they were built from.
#! @BeginExampleSession
#! gap> CartanTypeName(RootDatum("T1 + G2 + D3"));
#! "A3 G2 T1"
#! @EndExampleSession
#! @Label
DeclareAttribute("CartanTypeName", IsRootDatum);

#! @Arguments R
#! @Returns an integer matrix
#! @Description
#! Entry <M>(i, j)</M> is <M>\langle\alpha_i, \alpha_j^\vee\rangle</M>. For a torus it is the empty
#! list.
#! @BeginExampleSession
#! gap> CartanMatrix(RootDatum("B2"));
#! [ [ 2, -2 ], [ -1, 2 ] ]
#! gap> CartanMatrix(RootDatum("C2"));
#! [ [ 2, -1 ], [ -2, 2 ] ]
#! @EndExampleSession
#! @Label
DeclareAttribute("CartanMatrix", IsRootDatum);

#! @BeginGroup RanksOfRootDatum
#! @GroupTitle Ranks
#! @Arguments R
#! @Returns an integer
#! @Description
#! The rank <M>n</M> of <M>X</M>, and the number <M>\ell</M> of simple roots.
#! @Label
DeclareAttribute("ReductiveRank", IsRootDatum);
#! @Arguments R
#! @Label
DeclareAttribute("SemisimpleRank", IsRootDatum);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := RootDatum("A2 T1");;
#! gap> [ReductiveRank(R), SemisimpleRank(R)];
#! [ 3, 2 ]
#! @EndExampleSession

#! @BeginGroup RootsAndCoroots
#! @GroupTitle Roots and coroots
#! @Arguments R
#! @Returns a list of integer vectors
#! @Description
#! All roots, in the basis of <M>X</M>, and their coroots, in the dual basis of <M>Y</M>. The
#! position of a root in this list is its number.
#! @Label
LANG.DeclareOperation("Roots", [IsRootDatum]);
#! @Arguments R
#! @Label
DeclareAttribute("Coroots", IsRootDatum);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := RootDatum("B2", "adjoint");;
#! gap> Roots(R){[1 .. 5]};
#! [ [ 1, 0 ], [ 0, 1 ], [ 1, 1 ], [ 1, 2 ], [ -1, 0 ] ]
#! gap> Coroots(R){[1 .. 5]};
#! [ [ 2, -1 ], [ -2, 2 ], [ 2, 0 ], [ 0, 1 ], [ -2, 1 ] ]
#! @EndExampleSession

#! @Arguments R
#! @Returns a sorted list of <M>\ell</M> integers
#! @Description
#! The degrees <M>d_1, \ldots, d_\ell</M> of the basic invariants of the Weyl group on the span of
#! the roots. Their product is its order. A central torus adds nothing to the list.
#! @BeginExampleSession
#! gap> InvariantDegrees(RootDatum("E8"));
#! [ 2, 8, 12, 14, 18, 20, 24, 30 ]
#! @EndExampleSession
#! @Label
DeclareAttribute("InvariantDegrees", IsRootDatum);
