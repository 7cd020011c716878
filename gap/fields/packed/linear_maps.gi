# SPDX-License-Identifier: GPL-2.0-or-later
# The GF(p)-linear maps between packed fields: embeddings, Frobenius maps and projections.

# The matrix of the map that sends x^i to y^i for i < count.
LANG.PowerMatrix := {y, count} -> LANG.Residues(LANG_Powers(y, count));

LANG.NewEmbedding := function(k, K)
  local base;
  if LANG.Degree(k) = 1 then
    return LANG.PowerMatrix(LANG_Identity(K, 1), 1);
  elif LANG.FieldData(k).kind = "subfield" and IsIdenticalObj(LANG.FieldData(k).parent, K) then
    return LANG.FieldData(k).embedding;
  elif LANG.IsInnerSubfield(K) then
    return LANG.Inclusion(k, LANG.FieldData(K).parent).embedding
           * LANG.Projection(LANG.FieldData(K).parent, K);
  elif LANG.IsConway(K) then
    return LANG.PowerMatrix(LANG_EntrywisePower(LANG.Generator(K), (Size(K) - 1) / (Size(k) - 1)),
                            LANG.Degree(k));
  fi;
  base := LANG.BuiltOver(K);
  if IsIdenticalObj(k, base) then
    return LANG.BaseEmbedding(K);
  fi;
  return LANG.Inclusion(k, base).embedding * LANG.Inclusion(base, K).embedding;
end;

# What is kept about a proper subfield k of K.
LANG.Inclusion := function(k, K)
  local known, inclusion;
  known := LANG.FieldData(K).inclusions;
  inclusion := First(known, inclusion -> IsIdenticalObj(inclusion.field, k));
  if inclusion = fail then
    if not LANG.IsSubfield(k, K) then
      LANG.Error("LangSteinberg", k, " is not a subfield of ", K);
    fi;
    inclusion := rec(field := k, embedding := LANG.NewEmbedding(k, K));
    Add(known, inclusion);
  fi;
  return inclusion;
end;

LANG.Embed := function(A, K)
  if IsIdenticalObj(LANG_Field(A), K) then
    return A;
  fi;
  return LANG_LinearMap(A, LANG.Inclusion(LANG_Field(A), K).embedding, K);
end;

# The matrix with the entries f(x^i y_j), for the constant term f and a column y over K.
LANG.ConstantTermPairing := y -> TransposedMat(LANG.Residues(
  LANG_FunctionalProducts(LANG_Identity(LANG_Field(y), 1), y)));

# The matrix of a k-linear map from K onto k that fixes k. The constant term f of K gives the map l
# with f(l(y) t) = f(y t) for all t in k; f is not zero on k, so that determines l(y).
LANG.Projection := function(K, k)
  local inclusion, pairing;
  if IsIdenticalObj(k, K) then
    return LANG_Identity(LANG.PrimeField(K), LANG.Degree(K));
  fi;
  inclusion := LANG.Inclusion(k, K);
  if not IsBound(inclusion.projection) then
    pairing := LANG.ConstantTermPairing(LANG.FromResidues(K, inclusion.embedding));
    inclusion.projection := pairing * (inclusion.embedding * pairing)^-1;
  fi;
  return inclusion.projection;
end;

LANG.Project := function(A, k)
  if IsIdenticalObj(LANG_Field(A), k) then
    return A;
  fi;
  return LANG_LinearMap(A, LANG.Projection(LANG_Field(A), k), k);
end;

# The matrix of y -> projection(factor * y). Every k-linear map from K to k is one of these.
LANG.Functional := function(factor, k)
  local K, columns;
  K := LANG_Field(factor);
  columns := LANG.FromResidues(K, TransposedMat(LANG.Projection(K, k)));
  return TransposedMat(LANG.Residues(LANG_Stack(List([1 .. NrRows(columns)], i ->
    LANG_FunctionalProducts(LANG.Entry(columns, i, 1), factor)))));
end;

# Over a larger prime, the product by a matrix of residues pays only up to this degree.
LANG.WordMatrixDegree := 64;

# The function that takes A to the image of A * TransposedMat(B) under a functional onto k. It needs
# only one product over GF(p), once each entry b has been replaced by the functionals y -> phi(b y).
LANG.ProductProjector := function(B, functional, k)
  local K, n, e, columns, paired;
  K := LANG_Field(B);
  n := LANG.Degree(K);
  e := LANG.Degree(k);
  columns := LANG.FromResidues(K, TransposedMat(functional));
  paired := LANG_Stack(List([1 .. e], function(i)
    local phi;
    phi := LANG.Entry(columns, i, 1);
    # The matrix of that replacement pays if there are many entries, and its product is fast.
    if NrRows(B) * NrCols(B) <= 2 * n
       or (n > LANG.WordMatrixDegree and LANG.ResidueBytes(K) > 1) then
      return LANG_FunctionalProducts(phi, B);
    fi;
    return LANG_LinearMap(B, LANG.Residues(
      LANG_FunctionalProducts(phi, LANG_Powers(LANG.Generator(K), n))), K);
  end));
  if e > 1 then
    paired := LANG_Rows(paired,
                        Concatenation(List([1 .. NrRows(B)], j -> j + NrRows(B) * [0 .. e - 1])));
  fi;
  paired := TransposedMat(LANG.Residues(paired));
  return A -> LANG_LinearMap(A, paired, k);
end;

LANG.RandomFunctional := {source, K, k} -> LANG.Functional(LANG.Random(source, K, 1, 1), k);

# A over the subfield k, or fail.
LANG.Descend := function(A, k)
  local small;
  small := LANG.Project(A, k);
  if LANG.Embed(small, LANG_Field(A)) <> A then
    return fail;
  fi;
  return small;
