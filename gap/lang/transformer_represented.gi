# SPDX-License-Identifier: GPL-2.0-or-later
# The image of a reductive group is isomorphic to its model, so the equation is solved there.

InstallMethod(LANG_Plan, "for a represented group",
  [LANG_IsRepresentedGroup, LANG_IsMatrix, IsObject], function(A, c, limit)
  c := LANG.MatrixToModel(A, c);
  if c = fail then
    LANG.RefuseOuterElement(A);
  fi;
  return LANG_Plan(LANG_ReductiveModel(A), c, limit);
end);

# The solution's field also holds the change of basis.
InstallMethod(LANG_FieldOfPlan, "for a represented group", [LANG_IsRepresentedGroup, IsRecord],
function(A, plan)
  local field, base;
  field := LANG_FieldOfPlan(LANG_ReductiveModel(A), plan);
  base := LANG.CommonField("LangSolve", field.base, LANG.FieldOfModelPoints(A));
  return rec(base := base, degree := LcmInt(field.degree, LANG.Degree(base)));
end);

# A few packed matrices are alive at once, beside the answer in GAP's own elements.
InstallMethod(LANG_MemoryEstimate, "for a represented group",
  [LANG_IsRepresentedGroup, IsRecord, IsRecord], function(A, plan, options)
  local k;
  k := LANG_BaseField(A);
  return LANG_MemoryEstimate(LANG_ReductiveModel(A), plan, options)
         + A!.dimension^2 * (LANG.BytesPerGapElement
           + LANG.LiveMatrices * plan.degree * LANG.Degree(k) * LANG.ResidueBytes(k));
end);

InstallMethod(LANG_Transformer, "for a represented group",
  [LANG_IsRepresentedGroup, IsRecord, IsRecord], function(A, plan, options)
  options := ShallowCopy(options);
  options.solutionField := LANG.SolutionField(LANG_FieldOfPlan(A, plan), options);
  return LANG.ModelToMatrix(A, LANG_Transformer(LANG_ReductiveModel(A), plan, options));
end);

InstallMethod(LANG_IsSolution, "for a represented group",
  [LANG_IsRepresentedGroup, LANG_IsMatrix, LANG_IsMatrix], function(A, c, a)
  if IsBound(A!.components) then  # A solution times any rational element is one as well.
    return LANG.PlaceInComponents(A, a) <> fail and CallFuncList(\=, LANG.OverCommonField(
      "IsLangSolution", [LANG.ProductOverCommonField([LANG_FrobeniusImage(A, a), c]), a]));
  fi;
  a := LANG.MatrixToModel(A, a);
  return a <> fail and LANG_IsSolution(LANG_ReductiveModel(A), LANG.MatrixToModel(A, c), a);
end);
