# SPDX-License-Identifier: GPL-2.0-or-later
# The image of a reductive group, or a subgroup of maximal rank, is isomorphic to its model. So the
# equation is solved there.

LANG.PlanInModel := function(A, c, limit)
  c := LANG_ToModel(A, c);
  if c = fail then
    LANG.RefuseOuterElement(A);
  fi;
  return LANG_Plan(LANG_ReductiveModel(A), c, limit);
end;

InstallMethod(LANG_Plan, "for a represented group",
              [LANG_IsRepresentedGroup, LANG_IsMatrix, IsObject], LANG.PlanInModel);
InstallMethod(LANG_Plan, "for an embedded group", [LANG_IsEmbeddedGroup, IsObject, IsObject],
              LANG.PlanInModel);

Perform([LANG_IsRepresentedGroup, LANG_IsEmbeddedGroup], function(filter)
  # The solution's field also holds the change of basis.
  InstallMethod(LANG_FieldOfPlan, "through the model", [filter, IsRecord], function(A, plan)
    local field, base;
    field := LANG_FieldOfPlan(LANG_ReductiveModel(A), plan);
    base := LANG.CommonField("LangSolve", field.base, LANG_FieldOfImages(A));
    return rec(base := base, degree := LcmInt(field.degree, LANG.Degree(base)));
  end);

  # A few packed matrices are alive at once, beside the answer in GAP's own elements.
  InstallMethod(LANG_MemoryEstimate, "through the model", [filter, IsRecord, IsRecord],
                function(A, plan, options)
    local k, entries;
    k := LANG_BaseField(A);
    entries := Dimension(LANG.TopGroup(A));
    if LANG_IsMatrixGroup(LANG.TopGroup(A)) then
      entries := LANG.TopGroup(A)!.dimension^2;
    fi;
    return LANG_MemoryEstimate(LANG_ReductiveModel(A), plan, options)
           + entries * (LANG.BytesPerGapElement
             + LANG.LiveMatrices * plan.degree * LANG.Degree(k) * LANG.ResidueBytes(k));
  end);

  InstallMethod(LANG_Transformer, "through the model", [filter, IsRecord, IsRecord],
                function(A, plan, options)
    options := ShallowCopy(options);
    options.solutionField := LANG.SolutionField(LANG_FieldOfPlan(A, plan), options);
    return LANG_FromModel(A, LANG_Transformer(LANG_ReductiveModel(A), plan, options));
  end);
end);

InstallMethod(LANG_IsSolution, "for an embedded group", [LANG_IsEmbeddedGroup, IsObject, IsObject],
  {E, c, a} -> LANG.IsSolutionOverAnyField(E!.parent, c, a) and LANG_Obstruction(E, a) = fail);

InstallMethod(LANG_IsSolution, "for a represented group",
  [LANG_IsRepresentedGroup, LANG_IsMatrix, LANG_IsMatrix], function(A, c, a)
  if IsBound(A!.components) then  # A solution times any rational element is one as well.
    return LANG.PlaceInComponents(A, a) <> fail and CallFuncList(\=, LANG.OverCommonField(
      "IsLangSolution", [LANG.ProductOverCommonField([LANG_FrobeniusImage(A, a), c]), a]));
  fi;
  a := LANG.MatrixToModel(A, a);
  return a <> fail and LANG_IsSolution(LANG_ReductiveModel(A), LANG.MatrixToModel(A, c), a);
end);
