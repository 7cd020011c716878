# SPDX-License-Identifier: GPL-2.0-or-later
# The way back from a matrix to an element, by row reduction on extremal weight vectors.

# A basis vector of the given weight. In a direct sum, whose summands start with their highest
# weight vectors and may share weights, it lies in the same summand as b.
LANG.PlaceBeside := function(module, places, b, weight)
  local place, ends, summand;
  place := LookupDictionary(places, weight);
  if Length(module!.tops) = 1 or module!.tops[1] > 1 then
    return place;
  fi;
  ends := Union(module!.tops, [module!.dimension + 1]);
  summand := PositionSorted(ends, b + 1);
  return First(Concatenation([ends[summand - 1] .. ends[summand] - 1], [place]),
               other -> module!.weights[other] = weight);
end;

# The basis vectors whose weights are conjugate to those of the given ones under the reflections in
# the nodes. places finds a basis vector by its weight.
LANG.WeightOrbit := function(module, places, starts, nodes)
  local orbit, seen, b, weight, i, image;
  orbit := ShallowCopy(starts);
  seen := BlistList([1 .. module!.dimension], orbit);
  for b in orbit do
    weight := module!.weights[b];
    for i in Filtered(nodes, i -> weight[i] <> 0) do
      image := LANG.PlaceBeside(module, places, b,
                                weight - weight[i] * CartanMatrix(module!.datum)[i]);
      if not seen[image] then
        seen[image] := true;
        Add(orbit, image);
      fi;
    od;
  od;
  return orbit;
end;

LANG.WeightPlaces := function(module)
  local places, b;
  places := DictionaryBySort(true);
  for b in [1 .. module!.dimension] do
    AddDictionary(places, Immutable(module!.weights[b]), b);
  od;
  return places;
end;

# What it takes to bring an image of a basis vector back, in the Levi subgroup with these nodes and
# roots.
LANG.ReductionStep := function(module, places, row, nodes, roots)
  local orbit;
  orbit := LANG.WeightOrbit(module, places, [row], nodes);
  SortBy(orbit, b -> [module!.heights[b], b]);
  return rec(row := row, nodes := nodes, roots := roots, orbit := orbit);
end;

# A chain of parabolic subgroups, each the stabiliser in the last of an extremal vector: the highest
# that its Levi subgroup moves for direction 1, and the lowest for -1. A step has that vector's row,
# the nodes and positive roots of the Levi subgroup, and the vector's orbit, lowest first.
LANG.ExtremalChain := function(module, direction)
  local R, places, nodes, roots, extremal, steps, row;
  R := module!.datum;
  places := LANG.WeightPlaces(module);
  nodes := [1 .. SemisimpleRank(R)];
  roots := [1 .. LANG_NrPositiveRoots(R)];
  extremal := LANG.WeightOrbit(module, places, module!.tops, nodes);
  SortBy(extremal, b -> [-direction * module!.heights[b], b]);
  steps := [];
  for row in extremal do
    if not IsZero(module!.weights[row]{nodes}) then
      Add(steps, LANG.ReductionStep(module, places, row, nodes, roots));
      nodes := Filtered(nodes, i -> module!.weights[row][i] = 0);
      roots := Filtered(roots, a -> LANG_CorootCoefficients(R)[a] * module!.weights[row] = 0);
    fi;
  od;
  return steps;
end;

# The two chains; basis vectors torusRows, whose characters generate all, up to an index that is a
# power of p in a modular module; and the torus system of those characters.
InstallMethod(LANG_ReductionData, "for a module", [LANG_IsModule], function(module)
  local simple, rows;
  simple := Filtered(module!.rootVectors{[1 .. SemisimpleRank(module!.datum)]}, e -> e[1] <> []);
  rows := Union(module!.tops, Concatenation(List(simple, e -> [e[1][1], e[2][1]])));
  return rec(upper := LANG.ExtremalChain(module, 1), lower := LANG.ExtremalChain(module, -1),
             torusRows := rows,
             torus := LANG.TorusSystem(module!.characters{rows}, ReductiveRank(module!.datum)));
end);

# The order in which to clear the roots at a pivot. In a modular module x_a(t) may first move it by
# t^k, for a power k of p. The lowest part of the pivot's image under a product of root elements is
# then the sum of these first terms for the a with least k * height(a), so those come first.
LANG.ClearingOrder := function(module, pivot, roots)
  if not LANG.IsIntegralModule(module) then
    roots := ShallowCopy(roots);
    StableSortParallel(List(roots, function(a)
      local sparse, entries;
      sparse := module!.rootElements[a];
      entries := [PositionSorted(sparse[1], pivot) .. PositionSorted(sparse[1], pivot + 1) - 1];
      return Minimum(module!.heights{sparse[2]{entries}});
    end), roots);
  fi;
  return roots;
