# SPDX-License-Identifier: GPL-2.0-or-later
# Unitary groups. F^2 is the standard map of the quadratic extension, so a solution is a basis of
# the F^2-eigenspace of c^F * c. With M the Gram matrix, a^F * c = a says that a * c^-1 * M * a' =
# M, and the left side is a hermitian form on that eigenspace.

InstallMethod(LANG_Plan, "for a unitary group",
  [LANG_HasUnitaryFrobenius, LANG_IsMatrix, IsObject], function(G, c, limit)
  local e, power, r, system, norm, order;
  e := LANG.Degree(G!.form.field);
  power := function(x, j)
    x := LANG.Frobenius(x, e * QuoInt(j, 2));
    if IsOddInt(j) then
      return LANG_FrobeniusImage(G, x);
    fi;
    return x;
  end;
  r := LcmInt(LANG.MinimumDegree(c), e) / e;
  if IsEvenInt(r) or power(c, r) <> c then
    r := 2 * r;
  fi;
  system := LANG.NewSystem(power(c, 1) * c, G!.form.field, LANG.OrderBound(limit, r));
  if r = 2 * system.length then
    return LANG.NewPlan(c, r, system.norm, system.order, system);
  fi;
  norm := LANG.TwistedNorm(c, r, power);
  if IsOddInt(r) and r = system.length and system.order.isExact then
    # The norm for F^2 is the square of this one.
    order := system.order;
    if not IsOne(norm^order.order) then
      order := rec(order := 2 * order.order, isExact := true);
    fi;
  else
    order := LANG.MatrixOrder(norm, LANG.OrderBound(limit, r));
  fi;
  return LANG.NewPlan(c, r, norm, order, system);
end);

InstallMethod(LANG_Transformer, "for a unitary group", [LANG_IsUnitaryGroup, IsRecord, IsRecord],
function(G, plan, options)
  local a, determinant;
  LANG.RequireNaturalRoute(options);
  a := LANG.MatchForms(G, plan.c^-1 * G!.form.gram, LANG.Eigenspace(plan.system, options));
  if G!.isSpecial then
    determinant := LANG.DeterminantOfSolution(a, plan.system.c, G!.form.field);
    a := LANG.FormReflection(G!.form, LANG.Project(determinant, G!.form.field)^-1) * a;
  fi;
  return a;
end);

InstallMethod(LANG_IsSolution, "for a unitary Frobenius map",
  [LANG_HasUnitaryFrobenius, LANG_IsMatrix, LANG_IsMatrix],
  {G, c, a} -> LANG.IsMatrixOfForm(G!.form, a * (c^-1 * G!.form.gram) * LANG.Adjoint(G!.form, a))
               and LANG_Obstruction(G, a) = fail);

# Once the rows lie in the F^2-eigenspace, the form on them is rational and a projection finds it.
InstallMethod(LANG_IsSolution, "for a unitary group",
  [LANG_IsUnitaryGroup, LANG_IsMatrix, LANG_IsMatrix], function(G, c, a)
  local form, norm;
  form := G!.form;
  if not LANG.RationalWorkPays(a, c, form.field) then
    TryNextMethod();
  fi;
  norm := LANG_FrobeniusImage(G, c) * c;
  return LANG.AreEigenvectors(a, norm, form.field)
         and LANG.IsMatrixOfForm(form, LANG.GramOnEigenspace(form, c^-1 * form.gram, a))
         and (not G!.isSpecial or IsOne(LANG.DeterminantOfSolution(a, norm, form.field)));
end);
