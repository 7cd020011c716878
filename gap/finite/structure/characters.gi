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
#
# In the factors B2(2), G2(2), 2G2(3) and 2F4(2), a group may hold only the derived group. Their
# signs then cut it down further. Its tori stay the same, as their orders are prime to p.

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

# The same for a list of characters that are trivial on S.
LANG.PairsOfCharacters := function(G, characters)
  local R, toWeights, frobenius;
  R := LANG_RootDatum(G);
  characters := BaseIntMat(characters);
  if SemisimpleRank(R) = 0 then
    return characters;
  fi;
  toWeights := TransposedMat(LANG_SimpleCoroots(R));
  frobenius := LANG_InverseCartanMatrix(R) * LANG_SimpleRoots(R) * LANG.LangMatrix(G) * toWeights;
  return ListN(characters, characters * toWeights / frobenius, Concatenation);
end;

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

# The row of the values that the characters of the pairs take on a rational element of the model.
LANG.ValuesOnQuotient := function(G, pairs, g)
  local n;
  n := ReductiveRank(LANG_RootDatum(G));
  return LANG.ValuesOfCharacters(List(pairs, pair -> pair{[1 .. n]}),
                                 LANG.Embed(LANG.Shrink(LANG.Parts(g).h), LANG.SplitField(G)));
end;

# A basis of the pairs whose characters are trivial on a nonempty list of rational points.
LANG.PairsOfElements := function(caller, G, elements)
  local pairs;
  pairs := LANG.CharactersOfQuotient(G);
  return LANG.MultiplicativeRelations(
    caller, LANG_Stack(List(elements, g -> LANG.ValuesOnQuotient(G, pairs, g)))) * pairs;
end;

# The characters of the pairs on the torus of type w. The product is one of integers, which is far
# quicker than one of fractions.
LANG.CharactersOnTorus := function(R, pairs, w)
  local n, l, inverse, denominator, moved;
  n := ReductiveRank(R);
  l := SemisimpleRank(R);
  if l = 0 or IsEmpty(pairs) then
    return pairs;
  fi;
  inverse := LANG_InverseCartanMatrix(R);
  denominator := Lcm(Set(Concatenation(inverse), DenominatorRat));
  moved := denominator * inverse * (LANG_SimpleRoots(R) - LANG_Roots(R){OnTuples([1 .. l], w)});
  return List(pairs, pair -> pair{[1 .. n]} + pair{[n + 1 .. n + l]} * moved / denominator);
end;

# A group that is recognised in a product need not be a product itself: scalars and determinants may
# tie its factors together. So the characters of all factors are taken at once.

# The factors that are no products, and the parts of an internal element in them.
LANG.InnermostFactors := function(A)
  if not LANG_IsProductGroup(A) then
    return [A];
  fi;
  return Concatenation(List(A!.factors, LANG.InnermostFactors));
end;

LANG.InnermostParts := function(A, x)
  if not LANG_IsProductGroup(A) then
    return [x];
  fi;
  return Concatenation(ListN(A!.factors, x!.parts, LANG.InnermostParts));
end;

# The characters of the rational points of the product P that are trivial on its subgroup G, as
#   values(x)     the row of their values on an internal element
#   onTorus(ws)   the characters on a torus, given its type in each innermost factor
LANG.CharactersOfSubdirectProduct := function(caller, G, P)
  local factors, models, pairs, values, generators, relations;
  factors := LANG.InnermostFactors(P);
  models := List(factors, LANG_ReductiveModel);
  pairs := List(models, LANG.CharactersOfQuotient);
  values := x -> LANG.Augment(LANG.OverCommonField(caller, ListN(
    models, pairs, ListN(factors, LANG.InnermostParts(P, x), LANG_ToModel),
    LANG.ValuesOnQuotient)));
  generators := GeneratorsOfGroup(G);
  if LANG_LieStructure(G) <> fail then
    generators := Concatenation([One(G)],
                                LANG.GeneratorsOfConnectedPart(caller, LANG_LieStructure(G)));
  fi;
  relations := LANG.MultiplicativeRelations(caller, LANG_Stack(List(
    generators, g -> values(LANG_ReadElement(P, caller, "a generator of <G>", g)))));
  return rec(values := x -> LANG.ValuesOfCharacters(relations, values(x)),
             onTorus := ws -> relations * DirectSumMat(
               ListN(List(models, LANG_RootDatum), pairs, ws, LANG.CharactersOnTorus)));
end;

# The kernel of such characters on a result of LANG.FiniteTorus, in the same form.
LANG.KernelInTorus := function(caller, torus, characters)
  local exponents, smith, kept;
  if IsEmpty(torus.generators) then
    return torus;
  fi;
  exponents := LANG.MultiplicativeRelations(
    caller, TransposedMat(LANG_Stack(List(torus.generators, characters.values))));
  smith := SmithNormalFormIntegerMatTransforms(DiagonalMat(torus.orders) / exponents);
  exponents := smith.coltrans^-1 * exponents;
  kept := PositionsProperty(DiagonalOfMat(smith.normal), order -> order > 1);
  return rec(orders := DiagonalOfMat(smith.normal){kept}, primes := torus.primes,
             generators := List(exponents{kept}, row -> Product(
               ListN(torus.generators, row, torus.orders, {t, e, order} -> t^(e mod order)))),
             contains := x -> torus.contains(x) and LANG.IsRowOfOnes(characters.values(x)));
end;