end;

# The first row is the image of an extremal vector under the Levi subgroup, so it is a multiple of
# the vector of its lowest weight, times root elements. Takes those off and returns that vector to
# the top. The result has the other rows, and the factors that were taken off; or it is fail.
LANG.ReduceFirstRow := function(module, step, rows)
  local R, support, pivot, weight, roots, cleared, word, i;
  R := module!.datum;
  support := LANG_Support(LANG_Submatrix(rows, [1], step.orbit));
  if IsEmpty(support) then
    return fail;
  fi;
  pivot := step.orbit[support[1]];
  weight := module!.weights[pivot];
  roots := step.roots{PositionsProperty(LANG_CorootCoefficients(R){step.roots} * weight, IsNegInt)};
  roots := LANG.ClearingOrder(module, pivot, roots);
  cleared := LANG_ClearRow(module!.table, LANG.ModuleResidues(module, LANG_Field(rows)), rows, 1,
                           pivot, roots);
  word := [];
  while weight <> module!.weights[step.row] do
    i := First(step.nodes, i -> weight[i] < 0);
    if i = fail then  # The pivot lies above the step's vector, so the matrix is not in the group.
      return fail;
    fi;
    Add(word, i);
    weight := weight - weight[i] * CartanMatrix(R)[i];
  od;
  return rec(rows := LANG.ActOnRows(module, LANG_Rows(cleared[2], [2 .. NrRows(rows)]),
                                    [rec(word := word)]),
             factors := [rec(roots := roots, coefficients := -cleared[1]), rec(word := word)]);
end;

# The factors of an element that the chain cannot tell from the matrix with the given rows.
LANG.ReduceAlongChain := function(module, steps, rows)
  local factors, step, reduced;
  factors := [];
  for step in steps do
    reduced := LANG.ReduceFirstRow(module, step, rows);
    if reduced = fail then
      return fail;
    fi;
    rows := reduced.rows;
    Append(factors, reduced.factors);
  od;
  return LANG.InverseFactors(factors);
end;

# The factors of an element of B * g, for a matrix whose rows are those of g up to scalars; or fail.
LANG.FactorsOfFlag := function(module, matrix)
  local steps;
  steps := LANG_ReductionData(module).upper;
  return LANG.ReduceAlongChain(module, steps, LANG_Rows(matrix, List(steps, step -> step.row)));
end;

# The same for T * g.
LANG.FactorsOfWeightLines := function(module, matrix)
  local steps, coset, unipotent;
  steps := LANG_ReductionData(module).lower;
  coset := LANG.FactorsOfFlag(module, matrix);
  if coset = fail then
    return fail;
  fi;
  unipotent := LANG.ReduceAlongChain(module, steps, LANG.ActOnRows(
    module, LANG_Rows(matrix, List(steps, step -> step.row)), LANG.InverseFactors(coset)));
  if unipotent = fail then
    return fail;
  fi;
  return Concatenation(unipotent, coset);
end;

LANG.ElementOfMatrix := function(caller, G, module, matrix)
  local data, lines, diagonal, h, g, image, column, scale;
  data := LANG_ReductionData(module);
  lines := LANG.FactorsOfWeightLines(module, matrix);
  if lines = fail then
    return fail;
  fi;
  # The matrix is that of h times the element with these factors.
  diagonal := LANG.Diagonal(LANG.Columns(LANG.ActOnRows(
    module, LANG_Rows(matrix, data.torusRows), LANG.InverseFactors(lines)), data.torusRows));
  if Length(LANG_Support(diagonal)) < NrCols(diagonal) then
    return fail;
  elif module!.isProjective then
    diagonal := LANG_Scale(diagonal, Inverse(LANG.Entry(diagonal, 1, 1)));
  fi;
  h := LANG.SolveTorusSystem(caller, data.torus, diagonal);
  if h = fail then
    return fail;
  fi;
  g := LANG.ElementOfFactors(G, LANG_Field(h), [rec(torus := h)])
       * LANG.ElementOfFactors(G, LANG_Field(matrix), lines);
  image := LANG.ElementMatrix(module, g);
  matrix := LANG.Embed(matrix, LANG_Field(image));
  if module!.isProjective then
    column := LANG_Support(LANG_Rows(image, [1]))[1];
    scale := LANG.Entry(matrix, 1, column) * Inverse(LANG.Entry(image, 1, column));
    image := LANG_Scale(image, scale);
  fi;
  if image <> matrix then
    return fail;
  fi;
  return g;
end;
