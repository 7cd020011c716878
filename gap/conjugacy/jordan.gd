# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Conjugacy
#! @Section The Jordan decomposition

#! @Arguments [G, ]x
#! @Returns a list <C>[s, u]</C>
#! @Description
#! <Index>semisimple part</Index><Index>unipotent part</Index>
#! The commuting elements with <M>x = su</M> of which <M>s</M> has order prime to the characteristic
#! <M>p</M>, and <M>u</M> has order a power of <M>p</M>. Both are powers of <A>x</A>, so they lie in
#! every group that holds it. They are found without the order of <A>x</A> and without factoring,
#! and are checked exactly. &GAP;'s <C>JordanDecomposition</C> is the additive one.
#!
#! <A>x</A> is an invertible matrix over a finite field of any size, a Steinberg element, a lifted
#! element, or a tuple of these. A permutation does not tell <M>p</M>, so it needs <A>G</A>, which
#! is any group that <Ref Func="LangSolve"/> accepts, or a subgroup that the package returns. Then
#! <A>x</A> must lie in <A>G</A> or its algebraic group, and the results are of <A>G</A>'s kind.
#! In a product, each factor has its own <M>p</M>.
#! @BeginExampleSession
#! gap> MultiplicativeJordanDecomposition([[2, 1], [0, 2]] * Z(5)^0)
#! >      = [[[2, 0], [0, 2]], [[1, 3], [0, 1]]] * Z(5)^0;
#! true
#! gap> G := ReductiveGroup("E8", 2^61 - 1);;
#! gap> s := TorusElement(G, [1, 2, 1, 3, 4, 5, 6, 7]);;
#! gap> u := RootElement(G, 1, 1);; g := Random(GroupOfRationalPoints(G));;
#! gap> MultiplicativeJordanDecomposition((s * u)^g) = [s^g, u^g];
#! true
#! gap> P := PSp(4, 3);;
#! gap> x := First(P, x -> Order(x) = 12);;
#! gap> List(MultiplicativeJordanDecomposition(P, x), Order);
#! [ 4, 3 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MultiplicativeJordanDecomposition", [IsGroup, IsMultiplicativeElement]);
