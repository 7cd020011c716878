# SPDX-License-Identifier: GPL-2.0-or-later
# The one way in which a subgroup of a group of Lie type gets its structure.

LANG.RequireCorrect := function(caller, isCorrect)
  if not isCorrect then
    LANG.Error(caller, "a subgroup failed its check; please report this input");
  fi;
end;

# The structure of a subgroup of G. The record `parts` has a placement in the model of G, and may
# have these:
#   shape        that of a standard subgroup of the placement's model, which is taken in its place
#   characters   those that are trivial on the subgroup's part of the torus. By default, it has all
#                that G has there
#   weyl         a group of Weyl elements that keep the base and commute with the twist
#   lift(c)      the subgroup's element above such a c, in the model of G; by default, any in G
#   outer        an element of the subgroup from each other component of G that it meets
LANG.StructureOfSubgroup := function(G, parts)
  local whole, placement, given, E, characters, structure;
  whole := LANG_LieStructure(G);
  placement := parts.placement;
  given := function(name, default)
    if IsBound(parts.(name)) then
      return parts.(name);
    fi;
    return default;
  end;
  E := LANG.NewEmbeddedGroup(rec(
    parent := whole.group, placement := placement, weyl := given("weyl", Group(())),
    outer := given("outer", []),
    model := LANG.SubgroupOfShape(placement.model, given("shape", LANG_Shape(placement.model)))));
  characters := given("characters", LANG.CharactersOnTorus(LANG_RootDatum(placement.group),
                                                           whole.pairs, placement.type));
  structure := LANG.NewLieStructure(
    E, One(G), LANG.PairsOfCharacters(placement.model, characters), LANG.EmbeddedComponents(
      E, One(G), given("lift", c -> LANG.RationalWeylLift(whole, placement, c))));
  if not IsBound(parts.characters) then
    structure.parent := G;
  fi;
  return structure;
end;

# That subgroup. Its generators are checked to lie in G, and to pass the test.
LANG.SubgroupOfLieType := function(caller, G, parts, test)
  local structure, H;
  structure := LANG.StructureOfSubgroup(G, parts);
  H := LANG.NewSubgroupOfLieType(G, LANG.KnowledgeOfStructure(caller, structure));
  LANG.RequireCorrect(caller, ForAll(GeneratorsOfGroup(H), x -> x in G and test(x)));
  return H;
end;

# The placement of the whole model of G, for its standard subgroups.
LANG.WholePlacement := function(G)
  local H;
  H := LANG_ParentGroup(LANG_LieStructure(G).model);
  return LANG.StandardPlacement(H, [1 .. SemisimpleRank(LANG_RootDatum(H))]);
end;
