# SPDX-License-Identifier: GPL-2.0-or-later
# The Weyl module of a highest weight over the integers: the lattice that the divided powers of the
# f_i generate from a highest weight vector. Weights are given by their pairings with the coroots.

LANG.WeylDimension := function(R, weight)
  local dimension, coroot;
  dimension := 1;
  for coroot in LANG_CorootCoefficients(R){[1 .. LANG_NrPositiveRoots(R)]} do
    dimension := dimension * (1 + coroot * weight / Sum(coroot));
  od;
  return dimension;
end;

# A vector below the highest weight is known by its images under the e_j. This gives those of the
# f_i^(k) b, for b in the basis of source, by
#   e_j f_i^(k) = f_i^(k) e_j + [j = i] f_i^(k-1) (h_i-k+1).
LANG.RaisedImages := function(space, source, i, k)
  local rows, j, above, block;
  rows := List([1 .. source.dimension], b -> []);
  for j in space.nodes do
    above := space.above[j];
    if IsBound(source.above[j]) then
      block := source.raising[j] * above.lowering[i][k];
    else
      block := NullMat(source.dimension, above.dimension);
    fi;
    if j = i and k = 1 then
      block := block + source.weight[i] * IdentityMat(source.dimension);
    elif j = i then
      block := block + (source.weight[i] - k + 1) * above.lowering[i][k - 1];
    fi;
    Perform([1 .. source.dimension], function(b) Append(rows[b], block[b]); end);
  od;
  return rows;
end;

# Gives a weight space its basis, once the higher ones have theirs. raising[j] is the matrix of e_j
# on it, and lowering[i][k] that of f_i^(k) into it.
LANG.FillWeightSpace := function(space)
  local i, source, basis, pivots, inverse, start, j;
  for i in space.nodes do
    space.lowering[i] := [];
    source := space;
    while IsBound(source.above[i]) do
      source := source.above[i];
      Add(space.lowering[i], LANG.RaisedImages(space, source, i, Length(space.lowering[i]) + 1));
    od;
  od;
  basis := Filtered(HermiteNormalFormIntegerMat(
    Set(Concatenation(Concatenation(space.lowering{space.nodes})))), row -> not IsZero(row));
  space.dimension := Length(basis);
  pivots := List(basis, PositionNonZero);
  inverse := Inverse(basis{[1 .. Length(basis)]}{pivots});
  start := 0;
  for j in space.nodes do
    space.lowering[j] := List(space.lowering[j], rows -> List(rows, row -> row{pivots} * inverse));
    space.raising[j] := basis{[1 .. Length(basis)]}{start + [1 .. space.above[j].dimension]};
    start := start + space.above[j].dimension;
  od;
end;

LANG.NewWeightSpace := weight -> rec(weight := weight, dimension := 1, nodes := [], above := [],
                                     raising := [], lowering := []);

# The weight spaces by depth. above[j] is the space whose weight is higher by the simple root j, for
# j in nodes. A string with s weights above mu goes on below it if <mu, coroot> + s is positive.
LANG.WeightSpaces := function(R, weight)
  local spaces, layer, weights, next, space, i, lower, place;
  layer := [LANG.NewWeightSpace(weight)];
  spaces := [];
  while not IsEmpty(layer) do
    Append(spaces, layer);
    weights := [];
    next := [];
    for space in layer do
      for i in [1 .. Length(weight)] do
        if space.weight[i] > 0
           or (i in space.nodes and space.weight[i] + Length(space.lowering[i]) > 0) then
          lower := space.weight - CartanMatrix(R)[i];
          place := PositionSorted(weights, lower);
          if place > Length(weights) or weights[place] <> lower then
            Add(weights, lower, place);
            Add(next, LANG.NewWeightSpace(lower), place);
          fi;
          next[place].above[i] := space;
          AddSet(next[place].nodes, i);
        fi;
      od;
    od;
    Perform(next, LANG.FillWeightSpace);
    layer := next;
  od;
  return spaces;
end;

LANG.AppendBlock := function(sparse, block, rowOffset, columnOffset)
  local b, columns;
  for b in [1 .. Length(block)] do
    columns := PositionsProperty(block[b], entry -> entry <> 0);
    Append(sparse[1], 0 * columns + rowOffset + b);
    Append(sparse[2], columns + columnOffset);
    Append(sparse[3], block[b]{columns});
  od;
end;

# The weights of the basis and the matrices of all root vectors. Row matrices reverse products, so
# those of the e_i and f_i satisfy the relations of -e_i and -f_i, which are the same.
LANG.WeylModuleMatrices := function(R, weight)
  local N, l, weights, vectors, space, i, sums, c, pair, constant;
  N := LANG_NrPositiveRoots(R);
  l := SemisimpleRank(R);
  weights := [];
  vectors := List([1 .. 2 * N], a -> [[], [], []]);
  for space in LANG.WeightSpaces(R, weight) do
    space.offset := Length(weights);
    Append(weights, ListWithIdenticalEntries(space.dimension, space.weight));
    for i in space.nodes do
      LANG.AppendBlock(vectors[i], space.raising[i], space.offset, space.above[i].offset);
      LANG.AppendBlock(vectors[N + i], space.lowering[i][1], space.above[i].offset, space.offset);
    od;
  od;
  vectors := List(vectors, sparse -> CallFuncList(LANG.SortedSparse, sparse));
  sums := ListWithIdenticalEntries(Length(weights), 0);
  for c in [l + 1 .. N] do
    pair := LANG_ExtraspecialPairs(R)[c];
    constant := LANG.StructureConstant(R, pair[1], pair[2]);
    vectors[c] := LANG.SparseCommutator(vectors[pair[1]], vectors[pair[2]], constant, sums);
    vectors[N + c] := LANG.SparseCommutator(vectors[N + pair[1]], vectors[N + pair[2]], -constant,
                                            sums);
  od;
  return rec(weights := weights, rootVectors := vectors);
end;
