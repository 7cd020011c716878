# SPDX-License-Identifier: GPL-2.0-or-later
# Between GAP's matrices and packed ones.

# The types of GAP's large elements and of its residues modulo p, where they exist; else fail.
LANG.ElementTypes := function(K)
  local data, p, types;
  data := LANG.FieldData(K);
  if data.types = fail then
    p := Characteristic(K);
    types := rec(conway := fail, modular := TypeObj(ZmodnZObj(FFEFamily(p), 1)));
    if data.kind = "conway" and LANG.Degree(K) > 1 and Size(K) > MAXSIZE_GF_INTERNAL then
      types.conway := TypeObj(Z(p, LANG.Degree(K)));
    elif data.kind = "conway" then
      types.conway := types.modular;
    fi;
    data.types := types;
  fi;
  return data.types;
end;

LANG.IsFieldElement := x -> IsFFE(x) or IsLargeFiniteFieldElement(x)
                            or (IsAlgebraicElement(x) and Characteristic(x) > 0);

# The field over which an element is stored.
LANG.FieldOfElement := function(caller, x)
  x := LANG.WithoutMemory(x);
  if IsLargeFiniteFieldElement(x) then
    return LANG_Field(x);
  elif IsCoeffsModConwayPolRep(x) then
    return LANG.ConwayField(Characteristic(x), x![LANG_CONWAY_DEGREE_SLOT]);
  elif IsFFE(x) then
    return LANG.ConwayField(Characteristic(x), DegreeFFE(x));
  fi;
  return LANG.AlgebraicField(caller, FamilyObj(x));
end;

LANG.TryPackOver := function(K, rows, convert)
  local types, cols;
  types := LANG.ElementTypes(K);
  cols := 0;
  if Length(rows) > 0 then
    cols := Length(rows[1]);
  fi;
  return LANG_PackRows(K, LANG.WithoutMemory(rows), cols, types.conway, types.modular, convert);
end;

# A field element, over the field of its storage.
LANG.PackElement := function(caller, x)
  local K, coefficients;
  x := LANG.WithoutMemory(x);
  K := LANG.FieldOfElement(caller, x);
  if IsAlgebraicElement(x) then
    return LANG.PackAlgebraicElement(K, x);
  elif IsCoeffsModConwayPolRep(x) then
    coefficients := x![LANG_CONWAY_COEFFICIENTS_SLOT];
  elif IsZmodpZObj(x) then
    return LANG.Scalar(K, IntFFE(x));
  else
    return LANG.TryPackOver(K, [[x]], ReturnFail);
  fi;
  return LANG.FromResidues(K,
    LANG.Slice(LANG.PackOver(LANG.PrimeField(K), [coefficients]), 0, LANG.Degree(K)));
end;

# x as a scalar over K, or fail.
LANG.ElementOver := function(K, x)
  if IsRat(x) and DenominatorRat(x) mod Characteristic(K) <> 0 then
    return LANG.Scalar(K, x mod Characteristic(K));
  elif not LANG.IsFieldElement(x) then
    return fail;
  fi;
  return LANG.ScalarOver(K, LANG.PackElement("LangSteinberg", x));
end;

# The same for a packed scalar.
LANG.ScalarOver := function(K, x)
  if not LANG.IsSubfield(LANG_Field(x), K) then
    x := LANG.Shrink(x);
  fi;
  if not LANG.IsSubfield(LANG_Field(x), K) then
    return fail;
  fi;
  return LANG.Embed(x, K);
end;

# The packed rows of the vectors, or fail if an entry lies outside K.
LANG.PackVectors := {K, vectors} -> LANG.TryPackOver(K, vectors, LANG.ElementOver);

LANG.PackOver := function(K, rows)
  local A;
  A := LANG.TryPackOver(K, rows, LANG.ElementOver);
  if A = fail then
    LANG.Error("LangSteinberg", "an entry does not lie in ", K);
  fi;
  return A;
end;

