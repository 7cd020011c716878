# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Fields
#! <Index>Conway polynomial</Index>
#! A solution of Lang's equation lies in an extension whose degree is the order of a group element.
#! That degree is usually past &GAP;'s table of Conway polynomials: a random element of
#! <M>GL(3,5)</M> can need degree 124, and &GAP; has no field of degree 32 over <M>GF(5)</M>.
#! Results are &GAP;'s own field elements where it has the Conway polynomial at hand, and elements
#! of a <Ref Oper="LargeFiniteField"/> otherwise.

#! @Section Fields of any degree

#! @Arguments k, n
#! @Returns a field
#! @Description
#! The extension of degree <A>n</A> of the finite field <A>k</A>, which may be given by its size and
#! may be a large finite field itself. The same arguments give the same field in every &GAP; run.
#! The left acting domain is the prime field. <C>PrimitiveElement</C> is the root of the
#! <C>DefiningPolynomial</C>; it generates the field, but need not generate its multiplicative
#! group. The <C>CanonicalBasis</C> is its powers.
#!
#! Elements combine with each other, with rationals, and with the elements of <A>k</A> and its
#! subfields. Any other mixture has no fixed meaning, and is an error. <C>DegreeFFE</C> gives the
#! degree of the field that an element or a matrix generates.
#! It is an error if the degree over the prime field exceeds <M>10^6</M>.
#! @BeginExampleSession
#! gap> K := LargeFiniteField(GF(25), 62);
#! LargeFiniteField(GF(5^2), 62)
#! gap> z := PrimitiveElement(K);;
#! gap> z^2 + 3;
#! 3+z2
#! gap> z^(5^124) = z;
#! true
#! gap> (z + Z(25)) - z = Z(25);
#! true
#! gap> DefaultFieldOfMatrix([[z, One(K)], [Zero(K), z]]^-1) = K;
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("LargeFiniteField", [IsField, IsPosInt]);

#! @Arguments K, coefficients
#! @Returns an element of <A>K</A>
#! @Description
#! The element of the large finite field <A>K</A> with the given integer coefficients in the
#! canonical basis; missing ones are zero. <C>Print</C> writes elements this way, so that they can
#! be read back. <C>View</C> writes <C>z2</C> for the square of the primitive element, and
#! abbreviates long elements.
#! @BeginExampleSession
#! gap> x := LargeFiniteFieldElement(LargeFiniteField(11, 40), [3, 0, -1]);
#! 3+10z2
#! gap> Print(x, "\n");
#! LargeFiniteFieldElement(LargeFiniteField(GF(11), 40), [3,0,10])
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("LargeFiniteFieldElement", [IsField, IsList]);

#! @BeginGroup LargeFieldCategories
#! @GroupTitle IsLargeFiniteField and IsLargeFiniteFieldElement
#! @Description
#! The categories of these fields and of their elements. The elements are not in <C>IsFFE</C>,
#! because the library would then ask for Conway polynomials. So the MeatAxe does not accept them.
#! @BeginExampleSession
#! gap> K := LargeFiniteField(2, 93);;
#! gap> [IsLargeFiniteField(K), IsLargeFiniteFieldElement(One(K)),
#! >     IsFFE(One(K))];
#! [ true, true, false ]
#! @EndExampleSession
#! @Arguments obj
#! @Label
DeclareCategory("IsLargeFiniteField", IsField);
#! @Arguments obj
#! @Label
DeclareCategory("IsLargeFiniteFieldElement",
  IsScalar and IsZDFRE and IsAssociativeElement and IsCommutativeElement
  and IsAdditivelyCommutativeElement);
#! @EndGroup

