# SPDX-License-Identifier: GPL-2.0-or-later
# Groups in an algebra: the units of a matrix algebra A that preserve a form, or have determinant 1,
# or both. With a form, A is closed under its adjoint. For a bilinear form in characteristic 2, see
# even_forms.gi.
#
# The elements in 1 + J, for the radical J, are a connected unipotent normal subgroup. The quotient
# is a product of classical groups, one for each factor of LANG.AlgebraWithInvolution. As for GU, a
# unitary form defines the Frobenius map x -> (x*)^-1 on all units, and is no condition on them.

LANG.IsBilinear := form -> form <> fail and form.kind <> "unitary";

LANG.NewGroupInAlgebra := function(filter, involution, part)
  local decomposition, form, k, units;
  decomposition := involution.decomposition;
  form := involution.form;
  filter := filter and LANG_IsGroupInAlgebraRep;
  k := decomposition.field;
  if form <> fail and form.kind = "unitary" then
    filter := filter and LANG_HasUnitaryFrobenius;
    k := form.fixed;
  fi;
  units := LANG.UnitGroup(decomposition.algebra, decomposition.dimension);
  if LANG_IsUnitGroup(units) then
    SetLANG_CompositionFactors(units, decomposition.components);
  fi;
  return LANG.NewMatrixGroup(filter, k, rec(dimension := decomposition.dimension, form := form,
    algebra := decomposition.algebra, involution := involution, units := units, part := part));
end;

# The group for an algebra with involution. Equal groups get the same part.
LANG.GroupOfInvolution := function(involution, part)
  local count;
  count := LANG.NumberOfComponents(involution, part);
  if count = 1 and (part = "S" or LANG.IsBilinear(involution.form)) then
    part := "S0";
  elif LANG.IsBilinear(involution.form) and count = LANG.NumberOfComponents(involution, "G") then
    part := "G";
  fi;
  return LANG.NewGroupInAlgebra(LANG_IsGroupInAlgebra, involution, part);
end;

# The group for an algebra over the field of the form, which may be fail.
LANG.GroupInAlgebra := {algebra, form, part} -> LANG.GroupOfInvolution(
  LANG.AlgebraWithInvolution(LANG.WedderburnDecomposition(algebra), form), part);

# A unit group has the same structure, but is a kind of its own for users.
InstallMethod(LANG_AsGroupInAlgebra, "for a unit group", [LANG_IsUnitGroup],
  G -> LANG.GroupInAlgebra(G!.algebra, fail, "G"));
InstallMethod(LANG_AsGroupInAlgebra, "for a group in an algebra", [LANG_IsGroupInAlgebra], IdFunc);

# The classical group of a factor.
LANG.GroupOfFactor := function(factor, isSpecial)
  if factor.kind = "linear" then
    return LANG.LinearGroup(factor.component.field, factor.component.size, isSpecial);
  fi;
  return LANG.GroupOfForm(factor.form, isSpecial);
end;

InstallMethod(LANG_SkewRadical, "for a group in an algebra", [LANG_IsGroupInAlgebra],
  G -> LANG.SpanOfSkewRadical(G!.involution));

LANG.DimensionOfRadical := function(G)
  if LANG_HasEvenForms(G) then
    return LANG.DimensionOfDefectSystem(G!.involution.defects);
  elif LANG.IsBilinear(G!.form) then
    return NrRows(LANG_SkewRadical(G));
  fi;
  return NrRows(G!.involution.decomposition.radical.basis);
end;

# The exponent of p in the number of rational points in 1 + J.
LANG.LengthInAlgebra := function(G)
  if LANG_HasEvenForms(G) then
    return Length(G!.involution.defects.isometries);
  fi;
  return LANG.DimensionOfRadical(G) * LANG.Degree(LANG_BaseField(G));
end;

LANG.DimensionOverFactors := G -> Sum(
  List(G!.involution.factors, factor -> LANG.GroupOfFactor(factor, false)),
  H -> LANG_GroupDimension(H) * LANG.RelativeDegree(LANG_BaseField(H), LANG_BaseField(G)));

InstallMethod(LANG_GroupDimension, "for a group in an algebra", [LANG_IsGroupInAlgebra], function(G)
  if LANG.HasDeterminantCondition(G) then
    return NrRows(G!.algebra.basis) - 1;
  fi;
  return LANG.DimensionOfRadical(G) + LANG.DimensionOverFactors(G);
end);

InstallMethod(LANG_GroupName, "for a group in an algebra", [LANG_IsGroupInAlgebra], function(G)
  local classical, count, components;
  if G!.form = fail then
    classical := LANG.LinearGroup(LANG_BaseField(G), G!.dimension, G!.part <> "G");
  else
    classical := LANG.GroupOfForm(G!.form, G!.part <> "G");
  fi;
  count := LANG.NumberOfComponents(G!.involution, G!.part);
  components := "";
  if count > 1 then
    components := StringFormatted(" with {} components", count);
  fi;
  return StringFormatted("of dimension {}{} in {}", LANG_GroupDimension(G), components,
                         LANG_GroupName(classical));
end);

