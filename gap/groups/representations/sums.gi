# SPDX-License-Identifier: GPL-2.0-or-later
# Direct sums of simple, Weyl, dual Weyl and tilting modules, in one characteristic.

# The dual of a Weyl module, twisted so that it has the same weights: E_a is the transpose of E_-a.
LANG.DualWeylModule := {caller, R, weight, character} -> LANG.Remembered(
  LANG_Modules(R), ["dual", weight, character], function()
  local action;
  action := LANG.WeylRootAction(caller, R, weight);
  return LANG.HighestWeightModule(R, LANG.RootAction(R, rec(
    weights := action.weights,
    rootVectors := List([1 .. Length(action.rootVectors)], a -> CallFuncList(
      LANG.SortedSparse, LANG.TransposedSparse(action.rootVectors[LANG.NegativeRoot(R, a)]))))),
    character);
end);

# The kinds of module that have a highest weight. Their numbers are part of the stored format.
LANG.ModuleKinds := rec(simple := 0, weyl := 1, dualWeyl := 2, tilting := 3);

# The module of that kind. It is projective unless the character has that weight.
LANG.ModuleOfKind := function(caller, R, p, kind, weight, character)
  if kind = LANG.ModuleKinds.simple then
    return LANG.SimpleModule(caller, R, p, weight, character);
  elif kind = LANG.ModuleKinds.weyl then
    return LANG.WeylModuleOfCharacter(caller, R, weight, character);
  elif kind = LANG.ModuleKinds.tilting then
    return LANG.TiltingModule(caller, R, p, weight, character);
  fi;
  return LANG.DualWeylModule(caller, R, weight, character);
end;

LANG.ProjectiveModuleOfKind := {R, p, kind, weight} -> LANG.ModuleOfKind(
  "LangSteinberg", R, p, kind, weight, ListWithIdenticalEntries(ReductiveRank(R), 0));

# The kind for a simple module that is known to have this dimension.
LANG.KindOfSimpleModule := function(R, weight, dimension)
  if LANG.WeylDimension(R, weight) = dimension then
    return LANG.ModuleKinds.weyl;
  fi;
  return LANG.ModuleKinds.simple;
end;

# The projective simple module, if it can have this dimension; otherwise fail. It is the Weyl module
# if that has the dimension.
LANG.ProjectiveSimpleModule := function(R, p, weight, dimension)
  local kind;
  kind := LANG.KindOfSimpleModule(R, weight, dimension);
  if Maximum(weight) > LANG.MaxDatumEntry or dimension > LANG.MaxModuleDimension
     or (kind = LANG.ModuleKinds.simple and not LANG.HasSimpleDimension(R, p, weight, dimension))
  then
    return fail;
  fi;
  return LANG.ProjectiveModuleOfKind(R, p, kind, weight);
end;

# The direct sum of modules that are not projective, integral or for the characteristic p.
LANG.SumInCharacteristic := function(R, p, modules)
  local shifts, elements;
  if Length(modules) = 1 or ForAll(modules, LANG.IsIntegralModule) then
    return LANG.DirectSumOfModules(R, modules);
  fi;
  shifts := List([1 .. Length(modules)], i -> Sum(modules{[1 .. i - 1]}, M -> M!.dimension));
  elements := List([1 .. 2 * LANG_NrPositiveRoots(R)], a -> LANG.JoinedSparse(
    ListN(modules, shifts, function(module, shift)
      local entries;
      entries := LANG.RootElementEntries(module, a, p);
      return List([1 .. 3], i -> List(entries, entry -> entry[i] + [shift, shift, 0][i]));
    end)));
  return LANG.NewModule(
    R, LANG.ModularAction(R, rec(weights := Concatenation(List(modules, M -> M!.weights)),
                                 rootElements := elements)),
    Concatenation(List(modules, M -> M!.characters)),
    Concatenation(ListN(modules, shifts, {M, shift} -> M!.tops + shift)), false);
end;

# The representation on the sum of the modules of these kinds and highest characters.
LANG.SumOfModules := function(G, characters, kinds)
  local R, p;
  R := LANG_RootDatum(G);
  p := Characteristic(G);
  return LANG.NewRepresentation("SumOfModules", [G, characters, kinds], LANG.SumInCharacteristic(
    R, p, ListN(characters, kinds, {character, kind} -> LANG.ModuleOfKind(
      "LangSteinberg", R, p, kind, LANG.WeightOfCharacter(R, character), character))));
end;

# Whether stored characters are dominant ones of G, of a size that modules can take.
LANG.AreHighestCharacters := {G, characters} -> not IsEmpty(characters) and ForAll(characters,
  character -> Length(character) = ReductiveRank(LANG_RootDatum(G))
               and ForAll(character, x -> AbsInt(x) <= LANG.MaxDatumEntry)
               and ForAll(LANG.WeightOfCharacter(LANG_RootDatum(G), character),
                          x -> x in [0 .. LANG.MaxDatumEntry]));

LANG.DefineKind("SumOfModules", [IsReductiveGroup, LANG.IsIntegerTable, LANG.IsIntegerRow],
function(G, characters, kinds)
  if not (LANG.AreHighestCharacters(G, characters) and Length(kinds) = Length(characters)
          and IsSubset(List(RecNames(LANG.ModuleKinds), name -> LANG.ModuleKinds.(name)), kinds)
          and ForAll(characters{Positions(kinds, LANG.ModuleKinds.tilting)}, character ->
                LANG.WeightOfCharacter(LANG_RootDatum(G), character)
                in LANG.HighestShortRoots(LANG_RootDatum(G)))) then
    return fail;
  fi;
  return LANG.SumOfModules(G, characters, kinds);
end);
