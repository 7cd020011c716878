# SPDX-License-Identifier: GPL-2.0-or-later
# The classes of a group with a projection to classical factors, from the classes in those.
#
# The conjugates of a tuple x under the factors fall into one orbit of G for each orbit of its
# centraliser on the cosets of the classes of G. Those that lie in the image of G are lifted, and
# multiplied by the kernel. Of the products that are conjugate, the least is kept.
#
# A natural group is listed this way, and so is a group with several components. In any other group
# a lift costs more than the route through the alcove.

# What lifting.gi needs of a result of LANG.StreamOfSimilitudes; or fail if another one stands for
# its class in the factor.
LANG.LocalOfListed := function(factor, found)
  local space, own;
  space := factor.space;
  if factor.isExact and not factor.hasNonsquares then
    return rec(
      size := {} -> found.order / LANG.NumberOfScalarIsometries(space),
      classes := {} -> Union(
        ListN(found.parts, found.shapes,
              {part, shape} -> LANG.ClassesOfPart(space, part, shape))));
  fi;
  own := factor.analyse("ConjugacyClasses", [found.element]);
  return First([own], own -> own.least().key = own.analysis.key);
end;

# The list of all cosets of the classes of G.
LANG.AllCosets := function(projection)
  local classes;
  if not IsBound(projection.cosets) then
    classes := Concatenation(ListN(projection.factors, projection.shifts, {factor, shift} ->
      List(factor.classes().generators, g -> factor.classOf(g)^shift)));
    projection.cosets := Set(LANG.OrbitOfCosets("ConjugacyClasses", projection, (), classes,
                                                classes).points);
  fi;
  return projection.cosets;
end;

# A rec(tuple, order, key) for each orbit of G on the conjugates of a list of such results that lie
# in its image. The order is that of the centraliser modulo the kernel.
LANG.ConjugatesInImage := function(projection, found)
  local locals, x, order, key, conjugates, left, orbit, y;
  locals := ListN(projection.factors, found, LANG.LocalOfListed);
  if fail in locals then
    return [];
  fi;
  x := LANG.Tuple(List(found, own -> own.element));
  order := Product(locals, own -> own.size());
  key := List(found, own -> own.key);
  if LANG.NumberOfCosets(projection) = 1 then
    left := [()];
  else
    left := ShallowCopy(LANG.AllCosets(projection));
  fi;
  conjugates := [];
  while not IsEmpty(left) do
    orbit := LANG.CosetsMetByLocals("ConjugacyClasses", projection, locals, left[1]);
    y := x;
    if left[1] <> () then
      y := x^(LANG.TupleOfClass(projection, left[1])^-1);
    fi;
    if projection.hasImage(y) then
      Add(conjugates, rec(tuple := y, order := order / Length(orbit), key := [key, left[1]]));
    fi;
    SubtractSet(left, orbit);
  od;
  return conjugates;
end;

# The stream of the rec(element, order, key, shapes) for the classes of a natural group, with the
# orders of their centralisers. `which` is "all", "semisimple" or "unipotent".
LANG.NaturalClasses := function(projection, which)
  local space, types, ratio;
  space := projection.natural.space;
  types := LANG.StreamOfSemisimpleTypes(space, LANG.PairsOfNaturalGroup(projection.natural));
  if which = "unipotent" then
    types := LANG.StreamOfList([types()]);
  fi;
  types := LANG.JoinedStreams(types, type -> LANG.StreamOfSimilitudes(space, type,
                                                                      which <> "semisimple"));
  if LANG.NumberOfCosets(projection) = 1 and not projection.factors[1].hasNonsquares
     and space.kind <> "orthogonal" then  # Each class of the isometries is one of the group.
    ratio := projection.kernel.size / LANG.NumberOfScalarIsometries(space);
    return function()
      local found;
      found := types();
      if not IsIdenticalObj(found, fail) then
        found.order := found.order * ratio;
      fi;
      return found;
    end;
  fi;
  return LANG.JoinedStreams(types, found -> LANG.StreamOfList(List(
    LANG.ConjugatesInImage(projection, [found]), own -> rec(
      element := own.tuple!.parts[1], order := own.order * projection.kernel.size, key := own.key,
      shapes := found.shapes))));
end;

# The classes over one semisimple type in each factor.
LANG.LiftedClasses := function(projection, types, which, isUnipotent)
  local lifts, count;
  lifts := LANG.ItemsOfStream(LANG.JoinedStreams(
    LANG.ProductOfStreams(ListN(projection.factors, types, {factor, type} -> LANG.ItemsOfStream(
      LANG.StreamOfSimilitudes(factor.space, type, which <> "semisimple")))),
    found -> LANG.StreamOfList(List(LANG.ConjugatesInImage(projection, found), function(own)
      own.element := projection.lift("ConjugacyClasses", own.tuple);
      if isUnipotent then
        own.element := LANG.UnipotentPartInProjection(projection, own.element);
      fi;
      own.generators := LANG.LiftingOf("ConjugacyClasses", projection,
                                       [own.element]).conjugates().generators;
      return own;
    end))));
  count := projection.kernel.size;
  if which = "unipotent" or lifts(1) = fail then
    count := 1;
  fi;
  return LANG.JoinedStreams(LANG.CountingStream(count, IdFunc), number -> LANG.JoinedStreams(
    LANG.CountingStream(infinity, i -> lifts(i + 1)), function(own)
      local x, places;
      x := own.element;
      if number > 0 then
        x := x * projection.kernel.elements()(number);
      fi;
      places := List(
        LANG.SmallOrbit("ConjugacyClasses", x, projection.identity, own.generators,
                        {y, i} -> y^own.generators[i]).points,
        projection.placeOverImage);
      return LANG.StreamOfList(List(Filtered([x], x -> places[1] = Minimum(places)), x -> rec(
        element := x, key := [own.key, number],
        order := own.order * projection.kernel.size / Length(places))));
    end));
end;

LANG.ClassesByFactors := function(projection, which)
  local types;
  if IsBound(projection.natural) then
    return LANG.NaturalClasses(projection, which);
  fi;
  types := LANG.ProductOfStreams(List(projection.factors, factor -> LANG.ItemsOfStream(
    LANG.StreamOfSemisimpleTypes(factor.space, LANG.PairsOfFactor(factor)))));
  if which = "unipotent" then
    types := LANG.StreamOfList([types()]);
  fi;
  return LANG.JoinedStreams(types, own -> LANG.LiftedClasses(
    projection, own, which,
    not false in ListN(projection.factors, own, {factor, type} ->
      type.polynomial = LANG.UnipotentPolynomial(factor.space))));
end;
