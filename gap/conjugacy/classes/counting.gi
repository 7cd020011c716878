# SPDX-License-Identifier: GPL-2.0-or-later
# The number of classes, at a cost that does not depend on q. The notation is that of
# gap/conjugacy/classes/alcoves.gi and flats.gi.
#
# By Burnside's lemma it is an average over the symmetries gamma of the alcove that F fixes. The
# term for gamma is a sum over the points x that it fixes, of the number k(x) of the unipotent
# classes of the connected centraliser that it keeps. That number depends only on the face K of x,
# and on the action m of the twist on the roots of K.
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
#
# In Suzuki or Ree type the characteristic is good only for factors of type A. Then q stands for a
# power of p that depends on the factor.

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

# The values on the simple roots of one translation for each image of an omega in the adjoint group.
LANG.TranslationsOfCosets := function(R, cosets)
  local reduced, found, known, y;
  reduced := values ->
    values - CartanMatrix(R) * List(LANG_InverseCartanMatrix(R) * values, LANG.Floor);
  found := [LANG_SimpleRoots(R) * cosets.zero];
  for known in found do
    for y in cosets.generators do
      if not reduced(known + LANG_SimpleRoots(R) * y) in found then
        Add(found, reduced(known + LANG_SimpleRoots(R) * y));
      fi;
    od;
  od;
  return found;
end;

LANG.NrSubsystems := G ->
  2^Length(LANG_AffineDiagram(LANG_RootDatum(LANG_LieStructure(G).model)).roots);

LANG.CanCountClasses := G -> LANG.NrSubsystems(G) <= LANG.Limit("searchLimit");

# The number of the classes of the identity component of G.
LANG.CountClasses := function(G)
  local setting, R, nodes, cosets, translations, symmetries, sum, gamma, faces, all,
        directions, weight,
        translation;
  if not LANG.CanCountClasses(G) then
    LANG.Error("NrConjugacyClasses", "the count goes through about ",
               LANG.RoughNumber(LANG.NrSubsystems(G)), " subsystems, ",
               LANG.PastLimit("searchLimit"));
  fi;
  setting := LANG_ClassSetting(G);
  R := setting.datum;
  nodes := [1 .. Length(LANG_AffineDiagram(R).roots)];
  cosets := LANG.CosetsOfAlcoves(setting.model, LANG.CharactersOfStructure(setting.structure));
  translations := LANG.TranslationsOfCosets(R, cosets);
  symmetries := LANG.RationalAlcoveSymmetries(setting.model);
  sum := 0;
  for gamma in symmetries do
    faces := LANG.NewFaces(R, gamma);
    all := LANG.ClassesOfFaces(faces, nodes);
    Info(InfoLang, 1, "counting the classes on ", Length(all.classes), " flats");
    directions := List(all.classes, class -> LANG.DirectionOfFlat(R, gamma, class));
    weight := fail;
    for translation in translations do
      if weight = fail or gamma <> () then  # A lift of gamma depends on omega.
        weight := LANG.WeightsOfFlats(setting, gamma, faces, all);
      fi;
      sum := sum + Sum([1 .. Length(all.classes)], number -> LANG.CountOnFlat(
        setting, faces, all, number, directions[number], weight, translation));
    od;
  od;
  sum := sum * Product(cosets.orders) / Length(translations) / Length(symmetries);
  if not IsPosInt(sum) then
    LANG.Error("NrConjugacyClasses", "the count failed its check; please report this group");
  fi;
  return sum;
end;

InstallMethod(NrConjugacyClasses, "for a group of Lie type", [LANG_IsGroupOfLieType],
              LANG.LieTypeRank,
function(G)
  if HasConjugacyClasses(G) or not LANG.HasAllClasses(G) then
    TryNextMethod();
  fi;
  return LANG.CountClasses(G);
end);
