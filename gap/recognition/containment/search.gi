# SPDX-License-Identifier: GPL-2.0-or-later
# The search for witnesses among random elements, and the primitive primes in their orders.
#
# A witness proves what it proves however it was found, so the search starts without mixing. Only
# giving up needs a good distribution. A prime is primitive for Q^e - 1 if Q has order e modulo it;
# it is then 1 modulo e. Products of such primes are found by gcds, and are never factored.

# An element that leaves the proof unfinished adds to a doubt, by at most -log of the probability of
# that in a large group. One of three kinds of witness is then missed with probability 3 e^-15.
LANG.DoubtLimit := 15;

# This many elements are tried before the sampler is mixed. They add no doubt.
LANG.UnmixedTries := 6;

# Whether inspect(g) returns true for some element. Otherwise it returns a positive doubt. The
# sampler takes that many steps for each element, and more if there are many generators.
LANG.FindsWitnesses := function(generators, source, steps, inspect)
  local next, after, try, doubt, result;
  next := LANG.ElementSampler(generators, source, 0);
  after := function(count)
    local step;
    for step in [2 .. count] do
      next();
    od;
    return next();
  end;
  for try in [1 .. LANG.UnmixedTries] do
    if inspect(after(steps + QuoInt(Length(generators), 3))) = true then
      return true;
    fi;
  od;
  # Words grow by a constant factor with a step for each slot, and sparse generators need words
  # whose length is a power of the dimension.
  after(LANG.MixingSteps(generators, Log2Int(NrRows(generators[1]))));
  doubt := 0;
  while doubt < LANG.DoubtLimit do
    result := inspect(after(steps));
    if result = true then
      return true;
    fi;
    doubt := doubt + result;
  od;
  return false;
end;

# The largest divisor of n, itself a divisor of Q^e - 1, whose primes are primitive for Q^e - 1.
LANG.PrimitiveDivisor := function(n, Q, e)
  local ell;
  for ell in PrimeDivisors(e) do
    n := LANG.CoprimePart(n, Q^(e / ell) - 1);
  od;
  return n;
end;

LANG.IsOnePolynomial := f -> NrCols(f) = 1 and IsOne(f);

# Whether the order of a root of the irreducible polynomial f has a prime in common with n.
LANG.RootOrderMeets := function(f, n)
  local units;
  units := Size(LANG_Field(f))^LANG.PolynomialDegree(f) - 1;
  return GcdInt(units, n) > 1
         and not LANG.IsOnePolynomial(LANG.PowerOfRoot(f, LANG.CoprimePart(units, n)).power);
end;

# Whether the primitive divisor of the order of a root of f exceeds 2e + 1. Here f is irreducible of
# degree e over GF(Q), and the exponent is a multiple of that order that divides Q^e - 1. The only
# smaller values are 1, e + 1 and 2e + 1.
LANG.HasLargeRoot := function(f, exponent)
  local K, e, part, root;
  K := LANG_Field(f);
  e := LANG.PolynomialDegree(f);
  part := LANG.PrimitiveDivisor(exponent, Size(K), e);
  if part <= 2 * e + 1 then
    return false;
  fi;
  root := LANG.PowerOfRoot(f, exponent / part);
  return ForAll([e + 1, 2 * e + 1], r -> not LANG.IsOnePolynomial(
    LANG_PowerModulo(root.power, GcdInt(r, part), root.modulus)));
end;
