# SPDX-License-Identifier: GPL-2.0-or-later
# The simple module of a restricted highest weight, weight space by weight space over GF(p).
#
# The divided powers f_i^(k) generate the module from its highest weight vector. As it is simple, no
# lower vector is killed by all the e_j^(m), and those with m a power of p generate the others. So a
# weight space is the span of the f_i^(k) v for higher v, each known by its images under these
# e_j^(m). The images come from higher spaces: e_j and f_i commute for j <> i, and
#   e^(m) f^(k) v = sum over t of Binomial(n + m - k, t) f^(k-t) e^(m-t) v      if h v = n v.
# The Weyl module is never built, so only the dimension of the simple module counts.

# above[i][k] is the space whose weight is higher by k times the simple root i, where that is not
# zero; these lists may have holes. raising[i][k] is the packed matrix of e_i^(k) into that space,
# and lowering[i][k] that of f_i^(k) out of it. nodes has the i for which these three are bound.
LANG.LinkWeightSpaces := function(space, i, k, higher)
  if not i in space.nodes then
    AddSet(space.nodes, i);
    space.above[i] := [];
    space.raising[i] := [];
    space.lowering[i] := [];
  fi;
  space.above[i][k] := higher;
end;

LANG.HasSpaceAbove := {space, i, k} -> IsBound(space.above[i]) and IsBound(space.above[i][k]);

# The matrix of f_i^(k) e_j^(m) from source to target, for k, m >= 0 not both zero.
LANG.RaiseThenLower := function(source, j, m, target, i, k, field)
  if m = 0 then
    return target.lowering[i][k];
  elif k = 0 then
    return source.raising[j][m];
  elif LANG.HasSpaceAbove(source, j, m) then
    return source.raising[j][m] * target.lowering[i][k];
  fi;
  return LANG_Zero(field, source.dimension, target.dimension);
end;

# The matrix of e_j^(m) f_i^(k), which passes through space.
LANG.LowerThenRaise := function(space, i, k, j, m, field)
  local source, target, block, t, binomial;
  source := space.above[i][k];
  target := space.above[j][m];
  block := LANG.RaiseThenLower(source, j, m, target, i, k, field);
  if i = j then
    binomial := 1;
    for t in [1 .. Minimum(k, m)] do
      binomial := binomial * (source.weight[i] + m - k - t + 1) / t;
      if t = k and t = m then
        block := block + binomial * OneOp(block);
      elif binomial mod Characteristic(field) <> 0 then
        block := block + binomial * LANG.RaiseThenLower(source, j, m - t, target, i, k - t, field);
      fi;
    od;
  fi;
  return block;
end;

# The other e_j^(m), from e^(m-q) e^(q) = Binomial(m, q) e^(m). For the largest power q of p that
# divides m, the factor is m / q modulo p.
LANG.CompleteRaising := function(space, j, field)
  local p, m, q;
  p := Characteristic(field);
  for m in Difference(PositionsBound(space.above[j]), PositionsBound(space.raising[j])) do
    q := p ^ PValuation(m, p);
    if IsBound(space.above[j][q]) then
      space.raising[j][m] := (q / m mod p) * space.raising[j][q]
                             * space.above[j][q].raising[j][m - q];
    else
      space.raising[j][m] := LANG_Zero(field, space.dimension, space.above[j][m].dimension);
    fi;
  od;
end;

# Gives a weight space its basis, which may be empty, once the higher ones have theirs.
LANG.FillSimpleWeightSpace := function(space, field)
  local p, links, tests, images, span, start, link, width, j;
  p := Characteristic(field);
  links := ListX(space.nodes, i -> PositionsBound(space.above[i]),
                 {i, k} -> rec(node := i, power := k));
  tests := Filtered(links, link -> link.power = p ^ LogInt(link.power, p));
  if IsEmpty(tests) then
    space.dimension := 0;
    return;
  fi;
  images := List(links, link -> LANG.Augment(List(tests,
    test -> LANG.LowerThenRaise(space, link.node, link.power, test.node, test.power, field))));
  span := LANG_Echelon(LANG_Stack(images));
  space.dimension := Length(span.pivots);
  for j in [1 .. Length(links)] do
    space.lowering[links[j].node][links[j].power] := LANG.Columns(images[j], span.pivots);
  od;
  start := 0;
  for link in tests do
    width := space.above[link.node][link.power].dimension;
    space.raising[link.node][link.power] := LANG.Columns(span.basis, start + [1 .. width]);
    start := start + width;
  od;
  for j in space.nodes do
    LANG.CompleteRaising(space, j, field);
  od;
