# SPDX-License-Identifier: GPL-2.0-or-later
# Random elements of the normal subgroups of a group of packed matrices: commutators, normal
# closures and powers.

LANG.Commutator := {x, y} -> Inverse(y * x) * x * y;

# This many random elements almost always generate a group that needs only two.
LANG.SampledGenerators := 4;

# Commutators that almost surely generate the derived group, unless it has a tiny quotient. They are
# the same words for all lists of one length, and do not change if the generators are multiplied by
# scalars.
LANG.DerivedGenerators := function(generators)
  local next;
  next := LANG.ElementSampler(generators, LANG.FixedRandomSource(), 2 * Length(generators) + 4);
  return List([0 .. LANG.SampledGenerators], i -> LANG.Commutator(next(), next()));
end;

# Elements that almost surely generate the normal closure of x in the group of the sampler. Each
# round can double the rank of x - 1, so that a transvection soon moves everything.
LANG.NormalClosure := function(x, next)
  local elements, round, g;
  elements := [x];
  for round in [1 .. Log2Int(NrRows(x)) + 2 * LANG.SampledGenerators] do
    g := next();
    Add(elements, Last(elements) * Inverse(g) * elements[Maximum(1, round - 1)] * g
                  * elements[QuoInt(round + 1, 2)]);
  od;
  return Concatenation([x], elements{Length(elements) + [1 - 2 * LANG.SampledGenerators .. 0]});
end;

# What the powers of an invertible matrix x need:
#   exponent    a multiple of its order
#   power(n)    x^n, by one evaluation of a polynomial
#   isScalar(n) whether x^n is a scalar, without a matrix
LANG.PowersOf := function(x)
  local K, p, m, factors, residue;
  K := LANG_Field(x);
  p := Characteristic(K);
  m := LANG.MinimalPolynomial(x);
  factors := LANG_Factors(m);
  residue := n -> LANG_PowerModulo(LANG.X(K), n, m);
  return rec(exponent := Lcm(Set(factors, f -> Size(K)^LANG.PolynomialDegree(f[1]) - 1))
                         * p^LogInt(p * Maximum(List(factors, Last)) - 1, p),
             power := n -> LANG_Value(residue(n), x), isScalar := n -> NrCols(residue(n)) = 1);
end;

# In SL(2,2), half of all commutators are trivial, and so are half of all unipotent parts.
LANG.ScalarFreeWords := 20;

# Elements that generate the product of the derived group with that of the p-elements, but for a
# chance of about 10^-5 in the worst group. Like those of LANG.DerivedGenerators, which are far
# cheaper, they are the same words for all lists of one length, and free of scalars.
LANG.ScalarFreeGenerators := function(generators)
  local next;
  next := LANG.ElementSampler(generators, LANG.FixedRandomSource());
  return Concatenation(List([1 .. LANG.ScalarFreeWords],
                            i -> [LANG.Commutator(next(), next()), LANG.UnipotentPart(next())]));
end;

# A power of order r modulo scalars, for a prime r and a result of LANG.PowersOf; or fail. If r is
# the characteristic, it is unipotent.
LANG.PowerOfPrimeOrder := function(powers, r)
  local n;
  n := LANG.CoprimePart(powers.exponent, r);
  if n = powers.exponent or powers.isScalar(n) then
    return fail;
  fi;
  while not powers.isScalar(n * r) do
    n := n * r;
  od;
  return powers.power(n);
end;
