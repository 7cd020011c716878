# SPDX-License-Identifier: GPL-2.0-or-later
# Searches in Weyl groups, as groups of permutations of the roots.

# rec(element, stabiliser): an element of a permutation group that takes one list of sets to
# another, and the stabiliser of the second; or fail.
LANG.SetsTransporter := function(group, from, to)
  local element, i, x;
  element := ();
  for i in [1 .. Length(from)] do
    if OnSets(from[i], element) <> to[i] then
      x := RepresentativeAction(group, OnSets(from[i], element), to[i], OnSets);
      if x = fail then
        return fail;
      fi;
      element := element * x;
    fi;
    if ForAny(GeneratorsOfGroup(group), g -> OnSets(to[i], g) <> to[i]) then
      group := Stabilizer(group, to[i], OnSets);
    fi;
  od;
  return rec(element := element, stabiliser := group);
end;

# An empty list of conjugacy classes under a permutation group, which grows with
# LANG.PlaceInClasses.
LANG.NewClassList := {group, generators} -> rec(
  group := group, generators := generators, representatives := [], invariants := [],
  places := DictionaryBySort(true));

# rec(number, conjugator), where the conjugator takes x to the representative with that number. Few
# elements are least among their conjugates by the generators, and only those need a search.
LANG.PlaceInClasses := function(list, x)
  local descent, g, place;
  descent := ();
  g := First(list.generators, g -> x^g < x);
  while g <> fail do
    x := x^g;
    descent := descent * g;
    g := First(list.generators, g -> x^g < x);
  od;
  place := LANG.Remembered(list.places, x, function()
    local invariant, number, conjugator;
    invariant := CycleStructurePerm(x);
    for number in Positions(list.invariants, invariant) do
      conjugator := LANG.WithFixedRandomness(
        {} -> RepresentativeAction(list.group, x, list.representatives[number]));
      if conjugator <> fail then
        return [number, conjugator];
      fi;
    od;
    Add(list.representatives, x);
    Add(list.invariants, invariant);
    return [Length(list.invariants), ()];
  end);
  return rec(number := place[1], conjugator := descent * place[2]);
end;

# One element for each value of `key` on the coset start * <generators>. The key must be constant on
# the cosets of a normal subgroup, and only on those.
LANG.ElementsByKey := function(start, generators, key)
  local elements, seen, x, g, value;
  elements := [start];
  seen := [Immutable(key(start))];
  for x in elements do
    for g in generators do
      value := key(x * g);
      if not value in seen then
        AddSet(seen, Immutable(value));
        Add(elements, x * g);
      fi;
    od;
  od;
  return elements;
end;
