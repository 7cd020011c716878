# SPDX-License-Identifier: GPL-2.0-or-later
# The default search for a split maximal toral subalgebra, by ever finer gradings.
#
# Let the eigenvalues of a derivation D generate the extension of degree m of k. Their traces to k
# are additive, so they grade L over k: for D = ad x this is the grading by the split part
# x + x^q + ... + x^(q^(m-1)) of x. The next x is taken from the part L_0 of degree zero. The
# diagonal blocks of ad y, for any y in L, are the action of the component of y in L_0, so no
# particular element is ever needed. In the end L_0 is split maximal toral.

# The search ends after this many derivations in a row have split no space.
LANG.GradingPatience := 24;

# After this many, every other derivation comes from a single component. If p divides m, rational
# eigenvalues have trace zero, so a component with irrational ones can hold up all others.
LANG.GlobalDraws := 8;

# If p is 2 or 3, one derivation often vanishes by chance on an L_0 that is not yet abelian. So the
# search ends early only after this many have split no space.
LANG.QuietDraws := 4;

# The products of the factors whose roots have the same trace from degree m; trace zero is first.
LANG.GroupFactorsByTrace := function(factors, m)
  local p, traces, values;
  p := Characteristic(LANG_Field(factors[1][1]));
  traces := List(factors, function(factor)
    local degree;
    degree := LANG.PolynomialDegree(factor[1]);
    return (m / degree mod p) * LANG.Entry(factor[1], 1, degree);
  end);
  values := Set(traces);
  StableSortBy(values, IsZero);
  return List(values, value -> factors{Positions(traces, value)});
end;

# Splits each space on which an action is given. Returns the parts, and the degree m.
LANG.SplitByTraces := function(spaces, actions)
  local open, factors, m, parts, i, groups;
  open := PositionsBound(actions);
  factors := List(actions, A -> LANG_Factors(LANG_CharacteristicPolynomial(A)));
  m := Lcm(Set(Concatenation(factors{open}), factor -> LANG.PolynomialDegree(factor[1])));
  parts := List(spaces, space -> [space]);
  for i in Filtered(open, i -> Length(factors[i]) > 1) do
    groups := LANG.GroupFactorsByTrace(factors[i], m);
    if Length(groups) > 1 then
      parts[i] := List(LANG_PrimaryDecomposition(actions[i], List(groups, LANG.ExpandFactors)),
                       part -> part * spaces[i]);
    fi;
  od;
  return rec(spaces := Concatenation(parts), degree := m);
end;

# The least dimension of a weight space: in characteristic 2 a root and its negative coincide.
LANG.LeastWeightDimension := function(K)
  if Characteristic(K) = 2 then
    return 2;
  fi;
  return 1;
end;

# Refines a grading, given by a list of bases with that of degree zero first, and by further spaces
# that are kept as they are. draw(idle, spaces) gives a random derivation, where idle counts the
# failures since the last success. In the result, split is false if irrational eigenvalues remain.
LANG.RefineGrading := function(spaces, kept, draw)
  local least, idle, split, basis, inverse, ranges, open, D, actions, i, finer;
  least := LANG.LeastWeightDimension(LANG_Field(spaces[1]));
  idle := 0;
  repeat
    if idle = 0 then
      split := true;
      basis := LANG_Stack(Concatenation(spaces, kept));
      inverse := Inverse(basis);
      ranges := LANG.StackedRanges(spaces);
      open := Filtered([2 .. Length(spaces)], i -> NrRows(spaces[i]) > least);
      Info(InfoLang, 2, "grading: ", Length(spaces), " spaces, and dimension ", NrRows(spaces[1]),
           " in degree zero");
    fi;
    D := basis * draw(idle, spaces) * inverse;
    actions := [];
    for i in Concatenation([1], open) do
      actions[i] := LANG_Submatrix(D, ranges[i], ranges[i]);
    od;
    if IsEmpty(open) and IsZero(actions[1])
       and (Characteristic(LANG_Field(basis)) > 3 or idle >= LANG.QuietDraws) then
      return rec(spaces := spaces, split := true);
    fi;
    finer := LANG.SplitByTraces(spaces, actions);
    split := split and finer.degree = 1;
    idle := idle + 1;
    if Length(finer.spaces) > Length(spaces) then
      spaces := finer.spaces;
      idle := 0;
    fi;
  until idle = LANG.GradingPatience;
  return rec(spaces := spaces, split := split);
