# SPDX-License-Identifier: GPL-2.0-or-later
# The unipotent classes of a simply connected simple group X in good characteristic, and the action
# of its automorphisms on them.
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
# classical.gi and exceptional.gi each give *seeds*: a graded element in each class of some larger
# group, with its `name`, the `size` of that class, and whether diagonal automorphisms may move it,
# `maySplit`. They also give identify(seed, element), a pair that tells the classes of X apart, and
# whose first entry tells the seeds apart. The other classes are found by applying automorphisms.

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

# The image under a symmetry of the diagram, and then the power map p^exponent.
LANG.PinnedImage := function(table, element, symmetry, exponent)
  local R, map;
  R := LANG_RootDatum(table.group);
  map := LANG.PinnedMap(R, R, ListPerm(symmetry, SemisimpleRank(R)), fail);
  map.exponent := exponent;
  return rec(diagram := Permuted(element.diagram, symmetry), shift := element.shift,
             row := LANG.MappedRow(map, [1 .. LANG_NrPositiveRoots(R)], element.row));
end;

# The number of the class of an image of a seed's class. It is added if it is new, with the seed of
# the first class whose key starts alike.
LANG.PlaceOfImage := function(table, seed, image)
  local key;
  key := table.identify(seed, image);
  return LANG.Remembered(table.places, key, function()
    seed := LANG.Remembered(table.seeds, key[1], {} -> seed);
    seed.count := seed.count + 1;
    Add(table.classes, rec(seed := seed, element := image));
    return Length(table.classes);
  end);
end;

# The components are:
#   group, characters    X, and the characters of the adjoint torus that are trivial on X
#   index                that of the image of X in the adjoint group
#   classes              a rec(seed, element, size) for each class; the identity is first
#   identify             the key of a graded element
#   places, seeds        dictionaries: the numbers by key, and the seeds by its first entry
#   permutations         a dictionary of the actions found so far
LANG.NewUnipotentTable := function(X, seeds, identify)
  local R, l, table, generators, seed, class, values;
  R := LANG_RootDatum(X);
  l := SemisimpleRank(R);
  table := rec(group := X, classes := [], identify := identify, places := DictionaryBySort(true),
    seeds := DictionaryBySort(true), permutations := DictionaryBySort(true),
    characters := List(LANG.CharactersOfQuotient(LANG_AdjointGroup(X)), pair -> pair{[1 .. l]}),
    index := Product(LANG.CentreSystem(X, [1 .. l]).divisors));
  StableSortBy(seeds, seed -> -Number(LANG.DegreesOfRoots(R, seed.diagram), d -> d in [0, 1]));
  for seed in seeds do
    seed.number := Length(table.classes) + 1;
    seed.count := 0;
    seed.shift := LANG.Ones(LANG.SplitField(X), l);
    LANG.PlaceOfImage(table, seed, seed);
    if IsBound(seed.twin) then
      LANG.PlaceOfImage(table, seed, LANG.PinnedImage(table, seed, seed.twin, 0));
    fi;
  od;
  generators := LANG.DiagonalGenerators(table);
  for class in table.classes do  # The list grows.
    if class.seed.maySplit then
      for values in generators do
        LANG.PlaceOfImage(table, class.seed, LANG.DiagonalImage(table, class.element, values));
      od;
    fi;
  od;
  for class in table.classes do
    class.size := class.seed.size / class.seed.count;
  od;
  # Steinberg's theorem on the number of unipotent elements
  if Sum(table.classes, class -> class.size) <> LANG.CellSize(X, 2 * LANG_NrPositiveRoots(R)) then
    LANG.Error("LangSteinberg", "the unipotent classes of ", ViewString(X), " failed their check; ",
               "please report this");
  fi;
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

InstallMethod(LANG_UnipotentTable, "for a simple group", [IsReductiveGroup], function(X)
  Info(InfoLang, 1, "the unipotent classes of ", ViewString(X));
  if LANG.IsClassicalLetter(LANG_Components(LANG_RootDatum(X))[1].letter)
     and LANG.TwistOrder(X) < 3 then
    return LANG.ClassicalUnipotentTable(X);
  fi;
  return LANG.ExceptionalUnipotentTable(X);
end);

LANG.PermutationOfClasses := function(table, key, move, moves)
  return LANG.Remembered(table.permutations, key, function()
    local count, images;
    count := Length(table.classes);
    images := List([1 .. count], function(i)
      if moves(table.classes[i].seed) then
        return LANG.PlaceOfImage(table, table.classes[i].seed, move(table.classes[i].element));
      fi;
      return i;
    end);
    if Length(table.classes) > count or PermList(images) = fail then
      LANG.Error("LangSteinberg", "an automorphism does not permute the unipotent classes of ",
                 ViewString(table.group), "; please report this");
    fi;
    return PermList(images);
  end);
end;

# The permutation of the classes by a rational element of the adjoint torus.
LANG.DiagonalPermutation := function(table, values)
  local shift;
  shift := LANG.ValuesOfCharacters(table.characters, values);
  if LANG.IsRowOfOnes(shift) then
    return ();
  fi;
  return LANG.PermutationOfClasses(table, ["diagonal", LANG_Integers(shift)],
                                   e -> LANG.DiagonalImage(table, e, values),
                                   seed -> seed.maySplit);
end;

# That by a symmetry of the diagram, and then the power map p^exponent. It is only right modulo the
# diagonal automorphisms in type E6.
LANG.PinnedPermutation := function(table, symmetry, exponent)
  if symmetry = () and exponent = 0 then
    return ();
  fi;
  return LANG.PermutationOfClasses(table, ["pinned", [symmetry, exponent]],
                                   e -> LANG.PinnedImage(table, e, symmetry, exponent), ReturnTrue);
end;

# A rational element of the class with that number. For a twisted group, Lang's equation in degree 3
# and more corrects the product of the root elements.
LANG.UnipotentRepresentative := function(table, number, options)
  local X, row, u;
  X := table.group;
  row := table.classes[number].element.row;
  u := LANG.ElementOfFactors(X, LANG_Field(row),
                             [rec(roots := [1 .. NrCols(row)], coefficients := row)]);
  if LANG_FrobeniusImage(X, u) = u then
    return u;
  fi;
  return LANG.SolveInTwistedBorel(X, LANG_FrobeniusImage(X, u) / u, options) * u;
end;

# The name of the identity in the group of a cycle of factors, in any characteristic.
LANG.NameOfIdentity := function(cycle)
  local R;
  R := LANG_RootDatum(cycle.group);
  if not LANG.IsClassicalLetter(cycle.letter) or LANG.TwistOrder(cycle.group) = 3 then
    return "1";
  fi;
  return ListWithIdenticalEntries(LANG.WeylDimension(R, LANG.Positions([1], cycle.rank)), 1);
end;
