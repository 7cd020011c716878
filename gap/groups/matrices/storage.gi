# SPDX-License-Identifier: GPL-2.0-or-later
# Algebraic groups of matrices as plain data, which is a lasting format: see
# gap/fields/packed/storage.gi.

InstallMethod(LANG_Recipe, "for the image of a group of rational points",
              [IsGroup and HasLANG_SourcePoints],
              M -> ["Image", LANG_SourceRepresentation(M), LANG_SourcePoints(M)]);

InstallMethod(LANG_Recipe, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  local connected, generators;
  if IsBound(A!.components) then
    connected := LANG.RepresentedLike("LangToPlainData", A, A!.source, false);
    generators := A!.components.generators;
    if A!.components.cosets = Concatenation([OneOp(generators[1])], generators)
       and IsEmpty(A!.components.chain) and IsBound(A!.isEntrywise) and IsOne(generators[1]^2) then
      return ["ImageWithCoset", connected,
              LANG.OverBaseField("LangToPlainData", A, LANG.Shrink(generators[1]))];
    fi;
    return ["ImageWithComponents", connected, LANG.FlatStack(generators)];
  elif IsBound(A!.basis) then
    return ["ImageInBasis", A!.representation, A!.source, A!.basis];
  fi;
  return ["Image", A!.representation, A!.source];
end);

LANG.DefineKind("Image",
                [LANG_IsRepresentation, H -> IsSteinbergElementCollection(H) and not IsList(H)],
                {rho, H} -> ImagesSet(rho, H));

LANG.DefineKind("ImageInBasis", [LANG_IsRepresentation, LANG_IsSteinbergGroup, LANG_IsMatrix],
function(rho, H, basis)
  if not (LANG.ShareElements(Source(rho), H)
          and LANG.Compositum(LANG_Field(basis), LANG.SplitField(H)) <> fail
          and Set([NrRows(basis), NrCols(basis), LANG.Rank(basis)]) = [Dimension(rho)]) then
    return fail;
  fi;
  return LANG.NoteEntrywiseFrobenius(LANG.RepresentedGroup("LangFromPlainData", rho, H, basis));
end);

LANG.DefineKind("ImageWithCoset", [LANG_IsRepresentedGroup, LANG_IsMatrix], function(A, outer)
  if not (IsIdenticalObj(LANG_Field(outer), LANG_BaseField(A))
          and [NrRows(outer), NrCols(outer)] = [A!.dimension, A!.dimension] and IsOne(outer^2)) then
    return fail;
  fi;
  LANG.AddSecondComponent(A, outer);
  return A;
end);

# The rows are the flattened generators of the components.
LANG.DefineKind("ImageWithComponents", [LANG_IsRepresentedGroup, LANG_IsMatrix], function(A, rows)
  local d;
  d := A!.dimension;
  if NrCols(rows) <> d^2 or NrRows(rows) = 0 or IsBound(A!.components) or not IsBound(A!.basis)
     or not IsReductiveGroup(LANG_ReductiveModel(A))
     or LANG.Compositum(LANG_Field(rows), LANG.FieldOfModelPoints(A)) = fail then
    return fail;
  fi;
  rows := List(LANG.RowList(rows), row -> LANG_Reshape(row, d, d));
  if ForAny(rows, x -> LANG.Rank(x) < d) then
    return fail;
  fi;
  return LANG.WithComponents(A, rows);
end);

LANG.DefineKind("SumOfWeylModules", [IsReductiveGroup, LANG.IsIntegerTable], function(G, characters)
  if not LANG.AreHighestCharacters(G, characters) then
    return fail;
  fi;
  return LANG.SumOfWeylModules(G, characters);
end);

# The last part of a classical group is "G", or "S" for determinant 1 or the identity component.
LANG.IsPrefix := part -> IsString(part) and part in ["G", "S"];

InstallMethod(LANG_Recipe, "for a linear group", [LANG_IsLinearGroup],
              G -> ["LinearGroup", LANG_BaseField(G), G!.dimension, LANG.Prefix(G)]);

LANG.DefineKind("LinearGroup", [LANG_IsField, d -> IsPosInt(d) and IsSmallIntRep(d), LANG.IsPrefix],
                {k, dimension, prefix} -> LANG.LinearGroup(k, dimension, prefix = "S"));

Perform([LANG_IsIsometryGroup, LANG_IsUnitaryGroup], function(filter)
  InstallMethod(LANG_Recipe, "for the group of a form", [filter],
    G -> ["GroupOfForm", G!.form.kind, LANG_BaseField(G), G!.form.gram, LANG.Prefix(G)]);
end);

LANG.DefineKind("GroupOfForm",
  [kind -> IsString(kind) and kind in LANG.FormKinds, LANG_IsField, LANG_IsMatrix, LANG.IsPrefix],
function(kind, k, gram, prefix)
  local form;
  if NrRows(gram) <> NrCols(gram) or (kind = "orthogonal" and Characteristic(k) = 2) then
    return fail;
  fi;
  form := LANG.Form(Immutable(kind), gram, k);
  if form = fail or LANG.DefectOfForm(form) <> fail then
    return fail;
  fi;
  return LANG.GroupOfForm(form, prefix = "S");
end);

