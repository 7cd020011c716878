# SPDX-License-Identifier: GPL-2.0-or-later
# A larger split torus of H, from the eigenvalues of an element c that centralises S.
#
# A maximal torus T contains S and the semisimple part of c. Call (weight of S, eigenvalue of c) a
# point. Each weight of T has a point, and a relation m1 + m2 = m3 + m4 among weights of T holds for
# their points. So an integer function on the points that obeys all their relations of this shape
# also obeys those of the weights. Where these generate all affine relations among the weights, the
# function is a cocharacter of T, up to scalars. That is so in the simple modules that we have
# tested, but for G2 in dimension 6, which needs sums of three weights.
#
# A relation that holds by accident costs cocharacters, but never gives a wrong one. The functions
# are taken constant on conjugate eigenvalues, so that the new torus is split as well, and no matrix
# leaves its field. No logarithm is taken, and nothing is factored but polynomials.

# With at most this many points, the relations are those among sums of three.
LANG.FewPoints := 6;

# An integer for each weight, such that sums of up to three agree, or increase, as the weights do.
LANG.WeightCodes := function(weights)
  local base;
  base := 6 * Maximum(List(Concatenation(weights), AbsInt)) + 1;
  return weights * List([Length(weights[1]) - 1, Length(weights[1]) - 2 .. 0], i -> base^i);
end;

# The primary components of the blocks of c, as rec(block, polynomial, multiplicity).
LANG.PrimaryParts := blocks -> Concatenation(List([1 .. Length(blocks)],
  i -> List(LANG_Factors(LANG_CharacteristicPolynomial(blocks[i])),
            f -> rec(block := i, polynomial := f[1], multiplicity := f[2]))));

LANG.SplittingDegreeOfParts := parts ->
  Lcm(Set(parts, part -> LANG.PolynomialDegree(part.polynomial)));

# The points as rec(values, parts): the row of the eigenvalues, and the number of the part of each.
LANG.PointsOfParts := function(parts)
  local K, polynomials, roots;
  K := LANG.Extension(LANG_Field(parts[1].polynomial), LANG.SplittingDegreeOfParts(parts));
  polynomials := Set(parts, part -> part.polynomial);
  roots := List(polynomials, f -> LANG_Stack(LANG.PolynomialRoots(LANG.Embed(f, K))));
  roots := List(parts, part -> roots[PositionSorted(polynomials, part.polynomial)]);
  return rec(values := TransposedMat(LANG_Stack(roots)),
             parts := Concatenation(List([1 .. Length(parts)],
                                         i -> ListWithIdenticalEntries(NrRows(roots[i]), i))));
end;

# All sums of two points, or of three, as rec(terms, keys), sorted by key. terms[j] lists the j-th
# point of each sum, and two sums are equal exactly if their keys are.
LANG.SumsOfPoints := function(values, codes)
  local n, terms, products, keys, order;
  n := NrCols(values);
  if n <= LANG.FewPoints then
    terms := TransposedMat(UnorderedTuples([1 .. n], 3));
  else
    terms := [Concatenation(List([1 .. n], i -> ListWithIdenticalEntries(i, i))),
              Concatenation(List([1 .. n], i -> [1 .. i]))];
  fi;
  products := TransposedMat(Iterated(List(terms, term -> LANG.Columns(values, term)),
                                     LANG_EntrywiseProduct));
  keys := LANG_RowPositions(products, products)
          + NrRows(products) * Sum(terms, term -> codes{term});
  order := PlainListCopy([1 .. Length(keys)]);
  SortParallel(keys, order);
  return rec(terms := List(terms, term -> term{order}), keys := keys);
end;

# A function on the parts that is random in this range breaks a given relation almost surely, unless
# all that are left obey it.
LANG.ProbeRange := 2^40;

# A basis of the functions on `count` parts that agree on equal sums; or fail, once it is clear that
# there are no more than `known`. Here the terms are numbers of parts. Row i of `values` has the
# value of each function on part i, and then that of the probe, a random combination of them.
LANG.AdditiveFunctions := function(sums, count, known, source)
  local values, probe, left, defectAt, k, defects, place, row;
  probe := List([1 .. count], i -> Random(source, 1, LANG.ProbeRange));
  values := ListN(IdentityMat(count), probe, {unit, value} -> Concatenation(unit, [value]));
  defectAt := function(list, k)
    local defect, term;
    defect := 0;
    for term in sums.terms do
      defect := defect + list[term[k]] - list[term[k - 1]];
    od;
    return defect;
  end;
  left := count;
  for k in [2 .. Length(sums.keys)] do
    if sums.keys[k] = sums.keys[k - 1] and defectAt(probe, k) <> 0 then
      left := left - 1;
      if left <= known then
        return fail;
      fi;
      defects := defectAt(values, k);
      place := First([Position(defects, 1), Position(defects, -1), PositionNonZero(defects)],
                     i -> i <= count);
      for row in values do
        if row[place] <> 0 then
          AddRowVector(row, defects, -row[place] / defects[place]);
        fi;
      od;
      probe := values{[1 .. count]}[count + 1];
    fi;
  od;
  return List(Filtered(TransposedMat(values){[1 .. count]}, f -> not IsZero(f)),
              f -> f * Lcm(Set(f, DenominatorRat)));
end;

# The new weight of each part, or fail if the torus does not grow.
LANG.WeightsOfParts := function(weighting, parts, source)
  local known, points, sums, functions;
  known := LANG.RankOfWeighting(weighting) + 1;
  if Length(parts) <= known then
    return fail;
  fi;
  points := LANG.PointsOfParts(parts);
  sums := LANG.SumsOfPoints(points.values, LANG.WeightCodes(weighting.weights){
    List(parts{points.parts}, part -> part.block)});
  sums.terms := List(sums.terms, term -> points.parts{term});
  functions := LANG.AdditiveFunctions(sums, Length(parts), known, source);
  if functions = fail then
    return fail;
  fi;
  return TransposedMat(functions);
end;

# The primary components themselves, in the coordinates of the weighting.
LANG.SpacesOfParts := function(weighting, blocks, parts)
  local spaces, i, own;
  spaces := [];
  for i in [1 .. Length(blocks)] do
    own := List(Filtered(parts, part -> part.block = i),
                part -> LANG.PowerOfFactor([part.polynomial, part.multiplicity]));
    Append(spaces, List(LANG_PrimaryDecomposition(blocks[i], own), space -> LANG.Columns(
      space, LANG.Positions(weighting.ranges[i], NrRows(weighting.basis)))));
  od;
  return spaces;
end;
