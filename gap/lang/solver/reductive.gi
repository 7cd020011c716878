# SPDX-License-Identifier: GPL-2.0-or-later
# Lang's equation a^F * c = a in reductive groups by root datum, and in their standard subgroups H.
#
# The twisted Frobenius map is x -> c^-1 * x^F * c. Suppose that it fixes the Borel subgroup B^b.
# Then c' = b^F * c * b^-1 normalises B, and so lies in B. If a' solves the equation for c' in B,
# then a' * b solves it for c. A solution a shows that such a b exists over its own field K, namely
# b = a. And c' has a solution over K, since a * b^-1 is one and all solutions have the same degree.
#
# A Borel subgroup is known by its images in the simple adjoint factors. So a route finds b for each
# factor, in any module that suits, and borel.gi does the rest. Unlike the paper's Proposition 4.2,
# that treats every isogeny and centre alike, and never leaves K.

# The equation in one simple factor, as a route takes it. The route returns the factors of b (in the
# sense of LANG.ElementOfFactors), without a torus part.
#   group       the factor's adjoint group, with its Frobenius map
#   letter      of its type
#   symmetry, k     those of that Frobenius map
#   c           the element of that group
#   K           a field over which it has a solution
LANG.NewFactorEquation := {group, letter, c, K} -> rec(
  group := group, letter := letter, symmetry := LANG_Symmetry(group), k := LANG_BaseField(group),
  c := c, K := K);

# The function `power` of LANG.TwistedNorm for H.
LANG.SteinbergPowers := function(H)
  local e, degree;
  e := LANG_Twist(LANG_ParentGroup(H)).order;
  degree := LANG.Degree(LANG.SplitField(H));
  return function(g, j)
    local i;
    g := LANG.NewElement(g!.group, LANG.Frobenius(g!.coordinates, degree * QuoInt(j, e)), g!.word);
    for i in [1 .. j mod e] do
      g := LANG_FrobeniusImage(H, g);
    od;
    return g;
  end;
end;

InstallMethod(LANG_Plan, "for a group in the Steinberg presentation",
  [LANG_IsSteinbergGroup, IsSteinbergElement, IsObject], function(H, c, limit)
  local e, ke, power, r, norm;
  e := LANG_Twist(LANG_ParentGroup(H)).order;
  ke := LANG.SplitField(H);
  power := LANG.SteinbergPowers(H);
  c := LANG.ShrinkElement(c);
  c := LANG.EmbedElement(c, LANG.CommonField("LangSolve", LANG.ElementField(c), ke));
  r := LcmInt(LANG.ElementDegree(c), LANG.Degree(ke)) / LANG.Degree(ke);
  r := First(r * DivisorsInt(e), j -> j = r * e or power(c, j) = c);
  norm := LANG.TwistedNorm(c, r, power);
  return LANG.NewPlan(c, r, norm, LANG.ElementOrder(norm, LANG.OrderBound(limit, r)), fail);
end);

# F^e is the standard map of a field k_e, over which the solution has degree r * s / gcd(r * s, e).
InstallMethod(LANG_FieldOfPlan, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup, IsRecord], function(H, plan)
  local base;
  base := LANG.ElementField(plan.c);
  return rec(base := base, degree := LcmInt(LANG.Degree(base), LANG.Degree(LANG.SplitField(H))
                                     * plan.degree / GcdInt(plan.degree, LANG.TwistOrder(H))));
end);

# The Steinberg elements that are alive at once, for the estimate of memory.
LANG.LiveElements := 30;

LANG.BytesOfElements := {H, plan} -> LANG.LiveElements * Dimension(LANG_ParentGroup(H))
  * LANG_FieldOfPlan(H, plan).degree * LANG.ResidueBytes(LANG_BaseField(H));

