# SPDX-License-Identifier: GPL-2.0-or-later
# The types of semisimple elements of a group of Lie type, so that each is worked out once.
#
# A *type* is a base of a subsystem with a twist of F that keeps it, up to the Weyl group. It is
# moved into one fixed twist for each class of maximal tori, so that one solution of Lang's equation
# serves all its types. Solutions are found in the simply connected cover, and so their quotients
# lie in every group whose structure has no signs.
#
# Every list of classes goes through the points of the alcove in one order, so the types are always
# met in one order. Each item that is kept has its own seed. So none depends on the question that
# first needed it.

# The twist of the cover by w, over a field that also holds the twisted torus of the model.
LANG.TwistOfCover := {setting, w, K} -> LANG.NewWeylTwist(
  setting.cover, w, LANG.FieldOfTorusMap(LANG.TorusMapOfGroup(setting.model, w), K));

# The characters that are trivial on the part of the group in the torus of type w.
LANG.CharactersOfTorus := {setting, w} ->
  LANG.CharactersOnTorus(setting.datum, setting.structure.pairs, w);

# rec(w, order, twist, left, right, exponent, root) for the class of tori with that number. The
# lists of factors `left` and `right` are those of a solution for w in the model, and of its
# inverse. The scalar `root` has the order `exponent` of the torus.
LANG.TorusOfClass := function(setting, number)
  local w, options, twist, a, divisors;
  if not IsBound(setting.tori[number]) then
    w := setting.sigma^-1 * setting.weylClasses.representatives[number];
    options := LANG.OptionsWithFixedSeed();
    twist := LANG.TwistOfCover(setting, w, LANG.SplitField(setting.model));
    a := LANG.WeylLift(setting.cover, twist.field, w);
    if w <> () then
      a := LANG.SolveOverExtension(setting.cover, a, LANG.LargestFieldDegree, options);
    fi;
    a := LANG.ImageInModel(setting, a);
    divisors := LANG.TorusSystem(LANG.TorusRelations(setting.model, w),
                                 ReductiveRank(setting.datum)).divisors;
    setting.tori[number] := rec(w := w, order := Product(divisors), exponent := Last(divisors),
      twist := LANG.TwistOfCover(setting, w, LANG.ElementField(a)),
      left := LANG.FactorsOfElement(a), right := LANG.FactorsOfElement(a^-1),
      root := LANG.ElementOfOrder(LANG.ElementField(a), Last(divisors), LANG.TorusPrimes(
        "ConjugacyClasses", Characteristic(setting.model), Last(divisors)), options.randomSource));
  fi;
  return setting.tori[number];
end;

# The rational point of the model that a fixed point of the torus's twist stands for, from its
# factors.
LANG.PointOfTorusClass := function(setting, torus, factors)
  local H, g;
  H := setting.model;
  g := LANG.DescendElement(LANG.ElementOfFactors(
    H, torus.twist.field, Concatenation(torus.left, factors, torus.right)), LANG.SplitField(H));
  if g = fail or not (LANG.IsSplit(H) or LANG_FrobeniusImage(H, g) = g) then
    LANG.Error("ConjugacyClasses", "a representative failed its check; please report this group");
  fi;
  return g;
end;

# rec(family, conjugator) for a face of the alcove. A family is a base up to the Weyl group, with
# the classes of the twists that keep it, and their types.
LANG.FamilyOfFace := {setting, nodes} -> LANG.Remembered(setting.faces, nodes, function()
  local R, W, base, invariant, family, x, group;
  R := setting.datum;
  W := LANG.FreshCopy(WeylPermutationGroup(R));
  base := Set(LANG_AffineDiagram(R).roots{nodes});
  invariant := SortedList(List(LANG.ComponentsOfBase(R, base),
                               component ->
                                 [component.letter, LANG_RootNorms(R){component.roots}]));
  for family in Filtered(setting.families, family -> family.invariant = invariant) do
    x := LANG.WithFixedRandomness({} -> RepresentativeAction(W, base, family.base, OnSets));
    if x <> fail then
      return rec(family := family, conjugator := x);
    fi;
  od;
  family := rec(base := base, invariant := invariant, types := [], twists := setting.weylClasses);
  if not IsEmpty(base) then
    group := LANG.WithFixedRandomness({} -> Stabilizer(W, base, OnSets));
    family.twists := LANG.NewClassList(group, GeneratorsOfGroup(group));
  fi;
  Add(setting.families, family);
  return rec(family := family, conjugator := ());
end);

# rec(type, conjugator) for a result of LANG.SemisimplePoints. A type is rec(torus, base, cycles,
# order, conjugator, unipotent), with the order of the connected centraliser in the model.
LANG.TypeOfPoint := function(setting, found)
  local face, place, family, own, base, torus, cycles;
  face := LANG.FamilyOfFace(setting, found.nodes);
  family := face.family;
  place := LANG.PlaceInClasses(family.twists, found.phi^face.conjugator);
  if not IsBound(family.types[place.number]) then
    own := LANG.PlaceInClasses(setting.weylClasses, family.twists.representatives[place.number]);
    torus := LANG.TorusOfClass(setting, own.number);
    base := OnSets(family.base, own.conjugator);
    cycles := LANG.FactorCycles(setting.model, base, torus.twist.phi, setting.groups);
    family.types[place.number] := rec(torus := torus, base := base, cycles := cycles,
      order := torus.order * Product(cycles, cycle -> LANG_IndexOfTorus(cycle.group)),
      conjugator := own.conjugator, unipotent := DictionaryBySort(true));
  fi;
  return rec(type := family.types[place.number],
             conjugator := face.conjugator * place.conjugator
               * family.types[place.number].conjugator);
end;

# A rec(element, size, name) for each unipotent class of the centraliser with that type and these
# components, where the element lies in the model. The identity is first.
LANG.UnipotentClassesOfType := {setting, type, components} ->
  LANG.Remembered(type.unipotent, components,
function()
  local source, M, tables, actions, points;
  if IsEmpty(type.base) then
    return [rec(element := One(setting.model), size := 1, name := [])];
  fi;
  source := LANG.FixedRandomSource();
  M := LANG.PinnedSubgroup(type.torus.twist, type.base, type.cycles, source);
  tables := LANG.TablesOfCycles(M.cycles);
  actions := Concatenation(
    LANG.TorusActions(M, setting.datum, LANG.CharactersOfTorus(setting, type.torus.w)),
    List(Difference(components, [()]), x -> LANG.WeylAction(M, x, source)));
  points := List(tables, table -> [One(setting.model)]);
  return List(LANG.OrbitsOnTuples(M.cycles, actions), function(orbit)
    local classes;
    classes := ListN(tables, orbit[1], {table, number} -> table.classes[number]);
    return rec(size := Length(orbit) * Product(classes, class -> class.size),
               name := List(classes, class -> class.name),
               element := Product([1 .. Length(tables)], function(i)
      if not IsBound(points[i][orbit[1][i]]) then
        points[i][orbit[1][i]] := LANG.PointOfTorusClass(setting, type.torus, LANG.MapFactors(
          setting.projection, LANG.FactorsOfElement(LANG.PointOfCycle(
            M, M.cycles[i], classes[i].representative()))));
      fi;
      return points[i][orbit[1][i]];
    end));
  end);
end);