# A matrix object, or a list with vector objects, as a list of lists. Anything else stays as it is.
LANG.AsLists := function(mat)
  mat := LANG.WithoutMemory(mat);
  if IsMatrixObj(mat) and not IsList(mat) then
    return Unpack(mat);
  elif not LANG.IsWrittenList(mat) then
    return mat;
  fi;
  return List(mat, function(row)
    if IsVectorObj(row) and not IsList(row) then
      return Unpack(row);
    fi;
    return row;
  end);
end;

# Rows of unequal length are left to GAP's rules for lists.
LANG.IsRectangular := mat -> ForAll(mat, row -> Length(row) = Length(mat[1]));
LANG.IsSquare := mat -> ForAll(mat, row -> Length(row) = Length(mat));

# Whether this is a matrix over GAP's own fields, by a test that looks at no entry twice.
LANG.IsTableOfFFEs := mat -> IsFFECollColl(mat) and not IsObjWithMemory(mat)
  and (IsGF2MatrixRep(mat) or Is8BitMatrixRep(mat) or (IsPlistRep(mat) and IsRectangularTable(mat)))
  and IsList(mat) and Length(mat) > 0 and Length(mat[1]) > 0;

# The rows of a user's matrix.
LANG.RowsOfMatrix := function(caller, name, mat)
  if LANG.IsTableOfFFEs(mat) then
    return mat;
  fi;
  mat := LANG.AsLists(mat);
  if not LANG.IsWrittenList(mat) then
    LANG.Error(caller, name, " must be a matrix");
  fi;
  if IsEmpty(mat)
     or not ForAll(mat, row -> IsList(row) and IsSmallList(row) and Length(row) > 0) then
    LANG.Error(caller, name, " must be a matrix: a nonempty list of nonempty rows");
  elif ForAny(mat, row -> Length(row) <> Length(mat[1]) or not IsDenseList(row)) then
    LANG.Error(caller, name, " must be a matrix, but its rows have holes or differ in length");
  elif not ForAll(mat, LANG.IsWrittenList) then
    LANG.Error(caller, name, " has rows of length ", Length(mat[1]), ", too long to write out");
  fi;
  return mat;
end;

# The rows over a field that holds them, which is K if that will do. An entry outside the field
# enlarges it, and packing starts again; the degree at least doubles each time.
LANG.PackFrom := function(caller, name, rows, K)
  local misfit, A;
  repeat
    A := LANG.TryPackOver(K, rows, function(K, x)
      misfit := x;
      return LANG.ElementOver(K, x);
    end);
    if A <> fail then
      return A;
    elif IsRat(misfit) then
      LANG.Error(caller, name, " has the entry ", misfit, ", which has no value modulo ",
                 Characteristic(K));
    elif not LANG.IsFieldElement(misfit) then
      LANG.Error(caller, "the entries of ", name, " must be finite field elements or integers");
    elif Characteristic(misfit) <> Characteristic(K) then
      LANG.Error(caller, name, " has an entry of characteristic ", Characteristic(misfit),
                 ", but the characteristic must be ", Characteristic(K));
    fi;
    misfit := LANG.PackElement(caller, misfit);
    if LANG.Compositum(K, LANG_Field(misfit)) = fail then
      misfit := LANG.Shrink(misfit);
    fi;
    K := LANG.CommonField(caller, K, LANG_Field(misfit));
  until false;
end;

# A user's matrix, in any form, over the smallest known field that holds it.
LANG.Pack := function(caller, name, mat, p)
  return LANG.Shrink(LANG.PackFrom(caller, name, LANG.RowsOfMatrix(caller, name, mat),
                                   LANG.ConwayField(p, 1)));
end;

# The entries as plain lists of GAP's elements.
LANG.UnpackRows := function(A)
  local K, data, types;
  K := LANG_Field(A);
  data := LANG.FieldData(K);
  if data.kind = "large" then
    return LANG_LargeElements(A);
  elif data.kind = "algebraic" then
    return LANG.UnpackAlgebraicRows(A);
  elif data.kind = "subfield" then
    return LANG.UnpackRows(LANG.Embed(A, data.parent));
  fi;
  types := LANG.ElementTypes(K);
  return LANG_ConwayElements(A, types.conway, types.modular);
