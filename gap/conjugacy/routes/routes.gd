# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! @Section Centralisers and conjugating elements
#! @SectionLabel centralisers

#! <Index Key="Centralizer"><C>Centralizer</C></Index>
#! <Index Key="IsConjugate"><C>IsConjugate</C></Index>
#! <Index Key="RepresentativeAction"><C>RepresentativeAction</C></Index>
#! Let <M>G</M> be a group of Lie type whose simple factors have the types <M>A</M> to <M>D</M>, in
#! any characteristic. It may have any isogeny, module or basis, and any twist but <M>{}^3D_4</M>.
#! These operations then take all elements of <M>G</M>, and use linear algebra in the natural
#! module.
#!
#! * <C>Centralizer(G, x)</C>. The result has <C>Size</C>, <C>in</C>, a uniform <C>Random</C>,
#!   <C>Centre</C>, <C>IsSolvable</C> and <C>PCore</C> for the defining prime.
#! * <C>IsConjugate(G, x, y)</C> and <C>RepresentativeAction(G, x, y)</C>.
#! * For several elements, <C>Centralizer(G, H)</C> and
#!   <C>RepresentativeAction(G, xs, ys, OnTuples)</C>, also with <C>OnPairs</C>. So a centraliser
#!   takes the operations of this list in turn. In a symplectic or orthogonal group of
#!   characteristic 2, the elements must lie in one torus.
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
#! A classical group on its natural module may have dimension up to 1024. It may also be written
#! over a smaller field, and be extended by a field automorphism. The elements outside its linear
#! part are then covered too.
#! @BeginExampleSession
#! gap> G := AsGroupOfLieType(Sp(200, 2));;
#! gap> t := IdentityMat(200, GF(2));;  t[1, 200] := Z(2);;
#! gap> Size(G) / Size(Centralizer(G, t^Random(G))) = 2^200 - 1;
#! true
#! @EndExampleSession
#!
#! Otherwise an element outside the identity component must act on the natural modules by
#! similitudes. That admits <M>GO</M>, its similitudes and their quotients, but no graph
#! automorphism of <M>SL_n</M> for <M>n \neq 4</M>.
#!
#! If <M>G</M> has an exceptional factor, write <M>x = su</M> with the semisimple part <M>s</M>.
#! Then <M>x</M> is covered if <M>u</M> lies in the classical factors of the centraliser of
#! <M>s</M>. That holds for most elements, but for no unipotent one.
#! @BeginExampleSession
#! gap> H := ReductiveGroup("F4", 5);; G := GroupOfRationalPoints(H);;
#! gap> x := TorusElement(H, [1, 1, 1, -1]) * RootElement(H, 1, 1);;
#! gap> y := x^Random(G);;
#! gap> [Order(x), x^RepresentativeAction(G, x, y) = y];
#! [ 10, true ]
#! @EndExampleSession
#!
#! Conjugating elements and generators are checked, and may depend on &GAP;'s global random source.
#! If <M>G</M> has order above <M>10^{30}</M> and is no permutation group, a centraliser finds its
#! generators when they are first needed. Only they need the prime factors of the orders of its
#! tori.
#!
#! One element costs a bounded number of eliminations for each of its eigenvalues and lengths of
#! Jordan blocks. A tuple needs a basis of the matrices that commute with it. For two transvections
#! in dimension <M>d</M> these have about <M>d^4</M> entries, and more than 512 MiB of them are
#! refused.

# A route, as in routes.gi, or fail.
DeclareAttribute("LANG_ConjugacyRoute", IsGroup, "mutable");
