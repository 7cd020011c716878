# SPDX-License-Identifier: GPL-2.0-or-later
# Modules as tables of divided powers, the integral ones, and the action of a group on a module.

# The limits on the dimension: where no string of weights is longer than three, and in general.
LANG.MaxSmallWeightDimension := 10000;
LANG.MaxModuleDimension := 2000;

LANG.CheckModuleDimension := function(caller, dimension, limit)
  if dimension > limit then
    LANG.Error(caller, "the module has dimension ", dimension, ", past the limit of ", limit);
  fi;
end;

LANG.ModuleDimensionLimit := function(R, weight)
  if ForAll(LANG_CorootCoefficients(R), coroot -> coroot * weight <= 2)
     or weight in LANG_RootWeights(R) then
    return LANG.MaxSmallWeightDimension;
  fi;
  return LANG.MaxModuleDimension;
end;

# The pairings of weights with the sum of the positive coroots.
LANG.HeightsOfWeights := function(R, weights)
  if SemisimpleRank(R) = 0 then
    return ListWithIdenticalEntries(Length(weights), 0);
  fi;
  return weights * Sum(LANG_CorootCoefficients(R){[1 .. LANG_NrPositiveRoots(R)]});
end;

# The power of t that goes with each entry of a sparse part of x_a(t). The weights determine it.
LANG.ExponentsOfEntries := {R, heights, a, sparse} ->
  (heights{sparse[2]} - heights{sparse[1]}) / (2 * LANG_Heights(R)[a]);

# The part of a module that depends on the Cartan matrix alone, from its weights, root vectors, and
# the sparse matrices x_a(1) - 1: also the heights, and the table that src/steinberg/action.h
# describes. A root element changes a coordinate only after those of the weights that it feeds.
LANG.TabulatedAction := function(R, weights, rootVectors, rootElements)
  local roots, heights, powers, exponents, integers, place, rows;
  roots := [1 .. Length(rootElements)];
  heights := LANG.HeightsOfWeights(R, weights);
  powers := List(roots, a -> LANG.ExponentsOfEntries(R, heights, a, rootElements[a]));
  exponents := Set(Concatenation(Concatenation([[1]], List(powers, Set))));
  integers := Difference(Concatenation(List(rootElements, sparse -> Set(sparse[3]))), [-1, 1]);
  place := function(integer)
    if AbsInt(integer) = 1 then
      return (3 - integer) / 2;
    fi;
    return 2 + PositionSorted(integers, integer);
  end;
  rows := List(roots, function(a)
    local sparse, entries;
    sparse := rootElements[a];
    entries := TransposedMatMutable([sparse[1], sparse[2],
      List(powers[a], k -> PositionSorted(exponents, k)), List(sparse[3], place)]);
    if exponents <> [1] then  # Otherwise no coordinate is both read and changed.
      StableSortParallel(-SignInt(LANG_Heights(R)[a]) * heights{sparse[2]}, entries);
    fi;
    return Concatenation(entries);
  end);
  return rec(dimension := Length(weights), weights := weights, heights := heights,
             rootVectors := rootVectors, rootElements := fail,
             integers := Concatenation([1, -1], integers),
             table := LANG_ActionTable(Concatenation(
               [Concatenation([Length(weights), 2 + Length(integers)], exponents)], rows)));
end;

# exp(E) - 1, with its entries sorted by power and not by row.
LANG.ExponentialLessOne := {vector, sums} -> LANG.JoinedSparse(LANG.DividedPowers(vector, sums));

# The action with these weights and root vectors, over the integers.
LANG.RootAction := function(R, matrices)
  local sums;
  sums := ListWithIdenticalEntries(Length(matrices.weights), 0);
  return LANG.TabulatedAction(R, matrices.weights, matrices.rootVectors,
    List(matrices.rootVectors, vector -> LANG.ExponentialLessOne(vector, sums)));
end;

LANG.ModuleType := NewType(NewFamily("LANG_ModulesFamily"), LANG_IsModule and LANG_IsModuleRep);

