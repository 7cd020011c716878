# SPDX-License-Identifier: GPL-2.0-or-later
# GL and SL, the groups of bilinear and quadratic forms, and the unitary groups.

LANG.IsClassicalGroup := LANG_IsMatrixGroup and LANG_IsClassicalGroupRep;

LANG.NewClassicalGroup := {category, k, components} ->
  LANG.NewMatrixGroup(category and LANG_IsClassicalGroupRep, k, components);

LANG.LinearGroup := {k, dimension, isSpecial} ->
  LANG.NewClassicalGroup(LANG_IsLinearGroup, k,
                         rec(dimension := dimension, isSpecial := isSpecial));

LANG.GroupOfForm := function(form, isSpecial)
  local components;
  components := rec(dimension := NrRows(form.gram), form := form, isSpecial := isSpecial);
  if form.kind = "unitary" then
    return LANG.NewClassicalGroup(LANG_IsUnitaryGroup, form.fixed, components);
  fi;
  # Symplectic groups are connected, and so are those of odd dimension in characteristic 2.
  if form.kind = "symplectic"
     or (Characteristic(form.field) = 2 and IsOddInt(NrRows(form.gram))) then
    components.isSpecial := true;
  fi;
  return LANG.NewClassicalGroup(LANG_IsIsometryGroup, form.field, components);
end;

LANG.InstallOperation(ClassicalAlgebraicGroup, {kind, gram, q} ->
  LANG.GroupOfForm(LANG.ReadForm("ClassicalAlgebraicGroup", kind, gram, q), kind <> "unitary"));

InstallMethod(LANG_NormalBasisOfGroup, "for the group of a form", [LANG_IsMatrixGroup],
  G -> LANG.NormalBasis(G!.form));

InstallMethod(LANG_OrthonormalCoordinates, "for the group of a form", [LANG_IsMatrixGroup],
  G -> LANG.OrthonormalBasis(G!.form)^-1);

LANG.Prefix := G -> ["S", "G"][Position([true, false], G!.isSpecial)];

InstallMethod(LANG_GroupName, "for a linear group", [LANG_IsLinearGroup],
  G -> StringFormatted("{}L({})", LANG.Prefix(G), G!.dimension));

InstallMethod(LANG_GroupName, "for a unitary group", [LANG_IsUnitaryGroup],
  G -> StringFormatted("{}U({})", LANG.Prefix(G), G!.dimension));

# Whether the form of an orthogonal group of even dimension has minus type. For odd q that says that
# its discriminant is no square.
LANG.IsMinusType := function(G)
  local n, k;
  n := G!.dimension / 2;
  k := G!.form.field;
  if Characteristic(k) > 2 then
    return not IsOne(LANG_EntrywisePower((-1)^n * LANG_Determinant(G!.form.polar),
                                         (Size(k) - 1) / 2));
  fi;
  return not IsZero(LANG.FormValue(G!.form, LANG_Rows(LANG_NormalBasisOfGroup(G), [n])));
end;

InstallMethod(LANG_GroupName, "for an isometry group", [LANG_IsIsometryGroup], function(G)
  if G!.form.kind = "symplectic" then
    return StringFormatted("Sp({})", G!.dimension);
  elif IsOddInt(G!.dimension) then
    return StringFormatted("{}O({})", LANG.Prefix(G), G!.dimension);
  elif LANG.IsMinusType(G) then
    return StringFormatted("{}O(-1,{})", LANG.Prefix(G), G!.dimension);
  fi;
  return StringFormatted("{}O(+1,{})", LANG.Prefix(G), G!.dimension);
end);

Perform([LANG_IsIsometryGroup, LANG_IsUnitaryGroup], function(filter)
  InstallMethod(String, "for a group that ClassicalAlgebraicGroup gives", [filter], function(G)
    if G!.isSpecial = (G!.form.kind = "unitary") or not LANG.IsConway(G!.form.field)
       or not LANG.HasLastingName(G!.form.field) then
      TryNextMethod();
    fi;
    return StringFormatted("ClassicalAlgebraicGroup( \"{}\", {}, {} )", G!.form.kind,
                           String(LANG.UnpackRows(G!.form.gram)), String(LANG_BaseField(G)));
  end);
end);

InstallMethod(\=, "for algebraic groups of matrices", [LANG_IsMatrixGroup, LANG_IsMatrixGroup],
  {G, H} -> LangToPlainData(G) = LangToPlainData(H));

