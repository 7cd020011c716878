# SPDX-License-Identifier: GPL-2.0-or-later
#! @Chapter Matrix groups and forms
#! @Section The algebraic group of a form

#! @Arguments kind, gram, q
#! @Returns an algebraic group
#! @Description
#! The connected algebraic group of a form: <M>Sp</M>, <M>SO</M>, or <M>GL</M> with the unitary
#! Frobenius map. The arguments and errors are those of <Ref Oper="NormalBasisOfForm"/>.
#! @BeginExampleSession
#! gap> G := ClassicalAlgebraicGroup("orthogonal", IdentityMat(3), 7);
#! <algebraic group SO(3) over GF(7)>
#! gap> a := LangSolve(G, PermutationMat((1,2,3), 3));;
#! gap> IsOne(a * TransposedMat(a));
#! true
#! @EndExampleSession
#! @Label
LANG.DeclareOperation("ClassicalAlgebraicGroup", [IsString, IsMatrix, IsPosInt]);

# A subgroup of GL(dimension), whose internal elements are packed matrices.
DeclareCategory("LANG_IsMatrixGroup", IsAlgebraicGroupWithFrobenius and IsAttributeStoringRep);

# A group whose Frobenius map is x -> M x'^-1 M^-1, for the unitary form in its component `form`.
DeclareCategory("LANG_HasUnitaryFrobenius", LANG_IsMatrixGroup);

# GL and SL; symplectic and orthogonal groups; unitary groups; the units of a matrix algebra.
DeclareCategory("LANG_IsLinearGroup", LANG_IsMatrixGroup);
DeclareCategory("LANG_IsIsometryGroup", LANG_IsMatrixGroup);
DeclareCategory("LANG_IsUnitaryGroup", LANG_HasUnitaryFrobenius);
DeclareCategory("LANG_IsUnitGroup", LANG_IsMatrixGroup);

DeclareRepresentation("LANG_IsClassicalGroupRep", IsAttributeStoringRep, [
  "dimension",
  "isSpecial",  # whether this is the subgroup of determinant 1, or the identity component
  "form"]);     # the form that it preserves; unbound for GL and SL

DeclareRepresentation("LANG_IsUnitGroupRep", IsAttributeStoringRep, [
  "dimension",
  "algebra"]);  # rec(basis, pivots): an echelon basis of flattened matrices

# The dimension as a variety.
DeclareAttribute("LANG_GroupDimension", LANG_IsMatrixGroup);
DeclareAttribute("LANG_GroupName", LANG_IsMatrixGroup);
DeclareAttribute("LANG_NormalBasisOfGroup", LANG_IsMatrixGroup);
DeclareAttribute("LANG_OrthonormalCoordinates", LANG_IsMatrixGroup);
DeclareAttribute("LANG_CompositionFactors", LANG_IsUnitGroup);

# The identity matrix of the user's group that an algebraic group came from. Results take its form.
DeclareAttribute("LANG_SampleMatrix", IsAlgebraicGroupWithFrobenius);

# LANG_IsInIdentityComponent(G, x), for an element x of G.
DeclareOperation("LANG_IsInIdentityComponent", [IsAlgebraicGroupWithFrobenius, IsObject]);
