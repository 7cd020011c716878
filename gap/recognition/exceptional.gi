# SPDX-License-Identifier: GPL-2.0-or-later
# Recognition of G2, F4, E6 and E7 in their minimal modules, for p > 3. A Chevalley basis of the Lie
# algebra and a highest weight vector give the change of basis to the standard copy.

# degree is the dimension of the module, and weights the number of its distinct weights.
LANG.ExceptionalTypes := [
  rec(name := "G2", rank := 2, dimension := 14, degree := 7, weights := 7, isSelfDual := true),
  rec(name := "F4", rank := 4, dimension := 52, degree := 26, weights := 25, isSelfDual := true),
  rec(name := "E6", rank := 6, dimension := 78, degree := 27, weights := 27, isSelfDual := false),
  rec(name := "E7", rank := 7, dimension := 133, degree := 56, weights := 56, isSelfDual := true)];

# A try at the Lie algebra, or at its Chevalley basis, seldom fails for a group of the type. So few
# tries keep the search short for other groups.
LANG.LieAlgebraTries := 8;
LANG.ChevalleyBasisTries := 10;

# The matrices x_1 .. x_l, y_1 .. y_l of a standard Chevalley basis of the span, or fail.
LANG.SimpleRootMatrices := function(R, span, d, rs)
  local algebra, x, y, sampler, try, result, nodes;
  algebra := LANG.MatrixLieAlgebra(span, d);
  x := algebra.matrix(LANG.RandomLieElement(algebra, rs));
  y := algebra.matrix(LANG.RandomLieElement(algebra, rs));
  if not IsZero(LANG.ReduceRows(span, LANG.Flat(x * y - y * x))) then
    return fail;
  fi;
  sampler := LANG.AdSampler(algebra, rs);
  nodes := [1 .. SemisimpleRank(R)];
  for try in [1 .. LANG.ChevalleyBasisTries] do
    result := LANG.WeightSpacesByGradings(algebra, LANG.FreshStart(algebra), sampler, rs);
    result := LANG.TryChevalleyBasis(algebra, R, result, sampler.known);
    if IsRecord(result) and IsIdenticalObj(result.datum, R) then
      return List(Concatenation(nodes, nodes + LANG_NrPositiveRoots(R)),
                  a -> algebra.matrix(LANG_Rows(result.basis, [a])));
    fi;
    sampler.draw(true);
  od;
  return fail;
end;

# The copy of the split group G whose Lie algebra is the span, or fail. The graph of the change of
# basis is the submodule of a direct sum that the two highest weight vectors generate together.
LANG.GroupOfLieAlgebra := function(G, span, d, rs)
  local R, k, l, matrices, top, weight, rho, actions, graph;
  R := LANG_RootDatum(G);
  k := LANG_BaseField(G);
  l := SemisimpleRank(R);
  matrices := LANG.SimpleRootMatrices(R, span, d, rs);
  if matrices = fail then
    return fail;
  fi;
  top := LANG.Nullspace(LANG.Augment(matrices{[1 .. l]}));
  weight := List([1 .. l], i -> LANG.Rank(top * matrices[l + i]));
  if NrRows(top) <> 1 or LANG.WeylDimension(R, weight) <> d then
    return fail;
  fi;
  rho := HighestWeightRepresentation(G, weight);
  actions := ListN(
    LANG.RootMatrices(LANG_Module(rho), LANG_NrPositiveRoots(R) + [1 .. l], k),
    matrices{l + [1 .. l]},
    {standard, given} -> rows -> LANG.Augment([LANG.Columns(rows, [1 .. d]) * standard,
                                               LANG.Columns(rows, d + [1 .. d]) * given]));
  graph := LANG_Echelon(LANG.Spin(LANG.Augment([LANG_Rows(LANG_Identity(k, d), [1]), top]),
                                  actions).basis);
  graph := LANG.Columns(graph.basis, [d + 1 .. 2 * d]);
  if NrRows(graph) <> d or LANG.Rank(graph) < d then
    return fail;
  fi;
  return LANG.RepresentedGroup("AmbientAlgebraicGroup", rho, G, graph);
end;

# A list with the exceptional group that contains the generators, if one is found.
LANG.ExceptionalGroups := function(group)
  local type, rs, next, G, try, x, span, A;
  type := First(LANG.ExceptionalTypes, type -> type.degree = group.dimension);
  if type = fail or Characteristic(group.field) <= 3
     or not ForAll(group.generators, g -> IsOne(LANG_Determinant(g))) then
    return [];
  fi;
  rs := LANG.FixedRandomSource();
  next := LANG.ElementSampler(group.generators, rs);
  G := LANG.NewReductiveGroup(RootDatum(type.name), group.field, ());
  for try in [1 .. LANG.LieAlgebraTries] do
    Info(InfoLang, 2, "the Lie algebra of type ", type.name, ": try ", try);
    x := LANG.ToralMatrix(type, next, rs);
    if x = fail then
      return [];
    fi;
    span := LANG.SpanOfConjugates(x, type.dimension, next);
    if span <> fail then
      A := LANG.GroupOfLieAlgebra(G, span, type.degree, rs);
      if A <> fail and ForAll(group.generators, g -> LANG.MatrixToModel(A, g) <> fail) then
        return [A];
      elif A <> fail then
        return [];
      fi;
    fi;
  od;
  return [];
end;

# A recognised group with the Frobenius map of k, which need not contain its change of basis.
InstallMethod(LANG_WithFrobenius, "for a recognised group",
              [LANG_IsRepresentedGroup, IsString, LANG_IsField], 1, function(A, caller, k)
  local span;
  if not (IsBound(A!.basis) and IsReductiveGroup(A!.source) and LANG.HasEntrywiseFrobenius(A)
          and Characteristic(A) > 3 and ForAny(LANG.ExceptionalTypes,
            type -> LANG.DatumOf(A!.source) = RootDatum(type.name))) then
    TryNextMethod();
  fi;
  span := LANG.LieAlgebraOfImage(A);
  span.basis := LANG.Shrink(span.basis);
  if not LANG.IsSubfield(LANG_Field(span.basis), k) then
    LANG.Error(caller, "the option q does not apply: the group is not defined over ", k);
  fi;
  span.basis := LANG.Embed(span.basis, k);
  A := LANG.GroupOfLieAlgebra(LANG_WithFrobenius(A!.source, caller, k), span, A!.dimension,
                              LANG.FixedRandomSource());
  if A = fail then
    LANG.Error(caller, "the option q does not apply: the group is not split over ", k);
  fi;
  return A;
end);
