# SPDX-License-Identifier: GPL-2.0-or-later
# Uniformly random elements: a Bruhat cell in proportion to its size, and an element of it.

# The longest element for a set of nodes, as a word. It takes a weight that is 1 on them to -1.
LANG.LongestWord := function(R, nodes)
  return nodes{LANG.WordOfHeights(LANG.SimplyConnectedDatum(CartanMatrix(R){nodes}{nodes}),
                                  0 * nodes - 1)};
end;

# The least representatives of the cosets of the subgroup that the generators but the last generate,
# by increasing length in the generators. They move a weight that only that subgroup fixes.
LANG.CosetRepresentatives := function(R, generators)
  local weight, found, seen, coset, generator, i;
  weight := ListWithIdenticalEntries(SemisimpleRank(R), 0);
  weight{Last(generators).nodes} := 0 * Last(generators).nodes + 1;
  found := [rec(weight := weight, letters := [], length := 0)];
  seen := [];
  for coset in found do
    for generator in Filtered(generators, generator -> coset.weight[generator.nodes[1]] > 0) do
      weight := coset.weight;
      for i in generator.word do
        weight := weight - weight[i] * CartanMatrix(R)[i];
      od;
      if not weight in seen then
        AddSet(seen, weight);
        Add(found, rec(weight := weight, letters := Concatenation(coset.letters, [generator.place]),
                       length := coset.length + Length(generator.word)));
      fi;
    od;
    Unbind(coset.weight);
  od;
  return found;
end;

# The fixed points of F in the Weyl group of H form a Coxeter group, with a generator for each orbit
# on the nodes. Each element is one product of a representative from each list of cosets, in order.
InstallMethod(LANG_CosetChain, "for a group in the Steinberg presentation", [LANG_IsSteinbergGroup],
              function(H)
  local R, orbits, generators;
  R := LANG.DatumOf(H);
  orbits := Reversed(DuplicateFreeList(List(
    Filtered(Reversed(LANG.NodeChain(R)), i -> i in LANG_Shape(H).nodes),
    i -> Set(Cycle(LANG_Symmetry(H), i)))));
  generators := List([1 .. Length(orbits)], place -> rec(
    place := place, nodes := orbits[place], word := LANG.LongestWord(R, orbits[place])));
  return rec(generators := generators, cosets := List(
    [1 .. Length(orbits)], count -> LANG.CosetRepresentatives(R, generators{[1 .. count]})));
end);

# A word in the generators of the chain, in proportion to cellSize of its length.
LANG.RandomCell := function(rs, chain, cellSize)
  return Concatenation(List(chain.cosets, function(cosets)
    local sizes, rest, i;
    sizes := List(cosets, coset -> cellSize(coset.length));
    rest := Random(rs, 1, Sum(sizes));
    for i in [1 .. Length(cosets)] do
      rest := rest - sizes[i];
      if rest <= 0 then
        return cosets[i].letters;
      fi;
    od;
  end));
end;

LANG.RandomElement := function(rs, H, K)
  local G, chain, roots, factors;
  G := LANG_ParentGroup(H);
  chain := LANG_CosetChain(LANG_SplitGroup(H));
  roots := list -> rec(roots := list, coefficients := LANG.Random(rs, K, 1, Length(list)));
  factors := [roots(LANG.PositiveRootsOf(H)),
              rec(word := List(LANG.RandomCell(rs, chain, length -> Size(K) ^ length),
                               letter -> chain.generators[letter].nodes[1])),
              roots(LANG.LeviRoots(H))];
  if LANG_Shape(H).hasTorus then
    Add(factors, rec(torus := LANG.RandomUnits(rs, K, ReductiveRank(LANG_RootDatum(G)))), 2);
  fi;
  return LANG.ElementOfFactors(G, K, factors);
end;
