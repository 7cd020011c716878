# SPDX-License-Identifier: GPL-2.0-or-later
# SubsystemSubgroup and its types. A Weyl element w gives the twist, and a solution of Lang's
# equation for its representative gives the placement.

# The placement for a positive base that F twisted by w keeps.
LANG.PlacementOfType := function(caller, H, base, w)
  local options, twist, a, pinning;
  options := LANG.OptionsWithFixedSeed(caller);
  twist := LANG.NewWeylTwist(H, w, LANG.SplitField(H));
  a := LANG.WeylLift(H, twist.field, w);
  if w <> () then
    a := LANG.SolveOverExtension(H, a, LANG.LimitOfReduction(H, options.maxDegree), options);
  fi;
  if a = fail then
    LANG.Error(caller, "the order of <w> needs a field of degree ", LANG.PastLimit("maxDegree"));
  fi;
  pinning := LANG.Ones(LANG.ElementField(a), Length(base));
  if not IsEmpty(base) and LANG.MappedRow(twist.map, base, pinning) <> pinning then
    pinning := LANG.Embed(LANG.FixedPinning(twist, base, options.randomSource),
                          LANG_Field(pinning));
  fi;
  return LANG.NewPlacement(H, a, base, pinning);
end;

# For each factor of a product, the numbers that its roots have in the product.
LANG.RootsOfFactors := P -> ListN(P!.factors, LANG_PlacesOfFactors(P), {G, place} ->
  LANG.RootsOfSubsystem(LANG.EnclosingDatum(P), LANG.EnclosingDatum(G), place.nodes).roots);

# A product is taken factor by factor, as it may have no model.
LANG.SubsystemSubgroup := function(caller, A, roots, w)
  local R, H, base, sigma;
  R := LANG.EnclosingDatum(A);
  if LANG_IsProductGroup(A) then
    return LANG.ProductGroup(ListN(A!.factors, LANG.RootsOfFactors(A),
      LANG.WeylElementsInSummands(R, List(A!.factors, LANG.EnclosingDatum), w),
      {G, own, v} -> LANG.SubsystemSubgroup(caller, G, PositionsProperty(own, a -> a in roots), v)),
      A!.layout);
  fi;
  H := LANG_ReductiveModel(A);
  base := LANG.BaseOfGeneratedSubsystem(H, roots);
  sigma := LANG.PermutationByFrobenius(H);
  if LANG.BaseOfGeneratedSubsystem(H, OnTuples(base, sigma * w)) <> base then
    LANG.Error(caller, "the Frobenius map, twisted by <w>, must keep the subsystem of <roots>");
  fi;
  return LANG.EmbeddedGroup(A, LANG.PlacementOfType(
    caller, H, base, sigma^-1 * LANG.MatchedBases(R, sigma * w, base, base)));
end;

LANG.SubsystemSubgroupTypes := function(caller, A)
  if not LANG_IsProductGroup(A) then
    return LANG.SubsystemTypes(caller, LANG_ReductiveModel(A));
  fi;
  return LANG.CombinedTypes(caller, LANG.EnclosingDatum(A),
    ListN(A!.factors, LANG.RootsOfFactors(A), function(G, roots)
      local own;
      own := LANG.SubsystemSubgroupTypes(caller, G);
      return rec(count := Length(own), list := {} -> LANG.RenumberedTypes(own, roots));
    end));
end;

LANG.ReadGroupWithRoots := function(caller, G)
  G := LANG.AlgebraicGroup(caller, G);
  if not LANG.HasRootDatum(G) then
    LANG.RequireRootDatum(caller, G);
  fi;
  return LANG_WithRootDatum(G);
end;

LANG.InstallOperation(SubsystemSubgroup, function(G, roots, given...)
  local caller, A, R;
  caller := "SubsystemSubgroup";
  A := LANG.ReadGroupWithRoots(caller, G);
  R := LANG.EnclosingDatum(A);
  if Length(given) > 1 then
    LANG.Error(caller, "too many arguments");
  elif not (LANG.IsWrittenList(roots)
            and ForAll(roots, a -> IsPosInt(a) and a <= 2 * LANG_NrPositiveRoots(R))) then
    LANG.Error(caller, "<roots> must be a list of root numbers, from 1 to ",
               2 * LANG_NrPositiveRoots(R));
  fi;
  return LANG.SubsystemSubgroup(caller, A, roots,
                                LANG.WeylElement(caller, R, LANG.OptionalArgument(given, 1, ())));
end);

LANG.InstallOperation(SubsystemSubgroupTypes, G -> LANG.SubsystemSubgroupTypes(
  "SubsystemSubgroupTypes", LANG.ReadGroupWithRoots("SubsystemSubgroupTypes", G)));
