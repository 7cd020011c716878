# SPDX-License-Identifier: GPL-2.0-or-later
# Orbits of packed rows, found many rows at a time.

# A round looks its images up among all known rows. So it takes about as many images as there are
# such rows, and at least this many.
LANG.LeastImagesInRound := 2048;

# Past this many rounds an orbit is long, or creeps as that of a cyclic or dihedral group does.
LANG.RoundsBeforeJumps := 24;

LANG.RowsOutside := {rows, known} -> LANG_Rows(rows, Positions(LANG_RowPositions(known, rows), 0));

# The union of the orbits of the distinct rows `seeds`, which come first; or fail if it is longer
# than the bound. normalise(rows) gives the representatives of the rows, say modulo scalars.
# While a long search still finds rows, each round jumps: it moves all known rows by a random
# element, whose length as a word doubles from round to round. That about doubles the rows too.
LANG.OrbitOfRows := function(seeds, matrices, normalise, bound)
  local known, done, round, new, next, long, last, rows;
  known := normalise(seeds);
  new := known;
  done := 0;
  round := 0;
  while done < NrRows(known) do
    round := round + 1;
    if round > LANG.RoundsBeforeJumps and NrRows(new) > 0 then
      if not IsBound(next) then
        next := LANG.ElementSampler(matrices, LANG.FixedRandomSource(), 0);
        long := next();
      fi;
      long := long^2 * next();
      new := LANG.RowsOutside(normalise(known * long), known);
    else
      last := Minimum(NrRows(known), done + 1 + QuoInt(
        Maximum(NrRows(known), Minimum(bound, LANG.LeastImagesInRound)), Length(matrices)));
      rows := LANG_Rows(known, [done + 1 .. last]);
      done := last;
      new := LANG.RowsOutside(normalise(LANG_Stack(List(matrices, A -> rows * A))), known);
      new := LANG_Rows(new, Set(LANG_RowPositions(new, new)));
    fi;
    if NrRows(known) + NrRows(new) > bound then
      return fail;
    fi;
    known := LANG_Stack([known, new]);
  od;
  return known;
end;