# The rows are a basis of the algebra, each matrix flattened row by row.
InstallMethod(LANG_Recipe, "for a unit group", [LANG_IsUnitGroup],
              G -> ["UnitGroup", G!.algebra.basis]);

# If a span is no algebra, a random product lies outside it with probability at least 1/4.
LANG.ProductsThatTestAlgebra := 100;

LANG.DefineKind("UnitGroup", [LANG_IsMatrix], function(basis)
  local count, k, d, algebra, sample;
  k := LANG_Field(basis);
  d := RootInt(NrCols(basis));
  algebra := LANG_Echelon(basis);
  if NrCols(basis) <> d^2 or not LANG.IsInAlgebra(algebra, LANG_Identity(k, d)) then
    return fail;
  fi;
  count := LANG.ProductsThatTestAlgebra;
  sample := LANG.Random(LANG.FixedRandomSource(), k, count + 1, NrRows(basis)) * basis;
  sample := List(LANG.RowList(sample), row -> LANG_Reshape(row, d, d));
  if not ForAll([1 .. count], i -> LANG.IsInAlgebra(algebra, sample[i] * sample[i + 1])) then
    return fail;
  fi;
  return LANG.UnitGroup(algebra, d);
end);

# The group of the form and the unit group stand for the form and the algebra.
InstallMethod(LANG_Recipe, "for a group in an algebra", [LANG_IsGroupInAlgebra], function(G)
  if G!.form = fail then
    return ["SpecialUnitsOfAlgebra", G!.units, G!.part];
  fi;
  return ["IsometriesOfAlgebra", LANG.GroupOfForm(G!.form, false), G!.units, G!.part];
end);

LANG.DefineKind("SpecialUnitsOfAlgebra",
  [LANG_IsUnitGroup, part -> IsString(part) and part in ["S", "S0"]],
  {units, part} -> LANG.GroupInAlgebra(units!.algebra, fail, Immutable(part)));

LANG.DefineKind("IsometriesOfAlgebra",
  [H -> LANG_IsIsometryGroup(H) or LANG_IsUnitaryGroup(H), LANG_IsUnitGroup,
   part -> IsString(part) and part in ["G", "S", "S0"]],
function(classical, units, part)
  local form;
  form := classical!.form;
  if (Characteristic(units) = 2 and form.kind <> "unitary") or form.kind = "quadratic"
     or classical!.dimension <> units!.dimension
     or not IsIdenticalObj(form.field, LANG_BaseField(units))
     or not LANG.IsClosedUnderAdjoint(units!.algebra, form) then
    return fail;
  fi;
  return LANG.GroupInAlgebra(units!.algebra, form, Immutable(part));
end);

# The group of the first form; the flattened matrices of all forms; and isometries that span the
# algebra, which may lie over an extension.
InstallMethod(LANG_Recipe, "for forms of characteristic 2", [LANG.IsEvenInAlgebra],
  G -> ["IsometriesOfEvenForms", LANG.GroupOfForm(LANG.EvenFormsOf(G)[1], G!.part = "S"),
        LANG_Stack(G!.involution.defects.grams), LANG.FlatStack(G!.spanning)]);

LANG.DefineKind("IsometriesOfEvenForms", [LANG_IsIsometryGroup, LANG_IsMatrix, LANG_IsMatrix],
function(classical, grams, spanning)
  local k, d, forms;
  k := LANG_BaseField(classical);
  d := classical!.dimension;
  if Characteristic(k) > 2 or IsOddInt(d) or NrCols(grams) <> d^2 or NrCols(spanning) <> d^2
     or NrRows(grams) * NrRows(spanning) = 0 or not IsIdenticalObj(LANG_Field(grams), k)
     or not LANG.IsSubfield(k, LANG_Field(spanning)) then
    return fail;
  fi;
  forms := List(LANG.Unflattened(grams), gram -> LANG.Form("quadratic", gram, k));
  forms[1] := classical!.form;
  spanning := LANG.Unflattened(spanning);
  if not ForAll(spanning, x -> LANG_Obstruction(classical, x) = fail
                               and ForAll(forms, form -> LANG.PreservesForm(form, x))) then
    return fail;
  fi;
  return LANG.EvenGroupOver(k, LANG.SpannedAlgebra(spanning), forms,
                            LANG.PartOfEvenGroup(classical), spanning);
end);

InstallMethod(LANG_Recipe, "in odd dimension", [LANG_IsOddOrthogonalRep],
              G -> ["OddOrthogonalSubgroup", LANG.GroupOfForm(G!.form, true), G!.inner]);

LANG.DefineKind("OddOrthogonalSubgroup", [LANG_IsIsometryGroup, LANG.IsEvenInAlgebra],
function(classical, inner)
  local form, kept;
  form := classical!.form;
  if classical!.dimension <> inner!.dimension + 1
     or not IsIdenticalObj(LANG_BaseField(classical), LANG_BaseField(inner)) then
    return fail;
  fi;
  kept := LANG_Rows(LANG.BasisWithRadical(form).basis, [1 .. inner!.dimension]);
  if not ForAll(inner!.spanning, x -> LANG.PreservesForm(
       LANG.Form("symplectic", LANG.Pairing(form, kept, kept), form.field), x)) then
    return fail;
  fi;
  return LANG.OddOrthogonalSubgroup(form, inner);
end);
