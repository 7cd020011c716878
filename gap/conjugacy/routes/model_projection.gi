# SPDX-License-Identifier: GPL-2.0-or-later
# The projection of a group G with a structure, to the similitudes of its natural spaces modulo
# scalars.
#
# On the identity component it is the map to the adjoint group, which changes only the torus part of
# a Bruhat form. So a rational point of the adjoint group comes from G exactly when some h in the
# torus has its values on the simple roots, and the value 1 on the characters that describe G. The
# Smith form of these equations gives h by roots of scalars, and the central kernel.
#
# An element of another component acts on the root elements. If a similitude acts on their matrices
# in the same way, it is unique up to a scalar by Schur's lemma, and it extends the projection.

# What the projection is built from. It has
#   group, structure   G and its structure
#   adjoint, field     the adjoint group, and the field K of the model's rational points
#   system             the Smith form of the equations for h
#   index              as a projection has it
# and later `spaces`.
LANG.NewAdjointMap := function(G)
  local structure, H, R;
  structure := LANG_LieStructure(G);
  H := structure.model;
  R := LANG_RootDatum(H);
  return rec(group := G, structure := structure, adjoint := LANG_AdjointGroup(H),
    field := LANG.SplitField(H), system := LANG.TorusSystem(
      Concatenation(LANG_SimpleRoots(R), LANG.CharactersOfStructure(structure)), ReductiveRank(R)),
    index := LANG.CoprimePart(2 * DeterminantMat(CartanMatrix(R)), Characteristic(H)));
end;

# The image in the adjoint group of a rational point of the model.
LANG.AdjointImage := {map, g} -> LANG.WithTorusPart(map.adjoint, g, LANG_CharacterValues(
  LANG_SimpleRoots(LANG_RootDatum(map.structure.model)), LANG.Embed(LANG.Parts(g).h, map.field)));

LANG.TupleInSpaces := function(map, g)
  g := LANG.AdjointImage(map, g);
  return LANG.Tuple(List(map.spaces, space -> LANG.MatrixInSpace(space, g)));
end;

# The element of G with the u, w and v of the point, and the torus part that has these coordinates
# in the Smith form.
LANG.WithSmithCoordinates := {map, point, row} -> Immutable(LANG.FromModelOfStructure(map.structure,
  LANG.WithTorusPart(map.structure.model, point, LANG.ValuesOfCharacters(map.system.right, row))));

# A preimage in the identity component of G, for a tuple whose class that has.
LANG.LiftSimilitudes := function(caller, map, tuple)
  local point, h, divisors, values;
  point := Product(ListN(map.spaces, tuple!.parts,
                         {space, matrix} -> LANG.PointOfSimilitude(map.adjoint, space, matrix)));
  h := LANG.Parts(point).h;
  divisors := map.system.divisors;
  values := LANG.ValuesOfCharacters(map.system.left{[1 .. Length(divisors)]}{[1 .. NrCols(h)]}, h);
  return LANG.WithSmithCoordinates(map, point, LANG.Augment(List([1 .. Length(divisors)],
    i -> LANG.RootInCyclicGroup(caller, LANG.Entry(values, 1, i), divisors[i],
                                Size(map.field) - 1))));
end;

# The element of the kernel in the identity component with these coordinates.
LANG.ElementOfKernel := {map, scalars} ->
  LANG.WithSmithCoordinates(map, One(map.adjoint), LANG.Augment(scalars));

# Generators of it for an index, one for each of its cyclic factors.
LANG.GeneratorsOfKernel := function(caller, map, index)
  local orders, K;
  orders := List(map.system.divisors, order -> LANG.PartForIndex(order, index));
  K := map.field;
  return List(PositionsProperty(orders, order -> order > 1), i -> LANG.ElementOfKernel(map, [
    LANG.Ones(K, i - 1), LANG.FixedElementOfOrder(caller, K, orders[i]),
    LANG.Ones(K, Length(orders) - i)]));
end;

# For each of the outer elements, a similitude of the space that acts as it does; or fail. `roots`
# has root elements of the adjoint group, and `images` their conjugates by each.
LANG.SimilitudesOfOuterElements := function(space, roots, images)
  local matrices, similitudes, own, g;
  matrices := list -> List(list, u -> LANG.UnipotentPart(LANG.MatrixInSpace(space, u)));
  roots := matrices(roots);
  similitudes := [];
  for own in images do
    g := LANG.ModuleIsomorphism(roots, matrices(own), LANG.FixedRandomSource());
    if g = fail or not (space.form = fail or LANG.IsSimilitude(space.form, g)) then
      return fail;
    fi;
    Add(similitudes, g);
  od;
  return similitudes;
end;

# rec(spaces, tuples): natural spaces on which the outer elements act, and their tuples; or fail.
LANG.SpacesForOuterElements := function(map, outer)
  local H, roots, images, cycles, found, choice, space, similitudes;
  H := map.structure.model;
  roots := [];
  if not IsEmpty(outer) then
    roots := LANG.UnipotentGenerators(H);
    Append(roots, OnTuples(roots, WeylRepresentative(H, LANG_LongestElement(LANG_RootDatum(H)))));
  fi;
  images := List(outer, r -> List(roots, u -> LANG.AdjointImage(map, LANG.ToModelOfStructure(
    map.structure, LANG.FromModelOfStructure(map.structure, u)^r))));
  roots := List(roots, u -> LANG.AdjointImage(map, LANG.EmbedElement(u, map.field)));
  cycles := LANG.CyclesOfGroup(H);
  found := rec(spaces := [], parts := []);
  while not IsEmpty(cycles) do
    similitudes := fail;
    for choice in LANG.ChoicesOfSpace(cycles[1], cycles{[2 .. Length(cycles)]}) do
      space := LANG.NaturalSpace(map.adjoint, map.field, choice);
      similitudes := LANG.SimilitudesOfOuterElements(space, roots, images);
      if similitudes <> fail then
        break;
      fi;
    od;
    if similitudes = fail then
      return fail;
    fi;
    Add(found.spaces, space);
    Add(found.parts, similitudes);
    cycles := Filtered(cycles,
                       cycle -> IsEmpty(Intersection(Concatenation(cycle.factors), space.nodes)));
  od;
  return rec(spaces := found.spaces, tuples := List([1 .. Length(outer)],
    i -> LANG.Tuple(List(found.parts, similitudes -> similitudes[i]))));
