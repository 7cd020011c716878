# SPDX-License-Identifier: GPL-2.0-or-later
# Orbits of any objects that can be compared, up to a bound on their length.

# The start of an orbit under so many generators. It has
#   points      the list of the points
#   key         a function on points. Those with the same value count as one
#   numbers     the dictionary from these values to the positions
#   images      images[j][i] is the position of the image of point i under generator j
#   origins     origins[k] is the rec(point := i, generator := j) from which point k was found
LANG.NewOrbit := function(start, count, key)
  local orbit;
  orbit := rec(points := [Immutable(start)], key := key, numbers := DictionaryBySort(true),
               images := List([1 .. count], j -> []), origins := []);
  AddDictionary(orbit.numbers, Immutable(key(orbit.points[1])), 1);
  return orbit;
end;

# Closes the orbit under act(point, generator), breadth first, for these first generators. Returns
# whether it stays within the bound.
LANG.CloseOrbit := function(orbit, generators, act, bound)
  local i, j, x, key, number;
  i := 0;
  while i < Length(orbit.points) and Length(orbit.points) <= bound do
    i := i + 1;
    for j in [1 .. Length(generators)] do
      if not IsBound(orbit.images[j][i]) then
        x := Immutable(act(orbit.points[i], generators[j]));
        key := Immutable(orbit.key(x));
        number := LookupDictionary(orbit.numbers, key);
        if number = fail then
          Add(orbit.points, x);
          number := Length(orbit.points);
          AddDictionary(orbit.numbers, key, number);
          orbit.origins[number] := rec(point := i, generator := j);
        fi;
        orbit.images[j][i] := number;
      fi;
    od;
  od;
  return Length(orbit.points) <= bound;
end;

# The whole orbit, or fail if it is longer than the bound.
LANG.BoundedOrbit := function(start, generators, act, bound, key...)
  local orbit;
  orbit := LANG.NewOrbit(start, Length(generators), LANG.OptionalArgument(key, 1, IdFunc));
  if not LANG.CloseOrbit(orbit, generators, act, bound) then
    return fail;
  fi;
  return orbit;
end;
