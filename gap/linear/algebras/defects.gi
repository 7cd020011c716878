# SPDX-License-Identifier: GPL-2.0-or-later
# The isometries in 1 + J in characteristic 2, for the radical J of an algebra that is closed under
# the adjoint of a symplectic form. They keep that form, and a list of quadratic ones whose polar
# forms give the same adjoint.
#
# The *defect* of x is the list of the x G x' - G, for the matrices G of the forms. That of 1 + j is
# D(j) + q(j), with D(j) = j G + G j' and q(j) = j G j'. Let J_m hold the j that raise the levels of
# the radical series by m, and let F_m be spanned by D(J_m) and q(J_(m-1)). Then 1 + J acts
# trivially on each F_m / F_(m+1). So the class there of a defect in F_m is additive in x, and
# Gaussian elimination from the bottom finds the isometries, and one that takes the forms to given
# others.
#
# Most of that elimination is linear over the field, as 1 + j has the class D(j) for j in J_m. The
# coordinates that are left over are only linear over GF(2). If there are none, the group is smooth
# and connected. Otherwise they give equations such as t^2 = 0 or t^2 = t, and so components.
#
# The same elimination works on curves x(t), which are polynomials with matrices as coefficients.
# Those that are left give the identity component, and so its dimension. A curve is stored as the
# rows of its flattened coefficients, with the constant term first. A matrix is a curve of one row.

# The product of two curves. Its leading rows may be zero.
LANG.CurveProduct := function(x, y)
  local d, n, m, stacked;
  d := RootInt(NrCols(x));
  n := NrRows(x);
  m := NrRows(y);
  stacked := LANG_Reshape(x, n * d, d);
  if m = 1 then
    return LANG_Reshape(stacked * LANG_Reshape(y, d, d), n, d^2);
  fi;
  return Sum(LANG_Support(TransposedMat(y)), i -> LANG_Rows(
    LANG_Reshape(stacked * LANG_Reshape(LANG_Rows(y, [i]), d, d), n, d^2),
    Concatenation(0 * [2 .. i], [1 .. n], 0 * [i + 1 .. m])));
end;

# The same without such rows, for invertible curves.
LANG.TrimmedProduct := function(x, y)
  x := LANG.CurveProduct(x, y);
  return LANG_Rows(x, [1 .. Last(LANG_Support(TransposedMat(x)))]);
end;

# The sum of a curve and a flattened matrix.
LANG.PlusConstant := {x, row} -> x + LANG_Rows(row, LANG.Positions([1], NrRows(x)));

# The entries that tell the forms apart, from a list with flattened matrices for each.
LANG.EntriesOfForms := {system, flats} -> LANG.Augment(ListN(system.forms, flats,
                                                             function(form, flat)
  if form.kind = "symplectic" then
    return LANG.Columns(flat, system.upper);
  fi;
  return LANG.Augment([LANG.Columns(flat + LANG.Columns(flat, system.transposed), system.upper),
                       LANG.Columns(flat, system.diagonal)]);
end));

# Those of the x H x' - G for a curve x, where the H are the flattened `grams`.
LANG.Defect := {system, x, grams} -> LANG.EntriesOfForms(system, ListN(system.grams, grams,
  {G, H} -> LANG.PlusConstant(
    LANG.CurveProduct(LANG.CurveProduct(x, H), LANG.Columns(x, system.transposed)), G)));

# Its coordinates on the basis of F_1. They mean nothing for a defect outside that.
LANG.DefectCoordinates := {system, x, grams} ->
  LANG.Columns(LANG.Defect(system, x, grams), system.places) * system.inverse;

# A basis of J for each level m, as flattened matrices that span J_m together with those after them.
LANG.LevelsOfRadical := function(decomposition)
  local series, inverse, places, order, echelon, flat, degrees;
  series := LANG.RadicalSeries(decomposition);
  inverse := series.basis^-1;
  places := List([1 .. Last(series.levels) - 1],
                 m -> LANG.PlacesWhere(series.levels, {i, j} -> j - i = m));
  order := Concatenation(places);
  echelon := LANG_Echelon(LANG.Columns(
    LANG.MultiplyEach(series.basis, decomposition.radical.basis, inverse), order));
  flat := LANG.MultiplyEach(
    inverse, LANG.Columns(echelon.basis, LANG.Positions(order, NrRows(inverse)^2)), series.basis);
  degrees := LANG.BlockLabels(List(places, Length)){echelon.pivots};
  return List([1 .. Length(places)], m -> LANG_Rows(flat, Positions(degrees, m)));
end;

