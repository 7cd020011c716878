# Unitary groups. F^2 is the standard map of the quadratic extension, so a solution is a basis of
# the F^2-eigenspace of c^F * c. With M the Gram matrix, a^F * c = a says that a * c^-1 * M * a' =
# M, and the left side is a hermitian form on that eigenspace.

InstallMethod(LANG_Plan, "for a unitary group", [LANG_IsUnitaryGroup, LANG_IsMatrix, IsObject],
function(G, c, limit)
  local e, power, r, space, norm, plan;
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
  space := LANG.EigenspacePlan(power(c, 1) * c, G!.form.field, LANG.OrderSearch(limit, r));
  if r = 2 * space.length then
    plan := LANG.PlanWithOrder(r, space.norm, space.order);
  elif IsOddInt(r) and r = space.length and space.order.isExact then
    # The norm for F^2 is the square of this one.
    norm := LANG.TwistedNorm(c, r, power);
    plan := LANG.PlanWithOrder(r, norm, space.order);
    if not IsOne(norm^space.order.order) then
      plan.degree := 2 * plan.degree;
    fi;
  else
    norm := LANG.TwistedNorm(c, r, power);
    plan := LANG.PlanWithOrder(r, norm, LANG.MatrixOrder(norm, LANG.OrderSearch(limit, r)));
  fi;
  plan.space := space;
  plan.c := c;
  return plan;
end);

InstallMethod(LANG_Transformer, "for a unitary group", [LANG_IsUnitaryGroup, IsRecord, IsRecord],
function(G, plan, options)
  local a;
  LANG.RequireNaturalRoute(options);
  a := LANG.MatchNormalBases(G, plan.c^-1 * G!.form.gram, LANG.Eigenspace(plan.space, options));
  if G!.isSpecial then
    a := LANG.FormReflection(G!.form, LANG.Project(LANG_Determinant(a), G!.form.field)^-1) * a;
  fi;
  return a;
end);

InstallMethod(LANG_IsSolution, "for a unitary group",
  [LANG_IsUnitaryGroup, LANG_IsMatrix, LANG_IsMatrix],
  {G, c, a} -> LANG.IsMatrixOfForm(G!.form, a * (c^-1 * G!.form.gram) * LANG.Adjoint(G!.form, a))
               and LANG_Obstruction(G, a) = fail);
