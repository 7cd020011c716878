# SPDX-License-Identifier: GPL-2.0-or-later
# Root vectors in weight spaces that hold several roots, as happens in characteristics 2 and 3.

# In characteristic 2, the two root vectors in the plane of the frame's vectors u and v; or the
# plane itself if they are not found. For opposite root vectors e and f, the square of
# ad(s e + t f) is s t ad [e, f]. So one entry of it is a quadratic form whose zeros are e and f.
LANG.SplitPlane := function(frame, u, v)
  local plane, targets, entry, b, polar, form;
  plane := LANG_Rows(frame.vectors, [u, v]);
  targets := LANG.ShiftedClasses(frame, u);
  entry := {x, y} -> LANG_Submatrix(frame.parts[frame.colours[x]], [b], targets[b])
                     * LANG_Submatrix(frame.parts[frame.colours[y]], targets[b], [b]);
  for b in PositionsProperty(targets, class -> not IsEmpty(class)) do
    polar := entry(u, v) + entry(v, u);
    if not IsZero(polar) then
      if IsZero(entry(u, u)) then
        return [LANG_Rows(plane, [1]), LANG.Augment([entry(v, v), polar]) * plane];
      fi;
      form := LANG.Augment([entry(v, v), polar, entry(u, u)]);
      if not IsEmpty(LANG.PolynomialRoots(form)) then
        return List(LANG.PolynomialRoots(form), s -> LANG.Augment([s, s ^ 0]) * plane);
      fi;
      break;
    fi;
  od;
  return [plane];
end;

LANG.SplitPlanes := function(algebra, spaces, torus)
  local frame;
  frame := LANG.Frame(algebra, LANG_Stack(spaces), torus);
  return Concatenation(ListN(spaces, LANG.StackedRanges(spaces), function(space, range)
    if Length(range) = 2 and range[2] in frame.classes[range[1]] then
      return LANG.SplitPlane(frame, range[1], range[2]);
    fi;
    return [space];
  end));
end;

# Each try finds one of the root vectors at random, and all must come up.
LANG.TriesPerRootVector := 20;

# The root vectors in a space, or the space itself if they are not found. The kernel of ad e for a
# root vector e meets the space in a span of root vectors; the matrices are such ad e.
LANG.SplitByKernels := function(space, matrices, rs)
  local lines, try, left, part, kernel;
  lines := [];
  for try in [1 .. LANG.TriesPerRootVector * NrRows(space)] do
    part := space;
    left := ShallowCopy(matrices);
    while NrRows(part) > 1 and not IsEmpty(left) do
      kernel := LANG.Nullspace(part * Remove(left, Random(rs, 1, Length(left))));
      if NrRows(kernel) > 0 then
        part := kernel * part;
      fi;
    od;
    if NrRows(part) > 1 then
      break;
    fi;
    AddSet(lines, LANG_Echelon(part).basis);
    if Length(lines) = NrRows(space) then
      return lines;
    fi;
  od;
  return [space];
end;

# The weight spaces of a split maximal toral subalgebra, each replaced by the lines of its root
# vectors if these are found.
LANG.SplitWeightSpaces := function(algebra, spaces, torus, rs)
  local p, largest, matrices;
  p := Characteristic(algebra.field);
  largest := {} -> MaximumList(List(spaces, NrRows), 0);
  if p = 2 and largest() > 1 then
    spaces := LANG.SplitPlanes(algebra, spaces, torus);
  fi;
  if p <= 3 and largest() > 1 then
    matrices := List(Filtered(spaces, space -> NrRows(space) = 1), algebra.ad);
    spaces := Concatenation(List(spaces, space -> LANG.SplitByKernels(space, matrices, rs)));
  fi;
  return spaces;
end;
