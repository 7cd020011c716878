# SPDX-License-Identifier: GPL-2.0-or-later
# The packed fields, and their inclusions. There are four kinds:
#   "conway"     GAP's GF(p^n), which contains those of degree dividing n;
#   "large"      LargeFiniteField(base, n), which contains its base;
#   "algebraic"  a user's AlgebraicExtension (algebraic_extensions.gi). Its base has the same size;
#   "subfield"   a subfield of `parent` that the parent was not built over. Users meet its elements
#                as those of the parent.
# A field of the further kind "residue" has any modulus, contains only GF(p) and its own subfields,
# and never reaches a user.

LANG.LargestFieldDegree := 10^6;

# The test for a prime cannot be interrupted, and takes about half a second at this length.
LANG.LargestPrimeBits := 10000;

LANG.Degree := K -> K![LANG_DEGREE_SLOT];
LANG.FieldData := K -> K![LANG_DATA_SLOT];
LANG.IsConway := K -> K![LANG_DATA_SLOT].kind = "conway";
LANG.IsLarge := K -> K![LANG_DATA_SLOT].kind = "large";
LANG.IsAlgebraic := K -> K![LANG_DATA_SLOT].kind = "algebraic";
LANG.IsInnerSubfield := K -> LANG.FieldData(K).kind = "subfield";
LANG.PrimeField := K -> K![LANG_DATA_SLOT].primeField;
LANG.Modulus := K -> K![LANG_DATA_SLOT].modulus;

# The field that K was built over, or fail.
LANG.BuiltOver := K -> K![LANG_DATA_SLOT].base;

InstallOtherMethod(Characteristic, "for a packed field", [LANG_IsField],
                   K -> K![LANG_CHARACTERISTIC_SLOT]);
InstallOtherMethod(DegreeOverPrimeField, "for a packed field", [LANG_IsField], LANG.Degree);
InstallOtherMethod(Size, "for a packed field", [LANG_IsField],
                   K -> K![LANG_CHARACTERISTIC_SLOT]^K![LANG_DEGREE_SLOT]);
InstallMethod(\=, "for packed fields", [LANG_IsField, LANG_IsField], IsIdenticalObj);

InstallMethod(String, "for a packed field", [LANG_IsField], function(K)
  local data;
  data := LANG.FieldData(K);
  if data.kind = "large" then
    return StringFormatted("LargeFiniteField({}, {})", String(data.base),
                           LANG.Degree(K) / LANG.Degree(data.base));
  elif data.kind = "algebraic" then
    return LANG.AlgebraicFieldCode(K);
  elif data.kind = "subfield" then
    return StringFormatted("<subfield of degree {} of {}>", LANG.Degree(K), String(data.parent));
  elif LANG.Degree(K) = 1 then
    return StringFormatted("GF({})", Characteristic(K));
  fi;
  return StringFormatted("GF({}^{})", Characteristic(K), LANG.Degree(K));
end);
InstallMethod(PrintObj, "for a packed field", [LANG_IsField], function(K) Print(String(K)); end);

