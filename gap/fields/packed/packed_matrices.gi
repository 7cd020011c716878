# SPDX-License-Identifier: GPL-2.0-or-later
# Packed matrices as GAP objects, and the linear algebra that the kernel's functions add up to.

InstallMethod(String, "for a packed matrix", [LANG_IsMatrix],
  A -> StringFormatted("<packed {}x{} matrix over {}>", NrRows(A), NrCols(A), LANG_Field(A)));
InstallMethod(PrintObj, "for a packed matrix", [LANG_IsMatrix], function(A) Print(String(A)); end);

InstallOtherMethod(NumberRows, "for a packed matrix", [LANG_IsMatrix], LANG_NrRows);
InstallOtherMethod(NumberColumns, "for a packed matrix", [LANG_IsMatrix], LANG_NrCols);
InstallOtherMethod(TransposedMat, "for a packed matrix", [LANG_IsMatrix], LANG_Transposed);
InstallOtherMethod(MatElm, "for a packed matrix", [LANG_IsMatrix, IsPosInt, IsPosInt],
  {A, i, j} -> LANG.UnpackScalar(LANG.Entry(A, i, j)));

InstallMethod(\=, "for packed matrices", [LANG_IsMatrix, LANG_IsMatrix],
  {A, B} -> LANG_Compare(A, B) = 0);
InstallMethod(\<, "for packed matrices", [LANG_IsMatrix, LANG_IsMatrix],
  {A, B} -> LANG_Compare(A, B) < 0);
InstallMethod(\+, "for packed matrices", [LANG_IsMatrix, LANG_IsMatrix], LANG_Sum);
InstallMethod(\-, "for packed matrices", [LANG_IsMatrix, LANG_IsMatrix], LANG_Difference);
InstallMethod(AdditiveInverseOp, "for a packed matrix", [LANG_IsMatrix], A -> LANG_Scale(A, -1));
InstallMethod(\*, "for an integer and a packed matrix", [IsInt, LANG_IsMatrix],
  {n, A} -> LANG_Scale(A, n));
InstallMethod(\*, "for a packed matrix and an integer", [LANG_IsMatrix, IsInt], LANG_Scale);
InstallMethod(ZeroOp, "for a packed matrix", [LANG_IsMatrix],
  A -> LANG_Zero(LANG_Field(A), NrRows(A), NrCols(A)));
InstallMethod(OneOp, "for a packed matrix", [LANG_IsMatrix],
  A -> LANG_Identity(LANG_Field(A), NrRows(A)));
InstallMethod(InverseOp, "for a packed matrix", [LANG_IsMatrix], LANG_Inverse);
InstallMethod(IsZero, "for a packed matrix", [LANG_IsMatrix], LANG_IsZero);
InstallMethod(IsOne, "for a packed matrix", [LANG_IsMatrix], A -> A = OneOp(A));

LANG.Columns := {A, cols} -> LANG_Submatrix(A, [1 .. LANG_NrRows(A)], cols);
LANG.Entry := {A, i, j} -> LANG_Submatrix(A, [i], [j]);
LANG.Augment := blocks -> LANG_Transposed(LANG_Stack(List(blocks, LANG_Transposed)));
LANG.Flat := A -> LANG_Reshape(A, 1, LANG_NrRows(A) * LANG_NrCols(A));
LANG.FlatStack := matrices -> LANG_Stack(List(matrices, LANG.Flat));
LANG.RepeatRow := {row, count} -> LANG_Rows(row, ListWithIdenticalEntries(count, 1));
LANG.Ones := {K, n} -> LANG.Columns(LANG_Identity(K, 1), ListWithIdenticalEntries(n, 1));
LANG.Scalar := {K, integer} -> LANG_Scale(LANG_Identity(K, 1), integer);

# The places of the diagonal in a flattened square matrix.
LANG.DiagonalPositions := d -> [0 .. d - 1] * (d + 1) + 1;

LANG.Diagonal := A -> LANG.Columns(LANG.Flat(A), LANG.DiagonalPositions(NrRows(A)));

