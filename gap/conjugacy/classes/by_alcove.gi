# SPDX-License-Identifier: GPL-2.0-or-later
# The classes of a connected group G of Lie type, by the Jordan decomposition.
#
# Every maximal torus of the model H maps onto H^F / G. So a semisimple class of H^F that meets G is
# one class of G, and the classes with that semisimple part are the unipotent classes of its
# centraliser in G.

LANG.BadPrimes := rec(A := [], B := [2], C := [2], D := [2], E := [2, 3], F := [2, 3], G := [2, 3]);

LANG.HasGoodCharacteristic := H -> ForAll(LANG_Components(LANG_RootDatum(H)), component ->
  not Characteristic(H) in LANG.BadPrimes.(component.letter)
  and not (component.rank = 8 and component.letter = "E" and Characteristic(H) = 5));

LANG.HasSemisimpleClasses := G ->
  LANG.IsConnectedOfLieType(G) and SemisimpleRank(LANG_RootDatum(LANG_LieStructure(G).model)) > 0;

LANG.IsTorusOfLieType := G -> LANG.IsConnectedOfLieType(G) and not LANG.HasSemisimpleClasses(G);

# Whether all factors of its centralisers have tables of unipotent classes.
LANG.HasUnipotentTables := G -> ForAll(LANG.CyclesOfGroup(LANG_LieStructure(G).model),
  cycle -> LANG.IsClassicalCycle(cycle) or LANG.HasGoodCharacteristic(cycle.group));

# A rec(element, order, key, names()) for each class of G with the semisimple part at a result of
# LANG.SemisimplePoints; only the first, unless withUnipotent is true.
LANG.ClassesAtPoint := function(G, found, withUnipotent)
  local setting, place, type, torus, components, s, unipotent;
  setting := LANG_ClassSetting(G);
  place := LANG.TypeOfPoint(setting, found);
  type := place.type;
  torus := type.torus;
  components := Set(found.components, x -> x^place.conjugator);
  s := LANG.PointOfTorusClass(setting, torus, [rec(torus := LANG.ValuesOfCharacters(TransposedMat([
    torus.exponent * (LANG.WeylMatrixOnX(setting.datum, place.conjugator^-1) * found.point)
    mod torus.exponent]), torus.root))]);
  if not LANG.IsRowOfOnes(LANG.ValuesInQuotient(setting.structure, s)) then
    LANG.Error("ConjugacyClasses",
               "a representative lies outside the group; please report this group");
  fi;
  unipotent := [rec(element := One(s), size := 1, name := List(type.cycles, LANG.NameOfIdentity))];
  if withUnipotent then
    unipotent := LANG.UnipotentClassesOfType(setting, type, components);
  fi;
  return List([1 .. Length(unipotent)], i -> rec(
    element := LANG.FromModelOfGroup(G, s * unipotent[i].element),
    key := [found.point, found.phi, i],
    order := Size(G) * type.order * Length(components) / setting.order / unipotent[i].size,
    names := {} -> LANG.NamesOfCycles(setting.datum, type.cycles, unipotent[i].name,
                                      Length(components))));
end;

# The stream of those. `which` is "all", "semisimple" or "unipotent".
LANG.ClassesByAlcove := function(G, which)
  local structure, points;
  structure := LANG_LieStructure(G);
  points := LANG.SemisimplePoints(structure.model, LANG.CharactersOfStructure(structure));
  if which = "unipotent" then
    points := LANG.StreamOfList([points()]);
  fi;
  return LANG.JoinedStreams(points, found -> LANG.StreamOfList(
    LANG.ClassesAtPoint(G, found, which <> "semisimple")));
end;
