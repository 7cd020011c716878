# SPDX-License-Identifier: GPL-2.0-or-later
# The commuting pairs of projective orthogonal similitudes, proper or not. The notation is that of
# counting.gi, and the method extends that of symplectic.gi.
#
# Statement. Let x have the multiplier mu, let y be an isometry, and let x^y be x or -x. Weight the
# pair with any product of these signs: the Dickson invariants of x and y, the spinor norm of y, the
# discriminant of the space, and for x^y = x the commutator in the spin group. The sum over both
# forms and all pairs, divided by |O|, is a coefficient of a product over the eigenvalues of x.
#
# Proof. All signs are multiplicative on orthogonal sums. The y for one x are a coset of its
# centraliser, so their sum is 0 unless the weight is a trivial character of that. On a linear or
# unitary block only the spinor norm can be nontrivial, and it is trivial if all parts are even. For
# z^2 = mu, the centraliser has an orthogonal group for each odd size of part. The determinant is
# trivial if there is none. The spinor norm is trivial if each has dimension 1 and the right form.
# The commutator in the spin group is the determinant of y for the eigenvalue -sqrt(mu). If
# x^y = -x, the weight of the coset is read off in dimension 2 or 4.
#
# Averages of these sums count the pairs with given invariants. The spinor norm of x is not needed,
# since SL(2, Z) or a similitude changes it, unless both elements lie in Omega.
#
# Outer classes are the permutations of gap/finite/natural/spaces.gi. A *shape* of a space is
# rec(dimension, q, sign, coefficient). The sign is that of the discriminant for odd q, and that of
# the type for even q. A *weight* has the exponents dicksonX, dicksonY, spinorY, discriminant and
# spin, which are 0 or 1.

# The unipotent classes of both forms for odd q, on whose centraliser the product of these powers of
# the determinant and the spinor norm is trivial, weighted with that power of the discriminant.
LANG.OrthogonalUnipotents := function(d, dickson, spinor, discriminant)
  local even, distinct;
  even := LANG.EulerSeries(d, 1, 4, 4);
  distinct := -LANG.EulerSeries(d, -1, 1, 2);
  if spinor = 1 then
    return even + LANG.SubstitutedSeries(distinct, (-1)^(dickson * discriminant), 1);
  elif dickson = 1 or discriminant = 1 then
    return even;
  fi;
  return even + distinct + LANG.EulerSeries(d, 1, 1, 2);
end;

# The sum of the statement for x^y = x. The multiplier is a nonsquare if `nonsquare` is 1.
LANG.SumOverCommuting := function(shape, nonsquare, weight)
  local d, unipotents, series, step;
  d := shape.dimension;
  unipotents := dickson ->
    LANG.OrthogonalUnipotents(d, dickson mod 2, weight.spinorY, weight.discriminant);
  if nonsquare = 1 then  # One space over GF(q^2), on which y has the determinant 1 over GF(q)
    series := LANG.SubstitutedSeries(unipotents(weight.spin), (-1)^weight.dicksonX, 2);
  else
    series := unipotents(weight.dicksonY) + LANG.SubstitutedSeries(
      unipotents(weight.dicksonY + weight.spin), (-1)^weight.dicksonX, 1);
  fi;
  step := 2 * 2^Maximum(weight.spinorY, weight.discriminant);
  if weight.spinorY = 0 and weight.discriminant = 1 then
    # An odd part on a unitary block changes the type, so it contributes an L-function.
    series := series - LANG.EulerSeries(d, Jacobi(-1, shape.q), 2, 4);
  fi;
  return shape.coefficient(series + LANG.GeneralEigenvalues(d, step, (-1)^nonsquare), step);
end;

# The same for x^y = -x. The discriminant is then a square if mu is, and otherwise it has the sign
# of the determinant of y. An exchange of two lines has the spinor norm 2.
LANG.SumOverAnticommuting := function(shape, nonsquare, weight)
  local d, dickson, roots, imaginary, step;
  d := shape.dimension;
  dickson := (weight.dicksonY + nonsquare * weight.discriminant) mod 2;
  step := 4 * 2^weight.spinorY;
  roots := LANG.SubstitutedSeries(LANG.OrthogonalUnipotents(d, dickson, weight.spinorY, 0),
                                  (-1)^weight.dicksonX * Jacobi(2, shape.q)^weight.spinorY, 2);
  imaginary := LANG.SubstitutedSeries(LANG.EulerSeries(d, 1, step / 4, step / 4), (-1)^dickson, 2);
  return shape.coefficient(roots + imaginary + LANG.GeneralEigenvalues(d, step, 1), step);
end;

# rec(nonsquare, dickson, spinor) for an outer class and odd q. The spinor norm has a meaning only
# for isometries, and in even dimension only for a square discriminant. The class (1,3)(2,4), or
# (3,4), has an element with a scalar square, which is proper exactly in even rank.
LANG.InvariantsOfOuterClass := function(shape, class)
  local nonsquare, spinor;
  if IsOddInt(shape.dimension) then
    return rec(nonsquare := 0, dickson := 0, spinor := 1^class - 1);
  elif shape.sign = 1 then
    nonsquare := QuoInt(1^class, 3);
    class := class * ((1, 3)(2, 4))^nonsquare;
    spinor := 3^class - 3;
  else
    nonsquare := 3^class - 3;
    spinor := 0;
  fi;
  return rec(nonsquare := nonsquare, spinor := spinor,
             dickson := (1^class - 1 + spinor + nonsquare * shape.dimension / 2) mod 2);
