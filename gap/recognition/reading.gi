# SPDX-License-Identifier: GPL-2.0-or-later
# A user's matrix group as packed generators over its field.

# The fields that G says it lies over. A classical group of dimension 1 or 2 can have its generators
# in a smaller one. GAP records the field in the form from 4.16 on. Before that, FieldOfMatrixGroup
# has it, or in dimension 1 only the compression of the form's matrix.
LANG.StatedFields := function(G)
  local fields, attribute, form;
  fields := [];
  if HasFieldOfMatrixGroup(G) and (IsFFECollection(FieldOfMatrixGroup(G))
                                   or LANG.IsNaturalLinearGroup(G)) then
    Add(fields, FieldOfMatrixGroup(G));
  fi;
  for attribute in [InvariantBilinearForm, InvariantQuadraticForm, InvariantSesquilinearForm] do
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

# What the search knows of a group: its field, its dimension and its packed generators.
LANG.ReadMatrixGroup := function(caller, G)
  local p, generators, k, F;
  p := Characteristic(One(G));
  generators := List(Concatenation([One(G)], GeneratorsOfGroup(G)),
                     g -> LANG.Pack(caller, "a generator of <G>", g, p));
  k := Iterated(List(generators, LANG_Field), {K, L} -> LANG.CommonField(caller, K, L));
  generators := LANG.OverGeneratedField(List(generators, g -> LANG.Embed(g, k)));
  k := LANG_Field(generators[1]);
  for F in LANG.StatedFields(G) do
    k := LANG.CommonField(caller, k, LANG.FieldOfSize(caller, F));
  od;
  if Length(generators) > 1 then
    Remove(generators, 1);
  fi;
  return rec(field := k, dimension := NrRows(generators[1]),
             generators := List(generators, g -> LANG.Embed(g, k)));
end;

LANG.IsOverFiniteField := mat -> (IsMatrixOrMatrixObj(mat) and not IsLieObject(mat)
                                  and LANG.IsFieldElement(mat[1, 1]));
