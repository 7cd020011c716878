# SPDX-License-Identifier: GPL-2.0-or-later
# The projection of a group G of Lie type to the similitudes of its natural spaces modulo scalars.
#
# On the identity component it is the map to the adjoint group, which changes only the torus part of
# a Bruhat form. So a rational point of the adjoint group comes from G exactly when some h in the
# torus has its values on the simple roots, and the value 1 on the characters that describe G. In
# the Smith form of these equations, the zero rows are a homomorphism whose kernel is the image. The
# other rows give h by roots of scalars, and the central kernel of the projection.
#
# An element of a second component acts on the root elements. If a similitude acts on their matrices
# in the same way, it is unique up to a scalar by Schur's lemma, and it extends the projection.

# A projection has
#   group, adjoint, field   G, the adjoint group, and the field K of the model's rational points
#   spaces, one             the natural spaces, and the tuple of their identity matrices
#   system                  the Smith form of the equations for h
#   index                   a number prime to p; the image's cokernel, and the commutators in the
#                           kernel, have only its primes
#   cosets                  a rec(element, image) for each component that G meets
LANG.ConnectedProjection := function(G, choices)
  local structure, H, R, C, K, adjoint, spaces, one;
  structure := LANG_LieStructure(G);
  H := structure.model;
  R := LANG_RootDatum(H);
  C := CartanMatrix(R);
  K := LANG.SplitField(H);
  adjoint := LANG_AdjointGroup(H);
  spaces := List(choices, choice -> LANG.NaturalSpace(adjoint, K, choice));
  one := LANG.Tuple(List(spaces, space -> LANG_Identity(space.field, NrRows(space.basis))));
  return rec(group := G, adjoint := adjoint, field := K, spaces := spaces, one := one,
    system := LANG.TorusSystem(
      Concatenation(LANG_SimpleRoots(R), LANG.CharactersOfStructure(structure)), ReductiveRank(R)),
    index := LANG.CoprimePart(2 * DeterminantMat(C), Characteristic(H)),
    cosets := [rec(element := One(G), image := one)]);
end;

# The tuple of the similitudes of a rational point of the model.
LANG.ProjectFromModel := function(projection, g)
  g := LANG.WithTorusPart(projection.adjoint, g, LANG_CharacterValues(
    LANG_SimpleRoots(LANG_RootDatum(LANG_LieStructure(projection.group).model)),
    LANG.Embed(LANG.Parts(g).h, projection.field)));
  return LANG.Tuple(List(projection.spaces, space -> LANG.MatrixInSpace(space, g)));
end;

# The same for an element of G.
LANG.ProjectElement := function(projection, x)
  local g, outer;
  g := LANG.ToModelOfGroup(projection.group, x);
  if g <> fail then
    return LANG.ProjectFromModel(projection, g);
  fi;
  outer := projection.cosets[2];
  return LANG.ProjectFromModel(projection, LANG.ToModelOfGroup(projection.group, x / outer.element))
         * outer.image;
end;

# For each space, the list of the matrices of the elements.
LANG.ProjectElements := {projection, elements} -> TransposedMat(
  List(elements, x -> LANG.ProjectElement(projection, x)!.parts));

LANG.AdjointPoint := {projection, tuple} -> Product(ListN(projection.spaces, tuple!.parts,
  {space, matrix} -> LANG.PointOfSimilitude(projection.adjoint, space, matrix)));

# The right sides of some equations in the Smith form, for a point of the adjoint group.
LANG.RightSides := function(projection, point, rows)
  local h;
  h := LANG.Parts(point).h;
  return LANG.ValuesOfCharacters(projection.system.left{rows}{[1 .. NrCols(h)]}, h);
end;

# The class of a tuple of similitudes of sign 1 modulo the image, as a row of values.
LANG.ClassModuloImage := {projection, tuple} -> LANG.RightSides(
  projection, LANG.AdjointPoint(projection, tuple),
  [Length(projection.system.divisors) + 1 .. Length(projection.system.left)]);

# The element of G with the u, w and v of the point, and the torus part that has these coordinates
# in the Smith form.
LANG.WithSmithCoordinates := {projection, point, row} -> Immutable(LANG.FromModelOfGroup(
  projection.group, LANG.WithTorusPart(LANG_LieStructure(projection.group).model, point,
                                       LANG.ValuesOfCharacters(projection.system.right, row))));

# A preimage in the identity component of G, for a tuple of trivial class.
LANG.LiftSimilitudes := function(caller, projection, tuple)
  local point, divisors, values;
  point := LANG.AdjointPoint(projection, tuple);
  divisors := projection.system.divisors;
  values := LANG.RightSides(projection, point, [1 .. Length(divisors)]);
  return LANG.WithSmithCoordinates(projection, point, LANG.Augment(List([1 .. Length(divisors)],
    i -> LANG.RootInCyclicGroup(caller, LANG.Entry(values, 1, i), divisors[i],
                                Size(projection.field) - 1))));
end;

# Generators for an index, as in blocks.gi, of the kernel in the identity component.
LANG.GeneratorsOfKernel := function(caller, projection, index)
  local orders, K;
  orders := List(projection.system.divisors, order -> LANG.PartForIndex(order, index));
  K := projection.field;
  return List(PositionsProperty(orders, order -> order > 1), i -> LANG.WithSmithCoordinates(
    projection, One(projection.adjoint), LANG.Augment([LANG.Ones(K, i - 1),
      LANG.FixedElementOfOrder(caller, K, orders[i]), LANG.Ones(K, Length(orders) - i)])));
end;

# The tuple of the similitudes that act as an element of the second component does; or fail if there
# are none, or if it moves the central torus.
LANG.ImageOfOuterElement := function(projection, outer)
  local G, H, roots;
  G := projection.group;
  H := LANG_LieStructure(G).model;
  if not ForAll(LANG.GeneratorsOfKernel("LangSteinberg", projection, 0),
                z -> IsOne(Comm(z, outer)^projection.index)) then
    return fail;
  fi;
  roots := LANG.UnipotentGenerators(H);
  Append(roots, OnTuples(roots, WeylRepresentative(H, LANG_LongestElement(LANG_RootDatum(H)))));
  roots := List(roots, u -> LANG.FromModelOfGroup(G, LANG.EmbedElement(u, projection.field)));
  return LANG.Tuple(ListN(projection.spaces, LANG.ProjectElements(projection, roots),
    LANG.ProjectElements(projection, OnTuples(roots, outer)),
    {space, from, to} -> LANG.ProjectiveConjugator(LANG.SplitTuple(space, from), to)));
end;

# The projection of a group of positive semisimple rank, or fail.
LANG.ClassicalProjection := function(G)
  local structure, standard, choices, projection, image;
  structure := LANG_LieStructure(G);
  standard := LANG.StandardChoices(structure.model);
  if standard = fail then
    return fail;
  elif structure.components.size = 1 then
    return LANG.ConnectedProjection(G, standard);
  fi;
  for choices in Concatenation([standard], LANG.OrthogonalChoices(structure.model)) do
    projection := LANG.ConnectedProjection(G, choices);
    image := LANG.WithFixedRandomness({} ->
      LANG.ImageOfOuterElement(projection, LANG.SecondComponent(G)));
    if image <> fail then
      Add(projection.cosets, rec(element := LANG.SecondComponent(G), image := image));
      return projection;
    fi;
  od;
  return fail;
end;
