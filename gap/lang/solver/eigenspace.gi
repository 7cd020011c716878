# SPDX-License-Identifier: GPL-2.0-or-later
# The F-eigenspace E(k) of the vectors v with t * v^F * c = v, as a matrix whose rows are a k-basis.
# Those rows are a basis over the larger field too (the paper's Lemma 3.1), so they solve Lang's
# equation in GL. The scalar t is 1 unless a projective action needs it.
#
# Beside the paper's two algorithms stands the default, which is ours. Let c lie over a field L of
# degree r over k, and let N = c^(F^(r-1)) ... c^F c be its norm. First solve y^(F^r) * N = y with
# an invertible polynomial y in N; see LANG.SemiInvariant. The rows of y are an L-basis of the
# eigenspace for F^r. On that, v -> v^F * c has order r, and its trace maps onto E(k). So the sum
# has r terms, where the paper's has as many as the degree of the solution.
# With a scalar t, the first equation has the norm of t of length r as a factor.

# The system of equations v^F * c = v, for the Frobenius map of k. Its components are c and k, and
#   length    the degree of c's field over k
#   norm      the twisted norm of c of that length
#   order     the result of LANG.MatrixOrder for the norm and this search
LANG.NewSystem := function(c, k, search)
  local length, norm;
  length := LANG.RelativeDegree(LANG_Field(c), k);
  norm := LANG.TwistedNorm(c, length, LANG.FrobeniusPowers(k));
  return rec(c := c, k := k, length := length, norm := norm,
             order := LANG.MatrixOrder(norm, search));
end;

# A random functional loses rank with probability at most about 1/|k|. After this many have, the
# rows are most likely dependent.
LANG.MostIdleFunctionals := 10;

# A space of dimension d is most likely spanned by d + j random vectors, if |k|^j is about 2^6.
LANG.SpareBits := 6;

# The paper's deterministic algorithm (Figure 2): the fixed space of a linear map, here over GF(p).
LANG.DeterministicEigenspace := function(c, k, K)
  local vectors, fixed;
  vectors := LANG.FromResidues(K, LANG_Identity(LANG.PrimeField(K), NrRows(c) * LANG.Degree(K)));
  fixed := LANG.Nullspace(LANG.Residues(LANG.Frobenius(vectors, LANG.Degree(k)) * c - vectors));
  fixed := LANG.FromResidues(K, fixed);
  return LANG_Rows(fixed, LANG.IndependentRows(fixed));
end;

