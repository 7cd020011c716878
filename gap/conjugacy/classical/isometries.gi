# SPDX-License-Identifier: GPL-2.0-or-later
# Centralisers in GL, GU, Sp and GO, and conjugacy under their similitudes, block by block.
#
# The centraliser of one similitude x keeps its primary components. Each of those is nondegenerate,
# or is singular and dual to another one. An isometry of such a pair is any unit on the first, with
# its inverse adjoint on the second, so the first is a block without a form. In a random x most
# components are irreducible, and cost only a few products. A longer tuple is a single block.

# The rows v, v x, v x^2, ... for the first row v, as many as there are rows.
LANG.CyclicBasis := function(rows, x)
  local basis, i;
  basis := [LANG_Rows(rows, [1])];
  for i in [2 .. NrRows(rows)] do
    basis[i] := basis[i - 1] * x;
  od;
  return LANG_Stack(basis);
end;

# A rec(basis, polynomial) for each primary component, in an order that depends only on the
# characteristic polynomial. The polynomial is fail unless the component is irreducible.
LANG.PrimaryComponents := function(tuple)
  local factors;
  if Length(tuple) > 1 then
    return [rec(basis := OneOp(tuple[1]), polynomial := fail)];
  fi;
  factors := LANG_Factors(LANG_CharacteristicPolynomial(tuple[1]));
  return ListN(factors, LANG_PrimaryDecomposition(tuple[1], List(factors, LANG.PowerOfFactor)),
  function(factor, basis)
    if factor[2] > 1 then
      return rec(basis := basis, polynomial := fail);
    fi;
    return rec(basis := LANG.CyclicBasis(basis, tuple[1]), polynomial := factor[1]);
  end);
end;

# The parts of the module, as rec(rows, form, polynomial). The rows are a list of one basis, or of
# the two dual bases of a pair.
LANG.OrthogonalParts := function(form, components)
  local bases, ranges, gram, parts, i, column, partner, pairing, part;
  if form = fail then
    return List(components, c -> rec(rows := [c.basis], form := fail, polynomial := c.polynomial));
  fi;
  bases := List(components, component -> component.basis);
  ranges := LANG.StackedRanges(bases);
  gram := LANG.FormValue(form, LANG_Stack(bases));
  parts := [];
  for i in [1 .. Length(bases)] do
    column := LANG_Support(LANG_Rows(gram, ranges[i]))[1];
    partner := PositionProperty(ranges, range -> column in range);
    pairing := LANG_Submatrix(gram, ranges[i], ranges[partner]);
    part := rec(rows := [bases[i]], form := fail, polynomial := components[i].polynomial);
    if partner = i then
      part.form := LANG.FormLike(form, pairing);
      Add(parts, part);
    elif partner > i then
      Add(part.rows, LANG.Adjoint(form, pairing^-1) * bases[partner]);
      Add(parts, part);
    fi;
  od;
  return parts;
end;

# A tuple of similitudes of a space, split up: rec(space, tuple, basis, inverse, blocks), with
# the `ranges` of the blocks in that basis.
LANG.SplitTuple := function(space, tuple)
  local parts, basis, inverse, diagonal, ranges;
  parts := LANG.OrthogonalParts(space.form, LANG.PrimaryComponents(tuple));
  basis := List(parts, part -> LANG_Stack(part.rows));
  ranges := ListN(parts, LANG.StackedRanges(basis),
                  {part, range} -> range{[1 .. NrRows(part.rows[1])]});
  basis := LANG_Stack(basis);
  inverse := basis^-1;
  diagonal := List(tuple, x -> basis * x * inverse);
  return rec(space := space, tuple := tuple, basis := basis, inverse := inverse, ranges := ranges,
    blocks := ListN(parts, ranges, {part, range} -> LANG.NewBlock(
      List(diagonal, x -> LANG_Submatrix(x, range, range)), part.form, Length(part.rows) = 2,
      part.polynomial)));
