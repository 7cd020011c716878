# SPDX-License-Identifier: GPL-2.0-or-later
# How the user holds the elements of a direct product.

# Any product reads and writes a DirectProductElement of elements of its factors. A layout is the
# form that its elements have otherwise:
#   recipe        the layout as plain data: its kind, and its parts
#   split(x)      the list of the factors' parts of a user's x, or fail
#   join(parts)   the element with these parts, or fail if they do not fit the layout
# A layout of matrices has a packed basis as the last part of its recipe, and also
#   sizes         those of the parts
#   field         that of the basis
#   joinPacked    the function join, for packed matrices that fit
LANG.NewLayout := {recipe, split, join} -> rec(recipe := recipe, split := split, join := join);

LANG.TupleLayout := LANG.NewLayout(["TupleLayout"], ReturnFail, ReturnFail);

# Permutations, each factor on its own set of points.
LANG.PermutationLayout := supports -> LANG.NewLayout(["PermutationLayout", supports], function(x)
  if not (IsPerm(x) and IsSubset(Union(supports), MovedPoints(x))
          and ForAll(supports, support -> OnSets(support, x) = support)) then
    return fail;
  fi;
  return List(supports, support -> RestrictedPerm(x, support));
end, function(parts)
  if not ForAll(parts, IsPerm) then
    return fail;
  fi;
  return Product(parts);
end);

# Matrices that are `combine` of their parts, on the rows of the basis. `separate` gives the parts
# of a packed matrix, or fail.
LANG.MatrixLayout := function(recipe, sizes, combine, separate)
  local caller, basis, whole, inverse, joinPacked, layout;
  caller := "LangSteinberg";
  basis := Last(recipe);
  whole := LANG.LinearGroup(LANG_Field(basis), NrRows(basis), false);
  inverse := basis^-1;
  joinPacked := function(parts)
    parts := LANG.OverCommonField(caller, Concatenation(parts, [basis]));
    Remove(parts);
    return inverse * combine(parts) * basis;
  end;
  layout := LANG.NewLayout(recipe, function(x)
    if not LANG_CanRead(whole, x) then
      return fail;
    fi;
    x := separate(basis * LANG_ReadElement(whole, caller, "<x>", x) * inverse);
    if x = fail then
      return fail;
    fi;
    return List(x, LANG.Unpack);
  end, function(parts)
    if not (ForAll(parts, IsMatrixOrMatrixObj) and List(parts, NrRows) = sizes) then
      return fail;
    fi;
    return LANG.Unpack(joinPacked(
      List(parts, part -> LANG.Pack(caller, "<x>", part, Characteristic(whole)))));
  end);
  layout.sizes := sizes;
  layout.field := LANG_Field(basis);
  layout.joinPacked := joinPacked;
  return layout;
end;

# Matrices that have diagonal blocks of these sizes.
LANG.BlockLayout := function(sizes, basis)
  local ranges;
  ranges := List([1 .. Length(sizes)], i -> Sum(sizes{[1 .. i - 1]}) + [1 .. sizes[i]]);
  return LANG.MatrixLayout(["BlockLayout", sizes, LANG.Shrink(basis)], sizes, LANG.BlockDiagonal,
  function(x)
    local blocks;
    blocks := List(ranges, range -> LANG_Submatrix(x, range, range));
    if LANG.BlockDiagonal(blocks) <> x then
      return fail;
    fi;
    return blocks;
  end);
end;

# Kronecker products of two matrices. The second lies in a represented group A on a simple module,
# which has no scalars but 1. That makes the two unique.
LANG.TensorLayout := function(A, basis)
  local sizes, module, G;
  sizes := [NrRows(basis) / A!.dimension, A!.dimension];
  module := LANG.NewModule(A!.module!.datum, LANG.RootActionOf(A!.module), List(
    A!.module!.characters, character -> character - A!.module!.characters[1]), [1], true);
  G := LANG_ReductiveModel(A);
  return LANG.MatrixLayout(["TensorLayout", sizes, A, LANG.Shrink(basis)], sizes,
                           parts -> LANG.KroneckerProduct(parts[1], parts[2]), function(x)
    local parts, g, column;
    parts := LANG.KroneckerFactors(LANG.OverFieldOfBasis(A, x), sizes[2]);
    if parts = fail or LANG.Rank(parts[2]) < sizes[2] then
      return fail;
    fi;
    g := LANG.ElementOfMatrix("LangSteinberg", G, module, LANG.InBasisOfModule(A, parts[2]));
    if g = fail then
      return fail;
    fi;
    g := LANG.ModelToMatrix(A, g);
    column := LANG_Support(LANG_Rows(g, [1]))[1];
    return [LANG_Scale(parts[1], LANG.Entry(parts[2], 1, column) / LANG.Entry(g, 1, column)), g];
  end);
end;

LANG.IsMatrixLayout := layout -> IsBound(layout.sizes);

LANG.DefineKind("TupleLayout", [], {} -> LANG.TupleLayout);

LANG.DefineKind("PermutationLayout", [LANG.IsIntegerTable], function(supports)
  if not (IsDuplicateFree(Concatenation(supports)) and ForAll(supports, IsSSortedList)
          and ForAll(Concatenation(supports), x -> 0 < x and x <= LANG.LongestVirtualList)) then
    return fail;
  fi;
  return LANG.PermutationLayout(supports);
end);

LANG.DefineKind("BlockLayout", [LANG.IsIntegerRow, LANG_IsMatrix], function(sizes, basis)
  if not ForAll(sizes, IsPosInt)
     or Set([NrRows(basis), NrCols(basis), LANG.Rank(basis)]) <> [Sum(sizes)] then
    return fail;
  fi;
  return LANG.BlockLayout(sizes, basis);
end);

LANG.DefineKind("TensorLayout", [LANG.IsIntegerRow, LANG_IsRepresentedGroup, LANG_IsMatrix],
function(sizes, A, basis)
  if Length(sizes) <> 2 or not ForAll(sizes, IsPosInt) or sizes[2] <> A!.dimension
     or Set([NrRows(basis), NrCols(basis), LANG.Rank(basis)]) <> [Product(sizes)]
     or not IsReductiveGroup(LANG_ReductiveModel(A)) or A!.module!.tops <> [1]
     or not LANG.IsLatticeBasis(LANG_SimpleCoroots(LANG_RootDatum(A)),
                                ReductiveRank(LANG_RootDatum(A)))
     or LANG.Compositum(LANG_Field(basis), LANG.FieldOfModelPoints(A)) = fail then
    return fail;
  fi;
  return LANG.TensorLayout(A, basis);
end);
