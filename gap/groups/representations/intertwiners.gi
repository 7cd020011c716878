# SPDX-License-Identifier: GPL-2.0-or-later
# The isomorphisms from a module to its twists and its dual, and so its invariant forms. The module
# is irreducible over the rationals. Results are sparse integer matrices, as in sparse.gi.

LANG.SparseImage := function(vector, sparse)
  local image, k;
  image := 0 * vector;
  for k in PositionsProperty(vector{sparse[1]}, entry -> entry <> 0) do
    image[sparse[2][k]] := image[sparse[2][k]] + vector[sparse[1][k]] * sparse[3][k];
  od;
  return image;
end;

# The matrix S with from[i] * S = S * to[i] that takes the highest weight vector to the basis vector
# start. The lowering matrices from[i] spin that vector to a basis, and to[i] spin its image
# alongside.
LANG.Intertwiner := function(module, from, to, start)
  local unit, places, spaces, pairs, pair, i, vector, space, entries, block, b, column;
  unit := b -> LANG.Positions([b], module!.dimension);
  places := LANG.WeightPlaces(module);
  spaces := [];
  pairs := [[unit(module!.tops[1]), unit(start)]];
  spaces[module!.tops[1]] := rec(places := module!.tops, pairs := ShallowCopy(pairs));
  for pair in pairs do
    for i in [1 .. Length(from)] do
      vector := LANG.SparseImage(pair[1], from[i]);
      if not IsZero(vector) then
        b := LookupDictionary(places, module!.weights[PositionNonZero(vector)]);
        if not IsBound(spaces[b]) then
          spaces[b] := rec(places := Positions(module!.weights, module!.weights[b]), pairs := []);
        fi;
        space := spaces[b];
        block := Concatenation(List(space.pairs, known -> known[1]{space.places}),
                               [vector{space.places}]);
        if RankMat(block) = Length(block) then
          Add(pairs, [vector, LANG.SparseImage(pair[2], to[i])]);
          Add(space.pairs, Last(pairs));
        fi;
      fi;
    od;
  od;
  entries := [];
  for space in spaces do
    block := List(space.pairs, pair -> pair[1]{space.places})^-1 * List(space.pairs, Last);
    for i in [1 .. Length(block)] do
      for column in PositionsProperty(block[i], entry -> entry <> 0) do
        Add(entries, [space.places[i], column, block[i][column]]);
      od;
    od;
  od;
  return TransposedMat(entries);
end;

InstallMethod(LANG_ModuleTwists, "for a module", [LANG_IsModule],
              module -> DictionaryBySort(true));

# The matrix S that turns the action of x_a(t) into that of x_sigma(a)(t), for a simple root a. If
# isDual, it turns the action of x_sigma(a)(t) into the dual action of x_a(t); for the trivial
# sigma, that is the Gram matrix of the invariant form.
LANG.ModuleTwist := function(module, sigma, isDual)
  local R, lowering, twisted;
  return LANG.Remembered(LANG_ModuleTwists(module), [sigma, isDual], function()
    R := module!.datum;
    lowering := module!.rootVectors{LANG_NrPositiveRoots(R) + [1 .. SemisimpleRank(R)]};
    twisted := lowering{OnTuples([1 .. SemisimpleRank(R)], sigma)};
    if not isDual then
      return LANG.Intertwiner(module, lowering, twisted, module!.tops[1]);
    fi;
    return LANG.Intertwiner(module, twisted, List(lowering, e -> [e[2], e[1], -e[3]]),
                            PositionMinimum(module!.heights));
  end);
end;

LANG.PackSparse := {sparse, dimension, k} -> LANG_SparseCombination(
  LANG_SparseFamily(dimension, dimension, [sparse]), LANG_Identity(k, 1));

# The invariant form over k of a self-dual module: symplectic, or quadratic on an even lattice.
LANG.FormOfModule := function(module, k)
  local gram, first, kind, upper, diagonal;
  gram := LANG.ModuleTwist(module, (), true);
  first := PositionProperty([1 .. Length(gram[1])], t -> gram[2][t] = module!.tops[1]);
  kind := "symplectic";
  if gram[3][first] = 1 then
    kind := "quadratic";
    upper := Filtered([1 .. Length(gram[1])], t -> gram[1][t] <= gram[2][t]);
    gram := List(gram, list -> list{upper});
    diagonal := Filtered([1 .. Length(upper)], t -> gram[1][t] = gram[2][t]);
    gram[3]{diagonal} := gram[3]{diagonal} / 2;
  fi;
  return LANG.Form(kind, LANG.PackSparse(gram, module!.dimension, k), k);
end;
