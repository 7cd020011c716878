# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Reductive groups
#! @Section Finite groups of Lie type

#! @Arguments G[, r]
#! @Returns the finite group of the elements that <M>F^r</M> fixes
#! @Description
#! <A>G</A> is a reductive group or a standard subgroup, of any kind (see
#! <Ref Oper="SteinbergHomomorphism"/>), and <A>r</A> a positive integer, by default
#! 1; anything else is an error. The result is a group in the sense of &GAP;. It has its own methods
#! for <C>Size</C>, <C>in</C>, <C>GeneratorsOfGroup</C> and <C>Random</C>, which is exactly uniform.
#! The next entry describes the other operations.
#! @BeginExampleSession
#! gap> H := GroupOfRationalPoints(ReductiveGroup("2B2", 8));
#! <rational points of <reductive group 2B2 over GF(2^3)>>
#! gap> [Size(H), Random(H) in H];
#! [ 29120, true ]
#! gap> Set(ConjugacyClasses(H), class -> Order(Representative(class)));
#! [ 1, 2, 4, 5, 7, 13 ]
#! gap> G := ReductiveGroup("2A2", 3);;
#! gap> List([1, 2], r -> Size(GroupOfRationalPoints(G, r)));
#! [ 6048, 42456960 ]
#! gap> [Size(SU(3, 3)), Size(SL(3, 9))];
#! [ 6048, 42456960 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("GroupOfRationalPoints", [IsAlgebraicGroupWithFrobenius, IsPosInt]);

# rec(group, degree, power): the arguments G and r, and G with the Frobenius F^r.
DeclareAttribute("LANG_RationalSource", IsCollection);