end;

# n(a, b, c) for odd q, where `sum` is one of the two functions above and stands for c. If `spin` is
# 1, the classes must be proper, and the pairs are weighted with their commutator in the spin group.
LANG.OrthogonalPairs := function(shape, a, b, sum, spin)
  local pairs, x, y, count;
  pairs := List([[a, b], [b, a], [a, a * b]],
                pair -> List(pair, class -> LANG.InvariantsOfOuterClass(shape, class)));
  SortBy(pairs, pair -> [pair[2].nonsquare, pair[2].dickson, -pair[2].spinor]);
  x := pairs[1][1];
  y := pairs[1][2];
  # The pairs of similitudes with these invariants and any spinor norm of x, divided by |O|
  count := spinor -> Sum(Tuples([0, 1], 4), e ->
    (-1)^(e{[1 .. 3]} * [x.dickson, y.dickson, spinor]) * shape.sign^e[4] * sum(shape, x.nonsquare,
      rec(dicksonX := e[1], dicksonY := e[2], spinorY := e[3], discriminant := e[4], spin := spin)))
    / 16;
  if IsEvenInt(shape.dimension) and shape.sign = -1 then
    return count(0) + count(1);
  elif a = () and b = () then
    return GcdInt(2, shape.dimension + 1) * (2 * count(0) - count(1));
  fi;
  return GcdInt(2, shape.dimension + 1) * count(y.spinor);
end;

# n(a, b, 1) for even q, from Wall's function for the unipotent classes of O. A unipotent class is
# centralised only by Omega if it comes from even parts in a linear group. The others cancel in the
# difference of the two types.
LANG.OrthogonalPairsForEvenQ := function(shape, a, b)
  local d, linear, difference, count, all, split;
  d := shape.dimension;
  linear := LANG.EulerSeries(d, 1, 4, 4);
  difference := shape.coefficient(
    linear - LANG.EulerSeries(d, 1, 2, 4) + LANG.GeneralEigenvalues(d, 4, 0), 4);
  count := unipotents -> (shape.coefficient(unipotents + LANG.GeneralEigenvalues(d, 2, 0), 2)
                          + shape.sign * difference) / 2;
  all := count(LANG.EulerSeries(d, 1, 2, 2) - LANG.EulerSeries(d, -1, 2, 2)
               - 2 * LANG.EulerSeries(d, -1, 2, 4));
  split := count(linear);
  if a = () and b = () then
    return (all + 3 * split) / 2;
  fi;
  return (all - split) / 2;
end;

# The type is 1 or -1 in even dimension, and 0 in odd dimension, where q must be odd.
LANG.OrthogonalShape := function(d, q, type)
  local sign;
  sign := type;
  if type = 0 then
    sign := 1;
  elif q mod 4 = 3 then
    sign := type * (-1)^(d / 2);
  fi;
  return rec(dimension := d, q := q, sign := sign,
             coefficient := LANG.CoefficientFunction(q, QuoInt(d, 2)));
end;

# The factor whose commutators are taken in the similitudes: any c but () stands for -1.
LANG.OrthogonalFactor := shape -> rec(degree := 4, kind := IdFunc, pairs := function(a, b, c)
  if IsEvenInt(shape.q) then
    return LANG.OrthogonalPairsForEvenQ(shape, a, b);
  elif c = () then
    return LANG.OrthogonalPairs(shape, a, b, LANG.SumOverCommuting, 0);
  fi;
  return LANG.OrthogonalPairs(shape, a, b, LANG.SumOverAnticommuting, 0);
end);

# The kernel of the spin group on the natural module, as a value of c.
LANG.SpinKernel := (1, 2)(3, 4);

# The factor of the proper classes, whose commutators are taken in the spin group.
#
# Two values of c lie above -1. A reflection exchanges them, so they have equal shares unless it
# also changes the group <a, b>. That happens only in plus type and even rank, if <a, b> has order 2
# and a nonsquare multiplier. The centre and the outer classes are then one four-group, and the
# c outside <a, b> has as many pairs as if a and b generated all of it.
#
# Proof. Weight the pairs with the spinor norm of the isometry y, and with -1 unless c = a. That
# sign is multiplicative too. The semisimple parts of the pairs that survive are sums of pairs in
# dimension 4, where D2 = A1 x A1 gives the weight. The product is the same as without the sign.
LANG.SpinFactor := function(shape)
  local pairs;
  pairs := LANG.OrthogonalFactor(shape).pairs;
  return rec(degree := 4, kind := IdFunc, pairs := function(a, b, c)
    local span, other;
    span := Difference([a, b], [()]);
    if IsEvenInt(shape.q) then
      return pairs(a, b, c);
    elif c in [(), LANG.SpinKernel] then
      return (pairs(a, b, ())
              + (-1)^(1^c - 1) * LANG.OrthogonalPairs(shape, a, b, LANG.SumOverCommuting, 1)) / 2;
    elif shape.dimension mod 4 = 2 or Length(span) <> 1 or span = [LANG.SpinKernel] then
      return pairs(a, b, c) / 2;
    fi;
    other := pairs(span[1], LANG.SpinKernel, c) / 2;
    if c in span then
      return pairs(a, b, c) - other;
    fi;
    return other;
  end);
end;