# Gives a system the basis of F_1, and a step for each F_m / F_(m+1), from the top. A step has
#   linear, section   the numbers of the coordinates that D reaches, and a j for each
#   free              the rest of the basis of that level of J
#   others            the numbers of the other coordinates
#   pivots            rec(element, row, place): the defect of the element starts with that row of
#                     residues of those, which is 1 at the place and 0 at those of earlier pivots
LANG.AddDefectSteps := function(system, levels)
  local none, linear, square, blocks, ranges, rows, chosen, numbers;
  none := LANG_Rows(system.one, []);
  linear := flat -> LANG.EntriesOfForms(system, List(system.forms, form ->
    LANG.MultiplyEach(OneOp(form.gram), flat, form.gram)
    + LANG.MultiplyEach(form.gram, LANG.TransposeEach(flat), OneOp(form.gram))));
  square := flat -> LANG.EntriesOfForms(system, List(system.forms, form -> LANG_Stack(Concatenation(
    [none], List(LANG.Unflattened(flat), j -> LANG.Flat(j * form.gram * TransposedMat(j)))))));
  levels := Concatenation([none], levels, [none]);
  blocks := Concatenation(List([Length(levels), Length(levels) - 1 .. 2],
                               m -> [linear(levels[m]), square(levels[m - 1])]));
  ranges := Reversed(LANG.StackedRanges(blocks));
  rows := LANG_Stack(blocks);
  chosen := LANG.IndependentRows(rows);
  numbers := LANG.Positions(chosen, NrRows(rows));
  rows := LANG_Rows(rows, chosen);
  system.places := LANG_Echelon(rows).pivots;
  system.inverse := LANG.Columns(rows, system.places)^-1;
  system.steps := List([2 .. Length(levels)], function(m)
    local own;
    own := numbers{ranges[2 * m - 2]};
    return rec(linear := Filtered(own, IsPosInt), free := LANG_Rows(levels[m], Positions(own, 0)),
               section := LANG_Rows(levels[m], PositionsProperty(own, IsPosInt)),
               others := Filtered(numbers{ranges[2 * m - 3]}, IsPosInt), pivots := []);
  end);
end;

# rec(curve, coordinates), after the step has cleared its linear coordinates.
LANG.AfterLinearStep := function(system, step, state, grams)
  local x;
  x := LANG.Columns(state.coordinates, step.linear);
  if IsZero(x) then
    return state;
  fi;
  return LANG.StateOfCurve(system,
    LANG.TrimmedProduct(LANG.PlusConstant(x * step.section, system.one), state.curve), grams);
end;

LANG.StateOfCurve := {system, x, grams} ->
  rec(curve := x, coordinates := LANG.DefectCoordinates(system, x, grams));

# A pivot outside 1 + J may disturb the coordinates of its own step. After that they are cleared
# once more, and checked.
LANG.PassesOfStep := 3;

# Multiplies a flattened matrix from the left, until it takes the `grams` to the forms or no pivot
# helps. The result has that `element`, and in the second case also the `step` and its `row`.
LANG.WithLessDefect := function(system, x, grams)
  local state, step, pass, row, pivot;
  state := LANG.StateOfCurve(system, x, grams);
  for step in system.steps do
    for pass in [1 .. LANG.PassesOfStep] do
      state := LANG.AfterLinearStep(system, step, state, grams);
      x := state.curve;
      row := LANG.Residues(LANG.Columns(state.coordinates, step.others));
      if IsZero(row) then
        break;
      fi;
      for pivot in step.pivots do
        if not IsZero(LANG.Entry(row, 1, pivot.place)) then
          x := LANG.CurveProduct(pivot.element, x);
          row := row + pivot.row;
        fi;
      od;
      if IsIdenticalObj(x, state.curve) or pass = LANG.PassesOfStep then
        return rec(element := x, step := step, row := row);
      fi;
      state := LANG.StateOfCurve(system, x, grams);
    od;
  od;
  return rec(element := x);
end;

LANG.HasOddDickson := x -> IsOddInt(LANG.Rank(x - OneOp(x)));

# A multiple of a matrix x that takes the flattened `grams` to the forms, or fail.
LANG.MatchingMultiple := function(system, x, grams)
  local y;
  y := LANG.WithLessDefect(system, LANG.Flat(x), grams).element;
  if not IsZero(LANG.Defect(system, y, grams)) then
    return fail;
  fi;
  return LANG_Reshape(y, NrRows(x), NrRows(x));
end;

# An isometry over any field, or its multiple by a rational one, that has the Dickson invariant 0 if
# the system asks for that; or fail.
LANG.WithDicksonInvariant := function(system, x)
  if x = fail or not (system.isSpecial and LANG.HasOddDickson(x)) then
    return x;
  elif IsBound(system.odd) then
    return system.odd * x;
  fi;
  return fail;
end;

# A multiple of x that lies in the group, or fail. It is uniform if x is so in its coset of 1 + J.
LANG.IsometryAbove := {system, x} ->
  LANG.WithDicksonInvariant(system, LANG.MatchingMultiple(system, x, system.grams));

