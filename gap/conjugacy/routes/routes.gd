# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! @Section Centralisers in classical groups

#! <Index Key="Centralizer"><C>Centralizer</C></Index>
#! <Index Key="IsConjugate"><C>IsConjugate</C></Index>
#! <Index Key="RepresentativeAction"><C>RepresentativeAction</C></Index>
#! Let <M>G</M> be a group of Lie type whose simple factors are linear or unitary, or are symplectic
#! or orthogonal in odd characteristic. It may have any isogeny, module or basis, and any twist but
#! <M>{}^3D_4</M>. These operations then take all elements of <M>G</M>, and use linear algebra in
#! the natural module.
#!
#! * <C>Centralizer(G, x)</C> for an element, and <C>Centralizer(G, H)</C> for a subgroup. The
#!   result has <C>Size</C>, <C>in</C>, a uniform <C>Random</C>, <C>Centre</C>, <C>IsSolvable</C>
#!   and <C>PCore</C> for the defining prime, and takes the operations of this list in turn.
#! * <C>IsConjugate(G, x, y)</C> and <C>RepresentativeAction(G, x, y)</C> for elements.
#! * <C>RepresentativeAction(G, xs, ys, OnTuples)</C> for lists of elements, and the same with
#!   <C>OnPairs</C>.
#!
#! A transvection is conjugate to its square in <M>Sp_{20}(7)</M>, but not to its cube.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(Sp(20, 7));;
#! gap> t := IdentityMat(20, GF(7));;  t[1, 20] := Z(7)^0;;
#! gap> List([2, 3], n -> IsConjugate(G, t, t^n));
#! [ true, false ]
#! gap> Size(G) / Size(Centralizer(G, t)) = (7^20 - 1) / 2;
#! true
#! gap> G := GroupOfRationalPoints(ReductiveGroup("D5", 3));;
#! gap> xs := [Random(G), Random(G)];;
#! gap> ys := OnTuples(xs, Random(G));;
#! gap> OnTuples(xs, RepresentativeAction(G, xs, ys, OnTuples)) = ys;
#! true
#! @EndExampleSession
#!
#! A second component of <M>G</M> must act on the natural modules by similitudes, and fix the
#! central torus. That admits <M>GO</M>, its similitudes and their quotients, but no graph
#! automorphism of <M>SL_n</M> for <M>n \neq 4</M>, and not the similitudes of a plane.
#!
#! Conjugating elements and generators are checked, and depend on &GAP;'s global random source. If
#! <M>G</M> has order above <M>10^{30}</M> and is no permutation group, a centraliser finds its
#! generators when they are first needed. Only they need the prime factors of the orders of its
#! tori.
#!
#! A random element is cheap. A repeated factor of the characteristic polynomial, or a tuple, needs
#! a basis of the matrices that commute with it. For a transvection in dimension <M>d</M> these have
#! about <M>d^4</M> entries, and more than 512 MiB of them are refused.

# A route, as in routes.gi, or fail.
DeclareAttribute("LANG_Route", IsGroup, "mutable");
