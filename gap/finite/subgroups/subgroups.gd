# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! @Section Sylow subgroups, normalisers and centres
#! In a reductive group of Lie type <A>G</A>, the operations below need no permutation group, and so
#! work at any size. Each result is again a group of Lie type.

#! @Subsection Sylow subgroups of a group of Lie type
#! <Index Key="SylowSubgroup"><C>SylowSubgroup</C></Index>
#! <C>SylowSubgroup(G, r)</C> takes every prime <A>r</A>. For the defining prime, the result is the
#! unipotent radical of the standard Borel subgroup, extended by up to 128 components. For any other
#! it normalises a maximal torus, also if <A>r</A> is 2 or 3, and in the Suzuki and Ree groups. If
#! <A>G</A> has two components and <A>r</A> is 2, that group is extended by an element of the
#! second. If such an <A>r</A> divides a larger number of components, <A>G</A> goes through a
#! permutation group, unless it is a centraliser or a normaliser in a connected group.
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

#! @Subsection Normalisers of tori and of Sylow subgroups
#! <Index Key="Normalizer"><C>Normalizer</C></Index>
#! <C>Normalizer(G, T)</C> takes any subgroup <A>T</A> of a torus of the algebraic group, however it
#! was made: a result of <Ref Oper="MaximalTorus"/>, a group by generators, or an abelian Sylow
#! subgroup that lies in a torus. <A>T</A> must consist of rational points, but need not lie in
#! <A>G</A>. The result is the connected centraliser of <A>T</A>, extended by the Weyl elements that
#! keep <A>T</A>. Over a tiny field a root may be trivial on a maximal torus, and its normaliser is
#! then larger than that of the algebraic torus. The order of the torus must be factored, as for
#! <Ref Oper="MaximalTorus"/>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("G2", 5);;
#! gap> Size(Normalizer(GroupOfRationalPoints(G), MaximalTorus(G, [1, 2])));
#! 126
#! gap> G := AsGroupOfLieType(Sp(20, 5));;
#! gap> T := Group(GeneratorsOfGroup(MaximalTorus(G, [1 .. 10])));;
#! gap> Size(Normalizer(G, T)) / (5^10 + 1);
#! 20
#! gap> G := AsGroupOfLieType(Sp(4, 3));;
#! gap> Size(Normalizer(G, MaximalTorus(G, [])));
#! 1152
#! @EndExampleSession
#!
#! For the defining prime, the normaliser of <C>SylowSubgroup(G, p)</C> is the standard Borel
#! subgroup. If <M>p</M> divides the number of components, it has the part of the torus that they
#! centralise, and may meet up to 128 of them. Other normalisers go through a permutation group.
#! @BeginExampleSession
#! gap> G := GroupOfRationalPoints(ReductiveGroup("F4", 3));;
#! gap> List([3, 73], r -> Index(Normalizer(G, SylowSubgroup(G, r)),
#! >                             SylowSubgroup(G, r)));
#! [ 16, 12 ]
#! @EndExampleSession

#! @Subsection The centre of a group of Lie type
#! <Index Key="Centre"><C>Centre</C></Index>
#! <C>Centre(G)</C> comes from the root datum. It may meet other components.
#! @BeginExampleSession
#! gap> List([SL(12, 7), Omega(1, 12, 7), Omega(-1, 12, 7), GO(9, 5)],
#! >         G -> Size(Centre(AsGroupOfLieType(G))));
#! [ 6, 2, 1, 2 ]
#! @EndExampleSession

# For a group of Lie type with two components: see outer_elements.gi.
DeclareAttribute("LANG_StandardOuterElement", IsGroup);
