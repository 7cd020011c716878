# SPDX-License-Identifier: GPL-2.0-or-later
# Packed polynomials: rows of coefficients, with the constant term first.

LANG.PolynomialDegree := f -> NrCols(f) - 1;
LANG.X := K -> LANG_Rows(LANG_Identity(K, 2), [2]);

# From this length on, a list of indices costs more than joining two matrices.
LANG.LongSlice := 500;

# The coefficients first, first + 1, ... of f, counted from 0 and padded with zeros.
LANG.Slice := function(f, first, length)
  local last;
  last := Minimum(first + length, NrCols(f));
  if last = first + length then
    return LANG.Columns(f, [first + 1 .. last]);
  elif length < LANG.LongSlice then
    return LANG.Columns(f, Concatenation([first + 1 .. last],
                           ListWithIdenticalEntries(Minimum(length, first + length - last), 0)));
  fi;
  return LANG.Augment([LANG.Columns(f, [first + 1 .. last]),
    LANG_Zero(LANG_Field(f), NrRows(f), Minimum(length, first + length - last))]);
end;

LANG.Reversed := f -> LANG.Columns(f, [NrCols(f), NrCols(f) - 1 .. 1]);
LANG.Monic := f -> LANG_PolynomialGcd(f, LANG.Columns(f, []));
LANG.Remainder := {f, m} -> LANG_PolynomialDivision(f, m)[2];
LANG.ProductModulo := {f, g, m} -> LANG_PolynomialDivision(LANG_PolynomialProduct(f, g), m)[2];

# The matrix with the rows g, g f, ..., g f^(count - 1) modulo m, for g shorter than m.
LANG.GeometricRows := function(g, f, count, m)
  local rows, i;
  rows := [];
  for i in [1 .. count] do
    rows[i] := LANG.Slice(g, 0, NrCols(m) - 1);
    g := LANG.ProductModulo(g, f, m);
  od;
  return LANG_Stack(rows);
end;

# From this many powers for each coefficient of m, they are doubled by products of matrices.
LANG.PowersBeforeDoubling := 4;

# The matrix with the rows 1, f, ..., f^(count - 1) modulo m.
LANG.PowersModulo := function(f, count, m)
  local K, rows, map;
  K := LANG_Field(m);
  if count < LANG.PowersBeforeDoubling * NrCols(m) or NrCols(m) = 1 then
    return LANG.GeometricRows(LANG_Identity(K, 1), f, count, m);
  fi;
  map := LANG.GeometricRows(LANG.Remainder(f, m), LANG.X(K), NrCols(m) - 1, m);
  rows := LANG.Slice(LANG_Identity(K, 1), 0, NrCols(m) - 1);
  while 2 * NrRows(rows) < count do
    rows := LANG_Stack([rows, rows * map]);
    map := map * map;
  od;
  return LANG_Stack([rows, LANG_Rows(rows, [1 .. count - NrRows(rows)]) * map]);
end;

# The list of [monic irreducible factor, multiplicity], by degree and then by coefficients.
InstallGlobalFunction(LANG_Factors, f -> SortedList(LANG_UnsortedFactors(f, false)));

LANG.PolynomialRoots := f ->
  Set(LANG_UnsortedFactors(f, true), factor -> -LANG.Entry(factor[1], 1, 1));

# A square root of a scalar, or fail.
LANG.SquareRoot := function(x)
  local roots;
  roots := LANG.PolynomialRoots(LANG.Augment([-x, ZeroOp(x), OneOp(x)]));
  if IsEmpty(roots) then
    return fail;
  fi;
  return roots[1];
end;

# The matrix whose rows are the flattened powers 1, A, ..., A^(count - 1).
LANG.MatrixPowers := function(A, count)
  local power, rows, i;
  power := OneOp(A);
  rows := [LANG.Flat(power)];
  for i in [2 .. count] do
    power := power * A;
    rows[i] := LANG.Flat(power);
  od;
  return LANG_Stack(rows);
end;

# The power that an entry [factor, multiplicity] of a factorisation stands for.
LANG.PowerOfFactor := f -> Iterated(ListWithIdenticalEntries(f[2], f[1]), LANG_PolynomialProduct);
