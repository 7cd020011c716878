# SPDX-License-Identifier: GPL-2.0-or-later
# What the tests of root data share.

# The names of the simple types up to the given rank.
LANG_TEST.SimpleTypes := rank -> Filtered(Concatenation(
  List([1 .. rank], n -> Concatenation("A", String(n))),
  List([2 .. rank], n -> Concatenation("B", String(n))),
  List([2 .. rank], n -> Concatenation("C", String(n))),
  List([4 .. rank], n -> Concatenation("D", String(n))),
  ["G2", "F4", "E6", "E7", "E8"]), name -> Int(name{[2 .. Length(name)]}) <= rank);

# R with its simple roots shuffled, in a random basis of X.
LANG_TEST.DisguisedDatum := function(R)
  local order, change;
  order := Shuffle([1 .. SemisimpleRank(R)]);
  change := RandomUnimodularMat(ReductiveRank(R));
  return RootDatum(Roots(R){order} * change, Coroots(R){order} * TransposedMat(change ^ -1));
end;

# The Chevalley table of R in GAP's own form.
LANG_TEST.GapChevalleyTable := function(R)
  local table;
  table := List(LANG_ChevalleyTable(R), row -> List([1 .. Length(LANG_ChevalleyTable(R))],
    function(j)
      local places;
      places := Positions(row[1], j);
      return [row[2]{places}, row[3]{places}];
    end));
  return Concatenation(table, [-1, 0]);
end;

# Whether the attributes of R satisfy the definition of a root datum, in the documented order.
LANG_TEST.IsConsistentDatum := function(R)
  local roots, coroots, N, simple, keys, form;
  roots := Roots(R);
  coroots := Coroots(R);
  N := Length(roots) / 2;
  simple := [1 .. SemisimpleRank(R)];
  keys := List(LANG_RootCoefficients(R){[1 .. N]}, root -> [Sum(root), -root]);
  form := roots * TransposedMat(coroots);
  return IsSSortedList(keys) and roots{N + [1 .. N]} = -roots{[1 .. N]}
    and form{simple}{simple} = CartanMatrix(R) and Set(DiagonalOfMat(form)) = [2]
    and Set(Orbits(WeylGroup(R), roots{simple}), Set)
        = Set(Orbits(WeylPermutationGroup(R), [1 .. 2 * N]), orbit -> Set(roots{orbit}))
    and ForAll([1 .. 10], function(try)
      local a, b, c;
      a := Random(1, 2 * N);
      b := Random(1, 2 * N);
      c := b ^ LANG.Reflection(R, a);
      return roots[c] = roots[b] - form[b][a] * roots[a]
        and coroots[c] = coroots[b] - form[a][b] * coroots[a]
        and LANG_RootWeights(R)[a] * LANG_CorootCoefficients(R)[b] = form[a][b]
        and form[a][b] * LANG_RootNorms(R)[b] = form[b][a] * LANG_RootNorms(R)[a]
        and LANG.RootCombination(R, 1, a, 1, b)
            = Position(roots, roots[a] + roots[b])
        and LANG.RootCombination(R, 2, a, -1, b) = Position(roots, 2 * roots[a] - roots[b]);
    end);
end;

# Whether N(a,b) has the size that the root string gives, and the documented signs.
LANG_TEST.HasStandardConstants := function(R)
  local roots, N, set, constant;
  roots := Roots(R);
  N := Length(roots) / 2;
  set := Set(roots);
  constant := {a, b} -> LANG.StructureConstant(R, a, b);
  return ForAll([1 .. N], a -> ForAll([1 .. 2 * N], function(b)
      if not roots[a] + roots[b] in set then
        return constant(a, b) = 0;
      fi;
      return AbsInt(constant(a, b)) = First([1 .. 4], p -> not roots[b] - p * roots[a] in set)
        and constant(b, a) = -constant(a, b)
        and constant(N + a, LANG.NegativeRoot(R, b)) = -constant(a, b);
    end))
    and ForAll([SemisimpleRank(R) + 1 .. N], function(c)
      local a, b;
      a := First([1 .. N], a -> roots[c] - roots[a] in roots{[1 .. N]});
      b := Position(roots, roots[c] - roots[a]);
      return LANG_ExtraspecialPairs(R)[c] = [a, b] and constant(a, b) > 0;
    end);
end;

# Whether the F-classes for sigma are distinct, have their sizes and fill W, by GAP's own backtrack.
LANG_TEST.HasRightFClasses := function(R, sigma)
  local W, generators, p, classes, found;
  W := WeylPermutationGroup(R);
  generators := GeneratorsOfGroup(W);
  p := LANG.RootPermutation(R, sigma);
  classes := LANG.WeylFClasses("test", R, sigma);
  found := List(classes, class -> class.representative / p);
  return OnTuples(generators, p) = Permuted(generators, sigma ^ -1)
    and found[1] * p = () and ForAll(found, x -> x * p in W)
    and List(classes, class -> class.size) = List(found, x -> Index(W, Centralizer(W, x)))
    and Sum(classes, class -> class.size) = Size(Group(generators))
    and ForAll(Combinations([1 .. Length(found)], 2), pair ->
               classes[pair[1]].size <> classes[pair[2]].size
               or RepresentativeAction(W, found[pair[1]], found[pair[2]]) = fail);
end;

# The proportion of elements that commute with no reflection, over GAP's own conjugacy classes.
LANG_TEST.CountedDerangements := function(R)
  local W, reflections;
  W := Group(GeneratorsOfGroup(WeylPermutationGroup(R)));
  reflections := Union(Orbits(W, GeneratorsOfGroup(W)));
  return Sum(Filtered(ConjugacyClasses(W), class ->
                      ForAll(reflections, s -> s ^ Representative(class) <> s)), Size) / Size(W);
end;

# The result of the call, or else the message that it gives to LANG.Error, as rec(error).
LANG_TEST.ResultOrRefusal := function(func, arguments)
  local original, options, outcome;
  original := LANG.Error;
  options := Length(OptionsStack);
  LANG.Error := function(caller, parts...)
    JUMP_TO_CATCH(rec(error := Concatenation(caller, ": ", Concatenation(List(parts, String)))));
  end;
  outcome := CALL_WITH_CATCH(func, arguments);
  LANG.Error := original;
  while Length(OptionsStack) > options do  # A refused call leaves its options behind.
    PopOptions();
  od;
  return outcome[2];
end;

# The matrix of w on Y, from the coroots.
LANG_TEST.WeylMatrixOnY := {R, w} -> LANG.MatrixFromSimpleImages(
  ReductiveRank(R), LANG_SimpleCoroots(R), Coroots(R){OnTuples([1 .. SemisimpleRank(R)], w)},
  LANG_SimpleRoots(R), TransposedMat(LANG_InverseCartanMatrix(R)));