# Takes the matrices into the elimination in turn. The result lists the isometries that they give.
LANG.EliminateDefects := function(system, matrices)
  local isometries, x, rest;
  isometries := [];
  for x in matrices do
    rest := LANG.WithLessDefect(system, LANG.Flat(x), system.grams);
    x := LANG_Reshape(rest.element, NrRows(x), NrRows(x));
    if IsBound(rest.step) then
      Add(rest.step.pivots, rec(element := rest.element, row := rest.row,
                                place := LANG_Support(rest.row)[1]));
    elif not IsZero(LANG.Defect(system, rest.element, system.grams)) then
      LANG.Error("LangSteinberg", "an isometry failed its check; please report this input");
    elif LANG.WithDicksonInvariant(system, x) = fail then
      system.odd := x;
    else
      Add(isometries, LANG.WithDicksonInvariant(system, x));
    fi;
  od;
  return isometries;
end;

LANG.FreeDirections := system ->
  Concatenation(List(Reversed(system.steps), step -> LANG.RowList(step.free)));

# The system for the levels of a radical and a list of forms, all over one field. It has
#   forms, grams      the forms, and their flattened matrices
#   isSpecial         whether only the Dickson invariant 0 counts
#   odd               if so, and once one is met: an isometry with the invariant 1
#   steps             see LANG.AddDefectSteps
#   places, inverse   these entries of a defect, times this matrix, are its coordinates
#   isometries        a polycyclic sequence for the group in 1 + J, from the bottom
LANG.DefectSystem := function(levels, forms, isSpecial)
  local K, d, system;
  K := forms[1].field;
  d := NrRows(forms[1].gram);
  system := rec(forms := forms, grams := List(forms, form -> LANG.Flat(form.gram)),
                isSpecial := isSpecial, one := LANG.Flat(LANG_Identity(K, d)),
                upper := LANG.UpperPlaces(d), diagonal := LANG.DiagonalPositions(d),
                transposed := Concatenation(List([1 .. d], j -> j + d * [0 .. d - 1])));
  LANG.AddDefectSteps(system, levels);
  system.isometries := LANG.EliminateDefects(system, ListX(
    LANG.FreeDirections(system), LANG.PrimeFieldBasis(K),
    {j, t} -> LANG_Reshape(system.one + LANG_Scale(j, t), d, d)));
  return system;
end;

# rec(curve, place, degree, leading) for the multiple of a curve that has no linear coordinates
# before its first other one, which is a polynomial in t; or fail if its defect vanishes.
LANG.LeadingDefect := function(system, x)
  local state, step, place, f;
  state := LANG.StateOfCurve(system, x, system.grams);
  for step in system.steps do
    state := LANG.AfterLinearStep(system, step, state, system.grams);
    place := Intersection(step.others, LANG_Support(state.coordinates));
    if not IsEmpty(place) then
      f := TransposedMat(LANG.Columns(state.coordinates, place{[1]}));
      return rec(curve := state.curve, place := place[1], degree := Last(LANG_Support(f)) - 1,
                 leading := LANG.Entry(f, 1, Last(LANG_Support(f))));
    fi;
  od;
  return fail;
end;

# The curve x(c t^n).
LANG.SubstitutedCurve := {x, c, n} -> LANG_Rows(
  LANG.ScaleRows(x, LANG_Powers(c, NrRows(x))),
  LANG.Positions(1 + n * [0 .. NrRows(x) - 1], 1 + n * (NrRows(x) - 1)));

# The dimension of the group in 1 + J. Each coordinate that a curve moves costs one dimension.
#
# A coordinate is a homomorphism on the group in which the earlier ones vanish. So it is an additive
# polynomial P on the deepest curve that moves it. On the next curve it is additive modulo the
# values of P on polynomials. Euclid's algorithm then leaves one curve on which it vanishes. Each of
# its steps lowers a degree, or passes to a later coordinate.
LANG.DimensionOfDefectSystem := function(system)
  local pivots, most, j, lead, pivot;
  pivots := [];
  most := Sum(system.steps, step -> Length(step.others));
  for j in LANG.FreeDirections(system) do
    lead := fail;
    if Number(pivots) < most then
      lead := LANG.LeadingDefect(system, LANG_Stack([system.one, j]));
    fi;
    while lead <> fail and IsBound(pivots[lead.place]) do
      pivot := pivots[lead.place];
      if lead.degree < pivot.degree then
        pivots[lead.place] := lead;
        lead := pivot;
      elif lead.degree mod pivot.degree <> 0 or LANG.CoprimePart(pivot.degree, 2) > 1 then
        LANG.Error("LangSteinberg", "a dimension failed its check; please report this input");
      else
        lead := LANG.LeadingDefect(system, LANG.TrimmedProduct(LANG.SubstitutedCurve(
          pivot.curve, LANG.Frobenius(lead.leading / pivot.leading, -Log2Int(pivot.degree)),
          lead.degree / pivot.degree), lead.curve));
      fi;
    od;
    if lead <> fail then
      pivots[lead.place] := lead;
    fi;
  od;
  return Length(LANG.FreeDirections(system)) - Number(pivots);
end;
