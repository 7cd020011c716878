# SPDX-License-Identifier: GPL-2.0-or-later
# Factors and roots of polynomials over a small extension K of GF(p), by way of GF(p), where the
# arithmetic is far faster. The norm of a polynomial is the product of its k = [K : GF(p)]
# conjugates. An irreducible factor h of the norm splits over K into gcd(k, deg h) conjugates. If
# just one of them divides f, it is the gcd of f and h.

# The norm has k times the degree. It is about 7 times as fast for k = 2 and twice for k = 6, but
# not for short polynomials.
LANG.LargestNormDegree := 6;
LANG.LeastLengthForNorm := 5;

LANG.NormPays := f -> LANG.Degree(LANG_Field(f)) in [2 .. LANG.LargestNormDegree]
                      and NrCols(f) >= LANG.LeastLengthForNorm;

LANG.NormOfPolynomial := f -> LANG.Project(
  Iterated(List([0 .. LANG.Degree(LANG_Field(f)) - 1], j -> LANG.Frobenius(f, j)),
           LANG_PolynomialProduct), LANG.PrimeField(LANG_Field(f)));

# The list of [monic irreducible factor, multiplicity] of a monic polynomial, in any order.
LANG.FactorsByNorm := function(f)
  local K, factors, pair, conjugates, common, multiple;
  if not LANG.NormPays(f) then
    return LANG_UnsortedFactors(f, false);
  fi;
  K := LANG_Field(f);
  factors := [];
  for pair in LANG_UnsortedFactors(LANG.NormOfPolynomial(f), false) do
    conjugates := GcdInt(LANG.Degree(K), LANG.PolynomialDegree(pair[1]));
    common := LANG.Embed(pair[1], K);
    if conjugates > 1 then
      common := LANG_PolynomialGcd(f, common);
    fi;
    if conjugates * LANG.PolynomialDegree(common) = LANG.PolynomialDegree(pair[1]) then
      Add(factors, [common, pair[2] * conjugates / LANG.Degree(K)]);
    else
      multiple := LANG_PowerModulo(common, pair[2], f);
      Append(factors, LANG_UnsortedFactors(LANG_PolynomialGcd(f, multiple), false));
    fi;
  od;
  return factors;
end;

# The n-th power of a root of the irreducible f, as rec(power, modulus). The modulus is f, or its
# norm where that is irreducible too.
LANG.PowerOfRoot := function(f, n)
  if LANG.NormPays(f) and LANG.MinimumDegree(f) = LANG.Degree(LANG_Field(f)) then
    f := LANG.NormOfPolynomial(f);
  fi;
  return rec(power := LANG_PowerModulo(LANG.X(LANG_Field(f)), n, f), modulus := f);
end;