# The module with a result of LANG.RootAction or LANG.ModularAction, and these characters on its
# basis.
LANG.NewModule := function(R, action, characters, tops, isProjective)
  local module;
  module := ShallowCopy(action);
  module.datum := R;
  module.characters := characters;
  module.tops := tops;
  module.isProjective := isProjective;
  return Objectify(LANG.ModuleType, module);
end;

LANG.RootActionOf := module -> rec(
  dimension := module!.dimension, weights := module!.weights, heights := module!.heights,
  rootVectors := module!.rootVectors, rootElements := module!.rootElements, table := module!.table,
  integers := module!.integers);

LANG.IsIntegralModule := module -> module!.rootElements = fail;

# The Lie algebra, on which e_a acts by v -> [v, e_a].
LANG.LieAlgebraMatrices := R -> rec(
  weights := Concatenation(LANG_RootWeights(R), NullMat(ReductiveRank(R), SemisimpleRank(R))),
  rootVectors := List(LANG_ChevalleyTable(R){[1 .. 2 * LANG_NrPositiveRoots(R)]},
                      row -> LANG.SortedSparse(row[1], row[2], -row[3])));

# The Weyl module of a component's highest root is its ideal in the simply connected Lie algebra.
LANG.HighestRootMatrices := function(R, component)
  local N, roots, basis, places, lie;
  N := LANG_NrPositiveRoots(R);
  roots := LANG.RootsOfNodes(R, component.nodes);
  basis := Concatenation(Reversed(roots), 2 * N + Set(component.nodes), N + roots);
  places := [];
  places{basis} := [1 .. Length(basis)];
  lie := LANG.LieAlgebraMatrices(R);
  return rec(weights := lie.weights{basis}, rootVectors := List(lie.rootVectors, function(sparse)
    local kept;
    kept := PositionsProperty(sparse[1], row -> IsBound(places[row]));
    return LANG.SortedSparse(places{sparse[1]{kept}}, places{sparse[2]{kept}}, sparse[3]{kept});
  end));
end;

InstallMethod(LANG_Modules, "for a root datum", [IsRootDatum], R -> DictionaryBySort(true));

# What a Weyl module owes to the Cartan matrix alone.
LANG.WeylRootAction := function(caller, R, weight)
  R := LANG_SimplyConnected(R);
  return LANG.Remembered(LANG_Modules(R), ["matrices", weight], function()
    local place;
    LANG.CheckModuleDimension(caller, LANG.WeylDimension(R, weight),
                              LANG.ModuleDimensionLimit(R, weight));
    Info(InfoLang, 1, "the Weyl module of ", CartanTypeName(R), " with highest weight ", weight);
    place := Position(LANG_RootWeights(R){LANG.HighestRoots(R)}, weight);
    if place <> fail then
      return LANG.RootAction(R, LANG.HighestRootMatrices(R, LANG_Components(R)[place]));
    fi;
    return LANG.RootAction(R, LANG.WeylModuleMatrices(R, weight));
  end);
end;

# The module with this action, whose first basis vector has the highest weight and this character.
LANG.HighestWeightModule := function(R, action, character)
  local weight, characters, toCharacter;
  weight := action.weights[1];
  characters := [character];
  if action.dimension > 1 then
    toCharacter := LANG_InverseCartanMatrix(R) * LANG_SimpleRoots(R);
    characters := List(action.weights, mu -> character + (mu - weight) * toCharacter);
  fi;
  return LANG.NewModule(R, action, characters, [1], weight <> LANG.WeightOfCharacter(R, character));
end;

LANG.WeylModuleOfCharacter := {caller, R, weight, character} -> LANG.Remembered(
  LANG_Modules(R), [weight, character],
  {} -> LANG.HighestWeightModule(R, LANG.WeylRootAction(caller, R, weight), character));

LANG.ProjectiveWeylModule := {caller, R, weight} -> LANG.WeylModuleOfCharacter(
  caller, R, weight, ListWithIdenticalEntries(ReductiveRank(R), 0));

LANG.WeylModule := function(caller, R, weight)
  local character;
  character := LANG.CharacterOfWeight(R, weight);
  if character = fail then
    return LANG.ProjectiveWeylModule(caller, R, weight);
  fi;
  return LANG.WeylModuleOfCharacter(caller, R, weight, character);
end;

