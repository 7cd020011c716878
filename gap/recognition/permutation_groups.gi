# SPDX-License-Identifier: GPL-2.0-or-later
# The permutation groups of Lie type of GAP's library, and their conjugates.
#
# GAP lets the generators of a matrix group act on lines: all of them for a classical group, and an
# ovoid for a Suzuki or Ree group. The degree leaves few candidates. One is accepted if a bijection
# from its lines to the points turns its generators into the given ones, in the same order.

# An orthogonal group may fix the line of its radical, or the two singular lines of a plane.
LANG.MostFixedLines := 2;

# The orthogonal groups of a plane give cyclic and dihedral groups, and GAP's symmetric groups can
# have the generators of a small linear group. Such groups count only if GAP made them as an action.
LANG.IsMadeByAction := G -> IsBound(G!.actionHomomorphism);

LANG.IsNamedOtherwise := G -> (HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G))
                              or (HasIsNaturalAlternatingGroup(G) and IsNaturalAlternatingGroup(G));

LANG.ClassicalGroupsOver := function(d, Q, withPlanes)
  local groups, signs;
  groups := [SL(d, Q), GL(d, Q)];
  if RootInt(Q)^2 = Q then
    Append(groups, [SU(d, RootInt(Q)), GU(d, RootInt(Q))]);
  fi;
  signs := [0];
  if IsEvenInt(d) then
    Add(groups, Sp(d, Q));
    signs := [1, -1];
  fi;
  if d = 2 and not withPlanes then
    return groups;
  fi;
  return Concatenation(groups, ListX([Omega, SO, GO], signs, {make, sign} -> make(sign, d, Q)));
end;

# A candidate is rec(groups, field, lines): matrix groups, and the packed lines on which they act.
LANG.CandidateAction := function(groups, field, lines)
  local K;
  K := LANG.FieldOfSize("AmbientAlgebraicGroup", field);
  return rec(groups := groups, field := K, lines := LANG.PackOver(K, Set(lines)));
end;

# The candidates whose lines make up a projective space of n points.
LANG.ActionsOnAllLines := function(n, withPlanes)
  local actions, d, Q;
  actions := [];
  for d in [2 .. Log2Int(n) + 1] do
    Q := RootInt(n - 1, d - 1);
    if Q > 1 and IsPrimePowerInt(Q) and (Q^d - 1) / (Q - 1) = n then
      Add(actions, LANG.CandidateAction(LANG.ClassicalGroupsOver(d, Q, withPlanes), Q,
                                        NormedRowVectors(GF(Q)^d)));
    fi;
  od;
  return actions;
end;

# The candidates on an ovoid of n points. The last basis vector spans one of its lines.
LANG.ActionsOnOvoids := function(n)
  local actions, family, q, M;
  actions := [];
  for family in Filtered(LANG.LibraryFamilies, family -> family.prime <> fail) do
    q := RootInt(n - 1, family.prime);  # The ovoids have q^2 + 1 and q^3 + 1 points.
    if q^family.prime + 1 = n and q = family.prime^LogInt(q, family.prime)
       and IsOddInt(LogInt(q, family.prime)) then
      M := family.make(q);
      Add(actions, LANG.CandidateAction([M], q, Orbit(M, Last(One(M)), OnLines)));
    fi;
  od;
  return actions;
end;

# Extends a partial bijection by from -> to, so that it turns the first permutations into the second
# on that orbit. Returns whether that is possible; if not, the bijection is left as it was.
LANG.ExtendMatching := function(matching, first, second, from, to)
  local orbit, x, i, y, image;
  matching.images[from] := to;
  matching.isTaken[to] := true;
  orbit := [from];
  for x in orbit do
    for i in [1 .. Length(first)] do
      y := x^first[i];
      image := matching.images[x]^second[i];
      if matching.images[y] = 0 and not matching.isTaken[image] then
        matching.images[y] := image;
        matching.isTaken[image] := true;
        Add(orbit, y);
      elif matching.images[y] <> image then
        for y in orbit do
          matching.isTaken[matching.images[y]] := false;
          matching.images[y] := 0;
        od;
        return false;
      fi;
    od;
  od;
  return true;
