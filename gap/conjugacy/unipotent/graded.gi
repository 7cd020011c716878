# SPDX-License-Identifier: GPL-2.0-or-later
# The table of a simply connected group X of exceptional type, in good characteristic.
#
# A class of the algebraic group has a weighted Dynkin diagram, which grades the roots. Its rational
# classes are the orbits of the rational points of the Levi subgroup of degree 0 on the generic
# elements of degree 2 in the Lie algebra (Kawanaka, Premet). Any rational unipotent element of
# degree at least 2 with that leading term lies in the class.
#
# A *graded element* is rec(diagram, row, shift). The row has a coefficient for each positive root.
# The shift is the row of values, in the adjoint group modulo X, of the torus elements that were
# applied.
#
# exceptional.gi gives *seeds*: a graded element in each class of the adjoint group, with its
# `name`, the `size` of that class, and whether diagonal automorphisms move it, `maySplit`. The
# other classes are found by applying those.

LANG.DegreesOfRoots := {R, diagram} -> LANG_RootCoefficients(R) * diagram;

# The dimension of the unipotent radical of the centraliser.
LANG.RadicalDimension := {R, diagram} -> Number(LANG.DegreesOfRoots(R, diagram), d -> d in [1, 2]);

# The row on all positive roots, from one on some of them.
LANG.RowOnAllRoots := {R, roots, row} ->
  LANG.Columns(row, LANG.Positions(roots, LANG_NrPositiveRoots(R)));

# The image under the element of the adjoint torus with these values on the simple roots.
LANG.DiagonalImage := function(table, element, values)
  local R;
  R := LANG_RootDatum(table.group);
  return rec(diagram := element.diagram,
             row := LANG_EntrywiseProduct(element.row, LANG_CharacterValues(
               LANG_RootCoefficients(R){[1 .. LANG_NrPositiveRoots(R)]}, values)),
             shift := LANG_EntrywiseProduct(element.shift,
                                            LANG.ValuesOfCharacters(table.characters, values)));
end;

# The number of the class of an image of a seed's class. It is added if it is new.
LANG.PlaceOfImage := {table, seed, image} -> LANG.Remembered(
  table.places, [seed.number, LANG_Integers(image.shift)], function()
    seed.count := seed.count + 1;
    Add(table.classes, rec(seed := seed, element := image, name := seed.name,
      representative := {} -> LANG.ElementOfGraded(table.group, image.row)));
    return Length(table.classes);
  end);

LANG.GradedTable := function(X, seeds)
  local R, table, generators, seed, i, class, values;
  R := LANG_RootDatum(X);
  table := LANG.EmptyUnipotentTable(X);
  table.places := DictionaryBySort(true);
  table.diagonal := function(i, values)
    if not table.classes[i].seed.maySplit then
      return i;
    fi;
    return LANG.PlaceOfImage(table, table.classes[i].seed,
                             LANG.DiagonalImage(table, table.classes[i].element, values));
  end;
  table.pinned := {i, symmetry, exponent} -> i;
  StableSortBy(seeds, seed -> -Number(LANG.DegreesOfRoots(R, seed.diagram), d -> d in [0, 1]));
  for seed in seeds do
    seed.number := Length(table.classes) + 1;
    seed.count := 0;
    seed.shift := LANG.Ones(LANG.SplitField(X), SemisimpleRank(R));
    LANG.PlaceOfImage(table, seed, seed);
  od;
  generators := LANG.DiagonalGenerators(table);
  i := 0;
  while i < Length(table.classes) do  # The list grows.
    i := i + 1;
    for values in generators do
      table.diagonal(i, values);
    od;
  od;
  for class in table.classes do
    class.size := class.seed.size / class.seed.count;
  od;
  return table;
end;

# Elements of the adjoint torus that generate the adjoint group together with X.
LANG.DiagonalGenerators := function(table)
  local rows, values;
  rows := LANG.HallTorusGenerators(LANG.LangMatrix(LANG_AdjointGroup(table.group)),
    PrimeDivisors(table.index), LANG.SplitField(table.group));
  values := List(rows, row -> LANG.ValuesOfCharacters(table.characters, row));
  return rows{Filtered([1 .. Length(rows)],
                       i -> Position(values, values[i]) = i and not LANG.IsRowOfOnes(values[i]))};
end;

# A rational element with the leading term of that row. For a twisted group, Lang's equation in
# degree 3 and more corrects the product of the root elements.
LANG.ElementOfGraded := function(X, row)
  local u;
  u := LANG.ElementOfFactors(X, LANG_Field(row),
                             [rec(roots := [1 .. NrCols(row)], coefficients := row)]);
  if LANG_FrobeniusImage(X, u) = u then
    return u;
  fi;
  return LANG.SolveInTwistedBorel(X, LANG_FrobeniusImage(X, u) / u,
                                  LANG.OptionsWithFixedSeed()) * u;
end;
