# SPDX-License-Identifier: GPL-2.0-or-later
# The route for the exceptional types and 3D4, in every characteristic. It replaces the paper's
# search for a whole Chevalley basis by a search for a few vectors.
#
# Let V be the Weyl module of the highest short root. A vector of V is "extremal" if it is conjugate
# under G to the highest weight vector v0, and "rational" if it lies in the F-eigenspace,
# v^F * c = v.
#
# Statement. Let P be the stabiliser of the line of v0. If v0 * g is rational, then the twisted
# Frobenius map fixes the parabolic subgroup P^g; and such vectors exist. More generally, let
# v0, v1, ... be the basis vectors of the stages below. If v0 * g, ..., vi * g span a rational
# space, then that map fixes its stabiliser, and the next vector can be chosen so that this still
# holds.
#
# Proof. The twisted Frobenius map takes the stabiliser of a subspace U to that of U^F * c. For a
# solution a, the rational vectors are V(k) * a, so g = a serves at every stage. Two rational
# choices of the first vectors are conjugate under the rational points, by Lang's theorem in their
# connected stabiliser. So any choice can be continued.
#
# The descent. The weight of the next vector is that of the last, less the simple root that left the
# Levi subgroup. So the next vector lies in the tangent space at the last to its orbit, modulo the
# vectors found. That space is rational, and a module for P^g. Each stage removes one or two nodes,
# until the stabiliser is a Borel subgroup. In type E8 the spaces have the dimensions 248, 57, 27,
# 16, 10, 6 and 3, and the Levi subgroups are E7, E6, D5, A4, A2 x A1, A1 and the torus.
#
# Why the search is quick; this is a heuristic, which the tests bear out. The rational Lie algebra
# is L(k)^a, so the search behaves as it would in V(k). A random x in L(k) most often lies in the
# Lie algebra of a maximal torus, of a random type w in the Weyl group. Its eigenvectors for a
# simple eigenvalue are weight vectors, and those of nonzero weight are extremal. One is rational if
# w fixes its weight. The Weyl group is transitive on those weights, so on average w fixes one, and
# in type E8 at least a fifth of its elements fix some. Over a small field eigenvalues coincide more
# often; but no two weights agree modulo p, except mu and -mu when p = 2.
#
# A right answer does not rest on that. Row reduction over K decides exactly whether a candidate is
# extremal, and gives g with it. The candidates themselves come from linear algebra over k.

# Far more than a search needs on average, also over GF(2).
LANG.TriesForExtremalVector := 5000;

# A larger eigenspace is rarely worth a test.
LANG.LargestUsefulMultiplicity := 4;

# Random elements are combined from this many earlier ones, and one in so many is drawn afresh.
LANG.PoolOfActions := 16;
LANG.PeriodOfFreshActions := 8;

# The stages of the search. Each is a list of results of LANG.ReductionStep, one for each piece of
# the next level on which the Levi subgroup acts. Only the last stage of E6 has two.
InstallMethod(LANG_ExtremalStages, "for a module", [LANG_IsModule], function(module)
  local R, stages, places, nodes, rows, weight, used;
  R := module!.datum;
  places := LANG.WeightPlaces(module);
  nodes := [1 .. SemisimpleRank(R)];
  rows := module!.tops;
  stages := [];
  while not IsEmpty(nodes) do
    Add(stages, List(rows,
      row -> LANG.ReductionStep(module, places, row, nodes, LANG.RootsOfNodes(R, nodes))));
    weight := module!.weights[rows[1]];
    used := Filtered(nodes, i -> ForAny(rows, row -> module!.weights[row][i] <> 0));
    nodes := Difference(nodes, used);
    rows := List(Filtered(used, i -> not IsZero(CartanMatrix(R)[i]{nodes})),
                 i -> LookupDictionary(places, weight - CartanMatrix(R)[i]));
  od;
  return stages;
end);

