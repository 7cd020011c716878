# SPDX-License-Identifier: GPL-2.0-or-later
# Objects as plain data, and the recipes of fields and of what lies over them.
#
# Plain data is a lasting format: pickles and printed objects contain it. The parts of a kind, in
# any area, must keep their meaning; another layout needs another name. tst/fixtures holds samples.

LANG.Kinds := rec();
LANG.MaxNesting := 50;

# build takes one part for each filter. It may return fail if they do not fit together.
LANG.DefineKind := function(name, filters, build)
  LANG.Kinds.(name) := rec(filters := filters, build := build);
end;

# A kind that is named after the public function which builds it from the parts.
LANG.DefineCallKind := function(func, filters)
  LANG.DefineKind(NameFunction(func), filters, func);
end;

# The object of such a kind is made once, since it has an identity or costly attributes.
LANG.SharedObjects := DictionaryBySort(true);

LANG.DefineSharedKind := function(name, filters, build)
  LANG.DefineKind(name, filters, build);
  LANG.Kinds.(name).isShared := true;
end;

LANG.IsStorableList := list -> IsDenseList(list) and Length(list) <= 2^24;
LANG.IsIntegerRow := row -> LANG.IsStorableList(row) and ForAll(row, IsInt);
LANG.IsIntegerTable := rows -> LANG.IsStorableList(rows) and ForAll(rows, LANG.IsIntegerRow);

LANG.RefuseData := function(cause...)
  CallFuncList(LANG.Error, Concatenation(["LangFromPlainData", "<data> "], cause));
end;

LANG.PlainPart := function(part)
  if IsInt(part) or IsStringRep(part) then
    return ShallowCopy(part);
  elif LANG.IsIntegerRow(part) then
    return PlainListCopy(part);
  elif IsList(part) then
    return List(part, LANG.PlainPart);
  fi;
  return List(LANG_Recipe(part), LANG.PlainPart);
end;

LANG.IsStorableMatrix := x ->
  (IsMatrixObj(x) and not IsList(x) and NrRows(x) * NrCols(x) > 0 and LANG.IsFieldElement(x[1, 1]))
  or (IsMatrix(x) and not IsLieObject(x) and LANG.IsFieldElement(x[1][1])
      and LANG.IsRectangular(x));

LANG.PlainData := function(x, depth)
  local caller;
  caller := "LangToPlainData";
  x := LANG.WithoutMemory(x);
  if depth > LANG.MaxNesting then
    LANG.Error(caller, "<obj> is nested more than ", LANG.MaxNesting, " deep");
  elif IsInt(x) then
    return x;
  elif LANG_IsStoredByRecipe(x) then
    return List(LANG_Recipe(x), LANG.PlainPart);
  elif LANG.IsFieldElement(x) then
    x := LANG.PackElement(caller, x);
    return LANG.PlainPart(["scalar", LANG_Field(x), LANG.EntryNumbers(x)[1][1]]);
  elif LANG.IsStorableMatrix(x) then
    x := LANG.PackFrom(caller, "<obj>", LANG.RowsOfMatrix(caller, "<obj>", x),
                       LANG.FieldOfElement(caller, x[1, 1]));
  elif LANG.IsStorableList(x) then
    return Concatenation(["list"], List(x, entry -> LANG.PlainData(entry, depth + 1)));
  elif IsField(x) then
    x := LANG.FieldOfDomain(caller, x);
  fi;
  return List(LANG_Recipe(x), LANG.PlainPart);
end;

InstallGlobalFunction(LangToPlainData, x -> LANG.PlainData(x, 0));

InstallMethod(LANG_Recipe, "for an object that has none", [IsObject], function(x)
  LANG.Error("LangToPlainData", "<obj> must be made of finite fields, their elements, and the ",
             "objects of this package");
end);

