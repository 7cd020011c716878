# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! In a **group of Lie type**, &GAP;'s operations for conjugacy answer from the structure of the
#! algebraic group. Such a group is a <Ref Oper="GroupOfRationalPoints"/>, a result of
#! <Ref Oper="AsGroupOfLieType"/>, or a subgroup that the package returns for one of these. Results
#! are of the group's own kind: matrices in its basis, permutations or Steinberg elements.

#! @Section Groups of Lie type

#! @Arguments G
#! @Returns a group equal to <A>G</A>
#! @Description
#! The result has the methods of this chapter, and knows its <C>Size</C>, <C>in</C> and
#! <C>Random</C>. <A>G</A> itself keeps &GAP;'s methods.
#!
#! The <Ref Oper="AmbientAlgebraicGroup"/> of <A>G</A> may be reductive. Then <A>G</A> must contain
#! the derived group of the image of the simply connected group of Lie type, and its soluble factors
#! whole. That admits <C>Omega</C> and <C>PSp</C>, and also <M>Sp_4(2)'</M>, <M>G_2(2)'</M>,
#! <M>{}^2G_2(3)'</M> and the Tits group. There may be any number of components. Stored invariant
#! forms carry over, and so do &GAP;'s flags for whole classical groups and a stored action. The
#! generators may be matrices, permutations or Steinberg elements.
#!
#! Steinberg elements may also generate a conjugate of <M>U^F</M>, or a subgroup of a parabolic
#! subgroup that holds its radical and fills its Levi factors in the same sense.
#!
#! More kinds know their <C>Size</C>, <C>in</C> and <C>Random</C>, even where they have no root
#! datum:
#! * an abelian group of semisimple elements. If these are Steinberg elements that lie in a maximal
#!   torus, such a torus is its algebraic group;
#! * a group of matrices or Steinberg elements with such a normal subgroup that is its own
#!   centraliser, as the normaliser of a torus, if a short search finds that subgroup;
#! * a unipotent group of matrices or Steinberg elements;
#! * a product whose factors need different fields, such as <M>SL(2,5) \times SL(2,25)</M>;
#! * any other group of Steinberg elements that has a permutation group within the limits. Over
#!   <M>GF(2)</M>, many small subsystem subgroups are taken only in this way.
#!
#! The algebraic group may also be a unit group or a group in an algebra, as for a parabolic
#! subgroup, radical or centraliser in a linear or classical group.
#! <A>G</A> must then be shown to contain all its rational unipotent elements. The
#! order needs discrete logarithms of determinants.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(Omega(7, 5));;
#! gap> Size(G);
#! 228501000000000
#! gap> Random(G) in G;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("AsGroupOfLieType", [IsGroup]);

#! @Subsection Classical groups of large dimension
#! <Index>large dimension</Index><Index>semilinear group</Index>
#! On its natural module a classical group needs no root datum. <Ref Oper="AsGroupOfLieType"/> takes
#! every group between <M>SL</M>, <M>SU</M>, <M>Sp</M> or <M>\Omega</M> and its similitudes, in any
#! basis, with matrices of size up to 1024. The group may be written over a smaller field, and there
#! be extended by field automorphisms. It may also be written over a larger field, unless it is
#! orthogonal of odd dimension in characteristic 2. A group of larger matrices is refused, unless it
#! is a <C>DirectProduct</C> or the image of a representation.
#!
#! At any rank these answer: <C>Size</C>, <C>in</C>, a uniform <C>Random</C>, <C>=</C>,
#! <C>IsSubgroup</C>, <C>Index</C>, <C>IsAbelian</C>, <C>IsSolvable</C>, <C>IsPerfect</C>,
#! <C>IsSimple</C>, <C>AbelianInvariants</C>, <C>Centre</C> and <C>DerivedSubgroup</C>. So they do
#! for the <Ref Oper="GroupOfRationalPoints"/> of a classical algebraic group.
#!
#! What needs roots, as tori and Sylow subgroups do, finds them at its first call. Past rank 100 it
#! is refused. Over a subfield of index <M>e</M>, the rank is <M>e</M> times that of the classical
#! group, or half of this for a unitary group and even <M>e</M>.
#! @BeginExampleSession
#! gap> B := Basis(GF(4));;
#! gap> gens := List(GeneratorsOfGroup(GL(60, 4)), g -> BlownUpMat(B, g));;
#! gap> G := AsGroupOfLieType(Group(gens));;
#! gap> [Size(G) = Size(GL(60, 4)), Random(G) in G, AbelianInvariants(G)];
#! [ true, true, [ 3 ] ]
#! @EndExampleSession