# The state of a search in the rational module `space`, at its start. P is the parabolic subgroup
# that has been reached. Bases are over k, in the coordinates of the rational modules.
#   lie           the result of LANG.RationalAction
#   algebra       a basis of the Lie algebra of P
#   found         the vectors found so far
#   quotient      a basis, modulo those, of the space in which the next one lies
#   coordinates   the result of LANG.SubspaceCoordinates for quotient and found together
#   factors       those of the element that takes the vectors found to standard basis vectors
#   rows          the numbers of those basis vectors
LANG.NewExtremalSearch := function(algebra, space)
  local d;
  d := NrRows(space.basis);
  return rec(space := space, lie := LANG.RationalAction(algebra, space),
             algebra := LANG_Identity(space.k, NrRows(algebra.basis)),
             found := LANG_Zero(space.k, 0, d), quotient := LANG_Identity(space.k, d),
             coordinates := fail, factors := [], rows := []);
end;

# The factors that bring the vector to the stage's basis vectors, modulo the earlier ones; or fail.
LANG.ReduceCandidate := function(search, stage, vector)
  local module, row, factors, step, reduced;
  module := search.space.module;
  row := LANG.ActOnRows(module, vector * search.space.basis, search.factors);
  factors := [];
  for step in stage do
    # The reduction uses up the first row, and returns the image of the second.
    reduced := LANG.ReduceFirstRow(module, step, LANG_Stack([row, row]));
    if reduced = fail then
      return fail;
    fi;
    row := reduced.rows;
    Append(factors, reduced.factors);
  od;
  # This is the proof: modulo the earlier rows, only the stage's basis vectors are left.
  if Difference(LANG_Support(row), search.rows) <> Set(stage, step -> step.row) then
    return fail;
  fi;
  return factors;
end;

# A function that gives the matrices of random elements of P's Lie algebra on the quotient. Most are
# built from earlier ones, as commutators and sums cost far less than a fresh matrix.
LANG.RandomActions := function(search, source)
  local k, pool, count, m, combination;
  k := search.space.k;
  m := NrRows(search.quotient);
  pool := [];
  count := 0;
  combination := {} ->
    LANG_Reshape(LANG.Random(source, k, 1, Length(pool)) * LANG_Stack(pool), m, m);
  return function()
    local x, y;
    count := count + 1;
    if count <= 2 or count mod LANG.PeriodOfFreshActions = 0 then
      x := LANG.Random(source, k, 1, NrRows(search.algebra)) * search.algebra;
      x := LANG.Columns(search.quotient * search.lie.action(x, search.coordinates), [1 .. m]);
    else
      x := combination();
      y := combination();
      x := x * y - y * x + combination();
    fi;
    pool[(count - 1) mod LANG.PoolOfActions + 1] := LANG.Flat(x);
    return x;
  end;
end;

# A likely weight vector in the span of the rows. If p = 2, then mu and -mu share an eigenvalue, and
# their weight vectors are the singular ones in their plane. Otherwise this is a random choice.
LANG.CandidateInEigenspace := function(search, rows, source)
  local k, form, plane, vectors, singular;
  if NrRows(rows) = 1 then
    return rows;
  fi;
  k := search.space.k;
  form := LANG.FormOfModule(search.space.module, k);
  plane := rows;
  if NrRows(rows) > 2 then
    plane := LANG.Random(source, k, 2, NrRows(rows)) * rows;
  fi;
  vectors := plane * search.space.basis;
  form := LANG.FormLike(form, LANG.Project(vectors * form.gram * TransposedMat(vectors), k));
  singular := LANG.SingularInPlane(form, OneOp(form.gram), source);
  if singular = fail then
    return LANG_Rows(plane, [1]);
  fi;
  return singular * plane;
end;

# The roots of small multiplicity, the rarest first.
LANG.RareRoots := function(f)
  local factors;  # pairs of a linear factor and its multiplicity
  factors := Filtered(LANG_UnsortedFactors(f, true),
                      pair -> pair[2] <= LANG.LargestUsefulMultiplicity);
  SortBy(factors, Reversed);
  return List(factors, pair -> -LANG.Entry(pair[1], 1, 1));
