# SPDX-License-Identifier: GPL-2.0-or-later
# Subgroups of symplectic and orthogonal groups in characteristic 2: the isometries of a list of
# forms in the algebra that some of them span; see ../../linear/algebras/even_involutions.gi. The
# part is "G" for all of them, and "S" for those of Dickson invariant 0.
#
# A quadratic form of odd dimension has no adjoint. But its group maps bijectively onto the
# symplectic group of the quotient by the radical. So a subgroup is given by its image there, and
# the way back takes square roots.

LANG.IsEvenInAlgebra := LANG_IsGroupInAlgebra and LANG_HasEvenForms;

LANG.GroupOfEvenForms := function(decomposition, forms, part, spanning)
  local G;
  G := LANG.NewGroupInAlgebra(LANG.IsEvenInAlgebra,
    LANG.AlgebraWithEvenForms(decomposition, forms, part = "S", spanning), part);
  G!.spanning := spanning;
  return G;
end;

# The part for a symplectic or orthogonal group around it.
LANG.PartOfEvenGroup := function(classical)
  if classical!.form.kind = "symplectic" then
    return "G";
  fi;
  return LANG.Prefix(classical);
end;

LANG.EvenFormsOf := G -> G!.involution.defects.forms;

# The span of its quadratic forms, for any group in an algebra.
LANG.QuadraticFormsOf := function(G)
  if not LANG_HasEvenForms(G) then
    return fail;
  fi;
  return LANG_Echelon(LANG.TriangularForms(LANG_Rows(
    LANG_Stack(G!.involution.defects.grams),
    PositionsProperty(LANG.EvenFormsOf(G), form -> form.kind = "quadratic")))).basis;
end;

# The number of components that F keeps.
LANG.NumberOfRationalComponents := G ->
  2^(LANG.LengthInAlgebra(G) + Length(LANG.OuterGenerators(G)))
  / Size(LANG_BaseField(G))^(Dimension(G) - LANG.DimensionOverFactors(G));

LANG.NameInEvenGroup := function(G, classical)
  local words;
  words := "";
  if LANG.NumberOfRationalComponents(G) > 1 then
    words := StringFormatted(" with {} rational components", LANG.NumberOfRationalComponents(G));
  fi;
  return StringFormatted("of dimension {}{} in {}", Dimension(G), words, LANG_GroupName(classical));
end;

InstallMethod(LANG_GroupName, "for forms of characteristic 2", [LANG.IsEvenInAlgebra],
  G -> LANG.NameInEvenGroup(G, LANG.GroupOfForm(LANG.EvenFormsOf(G)[1], G!.part = "S")));

InstallMethod(LANG_Obstruction, "for forms of characteristic 2",
              [LANG.IsEvenInAlgebra, LANG_IsMatrix], function(G, A)
  local form;
  if not LANG.IsInAlgebra(G!.algebra, A) then
    return "it lies outside the algebra";
  fi;
  form := First(LANG.EvenFormsOf(G), form -> not LANG.PreservesForm(form, A));
  if form <> fail then
    return Concatenation("it does not preserve an invariant ", form.kind, " form");
  elif G!.part = "S" and LANG.HasOddDickson(A) then
    return "its Dickson invariant is not 0";
  fi;
  return fail;
end);

# The group for forms over k, whose matrices may lie over any field; or fail unless those and the
# algebra are defined over k.
LANG.EvenGroupOver := function(k, algebra, forms, part, spanning)
  algebra := LANG.AlgebraOver(algebra, k);
  forms := List(forms, form -> LANG.Form(form.kind, LANG.Shrink(form.gram), k));
  if algebra = fail or fail in forms or LANG.Compositum(k, LANG_Field(spanning[1])) = fail then
    return fail;
  fi;
  return LANG.GroupOfEvenForms(LANG.WedderburnDecomposition(algebra), forms, part,
    List(spanning, x -> LANG.Embed(x, LANG.Compositum(k, LANG_Field(x)))));
end;

LANG.RequireDefinedOver := function(caller, k, object)
  if IsIdenticalObj(object, fail) then
    LANG.Error(caller, "the option q does not apply: the group is not defined over ", k);
  fi;
  return object;
end;

InstallMethod(LANG_WithFrobenius, "for forms of characteristic 2",
  [LANG.IsEvenInAlgebra, IsString, LANG_IsField], {G, caller, k} -> LANG.RequireDefinedOver(
    caller, k, LANG.EvenGroupOver(k, G!.algebra, LANG.EvenFormsOf(G), G!.part, G!.spanning)));

InstallMethod(LANG_NaturalImage, "for forms of characteristic 2", [LANG.IsEvenInAlgebra],
function(G)
  if not LANG_IsUnitGroup(G!.units) then
    return fail;
  fi;
  return LANG.SplitTorusImage(G!.units, G!.form);
end);

