# SPDX-License-Identifier: GPL-2.0-or-later
# Direct sums of root data.

# For each summand, rec(nodes, coordinates): the numbers of its simple roots and of its basis of X.
LANG.PlacesInSum := data -> List([1 .. Length(data)], i -> rec(
  nodes := List([1 .. SemisimpleRank(data[i])], j -> j + Sum(data{[1 .. i - 1]}, SemisimpleRank)),
  coordinates := List([1 .. ReductiveRank(data[i])],
                      j -> j + Sum(data{[1 .. i - 1]}, ReductiveRank))));

# The rows of all summands, as vectors of the sum.
LANG.RowsInSum := function(places, tables)
  local n;
  n := Sum(places, place -> Length(place.coordinates));
  return Concatenation(ListN(places, tables, {place, rows} -> List(rows, function(row)
    local long;
    long := ListWithIdenticalEntries(n, 0);
    long{place.coordinates} := row;
    return long;
  end)));
end;

LANG.SymmetryOfSum := {places, symmetries} -> PermList(Concatenation(ListN(places, symmetries,
  {place, sigma} -> place.nodes{ListPerm(sigma, Length(place.nodes))})));

LANG.SumOfRootData := function(data)
  local places, roots, coroots;
  LANG.CheckRank("RootDatum", Sum(data, ReductiveRank));
  places := LANG.PlacesInSum(data);
  roots := LANG.RowsInSum(places, List(data, LANG_SimpleRoots));
  coroots := LANG.RowsInSum(places, List(data, LANG_SimpleCoroots));
  return LANG.NewRootDatum(Sum(data, ReductiveRank), List(roots, root -> coroots * root), roots,
                           coroots);
end;

# The words in the summands whose product is the given word.
LANG.WordsInSummands := {places, word} -> List(places,
  place -> List(Filtered(word, i -> i in place.nodes), i -> Position(place.nodes, i)));

# The same for an element of the Weyl group of R, the sum of the data.
LANG.WeylElementsInSummands := {R, data, w} -> ListN(data,
  LANG.WordsInSummands(LANG.PlacesInSum(data), LANG.ReducedWord(R, w)), LANG.WeylElementOfWord);
