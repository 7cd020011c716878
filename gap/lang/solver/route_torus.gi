# SPDX-License-Identifier: GPL-2.0-or-later
# A solution of large degree, as left * t * right from reduction_to_torus.gi. Only t needs the large
# field.
#
# The solution a lies over its own field K. The three factors need not: left and right lie over a
# small field L, and t over the compositum of the two. Let F^e be the power map of L.
#
# The torus. The equation for F^e is that of a split torus over L, so each coordinate is a
# semi-invariant as in LANG.SemiInvariant. That leaves an element over L of norm 1.
#
# The matrix. An entry of a on a module is the sum over its characters mu of mu(t) times an element
# of L. The Galois group of the compositum over K fixes a, and permutes these terms as a Weyl
# element permutes the characters. So the terms of an orbit add up to one trace, and only one mu(t)
# is needed for each orbit. The Bruhat form then comes from a few entries; see
# gap/groups/representations/big_cell.gi.

# Below this degree of K over GF(p), the routes through a Borel subgroup are faster. The same holds
# unless L is this many times smaller than K.
LANG.LeastDegreeThroughTorus := 100;
LANG.LeastGainThroughTorus := 3;

# Nor does this route take modules past this dimension, such as that of a large adjoint group.
LANG.LargestModuleThroughTorus := 1000;

# An element y of the compositum with y^|L| * value = y, for a scalar of L. The power map of S on K
# generates the Galois group over L, and its m-th power is the power map of L.
LANG.SemiInvariantInCompositum := function(A, value, source)
  local root, one, multiplication, f, theta;
  root := LANG_EntrywisePower(value, Gcdex(A.m, LANG.RelativeDegree(A.K, A.S)).coeff1);
  multiplication := LANG.MultiplicationInCompositum(A, root);
  one := LANG_Rows(OneOp(multiplication), [1]);
  f := LANG_VectorPolynomial(one, multiplication);
  theta := LANG.SemiInvariant(f, A.K, LANG_Identity(A.K, 1), source);
  return TransposedMat(theta)
         * LANG.CoefficientsInCompositum(A, LANG_Powers(root, LANG.PolynomialDegree(f)));
end;

# An element of the torus over the compositum is rec(values, inverses), two lists of elements. This
# is the value of a character on it.
LANG.CharacterInCompositum := function(A, t, character)
  local terms;
  terms := Concatenation(ListN(
    Concatenation(character, -character), Concatenation(t.values, t.inverses),
    {exponent, y} -> ListWithIdenticalEntries(Maximum(exponent, 0), y)));
  if IsEmpty(terms) then
    return LANG.IntoCompositum(A, LANG_Identity(A.L, 1));
  fi;
  return Iterated(terms, {y, z} -> LANG.ProductInCompositum(A, y, z));
end;

# A t over the compositum that solves the equation for the map up to a factor over L, as
# rec(t, factor).
LANG.SolveInCompositum := function(A, map, h, source)
  local norm, t, i, inverse, rest;
  norm := LANG.PartialNorms(map, h).norm;
  t := rec(values := [], inverses := []);
  for i in [1 .. NrCols(h)] do
    t.values[i] := LANG.SemiInvariantInCompositum(A, LANG.Entry(norm, 1, i), source);
    inverse := LANG.SemiInvariantInCompositum(A, Inverse(LANG.Entry(norm, 1, i)), source);
    t.inverses[i] := inverse * LANG.MultiplicationInCompositum(A, Inverse(
      LANG.OutOfCompositum(A, LANG.ProductInCompositum(A, t.values[i], inverse))));
  od;
  rest := LANG.Augment(List([1 .. NrCols(h)], i -> LANG.OutOfCompositum(A, LANG.ProductInCompositum(
    A, t.inverses[i], LANG.FrobeniusInCompositum(
      A, LANG.CharacterInCompositum(A, t, map.characters[i]), map.exponent)))));
  return rec(t := t,
             factor := LANG.SolveInTwistedTorus(map, LANG_EntrywiseProduct(rest, h), source));
end;

# A scalar of L whose trace is 1 under the subgroup of that index in the Galois group over S.
LANG.UnitTraceInCompositum := function(A, index, source)
  return LANG.Search("an element of nonzero trace", LANG.TriesFor(1/2), function()
    local y, trace;
    y := LANG.Random(source, A.L, 1, 1);
    trace := Sum([0, index .. A.m - index], i -> LANG.Frobenius(y, i * LANG.Degree(A.S)));
    if IsZero(trace) then
      return fail;
    fi;
    return y / trace;
  end);
end;

# The column over K of the plan's entries of left * t * right, which lies over K. The matrix
# `galois` is the action on the characters of the generator of the Galois group over K.
LANG.EntriesThroughTorus := function(A, one, product, galois, source)
  local module, rows, columns, orbits, places, identity, left, right, pairing, sum, i, terms;
  module := one.module;
  rows := List(one.plan.entries, entry -> Position(one.plan.rows, entry[1]));
  columns := List(one.plan.entries, Last);
  orbits := List(Orbits(Group(galois), Set(module!.characters)), ShallowCopy);
  Perform(orbits, function(orbit) SortBy(orbit, mu -> Sum(mu, AbsInt)); end);
  places := List(orbits, orbit -> Positions(module!.characters, orbit[1]));
  identity := LANG_Identity(A.L, module!.dimension);
  left := TransposedMat(LANG.ActOnRows(module, LANG_Rows(identity, one.plan.rows), product.left));
  pairing := LANG.TracePairing(A);
  sum := LANG_Zero(LANG.PrimeField(A.K), Length(rows), LANG.Degree(A.K));
  right := LANG.ActOnRows(module, LANG_Rows(identity, Concatenation(places)), product.right);
  for i in [1 .. Length(orbits)] do
    terms := LANG_EntrywiseProduct(LANG_Submatrix(left, places[i], rows), LANG_Submatrix(
      right, Sum(places{[1 .. i - 1]}, Length) + [1 .. Length(places[i])], columns));
    terms := TransposedMat(terms) * LANG.RepeatRow(
      LANG.UnitTraceInCompositum(A, Length(orbits[i]), source), Length(places[i]));
    sum := sum + LANG.Residues(terms)
                 * pairing(LANG.CharacterInCompositum(A, product.t, orbits[i][1]));
  od;
  return LANG.FromResidues(A.K, sum);
