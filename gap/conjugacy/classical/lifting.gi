# SPDX-License-Identifier: GPL-2.0-or-later
# Centralisers and conjugacy in G, from those of the projections to its natural spaces.
#
# Let C be the part of sign 1 of the centraliser of the projection of x. The image of the identity
# component of G has a small abelian cokernel, so its intersection with C is the stabiliser in a
# short orbit of classes. That orbit also finds an element of G over a given coset of the
# centraliser, if there is one. So it gives the group P of the elements of G that centralise x up to
# the kernel, and a g that takes x to y up to the kernel.
#
# The conjugates of x under P are a second short orbit. Its stabiliser is the centraliser in G, and
# x is conjugate to y exactly when the orbit holds the conjugate of y by the inverse of g. Elements
# of order prime to the index act trivially in both orbits, so the generators for the index suffice
# to find them.

# An element of a coset of G whose projection is a centralising element times the tuple; or fail.
LANG.ElementOverTuple := function(caller, preimage, tuple, coset)
  local projection, parts, i, correction;
  projection := preimage.projection;
  parts := ShallowCopy((tuple * coset.image^-1)!.parts);
  for i in [1 .. Length(parts)] do
    if not IsOne(LANG.SignOfSimilitude(projection.spaces[i], parts[i])) then
      if preimage.centralisers[i].improper = fail then
        return fail;
      fi;
      parts[i] := preimage.centralisers[i].improper * parts[i];
    fi;
  od;
  tuple := LANG.Tuple(parts);
  correction := LANG.ElementReaching(
    preimage.classes, LANG_EntrywisePower(LANG.ClassModuloImage(projection, tuple), -1));
  if correction = fail then
    return fail;
  fi;
  return LANG.LiftSimilitudes(caller, projection, correction * tuple) * coset.element;
end;

# The group P for elements of G and their split projections, with generators for an index. It has
#   projection, size
#   centralisers    for each space, the result of LANG.ProjectiveCentraliser
#   classes         the orbit of the classes of C modulo the image
#   outer           a list of one element from the second component, if P has any
#   conjugates      the orbit of the list of the elements under P
LANG.PreimageOfCentraliser := function(caller, projection, elements, splits, index)
  local centralisers, generators, classes, preimage, outer;
  centralisers := List(splits, split -> LANG.ProjectiveCentraliser(caller, split, index));
  generators := ListX([1 .. Length(splits)], i -> centralisers[i].generators, function(i, g)
    local parts;
    parts := ShallowCopy(projection.one!.parts);
    parts[i] := g;
    return LANG.Tuple(parts);
  end);
  classes := LANG.OrbitOfValues(caller,
    LANG.Ones(projection.field, SemisimpleRank(LANG_RootDatum(projection.adjoint))), projection.one,
    generators, List(generators, tuple -> LANG.ClassModuloImage(projection, tuple)));
  preimage := rec(projection := projection, centralisers := centralisers, classes := classes);
  outer := Filtered(List(projection.cosets{[2 .. Length(projection.cosets)]},
    coset -> LANG.ElementOverTuple(caller, preimage, projection.one, coset)), g -> g <> fail);
  preimage.outer := outer;
  preimage.size := Product(centralisers, C -> C.size) / Length(classes.points)
                   * Product(projection.system.divisors) * 2^Length(outer);
  generators := Concatenation(LANG.GeneratorsOfKernel(caller, projection, index),
    List(LANG.StabiliserGenerators(classes),
         tuple -> LANG.LiftSimilitudes(caller, projection, tuple)), outer);
  preimage.conjugates := LANG.SmallOrbit(caller, elements, One(projection.group), generators,
                                         {point, i} -> OnTuples(point, generators[i]));
  return preimage;
end;

LANG.SplitProjections := {projection, elements} ->
  ListN(projection.spaces, LANG.ProjectElements(projection, elements), LANG.SplitTuple);

# A uniform element of the centraliser. Each correction depends only on a coset, and so keeps the
# distribution uniform.
LANG.RandomByProjection := function(source, preimage, splits)
  local projection, tuple, central, g;
  projection := preimage.projection;
  tuple := LANG.Tuple(ListN(splits, preimage.centralisers, {split, C} ->
    LANG.RandomInIsometryCentraliser(source, split) * Random(source, C.twists)));
  central := LANG.WithSmithCoordinates(projection, One(projection.adjoint), LANG.Augment(List(
    projection.system.divisors, order -> LANG_EntrywisePower(
      LANG.RandomUnits(source, projection.field, 1), (Size(projection.field) - 1) / order))));
  g := central * LANG.ElementOverTuple("Random", preimage, tuple, projection.cosets[1])
       * Random(source, Concatenation([One(central)], preimage.outer));
  return g / LANG.ElementReaching(preimage.conjugates, OnTuples(preimage.conjugates.points[1], g));
end;

# The power that keeps the unipotent elements, and kills the scalars and the kernel.
LANG.PowerForUnipotentPart := function(projection)
  local p;
  p := Characteristic(projection.field);
  return ChineseRem([p^(LogInt(Maximum(List(projection.one!.parts, NrRows)), p) + 1),
                     Size(projection.field) - 1], [1, 0]);
end;

LANG.CentraliserByProjection := function(caller, projection, elements)
  local splits, preimage;
  splits := LANG.SplitProjections(projection, elements);
  preimage := LANG.PreimageOfCentraliser(caller, projection, elements, splits, projection.index);
  return rec(size := preimage.size / Length(preimage.conjugates.points),
    generators := {} -> LANG.StabiliserGenerators(
      LANG.PreimageOfCentraliser(caller, projection, elements, splits, 0).conjugates),
    random := source -> LANG.RandomByProjection(source, preimage, splits),
    splits := splits, components := Length(projection.cosets),
    toUnipotent := x -> List(LANG.ProjectElement(projection, x)!.parts,
                             g -> g^LANG.PowerForUnipotentPart(projection)),
    fromUnipotent := matrices -> LANG.LiftSimilitudes(caller, projection, LANG.Tuple(matrices))
                                 ^LANG.PowerForUnipotentPart(projection));
end;

LANG.ConjugatorByProjection := function(caller, projection, from, to)
  local splits, tuple, preimage, coset, g, correction;
  splits := LANG.SplitProjections(projection, from);
  tuple := LANG.Tuple(ListN(splits, LANG.ProjectElements(projection, to),
                            LANG.ProjectiveConjugator));
  if tuple = fail then
    return fail;
  fi;
  preimage := LANG.PreimageOfCentraliser(caller, projection, from, splits, projection.index);
  for coset in projection.cosets do
    g := LANG.ElementOverTuple(caller, preimage, tuple, coset);
    if g <> fail then
      correction := LANG.ElementReaching(preimage.conjugates, OnTuples(to, g^-1));
      if correction <> fail then
        return correction * g;
      fi;
    fi;
  od;
  return fail;
end;

# The route, as in methods.gi.
LANG.RouteOfProjection := projection -> rec(
  contains := x -> x in projection.group,
  centraliser := {caller, elements} -> LANG.CentraliserByProjection(caller, projection, elements),
  conjugator := {caller, from, to} -> LANG.ConjugatorByProjection(caller, projection, from, to));
