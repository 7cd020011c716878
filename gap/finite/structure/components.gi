# SPDX-License-Identifier: GPL-2.0-or-later
# The components that a finite group meets, in the form of LANG_ComponentGroup.

# Work that visits every component takes at most this many.
LANG.MostVisitedComponents := 1024;

# An element from each component that the generators reach, the identity first; or fail past the
# limit. key(x) is the same for two elements exactly if they lie in one component. The result is
# rec(elements, numbers), with a dictionary from the keys.
LANG.ReachedComponents := function(one, generators, key)
  local found, x, g;
  found := rec(elements := [one], numbers := DictionaryBySort(true));
  AddDictionary(found.numbers, Immutable(key(one)), 1);
  for x in found.elements do
    for g in generators do
      LANG.Remembered(found.numbers, key(x * g), function()
        Add(found.elements, x * g);
        return Length(found.elements);
      end);
    od;
    if Length(found.elements) > LANG.MostVisitedComponents then
      return fail;
    fi;
  od;
  return found;
end;

# An element of G from each of its other components, or fail past the limit.
LANG.OuterRepresentatives := function(G)
  local components, elements;
  components := LANG_LieStructure(G).components;
  if components.size > LANG.MostVisitedComponents then
    return fail;
  fi;
  elements := LANG.ReachedComponents(One(G), components.generators,
                                     components.representative).elements;
  return elements{[2 .. Length(elements)]};
end;

# Those among all the components of A that the generators reach.
LANG.GeneratedComponents := function(caller, A, one, generators, all)
  local found;
  found := LANG.ReachedComponents(one, generators, all.representative);
  if found = fail then
    LANG.Error(caller, "<G> meets more components of ", ViewString(A), " than the limit of ",
               LANG.MostVisitedComponents);
  fi;
  return LANG.ListedComponents(found.elements, function(x)
    local number;
    number := LookupDictionary(found.numbers, all.representative(x));
    if number = fail then
      return fail;
    fi;
    return found.elements[number];
  end);
end;

# Past so many components, random elements stand in for Schreier's generators.
LANG.MostComponentsForSchreier := 128;

# rec(components, elements) for the group that rational points of A generate: its components, and
# elements of the model that generate its part in the identity component, by Schreier's lemma.
LANG.ComponentsOfGenerators := function(caller, A, one, generators)
  local elements, all, B, found;
  elements := List(generators, x -> LANG.UsersToModel(A, x));
  if not fail in elements then
    return rec(components := LANG.ListedComponents([one], x -> fail), elements := elements);
  fi;
  all := LANG_ComponentGroup(A);
  B := LANG.Unwrapped(A);
  if all.size > LANG.MostComponentsForSchreier and LANG_IsRepresentedGroup(B)
     and all.generators = generators then
    return rec(components := all, elements := List(
      LANG.ResiduesInIdentityComponent(B), x -> LANG.MatrixToModel(B, x)));
  fi;
  found := LANG.GeneratedComponents(caller, A, one, generators, all);
  return rec(components := found,
             elements := ListX(Concatenation([one], found.generators), generators,
               {x, g} -> LANG.UsersToModel(A, x * g / found.representative(x * g))));
end;

# The components of an embedded group E, by elements of a finite group. lift(c) is one that lies
# above the Weyl element c, as an element of the parent's model; `outer` of E lies in it too.
# The result has one more component: lift(c), as the user holds it.
LANG.EmbeddedComponents := function(E, one, lift)
  local lifted, known, outer;
  known := DictionaryBySort(true);
  AddDictionary(known, (), one);
  lifted := c -> LANG.Remembered(known, c, {} -> LANG.WithFixedRandomness(
    {} -> LANG.FromModelOfStructure(
      rec(group := E!.parent, model := LANG_ReductiveModel(E!.parent), one := one), lift(c))));
  outer := Concatenation([one], E!.outer);
  return rec(
    size := LANG.NumberOfEmbeddedComponents(E), lift := lifted,
    generators := Concatenation(List(LANG.ShortList(GeneratorsOfGroup(E!.weyl)), lifted), E!.outer),
    random := source -> lifted(Random(source, E!.weyl)) * Random(source, outer),
    representative := function(x)
      local found;
      found := LANG.ComponentInEmbedded(E, LANG_ReadElement(E, "LangSteinberg", "<x>", x));
      if found = fail then
        return fail;
      fi;
      return lifted(found.weyl) * found.outer;
    end);
end;

InstallMethod(LANG_ComponentGroup, "for an embedded group", [LANG_IsEmbeddedGroup], function(E)
  local H;
  H := E!.placement.group;
  return LANG.EmbeddedComponents(E, One(E), c -> LANG.RationalWeylLift(
    rec(model := H, pairs := LANG.PairsOfAllPoints(H)), E!.placement, c));
end);

InstallMethod(LANG_OuterElement, "for an embedded group", [LANG_IsEmbeddedGroup], function(E)
  if LANG.NumberOfEmbeddedComponents(E) = 1 then
    return fail;
  fi;
  return LANG_ReadElement(E, "LangSteinberg", "<x>", LANG_ComponentGroup(E).generators[1]);
end);
