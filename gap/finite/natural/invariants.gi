# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's attributes that a natural group determines, if its Omega is quasisimple. The quotient by
# Omega is soluble, so Omega is the last term of the derived series. Only scalars centralise it.

# Installs answer(G, natural) as a method for such groups.
LANG.InstallFromNaturalGroup := function(attribute, rank, answer)
  InstallOtherMethod(attribute, "for a classical group", [LANG.HasKnowledge], rank, function(G)
    if LANG_NaturalGroup(G) = fail or not LANG.IsOmegaQuasisimple(LANG_NaturalGroup(G).space) then
      TryNextMethod();
    fi;
    return answer(G, LANG_NaturalGroup(G));
  end);
end;

# These methods come before those that need a structure.
LANG.NaturalRank := LANG.LieTypeRank + 100;

Perform([IsCommutative, IsCyclic, IsNilpotentGroup, IsSolvableGroup], function(property)
  LANG.InstallFromNaturalGroup(property, LANG.NaturalRank, ReturnFalse);
end);

LANG.InstallFromNaturalGroup(IsPerfectGroup, LANG.NaturalRank,
                             {G, natural} -> Size(G) = LANG.OrderOfOmega(natural.space));

LANG.InstallFromNaturalGroup(IsSimpleGroup, LANG.NaturalRank,
                             {G, natural} -> IsPerfectGroup(G) and natural.scalars = 1);

# The natural group of the derived subgroup: the normal closure of the commutators, modulo Omega.
LANG.DerivedNaturalGroup := function(caller, natural)
  local maps, found, derived, add, pair, a, b;
  maps := LANG.OuterMaps(natural);
  found := [];
  derived := LANG.NaturalSubgroup(caller, natural, found);
  add := function(a)
    if not LANG.IsSimilitudeInGroup(derived, a.matrix) then
      Add(found, a);
      derived := LANG.NaturalSubgroup(caller, natural, found);
    fi;
  end;
  for pair in Combinations([1 .. Length(maps)], 2) do
    a := maps[pair[1]];
    add(LANG.ProductOfMaps(LANG.InverseMap(a), LANG.ConjugateMap(a, maps[pair[2]])));
  od;
  for a in found do
    for b in maps do
      add(LANG.ConjugateMap(a, b));
    od;
  od;
  return derived;
end;

LANG.InstallFromNaturalGroup(DerivedSubgroup, LANG.NaturalRank, function(G, natural)
  if IsPerfectGroup(G) then
    return G;
  fi;
  return LANG.SubgroupOnDemand(G, LANG.KnowledgeOfNaturalGroup(
    LANG.DerivedNaturalGroup("DerivedSubgroup", natural), function()
      local derived;
      if LANG_LieStructure(G) = fail then
        return fail;
      fi;
      derived := LANG.DerivedSubgroupOfStructure(G);
      if IsIdenticalObj(derived, fail) then
        return fail;
      fi;
      return LANG_LieStructure(derived);
    end));
end);

# The invariants of G / G' that are powers of r. The index of its (r^j)-th powers in the
# (r^(j - 1))-th ones counts those that are at least r^j.
LANG.InvariantsForPrime := function(caller, natural, derived, r)
  local maps, rank, counts, next;
  maps := LANG.OuterMaps(natural);
  rank := PValuation(LANG.SizeOfExtendedGroup(natural) / derived.size, r);
  counts := [];
  while rank > 1 do
    maps := List(maps, a -> LANG.PowerOfMap(a, r));
    next := PValuation(LANG.SizeOfExtendedGroup(LANG.NaturalSubgroup(
      caller, natural, Concatenation(LANG.OuterMaps(derived), maps))) / derived.size, r);
    Add(counts, rank - next);
    rank := next;
  od;
  if rank = 1 then
    Add(counts, 1);
  fi;
  return List(AssociatedPartition(counts), j -> r^j);
end;

LANG.InstallFromNaturalGroup(AbelianInvariants, LANG.NaturalRank, function(G, natural)
  local caller, derived;
  caller := "AbelianInvariants";
  derived := LANG.DerivedNaturalGroup(caller, natural);
  return SortedList(Concatenation(List(LANG.PrimesOfOrder(Size(G) / derived.size),
                                       r -> LANG.InvariantsForPrime(caller, natural, derived, r))));
end);

# A structure gives a centre that knows more, so its method comes first.
LANG.InstallFromNaturalGroup(Centre, LANG.RankOfToralMethods, function(G, natural)
  local K, order, write, centre;
  K := natural.space.field;
  order := natural.scalars;
  if IsBound(natural.semilinear) then
    order := GcdInt(order, Characteristic(K)^natural.semilinear.power - 1);
  fi;
  write := z -> natural.write(LANG_Scale(LANG_Identity(K, natural.space.dimension), z));
  centre := LANG.NewSubgroupOfLieType(G, rec(
    size := order, structure := ReturnFail,
    generators := {} -> [write(LANG.FixedElementOfOrder("Centre", K, order))],
    random := source -> write(LANG.RandomRootOfUnity(source, K, order)),
    contains := function(x)
      x := natural.read(x);
      return x <> fail and LANG.IsScalarMatrix(x)
             and IsOne(LANG_EntrywisePower(LANG.Entry(x, 1, 1), order));
    end));
  SetIsCyclic(centre, true);
  return centre;
end);
