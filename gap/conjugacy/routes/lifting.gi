# SPDX-License-Identifier: GPL-2.0-or-later
# Centralisers, conjugators and invariants in G, from those in the factors of a projection.
#
# Let C be the centraliser of the projection of x. The image of G is a union of outer classes, so
# its intersection with C is the stabiliser in a short orbit on the cosets of the classes of G. That
# orbit also finds an element of G over a given coset of C, if there is one. So it gives the group P
# of the elements of G that centralise x up to the kernel, and a g that takes x to y up to the
# kernel.
#
# The conjugates of x under P are a second short orbit. Its stabiliser is the centraliser in G, and
# x is conjugate to y exactly when the orbit holds the conjugate of y by the inverse of g. Inner
# generators act trivially in both orbits, and the outer ones for an index suffice to find them.
#
# For an invariant, take the projection to the least element of its class. The conjugator matters
# only up to C, and picks an orbit on the cosets, of which we take the least. What is left is the
# least of the conjugates under P.
#
# A *factor* is a group with a homomorphism onto a small group of permutations. It has
#   one, classOf(g)         its identity, and that homomorphism
#   degree, order           those of the small group
#   classes()               the orbit of () under that, whose elements are the same in every run
#   takesTuples             whether the next function takes more than one element
#   analyse(caller, tuple)  a *local* record, with these functions on the centraliser of the tuple:
#     size(), random(source), isSolvable()
#     radical(isProper)     as in ../normal_forms/normal_forms.gi
#     classes()             generators of its image in the small group
#     generators(index)     rec(inner, outer), as in ../normal_forms/unipotent_centralisers.gi
#     conjugator(to)        an element that takes the tuple to another one, or fail
#     least()               for one element, rec(key, conjugator()): a value that determines its
#                           class, and an element that takes it to one that depends only on that

# For each factor, the permutation that moves the points of its classes past those of the others.
LANG.ShiftsOfFactors := factors -> List([1 .. Length(factors)], i -> MappingPermListList(
  [1 .. factors[i].degree], Sum(factors{[1 .. i - 1]}, f -> f.degree) + [1 .. factors[i].degree]));

LANG.ClassOfTuple := {projection, tuple} -> Product(ListN(
  projection.factors, tuple!.parts, projection.shifts, {f, g, shift} -> f.classOf(g)^shift), ());

# For each factor, its part of a class.
LANG.PartsOfClass := {projection, class} -> ListN(projection.factors, projection.shifts,
  {factor, shift} -> RestrictedPerm(class^(shift^-1), [1 .. factor.degree]));

# A tuple with that class, the same in every run.
LANG.TupleOfClass := {projection, class} -> LANG.Tuple(ListN(projection.factors,
  LANG.PartsOfClass(projection, class), {f, own} -> LANG.ElementReaching(f.classes(), own)));

# The least element of the right coset of the classes of G.
LANG.CosetOfClass := function(projection, class)
  if Size(projection.classes) = 1 then
    return class;
  fi;
  return CanonicalRightCosetElement(projection.classes, class);
end;

LANG.NumberOfCosets := projection -> Product(projection.factors, factor -> factor.order)
                                     / Size(projection.classes);

# The orbit of a coset under the classes, which the generators have.
LANG.OrbitOfCosets := {caller, projection, start, generators, classes} -> LANG.SmallOrbit(
  caller, start, projection.one, generators,
  {coset, i} -> LANG.CosetOfClass(projection, coset * classes[i]));

# The same for the centraliser, without its elements.
LANG.CosetsMetByLocals := function(caller, projection, locals, start)
  local classes;
  if LANG.NumberOfCosets(projection) = 1 then
    return [start];
  fi;
  classes := Concatenation(ListN(locals, projection.shifts,
                                 {own, shift} -> OnTuples(own.classes(), shift)));
  return LANG.OrbitOfCosets(caller, projection, start, classes, classes).points;
end;

# rec(inner, orbit): the inner generators of C for the index, and the orbit on the cosets under the
# outer ones.
LANG.OrbitOfCentraliser := function(caller, projection, locals, index)
  local found, tuples, outer, classes;
  found := List(locals, own -> own.generators(index));
  tuples := name -> ListX([1 .. Length(locals)], i -> found[i].(name), function(i, g)
    local parts;
    parts := ShallowCopy(projection.one!.parts);
    parts[i] := g;
    return LANG.Tuple(parts);
  end);
  outer := tuples("outer");
  classes := List(outer, tuple -> ());
  if LANG.NumberOfCosets(projection) > 1 then
    classes := List(outer, tuple -> LANG.ClassOfTuple(projection, tuple));
  fi;
  return rec(inner := tuples("inner"),
             orbit := LANG.OrbitOfCosets(caller, projection, (), outer, classes));
end;

# The orbit of the list of the elements under P, from that on the cosets.
LANG.OrbitOfConjugates := function(caller, projection, elements, orbit, index)
  local generators;
  generators := Concatenation(projection.kernel.generators(caller, index), List(
    LANG.StabiliserGenerators(orbit), tuple -> projection.lift(caller, tuple)));
  return LANG.SmallOrbit(caller, elements, projection.identity, generators, function(point, i)
    if not projection.hasTwists then
      return point;
    fi;
    return OnTuples(point, generators[i]);
  end);
end;

