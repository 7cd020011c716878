# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! @Section Sylow subgroups, normalisers and centres
#! In a group of Lie type <A>G</A>, the three operations below need no permutation group, and so
#! work at any size. Each result has generators, knows its <C>Size</C>, and has a quick and exact
#! test for <C>in</C>. Other questions about it go to the general methods for groups of its kind.

#! @Subsection Sylow subgroups of a group of Lie type
#! <Index Key="SylowSubgroup"><C>SylowSubgroup</C></Index>
#! <C>SylowSubgroup(G, r)</C> takes every prime <A>r</A>. For the defining prime, the result is the
#! unipotent radical of the standard Borel subgroup. For any other it normalises a maximal torus,
#! also if <A>r</A> is 2 or 3, and in the Suzuki and Ree groups. If <A>G</A> has two components and
#! <A>r</A> is 2, that group is extended by an element of the second.
#!
#! The order of the torus is not factored.
#! @BeginExampleSession
#! gap> G := GroupOfRationalPoints(ReductiveGroup("E8", 7));;
#! gap> List([2, 3, 5, 7], r -> LogInt(Size(SylowSubgroup(G, r)), r));
#! [ 38, 13, 9, 120 ]
#! gap> S := SylowSubgroup(AsGroupOfLieType(Omega(-1, 8, 7)), 5);;
#! gap> [Size(S), S.1^7 in S, Omega(-1, 8, 7).1 in S];
#! [ 25, true, false ]
#! @EndExampleSession

#! @Subsection The normaliser of a maximal torus
#! <Index Key="Normalizer"><C>Normalizer</C></Index>
#! <C>Normalizer(G, T)</C> takes a result <A>T</A> of <Ref Oper="MaximalTorus"/> or
#! <Ref Oper="MaximalTori"/>, for <A>G</A>, for an equal group, or for its algebraic group. In the
#! last case <A>T</A> need not lie in <A>G</A>. If no root is trivial on <A>T</A>, the result is the
#! normaliser in <A>G</A> of the algebraic torus. For the type <M>w</M>, that is the torus of
#! <A>G</A> extended by the group of the <M>x</M> in <M>W</M> with <M>x^{-F} w x = w</M>. A second
#! component doubles it, unless that moves <A>T</A> to another class. The order of the torus must be
#! factored, as for <Ref Oper="MaximalTorus"/>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("G2", 5);;
#! gap> Size(Normalizer(GroupOfRationalPoints(G), MaximalTorus(G, [1, 2])));
#! 126
#! gap> G := AsGroupOfLieType(Sp(20, 5));;
#! gap> T := MaximalTorus(G, [1 .. 10]);;
#! gap> [Size(T), Size(Normalizer(G, T)) / Size(T)];
#! [ 9765626, 20 ]
#! @EndExampleSession
#!
#! Over a tiny field, a root may be trivial on <A>T</A>. Exactly then the normaliser is larger than
#! that of the algebraic torus. Unless <A>T</A> is normal, it is then left to &GAP;'s methods for
#! permutation groups. That is an error if <A>G</A> is no permutation group and its order is past
#! the option <C>orderLimit</C>, which is <M>10^{12}</M> by default.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(Sp(4, 3));;
#! gap> Size(Normalizer(G, MaximalTorus(G, [])));
#! 1152
#! @EndExampleSession

#! @Subsection The centre of a group of Lie type
#! <Index Key="Centre"><C>Centre</C></Index>
#! <C>Centre(G)</C> comes from the root datum. It may meet a second component.
#! @BeginExampleSession
#! gap> List([SL(12, 7), Omega(1, 12, 7), Omega(-1, 12, 7), GO(9, 5)],
#! >         G -> Size(Centre(AsGroupOfLieType(G))));
#! [ 6, 2, 1, 2 ]
#! @EndExampleSession

# For a group of Lie type with two components: see outer_elements.gi.
DeclareAttribute("LANG_StandardOuterElement", IsGroup);