# The diagonal matrix with the entries of a row.
LANG.DiagonalMatrix := function(row)
  local n, indices;
  n := NrCols(row);
  indices := ListWithIdenticalEntries(n^2, 0);
  indices{LANG.DiagonalPositions(n)} := [1 .. n];
  return LANG_Reshape(LANG.Columns(row, indices), n, n);
end;

LANG.Random := {source, K, rows, cols} ->
  LANG_MatrixOfSeed(K, rows, cols, Random(source, 0, 2^60 - 1));

# A row of n nonzero scalars.
LANG.RandomUnits := function(source, K, n)
  local unit;
  unit := function()
    local t;
    t := LANG.Random(source, K, 1, 1);
    if IsZero(t) then
      return fail;
    fi;
    return t;
  end;
  return LANG.Augment(List([1 .. n],
                           i -> LANG.Search("a nonzero scalar", LANG.TriesFor(1/2), unit)));
end;

# The bytes that the kernel stores for one residue modulo the characteristic.
LANG.ResidueBytes := function(k)
  if Characteristic(k) < 256 then
    return 1;
  fi;
  return 8 * (QuoInt(Log2Int(Characteristic(k)), 64) + 1);
end;

# Each row of A as a row of residues.
LANG.Residues := function(A)
  local K;
  K := LANG_Field(A);
  return LANG_Reinterpret(A, LANG.PrimeField(K), NrRows(A), NrCols(A) * LANG.Degree(K));
end;

LANG.FromResidues := {K, A} -> LANG_Reinterpret(A, K, NrRows(A), NrCols(A) / LANG.Degree(K));

# The factor over the subfield k is a polynomial in k's generator, whose coefficients are matrices
# over GF(p). product multiplies such a matrix by the other factor.
LANG.SubfieldProduct := function(small, K, product)
  local e, residues, generator, result, i, term;
  e := LANG.Degree(LANG_Field(small));
  residues := LANG.Residues(small);
  generator := LANG.Embed(LANG.Generator(LANG_Field(small)), K);
  for i in [e, e - 1 .. 1] do
    term := product(LANG.Columns(residues, [i, i + e .. i + e * (NrCols(small) - 1)]));
    if i < e then
      term := term + LANG_Scale(result, generator);
    fi;
    result := term;
  od;
  return result;
end;

InstallMethod(\*, "for packed matrices, one of them perhaps over a subfield",
  [LANG_IsMatrix, LANG_IsMatrix],
function(A, B)
  local left, right;
  left := LANG_Field(A);
  right := LANG_Field(B);
  if IsIdenticalObj(left, right) or LANG.Degree(left) = 1 or LANG.Degree(right) = 1 then
    return LANG_Product(A, B);
  elif LANG.IsSubfield(left, right) then
    return LANG.SubfieldProduct(A, right, plane -> LANG_Product(plane, B));
  fi;
  return LANG.SubfieldProduct(B, left, plane -> LANG_Product(A, plane));
end);

LANG.Rank := A -> Length(LANG_Echelon(A).pivots);

# The numbers of the rows that do not depend on earlier ones.
LANG.IndependentRows := A -> LANG_Echelon(LANG_Transposed(A)).pivots;

# For each of 1..n, its position in the list, or 0.
LANG.Positions := function(list, n)
  local positions;
  positions := ListWithIdenticalEntries(n, 0);
  positions{list} := [1 .. Length(list)];
  return positions;
end;

LANG.Nullspace := function(A)
  local n, echelon, free;
  n := NrRows(A);
  echelon := LANG_Echelon(LANG_Transposed(A));
  free := Difference([1 .. n], echelon.pivots);
  return LANG.Columns(LANG_Identity(LANG_Field(A), Length(free)), LANG.Positions(free, n))
    - LANG_Transposed(LANG_Submatrix(echelon.basis, LANG.Positions(echelon.pivots, n), free));
end;

LANG.Eigenvectors := {A, value} -> LANG.Nullspace(A - LANG_Scale(OneOp(A), value));

# An X with X * A = B, or fail.
LANG.Solve := function(A, B)
  local n, echelon;
  n := NrRows(A);
  echelon := LANG_Echelon(LANG_Transposed(LANG_Stack([A, B])));
  if ForAny(echelon.pivots, pivot -> pivot > n) then
    return fail;
  fi;
  return LANG_Transposed(LANG_Submatrix(echelon.basis, LANG.Positions(echelon.pivots, n),
                                        [n + 1 .. n + NrRows(B)]));
