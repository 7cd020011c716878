# SPDX-License-Identifier: GPL-2.0-or-later
# Lower bounds for the order of a small matrix group modulo scalars, from its action on one orbit of
# lines. In any chain of subgroups, each of which fixes the base points before it, the product of
# the orbit lengths is such a bound. So the random Schreier-Sims method needs no verification.

# While the chain is incomplete, at most half of the elements sift through it. The search gives up
# after this many in a row, which leaves room for their being only roughly independent.
LANG.IdleSifts := 40;

# The nonzero rows, each divided by its first nonzero entry.
LANG.NormalisedRows := function(rows)
  local units, columns, leads, j, column;
  units := Size(LANG_Field(rows)) - 1;
  if units = 1 then
    return rows;
  fi;
  columns := TransposedMat(rows);
  leads := LANG_Rows(columns, [1]);
  for j in [2 .. NrCols(rows)] do
    column := LANG_Rows(columns, [j]);
    leads := leads + column - LANG_EntrywiseProduct(column, LANG_EntrywisePower(leads, units));
  od;
  return LANG.ScaleRows(rows, TransposedMat(LANG_EntrywisePower(leads, units - 1)));
end;

LANG.ImagesOfLines := {lines, matrices} ->
  LANG.NormalisedRows(LANG_Stack(List(matrices, g -> lines * g)));

# The orbit of the line through the row, as normalised rows.
LANG.OrbitOfLine := {generators, row} ->
  LANG.OrbitOfRows(row, generators, LANG.NormalisedRows, infinity);

# The permutations of such an orbit by matrices that keep it.
LANG.PermutationsOfOrbit := function(lines, matrices)
  local images, count;
  count := NrRows(lines);
  images := LANG_RowPositions(lines, LANG.ImagesOfLines(lines, matrices));
  return List([0 .. Length(matrices) - 1],
              i -> PermList(images{[i * count + 1 .. (i + 1) * count]}));
end;

# The permutations of the orbit of the row's line.
LANG.PermutationsOfLines := {generators, row} ->
  LANG.PermutationsOfOrbit(LANG.OrbitOfLine(generators, row), generators);

# Adds an element that has been sifted through the chain, and is not 1.
LANG.ExtendChain := function(chain, g)
  local point;
  repeat
    if not IsBound(chain.stabilizer) then
      InsertTrivialStabilizer(chain, SmallestMovedPoint(g));
    fi;
    AddGeneratorsExtendSchreierTree(chain, [g]);
    point := chain.orbit[1];
    chain := chain.stabilizer;
  until point^g <> point;
end;

# Whether the group is shown to have at least that order modulo scalars.
LANG.ShowsProjectiveOrder := function(generators, row, order, source)
  local next, chain, idle, g;
  next := LANG.ElementSampler(LANG.PermutationsOfLines(generators, row), source);
  chain := EmptyStabChain([], ());
  idle := 0;
  # An element that does not sift through lengthens an orbit.
  while idle < LANG.IdleSifts do
    g := SiftedPermutation(chain, next());
    idle := idle + 1;
    if g <> () then
      idle := 0;
      LANG.ExtendChain(chain, g);
      if SizeStabChain(chain) >= order then
        return true;
      fi;
    fi;
  od;
  return false;
end;
