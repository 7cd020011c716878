# SPDX-License-Identifier: GPL-2.0-or-later
# Modules in one characteristic p, as the weights of a basis and the sparse matrices x_a(1) - 1.
#
# The root vectors do not determine such a module: on a Frobenius twist they all act as zero. But
# the coefficient of t^k in x_a(t) adds k * a to a weight, so x_a(1) and the weights give x_a(t).

# The action of a record with the components weights and rootElements.
LANG.ModularAction := function(R, matrices)
  local heights, leading, action;
  heights := LANG.HeightsOfWeights(R, matrices.weights);
  leading := List([1 .. Length(matrices.rootElements)], function(a)
    local sparse, exponents;
    sparse := matrices.rootElements[a];
    exponents := LANG.ExponentsOfEntries(R, heights, a, sparse);
    if IsEmpty(exponents) then
      return sparse;
    fi;
    return LANG.SparsePart(sparse, Positions(exponents, Minimum(exponents)));
  end);
  action := LANG.TabulatedAction(R, matrices.weights, leading, matrices.rootElements);
  action.rootElements := matrices.rootElements;
  return action;
end;

# The action on any module of the simple factors with these nodes, whose root datum is S.
LANG.ActionOfNodes := function(module, S, nodes)
  local roots, weights;
  roots := LANG.RootsOfNodes(module!.datum, nodes);
  roots := Concatenation(roots, roots + LANG_NrPositiveRoots(module!.datum));
  weights := List(module!.weights, weight -> weight{nodes});
  if LANG.IsIntegralModule(module) then
    return LANG.RootAction(S, rec(weights := weights, rootVectors := module!.rootVectors{roots}));
  fi;
  return LANG.ModularAction(S, rec(weights := weights,
                                   rootElements := module!.rootElements{roots}));
end;

# The entries of x_a(1) - 1 on any module in characteristic p, as a set of [row, column, residue].
LANG.RootElementEntries := function(module, a, p)
  local sparse;
  if LANG.IsIntegralModule(module) then
    sparse := LANG.SparseResidues(LANG.ExponentialLessOne(
      module!.rootVectors[a], ListWithIdenticalEntries(module!.dimension, 0)), p);
  else
    sparse := module!.rootElements[a];
  fi;
  return Set(TransposedMat(sparse));
end;

# Whether one of two nontrivial modules for a root datum is a Frobenius twist of the other in
# characteristic p, basis included. A twist multiplies the characters and keeps the x_a(1).
LANG.AgreeUpToFrobenius := function(first, second, p)
  local R, nodes;
  R := first!.datum;
  nodes := [1 .. SemisimpleRank(R)];
  return first!.characters / Gcd(Set(Concatenation(first!.characters)))
           = second!.characters / Gcd(Set(Concatenation(second!.characters)))
         and ForAll(Concatenation(nodes, nodes + LANG_NrPositiveRoots(R)),
               a -> LANG.RootElementEntries(first, a, p) = LANG.RootElementEntries(second, a, p));
end;

# x_a(-1) - 1, from x_a(1) - 1.
LANG.InverseRootElement := {R, heights, a, sparse} -> [sparse[1], sparse[2],
  ListN(sparse[3], LANG.ExponentsOfEntries(R, heights, a, sparse), {entry, k} -> (-1)^k * entry)];

# The matrices n_i and n_i^-1, the second transposed. As x_i(1) x_-i(-1) is n_i x_i(-1), its part
# that reflects the weights is n_i. The square of n_i acts on the weight mu as (-1)^mu[i].
LANG.SparseReflection := function(R, matrices, heights, i, p)
  local one, negative, product, pairings, n;
  one := LANG.SparseIdentity(Length(heights));
  negative := LANG.NegativeRoot(R, i);
  product := LANG.SparseMatrixProduct(
    LANG.SparseSum([one, matrices.rootElements[i]]),
    LANG.SparseSum([one, LANG.InverseRootElement(R, heights, negative,
                                                 matrices.rootElements[negative])]),
    1, 0 * heights);
  pairings := List(matrices.weights, weight -> weight[i]);
  n := LANG.SparseResidues(LANG.SparsePart(
    product, Positions(pairings{product[1]} + pairings{product[2]}, 0)), p);
  return rec(matrix := n, transposedInverse := LANG.SortedSparse(
    n[2], n[1], ListN(n[3], pairings{n[1]}, {entry, m} -> (-1)^m * entry)));
end;

# n^-1 * sparse * n, at a cost that depends on the entries of sparse and not on the dimension.
LANG.ConjugateByReflection := function(sparse, reflection, sums, p)
  local factor;
  for factor in [reflection.matrix, reflection.transposedInverse] do
    sparse := LANG.SparseResidues(LANG.SparseMatrixProduct(sparse, factor, 1, sums), p);
    sparse := CallFuncList(LANG.SortedSparse, LANG.TransposedSparse(sparse));
  od;
  return sparse;
end;

# Adds the other root elements to those of the simple roots and their negatives. Commutators would
# need a division, so they are found by n_i^-1 x_a(1) n_i = x_b(1) or x_b(-1).
LANG.CompleteRootElements := function(R, matrices, p)
  local N, elements, heights, sums, reflections, b, i, a, shift;
  N := LANG_NrPositiveRoots(R);
  elements := matrices.rootElements;
  heights := LANG.HeightsOfWeights(R, matrices.weights);
  sums := 0 * heights;
  reflections := [];
  for b in [SemisimpleRank(R) + 1 .. N] do
    i := LANG_PositiveSystem(R)[b].node;
    a := LANG_PositiveSystem(R)[b].parent;
    if not IsBound(reflections[i]) then
      reflections[i] := LANG.SparseReflection(R, matrices, heights, i, p);
    fi;
    for shift in [0, N] do
      elements[shift + b] := LANG.ConjugateByReflection(elements[shift + a], reflections[i], sums,
                                                        p);
      if LANG_Relations(R).nodeRows[i][1][a] < 0 then
        elements[shift + b] := LANG.SparseResidues(
          LANG.InverseRootElement(R, heights, shift + b, elements[shift + b]), p);
      fi;
    od;
  od;
end;

# The twist by the map that raises coordinates to a power of p.
LANG.TwistedMatrices := {matrices, power} -> rec(weights := power * matrices.weights,
                                                 rootElements := matrices.rootElements);

# The tensor product, by (1 + A) x (1 + B) - 1 = A x (1 + B) + 1 x B.
LANG.TensorMatrices := function(first, second, p)
  local m, n;
  m := Length(first.weights);
  n := Length(second.weights);
  return rec(weights := ListX(first.weights, second.weights, \+),
             rootElements := ListN(first.rootElements, second.rootElements, {A, B} ->
               LANG.SparseResidues(LANG.SparseSum([
                 LANG.SparseKronecker(A, LANG.SparseSum([LANG.SparseIdentity(n), B]), n),
                 LANG.SparseKronecker(LANG.SparseIdentity(m), B, n)]), p)));
end;