# rec(basis, inverse) for a quadratic form of odd dimension, as its subgroups hold them.
LANG.BasisWithRadical := function(form)
  local r, basis;
  r := LANG.Nullspace(form.polar);
  basis := LANG_Stack([
    LANG_Rows(OneOp(form.gram), Difference([1 .. NrCols(r)], [Last(LANG_Support(r))])),
    LANG.Frobenius(LANG.FormValue(form, r), -1)^-1 * r]);
  return rec(basis := basis, inverse := basis^-1);
end;

# The matrix of an isometry modulo the radical, for such a record or a group.
LANG.ModuloRadical := function(G, x)
  local kept;
  kept := [1 .. NrRows(x) - 1];
  return LANG_Rows(G!.basis, kept) * x * LANG.Columns(G!.inverse, kept);
end;

# The subgroup of the group of such a form with the image `inner`.
LANG.OddOrthogonalSubgroup := function(form, inner)
  local components;
  components := LANG.BasisWithRadical(form);
  components.dimension := NrRows(form.gram);
  components.form := form;
  components.inner := inner;
  return LANG.NewMatrixGroup(LANG_IsOddOrthogonalRep, form.field, components);
end;

# An internal element of any group that is known by an algebra, as a matrix in that; and the way
# back.
LANG.IntoAlgebra := function(G, x)
  if LANG_IsOddOrthogonalRep(G) then
    return LANG.ModuloRadical(G, x);
  fi;
  return x;
end;

LANG.OutOfAlgebra := function(G, y)
  local d, rows, roots;
  if not LANG_IsOddOrthogonalRep(G) then
    return y;
  fi;
  d := G!.dimension;
  rows := LANG.Embed(LANG_Rows(G!.basis, [1 .. d - 1]), LANG_Field(y));
  roots := LANG.Frobenius(
    LANG.Diagonal(LANG.FormValue(G!.form, y * rows) + LANG.FormValue(G!.form, rows)), -1);
  return G!.inverse * LANG_Stack([y * rows + TransposedMat(roots) * LANG_Rows(G!.basis, [d]),
                                  LANG.Embed(LANG_Rows(G!.basis, [d]), LANG_Field(y))]);
end;

InstallMethod(LANG_AsGroupInAlgebra, "in odd dimension", [LANG_IsOddOrthogonalRep], G -> G!.inner);

InstallMethod(LANG_GroupDimension, "in odd dimension", [LANG_IsOddOrthogonalRep],
              G -> Dimension(G!.inner));

InstallMethod(LANG_GroupName, "in odd dimension", [LANG_IsOddOrthogonalRep],
              G -> LANG.NameInEvenGroup(G!.inner, LANG.GroupOfForm(G!.form, true)));

InstallMethod(LANG_Obstruction, "in odd dimension", [LANG_IsOddOrthogonalRep, LANG_IsMatrix],
function(G, A)
  if not LANG.PreservesForm(G!.form, A) then
    return "it does not preserve the quadratic form";
  fi;
  return LANG_Obstruction(G!.inner, LANG.ModuloRadical(G, A));
end);

InstallMethod(LANG_IsInIdentityComponent, "in odd dimension",
              [LANG_IsOddOrthogonalRep, LANG_IsMatrix],
              {G, A} -> LANG_IsInIdentityComponent(G!.inner, LANG.ModuloRadical(G, A)));

InstallMethod(LANG_WithFrobenius, "in odd dimension",
  [LANG_IsOddOrthogonalRep, IsString, LANG_IsField], {G, caller, k} -> LANG.OddOrthogonalSubgroup(
    LANG.RequireDefinedOver(caller, k, LANG.Form("quadratic", LANG.Shrink(G!.form.gram), k)),
    LANG_WithFrobenius(G!.inner, caller, k)));

# A split torus fixes a functional that is not zero on the radical. With its square, the polar form
# has an adjoint.
InstallMethod(LANG_NaturalImage, "in odd dimension", [LANG_IsOddOrthogonalRep], function(G)
  local d, spanning, algebra, fixed;
  if LANG_NaturalImage(G!.inner) = fail then
    return fail;
  fi;
  d := G!.dimension;
  spanning := List(G!.inner!.spanning, y -> LANG.OutOfAlgebra(G, y));
  algebra := LANG.AlgebraOver(LANG.SpannedAlgebra(spanning), LANG_BaseField(G));
  fixed := LANG.Nullspace(LANG.Augment(List(spanning, x -> TransposedMat(x) - OneOp(x))));
  fixed := LANG.Descend(First(LANG.RowList(LANG_Echelon(fixed).basis),
    row -> not IsZero(LANG_Rows(G!.basis, [d]) * TransposedMat(row))), LANG_BaseField(G));
  return LANG.SplitTorusImage(LANG.UnitGroup(algebra, d), LANG.Form(
    "symplectic", G!.form.polar + TransposedMat(fixed) * fixed, LANG_BaseField(G)));
end);
