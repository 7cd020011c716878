# Packed algebras, as lie.gd describes them: brackets, subalgebras and centralisers.

LANG.MayBreakJacobi := algebra -> IsBound(algebra.mayBreakJacobi) and algebra.mayBreakJacobi;

LANG.WholeAlgebra := algebra -> LANG_Identity(algebra.field, algebra.dimension);

LANG.RandomLieElement := {algebra, rs} -> LANG.Random(rs, algebra.field, 1, algebra.dimension);

# The list of the matrices ad x, for the rows x.
LANG.AdMatrices := function(algebra, rows)
  if IsBound(algebra.ads) then
    return algebra.ads(rows);
  fi;
  return List(LANG.RowList(rows), algebra.ad);
end;

LANG.RightMultiplication := A -> rows -> rows * A;

# The function that takes rows y to the rows [x, y].
LANG.BracketWith := function(algebra, x)
  if IsBound(algebra.bracketWith) then
    return algebra.bracketWith(x);
  fi;
  return LANG.RightMultiplication(algebra.ad(x));
end;

# The matrix of ad [x, y], from those of ad x and ad y.
LANG.AdOfBracket := {adX, adY} -> adY * adX - adX * adY;

InstallMethod(LANG_AdFamily, "for a root datum", [IsRootDatum], function(R)
  local table;
  table := LANG_ChevalleyTable(R);
  return LANG_SparseFamily(Length(table), Length(table), table);
end);

LANG.ChevalleyAlgebra := {R, K} -> rec(
  field := K, dimension := 2 * LANG_NrPositiveRoots(R) + ReductiveRank(R),
  ad := x -> LANG_SparseCombination(LANG_AdFamily(R), x));

# The algebra on a span that is closed under the bracket. Its member basis leads back.
LANG.Subalgebra := {algebra, span} -> rec(
  field := algebra.field, dimension := NrRows(span.basis), basis := span.basis,
  mayBreakJacobi := LANG.MayBreakJacobi(algebra),
  ad := x -> LANG.Columns(LANG.BracketWith(algebra, x * span.basis)(span.basis), span.pivots));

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
      x := LANG.Rows(rows, [outside[1]]);
      Add(generators, rec(element := x, bracket := LANG.BracketWith(algebra, x)));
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
    basis := LANG.Nullspace(LANG.BracketWith(algebra, x)(basis)) * basis;
  od;
  return LANG_Echelon(basis);
end;

LANG.IsAbelianSpan := {algebra, rows} ->
  ForAll([1 .. NrRows(rows)], i -> IsZero(LANG.BracketWith(algebra, LANG.Rows(rows, [i]))(rows)));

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
