# SPDX-License-Identifier: GPL-2.0-or-later
# The unipotent classes of a simply connected simple group X, and the action of its automorphisms on
# them. A *table* has
#   group, characters    X, and the characters of the adjoint torus that are trivial on X
#   index                that of the image of X in the adjoint group
#   classes              a rec(size, name, representative()) for each class; the identity is first
#   diagonal(i, values)  the number of the image of class i under the element of the adjoint torus
#                        with these values on the simple roots
#   pinned(i, symmetry, exponent)   the same for a symmetry of the diagram, and then the power map
#                        p^exponent
#   permutations         a dictionary of the actions found so far

# The table with no more than its first three components.
LANG.EmptyUnipotentTable := function(X)
  local l;
  l := SemisimpleRank(LANG_RootDatum(X));
  return rec(group := X, classes := [], permutations := DictionaryBySort(true),
    characters := List(LANG.CharactersOfQuotient(LANG_AdjointGroup(X)), pair -> pair{[1 .. l]}),
    index := Product(LANG.CentreSystem(X, [1 .. l]).divisors));
end;

InstallMethod(LANG_UnipotentTable, "for a simple group", [IsReductiveGroup], function(X)
  local table;
  Info(InfoLang, 1, "the unipotent classes of ", ViewString(X));
  if LANG.IsClassicalCycle(LANG_CycleOfGroup(X)) then
    table := LANG.ClassicalUnipotentTable(X);
  else
    table := LANG.ExceptionalUnipotentTable(X);
  fi;
  # Steinberg's theorem on the number of unipotent elements
  if Sum(table.classes, class -> class.size)
     <> LANG.CellSize(X, 2 * LANG_NrPositiveRoots(LANG_RootDatum(X))) then
    LANG.Error("LangSteinberg", "the unipotent classes of ", ViewString(X), " failed their check; ",
               "please report this");
  fi;
  return table;
end);

# Only classes of one size can be exchanged, and the last of them has the image that is left.
LANG.PermutationOfClasses := {table, key, image} -> LANG.Remembered(table.permutations, key,
function()
  local sizes, images, size, same;
  sizes := List(table.classes, class -> class.size);
  images := [];
  for size in Set(sizes) do
    same := Positions(sizes, size);
    images{same} := Concatenation(List(same{[1 .. Length(same) - 1]}, image), [fail]);
    images[Last(same)] := First(same, i -> not i in images{same});
  od;
  if Length(table.classes) > Length(sizes) or PermList(images) = fail then
    LANG.Error("LangSteinberg", "an automorphism does not permute the unipotent classes of ",
               ViewString(table.group), "; please report this");
  fi;
  return PermList(images);
end);

# The permutation of the classes by a rational element of the adjoint torus.
LANG.DiagonalPermutation := function(table, values)
  local shift;
  shift := LANG.ValuesOfCharacters(table.characters, values);
  if LANG.IsRowOfOnes(shift) then
    return ();
  fi;
  return LANG.PermutationOfClasses(table, ["diagonal", LANG_Integers(shift)],
                                   i -> table.diagonal(i, values));
end;

# That by a symmetry of the diagram, and then the power map p^exponent. It is only right modulo the
# diagonal automorphisms in type E6.
LANG.PinnedPermutation := function(table, symmetry, exponent)
  if symmetry = () and exponent = 0 then
    return ();
  fi;
  return LANG.PermutationOfClasses(table, ["pinned", [symmetry, exponent]],
                                   i -> table.pinned(i, symmetry, exponent));
end;

# The name of the identity in the group of a cycle of factors, in any characteristic.
LANG.NameOfIdentity := function(cycle)
  local d;
  if not LANG.IsClassicalCycle(cycle) then
    return "1";
  elif cycle.letter <> "A" and Characteristic(cycle.group) = 2 then
    return StringFormatted("W(1)^{}", cycle.rank);
  fi;
  d := LANG.WeylDimension(LANG_RootDatum(cycle.group), LANG.Positions([1], cycle.rank));
  return ListWithIdenticalEntries(d, 1);
end;
