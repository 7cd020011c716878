# SPDX-License-Identifier: GPL-2.0-or-later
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

# The packed field of all the elements in the family of a collection of large elements.
LANG.FieldOfCollection := collection -> ElementsFamily(FamilyObj(collection))!.LANG_PackedField;

LANG.PackedSubfield := F -> LANG.Subfield(LANG.FieldOfCollection(F), DegreeOverPrimeField(F));

# The LargeFiniteField in which x is stored.
LANG.DomainOfElement := x -> LANG.Domain(LANG_Field(x));

InstallMethod(String, "for a large finite field", [IsLargeFiniteField], SUM_FLAGS, Name);

InstallMethod(DefiningPolynomial, "for a large finite field", [IsLargeFiniteField], SUM_FLAGS,
  F -> UnivariatePolynomial(PrimeField(F),
                            LANG.UnpackRows(LANG.Modulus(LANG_PackedField(F)))[1]));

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

Perform([DefaultFieldByGenerators, DefaultRingByGenerators], function(operation)
  InstallMethod(operation, "for elements of a large finite field", [LANG_IsLargeVector and IsList],
    SUM_FLAGS, elements -> LANG.DomainOfElement(elements[1]));
end);

# GAP's own method would fill the memory first.
LANG.MaxListedField := 2^24;

Perform([AsList, AsSSortedList, EnumeratorSorted], function(operation)
  InstallMethod(operation, "for a field of large elements", [LANG.IsLargeSubfield], SUM_FLAGS,
  function(F)
    if Size(F) > LANG.MaxListedField then
      LANG.Error(NameFunction(operation), "a field of more than ", LANG.MaxListedField,
                 " elements is not listed; use Enumerator, Iterator or Random");
    fi;
    return Set(List(Enumerator(F)));
  end);
end);