LANG.ForUser := function(x)
  if LANG_IsField(x) then
    return LANG.Domain(x);
  elif LANG_IsMatrix(x) then
    return LANG.Unpack(x);
  fi;
  return x;
end;

LANG.NamesKind := data -> LANG.IsStorableList(data) and IsBound(data[1]) and IsString(data[1])
                          and not IsEmpty(data[1]);

# The object, with fields and matrices packed. Parts that name no kind stand for themselves.
LANG.Rebuild := function(data, depth)
  local kind, parts, x;
  if IsInt(data) or IsString(data) or LANG.IsIntegerRow(data) or LANG.IsIntegerTable(data) then
    return data;
  elif not LANG.NamesKind(data) then
    LANG.RefuseData("has a part that is not made of strings and integers");
  elif depth > 2 * LANG.MaxNesting then
    LANG.RefuseData("is nested too deeply");
  elif data[1] = "list" then
    return List(data{[2 .. Length(data)]}, entry -> LANG.RebuildForUser(entry, depth + 1));
  elif Length(data[1]) > 100 or not IsBound(LANG.Kinds.(CopyToStringRep(data[1]))) then
    LANG.RefuseData("has the unknown kind '", data[1], "'; a later version may have written it");
  fi;
  kind := LANG.Kinds.(CopyToStringRep(data[1]));
  parts := List(data{[2 .. Length(data)]}, part -> LANG.Rebuild(part, depth + 1));
  x := fail;
  if Length(parts) = Length(kind.filters)
     and ForAll([1 .. Length(parts)], i -> kind.filters[i](parts[i])) then
    if IsBound(kind.isShared) and KnowsDictionary(LANG.SharedObjects, data) then
      return LookupDictionary(LANG.SharedObjects, data);
    fi;
    x := CallFuncList(kind.build, parts);
  fi;
  if IsIdenticalObj(x, fail) then
    LANG.RefuseData("has the wrong parts for the kind '", data[1], "'");
  elif IsBound(kind.isShared) then
    AddDictionary(LANG.SharedObjects, Immutable(data), x);
  fi;
  return x;
end;

LANG.RebuildForUser := function(data, depth)
  if not (IsInt(data) or LANG.NamesKind(data)) then
    LANG.RefuseData("must be a list that starts with the name of a kind, as from LangToPlainData");
  fi;
  return LANG.ForUser(LANG.Rebuild(data, depth));
end;

InstallGlobalFunction(LangFromPlainData, data -> LANG.RebuildForUser(data, 0));

# GAP code for any object that has a recipe.
LANG.PlainDataCode := x -> Concatenation("LangFromPlainData( ", String(LangToPlainData(x)), " )");

# Each entry as the integer whose digits in base p are its coefficients.
LANG.EntryNumbers := function(A)
  local digits, base, n;
  digits := LANG_Integers(TransposedMat(LANG.Residues(LANG_Reshape(A, NrRows(A) * NrCols(A), 1))));
  base := Characteristic(LANG_Field(A));
  while Length(digits) > 1 do
    n := Length(digits);
    digits := Concatenation(
      List([1 .. QuoInt(n, 2)], i -> digits[2 * i - 1] + base * digits[2 * i]),
      digits{[n - n mod 2 + 1 .. n]});
    base := base^2;
  od;
  return List([0 .. NrRows(A) - 1], i -> digits[1]{i * NrCols(A) + [1 .. NrCols(A)]});
end;

LANG.MatrixOfNumbers := function(K, rows)
  local size, zero, residues;
  size := Size(K);
  if IsEmpty(rows) or IsEmpty(rows[1]) or not LANG.IsRectangular(rows)
     or ForAny(rows, row -> ForAny(row, number -> number < 0 or number >= size)) then
    return fail;
  elif LANG.Degree(K) = 1 then
    return LANG.PackOver(K, rows);
  fi;
  zero := ListWithIdenticalEntries(LANG.Degree(K), 0);
  residues := List(rows, row -> Concatenation(
    List(row, number -> zero + CoefficientsQadic(number, Characteristic(K)))));
  return LANG.FromResidues(K, LANG.PackOver(LANG.PrimeField(K), residues));
