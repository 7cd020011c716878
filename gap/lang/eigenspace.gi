# The F-eigenspace E(k) of the vectors v with t * v^F * c = v, as a matrix whose rows are a k-basis.
#
# A plan holds c, k, the degree `length` of c's field over k, the twisted norm of that length with
# its minimal polynomial, and the order of the norm. The scalar t is 1 unless a projective action
# needs it.

LANG.EigenspacePlan := function(c, k, search)
  local plan;
  plan := rec(c := c, k := k, length := LANG.RelativeDegree(LANG_Field(c), k));
  plan.norm := LANG.TwistedNorm(c, plan.length, LANG.FrobeniusPowers(k));
  plan.order := LANG.MatrixOrder(plan.norm, search);
  return plan;
end;

# The paper's deterministic algorithm: the fixed space of a linear map, here over GF(p).
LANG.DeterministicEigenspace := function(c, k, K)
  local vectors, fixed;
  vectors := LANG.FromResidues(K, LANG_Identity(LANG.PrimeField(K), NrRows(c) * LANG.Degree(K)));
  fixed := LANG.Nullspace(LANG.Residues(LANG.Frobenius(vectors, LANG.Degree(k)) * c - vectors));
  fixed := LANG.FromResidues(K, fixed);
  return LANG.Rows(fixed, LANG.IndependentRows(fixed));
end;

# The paper's Las Vegas algorithm: x + x^F c + x^(F^2) c^F c + ... by Horner's rule.
LANG.LasVegasEigenspace := {c, k, K, source} -> LANG.Search("an invertible sum", 200, function()
  local x, a, i;
  x := LANG.Random(source, K, NrRows(c), NrRows(c));
  a := x;
  for i in [2 .. LANG.RelativeDegree(K, k)] do
    a := x + LANG.Frobenius(a, LANG.Degree(k)) * c;
  od;
  if LANG.Rank(a) < NrRows(c) then
    return fail;
  fi;
  return a;
end);

# Coordinates for a k-space of vectors over K, on which the rows are independent; or fail if the
# rank stalls that often. They are a list of rec(functional, columns): each coordinate is a k-linear
# functional of one entry. The result also has the coordinates of the rows.
LANG.RationalCoordinates := function(rows, k, source, stalls)
  local K, parts, values, functional, fresh, pivots;
  K := LANG_Field(rows);
  parts := [];
  values := LANG_Zero(k, NrRows(rows), 0);
  while NrCols(values) < NrRows(rows) do
    functional := LANG.RandomFunctional(source, K, k);
    fresh := LANG.Augment([values, LANG_LinearMap(rows, functional, k)]);
    pivots := LANG_Echelon(fresh).pivots;
    if Length(pivots) > NrCols(values) then
      Add(parts, rec(functional := functional,
                     columns := pivots{[NrCols(values) + 1 .. Length(pivots)]} - NrCols(values)));
      values := LANG.Columns(fresh, pivots);
    elif stalls = 0 then
      return fail;
    else
      stalls := stalls - 1;
    fi;
  od;
  return rec(parts := parts, values := values);
end;

# Vectors of E(k) that are independent over k are independent over K. So a true answer is a proof,
# and when the projections leave a doubt, elimination over K decides.
LANG.AreIndependentEigenvectors := {rows, k} ->
  LANG.RationalCoordinates(rows, k, LANG.FixedRandomSource(), 10) <> fail
  or LANG.Rank(rows) = NrRows(rows);

# An invertible polynomial in the norm N whose rows solve the equation for F^length and N.
LANG.NormSolution := function(plan, K, t, source)
  local m, L, d, tau, theta, basis, powers;
  m := plan.order.polynomial;
  L := LANG_Field(m);
  d := NrRows(plan.c);
  tau := LANG.TwistedNorm(t, plan.length, LANG.FrobeniusPowers(plan.k));
  theta := LANG.SemiInvariant(m, K, tau, source);
  # Each entry of the result is GF(p)-linear in the same entry of the powers of N.
  basis := LANG.Embed(LANG.Flat(LANG_Powers(LANG.Generator(L), LANG.Degree(L))), K);
  powers := LANG_Reshape(TransposedMat(LANG.MatrixPowers(plan.norm, NrRows(theta))), d,
                         d * NrRows(theta));
  return LANG_LinearMap(powers,
    LANG.Residues(LANG_Reshape(theta * basis, NrRows(theta) * LANG.Degree(L), 1)), K);
