# SPDX-License-Identifier: GPL-2.0-or-later
# An algebra A that is closed under the adjoint x* = M x' M^-1 of a nondegenerate form with Gram
# matrix M, and its norm equation z z* = h. For a bilinear form in characteristic 2, that is left to
# even_involutions.gi.
#
# The involution keeps the radical J, and permutes the simple components of A/J. On one that it
# keeps, it is the adjoint of a symplectic, orthogonal or unitary form B, by the theorem of Skolem
# and Noether. There z z* = h says that z takes the form B to h B, which normal bases decide. In an
# exchanged pair, z = (h, 1) is a solution. If z solves the equation modulo J, then u = z^-1 h z^-*
# is hermitian and unipotent. Its order is odd, so a power of u is a hermitian square root s, and
# z s solves the equation in A. So only the discriminants in orthogonal components can obstruct.
# This structure of the isometries is due to Brooksbank and Wilson.
#
# In characteristic 2, a scalar t with t + t* = 1 takes the place of 1/2. The norm of 1 + t (u - 1)
# is u modulo (u - 1)^2, so Newton's method finds an s with s s* = u.

# The adjoint of each flattened matrix.
LANG.AdjointOfEach := function(form, flat)
  if form.kind = "unitary" then
    flat := LANG.Frobenius(flat, LANG.Degree(form.fixed));
  fi;
  return LANG.MultiplyEach(form.gram, LANG.TransposeEach(flat), form.gram^-1);
end;

LANG.IsClosedUnderAdjoint := {algebra, form} ->
  IsZero(LANG.ReduceRows(algebra, LANG.AdjointOfEach(form, algebra.basis)));

# The form whose adjoint is the involution of a component that `star` keeps. The adjoint of the
# matrix unit (1, j) is the product of column j of its Gram matrix and a fixed row.
LANG.FormOfComponent := function(component, star)
  local L, one, adjoint, theta, units, column, gram, form;
  L := component.field;
  one := LANG_Identity(L, component.size);
  adjoint := y -> LANG.ImageInComponent(component, star(LANG.LiftFromComponent(component, y)));
  units := List(LANG.RowList(one), row -> adjoint(LANG.Columns(one, [1]) * row));
  column := LANG_Support(units[1]){[1]};
  gram := LANG.Augment(List(units, unit -> LANG.Columns(unit, column)));
  theta := LANG_Scale(one, LANG.Generator(L));
  if adjoint(theta) <> theta then
    form := LANG.Form("unitary", gram, LANG.Subfield(L, LANG.Degree(L) / 2));
    if IsZero(gram + LANG.Adjoint(form, gram)) then
      gram := theta * gram;
    fi;
    return LANG.FormLike(form, gram + LANG.Adjoint(form, gram));
  elif LANG.IsAlternating(gram) then
    return LANG.Form("symplectic", gram, L);
  elif Characteristic(L) = 2 then  # It has size 1, if isometries span the algebra.
    return LANG.Form("quadratic", gram, L);
  fi;
  return LANG.Form("orthogonal", gram, L);
end;

# A Wedderburn decomposition with the involution of a form, or with none if that is fail. It has
#   decomposition
#   form        for a quadratic form, its polar form
#   star(x)     x*, also over an extension; fail if there is no form
#   factors     a rec(kind, component, form) for each orbit of the involution on the components.
#               The kind is that of the component's form. It is "linear", and the form is fail, for
#               the first of an exchanged pair, and for every component if there is no involution.
LANG.AlgebraWithInvolution := function(decomposition, form)
  local components, linear, inverse, star, factors, i, image, partner, own;
  components := decomposition.components;
  linear := component -> rec(kind := "linear", component := component, form := fail);
  if form = fail then
    return rec(decomposition := decomposition, form := fail, star := fail,
               factors := List(components, linear));
  elif form.kind = "quadratic" then
    form := LANG.Form("orthogonal", form.polar, form.field);
  fi;
  inverse := form.gram^-1;
  star := x -> form.gram * LANG.Adjoint(form, x) * inverse;
  factors := [];
  for i in [1 .. Length(components)] do
    image := star(LANG.LiftFromComponent(components[i],
                                         LANG_Identity(components[i].field, components[i].size)));
    partner := PositionProperty(components, c -> not IsZero(LANG.BlockInComponent(c, image)));
    if partner > i then
      Add(factors, linear(components[i]));
    elif partner = i then
      own := LANG.FormOfComponent(components[i], star);
      Add(factors, rec(kind := own.kind, component := components[i], form := own));
    fi;
  od;
  return rec(decomposition := decomposition, form := form, star := star, factors := factors);
end;

# A scalar whose sum with its conjugate is 1, for a unitary form.
LANG.ScalarOfUnitTrace := function(form)
  local y;
  y := LANG.Generator(form.field);
  return y / (y - LANG.Adjoint(form, y));
end;

