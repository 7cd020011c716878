# SPDX-License-Identifier: GPL-2.0-or-later
# Finite groups of Steinberg elements, and groups of Lie type of every kind, as permutation groups,
# so that all of GAP's algorithms apply.
#
# Every such group is "handled by a nice monomorphism". So an operation without a method of ours
# asks for NiceMonomorphism, which finds a faithful action or refuses. An action is an isomorphism
# onto a permutation group from a group that contains the given one. Where a function finds none, it
# returns the reason, a string from limits.gi.

# All subgroups of a group of rational points share its action, if its field and its order are
# within these bounds. Then that action is found in a few seconds at most.
LANG.MaxSharedField := 256;
LANG.MaxSharedOrder := 10 ^ 12;

# Whether the rational points of the reductive group G are few enough for that.
LANG.HasFewPoints := G -> Size(LANG_BaseField(G)) <= LANG.MaxSharedField
                          and LANG.CellSize(G, Dimension(G)) <= LANG.MaxSharedOrder;

InstallMethod(LANG_GroupCache, "for a collection", [IsCollection], C -> DictionaryBySort(true));

InstallMethod(LANG_FixedChain, "for a permutation group of known order", [IsPermGroup],
  P -> LANG.WithFixedRandomness(
    {} -> StabChainOp(GroupWithGenerators(GeneratorsOfGroup(P), ()), rec(size := Size(P)))));

# What GAP finds in a permutation group depends on what the group has stored from earlier searches.
# So a search whose result reaches the user runs in this copy.
LANG.FreshCopy := function(P)
  local copy;
  copy := GroupWithGenerators(GeneratorsOfGroup(P), ());
  SetSize(copy, Size(P));
  SetStabChainMutable(copy, CopyStabChain(LANG_FixedChain(P)));
  return copy;
end;

# The minimal module, and as many more as it takes for the weights to generate X.
LANG.FaithfulModule := {caller, R} -> LANG.Remembered(LANG_Modules(R), ["faithful"], function()
  local modules, lattice, character;
  modules := [LANG.MinimalModule(caller, R)];
  lattice := Set(modules[1]!.characters);
  for character in IdentityMat(ReductiveRank(R)) do
    if SolutionIntMat(lattice, character) = fail then
      character := LANG.MinusculeCharacter(R, character);
      Add(lattice, character);
      Add(modules,
          LANG.WeylModuleOfCharacter(caller, R, LANG.WeightOfCharacter(R, character), character));
    fi;
  od;
  return LANG.DirectSumOfModules(R, modules);
end);

LANG.FaithfulRepresentation := G -> LANG.NewRepresentation(
  "LANG.FaithfulRepresentation", [G], LANG.FaithfulModule("NiceMonomorphism", LANG_RootDatum(G)));

# The action of H that two functions give. image(g) is fail or arbitrary for g outside H.
LANG.NewAction := function(H, permutations, image, preimage)
  local action;
  action := GroupHomomorphismByFunction(H, permutations, function(g)
    if LANG_IsFiniteSubgroup(H) and not g in One(H)!.group then
      return fail;
    fi;
    return image(g);
  end, preimage);
  SetIsBijective(action, true);
  SetImagesSource(action, permutations);
  return action;
end;

# The least group of rational points that contains H, for a power of the Frobenius map of H's group
# or else of its untwisted form; or fail if the field is too large for any action.
LANG.RationalOvergroup := function(H)
  local G, k, degree, cached, r, points;
  G := One(H)!.group;
  k := LANG_BaseField(G);
  degree := Lcm(Concatenation([LANG.Degree(k)], List(GeneratorsOfGroup(H), LANG.ElementDegree)))
            / LANG.Degree(k);
  if Size(k) ^ degree > LANG.Limit("pointLimit") then
    return fail;
  fi;
  cached := {key, make} -> LANG.Remembered(LANG_GroupCache(G), key, make);
  for r in Set([degree / GcdInt(degree, LANG.TwistOrder(G)), degree]) do
    points := cached(["points", r], {} -> GroupOfRationalPoints(G, r));
    if IsSubset(points, H) then
      return points;
    fi;
  od;
  return cached(["untwisted points", degree], {} -> GroupOfRationalPoints(
    LANG.NewReductiveGroup(LANG_RootDatum(G), k, ()), degree));
