# SPDX-License-Identifier: GPL-2.0-or-later
# The sum of counting.gi over a, b in A and c in K, one factor at a time.
#
# Fix the first entries of an element of a subgroup of a direct product. Its possible continuations
# are a coset of the subgroup that is trivial in those entries. This coset is the *state*, and
# beginnings with equal states are added up, as in the trellis of a code. A direct product has one
# state, and a product with one common centre or one common determinant has few. The general sum
# includes the weight enumerators of all binary codes, so there has to be a limit.

# The group that tuples of permutations generate, where entry i acts on the points blocks[i].
LANG.GroupOnBlocks := {tuples, blocks} -> Group(Set(tuples, tuple -> PermList(
  Concatenation(ListN(tuple, blocks, {g, block} -> block{ListPerm(g, Length(block))})))), ());

# The group, and the subgroups that fix the first blocks pointwise.
LANG.StabilisersOfBlocks := function(group, blocks)
  local chain, block;
  chain := [group];
  for block in blocks do
    Add(chain, Stabilizer(Last(chain), block, OnTuples));
  od;
  return chain;
end;

# The blocks, with those of each direct factor of the groups next to each other. The least element
# of a coset in the chain of stabilisers moves only the blocks of one direct factor.
LANG.BlocksByDirectFactors := function(groups, blocks)
  local ties, group, chain, i, g;
  ties := List([1 .. Length(blocks)], i -> [i]);
  for group in groups do
    chain := LANG.StabilisersOfBlocks(group, blocks);
    for i in [1 .. Length(blocks)] do
      for g in Filtered(GeneratorsOfGroup(chain[i]), g -> OnTuples(blocks[i], g) <> blocks[i]) do
        g := CanonicalRightCosetElement(chain[i + 1], g);
        Add(ties, PositionsProperty(blocks, block -> OnTuples(block, g) <> block));
      od;
    od;
  od;
  return blocks{Concatenation(List(
    Orbits(Group(List(ties, CycleFromList)), [1 .. Length(blocks)]), Set))};
end;

LANG.CheckTiesOfFactors := function(count, limit)
  if count > LANG.Limit(limit) then
    LANG.Error("NrConjugacyClasses", "the centres and determinants of the simple factors are tied ",
               "in at least ", LANG.RoughNumber(count), " ways, ", LANG.PastLimit(limit));
  fi;
end;

# For each block, rec(states, labels, edges): the number of states after it, and its edges
# [from, to, label]. A label collects the kinds of the entries that lead from one state to the
# other, and an edge has its position.
LANG.TrellisOfGroup := function(group, blocks, factors)
  local chain, states, later;
  chain := LANG.StabilisersOfBlocks(group, blocks);
  states := [()];
  later := Union(blocks);
  return List([1 .. Length(blocks)], function(i)
    local transversal, moves, labels, edges;
    transversal := AsList(RightTransversal(chain[i], chain[i + 1]));
    LANG.CheckTiesOfFactors(Length(states), "searchLimit");
    later := Difference(later, blocks[i]);
    moves := List(states, state -> List(transversal * state, g -> rec(
      state := CanonicalRightCosetElement(chain[i + 1], RestrictedPerm(g, later)),
      kind := factors[i].kind(Permutation(g, blocks[i])))));
    states := Set(Concatenation(moves), move -> move.state);
    edges := Concatenation(List([1 .. Length(moves)], from -> List(
      Set(moves[from], move -> move.state), state -> [from, PositionSorted(states, state),
      Collected(List(Filtered(moves[from], move -> move.state = state), move -> move.kind))])));
    labels := Set(edges, Last);
    return rec(states := Length(states), labels := labels,
               edges := List(edges, edge -> [edge[1], edge[2], PositionSorted(labels, edge[3])]));
  end);
end;

# The sums for the triples of states after a factor, from those before it.
LANG.SumsAfterFactor := function(sums, factor, outer, central)
  local known, weights, next, a, b, c;
  known := DictionaryBySort(true);
  weights := List(outer.labels, as -> List(outer.labels, bs -> List(central.labels, cs -> SumX(
    as, bs, cs, {a, b, c} -> a[2] * b[2] * c[2]
      * LANG.Remembered(known, [a[1], b[1], c[1]], {} -> factor.pairs(a[1], b[1], c[1]))))));
  next := List([1 .. outer.states], i -> NullMat(outer.states, central.states));
  for a in outer.edges do
    for b in outer.edges do
      for c in central.edges do
        next[a[2]][b[2]][c[2]] := next[a[2]][b[2]][c[2]]
                                  + sums[a[1]][b[1]][c[1]] * weights[a[3]][b[3]][c[3]];
      od;
    od;
  od;
  return next;
end;

# The number of classes of a group with that description.
LANG.CountByFactors := function(description)
  local blocks, factor, groups, ordered, factors, outer, central, sums, i, count;
  blocks := [];
  for factor in description.factors do
    Add(blocks, Sum(blocks, Length) + [1 .. factor.degree]);
  od;
  groups := List([description.outer, description.central],
                 tuples -> LANG.GroupOnBlocks(tuples, blocks));
  ordered := LANG.BlocksByDirectFactors(groups, blocks);
  factors := description.factors{List(ordered, block -> Position(blocks, block))};
  outer := LANG.TrellisOfGroup(groups[1], ordered, factors);
  central := LANG.TrellisOfGroup(groups[2], ordered, factors);
  if Length(factors) > 1 then
    LANG.CheckTiesOfFactors(
      Maximum(ListN(outer, central, {a, c} -> Length(a.edges)^2 * Length(c.edges))), "listLimit");
  fi;
  sums := [[[1]]];
  for i in [1 .. Length(factors)] do
    sums := LANG.SumsAfterFactor(sums, factors[i], outer[i], central[i]);
  od;
  count := sums[1][1][1] * description.index / Size(groups[1])^2;
  if not IsPosInt(count) then
    LANG.Error("NrConjugacyClasses", "the count failed its check; please report this group");
  fi;
  return count;
end;
