# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Lie algebras
#! @Section Toral subalgebras and components

#! @Arguments L[, options]
#! @Returns a subalgebra
#! @Description
#! A random maximal toral subalgebra of <A>L</A>, which need not be split: the centraliser of a
#! random semisimple element replaces <A>L</A> until that is abelian. The characteristic must be
#! above 3, and the other errors are those for <A>L</A>.
#! @BeginExampleSession
#! gap> L := ChevalleyLieAlgebra(RootDatum("F4"), GF(5));;
#! gap> Dimension(MaximalToralSubalgebra(L));
#! 4
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MaximalToralSubalgebra", [IsFLMLOR, IsRecord]);

#! @Arguments L[, options]
#! @Returns a subalgebra
#! @Description
#! A split maximal toral subalgebra of <A>L</A>. It is proved to be one by a Chevalley basis, and
#! the errors are those for <A>L</A>.
#!
#! The method <C>"paper"</C> draws maximal toral subalgebras until the Weyl element of one is a
#! reflection nonderangement, that is, fixes a root or negates it. That root gives a split
#! subalgebra of type <M>A_1</M>, and the search goes on in the centraliser of its split torus. If
#! several roots share a generalised root, one of them is found over the quadratic extension.
#! @BeginExampleSession
#! gap> L := ChevalleyLieAlgebra(RootDatum("D4"), GF(5));;
#! gap> H := SplitMaximalToralSubalgebra(L, rec(method := "paper"));;
#! gap> IsSplitMaximalToralSubalgebra(L, H);
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("SplitMaximalToralSubalgebra", [IsFLMLOR, IsRecord]);

#! @Arguments L, H[, options]
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether the subalgebra <A>H</A> is split maximal toral: it is its own centraliser, and the
#! <M>q</M>-map fixes a basis of it modulo the centre of <A>L</A>.
#!
#! The characteristic must be above 3. Beyond the errors for <A>L</A>, it is an error if <A>H</A>
#! is not a subalgebra of <A>L</A>.
#! @BeginExampleSession
#! gap> L := ChevalleyLieAlgebra(RootDatum("A1"), GF(7));;
#! gap> IsSplitMaximalToralSubalgebra(L, Subalgebra(L, [L.1 + L.2]));
#! true
#! gap> IsSplitMaximalToralSubalgebra(L, Subalgebra(L, [L.1 - L.2]));
#! false
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("IsSplitMaximalToralSubalgebra", [IsFLMLOR, IsFLMLOR, IsRecord]);

#! @Arguments L, H[, options]
#! @Returns a list of records
#! @Description
#! The generalised roots of <A>L</A> for a maximal toral subalgebra <A>H</A>. Each record has a list
#! <C>polynomials</C> of monic irreducible polynomials <M>f_i</M>, one for each vector <M>h_i</M> of
#! <C>Basis(<A>H</A>)</C>, and the nonzero subspace <C>space</C> of <A>L</A> on which every
#! <M>f_i(\textrm{ad}\;h_i)</M> vanishes. Here <M>\textrm{ad}\;h</M> takes <M>y</M> to <M>[h,
#! y]</M>. <A>L</A> is the direct sum of <A>H</A> and these spaces.
#!
#! The characteristic must be above 3. Beyond the errors for <A>L</A>, it is an error if <A>H</A>
#! is not a maximal toral subalgebra of <A>L</A>.
#! @BeginExampleSession
#! gap> L := ChevalleyLieAlgebra(RootDatum("A1"), GF(7));;
#! gap> roots := GeneralisedRoots(L, Subalgebra(L, [L.1 - L.2]));;
#! gap> List(roots,
#! >         root -> [Degree(root.polynomials[1]), Dimension(root.space)]);
#! [ [ 2, 2 ] ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("GeneralisedRoots", [IsFLMLOR, IsFLMLOR, IsRecord]);

#! @Arguments L[, options]
#! @Returns a list of subalgebras
#! @Description
#! For each irreducible component of the root system, the ideal that its root vectors generate,
#! sorted by dimension. A central torus is no component. A component has a centre only if <M>p</M>
#! divides the determinant of its Cartan matrix, and components can meet only in their centres. The
#! errors are those for <A>L</A>.
#! @BeginExampleSession
#! gap> L := ChevalleyLieAlgebra(RootDatum("G2 A2 T1"), GF(7));;
#! gap> List(ReductiveComponents(L), ReductiveTypeName);
#! [ "A2", "G2" ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ReductiveComponents", [IsFLMLOR, IsRecord]);