end;

# A lower bound on the degree of a faithful action, from the structure. A simple group of Lie type
# whose highest root has height m moves more than q^(m - 1) points.
LANG.LeastDegreeBound := function(H)
  local model, height;
  if not LANG_IsGroupOfLieType(H) or LANG_LieStructure(H) = fail then
    return 1;
  fi;
  model := LANG_LieStructure(H).model;
  height := Maximum(Concatenation([1], LANG_Heights(LANG.DatumOf(model)){LANG.LeviRoots(model)}));
  return LANG.CellSize(model, 2 * QuoInt(height - 1, 2));
end;

# An action that is made for H alone, or the reason why there is none.
LANG.OwnAction := function(H)
  local action, regular;
  if LANG_IsFiniteSubgroup(H) and IsAbelian(H) then
    return LANG.AbelianAction(H);
  elif LANG.IsPastRootData(H, LANG_NaturalGroup(H)) then
    return Concatenation("its order is at least ", LANG.RoughNumber(Size(H)),
                         ", and its rank is past the limit of ", String(LANG.MaxRank),
                         " for root data");
  elif HasLANG_ConjugateSource(H) then
    return LANG.ConjugatedAction(H);
  elif LANG.LeastDegreeBound(H) > LANG.AffordablePoints(H) then
    return LANG.ReasonForNoAction(H);
  elif not LANG_IsFiniteSubgroup(H) then
    return LANG.ActionOfOtherKind(H);
  fi;
  action := LANG.RegularAction(H, Minimum(LANG.TinyOrder, LANG.AffordableElements(H)));
  if action = fail then
    action := LANG.ActionOnVectors(H);
  fi;
  if action = fail then
    action := LANG.RegularAction(H, LANG.AffordableElements(H));
  fi;
  if action = fail then
    return LANG.ReasonForNoAction(H);
  fi;
  return action;
end;

LANG.ReasonForNoAction := function(H)
  if LANG.IsPastOrderLimit(H) then
    return LANG.TooLargeOrder(Size(H));
  fi;
  return LANG.TooManyPoints();
end;

# The same, where a failure too is found only once for the limits in force.
LANG.RememberedAction := H -> LANG.Remembered(
  LANG_GroupCache(H), ["action", LANG.Limit("orderLimit"), LANG.Limit("pointLimit")],
  {} -> LANG.WithFixedRandomness({} -> LANG.OwnAction(H)));

# The nice monomorphism of H, or the reason why there is none. That of a group of rational points
# is the first choice if these are few, and otherwise the last.
LANG.PermutationAction := function(H)
  local overgroup, groups, K, action;
  if HasNiceMonomorphism(H) then
    return NiceMonomorphism(H);
  fi;
  overgroup := fail;
  if LANG_IsFiniteSubgroup(H) then
    overgroup := LANG.RationalOvergroup(H);
  fi;
  if overgroup = fail then
    groups := [H];
  elif LANG.HasFewPoints(LANG_RationalSource(overgroup).power) then
    groups := [overgroup, H];
  else
    groups := [H, overgroup];
  fi;
  for K in groups do
    action := LANG.RememberedAction(K);
    if not IsString(action) then
      SetNiceMonomorphism(K, action);
      SetNiceMonomorphism(H, action);
      return action;
    fi;
  od;
  return LANG.RememberedAction(H);
end;

InstallMethod(NiceMonomorphism, "for a group of Steinberg elements", [LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank,
              H -> LANG.RequireAction("NiceMonomorphism", LANG.PermutationAction(H)));
