# SPDX-License-Identifier: GPL-2.0-or-later
# How the user holds the elements of a direct product.

# Any product reads and writes a DirectProductElement of elements of its factors. A layout is the
# form that its elements have otherwise:
#   recipe        the layout as plain data: its kind, and its parts
#   split(x)      the list of the factors' parts of a user's x, or fail
#   join(parts)   the element with these parts, or fail if they do not fit the layout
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

LANG.JoinBlocks := function(basis, blocks)
  blocks := LANG.OverCommonField("LangSteinberg", Concatenation(blocks, [basis]));
  Remove(blocks);
  return basis^-1 * LANG.BlockDiagonal(blocks) * basis;
end;

# Matrices that have diagonal blocks of these sizes on the rows of a packed basis.
LANG.BlockLayout := function(sizes, basis)
  local caller, whole, inverse, ranges;
  caller := "LangSteinberg";
  basis := LANG.Shrink(basis);
  whole := LANG.LinearGroup(LANG_Field(basis), Sum(sizes), false);
  inverse := basis^-1;
  ranges := List([1 .. Length(sizes)], i -> Sum(sizes{[1 .. i - 1]}) + [1 .. sizes[i]]);
  return LANG.NewLayout(["BlockLayout", sizes, basis], function(x)
    local blocks;
    if not LANG_CanRead(whole, x) then
      return fail;
    fi;
    x := basis * LANG_ReadElement(whole, caller, "<x>", x) * inverse;
    blocks := List(ranges, range -> LANG_Submatrix(x, range, range));
    if LANG.BlockDiagonal(blocks) <> x then
      return fail;
    fi;
    return List(blocks, LANG.Unpack);
  end, function(parts)
    if not (ForAll(parts, IsMatrixOrMatrixObj) and List(parts, NrRows) = sizes) then
      return fail;
    fi;
    return LANG.Unpack(LANG.JoinBlocks(
      basis, List(parts, part -> LANG.Pack(caller, "<x>", part, Characteristic(whole)))));
  end);
end;

LANG.IsBlockLayout := layout -> layout.recipe[1] = "BlockLayout";

# The field of the basis of a block layout.
LANG.FieldOfLayout := layout -> LANG_Field(layout.recipe[3]);

LANG.IsBlockLayoutOver := {layout, k} ->
  LANG.IsBlockLayout(layout) and LANG.IsSubfield(LANG.FieldOfLayout(layout), k);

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