# What is known of a list of elements of G. It has the `locals` of their projections, and
#   cosets()        the list of the cosets that C meets
#   orbit()         those as an orbit under the outer generators of C
#   conjugates()    the orbit of the list under P
LANG.NewLifting := function(caller, projection, elements, locals)
  local lifting;
  lifting := rec(caller := caller, projection := projection, elements := elements,
                 locals := locals);
  lifting.cosets := LANG.Lazy({} -> LANG.CosetsMetByLocals(caller, projection, locals, ()));
  lifting.orbit := LANG.Lazy(function()
    local orbit;
    orbit := LANG.OrbitOfCentraliser(caller, projection, locals, projection.index).orbit;
    LANG.RequireCorrect(caller, Length(orbit.points) = Length(lifting.cosets()));
    return orbit;
  end);
  lifting.conjugates := LANG.Lazy(function()
    if not projection.hasTwists then
      return LANG.SmallOrbit(caller, elements, projection.identity, [], ReturnFail);
    fi;
    return LANG.OrbitOfConjugates(caller, projection, elements, lifting.orbit(), projection.index);
  end);
  return lifting;
end;

# For each factor, the list of the projections of the elements.
LANG.ProjectedTuples := {projection, elements} -> TransposedMat(
  List(elements, x -> projection.project(x)!.parts));

LANG.LiftingOf := {caller, projection, elements} -> LANG.NewLifting(caller, projection, elements,
  ListN(projection.factors, LANG.ProjectedTuples(projection, elements),
        {factor, tuple} -> factor.analyse(caller, tuple)));

LANG.OrderOfCentraliser := lifting -> Product(lifting.locals, own -> own.size())
  / Length(lifting.cosets()) * lifting.projection.kernel.size / Length(lifting.conjugates().points);

# An element of G whose projection is a centralising element times the tuple; or fail.
LANG.ElementOverTuple := function(lifting, tuple)
  local projection, coset;
  projection := lifting.projection;
  if LANG.NumberOfCosets(projection) > 1 then
    coset := LANG.CosetOfClass(projection, LANG.ClassOfTuple(projection, tuple)^-1);
    if not coset in lifting.cosets() then
      return fail;
    elif coset <> () then
      tuple := LANG.ElementReaching(lifting.orbit(), coset) * tuple;
    fi;
  fi;
  return projection.lift(lifting.caller, tuple);
end;

# An element of P, corrected to one of the centraliser.
LANG.IntoCentraliser := function(lifting, conjugates, g)
  if Length(conjugates.points) = 1 then
    return g;
  fi;
  return g / LANG.ElementReaching(conjugates, OnTuples(lifting.elements, g));
end;

LANG.GeneratorsOfCentraliser := function(lifting)
  local caller, projection, found, conjugates;
  caller := lifting.caller;
  projection := lifting.projection;
  found := LANG.OrbitOfCentraliser(caller, projection, lifting.locals, 0);
  conjugates := LANG.OrbitOfConjugates(caller, projection, lifting.elements, found.orbit, 0);
  LANG.RequireCorrect(caller, Length(found.orbit.points) = Length(lifting.cosets())
                              and Length(conjugates.points) = Length(lifting.conjugates().points));
  return LANG.ShortList(Concatenation(LANG.StabiliserGenerators(conjugates), List(
    found.inner,
    tuple -> LANG.IntoCentraliser(lifting, conjugates, projection.lift(caller, tuple)))));
end;

# Each correction depends only on a coset, and so keeps the distribution uniform.
LANG.RandomInCentraliser := {source, lifting} -> LANG.IntoCentraliser(lifting, lifting.conjugates(),
  lifting.projection.kernel.random(source)
  * LANG.ElementOverTuple(lifting, LANG.Tuple(List(lifting.locals, own -> own.random(source)))));

# An element of G that takes the elements of the lifting to these, or fail.
LANG.ConjugatorOfLifting := function(lifting, to)
  local tuples, parts, i, g, correction;
  tuples := LANG.ProjectedTuples(lifting.projection, to);
  parts := [];
  for i in [1 .. Length(tuples)] do
    parts[i] := lifting.locals[i].conjugator(tuples[i]);
    if IsIdenticalObj(parts[i], fail) then
      return fail;
    fi;
  od;
  g := LANG.ElementOverTuple(lifting, LANG.Tuple(parts));
  if IsIdenticalObj(g, fail) or not lifting.projection.hasTwists then
    return g;
  fi;
  to := OnTuples(to, g^-1);
  if to = lifting.elements then
    return g;
  fi;
  correction := LANG.ElementReaching(lifting.conjugates(), to);
  if IsIdenticalObj(correction, fail) then
    return fail;
  fi;
  return correction * g;
end;

# For one element, rec(key, conjugator()) as a factor has it.
LANG.LeastOfLifting := function(lifting)
  local projection, least, tuple, coset, class, g, key, places, place;
  projection := lifting.projection;
  least := List(lifting.locals, own -> own.least());
  tuple := LANG.Lazy({} -> LANG.Tuple(List(least, own -> own.conjugator())));
  coset := ();
  if Length(lifting.cosets()) < LANG.NumberOfCosets(projection) then
    class := LANG.ClassOfTuple(projection, tuple());
    coset := Minimum(List(lifting.cosets(), point -> LANG.CosetOfClass(projection, point * class)));
  fi;
  g := LANG.Lazy({} ->
    LANG.ElementOverTuple(lifting, tuple() / LANG.TupleOfClass(projection, coset)));
  key := [List(least, own -> own.key), ListPerm(coset)];
  if not projection.hasTwists then
    return rec(key := key, conjugator := g);
  fi;
  places := List(lifting.conjugates().points, point -> projection.placeOverImage(point[1]^g()));
  place := PositionMinimum(places);
  return rec(key := Concatenation(key, [places[place]]), conjugator := {} ->
    LANG.ElementReaching(lifting.conjugates(), lifting.conjugates().points[place]) * g());
end;
