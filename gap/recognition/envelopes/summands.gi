# SPDX-License-Identifier: GPL-2.0-or-later
# The user's module as a direct sum of modules that have a highest weight.
#
# A summand is rec(kind, terms, dimension, scalars). Its kind is one of LANG.ModuleKinds, and it is
# the tensor product of the modules of that kind for its terms; see links.gi. The finite factors act
# on those up to scalars, with the torus fixing the highest weight vector. The column `scalars` has
# the factor by which each generator's own matrix differs from that.
LANG.NewSummand := {kind, terms, dimension, scalars} ->
  rec(kind := kind, terms := terms, dimension := dimension, scalars := scalars);

# The matrices over K of a product of terms, one for each generator, up to scalars. If its dimension
# is known and is that of the Weyl module, no simple module need be built.
LANG.MatricesOfTerms := function(factors, kind, terms, K, dimension)
  local matrices, term, factor, R, own, module;
  matrices := List(factors[1].elements, g -> LANG_Identity(K, 1));
  for term in terms do
    factor := factors[term.factor];
    R := LANG_RootDatum(factor.group);
    own := kind;
    if kind = LANG.ModuleKinds.simple and Length(terms) = 1 then
      own := LANG.KindOfSimpleModule(R, term.weight, dimension);
    fi;
    module := LANG.ProjectiveModuleOfKind(R, Characteristic(K), own, term.weight);
    matrices := ListN(matrices, factor.elements, {A, g} -> LANG.KroneckerProduct(A, LANG.Embed(
      LANG.Frobenius(LANG.ElementMatrix(module, g), term.position), K)));
  od;
  return matrices;
end;

# On a simple module, the product of a fixed invertible matrix with a random element of the algebra
# has trace zero with probability at most 1/2.
LANG.TriesForNonzeroTrace := 30;

# The column of the scalars s for which the module `given` may be isomorphic to s times `standard`.
# The product of a generator with a word that is free of such scalars tells, unless its trace is
# zero. Commutators give such a word, but in the tiniest groups.
LANG.ScalarsBetween := function(standard, given)
  local kinds, samplers, scalarOf;
  kinds := [LANG.DerivedGenerators, LANG.ScalarFreeGenerators];
  samplers := [];
  scalarOf := function(i)
    local pair, traces, kind, try;
    pair := [standard[i], given[i]];
    traces := List(pair, LANG.Trace);
    for kind in [1, 2] do
      for try in [1 .. LANG.TriesForNonzeroTrace] do
        if not ForAll(traces, IsZero) then
          break;
        elif not IsBound(samplers[kind]) then
          samplers[kind] := List([standard, given],
                                 module -> LANG.AlgebraSampler(kinds[kind](module)));
        fi;
        traces := ListN(pair, samplers[kind], {A, next} -> LANG.Trace(A * next()));
      od;
    od;
    if ForAny(traces, IsZero) then
      return OneOp(traces[1]);
    fi;
    return traces[2] / traces[1];
  end;
  return LANG_Stack(List([1 .. Length(given)], scalarOf));
end;

# The summand for an absolutely irreducible module with these terms.
LANG.SimpleSummand := function(factors, terms, module)
  return LANG.NewSummand(LANG.ModuleKinds.simple, terms, NrRows(module[1]), LANG.ScalarsBetween(
    LANG.MatricesOfTerms(factors, LANG.ModuleKinds.simple, terms, LANG_Field(module[1]),
                         NrRows(module[1])), module));
end;

# The dominant weights whose Weyl modules have at most this dimension.
LANG.WeightsUpToDimension := function(R, limit)
  local weights, weight, i, next;
  weights := [0 * [1 .. SemisimpleRank(R)]];
  for weight in weights do
    for i in [Last(Concatenation([1], PositionsProperty(weight, IsPosInt))) .. Length(weight)] do
      next := ShallowCopy(weight);
      next[i] := next[i] + 1;
      if LANG.WeylDimension(R, next) <= limit then
        Add(weights, next);
      fi;
    od;
  od;
  return weights;
end;