end;

# rec(vector, factors) for the first candidate that passes.
LANG.FindExtremalVector := function(search, stage, source)
  local k, randomAction, test;
  k := search.space.k;
  randomAction := LANG.RandomActions(search, source);
  test := function(vector)
    local factors;
    factors := LANG.ReduceCandidate(search, stage, vector);
    if factors = fail then
      return fail;
    fi;
    return rec(vector := vector, factors := factors);
  end;
  return LANG.Search("an extremal vector", LANG.TriesForExtremalVector, function()
    local result, x, eigenvalue;
    # If all weights of the space are extremal, then so may a random vector be, at the cost of one
    # test. If there are two pieces, it is unless it vanishes on one.
    if Length(stage) > 1 or Length(stage[1].orbit) = NrRows(search.quotient) then
      result := test(LANG.Random(source, k, 1, NrRows(search.quotient)) * search.quotient);
      if result <> fail or Length(stage) > 1 then
        return result;
      fi;
    fi;
    x := randomAction();
    for eigenvalue in LANG.RareRoots(LANG_CharacteristicPolynomial(x)) do
      result := test(LANG.CandidateInEigenspace(
        search, LANG.Eigenvectors(x, eigenvalue) * search.quotient, source));
      if result <> fail then
        return result;
      fi;
    od;
    return fail;
  end);
end;

# Passes to the next stage. The x that keep the vector within the span of those found are the Lie
# algebra of the new stabiliser. The images under the other x span the next quotient.
LANG.DescendToStabiliser := function(search, vector)
  local images, count, all;
  images := search.algebra * search.lie.tangent(vector, search.coordinates)
            * LANG_Stack([search.quotient, search.found]);
  search.found := LANG_Stack([search.found, vector]);
  count := NrRows(search.found);
  all := LANG_Stack([search.found, images]);
  search.algebra := LANG.Columns(LANG.Nullspace(all), [count + 1 .. NrRows(all)]) * search.algebra;
  search.quotient := LANG_Rows(all, Filtered(LANG.IndependentRows(all), i -> i > count));
end;

# The module V. The roots are ordered by height, and the short ones have norm 1.
LANG.ShortRootModule := {caller, R} -> LANG.WeylModule(caller, R, LANG_RootWeights(R)[
  Last([1 .. LANG_NrPositiveRoots(R)], a -> LANG_RootNorms(R)[a] = 1)]);

# The search for a factor's equation. In type E8, V is the Lie algebra.
LANG.StartExtremalSearch := function(equation, options)
  local R, algebra, V;
  R := LANG_RootDatum(equation.group);
  algebra := LANG.RationalModule(equation, LANG.LieAlgebraModule(options.caller, R), options);
  if CartanTypeName(R) = "E8" then
    return LANG.NewExtremalSearch(algebra, algebra);
  fi;
  V := LANG.ShortRootModule(options.caller, R);
  return LANG.NewExtremalSearch(algebra, LANG.RationalModule(equation, V, options));
end;

LANG.ExtremalRoute := function(equation, options)
  local search, stages, stage, result;
  search := LANG.StartExtremalSearch(equation, options);
  stages := LANG_ExtremalStages(search.space.module);
  for stage in stages do
    Info(InfoLang, 2, "a Levi subgroup of semisimple rank ", Length(stage[1].nodes), " is left");
    search.coordinates := LANG.SubspaceCoordinates(search.space,
                                                   LANG_Stack([search.quotient, search.found]));
    result := LANG.FindExtremalVector(search, stage, options.randomSource);
    Append(search.factors, result.factors);
    Append(search.rows, List(stage, step -> step.row));
    if not IsIdenticalObj(stage, Last(stages)) then
      LANG.DescendToStabiliser(search, result.vector);
    fi;
  od;
  return LANG.InverseFactors(search.factors);
end;
