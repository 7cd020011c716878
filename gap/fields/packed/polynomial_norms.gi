# SPDX-License-Identifier: GPL-2.0-or-later
# The norm equation x * N(e) = 1 in K[x] / (m), where m lies over a subfield k and m(0) is not zero.
# The norm N is the product of the conjugates under the Frobenius map of k, which fixes x.
#
# There is always a solution. Modulo an irreducible factor f of m, the norm maps the units onto the
# cyclic group of the field k[x] / (f), and is the n-th power on that group, for n = [K : k]. So a
# power of x solves the equation up to an element whose order has only primes of n, and Pohlig and
# Hellman's method removes that. Newton's method lifts the solution to repeated factors, since
# N(1 - theta * t) = 1 - t modulo t^2, if t lies over k and theta has trace 1.
#
# Here m and f are embedded in K.

LANG.NormModulo := {e, k, m} -> LANG.NormWithProduct(e, LANG.RelativeDegree(LANG_Field(m), k),
  LANG.FrobeniusPowers(k), {a, b} -> LANG.ProductModulo(a, b, m));

LANG.IsPowerOneModulo := {e, exponent, m} ->
  LANG_PowerModulo(e, exponent, m) = LANG_Identity(LANG_Field(m), 1);

# The number of units of k[x] / (f), for f irreducible over k.
LANG.UnitsModulo := {k, f} -> Size(k)^(NrCols(f) - 1) - 1;

# An element whose norm modulo f has the given order, which has only small primes.
LANG.ElementWithNormOfOrder := {order, k, f, source} ->
  LANG.Search("an element whose norm has a given order", LANG.TriesFor(1/40), function()
    local y, norm;
    y := LANG_PowerModulo(LANG.Random(source, LANG_Field(f), 1, NrCols(f) - 1),
                          LANG.UnitsModulo(k, f) / order, f);
    norm := LANG.NormModulo(y, k, f);
    if IsZero(norm)
       or ForAny(PrimeDivisors(order), prime -> LANG.IsPowerOneModulo(norm, order / prime, f)) then
      return fail;
    fi;
    return y;
  end);

# A solution modulo f, which is irreducible over k.
LANG.SolveNormModuloIrreducible := function(k, f, source)
  local x, n, rough, order, e, defect, y, norm, prime, digit;
  x := LANG.X(LANG_Field(f));
  n := LANG.RelativeDegree(LANG_Field(f), k);
  rough := LANG.CoprimePart(LANG.UnitsModulo(k, f), n);
  order := LANG.UnitsModulo(k, f) / rough;
  e := LANG_PowerModulo(x, (-1 / n) mod rough, f);
  if order = 1 then
    return e;
  fi;
  defect := LANG.ProductModulo(x, LANG.NormModulo(e, k, f), f);
  y := LANG.ElementWithNormOfOrder(order, k, f, source);
  # The defect x * N(e) lies in the group of this order, which the norm of y generates.
  for prime in Factors(order) do
    order := order / prime;
    norm := LANG.NormModulo(y, k, f);
    for digit in [1 .. prime - 1] do
      if LANG.IsPowerOneModulo(defect, order, f) then
        break;
      fi;
      e := LANG.ProductModulo(e, y, f);
      defect := LANG.ProductModulo(defect, norm, f);
    od;
    y := LANG_PowerModulo(y, prime, f);
  od;
  return e;
end;

# A solution modulo every irreducible factor of m, by the Chinese remainder theorem.
LANG.SolveNormModuloFactors := function(k, m, source)
  local K, factors, squarefree;
  K := LANG_Field(m);
  factors := List(LANG_Factors(LANG.Project(m, k)), factor -> LANG.Embed(factor[1], K));
  squarefree := Iterated(factors, LANG_PolynomialProduct);
  return Sum(factors, function(f)
    local others, e;
    others := LANG_PolynomialDivision(squarefree, f)[1];
    e := LANG.ProductModulo(LANG.SolveNormModuloIrreducible(k, f, source),
                            LANG_PowerModulo(others, LANG.UnitsModulo(k, f) - 1, f), f);
    return LANG.Slice(LANG_PolynomialProduct(e, others), 0, NrCols(m) - 1);
  end);
end;

# A polynomial e over the field of m with x * N(e) = 1 modulo m.
LANG.SolveNormModulo := function(k, m, source)
  local K, degree, one, e, step, t;
  K := LANG_Field(m);
  degree := NrCols(m) - 1;
  one := LANG.Slice(LANG_Identity(K, 1), 0, degree);
  e := LANG.SolveNormModuloFactors(k, m, source);
  # Each step doubles the power of the factors that divides t.
  for step in [0 .. Log2Int(degree)] do
    t := LANG.Slice(LANG.ProductModulo(LANG.X(K), LANG.NormModulo(e, k, m), m), 0, degree) - one;
    if IsZero(t) then
      break;
    fi;
    e := LANG.ProductModulo(e, one - LANG_Scale(t, LANG.ElementOfUnitTrace(K, k, source)), m);
  od;
  return e;
end;
