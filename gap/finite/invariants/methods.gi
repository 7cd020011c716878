# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's attributes that a structure determines, for groups of every kind. An answer fail leaves the
# question to the next method, and so to a permutation group or a refusal.

# For all rational points of a product without a model, those of its factors; otherwise fail.
LANG.FactorsWithoutModel := function(G)
  if LANG_IsAllRationalPoints(G) and LANG_IsProductGroup(LANG_Ambient(G)) then
    return LANG.Remembered(LANG_GroupCache(G), ["factors"],
                           {} -> List(LANG_Ambient(G)!.factors, GroupOfRationalPoints));
  fi;
  return fail;
end;

# The record has the answers
#   structure(G, structure)   for a group with a structure
#   product(G, factors)       for a product without one
#   conjugate(value, x)       optional: that of the conjugate by x; by default the same value
LANG.InstallFromStructure := function(attribute, answers)
  InstallOtherMethod(attribute, "for a group of Lie type", [LANG_IsGroupOfLieType],
                     LANG.LieTypeRank,
                     function(G)
    local answer;
    answer := fail;
    if HasLANG_ConjugateSource(G) then
      answer := attribute(LANG_ConjugateSource(G).group);
      if IsBound(answers.conjugate) then
        answer := answers.conjugate(answer, LANG_ConjugateSource(G).element);
      fi;
    elif LANG_LieStructure(G) <> fail then
      if ReductiveRank(LANG.DatumOf(LANG_LieStructure(G).model)) > 0 then
        answer := LANG.WithFixedRandomness({} -> answers.structure(G, LANG_LieStructure(G)));
      fi;
    elif LANG.FactorsWithoutModel(G) <> fail then
      answer := answers.product(G, LANG.FactorsWithoutModel(G));
    fi;
    if IsIdenticalObj(answer, fail) then
      TryNextMethod();
    fi;
    return answer;
  end);
end;

LANG.InstallForProperty := function(property, answer)
  LANG.InstallFromStructure(property, rec(structure := answer,
                                          product := {G, factors} -> ForAll(factors, property)));
end;

# The value of a property on G / N, or fail.
LANG.AskComponents := function(G, property)
  if LANG_ComponentPermutations(G) = fail then
    return fail;
  fi;
  return property(LANG_ComponentPermutations(G).group);
end;

# No group of Lie type is nilpotent. A Borel subgroup is if its torus centralises U^F.
LANG.HasNilpotentConnectedPart := structure -> IsEmpty(LANG_Shape(structure.model).nodes)
  and LANG.RootsFixedByTorus(structure, LANG.RootsOfRadical(structure.model))
      = LANG.RootsOfRadical(structure.model);

LANG.InstallForProperty(IsCommutative, function(G, structure)
  if not LANG.HasNilpotentConnectedPart(structure) then
    return false;
  elif structure.components.size = 1 and IsEmpty(LANG.PositiveRootsOf(structure.model)) then
    return true;
  fi;
  return LANG.AreCentral(G, GeneratorsOfGroup(G));
end);

LANG.InstallForProperty(IsNilpotentGroup, function(G, structure)
  if not LANG.HasNilpotentConnectedPart(structure) then
    return false;
  elif structure.components.size = 1 or IsPrimePowerInt(Size(G)) then
    return true;
  elif LANG.AskComponents(G, IsNilpotentGroup) = false then
    return false;
  fi;
  return fail;
end);

LANG.HasSolubleConnectedPart := structure ->
  ForAll(LANG.FactorsOfLevi(structure.model), factor -> factor.isSoluble);

LANG.InstallForProperty(IsSolvableGroup, function(G, structure)
  if not LANG.HasSolubleConnectedPart(structure) then
    return false;
  fi;
  return LANG.AskComponents(G, IsSolvableGroup);
end);

# A group of small index holds the perfect part of each finite factor of its overgroup.
InstallMethod(IsSolvableGroup, "for a derived group of Lie type", [IsGroup and HasLANG_Cosets],
              LANG.LieTypeRank, function(G)
  local structure;
  structure := LANG_LieStructure(LANG_Cosets(G).overgroup);
  if structure = fail then
    TryNextMethod();
  elif not LANG.HasSolubleConnectedPart(structure) then
    return false;
  elif IsSolvableGroup(LANG_Cosets(G).overgroup) then
    return true;
  fi;
  TryNextMethod();
end);

LANG.InstallForProperty(IsPerfectGroup, function(G, structure)
  if LANG.AskComponents(G, IsPerfectGroup) = false
     or (structure.components.size = 1 and Size(G) > 1 and IsSolvableGroup(G)) then
    return false;
  elif LANG_CommutatorQuotient(G) = fail then
    return fail;
  fi;
  return Product(LANG_CommutatorQuotient(G).orders) = 1;
end);

# A perfect connected group without a radical and a centre is the direct product of its factors.
LANG.IsSimpleStructure := function(G, structure)
  local H, R;
  H := structure.model;
  R := LANG.DatumOf(H);
  if structure.components.size = Size(G) then
    return LANG.AskComponents(G, IsSimpleGroup);
  elif structure.components.size > 1 then
    return false;
  elif IsSolvableGroup(G) then
    return IsPrimeInt(Size(G));
  fi;
  return IsEmpty(LANG.RootsOfRadical(H)) and Length(LANG.FactorsOfLevi(H)) = 1 and IsPerfectGroup(G)
    and Product(LANG.TorusSystem(
      Concatenation(LANG.CharactersOfStructure(structure),
                    LANG_SimpleRoots(R){LANG_Shape(H).nodes}),
      ReductiveRank(R)).divisors) = 1;
end;

LANG.InstallFromStructure(IsSimpleGroup, rec(
  structure := LANG.IsSimpleStructure,
  product := {G, factors} -> ForAny(factors, F -> Size(F) = Size(G) and IsSimpleGroup(F))));

LANG.InstallFromStructure(AbelianInvariants, rec(
  structure := function(G, structure)
    if LANG_CommutatorQuotient(G) = fail then
      return fail;
    fi;
    return SortedList(ListX(LANG_CommutatorQuotient(G).orders, LANG.PrimesOfOrder,
                            {order, r} -> r^PValuation(order, r)));
  end,
  product := {G, factors} -> SortedList(Concatenation(List(factors, AbelianInvariants)))));

LANG.InstallFromStructure(DerivedSubgroup, rec(
  structure := {G, structure} -> LANG.DerivedSubgroupOfStructure(G),
  product := LANG.DerivedSubgroupOfProduct, conjugate := ConjugateGroup));

LANG.InstallFromStructure(Exponent, rec(
  structure := LANG.ExponentOfStructure, product := {G, factors} -> Lcm(List(factors, Exponent))));

LANG.InstallFromStructure(IsCyclic, rec(
  structure := {G, structure} -> IsAbelian(G) and Exponent(G) = Size(G),
  product := {G, factors} -> IsAbelian(G) and Exponent(G) = Size(G)));

# GAP's method would ask for an action at once.
InstallMethod(DerivedSeriesOfGroup, "for a group of Lie type", [LANG_IsGroupOfLieType],
              LANG.LieTypeRank, function(G)
  if Size(DerivedSubgroup(G)) = Size(G) then
    return [G];
  fi;
  return Concatenation([G], DerivedSeriesOfGroup(DerivedSubgroup(G)));
end);
