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
  row := LANG.Augment([row, row]);
  return LANG_Stack(List([0 .. count - 1], i -> LANG.Slice(row, n - i, n)));
end;

# rec(generator, combinations): the rows as combinations of the first shifts of one row. It is fail
# unless their span is closed under shifts.
LANG.CyclicGenerator := function(rows)
  local n, span, rank, source;
  n := NrCols(rows);
  span := LANG_Echelon(rows);
  rank := Length(span.pivots);
  if rank < 2 or not IsZero(LANG.ReduceRows(span,
       LANG.Augment([LANG.Columns(span.basis, [n]), LANG.Columns(span.basis, [1 .. n - 1])]))) then
    return fail;
  fi;
  source := LANG.FixedRandomSource();
  return LANG.Search("a generator of a cyclic code", LANG.TriesFor(1/20), function()
    local generator, inverse;
    generator := LANG.Random(source, LANG_Field(rows), 1, rank) * span.basis;
    inverse := LANG_Inverse(LANG.Columns(LANG.CyclicShifts(generator, rank), span.pivots));
    if inverse = fail then
      return fail;
    fi;
    return rec(generator := generator, combinations := LANG.Columns(rows, span.pivots) * inverse);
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

# The first n terms of the sequences, for a part with Gauss periods.
LANG.PeriodSequences := function(part, weights)
  local n, k, convert, cyclic, y;
  n := part.degree;
  k := LANG_Field(weights);
  convert := columns -> TransposedMat(LANG_PeriodSequence(columns, part.conductor, n));
  if n < LANG.LeastDegreeForConjugates or LANG.ResidueBytes(k) > 1 or NrCols(weights) < 2 then
    return convert(weights);
  fi;
  cyclic := LANG.CyclicGenerator(TransposedMat(weights));
  if cyclic = fail then
    return convert(weights);
  fi;
  y := LANG.FromSequences(LANG.LargeField(k, n), convert(TransposedMat(cyclic.generator)));
  return cyclic.combinations
         * LANG.SequencesInPart(part, LANG.FirstConjugates(y, NrCols(cyclic.combinations)));
end;

# Row i of the result is the sequence of sum_c weights[c + 1][i] b_c.
LANG.NormalSequences := function(part, weights, length)
  local n, start, series;
  n := part.degree;
  if IsBound(part.conductor) then
    return LANG.ExtendSequences(LANG.PeriodSequences(part, weights), part.modulus, length);
  fi;
  start := TransposedMat(weights) * LANG.Residues(
    LANG.FirstConjugates(LANG.Generator(LANG.LargeField(LANG_Field(weights), n)), n));
  series := LANG_SeriesInverse(LANG.Reversed(part.modulus), length);
  return LANG_Stack(List([1 .. NrRows(start)], i ->
    LANG.Slice(LANG_PolynomialProduct(LANG.Reversed(LANG_Rows(start, [i])), series), 0, length)));
end;
