# SPDX-License-Identifier: GPL-2.0-or-later
# The orders of the classical groups.

# The product of factor(i) over a range. Halving it keeps the long multiplications few.
LANG.ProductOverRange := function(first, last, factor)
  local middle;
  if last - first < 32 then
    return Product([first .. last], factor);
  fi;
  middle := QuoInt(first + last, 2);
  return LANG.ProductOverRange(first, middle, factor)
         * LANG.ProductOverRange(middle + 1, last, factor);
end;

# That of GL, GU, Sp or the identity component of O, in dimension d over GF(q), for the family
# "linear", "unitary", "symplectic", "orthogonal", "plus" or "minus". The last three are the same in
# odd dimension, and only the last two have an even one.
LANG.OrderOfClassicalGroup := function(family, d, q)
  local sign, n;
  sign := 1;
  if family in ["unitary", "minus"] then
    sign := -1;
  fi;
  n := QuoInt(d, 2);
  if family in ["linear", "unitary"] then
    return q^Binomial(d, 2) * LANG.ProductOverRange(1, d, i -> q^i - sign^i);
  elif family in ["plus", "minus"] and IsEvenInt(d) then
    return q^(n * (n - 1)) * (q^n - sign) * LANG.ProductOverRange(1, n - 1, i -> q^(2 * i) - 1);
  fi;
  return q^(n^2) * LANG.ProductOverRange(1, n, i -> q^(2 * i) - 1);
end;
