# SPDX-License-Identifier: GPL-2.0-or-later
# The automorphism of the model that a rational point of any component induces.

# The map g -> x * g / x on the model of A over any field, for a user's rational point x.
LANG.ConjugationInModel := function(A, x)
  local g;
  g := LANG.UsersToModel(A, x);
  if g = fail then
    return LANG_OuterConjugation(A, x);
  fi;
  return y -> g * y / g;
end;

LANG.ConjugationOnModule := function(H, module, x)
  local inverse;
  inverse := Inverse(x);
  return g -> LANG.ElementOfMatrix("LangSteinberg", H, module, LANG.ProductOverCommonField(
    [x, LANG.ElementMatrix(module, g), inverse]));
end;

InstallMethod(LANG_OuterConjugation, "for a matrix group", [LANG_IsMatrixGroup, IsObject],
function(G, x)
  local A;
  A := LANG.AsRepresentedGroup(G);
  return LANG.ConjugationOnModule(LANG_ReductiveModel(G), A!.module, LANG.InBasisOfModule(
    A, LANG_ReadElement(G, "LangSteinberg", "<x>", x)));
end);

InstallMethod(LANG_OuterConjugation, "for a wrapped group", [LANG_IsWrappedGroup, IsObject],
  {G, x} -> LANG.ConjugationInModel(
    G!.inner, LANG.WriteRational(G!.inner, LANG_ReadElement(G, "LangSteinberg", "<x>", x))));

# A permutation acts through the matrix from which it came.
InstallMethod(LANG_OuterConjugation, "for a permutation", [LANG_IsWrappedGroup, IsPerm],
function(G, x)
  local g, A, outer;
  g := LANG.UsersToModel(G, x / LANG_OuterElement(G));
  A := G!.form.recipe[2];
  outer := LANG.ConjugationOnModule(LANG_ReductiveModel(G), LANG.ProjectiveModel(A).module,
                                    LANG.InBasisOfModule(A, LANG_OuterElement(A)));
  return y -> g * outer(y) / g;
end);

InstallMethod(LANG_OuterConjugation, "for a product", [LANG_IsProductGroup, IsObject],
function(P, x)
  local maps;
  x := LANG_ReadElement(P, "LangSteinberg", "<x>", x);
  maps := ListN(P!.factors, LANG.ByFactors(P, x, LANG.WriteRational), LANG.ConjugationInModel);
  return y -> LANG_ToModel(P, LANG.Tuple(ListN(P!.factors, maps, LANG_FromModel(P, y)!.parts,
    {G, theta, part} -> LANG_FromModel(G, theta(LANG_ToModel(G, part))))));
end);

InstallMethod(LANG_OuterConjugation, "for an embedded group", [LANG_IsEmbeddedGroup, IsObject],
function(E, x)
  local theta;
  theta := LANG.ConjugationInModel(E!.parent, x);
  return y -> LANG.PreimageOfPlaced(E!.placement, theta(LANG.ImageOfPlaced(E!.placement, y)));
end);
