# SPDX-License-Identifier: GPL-2.0-or-later
# The commuting pairs of projective symplectic similitudes; see counting.gi for the notation.
#
# By the action of SL(2, Z), y is an isometry, and the multiplier mu of x is 1 or a fixed nonsquare.
# The pairs with x^y = x or x^y = -x, divided by |Sp|, are as many as the classes under Sp of those
# x, or of those that are conjugate to -x.
#
# Statement. Their generating function, with u for the dimension, is a product over the orbits on
# the eigenvalues z of x under F, z -> mu / z, and in the second case z -> -z.
#   - An orbit with z^2 = mu carries a unipotent class of a symplectic group.
#   - Any other carries one of a linear or unitary group, that is a partition. These orbits are the
#     closed points of a line with the coordinate z + mu / z, or its square. So each size of part
#     contributes the zeta function of that line, without the points that have shorter orbits.
# This is Wall's description of the classes, and the functions for the unipotent classes are his.

# The product of those zeta functions without Q(u^step), where a rational point takes up `step`
# dimensions. Two points are left out: rational ones for the sign 1, and conjugate ones for -1. For
# the sign 0 it is only one.
LANG.GeneralEigenvalues := {d, step, sign} ->
  -LANG.EulerSeries(d, 1, step, step) - LANG.EulerSeries(d, sign, step, step);

# For odd q. Odd parts come in pairs, and each even size of part has one of two forms.
LANG.SymplecticUnipotents := d ->
  LANG.EulerSeries(d, 1, 2, 4) + LANG.EulerSeries(d, 1, 2, 2) - LANG.EulerSeries(d, -1, 2, 2);

LANG.SymplecticUnipotentsForEvenQ := d ->
  2 * LANG.EulerSeries(d, 1, 2, 2) + LANG.EulerSeries(d, 1, 4, 8) - LANG.EulerSeries(d, 1, 8, 8);

# The factor of dimension d.
LANG.SymplecticFactor := function(d, q)
  local coefficient;
  coefficient := LANG.CoefficientFunction(q, d / 2);
  return rec(degree := 2, kind := Order, pairs := function(a, b, c)
    local doubled;
    if IsEvenInt(q) then
      return coefficient(LANG.SymplecticUnipotentsForEvenQ(d) + LANG.GeneralEigenvalues(d, 2, 0),
                         2);
    fi;
    doubled := LANG.SubstitutedSeries(LANG.SymplecticUnipotents(d), 1, 2);
    if c = 2 then  # The second term is for z^2 = -mu.
      return coefficient(doubled + LANG.EulerSeries(d, 1, 2, 2) + LANG.GeneralEigenvalues(d, 4, 1),
                         4) / 2;
    elif a = 2 or b = 2 then
      return coefficient(doubled + LANG.GeneralEigenvalues(d, 2, -1), 2) / 2;
    fi;
    return coefficient(2 * LANG.SymplecticUnipotents(d) + LANG.GeneralEigenvalues(d, 2, 1), 2) / 2;
  end);
end;
