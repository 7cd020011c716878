# SPDX-License-Identifier: GPL-2.0-or-later
# Elements of the Weyl group: as permutations of the roots, as words, and as matrices.

LANG.InstallForCartanMatrix(LANG_SimpleReflections, function(R)
  local table, weights;
  table := LANG_RootKeys(R);
  weights := LANG_RootWeights(R);
  return List([1 .. SemisimpleRank(R)], function(i)
    local images, a;
    images := [1 .. Length(weights)];
    for a in [1 .. Length(weights)] do
      if weights[a][i] <> 0 then
        images[a] := LANG.RootOfKey(table, table.keys[a] - weights[a][i] * table.keys[i]);
      fi;
    od;
    return PermList(images);
  end);
end);

LANG.WeylElementOfWord := {R, word} -> Product(LANG_SimpleReflections(R){word}, ());

# A simple root and a word that takes it to the positive root a.
LANG.PathToRoot := function(R, a)
  local system, word;
  system := LANG_PositiveSystem(R);
  word := [];
  while a > SemisimpleRank(R) do
    Add(word, system[a].node);
    a := system[a].parent;
  od;
  return rec(start := a, word := Reversed(word));
end;

LANG.Reflection := function(R, a)
  local path;
  path := LANG.PathToRoot(R, Minimum(a, LANG.NegativeRoot(R, a)));
  return LANG_SimpleReflections(R)[path.start] ^ LANG.WeylElementOfWord(R, path.word);
end;

# The least reduced word of the element that takes the simple roots to roots of the given heights.
# It begins with i when root i becomes negative, and the heights for s_i * w follow linearly.
LANG.WordOfHeights := function(R, heights)
  local columns, word, i;
  columns := TransposedMat(CartanMatrix(R));
  word := [];
  i := PositionProperty(heights, IsNegInt);
  while i <> fail do
    Add(word, i);
    heights := heights - heights[i] * columns[i];
    i := PositionProperty(heights, IsNegInt);
  od;
  return word;
end;

LANG.ReducedWord := function(R, w)
  local word;
  if LargestMovedPoint(w) > 2 * LANG_NrPositiveRoots(R) then
    return fail;
  fi;
  word := LANG.WordOfHeights(R, LANG_Heights(R){OnTuples([1 .. SemisimpleRank(R)], w)});
  if LANG.WeylElementOfWord(R, word) <> w then
    return fail;
  fi;
  return word;
end;

LANG.InstallForCartanMatrix(LANG_LongestElement, R -> LANG.WeylElementOfWord(R,
  LANG.WordOfHeights(R, ListWithIdenticalEntries(SemisimpleRank(R), -1))));

LANG.WeylElement := function(caller, R, w)
  LANG.CheckRootDatum(caller, R);
  if IsPerm(w) then
    if LANG.ReducedWord(R, w) = fail then
      LANG.Error(caller, "the permutation <w> is not in the Weyl group of ", CartanTypeName(R));
    fi;
    return w;
  elif not LANG.IsWrittenList(w) then
    LANG.Error(caller, "<w> must be a permutation of the roots or a list of simple root numbers");
  elif not ForAll(w, i -> IsPosInt(i) and i <= SemisimpleRank(R)) then
    LANG.Error(caller, "the word <w> must consist of simple root numbers, from 1 to ",
               SemisimpleRank(R));
  fi;
  return LANG.WeylElementOfWord(R, w);
end;

# The map that takes the vectors simple to images, and fixes all that pairs to 0 with duals.
# inverse is the inverse of the matrix of pairings of simple with duals.
LANG.MatrixFromSimpleImages := function(rank, simple, images, duals, inverse)
  if IsEmpty(simple) then
    return IdentityMat(rank);
  fi;
  return IdentityMat(rank) + TransposedMat(duals) * (inverse * (images - simple));
end;

LANG.WeylMatrixOnX := {R, w} -> LANG.MatrixFromSimpleImages(
  ReductiveRank(R), LANG_SimpleRoots(R), LANG_Roots(R){OnTuples([1 .. SemisimpleRank(R)], w)},
  LANG_SimpleCoroots(R), LANG_InverseCartanMatrix(R));

# The permutation p of the roots that extends sigma and has s_i ^ p = s_(i ^ sigma).
LANG.RootPermutation := function(R, sigma)
  local system, reflections, images, a;
  system := LANG_PositiveSystem(R);
  reflections := LANG_SimpleReflections(R);
  images := OnTuples([1 .. SemisimpleRank(R)], sigma);
  for a in [SemisimpleRank(R) + 1 .. Length(system)] do
    images[a] := images[system[a].parent] ^ reflections[system[a].node ^ sigma];
  od;
  return PermList(Concatenation(images, images + Length(system)));
end;

LANG.InstallOperation(WordOfWeylElement, function(R, w)
  return LANG.ReducedWord(R, LANG.WeylElement("WordOfWeylElement", R, w));
end);

# The exponents d - 1 form the partition dual to the numbers of positive roots of each height.
LANG.InstallForCartanMatrix(InvariantDegrees, function(R)
  local counts;
  counts := List(Collected(Filtered(LANG_Heights(R), IsPosInt)), pair -> pair[2]);
  return List(Reversed([1 .. SemisimpleRank(R)]), i -> 1 + Number(counts, count -> count >= i));
end);

LANG.WeylGroupOrder := R -> Product(InvariantDegrees(R));

LANG.InstallForCartanMatrix(WeylPermutationGroup, function(R)
  local W;
  W := GroupWithGenerators(LANG_SimpleReflections(R), ());
  SetSize(W, LANG.WeylGroupOrder(R));
  return W;
end);

InstallMethod(WeylGroup, "for a root datum", [IsRootDatum], function(R)
  local one, W;
  one := IdentityMat(ReductiveRank(R));
  W := GroupWithGenerators(List([1 .. SemisimpleRank(R)], i ->
         one - TransposedMat(LANG_SimpleCoroots(R){[i]}) * LANG_SimpleRoots(R){[i]}), one);
  SetSize(W, LANG.WeylGroupOrder(R));
  return W;
end);

LANG.InstallForCartanMatrix(CoxeterElement,
                            R -> LANG.WeylElementOfWord(R, [1 .. SemisimpleRank(R)]));

Perform([InvariantDegrees, WeylPermutationGroup, CoxeterElement], LANG.RefuseOtherThanRootDatum);
