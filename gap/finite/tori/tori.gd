# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Applications
#! @Section Maximal tori
#! <Index>maximal torus</Index>
#! Let <M>T</M> be the standard maximal torus, let <M>n</M> represent an element <M>w</M> of the
#! Weyl group, and let <M>a^F n = a</M>. Then <M>F</M> preserves <M>a T a^{-1}</M>. Its fixed points
#! are the <M>a t a^{-1}</M> with <M>t^F = n t n^{-1}</M>, and form the **maximal torus of type**
#! <M>w</M> of the finite group. That is the dual of <M>X / X(F - w)</M>, so a Smith form gives its
#! cyclic structure. The <M>F</M>-stable maximal tori of types <M>w</M> and <M>w'</M> are conjugate
#! under the finite group when <M>w' = x^{-F} w x</M> for some <M>x</M> in <M>W</M>. These
#! **<M>F</M>-classes** are the conjugacy classes of <M>W</M> unless the group is twisted. The type
#! 1 is the maximally split torus.
#!
#! In this section <A>G</A> is a <Ref Oper="ReductiveGroup"/>, its
#! <Ref Oper="GroupOfRationalPoints"/>, a matrix group that stands for a reductive
#! group, or the algebraic group of such a matrix group. The options <C>order</C> and
#! <C>convention</C> do not apply. If <C>q</C> names another field than the group's own, the tori
#! are those of all rational points of the algebraic group over that field.

#! @Subsection The Weyl group of a matrix group
#! <A>w</A> is a word or a permutation for <C>RootDatum(G)</C>, which also takes a matrix group or
#! its algebraic group. <M>T</M> is diagonal in the standard basis of <M>GL</M> and <M>SL</M>, and
#! otherwise in the basis <M>v_1, \ldots, v_d</M> of <Ref Oper="NormalBasisOfForm"/>; in minus type
#! it rotates the plane in the middle. The simple reflection <M>i</M> swaps the weights <M>e_i</M>
#! and <M>e_{{i+1}}</M> of <M>v_i</M> and <M>v_{{i+1}}</M>, but for the last one in types B, C and
#! D.
#! <Table Align="llll">
#! <Row><Item><E>group</E></Item><Item><E>type</E></Item><Item><E>basis of <M>X</M></E></Item><Item><E>last simple root</E></Item></Row><HorLine/>
#! <Row><Item><M>GL_d</M>, <M>GU_d</M></Item><Item><M>A_{{d-1}} T_1</M></Item><Item>the <M>e_i</M></Item><Item><M>e_{{d-1}} - e_d</M></Item></Row>
#! <Row><Item><M>SL_d</M>, <M>SU_d</M></Item><Item><M>A_{{d-1}}</M></Item><Item>fundamental weights</Item><Item><M>e_{{d-1}} - e_d</M></Item></Row>
#! <Row><Item><M>SO_{{2n+1}}</M></Item><Item><M>B_n</M></Item><Item>the <M>e_i</M></Item><Item><M>e_n</M></Item></Row>
#! <Row><Item><M>Sp_{{2n}}</M></Item><Item><M>C_n</M></Item><Item>fundamental weights</Item><Item><M>2 e_n</M></Item></Row>
#! <Row><Item><M>SO^\pm_{{2n}}</M></Item><Item><M>D_n</M></Item><Item>the <M>e_i</M></Item><Item><M>e_{{n-1}} + e_n</M></Item></Row>
#! </Table>
#! The tori of <M>GO</M> are those of its identity component.
#! @BeginExampleSession
#! gap> RootDatum(Sp(6, 5)) = RootDatum("C3");
#! true
#! gap> CartanTypeName(RootDatum(AmbientAlgebraicGroup(GU(4, 3))));
#! "A3 T1"
#! @EndExampleSession

#! @Subsection Tori inside a given matrix group
#! For a &GAP; matrix group <A>G</A>, the torus is intersected with <A>G</A>. So it has index 2 in
#! that of <C>SO</C> when <A>G</A> is <C>Omega</C> in odd characteristic, and has only the
#! determinants of <A>G</A> when that lies between <M>SL</M> and <M>GL</M>. For this, <A>G</A> must
#! contain the group of Lie type, such as <M>SL</M>, <M>Sp</M> or <M>\Omega</M>, in its algebraic
#! group; otherwise there is an error.
#!
#! That is decided exactly if <A>G</A> knows its <C>Size</C>, as &GAP;'s classical groups do, or
#! acts on at most 20000 vectors. Otherwise its generators must be recognised without a warning; see
#! <Ref Oper="AmbientAlgebraicGroup"/>. The intersection also respects scalars and determinants that
#! tie several factors together.

