# SPDX-License-Identifier: GPL-2.0-or-later
# The commuting pairs in an exceptional group of good characteristic, 3D4 included, at a cost that
# does not depend on q. The notation is that of counting.gi, flats.gi and ../classes/alcoves.gi.
#
# An outer class a is a translation omega, and a commutator c is a symmetry gamma of the alcove. Up
# to the order of the centre, n(a, 1, c) is a sum over the points x for omega that gamma fixes, of
# the number k(x) of the unipotent classes that it keeps in the centraliser of x in the simply
# connected group. That number depends only on the face K of x, and on the action m of the twist on
# the roots of K. The centre has prime order or is trivial, so SL(2, Z) gives the other n(a, b, c).
#
# The points on one flat are easy to count if those on smaller flats are included. For a flat E with
# stabiliser N, and a twist n that keeps it, there are |det(q n - 1)| on the direction of E. So for
# any function d, the average of |det(q n - 1)| d(E, n) over the twists n counts each point x with
# the weight
#
#     the sum, over the classes of faces J in K that m keeps, of the average of d(J, n) over the
#     twists n in W(K) m that keep J.
#
# The term for J = K is d(K, m). So we can choose d, by induction on K, to make that weight k(x).
#
# Reflections in N that fix the roots of the face do not change d. Averaging over the group that
# they generate leaves a factor q for each dimension that it moves, since the exterior powers of a
# reflection representation have no invariants (Steinberg). So only a small quotient of N is listed.

# The matrix of a permutation of the roots, on the simple roots.
LANG.MatrixOnRoots := {R, w} -> LANG_RootCoefficients(R){OnTuples([1 .. SemisimpleRank(R)], w)};

# The part of a subspace that these matrices fix.
LANG.FixedPart := function(space, matrices)
  local matrix, kernel;
  for matrix in matrices do
    if not IsEmpty(space) then
      kernel := NullspaceMat(space * matrix - space);
      space := List(kernel, row -> row * space);
    fi;
  od;
  return space;
end;

# rec(dimension, fixed): that of the flat of a class of faces, and the part of its direction that
# those reflections fix.
LANG.DirectionOfFlat := function(R, gamma, class)
  local D, base, direction, reflections, fixed, dimension, loop;
  D := LANG_AffineDiagram(R);
  base := D.roots{class.face};
  direction := LANG.FixedPart(IdentityMat(SemisimpleRank(R)), List(
    Concatenation([gamma], D.reflections{class.face}), w -> LANG.MatrixOnRoots(R, w)));
  reflections := List(Filtered(class.loops, w -> OnTuples(base, w) = base),
                      w -> LANG.MatrixOnRoots(R, w));
  fixed := LANG.FixedPart(direction, Filtered(
    reflections, matrix -> Length(LANG.FixedPart(direction, [matrix])) = Length(direction) - 1));
  repeat  # The conjugates of the reflections
    dimension := Length(fixed);
    for loop in class.loops do
      if not IsEmpty(fixed) then
        fixed := SumIntersectionMat(fixed, fixed * LANG.MatrixOnRoots(R, loop))[2];
      fi;
    od;
  until Length(fixed) = dimension;
  return rec(dimension := Length(direction), fixed := fixed);
end;

# k(x), for a base with the twist phi.
LANG.CountKeptClasses := function(setting, base, phi, gamma)
  local cycles, tables, source, w, M, orbits, action;
  cycles := LANG.FactorCycles(setting.model, base, phi, setting.groups);
  tables := LANG.TablesOfCycles(cycles);
  if IsEmpty(base) or (gamma = () and ForAll(tables, table -> table.index = 1)) then
    return Product(tables, table -> Length(table.classes));
  fi;
  source := LANG.FixedRandomSource();
  w := setting.sigma^-1 * phi;
  M := LANG.PinnedSubgroup(LANG.TwistOfCover(setting, w, LANG.SplitField(setting.model)), base,
                           cycles, source);
  orbits := LANG.OrbitsOnTuples(
    cycles, LANG.TorusActions(M, setting.datum, LANG.CharactersOfTorus(setting, w)));
  if gamma = () then
    return Length(orbits);
  fi;
  action := LANG.WeylAction(M, gamma, source);
  return Number(orbits, orbit -> LANG.ImageOfTuple(orbit[1], action) in orbit);
end;

