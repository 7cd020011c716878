# SPDX-License-Identifier: GPL-2.0-or-later
# From the normal basis of a part of a large field to sequences; see modulus.gi for both. The basis
# is b_0, b_1 = b_0^p, ..., and its sum is -1.
#
# Conjugates. The kernel's time for one element is that of many multiplications. But the elements
# that are asked for together mostly span a space that the Frobenius map keeps. The part is a free
# module of rank 1 over GF(p)[T] / (T^n - 1), a principal ideal ring, so one element generates that
# space as a module. The kernel converts that one, and its conjugates are p-th powers.

# Below this degree, or past a byte, a p-th power saves nothing against the kernel.
LANG.LeastDegreeForConjugates := 1000;

# The first `count` cyclic shifts of a row.
LANG.CyclicShifts := function(row, count)
  local n;
  n := NrCols(row);
  row := LANG.Flat(LANG_Rows(row, [1, 1]));
  return LANG_Stack(List([0 .. count - 1], i -> LANG.Slice(row, n - i, n)));
end;

# A row whose first shifts are a basis of the span, or fail if the span is not closed under shifts.
LANG.CyclicGenerator := function(span)
  local n, rank, shifted, source;
  n := NrCols(span.basis);
  rank := Length(span.pivots);
  shifted := LANG.Columns(span.basis, Concatenation([n], [1 .. n - 1]));
  if LANG.Columns(shifted, span.pivots) * span.basis <> shifted then
    return fail;
  fi;
  source := LANG.FixedRandomSource();
  return LANG.Search("a generator of a cyclic code", LANG.TriesFor(1/20), function()
    local generator;
    generator := LANG.Random(source, LANG_Field(span.basis), 1, rank) * span.basis;
    if LANG.Rank(LANG.Columns(LANG.CyclicShifts(generator, rank), span.pivots)) < rank then
      return fail;
    fi;
    return generator;
  end);
end;

# The column of y, y^p, y^(p^2), ...
LANG.FirstConjugates := function(y, count)
  local conjugates, i;
  conjugates := [y];
  for i in [2 .. count] do
    conjugates[i] := LANG_EntrywisePower(conjugates[i - 1], Characteristic(LANG_Field(y)));
  od;
  return LANG_Stack(conjugates);
end;

# The first n terms of the sequences of a column of elements of the part's own field.
LANG.SequencesInPart := {part, column} -> LANG.Residues(
  LANG_FunctionalProducts(LANG.FromResidues(LANG_Field(column), part.unit), column));

# The first n terms of the sequences, for a part with Gauss periods and rows of weights.
LANG.PeriodSequences := function(part, rows)
  local n, k, convert, span, rank, generator, y;
  n := part.degree;
  k := LANG_Field(rows);
  convert := rows -> TransposedMat(LANG_PeriodSequence(TransposedMat(rows), part.conductor, n));
  if n < LANG.LeastDegreeForConjugates then
    return convert(rows);
  fi;
  LANG.ReportLongPart(n, "leaving the normal basis of degree ");
  span := LANG_Echelon(rows);
  rank := Length(span.pivots);
  rows := LANG.Columns(rows, span.pivots);
  generator := fail;
  if LANG.ResidueBytes(k) = 1 and rank > 1 then
    generator := LANG.CyclicGenerator(span);
  fi;
  if generator = fail then
    return rows * convert(span.basis);
  fi;
  y := LANG.FromSequences(LANG.LargeField(k, n), convert(generator));
  return rows * LANG.Columns(LANG.CyclicShifts(generator, rank), span.pivots)^-1
         * LANG.SequencesInPart(part, LANG.FirstConjugates(y, rank));
end;

# Row i of the result is the sequence of sum_c weights[c + 1][i] b_c.
LANG.NormalSequences := function(part, weights, length)
  local n, start, series;
  n := part.degree;
  start := LANG_Rows(weights, [1]);
  if start = LANG_Rows(weights, [n]) and weights = LANG.RepeatRow(start, n) then  # All in GF(p).
    return -TransposedMat(start) * LANG.ExtendSequences(part.unit, part.modulus, length);
  elif IsBound(part.conductor) then
    start := LANG.PeriodSequences(part, TransposedMat(weights));
    return LANG.ExtendSequences(start, part.modulus, length);
  fi;
  start := TransposedMat(weights) * LANG.Residues(
    LANG.FirstConjugates(LANG.Generator(LANG.LargeField(LANG_Field(weights), n)), n));
  series := LANG_SeriesInverse(LANG.Reversed(part.modulus), length);
  return LANG_Stack(List([1 .. NrRows(start)], i ->
    LANG.Slice(LANG_PolynomialProduct(LANG.Reversed(LANG_Rows(start, [i])), series), 0, length)));
end;

# The column of the weights of eta^(p^j), for the part's generator eta. With Gauss periods the basis
# is dual to theirs, so the weights are traces of products of two periods. Such a trace is
# rho - t for a period and its image under inversion of the roots of unity, and -t otherwise.
LANG.WeightsOfConjugate := function(part, j, k)
  local n, t, weights;
  n := part.degree;
  if IsBound(part.conductor) then
    t := (part.conductor - 1) / n;
    weights := ListWithIdenticalEntries(n, 1);
    weights[(j + (t mod 2) * n / 2) mod n + 1] := 2;
    return LANG_Rows(LANG.PackOver(k, [[-t], [part.conductor - t]]), weights);
  fi;
  return LANG_Rows(LANG_Identity(k, 1), LANG.Positions([j mod n + 1], n));
end;

# x^(p^j) in a large field, as the product of the conjugates in the parts.
LANG.ConjugateOfGenerator := {K, j} -> LANG.FromSequences(K, Iterated(
  List(LANG.PartsOfField(K), part -> LANG.NormalSequences(
    part, LANG.WeightsOfConjugate(part, j, LANG.PrimeField(K)), LANG.Degree(K))),
  LANG_EntrywiseProduct));
