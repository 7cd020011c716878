# SPDX-License-Identifier: GPL-2.0-or-later
# What the root datum says about the rational points P of a reductive group or a standard subgroup
# H. A function returns fail where it cannot tell. Let L be the Levi subgroup of H.
#
# Solubility. P is soluble exactly when the simple factors of L^F are among A1(2), A1(3), 2A2(2) and
# 2B2(2), since the radical is a p-group and every other group of Lie type has a simple section.
#
# The commutator quotient. T^F is Y / Y(F - 1), and the subgroup that the unipotent elements of L^F
# generate meets it in the image of the coroots of L. That subgroup is perfect, but for a few groups
# with q <= 3 that have rank at most 2 or are 2F4(2). If q > 3 then the radical consists of
# commutators with T^F. So P / P' is Y modulo Y(F - 1) and the coroots of L.

LANG.IsRationalTorus := H -> LANG_Shape(H).hasTorus and IsEmpty(LANG.PositiveRootsOf(H));

LANG.HasUnipotentRadical := H -> Length(LANG.PositiveRootsOf(H)) > Length(LANG.LeviRoots(H));

LANG.HasTinyField := H -> Size(LANG_BaseField(H)) <= 3;

# The groups of rank one that are soluble, by whether their nodes are joined and the order of U^F.
LANG.SolubleRankOneGroups := [
  rec(joined := false, order := 2), rec(joined := false, order := 3),     # A1(2), A1(3)
  rec(joined := true, order := 8), rec(joined := true, order := 4)];      # 2A2(2), 2B2(2)

LANG.HasSolublePoints := function(H)
  local C, nodes;
  C := CartanMatrix(LANG.DatumOf(H));
  nodes := LANG_Shape(H).nodes;
  return ForAll(LANG_CosetChain(H).generators, function(s)
    local block, others;
    block := C{s.nodes}{s.nodes};
    others := Difference(nodes, s.nodes);
    return ForAll(others, j -> IsZero(C[j]{s.nodes}))
      and rec(joined := not IsDiagonalMat(block), order := LANG.CellSize(H, Length(s.word)))
          in LANG.SolubleRankOneGroups;
  end);
end;

# A Borel subgroup is nilpotent exactly when T^F centralises U^F.
LANG.HasNilpotentPoints := function(H)
  if not IsEmpty(LANG_Shape(H).nodes) then
    return false;
  elif not (LANG_Shape(H).hasTorus and LANG.HasUnipotentRadical(H)) then
    return true;
  fi;
  return LANG.HasTinyField(H) and ForAll(LANG.TorusGenerators(H),
    h -> ForAll(LANG.UnipotentGenerators(H), u -> u * h = h * u));
end;

LANG.HasAbelianPoints := function(H)
  if LANG.IsRationalTorus(H) then
    return true;
  elif not LANG.HasNilpotentPoints(H) then
    return false;
  fi;
  return fail;
end;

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

LANG.LeviComponents := function(H)
  local nodes;
  nodes := LANG_Shape(H).nodes;
  if IsEmpty(nodes) then
    return [];
  fi;
  return LANG.CartanComponents(CartanMatrix(LANG.DatumOf(H)){nodes}{nodes});
end;

# The orders of the cyclic factors of P / P'.
LANG.CommutatorQuotientOrders := function(H)
  local R;
  R := LANG.DatumOf(H);
  if not LANG_Shape(H).hasTorus then
    return fail;
  elif LANG.HasTinyField(H)
       and (LANG.HasUnipotentRadical(H) or LANG.IsSuzukiOrRee(H)
            or ForAny(LANG.LeviComponents(H), component -> component.rank <= 2)) then
    return fail;
  fi;
  return LANG.TorusSystem(Concatenation(TransposedMat(LANG.LangMatrix(H)),
                                        LANG_SimpleCoroots(R){LANG_Shape(H).nodes}),
                          ReductiveRank(R)).divisors;
end;

LANG.AbelianInvariantsOfPoints := function(H)
  local orders;
  orders := LANG.CommutatorQuotientOrders(H);
  if orders = fail then
    return fail;
  fi;
  return SortedList(ListX(orders, LANG.PrimesOfOrder, {order, p} -> p ^ PValuation(order, p)));
end;

LANG.HasPerfectPoints := function(H)
  local orders;
  if LANG.HasSolublePoints(H) then
    return false;
  fi;
  orders := LANG.CommutatorQuotientOrders(H);
  if orders = fail then
    return fail;
  fi;
  return Product(orders) = 1;
end;

# A perfect group without a centre is the direct product of a simple group for each orbit of F on
# the components.
LANG.HasSimplePoints := function(H)
  local components, reached;
  if LANG.HasUnipotentRadical(H) or LANG.HasPerfectPoints(H) = false then
    return false;
  elif LANG.HasPerfectPoints(H) = fail then
    return fail;
  fi;
  components := List(LANG.LeviComponents(H), component -> LANG_Shape(H).nodes{component.nodes});
  reached := Union(List(components[1], i -> Cycle(LANG_Symmetry(H), i)));
  return Length(reached) = Length(LANG_Shape(H).nodes)
         and Product(LANG.CentreSystem(H, LANG_Shape(H).nodes).divisors) = 1;
end;