Perform([LANG_IsLinearGroup, LANG_IsUnitaryGroup], function(filter)
  InstallMethod(LANG_GroupDimension, "for GL or SL", [filter], function(G)
    if G!.isSpecial then
      return G!.dimension^2 - 1;
    fi;
    return G!.dimension^2;
  end);
  InstallMethod(LANG_Obstruction, "for GL or SL", [filter, LANG_IsMatrix], function(G, A)
    if G!.isSpecial and not IsOne(LANG_Determinant(A)) then
      return "its determinant is not 1";
    fi;
    return fail;
  end);
end);

InstallMethod(LANG_GroupDimension, "for an isometry group", [LANG_IsIsometryGroup], function(G)
  if G!.form.kind = "symplectic" then
    return Binomial(G!.dimension + 1, 2);
  fi;
  return Binomial(G!.dimension, 2);
end);

# An isometry is in the identity component if its determinant is 1; in characteristic 2, if its
# Dickson invariant, the parity of the rank of A - 1, is 0.
LANG.IsSpecialIsometry := function(form, A)
  if form.kind = "symplectic" then
    return true;
  elif Characteristic(form.field) > 2 then
    return IsOne(LANG_Determinant(A));
  fi;
  return IsOddInt(NrRows(A)) or IsEvenInt(LANG.Rank(A - OneOp(A)));
end;

LANG.PreservesForm := {form, A} -> LANG.IsMatrixOfForm(form, A * form.gram * LANG.Adjoint(form, A));

InstallMethod(LANG_Obstruction, "for an isometry group", [LANG_IsIsometryGroup, LANG_IsMatrix],
function(G, A)
  if not LANG.PreservesForm(G!.form, A) then
    return Concatenation("it does not preserve the ", G!.form.kind, " form");
  elif not G!.isSpecial or LANG.IsSpecialIsometry(G!.form, A) then
    return fail;
  elif Characteristic(G) > 2 then
    return "its determinant is not 1";
  fi;
  return "its Dickson invariant is not 0";
end);

InstallMethod(LANG_IsInIdentityComponent, "for an isometry group",
  [LANG_IsIsometryGroup, LANG_IsMatrix], {G, A} -> G!.isSpecial
    or LANG.IsSpecialIsometry(G!.form, A));

InstallMethod(LANG_FrobeniusImage, "for a unitary group", [LANG_HasUnitaryFrobenius, LANG_IsMatrix],
function(G, A)
  local inverse;
  inverse := Inverse(G!.form.gram * LANG.Adjoint(G!.form, A));
  if inverse = fail then
    LANG.Error("FrobeniusImage", "<x> is singular, and the unitary Frobenius map inverts");
  fi;
  return G!.form.gram * inverse;
end);

InstallMethod(LANG_WithFrobenius, "for a linear group",
              [LANG_IsLinearGroup, IsString, LANG_IsField],
  {G, caller, k} -> LANG.LinearGroup(k, G!.dimension, G!.isSpecial));

# The multiple of A whose first nonzero entry is 1, over its smallest field.
LANG.Normalised := A ->
  LANG.Shrink(LANG_Reshape(LANG_Echelon(LANG.Flat(A)).basis, NrRows(A), NrCols(A)));

InstallMethod(LANG_WithFrobenius, "for an isometry group",
  [LANG_IsIsometryGroup, IsString, LANG_IsField], function(G, caller, k)
  local form;
  form := LANG.Form(G!.form.kind, LANG.Normalised(G!.form.gram), k);
  if form = fail then
    LANG.Error(caller, "the option q does not apply: the group's form is not defined over ", k);
  fi;
  return LANG.GroupOfForm(form, G!.isSpecial);
end);

# The even powers of the unitary Frobenius map are standard.
InstallMethod(LANG_WithFrobenius, "for a unitary group",
              [LANG_IsUnitaryGroup, IsString, LANG_IsField],
function(G, caller, k)
  local form;
  if LANG.IsSubfield(G!.form.field, k) then
    return LANG.LinearGroup(k, G!.dimension, G!.isSpecial);
  fi;
  form := LANG.Form("unitary", LANG.Shrink(G!.form.gram), k);
  if form = fail or LANG.DefectOfForm(form) <> fail then
    LANG.Error(caller, "the option q does not apply: the group's form is not hermitian for ", k);
  fi;
  return LANG.GroupOfForm(form, G!.isSpecial);
end);
