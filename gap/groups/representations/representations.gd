# SPDX-License-Identifier: GPL-2.0-or-later
DeclareCategory("LANG_IsRepresentation", LANG_IsHomomorphism);

DeclareAttribute("LANG_Module", LANG_IsRepresentation);

# Of a matrix group that is the image of a group of rational points: the representation, and that
# group.
DeclareAttribute("LANG_SourceRepresentation", IsGroup);
DeclareAttribute("LANG_SourcePoints", IsGroup);

#! @Chapter Reductive groups
#! @Section Representations

#! A representation <A>rho</A> is a homomorphism from a reductive group to matrices, which act on
#! row vectors. <C>Source</C> gives the group, <C>Dimension</C> the size of the matrices, and
#! <C>Kernel</C> the kernel; that is an error if it is infinite.
#!
#! <C>Image(<A>rho</A>, <A>g</A>)</C> is the matrix of an element. For a group <A>H</A> of elements,
#! <C>Image(<A>rho</A>, <A>H</A>)</C> is a matrix group. It knows its size if <A>H</A> is a
#! <Ref Oper="GroupOfRationalPoints"/> and no simple factor acts trivially.
#!
#! <C>Range(<A>rho</A>)</C> is the algebraic group <M>GL</M>, over the least field that splits the
#! source. <C>Image(<A>rho</A>)</C> is the image of the source, as an algebraic group of matrices,
#! and <C>ImagesSet(<A>rho</A>, <A>H</A>)</C> that of a standard subgroup. Such an image supports
#! <C>in</C>, <Ref Oper="FrobeniusImage"/> and <Ref Func="LangSolve"/>, and the image of a group of
#! rational points stands for it. Its root datum has the characters that the weights and the roots
#! that act generate, so degrees are those of the matrices, and may be less than in the source. Its
#! Frobenius map comes from the source, and acts on the entries only if that is untwisted. It is an
#! error if the representation is trivial, or if the twist moves the kernel, as for <M>{}^3D_4</M>
#! in dimension 8.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A1", 5);;  rho := AdjointRepresentation(G);;
#! gap> Image(rho);
#! <algebraic group A1 in dimension 3 over GF(5)>
#! gap> h := TorusElement(G, [Z(5)]);;
#! gap> [LangDegree(G, h), LangDegree(Image(rho), Image(rho, h))];
#! [ 4, 2 ]
#! gap> B := GroupOfRationalPoints(BorelSubgroup(G), 2);;
#! gap> AmbientAlgebraicGroup(Image(rho, B));
#! <algebraic group Borel subgroup of A1 in dimension 3 over GF(5^2)>
#! @EndExampleSession
#!
#! <C>PreImagesRepresentative(<A>rho</A>, <A>matrix</A>)</C> finds an element with this matrix by
#! row reduction, and is <K>fail</K> if there is none. The element lies over the field of the matrix
#! and <M>k</M> if any preimage does, and otherwise over an extension. An argument that is not a
#! matrix of the right size and characteristic is an error.
#!
#! A module of dimension past 2000 is refused with an error. The limit is 10000 for adjoint modules,
#! and for those on which no root string has more than three weights, such as the spin modules.

#! @Arguments G
#! @Returns the representation on the Lie algebra
#! @Description
#! The basis is the Chevalley basis: the <M>e_\alpha</M> by root number, then the basis of <M>Y</M>.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A1", 7);;
#! gap> rho := AdjointRepresentation(G);
#! <representation of dimension 3 of A1 over GF(7)>
#! gap> Display(Image(rho, RootElement(G, 1, 1)));
#!  1 . .
#!  6 1 6
#!  2 . 1
#! gap> PreImagesRepresentative(rho, DiagonalMat([Z(7), Z(7)^-1, Z(7)^0])) ^ 2;
#! h(Z(7))
#! gap> Elements(Kernel(rho));
#! [ <identity>, h(Z(7)^3) ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("AdjointRepresentation", [IsReductiveGroup]);

