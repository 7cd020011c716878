# SPDX-License-Identifier: GPL-2.0-or-later
# Conjugacy classes and F-classes of Weyl groups. A symmetry sigma of the Coxeter diagram maps s_i
# to s_(i ^ sigma), which is conjugation by the permutation p of LANG.RootPermutation. So the
# F-class of w, the set of the x^-1 * w * sigma(x), is the W-class of w / p, multiplied by p.

LANG.MaxClasses := 100000;

LANG.SimpleDatum := component ->
  LANG.SimplyConnectedDatum(LANG.CartanMatrixOfType(component.letter, component.rank));

# GAP's stabiliser chains draw on its global random sources.
LANG.CentraliserOrderBySearch := {R, x} ->
  LANG.WithFixedRandomness({} -> Size(Centralizer(WeylPermutationGroup(R), x)));

# For a small Weyl group: every element is listed, and each class gets its least word.
LANG.ClassesByListing := function(R, p)
  local generators, coset;
  generators := LANG_SimpleReflections(R);
  coset := Orbit(WeylPermutationGroup(R), p ^ -1, generators, generators, OnRight);
  return List(OrbitsDomain(WeylPermutationGroup(R), Set(coset)), function(class)
    local words;
    words := List(class, x -> LANG.ReducedWord(R, x * p));
    return rec(word := Minimum(List(words, word -> [Length(word), word]))[2],
               size := Length(class));
  end);
end;

# For a linear map x: the cycle structures of x and -x on the roots, and the traces of its powers.
LANG.ClassInvariant := function(R, x)
  local coefficients, nodes, images, invariant, k;
  coefficients := LANG_RootCoefficients(R);
  nodes := [1 .. SemisimpleRank(R)];
  images := nodes;
  invariant := [CycleStructurePerm(x), CycleStructurePerm(x * LANG_Negation(R))];
  for k in nodes do
    images := OnTuples(images, x);
    Add(invariant, Sum(nodes, i -> coefficients[images[i]][i]));
  od;
  return invariant;
end;

# The walk below takes steps of both parities, and long enough to mix E8. It is fixed, and ends far
# below its bound.
LANG.WeylWalkStep := 30;
LANG.WeylWalkBound := 10 ^ 5;

# For type E: the Coxeter elements of the standard parabolic subgroups, then the steps of a fixed
# pseudo-random walk. Small classes are rarely met, so each new class brings in its powers. Elements
# with distinct invariants are not conjugate, so the list is complete once the sizes add up to |W|.
LANG.ClassesBySampling := function(R, p)
  local order, nodes, classes, invariants, missing, fresh, visit, source, walker;
  order := LANG.WeylGroupOrder(R);
  nodes := [1 .. SemisimpleRank(R)];
  classes := [];
  invariants := [];
  missing := order;
  fresh := [];
  visit := function(x)
    local invariant;
    invariant := LANG.ClassInvariant(R, x);
    if not invariant in invariants then
      AddSet(invariants, MakeImmutable(invariant));
      Add(classes, rec(word := LANG.ReducedWord(R, x * p),
                       size := order / LANG.CentraliserOrderBySearch(R, x)));
      missing := missing - Last(classes).size;
      Add(fresh, x);
    fi;
  end;
  Perform(Combinations(nodes), function(word) visit(LANG.WeylElementOfWord(R, word) / p); end);
  source := RandomSource(IsMersenneTwister, 1);
  walker := p ^ -1;
  return LANG.Search("the classes of a Weyl group", LANG.WeylWalkBound, function()
    local word, x, k;
    word := List([1 .. LANG.WeylWalkStep + Random(source, 0, 1)], i -> Random(source, nodes));
    walker := LANG.WeylElementOfWord(R, word) * walker;
    visit(walker);
    while not IsEmpty(fresh) do
      x := Remove(fresh);
      for k in Filtered(DivisorsInt(Order(x)), k -> Gcd(k, Order(p)) = 1) do
        visit(x ^ k);
      od;
    od;
    if missing > 0 then
      return fail;
    fi;
    return classes;
  end);
end;

LANG.HasCycleTypes := {component, sigma} -> component.letter = "A"
  or (LANG.IsClassicalLetter(component.letter) and sigma = ())
  or (component.letter = "D" and sigma = (component.rank - 1, component.rank));

# The F-classes of a simple type, as rec(word, size) in Bourbaki's numbers, shortest word first.
LANG.ClassesByType := DictionaryBySort(true);
LANG.ClassesOfComponent := function(component, sigma)
  local letter, rank;
  letter := component.letter;
  rank := component.rank;
  return LANG.Remembered(LANG.ClassesByType, [letter, rank, ListPerm(sigma, rank)], function()
    local R, classes;
    R := LANG.SimpleDatum(component);
    if letter = "E" then
      classes := LANG.ClassesBySampling(R, LANG.RootPermutation(R, sigma));
    elif LANG.HasCycleTypes(component, sigma) then
      classes := LANG.ClassicalClasses(R, letter, sigma <> (), LANG.CycleTypes(letter, rank));
    else
      classes := LANG.ClassesByListing(R, LANG.RootPermutation(R, sigma));
    fi;
    SortBy(classes, class -> [Length(class.word), class.word]);
    return MakeImmutable(classes);
  end);
