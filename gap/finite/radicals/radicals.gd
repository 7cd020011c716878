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
#! <C>PCore(G, p)</C> also takes a reductive group. It needs a permutation group if the result
#! meets more than 128 components, or the <M>p</M>-core of the group of all components has an order
#! past <C>searchLimit</C>.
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
#!
#! <Index Key="Normalizer" Subkey="in a unipotent group"><C>Normalizer</C></Index>
#! In them, these operations work by elimination in that sequence, if all their arguments lie in the
#! group or in a unipotent parent of it: <C>Centralizer</C>, <C>Normalizer</C>, <C>Intersection</C>,
#! <C>Core</C>, <C>NormalClosure</C>, <C>CommutatorSubgroup</C>, <C>ClosureGroup</C> with a group,
#! <C>RepresentativeAction</C> and <C>IsConjugate</C> for elements, tuples and subgroups,
#! <C>DerivedSubgroup</C>, <C>FrattiniSubgroup</C> and <C>LowerCentralSeries</C>. Each may take five
#! products for each step of <C>searchLimit</C>, and its results are groups of the same kind.
#! <C>AbelianInvariants</C> and <C>UpperCentralSeries</C> use the pc group. Any other operation in a
#! group with a radical needs a permutation group on at most a fifth of <C>pointLimit</C> points.
#! @BeginExampleSession
#! gap> U := SylowSubgroup(AsGroupOfLieType(Sp(8, 5)), 5);;
#! gap> Index(U, Normalizer(U, Group(RootElement(Sp(8, 5), 4, 1))));
#! 125
#! @EndExampleSession

# For a reductive group, its positive roots in classes; see root_classes.gi.
DeclareAttribute("LANG_RootClasses", LANG_IsSteinbergGroup);

# For a unipotent group, its sequence as in sequences.gi.
DeclareAttribute("LANG_Sequence", IsGroup);

# For a pcgs of ours, the function that gives the exponents of an element.
DeclareAttribute("LANG_ExponentFunction", IsPcgs);
