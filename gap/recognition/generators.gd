# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Matrix groups and forms
#! @Section Groups that are given by generators
#! <Index>recognition of a matrix group</Index><Index>generators, a group given by</Index>
#! A group <C>Group(gens)</C> with nothing stored stands for its own algebraic group, in any basis
#! and every characteristic. That covers
#! * a quasisimple group of Lie type, twisted, Suzuki and Ree groups included, on an absolutely
#!   irreducible module in its own characteristic, or on a Weyl module or the dual of one;
#! * tensor products and direct sums of such groups;
#! * their extensions by scalars and diagonal automorphisms, and by elements that permute the
#!   factors or act on their diagrams. Those give further components, where
#!   <Ref Func="LangSolve"/> returns <K>fail</K>;
#! * all of these written over a larger field, or blown up to a smaller one.
#!
#! The result depends on the generators alone. Each is checked to lie in it and to be fixed by its
#! Frobenius map, and they are shown to generate a group that contains the group of Lie type.
#! @BeginExampleSession
#! gap> B3 := ReductiveGroup("B3", 5);;
#! gap> spin := Image(HighestWeightRepresentation(B3, [0, 0, 1]),
#! >                  GroupOfRationalPoints(B3));;
#! gap> M := Group(GeneratorsOfGroup(spin ^ RandomInvertibleMat(8, GF(25))));;
#! gap> G := AmbientAlgebraicGroup(M);
#! <algebraic group B3 in dimension 8 over GF(5)>
#! gap> LangSolve(M, M.1) in G;
#! true
#! gap> Size(MaximalTorus(M, [1, 2, 3]));
#! 126
#! gap> W := WreathProduct(GL(2, 5), SymmetricGroup(2));;
#! gap> AmbientAlgebraicGroup(W);
#! <algebraic group A1 A1 T2 in dimension 4 with two components over GF(5)>
#! gap> LangSolve(W, PermutationMat((1,3)(2,4), 4, GF(5)));
#! fail
#! @EndExampleSession
#!
#! A small finite group that centralises the group of Lie type, as in <M>SL(3,7) \times S_3</M>,
#! gives components too.
#!
#! Any other group, such as a sporadic one, stands for the classical group, group of similitudes or
#! unit group of least dimension that contains it. A warning of <C>InfoWarning</C> then says, once
#! for each group, that solutions may lie outside it. A form counts if it is the only one of its
#! kind, up to a scalar, and the field is that of the entries. But if one of the limits below has
#! stopped the search, an error names it, and a second call does not search again. The basis of an
#! algebra, for one, may take at most 100 MB.

#! @Subsection The choice of the algebraic group
#! <Index>blown-up group</Index><Index>twisted tensor product</Index>
#! A finite group can lie in several algebraic groups of the right type. These rules choose one.
#! Where they leave a tie, the list of generators decides, and never the basis: conjugate generators
#! have the conjugate algebraic group, with the same <M>F</M>.
#! * If the traces lie in a smaller field than the group's own, the algebraic group is a product of
#!   copies that <M>F</M> permutes. So <M>SL(2,25)</M> in <M>GL(4,5)</M> stands for two factors
#!   <M>A_1</M> over <M>GF(5)</M>, and so does its twisted tensor product of dimension 4. Otherwise,
#!   and for the Suzuki and Ree groups, the Frobenius twists are the least possible, and the
#!   larger tensor factors get the smaller twists.
#! * <M>F</M> raises the entries to a power only if the generators lie over its own field. Use
#!   <Ref Oper="FrobeniusImage"/> with the group to apply it.
#! * Scalars outside the semisimple group bring in a central torus, even if they are only
#!   <M>\pm 1</M>. It is cut down by the short relations that the generators' scalars obey.
#! * A group with several components keeps only a central torus that <M>F</M> acts on in the user's
#!   dimension. Other scalars give further components.
#! * Factors over different fields, on different summands, keep their own Frobenius maps in a direct
#!   product. So does a Suzuki or Ree group beside scalars or other factors.
#! * <M>F</M> may move the kernel of the module, as for a half-spin module of <M>{}^2D_4</M> with
#!   odd <M>q</M>. The group is then <E>shown in</E> the user's dimension, and its solutions remember
#!   more than their entries; see the previous section.
#! * A tiny group takes the characteristic of its matrices. If <M>p = 2</M>, the type <M>B_n</M> may
#!   come out as <M>C_n</M>, or the reverse, with the same matrices.
#! * Let <M>q = p</M> be 2 in type <M>B</M>, <M>C</M> or <M>F</M>, or 3 in type <M>G</M>, and let
#!   the highest weight involve both long and short roots. Then two algebraic groups have the same
#!   rational points, and the generators decide between them.

#! @Subsection Limits
#! <Index>limits of recognition</Index>
#! The search is a heuristic that is tested up to dimension 250. Once it has shown a simple factor
#! that is not soluble, it can still meet a limit. Unless the group is recognised in another way, as
#! a classical group on its natural module over its own field is, the result is then an error that
#! names the limit. These groups are refused:
#! * those whose rank, or whose number of highest characters, is past 100;
#! * those whose twist has an order past 100, or that need a highest weight with an entry past
#!   <M>2^{20}</M>;
#! * those whose composition factors split only over an extension of degree past 128, or that need
#!   two fields which cannot be combined;
#! * groups with several components, if more than 64 of these keep every simple factor, or if the
#!   identity component must be a direct product or be shown in a smaller dimension.
#!
#! A group that shows no such factor, as a soluble or a sporadic one, is never refused. If the
#! search finds nothing, it stands for the least classical or unit group, with the warning. So do
#! * products in which <M>SL(2,2)</M>, <M>SL(2,3)</M>, <M>SU(3,2)</M> or <M>Sz(2)</M> shares a
#!   proper quotient with another factor, as in a subgroup of index 2 in
#!   <M>SL(2,2) \times Sp(4,2)</M>; and most groups that permute such soluble factors;
#! * a reducible module that is no direct sum of simple modules, Weyl modules and their duals, such
#!   as the tensor square of <M>SL(3,4)</M>;
#! * products of a Suzuki or Ree group with others, if it acts differently on their summands.
