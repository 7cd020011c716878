# SPDX-License-Identifier: GPL-2.0-or-later
# The standard algebra of a root datum, and the public functions on Chevalley bases.

# GAP's table of structure constants for R over a field. Equal entries are shared.
LANG.StandardTable := function(R, F)
  local one, d, empty, table;
  one := One(F);
  d := Length(LANG_ChevalleyTable(R));
  empty := Immutable([[], []]);
  table := List(LANG_ChevalleyTable(R), function(products)
    local row, constants, t, j;
    row := ListWithIdenticalEntries(d, empty);
    constants := List(products[3], constant -> constant * one);
    for t in PositionsProperty(constants, constant -> not IsZero(constant)) do
      j := products[1][t];
      if IsIdenticalObj(row[j], empty) then
        row[j] := [[], []];
      fi;
      Add(row[j][1], products[2][t]);
      Add(row[j][2], constants[t]);
    od;
    return row;
  end);
  return MakeImmutable(Concatenation(table, [-1, Zero(F)]));
end;

LANG.InstallOperation(ChevalleyLieAlgebra, function(R, field)
  local numbered, N, n, table, names, L;
  LANG.CheckRootDatum("ChevalleyLieAlgebra", R);
  if IsInt(field) then
    field := LANG.Domain(LANG.FieldOfSize("ChevalleyLieAlgebra", field));
  elif not IsField(field) then
    LANG.Error("ChevalleyLieAlgebra", "<field> must be a field");
  fi;
  numbered := {letter, count} -> List([1 .. count], i -> Concatenation(letter, String(i)));
  N := LANG_NrPositiveRoots(R);
  n := ReductiveRank(R);
  if not LANG_MemoryAvailable(8 * (2 * N + n) ^ 2) then
    LANG.Error("ChevalleyLieAlgebra", "the table for dimension ", 2 * N + n,
               " needs more memory than this process can get");
  fi;
  table := LANG.StandardTable(R, field);
  names := Concatenation(numbered("x", N), numbered("y", N), numbered("h", n));
  if Characteristic(field) = 0 then
    L := LieAlgebraByStructureConstants(field, table, names);
  else
    L := RestrictedLieAlgebraByStructureConstants(field, table, names, Concatenation(
      ListWithIdenticalEntries(2 * N, []), List(2 * N + [1 .. n], h -> [1, h])));
  fi;
  SetLANG_RootDatum(L, R);
  return L;
end);

LANG.LieOptions := {caller, given} -> LANG.Options(caller, given, ["lie"], []);

# The options of the arguments [R][, options], with R or fail as the member datum.
LANG.DatumAndOptions := function(caller, given)
  local R, options;
  R := fail;
  if not IsEmpty(given) and not IsRecord(given[1]) then
    R := given[1];
    LANG.CheckRootDatum(caller, R);
    given := given{[2 .. Length(given)]};
  fi;
  options := LANG.LieOptions(caller, given);
  options.datum := R;
  return options;
end;

# The packed algebra of L, which must satisfy the hypotheses of the paper. The default method
# proves them, once, and leaves the user's random source alone.
LANG.ReductiveAlgebra := function(caller, L)
  local algebra;
  algebra := LANG.PackedLieAlgebra(caller, L);
  LANG.RequireLargeCharacteristic(caller, algebra);
  if not (HasLANG_IsSplitReductive(L) or HasLANG_RootDatum(L)) then
    LANG.RecogniseLieAlgebra(caller, algebra, fail, "auto", RandomSource(IsMersenneTwister, 1));
    SetLANG_IsSplitReductive(L, true);
  fi;
  return algebra;
end;

LANG.AlgebraForMethod := function(caller, L, method)
  if method = "paper" then
    return LANG.ReductiveAlgebra(caller, L);
  fi;
  return LANG.PackedLieAlgebra(caller, L);
end;

# rec(algebra, basis, datum) for a user's algebra and options.
LANG.RecogniseUsersAlgebra := function(caller, L, R, options)
  local algebra, result;
  algebra := LANG.AlgebraForMethod(caller, L, options.method);
  result := LANG.RecogniseLieAlgebra(caller, algebra, R, options.method, options.randomSource);
  SetLANG_IsSplitReductive(L, true);
  result.algebra := algebra;
  return result;
end;

LANG.InstallOperation(StandardChevalleyBasis, function(L, arguments...)
  local options, result, elements, N;
  options := LANG.DatumAndOptions("StandardChevalleyBasis", arguments);
  result := LANG.RecogniseUsersAlgebra("StandardChevalleyBasis", L, options.datum, options);
  elements := result.algebra.unpack(result.basis);
  N := LANG_NrPositiveRoots(result.datum);
  return List([[1 .. N], [N + 1 .. 2 * N], [2 * N + 1 .. Length(elements)]],
              range -> elements{range});
end);

LANG.InstallOperation(ReductiveTypeName, function(L, options...)
  return CartanTypeName(LANG.RecogniseUsersAlgebra("ReductiveTypeName", L, fail,
    LANG.LieOptions("ReductiveTypeName", options)).datum);
end);

LANG.InstallOperation(IsomorphismChevalleyLieAlgebra, function(L, arguments...)
  local caller, options, result, S, source, range, inverse, isomorphism;
  caller := "IsomorphismChevalleyLieAlgebra";
  options := LANG.DatumAndOptions(caller, arguments);
  result := LANG.RecogniseUsersAlgebra(caller, L, options.datum, options);
  S := ChevalleyLieAlgebra(result.datum, LeftActingDomain(L));
  source := result.algebra;
  range := LANG.PackedLieAlgebra(caller, S);
  inverse := Inverse(result.basis);
  isomorphism := MappingByFunction(L, S, function(x)
    x := source.pack([x]);
    if x = fail then
      LANG.Error(caller, "the element must lie in <L>");
    fi;
    return range.unpack(x * inverse)[1];
  end, y -> source.unpack(range.pack([y]) * result.basis)[1]);
  SetIsAlgebraHomomorphism(isomorphism, true);
  return isomorphism;
end);
