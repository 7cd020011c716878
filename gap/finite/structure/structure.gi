# SPDX-License-Identifier: GPL-2.0-or-later
# The structure of a finite group G of Lie type: where it lies in its algebraic group.
#
# G lies in the rational points of an algebraic group A. The identity component of A has a model H:
# a reductive group in the Steinberg presentation, or a standard subgroup with a unipotent radical.
# For a subgroup that the package returns, A is an embedded group, whose placement holds the
# subsystem, the twist and the conjugator. The part of G in H contains the group S that the rational
# unipotent elements generate. As H^F / S is abelian, characters tell which elements G has; see
# characters.gi. The rest of G is given by elements from its other components.

# The record has
#   group, model   A and H
#   one            the identity, as the user holds it
#   pairs          a basis of the rows [chi, omega] whose chi is trivial on G in H
#   components     the components of A that G meets, as from LANG_ComponentGroup, by elements of G
#   signs          functions on H^F with values modulo p. If there are any, G holds only the part of
#                  S on which they vanish; see signs.gi and derived_groups.gi
#   odd            for each sign, an element of S on which it is 1 and the others are 0
# A subgroup that is the meet of a group of Lie type with A also has that group as its `parent`.
LANG.NewLieStructure := {A, one, pairs, components} -> rec(
  group := A, model := LANG_ReductiveModel(A), one := one, pairs := pairs, components := components,
  signs := [], odd := []);

LANG.IsLargeClassicalGroup := A ->
  LANG.IsClassicalGroup(A) and LANG.RankOfClassicalGroup(A) > LANG.MaxRank;

LANG.HasModel := A ->
  not LANG.IsLargeClassicalGroup(A) and not IsIdenticalObj(LANG_ReductiveModel(A), fail);

# The structure of all rational points, or fail if A has no model.
LANG.StructureOfAllPoints := function(A, one)
  if not LANG.HasModel(A) then
    return fail;
  fi;
  A := LANG_WithRootDatum(A);
  return LANG.NewLieStructure(A, one,
                              LANG.PairsOfAllPoints(LANG_ParentGroup(LANG_ReductiveModel(A))),
                              LANG_ComponentGroup(A));
end;

# A user's rational point in the model, over its split field; or fail outside the identity
# component.
LANG.ToModelOfStructure := function(structure, x)
  local g;
  g := LANG.UsersToModel(structure.group, x);
  if g = fail then
    return fail;
  fi;
  return LANG.OverSplitField(structure.model, g);
end;

LANG.FromModelOfStructure := function(structure, g)
  local x;
  x := LANG.WriteRational(structure.group,
                          LANG_FromModel(structure.group, LANG.OverSplitField(structure.model, g)));
  if IsSteinbergElement(x) and IsSteinbergElement(structure.one) then
    return LANG.AsElementOf("LangSteinberg", structure.one!.group, x);
  fi;
  return x;
end;

# The characters that are trivial on the part of the standard torus in G.
LANG.CharactersOfStructure := structure -> List(
  structure.pairs, pair -> pair{[1 .. ReductiveRank(LANG.DatumOf(structure.model))]});

LANG.TorusOfStructure := structure -> LANG.TorusSystem(
  LANG.CharactersOfStructure(structure), ReductiveRank(LANG.DatumOf(structure.model)));

LANG.ValuesInQuotient := {structure, g} ->
  LANG.ValuesOnQuotient(LANG_ParentGroup(structure.model), structure.pairs, g);

LANG.SizeOfStructure := function(structure)
  local size;
  size := structure.components.size * LANG.IndexOfRationalTorus(structure.model)
          / Characteristic(structure.model)^Length(structure.signs);
  if LANG_Shape(structure.model).hasTorus then
    return size * AbsInt(DeterminantMat(LANG.CharactersOfStructure(structure)));
  fi;
  return size;
end;

