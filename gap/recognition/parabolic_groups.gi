# SPDX-License-Identifier: GPL-2.0-or-later
# Steinberg elements that generate a large subgroup H of a parabolic subgroup P, or its radical Q.
#
# In a simple module of the whole group, the fixed vectors of Q are a simple module for P (S. D.
# Smith, J. Algebra 75 (1982), 286-289). So they are the homogeneous submodule that holds the first
# composition factor of H. That space is the image under some n_w v of a sum of weight spaces. The
# last row of its echelon form, by rising weights, is therefore the image of an extremal vector. Row
# reduction takes it to the highest one, and goes on in the stabiliser of that. In the end the space
# is standard, and H lies in a standard parabolic subgroup. The same is then done in the factors of
# its Levi subgroup.
#
# None of this is trusted. H must be shown to fill the Levi factors, and a sequence must show Q.

# The factors of an element that takes such a space to a standard one.
LANG.FactorsToStandardSpace := function(module, space)
  local coefficients, factors, step, others, keys, order, echelon, last, reduced;
  coefficients := module!.weights * LANG_InverseCartanMatrix(module!.datum);
  factors := [];
  for step in LANG_ReductionData(module).upper do
    others := Difference([1 .. SemisimpleRank(module!.datum)], step.nodes);
    keys := List(coefficients, c -> [Sum(c{others}), c{others}, Sum(c)]);
    order := SortedList(ListN(keys, [1 .. Length(keys)], {key, b} -> [key, b]));
    order := List(order, Last);
    echelon := LANG_Echelon(LANG.Columns(space, order));
    last := Last(PositionsProperty(order{echelon.pivots}, b -> keys[b][2] = keys[step.row][2]));
    if last <> fail then
      reduced := LANG.ReduceFirstRow(module, step, LANG_Stack([LANG.Columns(
        LANG_Rows(echelon.basis, [last]), LANG.Positions(order, Length(order))), space]));
      if reduced = fail then
        return factors;
      fi;
      space := reduced.rows;
      Append(factors, reduced.factors);
    fi;
  od;
  return factors;
end;

# For a simple factor of a Levi subgroup: its least module, and the function from an element of the
# parabolic subgroup to its matrix there, over K.
LANG.ActionOfLeviFactor := function(factor, K)
  local module;
  module := LANG.LeastProjectiveModule(LANG_RootDatum(factor.adjoint), Characteristic(K));
  return rec(module := module, matrix := g -> LANG.Embed(LANG.ElementMatrix(
    module, LANG.ShrinkElement(LANG.MapElement(factor.adjoint, factor.projection, g))), K));
end;

# rec(conjugator, nodes) for rational points of G: their conjugates lie in the standard parabolic
# subgroup with these nodes.
LANG.IntoStandardParabolic := function(G, elements, source)
  local K, split, g, tried, nodes, factor, action, matrices, step;
  K := LANG.SplitField(G);
  split := LANG.NewReductiveGroup(LANG_RootDatum(G), K, ());
  g := LANG.EmbedElement(One(G), K);
  tried := [];
  repeat  # No set of nodes is tried twice.
    nodes := Union(List(elements, x -> x!.word));
    factor := First(LANG_SimpleFactors(ParabolicSubgroup(split, nodes)),
                    factor -> not factor.inclusion.nodes in tried);
    if factor <> fail then
      Add(tried, factor.inclusion.nodes);
      action := LANG.ActionOfLeviFactor(factor, K);
      matrices := List(elements, action.matrix);
      step := LANG.ElementOfFactors(G, K, LANG.MapFactors(
        factor.inclusion, LANG.FactorsToStandardSpace(action.module, LANG.HomogeneousSubmodule(
          LANG.CompositionSeries(matrices, source).factors[1].generators, matrices, source))));
      elements := List(elements, LANG.ConjugationBy(step));
      g := g * step;
    fi;
  until factor = fail;
  return rec(conjugator := g, nodes := nodes);
end;

# The element of the coset g P that depends only on the coset. So it is rational if F keeps that.
LANG.StandardElementOfCoset := function(G, g, nodes)
  local R, K, w, isDescent;
  R := LANG_RootDatum(G);
  K := LANG.ElementField(g);
  w := LANG.WeylElementOfWord(R, g!.word);
  isDescent := j -> j / w > LANG_NrPositiveRoots(R);
  while ForAny(nodes, isDescent) do
    w := w * LANG_SimpleReflections(R)[First(nodes, isDescent)];
  od;
  g := LANG.ElementOfFactors(G, K, LANG.FactorsOfElement(g){[1]}) * LANG.WeylLift(G, K, w);
  return LANG.ElementOfFactors(G, K, LANG.FactorsOfCoset(g^-1))^-1;
