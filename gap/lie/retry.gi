# SPDX-License-Identifier: GPL-2.0-or-later
# Where the next try starts, after a try has failed on some components of an algebra.
#
# In characteristic 2 a torus that is not split can have a split Lie algebra, since the Weyl element
# -1, for one, acts trivially on that. Each component runs this risk on its own, so a search that
# always began afresh would need a number of tries exponential in the number of components.
#
# The weight spaces of a torus fall into blocks that commute with each other, as a rule one for each
# component. The torus and some blocks span a subalgebra, which is degree zero in the grading by the
# weights of the other blocks. The next try refines this subalgebra and keeps the other spaces. A
# block is settled if all its spaces are lines, and the subalgebra takes a few blocks that are not.
# Nothing here needs to be right: the basis is checked in the end.
#
# A start is a record with
#   zero      a basis of the subalgebra
#   kept      the other spaces
#   settled   the number of the spaces in settled blocks
#   outer     functions that give random outer derivations, from earlier tries
#   stalls    the number of tries in a row that have not raised settled

# What is kept could block all progress, so after this many such tries the search begins afresh.
LANG.MaxStalledTries := 12;

# More components in one search would hold each other up, as LANG.GlobalDraws explains.
LANG.BlocksPerTry := 2;

LANG.FreshStart := algebra -> rec(zero := LANG.WholeAlgebra(algebra), kept := [], settled := 0,
                                  outer := [], stalls := 0);

# The blocks that are not settled, as lists of positions in the list of spaces.
LANG.UnsettledBlocks := function(algebra, spaces)
  local all, owners, blocks, left, first, block, i, x, moved;
  all := LANG.StackRows(algebra.field, algebra.dimension, spaces);
  owners := Concatenation(List([1 .. Length(spaces)],
                               i -> ListWithIdenticalEntries(NrRows(spaces[i]), i)));
  blocks := [];
  left := [1 .. Length(spaces)];
  for first in PositionsProperty(spaces, space -> NrRows(space) > 1) do
    if first in left then
      block := [first];
      left := Difference(left, block);
      # The loop also visits the positions that it appends.
      for i in block do
        for x in LANG.RowList(spaces[i]) do
          if not IsEmpty(left) then
            moved := owners{LANG_Support(TransposedMat(algebra.bracketWith(x)(all)))};
            Append(block, Intersection(left, moved));
            left := Difference(left, moved);
          fi;
        od;
      od;
      Add(blocks, block);
    fi;
  od;
  return blocks;
end;

# The start that follows one which led to a wrong candidate.
LANG.NextStart := function(algebra, start, candidate)
  local spaces, rows, blocks, settled, stalls, chosen;
  if Characteristic(algebra.field) > 3 then
    return start;
  fi;
  spaces := candidate.spaces;
  # In an algebra that is not reductive, what was taken for root vectors need not be a basis.
  rows := LANG_Stack(Concatenation([candidate.torus], spaces));
  if Set([NrRows(rows), LANG.Rank(rows)]) <> [algebra.dimension] then
    return LANG.FreshStart(algebra);
  fi;
  blocks := LANG.UnsettledBlocks(algebra, spaces);
  settled := Length(spaces) - Sum(blocks, Length);
  stalls := 0;
  if settled <= start.settled then
    stalls := start.stalls + 1;
  fi;
  # If every block is settled, it is not known where the fault lies.
  if IsEmpty(blocks) or stalls = LANG.MaxStalledTries then
    return LANG.FreshStart(algebra);
  fi;
  chosen := Concatenation(blocks{[1 .. Minimum(Length(blocks), LANG.BlocksPerTry)]});
  return rec(zero := LANG_Stack(Concatenation([candidate.torus], spaces{chosen})),
             kept := spaces{Difference([1 .. Length(spaces)], chosen)}, settled := settled,
             outer := candidate.outer, stalls := stalls);
end;
