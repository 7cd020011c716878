# SPDX-License-Identifier: GPL-2.0-or-later
# Fields that consist of elements of a large finite field: it and its subfields, each over any
# smaller field. Such a field is known by its degree, and by that of its left acting domain.

# The element x of a subfield of K, packed over K.
LANG.PackScalar := {K, x} -> LANG.PackOver(K, [[x]]);

# The packed scalar x, as an element of its subfield S, which is a domain of any family.
LANG.ElementOfSubfield := function(S, x)
  local k;
  if LANG.IsLargeSubfield(S) then
    k := LANG.FieldOfCollection(S);
  else
    k := LANG.FieldOfDomain("LargeFiniteField", S);
  fi;
  return LANG.UnpackScalar(LANG.ScalarOver(k, x));
end;

LANG.NewLargeSubfield := function(S, generators)
  local K, degree, F;
  K := LANG.FieldOfCollection(generators);
  if not ForAll(GeneratorsOfField(S), x -> LANG.ElementOver(K, x) <> fail) then
    LANG.Error("Field", K, " was not built over ", S);
  fi;
  degree := LcmInt(DegreeFFE(generators), DegreeOverPrimeField(S));
  if degree = LANG.Degree(K) and IsFFECollection(S) and IsPrimeField(S) then
    return LANG.Domain(K);
  fi;
  F := ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(generators), IsField and IsAttributeStoringRep and IsFinite
                                   and IsFiniteDimensional),
    LeftActingDomain, S, DegreeOverPrimeField, degree, Characteristic, Characteristic(K),
    GeneratorsOfDivisionRing, AsList(generators));
  SetSize(F, Characteristic(K)^degree);
  return F;
end;

InstallOtherMethod(DivisionRingByGenerators, "for a finite field and large field elements",
  [IsField, LANG_IsLargeVector and IsList], SUM_FLAGS, LANG.NewLargeSubfield);

InstallOtherMethod(DivisionRingByGenerators, "for large field elements",
  [LANG_IsLargeVector and IsList], SUM_FLAGS,
  generators -> LANG.NewLargeSubfield(GF(Characteristic(generators)), generators));

InstallMethod(AsDivisionRing, "for a finite field and a field of large elements",
  [IsField, LANG.IsLargeSubfield], SUM_FLAGS, function(S, F)
  if not IsSubset(F, S) then
    return fail;
  fi;
  return LANG.NewLargeSubfield(S, [PrimitiveElement(F)]);
end);

LANG.InstallForLargeSubfields := function(operation, method)
  InstallOtherMethod(operation, "for a field of large elements", [LANG.IsLargeSubfield], SUM_FLAGS,
                method);
end;

LANG.InstallForLargeSubfields(Dimension,
  F -> DegreeOverPrimeField(F) / DegreeOverPrimeField(LeftActingDomain(F)));
LANG.InstallForLargeSubfields(PrimeField, F -> GF(Characteristic(F)));
LANG.InstallForLargeSubfields(IsPrimeField, F -> DegreeOverPrimeField(F) = 1);
LANG.InstallForLargeSubfields(PrimitiveElement, F -> LANG_LargeElement(
  LANG.Embed(LANG.Generator(LANG.PackedSubfield(F)), LANG.FieldOfCollection(F))));
LANG.InstallForLargeSubfields(RootOfDefiningPolynomial, PrimitiveElement);
LANG.InstallForLargeSubfields(GeneratorsOfLeftModule, F -> BasisVectors(CanonicalBasis(F)));
LANG.InstallForLargeSubfields(GeneratorsOfRing, F -> [PrimitiveElement(F)]);
LANG.InstallForLargeSubfields(GeneratorsOfRingWithOne, F -> [PrimitiveElement(F)]);

InstallOtherMethod(DefiningPolynomial, "for a field of large elements", [LANG.IsLargeSubfield],
              F -> MinimalPolynomial(LeftActingDomain(F), PrimitiveElement(F), 1));

# The subfield of F of that degree, over the same field.
LANG.SubfieldOfDegree := {F, degree} -> LANG.NewLargeSubfield(LeftActingDomain(F),
  [LANG_LargeElement(LANG.Embed(LANG.Generator(LANG.Subfield(LANG.FieldOfCollection(F), degree)),
                                LANG.FieldOfCollection(F)))]);

LANG.InstallForLargeSubfields(Subfields, F -> List(DivisorsInt(Dimension(F)),
  d -> LANG.SubfieldOfDegree(F, d * DegreeOverPrimeField(LeftActingDomain(F)))));

InstallMethodWithRandomSource(Random, "for a random source and a field of large elements",
  [IsRandomSource, LANG.IsLargeSubfield], SUM_FLAGS, {source, F} -> LANG_LargeElement(
    LANG.Embed(LANG.Random(source, LANG.PackedSubfield(F), 1, 1), LANG.FieldOfCollection(F))));

