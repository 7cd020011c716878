# SPDX-License-Identifier: GPL-2.0-or-later
# Packed algebras from GAP's Lie algebras. Beyond the members of every such algebra, these have
#   pack(elements)   the packed rows of a nonempty list of elements, or fail if one lies outside
#   unpack(rows)     the list of elements

# The d x d^2 matrix of a table of structure constants. The kernel reads GAP's internal elements.
LANG.PackDenseTable := function(F, K, table)
  local d, packed, zeros, product;
  d := Length(table) - 2;
  if IsFFECollection(F) and Size(F) <= MAXSIZE_GF_INTERNAL then
    packed := LANG_PackTable(table, LANG.PackOver(K, [Concatenation(
      [Zero(F)], List([0 .. Size(F) - 2], i -> Z(Size(F)) ^ i))]));
    if packed <> fail then
      return packed;
    fi;
  fi;
  zeros := ListWithIdenticalEntries(d, Zero(F));
  product := function(entry)
    local row, t;
    row := ShallowCopy(zeros);
    for t in [1 .. Length(entry[1])] do
      row[entry[1][t]] := row[entry[1][t]] + entry[2][t];
    od;
    return row;
  end;
  packed := List([1 .. d], i -> LANG.PackVectors(K, List(table[i], product)));
  if fail in packed then
    return fail;
  fi;
  return LANG_Reshape(LANG_Stack(packed), d, d ^ 2);
end;

# These two give the members ad and perhaps ads of the algebra of a table, or fail.
LANG.DenseTableMaps := function(F, K, table)
  local d, packed;
  d := Length(table) - 2;
  packed := LANG.PackDenseTable(F, K, table);
  if packed = fail then
    return fail;
  fi;
  return rec(ad := x -> LANG_Reshape(x * packed, d, d), ads := function(rows)
    local stacked;
    stacked := LANG_Reshape(rows * packed, NrRows(rows) * d, d);
    return List([0 .. NrRows(rows) - 1], i -> LANG_Rows(stacked, i * d + [1 .. d]));
  end);
end;

# The sparse family has one matrix for each basis vector and each value among its constants.
LANG.SparseTableMaps := function(F, K, table)
  local d, sources, values, matrices, i, constants, places, j, t, family;
  d := Length(table) - 2;
  sources := [0];
  values := [Zero(F)];
  matrices := [[[], [], []]];
  for i in [1 .. d] do
    constants := Set(Concatenation(List(table[i], entry -> entry[2])));
    places := List(constants, value -> []);
    for j in [1 .. d] do
      for t in [1 .. Length(table[i][j][1])] do
        Add(places[PositionSorted(constants, table[i][j][2][t])], [j, table[i][j][1][t], 1]);
      od;
    od;
    Append(sources, List(constants, value -> i));
    Append(values, constants);
    Append(matrices, List(places, TransposedMat));
  od;
  family := LANG_SparseFamily(d, d, matrices);
  values := LANG.PackVectors(K, [values]);
  if values = fail then
    return fail;
  fi;
  return rec(ad := x ->
    LANG_SparseCombination(family, LANG_EntrywiseProduct(LANG.Columns(x, sources), values)));
end;

# The kernel runs through a dense table about this many times faster, for each entry.
LANG.DenseTableAdvantage := 64;

LANG.IsSparseTable := function(table)
  local d, count, i;
  d := Length(table) - 2;
  count := 0;
  for i in [1 .. d] do
    count := count + Sum(table[i], entry -> Length(entry[1]));
    if count > d ^ 3 / LANG.DenseTableAdvantage then
      return false;
    fi;
  od;
  return true;
end;

# The packed algebra of a table, or fail if a constant lies outside F. Nothing vouches for its
# Jacobi identity.
LANG.TableAlgebra := function(F, K, table)
  local members;
  if LANG.IsSparseTable(table) then
    members := LANG.SparseTableMaps(F, K, table);
  else
    members := LANG.DenseTableMaps(F, K, table);
  fi;
  if members = fail then
    return fail;
  fi;
  members.mayBreakJacobi := true;
  return LANG.NewPackedAlgebra(K, Length(table) - 2, members);
end;

# Adds pack and unpack to an algebra, from two conversions between an element and its vector.
LANG.WithElements := function(algebra, toVector, toElement)
  if algebra = fail then
    return fail;
  fi;
  algebra.pack := function(elements)
    local vectors;
    vectors := List(elements, toVector);
    if fail in vectors then
      return fail;
    fi;
    return LANG.PackVectors(algebra.field, vectors);
  end;
  algebra.unpack := function(rows)
    if NrRows(rows) = 0 then
      return [];
    fi;
    return List(LANG.Unpack(rows), toElement);
  end;
  return algebra;
end;

# The algebra of all elements of a family of structure constants algebras, over F; or fail.
LANG.StructureConstantsAlgebra := function(family, F, K)
  local full, algebra;
  full := family!.fullSCAlgebra;
  if HasLANG_PackedAlgebra(full) and IsIdenticalObj(LANG_PackedAlgebra(full).field, K) then
    return LANG_PackedAlgebra(full);
  elif HasLANG_RootDatum(full) then
    algebra := LANG.ChevalleyAlgebra(LANG_RootDatum(full), K);
  else
    algebra := LANG.TableAlgebra(F, K, family!.sctable);
  fi;
  return LANG.WithElements(algebra, ExtRepOfObj, vector -> ObjByExtRep(family, vector));
end;

