# SPDX-License-Identifier: GPL-2.0-or-later
# The derived subgroup of a group G with a structure.
#
# Its *hull* has the components of the derived group of G / N, the part of the torus in G', and all
# unipotent elements of N. So the hull has a structure. It is G', unless additive characters cut it
# down further. If those are signs, G' still has a structure. Otherwise it is known by its cosets in
# the hull, as in ../structure/derived_groups.gi.

# Generators of the derived group of G / N with elements of G' above them, as rec(group, elements).
LANG.DerivedComponents := function(components)
  local pairs, group, found, queue, pair;
  pairs := ListN(GeneratorsOfGroup(components.group), components.elements, {c, x} -> [c, x]);
  queue := List(Combinations([1 .. Length(pairs)], 2),
                ij -> ListN(pairs[ij[1]], pairs[ij[2]], Comm));
  group := Group(());
  found := [];
  for pair in queue do
    if not pair[1] in group then
      group := ClosureGroup(group, pair[1]);
      Add(found, pair);
      Append(queue, List(pairs, other -> ListN(pair, other, \^)));
    fi;
  od;
  return rec(group := GroupWithGenerators(List(found, First), ()), elements := List(found, Last));
end;

LANG.StructureOfHull := function(caller, G, quotient)
  local structure, H, characters, derived, A, section, components;
  structure := LANG_LieStructure(G);
  H := LANG_ParentGroup(structure.model);
  A := structure.group;
  characters := quotient.image.characters;
  if not IsEmpty(quotient.kernel) then
    characters := LANG.MultiplicativeRelations(
      caller, LANG_Stack(List(quotient.kernel, quotient.image.toral))) * characters;
  fi;
  derived := LANG.DerivedComponents(LANG_ComponentPermutations(G));
  if LANG.HasOnlyWeylComponents(structure) then
    A := LANG.EmbeddedLike(A, rec(weyl := derived.group));
    section := GroupHomomorphismByImagesNC(derived.group, Group(derived.elements, One(G)),
                                           GeneratorsOfGroup(derived.group), derived.elements);
    components := LANG.EmbeddedComponents(
      A, One(G), c -> LANG.UsersToModel(A!.parent, ImagesRepresentative(section, c)));
  else
    components := LANG.GeneratedComponents(caller, A, One(G), derived.elements,
                                           structure.components);
  fi;
  return LANG.NewLieStructure(A, One(G), LANG.PairsOfCharacters(H, characters), components);
end;

# The signs that vanish on G'.
LANG.SignsOfDerivedGroup := function(quotient, p)
  local signs, elements;
  signs := List(Filtered(quotient.image.families, family -> family.isSign),
                family -> g -> family.values(g)[1]);
  return LANG.SignsVanishingOn(signs, quotient.kernel, p);
end;

# The least vector of non-negative entries in a coset of a lattice in Hermite's normal form.
LANG.ReducedByLattice := function(lattice, vector)
  local i;
  for i in [1 .. Length(lattice)] do
    vector := vector - LANG.Floor(vector[i] / lattice[i][i]) * lattice[i];
  od;
  return vector;
end;

# The kernel of name(x) on the hull, as rec(generators(), element(point)), where that element of the
# hull has the name `point`. This is for a small index, by the orbit on the cosets.
LANG.KernelByOrbit := function(caller, hull, name, lattice)
  local steps, orbit;
  steps := List(GeneratorsOfGroup(hull), name);
  orbit := LANG.SmallOrbit(caller, name(One(hull)), One(hull), GeneratorsOfGroup(hull),
                           {point, i} -> LANG.ReducedByLattice(lattice, point + steps[i]));
  return rec(generators := {} -> LANG.StabiliserGenerators(orbit),
             element := point -> LANG.ElementReaching(orbit, point));
end;

