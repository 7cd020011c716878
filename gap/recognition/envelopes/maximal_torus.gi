# SPDX-License-Identifier: GPL-2.0-or-later
# The search for a maximal torus of H. A random element of the centraliser of the torus so far makes
# it larger, as a rule, unless that centraliser is itself a torus. Then an extension splits it.

# Once there is a torus, the frame moves to a field of at least this size. There few relations hold
# by accident, and most elements lie in the big cell.
LANG.LeastFrameField := 16;

# After this many elements in a row that do not help, a field below the next size is doubled in
# degree. In a larger field the search gives up after a few such runs.
LANG.IdleElements := 5;
LANG.LargeFrameField := 2^14;
LANG.IdleRuns := 3;

# The first element of a run is used if its eigenvalues have at most this degree, the second if they
# have twice that, and so on.
LANG.CheapSplittingDegree := 8;

# No simple module that is not a natural one, or a tensor product with such, needs a larger rank.
LANG.LargestFrameRank := d -> Maximum(8, 2 * RootInt(d));

LANG.FrameOverExtension := {frame, degree} ->
  LANG.FrameOver(frame, LANG.Extension(LANG.FieldOfFrame(frame), degree));

LANG.FrameOverAmpleField := function(frame)
  local q;
  q := Size(LANG.FieldOfFrame(frame));
  if Length(frame.weights) = 1 or q >= LANG.LeastFrameField then
    return frame;
  fi;
  return LANG.FrameOverExtension(frame, LogInt(LANG.LeastFrameField - 1, q) + 1);
end;

# A frame with a larger torus or a field that splits it, from the blocks of a random element of the
# centraliser; or fail. `earlier` has the blocks of the element before, if that did not help.
LANG.GrownFrame := function(frame, blocks, earlier, largestDegree, source)
  local parts, degree, weights;
  parts := LANG.PrimaryParts(blocks);
  degree := LANG.SplittingDegreeOfParts(parts);
  if degree > largestDegree then
    return fail;
  fi;
  weights := LANG.WeightsOfParts(frame, parts, source);
  if weights <> fail then
    return LANG.FrameOverAmpleField(
      LANG.RegradedFrame(frame, LANG.SpacesOfParts(frame, blocks, parts), weights));
  elif degree > 1 and Length(frame.weights) > 1 and earlier <> fail
       and ListN(blocks, earlier, \*) = ListN(earlier, blocks, \*) then
    return LANG.FrameOverExtension(frame, degree);
  fi;
  return fail;
end;

# One run of elements. It ends with the result of LANG.PinningOfFrame, with a better frame, or with
# fail.
LANG.ImproveFrame := function(frame, source)
  local earlier, try, upper, blocks, found;
  earlier := fail;
  for try in [1 .. LANG.IdleElements] do
    upper := LANG.RandomInParabolic(frame, source);
    if upper <> fail then
      blocks := LANG.LeviBlocks(frame, upper);
      found := LANG.GrownFrame(frame, blocks, earlier, try * LANG.CheapSplittingDegree, source);
      if found = fail and ForAll(blocks, LANG.IsScalarMatrix) then
        found := LANG.PinningOfFrame(frame, upper);
      fi;
      if found <> fail then
        return found;
      fi;
      earlier := blocks;
    fi;
  od;
  return fail;
end;

# The result of LANG.PinningOfFrame for the group that the frame's torus and pool generate, or fail.
LANG.CompleteFrame := function(frame, source)
  local largest, runs, step, found;
  largest := LANG.LargestFrameRank(NrRows(frame.basis));
  frame := LANG.FrameOverAmpleField(frame);
  runs := 0;
  for step in [1 .. 2 * (largest + LANG.IdleRuns)] do
    Info(InfoLang, 2, "a split torus of rank ", LANG.RankOfFrame(frame), " over ",
         LANG.FieldOfFrame(frame));
    found := LANG.ImproveFrame(frame, source);
    if found = fail then
      runs := runs + 1;
      if runs > LANG.IdleRuns then
        return fail;
      elif Length(frame.weights) > 1 and Size(LANG.FieldOfFrame(frame)) < LANG.LargeFrameField then
        frame := LANG.FrameOverExtension(frame, 2);
      fi;
    elif IsBound(found.module) then
      return found;
    elif LANG.RankOfFrame(found) > largest then
      return fail;
    else
      frame := found;
    fi;
  od;
  return fail;
end;
