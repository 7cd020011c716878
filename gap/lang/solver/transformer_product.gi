# SPDX-License-Identifier: GPL-2.0-or-later
# A product solves in each factor. Blocks of one matrix must lie over one field, so then every
# factor solves over the field that holds all solutions.

# In place of a system, the plan has the list of the factors' plans.
InstallMethod(LANG_Plan, "for a product", [LANG_IsProductGroup, LANG_IsTuple, IsObject],
function(P, c, limit)
  local plans, r, degrees, order;
  plans := LANG.ByFactors(P, c, {G, part} -> LANG_Plan(G, part, limit));
  r := Lcm(List(plans, plan -> plan.r));
  degrees := List(plans, plan -> plan.degree);
  if ForAll(plans, plan -> plan.isExact) then
    order := rec(order := Lcm(degrees) / r, isExact := true);
  else
    order := rec(order := QuoInt(Maximum(degrees) + r - 1, r), isExact := false);
  fi;
  return LANG.NewPlan(c, r, LANG.Tuple(List(plans, plan -> plan.norm^(r / plan.r))), order, plans);
end);

InstallMethod(LANG_FieldOfPlan, "for a product", [LANG_IsProductGroup, IsRecord], function(P, plan)
  local fields, base;
  fields := ListN(P!.factors, plan.system, LANG_FieldOfPlan);
  base := Iterated(Concatenation(List(fields, field -> field.base), [P!.layout.field]),
                   {K, L} -> LANG.CommonField("LangSolve", K, L));
  return rec(base := base,
             degree := Lcm(Concatenation([LANG.Degree(base)],
                                         List(fields, field -> field.degree))));
end);

InstallMethod(LANG_MemoryEstimate, "for a product", [LANG_IsProductGroup, IsRecord, IsRecord],
  {P, plan, options} -> Sum(ListN(P!.factors, plan.system, function(G, own)
    local bytes;
    bytes := LANG_MemoryEstimate(G, own, options);
    if LANG.IsMatrixLayout(P!.layout) then
      return bytes * LANG_FieldOfPlan(P, plan).degree / LANG_FieldOfPlan(G, own).degree;
    fi;
    return bytes;
  end)));

InstallMethod(LANG_Transformer, "for a product", [LANG_IsProductGroup, IsRecord, IsRecord],
function(P, plan, options)
  if LANG.IsMatrixLayout(P!.layout) then
    options := ShallowCopy(options);
    options.solutionField := LANG.SolutionField(LANG_FieldOfPlan(P, plan), options);
  fi;
  return LANG.Tuple(ListN(P!.factors, plan.system, {G, own} -> LANG_Transformer(G, own, options)));
end);

InstallMethod(LANG_IsSolution, "for a product", [LANG_IsProductGroup, LANG_IsTuple, LANG_IsTuple],
  {P, c, a} -> not false in ListN(P!.factors, c!.parts, a!.parts, LANG.IsSolutionOverAnyField));
