# SPDX-License-Identifier: GPL-2.0-or-later
# Work on many d x d matrices at once. They are the rows of one matrix, each flattened row by row.

LANG.Unflattened := function(flat)
  local d;
  d := RootInt(NrCols(flat));
  return List(LANG.RowList(flat), row -> LANG_Reshape(row, d, d));
end;

# A list of that many random combinations of the matrices.
LANG.RandomInSpan := {flat, count, source} ->
  LANG.Unflattened(LANG.Random(source, LANG_Field(flat), count, NrRows(flat)) * flat);

LANG.TransposeEach := function(flat)
  local d;
  d := RootInt(NrCols(flat));
  return LANG.Columns(flat, Concatenation(List([1 .. d], j -> j + d * [0 .. d - 1])));
end;

# left * x * right for each matrix x.
LANG.MultiplyEach := function(left, flat, right)
  local n, d, times;
  n := NrRows(flat);
  d := NrRows(right);
  times := {rows, M} -> LANG.TransposeEach(LANG_Reshape(LANG_Reshape(rows, n * d, d) * M, n, d^2));
  return times(times(flat, right), TransposedMat(left));
end;

# The places in a flattened matrix of the entries (i, j) with test(labels[i], labels[j]).
LANG.PlacesWhere := function(labels, test)
  local d;
  d := Length(labels);
  return Concatenation(List([1 .. d],
    i -> (i - 1) * d + Filtered([1 .. d], j -> test(labels[i], labels[j]))));
end;

# The label i, repeated sizes[i] times, for each i in turn.
LANG.BlockLabels := sizes ->
  Concatenation(List([1 .. Length(sizes)], i -> ListWithIdenticalEntries(sizes[i], i)));
