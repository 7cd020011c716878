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

# With forms of characteristic 2 the solution lies in the group, but perhaps in another component.
# The result is fail if there is none.
LANG.SolveWithEvenForms := function(G, plan, options)
  local b;
  b := LANG_Transformer(G!.units, plan, options);
  return LANG.IsometryInCoset(G!.involution, b, List(
    LANG.EvenFormsOf(G), form -> LANG.GramOnEigenspace(form, form.gram, b)));
end;

InstallMethod(LANG_Transformer, "for forms of characteristic 2",
              [LANG.IsEvenInAlgebra, IsRecord, IsRecord], function(G, plan, options)
  local a;
  a := LANG.SolveWithEvenForms(G, plan, options);
  if a = fail then
    LANG.RefuseOuterElement(G);
  fi;
  return a;
end);

# The components form a 2-group, so x lies in that of its unipotent part u. Over the field of u,
# Lang's equation for it has a small degree. It has a solution if u lies in the identity component,
# and otherwise none, unless the Frobenius map moves some components.
InstallMethod(LANG_IsInIdentityComponent, "for forms of characteristic 2",
              [LANG.IsEvenInAlgebra, LANG_IsMatrix], function(G, x)
  local caller, u, K;
  caller := "LangSteinberg";
  if ForAll(G!.involution.defects.steps, step -> IsEmpty(step.others))
     and IsEmpty(LANG.OrthogonalFactors(G!.involution)) and G!.part = "G" then
    return true;
  fi;
  u := LANG.Shrink(LANG.UnipotentPart(x));
  if IsOne(u) then
    return true;
  fi;
  K := LANG.CommonField(caller, LANG_BaseField(G), LANG_Field(u));
  G := LANG_WithFrobenius(G, caller, K);
  return LANG.SolveWithEvenForms(G, LANG_Plan(G, LANG.Embed(u, K), infinity),
    LANG.OptionsWithFixedSeed(caller)) <> fail;
end);

InstallMethod(LANG_Transformer, "in odd dimension", [LANG_IsOddOrthogonalRep, IsRecord, IsRecord],
  {G, plan, options} -> LANG.OutOfAlgebra(G, LANG_Transformer(
    G!.inner, LANG_Plan(G!.inner, LANG.IntoAlgebra(G, plan.c), plan.degree), options)));