# The routes through a Borel subgroup also hold an eigenspace.
LANG.BytesThroughBorel := function(H, plan, options)
  local largest;
  largest := Maximum(Concatenation([1], List(LANG_SimpleFactors(H), function(factor)
    if LANG.IsClassicalLetter(factor.letter) and options.method <> "adjoint" then
      return 2 * Length(factor.inclusion.nodes) + 1;
    fi;
    return Dimension(factor.adjoint);
  end)));
  return LANG.EigenspaceBytes(largest, LANG_FieldOfPlan(H, plan).degree, LANG_BaseField(H), options)
         + LANG.BytesOfElements(H, plan);
end;

InstallMethod(LANG_MemoryEstimate, "for a group in the Steinberg presentation",
  [LANG_IsSteinbergGroup, IsRecord, IsRecord], function(H, plan, options)
  if LANG.SuitsRouteThroughTorus(H, LANG_FieldOfPlan(H, plan).degree, options) then
    return LANG.BytesOfElements(H, plan);
  fi;
  return LANG.BytesThroughBorel(H, plan, options);
end);

InstallMethod(LANG_IsSolution, "for a group in the Steinberg presentation",
  [LANG_IsSteinbergGroup, IsSteinbergElement, IsSteinbergElement],
  {H, c, a} -> a in H and LANG_FrobeniusImage(H, a) * c = a);

# The matrix of the twisted Frobenius map on a module, without its power map.
LANG.TwistedAction := function(equation, module)
  local matrix;
  matrix := LANG.ElementMatrix(module, equation.c);
  if equation.symmetry = () then
    return matrix;
  fi;
  return LANG.PackSparse(LANG.ModuleTwist(module, equation.symmetry, false), module!.dimension,
                         equation.k) * matrix;
end;

LANG.CheckMethod := function(H, options)
  if options.method = "classical"
     and not ForAll(LANG_SimpleFactors(H), factor -> LANG.IsClassicalLetter(factor.letter)) then
    LANG.Error(options.caller, "the method \"classical\" needs factors of the types A to D");
  elif options.method = "adjoint" and Characteristic(H) <= 3 then
    LANG.Error(options.caller, "the method \"adjoint\" needs a characteristic above 3");
  fi;
end;

LANG.Route := function(equation, options)
  Info(InfoLang, 1, "finding a rational Borel subgroup in the factor ",
       CartanTypeName(LANG_RootDatum(equation.group)));
  if IsOne(equation.c) then
    return [];
  elif LANG.IsSuzukiOrRee(equation.group) then
    return LANG.DihedralRoute(equation, options);
  elif options.method = "adjoint" then
    return LANG.AdjointRoute(equation, options);
  elif LANG.IsClassicalLetter(equation.letter) then
    return LANG.NaturalRoute(equation, options);
  fi;
  return LANG.ExtremalRoute(equation, options);
end;

# The adjoint group of the first simple factor in a cycle of length m, with the m-th power of a
# Frobenius map of H that permutes the nodes by sigma. Its fields lie in an extension of K.
LANG.GroupOfOrbit := function(H, orbit, sigma, K)
  local m, nodes, symmetry, degree, splitDegree;
  m := Length(orbit);
  nodes := orbit[1].inclusion.nodes;
  symmetry := PermList(List(OnTuples(nodes, sigma^m), i -> Position(nodes, i)));
  if m = 1 and symmetry = () then
    return orbit[1].adjoint;
  fi;
  degree := LANG.DegreeOfFrobeniusPower(H, m);
  splitDegree := LANG.DegreeOfFrobeniusPower(H, m * Order(symmetry));
  K := LANG.ExtensionWithDegree(K, splitDegree);
  return LANG.WithSplitField(
    LANG.NewReductiveGroup(LANG_RootDatum(orbit[1].adjoint), LANG.Subfield(K, degree), symmetry),
    LANG.Subfield(K, splitDegree));
end;

