# SPDX-License-Identifier: GPL-2.0-or-later
# The Weyl groups of types A to D as groups of signed permutations of the vectors e_i. A cycle type
# is a pair of partitions: the lengths of the positive cycles, and those of the negative ones.

LANG.IsClassicalLetter := letter -> letter in ["A", "B", "C", "D"];

# Whether the elements of this cycle type form two classes.
LANG.IsSplitCycleType := {letter, type} -> letter = "D" and IsEmpty(type[2])
                                           and ForAll(type[1], IsEvenInt);

LANG.ClassicalCentraliserOrder := function(letter, type)
  local order;
  order := Product(type, partition -> Product(Collected(partition),
                                              part -> part[1] ^ part[2] * Factorial(part[2])));
  if letter <> "A" then
    order := order * 2 ^ Sum(type, Length);
  fi;
  if letter = "D" and not LANG.IsSplitCycleType(letter, type) then
    order := order / 2;
  fi;
  return order;
end;

# The cycle type of a word in the simple reflections.
LANG.SignedCycleType := function(letter, rank, word)
  local images, i, type, cycle;
  images := [1 .. rank];
  if letter = "A" then
    images := [1 .. rank + 1];
  fi;
  for i in word do
    if i < Length(images) then
      images{[i, i + 1]} := images{[i + 1, i]};
    elif letter = "D" then
      images{[i - 1, i]} := -images{[i, i - 1]};
    else
      images[i] := -images[i];
    fi;
  od;
  type := [[], []];
  for cycle in Cycles(PermList(List(images, AbsInt)), [1 .. Length(images)]) do
    Add(type[1 + Number(images{cycle}, IsNegInt) mod 2], Length(cycle));
  od;
  return type;
end;

# A word for a signed permutation of the given cycle type, whose cycles run through the e_i in
# order. values[i] is the height of e_i, which decides the signs of the simple roots' images.
LANG.WordOfCycleType := function(R, letter, type, values, order)
  local images, last, sign, length, cycle, rank, heights;
  images := [];
  last := 0;
  for sign in [1, -1] do
    for length in type[(3 - sign) / 2] do
      cycle := order{[last + 1 .. last + length]};
      images{cycle} := Concatenation(values{cycle{[2 .. length]}}, [sign * values[cycle[1]]]);
      last := last + length;
    od;
  od;
  rank := SemisimpleRank(R);
  heights := images{[1 .. last - 1]} - images{[2 .. last]};
  if letter = "B" then
    heights[rank] := images[rank];
  elif letter = "C" then
    heights[rank] := 2 * images[rank];
  elif letter = "D" then
    heights[rank] := images[rank - 1] + images[rank];
  fi;
  return LANG.WordOfHeights(R, heights);
end;

LANG.CycleTypes := function(letter, rank)
  if letter = "A" then
    return List(Partitions(rank + 1), partition -> [partition, []]);
  fi;
  return PartitionTuples(rank, 2);
end;

# Those with one cycle of any length and sign, and otherwise cycles of length 1. Of these, one may
# be negative in type B, and two in type D.
LANG.HookCycleTypes := function(letter, rank)
  local ones, most;
  ones := count -> ListWithIdenticalEntries(count, 1);
  if letter = "A" then
    return List([1 .. rank + 1], a -> [Concatenation([a], ones(rank + 1 - a)), []]);
  fi;
  most := rec(B := 1, C := 0, D := 2).(letter);
  return Union(ListX([1 .. rank], a -> [0 .. Minimum(most, rank - a)],
    {a, b} -> [[Concatenation([a], ones(rank - a - b)), ones(b)],
               [ones(rank - a - b), Concatenation([a], ones(b))]]));
end;

# A list of rec(word, size) for the classes of these cycle types, or if twisted for the F-classes of
# the usual symmetry.
# In type A that symmetry is -w0, so the F-classes are those of c * w0, for c in each class; the
# order 1, n, 2, n - 1, ... makes w0 one of the c. In type D it changes the sign of e_n, so they are
# those of c times that change, for c with an odd number of negative cycles; e_n has height 0.
LANG.ClassicalClasses := function(R, letter, twisted, types)
  local rank, values, order, classes, type, word, size;
  rank := SemisimpleRank(R);
  values := Reversed([1 .. rank]);
  order := [1 .. rank + 1];
  if letter = "A" then
    Add(values, 0);
    if twisted then
      values := -values;
      SortBy(order, i -> [Minimum(i, rank + 2 - i), i]);
    fi;
  elif letter = "D" then
    types := Filtered(types, type -> IsOddInt(Length(type[2])) = twisted);
    values := values - 1;
  fi;
  classes := [];
  for type in types do
    word := LANG.WordOfCycleType(R, letter, type, values, order);
    size := LANG.WeylGroupOrder(R) / LANG.ClassicalCentraliserOrder(letter, type);
    Add(classes, rec(word := word, size := size));
    if LANG.IsSplitCycleType(letter, type) then
      Add(classes, rec(word := OnTuples(word, (rank - 1, rank)), size := size));
    fi;
  od;
  return classes;
end;

# The number of classes; in type D, the leading term.
LANG.ClassicalClassCount := function(letter, rank)
  local pairs;
  if letter = "A" then
    return NrPartitions(rank + 1);
  fi;
  pairs := Sum([0 .. rank], k -> NrPartitions(k) * NrPartitions(rank - k));
  if letter = "D" then
    return QuoInt(pairs, 2);
  fi;
  return pairs;
end;

# An element commutes with no reflection when it has no positive 2-cycle, and
#   A:    at most one fixed point;
#   B, C: no 1-cycle;
#   D:    at most one 1-cycle of each sign.
# A k-cycle has weight x^k / k in type A, and x^k / 2k for each sign otherwise. So the proportion
# is the coefficient of x^n, for n the number of the e_i, in
#   A:    (1 + x) exp(-x - x^2/2) / (1 - x);
#   B, C: exp(-x - x^2/4) / (1 - x);
#   D:    (1 + x/2)^2 exp(-x - x^2/4) / (1 - x) + (1 - x^2/4) exp(-x^2/4),
# where the last term counts each element with the sign (-1)^(number of negative cycles).
LANG.ClassicalDerangementProportion := function(letter, rank)
  local series;
  # The coefficients up to x^n of polynomial * exp(a x + b x^2), from the differential equation.
  series := function(n, polynomial, a, b)
    local terms, k;
    terms := [1, a];
    for k in [2 .. n] do
      terms[k + 1] := (a * terms[k] + 2 * b * terms[k - 1]) / k;
    od;
    return (ProductCoeffs(polynomial, terms) + 0 * terms){[1 .. n + 1]};
  end;
  if letter = "A" then
    return Sum(series(rank + 1, [1, 1], -1, -1/2));
  elif letter = "D" then
    return Sum(series(rank, [1, 1, 1/4], -1, -1/4)) + Last(series(rank, [1, 0, -1/4], 0, -1/4));
  fi;
  return Sum(series(rank, [1], -1, -1/4));
end;
