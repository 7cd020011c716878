# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic groups that the forms and the algebra of a matrix group give.

# The basis of an enveloping algebra may take this much; that is all matrices of size 100.
LANG.MostAlgebraBytes := 10^8;

# The groups of the invariant forms, and the units of the enveloping algebra if that is proper. The
# group of a form has dimension at least d (d - 1) / 2, so beside a smaller algebra none is sought.
LANG.GroupsOfModule := function(group, norton)
  local d, algebra;
  d := group.dimension;
  if norton.verdict = "absolutely irreducible" then
    return LANG.GroupsOfInvariantForms(group, norton);
  fi;
  algebra := LANG.SpannedAlgebra(group.generators,
    LANG.MostAlgebraBytes / (d^2 * LANG.Degree(group.field) * LANG.ResidueBytes(group.field)));
  if algebra = fail then
    LANG.NoteLimit("a basis of its algebra is past the limit of ", LANG.MostAlgebraBytes / 10^6,
                   " MB");
    return [];
  fi;
  if NrRows(algebra.basis) < Binomial(d, 2) then
    return [LANG.UnitGroup(algebra, d)];
  fi;
  return Concatenation(LANG.GroupsOfInvariantForms(group, norton), [LANG.UnitGroup(algebra, d)]);
end;

# Of two groups, the one with the lesser value here is preferred.
LANG.SizeOfGuess := G -> [Dimension(G), LANG.Degree(LANG_BaseField(G))];

# The least of these groups. norton is the result of Norton's test on the generators.
LANG.GuessAmbient := function(group, norton)
  local k, d, candidates, guess;
  k := group.field;
  d := group.dimension;
  candidates := Concatenation([LANG.LinearGroup(k, d, true)], LANG.GroupsOfModule(group, norton));
  guess := candidates[PositionMinimum(candidates, LANG.SizeOfGuess)];
  # The determinants matter only if nothing is smaller than SL.
  if IsIdenticalObj(guess, candidates[1])
     and not ForAll(group.generators, g -> IsOne(LANG_Determinant(g))) then
    candidates[1] := LANG.LinearGroup(k, d, false);
    guess := candidates[PositionMinimum(candidates, LANG.SizeOfGuess)];
  fi;
  if LANG_IsUnitGroup(Last(candidates)) then
    SetLANG_EnvelopingAlgebra(guess, Last(candidates)!.algebra);
  fi;
  return guess;
end;