end;

InstallMethod(LANG_Recipe, "for a packed matrix", [LANG_IsMatrix],
  A -> ["matrix", LANG_Field(A), LANG.EntryNumbers(A)]);

LANG.DefineKind("matrix", [LANG_IsField, LANG.IsIntegerTable], LANG.MatrixOfNumbers);

LANG.DefineKind("scalar", [LANG_IsField, IsInt], function(K, number)
  if number < 0 or number >= Size(K) then
    return fail;
  fi;
  return LANG.UnpackScalar(LANG.MatrixOfNumbers(K, [[number]]));
end);

# The degrees of the subfields of GF(p^n) whose Conway polynomials may need a search.
LANG.StoredDegrees := {p, n} -> Filtered(DivisorsInt(n), d -> d > 1 and (d > 16 or p^d > 2^16));

InstallMethod(LANG_Recipe, "for a packed field", [LANG_IsField], function(K)
  local p, n, data, recipe;
  p := Characteristic(K);
  n := LANG.Degree(K);
  data := LANG.FieldData(K);
  if data.kind = "conway" then
    return ["GF", p, n, List(LANG.StoredDegrees(p, n), d -> ConwayPol(p, d))];
  elif data.kind = "large" then
    return ["LargeFiniteField", data.base, n / LANG.Degree(data.base)];
  elif data.kind = "subfield" then
    return ["Subfield", data.parent, n];
  elif LANG.Degree(LANG_Field(data.polynomial)) = 1 then
    recipe := ["AlgebraicExtension", p, LANG_Integers(data.modulus)[1]];
  else
    recipe := ["AlgebraicExtensionBy", LANG.PlainPart(data.polynomial)];
  fi;
  # GAP makes a new field at each call, so this one must be found again.
  if not KnowsDictionary(LANG.SharedObjects, recipe) then
    AddDictionary(LANG.SharedObjects, Immutable(recipe), K);
  fi;
  return recipe;
end);

# The list, by degree, of GAP's Conway polynomials as [number, origin].
LANG.ConwayTable := function(p)
  ConwayPol(p, 1);  # This loads or creates the list.
  if IsSmallIntRep(p) and IsBound(CONWAYPOLDATA[p]) then
    return CONWAYPOLDATA[p];
  fi;
  return CONWAYPOLYNOMIALSINFO.cache.(String(p));
end;

LANG.IsModulus := function(p, coefficients)
  local f;
  if Length(coefficients) < 3 or Last(coefficients) <> 1
     or ForAny(coefficients, c -> c < 0 or c >= p) then
    return false;
  fi;
  f := LANG.PackOver(LANG.ConwayField(p, 1), [coefficients]);
  return LANG_Factors(f) = [[f, 1]];
end;

# Whether the norms of a root of the modulus are roots of the smaller Conway polynomials.
LANG.IsCompatibleModulus := function(p, coefficients)
  local n, K;
  n := Length(coefficients) - 1;
  K := LANG.NewPackedField(p, LANG.PackOver(LANG.ConwayField(p, 1), [coefficients]),
                     rec(kind := "conway"));
  return ForAll(List(PrimeDivisors(n), ell -> n / ell), d -> IsZero(
    LANG.PackOver(LANG.PrimeField(K), [ConwayPol(p, d)])
    * LANG_Powers(LANG_EntrywisePower(LANG.Generator(K), (p^n - 1) / (p^d - 1)), d + 1)));
end;

LANG.IsCharacteristic := p -> IsPosInt(p) and IsProbablyPrimeInt(p);

