# SPDX-License-Identifier: GPL-2.0-or-later
# The generating functions that count classes of the classical groups.
#
# Each is a product of factors (1 - c u^m)^e with c = 1 or -1, times Q(u^step), where Q(t) is the
# product of all 1 / (1 - q t^i). The first part f does not depend on the size of q. It is held as a
# *series*: the coefficients of u, u^2, ..., u^d in u f' / f. So the sum of two series stands for
# the product of their functions.

# The series of the product of the 1 / (1 - c u^m), for m = first, first + step, and so on.
LANG.EulerSeries := function(d, c, first, step)
  local series, m, j;
  series := ListWithIdenticalEntries(d, 0);
  m := first;
  while m <= d do
    for j in [1 .. QuoInt(d, m)] do
      series[m * j] := series[m * j] + m * c^j;
    od;
    m := m + step;
  od;
  return series;
end;

# The series of f(sign * u^power).
LANG.SubstitutedSeries := function(series, sign, power)
  local result, j;
  result := 0 * series;
  for j in [1 .. QuoInt(Length(series), power)] do
    result[power * j] := power * sign^j * series[j];
  od;
  return result;
end;

# The coefficients of Q up to t^n. The partitions with a Durfee square of side k contribute
# q^k t^(k^2) over the product of the (1 - t^i)(1 - q t^i) for i up to k.
LANG.WeightedPartitions := function(q, n)
  local term, sum, k, c, j;
  term := LANG.Positions([1], n + 1);
  sum := ShallowCopy(term);
  for k in [1 .. RootInt(n)] do
    term := q * term{[1 .. n + 1 - k^2]};
    for c in [1, q] do
      for j in [k + 1 .. Length(term)] do
        term[j] := term[j] + c * term[j - k];
      od;
    od;
    sum{[k^2 + 1 .. n + 1]} := sum{[k^2 + 1 .. n + 1]} + term;
  od;
  return sum;
end;

# A function that takes a series of some length d and a step, and returns the coefficient of u^d in
# f(u) Q(u^step). The quotient of d by the step must be at most n.
LANG.CoefficientFunction := function(q, n)
  local partitions, known;
  partitions := LANG.WeightedPartitions(q, n);
  known := DictionaryBySort(true);
  return {series, step} -> LANG.Remembered(known, [step, series], function()
    local d, f, k;
    d := Length(series);
    f := [1];
    for k in [1 .. d] do
      f[k + 1] := series{[k, k - 1 .. 1]} * f / k;
    od;
    return Sum([0 .. QuoInt(d, step)], j -> partitions[j + 1] * f[d + 1 - step * j]);
  end);
end;
