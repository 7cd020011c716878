# SPDX-License-Identifier: GPL-2.0-or-later
# The lattice X of a group: which weights it has, and which of its characters are central.

# A basis of the characters that all coroots kill.
LANG.CentralCharacters := function(R)
  if SemisimpleRank(R) = 0 then
    return IdentityMat(ReductiveRank(R));
  fi;
  return NullspaceIntMat(TransposedMat(LANG_SimpleCoroots(R)));
end;

# A short character with the given pairings, or fail. Of two that are equally short it prefers the
# larger, so that the first weight of GL2 is the first coordinate.
LANG.CharacterOfWeight := function(R, weight)
  local character, central, nearest;
  if IsEmpty(weight) then
    return ListWithIdenticalEntries(ReductiveRank(R), 0);
  fi;
  character := SolutionIntMat(TransposedMat(LANG_SimpleCoroots(R)), weight);
  if character <> fail then
    for central in LANG.CentralCharacters(R) do
      central := SignInt(central[PositionNonZero(central)]) * central;
      nearest := 1 / 2 - character * central / (central * central);
      character := character + LANG.Floor(nearest) * central;
    od;
  fi;
  return character;
end;

LANG.IsLatticeBasis := {vectors, rank} -> Length(vectors) = rank
                                        and AbsInt(DeterminantMat(vectors)) = 1;
