# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Lie algebras
#! @Section Chevalley bases

#! @Arguments R, field
#! @Returns a Lie algebra
#! @Description
#! The Lie algebra of the split group with the root datum <A>R</A>, by structure constants. Its
#! canonical basis is a standard Chevalley basis: the x's, the y's, and then the h's. The
#! <A>field</A> may have any characteristic, and a prime power stands for the field of that order.
#! In characteristic <M>p</M> the algebra is restricted, with <M>x^p = y^p = 0</M> and
#! <M>h^p = h</M> on that basis. <C>RootDatum</C> gives <A>R</A> back.
#!
#! It is an error if <A>R</A> is not a root datum or <A>field</A> is not a field, or if the
#! process cannot get 8 bytes for each pair of basis vectors.
#! @BeginExampleSession
#! gap> L := ChevalleyLieAlgebra(RootDatum("G2"), GF(7));
#! <Lie algebra of dimension 14 over GF(7)>
#! gap> L.1 * L.2; L.1 * L.7; PthPowerImage(L.13);
#! x3
#! h1
#! h1
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ChevalleyLieAlgebra", [IsRootDatum, IsField]);

#! @Arguments L[, R][, options]
#! @Returns a list <C>[xs, ys, hs]</C>
#! @Description
#! A standard Chevalley basis of <A>L</A>. Its structure constants are those of
#! <C>ChevalleyLieAlgebra(<A>R</A>, LeftActingDomain(<A>L</A>))</C>.
#!
#! Without <A>R</A>, a root datum is found. Its factors stand in the order of
#! <Ref Oper="ReductiveTypeName"/>. It is simply connected, times a torus, if that fits, so that the
#! h's begin with the simple coroots. That is always so unless <M>p</M> divides the determinant of
#! the Cartan matrix. Otherwise it is adjoint if that fits, and else it is built to suit the centre
#! and the derived algebra of <A>L</A>.
#!
#! Beyond the errors for <A>L</A>, it is an error if <A>L</A> has another type than <A>R</A>, or
#! belongs to an isogeny whose Lie algebra is not isomorphic to that of <A>R</A>.
#! @BeginExampleSession
#! gap> L := FullMatrixLieAlgebra(GF(5), 5);;
#! gap> basis := StandardChevalleyBasis(L);;
#! gap> List(basis, Length);
#! [ 10, 10, 5 ]
#! gap> x := basis[1][1];; y := basis[2][1];;
#! gap> (x * y) * x = 2 * x;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("StandardChevalleyBasis", [IsFLMLOR, IsRootDatum, IsRecord]);

#! @Arguments L, basis[, R][, options]
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether <A>basis</A>, a list <C>[xs, ys, hs]</C>, is a standard Chevalley basis of <A>L</A> for
#! the root datum <A>R</A>, or for some root datum if none is given.
#!
#! The default method compares multiplication tables, and takes any algebra over a finite field. The
#! method <C>"paper"</C> applies the recognition theorem: it tests the action of the h's, and the
#! equations for the simple roots and the extraspecial pairs.
#!
#! It is an error if <A>basis</A> does not consist of three lists of elements of <A>L</A>.
#! @BeginExampleSession
#! gap> L := ChevalleyLieAlgebra(RootDatum("A2"), GF(7));;
#! gap> b := BasisVectors(Basis(L));;
#! gap> IsStandardChevalleyBasis(L, [b{[1 .. 3]}, b{[4 .. 6]}, b{[7, 8]}]);
#! true
#! gap> IsStandardChevalleyBasis(L, [-b{[1 .. 3]}, -b{[4 .. 6]}, b{[7, 8]}]);
#! false
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("IsStandardChevalleyBasis", [IsFLMLOR, IsList, IsRootDatum, IsRecord]);

#! @Arguments L[, R][, options]
#! @Returns an algebra isomorphism
#! @Description
#! An isomorphism from <A>L</A> onto the <Ref Oper="ChevalleyLieAlgebra"/> of <A>R</A> over the same
#! field, with images and preimages. The root datum and the errors are those of
#! <Ref Oper="StandardChevalleyBasis"/>. <C>RootDatum</C> of the range is the datum that was used.
#! @BeginExampleSession
#! gap> L := SimpleLieAlgebra("B", 3, GF(11));;
#! gap> iso := IsomorphismChevalleyLieAlgebra(L);;
#! gap> RootDatum(Range(iso));
#! <simply connected root datum of type B3>
#! gap> Image(iso, L.1 * L.2) = Image(iso, L.1) * Image(iso, L.2);
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("IsomorphismChevalleyLieAlgebra", [IsFLMLOR, IsRootDatum, IsRecord]);

#! @Arguments L[, options]
#! @Returns a string
#! @Description
#! The type of <A>L</A>, as <Ref Attr="CartanTypeName"/> names it. The name
#! is proved by a Chevalley basis, and the errors are those for <A>L</A>.
#! @BeginExampleSession
#! gap> ReductiveTypeName(FullMatrixLieAlgebra(GF(3), 4));
#! "A3 T1"
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ReductiveTypeName", [IsFLMLOR, IsRecord]);
