# SPDX-License-Identifier: GPL-2.0-or-later
# Transformers for the classical groups: a basis of the eigenspace with volume 1, or a normal one.
# This is the paper's Section 4.2.

InstallMethod(LANG_Transformer, "for GL and SL", [LANG_IsLinearGroup, IsRecord, IsRecord],
function(G, plan, options)
  local basis;
  LANG.RequireNaturalRoute(options);
  basis := LANG.Eigenspace(plan.system, options);
  if not G!.isSpecial then
    return basis;
  fi;
  return LANG_Stack([LANG_Determinant(basis)^-1 * LANG_Rows(basis, [1]),
                     LANG_Rows(basis, [2 .. G!.dimension])]);
end);

# The form u * gram * v' takes rational values on the eigenspace, so a projection loses nothing.
LANG.FormOnEigenspace := {form, gram, basis} -> LANG.FormLike(form,
  LANG.ProjectProduct(basis * gram, TransposedMat(LANG.Adjoint(form, basis)),
                      LANG.Projection(LANG_Field(basis), form.field), form.field));

# The matrix that takes the normal basis of V(k) to one of the eigenspace.
LANG.MatchNormalBases := {G, gram, basis} -> (LANG_NormalBasisOfGroup(G)^-1
  * LANG.NormalBasis(LANG.FormOnEigenspace(G!.form, gram, basis))) * basis;

InstallMethod(LANG_Transformer, "for symplectic and orthogonal groups",
  [LANG_IsIsometryGroup, IsRecord, IsRecord], function(G, plan, options)
  local a;
  LANG.RequireNaturalRoute(options);
  a := LANG.MatchNormalBases(G, G!.form.gram, LANG.Eigenspace(plan.system, options));
  if not LANG.IsSpecialIsometry(G!.form, a) then
    a := LANG.FormReflection(G!.form, fail) * a;
  fi;
  return a;
end);
