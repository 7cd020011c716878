# SPDX-License-Identifier: GPL-2.0-or-later
# The normaliser of a finite subgroup S of a torus: a maximal torus however it was made, or an
# abelian Sylow subgroup that lies in one.
#
# Whatever normalises S normalises its connected centraliser M, and so is an element of M times one
# that normalises the standard torus and keeps the base of M. Its Weyl element must commute with the
# twist, and keep the lattice of the characters that are trivial on S. Now S lies in the finite
# centre Z of M, which all these Weyl elements keep. So the lattice matters only at the primes where
# Z is not cyclic and S is less than Z; only there are logarithms taken.

# The lattice for moved generators of S, in Hermite's normal form. `size` divides the order of S.
LANG.LatticeOfToralGroup := function(setting, moved, size)
  local R, divisors, critical;
  R := setting.datum;
  divisors := Concatenation([1], LANG.TorusSystem(
    Concatenation(LANG.TorusRelations(setting.model, setting.sigma^-1 * moved.phi),
                  LANG_Roots(R){moved.base}), ReductiveRank(R)).divisors);
  critical := GcdInt(divisors[Length(divisors) - 1], Product(divisors) / size);
  return HermiteNormalFormIntegerMat(LANG.MultiplicativeRelations("Normalizer", LANG_Stack(List(
    moved.values, h -> LANG_EntrywisePower(h, LANG.CoprimePart(Last(divisors), critical))))));
end;

LANG.OnLattices := R -> {lattice, x} ->
  HermiteNormalFormIntegerMat(lattice * LANG.WeylMatrixOnX(R, x));

# The orbit of a lattice under a group of Weyl elements must be short.
LANG.CheckOrbitOfLattice := function(R, group, lattice)
  if LANG.BoundedOrbit(lattice, GeneratorsOfGroup(group), LANG.OnLattices(R),
                       LANG.Limit("searchLimit") / ReductiveRank(R)) = fail then
    LANG.Error("Normalizer", "the search among the conjugates of <U> in its torus went ",
               LANG.PastLimit("searchLimit"));
  fi;
end;

# The Weyl elements that keep the base of the moved elements.
LANG.StabiliserOfBase := {R, moved} ->
  Stabilizer(LANG.FreshCopy(WeylPermutationGroup(R)), moved.base, OnSets);

# A list of one Weyl element that takes the base, the twist and the lattice of `from` to those of
# `to`; or an empty list. The orbit of the latter lattice is short.
LANG.MatchToralGroups := function(setting, from, to, size)
  local R, x, keeping, y, z;
  R := setting.datum;
  x := RepresentativeAction(LANG.FreshCopy(WeylPermutationGroup(R)), from.base, to.base, OnSets);
  if x = fail then
    return [];
  fi;
  keeping := LANG.StabiliserOfBase(R, to);
  y := RepresentativeAction(keeping, from.phi^x, to.phi);
  if y = fail then
    return [];
  fi;
  z := RepresentativeAction(Centralizer(keeping, to.phi),
                            LANG.LatticeOfToralGroup(setting, to, size),
    LANG.OnLattices(R)(LANG.LatticeOfToralGroup(setting, from, size), x * y), LANG.OnLattices(R));
  if z = fail then
    return [];
  fi;
  return [x * y / z];
end;

# The generators of S, moved into the torus; or fail. A torus of this algebraic group knows the way.
LANG.MovedSubgroup := function(G, S)
  local generators, own;
  generators := Concatenation([One(S)], GeneratorsOfGroup(S));
  if HasLANG_TorusData(S) and IsIdenticalObj(LANG_TorusData(S).group, LANG_LieStructure(G).group)
     and LANG_LieStructure(S) <> fail then
    own := LANG_LieStructure(S).group!.placement;
    return LANG.MovedBy(LANG_ClassSetting(G), own.inverse,
                        List(generators, x -> LANG.ToModelOfGroup(G, x)));
  fi;
  # A product of all generators is most likely to settle the torus at once.
  generators[1] := Product(generators);
  return LANG.MovedInGroup("Normalizer", G, generators);
end;

# The normaliser, or fail if S is not covered.
LANG.ToralNormaliser := function(G, S)
  local moved, setting, R, size, lattice, weyl, find;
  moved := LANG.MovedSubgroup(G, S);
  if moved = fail or LANG.NumberOfComponentsMet(G) > LANG.MostVisitedComponents then
    return fail;
  fi;
  setting := LANG_ClassSetting(G);
  R := setting.datum;
  size := 1;
  if HasSize(S) then
    size := Size(S);
  fi;
  lattice := LANG.LatticeOfToralGroup(setting, moved, size);
  weyl := Centralizer(LANG.StabiliserOfBase(R, moved), moved.phi);
  LANG.CheckOrbitOfLattice(R, weyl, lattice);
  find := LANG.ToralTransporter(
    "Normalizer", G, Concatenation([One(S)], GeneratorsOfGroup(S)), moved,
    {from, to} -> LANG.MatchToralGroups(setting, from, to, size));
  return LANG.SubgroupOfLieType("Normalizer", G, rec(
    placement := LANG.PlacementOfCentraliser(setting, moved),
    weyl := Stabilizer(weyl, lattice, LANG.OnLattices(R)),
    outer := LANG.WithoutFailures(List(LANG.OuterRepresentatives(G), find))),
    x -> not HasLANG_Knowledge(S) or LANG.Normalises(x, S));
end;

InstallMethod(NormalizerOp, "for a group of Lie type and a subgroup of a torus", IsIdenticalObj,
              [LANG_IsGroupOfLieType, IsGroup], LANG.RankOfToralMethods, function(G, S)
  local N;
  if not (LANG.IsReductiveOfLieType(G) and IsAbelian(S)) then
    TryNextMethod();
  elif LANG.AreCentral(G, GeneratorsOfGroup(S)) then
    return G;
  fi;
  N := LANG.WithFixedRandomness({} -> LANG.ToralNormaliser(G, S));
  if N = fail then
    TryNextMethod();
  fi;
  return N;
end);