end;

# The conjugate a H a^-1 of a standard subgroup, for a rational a.
LANG.ConjugateOfStandardSubgroup := function(H, a)
  local G, l, placement;
  if IsOne(a) then
    return H;
  fi;
  G := LANG_ParentGroup(H);
  l := SemisimpleRank(LANG_RootDatum(G));
  placement := LANG.NewPlacement(G, a, [1 .. l], LANG.Ones(LANG.ElementField(a), l));
  return LANG_SubgroupWithShape(LANG.EmbeddedGroup(G, placement), LANG_Shape(H));
end;

# Elements of the radical are sought from the generators, and from this many random elements.
LANG.ElementsForSeeds := 12;

# Elements of Q in the group that rational points of P generate. A power that is central modulo Q
# gives two. The commutators of an involution often have the eigenvalue 1, and so a power in Q.
LANG.SeedsOfRadical := function(P, elements, source)
  local K, actions, order, next, seeds, x, y, levi;
  K := LANG.SplitField(P);
  actions := List(LANG_SimpleFactors(P), factor -> LANG.ActionOfLeviFactor(factor, K));
  order := x -> Lcm(Concatenation([1], List(actions, action -> LANG.MatrixOrder(
    action.matrix(x), rec(limit := infinity, projective := true)).order)));
  next := LANG.ElementSampler(elements, source);
  seeds := [];
  for x in Concatenation(elements, List([1 .. LANG.ElementsForSeeds], i -> next())) do
    for y in [x, Comm(x^QuoInt(order(x), 2), next())] do
      y := y^order(y);
      Append(seeds, [y^(Size(K) - 1), Comm(y, next())]);
    od;
  od;
  levi := LANG.LeviRoots(P);
  return Filtered(LANG.ShortList(seeds), x -> x in UnipotentSubgroup(LANG_ParentGroup(P))
                    and IsZero(LANG.Columns(LANG.Parts(x).u, levi)));
end;

# The finding for rational points of G that generate all of U^F, or the unipotent elements of a
# proper parabolic subgroup, in any conjugate. If they generate less than U^F, its status is
# "unknown", and it has the `knowledge` of their group. Otherwise the result is fail.
LANG.RecogniseParabolic := function(caller, G, elements)
  local source, found, a, A, structure, P, chart, isUnipotent, length, sequence;
  source := LANG.FixedRandomSource();
  found := LANG.IntoStandardParabolic(G, elements, source);
  if Length(found.nodes) = SemisimpleRank(LANG_RootDatum(G))
     or OnSets(found.nodes, LANG_Symmetry(G)) <> found.nodes then
    return fail;
  fi;
  a := LANG.StandardElementOfCoset(G, found.conjugator, found.nodes);
  if LANG_FrobeniusImage(G, a) <> a then
    return fail;
  fi;
  A := LANG.ConjugateOfStandardSubgroup(ParabolicSubgroup(G, found.nodes), a);
  structure := LANG.StructureOfAllPoints(A, One(G));
  P := structure.model;
  elements := List(elements, x -> LANG.ToModelOfStructure(structure, x));
  if not LANG.FillsOwnGroup(P, elements, source) then
    return fail;
  fi;
  chart := LANG.ChartOfStructure(structure);
  length := LANG.LengthOfRadical(P);
  isUnipotent := ForAll(elements, x -> x in UnipotentSubgroup(LANG_ParentGroup(P)));
  if isUnipotent then
    sequence := LANG.ClosedSequence(chart, elements, [], length, LANG.ProductCounter(caller));
    A := LANG.ConjugateOfStandardSubgroup(UnipotentSubgroup(G), a);
  else
    sequence := LANG.ClosedSequence(chart, LANG.SeedsOfRadical(P, elements, source),
      List(elements, LANG.ConjugationBy), length, LANG.ProductCounter(caller));
  fi;
  if Length(sequence.elements) = length then
    return LANG.NewFinding(A, "shown");
  elif not isUnipotent then
    return fail;
  fi;
  return rec(status := "unknown", knowledge := LANG.KnowledgeOfSequence(
    chart.prime, Length(sequence.elements), {} -> sequence,
    x -> LANG.IsRationalPoint(structure.group, x)));
end;
