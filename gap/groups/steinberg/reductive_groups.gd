# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Reductive groups
#! @Section Elements

#! @Arguments obj
#! @Description
#! The category of the elements of reductive groups, such as <Ref Oper="RootElement"/> returns.
#! @BeginExampleSession
#! gap> List([One(ReductiveGroup("A2", 5)), One(SL(3, 5))],
#! >         IsSteinbergElement);
#! [ true, false ]
#! @EndExampleSession
#! @Label
DeclareCategory("IsSteinbergElement", IsMultiplicativeElementWithInverse and IsAssociativeElement
                                      and IsFiniteOrderElement);

DeclareCategoryCollections("IsSteinbergElement");

# The element u h w v, in Bruhat normal form.
DeclareRepresentation("LANG_IsSteinbergElementRep", IsAttributeStoringRep, [
  "group",        # a group that contains it, by which it is named in print
  "coordinates",  # one packed row, with the coordinates of u, h and v
  "word",         # a reduced word for w
  "least"]);      # once it is needed: the same row over its least field
DeclareCategory("LANG_IsSteinbergGroup", IsAlgebraicGroupWithFrobenius);

DeclareAttribute("LANG_ParentGroup", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_Shape", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_Symmetry", LANG_IsSteinbergGroup);
# The matrix of F on X without its power map, unless the symmetry determines it; then fail.
DeclareAttribute("LANG_CentralTwist", IsAlgebraicGroupWithFrobenius);
DeclareAttribute("LANG_Twist", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_HasSquareRootTwist", LANG_IsSteinbergGroup);
# Set only by LANG.WithSplitField.
DeclareAttribute("LANG_ChosenSplitField", LANG_IsSteinbergGroup);
# A power of F that is a standard map: the least, unless the split field was chosen.
DeclareAttribute("LANG_OrderOfTwist", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_SplitGroup", LANG_IsSteinbergGroup);
# The adjoint group with the same Frobenius map. Its basis of X consists of the simple roots.
DeclareAttribute("LANG_AdjointGroup", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_SimpleFactors", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_CosetChain", LANG_IsSteinbergGroup);
DeclareAttribute("LANG_Relations", IsRootDatum);
DeclareAttribute("LANG_Presentation", IsRootDatum);

#! @Chapter Reductive groups
#! @Section Constructing reductive groups

#! @Arguments G
#! @Description
#! The category of the groups that <Ref Oper="ReductiveGroup"/> returns. Such a group is infinite,
#! and is no group in the sense of &GAP;. It supports <C>in</C>, <C>=</C>, <C>One</C>,
#! <C>Characteristic</C>, <C>Dimension</C>, <C>RootDatum</C> and <C>FrobeniusImage</C>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("E8", 7);;
#! gap> [IsReductiveGroup(G), IsGroup(G), Dimension(G)];
#! [ true, false, 248 ]
#! @EndExampleSession
#! @Label
DeclareCategory("IsReductiveGroup", LANG_IsSteinbergGroup);

#! @Arguments type, q[, isogeny]
#! @Returns a reductive group with its Frobenius endomorphism
#! @Description
#! <Index>Suzuki groups</Index><Index>Ree groups</Index><Index>twisted groups</Index>
#! <A>q</A> is a prime power or a finite field. <A>type</A> and <A>isogeny</A> are as for
#! <Ref Oper="RootDatum"/>, but a factor may be twisted: <M>{}^2A_n</M> and <M>{}^2D_n</M> for
#! <M>n \ge 2</M>, <M>{}^3D_4</M> and <M>{}^2E_6</M>. In a name the order of the twist stands before
#! the letter, so <C>"2E6"</C> is <M>{}^2E_6</M>, and never a double cover. By default the Frobenius
#! of a central torus is the <A>q</A>-power map. The Suzuki groups <M>{}^2B_2</M> and the Ree groups
#! <M>{}^2F_4</M> need an odd power <A>q</A> of 2, and the Ree groups <M>{}^2G_2</M> one of 3; these
#! factors combine only with each other.
#!
#! In place of <A>type</A> and <A>isogeny</A> may stand a root datum and, for a twisted group, the
#! symmetry of the diagram, as a permutation of the simple roots of order at most 100.
#! To twist the central torus too, as in <M>GU</M>, give the matrix <M>M</M> of the twist on
#! <M>X</M> instead: <M>F</M> takes a character <M>\mu</M> to <M>q \mu M</M>. It must permute the
#! simple roots, do the same to the simple coroots, and have order at most 100. A subgroup of
#! maximal rank in a Suzuki or Ree group has <M>q = p^{2e+1}</M>, and <M>F</M> takes <M>\mu</M> to
#! <M>p^e \mu M</M>. Then <M>M</M> may multiply a simple root by <M>p</M>, and <M>M^2/p</M> must be
#! an integer matrix of order at most 50.
#!
#! It is an error if the symmetry does not preserve the character lattice, as for a half-spin group,
#! or if an entry of a simple root or coroot exceeds <M>2^{20}</M> in size.
#! @BeginExampleSession
#! gap> ReductiveGroup("A3", 11, "adjoint");
#! <reductive group A3 (adjoint) over GF(11)>
#! gap> ReductiveGroup("2A2 x G2", 25);
#! <reductive group 2A2 G2 over GF(5^2)>
#! gap> ReductiveGroup(RootDatum("D4"), 2, (1,3,4)) = ReductiveGroup("3D4", 2);
#! true
#! gap> T := ReductiveGroup(RootDatum("T1"), 7, [[-1]]);;
#! gap> Size(GroupOfRationalPoints(T));
#! 8
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ReductiveGroup", [IsRootDatum, IsPosInt, IsPerm]);
