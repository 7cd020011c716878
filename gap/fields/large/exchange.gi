# SPDX-License-Identifier: GPL-2.0-or-later
# Matrices as integers, with the modulus that gives them their meaning, for other systems.

# The modulus, with x - 1 for a prime field, whose generator is 1.
LANG.ModulusOfAnyDegree := function(K)
  if LANG.Degree(K) = 1 then
    return LANG.PackOver(LANG.PrimeField(K), [[-1, 1]]);
  fi;
  return LANG.Modulus(K);
end;

# Whether the modulus is that of GAP's own field of its size.
LANG.IsConwayModulus := function(f)
  local p, n;
  p := Characteristic(LANG_Field(f));
  n := LANG.PolynomialDegree(f);
  return LANG.HasConwayPolynomial(p, n) and f = LANG.ModulusOfAnyDegree(LANG.ConwayField(p, n));
end;

# rec(modulus[, base]). The base is left out where the modulus alone leads back to K.
LANG.DescriptionOfField := function(K)
  local f, k, description;
  f := LANG.ModulusOfAnyDegree(K);
  k := LANG.BuiltOver(K);
  if LANG.IsAlgebraic(K) and IsBound(LANG.FieldData(K).coordinates) then
    return LANG.DescriptionOfField(k);  # K is a copy of k, with the same residues.
  fi;
  description := rec(modulus := LANG_Integers(f)[1]);
  if k <> fail and (k <> LANG.PrimeField(K) or LANG.IsConwayModulus(f)) then
    description.base := LANG.DescriptionOfField(k);
    description.base.root := LANG_Integers(LANG.Embed(LANG.Generator(k), K))[1];
  fi;
  return description;
end;

# A user's matrix over the field in which it is stored, or over the one in the list `given`.
LANG.PackForExport := function(caller, mat, given)
  local rows, entries, entry, K, A;
  rows := LANG.RowsOfMatrix(caller, "<mat>", mat);
  if not IsEmpty(given) then
    K := LANG.FieldOfSize(caller, given[1]);
    A := LANG.ScalarOver(K, LANG.PackFrom(caller, "<mat>", rows, K));
    if A = fail then
      LANG.Error(caller, "<mat> has an entry outside ", K);
    fi;
    return A;
  fi;
  entries := Filtered(Concatenation(LANG.PlainRows(rows)), LANG.IsFieldElement);
  if IsEmpty(entries) then
    LANG.Error(caller, "<mat> must be made of finite field elements");
  fi;
  entry := First(entries, x -> not IsFFE(x));
  if IsIdenticalObj(entry, fail) then
    return LANG.Pack(caller, "<mat>", rows, Characteristic(entries[1]));
  fi;
  return LANG.PackFrom(caller, "<mat>", rows, LANG.FieldOfElement(caller, entry));
end;

LANG.InstallOperation(MatrixWithModulus, function(mat, field...)
  local A, record;
  if Length(field) > 1 then
    LANG.Error("MatrixWithModulus", "too many arguments");
  elif not ForAll(field, IsField) then
    LANG.Error("MatrixWithModulus", "<K> must be a finite field");
  fi;
  A := LANG.PackForExport("MatrixWithModulus", mat, field);
  record := LANG.DescriptionOfField(LANG_Field(A));
  record.characteristic := Characteristic(LANG_Field(A));
  record.entries := List(LANG.RowList(A), row -> LANG_Integers(TransposedMat(row)));
  return record;
end);

LANG.RefuseRecord := function(cause...)
  CallFuncList(LANG.Error, Concatenation(["MatrixOverModulus"], cause));
end;

LANG.CheckComponents := function(name, record, needed)
  local component;
  if not IsRecord(record) then
    LANG.RefuseRecord(name, " must be a record with the components ",
                      JoinStringsWithSeparator(needed, ", "));
  fi;
  for component in Difference(needed, RecNames(record)) do
    LANG.RefuseRecord(name, " lacks the component '", component, "'");
  od;
  for component in Difference(RecNames(record), Concatenation(needed, ["base"])) do
    LANG.RefuseRecord(name, " has the unknown component '", component, "'");
  od;
end;

# The matrix over GF(p) whose rows are these lists of coefficients, padded to the length n.
LANG.PackCoefficients := function(name, lists, prime, n)
  local zero;
  if not ForAll(lists, list -> LANG.IsIntegerRow(list) and Length(list) <= n) then
    LANG.RefuseRecord(name, " must be a list of integers, no longer than the degree ", n,
                      " of the modulus");
  fi;
  zero := ListWithIdenticalEntries(n, 0);
  return LANG.PackOver(prime,
                       List(lists, list -> Concatenation(list, zero{[Length(list) + 1 .. n]})));
end;

# The column of the values at y of the polynomials over GF(p) that are the rows.
LANG.ValuesAtRoot := function(rows, y)
  local K, column;
  K := LANG_Field(y);
  column := LANG.FromResidues(K, rows);
  if y = LANG.Generator(K) then
    return column;
  fi;
  return LANG.Compose(column, y, Minimum(LANG.Degree(K), LANG.MostBabySteps,
                                         RootInt(LANG.Degree(K) * NrRows(rows))));
