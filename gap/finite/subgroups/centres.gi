# SPDX-License-Identifier: GPL-2.0-or-later
# The centre of a reductive group of Lie type G.
#
# An element of the identity component that centralises the image S of the simply connected group
# lies in the centre of the model. So the centre Z of the connected part of G is the part of T that
# the roots and the characters of its structure kill.
#
# An element of another component centralises S only if it fixes the nodes. It is then t x, for the
# standard element x of that component and a t in T on which the simple roots take the coefficients
# of x. All such elements act alike on the identity component, so one of them decides whether any
# centralises it. Those that do, and whose components are central, form a group K with Z. On K, the
# commutator with an element of G is a homomorphism to Z, and the centre is the kernel of all these.

# A user's element of the component of x that centralises the connected part of G, or fail. The
# system has the characters of the structure, and then the simple roots.
LANG.CentralisingElementOfComponent := function(G, x, system)
  local structure, K, outer, h;
  structure := LANG_LieStructure(G);
  K := LANG.SplitField(structure.model);
  outer := LANG.StandardElementOfComponent(G, x);
  if not IsOne(outer.roots) then
    return fail;
  fi;
  h := LANG.SolveTorusSystem("Centre", system, LANG.Augment(Concatenation(
    [LANG.Ones(K, Length(structure.pairs))], List(outer.coefficients, c -> LANG.Embed(c, K)))));
  if h = fail then
    return fail;
  fi;
  x := LANG.FromModelOfGroup(G, LANG.TorusElementOfRow(LANG_ParentGroup(structure.model), h))
       * outer.element;
  if ForAll(GeneratorsOfGroup(G), g -> LANG.ToModelOfGroup(G, Comm(x, g)) <> fail)
     and LANG.CommuteElementwise([x], LANG.GeneratorsOfConnectedPart("Centre", structure)) then
    return x;
  fi;
  return fail;
end;

# An element from each component of G but the first that may be central; or fail past the limit.
LANG.CentralComponents := function(G)
  local structure, E;
  structure := LANG_LieStructure(G);
  E := structure.group;
  if LANG_IsEmbeddedGroup(E) and IsEmpty(E!.outer)
     and Size(Centre(E!.weyl)) <= LANG.MostVisitedComponents then
    return List(Difference(Centre(E!.weyl), [()]), structure.components.lift);
  fi;
  return LANG.OuterRepresentatives(G);
end;

# The exponents of the products of the elements, which lie in K, that are central in G.
LANG.CentralRelations := function(G, elements)
  local outer;
  outer := LANG_LieStructure(G).components.generators;
  return LANG.MultiplicativeRelations("Centre", TransposedMat(LANG_Stack(List(elements,
    x -> LANG.Augment(List(outer, g -> LANG.Parts(LANG.ToModelOfGroup(G, Comm(x, g))).h))))));
end;

# The parts of the centre, for LANG.StructureOfSubgroup.
LANG.PartsOfCentre := function(G, components)
  local structure, H, R, parts, system, inner, others, elements, rows, central;
  structure := LANG_LieStructure(G);
  H := LANG_ParentGroup(structure.model);
  R := LANG_RootDatum(H);
  parts := rec(placement := LANG.StandardPlacement(H, []), characters := Concatenation(
    LANG.CharactersOfStructure(structure), LANG_SimpleRoots(R)));
  if structure.components.size = 1 then
    return parts;
  fi;
  system := LANG.TorusSystem(parts.characters, ReductiveRank(R));
  inner := Concatenation([One(G)], List(LANG.KernelGenerators(H, LANG.SplitField(H), system,
    LANG.TorusPrimes("Centre", Characteristic(H), Last(system.divisors))).generators,
    z -> LANG.FromModelOfGroup(G, z)));
  others := LANG.WithoutFailures(List(components,
                                      x -> LANG.CentralisingElementOfComponent(G, x, system)));
  central := list -> List(LANG.CentralRelations(G, list), row -> Product(ListN(list, row, \^)));
  rows := List(central(inner), z -> LANG.Parts(LANG.ToModelOfGroup(G, z)).h);
  parts.characters := LANG.MultiplicativeRelations("Centre", LANG_Stack(rows));
  elements := LANG.ReachedComponents(One(G), central(Concatenation(inner, others)),
                                     structure.components.representative).points;
  parts.outer := elements{[2 .. Length(elements)]};
  return parts;
end;

InstallMethod(Centre, "for a reductive group of Lie type", [LANG_IsGroupOfLieType],
              LANG.LieTypeRank,
              function(G)
  local centre;
  if HasIsAbelian(G) and IsAbelian(G) then
    return G;
  elif not LANG.IsReductiveOfLieType(G) or LANG.CentralComponents(G) = fail then
    TryNextMethod();
  fi;
  centre := LANG.WithFixedRandomness({} -> LANG.SubgroupOfLieType(
    "Centre", G, LANG.PartsOfCentre(G, LANG.CentralComponents(G)), z -> LANG.AreCentral(G, [z])));
  SetIsAbelian(centre, true);
  return centre;
end);
