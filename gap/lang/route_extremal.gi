# The exceptional types and 3D4, in every characteristic.
#
# V is the Weyl module of the highest short root, whose weights differ modulo p except for mu and
# -mu when p = 2. A rational vector in the orbit of the highest weight vector gives a rational
# parabolic subgroup P. The tangent space of the orbit there holds a module for P's Levi subgroup,
# in which the search goes on, until P is a Borel subgroup. Candidates are eigenvectors of random
# rational elements of P's Lie algebra, since a small eigenspace is often spanned by weight vectors.
# Row reduction over K decides exactly whether a candidate is in the orbit, and gives the group
# element with it.
#
# A search holds bases over k of P's Lie algebra, of the vectors found so far, and of the quotient
# in which the next one lies; and the factors that take the vectors found to the basis vectors
# `rows`.

# The stages of the search. Each is a list of reduction steps, one for each piece of the next level
# on which the Levi subgroup acts. Only the last stage of E6 has two.
LANG.ExtremalStages := function(module)
  local R, stages, places, nodes, rows, weight, used;
  if not IsBound(module.stages) then
    R := module.datum;
    places := LANG.WeightPlaces(module);
    nodes := [1 .. SemisimpleRank(R)];
    rows := module.tops;
    stages := [];
    while not IsEmpty(nodes) do
      Add(stages, List(rows,
        row -> LANG.ReductionStep(module, places, row, nodes, LANG.RootsOfNodes(R, nodes))));
      weight := module.weights[rows[1]];
      used := Filtered(nodes, i -> ForAny(rows, row -> module.weights[row][i] <> 0));
      nodes := Difference(nodes, used);
      rows := List(Filtered(used, i -> not IsZero(CartanMatrix(R)[i]{nodes})),
                   i -> LookupDictionary(places, weight - CartanMatrix(R)[i]));
    od;
    module.stages := stages;
  fi;
  return module.stages;
end;

# The factors that bring the vector to the stage's basis vectors, modulo the earlier ones; or fail.
LANG.ReduceCandidate := function(search, stage, vector)
  local module, row, factors, step, reduced;
  module := search.space.module;
  row := LANG.ApplyFactors(module, vector * search.space.basis, search.factors);
  factors := [];
  for step in stage do
    reduced := LANG.ReduceFirstRow(module, step, LANG_Stack([row, row]));
    if reduced = fail then
      return fail;
    fi;
    row := reduced.rows;
    Append(factors, reduced.factors);
  od;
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
    if count <= 2 or count mod 8 = 0 then
      x := LANG.Random(source, k, 1, NrRows(search.algebra)) * search.algebra;
      x := LANG.Columns(search.quotient * search.lie.action(x, search.coordinates), [1 .. m]);
    else
      x := combination();
      y := combination();
      x := x * y - y * x + combination();
    fi;
    pool[(count - 1) mod 16 + 1] := LANG.Flat(x);
    return x;
  end;
end;

# A likely weight vector in the span of the rows. Weight vectors are singular, and that tells the
# two in a plane from its other vectors.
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
    return LANG.Rows(plane, [1]);
  fi;
  return singular * plane;
end;

LANG.LargestUsefulMultiplicity := 4;

# rec(vector, factors) for the first candidate that passes.
LANG.FindExtremalVector := function(search, stage, source)
  local k, randomAction, test;
  k := search.space.k;
  randomAction := LANG.RandomActions(search, source);
  test := function(vector)
    return First([rec(vector := vector, factors := LANG.ReduceCandidate(search, stage, vector))],
                 result -> result.factors <> fail);
  end;
  return LANG.Search("an extremal vector", 5000, function()
    local result, x, roots, root;
    # In the last stages, every vector of the pieces will do.
    if Length(stage) > 1 or Length(stage[1].orbit) = NrRows(search.quotient) then
      result := test(LANG.Random(source, k, 1, NrRows(search.quotient)) * search.quotient);
      if result <> fail or Length(stage) > 1 then
        return result;
      fi;
    fi;
    x := randomAction();
    roots := Filtered(LANG_UnsortedFactors(LANG_CharacteristicPolynomial(x), true),
                      root -> root[2] <= LANG.LargestUsefulMultiplicity);
    for root in SortedList(List(roots, Reversed)) do
      result := test(LANG.CandidateInEigenspace(search,
        LANG.Eigenvectors(x, -LANG.Entry(root[2], 1, 1)) * search.quotient,
          source));
      if result <> fail then
        return result;
      fi;
    od;
    return fail;
  end);
end;

# Passes to the stabiliser of the vector's line, and to the tangent space, both modulo what was
# found.
LANG.DescendToStabiliser := function(search, vector)
  local images, count, all;
  images := search.algebra * search.lie.tangent(vector, search.coordinates)
            * LANG_Stack([search.quotient, search.found]);
  search.found := LANG_Stack([search.found, vector]);
  count := NrRows(search.found);
  all := LANG_Stack([search.found, images]);
  search.algebra := LANG.Columns(LANG.Nullspace(all), [count + 1 .. NrRows(all)]) * search.algebra;
  search.quotient := LANG.Rows(all, Filtered(LANG.IndependentRows(all), i -> i > count));
end;

# The rational Lie algebra L of the adjoint group, and V. In type E8 they agree.
LANG.ExtremalModules := function(problem, options)
  local R, lie, short;
  R := LANG_RootDatum(problem.group);
  lie := LANG.RationalModule(problem, LANG.LieAlgebraModule(options.caller, R), options);
  short := Last([1 .. LANG_NrPositiveRoots(R)], a -> LANG_RootNorms(R)[a] = 1);
  if CartanTypeName(R) = "E8" then
    return [lie, lie];
  fi;
  return [lie, LANG.RationalModule(problem,
                                   LANG.WeylModule(options.caller, R, LANG_RootWeights(R)[short]),
                                   options)];
end;

LANG.ExtremalRoute := function(problem, options)
  local modules, search, stages, stage, result;
  modules := LANG.ExtremalModules(problem, options);
  search := rec(space := modules[2], lie := LANG.RationalAction(modules[1], modules[2]),
                algebra := LANG_Identity(problem.k, NrRows(modules[1].basis)),
                quotient := LANG_Identity(problem.k, NrRows(modules[2].basis)),
                found := LANG_Zero(problem.k, 0, NrRows(modules[2].basis)), rows := [],
                  factors := []);
  stages := LANG.ExtremalStages(search.space.module);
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
