# A large field is the tensor product of parts of prime power degree, and x is the product of their
# generators. An element y is known by the sequence f(y), f(y x), f(y x^2), ... for a fixed linear
# functional f. The sequence of a product of elements from the parts is the termwise product of
# their sequences, so such products cost little more than one multiplication. The manual defines the
# parts.

# The first `length` terms of each row's recurrence with the polynomial f, from its first deg f
# terms.
LANG.ExtendSequences := function(rows, f, length)
  local n, denominator, inverse;
  n := NrCols(f) - 1;
  denominator := LANG.Reversed(f);
  inverse := LANG_SeriesInverse(denominator, length);
  return LANG_Stack(List([1 .. NrRows(rows)], function(i)
    local numerator;
    numerator := LANG.Slice(LANG_PolynomialProduct(LANG.Rows(rows, [i]), denominator), 0, n);
    return LANG.Slice(LANG_PolynomialProduct(numerator, inverse), 0, length);
  end));
end;

LANG.GaussPart := function(k, ell, n)
  local p, rho, traces;
  p := Characteristic(k);
  # Such primes have positive density; the kernel takes them up to 2^30.
  rho := First([n + 1, 2 * n + 1 .. QuoInt(2^30, n) * n - n + 1], rho ->
    rho > 2 and rho <> p and IsPrimeInt(rho) and PowerModInt(p, (rho - 1) / ell, rho) <> 1);
  traces := LANG.Flat(LANG_PeriodSequence(LANG.RepeatRow(LANG.Scalar(k, -1), n), rho, 2 * n));
  return rec(degree := n, conductor := rho, modulus := LANG_RecurrencePolynomial(traces),
             unit := LANG.Slice(traces, 0, n));
end;

# The tower eta_n + 1 / eta_n = eta_(n/2) over GF(2). Its modulus is x^m f(x + 1/x), for the one
# before it, f of degree m. The functional is the leading coefficient.
LANG.BinaryPart := function(k, n)
  local f, square, previous, m, i;
  f := LANG.PackOver(k, [[1, 1]]);
  square := LANG.PackOver(k, [[1, 0, 1]]);
  while NrCols(f) <= n do
    previous := LANG_Integers(f)[1];
    m := Length(previous) - 1;
    f := LANG_Identity(k, 1);
    for i in [1 .. m] do
      f := LANG_PolynomialProduct(f, square);
      if previous[m + 1 - i] = 1 then
        f := f + LANG.Columns(LANG_Identity(k, 1), LANG.Positions([i + 1], NrCols(f)));
      fi;
    od;
  od;
  return rec(degree := n, modulus := f,
             unit := LANG.Columns(LANG_Identity(k, 1), LANG.Positions([n], n)));
end;

# Each part has its degree, its modulus, and the first terms of the sequence of 1.
LANG.NormalParts := function(k, degree)
  local known;
  if not IsBound(LANG.FieldData(k).knownParts) then
    LANG.FieldData(k).knownParts := rec();
  fi;
  known := LANG.FieldData(k).knownParts;
  return List(PrimeDivisors(degree), function(ell)
    local n;
    n := ell^PValuation(degree, ell);
    if not IsBound(known.(n)) and Characteristic(k) = 2 and n mod 8 = 0 then
      known.(n) := LANG.BinaryPart(k, n);
    elif not IsBound(known.(n)) then
      known.(n) := LANG.GaussPart(k, ell, n);
    fi;
    return known.(n);
  end);
end;

LANG.SequenceOfOne := {k, parts, length} -> Iterated(Concatenation(
  [LANG.Ones(k, length)],
  List(parts, part -> LANG.ExtendSequences(part.unit, part.modulus, length))),
    LANG_EntrywiseProduct);

LANG.ModulusOfParts := function(k, parts)
  if Length(parts) = 1 then
    return parts[1].modulus;
  fi;
  return LANG_RecurrencePolynomial(
    LANG.SequenceOfOne(k, parts, 2 * Product(parts, part -> part.degree)));
end;

# A part has a normal basis b_0, b_1 = b_0^p, ..., whose sum is -1. Row i of the result is the
# sequence of sum_c weights[c + 1][i] b_c.
LANG.NormalSequences := function(part, weights, length)
  local n, field, conjugates, i, series, start;
  n := part.degree;
  if IsBound(part.conductor) then
    start := TransposedMat(LANG_PeriodSequence(weights, part.conductor, n));
    return LANG.ExtendSequences(start, part.modulus, length);
  fi;
  field := LANG.LargeField(LANG_Field(weights), n);
  conjugates := [LANG.Generator(field)];
  for i in [2 .. n] do
    conjugates[i] := conjugates[i - 1]^2;
  od;
  start := TransposedMat(weights) * LANG.Residues(LANG_Stack(conjugates));
  series := LANG_SeriesInverse(LANG.Reversed(part.modulus), length);
  return LANG_Stack(List([1 .. NrRows(start)], i ->
    LANG.Slice(LANG_PolynomialProduct(LANG.Reversed(LANG.Rows(start, [i])), series), 0, length)));
end;

# The column of the elements of K whose sequences are the rows. The sequence of y is the expansion
# of y g / modulus at infinity, where g belongs to 1.
LANG.FromSequences := function(K, rows)
  local data, n, numerators;
  data := LANG.FieldData(K);
  n := LANG.Degree(K);
  numerators := sequences -> LANG.FromResidues(K, LANG.Columns(LANG_RowProducts(sequences,
    LANG.RepeatRow(LANG.Reversed(data.modulus), NrRows(sequences))),
    [n, n - 1 .. 1]));
  if not IsBound(data.sequenceFactor) then
    data.sequenceFactor := numerators(LANG.SequenceOfOne(data.primeField, data.parts, n))^-1;
  fi;
  return LANG_Scale(numerators(rows), data.sequenceFactor);
end;

# A generator of the subfield of degree e > 1 of a large field: a product of traces from the parts.
LANG.SubfieldGenerator := function(K, e)
  local one;
  one := LANG_Identity(LANG.PrimeField(K), 1);
  return LANG.FromSequences(K, Iterated(List(LANG.FieldData(K).parts, part ->
    LANG.NormalSequences(part, LANG.Rows(one, LANG.Positions([1], GcdInt(e, part.degree))
      {List([0 .. part.degree - 1], c -> c mod GcdInt(e, part.degree) + 1)}), LANG.Degree(K))),
    LANG_EntrywiseProduct));
end;
