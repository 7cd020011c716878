# SPDX-License-Identifier: GPL-2.0-or-later
# The relations of the Steinberg presentation, as the table that src/steinberg/presentation.h
# describes. The generators are exp(t e_a) for a Chevalley basis, and conjugation by x_b(t) takes
# e_a to e_a + t [e_a, e_b] + ...

# The nodes in the order of their levels. With the nodes up to a given one as the diagram, the
# roots that involve it generate an abelian or a Heisenberg group.
LANG.NodeChain := R -> Concatenation(List(LANG_Components(R), function(component)
  if component.letter in ["E", "G"] then
    return component.nodes;
  fi;
  return Reversed(component.nodes);
end));

# The level of each positive root, and the collection order. Where a level is a Heisenberg group,
# centres[a] is its centre and partners[a] the root that adds up to it with a.
LANG.RootLevels := function(R)
  local N, chain, levels, order, centres, partners, a, level, members;
  N := LANG_NrPositiveRoots(R);
  chain := LANG.NodeChain(R);
  levels := List([1 .. Length(chain)], i -> Position(chain, i));
  for a in [Length(chain) + 1 .. N] do
    levels[a] := Maximum(levels{LANG_ExtraspecialPairs(R)[a]});
  od;
  order := [];
  centres := [];
  partners := [];
  for level in [1 .. Length(chain)] do
    members := Positions(levels, level);
    Append(order, members);
    if LANG_RootCoefficients(R)[Last(members)][chain[level]] = 2 then
      for a in members{[1 .. Length(members) - 1]} do
        centres[a] := Last(members);
        partners[a] := LANG.RootCombination(R, 1, Last(members), -1, a);
      od;
    fi;
  od;
  return rec(levels := levels, order := order, centres := centres, partners := partners);
end;

# For each positive root a but i, sign * b with n_i^-1 x_a(t) n_i = x_b(sign * t). A string of roots
# with the basis f_k = f_0 (ad e_i)^k / k!, for k from 0 to m, has f_k n_i = (-1)^k f_(m-k).
LANG.ReflectionImages := function(R, i)
  local images, bottom, string, signs, m, k;
  images := PlainListCopy([1 .. LANG_NrPositiveRoots(R)]);
  for bottom in LANG_RootSums(R).partners[i] do
    if bottom <= Length(images) and LANG.RootCombination(R, 1, bottom, -1, i) = fail then
      m := -LANG_RootWeights(R)[bottom][i];
      string := List([0 .. m], k -> LANG.RootCombination(R, 1, bottom, k, i));
      signs := [1];
      for k in [1 .. m] do
        Add(signs, signs[k] * SignInt(LANG.StructureConstant(R, string[k], i)));
      od;
      for k in [0 .. m] do
        images[string[k + 1]] := (-1) ^ k * signs[k + 1] * signs[m - k + 1] * string[m - k + 1];
      od;
    fi;
  od;
  return images;
end;

# The terms that conjugation adds to the centre of a Heisenberg level, given the linear terms there.
# The logarithm of an element with coordinates a has Q(a) / 2 more at the centre, where Q(a) is the
# sum of N(c, d) a_c a_d over the partners c < d. So a -> aM adds (Q(a) - Q(aM)) / 2.
LANG.CentralTerms := function(R, structure, linear)
  local partners, parts, keys, sums, c, x, y, key, place;
  partners := structure.partners;
  parts := c -> Concatenation([[c, c, 0, 0, 1]], Filtered(linear, term -> term[1] = c));
  keys := [];
  sums := [];
  for c in Set(linear, term -> Minimum(term[1], partners[term[1]])) do
    for x in parts(c) do
      for y in parts(partners[c]) do
        key := [structure.centres[c], Minimum(x[2], y[2]), Maximum(x[2], y[2]), x[4] + y[4]];
        place := Position(keys, key);
        if place = fail then
          Add(keys, key);
          Add(sums, 0);
          place := Length(keys);
        fi;
        sums[place] := sums[place] - LANG.StructureConstant(R, c, partners[c]) * x[5] * y[5] / 2;
      od;
    od;
  od;
  return List(Filtered([1 .. Length(keys)], k -> keys[k][4] > 0 and sums[k] <> 0),
              k -> Concatenation(keys[k], [sums[k]]));
