# SPDX-License-Identifier: GPL-2.0-or-later
# The classes of a group G of Lie type, by the Jordan decomposition.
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

LANG.HasAllClasses := G ->
  LANG.HasSemisimpleClasses(G) and LANG.HasGoodCharacteristic(LANG_LieStructure(G).model);

LANG.SemisimplePointsOfGroup := G -> LANG.SemisimplePoints(
  LANG_LieStructure(G).model, LANG.CharactersOfStructure(LANG_LieStructure(G)));

# The classes of G with the semisimple part at a result of LANG.SemisimplePoints; only the first,
# unless withUnipotent is true.
LANG.ClassesAtPoint := function(G, found, withUnipotent)
  local setting, place, type, torus, components, s, name, unipotent;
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
  name := LANG.NameOfCentraliser(setting, type.cycles, Length(components));
  unipotent := [rec(element := One(s), size := 1, name := List(type.cycles, LANG.NameOfIdentity))];
  if withUnipotent then
    unipotent := LANG.UnipotentClassesOfType(setting, type, components);
  fi;
  return List([1 .. Length(unipotent)], function(i)
    local class;
    class := LANG.NewClassOfLieType(G,
                                    Immutable(LANG.FromModelOfGroup(G, s * unipotent[i].element)));
    SetSize(class, unipotent[i].size * setting.order / type.order / Length(components));
    SetLANG_ClassLabel(class, rec(type := name, name := unipotent[i].name,
                                  key := [found.point, found.phi, i]));
    return class;
  end);
end;

# A function that returns the next class, or fail after the last.
LANG.NextClassFunction := function(G, withUnipotent)
  local nextPoint, waiting;
  nextPoint := LANG.SemisimplePointsOfGroup(G);
  waiting := [];
  return function()
    local found;
    if IsEmpty(waiting) then
      found := nextPoint();
      if found = fail then
        return fail;
      fi;
      waiting := Reversed(LANG.ClassesAtPoint(G, found, withUnipotent));
    fi;
    return Remove(waiting);
  end;
end;

# There are at least this many semisimple classes.
LANG.LeastSemisimpleCount := function(G)
  local H;
  H := LANG_LieStructure(G).model;
  if SemisimpleRank(LANG_RootDatum(H)) = 0 then
    return Size(G) / LANG.NumberOfComponentsMet(G);  # The identity component is abelian.
  fi;
  return QuoInt(LANG.CellSize(H, SemisimpleRank(LANG_RootDatum(H)))
                * Product(
                  LANG.CosetsOfAlcoves(H, LANG.CharactersOfStructure(LANG_LieStructure(G))).orders),
                Length(LANG.RationalAlcoveSymmetries(H)));
end;

LANG.CheckNumberOfClasses := function(caller, count, kind, advice...)
  if count > LANG.Limit("listLimit") then
    LANG.Error(caller, "there are at least ", LANG.RoughNumber(count), " ", kind, ", ",
               LANG.PastLimit("listLimit"), LANG.OptionalArgument(advice, 1, ""));
  fi;
end;

# For a group whose classes are found only as a list. Each further component adds at most one to the
# classes of the first that join.
LANG.CheckListOfClasses := function(caller, G, kind)
  if not HasConjugacyClasses(G) and LANG.IsReductiveOfLieType(G) then
    LANG.CheckNumberOfClasses(
      caller, QuoInt(LANG.LeastSemisimpleCount(G), LANG.NumberOfComponentsMet(G)), kind);
  fi;
end;

LANG.CountedByListing := "classes, which in this group are counted only by listing them";

# The unipotent classes are found all at once, even by an iterator.
LANG.CheckNumberOfUnipotentClasses := function(caller, G)
  local H, cycles;
  H := LANG_LieStructure(G).model;
  cycles := LANG.FactorCycles(H, [1 .. SemisimpleRank(LANG_RootDatum(H))],
                              LANG.PermutationByFrobenius(H), DictionaryBySort(true));
  LANG.CheckNumberOfClasses(caller, Product(cycles, LANG.LeastUnipotentCount), "unipotent classes");
end;

# A simple group has at most 27.2 times as many classes as semisimple ones (J. Fulman and
# R. Guralnick, Trans. Amer. Math. Soc. 364 (2012), 3023-3070). Where that leaves a doubt, counting
# costs far less than listing.
LANG.ClassesPerSemisimpleClass := 28;

# A lower bound on the number of all classes, which is exact if that may decide on listLimit.
LANG.LeastClassCount := function(G)
  local count, limit;
  count := LANG.LeastSemisimpleCount(G);
  limit := LANG.Limit("listLimit");
  if count <= limit and limit < count * LANG.ClassesPerSemisimpleClass then
    return NrConjugacyClasses(G);
  fi;
  return count;