end;

# A over the smallest known field that holds it. A user's own field is left only for GF(p).
LANG.Shrink := function(A)
  local K, data, subfields, k, small;
  K := LANG_Field(A);
  data := LANG.FieldData(K);
  if data.kind = "conway" then
    subfields := List(PrimeDivisors(LANG.Degree(K)),
                      ell -> LANG.ConwayField(Characteristic(K), LANG.Degree(K) / ell));
  elif data.kind = "large" then
    subfields := [data.base];
  else
    subfields := [data.primeField];
  fi;
  for k in subfields do
    small := LANG.Descend(A, k);
    if small <> fail then
      return LANG.Shrink(small);
    fi;
  od;
  return A;
end;

# The entries of A, as polynomials in x, at y. Brent and Kung's method, with that many baby steps.
LANG.Compose := function(A, y, babies)
  local K, count, residues, powers, giant, result, first;
  K := LANG_Field(A);
  count := NrRows(A) * NrCols(A);
  residues := LANG.Residues(LANG_Reshape(A, count, 1));
  powers := LANG_Powers(y, babies);
  giant := LANG.Entry(powers, babies, 1) * y;
  result := LANG_Zero(K, count, 1);
  for first in Reversed([0 .. QuoInt(LANG.Degree(K) - 1, babies)] * babies) do
    result := LANG_Scale(result, giant) + LANG.Slice(residues, first, babies) * powers;
  od;
  return LANG_Reshape(result, NrRows(A), NrCols(A));
end;

# x^(p^j): by powering, from the normal bases of a large field, or by doubling j. A part without
# Gauss periods would need a square table, so it must be small.
LANG.FrobeniusOfGenerator := function(K, j)
  local known, half;
  known := LANG.FieldData(K).frobenius;
  if not IsBound(known.(j)) then
    if j = 1 or j * Log2Int(Characteristic(K)) <= 2 * RootInt(LANG.Degree(K)) then
      half := LANG_EntrywisePower(LANG.Generator(K), Characteristic(K)^j);
    elif LANG.IsLarge(K) and ForAll(LANG.PartsOfField(K), part ->
           IsBound(part.conductor) or part.degree^2 <= LANG.Degree(K)) then
      half := LANG.ConjugateOfGenerator(K, j);
    else
      half := LANG.Frobenius(LANG.FrobeniusOfGenerator(K, QuoInt(j, 2)), QuoInt(j, 2));
      half := LANG.Frobenius(half, j mod 2);
    fi;
    known.(j) := rec(image := half);
  fi;
  return known.(j).image;
end;

# More baby steps than this, or than there are entries, would cost too much memory.
LANG.MostBabySteps := 512;

# The entries of a column to the power p^j, by powering or by composing, whichever takes fewer
# multiplications.
LANG.FrobeniusOfColumn := function(column, j)
  local K, n, count, babies;
  K := LANG_Field(column);
  n := LANG.Degree(K);
  count := NrRows(column);
  babies := Minimum(n, RootInt(n * count), Maximum(count, LANG.MostBabySteps));
  # A power takes 3/2 multiplications for each bit of its exponent.
  if count = 0
     or 3 * count * j * Log2Int(Characteristic(K)) <= 2 * (babies + count * QuoInt(n, babies)) then
    return LANG_EntrywisePower(column, Characteristic(K)^j);
  fi;
  return LANG.Compose(column, LANG.FrobeniusOfGenerator(K, j), babies);
end;

# The matrix of a Frobenius map has n^2 entries. It is kept for every degree n up to the first of
# these, and up to the second once it is to be applied to n elements.
LANG.FrobeniusMatrixDegree := 128;
LANG.LargestFrobeniusMatrixDegree := 1024;

# The entries to the power p^j. Small fields keep the matrix of this map. In others it is applied to
# a basis of the entries' span over GF(p), which is small for a solution of Lang's equation.
LANG.Frobenius := function(A, j)
  local K, n, count, known, image, residues, span;
  K := LANG_Field(A);
  n := LANG.Degree(K);
  j := j mod n;
  count := NrRows(A) * NrCols(A);
  if j = 0 or count = 0 then
    return A;
  elif n <= LANG.FrobeniusMatrixDegree
       or (n <= LANG.LargestFrobeniusMatrixDegree and count >= n) then
    known := LANG.FieldData(K).frobenius;
    if not (IsBound(known.(j)) and IsBound(known.(j).matrix)) then
      image := LANG_EntrywisePower(LANG.Generator(K), Characteristic(K)^j);
      known.(j) := rec(image := image, matrix := LANG.PowerMatrix(image, n));
    fi;
    return LANG_LinearMap(A, known.(j).matrix, K);
  fi;
  residues := LANG_Reinterpret(A, LANG.PrimeField(K), count, n);
  span := LANG_Echelon(residues);
  if IsEmpty(span.pivots) then
    return A;
  fi;
  image := LANG.FrobeniusOfColumn(LANG.FromResidues(K, span.basis), j);
  return LANG_LinearMap(LANG_Reshape(LANG.Columns(residues, span.pivots), NrRows(A),
                                     NrCols(A) * NrRows(image)), LANG.Residues(image), K);
end;

# The degree over GF(p) of the field that the entries generate.
LANG.MinimumDegree := function(A)
  local degree, ell;
  A := LANG.Shrink(A);
  degree := LANG.Degree(LANG_Field(A));
  if not LANG.IsConway(LANG_Field(A)) then
    for ell in PrimeDivisors(degree) do
      while degree mod ell = 0 and LANG.Frobenius(A, degree / ell) = A do
        degree := degree / ell;
      od;
    od;
  fi;
  return degree;
end;
