# SPDX-License-Identifier: GPL-2.0-or-later
# SubsystemSubgroup and its types. A Weyl element w gives the twist, and a solution of Lang's
# equation for its representative gives the placement.

# The placement for a positive base that F twisted by w keeps.
LANG.PlacementOfType := function(caller, H, base, w)
  local options, twist, a, pinning;
  options := LANG.SolveOptions(caller, [rec(randomSource := LANG.FixedRandomSource())], []);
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
    pinning := LANG.Embed(LANG.FixedPinning(twist, base, options.randomSource), LANG_Field(pinning));
  fi;
  return LANG.NewPlacement(H, a, base, pinning);
end;

LANG.InstallOperation(SubsystemSubgroup, function(G, roots, given...)
  local caller, A, H, R, w, base, sigma;
  caller := "SubsystemSubgroup";
  A := LANG.AlgebraicGroup(caller, G);
  H := LANG.RequireReductiveModel(caller, A);
  R := LANG_RootDatum(H);
  if Length(given) > 1 then
    LANG.Error(caller, "too many arguments");
  elif not (LANG.IsWrittenList(roots)
            and ForAll(roots, a -> IsPosInt(a) and a <= 2 * LANG_NrPositiveRoots(R))) then
    LANG.Error(caller, "<roots> must be a list of root numbers, from 1 to ",
               2 * LANG_NrPositiveRoots(R));
  fi;
  w := LANG.WeylElement(caller, R, LANG.OptionalArgument(given, 1, ()));
  base := LANG.BaseOfGeneratedSubsystem(H, roots);
  sigma := LANG.PermutationByFrobenius(H);
  if LANG.BaseOfGeneratedSubsystem(H, OnTuples(base, sigma * w)) <> base then
    LANG.Error(caller, "the Frobenius map, twisted by <w>, must keep the subsystem of <roots>");
  fi;
  return LANG.EmbeddedGroup(LANG_WithRootDatum(A), LANG.PlacementOfType(
    caller, H, base, sigma^-1 * LANG.MatchedBases(R, sigma * w, base, base)));
end);

LANG.InstallOperation(SubsystemSubgroupTypes, G -> LANG.SubsystemTypes("SubsystemSubgroupTypes",
  LANG.RequireReductiveModel("SubsystemSubgroupTypes",
                             LANG.AlgebraicGroup("SubsystemSubgroupTypes", G))));
