# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's univariate polynomials over a large field, where the kernel is faster or the library needs a
# primitive root.

LANG.PackPolynomial := {K, f} -> LANG.PackOver(K, [CoefficientsOfUnivariatePolynomial(f)]);

LANG.UnpackPolynomial := {f, indeterminate} -> UnivariatePolynomialByCoefficients(
  FamilyObj(One(LANG.Domain(LANG_Field(f)))), LANG.UnpackRows(f)[1], indeterminate);

# A packed polynomial whose coefficients lie in the domain S, as a polynomial over S.
LANG.PolynomialOverSubfield := {S, f, indeterminate} -> UnivariatePolynomial(S,
  List([1 .. NrCols(f)], i -> LANG.ElementOfSubfield(S, LANG.Entry(f, 1, i))), indeterminate);

LANG.IsOverLargeField := function(ringFamily, others...)
  return LANG.IsLargeFamily(CoefficientsFamily(ElementsFamily(ringFamily)));
end;

# As in GAP, the factors are sorted, and the first carries the leading coefficient.
InstallOtherMethod(Factors, "for a polynomial over a large field", LANG.IsOverLargeField,
  [IsPolynomialRing, IsUnivariatePolynomial], SUM_FLAGS, function(R, f)
  local F, K, packed, indeterminate, factors;
  F := CoefficientsRing(R);
  if not IsField(F) then
    TryNextMethod();
  fi;
  K := LANG.FieldOfCollection(F);
  f := LANG.LiftedPolynomial(K, f);
  if f = fail or not IsSubset(F, CoefficientsOfUnivariatePolynomial(f)) then
    LANG.Error("Factors", "the coefficients of the polynomial must lie in ", ViewString(F));
  elif Degree(f) < 2 then
    return [f];
  fi;
  indeterminate := IndeterminateNumberOfUnivariateRationalFunction(f);
  packed := LANG.Project(LANG.PackPolynomial(K, f), LANG.PackedSubfield(F));
  factors := SortedList(Concatenation(List(LANG_Factors(packed), factor -> ListWithIdenticalEntries(
    factor[2], LANG.UnpackPolynomial(LANG.Embed(factor[1], K), indeterminate)))));
  factors[1] := LeadingCoefficient(f) * factors[1];
  return factors;
end);

InstallMethod(CharacteristicPolynomialMatrixNC, "for a matrix over a large field", IsElmsCollsX,
  [IsField, LANG.IsLargeMatrix, IsPosInt], SUM_FLAGS, {F, mat, indeterminate} ->
    LANG.UnpackPolynomial(LANG_CharacteristicPolynomial(LANG.PackLarge(mat)), indeterminate));

# The polynomial of the matrix as a map over the subfield S is the product of the conjugates.
InstallOtherMethod(CharacteristicPolynomial, "for a subfield, a large field and a matrix",
  [IsField, LANG.IsLargeSubfield, LANG.IsLargeMatrix, IsPosInt], SUM_FLAGS,
function(S, F, mat, indeterminate)
  local step;
  if not (LANG.IsSquare(mat) and IsSubset(F, S)
          and DegreeOverPrimeField(F) mod DegreeFFE(mat) = 0) then
    TryNextMethod();
  fi;
  step := DegreeOverPrimeField(S);
  return LANG.PolynomialOverSubfield(S, LANG.NormWithProduct(
    LANG_CharacteristicPolynomial(LANG.PackLarge(mat)), DegreeOverPrimeField(F) / step,
    {f, j} -> LANG.Frobenius(f, j * step), LANG_PolynomialProduct), indeterminate);
end);

InstallOtherMethod(CharacteristicPolynomial, "for a subfield, a large field and a matrix",
  [IsField, LANG.IsLargeSubfield, LANG.IsLargeMatrix],
  {S, F, mat} -> CharacteristicPolynomial(S, F, mat, 1));

# Over a subfield S the polynomial is the least common multiple of the conjugates of that over K.
InstallOtherMethod(MinimalPolynomial, "for a finite field and a matrix over a large field",
  [IsField and IsFinite, LANG.IsLargeMatrix, IsPosInt], SUM_FLAGS - 1,
function(S, mat, indeterminate)
  local step, f, multiple, conjugate, i;
  if not LANG.IsSquare(mat) then
    TryNextMethod();
  fi;
  step := DegreeOverPrimeField(S);
  f := LANG.OverCommonField("MinimalPolynomial", [LANG.MinimalPolynomial(LANG.PackLarge(mat)),
    LANG.PackElement("MinimalPolynomial", PrimitiveElement(S))])[1];
  multiple := f;
  conjugate := f;
  for i in [2 .. LcmInt(LANG.MinimumDegree(f), step) / step] do
    conjugate := LANG.Frobenius(conjugate, step);
    multiple := LANG_PolynomialProduct(multiple,
      LANG_PolynomialDivision(conjugate, LANG_PolynomialGcd(multiple, conjugate))[1]);
  od;
  return LANG.PolynomialOverSubfield(S, multiple, indeterminate);
end);

Perform([GcdOp, LcmOp], function(operation)
  InstallOtherMethod(operation, "for polynomials, one of them over a subfield",
    LANG.IsOverLargeField, [IsPolynomialRing, IsPolynomial, IsPolynomial], SUM_FLAGS,
    {R, f, g} -> LANG.CallLifted(operation, [R, f, g]));
end);

InstallOtherMethod(StandardAssociate, "for a polynomial over a subfield", LANG.IsOverLargeField,
  [IsPolynomialRing, IsPolynomial], SUM_FLAGS,
  {R, f} -> LANG.CallLifted(StandardAssociate, [R, f]));
