# Root vectors in weight spaces that hold several roots, as happens in characteristics 2 and 3.

# The derivations that keep each of the spaces, on the basis that these form: rec(space, rows,
# columns), where each row of space lists the entries of a derivation at the given places. Random
# pairs of elements impose the product rule until it has held many times in a row.
LANG.GradedDerivations := function(algebra, spaces, rs)
  local basis, inverse, places, rows, columns, space, draw, term, y, z, held, kernel;
  basis := LANG_Stack(spaces);
  inverse := Inverse(basis);
  places := Concatenation(List(LANG.StackedRanges(spaces), range -> Tuples(range, 2)));
  rows := List(places, place -> place[1]);
  columns := List(places, place -> place[2]);
  space := LANG.Identity(algebra.field, Length(places));
  draw := function()
    local x;
    x := LANG.RandomLieElement(algebra, rs);
    return rec(element := x, ad := basis * algebra.ad(x * basis) * inverse);
  end;
  # The row x D A, for each matrix unit D.
  term := {x, A} -> LANG.ScaleRows(LANG.Rows(A, columns), LANG.Rows(TransposedMat(x), rows));
  z := draw();
  held := 0;
  while held < 12 do
    y := z;
    z := draw();
    kernel := LANG.Nullspace(space * (term(z.element * y.ad, LANG.WholeAlgebra(algebra))
                                      + term(y.element, z.ad) - term(z.element, y.ad)));
    held := held + 1;
    if NrRows(kernel) < NrRows(space) then
      space := kernel * space;
      held := 0;
    fi;
  od;
  return rec(space := space, rows := rows, columns := columns);
end;

# Outer derivations tell more roots apart than the torus does: those of sl3 in characteristic 3,
# say, include the torus of pgl3.
LANG.SplitByDerivations := function(algebra, spaces, torus, rs)
  local derivations, vectors, count, entries, t, blocks, finer;
  derivations := LANG.GradedDerivations(algebra, Concatenation(spaces, [torus]), rs);
  vectors := LANG_Stack(spaces);
  count := NrRows(vectors);
  entries := ListWithIdenticalEntries(count ^ 2, 0);
  for t in PositionsProperty(derivations.rows, row -> row <= count) do
    entries[(derivations.rows[t] - 1) * count + derivations.columns[t]] := t;
  od;
  blocks := List(Concatenation([[]], LANG.StackedRanges(spaces)),
                 range -> LANG.Rows(LANG.Identity(algebra.field, count), range));
  finer := LANG.RefineGrading(blocks, idle -> LANG_Reshape(LANG.Columns(
    LANG.Random(rs, algebra.field, 1, NrRows(derivations.space)) * derivations.space, entries),
    count, count)).spaces;
  return List(finer{[2 .. Length(finer)]}, part -> part * vectors);
end;

# In characteristic 2, the two root vectors in the plane of the frame's vectors u and v; or the
# plane itself if they are not found. For opposite root vectors e and f, the square of
# ad(s e + t f) is s t ad [e, f]. So one entry of it is a quadratic form whose zeros are e and f.
LANG.SplitPlane := function(frame, u, v)
  local plane, targets, entry, b, polar, form;
  plane := LANG.Rows(frame.vectors, [u, v]);
  targets := LANG.ShiftedClasses(frame, u);
  entry := {x, y} -> LANG_Submatrix(frame.parts[frame.colours[x]], [b], targets[b])
                     * LANG_Submatrix(frame.parts[frame.colours[y]], targets[b], [b]);
  for b in PositionsProperty(targets, class -> not IsEmpty(class)) do
    polar := entry(u, v) + entry(v, u);
    if not IsZero(polar) then
      if IsZero(entry(u, u)) then
        return [LANG.Rows(plane, [1]), LANG.Augment([entry(v, v), polar]) * plane];
      fi;
      form := LANG.Augment([entry(v, v), polar, entry(u, u)]);
      if not IsEmpty(LANG.Roots(form)) then
        return List(LANG.Roots(form), s -> LANG.Augment([s, s ^ 0]) * plane);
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

# The root vectors in a space, or the space itself if they are not found. The kernel of ad e for a
# root vector e meets the space in a span of root vectors; the matrices are such ad e.
LANG.SplitByKernels := function(space, matrices, rs)
  local lines, try, left, part, kernel;
  lines := [];
  for try in [1 .. 20 * NrRows(space)] do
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

# The root vectors in the weight spaces of a split maximal toral subalgebra, as rows; or fail.
LANG.RootVectors := function(algebra, spaces, torus, rs)
  local p, largest, matrices;
  p := Characteristic(algebra.field);
  largest := {} -> MaximumList(List(spaces, NrRows), 0);
  if p <= 3 and largest() > LANG.LeastWeightDimension(algebra.field) then
    spaces := LANG.SplitByDerivations(algebra, spaces, torus, rs);
  fi;
  if p = 2 and largest() > 1 then
    spaces := LANG.SplitPlanes(algebra, spaces, torus);
  fi;
  if p <= 3 and largest() > 1 then
    matrices := List(Filtered(spaces, space -> NrRows(space) = 1), algebra.ad);
    spaces := Concatenation(List(spaces, space -> LANG.SplitByKernels(space, matrices, rs)));
  fi;
  if largest() > 1 then
    return fail;
  fi;
  return LANG_Stack(Concatenation([LANG.Rows(torus, [])], spaces));
end;