#! @Arguments G, w[, options]
#! @Returns an abelian group
#! @Description
#! A maximal torus of type <A>w</A>, as a subgroup of the finite group. It is the direct product of
#! the cyclic groups of its generators, whose orders are <Ref Oper="MaximalTorusInvariants"/>. It
#! knows its <C>Size</C>, <C>AbelianInvariants</C> and <C>Exponent</C>, and has its own methods for
#! <C>in</C>, <C>Random</C> and <C>IndependentGeneratorsOfAbelianGroup</C>. For its
#! <C>Normalizer</C>, see Chapter <Ref Chap="Chapter_Conjugacy"/>.
#!
#! To prove the orders of the generators, the order of the torus must be factored. It is an error if
#! that is out of reach, or if <A>w</A> is not in the Weyl group. Pollard's method finds factors of
#! up to about 12 digits, and primes that are known otherwise can be given by <C>AddSet(Primes2,
#! p)</C>. The degree of the solve is the order of <M>Fw</M> on <M>X</M> without its power map, or
#! twice that.
#! @BeginExampleSession
#! gap> Size(MaximalTorus(ReductiveGroup("A3", 11, "adjoint"), []));
#! 1000
#! gap> T := MaximalTorus(Sp(4, 7), [1, 2]);;
#! gap> [List(GeneratorsOfGroup(T), Order), T.1 in Sp(4, 7)];
#! [ [ 50 ], true ]
#! gap> Size(MaximalTorus(Omega(5, 7), [1, 2]));
#! 25
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MaximalTorus", [IsAlgebraicGroupWithFrobenius, IsPerm, IsRecord]);

#! @Arguments G[, options]
#! @Returns a list of abelian groups
#! @Description
#! A <Ref Oper="MaximalTorus"/> for each of <Ref Oper="MaximalTorusTypes"/>, in that order, with the
#! errors of both. Over a very small field, tori of different types may have the same fixed points.
#! @BeginExampleSession
#! gap> Set(MaximalTori(SL(4, 3)), T -> List(GeneratorsOfGroup(T), Order));
#! [ [ 2, 2, 2 ], [ 2, 8 ], [ 4, 8 ], [ 26 ], [ 40 ] ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MaximalTori", [IsAlgebraicGroupWithFrobenius, IsRecord]);

#! @Arguments G
#! @Returns a list of permutations
#! @Description
#! An element of each <M>F</M>-class of the Weyl group of <C>RootDatum(G)</C>. The identity is
#! first, and the list is the same in every run. It is an error if there are more than 100000
#! classes.
#! @BeginExampleSession
#! gap> List(["D4", "2D4", "3D4"],
#! >         type -> Length(MaximalTorusTypes(ReductiveGroup(type, 2))));
#! [ 13, 9, 7 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MaximalTorusTypes", [IsAlgebraicGroupWithFrobenius]);

#! @Arguments G, w
#! @Returns a list of integers greater than 1, each of which divides the next
#! @Description
#! The orders of the cyclic factors of <C>MaximalTorus(G, w)</C>. This neither solves an equation
#! nor factors the order. It is an error if <A>w</A> is not in the Weyl group.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("2B2", 8);;
#! gap> Set(MaximalTorusTypes(G), w -> MaximalTorusInvariants(G, w));
#! [ [ 5 ], [ 7 ], [ 13 ] ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MaximalTorusInvariants", [IsAlgebraicGroupWithFrobenius, IsPerm]);

#! @Arguments G, w[, options]
#! @Returns an element of the algebraic group
#! @Description
#! An element <M>a</M> for which <M>a^{-F} a</M> represents <A>w</A>; in a
#! <Ref Oper="ReductiveGroup"/> that is <C>WeylRepresentative(G, w)</C>. This factors nothing. It is
#! an error if <A>w</A> is not in the Weyl group.
#!
#! The form <C>MaximalTorusConjugator(T)</C> gives the <M>a</M> from which
#! <Ref Oper="MaximalTorus"/> or <Ref Oper="MaximalTori"/> made <C>T</C>. So <C>t^a</C> lies in the
#! standard torus for each <C>t</C> in <C>T</C>.
#! @BeginExampleSession
#! gap> T := MaximalTorus(SL(3, 5), [1, 2]);;
#! gap> IsDiagonalMat(T.1^MaximalTorusConjugator(T));
#! true
#! gap> a := MaximalTorusConjugator(GL(2, 5), [1]);;
#! gap> Display(LangMap(a, 5));
#!  . 1
#!  1 .
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MaximalTorusConjugator", [IsAlgebraicGroupWithFrobenius, IsPerm, IsRecord]);

# For a maximal torus: rec(group, conjugator, orders), with the algebraic group, the internal
# conjugator, and the orders of its generators.
DeclareAttribute("LANG_TorusData", IsGroup);

# LANG_FindCongruences(G, A, caller), for a finite group G in its algebraic group A: a function that
# takes w and the matrix of F - w on X, and lists characters whose kernel in the finite torus is its
# meet with G. It is an error unless G contains the group of Lie type.
DeclareOperation("LANG_FindCongruences", [IsGroup, IsAlgebraicGroupWithFrobenius, IsString]);