# A rational point x of A as an element of the model, after an element of G has moved it into the
# identity component from the left; or fail if G does not meet its component.
LANG.ConnectedPart := function(structure, x)
  local g, representative;
  g := LANG.ToModelOfStructure(structure, x);
  if g <> fail or structure.components.size = 1 then
    return g;
  fi;
  representative := structure.components.representative(x);
  if representative = fail then
    return fail;
  fi;
  return LANG.ToModelOfStructure(structure, representative^-1 * x);
end;

LANG.IsInStructure := function(structure, x)
  local g;
  if not LANG.IsRationalPoint(LANG.TopGroup(structure.group), x) then
    return false;
  fi;
  g := LANG.ConnectedPart(structure, x);
  return g <> fail and LANG.IsRowOfOnes(LANG.ValuesInQuotient(structure, g))
         and ForAll(structure.signs, sign -> sign(g) = 0);
end;

# The same as a function of x. All rational points of a whole group need no way into the model.
LANG.MembershipInStructure := function(structure)
  local A;
  A := structure.group;
  if IsIdenticalObj(A, LANG.TopGroup(A)) and LANG.SizeOfStructure(structure)
     = LANG.SizeOfStructure(LANG.StructureOfAllPoints(A, structure.one)) then
    return x -> LANG.IsRationalPoint(A, x);
  fi;
  return x -> LANG.IsInStructure(structure, x);
end;

LANG.OddPart := {structure, signs} ->
  Product(ListN(structure.odd, signs, \^), One(structure.model));

# The row of a uniform element of the finite subgroup of T that a torus system kills. It must lie
# over K.
LANG.RandomInTorusSystem := {source, K, system} -> LANG.ValuesOfCharacters(system.right,
  LANG.Augment(List(system.divisors, order -> LANG.RandomRootOfUnity(source, K, order))));

# A uniform rational point of the model gets a uniform torus part among those that G has, loses its
# signs, and moves to a uniform component.
LANG.RandomInStructure := function(source, structure)
  local H, K, g, x;
  H := structure.model;
  K := LANG.SplitField(H);
  g := LANG.RandomRationalPoint(source, H);
  if LANG_Shape(H).hasTorus and structure.pairs <> LANG.PairsOfAllPoints(LANG_ParentGroup(H)) then
    g := LANG.WithTorusPart(LANG_ParentGroup(H), g,
                            LANG.RandomInTorusSystem(source, K, LANG.TorusOfStructure(structure)));
  fi;
  if not IsEmpty(structure.signs) then
    g := g / LANG.OddPart(structure, List(structure.signs, sign -> sign(g)));
  fi;
  x := LANG.FromModelOfStructure(structure, g);
  if structure.components.size > 1 then
    return x * structure.components.random(source);
  fi;
  return x;
end;

# Generators of the part of the standard torus in G, in the model.
LANG.GeneratorsOfTorus := function(caller, structure)
  local H, torus;
  H := structure.model;
  torus := LANG.TorusOfStructure(structure);
  return LANG.KernelGenerators(H, LANG.SplitField(H), torus, LANG.TorusPrimes(
    caller, Characteristic(H), Last(torus.divisors))).generators;
end;

# Generators of S and of the torus, for a structure without signs.
LANG.GeneratorsOfConnectedPart := function(caller, structure)
  local H, elements;
  H := structure.model;
  elements := Concatenation(LANG.UnipotentGenerators(H), List(
    LANG_CosetChain(H).generators, s -> WeylRepresentative(LANG_ParentGroup(H), s.word)));
  if LANG_Shape(H).hasTorus and not LANG.IsSimplyConnected(H) then
    Append(elements, LANG.GeneratorsOfTorus(caller, structure));
  fi;
  return List(LANG.ShortList(elements), g -> LANG.FromModelOfStructure(structure, g));
end;

LANG.GeneratorsOfStructure := {caller, structure} -> Concatenation(
  LANG.GeneratorsOfConnectedPart(caller, structure), structure.components.generators);
