# SPDX-License-Identifier: GPL-2.0-or-later
# Factors of divisors of p^n - 1, with bounded effort. Each prime first divides p^m - 1 for one
# divisor m of n, and the shares of these m are factored one by one.

# Past this length, even the test for a prime takes too long.
LANG.LargestFactoredBits := 10000;

# The largest divisor of n that is prime to m.
LANG.CoprimePart := {n, m} -> n / GcdInt(n, PowerModInt(m, Log2Int(n) + 1, n));

LANG.KnownSmoothFactors := NewDictionary(2, true, Integers);

# The set of the factors of n that GAP's lists of primes give, or the elliptic curve method in a
# second or so. Some may be composite.
LANG.FactorsInReach := n -> Union(List(Set(PartialFactorization(n, 2)), function(factor)
  if Log2Int(factor) > LANG.LargestFactoredBits or IsProbablyPrimeInt(factor) then
    return [factor];
  fi;
  return LANG.Remembered(LANG.KnownSmoothFactors, factor, {} -> LANG_SmoothFactors(factor));
end));

# The coprime shares of a divisor of p^n - 1 in the p^m - 1, largest first.
LANG.CyclotomicShares := function(divisor, p, n)
  local shares, m, common;
  shares := [];
  for m in DivisorsInt(n) do
    common := GcdInt(divisor, PowerModInt(p, m, divisor) - 1);
    if common > 1 then
      Add(shares, divisor / LANG.CoprimePart(divisor, common));
      divisor := divisor / Last(shares);
    fi;
  od;
  return Reversed(SortedList(shares));
end;

# The error for a composite factor of what the subject names.
LANG.RefuseComposite := function(caller, subject, composite, advice)
  LANG.Error(caller, subject, " has a composite factor of ", LogInt(composite, 10) + 1,
             " digits, whose factorisation is out of reach; add its primes to Primes2", advice);
end;

# The primes of a divisor of p^n - 1. refuse(composite) is called if they are out of reach.
LANG.PrimesOfUnitOrder := function(divisor, p, n, refuse)
  local primes, share, factors;
  primes := [];
  for share in LANG.CyclotomicShares(divisor, p, n) do
    if Log2Int(share) > LANG.LargestFactoredBits then
      refuse(share);
    fi;
    factors := LANG.FactorsInReach(share);
    Perform(Filtered(factors, factor -> not IsProbablyPrimeInt(factor)), refuse);
    UniteSet(primes, factors);
  od;
  return primes;
end;