LANG.LieAlgebraModule := {caller, R} -> LANG.Remembered(LANG_Modules(R), ["Lie algebra"], function()
  local n;
  n := ReductiveRank(R);
  LANG.CheckModuleDimension(caller, 2 * LANG_NrPositiveRoots(R) + n, LANG.MaxSmallWeightDimension);
  return LANG.NewModule(R, LANG.RootAction(R, LANG.LieAlgebraMatrices(R)),
                        Concatenation(LANG_Roots(R), NullMat(n, n)), LANG.HighestRoots(R), false);
end);

LANG.DirectSumOfModules := function(R, modules)
  local sum, module, shift, a;
  if Length(modules) = 1 then
    return modules[1];
  fi;
  sum := rec(weights := [], characters := [], tops := [],
             rootVectors := List([1 .. 2 * LANG_NrPositiveRoots(R)], a -> [[], [], []]));
  for module in modules do
    shift := Length(sum.weights);
    Append(sum.weights, module!.weights);
    Append(sum.characters, module!.characters);
    Append(sum.tops, module!.tops + shift);
    for a in [1 .. Length(sum.rootVectors)] do
      Append(sum.rootVectors[a][1], module!.rootVectors[a][1] + shift);
      Append(sum.rootVectors[a][2], module!.rootVectors[a][2] + shift);
      Append(sum.rootVectors[a][3], module!.rootVectors[a][3]);
    od;
  od;
  return LANG.NewModule(R, LANG.RootAction(R, sum), sum.characters, sum.tops, false);
end;

# The dominant weights among which a component's least module has its highest weight, whatever the
# isogeny, by increasing dimension: the fundamental weights near the ends of the diagram, twice
# those at the ends, and the highest root.
LANG.InstallForCartanMatrix(LANG_SmallWeights, R -> List(LANG_Components(R), function(component)
  local units, rank, weights;
  units := IdentityMat(SemisimpleRank(R)){component.nodes};
  rank := component.rank;
  weights := Concatenation(units{Filtered([1 .. rank], i -> i <= 3 or i > rank - 3)},
                           2 * units{[1, rank]},
                           [LANG_RootWeights(R)[Last(LANG.RootsOfNodes(R, component.nodes))]]);
  StableSortBy(weights, weight -> LANG.WeylDimension(R, weight));
  return weights;
end));

# For each component, the highest weight of its least Weyl module that is not projective.
LANG.MinimalWeights := R -> List(LANG_SmallWeights(R),
  weights -> First(weights, weight -> LANG.CharacterOfWeight(R, weight) <> fail));

# Those modules, and enough central characters to make the kernel finite.
LANG.MinimalSummands := function(caller, R)
  local modules, span, character;
  modules := List(LANG.MinimalWeights(R), weight -> LANG.WeylModule(caller, R, weight));
  span := Concatenation(LANG_SimpleRoots(R), List(modules, module -> module!.characters[1]));
  for character in LANG.CentralCharacters(R) do
    if IsEmpty(span) or SolutionMat(span, character) = fail then
      Add(span, character);
      Add(modules, LANG.WeylModuleOfCharacter(
        caller, R, ListWithIdenticalEntries(SemisimpleRank(R), 0), character));
    fi;
  od;
  return modules;
end;

LANG.MinimalModule := {caller, R} -> LANG.Remembered(LANG_Modules(R), ["minimal"],
  {} -> LANG.DirectSumOfModules(R, LANG.MinimalSummands(caller, R)));

# The integers of a module's table, modulo the characteristic of K.
LANG.ModuleResidues := {module, K} -> LANG.PackOver(LANG.PrimeField(K), [module!.integers]);

LANG.ActOnRows := {module, rows, factors} -> LANG_ApplyFactors(
  module!.table, LANG.ModuleResidues(module, LANG_Field(rows)), rows, List(factors, function(factor)
    if IsBound(factor.torus) then
      return rec(torus := LANG_CharacterValues(module!.characters, factor.torus));
    fi;
    return factor;
  end));

LANG.ElementMatrix := {module, g} -> LANG.ActOnRows(
  module, LANG_Identity(LANG.ElementField(g), module!.dimension), LANG.FactorsOfElement(g));
