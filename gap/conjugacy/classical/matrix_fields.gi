# SPDX-License-Identifier: GPL-2.0-or-later
# The field E[x] of a matrix x over E whose characteristic polynomial f is irreducible. The work is
# done with polynomials in x, so no field of that degree is built and no root of f is sought.
#
# Let the field have an involution z -> z* with a fixed field of size Q. On that the norm z z* is
# the square, so a power of h solves z z* = h up to an element of the Sylow 2-subgroup. The norm of
# a random element generates that subgroup with chance 1/2, and removes the defect bit by bit, as in
# the square roots of Tonelli and Shanks.

# The largest divisor of n that has only primes of `index`; all of n if that is 0.
LANG.PartForIndex := function(n, index)
  if index = 0 then
    return n;
  fi;
  return n / LANG.CoprimePart(n, index);
end;

LANG.SizeOfMatrixField := f -> Size(LANG_Field(f))^LANG.PolynomialDegree(f);

# The first result other than fail of attempt(z), for random nonzero polynomials z modulo f.
LANG.SearchModulo := {goal, f, attempt} -> LANG.Search(goal, LANG.TriesFor(1/40), function()
  local z;
  z := LANG.Random(GlobalMersenneTwister, LANG_Field(f), 1, LANG.PolynomialDegree(f));
  if IsZero(z) then
    return fail;
  fi;
  return attempt(z);
end);

# An element of E[x] of that order.
LANG.ElementOfMatrixField := function(caller, x, f, order)
  local E, primes;
  E := LANG_Field(x);
  primes := LANG.PrimesOfUnitOrder(order, Characteristic(E), LANG.Degree(E) * NrRows(x),
    function(composite)
      LANG.RefuseComposite(caller, "the order of a torus in the centraliser", composite, "");
    end);
  return LANG.SearchModulo("a generator of a torus", f, function(z)
    z := LANG_PowerModulo(z, (LANG.SizeOfMatrixField(f) - 1) / order, f);
    if ForAny(primes, prime -> LANG.IsPowerOneModulo(z, order / prime, f)) then
      return fail;
    fi;
    return LANG_Value(z, x);
  end);
end;

# A z in E[x] with z * star(z) = h, for a unit h that the involution fixes.
LANG.NormRootInMatrixField := function(x, f, star, h)
  local units, odd, z, defect, w, bit;
  units := RootInt(LANG.SizeOfMatrixField(f)) - 1;
  odd := LANG.CoprimePart(units, 2);
  z := h^((odd + 1) / 2);
  defect := h * z^-2;
  if IsOne(defect) then
    return z;
  fi;
  w := LANG.SearchModulo("an element whose norm is no square", f, function(y)
    y := LANG_Value(y, x)^odd;
    if IsOne((y * star(y))^(units / odd / 2)) then
      return fail;
    fi;
    return y;
  end);
  for bit in Reversed([0 .. Log2Int(units / odd) - 1]) do
    if not IsOne(defect^(2^bit)) then
      z := z * w;
      defect := defect * (w * star(w))^-1;
    fi;
    w := w^2;
  od;
  return z;
end;