# GF(p)[x] / (modulus), or GF(p) if modulus is fail. The record data holds the kind and its own
# components, and becomes LANG.FieldData. Every field has
#   kind, modulus, primeField
#   base              the field that it was built over, or fail
# and these caches, which start empty or as fail:
#   extensions        the large fields built over it, by degree
#   otherSubfields    its fields of the kind "subfield", by degree
#   inclusions        the results of LANG.Inclusion
#   frobenius         by j, rec(image[, matrix]): x^(p^j), and the matrix of that map
#   foreignRoots      by their coefficients, a root of each other modulus that was met
#   types, twin       the results of LANG.ElementTypes and LANG.ConwayTwin
#   domain            the field as a user sees it
# A prime field also keeps conwayFields and knownParts, by degree. The other kinds have
#   "large"           family, of its elements; parts and sequenceFactor, as in modulus.gi
#   "algebraic"       family, polynomial, and perhaps coordinates with its inverse
#   "subfield"        parent, and the matrix of its embedding there
LANG.NewPackedField := function(p, modulus, data)
  local K, name;
  data.modulus := modulus;
  data.extensions := rec();
  data.otherSubfields := rec();
  data.inclusions := [];
  data.frobenius := rec();
  data.foreignRoots := DictionaryBySort(true);
  for name in ["base", "types", "twin", "domain"] do
    if not IsBound(data.(name)) then
      data.(name) := fail;
    fi;
  od;
  K := LANG_NewField(p, modulus, function(field, isElement)
    if isElement and data.kind = "large" then
      return NewType(data.family, IsLargeFiniteFieldElement and IsDataObjectRep, field);
    fi;
    # IsZero and IsOne change the type of a matrix. A family remembers one type for each set of
    # filters, so with a shared family such calls would make new types without end.
    return NewType(NewFamily("LANG_MatricesFamily", LANG_IsMatrix, CanEasilySortElements,
                             CanEasilySortElements), LANG_IsMatrix and IsDataObjectRep, field);
  end, data);
  if modulus = fail then
    data.primeField := K;
  else
    data.primeField := LANG_Field(modulus);
  fi;
  return K;
end;

# The root x of the modulus; 1 in degree 1.
LANG.Generator := function(K)
  if LANG.Degree(K) = 1 then
    return LANG_Identity(K, 1);
  fi;
  return LANG.FromResidues(K, LANG.Slice(LANG.X(LANG.PrimeField(K)), 0, LANG.Degree(K)));
end;

# Whether GAP has GF(p^n) without a long search for its polynomial.
LANG.HasConwayPolynomial := function(p, n)
  local known;
  # For n = 2 the search is short if p - 1 and p + 1 are easy to factor.
  if n = 1 or (n = 2 and p < 2^64) or (n <= 16 and p^n <= MAXSIZE_GF_INTERNAL) then
    return true;
  elif not IsCheapConwayPolynomial(p, n) then  # This also loads the table.
    return false;
  elif IsSmallIntRep(p) and IsBound(CONWAYPOLDATA[p]) then
    return IsBound(CONWAYPOLDATA[p][n]);
  fi;
  known := CONWAYPOLYNOMIALSINFO.cache;
  return IsBound(known.(String(p))) and IsBound(known.(String(p))[n]);
end;

LANG.PrimeFields := NewDictionary(2, true, Integers);

LANG.ConwayField := function(p, n)
  local k, fields;
  k := LookupDictionary(LANG.PrimeFields, p);
  if k = fail then
    k := LANG.NewPackedField(p, fail,
                             rec(kind := "conway", conwayFields := [], knownParts := rec()));
    LANG.FieldData(k).conwayFields[1] := k;
    AddDictionary(LANG.PrimeFields, p, k);
  fi;
  fields := LANG.FieldData(k).conwayFields;
  if not IsBound(fields[n]) then
    fields[n] := LANG.NewPackedField(p, LANG.PackOver(k, [ConwayPol(p, n)]), rec(kind := "conway"));
  fi;
  return fields[n];
end;

LANG.LargeField := function(k, n)
  local known, p, parts, recurrence, K;
  known := LANG.FieldData(k).extensions;
  if not IsBound(known.(n)) then
    p := Characteristic(k);
    Info(InfoLang, 1, "building the field of degree ", n, " over ", k);
    parts := LANG.NormalParts(LANG.PrimeField(k), n * LANG.Degree(k));
    recurrence := LANG.ModulusOfParts(LANG.PrimeField(k), parts);
    K := LANG.NewPackedField(p, recurrence[1],
      rec(kind := "large", base := k, parts := parts, sequenceFactor := recurrence[2],
          family := LANG.NewElementsFamily(p)));
    LANG.CompleteElementsFamily(K);
    known.(n) := K;
  fi;
  return known.(n);
end;