end;

# For each of the points 1 to n, the lengths of its cycles under the permutations and their product.
LANG.CycleLengthsAtPoints := function(permutations, n)
  return TransposedMat(List(Concatenation(permutations, [Product(permutations)]), function(g)
    local lengths, cycle;
    lengths := [];
    for cycle in Cycles(g, [1 .. n]) do
      lengths{cycle} := ListWithIdenticalEntries(Length(cycle), Length(cycle));
    od;
    return lengths;
  end));
end;

# The images of 1 to n under a map that turns the first permutations into the second, or fail. Each
# orbit starts from a point with the rarest cycle lengths, and prefers to keep its number.
LANG.MatchingOfActions := function(first, second, n)
  local top, marks, targets, counts, matching, orbit, from, candidates;
  top := Maximum(n, LargestMovedPoint(second) + n - NrMovedPoints(second));
  marks := LANG.CycleLengthsAtPoints(first, n);
  targets := LANG.CycleLengthsAtPoints(second, top);
  matching := rec(images := ListWithIdenticalEntries(n, 0), isTaken := BlistList([1 .. top], []));
  for orbit in OrbitsPerms(first, [1 .. n]) do
    counts := Collected(marks{orbit});
    from := First(orbit, x -> marks[x] = counts[PositionMinimum(counts, Last)][1]);
    candidates := Filtered([1 .. top], y -> not matching.isTaken[y] and targets[y] = marks[from]);
    if from in candidates then
      Add(candidates, from, 1);
    fi;
    if not ForAny(candidates, y -> LANG.ExtendMatching(matching, first, second, from, y)) then
      return fail;
    fi;
  od;
  return matching.images;
end;

# The algebraic group of the matrix group M acting on lines, if that gives these permutations; or
# fail.
LANG.AmbientOfAction := function(M, action, given)
  local act, standard, points, A, form;
  act := LANG.ActionOnLines(action.lines);
  standard := LANG.ShortList(List(GeneratorsOfGroup(M),
                                          g -> PermList(act(LANG.PackOver(action.field, g)))));
  if List(standard, CycleStructurePerm) <> List(given, CycleStructurePerm)
     or NrMovedPoints(standard) <> NrMovedPoints(given) then
    return fail;
  fi;
  points := LANG.MatchingOfActions(standard, given, NrRows(action.lines));
  if points = fail then
    return fail;
  fi;
  A := LANG.AsRepresentedGroup(LANG.AlgebraicGroup("AmbientAlgebraicGroup", M));
  form := LANG.PermutationForm(A, action.lines, points);
  return LANG.WrappedGroup(form.whole, form);
end;

# The algebraic group of a permutation group of the library or a conjugate, or fail.
LANG.LibraryPermutationGroup := function(G)
  local given, degrees, n, action, M, A;
  given := LANG.ShortList(GeneratorsOfGroup(G));
  if IsEmpty(given) or (LANG.IsNamedOtherwise(G) and not LANG.IsMadeByAction(G)) then
    return fail;
  fi;
  degrees := NrMovedPoints(given) + [0 .. LANG.MostFixedLines];
  if LANG.IsMadeByAction(G) then
    degrees := [Length(HomeEnumerator(UnderlyingExternalSet(G!.actionHomomorphism)))];
  fi;
  for n in degrees do
    for action in Concatenation(LANG.ActionsOnAllLines(n, LANG.IsMadeByAction(G)),
                                LANG.ActionsOnOvoids(n)) do
      for M in action.groups do
        A := LANG.AmbientOfAction(M, action, given);
        if not IsIdenticalObj(A, fail) then
          return A;
        fi;
      od;
    od;
  od;
  return fail;
end;
