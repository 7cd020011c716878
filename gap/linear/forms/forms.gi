# SPDX-License-Identifier: GPL-2.0-or-later
# Forms on row vectors, and their isometries.

LANG.FormKinds := ["symplectic", "orthogonal", "quadratic", "unitary"];

# The transpose, conjugated if the form is unitary.
LANG.Adjoint := function(form, A)
  if form.kind = "unitary" then
    A := LANG.Frobenius(A, LANG.Degree(form.fixed));
  fi;
  return TransposedMat(A);
end;

# A form is a record with
#   kind      one of LANG.FormKinds
#   gram      the user's matrix, packed over the field
#   field     the field of the vectors
#   fixed     its subfield of index 2 for a unitary form, and otherwise the field itself
#   polar     the matrix of the bilinear or hermitian form
#   half      v is singular when v * half * v' vanishes, or in the unitary case has trace zero
LANG.NewForm := function(kind, gram, field, fixed)
  local polar, half, y;
  polar := gram;
  if kind = "symplectic" then
    half := ZeroOp(gram);  # Every vector is singular.
  elif kind = "orthogonal" then
    half := gram * ((Characteristic(field) + 1) / 2);
  elif kind = "quadratic" then
    half := gram;
    polar := gram + TransposedMat(gram);
  else
    y := LANG.Generator(field);
    half := LANG_Scale(gram, y / (y - LANG.Frobenius(y, LANG.Degree(fixed))));  # That has trace 1.
  fi;
  return rec(kind := kind, gram := gram, field := field, fixed := fixed, polar := polar,
             half := half);
end;

# The form of the same kind with another matrix.
LANG.FormLike := {form, gram} -> LANG.NewForm(form.kind, gram, form.field, form.fixed);

LANG.IsAlternating := A -> IsZero(A + TransposedMat(A)) and IsZero(LANG.Diagonal(A));

# Whether the matrix defines the same form. It may lie over an extension.
LANG.IsMatrixOfForm := function(form, A)
  A := A - LANG.Embed(form.gram, LANG_Field(A));
  return IsZero(A) or (form.kind = "quadratic" and LANG.IsAlternating(A));
end;

# Why the form is not a nondegenerate one of its kind, or fail.
LANG.DefectOfForm := function(form)
  local radical;
  if form.kind = "symplectic" and not LANG.IsAlternating(form.gram) then
    return "is not alternating";
  elif form.kind = "orthogonal" and form.gram <> TransposedMat(form.gram) then
    return "is not symmetric";
  elif form.kind = "unitary" and form.gram <> LANG.Adjoint(form, form.gram) then
    return "is not hermitian";
  fi;
  radical := LANG.Nullspace(form.polar);
  if NrRows(radical) > 1 or (NrRows(radical) = 1 and (form.kind <> "quadratic"
                             or IsZero(radical * form.gram * TransposedMat(radical)))) then
    return "is degenerate";
  fi;
  return fail;
end;

# The form over k, or over its quadratic extension if it is unitary. The result is fail if gram does
# not lie there.
LANG.Form := function(kind, gram, k)
  local K, field;
  K := LANG_Field(gram);
  field := k;
  if kind = "unitary" and LANG.Degree(K) = 2 * LANG.Degree(k) and LANG.IsSubfield(k, K) then
    field := K;
  elif kind = "unitary" then
    field := LANG.Extension(k, 2);
  fi;
  if not LANG.IsSubfield(K, field) then
    return fail;
  fi;
  return LANG.NewForm(kind, LANG.Embed(gram, field), field, k);
end;

LANG.ReadForm := function(caller, kind, gram, q)
  local k, form, defect;
  LANG.CheckChoice(caller, "<kind>", kind, LANG.FormKinds);
  k := LANG.FieldOfSize(caller, q);
  if kind = "orthogonal" and Characteristic(k) = 2 then
    LANG.Error(caller, "in characteristic 2 an orthogonal group needs the kind \"quadratic\"");
  fi;
  gram := LANG.Pack(caller, "<gram>", gram, Characteristic(k));
  if NrRows(gram) <> NrCols(gram) then
    LANG.Error(caller, "<gram> must be square");
  fi;
  form := LANG.Form(Immutable(kind), gram, k);
  if form = fail then
    LANG.Error(caller, "<gram> has entries in ", LANG_Field(gram),
               ", outside the field of the form");
  fi;
  defect := LANG.DefectOfForm(form);
  if defect <> fail then
    LANG.Error(caller, "<gram> ", defect);
  fi;
  return form;
end;

# The isometry that multiplies a nonsingular vector by the scalar and fixes its perp. The scalar has
# norm 1 for a unitary form, and is not used for an orthogonal one, which has a reflection. The
# vector is fixed, or uniform if a random source is given.
LANG.FormReflection := function(form, scalar, given...)
  local source, d;
  if IsEmpty(given) then
    given := [LANG.FixedRandomSource()];
  fi;
  source := given[1];
  d := NrRows(form.gram);
  return LANG.Search("a nonsingular vector", LANG.TriesFor(1/4), function()
    local v, value, factor;
    v := LANG.Random(source, form.field, 1, d);
    if form.kind = "unitary" then
      value := v * form.polar * LANG.Adjoint(form, v);
      factor := scalar - OneOp(value);
    else
      value := v * form.half * TransposedMat(v);
      factor := -OneOp(value);
    fi;
    if IsZero(value) then
      return fail;
    fi;
    return OneOp(form.gram) + form.polar * LANG.Adjoint(form, v) * (factor / value) * v;
  end);
end;

LANG.InstallOperation(NormalBasisOfForm, {kind, gram, q} ->
  LANG.Unpack(LANG.NormalBasis(LANG.ReadForm("NormalBasisOfForm", kind, gram, q))));