end;

LANG.UnpackScalar := x -> LANG.UnpackRows(x)[1][1];

# Rows up to this length stay plain in characteristic 2, where GAP would not show their entries.
LANG.LongestPlainRow := 16;

# A mutable matrix, compressed if GAP can do that. In characteristic 2 only the rows are, since GAP
# calls a matrix compressed over GF(2) unequal to the same one compressed over GF(4).
LANG.Unpack := function(A)
  local K, rows;
  K := LANG_Field(A);
  if not LANG.IsConway(K) or Size(K) > 256 or NrRows(A) * NrCols(A) = 0
     or (Characteristic(K) = 2 and NrCols(A) <= LANG.LongestPlainRow) then
    return LANG.UnpackRows(A);
  fi;
  rows := LANG_CompressedRows(A);
  if Characteristic(K) > 2 then
    ConvertToMatrixRepNC(rows, Size(K));
  fi;
  return rows;
end;

# The rows as a matrix object of the sample's kind over the field F, if the sample is such an
# object. A kind that holds only residues modulo p gives way to GAP's general one.
LANG.AsMatrixLike := function(sample, rows, F)
  if IsList(sample) then
    return rows;
  elif F = BaseDomain(sample) then
    return Matrix(LANG.PlainRows(rows), sample);
  elif IsZmodnZMatrixRep(sample) then
    return Matrix(IsPlistMatrixRep, F, LANG.PlainRows(rows));
  fi;
  return Matrix(ConstructingFilter(sample), F, LANG.PlainRows(rows));
end;

LANG.PlainRows := rows -> List([1 .. Length(rows)], i -> PlainListCopy(rows[i]));

# A in the form of the user's matrix `sample`: over its field if that holds A, and of its kind.
LANG.UnpackLike := function(sample, A)
  local K, small;
  if IsFFECollColl(sample) and IsList(sample) then
    return LANG.Unpack(A);
  elif IsList(sample) then
    K := LANG.FieldOfElement("LangSteinberg", sample[1][1]);
  else
    K := LANG.FieldOfDomain("LangSteinberg", BaseDomain(sample));
  fi;
  small := A;
  if not (IsList(sample) or LANG.IsSubfield(LANG_Field(A), K)) then
    small := LANG.Shrink(A);
  fi;
  if LANG.IsSubfield(LANG_Field(small), K) then
    A := LANG.Embed(small, K);
  elif not IsList(sample) and LANG.Compositum(LANG_Field(A), K) <> fail then
    A := LANG.Embed(A, LANG.Compositum(LANG_Field(A), K));
  fi;
  return LANG.AsMatrixLike(sample, LANG.Unpack(A), LANG.Domain(LANG_Field(A)));
end;

# Applies a function of matrices to a scalar, a vector or a matrix.
LANG.OnRowsOf := function(x, map)
  if not (IsListOrCollection(x) or IsMatrixObj(x) or IsVectorObj(x)) then
    return map([[x]])[1][1];
  elif IsVectorObj(x) or (IsList(x) and IsBound(x[1]) and not IsListOrCollection(x[1])) then
    return map([x])[1];
  fi;
  return map(x);
end;

LANG.InstallOperation(OverSmallestField, x -> LANG.OnRowsOf(x, function(rows)
  local entry;
  rows := LANG.RowsOfMatrix("OverSmallestField", "<x>", rows);
  entry := First(Concatenation(rows), LANG.IsFieldElement);
  if entry = fail then
    LANG.Error("OverSmallestField", "<x> must be made of finite field elements");
  fi;
  return LANG.Unpack(LANG.Pack("OverSmallestField", "<x>", rows, Characteristic(entry)));
end));
