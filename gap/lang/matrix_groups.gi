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
    d := Maximum(d, LANG_GroupDimension(G));
  fi;
  return LANG.EigenspaceBytes(d, n, k, options)
         + d^2 * (LANG.BytesPerGapElement + 2 * n * LANG.ResidueBytes(k));
end);

# From this dimension on, the check works on four bands of rows in turn, which bounds its memory.
LANG.LeastBandedDimension := 16;

# Whether v^F * c = v for all rows.
LANG.AreEigenvectors := function(rows, c, k)
  local d, bands;
  d := NrRows(rows);
  bands := [[1 .. d]];
  if d >= LANG.LeastBandedDimension then
    bands := List([0 .. 3], i -> [QuoInt(i * d, 4) + 1 .. QuoInt((i + 1) * d, 4)]);
  fi;
  return ForAll(bands, function(band)
    band := LANG_Rows(rows, band);
    return LANG.Frobenius(band, LANG.Degree(k)) * c = band;
  end);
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
