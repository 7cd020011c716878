# What the tests of root data share.

# The names of the simple types up to the given rank.
LANG_TEST.SimpleTypes := rank -> Filtered(Concatenation(
  List([1 .. rank], n -> Concatenation("A", String(n))),
  List([2 .. rank], n -> Concatenation("B", String(n))),
  List([2 .. rank], n -> Concatenation("C", String(n))),
  List([4 .. rank], n -> Concatenation("D", String(n))),
  ["G2", "F4", "E6", "E7", "E8"]), name -> Int(name{[2 .. Length(name)]}) <= rank);

# R with its simple roots shuffled, in a random basis of X.
LANG_TEST.DisguisedDatum := function(R)
  local order, change;
  order := Shuffle([1 .. SemisimpleRank(R)]);
  change := RandomUnimodularMat(ReductiveRank(R));
  return RootDatum(Roots(R){order} * change, Coroots(R){order} * TransposedMat(change ^ -1));
end;

# The Chevalley table of R in GAP's own form.
LANG_TEST.GapChevalleyTable := function(R)
  local table;
  table := List(LANG_ChevalleyTable(R), row -> List([1 .. Length(LANG_ChevalleyTable(R))],
    function(j)
      local places;
      places := Positions(row[1], j);
      return [row[2]{places}, row[3]{places}];
    end));
  return Concatenation(table, [-1, 0]);
end;
