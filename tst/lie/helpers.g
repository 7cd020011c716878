# SPDX-License-Identifier: GPL-2.0-or-later
# Hidden Lie algebras, and a check of Chevalley bases in GAP's own arithmetic.
#
# An integral table lists for each basis vector [js, ks, cs]: it takes vector js[t] to cs[t] times
# vector ks[t], summed over t.

LANG_TEST.SimpleTables := rec();

LANG_TEST.IntegralTable := function(L)
  local table, d;
  table := StructureConstantsTable(Basis(L));
  d := Dimension(L);
  return List([1 .. d], i -> [
    Concatenation(List([1 .. d], j -> List(table[i][j][1], k -> j))),
    Concatenation(List(table[i], entry -> entry[1])),
    List(Concatenation(List(table[i], entry -> entry[2])), Int)]);
end;

# The table of a type such as "A2 G2 T1", from GAP's simple Lie algebras over the rationals.
LANG_TEST.TableOfType := function(type)
  local table, name, rank, summand, shift;
  table := [];
  for name in SplitString(type, " ") do
    rank := Int(name{[2 .. Length(name)]});
    if name[1] = 'T' then
      summand := List([1 .. rank], i -> [[], [], []]);
    else
      if not IsBound(LANG_TEST.SimpleTables.(name)) then
        LANG_TEST.SimpleTables.(name) :=
          LANG_TEST.IntegralTable(SimpleLieAlgebra(name{[1]}, rank, Rationals));
      fi;
      summand := LANG_TEST.SimpleTables.(name);
    fi;
    shift := Length(table);
    Append(table, List(summand, row -> [row[1] + shift, row[2] + shift, row[3]]));
  od;
  return table;
end;

# An integral table over F in a random basis: rec(table, change, constants), where the rows of
# change are the new basis and constants is GAP's table of structure constants for it.
LANG_TEST.HideTable := function(table, F)
  local K, d, family, change, inverse, constants;
  K := LANG.FieldOfDomain("HideTable", F);
  d := Length(table);
  family := LANG_SparseFamily(d, d, table);
  repeat
    change := LANG.Random(GlobalMersenneTwister, K, d, d);
    inverse := Inverse(change);
  until inverse <> fail;
  constants := List(LANG.RowList(change), function(x)
    local ad;
    ad := change * LANG_SparseCombination(family, x) * inverse;
    return ListN(LANG.RowList(ad), LANG.Unpack(ad), function(packed, row)
      local support;
      support := LANG_Support(packed);
      return [support, PlainListCopy(row){support}];
    end);
  end);
  return rec(table := table, change := ImmutableMatrix(F, LANG.Unpack(change)),
             constants := MakeImmutable(Concatenation(constants, [-1, Zero(F)])));
end;

# The same, with the Lie algebra as the member algebra.
LANG_TEST.HiddenAlgebra := function(table, F)
  local hidden;
  hidden := LANG_TEST.HideTable(table, F);
  hidden.algebra := LieAlgebraByStructureConstants(F, hidden.constants);
  return hidden;
end;

LANG_TEST.HiddenType := {type, F} -> LANG_TEST.HiddenAlgebra(LANG_TEST.TableOfType(type), F);

LANG_TEST.HiddenDatum := {R, F} -> LANG_TEST.HiddenAlgebra(LANG_ChevalleyTable(R), F);

# The matrix of ad x for an integral table.
LANG_TEST.AdMatrix := function(table, F, x)
  local ad, i, js, ks, cs, t;
  ad := List(table, row -> ListWithIdenticalEntries(Length(table), Zero(F)));
  for i in PositionsProperty(x, c -> not IsZero(c)) do
    js := table[i][1];
    ks := table[i][2];
    cs := table[i][3] * x[i];
    for t in [1 .. Length(js)] do
      ad[js[t]][ks[t]] := ad[js[t]][ks[t]] + cs[t];
    od;
  od;
  return ImmutableMatrix(F, ad);
end;

# Whether the whole table of a hidden algebra in the basis [xs, ys, hs] is that of R.
LANG_TEST.HasTableOf := function(hidden, basis, R)
  local F, rows, units;
  F := LeftActingDomain(hidden.algebra);
  rows := ImmutableMatrix(F, List(Concatenation(basis), ExtRepOfObj)) * hidden.change;
  units := IdentityMat(Length(rows), F);
  return List(basis, Length) = [Length(Roots(R)) / 2, Length(Roots(R)) / 2, ReductiveRank(R)]
    and RankMat(rows) = Length(hidden.table)
    and ForAll([1 .. Length(rows)], i ->
      rows * LANG_TEST.AdMatrix(hidden.table, F, rows[i])
      = LANG_TEST.AdMatrix(LANG_ChevalleyTable(R), F, units[i]) * rows);
end;

# The same for any small Lie algebra, by its own multiplication.
LANG_TEST.MultipliesAs := function(L, basis, R)
  local vectors, table;
  vectors := Concatenation(basis);
  table := StructureConstantsTable(Basis(ChevalleyLieAlgebra(R, LeftActingDomain(L))));
  return Basis(L, vectors) <> fail and ForAll(Combinations([1 .. Dimension(L)], 2), function(pair)
    local entry;
    entry := table[pair[1]][pair[2]];
    return vectors[pair[1]] * vectors[pair[2]]
           = Sum(ListN(entry[2], vectors{entry[1]}, \*), Zero(L));
  end);
