# SPDX-License-Identifier: GPL-2.0-or-later
# AsGroupOfLieType: a copy of a user's group that knows its place in the rational points.

# The place has the components of a structure, and these:
#   signs   functions on the model, with values modulo p, that cut the group out of its overgroup
#   odd     for each, a unipotent element of the model on which it is 1 and the others are 0
LANG.NewPlace := function(A, bound, outer)
  local place, unipotent, values;
  place := LANG.NewLieStructure(A, bound.pairs, outer);
  place.signs := bound.signs;
  place.odd := [];
  if not IsEmpty(place.signs) then
    unipotent := LANG.UnipotentGenerators(place.model);
    values := List(unipotent, u -> List(place.signs, sign -> sign(u))) * Z(Characteristic(A))^0;
    place.odd := List(OneMutable(values{[1 .. Length(place.signs)]}),
      row -> Product(ListN(unipotent, IntVecFFE(SolutionMat(values, row)), \^)));
  fi;
  return place;
end;

LANG.PointOfPlace := {place, g} -> LANG.WriteRational(
  place.group, LANG_FromModel(place.group, LANG.DescendElement(g, LANG.SplitField(place.model))));

# A rational point x as an element of the model, after an element of the group has moved it into the
# identity component.
LANG.ConnectedPart := function(place, x)
  local A, g;
  A := place.group;
  if not LANG.HasAtMostTwoComponents(A) then
    x := LANG.WriteRational(A, Inverse(LANG.PlaceInComponents(
      A, LANG_ReadElement(A, "LangSteinberg", "<x>", x)).coset)) * x;
  fi;
  g := LANG.ToModelOfStructure(place, x);
  if g = fail and place.outer <> fail then
    return LANG.ToModelOfStructure(place, place.outer^-1 * x);
  fi;
  return g;
end;

# The signs of the coset G x in the overgroup of G, and an element of the coset with given signs.
LANG.SignsOfCoset := function(G, x)
  local g;
  g := LANG.ConnectedPart(LANG_Place(G), x);
  return List(LANG_Place(G).signs, sign -> sign(g));
end;

LANG.OddPart := {place, signs} -> Product(ListN(place.odd, signs, \^), One(place.model));

LANG.ElementWithSigns := {G, signs} ->
  LANG.PointOfPlace(LANG_Place(G), LANG.OddPart(LANG_Place(G), signs));

LANG.IsInPlace := function(place, x)
  local g;
  if not (x in place.group
          and LANG.IsRational(place.group, LANG_ReadElement(place.group, "in", "<x>", x))) then
    return false;
  fi;
  g := LANG.ConnectedPart(place, x);
  return g <> fail and LANG.IsRowOfOnes(LANG.ValuesInQuotient(place, g))
         and ForAll(place.signs, sign -> sign(g) = 0);
end;

# A uniform rational point, with its torus part replaced by a uniform one of those that the group
# has, and with its signs removed.
LANG.RandomInPlace := function(source, place)
  local H, K, system, h, g, x;
  H := place.model;
  K := LANG.SplitField(H);
  system := LANG.TorusSystem(LANG.CharactersOfStructure(place), ReductiveRank(LANG_RootDatum(H)));
  h := LANG.ValuesOfCharacters(system.right, LANG.Augment(List(system.divisors,
    order -> LANG_EntrywisePower(LANG.RandomUnits(source, K, 1), (Size(K) - 1) / order))));
  g := LANG.WithTorusPart(H, LANG.RandomRationalPoint(source, H), h);
  if not IsEmpty(place.signs) then
    g := g / LANG.OddPart(place, List(place.signs, sign -> sign(g)));
  fi;
  x := LANG.PointOfPlace(place, g);
  if not LANG.HasAtMostTwoComponents(place.group) then
    return x * LANG.WriteRational(place.group, LANG_ComponentGroup(place.group).random(source));
  elif place.outer <> fail and Random(source, 0, 1) = 1 then
    return x * place.outer;
  fi;
  return x;
end;

# The group with these generators and this place. It has a structure unless it has signs or more
# than two components.
LANG.CopyOfLieType := function(generators, one, size, place)
  local G, whole;
  G := GroupWithGenerators(generators, one);
  SetSize(G, size);
  SetLANG_Ambient(G, place.group);
  SetLANG_Place(G, place);
  if IsEmpty(place.signs) and LANG.HasAtMostTwoComponents(place.group) then
    SetLANG_LieStructure(G, place);
    return G;
  fi;
  SetLANG_LieStructure(G, fail);
  if LANG.HasAtMostTwoComponents(place.group) then
    whole := ShallowCopy(place);
    whole.signs := [];
    whole.odd := [];
    SetLANG_Overgroup(G, LANG.CopyOfLieType(
      Concatenation(generators, List(place.odd, g -> LANG.PointOfPlace(place, g))), one,
      size * Characteristic(place.model)^Length(place.signs), whole));
  fi;
  return G;
end;

LANG.InstallOperation(AsGroupOfLieType, function(G)
  local caller, A, bound, copy;
  caller := "AsGroupOfLieType";
  if not IsGroup(G) then
    LANG.Error(caller,
               "<G> must be a finite group; for an algebraic group use GroupOfRationalPoints");
  elif HasLANG_Place(G) or (LANG_IsGroupOfLieType(G) and LANG_LieStructure(G) <> fail) then
    return G;
  fi;
  A := LANG.AlgebraicGroup(caller, G);
  LANG.RequireReductiveModel(caller, A);
  if LANG_IsAllRationalPoints(G) then
    return G;
  elif LANG_IsProductGroup(A) and not LANG.IsConnected(A) then
    LANG.Error(caller, "<G> stands for ", ViewString(A), ", a product whose factors are not all ",
               "connected; take them one at a time");
  fi;
  bound := LANG.BoundThroughModel(caller, A, GeneratorsOfGroup(G));
  LANG.RequireSize(caller, G, A, bound.size);
  copy := LANG.CopyOfLieType(GeneratorsOfGroup(G), One(G), bound.size, LANG.NewPlace(
    A, bound, First(GeneratorsOfGroup(G), g -> not LANG_IsInIdentityComponent(
      A, LANG_ReadElement(A, caller, "a generator of <G>", g)))));
  if HasLANG_FiniteFactors(G) then
    SetLANG_FiniteFactors(copy, LANG_FiniteFactors(G));
  fi;
  LANG.CopyStoredForms(G, copy);
  return copy;
end);

InstallMethod(\in, "for an element and a group of Lie type", IsElmsColls,
              [IsMultiplicativeElementWithInverse, IsGroup and HasLANG_Place], LANG.LieTypeRank,
function(x, G)
  if IsPermGroup(G) then
    TryNextMethod();
  fi;
  return LANG.IsInPlace(LANG_Place(G), x);
end);

InstallMethodWithRandomSource(Random, "for a random source and a group of Lie type",
  [IsRandomSource, IsGroup and HasLANG_Place], LANG.LieTypeRank,
  {source, G} -> LANG.RandomInPlace(source, LANG_Place(G)));
