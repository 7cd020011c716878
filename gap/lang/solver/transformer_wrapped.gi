# SPDX-License-Identifier: GPL-2.0-or-later
# A wrapped group solves in its inner group.

InstallMethod(LANG_Plan, "for a wrapped group", [LANG_IsWrappedGroup, IsObject, IsObject],
function(G, c, limit)
  if not LANG_IsInIdentityComponent(G, c) then
    LANG.RefuseOuterElement(G);
  fi;
  return LANG_Plan(G!.inner, c, limit);
end);

InstallMethod(LANG_FieldOfPlan, "for a wrapped group", [LANG_IsWrappedGroup, IsRecord],
              {G, plan} -> LANG_FieldOfPlan(G!.inner, plan));

InstallMethod(LANG_MemoryEstimate, "for a wrapped group", [LANG_IsWrappedGroup, IsRecord, IsRecord],
              {G, plan, options} -> LANG_MemoryEstimate(G!.inner, plan, options));

InstallMethod(LANG_Transformer, "for a wrapped group", [LANG_IsWrappedGroup, IsRecord, IsRecord],
              {G, plan, options} -> LANG_Transformer(G!.inner, plan, options));

InstallMethod(LANG_IsSolution, "for a wrapped group", [LANG_IsWrappedGroup, IsObject, IsObject],
  {G, c, a} -> (LANG_HasEvenForms(G!.inner)
                or (LANG_IsInIdentityComponent(G, c) and LANG_IsInIdentityComponent(G, a)))
               and LANG.IsSolutionOverAnyField(G!.inner, c, a));