end;

# The similitude with that multiplier which has these matrices on the blocks of two split tuples.
LANG.JoinBlocks := function(from, to, matrices, multiplier)
  local diagonal, i;
  diagonal := [];
  for i in [1 .. Length(matrices)] do
    Add(diagonal, matrices[i]);
    if from.blocks[i].isPaired then
      Add(diagonal, LANG_Scale(LANG.Adjoint(from.space.form, matrices[i]^-1), multiplier));
    fi;
  od;
  return from.inverse * LANG.BlockDiagonal(diagonal) * to.basis;
end;

# The isometry that has the matrix choose(block) on each block.
LANG.IsometryOfBlocks := {split, choose} -> LANG.JoinBlocks(
  split, split, List(split.blocks, choose), LANG_Identity(split.space.field, 1));

LANG.RandomInIsometryCentraliser := {source, split} ->
  LANG.IsometryOfBlocks(split, block -> LANG.RandomInBlock(source, block));

LANG.OrderOfIsometryCentraliser := split -> Product(split.blocks, LANG.OrderOfBlock);

# Its generators for an index, as in blocks.gi.
LANG.GeneratorsOfIsometryCentraliser := function(caller, split, index)
  return ListX([1 .. Length(split.blocks)],
               i -> LANG.GeneratorsOfBlock(caller, split.blocks[i], index), function(i, g)
    local matrices;
    matrices := List(split.blocks, block -> OneOp(block.module[1]));
    matrices[i] := g;
    return LANG.JoinBlocks(split, split, matrices, LANG_Identity(split.space.field, 1));
  end);
end;

# A similitude with that multiplier which conjugates a split tuple to the tuple `to`, or fail. The
# entries of the two have the same multipliers.
LANG.ConjugatingSimilitude := function(from, to, multiplier)
  local matrices, i;
  if false in ListN(from.tuple, to, LANG.HaveSameCharacteristicPolynomial) then
    return fail;
  fi;
  to := LANG.SplitTuple(from.space, to);
  matrices := [];
  for i in [1 .. Length(from.blocks)] do
    matrices[i] := LANG.SimilitudeOfBlocks(from.blocks[i], to.blocks[i], multiplier);
    if matrices[i] = fail then
      return fail;
    fi;
  od;
  return LANG.JoinBlocks(from, to, matrices, multiplier);
end;

# The route, as in methods.gi, for all rational points of GL, GU, Sp or GO.
LANG.RouteOfIsometries := function(A)
  local space, read, write;
  space := LANG.NewSpace(LANG.FieldOfPoints(A), A!.dimension, fail);
  if not LANG_IsLinearGroup(A) then
    space := LANG.NewSpace(space.field, A!.dimension, A!.form);
  fi;
  read := x -> LANG.Descend(LANG_ReadElement(A, "LangSteinberg", "<x>", x), space.field);
  write := g -> Immutable(LANG.WriteRational(A, g));
  return rec(
    contains := x -> x in A and LANG.IsRational(A, LANG_ReadElement(A, "in", "<x>", x)),
    centraliser := function(caller, tuple)
      local split;
      split := LANG.SplitTuple(space, List(tuple, read));
      return rec(size := LANG.OrderOfIsometryCentraliser(split),
        generators := {} -> List(LANG.GeneratorsOfIsometryCentraliser(caller, split, 0), write),
        random := source -> write(LANG.RandomInIsometryCentraliser(source, split)),
        splits := [split], components := 1, toUnipotent := x -> [read(x)],
        fromUnipotent := matrices -> write(matrices[1]));
    end,
    conjugator := function(caller, from, to)
      local g;
      g := LANG.ConjugatingSimilitude(LANG.SplitTuple(space, List(from, read)), List(to, read),
                                      LANG_Identity(space.field, 1));
      if g = fail then
        return fail;
      fi;
      return write(g);
    end);
end;