end;

# Matching a modulus with ours takes a few square matrices of its degree, each of at most this size.
LANG.LargestMatchingBytes := 2^28;

# A root of the monic polynomial f in our extension of k of that size. hasBase says that k was
# named.
LANG.RootInOwnField := function(name, f, k, hasBase)
  local p, n, K;
  p := Characteristic(k);
  n := LANG.PolynomialDegree(f);
  if not hasBase and (n = 1 or LANG.IsConwayModulus(f)) then
    K := LANG.ConwayField(p, n);
  elif f = LANG.ModulusOfAnyDegree(LANG.LargeField(k, n / LANG.Degree(k))) then
    K := LANG.LargeField(k, n / LANG.Degree(k));
  elif not hasBase and IsCheapConwayPolynomial(p, n) then  # As LANG.FieldOfSize reads p^n.
    K := LANG.ConwayField(p, n);
  else
    K := LANG.Extension(k, n / LANG.Degree(k));
  fi;
  if f = LANG.ModulusOfAnyDegree(K) then
    return LANG.Generator(K);
  elif n = 1 then
    return LANG.Embed(-LANG.Entry(f, 1, 1), K);
  elif n^2 * LANG.ResidueBytes(k) > LANG.LargestMatchingBytes then
    LANG.RefuseRecord(name, ".modulus is not the package's own, and its degree ", n,
      " is past the limit of ", RootInt(QuoInt(LANG.LargestMatchingBytes, LANG.ResidueBytes(k))),
      " for such a modulus");
  fi;
  return LANG.Remembered(LANG.FieldData(K).foreignRoots, LANG_Integers(f)[1], function()
    if not LANG.IsModulus(p, LANG_Integers(f)[1]) then
      LANG.RefuseRecord(name, ".modulus is reducible modulo ", p);
    fi;
    return LANG.RootOfModulus(f, K);
  end);
end;

# The element of one of our fields that stands for the root of description.modulus. Of its
# conjugates, this is the first that takes base.root to what stands for the root of base.modulus.
LANG.RootOfDescription := function(name, description, prime, depth)
  local modulus, f, baseName, wanted, k, y, found, j;
  modulus := description.modulus;
  if not LANG.IsIntegerRow(modulus) or Length(modulus) < 2
     or Last(modulus) mod Characteristic(prime) = 0 then
    LANG.RefuseRecord(name, ".modulus must be a list of two or more integers, the last of them ",
                      "not 0 modulo ", Characteristic(prime));
  elif Length(modulus) - 1 > LANG.LargestFieldDegree then
    LANG.RefuseRecord("the degree of ", name, ".modulus must be at most ", LANG.LargestFieldDegree);
  elif depth > LANG.MaxNesting then
    LANG.RefuseRecord("<record> has more than ", LANG.MaxNesting, " bases, one inside the other");
  fi;
  f := LANG.Monic(LANG.PackOver(prime, [modulus]));
  if not IsBound(description.base) then
    return LANG.RootInOwnField(name, f, prime, false);
  fi;

  baseName := Concatenation(name, ".base");
  LANG.CheckComponents(baseName, description.base, ["modulus", "root"]);
  wanted := LANG.RootOfDescription(baseName, description.base, prime, depth + 1);
  k := LANG_Field(wanted);
  if LANG.PolynomialDegree(f) mod LANG.Degree(k) <> 0 then
    LANG.RefuseRecord("the degree of ", baseName, ".modulus must divide that of ", name,
                      ".modulus");
  fi;
  found := LANG.PackCoefficients(Concatenation(baseName, ".root"), [description.base.root], prime,
                                 LANG.PolynomialDegree(f));
  y := LANG.RootInOwnField(name, f, k, true);
  found := LANG.Descend(LANG.ValuesAtRoot(found, y), k);
  if found <> fail then
    for j in [0 .. LANG.Degree(k) - 1] do
      if found = wanted then
        return LANG.Frobenius(y, j);
      fi;
      found := LANG.Frobenius(found, 1);
    od;
  fi;
  LANG.RefuseRecord(baseName, ".root is no root of ", baseName, ".modulus");
end;

LANG.InstallOperation(MatrixOverModulus, function(record)
  local p, prime, rows, y, coefficients;
  LANG.CheckComponents("<record>", record, ["characteristic", "modulus", "entries"]);
  p := record.characteristic;
  if not (IsPosInt(p) and Log2Int(p) < LANG.LargestPrimeBits and IsProbablyPrimeInt(p)) then
    LANG.RefuseRecord("<record>.characteristic must be a prime of at most ", LANG.LargestPrimeBits,
                      " bits");
  fi;
  prime := LANG.ConwayField(p, 1);
  rows := LANG.RowsOfMatrix("MatrixOverModulus", "<record>.entries", record.entries);
  y := LANG.RootOfDescription("<record>", record, prime, 0);
  coefficients := LANG.PackCoefficients("each entry of <record>.entries", Concatenation(rows),
                                        prime, LANG.Degree(LANG_Field(y)));
  return LANG.Unpack(LANG_Reshape(LANG.ValuesAtRoot(coefficients, y), Length(rows),
                                  Length(rows[1])));
end);
