# SPDX-License-Identifier: GPL-2.0-or-later
# Structure constants, and the multiplication table of the Chevalley basis over the integers.

LANG.InstallForCartanMatrix(LANG_ExtraspecialPairs, function(R)
  local coefficients, pairs, c, a;
  coefficients := LANG_RootCoefficients(R);
  pairs := [];
  for c in [SemisimpleRank(R) + 1 .. LANG_NrPositiveRoots(R)] do
    a := First([1 .. SemisimpleRank(R)],
               a -> coefficients[c][a] > 0 and LANG.RootCombination(R, 1, c, -1, a) <> fail);
    pairs[c] := [a, LANG.RootCombination(R, 1, c, -1, a)];
  od;
  return pairs;
end);

# The relations used are those of a Chevalley basis, where |a| is the squared length:
#   N(a,b)/|c| = N(b,c)/|a| = N(c,a)/|b|                                  if a + b + c = 0;
#   N(r,s)N(t,u)/|r+s| + N(s,t)N(r,u)/|s+t| + N(t,r)N(s,u)/|t+r| = 0      if r + s + t + u = 0.
# The second, with (r,s) extraspecial and (t,u) = (-a,-b), gives N(a,b) from sums of lower height.
LANG.InstallForCartanMatrix(LANG_StructureConstants, function(R)
  local N, partners, sums, norms, constants, store, term, c, r, s, extraspecial, k, a, b, split;
  N := LANG_NrPositiveRoots(R);
  partners := LANG_RootSums(R).partners;
  sums := LANG_RootSums(R).sums;
  norms := LANG_RootNorms(R);
  constants := List([1 .. N], a -> ListWithIdenticalEntries(Length(partners[a]), 0));
  # Enters N(a,b) = value, where a + b = c are positive, and its consequences in their three rows.
  store := function(a, b, c, value)
    local forA, forB;
    forA := -value * norms[b] / norms[c];
    forB := value * norms[a] / norms[c];
    constants[a][PositionSorted(partners[a], b)] := value;
    constants[b][PositionSorted(partners[b], a)] := -value;
    constants[a][PositionSorted(partners[a], N + c)] := forA;
    constants[c][PositionSorted(partners[c], N + a)] := forA;
    constants[b][PositionSorted(partners[b], N + c)] := forB;
    constants[c][PositionSorted(partners[c], N + b)] := forB;
  end;
  # N(s,-a) N(r,-b) / |s-a|, for positive roots with r + s = a + b.
  term := function(r, s, a, b)
    local k;
    k := PositionSorted(partners[s], N + a);
    if k > Length(partners[s]) or partners[s][k] <> N + a then
      return 0;
    fi;
    return constants[s][k] * constants[r][PositionSorted(partners[r], N + b)] / norms[sums[s][k]];
  end;
  for c in [SemisimpleRank(R) + 1 .. N] do
    r := LANG_ExtraspecialPairs(R)[c][1];
    s := LANG_ExtraspecialPairs(R)[c][2];
    extraspecial := First([1 .. 3], p -> LANG.RootCombination(R, 1, s, -p, r) = fail);
    store(r, s, c, extraspecial);
    for k in [PositionSorted(partners[c], N + r) + 1 .. Length(partners[c])] do
      a := partners[c][k] - N;
      b := sums[c][k];
      if a > b or b > N then
        break;
      fi;
      store(a, b, c, (term(r, s, a, b) - term(s, r, a, b)) * norms[c] / extraspecial);
    od;
  od;
  for a in [1 .. N] do
    split := PositionSorted(partners[a], N + 1);
    constants[N + a] := -Concatenation(constants[a]{[split .. Length(partners[a])]},
                                       constants[a]{[1 .. split - 1]});
  od;
  return MakeImmutable(constants);
end);

LANG.StructureConstant := function(R, a, b)
  local k;
  k := PositionSet(LANG_RootSums(R).partners[a], b);
  if k = fail then
    return 0;
  fi;
  return LANG_StructureConstants(R)[a][k];
end;

InstallMethod(LANG_ChevalleyTable, "for a root datum", [IsRootDatum], function(R)
  local count, table, append, support, a, places, columns, i;
  count := 2 * LANG_NrPositiveRoots(R);
  table := List([1 .. count + ReductiveRank(R)], i -> [[], [], []]);
  append := function(i, js, ks, cs)
    Append(table[i][1], js);
    Append(table[i][2], ks);
    Append(table[i][3], cs);
  end;
  support := vector -> PositionsProperty(vector, entry -> entry <> 0);
  for a in [1 .. count] do
    append(a, LANG_RootSums(R).partners[a], LANG_RootSums(R).sums[a],
           LANG_StructureConstants(R)[a]);
    places := support(Coroots(R)[a]);
    append(a, 0 * places + LANG.NegativeRoot(R, a), count + places, Coroots(R)[a]{places});
    places := support(LANG_Roots(R)[a]);
    append(a, count + places, 0 * places + a, -LANG_Roots(R)[a]{places});
  od;
  columns := TransposedMat(LANG_Roots(R));
  for i in [1 .. Length(columns)] do
    places := support(columns[i]);
    append(count + i, places, places, columns[i]{places});
  od;
  return MakeImmutable(table);
end);
