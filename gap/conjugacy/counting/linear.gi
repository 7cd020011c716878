# SPDX-License-Identifier: GPL-2.0-or-later
# The commuting pairs in PGL and PGU; see counting.gi for the notation.
#
# Statement. Take the pairs x, y in GL(n, q) whose commutator is a given scalar of order d1, and
# weight them with two characters of their determinants that generate a group of order d2. The sum
# is |GL(n, q)| times the number of classes of GL(n / (d1 d2), q), or 0 if that is no dimension. The
# same holds for GU.
#
# Proof. By the action of SL(2, Z) the character of x is trivial. The sum over y then vanishes
# unless the other character is trivial on the centraliser of x, which means that d2 divides the
# size of each Jordan block. The scalar must permute the eigenvalues of x and keep their partitions.
# So take the d1-th powers of the eigenvalues, and divide the blocks by d2. One y is a sum of d2
# equal matrices, so it has the weight 1. Sums of these numbers give Macdonald's formulas.

# The factor of dimension n, where the sign is 1 for PGL and -1 for PGU.
LANG.LinearFactor := function(n, q, sign)
  local m, coefficient, classes;
  m := GcdInt(n, q - sign);
  coefficient := LANG.CoefficientFunction(q, n);
  classes := [];
  return rec(degree := m, kind := Order, pairs := function(a, b, c)
    return Sum(Filtered(DivisorsInt(m), order -> n mod (c * order) = 0), function(order)
      local d;
      d := n / (c * order);
      if not IsBound(classes[d]) then
        classes[d] := coefficient(-LANG.EulerSeries(d, sign, 1, 1), 1);
      fi;
      # The second factor is the sum of the values at (a, b) of the pairs of characters.
      return classes[d] * Sum(DivisorsInt(GcdInt(order, m / LcmInt(a, b))),
                              e -> MoebiusMu(order / e) * e^2);
    end) / (m * (q - sign));
  end);
end;
