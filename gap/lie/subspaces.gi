# SPDX-License-Identifier: GPL-2.0-or-later
# Rows, subspaces and factors of packed matrices.

LANG.RowList := A -> List([1 .. NrRows(A)], i -> LANG_Rows(A, [i]));

# The matrices of a list that may be empty, on top of each other.
LANG.StackRows := {K, width, matrices} ->
  LANG_Stack(Concatenation([LANG_Zero(K, 0, width)], matrices));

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

LANG.PolynomialDegree := f -> NrCols(f) - 1;

# The polynomial with the given nonempty list of [factor, multiplicity].
LANG.ExpandFactors := factors -> Iterated(Concatenation(
  List(factors, factor -> ListWithIdenticalEntries(factor[2], factor[1]))), LANG_PolynomialProduct);