InstallMethod(LANG_Obstruction, "for a group in an algebra", [LANG_IsGroupInAlgebra, LANG_IsMatrix],
function(G, A)
  if not LANG.IsInAlgebra(G!.algebra, A) then
    return "it lies outside the algebra";
  elif LANG.IsBilinear(G!.form) and not LANG.PreservesForm(G!.form, A) then
    return Concatenation("it does not preserve the ", G!.form.kind, " form");
  elif G!.part = "G" or (G!.part = "S0" and LANG.IsInLeastPart(G!.involution, A)) then
    return fail;
  elif not IsOne(LANG_Determinant(A)) then
    return "its determinant is not 1";
  elif G!.part = "S0" then
    return "it lies in another component";
  fi;
  return fail;
end);

InstallMethod(LANG_IsInIdentityComponent, "for a group in an algebra",
  [LANG_IsGroupInAlgebra, LANG_IsMatrix],
  {G, A} -> LANG.NumberOfComponents(G!.involution, G!.part) = 1
            or LANG.IsInLeastPart(G!.involution, A));

# The form matters only through its adjoint on the algebra.
LANG.HaveSameAdjoint := {form, other, flat} ->
  LANG.AdjointOfEach(form, flat) = LANG.AdjointOfEach(other, flat);

InstallMethod(\=, "for groups in algebras", [LANG_IsGroupInAlgebra, LANG_IsGroupInAlgebra],
function(G, H)
  if not (IsIdenticalObj(LANG_BaseField(G), LANG_BaseField(H)) and G!.part = H!.part
          and G!.units = H!.units and LANG.QuadraticFormsOf(G) = LANG.QuadraticFormsOf(H)) then
    return false;
  elif G!.form = fail or H!.form = fail then
    return G!.form = H!.form;
  fi;
  return LANG.HaveSameAdjoint(G!.form, H!.form, G!.algebra.basis);
end);

# The same algebra over K, or fail.
LANG.AlgebraOver := function(algebra, K)
  local basis;
  basis := LANG.Shrink(algebra.basis);
  if not LANG.IsSubfield(LANG_Field(basis), K) then
    return fail;
  fi;
  return rec(basis := LANG.Embed(basis, K), pivots := algebra.pivots);
end;

# If the involution is defined over a subfield, a random projection of the form has the same one,
# unless it is degenerate. That gets less likely with each of this many tries.
LANG.ProjectionsOfForm := 50;

# A bilinear form over k with the same adjoint as that of G, whose algebra lies over k; or fail.
LANG.BilinearFormOver := function(G, k)
  local form, least, source, try, gram;
  form := LANG.Form(G!.form.kind, LANG.Normalised(G!.form.gram), k);
  if form <> fail then
    return form;
  fi;
  least := LANG_Field(LANG.Shrink(G!.algebra.basis));
  if LANG.IsSubfield(k, G!.form.field) then
    least := k;
  fi;
  source := LANG.FixedRandomSource();
  for try in [1 .. LANG.ProjectionsOfForm] do
    gram := LANG.Project(LANG_Scale(G!.form.gram, LANG.Random(source, G!.form.field, 1, 1)), least);
    if LANG.Rank(gram) = G!.dimension then
      form := LANG.Form(G!.form.kind, gram, G!.form.field);
      if not LANG.HaveSameAdjoint(G!.form, form, G!.algebra.basis) then
        return fail;
      fi;
      return LANG.Form(G!.form.kind, gram, k);
    fi;
  od;
  return fail;
end;

# G with the power map of k on its entries, or fail if that does not act on it. The even powers of a
# unitary Frobenius map are such maps.
LANG.GroupInAlgebraOver := function(G, k)
  local algebra, form;
  algebra := LANG.AlgebraOver(G!.algebra, k);
  form := fail;
  if algebra = fail or (LANG_HasUnitaryFrobenius(G) and not LANG.IsSubfield(G!.form.field, k)) then
    return fail;
  elif LANG.IsBilinear(G!.form) then
    form := LANG.BilinearFormOver(G, k);
    if form = fail then
      return fail;
    fi;
  elif G!.part = "G" then
    return LANG.UnitGroup(algebra, G!.dimension);
  fi;
  return LANG.GroupInAlgebra(algebra, form, G!.part);
end;

InstallMethod(LANG_WithFrobenius, "for a group in an algebra",
  [LANG_IsGroupInAlgebra, IsString, LANG_IsField], function(G, caller, k)
  local H, form, algebra;
  H := LANG.GroupInAlgebraOver(G, k);
  if not IsIdenticalObj(H, fail) then
    return H;
  elif LANG_HasUnitaryFrobenius(G) then
    form := LANG_WithFrobenius(LANG.GroupOfForm(G!.form, false), caller, k)!.form;
    algebra := LANG.AlgebraOver(G!.algebra, form.field);
    if algebra <> fail and LANG.IsClosedUnderAdjoint(algebra, form) then
      return LANG.GroupInAlgebra(algebra, form, G!.part);
    fi;
  fi;
  return LANG.RequireDefinedOver(caller, k, fail);
end);
