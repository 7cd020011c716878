# SPDX-License-Identifier: GPL-2.0-or-later
# The root system of a frame, from its root strings.
#
# Weights know the roots only modulo p. But a string along a long root has at most two roots, and
# its structure constant is 1 or -1. So the pairings with long coroots can be read in every
# characteristic from which brackets vanish, and they serve as integer coordinates.

# A function that gives the pairings of all roots with coroot a, or fail if a is no long root.
LANG.LongRootPairings := function(frame)
  local roots, supports, negatives, step;
  roots := [1 .. frame.count];
  supports := List(frame.parts, part -> List(roots, b -> LANG_Support(LANG_Rows(part, [b]))));
  negatives := LANG.VectorsOfWeights(frame, -frame.weights);
  # For each b, the root a + b if the bracket of their vectors is not zero, and otherwise fail.
  step := a -> ListN(LANG.ShiftedClasses(frame, a), supports[frame.colours[a]],
                     {class, support} -> First(class, c -> c in support));
  return function(a)
    local opposite, up, down, pairings, b;
    opposite := First(negatives[a],
                      b -> MaximumList(supports[frame.colours[a]][b], 0) > frame.count);
    if opposite = fail or opposite = a then
      return fail;
    fi;
    up := step(a);
    down := step(opposite);
    pairings := 0 * roots;
    for b in roots do
      if up[b] <> fail then
        if down[b] <> fail or down[up[b]] <> b then
          return fail;
        fi;
        pairings[b] := -1;
      elif down[b] <> fail then
        if up[down[b]] <> b then
          return fail;
        fi;
        pairings[b] := 1;
      fi;
    od;
    pairings{[a, opposite]} := [2, -2];
    return pairings;
  end;
end;

# Integer coordinates of the roots, as rec(roots, form), where form is a multiple of an invariant
# inner product; or fail. Long roots are chosen until they span: a long root lies in the span of
# those chosen exactly when its projection has norm 2.
LANG.RootCoordinates := function(frame)
  local pairingsWith, roots, chosen, form, norm, a, pairings, gram;
  pairingsWith := LANG.LongRootPairings(frame);
  roots := List([1 .. frame.count], a -> []);
  chosen := [];
  form := [];
  for a in [1 .. frame.count] do
    pairings := fail;
    if IsEmpty(chosen) or roots[a] * form * roots[a] <> norm then
      pairings := pairingsWith(a);
    fi;
    if pairings <> fail then
      Add(chosen, a);
      Perform([1 .. frame.count], function(b) Add(roots[b], pairings[b]); end);
      gram := roots{chosen};
      norm := 2 * DeterminantIntMat(gram);
      if norm <= 0 or gram <> TransposedMat(gram) then
        return fail;
      fi;
      form := norm / 2 * Inverse(gram);
    fi;
  od;
  if ForAny(roots, IsZero) or not IsDuplicateFreeList(roots) then
    return fail;
  fi;
  return rec(roots := roots, form := form);
end;

# The Cartan matrix of the roots with the given numbers, or fail unless it is one of finite type.
LANG.CartanMatrixOfRoots := function(coordinates, simple)
  local roots, C;
  roots := coordinates.roots{simple};
  if ForAny(roots, IsZero) then
    return fail;
  fi;
  C := List(roots, a -> List(roots, b -> 2 * (a * coordinates.form * b)
                                         / (b * coordinates.form * b)));
  if LANG.CartanComponents(C) = fail then
    return fail;
  fi;
  return C;
end;

# The simple roots of the lexicographic order. A positive root is simple unless it makes an acute
# angle with a smaller simple root.
LANG.LexicographicSimpleRoots := function(coordinates)
  local roots, positive, simple, duals, a;
  roots := coordinates.roots;
  positive := PositionsProperty(roots, root -> root > 0 * root);
  SortBy(positive, a -> roots[a]);
  simple := [];
  duals := [];
  for a in positive do
    if ForAll(duals, dual -> roots[a] * dual <= 0) then
      Add(simple, a);
      Add(duals, coordinates.form * roots[a]);
    fi;
  od;
  return simple;
end;

# The simple roots of the components, sorted by type and each in Bourbaki's order.
LANG.SortedNodes := function(components)
  components := ShallowCopy(components);
  StableSortBy(components, component -> [component.letter, component.rank]);
  return Concatenation(List(components, component -> component.nodes));
end;

# The root system with the given coordinates, as rec(coordinates, simple, cartanMatrix) with the
# simple roots sorted; or fail.
LANG.SortedRootSystem := function(coordinates)
  local simple, C, nodes;
  simple := LANG.LexicographicSimpleRoots(coordinates);
  C := LANG.CartanMatrixOfRoots(coordinates, simple);
  if C = fail then
    return fail;
  fi;
  nodes := LANG.SortedNodes(LANG.CartanComponents(C));
  return rec(coordinates := coordinates, simple := simple{nodes}, cartanMatrix := C{nodes}{nodes});
end;

# In characteristic 2 the algebra of G2 is psl4, and its strings are those of A3. The roots of G2
# are their projections along a1 + 2 a2 + 3 a3. This is the projection along a given vector.
LANG.ProjectRoots := function(coordinates, axis)
  local dual;
  dual := coordinates.form * axis / (axis * coordinates.form * axis);
  return rec(roots := List(coordinates.roots, root -> root - (root * dual) * axis),
             form := coordinates.form);
end;

# The root system with one component psl4 read as G2, or fail if there is none. Such a component has
# type A3, and its outer simple roots agree on the torus, as do their coroots.
LANG.FoldedRootSystem := function(system, reduced)
  local component;
  component := First(LANG.CartanComponents(system.cartanMatrix), component ->
    component.letter = "A" and component.rank = 3 and ForAll([reduced.roots, reduced.coroots],
      A -> LANG_Rows(A, component.nodes{[1]}) = LANG_Rows(A, component.nodes{[3]})));
  if component = fail then
    return fail;
  fi;
  return LANG.SortedRootSystem(LANG.ProjectRoots(system.coordinates,
    [1, 2, 3] * system.coordinates.roots{system.simple{component.nodes}}));
end;

# For each root of R the number of its vector, given those of the simple roots; or fail.
LANG.VectorsOfRoots := function(R, coordinates, simple)
  local simpleRoots, sorted, numbers, roots;
  simpleRoots := coordinates.roots{simple};
  roots := List(LANG_RootCoefficients(R), coefficients -> coefficients * simpleRoots);
  sorted := ShallowCopy(coordinates.roots);
  numbers := [1 .. Length(sorted)];
  SortParallel(sorted, numbers);
  if SortedList(roots) <> sorted then
    return fail;
  fi;
  return List(roots, root -> numbers[PositionSorted(sorted, root)]);
end;