#! @Section Solutions in the rest of GAP
#! A large field <M>K</M> works in &GAP;'s library as its own finite fields do.
#! * Fields: <C>Field</C>, <C>Subfields</C>, <C>AsField</C>, <C>Intersection</C>, <C>Basis</C>,
#!   <C>NormalBase</C>.
#! * Galois theory: <C>GaloisGroup</C>, <C>Conjugates</C>, <C>Norm</C>, <C>Trace</C>,
#!   <C>MinimalPolynomial</C>.
#! * Units: <C>Order</C>, <C>PrimitiveRoot</C>, <C>Units</C>, <C>LogFFE</C>, <C>RootFFE</C>,
#!   <C>Sqrt</C>.
#! * Polynomials: arithmetic, <C>Gcd</C>, <C>Factors</C>, <C>RootsOfUPol</C>.
#! * Matrices: linear algebra, <C>Eigenvalues</C>, <C>ProjectiveOrder</C>, matrix objects.
#! * Structures: vector spaces, algebras, matrix groups, <C>GL(d, K)</C> and its kin.
#! * Orbits: elements, vectors and matrices have hash functions, for <C>NewDictionary</C> and for
#!   the package <Package>orb</Package>. So do the elements of reductive groups.
#!
#! A result stays over <M>K</M> even when its entries lie in a small field. Elements, vectors,
#! matrices and polynomials over a field that <M>K</M> was built over may stand beside those over
#! <M>K</M>, also within one matrix. <C>=</C>, <C>&lt;</C> and <C>in</C> do not depend on the field
#! in which a value is stored: &GAP;'s own elements keep their order, and come before all others. As
#! in &GAP;'s own fields, no element is equal to a rational, so <C>One(K) = 1</C> is false.
#! @BeginExampleSession
#! gap> c := CompanionMat(ConwayPolynomial(11, 2))^3;;
#! gap> a := LangSolve(c, 11);;
#! gap> H := SL(2, 11)^a;;
#! gap> [Size(Centre(H)), Size(SylowSubgroup(H, 2))];
#! [ 2, 8 ]
#! gap> K := DefaultFieldOfMatrix(a);;
#! gap> List(Subfields(K), DegreeOverPrimeField);
#! [ 1, 2, 4, 5, 8, 10, 20, 40 ]
#! gap> Length(Eigenvalues(K, c));
#! 2
#! @EndExampleSession
#! These are the limits, and the differences from &GAP;'s own fields.
#! * Orders, primitive roots and logarithms need factors of <M>|K| - 1</M>. Primes of up to about 15
#!   digits are found, and others can be given by <C>AddSet(Primes2, p)</C>. A logarithm also needs
#!   the primes in the order of its base to have at most about 11 digits. What is out of reach is an
#!   error within seconds.
#! * A matrix group works through its action on at most <M>10^6</M> vectors, and is an error past
#!   that. <C>Sp</C>, <C>GO</C>, <C>SO</C> and <C>Omega</C> need &GAP; to have a field of the size
#!   of <M>K</M>.
#! * <C>DefaultField</C> is the field in which an element is stored, so <C>Norm</C>, <C>Trace</C>
#!   and <C>Conjugates</C> without a field refer to that. <C>Sqrt</C> of a nonsquare lies in
#!   <C>LargeFiniteField(K, 2)</C>.
#! * <C>DirectSumMat</C> of blocks over different fields may leave each entry in its own, so that
#!   <C>IsMatrix</C> is false, or give a matrix object. To avoid both, multiply each block by
#!   <C>One(K)</C>.
#! * The generators of <C>VectorSpace</C> must all lie over one field.

#! @Arguments x
#! @Returns a field element, a vector or a matrix
#! @Description
#! The same value as <A>x</A>, over the smallest field in its tower that holds it. That is one of
#! &GAP;'s own whenever the entries lie in the field that the tower was built over. It is an error
#! if <A>x</A> is not made of finite field elements.
#! @BeginExampleSession
#! gap> c := CompanionMat(ConwayPolynomial(11, 2))^3;;
#! gap> a := LangSolve(c, 11);;
#! gap> x := a * c / a;
#! <2x2 matrix over LargeFiniteField(GF(11), 40)>
#! gap> [x in GL(2, 11), DefaultFieldOfMatrix(OverSmallestField(x))];
#! [ true, GF(11) ]
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("OverSmallestField", [IsMatrix]);

#! @Section The moduli
#! The modulus is constructed rather than searched for, and is part of the format of stored
#! elements. It depends only on the characteristic <M>p</M> and the degree <M>N</M> over
#! <M>GF(p)</M>. For each prime power <M>n = \ell^a</M> that exactly divides <M>N</M>, let
#! <M>\rho</M> be the least prime with <M>\rho \equiv 1 \bmod n</M> and <M>\rho &gt; 2</M> modulo
#! which <M>p</M> is not an <M>\ell</M>-th power. Let <M>\eta_n</M> be a Gauss period of degree
#! <M>n</M>: the sum of <M>\zeta^h</M> over the nonzero <M>n</M>-th powers <M>h</M> modulo
#! <M>\rho</M>, for a primitive <M>\rho</M>-th root of unity <M>\zeta</M>. No such prime exists if
#! <M>p = 2</M> and 8 divides <M>n</M>; then
#! <M>\eta_n + 1/\eta_n = \eta_{{n/2}}</M>, from <M>\eta_1 = 1</M> on. The modulus is the minimal
#! polynomial of the product of the <M>\eta_n</M>.
#!
#! The subfield <M>k</M> of degree <M>e &gt; 1</M> is embedded as follows. Each <M>\eta_n</M> has a
#! normal basis of conjugates, which for Gauss periods is replaced by its dual basis. The product
#! <M>y</M> of their traces to the subfields of degree <M>\gcd(n, e)</M> generates the subfield of
#! degree <M>e</M>. It is identified with the root in <M>k</M> of its minimal polynomial whose list
#! of integer coefficients comes first. If <M>k</M> is a large finite field itself, this rule embeds
#! the field of each of its <M>\eta_n</M> in the one for the same prime, and is the identity where
#! the two are equal.

# An element with memory has the category of its family too, but is no packed scalar.
LANG.IsLargeScalar := IsLargeFiniteFieldElement and IsDataObjectRep;

BindGlobal("LANG_IsLargeVector", CategoryCollections(IsLargeFiniteFieldElement));
BindGlobal("LANG_IsLargeTable", CategoryCollections(LANG_IsLargeVector));
BindGlobal("LANG_IsLargeTableCollection", CategoryCollections(LANG_IsLargeTable));
LANG.IsLargeMatrix := LANG_IsLargeTable and IsMatrix and IsOrdinaryMatrix;
LANG.IsLargeMatrixGroup := LANG_IsLargeTableCollection and IsMatrixGroup;

# A large finite field, or a field of some of its elements, over any of its subfields.
LANG.IsLargeSubfield := IsField and LANG_IsLargeVector;

DeclareAttribute("LANG_PackedField", IsLargeFiniteField);
