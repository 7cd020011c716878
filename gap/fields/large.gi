# LargeFiniteField as a GAP domain.

LANG.InstallOperation(LargeFiniteField, function(k, n)
  k := LANG.FieldOfSize("LargeFiniteField", k);
  if not IsPosInt(n) then
    LANG.Error("LargeFiniteField", "<n> must be a positive integer");
  elif n * LANG.Degree(k) > LANG.LargestFieldDegree then
    LANG.Error("LargeFiniteField", "the degree over the prime field must be at most ",
               LANG.LargestFieldDegree);
  fi;
  return LANG.Domain(LANG.LargeField(k, n));
end);

LANG.NewLargeDomain := function(K)
  local F;
  F := Objectify(NewType(CollectionsFamily(LANG.FieldData(K).family),
    IsLargeFiniteField and IsAttributeStoringRep and IsFinite and IsFiniteDimensional
    and IsWholeFamily), rec());
  SetLANG_PackedField(F, K);
  SetLeftActingDomain(F, LANG.Domain(LANG.PrimeField(K)));
  SetPrimeField(F, LeftActingDomain(F));
  SetCharacteristic(F, Characteristic(K));
  SetDegreeOverPrimeField(F, LANG.Degree(K));
  SetDimension(F, LANG.Degree(K));
  SetSize(F, Size(K));
  SetIsPrimeField(F, LANG.Degree(K) = 1);
  SetPrimitiveElement(F, LANG_LargeElement(LANG.Generator(K)));
  SetRootOfDefiningPolynomial(F, PrimitiveElement(F));
  SetGeneratorsOfDivisionRing(F, [PrimitiveElement(F)]);
  SetRepresentative(F, PrimitiveElement(F));
  SetName(F, String(K));
  return F;
end;

LANG.DomainOfElement := x -> LANG.Domain(LANG_Field(x));

InstallMethod(String, "for a large finite field", [IsLargeFiniteField], SUM_FLAGS, Name);

InstallMethod(DefiningPolynomial, "for a large finite field", [IsLargeFiniteField],
  F -> UnivariatePolynomial(PrimeField(F),
                            LANG.UnpackRows(LANG.FieldData(LANG_PackedField(F)).modulus)[1]));

InstallMethodWithRandomSource(Random, "for a random source and a large finite field",
  [IsRandomSource, IsLargeFiniteField], SUM_FLAGS,
  {source, F} -> LANG_LargeElement(LANG.Random(source, LANG_PackedField(F), 1, 1)));

# Whether the field element x lies in K. If its degree would allow that, but the two fields were not
# built over each other, there is no answer.
LANG.IsInField := function(x, K)
  if LANG.ElementOver(K, x) <> fail then
    return true;
  fi;
  x := LANG.Shrink(LANG.PackElement("in", x));
  if Characteristic(LANG_Field(x)) = Characteristic(K)
     and LANG.Degree(K) mod LANG.MinimumDegree(x) = 0
  then
    LANG.CommonField("in", LANG_Field(x), K);
  fi;
  return false;
end;

InstallMethod(\in, "for an object and a large finite field", [IsObject, IsLargeFiniteField],
  SUM_FLAGS, {x, F} -> LANG.IsFieldElement(x) and LANG.IsInField(x, LANG_PackedField(F)));

InstallOtherMethod(\in, "for a large field element and a field of GAP's",
  [IsLargeFiniteFieldElement, IsField and IsFFECollection], 2 * SUM_FLAGS,
  {x, F} -> LANG.IsInField(x, LANG.FieldOfDomain("in", F)));

InstallMethod(\=, "for large finite fields", [IsLargeFiniteField, IsLargeFiniteField], SUM_FLAGS,
  IsIdenticalObj);

InstallOtherMethod(IsSubset, "for a large finite field and a finite field",
  [IsLargeFiniteField, IsField and IsFinite], SUM_FLAGS,
  {F, E} -> ForAll(GeneratorsOfField(E), x -> x in F));

Perform([DefaultFieldByGenerators, DefaultRingByGenerators], function(operation)
  InstallMethod(operation, "for elements of a large finite field", [LANG_IsLargeVector and IsList],
    SUM_FLAGS, elements -> LANG.DomainOfElement(elements[1]));
end);

InstallMethod(FrobeniusAutomorphism, "for a large finite field", [IsLargeFiniteField], function(F)
  local power;
  power := j ->
    (x -> LANG_LargeElement(LANG.Frobenius(LANG.PackOver(LANG_PackedField(F), [[x]]), j)));
  return MappingByFunction(F, F, power(1), power(-1));
end);

InstallMethod(CanonicalBasis, "for a large finite field", [IsLargeFiniteField], function(F)
  return ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(F), LANG_IsLargeFieldBasis and IsCanonicalBasis and IsFinite
                          and IsAttributeStoringRep),
    UnderlyingLeftModule, F, Length, Dimension(F));
end);

InstallMethod(Basis, "for a large finite field", [IsLargeFiniteField], SUM_FLAGS, CanonicalBasis);

InstallMethod(BasisVectors, "for the canonical basis of a large finite field",
  [LANG_IsLargeFieldBasis], function(B)
  local K;
  K := LANG_PackedField(UnderlyingLeftModule(B));
  return LANG.UnpackRows(LANG.Flat(LANG_Powers(LANG.Generator(K), LANG.Degree(K))))[1];
end);

InstallOtherMethod(Coefficients, "for the canonical basis of a large finite field, and a scalar",
  [LANG_IsLargeFieldBasis, IsScalar], SUM_FLAGS, function(B, x)
  x := LANG.ElementOver(LANG_PackedField(UnderlyingLeftModule(B)), x);
  if x = fail then
    return fail;
  fi;
  return LANG.UnpackRows(LANG.Residues(x))[1];
end);

InstallMethod(Basis, "for a large finite field and a list of its elements", IsIdenticalObj,
  [IsLargeFiniteField, IsHomogeneousList], SUM_FLAGS,
  {F, vectors} -> RelativeBasis(CanonicalBasis(F), vectors));

InstallMethod(BasisNC, "for a large finite field and a list of its elements", IsIdenticalObj,
  [IsLargeFiniteField, IsHomogeneousList], SUM_FLAGS,
  {F, vectors} -> RelativeBasisNC(CanonicalBasis(F), vectors));
