# SPDX-License-Identifier: GPL-2.0-or-later
# Lang's equation, reduced to one in the standard torus T.
#
# Statement. For any c there are `right`, n in N(T) and h in T with right^F * c = n * h * right,
# over a field whose degree does not depend on the order of the semisimple part s of the norm of c.
# With a solution `left` for n, the solutions for c include left * t * right for each t in T with
# t^F * n * h = n * t.
#
# Proof. The norm N has N^F = c * N / c, and so has s. After an F-conjugation s lies in T, and the
# least Levi subgroup M that contains its connected centraliser is standard. Then c conjugates M to
# F(M), so c = n * z for a z in M and an n that takes simple roots to simple roots. The map
# x -> n^-1 * x^F * n is a Frobenius map of M that keeps its pinning. In the adjoint group of M, the
# element s has order at most 6 in each factor. So the equation for z has a solution of small degree
# there, and a lift of that to M moves z into T.

# The degree over GF(p) that the field of a reduction may have.
LANG.LimitOfReduction := {G, maxDegree} -> Minimum(
  maxDegree * LANG.Degree(LANG_BaseField(G)), LANG.LargestFieldDegree);

# Whether the model of G is a reductive group or a Levi subgroup.
LANG.HasReductionToTorus := function(G)
  local model;
  if LANG.IsClassicalGroup(G) then  # Its model is not built for this.
    return LANG.RankOfClassicalGroup(G) in [1 .. LANG.MaxRank];
  fi;
  model := LANG_ReductiveModel(G);
  return not IsIdenticalObj(model, fail) and LANG_Shape(model).hasTorus
         and LANG.PositiveRootsOf(model) = LANG.LeviRoots(model);
end;

# The least power of p that exceeds the height of every root of H. It kills every unipotent element.
LANG.UnipotentExponent := function(H)
  local heights;
  heights := LANG_Heights(LANG.DatumOf(H)){LANG.PositiveRootsOf(H)};
  if IsEmpty(heights) then
    return 1;
  fi;
  return Characteristic(H)^(LogInt(Maximum(heights), Characteristic(H)) + 1);
end;

# A power of g that is semisimple, and generates the same group as its semisimple part.
LANG.SemisimplePower := g -> g^LANG.UnipotentExponent(g!.group);

# rec(word, nodes): a Weyl element of H that takes the roots in the span of those that vanish on h
# to the roots of these nodes. A generic cocharacter that is orthogonal to them is made dominant.
LANG.StandardLeviOfTorus := function(H, h)
  local R, nodes, vanishing, directions, base, heights, word, i;
  R := LANG.DatumOf(H);
  nodes := LANG_Shape(H).nodes;
  if IsEmpty(nodes) then
    return rec(word := [], nodes := []);
  fi;
  vanishing := Intersection(LANG.LeviRoots(H),
                            LANG.RootsTrivialOn(R, [LANG.TorusElementOfRow(H, h)]));
  directions := NullspaceIntMat(TransposedMat(Concatenation(
    [0 * nodes], List(vanishing, a -> LANG_RootCoefficients(R)[a]{nodes}))));
  if IsEmpty(directions) then
    return rec(word := [], nodes := nodes);
  fi;
  base := 2 * Maximum(LANG_Heights(R)) * Maximum(List(Concatenation(directions), AbsInt)) + 1;
  heights := List([1 .. Length(directions)], i -> base^(i - 1)) * directions;
  word := [];
  i := PositionProperty(heights, IsNegInt);
  while i <> fail do
    Add(word, nodes[i]);
    heights := heights - heights[i] * CartanMatrix(R){nodes}[nodes[i]];
    i := PositionProperty(heights, IsNegInt);
  od;
  return rec(word := word, nodes := nodes{Positions(heights, 0)});
end;

# The shortest element of the coset w * W(nodes).
LANG.ShortestInCoset := function(R, w, nodes)
  local isInverted, i;
  isInverted := i -> i / w > LANG_NrPositiveRoots(R);
  i := First(nodes, isInverted);
  while i <> fail do
    w := w * LANG_SimpleReflections(R)[i];
    i := First(nodes, isInverted);
  od;
  return w;
end;

# The factors of the element of T * a that has no torus part.
LANG.FactorsModuloTorus := function(a)
  local factors;
  factors := LANG.FactorsOfElement(a);
  return LANG.FactorsOfElement(LANG.ElementOfFactors(a!.group, LANG.ElementField(a),
    Concatenation(LANG.InverseFactors(factors{[2]}), factors))){[1, 3, 4]};
end;