# The subfield of that degree among those that K was built over, or fail.
LANG.KnownSubfield := function(K, degree)
  while LANG.Degree(K) > degree and LANG.BuiltOver(K) <> fail do
    K := LANG.BuiltOver(K);
  od;
  if LANG.Degree(K) = degree then
    return K;
  elif degree = 1 or (LANG.IsConway(K) and LANG.Degree(K) mod degree = 0) then
    return LANG.ConwayField(Characteristic(K), degree);
  fi;
  return fail;
end;

# The subfield of any degree that divides that of K.
LANG.Subfield := function(K, degree)
  local known, powers;
  if LANG.KnownSubfield(K, degree) <> fail then
    return LANG.KnownSubfield(K, degree);
  elif LANG.FieldData(K).kind = "subfield" then
    return LANG.Subfield(LANG.FieldData(K).parent, degree);
  fi;
  known := LANG.FieldData(K).otherSubfields;
  if not IsBound(known.(degree)) then
    powers := LANG.PowerMatrix(LANG.GeneratorOfSubfield(K, degree), degree + 1);
    known.(degree) := LANG.NewPackedField(Characteristic(K), LANG.Nullspace(powers),
      rec(kind := "subfield", parent := K, embedding := LANG_Rows(powers, [1 .. degree])));
  fi;
  return known.(degree);
end;

# An element of that degree, the same in every run. A large field has one at hand; elsewhere it is
# the norm of the first of a fixed sequence.
LANG.GeneratorOfSubfield := function(K, degree)
  local source;
  if LANG.IsLarge(K) then
    return LANG.SubfieldGenerator(K, degree);
  fi;
  source := LANG.FixedRandomSource();
  return LANG.Search("a generator of a subfield", LANG.TriesFor(1/4), function()
    local y;
    y := LANG.TwistedNorm(LANG.Random(source, K, 1, 1), LANG.Degree(K) / degree,
                          {x, j} -> LANG.Frobenius(x, j * degree));
    if LANG.MinimumDegree(y) < degree then
      return fail;
    fi;
    return y;
  end);
end;

# An extension of degree n: GAP's own field if it has one.
LANG.Extension := function(k, n)
  if n = 1 then
    return k;
  elif LANG.FieldData(k).kind = "subfield" then
    return LANG.ExtensionOfSubfield(k, n);
  elif LANG.IsConway(k) and LANG.HasConwayPolynomial(Characteristic(k), n * LANG.Degree(k)) then
    return LANG.ConwayField(Characteristic(k), n * LANG.Degree(k));
  fi;
  return LANG.LargeField(k, n);
end;

# The least extension whose degree over GF(p) is a multiple of this one.
LANG.ExtensionWithDegree := {k, degree} ->
  LANG.Extension(k, LcmInt(degree, LANG.Degree(k)) / LANG.Degree(k));

# The parent if the degree divides its own, so the result may be larger than was asked.
LANG.ExtensionOfSubfield := {k, n} ->
  LANG.ExtensionWithDegree(LANG.FieldData(k).parent, n * LANG.Degree(k));

LANG.IsSubfield := function(k, K)
  if IsIdenticalObj(k, K) or IsIdenticalObj(k, LANG.PrimeField(K)) then
    return true;
  elif LANG.IsInnerSubfield(K) then
    return LANG.Degree(K) mod LANG.Degree(k) = 0 and LANG.IsSubfield(k, LANG.FieldData(K).parent);
  elif LANG.FieldData(k).kind = "subfield" then
    return LANG.IsSubfield(LANG.FieldData(k).parent, K);
  elif LANG.IsConway(K) then
    return LANG.IsConway(k) and Characteristic(k) = Characteristic(K)
           and LANG.Degree(K) mod LANG.Degree(k) = 0;
  fi;
  return LANG.BuiltOver(K) <> fail and LANG.IsSubfield(k, LANG.BuiltOver(K));
end;