end;

# Tuples whose classes generate those of the identity component of G.
LANG.TuplesOfTorus := function(map)
  local structure;
  structure := map.structure;
  return List(LANG.HallTorusGenerators(LANG.CharactersOfStructure(structure),
                                       PrimeDivisors(map.index), map.field),
              h -> LANG.TupleInSpaces(map, LANG.TorusElementOfRow(structure.model, h)));
end;

# The factors of the spaces, with the multipliers that these tuples have.
LANG.FactorsOfSpaces := {spaces, tuples} -> List([1 .. Length(spaces)], i -> LANG.ProjectiveFactor(
  spaces[i], false, LANG.HasNonsquareMultipliers(spaces[i]) and ForAny(
    tuples, tuple -> not LANG.IsSquareScalar(LANG.Multiplier(spaces[i], tuple!.parts[i])))));

# The kernel. `extra` has an element of it from each component that it meets.
LANG.KernelOfProjection := {map, extra} -> rec(
  size := Product(map.system.divisors) * Length(extra),
  generators := {caller, index} -> Concatenation(LANG.GeneratorsOfKernel(caller, map, index),
                                                 extra{[2 .. Length(extra)]}),
  random := source -> Random(source, extra) * Immutable(LANG.FromModelOfStructure(map.structure,
    LANG.TorusElementOfRow(map.structure.model,
                           LANG.RandomInTorusSystem(source, map.field, map.system)))),
  # Its elements by their numbers from 0 on
  elements := LANG.Lazy(function()
    local roots;
    roots := List(map.system.divisors,
                  order -> LANG.FixedElementOfOrder("ConjugacyClasses", map.field, order));
    return number -> extra[1 + number mod Length(extra)] * LANG.ElementOfKernel(map, ListN(
      roots, CoefficientsMultiadic(map.system.divisors, QuoInt(number, Length(extra))),
      LANG_EntrywisePower));
  end));

# The projection of the subgroup that the identity component of G and the outer elements form. These
# are one from each of the other components, or none. The result is fail if they do not act by
# similitudes, or if they move the central torus.
LANG.ModelProjection := function(G, outer)
  local map, found, torus, projection, connected, images, classes, place, extra;
  map := LANG.NewAdjointMap(G);
  found := LANG.SpacesForOuterElements(map, outer);
  if found = fail or not ForAll(outer, r -> ForAll(LANG.GeneratorsOfKernel("LangSteinberg", map, 0),
                                                   z -> IsOne(Comm(z, r)^map.index))) then
    return fail;
  fi;
  map.spaces := found.spaces;
  torus := LANG.TuplesOfTorus(map);
  projection := LANG.CompletedProjection(rec(
    factors := LANG.FactorsOfSpaces(map.spaces, Concatenation(torus, found.tuples)),
    index := map.index, identity := One(G), write := Immutable, contains := g -> g in G,
    semisimplePart := g -> MultiplicativeJordanDecomposition(G, g)[1]));
  connected := Group(List(torus, tuple -> LANG.ClassOfTuple(projection, tuple)), ());
  outer := Concatenation([One(G)], outer);
  images := Concatenation([projection.one], found.tuples);
  classes := List(images, tuple -> LANG.ClassOfTuple(projection, tuple));
  projection.classes := ClosureGroup(connected, classes);
  place := function(x)  # rec(number, element) with x = element * outer[number], or fail
    local number, g;
    for number in [1 .. Length(outer)] do
      g := LANG.ToModelOfStructure(map.structure, x / outer[number]);
      if g <> fail then
        return rec(number := number, element := g);
      fi;
    od;
    return fail;
  end;
  projection.read := function(x)
    if x in G and (Length(outer) = LANG.NumberOfComponentsMet(G) or place(x) <> fail) then
      return Immutable(LANG.WithoutMemory(x));
    fi;
    return fail;
  end;
  projection.project := function(x)
    x := place(x);
    return LANG.TupleInSpaces(map, x.element) * images[x.number];
  end;
  projection.placeOverImage := function(x)
    x := place(x);
    return Concatenation([x.number],
                         LANG_Integers(LANG.Embed(LANG.Parts(x.element).h, map.field))[1]);
  end;
  projection.hasImage := tuple -> LANG.ClassOfTuple(projection, tuple) in projection.classes;
  projection.lift := function(caller, tuple)
    local class, number;
    if Length(outer) = 1 then
      return LANG.LiftSimilitudes(caller, map, tuple);
    fi;
    class := LANG.ClassOfTuple(projection, tuple);
    number := PositionProperty(classes, own -> class / own in connected);
    return LANG.LiftSimilitudes(caller, map, tuple / images[number]) * outer[number];
  end;
  extra := List(PositionsProperty(classes, class -> class in connected),
                i -> outer[i] / LANG.LiftSimilitudes("LangSteinberg", map, images[i]));
  extra[1] := One(G);
  if Length(extra) mod Characteristic(map.field) = 0 then  # The kernel must be semisimple.
    return fail;
  fi;
  projection.kernel := LANG.KernelOfProjection(map, extra);
  projection.hasTwists := projection.kernel.size > 1;
  return projection;
end;
