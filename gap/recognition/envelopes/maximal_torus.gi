# SPDX-License-Identifier: GPL-2.0-or-later
# The search for a maximal torus of H. A random element of the centraliser of the torus so far makes
# it larger, as a rule, unless that centraliser is itself a torus. Then an extension splits it.

# Once there is a torus, the weighting moves to a field of at least this size. There few relations
# hold by accident, and most elements lie in the big cell.
LANG.LeastWeightingField := 16;

# After this many elements in a row that do not help, a field below the next size is doubled in
# degree. In a larger field the search gives up after a few such runs.
LANG.IdleElements := 5;
LANG.LargeWeightingField := 2^14;
LANG.IdleRuns := 3;

# The first element of a run is used if its eigenvalues have at most this degree, the second if they
# have twice that, and so on.
LANG.CheapSplittingDegree := 8;

# No simple module that is not a natural one, or a tensor product with such, needs a larger rank.
LANG.LargestWeightingRank := d -> Maximum(8, 2 * RootInt(d));

LANG.WeightingOverExtension := {weighting, degree} ->
  LANG.WeightingOver(weighting, LANG.Extension(LANG.FieldOfWeighting(weighting), degree));

LANG.WeightingOverAmpleField := function(weighting)
  local q;
  q := Size(LANG.FieldOfWeighting(weighting));
  if Length(weighting.weights) = 1 or q >= LANG.LeastWeightingField then
    return weighting;
  fi;
  return LANG.WeightingOverExtension(weighting, LogInt(LANG.LeastWeightingField - 1, q) + 1);
end;

# A weighting with a larger torus or a field that splits it, from the blocks of a random element of
# the centraliser; or fail. `earlier` has the blocks of the element before, if that did not help.
LANG.GrownWeighting := function(weighting, blocks, earlier, largestDegree, source)
  local parts, degree, weights;
  parts := LANG.PrimaryParts(blocks);
  degree := LANG.SplittingDegreeOfParts(parts);
  if degree > largestDegree then
    return fail;
  fi;
  weights := LANG.WeightsOfParts(weighting, parts, source);
  if weights <> fail then
    return LANG.WeightingOverAmpleField(
      LANG.RegradedWeighting(weighting, LANG.SpacesOfParts(weighting, blocks, parts), weights));
  elif degree > 1 and Length(weighting.weights) > 1 and earlier <> fail
       and ListN(blocks, earlier, \*) = ListN(earlier, blocks, \*) then
    return LANG.WeightingOverExtension(weighting, degree);
  fi;
  return fail;
end;

# One run of elements. It ends with the result of LANG.PinningOfWeighting, with a better weighting,
# or with fail.
LANG.ImproveWeighting := function(weighting, source)
  local earlier, try, upper, blocks, found;
  earlier := fail;
  for try in [1 .. LANG.IdleElements] do
    upper := LANG.RandomInParabolic(weighting, source);
    if upper <> fail then
      blocks := LANG.LeviBlocks(weighting, upper);
      found := LANG.GrownWeighting(weighting, blocks, earlier, try * LANG.CheapSplittingDegree,
          source);
      if found = fail and ForAll(blocks, LANG.IsScalarMatrix) then
        found := LANG.PinningOfWeighting(weighting, upper);
      fi;
      if found <> fail then
        return found;
      fi;
      earlier := blocks;
    fi;
  od;
  return fail;
end;

# The result of LANG.PinningOfWeighting for the group that the weighting's torus and pool generate,
# or fail.
LANG.CompleteWeighting := function(weighting, source)
  local largest, runs, step, found;
  largest := LANG.LargestWeightingRank(NrRows(weighting.basis));
  weighting := LANG.WeightingOverAmpleField(weighting);
  runs := 0;
  for step in [1 .. 2 * (largest + LANG.IdleRuns)] do
    Info(InfoLang, 2, "a split torus of rank ", LANG.RankOfWeighting(weighting), " over ",
         LANG.FieldOfWeighting(weighting));
    found := LANG.ImproveWeighting(weighting, source);
    if found = fail then
      runs := runs + 1;
      if runs > LANG.IdleRuns then
        return fail;
      elif Length(weighting.weights) > 1
           and Size(LANG.FieldOfWeighting(weighting)) < LANG.LargeWeightingField then
        weighting := LANG.WeightingOverExtension(weighting, 2);
      fi;
    elif IsBound(found.module) then
      return found;
    elif LANG.RankOfWeighting(found) > largest then
      return fail;
    else
      weighting := found;
    fi;
  od;
  return fail;
end;
