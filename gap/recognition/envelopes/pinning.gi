# SPDX-License-Identifier: GPL-2.0-or-later
# From a maximal torus of H to its type, and to the standard copy of its simple module.
#
# A random u in the radical of the Borel subgroup lowers weights by sums of positive roots. Take
# these shifts in increasing order: those that do not depend on earlier ones are the simple roots.
# The Weyl group keeps the covariance of the weights, and that inner product gives the coroots.
#
# A multiple of a simple root a is a sum of positive roots in one way only. So the part of u that
# lowers by k * a is the divided power f_a^(k), times t^k for a scalar t that a torus element can
# absorb. The divided powers generate the module from its highest weight vector, here as in the
# standard copy, and that gives the change of basis. None of this depends on the characteristic.

# The simple roots that the nonzero entries of u show, as differences of the weighting's weights.
LANG.SimpleShifts := function(weighting, u)
  local d, places, rows, from, to, codes, shifts, first, roots, annihilator, k, shift;
  d := NrRows(u);
  places := LANG_Support(LANG.Flat(u)) - 1;
  rows := LANG.WeightsOfRows(weighting);
  from := rows{List(places, place -> QuoInt(place, d) + 1)};
  to := rows{places mod d + 1};
  codes := LANG.WeightCodes(weighting.weights);
  shifts := codes{from} - codes{to};
  first := PlainListCopy([1 .. Length(shifts)]);
  SortParallel(shifts, first);
  roots := [];
  annihilator := IdentityMat(Length(weighting.weights[1]));
  for k in [2 .. Length(shifts)] do
    if shifts[k] <> shifts[k - 1] then
      shift := weighting.weights[from[first[k]]] - weighting.weights[to[first[k]]];
      if not IsZero(annihilator * shift) then
        Add(roots, shift);
        annihilator := Concatenation(NullspaceMat(TransposedMat(roots)), [0 * shift]);
      fi;
    fi;
  od;
  return roots;
end;

# The type that the simple roots and the weights have, as rec(datum, weights), or fail. The datum is
# adjoint, and the weights are now pairings with its simple coroots.
LANG.TypeOfWeights := function(weighting, roots)
  local rows, centred, form, pairings, C, components, nodes, weights;
  if IsEmpty(roots) or Length(roots) <> LANG.RankOfWeighting(weighting) then
    return fail;
  fi;
  rows := weighting.weights{LANG.WeightsOfRows(weighting)};
  centred := (Length(rows) * rows - ListWithIdenticalEntries(Length(rows), Sum(rows)))
             * TransposedMat(roots);
  form := Inverse(TransposedMat(centred) * centred);
  C := roots * TransposedMat(roots);
  pairings := form * C * DiagonalMat(List(DiagonalOfMat(C * form * C), norm -> 2 / norm));
  C := C * pairings;
  weights := centred{List(weighting.ranges, range -> range[1])} * pairings / Length(rows);
  if not ForAll(Concatenation(C, weights), row -> ForAll(row, IsInt)) then
    return fail;
  fi;
  components := LANG.CartanComponents(C);
  if components = fail or ForAny(weights[1], IsNegInt) then
    return fail;
  fi;
  nodes := Concatenation(List(components, component -> component.nodes));
  return rec(weights := List(weights, weight -> weight{nodes}), datum := LANG.AdjointDatum(
    List(components, component -> [component.letter, component.rank])));
end;

# The rows of the standard module's basis, in the coordinates of the weighting; or fail.
LANG.StandardBasisOfWeighting := function(weighting, u, weights, module)
  local R, K, p, d, standard, places, lowering, maps, j, links, i, k, higher, echelon, size;
  R := module!.datum;
  K := LANG_Field(u);
  p := Characteristic(K);
  d := module!.dimension;
  standard := List(weights, weight -> Positions(module!.weights, weight));
  if List(standard, Length) <> List(weighting.ranges, Length) then
    return fail;
  fi;
  places := DictionaryBySort(true);
  lowering := List([1 .. SemisimpleRank(R)], i -> LANG.ActOnRows(
    module, LANG_Identity(LANG.PrimeField(K), d),
    [rec(roots := [LANG.NegativeRoot(R, i)], coefficients := LANG.Ones(LANG.PrimeField(K), 1))]));
  maps := [LANG_Identity(K, Length(standard[1]))];
  for j in [2 .. Length(weights)] do
    AddDictionary(places, weights[j - 1], j - 1);
    links := [];
    for i in [1 .. SemisimpleRank(R)] do
      k := 1;
      while weights[j][i] + 2 * k <= Maximum(weights{[1 .. j - 1]}[i]) do
        higher := LookupDictionary(places, weights[j] + k * CartanMatrix(R)[i]);
        if higher <> fail then
          Add(links, LANG.Augment([
            LANG.Embed(LANG_Submatrix(lowering[i], standard[higher], standard[j]), K),
            maps[higher] * LANG_Submatrix(u, weighting.ranges[higher], weighting.ranges[j])]));
        fi;
        k := k * p;
      od;
    od;
    size := Length(standard[j]);
    if IsEmpty(links) then
      return fail;
    fi;
    echelon := LANG_Echelon(LANG_Stack(links));
    maps[j] := LANG.Columns(echelon.basis, size + [1 .. size]);
    if echelon.pivots <> [1 .. size] or LANG.Rank(maps[j]) < size then
      return fail;
    fi;
  od;
  return LANG_Rows(LANG.BlockDiagonal(maps), LANG.Positions(Concatenation(standard), d));
end;

# rec(module, basis) for an element of the Borel subgroup whose diagonal blocks are scalars; or
# fail. The module is the standard one for the adjoint group, and the basis is in the user's
# coordinates.
LANG.PinningOfWeighting := function(weighting, upper)
  local u, type, module, basis;
  u := LANG.ScaleRows(upper, TransposedMat(LANG_EntrywisePower(LANG.Diagonal(upper), -1)));
  type := LANG.TypeOfWeights(weighting, LANG.SimpleShifts(weighting, u));
  if type = fail then
    return fail;
  fi;
  module := LANG.ProjectiveSimpleModule(type.datum, Characteristic(LANG_Field(u)), type.weights[1],
                                        NrRows(u));
  if module = fail then
    return fail;
  fi;
  basis := LANG.StandardBasisOfWeighting(weighting, u, type.weights, module);
  if basis = fail then
    return fail;
  fi;
  return rec(module := module, basis := basis * weighting.basis);
end;