#! @Arguments G
#! @Returns a small representation with a finite kernel
#! @Description
#! For a simple group it is a nontrivial Weyl module of least dimension among those whose weights
#! lie in <M>X</M>. So it has dimension 7, 26, 27, 56 and 248 for the simply connected groups of
#! type <M>G_2</M> to <M>E_8</M>, but 78 for the adjoint <M>E_6</M>; and it need not be faithful, as
#! for spin groups.
#! In general it is the direct sum of such a module for each simple factor, and of the characters
#! that the central torus still needs.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("F4", 3);;
#! gap> M := Image(MinimalRepresentation(G), GroupOfRationalPoints(G));;
#! gap> [DimensionOfMatrixGroup(M), Size(M)];
#! [ 26, 5734420792816671844761600 ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("MinimalRepresentation", [IsReductiveGroup]);

#! @Arguments G, weight
#! @Returns the representation on the Weyl module with this highest weight
#! @Description
#! <A>weight</A> lists the pairings with the simple coroots, which are the coordinates on the
#! fundamental weights. For a group with a central torus, a short character with these pairings is
#! chosen; there a list as long as the reductive rank gives the character itself, in <M>X</M>.
#! It is an error if the weight is not dominant, or belongs to no character.
#! The basis consists of weight vectors, by decreasing height.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("B3", 3);;
#! gap> spin := HighestWeightRepresentation(G, [0, 0, 1]);
#! <representation of dimension 8 of B3 over GF(3)>
#! gap> g := Random(GroupOfRationalPoints(G, 2));;
#! gap> PreImagesRepresentative(spin, Image(spin, g)) = g;
#! true
#! gap> PreImagesRepresentative(spin, Z(9) * Image(spin, g));
#! fail
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("HighestWeightRepresentation", [IsReductiveGroup, IsList]);

#! @Arguments G, weight
#! @Returns the representation on the simple module with this highest weight
#! @Description
#! This is the module <M>L(\lambda)</M> in the characteristic <M>p</M> of <A>G</A>: the simple
#! quotient of the Weyl module. <A>weight</A> is read as by
#! <Ref Oper="HighestWeightRepresentation"/>, and its entries may be as large as <M>2^{20}</M>.
#! The limits on the dimension apply to the simple module, however large the Weyl module is. The
#! basis consists of weight vectors, the highest first.
#!
#! A weight with an entry of <M>p</M> or more gives a tensor product of Frobenius twists, by
#! Steinberg's theorem. The module is irreducible for the algebraic group, but need not be so for
#! the rational points over a small field.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("A3", 2);;
#! gap> rho := IrreducibleHighestWeightRepresentation(G, [1, 0, 1]);
#! <representation of dimension 14 of A3 over GF(2)>
#! gap> g := Random(GroupOfRationalPoints(G, 3));;
#! gap> PreImagesRepresentative(rho, Image(rho, g)) = g;
#! true
#! gap> G := ReductiveGroup("A1", 5);;
#! gap> IrreducibleHighestWeightRepresentation(G, [5^6 + 1]);
#! <representation of dimension 4 of A1 over GF(5)>
#! @EndExampleSession
#! The map may be inseparable, as for a weight divisible by <M>p</M>, or one that factors through a
#! special isogeny of <M>B_n</M>, <M>C_n</M>, <M>F_4</M> or <M>G_2</M>. The image is still described
#! by the roots and the Weyl group of <A>G</A>. So the one below has type <M>B_3</M>, although its
#! matrices form a symplectic group.
#! @BeginExampleSession
#! gap> G := ReductiveGroup("B3", 2);;
#! gap> rho := IrreducibleHighestWeightRepresentation(G, [1, 0, 0]);;
#! gap> Image(rho);
#! <algebraic group B3 in dimension 6 over GF(2)>
#! gap> Size(Image(rho, GroupOfRationalPoints(G))) = Size(Sp(6, 2));
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("IrreducibleHighestWeightRepresentation", [IsReductiveGroup, IsList]);
