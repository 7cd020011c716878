# SPDX-License-Identifier: GPL-2.0-or-later
# The types of subsystem_types.gi in A to D, where phi is a signed permutation of the coordinates.
#
# A subsystem parts the coordinates into sets. A set of k coordinates carries the roots of GL(k), of
# D_k, or all roots on it. Unless p = 2, type B has at most one set with all roots, and type C none
# with D_k. A *block* is a cycle of phi on m such sets. Its sign says whether phi^m is the graph
# automorphism of GL(k) or D_k. Under all signed permutations, the types are the multisets of
# blocks.
#
# In type A the sign is fixed by F. In type D the parity of the sign changes is; and a multiset
# gives two types if no signed permutation with an odd number of them keeps it.

# The blocks on at most n coordinates, as rec(kind, k, m, sign, size).
LANG.BlocksOfKind := {kind, n, least, signs} -> ListX([least .. n], k -> [1 .. QuoInt(n, k)], signs,
  {k, m, sign} -> rec(kind := kind, k := k, m := m, sign := sign, size := k * m));

# -1 if phi changes an odd number of signs on the block.
LANG.ParityOfBlock := function(block)
  if block.kind = "GL" then
    return block.sign^block.k;
  fi;
  return block.sign;
end;

# Whether all signed permutations that keep the block change an even number of signs. Modulo its
# Weyl group, phi and the graph automorphism of all its sets at once generate them.
LANG.IsEvenBlock := block -> LANG.ParityOfBlock(block) = 1
  and (IsEvenInt(block.m) or (block.kind = "GL" and IsEvenInt(block.k)));

# Entry i + 1 is the sum, over the multisets of blocks of size i, of the products of their weights.
LANG.CountsOfMultisets := function(blocks, n, weight)
  local counts, block, i;
  counts := LANG.Positions([1], n + 1);
  for block in blocks do
    for i in [block.size .. n] do
      counts[i + 1] := counts[i + 1] + weight(block) * counts[i + 1 - block.size];
    od;
  od;
  return counts;
end;

# The multisets themselves, in the same way.
LANG.MultisetsOfBlocks := function(blocks, n)
  local multisets, block, i;
  multisets := Concatenation([[[]]], List([1 .. n], i -> []));
  for block in blocks do
    for i in [block.size .. n] do
      Append(multisets[i + 1],
             List(multisets[i + 1 - block.size], rest -> Concatenation(rest, [block])));
    od;
  od;
  return multisets;
end;

# rec(letter, unit, vectors, numbers): the unit vectors, the roots on them, and their numbers.
LANG.CoordinatesOfRoots := function(R)
  local letter, l, unit, simple, vectors, numbers, a;
  letter := LANG_Components(R)[1].letter;
  l := SemisimpleRank(R);
  unit := IdentityMat(l + Number([letter], x -> x = "A"));
  simple := List([2 .. Length(unit)], i -> unit[i - 1] - unit[i]);
  if letter = "D" then
    Add(simple, unit[l - 1] + unit[l]);
  elif letter <> "A" then
    Add(simple, Position(["B", "C"], letter) * unit[l]);
  fi;
  vectors := LANG_RootCoefficients(R) * simple;
  numbers := DictionaryBySort(true);
  for a in [1 .. Length(vectors)] do
    AddDictionary(numbers, vectors[a], a);
  od;
  return rec(letter := letter, unit := unit, vectors := vectors, numbers := numbers);
end;

