# SPDX-License-Identifier: GPL-2.0-or-later
# The Bruhat form u * h * w0 * v of an element of the big cell, from a few entries of its matrix.
#
# The matrix of g / w0 is lower unitriangular times diagonal times upper unitriangular, with the
# factors u, h and y = w0 * v / w0. So Gaussian elimination on its first rows gives the values of h
# as pivots, and the same rows of y. Take the chain of Levi subgroups of row_reduction.gi. The row
# of a step's vector, on the weights that its Levi subgroup reaches, shows only the part of y in
# that step's radical. Its entries are that part's coordinates, up to a few corrections. So each
# coordinate is a ratio of minors, and costs about as many products as the chain has steps. The
# inverse of g gives u in the same way.

# What a module with one highest weight needs. The result has
#   rows      the basis vectors to eliminate among. With each, they hold all higher ones
#   steps     for each step rec(row, roots, above, columns): its vector, the negative roots that
#             move
#             that, the rows that are at least as high, and the columns that those roots can reach
#   entries   the set of the pairs [row, column] that all this takes
LANG.NewBigCellPlan := function(module, hasSteps)
  local R, depths, isAbove, above, steps, firsts, rows, entries;
  R := module!.datum;
  if not hasSteps or module!.dimension = 1 then
    return rec(rows := [1], steps := [], entries := [[1, 1]]);
  fi;
  depths := List(module!.weights, weight -> module!.weights[1] - weight)
            * LANG_InverseCartanMatrix(R);
  isAbove := {first, second} -> Minimum(second - first) >= 0;
  above := b -> PositionsProperty(depths, depth -> isAbove(depth, depths[b]));
  steps := List(LANG_ReductionData(module).upper, function(step)
    local moving, lowest;
    moving := Filtered(step.roots,
                       a -> LANG_CorootCoefficients(R)[a] * module!.weights[step.row] > 0);
    lowest := depths[step.row] + List(TransposedMat(LANG_RootCoefficients(R){moving}), Maximum);
    return rec(row := step.row, roots := moving + LANG_NrPositiveRoots(R), above := above(step.row),
               columns := PositionsProperty(depths, depth -> isAbove(depths[step.row], depth)
                                                             and isAbove(depth, lowest)));
  end);
  # The characters of these rows generate those of the module.
  firsts := Difference(List(TransposedMat(depths), column -> PositionProperty(column, IsPosRat)),
                       [fail]);
  rows := Union(List(Union(firsts, List(steps, step -> step.row)), above));
  entries := Union(Concatenation([Cartesian(rows, rows)],
                                 List(steps, step -> Cartesian(step.above, step.columns))));
  return rec(rows := rows, steps := steps, entries := entries);
end;

# For each negative root a, the b and the sign with w0^-1 * x_a(t) * w0 = x_b(sign * t), as a pinned
# map on root elements.
LANG.InstallForCartanMatrix(LANG_OppositionMap, function(R)
  local G, k, N, word, images;
  k := LANG.ConwayField(3, 1);
  G := LANG.NewReductiveGroup(R, k, ());
  N := LANG_NrPositiveRoots(R);
  word := LANG.ReducedWord(R, LANG_LongestElement(R));
  images := List(N + [1 .. N], a -> LANG.Parts(LANG.ElementOfFactors(G, k, [
    rec(word := -Reversed(word)), rec(roots := [a], coefficients := LANG.Ones(k, 1)),
    rec(word := word)])).u);
  return rec(roots := Concatenation(0 * [1 .. N], List(images, u -> LANG_Support(u)[1])),
             signs := Concatenation(0 * [1 .. N],
                                    List(images, u -> 3 - 2 * Sum(LANG_Integers(u)[1]))));
end);

# rec(pivots, inverses, lower) for the elimination in a square matrix without exchanges: the rows of
# its pivots and their inverses, and the matrix that makes it upper triangular. It is fail at a
# zero.
LANG.EliminateInOrder := function(block)
  local r, rest, pivots, inverses, lower, i, top, others;
  r := NrRows(block);
  rest := LANG.Augment([block, OneOp(block)]);
  pivots := [];
  inverses := [];
  lower := [];
  for i in [1 .. r] do
    pivots[i] := LANG.Entry(rest, 1, 1);
    if IsZero(pivots[i]) then
      return fail;
    fi;
    inverses[i] := Inverse(pivots[i]);
    top := LANG_Submatrix(rest, [1], [2 .. NrCols(rest)]);
    lower[i] := LANG.Columns(top, NrCols(top) - r + [1 .. r]);
    others := [2 .. NrRows(rest)];
    rest := LANG_Submatrix(rest, others, [2 .. NrCols(rest)])
            - LANG_Scale(LANG_Submatrix(rest, others, [1]), inverses[i]) * top;
  od;
  return rec(pivots := LANG.Augment(pivots), inverses := inverses, lower := LANG_Stack(lower));
end;

# From the column of the plan's entries of g / w0: rec(values, factors), the values of h on the
# characters of the plan's rows and the factors of v^-1; or fail outside the big cell.
LANG.BigCellParts := function(module, plan, entries)
  local submatrix, elimination, factors;
  submatrix := {rows, columns} -> LANG_Reshape(LANG_Rows(entries, List(
    Cartesian(rows, columns), pair -> PositionSorted(plan.entries, pair))),
    Length(rows), Length(columns));
  elimination := LANG.EliminateInOrder(submatrix(plan.rows, plan.rows));
  if elimination = fail then
    return fail;
  fi;
  factors := List(plan.steps, function(step)
    local i, row;
    i := Position(plan.rows, step.row);
    row := LANG_Scale(LANG_Submatrix(elimination.lower, [i],
                                     List(step.above, b -> Position(plan.rows, b))),
                      elimination.inverses[i]) * submatrix(step.above, step.columns);
    row := LANG.Columns(row, LANG.Positions(step.columns, module!.dimension));
    return rec(roots := step.roots, coefficients := -LANG_ClearRow(
      module!.table, LANG.ModuleResidues(module, LANG_Field(row)), row, 1, step.row,
      step.roots)[1]);
  end);
  return rec(values := elimination.pivots,
             factors := LANG.MapFactors(LANG_OppositionMap(module!.datum), factors));
end;

# A module of at most this dimension is added for a character that the least modules lack.
LANG.LargestExtraModule := 256;

# The modules that determine an element, up to a finite central subgroup, as rec(module, plan).
InstallMethod(LANG_BigCellModules, "for a root datum", [IsRootDatum], function(R)
  local caller, modules, lattice, weight, character;
  caller := "LangSteinberg";
  modules := List(LANG.MinimalSummands(caller, R),
                  module -> rec(module := module, plan := LANG.NewBigCellPlan(module, true)));
  lattice := Concatenation(LANG_SimpleRoots(R), List(modules, one -> one.module!.characters[1]));
  for weight in Concatenation(LANG_SmallWeights(R)) do
    character := LANG.CharacterOfWeight(R, weight);
    if character <> fail and LANG.WeylDimension(R, weight) <= LANG.LargestExtraModule
       and SolutionIntMat(lattice, character) = fail then
      Add(lattice, character);
      Add(modules, rec(module := LANG.WeylModuleOfCharacter(caller, R, weight, character)));
      Last(modules).plan := LANG.NewBigCellPlan(Last(modules).module, false);
    fi;
  od;
  return modules;
end);
