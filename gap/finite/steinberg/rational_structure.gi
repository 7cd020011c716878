# SPDX-License-Identifier: GPL-2.0-or-later
# The centre of the rational points of a reductive group or a standard subgroup H, from the root
# datum. Let L be the Levi subgroup of H.
#
# The centre. Z(L^F) = Z(L)^F consists of the elements of T on which the roots of L and the
# characters X(F - 1) are trivial. In a parabolic subgroup of G, an element that centralises U^F
# lies in Z(G) Z(U). If q > 3 then T^F fixes nothing in Z(U)^F, so the centre is that of G^F.

LANG.IsRationalTorus := H -> LANG_Shape(H).hasTorus and IsEmpty(LANG.PositiveRootsOf(H));

LANG.HasUnipotentRadical := H -> Length(LANG.PositiveRootsOf(H)) > Length(LANG.LeviRoots(H));

LANG.HasTinyField := H -> Size(LANG_BaseField(H)) <= 3;

# The torus system of the rational elements of T on which the given simple roots are trivial.
LANG.CentreSystem := {H, nodes} -> LANG.TorusSystem(
  Concatenation(LANG.LangMatrix(H), LANG_SimpleRoots(LANG.DatumOf(H)){nodes}),
  ReductiveRank(LANG.DatumOf(H)));

# The cyclic factors of the subgroup of T^F that the characters of a system kill.
LANG.FactorsOfKernel := function(H, system)
  local primes, kernel;
  primes := LANG.PrimesOfOrder(Last(system.divisors));
  kernel := LANG.KernelGenerators(H, LANG.SplitField(H), system, primes);
  return LANG.PrimaryFactors(kernel.generators, kernel.orders, primes);
end;

LANG.CentralFactors := {H, nodes} -> LANG.FactorsOfKernel(H, LANG.CentreSystem(H, nodes));

# The same, as elements of the given group of rational points.
LANG.CentralFactorsIn := {points, nodes} -> List(
  LANG.CentralFactors(LANG_RationalSource(points).power, nodes),
  factor -> rec(generator := LANG.AsRationalPoint(points, factor.generator), order := factor.order,
                prime := factor.prime));

InstallMethod(LANG_CyclicFactors, "for a group of rational points",
              [IsGroup and HasLANG_RationalSource], SUM_FLAGS, function(points)
  if not LANG.IsRationalTorus(LANG_RationalSource(points).power) then
    TryNextMethod();
  fi;
  return LANG.CentralFactorsIn(points, []);
end);

LANG.CentreOfPoints := function(points)
  local H, nodes;
  H := LANG_RationalSource(points).power;
  if not LANG_Shape(H).hasTorus or (LANG.HasUnipotentRadical(H) and LANG.HasTinyField(H)) then
    return fail;
  fi;
  nodes := LANG_Shape(H).nodes;
  if LANG.HasUnipotentRadical(H) then
    nodes := LANG_Shape(LANG_ParentGroup(H)).nodes;
  fi;
  return LANG.SubgroupOfFactors(points, LANG.CentralFactorsIn(points, nodes));
end;
