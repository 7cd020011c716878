# SPDX-License-Identifier: GPL-2.0-or-later
# Short orbits with their transversals, and generators of their stabilisers by Schreier's lemma.
#
# The generators join one at a time. If they commute, the transversal then consists of products of
# their powers, and most Schreier generators coincide.

# The orbits here consist of central twists. Only long tuples or many factors give this many.
LANG.LongestSmallOrbit := 2^13;

# The orbit of start, where act(point, i) is the image under generator i. It has
#   generators, points
#   elements        for each point, a product of the generators that takes start to it
#   images          images[n][i] is the number of the image of point n under generator i
#   numbers         a dictionary from the points to their numbers
LANG.SmallOrbit := function(caller, start, one, generators, act)
  local orbit, count, elements, origin;
  orbit := LANG.NewOrbit(start, Length(generators), IdFunc);
  for count in [1 .. Length(generators)] do
    if not LANG.CloseOrbit(orbit, [1 .. count], act, LANG.LongestSmallOrbit) then
      LANG.Error(caller, "the elements have more than ", LANG.LongestSmallOrbit,
                 " twists by the centre, which is the limit");
    fi;
  od;
  elements := [one];
  for origin in orbit.origins do
    Add(elements, elements[origin.point] * generators[origin.generator]);
  od;
  return rec(generators := generators, points := orbit.points, elements := elements,
             images := List([1 .. Length(elements)], n -> List(orbit.images, row -> row[n])),
             numbers := orbit.numbers);
end;

# The image of a homomorphism into rows of scalars, from its values on 1 and on the generators.
LANG.OrbitOfValues := {caller, ones, one, generators, values} -> LANG.SmallOrbit(
  caller, ones, one, generators, {row, i} -> LANG_EntrywiseProduct(row, values[i]));

# An element that takes the start of the orbit to the point, or fail.
LANG.ElementReaching := function(orbit, point)
  local n;
  n := LookupDictionary(orbit.numbers, point);
  if n = fail then
    return fail;
  fi;
  return orbit.elements[n];
end;

LANG.StabiliserGenerators := function(orbit)
  local inverses;
  inverses := List(orbit.elements, x -> x^-1);
  return DuplicateFreeList(Filtered(ListX([1 .. Length(orbit.points)],
    [1 .. Length(orbit.generators)],
    {n, i} -> orbit.elements[n] * orbit.generators[i] * inverses[orbit.images[n][i]]),
    x -> not IsOne(x)));
end;
