# SPDX-License-Identifier: GPL-2.0-or-later
# Whether an absolutely irreducible subgroup H of GL(d,Q), d >= 3, contains the classical group of
# the form that it preserves up to scalars. All witnesses are characteristic polynomials f. The plan
# is that of A. Niemeyer and C. Praeger (Proc. London Math. Soc. 77 (1998), 117-169).
#
# R. Guralnick, T. Penttila, C. Praeger and J. Saxl (Proc. London Math. Soc. 78 (1999), 167-214)
# list the groups whose order has a primitive prime r of Q^e - 1, for some e > d/2. Call an element
# large if the product of such primes in its order exceeds 2e + 1. The monomial groups, extraspecial
# normalisers, and alternating, sporadic and cross-characteristic groups of their list have
# r = e + 1 or 2e + 1, and no element of order r^2 or (e + 1)(2e + 1): their Sylow r-subgroups have
# order r, and the centraliser of an element of order 2e + 1 has no prime e + 1 (in PSL(2,2e + 1) it
# is that element's own group). No such r divides a scalar. So with a large element, H is one of the
# following, and each has a witness against it.
#
# - A group over a subfield, times scalars. The multiple of g with trace 1 then has its f over that
#   subfield. This covers Sp(d,q) and O(d,q) in U(d,q).
# - A group that is semilinear over GF(Q^b), for a prime b that divides d. A linear element has a
#   norm as its f, so b divides degree times multiplicity for each factor. Any other element
#   permutes b spaces in a cycle over GF(Q^b), so its f is a polynomial in x^b.
# - The similitudes of a form, in GL. Then g^-1 has the f of a multiple of g, or of its conjugate.
# - An orthogonal group in Sp, for even Q. An isometry without the eigenvalue 1 preserves only
#   quadratic forms of sign (-1)^n, where n counts the irreducible factors of f.
# - Sz(Q), for d = e = 4. The degrees of its factors are 1 and 4.
# - For e = 6: G2(Q), 2G2(Q) or PSU(3,Q) with d = 6 or 7; Spin(7,Q), SL(2,Q^3) or PSU(3,Q) with
#   d = 8; or SL(3,Q^2) with d = 9. Of these only Spin(7,Q) and SL(3,Q^2) have a primitive prime of
#   Q^4 - 1, and an element of that order moves a space of dimension 8. The witness moves one of
#   dimension 4, or for d = 8 breaks an identity that holds in Spin(7).
# - A group that contains the classical group.

# A lower bound for the share of each kind of witness in a classical group. Each e that occurs gives
# about 1/e of the elements, so there are nearly log(2)/2 large ones. In small dimensions there may
# be one e alone, and over GF(2) no even e up to 20 but 14 and 16 has large elements.
LANG.ClassicalChance := function(d, Q)
  if Q = 2 and d <= 40 then
    return 1/16;
  elif d <= 20 then
    return 1/9;
  fi;
  return 1/4;
end;

# From this dimension on, about 1 element in 200 or fewer has all its degrees below d/8, as few
# permutations have no cycle on a quarter of the points. In E8 all have. They add this much doubt.
LANG.LeastDimensionForSmallDegrees := 41;
LANG.DoubtOfSmallDegrees := 3;

# The factor of the greatest degree, in a list of [factor, multiplicity].
LANG.LongestFactor := function(factors)
  local longest, pair;
  longest := factors[1][1];
  for pair in factors do
    if LANG_NrCols(pair[1]) > LANG_NrCols(longest) then
      longest := pair[1];
    fi;
  od;
  return longest;
end;

# The doubt that an element of GL(d,Q) with this longest factor leaves.
LANG.DoubtOfFactor := function(d, factor)
  if d >= LANG.LeastDimensionForSmallDegrees and 8 * LANG.PolynomialDegree(factor) <= d then
    return LANG.DoubtOfSmallDegrees;
  fi;
  return LANG.ClassicalChance(d, Size(LANG_Field(factor)));
end;

# A multiple of the order of an eigenvalue of degree e > d/2. With a form, the factor is its own
# dual, so the eigenvalue has its norm to the subfield of index 2 among the multipliers.
LANG.EigenvalueExponent := function(family, Q, e)
  if family = "linear" then
    return Q^e - 1;
  fi;
  return GcdInt(Q^e - 1, (RootInt(Q^e) + 1) * (Q - 1));
end;

# The polynomial, up to a factor, with its roots divided by their sum; or fail if that is zero.
LANG.WithUnitTrace := function(f)
  local d, trace;
  d := LANG.PolynomialDegree(f);
  trace := -LANG.Entry(f, 1, d) / LANG.Entry(f, 1, d + 1);
  if IsZero(trace) then
    return fail;
  fi;
  return LANG.Monic(LANG_EntrywiseProduct(f, TransposedMat(LANG_Powers(trace, d + 1))));
end;

