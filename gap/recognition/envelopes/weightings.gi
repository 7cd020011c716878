# SPDX-License-Identifier: GPL-2.0-or-later
# A module that is graded by a split torus S of the unknown algebraic group H.
#
# Order the weights of S. The flag that this gives is fixed by a parabolic subgroup of H, with the
# Levi subgroup C(S). Almost every h in H lies in the big cell, h = l * c * u, where c centralises S
# and the other two lie in opposite radicals. As matrices, these three are block lower
# unitriangular, block diagonal and block upper unitriangular, and such a factorisation is unique.
# So Gaussian elimination on a random element of H gives random elements of C(S) and of the radical.

# A weighting has these components:
#   basis     the rows of a basis of weight vectors, in the coordinates of the user
#   weights   the distinct weights as integer vectors, in decreasing lexicographic order
#   ranges    for each weight, the numbers of its rows
#   pool      elements of H on this basis; the first moves on with each random element
LANG.NewWeighting := {basis, weights, ranges, pool} ->
  rec(basis := basis, weights := weights, ranges := ranges, pool := pool);

# The weighting of the trivial torus. Its weight has one entry, as GAP does not compute with empty
# rows.
LANG.TrivialWeighting := pool ->
  LANG.NewWeighting(OneOp(pool[1]), [[0]], [[1 .. NrRows(pool[1])]], ShallowCopy(pool));

# The weighting whose weight spaces are sums of the given spaces, each of which has the given
# weight. The spaces are in the coordinates of the old weighting.
LANG.RegradedWeighting := function(weighting, spaces, weights)
  local distinct, change, inverse;
  distinct := Reversed(Set(weights));
  spaces := List(distinct, weight -> LANG_Stack(spaces{Positions(weights, weight)}));
  change := LANG_Stack(spaces);
  inverse := Inverse(change);
  return LANG.NewWeighting(change * weighting.basis, distinct, LANG.StackedRanges(spaces),
                       List(weighting.pool, h -> change * h * inverse));
end;

LANG.FieldOfWeighting := weighting -> LANG_Field(weighting.basis);

LANG.WeightingOver := {weighting, K} -> LANG.NewWeighting(
  LANG.Embed(weighting.basis, K), weighting.weights, weighting.ranges, List(weighting.pool, h ->
    LANG.Embed(h, K)));

# The dimension of S, modulo scalars.
LANG.RankOfWeighting := weighting ->
  RankMat(List(weighting.weights, weight -> weight - weighting.weights[1]));

# For each row, the number of its weight.
LANG.WeightsOfRows := weighting -> Concatenation(List([1 .. Length(weighting.ranges)],
  i -> ListWithIdenticalEntries(Length(weighting.ranges[i]), i)));

# The product c * u, for diagonal blocks of these sizes; fail outside the big cell.
LANG.UpperFactor := function(h, sizes)
  local half, first, last, inverse, right, top, bottom;
  if Length(sizes) = 1 then
    return h;
  fi;
  half := QuoInt(Length(sizes), 2);
  first := [1 .. Sum(sizes{[1 .. half]})];
  last := [Length(first) + 1 .. NrRows(h)];
  top := LANG_Submatrix(h, first, first);
  inverse := LANG_Inverse(top);
  if inverse = fail then
    return fail;
  fi;
  right := inverse * LANG_Submatrix(h, first, last);
  top := LANG.UpperFactor(top, sizes{[1 .. half]});
  bottom := LANG.UpperFactor(LANG_Submatrix(h, last, last) - LANG_Submatrix(h, last, first) * right,
                             sizes{[half + 1 .. Length(sizes)]});
  if top = fail or bottom = fail then
    return fail;
  fi;
  return LANG_Stack([LANG.Augment([top, top * right]),
                     LANG.Columns(bottom, Concatenation(0 * first, last - Length(first)))]);
end;

# Each random element takes this many steps, each by an element of the pool and one of S.
LANG.StepsOfWeighting := 2;

# A random element c * u of the parabolic subgroup, or fail. The elements of S bring in the points
# of H over the whole field of the weighting.
LANG.RandomInParabolic := function(weighting, source)
  local pool, step, torus;
  pool := weighting.pool;
  for step in [1 .. LANG.StepsOfWeighting] do
    torus := LANG_CharacterValues(weighting.weights, LANG.RandomUnits(
      source, LANG.FieldOfWeighting(weighting), Length(weighting.weights[1])));
    pool[1] := pool[Random(source, 2, Length(pool))] * LANG.ScaleRows(
      pool[1], TransposedMat(LANG.Columns(torus, LANG.WeightsOfRows(weighting))));
  od;
  return LANG.UpperFactor(pool[1], List(weighting.ranges, Length));
end;

# The blocks of c, one for each weight.
LANG.LeviBlocks := {weighting, upper} ->
  List(weighting.ranges, range -> LANG_Submatrix(upper, range, range));
