# SPDX-License-Identifier: GPL-2.0-or-later
# The centre of the rational points of a reductive group or a standard subgroup H, from the root
# datum. Let L be the Levi subgroup of H.
#
# Z(L^F) = Z(L)^F consists of the elements of T on which the roots of L and the characters X(F - 1)
# are trivial.

LANG.IsRationalTorus := H -> LANG_Shape(H).hasTorus and IsEmpty(LANG.PositiveRootsOf(H));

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

InstallMethod(LANG_CyclicFactors, "for a group of rational points",
              [IsGroup and HasLANG_RationalSource], SUM_FLAGS, function(points)
  if not LANG.IsRationalTorus(LANG_RationalSource(points).power) then
    TryNextMethod();
  fi;
  return List(LANG.CentralFactors(LANG_RationalSource(points).power, []), factor -> rec(
    generator := LANG.AsRationalPoint(points, factor.generator), order := factor.order,
    prime := factor.prime));
end);
