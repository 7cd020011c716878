# SPDX-License-Identifier: GPL-2.0-or-later
# Whether a subgroup H of an exceptional group over GF(q), q = p^k, contains the simple group S.
#
# A witness for e is an element whose order has a primitive prime of p^(ek) - 1. That prime exceeds
# 3 and divides no scalar, so it shows in the least module, and belongs to the meet of H and S. No
# maximal subgroup of S has witnesses for all the e below. Groups over subfields miss the first e.
#
#   S     e              the maximal subgroups of positive dimension with the first e
#   2B2   4              normalisers of tori
#   2G2   6              normalisers of tori
#   3D4   12             the normaliser of a torus
#   2F4   12, 6          normalisers of tori
#   G2    6, 3           SU(3,q).2; also 2G2(q)
#   F4    12, 8          3D4(q).3; also 2F4(q)
#   E6    12, 9, 8       F4(q), 3D4(q) times a torus
#   2E6   18, 12, 10, 8  SU(3,q^3).3
#   E7    18, 14, 12     2E6(q) times a torus
#   E8    30, 24         the normaliser of a torus
#
# In the first three rows the witness lies in the torus, so H is not in the normaliser if the
# witness does not commute with some conjugate. The first five rows follow from the lists of
# M. Suzuki (Ann. of Math. 75 (1962), 105-145), P. Kleidman (J. Algebra 115 (1988), 182-199, and
# 117 (1988), 30-71), G. Malle (J. Algebra 139 (1991), 52-69) and B. Cooperstein (J. Algebra 70
# (1981), 23-36). In G2 they leave PSL(2,13), with the primes 7 and 13; so one of these is not used.
# D. Craven (Invent. Math. 234 (2023), 637-719) adds PGL(2,13) to Malle's list for 2F4(8). It has no
# witness, as the primes there are 37 and 109 for 12, and 19 for 6.
#
# The other rows follow from Theorem 8 of M. Liebeck and G. Seitz, A survey of maximal subgroups of
# exceptional groups of Lie type (2003). A further maximal subgroup is local, with primes up to 31,
# or almost simple. One of characteristic p has at most half the rank of S, and would need too large
# a field to have all the witnesses. The exception is PSL(3,16), which has both 13 and 17, the
# primes for F4(2). But it has elements of order 91, and no torus of F4(2) has an exponent above 21.
#
# The others are listed by the same authors (J. reine angew. Math. 515 (1999), 25-72). A witness for
# e has a prime that is 1 modulo e, and none of them has such primes for 12 and 8 in F4, 12 and 9 in
# E6, 18 and 14 in E7, or 24 in E8. Thus 2F4(2) and PSL(4,3) in F4(2) lack 17; Fi22 and Omega(7,3)
# in 2E6(2) lack 19; J3 has no prime for 12; Ru has none for 18; and Th, PSL(4,5), Sz(32) and
# PSL(2,r) for r <= 61 have none for 24, as the least is 73. The twisted subgroups 2F4(q) in F4(q)
# and 2E6(q) in E6(q^2) miss 8 and 12.

# For each type: the node of the least module, the e above, and the orders of the groups S that lack
# a witness. Such an S has index at most 3 in the whole group, so that its order decides.
LANG.ExceptionalWitnesses := rec(
  2B2 := rec(node := 2, degrees := [4], orders := [, 20]),
  2G2 := rec(node := 1, degrees := [6], orders := [, , 504]),
  3D4 := rec(node := 1, degrees := [12], orders := []),
  2F4 := rec(node := 4, degrees := [12, 6], orders := [, 17971200]),
  G2 := rec(node := 1, degrees := [6, 3], orders := [, 6048, 4245696, 251596800]),
  F4 := rec(node := 4, degrees := [12, 8], orders := []),
  E6 := rec(node := 1, degrees := [12, 9, 8], orders := []),
  2E6 := rec(node := 1, degrees := [18, 12, 10, 8], orders := []),
  E7 := rec(node := 7, degrees := [18, 14, 12], orders := []),
  E8 := rec(node := 8, degrees := [30, 24], orders := []));

# A share 1/e of the elements lies in a torus for e, and all but 1/7 of those, or fewer, have the
# prime.
LANG.ExceptionalChance := degrees -> 6 / (7 * Maximum(degrees));

# A reducible subgroup in type E is mostly found by this many tries of Norton's test, which cost far
# less than a search that fails. The least module of S is irreducible there.
LANG.TriesForSubmodule := 2;

# For each e, the product of the primes that may serve.
LANG.WitnessPrimes := function(type, p, k)
  local parts;
  parts := List(k * LANG.ExceptionalWitnesses.(type).degrees,
                n -> LANG.PrimitiveDivisor(p^n - 1, p, n));
  if type <> "G2" then
    return parts;
  elif ForAll(parts, part -> LANG.CoprimePart(part, 13) > 1) then
    return List(parts, part -> LANG.CoprimePart(part, 13));
  fi;
  return List(parts, part -> LANG.CoprimePart(part, 7));
end;

# Whether 1 is the only root of f in GF(q^2). That holds on the two tori that serve in E8, and
# spares most other elements a factorisation.
LANG.HasNoSmallRoot := function(f, q)
  local K, power;
  K := LANG_Field(f);
  power := LANG_PowerModulo(LANG.X(K), q^2 - 1, f);
  power := power - LANG.Columns(LANG.Scalar(K, 1), LANG.Positions([1], NrCols(power)));
  return LANG.PolynomialDegree(LANG_PolynomialGcd(power, f)) = 1;
end;

# The generators act on the least module, up to scalars, with the highest weight vector first.
LANG.ShowsExceptionalGroup := function(generators, type, q, source)
  local data, p, missing, witness;
  data := LANG.ExceptionalWitnesses.(type);
  if q <= Length(data.orders) and IsBound(data.orders[q]) then
    return LANG.ShowsProjectiveOrder(generators, LANG_Rows(OneOp(generators[1]), [1]),
                                     data.orders[q], source);
  elif 'E' in type
       and LANG.NortonTest(generators, source, LANG.TriesForSubmodule).verdict = "reducible" then
    return false;
  fi;
  p := Characteristic(LANG_Field(generators[1]));
  missing := LANG.WitnessPrimes(type, p, LogInt(q, p));
  witness := fail;
  if not LANG.FindsWitnesses(generators, source, 1, function(x)
    local polynomial, factors;
    polynomial := LANG_CharacteristicPolynomial(x);
    if type = "E8" and not LANG.HasNoSmallRoot(polynomial, q) then
      return LANG.ExceptionalChance(data.degrees);
    fi;
    factors := List(LANG.FactorsByNorm(polynomial), pair -> pair[1]);
    # The roots of one degree mostly have the same primes, so one factor stands for them all.
    factors := List(Set(factors, NrCols), n -> First(factors, f -> NrCols(f) = n));
    missing := Filtered(missing, part -> not ForAny(factors, f -> LANG.RootOrderMeets(f, part)));
    if not IsEmpty(missing) then
      return LANG.ExceptionalChance(data.degrees);
    fi;
    witness := x;
    return true;
  end) then
    return false;
  fi;
  return Length(data.degrees) > 1 or ForAny(generators,
    g -> not LANG.IsScalarMatrix(LANG.Commutator(witness, Inverse(g) * witness * g)));
end;