LANG.DefineSharedKind("GF", [LANG.IsCharacteristic, IsPosInt, LANG.IsIntegerTable],
function(p, n, moduli)
  local modulus, d;
  if n > LANG.LargestFieldDegree or List(moduli, Length) <> LANG.StoredDegrees(p, n) + 1 then
    return fail;
  fi;
  for modulus in moduli do
    d := Length(modulus) - 1;
    if LANG.HasConwayPolynomial(p, d) then
      ConwayPol(p, d);
    elif not IsBound(LANG.ConwayTable(p)[d]) and LANG.IsModulus(p, modulus)
       and LANG.IsCompatibleModulus(p, modulus) then
      LANG.ConwayTable(p)[d] := Immutable([ValuePol(modulus{[1 .. d]}, p), "GAP"]);
    fi;
    if not IsBound(LANG.ConwayTable(p)[d]) or ConwayPol(p, d) <> modulus then
      LANG.RefuseData("has a wrong Conway polynomial for GF(", p, "^", d, ")");
    fi;
  od;
  return LANG.ConwayField(p, n);
end);

LANG.DefineKind("LargeFiniteField", [LANG_IsField, IsPosInt], function(k, n)
  if n * LANG.Degree(k) > LANG.LargestFieldDegree then
    return fail;
  fi;
  return LANG.LargeField(k, n);
end);

LANG.DefineSharedKind("AlgebraicExtension", [LANG.IsCharacteristic, LANG.IsIntegerRow],
function(p, modulus)
  if not LANG.IsModulus(p, modulus) then
    return fail;
  fi;
  return LANG.FieldOfDomain("LangFromPlainData",
    AlgebraicExtension(GF(p), UnivariatePolynomial(GF(p), modulus * One(GF(p)))));
end);

# The part is the polynomial, over a field that is not prime.
LANG.DefineSharedKind("AlgebraicExtensionBy", [LANG_IsMatrix], function(f)
  local F;
  if NrRows(f) <> 1 or NrCols(f) < 3 or IsZero(f) or LANG_Factors(f) <> [[f, 1]] then
    return fail;
  fi;
  F := LANG.Domain(LANG_Field(f));
  return LANG.FieldOfDomain("LangFromPlainData",
                            AlgebraicExtension(F, UnivariatePolynomial(F, LANG.UnpackRows(f)[1])));
end);

# The parts are the parent and the degree. Nothing is stored over such a field.
LANG.DefineKind("Subfield", [LANG_IsField, IsPosInt], function(K, degree)
  if LANG.Degree(K) mod degree <> 0 then
    return fail;
  fi;
  return LANG.Subfield(K, degree);
end);

# Whether String(K) gives the same field in every GAP run, and at once. A Conway polynomial with the
# origin "GAP" may have been found in this run only.
LANG.HasLastingName := function(K)
  local p;
  p := Characteristic(K);
  if LANG.IsLarge(K) then
    return LANG.HasLastingName(LANG.BuiltOver(K));
  fi;
  return LANG.IsConway(K) and (IsEmpty(LANG.StoredDegrees(p, LANG.Degree(K)))
                               or LANG.ConwayTable(p)[LANG.Degree(K)][2] <> "GAP");
end;

LANG.PrintAsPlainDataUnless := function(description, filter, hasCode)
  local code;
  code := function(x)
    if hasCode(x) then
      TryNextMethod();
    fi;
    return LANG.PlainDataCode(x);
  end;
  InstallMethod(String, description, [filter], SUM_FLAGS + 1, code);
  InstallMethod(PrintString, description, [filter], SUM_FLAGS + 1, code);
  InstallMethod(PrintObj, description, [filter], SUM_FLAGS + 1, function(x) Print(String(x)); end);
end;

LANG.PrintAsPlainDataUnless("for a large finite field", IsLargeFiniteField,
  x -> LANG.HasLastingName(LANG_PackedField(x)));
LANG.PrintAsPlainDataUnless("for a large field element", IsLargeFiniteFieldElement,
  x -> LANG.HasLastingName(LANG_Field(x)));