# The lists of terms, for the factors from the given one on, whose Weyl module has this dimension.
LANG.WeylTerms := function(factors, number, dimension)
  local G, R, lists, weight, rests, position;
  if number > Length(factors) then
    if dimension = 1 then
      return [[]];
    fi;
    return [];
  fi;
  G := factors[number].group;
  R := LANG_RootDatum(G);
  lists := [];
  for weight in LANG.WeightsUpToDimension(R, dimension) do
    if IsZero(weight) then
      Append(lists, LANG.WeylTerms(factors, number + 1, dimension));
    elif dimension mod LANG.WeylDimension(R, weight) = 0 then
      rests := LANG.WeylTerms(factors, number + 1, dimension / LANG.WeylDimension(R, weight));
      for position in [0 .. LANG.Degree(LANG_BaseField(G)) - 1] do
        Append(lists, List(rests, rest -> Concatenation(
          [rec(factor := number, position := position, weight := weight)], rest)));
      od;
    fi;
  od;
  return lists;
end;

# Past so many Weyl modules of one dimension, the rest are not tried.
LANG.MostWeylCandidates := 100;

# The module as a summand with one of these lists of terms, and of one of these kinds; or fail. The
# kinds must have the same composition factors.
LANG.MatchingSummand := function(factors, candidates, kinds, module, source)
  local K, d, terms, kind, standard, scalars;
  K := LANG_Field(module[1]);
  d := NrRows(module[1]);
  for terms in candidates do
    for kind in kinds do
      standard := LANG.MatricesOfTerms(factors, kind, terms, K, d);
      scalars := LANG.ScalarsBetween(standard, module);
      standard := ListN(standard, LANG.RowList(scalars), LANG_Scale);
      if false in ListN(standard, module, LANG.HaveSameCharacteristicPolynomial) then
        break;
      elif LANG.ModuleIsomorphism(standard, module, source) <> fail then
        return LANG.NewSummand(kind, terms, d, scalars);
      fi;
    od;
  od;
  return fail;
end;

# The module as a Weyl module or the dual of one, or fail.
LANG.WeylSummand := function(factors, module, source)
  local candidates;
  candidates := Filtered(LANG.WeylTerms(factors, 1, NrRows(module[1])), terms -> not ForAll(terms,
    term -> LANG.IsPlainlySimple(LANG_RootDatum(factors[term.factor].group),
                                 Characteristic(LANG_Field(module[1])), term.weight)));
  return LANG.MatchingSummand(
    factors, candidates{[1 .. Minimum(Length(candidates), LANG.MostWeylCandidates)]},
    [LANG.ModuleKinds.weyl, LANG.ModuleKinds.dualWeyl], module, source);
end;

# The module as the tilting module for the highest short root of one factor, or fail.
LANG.TiltingSummand := function(factors, module, source)
  local candidates, number, G, weight;
  candidates := [];
  for number in [1 .. Length(factors)] do
    G := factors[number].group;
    weight := LANG.HighestShortRoots(LANG_RootDatum(G))[1];
    if LANG.TiltingDimension(LANG_RootDatum(G), Characteristic(G), weight) = NrRows(module[1]) then
      Append(candidates, List([0 .. LANG.Degree(LANG_BaseField(G)) - 1],
        position -> [rec(factor := number, position := position, weight := weight)]));
    fi;
  od;
  return LANG.MatchingSummand(factors, candidates, [LANG.ModuleKinds.tilting], module, source);
end;

# The summands of a module that is not semisimple, or fail. `simple` is the function that gives the
# summand of a composition factor. A Weyl module may split for a tiny group, so the whole is tried
# first. Of its parts only the indecomposable ones are tried, as the others depend on the basis.
LANG.SummandsOfModule := function(factors, module, simple, source)
  local whole, summands;
  whole := LANG.WeylSummand(factors, module, source);
  if whole <> fail then
    return [whole];
  fi;
  summands := List(LANG.IndecomposableModules(module, source), function(part)
    local summand;
    if part.isSimple then
      return simple(part.generators);
    elif part.generators <> module then
      summand := LANG.WeylSummand(factors, part.generators, source);
      if summand <> fail then
        return summand;
      fi;
    fi;
    return LANG.TiltingSummand(factors, part.generators, source);
  end);
  if fail in summands then
    return fail;
  fi;
  return summands;
end;