end;

# A map that is no derivation passes a random product with probability at most 3/4. One that slips
# through this many in a row only spoils a try.
LANG.ProductsThatTestDerivation := 12;

# A function that gives random derivations which kill the first space and keep the others. Random
# pairs of elements impose the product rule, until it has held many times in a row.
LANG.GradedDerivations := function(algebra, spaces, rs)
  local d, basis, inverse, places, rows, columns, entries, space, draw, term, y, z, held, kernel;
  d := algebra.dimension;
  basis := LANG_Stack(spaces);
  inverse := Inverse(basis);
  places := Concatenation(List(LANG.StackedRanges(spaces){[2 .. Length(spaces)]},
                               range -> Tuples(range, 2)));
  rows := List(places, place -> place[1]);
  columns := List(places, place -> place[2]);
  entries := LANG.Positions((rows - 1) * d + columns, d ^ 2);
  space := LANG_Identity(algebra.field, Length(places));
  draw := function()
    local x;
    x := LANG.RandomLieElement(algebra, rs);
    return rec(element := x, ad := basis * algebra.ad(x * basis) * inverse);
  end;
  # The row x D A, for the matrix unit D at each place.
  term := {x, A} -> LANG.ScaleRows(LANG_Rows(A, columns), LANG_Rows(TransposedMat(x), rows));
  z := draw();
  held := 0;
  while held < LANG.ProductsThatTestDerivation do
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
  return {} -> inverse * LANG_Reshape(LANG.Columns(
    LANG.Random(rs, algebra.field, 1, NrRows(space)) * space, entries), d, d) * basis;
end;

# The unknowns of a graded derivation, for each dimension of the algebra. More mean bad input.
LANG.MostUnknownsPerDimension := 10;

# Whether outer derivations may refine a grading. They tell more roots apart than inner ones if p is
# 2 or 3: those of sl3 then include the torus of pgl3.
LANG.NeedsOuterDerivations := function(algebra, spaces)
  local dimensions;
  dimensions := List(spaces{[2 .. Length(spaces)]}, NrRows);
  return Characteristic(algebra.field) <= 3
         and MaximumList(dimensions, 0) > LANG.LeastWeightDimension(algebra.field)
         and dimensions * dimensions <= LANG.MostUnknownsPerDimension * algebra.dimension;
end;

# Refines a start, as in retry.gi, to a candidate for a split maximal toral subalgebra and its
# weight spaces: rec(torus, spaces, split, outer). If split is false, the candidate is wrong.
#
# outer extends the start's list of sources of outer derivations. With these, later tries end far
# less often in a torus that only seems split. New sources must not replace the old: those that keep
# the finest spaces of such a torus would lead every later try to another one.
LANG.WeightSpacesByGradings := function(algebra, start, sampler, rs)
  local outer, draw, grading, killed;
  outer := ShallowCopy(start.outer);
  draw := function(idle, spaces)
    local space, y;
    if idle < LANG.GlobalDraws or IsEvenInt(idle) or Length(spaces) = 1 then
      return Sum(outer, source -> source(), sampler.draw(idle mod 5 = 4));
    fi;
    space := spaces[Random(rs, 2, Length(spaces))];
    y := LANG.Random(rs, algebra.field, 1, NrRows(space)) * space;
    return algebra.ad(y * sampler.draw(false));
  end;
  grading := LANG.RefineGrading([start.zero], start.kept, draw);
  if LANG.NeedsOuterDerivations(algebra, grading.spaces) then
    killed := LANG_Stack(Concatenation(grading.spaces{[1]}, start.kept));
    Add(outer, LANG.GradedDerivations(
      algebra, Concatenation([killed], grading.spaces{[2 .. Length(grading.spaces)]}), rs));
    grading := LANG.RefineGrading(grading.spaces, start.kept, draw);
  fi;
  return rec(torus := grading.spaces[1], split := grading.split, outer := outer,
             spaces := Concatenation(grading.spaces{[2 .. Length(grading.spaces)]}, start.kept));
end;
