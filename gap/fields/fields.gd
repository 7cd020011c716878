# Packed fields and matrices: the form in which all layers hold their data.
#
# A packed field is GF(p)[x] / (modulus). There is one object for each field. A packed matrix is
# immutable; a vector is a row, a scalar is 1 x 1, and a polynomial is a row of coefficients with
# the constant term first. The kernel's functions on them are named LANG_..., and those written in
# GAP are components of LANG:
#
#   packed.gi       arithmetic, submatrices, nullspaces
#   polynomials.gi  factors, roots, powers modulo a polynomial
#   lattice.gi      which fields there are, and which lie in which
#   modulus.gi      the modulus of a LargeFiniteField, and its normal basis
#   embedding.gi    how it contains the field that it was built over
#   maps.gi         embeddings, Frobenius maps, projections onto subfields
#   convert.gi      from and to GAP's matrices
#   norms.gi        twisted norms and traces, and Hilbert's Theorem 90
#   order.gi        minimal polynomials and orders of matrices

DeclareCategory("LANG_IsField", IsObject);
DeclareCategory("LANG_IsMatrix", IsAdditiveElementWithInverse and IsMultiplicativeElementWithInverse
                                 and IsAssociativeElement and IsAdditivelyCommutativeElement);

# The kernel uses these two.
BindGlobal("LANG_FieldType",
  NewType(NewFamily("LANG_FieldsFamily"), LANG_IsField and IsPositionalObjectRep));
BindGlobal("LANG_AllowInterrupt", function() return; end);

DeclareGlobalFunction("LANG_Factors");