# [base, phi] for a block that follows `offset` coordinates. In type 2A, phi is still to be negated,
# so each step reverses the set.
LANG.TypeOfBlock := function(space, block, offset, isUnitary)
  local k, sets, base, images, set, matrix, number;
  k := block.k;
  sets := List([0 .. block.m - 1], j -> space.unit{offset + j * k + [1 .. k]});
  base := [];
  for set in sets do
    Append(base, List([2 .. k], i -> set[i - 1] - set[i]));
    if block.kind = "D" then
      Add(base, set[k - 1] + set[k]);
    elif block.kind = "all" then
      Add(base, Position(["B", "C"], space.letter) * set[k]);
    fi;
  od;
  images := sets{Concatenation([2 .. block.m], [1])};
  if isUnitary then
    images := List(images, Reversed);
  elif block.sign = -1 and block.kind = "GL" then
    images[block.m] := -Reversed(sets[1]);
  elif block.sign = -1 then
    images[block.m][k] := -sets[1][k];
  fi;
  matrix := ShallowCopy(space.unit);
  matrix{offset + [1 .. block.size]} := Concatenation(images);
  number := vector -> LookupDictionary(space.numbers, vector);
  return [List(base, number), PermList(List(space.vectors * matrix, number))];
end;

# The types of a list of multisets, where the symmetry permutes the roots by sigma.
LANG.TypesOfMultisets := function(R, multisets, sigma)
  local space, isUnitary, known, types, blocks, base, phi, offset, block, own, flip;
  space := LANG.CoordinatesOfRoots(R);
  isUnitary := space.letter = "A" and sigma <> ();
  known := DictionaryBySort(true);
  types := [];
  for blocks in multisets do
    base := [];
    phi := ();
    if isUnitary then
      phi := LANG_Negation(R);
    fi;
    offset := 0;
    for block in blocks do
      own := LANG.Remembered(known, [offset, block.kind, block.k, block.m, block.sign],
                             {} -> LANG.TypeOfBlock(space, block, offset, isUnitary));
      UniteSet(base, own[1]);
      phi := phi * own[2];
      offset := offset + block.size;
    od;
    Add(types, [base, LeftQuotient(sigma, phi)]);
    if space.letter = "D" and ForAll(blocks, LANG.IsEvenBlock) then
      flip := LANG.RootPermutation(R, (offset - 1, offset));
      Add(types, [OnSets(base, flip), phi^flip]);
    fi;
  od;
  return types;
end;

# The result of LANG.TypesOfSimpleDatum. The count needs no list.
LANG.ClassicalSubsystemTypes := function(R, p, symmetry)
  local letter, n, blocks, single, counts, count, parity;
  letter := LANG_Components(R)[1].letter;
  n := SemisimpleRank(R);
  if letter = "A" then
    n := n + 1;
    blocks := LANG.BlocksOfKind("GL", n, 1, [1]);
  else
    blocks := LANG.BlocksOfKind("GL", n, 1, [1, -1]);
  fi;
  if letter in ["B", "D"] or (letter = "C" and p = 2) then
    Append(blocks, LANG.BlocksOfKind("D", n, 2, [1, -1]));
  fi;
  single := [];  # A multiset may have one of these.
  if letter = "C" or (letter = "B" and p = 2) then
    Append(blocks, LANG.BlocksOfKind("all", n, 1, [1]));
  elif letter = "B" then
    single := Filtered(LANG.BlocksOfKind("all", n, 1, [1]), block -> block.m = 1);
  fi;
  counts := LANG.CountsOfMultisets(blocks, n, block -> 1);
  count := Last(counts) + Sum(single, block -> counts[n + 1 - block.size]);
  parity := SignPerm(symmetry);
  if letter = "D" then
    count := (count + parity * Last(LANG.CountsOfMultisets(blocks, n, LANG.ParityOfBlock))) / 2
             + (1 + parity) / 2
               * Last(LANG.CountsOfMultisets(Filtered(blocks, LANG.IsEvenBlock), n, block -> 1));
  fi;
  return rec(count := count, list := function()
    local all, multisets;
    all := LANG.MultisetsOfBlocks(blocks, n);
    multisets := Concatenation(Last(all), ListX(
      single, block -> all[n + 1 - block.size], {block, rest} -> Concatenation(rest, [block])));
    if letter = "D" then
      multisets := Filtered(multisets, own -> Product(own, LANG.ParityOfBlock) = parity);
    fi;
    return LANG.TypesOfMultisets(R, multisets, LANG.RootPermutation(R, symmetry));
  end);
end;
