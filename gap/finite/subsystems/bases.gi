# SPDX-License-Identifier: GPL-2.0-or-later
# Subsystems of roots by their bases, which are lists of root numbers.

LANG.ComponentsOfBase := function(R, base)
  if IsEmpty(base) then
    return [];
  fi;
  return List(LANG.CartanComponents(LANG.CartanMatrixOfBase(R, base)), component -> rec(
    letter := component.letter, rank := component.rank, roots := base{component.nodes}));
end;

# The base of the closed subsystem with this set of positive roots.
LANG.BaseOfRoots := function(R, positive)
  local sums;
  sums := LANG_RootSums(R);
  return Difference(positive, Union(List(
    positive, a -> sums.sums[a]{PositionsProperty(sums.partners[a], b -> b in positive)})));
end;
