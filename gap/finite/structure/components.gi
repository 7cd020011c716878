# SPDX-License-Identifier: GPL-2.0-or-later
# The components that a finite group meets, in the form of LANG_ComponentGroup.

# Work that visits every component takes at most this many.
LANG.MostVisitedComponents := 1024;

# An orbit whose points are an element from each component that the generators reach, the identity
# first; or fail past the limit. key(x) is the same for two elements exactly if they lie in one
# component.
LANG.ReachedComponents := {one, generators, key} ->
  LANG.BoundedOrbit(one, generators, OnRight, LANG.MostVisitedComponents, key);

# An element of G from each of its other components, or fail past the limit.
LANG.OuterRepresentatives := function(G)
  local components, elements;
  components := LANG_LieStructure(G).components;
  if components.size > LANG.MostVisitedComponents then
    return fail;
  fi;
  elements := LANG.ReachedComponents(One(G), components.generators,
                                     components.representative).points;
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
  return LANG.ListedComponents(found.points, function(x)
    local number;
    number := LookupDictionary(found.numbers, all.representative(x));
    if number = fail then
      return fail;
    fi;
    return found.points[number];
  end);
end;

# Let S be the least group of Lie type in the model of A. These are a few elements that generate,
# with S, the normal closure of the given rational points of the model under the generators. An
# element is kept only if it enlarges the group, which the characters and signs tell.
LANG.ClosureModuloLieType := function(caller, A, elements, generators)
  local H, maps, kept, least, pairs, signs, g;
  H := LANG_ReductiveModel(A);
  maps := List(generators, x -> LANG.ConjugationInModel(A, x));
  elements := ShallowCopy(elements);
  kept := [];
  least := HermiteNormalFormIntegerMat(LANG.PairsOfAllPoints(H));
  pairs := HermiteNormalFormIntegerMat(LANG.CharactersOfQuotient(H));
  signs := LANG.SignCharacters(H);
  for g in elements do
    if pairs = least and IsEmpty(signs) then  # The group has all rational points.
      break;
    elif not (LANG.IsRowOfOnes(LANG.ValuesOnQuotient(H, pairs, g))
              and ForAll(signs, sign -> sign(g) = 0)) then
      g := LANG.OverSplitField(H, LANG.AsElementOf(caller, H, g));
      Add(kept, g);
      pairs := HermiteNormalFormIntegerMat(
        LANG.MultiplicativeRelations(caller, LANG.ValuesOnQuotient(H, pairs, g)) * pairs);
      signs := LANG.SignsVanishingOn(LANG.SignCharacters(H), kept, Characteristic(H));
      Append(elements, List(maps, map -> map(g)));
    fi;
  od;
  return kept;
end;

# rec(components, elements) for the group that rational points of A generate: its components, and
# elements of the model that generate its part in the identity component, modulo S. They come from
# Schreier's lemma, for a chain of the components if there is one, and otherwise for their list.
LANG.ComponentsOfGenerators := function(caller, A, one, generators)
  local elements, all, B, found;
  elements := List(generators, x -> LANG.UsersToModel(A, x));
  if not fail in elements then
    return rec(components := LANG.ListedComponents([one], x -> fail), elements := elements);
  fi;
  all := LANG_ComponentGroup(A);
  B := LANG.Unwrapped(A);
  if IsBound(B!.components) and IsBound(B!.components.inner) and all.generators = generators then
    return rec(components := all,
               elements := LANG.ClosureModuloLieType(caller, A, B!.components.inner, generators));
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
