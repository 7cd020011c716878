# SPDX-License-Identifier: GPL-2.0-or-later
# The isometries of a symplectic form and of quadratic forms in an algebra A of characteristic 2,
# where A is spanned by isometries.
#
# These act irreducibly on each composition factor. So the involution of a simple component that has
# no partner is unitary or symplectic, or else the component is the field itself. The identity
# component of the group maps onto SL, SU or Sp in each factor, except that Sp may shrink to the
# group Omega of one quadratic form. The reason is that each layer of the defects of defects.gi,
# modulo what 1 + J reaches, has only trivial and twisted natural composition factors. An affine
# action on those fixes a vector, which irreducibility excludes, or a quadratic form; after that it
# can only tie Dickson invariants together. The kernel of that map is connected, so rational points
# lift to rational points.

# A rational element of A that is the transvection v -> v + c B(v, e) e of a symplectic factor, for
# its first basis vector e, less the identity.
LANG.LiftedTransvection := function(factor, c)
  local e;
  e := LANG_Rows(OneOp(factor.form.gram), [1]);
  return LANG.LiftFromComponent(factor.component, factor.form.gram * TransposedMat(e) * c * e);
end;

# Whether an isometry in A moves that quadratic form of a symplectic factor. A transvection does so
# unless c Q(e) = 1. Over GF(2) there may be no other c, so the quadratic extension is used.
LANG.MovesQuadraticForm := function(involution, factor, gram)
  local system, c, x, K;
  system := involution.defects;
  c := LANG.Entry(gram, 1, 1);
  if IsZero(c) then
    x := LANG.LiftedTransvection(factor, OneOp(c));
  elif Size(factor.component.field) > 2 then
    x := LANG.LiftedTransvection(factor, LANG.Generator(factor.component.field) / c);
  else
    K := LANG.Extension(factor.component.field, 2);
    x := LANG_Scale(LANG.Embed(LANG.LiftedTransvection(factor, c), K), LANG.Generator(K));
    system := LANG.DefectSystem(
      List(LANG.LevelsOfRadical(involution.decomposition), flat -> LANG.Embed(flat, K)),
      List(system.forms, form -> LANG.Form(form.kind, form.gram, K)), false);
  fi;
  return LANG.MatchingMultiple(system, OneOp(x) + x, system.grams) <> fail;
end;

# The factor, or the one of kind "quadratic" to which it shrinks. Only a form that the spanning
# isometries keep can be that; they may lie over an extension.
LANG.ShrunkFactor := function(involution, factor, spanning)
  local component, L, images, polar, forms, gram;
  component := factor.component;
  L := component.field;
  if factor.kind <> "symplectic" then
    return factor;
  fi;
  images := List(spanning, x -> Product(LANG.OverCommonField(
    "LangSteinberg", [component.left, LANG.BlockInComponent(component, x), component.right])));
  polar := LANG.Embed(factor.form.gram, LANG_Field(images[1]));
  forms := LANG.Unflattened(LANG.InvariantQuadraticForms(images, LANG.Flat(polar)));
  if IsEmpty(forms) then
    return factor;
  fi;
  gram := LANG.Descend(LANG.WithPolarForm(forms[1], polar), L);
  if gram = fail or LANG.MovesQuadraticForm(involution, factor, gram) then
    return factor;
  fi;
  return rec(kind := "quadratic", component := component, form := LANG.Form("quadratic", gram, L));
end;

# A result of LANG.AlgebraWithInvolution for a list of forms, of which the first is symplectic, or
# quadratic of even dimension, and the others are quadratic. It has two more components:
#   defects       the result of LANG.DefectSystem
#   reflections   isometries that generate the Dickson invariants in the factors, independently
LANG.AlgebraWithEvenForms := function(decomposition, forms, isSpecial, spanning)
  local involution;
  involution := LANG.AlgebraWithInvolution(
    decomposition, LANG.Form("symplectic", forms[1].polar, decomposition.field));
  involution.defects := LANG.DefectSystem(LANG.LevelsOfRadical(decomposition), forms, isSpecial);
  involution.factors := List(involution.factors,
                             factor -> LANG.ShrunkFactor(involution, factor, spanning));
  involution.reflections := LANG.EliminateDefects(involution.defects, List(
    LANG.OrthogonalFactors(involution),
    factor -> LANG.UnitFromComponent(factor.component, LANG.FormReflection(factor.form, fail))));
  return involution;
end;

# The matrix over the field of A of b M b', for a matrix b over an extension. That must be rational,
# or for a quadratic form give a rational form.
LANG.PulledBackGram := {gram, b} -> LANG.Project(b * gram * TransposedMat(b), LANG_Field(gram));

# For a unit b of A over an extension that takes the forms to rational ones: the unit z of the
# factor that does the same to the factor's form, or fail. Here h = b b*.
LANG.RootInEvenFactor := function(factor, h, b)
  local component, gram;
  component := factor.component;
  h := LANG.ImageInComponent(component, h);
  if factor.kind <> "quadratic" then
    return LANG.NormRootInFactor(factor, h);
  elif component.size = 1 then
    return LANG.Frobenius(h, -1);
  fi;
  gram := LANG.PulledBackGram(
    LANG.TraceOfComponent(component, component.right * factor.form.gram
                                     * TransposedMat(component.right)),
    LANG.BlockInComponent(component, b));
  return LANG.IsometryBetween(factor.form, component.left * gram * TransposedMat(component.left));
end;

# For such a b, and the matrices of those rational forms: a multiple of b by a rational unit that
# lies in the group; or fail if there is none.
LANG.IsometryInCoset := function(involution, b, grams)
  local system, polar, z, x;
  system := involution.defects;
  polar := LANG.FormLike(system.forms[1], grams[1]).polar;
  z := LANG.UnitFromFactors(involution, List(involution.factors,
    factor -> LANG.RootInEvenFactor(factor, polar * involution.form.gram^-1, b)));
  if z = fail then
    return fail;
  fi;
  x := LANG.MatchingMultiple(system, z^-1, List(grams, LANG.Flat));
  if x = fail then
    return fail;
  fi;
  return LANG.WithDicksonInvariant(system, x * b);
end;
