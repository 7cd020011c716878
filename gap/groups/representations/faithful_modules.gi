# SPDX-License-Identifier: GPL-2.0-or-later
# A small module on which no element of a reductive group but the identity acts trivially. For that,
# every simple factor must act, and the weights must generate X up to a power of p.

# The dominant character of least length that differs from the given one by a sum of roots.
LANG.MinusculeCharacter := function(R, character)
  local pairings, a;
  repeat
    pairings := List(Coroots(R), coroot -> character * coroot);
    a := First([1 .. Length(pairings)],
               a -> pairings[a] > 1 or (pairings[a] < 0 and a <= SemisimpleRank(R)));
    if a <> fail then
      character := character - LANG.Floor(pairings[a] / 2) * LANG_Roots(R)[a];
    fi;
  until a = fail;
  return character;
end;

# Whether a power of p takes the character x into the lattice that the rows generate.
LANG.IsSpannedUpToPower := function(rows, x, p)
  local solution;
  if IsEmpty(rows) then
    return false;
  fi;
  solution := SolutionMat(BaseIntMat(rows), x);
  return solution <> fail and ForAll(solution, c -> LANG.CoprimePart(DenominatorRat(c), p) = 1);
end;

# A sum of simple modules, as those restrict to subgroups with the fewest extensions.
LANG.FaithfulSimpleSum := function(caller, G)
  local R, p, weightOf, candidates, highest, x, i, kinds;
  R := LANG_RootDatum(G);
  p := Characteristic(G);
  weightOf := x -> LANG.WeightOfCharacter(R, x);
  candidates := List(IdentityMat(ReductiveRank(R)), x -> LANG.MinusculeCharacter(R, x));
  StableSortBy(candidates, x -> LANG.WeylDimension(R, weightOf(x)));
  highest := [];
  for x in candidates do
    if not LANG.IsSpannedUpToPower(Concatenation(LANG_SimpleRoots(R), highest), x, p) then
      Add(highest, x);
    fi;
  od;
  for i in [1 .. Length(LANG_Components(R))] do
    if ForAll(highest, x -> IsZero(weightOf(x){LANG_Components(R)[i].nodes})) then
      Add(highest, LANG.CharacterOfWeight(R, LANG.MinimalWeights(R)[i]));
    fi;
  od;
  kinds := List(highest, x -> LANG.ModuleKinds.simple);
  for x in highest do  # This refuses a module past the limit in the caller's name.
    LANG.SimpleModule(caller, R, p, weightOf(x), x);
  od;
  return LANG.SumOfModules(G, highest, kinds);
end;