end;

# The [type, q] for which the basis of a hidden algebra, found with no root datum, is wrong.
LANG_TEST.WrongTypes := {types, sizes, options} -> Filtered(Cartesian(types, sizes), function(case)
  local hidden;
  hidden := LANG_TEST.HiddenType(case[1], GF(case[2]));
  return not LANG_TEST.HasTableOf(hidden, StandardChevalleyBasis(hidden.algebra, options),
                                  RootDatum(case[1]));
end);

# The [R, q] for which the basis is wrong, or the datum that is found does not fit.
LANG_TEST.WrongData := {data, sizes, options} -> Filtered(Cartesian(data, sizes), function(case)
  local hidden, iso, S, N, basis;
  hidden := LANG_TEST.HiddenDatum(case[1], GF(case[2]));
  iso := IsomorphismChevalleyLieAlgebra(hidden.algebra, options);
  S := RootDatum(Range(iso));
  N := Length(Roots(S)) / 2;
  basis := List(Basis(Range(iso)), x -> PreImagesRepresentative(iso, x));
  basis := [basis{[1 .. N]}, basis{N + [1 .. N]}, basis{[2 * N + 1 .. Length(basis)]}];
  return not (LANG_TEST.HasTableOf(hidden, basis, S) and LANG_TEST.HasTableOf(
    hidden, StandardChevalleyBasis(hidden.algebra, case[1], options), case[1]));
end);

LANG_TEST.BothIsogenies := types ->
  ListX(types, ["sc", "adjoint"], {type, isogeny} -> RootDatum(type, isogeny));

# The root datum of GL(n).
LANG_TEST.GeneralLinearDatum := function(n)
  local roots;
  roots := List([1 .. n - 1], i -> IdentityMat(n)[i] - IdentityMat(n)[i + 1]);
  return RootDatum(roots, roots);
end;

# The quotient of the simply connected group of a type whose weights include fundamental weight i.
LANG_TEST.DatumWithWeight := {type, i} ->
  RootDatum(type, [IdentityMat(SemisimpleRank(RootDatum(type)))[i]]);

# The cycle types on the roots whose share of regular semisimple elements, in a sample, misses the
# paper's bounds by more than four standard deviations.
LANG_TEST.CycleTypesOutOfBounds := function(R, q, samples)
  local algebra, rs, seen, try, adX, H, cycleType;
  algebra := LANG.ChevalleyAlgebra(R, LANG.FieldOfSize("CycleTypesOutOfBounds", q));
  rs := RandomSource(IsMersenneTwister, q);
  seen := [];
  for try in [1 .. samples] do
    adX := algebra.ad(LANG.RandomLieElement(algebra, rs));
    H := LANG.Nullspace(adX);
    if NrRows(H) = ReductiveRank(R) and LANG.IsSemisimpleMatrix(adX) then
      Add(seen, SortedList(List(LANG.RootOrbitSpaces(algebra, H, rs), NrRows)));
    fi;
  od;
  cycleType := w -> SortedList(CycleLengths(w, [1 .. Length(Roots(R))]));
  return Filtered(Union(Set(seen), Set(WeylClassRepresentatives(R), cycleType)), function(type)
    local bounds, count, slack;
    bounds := samples * Sum(Filtered(WeylClassRepresentatives(R), w -> cycleType(w) = type),
                            w -> RegularSemisimpleBounds(R, w, q), [0, 0]);
    count := Number(seen, other -> other = type);
    slack := 4 * RootInt(Int(bounds[2]));
    return count < bounds[1] - slack or count > bounds[2] + slack;
  end);
end;

# su(n) over GF(q), as matrices with entries in GF(q^2).
LANG_TEST.SpecialUnitaryAlgebra := function(n, q)
  local generators, i, t, X;
  generators := [];
  for i in [1 .. n - 1] do
    for t in [Z(q) ^ 0, Z(q ^ 2)] do
      X := NullMat(n, n, GF(q));
      X[i][i + 1] := t;
      X[i + 1][i] := -t ^ q;
      Add(generators, X);
    od;
  od;
  return LieAlgebra(GF(q), generators);
end;

# Prints the message of a call that is refused, a few words to a line.
LANG_TEST.PrintRefusal := function(func, arguments...)
  local words, first;
  words := SplitString(LANG_TEST.ResultOrRefusal(func, arguments).error, " ");
  for first in [1, 9 .. 1 + 8 * QuoInt(Length(words) - 1, 8)] do
    Print(JoinStringsWithSeparator(words{[first .. Minimum(first + 7, Length(words))]}, " "), "\n");
  od;
end;

# A copy of an integral table in which [i, j] has basis vector k added.
LANG_TEST.SpoiltTable := function(table, i, j, k)
  table := List(table, ShallowCopy);
  table[i] := ListN(table[i], [[j], [k], [1]], Concatenation);
  table[j] := ListN(table[j], [[i], [k], [-1]], Concatenation);
  return table;
end;

# The names that ReductiveTypeName gives for the seeds 1 to count, with how often each occurs.
LANG_TEST.TypesBySeed := function(type, isogeny, q, count)
  local L;
  L := ChevalleyLieAlgebra(RootDatum(type, isogeny), GF(q));
  return Collected(List([1 .. count], function(seed)
    Reset(GlobalMersenneTwister, seed);
    return ReductiveTypeName(L);
  end));
end;
