# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! @Section Groups with a unipotent radical
#! <Index Key="PCore"><C>PCore</C></Index>
#! These groups have <C>Size</C>, <C>in</C>, a uniform <C>Random</C>, <C>Centre</C>,
#! <C>IsSolvable</C>, and <C>PCore</C> for the defining prime <M>p</M>, with no permutation group:
#!
#! * the rational points of Borel, parabolic and unipotent subgroups, and <C>SylowSubgroup(G, p)</C>
#!   with its normaliser. These also have all their Sylow subgroups;
#! * the centralisers in classical groups;
#! * the rational points of unit groups and of groups in an algebra, and the results of
#!   <Ref Oper="AsGroupOfLieType"/> in those;
#! * the centres and <M>p</M>-cores of all these.
#!
#! <C>PCore(G, p)</C> also takes a reductive group. It needs a permutation group if the number of
#! components is a proper multiple of <M>p</M>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("E7", 3);;
#! gap> P := GroupOfRationalPoints(ParabolicSubgroup(G, [2 .. 7]));;
#! gap> Q := PCore(P, 3);;
#! gap> [LogInt(Size(Q), 3), Size(Centre(Q)), Size(Centre(P))];
#! [ 33, 3, 2 ]
#! @EndExampleSession
#!
#! <Index Key="Pcgs"><C>Pcgs</C></Index>
#! <Index Key="IsomorphismPcGroup"><C>IsomorphismPcGroup</C></Index>
#! The unipotent ones among them have a <C>Pcgs</C> that refines a central series, and whose
#! exponents are read from coordinates. Its length is at most 5000. <C>IsomorphismPcGroup</C> takes
#! a length up to 400, and <M>p</M> below 256. Permutation groups keep &GAP;'s methods for both.
#! @BeginExampleSession
#! gap> G := GroupOfRationalPoints(ReductiveGroup("F4", 5));;
#! gap> U := SylowSubgroup(G, 5);;
#! gap> NilpotencyClassOfGroup(Image(IsomorphismPcGroup(U)));
#! 11
#! @EndExampleSession

# For a reductive group, its positive roots in classes; see root_classes.gi.
DeclareAttribute("LANG_RootClasses", LANG_IsSteinbergGroup);

# For a unipotent group, its pc sequence as in pc_groups.gi.
DeclareAttribute("LANG_PcSequence", IsGroup);

# For a pcgs of ours, the function that gives the exponents of an element.
DeclareAttribute("LANG_ExponentFunction", IsPcgs);