# A field that contains both, or fail.
LANG.Compositum := function(K, L)
  local degree;
  if LANG.IsSubfield(K, L) then
    return L;
  elif LANG.IsSubfield(L, K) then
    return K;
  elif LANG.IsInnerSubfield(K) then
    return LANG.Compositum(LANG.FieldData(K).parent, L);
  elif LANG.IsInnerSubfield(L) then
    return LANG.Compositum(K, LANG.FieldData(L).parent);
  fi;
  degree := LcmInt(LANG.Degree(K), LANG.Degree(L));
  if LANG.IsConway(K) and LANG.IsConway(L) and Characteristic(K) = Characteristic(L)
     and IsCheapConwayPolynomial(Characteristic(K), degree) then
    return LANG.ConwayField(Characteristic(K), degree);
  fi;
  return fail;
end;

LANG.CommonField := function(caller, K, L)
  local common;
  common := LANG.Compositum(K, L);
  if common <> fail then
    return common;
  elif Characteristic(K) <> Characteristic(L) then
    LANG.Error(caller, K, " and ", L, " cannot be combined: their characteristics differ");
  fi;
  LANG.Error(caller, K, " and ", L, " cannot be combined: neither was built over the other");
end;

# The matrices over one field. If their fields do not combine, those of their entries still may.
LANG.OverCommonField := function(caller, matrices)
  local K, A;
  K := LANG_Field(matrices[1]);
  for A in matrices do
    if K <> fail then
      K := LANG.Compositum(K, LANG_Field(A));
    fi;
  od;
  if K = fail then
    matrices := List(matrices, LANG.Shrink);
    K := Iterated(List(matrices, LANG_Field), {K, L} -> LANG.CommonField(caller, K, L));
  fi;
  return List(matrices, A -> LANG.Embed(A, K));
end;

LANG.FieldOfDomain := function(caller, F)
  if IsLargeFiniteField(F) then
    return LANG_PackedField(F);
  elif LANG.IsLargeSubfield(F) then
    return LANG.PackedSubfield(F);
  elif IsField(F) and IsFFECollection(F) then
    return LANG.ConwayField(Characteristic(F), DegreeOverPrimeField(F));
  elif IsField(F) and IsAlgebraicElementCollection(F) and Characteristic(F) > 0 then
    return LANG.AlgebraicField(caller, ElementsFamily(FamilyObj(F)));
  fi;
  LANG.Error(caller, "the field must be a finite field");
end;

LANG.FieldOfSize := function(caller, q)
  local k, p, degree;
  if IsDomain(q) then
    k := LANG.FieldOfDomain(caller, q);
    if LANG.FieldData(k).kind = "subfield" then
      LANG.Error(caller, LANG.FieldData(k).parent, " was not built over the given subfield");
    fi;
    return k;
  elif not IsInt(q) then
    LANG.Error(caller, "<q> must be a prime power or a finite field");
  fi;
  p := SmallestRootInt(q);
  if p > 0 and Log2Int(p) >= LANG.LargestPrimeBits then
    LANG.Error(caller, "<q> must be a power of a prime of at most ", LANG.LargestPrimeBits,
      " bits");
  elif q < 2 or not IsProbablyPrimeInt(p) then
    LANG.Error(caller, "<q> must be a prime power, and ", q, " is not");
  fi;
  degree := LogInt(q, p);
  if degree > LANG.LargestFieldDegree then
    LANG.Error(caller, "the degree of <q> over the prime field must be at most ",
               LANG.LargestFieldDegree);
  elif degree = 1 or IsCheapConwayPolynomial(p, degree) then
    return LANG.ConwayField(p, degree);
  fi;
  return LANG.LargeField(LANG.ConwayField(p, 1), degree);
end;

LANG.Domain := function(K)
  local data;
  data := LANG.FieldData(K);
  if data.kind = "conway" then
    return GF(Characteristic(K), LANG.Degree(K));
  elif data.kind = "subfield" then
    return Field(LANG.UnpackScalar(LANG.Generator(K)));
  elif IsIdenticalObj(data.domain, fail) then
    data.domain := LANG.NewLargeDomain(K);
  fi;
  return data.domain;
end;

LANG.PrimeFieldBasis := K -> List([0 .. LANG.Degree(K) - 1], i -> LANG.Generator(K) ^ i);