end;

LANG.NumberOfWeylClasses := components -> Product(components, function(component)
  if LANG.IsClassicalLetter(component.letter) then
    return LANG.ClassicalClassCount(component.letter, component.rank);
  fi;
  return Length(LANG.ClassesOfComponent(component, ()));
end);

LANG.CheckClassCount := function(caller, components)
  local count;
  count := LANG.NumberOfWeylClasses(components);
  if count > LANG.MaxClasses then
    LANG.Error(caller, "the Weyl group has about ", count, " classes, and no more than ",
               LANG.MaxClasses, " are listed");
  fi;
end;

LANG.IsCoxeterSymmetry := function(R, sigma)
  local C, nodes;
  C := CartanMatrix(R);
  nodes := [1 .. Length(C)];
  return IsPerm(sigma) and LargestMovedPoint(sigma) <= Length(C) and ForAll(nodes, i -> ForAll(
    nodes, j -> C[i][j] * C[j][i] = C[i ^ sigma][j ^ sigma] * C[j ^ sigma][i ^ sigma]));
end;

# A rec(first, length, symmetry) for each cycle of sigma on the components: its first component, and
# what the power of sigma that keeps that does to it.
LANG.CyclesOfComponents := function(R, sigma)
  local cycles, component, supports;
  cycles := [];
  for component in LANG_Components(R) do
    supports := Cycle(sigma, Set(component.nodes), OnSets);
    if supports[1] = Minimum(supports) then
      Add(cycles, rec(first := component, length := Length(supports),
                      symmetry := Permutation(sigma ^ Length(supports), component.nodes)));
    fi;
  od;
  return cycles;
end;

# Where sigma permutes k components in a cycle, the F-classes of their product are those of the
# first component for sigma^k, each enlarged by the order of the other k - 1.
LANG.WeylFClasses := function(caller, R, sigma)
  local cycles, classes, cycle, nodes, factor, others;
  if not LANG.IsCoxeterSymmetry(R, sigma) then
    LANG.Error(caller, "the twist must be a symmetry of the Coxeter diagram");
  fi;
  cycles := LANG.CyclesOfComponents(R, sigma);
  LANG.CheckClassCount(caller, List(cycles, cycle -> cycle.first));
  classes := [rec(representative := (), size := 1)];
  for cycle in cycles do
    nodes := cycle.first.nodes;
    others := LANG.WeylGroupOrder(LANG.SimpleDatum(cycle.first)) ^ (cycle.length - 1);
    factor := List(LANG.ClassesOfComponent(cycle.first, cycle.symmetry), class ->
                   [LANG.WeylElementOfWord(R, nodes{class.word}), class.size * others]);
    classes := ListX(classes, factor, {class, new} ->
      rec(representative := class.representative * new[1], size := class.size * new[2]));
  od;
  return classes;
end;

# Words for the F-classes that are trivial in all cycles of components but one. In a classical type
# only the hook cycle types count.
LANG.WordsOfHookClasses := {R, sigma} -> Concatenation([[]], Concatenation(List(
  LANG.CyclesOfComponents(R, sigma), function(cycle)
    local first, classes;
    first := cycle.first;
    if LANG.HasCycleTypes(first, cycle.symmetry) then
      classes := LANG.ClassicalClasses(LANG.SimpleDatum(first), first.letter, cycle.symmetry <> (),
                                       LANG.HookCycleTypes(first.letter, first.rank));
    else
      classes := LANG.ClassesOfComponent(first, cycle.symmetry);
    fi;
    return List(classes, class -> first.nodes{class.word});
  end)));

LANG.InstallForCartanMatrix(WeylClassRepresentatives, R ->
  List(LANG.WeylFClasses("WeylClassRepresentatives", R, ()), class -> class.representative));
LANG.RefuseOtherThanRootDatum(WeylClassRepresentatives);

LANG.WeylCentraliserOrder := function(R, w)
  local word;
  word := LANG.ReducedWord(R, w);
  return Product(LANG_Components(R), function(component)
    local part, S;
    part := Filtered(List(word, i -> Position(component.nodes, i)), IsInt);
    if LANG.IsClassicalLetter(component.letter) then
      return LANG.ClassicalCentraliserOrder(
        component.letter, LANG.SignedCycleType(component.letter, component.rank, part));
    fi;
    S := LANG.SimpleDatum(component);
    return LANG.CentraliserOrderBySearch(S, LANG.WeylElementOfWord(S, part));
  end);
end;