#! @Subsection Subgroups can be used again
#! <Index>subgroups of a group of Lie type</Index>
#! Tori, centres, Sylow subgroups, the centralisers of semisimple elements and the normalisers of
#! this chapter are groups of Lie type themselves. Each has its own
#! <Ref Oper="AmbientAlgebraicGroup"/>, a subgroup of maximal rank, perhaps with further components.
#! So it takes <C>Random</C>, <C>RootDatum</C>, <Ref Func="LangSolve"/>, tori, classes, centralisers
#! and Sylow subgroups as a whole group does. For a Sylow subgroup of order prime to <M>p</M>, the
#! identity component is the torus that it normalises. The Sylow <M>p</M>-subgroup and its
#! normaliser are the exceptions: they have a unipotent radical, and so no root datum.
#! @BeginExampleSession
#! gap> H := ReductiveGroup("F4", 5);;
#! gap> s := TorusElement(H, [1, 1, 1, -1]);;
#! gap> C := Centralizer(GroupOfRationalPoints(H), s);;
#! gap> AmbientAlgebraicGroup(C);
#! <algebraic group B4 in F4 over GF(5)>
#! gap> [Size(Centre(C)), NrConjugacyClasses(C), Random(C) in C];
#! [ 2, 1270, true ]
#! @EndExampleSession

#! @Section Invariants and derived subgroups
#! @SectionLabel invariants
#! <Index Key="DerivedSubgroup"><C>DerivedSubgroup</C></Index>
#! <Index Key="Exponent"><C>Exponent</C></Index>
#! In a group of Lie type of any size, these come from the structure: <C>IsAbelian</C>,
#! <C>IsSolvable</C>, <C>IsPerfect</C>, <C>IsSimple</C>, <C>AbelianInvariants</C>,
#! <C>DerivedSubgroup</C> and <C>Exponent</C>. The derived subgroup is again a group of Lie type,
#! and so is a conjugate <C>G^x</C> of a group of matrices or Steinberg elements. The operations
#! <C>=</C>, <C>IsSubgroup</C>, <C>Index</C> and <C>IsNormal</C> need only orders and members. Their
#! other argument may be any group. If that is a matrix group without a small action, it may have to
#! pass <Ref Oper="AsGroupOfLieType"/>.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(GO(1, 12, 5));;
#! gap> D := DerivedSubgroup(G);;
#! gap> [AbelianInvariants(G), IsPerfect(D), IsSimple(D), IsNormal(G, D)];
#! [ [ 2, 2 ], true, false, true ]
#! gap> Exponent(AsGroupOfLieType(SL(3, 101)));
#! 10614150600
#! @EndExampleSession
#!
#! The following go through a permutation group, as every operation does that the structure does not
#! cover. If there is none within the limits, the error names the limit.
#!
#! * A subgroup without an algebraic group of its own, such as the centraliser of a unipotent
#!   element, unless it is unipotent itself.
#! * <C>Exponent</C>, in a Sylow subgroup for each prime that divides the number of components.
#! * <C>DerivedSubgroup</C>, if the part of its index that comes from unipotent elements is past
#!   256, and the group has several components.
#! * Whatever depends on the group of the components, if there are more than 1024 and they do not
#!   lie in a Weyl group.

# What is known of a group that the package has made; see objects.gi.
DeclareAttribute("LANG_Knowledge", IsGroup);
LANG.HasKnowledge := IsGroup and HasLANG_Knowledge;
InstallTrueMethod(LANG_HasOwnMembershipTest, LANG.HasKnowledge);

# Those groups, and the rational points in the Steinberg presentation. A method for them that needs
# a structure tries the next if there is none.
DeclareFilter("LANG_MayBeOfLieType", 0);
BindGlobal("LANG_IsGroupOfLieType", IsGroup and LANG_MayBeOfLieType);
InstallTrueMethod(LANG_MayBeOfLieType, IsGroup and HasLANG_RationalSource);
InstallTrueMethod(LANG_MayBeOfLieType, LANG.HasKnowledge);

# A result of LANG.NewLieStructure, or fail.
DeclareAttribute("LANG_LieStructure", IsGroup);

# For a group of small index in one with a structure; see derived_groups.gi.
DeclareAttribute("LANG_Cosets", IsGroup);

# G modulo its identity component, and modulo its derived group; or fail. See ../invariants.
DeclareAttribute("LANG_ComponentPermutations", IsGroup, "mutable");
DeclareAttribute("LANG_CommutatorQuotient", IsGroup, "mutable");

# The ranks of methods that answer from the structure. For conjugacy, those for classical groups
# come first, then those for elements of a torus, and last those that use permutations.
LANG.LieTypeRank := SUM_FLAGS;
LANG.RankOfToralMethods := LANG.LieTypeRank - 100;
LANG.FallbackRank := LANG.LieTypeRank - 200;

# Those of LANG.FactorsOfLevi that are not perfect.
DeclareAttribute("LANG_TinyFactors", LANG_IsSteinbergGroup);
