# SPDX-License-Identifier: GPL-2.0-or-later
# Transformers for the classical groups: a basis of the eigenspace with volume 1, or a normal one.
# This is the paper's Section 4.2, except that large forms are matched by orthonormal bases.
#
# The checks use the same fact as the transformers. If c is an isometry and a^F * c = a, then F
# fixes the form on the rows of a. So a projection to the small field finds that form exactly.

InstallMethod(LANG_Transformer, "for GL and SL", [LANG_IsLinearGroup, IsRecord, IsRecord],
function(G, plan, options)
  local basis;
  LANG.RequireNaturalRoute(options);
  basis := LANG.Eigenspace(plan.system, options);
  if not G!.isSpecial then
    return basis;
  fi;
  return LANG_Stack([LANG.DeterminantOfSolution(basis, plan.c, LANG_BaseField(G))^-1
                     * LANG_Rows(basis, [1]), LANG_Rows(basis, [2 .. G!.dimension])]);
end);

InstallMethod(LANG_IsSolution, "for GL and SL", [LANG_IsLinearGroup, LANG_IsMatrix, LANG_IsMatrix],
function(G, c, a)
  local k;
  k := LANG_BaseField(G);
  if not LANG.AreEigenvectors(a, c, k) then
    return false;
  elif G!.isSpecial then
    return IsOne(LANG.DeterminantOfSolution(a, c, k));
  fi;
  return LANG.AreIndependentEigenvectors(a, k);
end);

# The matrix of u * gram * v' on the rows of the basis, if its entries lie in the form's field.
LANG.GramOnEigenspace := function(form, gram, basis)
  local conjugate;
  conjugate := basis;
  if form.kind = "unitary" then
    conjugate := LANG.Frobenius(basis, LANG.Degree(form.fixed));
  fi;
  return LANG.ProductProjector(conjugate, LANG.Projection(LANG_Field(basis), form.field),
                               form.field)(basis * gram);
end;

# The form u * gram * v' takes rational values on the eigenspace, so a projection loses nothing.
LANG.FormOnEigenspace := {form, gram, basis} ->
  LANG.FormLike(form, LANG.GramOnEigenspace(form, gram, basis));

# From this dimension on, an orthonormal basis is found faster than a normal one.
LANG.LeastOrthonormalDimension := 20;

# A basis of the eigenspace on which u * gram * v' has the matrix of the form of G.
LANG.MatchForms := function(G, gram, basis)
  local form;
  form := LANG.FormOnEigenspace(G!.form, gram, basis);
  if LANG.HasOrthonormalBasis(form) and G!.dimension >= LANG.LeastOrthonormalDimension then
    return (LANG_OrthonormalCoordinates(G) * LANG.OrthonormalBasis(form)) * basis;
  fi;
  return (LANG_NormalBasisOfGroup(G)^-1 * LANG.NormalBasis(form)) * basis;
end;

# Whether an isometry a with a^F * c = a lies in the identity component.
LANG.IsSpecialSolution := function(form, c, a)
  if form.kind = "symplectic" or Characteristic(form.field) = 2 then
    return LANG.IsSpecialIsometry(form, a);
  fi;
  return IsOne(LANG.DeterminantOfSolution(a, c, form.field));
end;

InstallMethod(LANG_Transformer, "for symplectic and orthogonal groups",
  [LANG_IsIsometryGroup, IsRecord, IsRecord], function(G, plan, options)
  local a;
  LANG.RequireNaturalRoute(options);
  a := LANG.MatchForms(G, G!.form.gram, LANG.Eigenspace(plan.system, options));
  if not LANG.IsSpecialSolution(G!.form, plan.c, a) then
    a := LANG.FormReflection(G!.form, fail) * a;
  fi;
  return a;
end);

# F fixes a quadratic form on the rows up to an alternating matrix, which is all that matters. An
# isometry of a nondegenerate form is invertible.
InstallMethod(LANG_IsSolution, "for symplectic and orthogonal groups",
  [LANG_IsIsometryGroup, LANG_IsMatrix, LANG_IsMatrix], function(G, c, a)
  local form;
  form := G!.form;
  if not LANG.RationalWorkPays(a, c, form.field) then
    TryNextMethod();
  fi;
  return LANG.PreservesForm(form, c) and LANG.AreEigenvectors(a, c, form.field)
         and LANG.IsMatrixOfForm(form, LANG.GramOnEigenspace(form, form.gram, a))
         and (not G!.isSpecial or LANG.IsSpecialSolution(form, c, a));
end);