# A solution for c in the split or twisted group G, over an extension of the field of c; or fail
# past the limit on its degree over GF(p).
LANG.SolveOverExtension := function(G, c, limit, options)
  local K, plan, degree;
  K := LANG.CommonField(options.caller, LANG.ElementField(c), LANG.SplitField(G));
  plan := LANG_Plan(G, c, limit);
  degree := LcmInt(LANG_FieldOfPlan(G, plan).degree, LANG.Degree(K));
  if not plan.isExact or degree > limit then
    return fail;
  fi;
  K := LANG.Extension(K, degree / LANG.Degree(K));
  return LANG.EmbedElement(LANG.SolveInSteps(G, plan.c, K, options), K);
end;

# An element b of the Levi subgroup M with frobenius(b) * z / b in T, or fail past the limit. The
# map `frobenius` permutes the nodes of M by sigma. In each cycle of simple factors, the first is
# solved with a power of that map, which then carries the solution on to the others.
LANG.SolveModuloTorus := function(M, frobenius, sigma, z, limit, options)
  local G, b, orbit, m, group, last, factor;
  G := LANG_ParentGroup(M);
  b := LANG.ElementOfFactors(G, LANG.ElementField(z), []);
  for orbit in LANG.FactorOrbits(M, sigma) do
    m := Length(orbit);
    group := LANG.GroupOfOrbit(G, orbit, sigma, LANG.ElementField(b));
    last := LANG.TwistedNorm(z, m, function(x, j)
      return Iterated(Concatenation([x], [1 .. j]), {y, step} -> frobenius(y));
    end);
    last := LANG.SolveOverExtension(group, LANG.EmbedElement(
      LANG.MapElement(group, orbit[1].projection, last), LANG.ElementField(b)), limit, options);
    if last = fail then
      return fail;
    fi;
    for factor in orbit do
      if not IsIdenticalObj(factor, orbit[1]) then
        last := LANG.MapElement(factor.adjoint, factor.projection, frobenius(last) * z);
      fi;
      last := LANG.ElementOfFactors(
        G, LANG.ElementField(last),
        LANG.MapFactors(factor.inclusion, LANG.FactorsModuloTorus(last)));
      b := last * b;
    od;
  od;
  return b;
end;

# rec(left, weyl, torus, right) for the plan of c in a reductive group or a Levi subgroup H, over an
# extension of K, which holds c and the rational points. It is fail if that would have a degree over
# GF(p) past the limit.
LANG.ReductionToTorus := function(H, plan, K, limit, options)
  local G, R, diagonal, levi, right, c, w, n, b, left, parts;
  G := LANG_ParentGroup(H);
  R := LANG_RootDatum(G);
  Info(InfoLang, 1, "conjugating the semisimple part into the torus");
  diagonal := LANG.Diagonalised(H, LANG.ShrinkElement(LANG.SemisimplePower(plan.norm)), K, limit,
                                options.randomSource);
  if diagonal = fail then
    return fail;
  fi;
  levi := LANG.StandardLeviOfTorus(H, diagonal.torus);
  right := LANG.ElementOfFactors(G, K, [rec(word := -Reversed(levi.word))]) * diagonal.conjugator;
  c := LANG.FrobeniusConjugate(G, plan.c, right);
  w := LANG.ShortestInCoset(R, LANG.WeylElementOfWord(R, c!.word), levi.nodes);
  n := LANG.ElementOfFactors(G, LANG.ElementField(c), [rec(word := LANG.ReducedWord(R, w))]);
  Info(InfoLang, 1, "solving in a Levi subgroup of semisimple rank ", Length(levi.nodes));
  b := LANG.SolveModuloTorus(
    LANG.SubgroupOfShape(G, rec(nodes := levi.nodes, hasRadical := false, hasTorus := true)),
    x -> LANG_FrobeniusImage(G, x)^n, LANG_Symmetry(G) * w, n^-1 * c, limit, options);
  if b = fail then
    return fail;
  fi;
  left := LANG.SolveOverExtension(H, LANG.EmbedElement(n, LANG.ElementField(b)), limit, options);
  if left = fail then
    return fail;
  fi;
  K := LANG.ElementField(left);
  parts := rec(left := left, weyl := LANG.EmbedElement(n, K),
               right := LANG.EmbedElement(b * right, K));
  parts.torus := parts.weyl^-1 * LANG.FrobeniusConjugate(G, plan.c, parts.right);
  if not (LANG.IsInStandardTorus(parts.torus) and LANG_IsSolution(H, parts.weyl, left)) then
    LANG.Error(options.caller, "the reduction failed its check; please report this input");
  fi;
  return parts;
end;

# The Frobenius map of the equation that is left in the torus.
LANG.TorusMapOfReduction := {H, parts} -> LANG.TorusMapOfGroup(
  LANG_ParentGroup(H), LANG.WeylElementOfWord(LANG.DatumOf(H), parts.weyl!.word));
