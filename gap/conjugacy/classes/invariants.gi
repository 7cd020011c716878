# SPDX-License-Identifier: GPL-2.0-or-later
# The class of an element: its invariant, and its position in the list.

LANG.CheckElementOfGroup := function(caller, G, x)
  LANG.RequireLieType(caller, G);
  if not (LANG.IsOfElementFamily(G, x) and x in G) then
    LANG.Error(caller, "<x> is not in <G>");
  fi;
end;

# rec(key, conjugator()), as a route has it; or fail if none covers x. In a subgroup of small index,
# the conjugator of the overgroup picks an orbit of the centraliser on the cosets. The result then
# has no conjugator.
LANG.LeastConjugate := function(caller, G, x)
  local route, read, least, g;
  if HasLANG_Cosets(G) then
    least := LANG.LeastConjugate(caller, LANG.Overgroup(G), x);
    if least = fail or not IsBound(least.conjugator) then
      return fail;
    fi;
    g := least.conjugator();
    return rec(key := [least.key, Minimum(
      LANG.OrbitOfCoset(caller, G, Centralizer(LANG.Overgroup(G), x^g), g).points)]);
  fi;
  route := LANG_ConjugacyRoute(G);
  if route = fail then
    return fail;
  fi;
  read := route.read(x);
  if IsIdenticalObj(read, fail) or not route.takes(caller, [read]) then
    return fail;
  fi;
  return route.least(caller, read);
end;

# An element of G that takes x to one that depends only on its class.
LANG.ConjugatorToLeast := function(caller, G, x)
  local least;
  least := LANG.LeastConjugate(caller, G, x);
  if least <> fail and IsBound(least.conjugator) then
    return least.conjugator();
  fi;
  return RepresentativeAction(G, x,
                              Representative(ConjugacyClasses(G)[LANG_PositionOfClass(G)(x)]));
end;

# A value that conjugate elements share, and that costs little.
LANG.RoughInvariant := function(x)
  if IsPerm(x) then
    return CycleStructurePerm(x);
  elif IsDirectProductElement(x) then
    return List(x, LANG.RoughInvariant);
  elif IsSteinbergElement(x) then
    x := LANG.ElementMatrix(LANG.MinimalModule("LangSteinberg", LANG.DatumOf(x!.group)), x);
  else
    x := LANG.Pack("LangSteinberg", "<x>", x, Characteristic(x[1, 1]));
  fi;
  return LANG_Hash(LANG_CharacteristicPolynomial(x));
end;

# The function that gives the position of the class of an element of G. The invariant of a class is
# found only when a rough one leaves a doubt.
InstallMethod(LANG_PositionOfClass, "for a group of Lie type", [LANG_IsGroupOfLieType], function(G)
  local caller, classes, positions, i, keys;
  caller := "PositionOfConjugacyClass";
  classes := ConjugacyClasses(G);
  positions := DictionaryBySort(true);
  for i in [1 .. Length(classes)] do
    Add(LANG.Remembered(positions, LANG.RoughInvariant(Representative(classes[i])), {} -> []), i);
  od;
  keys := [];
  return function(x)
    local candidates, least, i;
    candidates := LookupDictionary(positions, LANG.RoughInvariant(x));
    if Length(candidates) = 1 then
      return candidates[1];
    fi;
    least := LANG.LeastConjugate(caller, G, x);
    if least = fail then
      return First(candidates, i -> i = Last(candidates) or x in classes[i]);
    fi;
    for i in candidates do
      if not IsBound(keys[i]) then
        keys[i] := List(
          Filtered([LANG.LeastConjugate(caller, G, Representative(classes[i]))], IsRecord),
          own -> own.key);
      fi;
      if keys[i] = [least.key] then
        return i;
      fi;
    od;
    LANG.Error(caller, "the class of an element is not in the list; please report this input");
  end;
end);

LANG.InstallOperation(PositionOfConjugacyClass, function(G, x)
  LANG.CheckElementOfGroup("PositionOfConjugacyClass", G, x);
  return LANG_PositionOfClass(G)(LANG.WithoutMemory(x));
end);

LANG.InstallOperation(ConjugacyInvariant, function(G, x)
  local least;
  LANG.CheckElementOfGroup("ConjugacyInvariant", G, x);
  x := LANG.WithoutMemory(x);
  least := LANG.LeastConjugate("ConjugacyInvariant", G, x);
  if least = fail then
    return LANG_PositionOfClass(G)(x);
  fi;
  return Immutable(least.key);
end);
