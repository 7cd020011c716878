# SPDX-License-Identifier: GPL-2.0-or-later
# The roots of a Cartan matrix: their order, coordinates and sums.

# The key of a vector on the simple roots is an integer that depends linearly on it, and increases
# with the order of the positive roots. It tells a root from any vector with entries of size below
# 58, for the coefficients of a root have size at most 6.
LANG.SimpleRootKeys := rank -> List([1 .. rank], i -> 64 ^ rank - 64 ^ (rank - i));

LANG.SimpleRootNorms := function(R)
  local norms, component, lengths, rank;
  norms := [];
  for component in LANG_Components(R) do
    rank := component.rank;
    lengths := ListWithIdenticalEntries(rank, 1);
    if component.letter = "B" then
      lengths{[1 .. rank - 1]} := 2 * lengths{[1 .. rank - 1]};
    elif component.letter = "C" then
      lengths[rank] := 2;
    elif component.letter = "F" then
      lengths := [2, 2, 1, 1];
    elif component.letter = "G" then
      lengths := [1, 3];
    fi;
    norms{component.nodes} := lengths;
  od;
  return norms;
end;

# A record for each positive root, in order. One that is not simple is the image of the lower root
# numbered parent under the simple reflection numbered node.
LANG.InstallForCartanMatrix(LANG_PositiveSystem, function(R)
  local C, nodes, units, keys, norms, waiting, roots, height, root, i, step;
  C := CartanMatrix(R);
  nodes := [1 .. Length(C)];
  units := IdentityMat(Length(C));
  keys := LANG.SimpleRootKeys(Length(C));
  norms := LANG.SimpleRootNorms(R);
  # waiting[h] holds the roots of height h found so far, with repeats.
  waiting := List([1 .. Maximum(2 * Length(C), 30)], height -> []);
  waiting[1] := List(nodes, i -> rec(key := keys[i], coefficients := units[i], coroot := units[i],
                                     weight := C[i], norm := norms[i]));
  roots := [];
  for height in [1 .. Length(waiting)] do
    StableSortBy(waiting[height], root -> root.key);
    for root in waiting[height] do
      if IsEmpty(roots) or Last(roots).key <> root.key then
        Add(roots, root);
        for i in nodes do
          if root.weight[i] < 0 then
            step := -root.weight[i];
            Add(waiting[height + step], rec(
              key := root.key + step * keys[i], parent := Length(roots), node := i,
              coefficients := root.coefficients + step * units[i], norm := root.norm,
              coroot := root.coroot + step * norms[i] / root.norm * units[i],
              weight := root.weight + step * C[i]));
          fi;
        od;
      fi;
    od;
  od;
  return MakeImmutable(roots);
end);

LANG.InstallForCartanMatrix(LANG_NrPositiveRoots, R -> Length(LANG_PositiveSystem(R)));

# Installs the list of value(root) over all roots, where negation multiplies the value by sign.
LANG.InstallRootList := function(attribute, value, sign)
  LANG.InstallForCartanMatrix(attribute, function(R)
    local positive;
    positive := List(LANG_PositiveSystem(R), value);
    return MakeImmutable(Concatenation(positive, List(positive, entry -> sign * entry)));
  end);
end;

LANG.InstallRootList(LANG_RootCoefficients, root -> root.coefficients, -1);
LANG.InstallRootList(LANG_CorootCoefficients, root -> root.coroot, -1);
LANG.InstallRootList(LANG_RootWeights, root -> root.weight, -1);
LANG.InstallRootList(LANG_Heights, root -> Sum(root.coefficients), -1);
LANG.InstallRootList(LANG_RootNorms, root -> root.norm, 1);

# The key of each root; and the keys as a set, with the number of the root that has each.
LANG.InstallForCartanMatrix(LANG_RootKeys, function(R)
  local N, keys, numbers;
  N := LANG_NrPositiveRoots(R);
  keys := List(LANG_PositiveSystem(R), root -> root.key);
  Append(keys, -keys);
  numbers := Concatenation(Reversed([N + 1 .. 2 * N]), [1 .. N]);
  return rec(keys := keys, sorted := Set(keys), numbers := numbers);
end);

LANG.RootOfKey := function(table, key)
  local position;
  position := PositionSet(table.sorted, key);
  if position = fail then
    return fail;
  fi;
  return table.numbers[position];
end;

LANG.RootCombination := function(R, i, a, j, b)
  local table;
  table := LANG_RootKeys(R);
  return LANG.RootOfKey(table, i * table.keys[a] + j * table.keys[b]);
end;

LANG.InstallForCartanMatrix(LANG_Negation, function(R)
  local N;
  N := LANG_NrPositiveRoots(R);
  return PermList(Concatenation([N + 1 .. 2 * N], [1 .. N]));
end);

LANG.NegativeRoot := {R, a} -> a ^ LANG_Negation(R);

# Only the simple roots are searched for partners: a reflection carries the row of one root to the
# row of the next.
LANG.InstallForCartanMatrix(LANG_RootSums, function(R)
  local N, table, system, partners, sums, carry, a, row;
  N := LANG_NrPositiveRoots(R);
  table := LANG_RootKeys(R);
  system := LANG_PositiveSystem(R);
  partners := [];
  sums := [];
  carry := function(from, permutation)
    local to;
    to := from ^ permutation;
    partners[to] := OnTuples(partners[from], permutation);
    sums[to] := OnTuples(sums[from], permutation);
    SortParallel(partners[to], sums[to]);
  end;
  for a in [1 .. N] do
    if a <= SemisimpleRank(R) then
      row := List(table.keys + table.keys[a], key -> LANG.RootOfKey(table, key));
      partners[a] := PositionsProperty(row, IsInt);
      sums[a] := row{partners[a]};
    else
      carry(system[a].parent, LANG_SimpleReflections(R)[system[a].node]);
    fi;
    carry(a, LANG_Negation(R));
  od;
  return MakeImmutable(rec(partners := partners, sums := sums));
end);

# The positive roots that involve only the given nodes.
LANG.RootsOfNodes := function(R, nodes)
  local others;
  others := Difference([1 .. SemisimpleRank(R)], nodes);
  return Filtered([1 .. LANG_NrPositiveRoots(R)],
                  a -> IsZero(LANG_RootCoefficients(R)[a]{others}));
end;

LANG.HighestRoots := R -> List(LANG_Components(R), c -> Last(LANG.RootsOfNodes(R, c.nodes)));
