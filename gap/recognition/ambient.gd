# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Matrix groups and forms
#! @Section The algebraic group of a matrix group
#! Lang's theorem is about an algebraic group, of which a finite matrix group holds only the points
#! fixed by <M>F</M>. So <Ref Func="LangSolve"/> first asks which algebraic group its argument
#! stands for.
#! * <C>GL</C>, <C>SL</C> and <C>Sp</C> stand for the same groups, with the <M>q</M>-power map.
#! * <C>Omega</C>, and <C>SO</C> for odd <M>q</M>, stand for the connected orthogonal group.
#! * <C>GO</C>, and <C>SO</C> for even <M>q</M>, stand for the full orthogonal group.
#! * <C>GU</C> and <C>SU</C> with Gram matrix <M>M</M> stand for <M>GL</M> and <M>SL</M> with
#!   <M>x^F = M \sigma(x)^{-T} M^{-1}</M>, where <M>\sigma</M> is the <M>q</M>-power map.
#! * A matrix algebra with identity stands for its unit group.
#! * An abelian group of semisimple matrices stands for a torus: the units of its algebra, or the
#!   isometries among them if it preserves a bilinear form. A split torus has a root datum.
#! * The image of a <Ref Oper="GroupOfRationalPoints"/> under a representation stands for the image
#!   of the algebraic group.
#! * <C>SuzukiGroup</C>, <C>ReeGroup</C>, <C>ChevalleyG</C> and <C>Chevalley3D4</C> stand for the
#!   group of their type, with their own Frobenius map. So do their conjugates.
#! * <C>CSp</C>, and a group that preserves a form up to scalars, stand for the similitudes of the
#!   form.
#! * A <C>DirectProduct</C> or a conjugate stands for the product of the factors' algebraic groups,
#!   each with its own Frobenius map.
#! * A group with a stored invariant form stands for the least classical group of that form. Unless
#!   &GAP; made it as a whole classical group, its field is found from its generators.
#! * Any other matrix group is recognised from its generators, as the next section says. A parabolic
#!   subgroup, its radical or a centraliser stands for the isometries of its algebra.
#!
#! &GAP; does not tell <C>SL(d,2)</C> from <C>GL(d,2)</C>. Both stand for <M>GL</M>; over
#! <M>GF(2)</M>, a solution has determinant 1 whenever <M>c</M> has.
#!
#! <Index>Suzuki groups as matrices</Index><Index>similitudes</Index>
#! Every solution lies in this algebraic group, which does not depend on the basis. An element
#! outside it is an error, and for one outside its identity component the result is <K>fail</K>. To
#! solve in a larger group, name that group, as in <C>LangSolve(c, q)</C> for <M>GL</M>.
#!
#! In some groups the matrix of an element does not determine its image under <M>F</M>, unless it is
#! rational. For example, a unitary similitude also needs its multiplier, and an element of type
#! <M>{}^3D_4</M>, for odd <M>q</M>, its lift to the spin group. There an element that is not
#! rational, such as a solution, is an object that carries these, and is equal to no matrix. It acts
#! on vectors, and can be multiplied by the other elements of its algebraic group; every rational
#! result is a matrix again. <C>Print</C> and <Ref Func="LangToPlainData"/> keep all of it.
#! <Ref Oper="PlainMatrix"/> gives its matrix alone. A matrix that is not rational is an error as an
#! element of such a group, or as a factor beside one.
#!
#! <Index>permutation groups</Index><Index>projective groups</Index>
#! <C>PGL</C>, <C>PSL</C>, <C>PGU</C>, <C>PSU</C>, <C>PSp</C>, <C>PGO</C>, <C>PSO</C> and
#! <C>POmega</C> stand for the quotient of their matrix group by the scalars. The Suzuki and Ree
#! groups as permutations stand for their own type. Conjugates count too, except those of the cyclic
#! and dihedral groups of an orthogonal plane. A solution is no permutation, but an element of the
#! algebraic group; <M>c</M> may be either. The two kinds can be multiplied, and every rational
#! result is a permutation. <Ref Oper="SteinbergHomomorphism"/> gives the coordinates of the others.
#! The same holds in a direct product.
#! @BeginExampleSession
#! gap> G := PSL(3, 4);;
#! gap> a := LangSolve(G, G.1);;
#! gap> [IsPerm(a), FrobeniusImage(G, a)^-1 * a = G.1];
#! [ false, true ]
#! gap> List(MaximalTori(G), T -> [Size(T), IsSubgroup(G, T)]);
#! [ [ 3, true ], [ 5, true ], [ 7, true ] ]
#! @EndExampleSession

#! @Arguments G
#! @Returns an algebraic group
#! @Description
#! The algebraic group, with its Frobenius map, that the group or matrix algebra <A>G</A>
#! stands for. The matrices may lie over an <C>AlgebraicExtension</C> or a large field too.
#! <Ref Oper="ClassicalAlgebraicGroup"/> and the option <C>q</C> name a group without any search.
#! It is an error if <A>G</A> is neither made of matrices
#! over a finite field, nor one of the permutation groups and products above.
#! @BeginExampleSession
#! gap> AmbientAlgebraicGroup(Omega(-1, 6, 4));
#! <algebraic group SO(-1,6) over GF(2^2)>
#! gap> G := AmbientAlgebraicGroup(Group(GeneratorsOfGroup(Sp(4, 5))));
#! <algebraic group Sp(4) over GF(5)>
#! gap> [PseudoRandom(Sp(4, 125)) in G,
#! >     DiagonalMat([2, 1, 1, 1]) * Z(5)^0 in G];
#! [ true, false ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("AmbientAlgebraicGroup", [IsMatrixGroup]);

#! @Arguments a
#! @Returns a matrix
#! @Description
#! The entries of a solution that carries more than its matrix. A matrix is returned as it is.
#! @BeginExampleSession
#! gap> G := Chevalley3D4(3);; a := LangSolve(G, G.1);;
#! gap> m := PlainMatrix(a);;
#! gap> [DimensionsMat(m), m = a, FrobeniusImage(G, a)^-1 * a = G.1];
#! [ [ 8, 8 ], false, true ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("PlainMatrix", [IsMultiplicativeElement]);

# What recognition makes of the generators of a group; see generators.gi.
DeclareAttribute("LANG_StoredFinding", IsGroup);

# What it makes of a matrix group with all that GAP has stored; see stored_groups.gi.
DeclareAttribute("LANG_FindingOfGroup", IsGroup);

# For a user's group: the result of LANG_FindCongruences.
DeclareAttribute("LANG_Congruences", IsGroup);
