# SPDX-License-Identifier: GPL-2.0-or-later
# Many quadratic forms in characteristic 2 at once, as flattened matrices.

# The places of the entries above the diagonal.
LANG.UpperPlaces := d -> LANG.PlacesWhere([1 .. d], \<);

# The upper triangular matrices of the same forms.
LANG.TriangularForms := function(flat)
  local d, kept, columns;
  d := RootInt(NrCols(flat));
  kept := LANG.PlacesWhere([1 .. d], {i, j} -> i <= j);
  columns := ListWithIdenticalEntries(d^2, 0);
  columns{kept} := kept;
  return LANG.Columns(flat, columns) + LANG.TransposeEach(flat - LANG.Columns(flat, columns));
end;

# An echelon basis of the invariant quadratic forms of the matrices, among those whose polar form is
# a combination of the given invariant alternating ones. A form is the upper half of its polar form
# and a diagonal, and so its values on the images of the basis are linear in those two.
LANG.InvariantQuadraticForms := function(generators, polars)
  local d, upper, solutions, halves;
  d := NrRows(generators[1]);
  upper := LANG.UpperPlaces(d);
  halves := LANG.Columns(LANG.Columns(polars, upper), LANG.Positions(upper, d^2));
  solutions := LANG.Nullspace(LANG.Augment(List(generators, g -> LANG_Stack(Concatenation(
    List(LANG.Unflattened(halves), M -> LANG.Diagonal(g * M * TransposedMat(g))),
    [TransposedMat(LANG_EntrywiseProduct(g, g)) + OneOp(g)])))));
  return LANG_Echelon(LANG.Columns(solutions, [1 .. NrRows(polars)]) * halves + LANG.Columns(
    LANG.Columns(solutions, NrRows(polars) + [1 .. d]),
    LANG.Positions(LANG.DiagonalPositions(d), d^2))).basis;
end;

# The multiple of a quadratic form that has this multiple of its polar form as its own.
LANG.WithPolarForm := {gram, polar} ->
  LANG_Scale(gram, LANG.Solve(LANG.Flat(gram + TransposedMat(gram)), LANG.Flat(polar)));