end;

LANG.ListOfClasses := function(caller, G, withUnipotent)
  local count, advice, next, classes, class;
  count := LANG.LeastSemisimpleCount(G);
  advice := "";
  if withUnipotent then
    count := LANG.LeastClassCount(G);
    advice := ". NrConjugacyClasses and ConjugacyClassesIterator need no list";
  fi;
  LANG.CheckNumberOfClasses(caller, count, "classes", advice);
  next := LANG.NextClassFunction(G, withUnipotent);
  classes := [];
  class := next();
  while IsCollection(class) do
    Add(classes, class);
    LANG.CheckNumberOfClasses(caller, Length(classes), "classes");
    if Length(classes) mod 1000 = 0 then
      Info(InfoLang, 1, Length(classes), " classes so far");
    fi;
    class := next();
  od;
  return classes;
end;

LANG.CheckSumOfSizes := function(caller, classes, sum)
  if Sum(classes, Size) <> sum then
    LANG.Error(caller, "the sizes of the classes failed their check; please report this group");
  fi;
  return classes;
end;

InstallMethod(ConjugacyClasses, "for a group of Lie type", [LANG_IsGroupOfLieType],
              LANG.LieTypeRank,
function(G)
  if not LANG.HasAllClasses(G) then
    TryNextMethod();
  fi;
  return LANG.CheckSumOfSizes("ConjugacyClasses", LANG.ListOfClasses("ConjugacyClasses", G, true),
                              Size(G));
end);

LANG.RequireLieType := function(caller, G)
  if not (LANG_IsGroupOfLieType(G) and LANG_LieStructure(G) <> fail) then
    LANG.Error(caller, "<G> must be the rational points of a reductive group, or a result of ",
               "AsGroupOfLieType");
  fi;
end;

# For the groups that are not covered: the classes whose order passes the test, given the
# characteristic.
LANG.ClassesByOrder := function(caller, G, test)
  LANG.CheckListOfClasses(caller, G, "classes, from which these must be picked");
  return Filtered(ConjugacyClasses(G),
    class -> test(Order(Representative(class)), Characteristic(LANG_LieStructure(G).model)));
end;

LANG.InstallOperation(SemisimpleClasses, function(G)
  LANG.RequireLieType("SemisimpleClasses", G);
  if LANG.HasSemisimpleClasses(G) then
    return LANG.ListOfClasses("SemisimpleClasses", G, false);
  fi;
  return LANG.ClassesByOrder("SemisimpleClasses", G, {order, p} -> order mod p <> 0);
end);

LANG.InstallOperation(UnipotentClasses, function(G)
  local H, classes;
  LANG.RequireLieType("UnipotentClasses", G);
  H := LANG_LieStructure(G).model;
  if LANG.IsTorusOfLieType(G) then
    return [ConjugacyClass(G, One(G))];
  elif not LANG.HasAllClasses(G) then
    return LANG.ClassesByOrder("UnipotentClasses", G, {order, p} -> LANG.CoprimePart(order, p) = 1);
  fi;
  LANG.CheckNumberOfUnipotentClasses("UnipotentClasses", G);
  classes := LANG.ClassesAtPoint(G, LANG.SemisimplePointsOfGroup(G)(), true);
  LANG.CheckNumberOfClasses("UnipotentClasses", Length(classes), "unipotent classes");
  return LANG.CheckSumOfSizes("UnipotentClasses", classes,
                              LANG.CellSize(H, 2 * LANG_NrPositiveRoots(LANG_RootDatum(H))));
end);

# Iterators share the classes that are still to come as a linked list, so that copies are
# independent.
LANG.IteratorOfLinks := {next, link} -> IteratorByFunctions(rec(
  link := link,
  IsDoneIterator := function(iterator)
    if not IsBound(iterator!.link.class) then
      iterator!.link.class := next();
      iterator!.link.rest := rec();
    fi;
    return not IsCollection(iterator!.link.class);
  end,
  NextIterator := function(iterator)
    local class;
    if IsDoneIterator(iterator) then
      LANG.Error("NextIterator", "there are no more classes");
    fi;
    class := iterator!.link.class;
    iterator!.link := iterator!.link.rest;
    return class;
  end,
  ShallowCopy := iterator -> rec(link := iterator!.link)));

LANG.InstallOperation(ConjugacyClassesIterator, function(G)
  LANG.RequireLieType("ConjugacyClassesIterator", G);
  if HasConjugacyClasses(G) or not LANG.HasAllClasses(G) then
    return Iterator(ConjugacyClasses(G));
  fi;
  LANG.CheckNumberOfUnipotentClasses("ConjugacyClassesIterator", G);
  return LANG.IteratorOfLinks(LANG.NextClassFunction(G, true), rec());
end);
