# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic groups that the forms and the algebra of a matrix group give.

# The groups of the invariant forms, and the units of the enveloping algebra if that is proper. The
# group of a form has dimension at least d (d - 1) / 2, so beside a smaller algebra none is sought.
LANG.GroupsOfModule := function(group)
  local d, norton, algebra;
  d := group.dimension;
  norton := LANG.NortonTest(group.generators, LANG.FixedRandomSource());
  if norton.verdict = "absolutely irreducible" then
    return LANG.GroupsOfInvariantForms(group, norton);
  fi;
  algebra := LANG.SpinMatrices(LANG.Flat(LANG_Identity(group.field, d)), group.generators, d);
  if NrRows(algebra.basis) < Binomial(d, 2) then
    return [LANG.UnitGroup(algebra, d)];
  fi;
  return Concatenation(LANG.GroupsOfInvariantForms(group, norton), [LANG.UnitGroup(algebra, d)]);
end;

# Each of these lists algebraic groups that contain a group. The first to find any ends the search.
LANG.AmbientSearches := [group -> LANG.ExceptionalGroups(group), LANG.GroupsOfModule];

# The first row mostly decides.
LANG.IsDiagonal := g -> IsSubset([1], LANG_Support(LANG_Rows(g, [1])))
                        and g = LANG.DiagonalMatrix(LANG.Diagonal(g));

# Of two groups, the one with the lesser value here is preferred.
LANG.SizeOfGuess := G -> [LANG_GroupDimension(G), LANG.Degree(LANG_BaseField(G))];

LANG.GuessAmbient := function(group)
  local k, d, candidates, search, guess;
  k := group.field;
  d := group.dimension;
  if ForAll(group.generators, LANG.IsDiagonal) then
    return LANG.DiagonalTorus(k, d);
  fi;
  candidates := [LANG.LinearGroup(k, d, true)];
  for search in LANG.AmbientSearches do
    if Length(candidates) = 1 then
      Append(candidates, search(group));
    fi;
  od;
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

# A group of similitudes or a product that lies in the guess, or fail.
LANG.SimilitudesOrProduct := function(caller, G, group, guess)
  local d;
  d := group.dimension;
  if LANG_IsLinearGroup(guess) or (LANG_IsUnitGroup(guess) and LANG.MayHaveRadical(group)
                                   and Dimension(guess) = d^2 - d + 1) then
    return LANG.GuessSimilitudes(group);
  elif LANG_IsRepresentedGroup(guess) or ForAll(group.generators, LANG.IsDiagonal) then
    return fail;
  fi;
  return LANG.GuessProduct(caller, G, group);
end;

# The same, or else a group in the enveloping algebra.
LANG.RefineGuess := function(caller, G, group, guess)
  local found;
  found := LANG.SimilitudesOrProduct(caller, G, group, guess);
  if IsIdenticalObj(found, fail) then
    return LANG.GuessGroupInAlgebra(group, guess);
  fi;
  return found;
end;
