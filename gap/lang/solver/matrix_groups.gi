# SPDX-License-Identifier: GPL-2.0-or-later
# The degree, the memory and the final check, for algebraic groups of matrices.

# c may be stored over a larger field than it needs. The solution then lies over an extension of
# that.
InstallMethod(LANG_Plan, "for an algebraic group of matrices",
  [LANG_IsMatrixGroup, LANG_IsMatrix, IsObject], function(G, c, limit)
  local k, r, system, norm;
  k := LANG_BaseField(G);
  r := LcmInt(LANG.MinimumDegree(c), LANG.Degree(k)) / LANG.Degree(k);
  system := LANG.NewSystem(c, k, LANG.OrderBound(limit, r));
  if r = system.length then
    return LANG.NewPlan(c, r, system.norm, system.order, system);
  fi;
  norm := LANG.TwistedNorm(c, r, LANG.FrobeniusPowers(k));
  return LANG.NewPlan(c, r, norm, LANG.MatrixOrder(norm, LANG.OrderBound(limit, r)), system);
end);

InstallMethod(LANG_FieldOfPlan, "for an algebraic group of matrices",
              [LANG_IsMatrixGroup, IsRecord],
              {G, plan} -> LANG.FieldOfSystem(plan.system));

# The last term is the answer in GAP's own elements, each with its overhead.
InstallMethod(LANG_MemoryEstimate, "for an algebraic group of matrices",
  [LANG_IsMatrixGroup, IsRecord, IsRecord], function(G, plan, options)
  local k, n, d;
  k := LANG_BaseField(G);
  n := LANG_FieldOfPlan(G, plan).degree;
  d := G!.dimension;
  if LANG_IsUnitGroup(G) and options.eigenspace <> "auto" then
    d := Maximum(d, Dimension(G));
  fi;
  return LANG.EigenspaceBytes(d, n, k, options)
         + d^2 * (LANG.BytesPerGapElement + 2 * n * LANG.ResidueBytes(k));
end);

# From this dimension on, the check works on four bands of rows in turn, which bounds its memory.
LANG.LeastBandedDimension := 16;

# The matrices of coordinates over c's field have n^2 entries for a field of degree n. They pay up
# to this degree, if the rows have this many times n entries.
LANG.LargestTowerDegree := 512;
LANG.EntriesForTower := 32;

# The test whether v^F * c = v for some of these rows. If c lies over a field L between GF(p) and
# theirs, both sides are written in coordinates over L, so that the product is one over L.
LANG.EigenvectorTest := function(rows, c, k)
  local K, L, n, coordinates, images;
  K := LANG_Field(rows);
  L := LANG_Field(c);
  n := LANG.Degree(K);
  if LANG.Degree(L) in [1, n] or n > LANG.LargestTowerDegree
     or NrRows(rows) * NrCols(rows) < LANG.EntriesForTower * n or not LANG.IsSubfield(L, K) then
    return band -> LANG.Frobenius(band, LANG.Degree(k)) * c = band;
  fi;
  coordinates := Inverse(LANG.TowerBasis(LANG.Generator(K), L, n / LANG.Degree(L)));
  images := LANG.Residues(LANG.Frobenius(LANG.FromResidues(K, OneOp(coordinates)), LANG.Degree(k)))
            * coordinates;
  c := TransposedMat(c);
  return function(band)
    band := TransposedMat(band);
    return c * LANG_LinearMap(band, images, L) = LANG_LinearMap(band, coordinates, L);
  end;
end;

# Whether v^F * c = v for all rows.
LANG.AreEigenvectors := function(rows, c, k)
  local d, bands, test;
  d := NrRows(rows);
  bands := [[1 .. d]];
  if d >= LANG.LeastBandedDimension then
    bands := List([0 .. 3], i -> [QuoInt(i * d, 4) + 1 .. QuoInt((i + 1) * d, 4)]);
  fi;
  test := LANG.EigenvectorTest(rows, c, k);
  return ForAll(bands, band -> test(LANG_Rows(rows, band)));
end;

InstallMethod(LANG_IsSolution, "for an algebraic group of matrices",
  [LANG_IsMatrixGroup, LANG_IsMatrix, LANG_IsMatrix],
  {G, c, a} -> LANG.AreEigenvectors(a, c, LANG_BaseField(G))
               and LANG.AreIndependentEigenvectors(a, LANG_BaseField(G))
               and LANG_Obstruction(G, a) = fail);

LANG.RequireNaturalRoute := function(options)
  if options.method = "adjoint" then
    LANG.Error(options.caller, "the method \"adjoint\" does not apply to classical ",
               "matrix groups or unit groups; use ReductiveGroup");
  fi;
end;

# LANG_IsSolution, for matrices that need not lie over one field.
LANG.IsSolutionOverAnyField := function(G, c, a)
  local pair;
  pair := [c, a];
  if LANG_IsMatrixGroup(G) and not LANG.IsSubfield(LANG_Field(c), LANG_Field(a)) then
    pair := LANG.OverCommonField("IsLangSolution", [c, a, LANG.Generator(LANG.FieldOfPoints(G))]);
  fi;
  return LANG_IsSolution(G, pair[1], pair[2]);
end;