end;

# The vectors of E(k) that are traces of combinations y, over c's field, of the rows of a norm
# solution.
LANG.RationalVectors := {plan, t, y, solution} ->
  LANG.TwistedTrace(y * solution, t, plan.c, plan.length, plan.k);

LANG.DefaultEigenspace := function(plan, K, t, source)
  local solution, d;
  solution := LANG.NormSolution(plan, K, t, source);
  if plan.length = 1 then
    return solution;
  fi;
  d := NrRows(solution);
  return LANG.Search("a basis of the eigenspace", 200, function()
    local spare, y, vectors, chosen;
    # A few more vectors than d span with high probability, also over GF(2).
    spare := QuoInt(6, Log2Int(Size(plan.k)));
    y := LANG.Random(source, LANG_Field(plan.c), d + spare, d);
    vectors := LANG.RationalVectors(plan, t, y, solution);
    chosen := LANG.IndependentEigenvectors(vectors, plan.k, source);
    if Length(chosen) < d then
      return fail;
    fi;
    return LANG.Rows(vectors, chosen);
  end);
end;

# The numbers of rows that are independent over k: most likely as many as there can be.
LANG.IndependentEigenvectors := function(rows, k, source)
  local values, chosen, try;
  values := LANG_Zero(k, NrRows(rows), 0);
  for try in [1 .. 12] do
    values := LANG.Augment([values,
      LANG_LinearMap(rows, LANG.RandomFunctional(source, LANG_Field(rows), k), k)]);
    chosen := LANG.IndependentRows(values);
    if Length(chosen) = NrCols(rows) then
      break;
    fi;
  od;
  return chosen;
end;

# K contains the solution's field, and t lies in K.
LANG.ScaledEigenspace := function(plan, K, t, options)
  local c;
  Info(InfoLang, 1, "finding an F-eigenspace of dimension ", NrRows(plan.c), " over ", K);
  if options.eigenspace = "auto" then
    return LANG.DefaultEigenspace(plan, K, t, options.randomSource);
  fi;
  c := plan.c;
  if not IsOne(t) then
    c := LANG_Scale(LANG.Embed(c, K), t);
  fi;
  if options.eigenspace = "deterministic" then
    return LANG.DeterministicEigenspace(c, plan.k, K);
  fi;
  return LANG.LasVegasEigenspace(c, plan.k, K, options.randomSource);
end;

LANG.SolutionField := plan -> LANG.Extension(LANG_Field(plan.c), plan.order.order);

LANG.Eigenspace := {plan, options} ->
  LANG.ScaledEigenspace(plan, LANG.SolutionField(plan), LANG_Identity(LANG.SolutionField(plan), 1),
                        options);

# The eigenspace over K for a multiple of c, where the norm of c from K to k is a scalar.
LANG.ProjectiveEigenspace := function(c, k, K, options)
  local s, plan, scalar;
  s := LANG.RelativeDegree(K, LANG_Field(c));
  plan := LANG.EigenspacePlan(c, k, rec(limit := s, projective := true));
  scalar := LANG.PowerModulo(LANG.X(LANG_Field(c)), s, plan.order.polynomial);
  return LANG.ScaledEigenspace(plan, K,
    LANG.NormPreimage(LANG.Project(scalar, k)^-1, K, options.randomSource), options);
end;

# The memory for an eigenspace of dimension d over a field of degree n over GF(p).
LANG.EigenspaceBytes := function(d, n, k, options)
  local bytes;
  bytes := (6 * d^2 + 400) * n * LANG.ResidueBytes(k);
  if options.eigenspace = "deterministic" then
    bytes := bytes + 6 * (d * n)^2 * LANG.ResidueBytes(k);
  fi;
  return bytes;
end;