end;

# The terms of a right multiplication by x_b(t). Within a level, each term comes before those that
# change its sources.
LANG.MultiplicationTerms := function(R, structure, b)
  local levels, partners, byLevel, k, a, target, coefficient, power, terms, linear;
  levels := structure.levels;
  partners := LANG_RootSums(R).partners[b];
  byLevel := [];
  for k in [1 .. PositionSorted(partners, Length(levels) + 1) - 1] do
    a := partners[k];
    if levels[a] > levels[b] or (levels[a] = levels[b] and a > b) then
      if not IsBound(byLevel[levels[a]]) then
        byLevel[levels[a]] := [];
      fi;
      coefficient := 1;
      for power in [1 .. 3] do
        target := LANG_RootSums(R).sums[b][k];
        coefficient := -coefficient * LANG_StructureConstants(R)[b][k] / power;
        Add(byLevel[levels[a]], [target, a, 0, power, coefficient]);
        k := PositionSet(partners, target);
        if k = fail then
          break;
        fi;
      od;
    fi;
  od;
  terms := [];
  for linear in byLevel do
    # Q is invariant unless a term leads from the lower half of the level to the upper.
    if ForAny(linear, term -> IsBound(structure.partners[term[1]])
              and term[2] < structure.partners[term[2]] and term[1] > structure.partners[term[1]])
    then
      Append(terms, LANG.CentralTerms(R, structure, linear));
    fi;
    Append(terms, Reversed(Set(linear)));
  od;
  return Concatenation(terms);
end;

# The rows of the table for the node i, but the last.
LANG.NodeRows := function(R, structure, i)
  local levels, partners, images, moved, lowest, crossing;
  levels := structure.levels;
  partners := structure.partners;
  images := LANG.ReflectionImages(R, i);
  moved := Filtered([1 .. Length(images)], a -> images[a] <> a);
  lowest := Minimum(levels{PositionsProperty(CartanMatrix(R)[i], entry -> entry <> 0)});
  crossing := Filtered(moved, a -> levels[a] > levels[i] and IsBound(partners[a])
                       and a < partners[a] and AbsInt(images[a]) > AbsInt(images[partners[a]]));
  return [images, moved,
          Filtered(structure.order, a -> lowest <= levels[a] and levels[a] <= levels[i] and a <> i),
          Concatenation(List(crossing, a -> [structure.centres[a], a, partners[a], 0,
                                             LANG.StructureConstant(R, a, partners[a])]))];
end;

LANG.InstallForCartanMatrix(LANG_Relations, function(R)
  local structure;
  Info(InfoLang, 1, "the Steinberg relations of ", CartanTypeName(R));
  structure := LANG.RootLevels(R);
  return rec(levels := structure.levels, order := structure.order,
             terms := List([1 .. LANG_NrPositiveRoots(R)],
                           b -> LANG.MultiplicationTerms(R, structure, b)),
             nodeRows := List([1 .. SemisimpleRank(R)], i -> LANG.NodeRows(R, structure, i)));
end);

InstallMethod(LANG_Presentation, "for a root datum", [IsRootDatum], function(R)
  local N, l, n, relations, rows, i, pairings;
  N := LANG_NrPositiveRoots(R);
  l := SemisimpleRank(R);
  n := ReductiveRank(R);
  relations := LANG_Relations(R);
  rows := Concatenation([[N, l, n], relations.levels, relations.order,
                         Concatenation(LANG_ExtraspecialPairs(R){[l + 1 .. N]}),
                         Concatenation(LANG_SimpleRoots(R))], relations.terms);
  for i in [1 .. l] do
    pairings := Concatenation(LANG_SimpleCoroots(R)[i], CartanMatrix(R){[1 .. l]}[i]);
    Append(rows, relations.nodeRows[i]);
    Add(rows, Concatenation(List(PositionsProperty(pairings, entry -> entry <> 0),
                                 j -> [j, pairings[j]])));
  od;
  return rec(table := LANG_PresentationTable(rows), uOrder := relations.order,
             vOrder := Reversed(relations.order), hColumns := [N + 1 .. N + n],
             vColumns := Reversed(relations.order) + N + n);
end);
