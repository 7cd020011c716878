# SPDX-License-Identifier: GPL-2.0-or-later
# Groups of Lie type as a user might hold them: random generators in a random basis.

LANG_TEST.RandomBasis := function(K, d)
  local basis;
  repeat
    basis := LANG.Random(GlobalMersenneTwister, K, d, d);
  until LANG.Rank(basis) = d;
  return basis;
end;

# Random elements of the group of rational points; enough to generate it.
LANG_TEST.RandomPoints := function(G)
  local points;
  points := GroupOfRationalPoints(G);
  return List([1 .. 3 + 3 * Number([10^4, 10^8], size -> Size(points) < size)], i -> Random(points));
end;

# The image of the rational points under rho, in a random basis. matrix(g) is the image of an
# element, and element(a) the way back.
LANG_TEST.HiddenImage := function(rho)
  local G, K, change, inverse, matrix;
  G := Source(rho);
  K := LANG.SplitField(G);
  change := LANG_TEST.RandomBasis(K, Dimension(rho));
  inverse := Inverse(change);
  matrix := g -> LANG.Unpack(inverse * LANG.Embed(
    LANG.ElementMatrix(LANG_Module(rho), LANG.ShrinkElement(g)), K) * change);
  return rec(source := G, matrix := matrix, group := Group(List(LANG_TEST.RandomPoints(G), matrix)),
    element := a -> LANG.ElementOfMatrix("", G, LANG_Module(rho), LANG.ProductOverCommonField(
      [change, LANG.Pack("", "", a, Characteristic(G)), inverse])));
end;

# What goes wrong when the image of rho is recognised and an equation is solved in it; or fail.
LANG_TEST.FaultOfRecognition := function(rho)
  local hidden, G, A, c, a;
  hidden := LANG_TEST.HiddenImage(rho);
  G := hidden.source;
  A := AmbientAlgebraicGroup(hidden.group);
  if not LANG_ContainsGroupOfLieType(hidden.group) then
    return Concatenation("only guessed: ", ViewString(A));
  fi;
  # In characteristic 2 the natural module of B(n) makes it C(n), with the same points.
  if Dimension(A) <> Dimension(G) or Size(GroupOfRationalPoints(LANG_ReductiveModel(A)))
                                     <> Size(GroupOfRationalPoints(G)) then
    return Concatenation("taken for ", ViewString(A));
  fi;
  c := WeylRepresentative(G, LANG_CosetChain(G).generators[1].word)
       ^ Random(GroupOfRationalPoints(G));
  c := hidden.matrix(c);
  a := LangSolve(hidden.group, c);
  if not IsLangSolution(hidden.group, c, a) then
    return "no solution";
  elif hidden.element(a) = fail then
    return "the solution lies outside the image";
  fi;
  return fail;
end;

# The nonzero weights with entries below p whose simple modules have at most that dimension. A larger
# restricted weight has a larger module, so the search can stop early.
LANG_TEST.SmallRestrictedWeights := function(R, p, limit)
  local found, seen, weight, i, next;
  found := [0 * [1 .. SemisimpleRank(R)]];
  seen := [];
  for weight in found do
    for i in [1 .. SemisimpleRank(R)] do
      next := ShallowCopy(weight);
      next[i] := next[i] + 1;
      if next[i] < p and not next in seen then
        AddSet(seen, next);
        if LANG_TEST.IsSmallWeight(R, p, next, limit) then
          Add(found, next);
        fi;
      fi;
    od;
  od;
  return found{[2 .. Length(found)]};
end;

LANG_TEST.IsSmallWeight := function(R, p, weight, limit)
  if LANG.WeylDimension(R, weight) <= limit then
    return true;
  fi;
  return not LANG.IsPlainlySimple(R, p, weight) and LANG.LeastSimpleDimension(R, weight) <= limit
         and LANG.SimpleWeightSpaces(R, p, weight, n -> n <= limit) <> fail;
end;

LANG_TEST.SweepTypes := Concatenation(
  List([1 .. 8], n -> Concatenation("A", String(n))),
  ListX(["2A", "B"], [2 .. 8], {letter, n} -> Concatenation(letter, String(n))),
  List([3 .. 8], n -> Concatenation("C", String(n))),
  ListX(["D", "2D"], [4 .. 8], {letter, n} -> Concatenation(letter, String(n))),
  ["G2", "F4", "E6", "E7", "E8", "3D4", "2E6", "2B2", "2G2", "2F4"]);

# The q for which a type has a quasisimple group; 8 and 27 are for weights that need a third.
LANG_TEST.SweepFields := function(type)
  if type in ["2B2", "2F4"] then
    return [8, 32, 2^11];
  elif type = "2G2" then
    return [27, 243, 3^9];
  fi;
  return Filtered([2, 3, 4, 5, 7, 9, 101, 2^31 - 1, 8, 27],
    q -> not [type, q] in [["A1", 2], ["A1", 3], ["2A2", 2], ["B2", 2], ["G2", 2]]);
end;

# The cases [weight, q] of a type: at most `most` of its restricted weights, with `fields` q each.
LANG_TEST.SweepCases := function(type, limit, most, fields)
  local sizes, R, small, weights;
  sizes := LANG_TEST.SweepFields(type);
  R := RootDatum(ReductiveGroup(type, sizes[1]));
  small := List(Set(sizes, SmallestRootInt),
                p -> [p, LANG_TEST.SmallRestrictedWeights(R, p, limit)]);
  weights := Shuffle(Union(List(small, Last)));
  return Concatenation(List(weights{[1 .. Minimum(most, Length(weights))]}, function(weight)
    local own;
    own := Filtered(sizes, q -> weight in First(small, pair -> q mod pair[1] = 0)[2]);
    own := Concatenation(Shuffle(Difference(own, [8, 27])), Intersection(own, [8, 27]));
    return List(own{[1 .. Minimum(fields, Length(own))]}, q -> [weight, q]);
  end));
end;
