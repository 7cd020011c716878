# SPDX-License-Identifier: GPL-2.0-or-later
# Norms and traces for a Frobenius map F, by doubling. power(x, j) is the image of x under F^j.

# c^(F^(r-1)) * ... * c^F * c, for the given associative product.
LANG.NormWithProduct := function(c, r, power, product)
  local half;
  if r = 1 then
    return c;
  elif IsOddInt(r) then
    return product(power(LANG.NormWithProduct(c, r - 1, power, product), 1), c);
  fi;
  half := LANG.NormWithProduct(c, r / 2, power, product);
  return product(power(half, r / 2), half);
end;

LANG.TwistedNorm := {c, r, power} -> LANG.NormWithProduct(c, r, power, \*);

# The function `power` for the Frobenius map of k, on packed matrices.
LANG.FrobeniusPowers := k -> ({A, j} -> LANG.Frobenius(A, j * LANG.Degree(k)));

LANG.RelativeDegree := {K, k} -> LANG.Degree(K) / LANG.Degree(k);

LANG.Norm := {y, k} -> LANG.Project(
  LANG.TwistedNorm(y, LANG.RelativeDegree(LANG_Field(y), k), LANG.FrobeniusPowers(k)), k);

# The sum of the first r images of the rows V under the map v -> t * v^F * c. The scalar t lies in
# the field of V, and c perhaps in a subfield.
LANG.TwistedTrace := function(V, t, c, r, k)
  local power, total, count, scalar, matrix, apply, bits, i;
  power := LANG.FrobeniusPowers(k);
  apply := function(W, j, scalar, matrix)
    W := power(W, j) * matrix;
    if IsOne(scalar) then
      return W;
    fi;
    return LANG_Scale(W, scalar);
  end;
  # The map to the power count is v -> scalar * v^(F^count) * matrix.
  total := V;
  count := 1;
  scalar := t;
  matrix := c;
  bits := CoefficientsQadic(r, 2);
  for i in [Length(bits) - 1, Length(bits) - 2 .. 1] do
    total := total + apply(total, count, scalar, matrix);
    if i > 1 then
      scalar := power(scalar, count) * scalar;
      matrix := power(matrix, count) * matrix;
    fi;
    count := 2 * count;
    if bits[i] = 1 then
      total := V + apply(total, 1, t, c);
      scalar := power(scalar, 1) * t;
      matrix := power(matrix, 1) * c;
      count := count + 1;
    fi;
  od;
  return total;
end;

# rec(trace, weighted): the sums over i < n of theta^(F^i), and of theta^(F^i) * (t + t^F + ... +
# t^(F^(i-1))), where n is the degree over k. They are entries of the norm of the unitriangular
# matrix [[1, theta, 0], [0, 1, t], [0, 0, 1]], which is kept as the row [theta, t, 0].
LANG.WeightedTraces := function(theta, t, k)
  local m, weight, terms, row;
  m := NrCols(t);
  weight := row -> LANG.Entry(row, 1, 1);
  terms := row ->
    LANG.Columns(row, Concatenation(ListWithIdenticalEntries(m + 1, 0), [2 .. m + 1]));
  row := LANG.NormWithProduct(LANG.Augment([theta, t, ZeroOp(t)]),
    LANG.RelativeDegree(LANG_Field(t), k), LANG.FrobeniusPowers(k),
    {later, earlier} -> later + earlier + LANG_Scale(terms(earlier), weight(later)));
  return rec(trace := weight(row), weighted := LANG.Columns(row, [m + 2 .. 2 * m + 1]));
end;

LANG.ElementOfUnitTrace := function(K, k, source)
  return LANG.Search("an element of nonzero trace", LANG.TriesFor(1/2), function()
    local theta, trace;
    theta := LANG.Random(source, K, 1, 1);
    trace := LANG.WeightedTraces(theta, LANG_Zero(K, 1, 0), k).trace;
    if IsZero(trace) then
      return fail;
    fi;
    return theta / trace;
  end);
end;

# Hilbert's Theorem 90, in its additive form. If the row t has trace 0 and the scalar theta has
# trace 1, then x = sum of theta^(F^i) * (t + ... + t^(F^(i-1))) satisfies x^F + t = x.
LANG.AdditiveSolution := {t, theta, k} -> LANG.WeightedTraces(theta, t, k).weighted;

# A function that gives rec(element, norm) for a random element of K and its norm to k. In a large
# field it keeps to a small subfield if it can: primes of the relative degree that do not divide
# |k| - 1 only permute the norms.
LANG.NormSampler := function(K, k, source)
  local n, rest, sample;
  n := LANG.RelativeDegree(K, k);
  rest := LANG.CoprimePart(n, Size(k) - 1);
  if LANG.IsLarge(K) and LANG.Degree(K) > LANG.LargestListedSubfield
     and LANG.Degree(K) / rest <= LANG.LargestListedSubfield then
    sample := LANG.SubfieldSampler(K, LANG.Degree(K) / rest, source);
  else
    sample := {} -> LANG.Random(source, K, 1, 1);
    rest := 1;
  fi;
  return function()
    local y, norm;
    y := sample();
    norm := LANG.Project(LANG.TwistedNorm(y, n / rest, LANG.FrobeniusPowers(k)), k);
    return rec(element := y, norm := LANG_EntrywisePower(norm, rest));
  end;
end;

# An element of K whose norm is the nonzero scalar z of a subfield k. Scalars of k have as norms the
# g-th powers, for g = gcd([K : k], |k| - 1). A power of one more element covers the other classes.
LANG.NormPreimage := function(z, K, source)
  local k, n, g, index, class, sample, found, power, value, root;
  k := LANG_Field(z);
  n := LANG.RelativeDegree(K, k);
  g := GcdInt(n, Size(k) - 1);
  index := (Size(k) - 1) / g;
  if IsOne(z) or n = 1 then
    return LANG.Embed(z, K);
  fi;
  class := LANG_EntrywisePower(z, index);
  sample := LANG.NormSampler(K, k, source);
  found := LANG.Search("an element of given norm", LANG.TriesFor(1/20), function()
    local y, classes;
    y := sample();
    if IsZero(y.norm) then
      return fail;
    fi;
    classes := LANG_Powers(LANG_EntrywisePower(y.norm, index), g);
    power := First([0 .. g - 1], i -> LANG.Entry(classes, i + 1, 1) = class);
    if power = fail then
      return fail;
    fi;
    return rec(element := LANG_EntrywisePower(y.element, power),
               norm := LANG_EntrywisePower(y.norm, power));
  end);
  # n / g is invertible modulo the order of a g-th power, so one g-th root gives an n-th root.
  value := LANG_EntrywisePower(z / found.norm, Gcdex(n / g, index).coeff1);
  root := LANG.PolynomialRoots(LANG.Augment([-value, LANG_Zero(k, 1, g - 1), OneOp(z)]))[1];
  return root * found.element;
end;
