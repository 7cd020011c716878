# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic groups that the forms and the algebra of a matrix group give.

# The groups of the invariant forms, and the units of the enveloping algebra if that is proper. The
# group of a form has dimension at least d (d - 1) / 2, so beside a smaller algebra none is sought.
LANG.GroupsOfModule := function(group, norton)
  local d, algebra;
  d := group.dimension;
  if norton.verdict = "absolutely irreducible" then
    return LANG.GroupsOfInvariantForms(group, norton);
  fi;
  algebra := LANG.SpinMatrices(LANG.Flat(LANG_Identity(group.field, d)), group.generators, d);
  if NrRows(algebra.basis) < Binomial(d, 2) then
    return [LANG.UnitGroup(algebra, d)];
  fi;
  return Concatenation(LANG.GroupsOfInvariantForms(group, norton), [LANG.UnitGroup(algebra, d)]);
end;

LANG.IsDiagonalGroup := group ->
  ForAll(group.generators, g -> g = LANG.DiagonalMatrix(LANG.Diagonal(g)));

# The least of these groups. norton is the result of Norton's test on the generators, or fail.
LANG.GuessAmbient := function(group, norton)
  local k, d, candidates;
  k := group.field;
  d := group.dimension;
  if LANG.IsDiagonalGroup(group) then
    return LANG.DiagonalTorus(k, d);
  elif norton = fail then
    norton := LANG.NortonTest(group.generators, LANG.FixedRandomSource());
  fi;
  candidates := Concatenation(
    [LANG.LinearGroup(k, d, ForAll(group.generators, g -> IsOne(LANG_Determinant(g))))],
    LANG.GroupsOfModule(group, norton));
  return candidates[PositionMinimum(candidates,
                                    G -> [LANG_GroupDimension(G), LANG.Degree(LANG_BaseField(G))])];
end;

# The finding for a group that is not absolutely irreducible: the guess, or a smaller group in it.
LANG.RefineGuess := function(group, guess)
  local d, found;
  d := group.dimension;
  if LANG_IsLinearGroup(guess) or (LANG_IsUnitGroup(guess) and LANG.MayHaveRadical(group)
                                   and Dimension(guess) = d^2 - d + 1) then
    found := LANG.GuessSimilitudes(group);
    if found <> fail then
      return LANG.NewFinding(found.group, "guessed");
    fi;
  fi;
  return LANG.NewFinding(guess, "guessed");
end;
