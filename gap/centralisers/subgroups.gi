# SPDX-License-Identifier: GPL-2.0-or-later
# A centraliser as a GAP group. In a large group it finds its generators when they are first needed,
# as they cost more than its order, and need the primes of the orders of its tori.

# Up to this order of G, and for permutations, the generators are found at once. Some of GAP's
# methods, which are of use only there, apply only if generators are stored.
LANG.LargestEagerOrder := 10^30;

# The subgroup of LANG.KnownSubgroup, where generators() gives the list.
LANG.SubgroupOnDemand := function(G, generators, size, test)
  local H;
  if IsPermGroup(G) or Size(G) <= LANG.LargestEagerOrder then
    return LANG.KnownSubgroup(G, generators(), size, test);
  fi;
  H := ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(G), IsGroup and IsFinite and IsFinitelyGeneratedGroup
                          and IsAttributeStoringRep and LANG_HasOwnMembershipTest),
    OneImmutable, One(G), LANG_PendingGenerators, generators,
    LANG_SubgroupTest, x -> x in G and test(x));
  SetParent(H, G);
  SetSize(H, size);
  return H;
end;

InstallMethod(GeneratorsOfMagmaWithInverses, "for a centraliser in a large group",
  [IsGroup and HasLANG_PendingGenerators], LANG.LieTypeRank,
  H -> LANG.WithFixedRandomness(LANG_PendingGenerators(H)));

InstallOtherMethod(\., "for a centraliser in a large group, and a name",
                   [IsGroup and HasLANG_PendingGenerators, IsPosInt], LANG.LieTypeRank,
function(H, name)
  if HasGeneratorsOfGroup(H) then
    TryNextMethod();
  fi;
  GeneratorsOfGroup(H);
  return \.(H, name);
end);
