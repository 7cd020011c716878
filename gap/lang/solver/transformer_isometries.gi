# SPDX-License-Identifier: GPL-2.0-or-later
# Groups in an algebra A. First solve in its unit group: b^F c = b, or for a unitary form the
# equation for F^2. Then b b*, or b c^-1 b*, is a hermitian unit h of A over the form's field. By
# Lang's theorem there is a solution a in the identity component, and z = b a^-1 is a unit over that
# field with z z* = h. Conversely z^-1 b is a solution for any such z. Its component is fixed by F,
# so a rational factor moves it into the identity component.

InstallMethod(LANG_Transformer, "for a group in an algebra",
  [LANG_IsGroupInAlgebra, IsRecord, IsRecord], function(G, plan, options)
  local b, gram, z;
  b := LANG_Transformer(G!.units, plan, options);
  if G!.form <> fail then
    gram := G!.form.gram;
    if LANG_HasUnitaryFrobenius(G) then
      gram := plan.c^-1 * gram;
    fi;
    z := LANG.SolveNormEquation(G!.involution,
                                LANG.FormOnEigenspace(G!.form, gram, b).gram * G!.form.gram^-1);
    if z = fail then
      LANG.RefuseOuterElement(G);
    fi;
    b := z^-1 * b;
  fi;
  return LANG.IntoIdentityComponent(G, b, options.randomSource);
end);

InstallMethod(LANG_MemoryEstimate, "for a group in an algebra",
  [LANG_IsGroupInAlgebra, IsRecord, IsRecord],
  {G, plan, options} -> LANG_MemoryEstimate(G!.units, plan, options));
