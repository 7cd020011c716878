# SPDX-License-Identifier: GPL-2.0-or-later
# Short orbits with their transversals, and generators of their stabilisers by Schreier's lemma.
#
# The generators join one at a time. If they commute, the transversal then consists of products of
# their powers, and most Schreier generators coincide.

# The orbits here consist of central twists. Only long tuples or many factors give this many.
LANG.LongestSmallOrbit := 2^13;

# The orbit of start, where act(point, i) is the image under generator i. Beside the components of
# LANG.NewOrbit it has `one` and `generators`. It keeps no products of those, which may be large.
LANG.SmallOrbit := function(caller, start, one, generators, act)
  local orbit, count;
  orbit := LANG.NewOrbit(start, Length(generators), IdFunc);
  for count in [1 .. Length(generators)] do
    if not LANG.CloseOrbit(orbit, [1 .. count], act, LANG.LongestSmallOrbit) then
      LANG.Error(caller, "the elements have more than ", LANG.LongestSmallOrbit,
                 " twists by the centre, which is the limit");
    fi;
  od;
  orbit.one := one;
  orbit.generators := generators;
  return orbit;
end;

# For each point, a product of the generators that takes the start to it.
LANG.ElementsOfOrbit := function(orbit)
  local elements, origin;
  elements := [orbit.one];
  for origin in orbit.origins do
    Add(elements, elements[origin.point] * orbit.generators[origin.generator]);
  od;
  return elements;
end;

# The image of a homomorphism into rows of scalars, from its values on 1 and on the generators.
LANG.OrbitOfValues := {caller, ones, one, generators, values} -> LANG.SmallOrbit(
  caller, ones, one, generators, {row, i} -> LANG_EntrywiseProduct(row, values[i]));

# The one for a single point, or fail outside the orbit.
LANG.ElementReaching := function(orbit, point)
  local n, factors, generator, count;
  n := LookupDictionary(orbit.numbers, point);
  if n = fail then
    return fail;
  elif n = 1 then
    return orbit.one;
  fi;
  factors := [];
  while n > 1 do
    generator := orbit.origins[n].generator;
    count := 0;
    while n > 1 and orbit.origins[n].generator = generator do
      n := orbit.origins[n].point;
      count := count + 1;
    od;
    Add(factors, orbit.generators[generator]^count);
  od;
  return Product(Reversed(factors));
end;

LANG.StabiliserGenerators := function(orbit)
  local elements, inverses;
  if Length(orbit.points) = 1 then
    return LANG.ShortList(orbit.generators);
  fi;
  elements := LANG.ElementsOfOrbit(orbit);
  inverses := List(elements, x -> x^-1);
  return LANG.ShortList(ListX([1 .. Length(elements)], [1 .. Length(orbit.generators)],
    {n, i} -> elements[n] * orbit.generators[i] * inverses[orbit.images[i][n]]));
end;