end;

# Links a space to the rest of each string through it, making the spaces that are new. layers[d] has
# the weights and the spaces of depth d. A string with s steps above mu has mu[i] + s below it.
LANG.LinkSpacesBelow := function(R, space, depth, layers)
  local i, steps, k, layer, lower, place;
  for i in [1 .. Length(space.weight)] do
    steps := space.weight[i];
    if i in space.nodes then
      steps := steps + Length(space.above[i]);
    fi;
    for k in [1 .. steps] do
      if not IsBound(layers[depth + k]) then
        layers[depth + k] := rec(weights := [], spaces := []);
      fi;
      layer := layers[depth + k];
      lower := space.weight - k * CartanMatrix(R)[i];
      place := PositionSorted(layer.weights, lower);
      if place > Length(layer.weights) or layer.weights[place] <> lower then
        Add(layer.weights, lower, place);
        Add(layer.spaces, LANG.NewWeightSpace(lower), place);
      fi;
      LANG.LinkWeightSpaces(layer.spaces[place], i, k, space);
    od;
  od;
end;

# The number of conjugates of a dominant weight. The order of a Weyl group is the product of
# 1 + 1 / height over its positive roots.
LANG.WeightOrbitSize := function(R, weight)
  local moved;
  moved := Filtered([1 .. LANG_NrPositiveRoots(R)],
                    a -> LANG_CorootCoefficients(R)[a] * weight <> 0);
  return Product(LANG_Heights(R){moved}, height -> 1 + 1 / height);
end;

# The nonzero weight spaces by depth. check is called with lower bounds for the dimension, which run
# ahead of the work: a dominant weight comes before its conjugates. If it says false, the result is
# fail.
LANG.SimpleWeightSpaces := function(R, p, weight, check)
  local field, layers, spaces, bound, depth, space;
  field := LANG.ConwayField(p, 1);
  layers := [rec(weights := [weight], spaces := [LANG.NewWeightSpace(weight)])];
  spaces := [];
  bound := 0;
  depth := 0;
  while depth < Length(layers) do
    depth := depth + 1;
    for space in layers[depth].spaces do
      if depth > 1 then
        LANG.FillSimpleWeightSpace(space, field);
      fi;
      if space.dimension > 0 then
        if not ForAny(space.weight, IsNegInt) then
          bound := bound + space.dimension * LANG.WeightOrbitSize(R, space.weight);
          if not check(bound) then
            return fail;
          fi;
        fi;
        Add(spaces, space);
        LANG.LinkSpacesBelow(R, space, depth, layers);
      fi;
    od;
  od;
  return spaces;
end;

# The weights of the basis and all root elements, as LANG.ModularAction takes them. The signs are
# those of LANG.WeylModuleMatrices.
LANG.MatricesOfWeightSpaces := function(R, p, spaces)
  local N, weights, elements, space, i, k, higher, matrices;
  N := LANG_NrPositiveRoots(R);
  weights := [];
  elements := List([1 .. 2 * N], a -> [[], [], []]);
  for space in spaces do
    space.offset := Length(weights);
    Append(weights, ListWithIdenticalEntries(space.dimension, space.weight));
    for i in space.nodes do
      for k in PositionsBound(space.above[i]) do
        higher := space.above[i][k].offset;
        LANG.AppendBlock(elements[i], LANG_Integers(space.raising[i][k]), space.offset, higher);
        LANG.AppendBlock(elements[N + i], LANG_Integers(space.lowering[i][k]), higher,
                         space.offset);
      od;
    od;
  od;
  matrices := rec(weights := weights, rootElements := List(
    elements, sparse -> LANG.SparseResidues(CallFuncList(LANG.SortedSparse, sparse), p)));
  LANG.CompleteRootElements(R, matrices, p);
  return matrices;
end;
