# A form is rec(kind, gram, field), with gram packed over field. A unitary form also has the
# subfield `fixed`. Its bilinear or hermitian form has the matrix `polar`, and a vector v is
# singular when v * half * v' vanishes, up to elements of trace zero in the unitary case.

LANG.FormKinds := ["symplectic", "orthogonal", "quadratic", "unitary"];

# The transpose, conjugated if the form is unitary.
LANG.Adjoint := function(form, A)
  if form.kind = "unitary" then
    A := LANG.Frobenius(A, LANG.Degree(form.fixed));
  fi;
  return TransposedMat(A);
end;

# The form of the same kind with another matrix.
LANG.FormLike := function(form, gram)
  local y;
  form := ShallowCopy(form);
  form.gram := gram;
  form.polar := gram;
  if form.kind = "symplectic" then
    form.half := ZeroOp(gram);
  elif form.kind = "orthogonal" then
    form.half := gram * ((Characteristic(form.field) + 1) / 2);
  elif form.kind = "quadratic" then
    form.half := gram;
    form.polar := gram + TransposedMat(gram);
  else
    y := LANG.Generator(form.field);
    form.half := LANG_Scale(gram, y / (y - LANG.Adjoint(form, y)));  # a multiplier of trace 1
  fi;
  return form;
end;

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

# The form over k, or over its quadratic extension if it is unitary; fail if gram does not lie
# there.
LANG.Form := function(kind, gram, k)
  local form;
  form := rec(kind := kind, field := k);
  if kind = "unitary" then
    form.fixed := k;
    form.field := LANG.Extension(k, 2);
    if LANG.Degree(LANG_Field(gram)) = 2 * LANG.Degree(k)
       and LANG.IsSubfield(k, LANG_Field(gram)) then
      form.field := LANG_Field(gram);
    fi;
  fi;
  if not LANG.IsSubfield(LANG_Field(gram), form.field) then
    return fail;
  fi;
  return LANG.FormLike(form, LANG.Embed(gram, form.field));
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
# norm 1 for a unitary form, and is not used for an orthogonal one, which has a reflection.
LANG.FormReflection := function(form, scalar)
  local source, d;
  source := LANG.FixedRandomSource();
  d := NrRows(form.gram);
  return LANG.Search("a nonsingular vector", 1000, function()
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
