# SPDX-License-Identifier: GPL-2.0-or-later
# The pieces of a structure: the Levi subgroup of its model, the finite factors of that, and the
# group of its components. Throughout this folder, N is the part of G in the identity component.

# The simply connected groups of Lie type that are not perfect. The derived groups of those in the
# second list are simple, and have index p.
LANG.SolubleFactors := ["A1(2)", "A1(3)", "2A2(2)", "2B2(2)", "2C2(2)"];
LANG.ImperfectFactors := ["B2(2)", "C2(2)", "G2(2)", "2G2(3)", "2F4(2)"];

# A rec(node, isSoluble, isImperfect) for each finite factor of the Levi subgroup of H, with one of
# its nodes.
LANG.FactorsOfLevi := function(H)
  local G;
  G := LANG_ParentGroup(H);
  if IsEmpty(LANG_Shape(H).nodes) then
    return [];
  fi;
  return List(
    LANG.FactorCycles(G, LANG_Shape(H).nodes, LANG.PermutationByFrobenius(G),
                      DictionaryBySort(true)),
    cycle -> rec(node := cycle.factors[1][1],
                 isSoluble := LANG.NameOfCycle(cycle) in LANG.SolubleFactors,
                 isImperfect := LANG.NameOfCycle(cycle) in LANG.ImperfectFactors));
end;

InstallMethod(LANG_TinyFactors, "for a model", [LANG_IsSteinbergGroup], function(H)
  if Size(LANG_BaseField(H)) > 3 then
    return [];
  fi;
  return Filtered(LANG.FactorsOfLevi(H), factor -> factor.isSoluble or factor.isImperfect);
end);

# The Levi subgroup as a reductive group, with the same characters as H.
LANG.LeviModel := function(H)
  if IsReductiveGroup(H) then
    return H;
  fi;
  return LANG.StandardPlacement(LANG_ParentGroup(H), LANG_Shape(H).nodes).model;
end;

LANG.RootsOfRadical := H -> Difference(LANG.PositiveRootsOf(H), LANG.LeviRoots(H));

# Those of the roots that are trivial on the part of the standard torus in G.
LANG.RootsFixedByTorus := function(structure, roots)
  local inverse;
  if IsEmpty(roots) or not LANG_Shape(structure.model).hasTorus then
    return roots;
  fi;
  inverse := Inverse(LANG.CharactersOfStructure(structure));
  return Filtered(roots,
                  a -> ForAll(LANG_Roots(LANG.DatumOf(structure.model))[a] * inverse, IsInt));
end;

# Whether the components are the Weyl elements of an embedded group.
LANG.HasOnlyWeylComponents := structure ->
  LANG_IsEmbeddedGroup(structure.group) and IsEmpty(structure.group!.outer);

# G / N as rec(group, elements): a permutation group, and an element of G for each of its
# generators. The result is fail if the components would have to be visited, and are too many.
LANG.ComponentsAsPermutations := function(structure)
  local components, elements, reached, number, x, group;
  components := structure.components;
  if components.size = 1 then
    return rec(group := GroupWithGenerators([], ()), elements := []);
  elif LANG.HasOnlyWeylComponents(structure) then
    group := GroupWithGenerators(LANG.ShortList(GeneratorsOfGroup(structure.group!.weyl)));
    elements := List(GeneratorsOfGroup(group), components.lift);
  elif components.size > LANG.MostVisitedComponents then
    return fail;
  else
    elements := [];
    reached := LANG.ReachedComponents(structure.one, elements, components.representative);
    number := x -> LookupDictionary(reached.numbers, components.representative(x));
    for x in components.generators do
      if number(x) = fail then
        Add(elements, x);
        reached := LANG.ReachedComponents(structure.one, elements, components.representative);
      fi;
    od;
    group := GroupWithGenerators(
      List(elements, g -> PermList(List(reached.points, x -> number(x * g)))));
  fi;
  SetSize(group, components.size);
  return rec(group := group, elements := elements);
end;

InstallMethod(LANG_ComponentPermutations, "for a group with a structure", [LANG_IsGroupOfLieType],
              G -> LANG.ComponentsAsPermutations(LANG_LieStructure(G)));
