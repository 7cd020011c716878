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