# The paper's Las Vegas algorithm (Figure 3, Theorem 3.2): x + x^F c + x^(F^2) c^F c + ... by
# Horner's rule.
LANG.LasVegasEigenspace := function(c, k, K, source)
  return LANG.Search("an invertible sum", LANG.TriesFor(1/4), function()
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
end;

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
  LANG.RationalCoordinates(rows, k, LANG.FixedRandomSource(), LANG.MostIdleFunctionals) <> fail
  or LANG.Rank(rows) = NrRows(rows);

# An invertible polynomial in the norm N whose rows solve the equation for F^length and N.
LANG.NormSolution := function(system, K, t, source)
  local m, L, d, tau, theta, basis, powers;
  m := system.order.polynomial;
  L := LANG_Field(m);
  d := NrRows(system.c);
  tau := LANG.TwistedNorm(t, system.length, LANG.FrobeniusPowers(system.k));
  theta := LANG.SemiInvariant(m, K, tau, source);
  # Each entry of the result is GF(p)-linear in the same entry of the powers of N.
  basis := LANG.Embed(LANG.Flat(LANG_Powers(LANG.Generator(L), LANG.Degree(L))), K);
  powers := LANG_Reshape(TransposedMat(LANG.MatrixPowers(system.norm, NrRows(theta))), d,
                         d * NrRows(theta));
  return LANG_LinearMap(powers,
    LANG.Residues(LANG_Reshape(theta * basis, NrRows(theta) * LANG.Degree(L), 1)), K);
end;

# The vectors of E(k) that are traces of combinations y, over c's field, of the rows of a norm
# solution.
LANG.RationalVectors := {system, t, y, solution} ->
  LANG.TwistedTrace(y * solution, t, system.c, system.length, system.k);

LANG.DefaultEigenspace := function(system, K, t, source)
  local solution, d;
  solution := LANG.NormSolution(system, K, t, source);
  if system.length = 1 then
    return solution;
  fi;
  d := NrRows(solution);
  return LANG.Search("a basis of the eigenspace", LANG.TriesFor(1/4), function()
    local spare, y, vectors, chosen;
    spare := QuoInt(LANG.SpareBits, Log2Int(Size(system.k)));
    y := LANG.Random(source, LANG_Field(system.c), d + spare, d);
    vectors := LANG.RationalVectors(system, t, y, solution);
    chosen := LANG.IndependentEigenvectors(vectors, system.k, source);
    if Length(chosen) < d then
      return fail;
    fi;
    return LANG_Rows(vectors, chosen);
  end);
end;

# The numbers of rows that are independent over k: most likely as many as there can be.
LANG.IndependentEigenvectors := function(rows, k, source)
  local values, chosen, try;
  values := LANG_Zero(k, NrRows(rows), 0);
  for try in [1 .. LANG.MostIdleFunctionals + 2] do
    values := LANG.Augment([values,
      LANG_LinearMap(rows, LANG.RandomFunctional(source, LANG_Field(rows), k), k)]);
    chosen := LANG.IndependentRows(values);
    if Length(chosen) = NrCols(rows) then
      break;
    fi;
  od;
  return chosen;
end;

# By the algorithm of the paper that the options name.
LANG.PaperEigenspace := function(c, k, K, options)
  if options.eigenspace = "deterministic" then
    return LANG.DeterministicEigenspace(c, k, K);
  fi;
  return LANG.LasVegasEigenspace(c, k, K, options.randomSource);
end;

# K contains the solution's field, and t lies in K.
LANG.ScaledEigenspace := function(system, K, t, options)
  Info(InfoLang, 1, "finding an F-eigenspace of dimension ", NrRows(system.c), " over ", K);
  if options.eigenspace = "auto" then
    return LANG.DefaultEigenspace(system, K, t, options.randomSource);
  elif IsOne(t) then
    return LANG.PaperEigenspace(system.c, system.k, K, options);
  fi;
  return LANG.PaperEigenspace(LANG_Scale(LANG.Embed(system.c, K), t), system.k, K, options);
end;

LANG.FieldOfSystem := system -> rec(base := LANG_Field(system.c),
                                    degree := LANG.Degree(LANG_Field(system.c))
                                              * system.order.order);

LANG.Eigenspace := function(system, options)
  local K;
  K := LANG.SolutionField(LANG.FieldOfSystem(system), options);
  return LANG.ScaledEigenspace(system, K, LANG_Identity(K, 1), options);
end;

# The eigenspace over K for a multiple of c, where the norm N of c from K to k is a scalar.
# That scalar lies in k, as N^F = c N c^-1. The multiplier t is chosen to have the norm 1 / N.
LANG.ProjectiveEigenspace := function(c, k, K, options)
  local s, system, scalar;
  s := LANG.RelativeDegree(K, LANG_Field(c));
  system := LANG.NewSystem(c, k, rec(limit := s, projective := true));
  scalar := LANG_PowerModulo(LANG.X(LANG_Field(c)), s, system.order.polynomial);
  return LANG.ScaledEigenspace(system, K,
    LANG.NormPreimage(LANG.Project(scalar, k)^-1, K, options.randomSource), options);
end;

# What memory estimates count: the matrices that are alive at once, the elements in the tables of a
# field, and the bytes that GAP adds to each element of an answer.
LANG.LiveMatrices := 6;
LANG.ElementsInFieldTables := 400;
LANG.BytesPerGapElement := 150;

# The memory for an eigenspace of dimension d over a field of degree n over GF(p).
LANG.EigenspaceBytes := function(d, n, k, options)
  local bytes;
  bytes := (LANG.LiveMatrices * d^2 + LANG.ElementsInFieldTables) * n * LANG.ResidueBytes(k);
  if options.eigenspace = "deterministic" then
    bytes := bytes + LANG.LiveMatrices * (d * n)^2 * LANG.ResidueBytes(k);
  fi;
  return bytes;
end;