# The function d(J, phi) for a symmetry. `all` has the classes of all faces.
LANG.WeightsOfFlats := function(setting, gamma, faces, all)
  local R, roots, inner, known, weight;
  R := setting.datum;
  roots := LANG_AffineDiagram(R).roots;
  inner := DictionaryBySort(true);
  known := DictionaryBySort(true);
  weight := function(J, phi)
    local place, K, base;
    place := LookupDictionary(all.places, J);
    K := all.classes[place.number].face;
    base := roots{K};
    phi := phi^(place.path^-1);
    return LANG.Remembered(known, [K, OnTuples(base, phi)], function()
      local own;
      own := LANG.Remembered(inner, K, {} -> LANG.ClassesOfFaces(faces, K));
      return LANG.CountKeptClasses(setting, Set(base), phi, gamma)
             - Sum([1 .. Length(own.classes)], function(number)
        local J, image, twists;
        J := own.classes[number].face;
        image := LookupDictionary(own.places, LANG.ImageOfFace(R, J, phi));
        if J = K or image.number <> number then
          return 0;
        fi;
        twists := LANG.ElementsByKey(phi / image.path, own.classes[number].loops,
                                     n -> OnTuples(roots{J}, n));
        return Sum(twists, n -> weight(J, n)) / Length(twists);
      end);
    end);
  end;
  return weight;
end;

# The term for a class of flats, and the omega with that translation.
LANG.CountOnFlat := function(setting, faces, all, number, direction, weight, translation)
  local R, powers, J, image, place, onFixed, twists;
  R := setting.datum;
  powers := DiagonalMat(LANG.PowersOnNodes(setting.model));
  J := all.classes[number].face;
  image := LANG.FrobeniusOnFace(setting.model, faces, J, translation);
  place := LookupDictionary(all.places, image.face);
  if place.number <> number then
    return 0;
  fi;
  onFixed := n -> List(direction.fixed, row -> row * LANG.MatrixOnRoots(R, n));
  twists := LANG.ElementsByKey(image.phi / place.path, all.classes[number].loops,
                               n -> [OnTuples(LANG_AffineDiagram(R).roots{J}, n), onFixed(n)]);
  return LANG.CellSize(setting.model, direction.dimension - Length(direction.fixed))
    / Length(twists) * Sum(twists, function(n)
    if IsEmpty(direction.fixed) then
      return weight(J, n);
    fi;
    return weight(J, n) * AbsInt(DeterminantMat(List(onFixed(n) * powers - direction.fixed,
                                                     row -> SolutionMat(direction.fixed, row))));
  end);
end;

# A function that takes coweights for omega and gamma, and returns the sum over the points. The
# setting is that of a simply connected simple group of any type.
LANG.SumsOnAlcove := function(setting)
  local R, known;
  R := setting.datum;
  known := DictionaryBySort(true);
  return function(omega, central)
    local gamma, flats;
    gamma := LANG.AlcoveSymmetry(R, central).w;
    flats := LANG.Remembered(known, gamma, {} -> rec(faces := LANG.NewFaces(R, gamma)));
    if not IsBound(flats.directions) then
      flats.all := LANG.ClassesOfFaces(flats.faces, [1 .. Length(LANG_AffineDiagram(R).roots)]);
      Info(InfoLang, 1, "counting the classes on ", Length(flats.all.classes), " flats");
      flats.directions := List(flats.all.classes, class -> LANG.DirectionOfFlat(R, gamma, class));
    fi;
    if not IsBound(flats.weight) or gamma <> () then  # A lift of gamma depends on omega.
      flats.weight := LANG.WeightsOfFlats(setting, gamma, flats.faces, flats.all);
    fi;
    return Sum([1 .. Length(flats.directions)], number -> LANG.CountOnFlat(
      setting, flats.faces, flats.all, number, flats.directions[number], flats.weight,
      LANG_SimpleRoots(R) * omega));
  end;
end;

# The factor for the cycle through a simple factor of the model of G, with these nodes and a centre
# of that order; or fail in bad characteristic.
LANG.ExceptionalFactor := function(G, nodes, order)
  local model, H, R, coweight, setting, sums, known;
  model := LANG_LieStructure(G).model;
  H := LANG.FactorCycles(model, Union(List(nodes, i -> Cycle(LANG_Symmetry(model), i))),
                         LANG.PermutationByFrobenius(model), DictionaryBySort(true))[1].group;
  if not LANG.HasGoodCharacteristic(H) then
    return fail;
  fi;
  R := LANG_RootDatum(H);
  coweight := LANG.CyclicCentre(R, [1 .. Length(nodes)], order, (), ()).elements[1].vector
              * LANG_SimpleCoroots(R);
  setting := ShallowCopy(LANG_ClassSetting(GroupOfRationalPoints(H)));
  if SemisimpleRank(LANG_RootDatum(model)) = Length(nodes) then
    setting.groups := LANG_ClassSetting(G).groups;  # A list of classes needs the same tables.
  fi;
  sums := LANG.SumsOnAlcove(setting);
  known := DictionaryBySort(true);
  return rec(degree := order, kind := Order, pairs := function(a, b, c)
    local multiples;
    multiples := List([LcmInt(a, b), c] - 1, SignInt);
    return LANG.Remembered(known, multiples,
                           {} -> sums(multiples[1] * coweight, multiples[2] * coweight) / order);
  end);
end;
