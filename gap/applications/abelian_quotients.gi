# SPDX-License-Identifier: GPL-2.0-or-later
# Which rational points a finite group holds, for any algebraic group G with a model.
#
# Let S be the image in G^F of the rational points of the simply connected cover. The quotient
# G^F / S is abelian, and the torus part h of the Bruhat form gives the class of an element, since
# the other three factors lie in S. So a group between S and G^F is known by the characters of T^F
# that are trivial on S and on the torus parts of its generators.
#
# A character chi in X is trivial on S exactly when its weight is (F - 1) omega for an omega in the
# weight lattice. The same character of G^F / S is chi + (1 - w) omega on the torus of type w: that
# lies in X, since (1 - w) omega is a sum of roots, and has the weight (F - w) omega.

# A basis of the pairs [chi, omega] as one row each, with omega on the fundamental weights.
LANG.CharactersOfQuotient := function(G)
  local R, toWeights, frobenius;
  R := LANG_RootDatum(G);
  if SemisimpleRank(R) = 0 then
    return IdentityMat(ReductiveRank(R));
  fi;
  toWeights := TransposedMat(LANG_SimpleCoroots(R));
  frobenius := LANG_InverseCartanMatrix(R) * LANG_SimpleRoots(R) * LANG.LangMatrix(G) * toWeights;
  return NullspaceIntMat(Concatenation(toWeights, -frobenius));
end;

# The same for the characters that are trivial on all rational points: chi = (F - 1) mu.
LANG.PairsOfAllPoints := function(G)
  local R;
  R := LANG_RootDatum(G);
  return ListN(LANG.LangMatrix(G), IdentityMat(ReductiveRank(R)),
               {chi, mu} -> Concatenation(chi, LANG.WeightOfCharacter(R, mu)));
end;

# The characters of the torus of type w that a list of pairs stands for.
LANG.CharactersOfPairs := {R, pairs, w} -> List(pairs, function(pair)
  local n, omega;
  n := ReductiveRank(R);
  if SemisimpleRank(R) = 0 then
    return pair;
  fi;
  omega := pair{[n + 1 .. Length(pair)]} * LANG_InverseCartanMatrix(R) * LANG_SimpleRoots(R);
  return pair{[1 .. n]} + omega - omega * LANG.WeylMatrixOnX(R, w);
end);

# A basis of the integer vectors n for which each row of values has the product of values[j]^n[j]
# equal to 1.
LANG.MultiplicativeRelations := function(caller, values)
  local entries, orders, exponent, primes, root, logarithms;
  entries := List([1 .. NrCols(values)], j -> List([1 .. NrRows(values)],
                                                   i -> LANG.Entry(values, i, j)));
  orders := List(Concatenation(entries), x -> LANG.ScalarOrder(caller, x));
  exponent := Lcm(List(orders, found -> found.order));
  primes := Union(List(orders, found -> found.primes));
  root := LANG.ElementOfOrder(LANG_Field(values), exponent, primes, LANG.FixedRandomSource());
  logarithms := List(entries,
                     column -> List(column,
                                    x -> LANG.Logarithm(caller, x, root, exponent, primes)));
  return BaseIntMat(List(
    NullspaceIntMat(Concatenation(logarithms, exponent * IdentityMat(NrRows(values)))),
    row -> row{[1 .. NrCols(values)]}));
end;

# Generators of the part of a group that lies in the identity component, by Schreier's lemma, as
# rec(elements, index). They are elements of the model.
LANG.ConnectedGenerators := function(caller, A, generators)
  local inModel, outer, elements;
  inModel := g -> LANG_ToModel(A, LANG_ReadElement(A, caller, "a generator of <G>", g));
  elements := List(generators, inModel);
  if not fail in elements then
    return rec(elements := elements, index := 1);
  elif LANG_ComponentGroup(A).size > 2 then  # Those were found from these generators.
    return rec(index := LANG_ComponentGroup(A).size, elements := List(
      LANG.ResiduesInIdentityComponent(A), x -> LANG.MatrixToModel(A, x)));
  fi;
  outer := generators[Position(elements, fail)];
  elements := List(Concatenation(List(generators,
                                      g -> [g, outer * g / outer, g / outer, outer * g])),
                   inModel);
  return rec(elements := Filtered(elements, g -> g <> fail), index := 2);
end;

# The largest group that the generators can generate, as rec(size, pairs, congruences).
LANG.BoundThroughModel := function(caller, A, generators)
  local G, R, K, n, pairs, connected, values, relations, order;
  G := LANG_ReductiveModel(A);
  R := LANG_RootDatum(G);
  K := LANG.SplitField(G);
  n := ReductiveRank(R);
  pairs := LANG.CharactersOfQuotient(G);
  connected := LANG.ConnectedGenerators(caller, A, generators);
  values := LANG_Stack(List(Concatenation([One(G)], connected.elements), g -> LANG.ValuesOfCharacters(
    List(pairs, pair -> pair{[1 .. n]}), LANG.Embed(LANG.Shrink(LANG.Parts(g).h), K))));
  pairs := LANG.MultiplicativeRelations(caller, values) * pairs;
  order := AbsInt(DeterminantMat(List(pairs, pair -> pair{[1 .. n]})));
  return rec(size := connected.index * LANG.IndexOfRationalTorus(G) * order, pairs := pairs,
             congruences := {w, matrix} -> LANG.CharactersOfPairs(R, pairs, w));
end;
