# SPDX-License-Identifier: GPL-2.0-or-later
# A user's matrix group as packed generators over its field.

# The matrices over the field that their entries generate, if that is one of GAP's inside a user's
# AlgebraicExtension.
LANG.OverGeneratedField := function(matrices)
  local K, k;
  K := LANG_Field(matrices[1]);
  if LANG.IsAlgebraic(K) then
    k := LANG.KnownSubfield(K, LANG.MinimumDegree(LANG_Stack(matrices)));
    if k <> fail then
      return List(matrices, A -> LANG.Descend(A, k));
    fi;
  fi;
  return matrices;
end;

# The size of the field over which GAP has compressed the matrix, or fail.
LANG.CompressedFieldSize := function(mat)
  if IsGF2MatrixRep(mat) then
    return 2;
  elif Is8BitMatrixRep(mat) then
    return Q_VEC8BIT(mat[1]);
  fi;
  return fail;
end;

# The generators, or else the identity, over the least known field that holds them all. Matrices
# that are compressed over one field need no checks of their rows, and no search for a field.
LANG.PackedGenerators := function(caller, G)
  local matrices, sizes, p, k, stack, d;
  matrices := GeneratorsOfGroup(G);
  sizes := Set(matrices, LANG.CompressedFieldSize);
  if Length(sizes) = 1 and sizes[1] <> fail then
    p := SmallestRootInt(sizes[1]);
    k := LANG.ConwayField(p, LogInt(sizes[1], p));
    stack := LANG.Shrink(LANG_Stack(List(matrices, g -> LANG.PackOver(k, g))));
    d := NrCols(stack);
    return List([1 .. Length(matrices)], i -> LANG_Rows(stack, [(i - 1) * d + 1 .. i * d]));
  fi;
  p := Characteristic(One(G));
  matrices := List(Concatenation([One(G)], matrices),
                   g -> LANG.Pack(caller, "a generator of <G>", g, p));
  k := Iterated(List(matrices, LANG_Field), {K, L} -> LANG.CommonField(caller, K, L));
  matrices := LANG.OverGeneratedField(List(matrices, g -> LANG.Embed(g, k)));
  if Length(matrices) > 1 then
    Remove(matrices, 1);
  fi;
  return matrices;
end;

# What the search knows of a group: its field, its dimension and its packed generators.
LANG.PackedGroup := generators -> rec(
  field := LANG_Field(generators[1]), dimension := NrRows(generators[1]), generators := generators);

LANG.ReadGenerators := {caller, G} -> LANG.PackedGroup(LANG.PackedGenerators(caller, G));

LANG.IsOverFiniteField := mat -> (IsMatrixOrMatrixObj(mat) and not IsLieObject(mat)
                                  and LANG.IsFieldElement(mat[1, 1]));

# GAP vouches for a whole classical group by a flag, or by the name that its constructor gives.
# Without that, a stored form tells nothing of the field: GAP carries forms over to conjugates, also
# by matrices over a larger field. And IsNaturalGL may have been computed, which must change
# nothing.
LANG.ClassicalNames := ["GL(", "SL(", "Sp(", "CSp(", "GU(", "SU(", "GO(", "SO(", "Omega("];

LANG.HasClassicalName := G -> HasName(G)
  and ForAny(LANG.ClassicalNames, start -> StartsWith(Name(G), start));

LANG.IsNamedLinearGroup := G ->
  LANG.HasClassicalName(G) and Name(G)[2] = 'L' and LANG.IsNaturalLinearGroup(G);

LANG.IsVouchedFor := G -> LANG.HasClassicalName(G) or ForAny(
  [IsFullSubgroupGLorSLRespectingBilinearForm, IsFullSubgroupGLorSLRespectingQuadraticForm,
   IsFullSubgroupGLorSLRespectingSesquilinearForm], flag -> Tester(flag)(G) and flag(G));

LANG.FormAttributes := [InvariantBilinearForm, InvariantQuadraticForm, InvariantSesquilinearForm];

LANG.CopyStoredForms := function(G, copy)
  local attribute;
  for attribute in LANG.FormAttributes do
    if IsMatrixGroup(G) and Tester(attribute)(G) then
      Setter(attribute)(copy, attribute(G));
    fi;
  od;
end;

# The fields that such a group says it lies over. In dimension 1 or 2 it can have its generators in
# a smaller one. GAP records the field in the form from 4.16 on. Before that, FieldOfMatrixGroup has
# it, or in dimension 1 only the compression of the form's matrix.
LANG.StatedFields := function(G)
  local fields, attribute, form;
  fields := [];
  if HasFieldOfMatrixGroup(G) and (IsFFECollection(FieldOfMatrixGroup(G))
                                   or LANG.IsNaturalLinearGroup(G)) then
    Add(fields, FieldOfMatrixGroup(G));
  fi;
  for attribute in LANG.FormAttributes do
    if Tester(attribute)(G) then
      form := attribute(G);
      if IsBound(form.baseDomain) then
        Add(fields, form.baseDomain);
      elif Is8BitMatrixRep(form.matrix) and NrRows(form.matrix) = 1 then
        Add(fields, BaseDomain(form.matrix));
      fi;
    fi;
  od;
  return fields;
end;

# The packed group of G, over any field that GAP vouches for.
LANG.ReadMatrixGroup := function(caller, G)
  local group, F;
  group := LANG.ReadGenerators(caller, G);
  if LANG.IsVouchedFor(G) then
    for F in LANG.StatedFields(G) do
      group.field := LANG.CommonField(caller, group.field, LANG.FieldOfSize(caller, F));
    od;
    group.generators := List(group.generators, g -> LANG.Embed(g, group.field));
  fi;
  return group;
end;