# The same at any index, if the names are the coordinates of simple roots in the radical. The kernel
# has all other root subgroups, and the derived groups of these.
LANG.KernelByRootSubgroups := function(hull, name)
  local structure, one, roots, moved, steps;
  structure := LANG_LieStructure(hull);
  one := Z(Characteristic(structure.model))^0;
  roots := List(LANG.GeneratorsOfRootSubgroups(structure.model),
                g -> LANG.FromModelOfGroup(hull, g));
  moved := Filtered(roots, x -> not IsZero(name(x)));
  steps := List(moved, name) * one;
  return rec(
    generators := {} -> Concatenation(
      Filtered(Concatenation(roots, GeneratorsOfGroup(hull)), x -> IsZero(name(x))),
      ListX(moved, moved, Comm)),
    element := point -> Product(ListN(moved, IntVecFFE(SolutionMat(steps, point * one)), \^)));
end;

# G', which has that index in its hull; or fail.
LANG.DerivedGroupInHull := function(caller, G, hull, index)
  local quotient, structure, lattice, name, kernel, signs, D;
  quotient := LANG_CommutatorQuotient(G);
  structure := ShallowCopy(LANG_LieStructure(hull));
  lattice := LANG.AdditiveSpan(quotient.image, quotient.kernel);
  name := x -> LANG.ReducedByLattice(lattice,
                                     quotient.image.values(LANG.ConnectedPart(structure, x)));
  if LANG.NumberOfComponentsMet(G) = 1 and IsEmpty(LANG_TinyFactors(structure.model)) then
    kernel := LANG.KernelByRootSubgroups(hull, name);
  elif index <= LANG.LargestIndexInOvergroup then
    kernel := LANG.KernelByOrbit(caller, hull, name, lattice);
  else
    return fail;
  fi;
  signs := LANG.SignsOfDerivedGroup(quotient, Characteristic(structure.model));
  if Characteristic(structure.model)^Length(signs) = index then
    D := LANG.CopyOfLieType(caller, kernel.generators(), LANG.WithSigns(structure, signs));
    SetParent(D, G);
    return D;
  fi;
  D := LANG.NewSubgroupOfLieType(G, rec(
    size := Size(hull) / index, contains := x -> x in hull and IsZero(name(x)),
    generators := kernel.generators, structure := ReturnFail,
    random := function(source)
      local x;
      x := Random(source, hull);
      return x / kernel.element(name(x));
    end));
  SetIsSolvableGroup(D, IsSolvableGroup(G));
  if index <= LANG.LargestIndexInOvergroup then
    SetLANG_Cosets(D, rec(overgroup := hull, signs := name, element := kernel.element));
  fi;
  return D;
end;

# The derived subgroup, or fail if it is not covered.
LANG.DerivedSubgroupOfStructure := function(G)
  local caller, quotient, size, hull;
  caller := "DerivedSubgroup";
  quotient := LANG_CommutatorQuotient(G);
  if quotient = fail then
    return fail;
  fi;
  size := Size(G) / Product(quotient.orders);
  if size = Size(G) then
    return G;
  fi;
  hull := LANG.SubgroupOnDemand(G, LANG.KnowledgeOfStructure(
    caller, LANG.StructureOfHull(caller, G, quotient)));
  if Size(hull) = size then
    return hull;
  fi;
  LANG.RequireCorrect(caller, Size(hull) mod size = 0 and IsPrimePowerInt(Size(hull) / size));
  return LANG.DerivedGroupInHull(caller, G, hull, Size(hull) / size);
end;

# The same for all rational points of a product, from those of its factors.
LANG.DerivedSubgroupOfProduct := function(G, factors)
  local A, derived, read, write;
  A := LANG_Ambient(G);
  derived := List(factors, DerivedSubgroup);
  read := {factor, x} -> LANG_ReadElement(factor, "DerivedSubgroup", "<x>", x);
  write := x -> LANG.WriteRational(A, x);
  return LANG.NewSubgroupOfLieType(G, rec(
    size := Product(derived, Size), structure := ReturnFail,
    contains := x -> x in G and not false in ListN(
      LANG.ByFactors(A, read(A, x), LANG.WriteRational), derived, \in),
    random := source -> write(LANG.Tuple(
      ListN(A!.factors, derived, {factor, D} -> read(factor, Random(source, D))))),
    generators := {} -> List(LANG.GeneratorsOfProduct(A, ListN(A!.factors, derived,
      {factor, D} -> List(GeneratorsOfGroup(D), x -> read(factor, x)))), write)));
end;
