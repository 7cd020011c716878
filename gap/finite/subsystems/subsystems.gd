# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Applications
#! @Section Subgroups of maximal rank

#! @Arguments G, roots[, w]
#! @Returns an algebraic group
#! @Description
#! <Index>subsystem subgroup</Index><Index>twisted Levi subgroup</Index>
#! The <M>F</M>-stable connected reductive subgroup of maximal rank for the subsystem that these
#! root numbers generate, twisted by the Weyl element <A>w</A>. <A>G</A> is any group with a root
#! datum. No roots give a maximal torus, of type <A>w</A>, and simple roots give a twisted Levi
#! subgroup. The subsystem is that of the group which the standard torus and the root subgroups
#! generate. So in characteristic 2 or 3, short roots may generate less than their closure. It is an
#! error unless <M>F</M>, followed by <A>w</A>, keeps the subsystem.
#!
#! The result has the elements of <A>G</A>'s kind, and takes everything that a whole group takes,
#! this function included. Its roots are numbered as in its own <C>RootDatum</C>. As for a torus,
#! its rational points are those of the algebraic group, and may be more than lie in <A>G</A>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("G2", 5);;
#! gap> H := SubsystemSubgroup(G, [2, 5], [1]);
#! <algebraic group 2A2 in G2 over GF(5)>
#! gap> P := GroupOfRationalPoints(H);;
#! gap> [Size(P) = Size(SU(3, 5)), IsSubgroup(GroupOfRationalPoints(G), P)];
#! [ true, true ]
#! gap> NrConjugacyClasses(P);
#! 40
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("SubsystemSubgroup", [IsAlgebraicGroupWithFrobenius, IsList, IsPerm]);

#! @Arguments G
#! @Returns a list of pairs
#! @Description
#! A pair <C>[roots, w]</C> for each class of those subgroups under the rational points, the tori
#! and the whole group included. A list past the option <C>listLimit</C> is refused.
#! @BeginExampleSession
#! gap> G := Sp(4, 5);;
#! gap> SortedList(List(SubsystemSubgroupTypes(G), t -> Size(
#! >      GroupOfRationalPoints(SubsystemSubgroup(G, t[1], t[2])))));
#! [ 16, 24, 24, 26, 36, 480, 480, 720, 720, 14400, 15600, 9360000 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("SubsystemSubgroupTypes", [IsAlgebraicGroupWithFrobenius]);

# The index of the rational points of the standard torus in all rational points.
DeclareAttribute("LANG_IndexOfTorus", IsReductiveGroup);

# The extended Dynkin diagram; see gap/conjugacy/classes/alcoves.gi.
DeclareAttribute("LANG_AffineDiagram", IsRootDatum);

# The action of the n_i on root elements; see twists.gi.
DeclareAttribute("LANG_SignedReflections", IsRootDatum);