# What H may still be:
#   degree      that of the least field over which it may lie modulo scalars
#   twists      the j for which it may preserve a form that is twisted by the power p^j
#   primes      the b for which it may be semilinear
#   signs       the signs of the quadratic forms that it may preserve
#   e           the degree of a large element, or fail
#   quadratic   whether a factor of degree 2 has been seen
#   quartic     whether the witness against the groups with e = 6 has been seen
LANG.NewSuspects := function(family, d, K)
  local suspects;
  suspects := rec(degree := 1, twists := [], primes := PrimeDivisors(d), signs := [], e := fail,
                  quadratic := false, quartic := false);
  if family = "linear" then
    suspects.twists := Filtered([0, LANG.Degree(K) / 2], IsInt);
  elif family = "symplectic" and Characteristic(K) = 2 then
    suspects.signs := [-1, 1];
  fi;
  return suspects;
end;

LANG.ExcludeFieldsAndForms := function(suspects, f)
  local scaled, inverse;
  scaled := LANG.WithUnitTrace(f);
  if scaled = fail then
    return;
  elif suspects.degree < LANG.Degree(LANG_Field(f)) then
    suspects.degree := LcmInt(suspects.degree, LANG.MinimumDegree(scaled));
  fi;
  if not IsEmpty(suspects.twists) then
    inverse := LANG.WithUnitTrace(LANG.Reversed(f));
    suspects.twists := Filtered(suspects.twists,
                                j -> inverse <> fail and inverse = LANG.Frobenius(scaled, j));
  fi;
end;

# Whether f is shown not to be the polynomial of a multiple of an element of Spin(7) in dimension 8.
# Let e_i be the trace on the exterior power i of the spin module V, and c that on the natural
# module W. The third power is V x W, so e_3 = e_1 c. Likewise e_4 = c^2 + 2c - 1 - 2e_2 + e_1^2.
# Eliminate c. For a multiple by s the identity is made homogeneous with m = s^2 = e_5 / e_3.
LANG.BreaksSpinIdentity := function(f)
  local e, m;
  e := List([1 .. 5], i -> LANG.Entry(f, 1, 9 - i));
  if IsZero(e[3]) then
    return false;
  fi;
  m := e[5] / e[3];
  return e[1]^2 * (e[4] + m * (2 * (e[2] + m) - e[1]^2)) <> (e[3] + m * e[1])^2;
end;

LANG.ExcludeByFactors := function(suspects, f, factors)
  local d, Q, quartics;
  d := LANG.PolynomialDegree(f);
  Q := Size(LANG_Field(f));
  if Length(suspects.primes) > 0 then
    suspects.primes := Filtered(suspects.primes,
      b -> ForAll(factors, pair -> LANG.PolynomialDegree(pair[1]) * pair[2] mod b = 0)
           or ForAll(LANG_Support(f), i -> i mod b = 1));
  fi;
  # The eigenvalue that stands for 1 in a similitude has even multiplicity.
  if not IsEmpty(suspects.signs)
     and ForAll(factors, pair -> NrCols(pair[1]) > 2 or IsOddInt(pair[2])) then
    IntersectSet(suspects.signs, [(-1)^Sum(factors, Last)]);
  fi;
  if d = 4 then
    suspects.quadratic := suspects.quadratic or ForAny(factors, pair -> NrCols(pair[1]) = 3);
  elif d in [6 .. 9] and not suspects.quartic then
    quartics := Filtered(factors, pair -> LANG_NrCols(pair[1]) = 5);
    suspects.quartic := Length(quartics) > 0
      and (Sum(quartics, Last) = 1 or (d = 8 and LANG.BreaksSpinIdentity(f)))
      and LANG.RootOrderMeets(quartics[1][1], LANG.CoprimePart(Q^2 + 1, 2));
  fi;
end;

# Whether a large element of degree e leaves a nearly simple group of characteristic p.
LANG.LeavesException := {suspects, d, p, e} ->
  (d = 4 and e = 4 and p = 2 and not suspects.quadratic)
  or (d <= 9 and e = 6 and not suspects.quartic);

LANG.ShowsByWitnesses := function(generators, family, source)
  local K, d, suspects, needsLarge, needsFactors, needsTraces;
  K := LANG_Field(generators[1]);
  d := NrRows(generators[1]);
  suspects := LANG.NewSuspects(family, d, K);
  needsLarge := {} -> suspects.e = fail
                      or LANG.LeavesException(suspects, d, Characteristic(K), suspects.e);
  needsFactors := {} -> needsLarge() or not (IsEmpty(suspects.primes) and IsEmpty(suspects.signs));
  needsTraces := {} -> suspects.degree < LANG.Degree(K) or not IsEmpty(suspects.twists);
  return LANG.FindsWitnesses(generators, source, Log2Int(d) - 1, function(g)
    local f, doubt, factors, longest, e;
    f := LANG_CharacteristicPolynomial(g);
    doubt := LANG.ClassicalChance(d, Size(K));
    if needsTraces() then
      LANG.ExcludeFieldsAndForms(suspects, f);
    fi;
    if needsFactors() then
      factors := LANG.FactorsByNorm(f);
      LANG.ExcludeByFactors(suspects, f, factors);
      longest := LANG.LongestFactor(factors);
      e := LANG.PolynomialDegree(longest);
      doubt := LANG.DoubtOfFactor(d, longest);
      if 2 * e > d and needsLarge()
         and LANG.HasLargeRoot(longest, LANG.EigenvalueExponent(family, Size(K), e)) then
        suspects.e := e;
      fi;
    fi;
    if needsFactors() or needsTraces() then
      return doubt;
    fi;
    return true;
  end);
end;