# A unipotent polynomial s in a hermitian unipotent matrix u, with s s* = u.
LANG.UnipotentNormRoot := function(involution, u)
  local p, t, s, step;
  p := Characteristic(LANG_Field(u));
  if p > 2 then
    return u^((p^(LogInt(NrRows(u), p) + 1) + 1) / 2);
  fi;
  t := LANG.ScalarOfUnitTrace(involution.form);
  s := OneOp(u);
  for step in [0 .. Log2Int(NrRows(u))] do
    s := s + s * LANG_Scale(u * (s * involution.star(s))^-1 - OneOp(u), t);
  od;
  return s;
end;

# The factors whose groups have a second component.
LANG.OrthogonalFactors := involution -> Filtered(involution.factors,
  f -> f.kind = "orthogonal" or (f.kind = "quadratic" and f.component.size > 1));

# A z that takes the form to the one of its kind with this matrix, or fail.
LANG.IsometryBetween := function(form, gram)
  local other, z;
  other := LANG.FormLike(form, gram);
  z := LANG.NormalBasis(other)^-1 * LANG.NormalBasis(form);
  if not LANG.IsMatrixOfForm(other, z * form.gram * LANG.Adjoint(form, z)) then
    return fail;
  fi;
  return z;
end;

# A z with z z* = y in one factor, or fail. In a pair, the second component of z is 1.
LANG.NormRootInFactor := function(factor, y)
  if factor.form = fail then
    return y;
  fi;
  return LANG.IsometryBetween(factor.form, y * factor.form.gram);
end;

# A unit with these images in the factors, or fail if one of them is.
LANG.UnitFromFactors := function(involution, images)
  if fail in images then
    return fail;
  fi;
  return OneOp(involution.form.gram) + Sum(ListN(involution.factors, images,
    {factor, y} -> LANG.LiftFromComponent(factor.component, y - OneOp(y))));
end;

# For a hermitian unit h of the algebra: a unit z of it with z z* = h, or fail if there is none.
LANG.SolveNormEquation := function(involution, h)
  local z, inverse;
  z := LANG.UnitFromFactors(involution, List(involution.factors,
    factor -> LANG.NormRootInFactor(factor, LANG.ImageInComponent(factor.component, h))));
  if z = fail then
    return fail;
  fi;
  inverse := z^-1;
  z := z * LANG.UnipotentNormRoot(involution, inverse * h * involution.star(inverse));
  if z * involution.star(z) <> h then
    LANG.Error("LangSteinberg", "a norm equation failed its check; please report this input");
  fi;
  return z;
end;

# The result of LANG.IsometryAbove, where it must exist.
LANG.RequiredIsometry := function(involution, x)
  x := LANG.IsometryAbove(involution.defects, x);
  if x = fail then
    LANG.Error("LangSteinberg", "an isometry failed its check; please report this input");
  fi;
  return x;
end;

# An isometry in the algebra with the image y in one factor, and 1 in the others; or just a unit if
# there is no involution. If the factor has a form, y must preserve that.
LANG.IsometryFromFactor := function(involution, factor, y)
  local x;
  x := LANG.UnitFromComponent(factor.component, y);
  if involution.form = fail then
    return x;
  elif factor.kind = "linear" then
    x := x * involution.star(x)^-1;
  fi;
  if IsBound(involution.defects) then
    return LANG.RequiredIsometry(involution, x);
  fi;
  return LANG.UnipotentNormRoot(involution, x * involution.star(x))^-1 * x;
end;

# Flattened matrices that span the Lie algebra of the isometries in 1 + J over E, or over the fixed
# field if the form is unitary. That is the skew part of J, or all of J if there is no involution.
LANG.SpanOfSkewRadical := function(involution)
  local form, flat;
  form := involution.form;
  flat := involution.decomposition.radical.basis;
  if form = fail then
    return flat;
  elif form.kind = "unitary" then
    flat := LANG_Stack([flat, LANG_Scale(flat, LANG.Generator(form.field))]);
    return flat - LANG.AdjointOfEach(form, flat);
  fi;
  return LANG_Echelon(flat - LANG.AdjointOfEach(form, flat)).basis;
end;

# A bijection from that Lie algebra onto that group: Cayley's transform, or s -> 1 + s. With a
# bilinear form in characteristic 2 it maps all of J evenly onto the group, and keeps the leading
# term of s if an isometry has that.
LANG.RadicalIsometry := function(involution, s)
  local part;
  if involution.form = fail then
    return OneOp(s) + s;
  elif IsBound(involution.defects) then
    return LANG.RequiredIsometry(involution, OneOp(s) + s);
  elif Characteristic(LANG_Field(s)) = 2 then
    part := LANG_Scale(s, LANG.ScalarOfUnitTrace(involution.form));
    return (OneOp(s) + part) * (OneOp(s) + part - s)^-1;
  fi;
  return (OneOp(s) + s) * (OneOp(s) - s)^-1;
end;
