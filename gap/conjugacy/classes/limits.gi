# SPDX-License-Identifier: GPL-2.0-or-later
# Lower bounds on numbers of classes, so that a list past the limit is refused at once.

# There are at least this many semisimple classes. Those of Omega are about q to the power of the
# rank, and each of its cosets by a scalar has as many. Conjugation joins at most four.
LANG.LeastSemisimpleCount := function(G)
  local H, natural, A;
  natural := LANG_NaturalGroup(G);
  if natural <> fail then
    A := LANG.IsometriesOfSpace(natural.space);
    return QuoInt(Size(LANG_BaseField(A))^(LANG.RankOfClassicalGroup(A)
                    - Number(["linear", "unitary"], kind -> kind = natural.space.kind))
                  * natural.scalars / LANG.ScalarsInOmega(natural.space), 4);
  elif LANG.HasDirectRoute(G) then
    return Product(LANG_ConjugacyRoute(G).direct.groups, LANG.LeastSemisimpleCount);
  elif not LANG.IsReductiveOfLieType(G) then
    return 1;
  fi;
  H := LANG_LieStructure(G).model;
  if SemisimpleRank(LANG_RootDatum(H)) = 0 then
    return Size(G) / LANG.NumberOfComponentsMet(G);  # The identity component is abelian.
  fi;
  return QuoInt(LANG.CellSize(H, SemisimpleRank(LANG_RootDatum(H)))
                * Product(
                  LANG.CosetsOfAlcoves(H, LANG.CharactersOfStructure(LANG_LieStructure(G))).orders),
                Length(LANG.RationalAlcoveSymmetries(H)));
end;

LANG.CheckNumberOfClasses := function(caller, count, kind, advice...)
  if count > LANG.Limit("listLimit") then
    LANG.Error(caller, "there are at least ", LANG.RoughNumber(count), " ", kind, ", ",
               LANG.PastLimit("listLimit"), LANG.OptionalArgument(advice, 1, ""));
  fi;
end;

# For a group whose classes are found only as a list. Each further component adds at most one to the
# classes of the first that join.
LANG.CheckListOfClasses := function(caller, G, kind)
  if not HasConjugacyClasses(G) and LANG.IsReductiveOfLieType(G) then
    LANG.CheckNumberOfClasses(
      caller, QuoInt(LANG.LeastSemisimpleCount(G), LANG.NumberOfComponentsMet(G)), kind);
  fi;
end;

LANG.CountedByListing := "classes, which in this group are counted only by listing them";

LANG.CheckNumberOfUnipotentClasses := function(caller, G)
  local types, space;
  if LANG_NaturalGroup(G) = fail and LANG_LieStructure(G) = fail then
    return;  # The factors of a direct product have their own checks.
  elif LANG_NaturalGroup(G) = fail then
    types := LANG.CyclesOfGroup(LANG_LieStructure(G).model);
  else
    space := LANG_NaturalGroup(G).space;
    types := [rec(letter := LANG.ClassicalType(LANG.IsometriesOfSpace(space)).letter,
                  rank := QuoInt(space.dimension, 2))];
    if types[1].letter = "A" then
      types[1].rank := space.dimension - 1;
    fi;
  fi;
  LANG.CheckNumberOfClasses(caller, Product(types, LANG.LeastUnipotentCount), "unipotent classes");
end;

# A lower bound on the number of unipotent classes of any group with the simple factor of a cycle,
# which needs no table. In type A the partitions are distinct classes. In Sp and O each partition
# has a sign for each size of part on whose multiplicity space the form is symmetric (Wall). The
# count for O covers both types of form, and diagonal automorphisms at most halve it again.
LANG.LeastUnipotentCount := function(cycle)
  local d, counts, part, step, n;
  if cycle.letter = "A" then
    return NrPartitions(cycle.rank + 1);
  elif not LANG.IsClassicalLetter(cycle.letter) then
    return 1;
  fi;
  d := 2 * cycle.rank + Number(["B"], letter -> letter = cycle.letter);
  counts := LANG.Positions([1], d + 1);  # Entry n + 1 is that for dimension n.
  for part in [1 .. d] do
    step := 2 * part;
    if IsEvenInt(part) = (cycle.letter = "C") then
      step := part;
      counts := counts + Concatenation(ListWithIdenticalEntries(part, 0), counts){[1 .. d + 1]};
    fi;
    for n in [step + 1 .. d + 1] do
      counts[n] := counts[n] + counts[n - step];
    od;
  od;
  return Maximum(1, QuoInt(Last(counts), 4));
end;