# The factors of b for one orbit of F on the simple factors, of length m. The first is treated with
# F^m, and F carries its Borel subgroup on to the others.
LANG.OrbitFactors := function(H, orbit, c, K, options)
  local m, group, image, factors, last, factor;
  m := Length(orbit);
  group := LANG.GroupOfOrbit(H, orbit, LANG_Symmetry(H), K);
  image := LANG.MapElement(group, orbit[1].projection,
                           LANG.TwistedNorm(c, m, LANG.SteinbergPowers(H)));
  last := LANG.MapFactors(orbit[1].inclusion,
    LANG.Route(LANG.NewFactorEquation(group, orbit[1].letter, image, K), options));
  factors := last;
  for factor in orbit{[2 .. m]} do
    last := LANG_FrobeniusImage(H, LANG.ElementOfFactors(LANG_ParentGroup(H), K, last)) * c;
    image := LANG.MapElement(factor.adjoint, factor.projection, last);
    last := LANG.MapFactors(factor.inclusion, LANG.FactorsOfCoset(image));
    factors := Concatenation(factors, last);
  od;
  return factors;
end;

# The cycles on the simple factors of a permutation of their nodes.
LANG.FactorOrbits := function(H, sigma)
  local factors, next;
  factors := LANG_SimpleFactors(H);
  next := PermList(List(factors, factor -> PositionProperty(factors,
    other -> factor.inclusion.nodes[1]^sigma in other.inclusion.nodes)));
  return List(Cycles(next, [1 .. Length(factors)]), cycle -> factors{cycle});
end;

# a^F * c * a^-1
LANG.FrobeniusConjugate := function(H, c, a)
  local K;
  K := LANG.ElementField(a);
  return LANG.ElementOfFactors(a!.group, K, Concatenation(
    LANG.FactorsOfElement(LANG_FrobeniusImage(H, a)),
    LANG.FactorsOfElement(LANG.EmbedElement(c, K)),
    LANG.InverseFactors(LANG.FactorsOfElement(a))));
end;

# A solution over K, where solveInBorel(H, c, options) finishes.
LANG.SolveThroughBorel := function(H, c, K, solveInBorel, options)
  local b;
  b := LANG.ElementOfFactors(LANG_ParentGroup(H), K, Concatenation(
    List(LANG.FactorOrbits(H, LANG_Symmetry(H)),
         orbit -> LANG.OrbitFactors(H, orbit, c, K, options))));
  Info(InfoLang, 1, "solving in the Borel subgroup");
  return solveInBorel(H, LANG.FrobeniusConjugate(H, c, b), options) * b;
end;

# A twisted group first solves for the standard map F^e. That leaves an element over k_e of norm 1.
# The equation must have a solution over K.
LANG.SolveInSteps := function(H, c, K, options)
  local G, split, ke, e, norm, a, rest;
  G := LANG_ParentGroup(H);
  split := LANG_SplitGroup(H);
  ke := LANG_BaseField(split);
  e := LANG_Twist(G).order;
  norm := LANG.AsElementOf(options.caller, LANG_ParentGroup(split),
                           LANG.TwistedNorm(c, e, LANG.SteinbergPowers(H)));
  a := LANG.AsElementOf(options.caller, G,
                        LANG.SolveThroughBorel(split, norm, K, LANG.SolveInSplitBorel, options));
  if e = 1 then
    return a;
  fi;
  options := ShallowCopy(options);
  options.method := "auto";
  rest := LANG.DescendElement(LANG.FrobeniusConjugate(H, c, a), ke);
  return LANG.SolveThroughBorel(H, rest, ke, LANG.SolveInTwistedBorel, options) * a;
end;

InstallMethod(LANG_Transformer, "for a group in the Steinberg presentation",
  [LANG_IsSteinbergGroup, IsRecord, IsRecord], function(H, plan, options)
  local a;
  LANG.CheckMethod(H, options);
  a := LANG.SolveThroughTorus(H, plan, options);
  if a = fail then
    LANG.RefuseLargeSolve(H, plan, options, {} -> LANG.BytesThroughBorel(H, plan, options));
    return LANG.SolveInSteps(H, plan.c, LANG.SolutionField(LANG_FieldOfPlan(H, plan), options),
                             options);
  fi;
  return a;
end);