InstallMethod(\in, "for an object and a field of large elements", [IsObject, LANG.IsLargeSubfield],
  2 * SUM_FLAGS, function(x, F)
  local K;
  K := LANG.FieldOfCollection(F);
  if not LANG.IsFieldElement(x) or Characteristic(x) <> Characteristic(K) then
    return false;
  elif DegreeOverPrimeField(F) < LANG.Degree(K)
       and DegreeOverPrimeField(F) mod LANG.DegreeOfElement(x) <> 0 then
    return false;
  fi;
  return LANG.IsInField(x, K);
end);

InstallOtherMethod(\in, "for a large field element and a field of GAP's",
  [IsLargeFiniteFieldElement, IsField and IsFFECollection], 2 * SUM_FLAGS,
  {x, F} -> LANG.IsInField(x, LANG.FieldOfDomain("in", F)));

LANG.DegreeOfElement := x -> LANG.MinimumDegree(LANG.PackElement("DegreeFFE", x));

LANG.IsSubfieldDomain := {E, F} -> Characteristic(E) = Characteristic(F)
  and DegreeOverPrimeField(F) mod DegreeOverPrimeField(E) = 0
  and ForAll(GeneratorsOfField(E), x -> x in F);

# The intersection is the subfield of the greatest common degree, as the smaller field holds it. If
# the two fields do not identify their copies of that subfield, there is no answer.
LANG.IntersectFields := function(E, F)
  local degree, meet;
  if Characteristic(E) <> Characteristic(F) then
    return [];
  elif DegreeOverPrimeField(F) < DegreeOverPrimeField(E) then
    return LANG.IntersectFields(F, E);
  fi;
  degree := GcdInt(DegreeOverPrimeField(E), DegreeOverPrimeField(F));
  if degree = DegreeOverPrimeField(E) then
    meet := E;
  elif LANG.IsLargeSubfield(E) then
    meet := LANG.Domain(LANG.Subfield(LANG.FieldOfCollection(E), degree));
  else
    meet := GF(Characteristic(E), degree);
  fi;
  if not LANG.IsSubfieldDomain(meet, F) then
    LANG.Error("Intersection", "the two fields do not identify their common subfield");
  fi;
  return meet;
end;

Perform([[LANG.IsLargeSubfield, IsField and IsFinite], [IsField and IsFinite, LANG.IsLargeSubfield],
         [LANG.IsLargeSubfield, LANG.IsLargeSubfield]], function(filters)
  local install;
  install := function(operation, method)
    InstallOtherMethod(operation, "for finite fields, one of large elements", filters,
                       3 * SUM_FLAGS, method);
  end;
  install(IsSubset, {F, E} -> LANG.IsSubfieldDomain(E, F));
  install(Intersection2, LANG.IntersectFields);
  install(\=, {E, F} -> IsIdenticalObj(E, F) or (Size(E) = Size(F) and LANG.Compositum(
    LANG.FieldOfElement("=", One(E)), LANG.FieldOfElement("=", One(F))) <> fail
    and LANG.IsSubfieldDomain(E, F)));
end);

InstallMethod(\<, "for two subfields of a large field", IsIdenticalObj,
  [LANG.IsLargeSubfield, LANG.IsLargeSubfield], SUM_FLAGS, {E, F} -> Size(E) < Size(F));

LANG.SubfieldView := function(F)
  local name;
  name := String(LANG.FieldOfCollection(F));
  if DegreeOverPrimeField(F) < LANG.Degree(LANG.FieldOfCollection(F)) then
    name := StringFormatted("<subfield of degree {} of {}>", DegreeOverPrimeField(F), name);
  fi;
  if Dimension(F) < DegreeOverPrimeField(F) then
    name := StringFormatted("AsField( {}, {} )", ViewString(LeftActingDomain(F)), name);
  fi;
  return name;
end;

LANG.SubfieldCode := F -> StringFormatted("Field( {}, [ {} ] )", String(LeftActingDomain(F)),
                                          String(PrimitiveElement(F)));

InstallMethod(ViewString, "for a field of large elements", [LANG.IsLargeSubfield], 100,
              LANG.SubfieldView);
InstallMethod(ViewObj, "for a field of large elements", [LANG.IsLargeSubfield], 100,
              function(F) Print(ViewString(F)); end);
InstallMethod(String, "for a field of large elements", [LANG.IsLargeSubfield], 100,
              LANG.SubfieldCode);
InstallMethod(PrintObj, "for a field of large elements", [LANG.IsLargeSubfield], 100,
              function(F) Print(String(F)); end);