end;

# A span is rec(basis, pivots), where the basis has the columns of the identity matrix at the
# pivots. The rows modulo a span: zero exactly for those in it.
LANG.ReduceRows := {span, rows} -> rows - LANG.Columns(rows, span.pivots) * span.basis;

# The span of the seeds and their images under products of the actions, which are linear functions
# of rows. If a limit is given, the result is fail past that dimension.
LANG.Spin := function(seeds, actions, limit...)
  local span, fresh, images;
  span := LANG_Echelon(seeds);
  fresh := span;
  while not IsEmpty(actions) and not IsEmpty(fresh.pivots)
        and Length(span.pivots) < NrCols(seeds) do
    images := LANG_Stack(List(actions, act -> act(fresh.basis)));
    fresh := LANG_Echelon(LANG.ReduceRows(span, images));
    if not IsEmpty(limit) and Length(span.pivots) + Length(fresh.pivots) > limit[1] then
      return fail;
    fi;
    span := rec(basis := LANG_Stack([LANG.ReduceRows(fresh, span.basis), fresh.basis]),
                pivots := Concatenation(span.pivots, fresh.pivots));
  od;
  return span;
end;

DeclareUserPreference(rec(
  package := "LangSteinberg",
  name := "Threads",
  description := ["The most threads that a large matrix product over a prime below 256 may use."],
  default := 1,
  check := threads -> IsPosInt(threads) and threads <= 256));

# The kernel keeps its own copy of the preference, which entry points renew.
LANG.ApplyThreadPreference := function()
  LANG_SetThreads(UserPreference("LangSteinberg", "Threads"));
end;

# The block diagonal matrix of square matrices over one field.
LANG.BlockDiagonal := function(blocks)
  local zeros, before, rows, block, places;
  if Length(blocks) = 1 then
    return blocks[1];
  fi;
  zeros := ListWithIdenticalEntries(Sum(blocks, LANG_NrRows), 0);
  before := 0;
  rows := [];
  for block in blocks do
    places := ShallowCopy(zeros);
    places{[before + 1 .. before + LANG_NrRows(block)]} := [1 .. LANG_NrRows(block)];
    before := before + LANG_NrRows(block);
    Add(rows, LANG.Columns(block, places));
  od;
  return LANG_Stack(rows);
end;

LANG.RowList := A -> List([1 .. NrRows(A)], i -> LANG_Rows(A, [i]));

LANG.RowSum := function(A, rows)
  local indicator;
  indicator := ListWithIdenticalEntries(NrRows(A), 0);
  indicator{rows} := ListWithIdenticalEntries(Length(rows), 1);
  return LANG.Columns(LANG_Identity(LANG_Field(A), 1), indicator) * A;
end;

# Row i of A times entry i of the column of scalars.
LANG.ScaleRows := {A, scalars} ->
  LANG_EntrywiseProduct(A, LANG.Columns(scalars, ListWithIdenticalEntries(NrCols(A), 1)));

# The row numbers that each of the matrices takes when they are stacked.
LANG.StackedRanges := function(matrices)
  local last;
  last := 0;
  return List(matrices, function(A)
    last := last + NrRows(A);
    return [last - NrRows(A) + 1 .. last];
  end);
end;

# The matrix of A on an invariant span.
LANG.Restriction := {A, span} -> span.basis * LANG.Columns(A, span.pivots);

LANG.Trace := A -> LANG.RowSum(TransposedMat(LANG.Diagonal(A)), [1 .. NrRows(A)]);

# The Kronecker product of two square matrices over one field.
LANG.KroneckerProduct := function(A, B)
  local outer, inner;
  outer := Concatenation(List([1 .. NrRows(A)], i -> ListWithIdenticalEntries(NrRows(B), i)));
  inner := Concatenation(ListWithIdenticalEntries(NrRows(A), [1 .. NrRows(B)]));
  return LANG_EntrywiseProduct(LANG_Submatrix(A, outer, outer), LANG_Submatrix(B, inner, inner));
end;
