# SPDX-License-Identifier: GPL-2.0-or-later
# Orthonormal bases of unitary forms, and of orthogonal forms for odd q; a quadratic form stands for
# its polar form. They match two forms as normal bases do, but need no singular vectors, so that a
# step is one elimination.
#
# Symmetric elimination makes the form diagonal. Each value of a unitary form is a norm. One of an
# orthogonal form is a square, or a square times the fixed nonsquare n. Two vectors of value n span
# a plane of square discriminant, which has an orthonormal basis. So at most one n is left.

LANG.HasOrthonormalBasis := form ->
  form.kind = "unitary" or (form.kind <> "symplectic" and Characteristic(form.field) > 2);

# If the first vector is singular, a multiple of one that is not perpendicular to it is added.
# That gives rec(row, column, value), the first row and column of `work` for the new vector.
LANG.NonsingularPivot := function(form, work, source)
  local n, other;
  n := LANG_NrRows(work);
  other := LANG_Support(LANG_Rows(work, [1]))[1];
  # The value is Tr(b t) + e N(t) or 2 b t + e t^2, with b not 0. Over GF(4) one t in four serves.
  return LANG.Search("a nonsingular vector", LANG.TriesFor(1/4), function()
    local t, column, value;
    t := LANG.Random(source, form.field, 1, 1);
    column := LANG_Submatrix(work, [1 .. n], [1])
              + LANG_Scale(LANG_Submatrix(work, [1 .. n], [other]), LANG.Adjoint(form, t));
    value := LANG_Rows(column, [1]) + t * LANG_Rows(column, [other]);
    if IsZero(value) then
      return fail;
    fi;
    return rec(row := LANG_Rows(work, [1]) + t * LANG_Rows(work, [other]), column := column,
               value := value);
  end);
end;

# rec(rows, values): perpendicular vectors that form a basis, and their values.
LANG.PerpendicularBasis := function(form, source)
  local d, work, rows, values, n, pivot, rest;
  d := NrRows(form.gram);
  # The Gram matrix of the n vectors that are left, beside those vectors.
  work := LANG.Augment([form.polar, OneOp(form.polar)]);
  rows := [];
  values := [];
  for n in [d, d - 1 .. 1] do
    pivot := rec(row := LANG_Rows(work, [1]), column := LANG_Submatrix(work, [1 .. n], [1]),
                 value := LANG_Submatrix(work, [1], [1]));
    if LANG_IsZero(pivot.value) then
      pivot := LANG.NonsingularPivot(form, work, source);
    fi;
    Add(rows, LANG_Submatrix(pivot.row, [1], [n + 1 .. n + d]));
    Add(values, pivot.value);
    rest := [2 .. n + d];
    work := LANG_Difference(LANG_Submatrix(work, [2 .. n], rest), LANG_Product(
      LANG_Scale(LANG_Rows(pivot.column, [2 .. n]), LANG_EntrywisePower(pivot.value, -1)),
      LANG_Submatrix(pivot.row, [1], rest)));
  od;
  return rec(rows := rows, values := values);
end;

# The matrix that takes two perpendicular vectors of the nonsquare value n to orthonormal ones.
LANG.NonsquarePairMatrix := {n, source} -> LANG.Search("a sum of two squares", LANG.TriesFor(1/4),
  function()
    local x, y;
    x := LANG.Random(source, LANG_Field(n), 1, 1);
    y := LANG.SquareRoot(n^-1 - x * x);
    if y = fail then
      return fail;
    fi;
    return LANG_Reshape(LANG_Stack([x, y, -y, x]), 2, 2);
  end);

# The rows of a basis on which the form has the identity matrix, except that the last entry may be
# LANG.Nonsquare.
LANG.OrthonormalBasis := function(form)
  local source, basis, nonsquare, unit, others, value, rows, scale, pair, i;
  source := LANG.FixedRandomSource();
  basis := LANG.PerpendicularBasis(form, source);
  nonsquare := fail;
  unit := [];
  others := [];
  for value in Set(basis.values) do
    rows := basis.rows{Positions(basis.values, value)};
    if form.kind = "unitary" then
      scale := LANG.NormPreimage(LANG.Project(value, form.fixed)^-1, form.field, source);
    else
      scale := LANG.SquareRoot(value^-1);
    fi;
    if scale <> fail then
      Append(unit, List(rows, row -> LANG_Scale(row, scale)));
    else
      if nonsquare = fail then
        nonsquare := LANG.Nonsquare(form.field);
        pair := LANG.NonsquarePairMatrix(nonsquare, source);
      fi;
      scale := LANG.SquareRoot(nonsquare / value);
      Append(others, List(rows, row -> LANG_Scale(row, scale)));
    fi;
  od;
  for i in [1 .. QuoInt(Length(others), 2)] do
    Add(unit, pair * LANG_Stack([Remove(others), Remove(others)]));
  od;
  return LANG_Stack(Concatenation(unit, others));
end;
