# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Matrix groups and forms
#! @Section The Steinberg presentation of any group
#! <Index>Borel subgroup of a matrix group</Index><Index>Bruhat form of a matrix</Index>
#! Every reductive group that the package understands is tied to a group in the Steinberg
#! presentation, its **model**. So the functions of Chapter <Ref Chap="Chapter_Reductive_groups"/>
#! take any of them for <A>G</A>: standard subgroups, root and torus elements, Weyl representatives,
#! Bruhat forms, rational points, representations and isogenies. They work in the algebraic group
#! that <A>G</A> stands for, and their results are of <A>G</A>'s own kind: matrices in its basis, or
#! permutations. Roots are numbered as in <C>RootDatum(<A>G</A>)</C>.
#!
#! &GAP;'s <C>Image</C> takes only elements of the same kind as the group's generators. For a
#! solution over a large field, or one that is no permutation, use <C>ImagesRepresentative</C>.
#!
#! The rational points of the algebraic group can be more than <A>G</A>. Those of
#! <C>PSL(3,4)</C> are <C>PGL(3,4)</C>, and those of <C>Omega(7,3)</C> are <C>SO(7,3)</C>; the same
#! holds for their subgroups. Matrices act on row vectors, so the Borel subgroup of <C>GL</C> is
#! lower triangular.
#! @BeginExampleSession
#! gap> B := BorelSubgroup(Sp(4, 5));
#! <algebraic group Borel subgroup of B2 in dimension 4 over GF(5)>
#! gap> Size(GroupOfRationalPoints(B));
#! 10000
#! gap> form := BruhatForm(Sp(4, 5), Sp(4, 5).2);;
#! gap> [form.u * form.h * form.w * form.v = Sp(4, 5).2, form.u in B];
#! [ true, true ]
#! gap> RootElement(PSL(2, 5), 1, 1) in PSL(2, 5);
#! true
#! @EndExampleSession

#! <Index>supported groups</Index>
#! The table says which functions take which groups; the others stop with an error that gives the
#! reason. Under <E>solve</E> fall <Ref Func="LangSolve"/> and its kin,
#! <Ref Oper="FrobeniusImage"/>, <Ref Oper="RationalConjugate"/> and <Ref Oper="ShintaniDescent"/>.
#! Under <E>points</E> fall <Ref Oper="GroupOfRationalPoints"/> and <Ref Oper="BruhatForm"/>. Under
#! <E>roots</E> fall <C>RootDatum</C>, maximal tori, standard and subsystem subgroups, root and
#! torus elements and Weyl representatives. Under <E>maps</E> fall
#! <Ref Oper="SteinbergHomomorphism"/>, <Ref Oper="Isogeny"/>, the representations and
#! <Ref Oper="SteinbergElement"/>. That and <Ref Oper="BruhatCoordinates"/> take all standard
#! subgroups, and use the coordinates of the whole group.
#! <Table Align="lcccc">
#! <Row><Item><E>groups</E></Item><Item><E>solve</E></Item><Item><E>points</E></Item><Item><E>roots</E></Item><Item><E>maps</E></Item></Row><HorLine/>
#! <Row><Item>reductive groups</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>classical groups</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>similitude groups</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>groups by generators</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>images of representations</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>permutation groups</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>split tori</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>products over one field</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>other products</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>no</Item></Row>
#! <Row><Item>Levi subgroups</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>subsystem subgroups</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item><Item>yes</Item></Row>
#! <Row><Item>other standard subgroups</Item><Item>yes</Item><Item>yes</Item><Item>no</Item><Item>no</Item></Row>
#! <Row><Item>unit groups</Item><Item>yes</Item><Item>yes</Item><Item>no</Item><Item>no</Item></Row>
#! <Row><Item>isometries of algebras</Item><Item>yes</Item><Item>yes</Item><Item>no</Item><Item>no</Item></Row>
#! </Table>
#! A product of a Suzuki or Ree group with a group of another type counts among the other products.
#! The groups of the last two rows have no Bruhat forms.

#! @Arguments G
#! @Returns a homomorphism
#! @Description
#! A bijective homomorphism from the model of <A>G</A>, a <Ref Oper="ReductiveGroup"/>, onto the
#! identity component of the algebraic group of <A>G</A>. It commutes with the Frobenius maps. It
#! supports <C>Source</C>, <C>Range</C>, <C>PreImagesRepresentative</C>, <C>Image</C> of an element
#! or a finite group, and <C>ImagesSet</C> of a standard subgroup. It is an error if <A>G</A> has no
#! root datum, or is a product whose factors need different fields.
#! @BeginExampleSession
#! gap> G := SuzukiGroup(IsMatrixGroup, 8);;
#! gap> phi := SteinbergHomomorphism(G);;
#! gap> Source(phi);
#! <reductive group 2B2 over GF(2^3)>
#! gap> g := PreImagesRepresentative(phi, G.2);
#! n2 n1 n2 n1
#! gap> Image(phi, g) = G.2;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("SteinbergHomomorphism", [IsAlgebraicGroupWithFrobenius]);

# A homomorphism with two more components:
#   middle   a map from the model of the source, or fail for the identity
#   target   the algebraic group whose model is the range of that; fail if it is a representation
DeclareCategory("LANG_IsCarriedMap", LANG_IsHomomorphism);

# The algebraic group of a GAP group or algebra, once it is known.
DeclareAttribute("LANG_Ambient", IsDomain);

# Set for a GAP group that is all of the rational points of its algebraic group.
DeclareFilter("LANG_IsAllRationalPoints", 0);

# Set for a GAP group that is shown to contain the group of Lie type in its algebraic group.
DeclareFilter("LANG_ContainsGroupOfLieType", 0);

# For a GAP group that stands for a product: its factors, as GAP groups.
DeclareAttribute("LANG_FiniteFactors", IsGroup);

# LANG_FindAmbient(G, caller) finds it. A subgroup that the package has made knows it from its
# structure; any other group goes to recognition.
DeclareOperation("LANG_FindAmbient", [IsObject, IsString]);

# A result of LANG.NewStandardTorus, or fail if the group is not known to be reductive.
DeclareAttribute("LANG_StandardTorus", IsAlgebraicGroupWithFrobenius);

# LANG_RationalConjugates(G, a, products) lists the a * x * a^-1, from the list of the a * x. It is
# fail unless they all lie over the field of the rational points.
DeclareOperation("LANG_RationalConjugates", [IsAlgebraicGroupWithFrobenius, IsObject, IsList]);