# gl(n), each matrix written as one row. It has no member ad, which would be too large.
LANG.GeneralLinearAlgebra := function(n, F, K)
  local transposition, times, algebra, toVector, toElement;
  transposition := Concatenation(List([1 .. n], j -> [j, j + n .. j + n * (n - 1)]));
  times := {rows, X} ->
    LANG_Reshape(LANG_Reshape(rows, NrRows(rows) * n, n) * X, NrRows(rows), n ^ 2);
  algebra := LANG.NewPackedAlgebra(K, n ^ 2, rec(bracketWith := function(x)
    x := LANG_Reshape(x, n, n);
    return rows -> LANG.Columns(times(LANG.Columns(rows, transposition), TransposedMat(x)),
                                transposition) - times(rows, x);
  end));
  toVector := function(element)
    if DimensionsMat(UnderlyingRingElement(element)) <> [n, n] then
      return fail;
    fi;
    return Concatenation(UnderlyingRingElement(element));
  end;
  toElement := vector -> LieObject(ImmutableMatrix(F, List([0 .. n - 1],
                                                           i -> vector{i * n + [1 .. n]})));
  return LANG.WithElements(algebra, toVector, toElement);
end;

# The span of a GAP subalgebra inside a packed algebra, or fail if it does not lie there.
LANG.SpanOfSubalgebra := function(algebra, H)
  local rows;
  if HasGeneratorsOfLeftModule(H) then
    rows := GeneratorsOfLeftModule(H);
  else
    rows := GeneratorsOfLeftOperatorRing(H);
  fi;
  rows := algebra.pack(Concatenation([Zero(H)], rows));
  if rows = fail then
    return fail;
  fi;
  return LANG.SubalgebraClosure(algebra, rows);
end;

# L inside a packed algebra that has elements, or fail if it does not lie there.
LANG.AlgebraInside := function(ambient, L)
  local span, algebra;
  if ambient = fail or (HasIsFullSCAlgebra(L) and IsFullSCAlgebra(L)) then
    return ambient;
  fi;
  span := LANG.SpanOfSubalgebra(ambient, L);
  if span = fail then
    return fail;
  fi;
  algebra := LANG.Subalgebra(ambient, span);
  algebra.pack := function(elements)
    local rows;
    rows := ambient.pack(elements);
    if rows = fail or not IsZero(LANG.ReduceRows(span, rows)) then
      return fail;
    fi;
    return LANG.Columns(rows, span.pivots);
  end;
  algebra.unpack := rows -> ambient.unpack(rows * span.basis);
  return algebra;
end;

# Any other algebra goes through the table that GAP computes for a basis.
LANG.AlgebraOfBasis := function(L, K)
  local basis, F;
  basis := Basis(L);
  F := LeftActingDomain(L);
  return LANG.WithElements(LANG.TableAlgebra(F, K, StructureConstantsTable(basis)),
                           x -> Coefficients(basis, x), v -> LinearCombination(basis, v));
end;

# GAP may never answer this question for an algebra that is given by a presentation.
LANG.IsKnownFiniteDimensional := L ->
  IsSCAlgebraObjCollection(L) or IsMatrix(Zero(L))
  or (HasIsFiniteDimensional(L) and IsFiniteDimensional(L))
  or (HasParent(L) and not IsIdenticalObj(Parent(L), L) and IsFLMLOR(Parent(L))
      and LANG.IsKnownFiniteDimensional(Parent(L)));

LANG.CheckLieAlgebra := function(caller, L)
  if not (IsFLMLOR(L) and IsField(LeftActingDomain(L))) then
    LANG.Error(caller, "<L> must be a Lie algebra over a finite field");
  elif Characteristic(LeftActingDomain(L)) = 0 then
    LANG.Error(caller, "<L> has characteristic 0, but must lie over a finite field");
  elif not IsFinite(LeftActingDomain(L)) then
    LANG.Error(caller, "<L> must lie over a finite field");
  elif not LANG.IsKnownFiniteDimensional(L) then
    LANG.Error(caller, "<L> must be known to have finite dimension");
  elif IsTrivial(L) then
    LANG.Error(caller, "<L> must not be the zero algebra");
  fi;
end;

LANG.PackedLieAlgebra := function(caller, L)
  local F, K, zero, algebra;
  LANG.CheckLieAlgebra(caller, L);
  if HasLANG_PackedAlgebra(L) then
    return LANG_PackedAlgebra(L);
  fi;
  F := LeftActingDomain(L);
  K := LANG.FieldOfDomain(caller, F);
  zero := Zero(L);
  algebra := fail;
  if IsSCAlgebraObj(zero) and IsBound(FamilyObj(zero)!.fullSCAlgebra) then
    algebra := LANG.AlgebraInside(LANG.StructureConstantsAlgebra(FamilyObj(zero), F, K), L);
  elif IsLieObject(zero) and IsMatrix(UnderlyingRingElement(zero))
       and IsIdenticalObj(FamilyObj(UnderlyingRingElement(zero)[1]), FamilyObj(F)) then
    algebra := LANG.AlgebraInside(
      LANG.GeneralLinearAlgebra(Length(UnderlyingRingElement(zero)), F, K), L);
  fi;
  if algebra = fail then
    algebra := LANG.AlgebraOfBasis(L, K);
  fi;
  if algebra = fail then
    LANG.Error(caller, "the structure constants of <L> must lie in its field");
  fi;
  SetLANG_PackedAlgebra(L, algebra);
  return LANG_PackedAlgebra(L);
end;
