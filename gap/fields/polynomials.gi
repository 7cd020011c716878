# SPDX-License-Identifier: GPL-2.0-or-later
# Packed polynomials: rows of coefficients, with the constant term first.

LANG.PolynomialDegree := f -> NrCols(f) - 1;
LANG.X := K -> LANG_Rows(LANG_Identity(K, 2), [2]);

# The coefficients first, first + 1, ... of f, counted from 0 and padded with zeros.
LANG.Slice := function(f, first, length)
  local last;
  last := Minimum(first + length, NrCols(f));
  if last = first + length then
    return LANG.Columns(f, [first + 1 .. last]);
  fi;
  return LANG.Columns(f, Concatenation([first + 1 .. last],
                         ListWithIdenticalEntries(Minimum(length, first + length - last), 0)));
end;

LANG.Reversed := f -> LANG.Columns(f, [NrCols(f), NrCols(f) - 1 .. 1]);
LANG.Monic := f -> LANG_PolynomialGcd(f, LANG.Columns(f, []));
LANG.Remainder := {f, m} -> LANG_PolynomialDivision(f, m)[2];
LANG.ProductModulo := {f, g, m} -> LANG_PolynomialDivision(LANG_PolynomialProduct(f, g), m)[2];

# The matrix with the rows 1, f, ..., f^(count - 1) modulo m.
LANG.PowersModulo := function(f, count, m)
  local power, rows, i;
  power := LANG_Identity(LANG_Field(m), 1);
  rows := [];
  for i in [1 .. count] do
    rows[i] := LANG.Slice(power, 0, NrCols(m) - 1);
    power := LANG.ProductModulo(power, f, m);
  od;
  return LANG_Stack(rows);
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