end;

# The results of LANG.BigCellParts for left * t * right on each module, or fail outside the big
# cell. The two lists of factors lie over L.
LANG.PartsThroughTorus := function(A, modules, product, galois, source)
  local R, found, one;
  R := modules[1].module!.datum;
  product := rec(left := product.left, t := product.t, right := Concatenation(product.right,
    [rec(word := -Reversed(LANG.ReducedWord(R, LANG_LongestElement(R))))]));
  found := [];
  for one in modules do
    Add(found, LANG.BigCellParts(one.module, one.plan,
                                 LANG.EntriesThroughTorus(A, one, product, galois, source)));
    if Last(found) = fail then
      return fail;
    fi;
  od;
  return found;
end;

# The characters whose values the modules give.
LANG.CharactersOfBigCell := modules ->
  Concatenation(List(modules, one -> one.module!.characters{one.plan.rows}));

# The element left * t * right of G over K, or fail outside the big cell.
LANG.ProductThroughTorus := function(G, A, product, galois, source)
  local R, modules, own, inverse, h;
  R := LANG_RootDatum(G);
  modules := LANG_BigCellModules(R);
  own := LANG.PartsThroughTorus(A, modules, product, galois, source);
  if own = fail then
    return fail;
  fi;
  inverse := LANG.PartsThroughTorus(A, modules, rec(
    left := LANG.InverseFactors(product.right), right := LANG.InverseFactors(product.left),
    t := rec(values := product.t.inverses, inverses := product.t.values)), galois, source);
  h := LANG.SolveTorusSystem("LangSolve",
                             LANG.TorusSystem(LANG.CharactersOfBigCell(modules), ReductiveRank(R)),
                             LANG.Augment(List(own, parts -> parts.values)));
  return LANG.ElementOfFactors(G, A.K, Concatenation(
    Concatenation(List(inverse, parts -> parts.factors)),
    [rec(torus := h), rec(word := LANG.ReducedWord(R, LANG_LongestElement(R)))],
    LANG.InverseFactors(Concatenation(List(own, parts -> parts.factors)))));
end;

# Whether the route applies. The modules may have a finite kernel; a solution times an element of
# that is one again if the element is rational.
LANG.SuitsRouteThroughTorus := function(H, degree, options)
  local R, lattice;
  if not (IsReductiveGroup(H) and options.method = "auto" and options.eigenspace = "auto"
          and degree >= LANG.LeastDegreeThroughTorus) then
    return false;
  fi;
  R := LANG_RootDatum(H);
  if SemisimpleRank(R) = 0 or Sum(LANG.MinimalWeights(R), weight -> LANG.WeylDimension(R, weight))
                              > LANG.LargestModuleThroughTorus then
    return false;
  fi;
  lattice := BaseIntMat(LANG.CharactersOfBigCell(LANG_BigCellModules(R)));
  return ForAll(LANG.LangMatrix(H), character -> SolutionIntMat(lattice, character) <> fail);
end;

# If a solution misses the big cell, as for a c in a parabolic subgroup, then its product with a
# random rational element may not. Over GF(2) that is rare, and this many are tried.
LANG.TriesForBigCell := 6;

# A solution for the plan, or fail if this route does not suit it.
LANG.SolveThroughTorus := function(G, plan, options)
  local field, parts, A, map, solved, galois, left, try, a;
  field := LANG_FieldOfPlan(G, plan);
  if not LANG.SuitsRouteThroughTorus(G, field.degree, options) then
    return fail;
  fi;
  parts := LANG.ReductionToTorus(G, plan, field.base,
                                 QuoInt(field.degree, LANG.LeastGainThroughTorus), options);
  if parts = fail then
    return fail;
  fi;
  A := LANG.NewCompositum(LANG.SolutionField(field, options), LANG.ElementField(parts.left),
                          field.base);
  map := LANG.TorusMapOfReduction(G, parts);
  Info(InfoLang, 1, "solving in the torus");
  solved := LANG.SolveInCompositum(A, map, LANG.Parts(parts.torus).h, options.randomSource);
  galois := map.characters^(LANG.StepsOfField(map, A.K) mod map.order);
  galois := galois / RootInt(AbsInt(DeterminantMat(galois)), Length(galois));
  left := parts.left;
  for try in [1 .. LANG.TriesForBigCell] do
    Info(InfoLang, 1, "finding the Bruhat form of the solution");
    a := LANG.ProductThroughTorus(G, A, rec(
      left := Concatenation(LANG.FactorsOfElement(left), [rec(torus := solved.factor)]),
      t := solved.t, right := LANG.FactorsOfElement(parts.right)), galois, options.randomSource);
    if a <> fail then
      return a;
    fi;
    left := LANG.RandomRationalPoint(options.randomSource, G) * parts.left;
  od;
  return fail;
end;
