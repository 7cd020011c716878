# SPDX-License-Identifier: GPL-2.0-or-later
# From a subgroup in the model to the checked subgroup of a user's group of Lie type.
#
# A subgroup is found as its part in the identity component, and at most one further element. That
# doubles the order if it normalises the part and its square lies there.

LANG.HasModelOfPositiveRank := G -> LANG_LieStructure(G) <> fail
  and ReductiveRank(LANG_RootDatum(LANG_LieStructure(G).model)) > 0;

LANG.RequireCorrect := function(caller, isCorrect)
  if not isCorrect then
    LANG.Error(caller, "a subgroup failed its check; please report this input");
  fi;
end;

# A subgroup of the group of Lie type `group`. The other components are:
#   generators, size   those of its part in the identity component, in the model
#   test(g)            whether an element of that group, given in the model, lies in the part
#   outer              a user's element of the subgroup outside the part, or fail
LANG.NewSubgroupInModel := {group, generators, size, test} -> rec(
  group := group, generators := generators, size := size, test := test, outer := fail);

# That subgroup in G, which is equal to its group.
LANG.CheckedSubgroup := function(caller, G, found)
  local outer, isInPart, generators;
  outer := found.outer;
  isInPart := function(x)
    local g;
    g := LANG.ToModelOfGroup(found.group, x);
    return g <> fail and found.test(g);
  end;
  generators := List(found.generators, g -> LANG.FromModelOfGroup(found.group, g));
  LANG.RequireCorrect(caller, ForAll(generators, x -> x in G and isInPart(x)));
  if outer = fail then
    return LANG.KnownSubgroup(G, generators, found.size, isInPart);
  fi;
  LANG.RequireCorrect(caller, outer in G and LANG.ToModelOfGroup(found.group, outer) = fail
                              and isInPart(outer ^ 2)
                              and ForAll(OnTuples(generators, outer), isInPart));
  return LANG.KnownSubgroup(G, Concatenation(generators, [outer]), 2 * found.size,
                            x -> isInPart(x) or isInPart(x / outer));
end;
