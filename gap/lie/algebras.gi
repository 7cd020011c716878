# SPDX-License-Identifier: GPL-2.0-or-later
# Packed algebras: brackets, subalgebras and centralisers.

# A packed algebra has packed rows as its elements. It is a record with
#   field, dimension   a packed field, and d
#   ad(x)              the packed d x d matrix with y * ad(x) = [x, y]
#   ads(rows)          the list of ad(x) for several rows
#   bracketWith(x)     the function that takes rows y to the rows [x, y]
#   mayBreakJacobi     true if the Lie axioms are in doubt. Answers are then checked on all d
#                      matrices ad, and otherwise on a few generators.
# The record `members` gives ad or bracketWith, and those of the others that are not the default. It
# may hold more, which leads back to where the algebra came from: basis, matrix, pack and unpack.
LANG.NewPackedAlgebra := function(field, dimension, members)
  local algebra, name;
  algebra := rec(field := field, dimension := dimension, mayBreakJacobi := false,
                 ads := rows -> List(LANG.RowList(rows), algebra.ad),
                 bracketWith := x -> LANG.RightMultiplication(algebra.ad(x)));
  for name in RecNames(members) do
    algebra.(name) := members.(name);
  od;
  return algebra;
end;

LANG.WholeAlgebra := algebra -> LANG_Identity(algebra.field, algebra.dimension);

LANG.RandomLieElement := {algebra, rs} -> LANG.Random(rs, algebra.field, 1, algebra.dimension);

LANG.RightMultiplication := A -> rows -> rows * A;

# The matrix of ad [x, y], from those of ad x and ad y.
LANG.AdOfBracket := {adX, adY} -> adY * adX - adX * adY;

InstallMethod(LANG_AdFamily, "for a root datum", [IsRootDatum], function(R)
  local table;
  table := LANG_ChevalleyTable(R);
  return LANG_SparseFamily(Length(table), Length(table), table);
end);

LANG.ChevalleyAlgebra := {R, K} -> LANG.NewPackedAlgebra(
  K, 2 * LANG_NrPositiveRoots(R) + ReductiveRank(R),
  rec(ad := x -> LANG_SparseCombination(LANG_AdFamily(R), x)));

# The algebra on a span that is closed under the bracket. Its member basis leads back.
LANG.Subalgebra := {algebra, span} -> LANG.NewPackedAlgebra(algebra.field, NrRows(span.basis), rec(
  basis := span.basis, mayBreakJacobi := algebra.mayBreakJacobi,
  ad := x -> LANG.Columns(algebra.bracketWith(x * span.basis)(span.basis), span.pivots)));

# The span of the subalgebra that the rows generate. Its member generators lists the rows that
# were needed, as rec(element, bracket); it begins with the optional list of such records.
LANG.SubalgebraClosure := function(algebra, rows, known...)
  local generators, span, outside, x;
  generators := Concatenation(known);
  repeat
    span := LANG.Spin(
      LANG.StackRows(algebra.field, algebra.dimension, List(generators, g -> g.element)),
      List(generators, g -> g.bracket));
    outside := LANG_Support(TransposedMat(LANG.ReduceRows(span, rows)));
    if not IsEmpty(outside) then
      x := LANG_Rows(rows, [outside[1]]);
      Add(generators, rec(element := x, bracket := algebra.bracketWith(x)));
    fi;
  until IsEmpty(outside);
  return rec(basis := span.basis, pivots := span.pivots, generators := generators);
end;

LANG.AlgebraGenerators := algebra ->
  LANG.SubalgebraClosure(algebra, LANG.WholeAlgebra(algebra)).generators;

# The span of the elements that commute with the rows.
LANG.LieCentraliser := function(algebra, rows)
  local basis, x;
  basis := LANG.WholeAlgebra(algebra);
  for x in LANG.RowList(rows) do
    basis := LANG.Nullspace(algebra.bracketWith(x)(basis)) * basis;
  od;
  return LANG_Echelon(basis);
end;

LANG.IsAbelianSpan := {algebra, rows} ->
  ForAll([1 .. NrRows(rows)], i -> IsZero(algebra.bracketWith(LANG_Rows(rows, [i]))(rows)));

# A source of the matrices ad y for well mixed y. It asks the algebra for few, and makes the others
# from those by commutators and sums. draw(true) asks for one more. The member known lists what was
# asked for, as rec(element, ad).
LANG.AdSampler := function(algebra, rs)
  local known, current, draw;
  known := [];
  draw := function(fresh)
    local y, recent;
    if fresh or Length(known) < 2 then
      y := LANG.RandomLieElement(algebra, rs);
      current := algebra.ad(y);
      Add(known, rec(element := y, ad := current));
      return current;
    fi;
    recent := known{[Maximum(1, Length(known) - 3) .. Length(known)]};
    current := LANG.AdOfBracket(current, Random(rs, recent).ad)
               + Sum(recent, y -> LANG_Scale(y.ad, LANG.Random(rs, algebra.field, 1, 1)));
    return current;
  end;
  return rec(known := known, draw := draw);
end;
