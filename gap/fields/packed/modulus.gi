# SPDX-License-Identifier: GPL-2.0-or-later
# The modulus of a large field of degree N, which is constructed and not searched for. The manual's
# section "The moduli" defines it; that is part of the stored format.
#
# The parts. Let n be a power of a prime l, and rho a prime that is 1 modulo n, modulo which p is no
# l-th power. Then p generates the quotient of the units modulo rho by their n-th powers, which is
# cyclic of order n. So the Frobenius map permutes the n Gauss periods in a cycle. They are
# independent, as the primitive rho-th roots of unity are in GF(p)[x] / (1 + x + ... + x^(rho - 1)).
# They span a reduced subring in which only GF(p) is fixed, so that is the field GF(p^n). They are a
# normal basis of it, and each generates it (Adleman and Lenstra). By Chebotarev's theorem such
# primes exist, unless p = 2 and 8 divides n; there Wiedemann's tower stands in. Its generator has
# trace 1, which in a degree that is a power of p makes it normal.
#
# The whole. Fields of coprime degrees n and n' are linearly disjoint, and the product x x' of their
# generators generates the compositum: an automorphism that fixes it multiplies x by a scalar in
# GF(p), whose order divides both n and n'. So the field is the tensor product of its parts, one for
# each prime in N, and its generator x is the product of theirs.
#
# The computation. Take a nonzero linear functional on each part, and let f be their product. An
# element y is known by its sequence f(y), f(y x), f(y x^2), ..., which satisfies the recurrence of
# the modulus. The sequence of a product of elements from the parts is the termwise product of their
# sequences. So the sequence of 1 is cheap, and Berlekamp and Massey's method finds the modulus from
# 2N of its terms. In the same way a product of elements from the parts costs little more than one
# multiplication.
#
# A part is rec(degree, modulus, factor, unit[, conductor]): unit has the first terms of the
# sequence of 1, factor is as in LANG.ModulusOfParts, and conductor is rho, if there is one.

# The first `length` terms of each row's recurrence with the polynomial f, from its first deg f
# terms.
LANG.ExtendSequences := function(rows, f, length)
  local n, denominator, inverse;
  n := NrCols(f) - 1;
  if length = NrCols(rows) then
    return rows;
  fi;
  denominator := LANG.Reversed(f);
  inverse := LANG_SeriesInverse(denominator, length);
  return LANG_Stack(List([1 .. NrRows(rows)], function(i)
    local numerator;
    numerator := LANG.Slice(LANG_PolynomialProduct(LANG_Rows(rows, [i]), denominator), 0, n);
    return LANG.Slice(LANG_PolynomialProduct(numerator, inverse), 0, length);
  end));
end;

# The kernel takes primes rho up to this. The least one is far smaller.
LANG.LargestConductor := 2^30;

# From this degree on, a step on one part can take a second or more.
LANG.LongPartDegree := 20000;

LANG.ReportLongPart := function(n, step)
  if n >= LANG.LongPartDegree then
    Info(InfoLang, 1, step, n);
  fi;
end;

# The part of degree n, a power of ell. Its functional is the trace, which is -1 on each period.
LANG.GaussPart := function(k, ell, n)
  local p, rho, traces, recurrence;
  p := Characteristic(k);
  rho := First([n + 1, 2 * n + 1 .. QuoInt(LANG.LargestConductor, n) * n - n + 1], rho ->
    rho > 2 and rho <> p and IsPrimeInt(rho) and PowerModInt(p, (rho - 1) / ell, rho) <> 1);
  LANG.ReportLongPart(n, "finding the minimal polynomial of a Gauss period of degree ");
  traces := LANG.Flat(LANG_PeriodSequence(LANG.RepeatRow(LANG.Scalar(k, -1), n), rho, 2 * n));
  recurrence := LANG_Recurrence(traces);
  return rec(degree := n, conductor := rho, modulus := recurrence[1], factor := recurrence[2],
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
  return rec(degree := n, modulus := f, factor := LANG.Slice(LANG_Identity(k, 1), 0, n),
             unit := LANG.Columns(LANG_Identity(k, 1), LANG.Positions([n], n)));
end;

# The parts of the field of that degree over the prime field k.
LANG.NormalParts := function(k, degree)
  local known;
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

LANG.PartsOfField := K -> LANG.FieldData(K).parts;

# The first terms of the sequence of 1 in the field with these parts.
LANG.SequenceOfOne := {k, parts, length} -> Iterated(Concatenation(
  [LANG.Ones(k, length)],
  List(parts, part -> LANG.ExtendSequences(part.unit, part.modulus, length))),
    LANG_EntrywiseProduct);

# [modulus, factor]. The sequence of y is the expansion of y g / modulus at infinity, where g
# belongs to 1, and factor has the residues of 1 / g.
LANG.ModulusOfParts := function(k, parts)
  if Length(parts) = 1 then
    return [parts[1].modulus, parts[1].factor];
  fi;
  return LANG_Recurrence(LANG.SequenceOfOne(k, parts, 2 * Product(parts, part -> part.degree)));
end;

# The column of the elements of K whose sequences are the rows.
LANG.FromSequences := function(K, rows)
  local n, products;
  n := LANG.Degree(K);
  products := LANG_RowProducts(rows, LANG.RepeatRow(LANG.Reversed(LANG.Modulus(K)), NrRows(rows)));
  return LANG_Scale(LANG.FromResidues(K, LANG.Columns(products, [n, n - 1 .. 1])),
                    LANG.FromResidues(K, LANG.FieldData(K).sequenceFactor));
end;

# A generator of the subfield of degree e of a large field: a product of traces from the parts.
LANG.SubfieldGenerator := function(K, e)
  local trace;
  # The trace of b_0 to the subfield of degree d is the sum of the b_c with c divisible by d.
  trace := function(part)
    local d, weights;
    d := GcdInt(e, part.degree);
    weights := LANG.RepeatRow(LANG.Slice(LANG_Identity(LANG.PrimeField(K), 1), 0, d),
                              part.degree / d);
    return LANG.NormalSequences(part, LANG_Reshape(weights, part.degree, 1), LANG.Degree(K));
  end;
  return LANG.FromSequences(K, Iterated(List(LANG.PartsOfField(K), trace), LANG_EntrywiseProduct));
end;

# Up to this degree, the powers of a generator of a subfield may be listed.
LANG.LargestListedSubfield := 256;

# A function that gives random elements of the subfield of that degree in a large field.
LANG.SubfieldSampler := function(K, degree, source)
  local powers;
  powers := LANG_Powers(LANG.SubfieldGenerator(K, degree), degree);
  return {} -> LANG.Random(source, LANG.PrimeField(K), 1, degree) * powers;
end;
