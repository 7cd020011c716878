# SPDX-License-Identifier: GPL-2.0-or-later
# The description of counting.gi for a group G with a structure, from the lattices of its model H.
#
# A cycle of m simple factors under F is one finite factor. Its outer classes are the centre of the
# simply connected group of the first, modulo F^m - 1. A weight w that F^m fixes on that centre is
# a character of them, which on the torus is (F^m - 1) w. So A is read off from the characters that
# cut out G. A coweight that F^m fixes there stands for a central element, and lies in K if the sum
# of its m images is a cocharacter of H.
#
# Other components are admitted if they act as reflections of orthogonal groups, the types
# A1 x A1 and A3 included. Their elements that keep the pinning must centralise each other and the
# centre of H. Then G is a subgroup of a central quotient of the product of orthogonal groups, other
# simply connected groups and an abelian group, so its commutators are the images of theirs.

# The *parts* of the diagram: a rec(letter, rank, nodes, ends, length, symmetry, q, isReflected) for
# one simple factor in each cycle. The symmetry is that of F^length. In type D the `ends` are the
# nodes of the half-spin modules. The result is fail unless the symmetries `graphs` are reflections.
LANG.PartsOfDiagram := function(H, graphs)
  local components, sigma, parts, seen, component, nodes, part, reflections;
  components := LANG_Components(LANG_RootDatum(H));
  sigma := LANG_Symmetry(H);
  parts := [];
  seen := [];
  for component in components do
    if not component.nodes[1] in seen then
      nodes := Union(Orbits(Group(graphs, ()), component.nodes));
      part := rec(letter := component.letter, rank := Length(nodes), nodes := nodes,
                  length := Length(Cycle(sigma, nodes, OnSets)));
      part.symmetry := RestrictedPerm(sigma^part.length, nodes);
      part.q := Characteristic(H)^LANG.DegreeOfFrobeniusPower(H, part.length);
      reflections := Difference(List(graphs, graph -> RestrictedPerm(graph, nodes)), [()]);
      part.isReflected := not IsEmpty(reflections);
      if part.isReflected then
        if Length(reflections) > 1 or NrMovedPoints(reflections[1]) > 2
           or not (part.letter = "D" or (part.letter = "A" and component.rank in [1, 3])) then
          return fail;
        fi;
        part.letter := "D";
      fi;
      if part.letter = "D" then
        part.ends := MovedPoints(Concatenation(reflections, [part.symmetry]));
        if IsEmpty(part.ends) then
          part.ends := component.nodes{part.rank - [1, 0]};
        fi;
      fi;
      UniteSet(seen, Union(List(nodes, i -> Cycle(sigma, i))));
      Add(parts, part);
    fi;
  od;
  return parts;
end;

# The *centre* of a part is rec(characters, elements), two lists of rec(vector, class, order). The
# vector of a character is a weight, on the simple roots. The character is 1 / order on the outer
# class `class`, and 0 on those of the others. The vector of an element is a coweight, on the simple
# coroots, and its class is the value of c.

# A centre whose rational points are cyclic of that order, with these two permutations.
LANG.CyclicCentre := function(R, nodes, order, outer, central)
  local generator;
  generator := function(vectors, class)
    local orders;
    orders := List(vectors, vector -> Lcm(List(vector, DenominatorRat)));
    return [rec(vector := vectors[PositionMaximum(orders)] * Maximum(orders) / order,
                class := class, order := order)];
  end;
  return rec(characters := generator(LANG_InverseCartanMatrix(R){nodes}, outer),
             elements := generator(TransposedMat(LANG_InverseCartanMatrix(R)){nodes}, central));
end;

LANG.CentreOfTypeD := function(R, part, shape)
  local weights, coweights, halves, centre;
  weights := LANG_InverseCartanMatrix(R){part.ends};
  coweights := TransposedMat(LANG_InverseCartanMatrix(R)){part.ends};
  halves := [(1, 3)(2, 4), (1, 4)(2, 3)];
  if IsEvenInt(part.q) then
    return LANG.CyclicCentre(R, part.ends, 1, (), ());
  elif IsOddInt(part.rank) and shape.sign = 1 then
    centre := LANG.CyclicCentre(R, part.ends, 4, (1, 3, 2, 4), (1, 3, 2, 4));
  elif IsOddInt(part.rank) then
    centre := LANG.CyclicCentre(R, part.ends, 2, (1, 2)(3, 4), LANG.SpinKernel);
  elif shape.sign = -1 then
    centre := rec(characters := [rec(vector := Sum(weights), class := (3, 4), order := 2)],
                  elements := [rec(vector := Sum(coweights), class := LANG.SpinKernel)]);
  else
    centre := rec(
      characters := ListN(weights, halves, {w, class} -> rec(vector := w, class := class,
                                                             order := 2)),
      elements := List(part.ends, node -> rec(
        vector := coweights[Position(part.ends, node)],
        class := Product([1, 2], i -> halves[i]^(2 * weights[i][node])))));
  fi;
  if part.isReflected then  # The centre of SO
    centre.elements := [rec(vector := coweights[1], class := (1, 2))];
  fi;
  return centre;
end;

# rec(factor, centre) for a part of the model of G, or fail.
LANG.FactorOfPart := function(G, part)
  local R, sign, shape, order, cycle, factor, central;
  R := LANG_RootDatum(LANG_LieStructure(G).model);
  sign := 1;
  if part.symmetry <> () then
    sign := -1;
  fi;
  if part.letter = "D" and Order(part.symmetry) < 3 then
    shape := LANG.OrthogonalShape(2 * part.rank, part.q, sign);
    factor := LANG.SpinFactor(shape);
    if part.isReflected then
      factor := LANG.OrthogonalFactor(shape);
    fi;
    return rec(factor := factor, centre := LANG.CentreOfTypeD(R, part, shape));
  fi;
  order := GcdInt(DeterminantMat(CartanMatrix(R){part.nodes}{part.nodes}), part.q - sign);
  if Order(part.symmetry) = 3 then
    order := 1;
  fi;
  cycle := CycleFromList([1 .. order]);
  central := cycle;
  if part.letter = "A" then
    factor := LANG.LinearFactor(part.rank + 1, part.q, sign);
  elif not part.letter in ["B", "C"] or sign = -1 then
    factor := LANG.ExceptionalFactor(G, part.nodes, order);
  elif part.letter = "C" or IsEvenInt(part.q) then
    factor := LANG.SymplecticFactor(2 * part.rank, part.q);
  else
    factor := LANG.SpinFactor(LANG.OrthogonalShape(2 * part.rank + 1, part.q, 0));
    central := LANG.SpinKernel;
  fi;
  if factor = fail then
    return fail;
  fi;
  return rec(factor := factor, centre := LANG.CyclicCentre(R, part.nodes, order, cycle, central));
end;

# The images of a row under the powers 0 to `length` of a matrix.
LANG.ImagesUnderPowers := function(row, matrix, length)
  local images, j;
  images := [row];
  for j in [1 .. length] do
    Add(images, Last(images) * matrix);
  od;
  return images;
end;

# For each part, the characters of its centre as combinations of the simple roots. `frobenius` is
# the matrix of F on those.
LANG.CharactersOfOuterClasses := {parts, centres, frobenius} -> ListN(parts, centres,
  {part, centre} -> List(centre.characters, character ->
    Last(LANG.ImagesUnderPowers(character.vector, frobenius, part.length)) - character.vector));

# The tuple of outer classes on which the characters have these values modulo 1.
LANG.OuterClassesWithValues := {centres, values} -> ListN(centres, values, {centre, own} ->
  Product(ListN(centre.characters, own, {character, value} ->
    character.class^(value * character.order))));

# Generators of K.
LANG.CentralKernel := function(H, parts, centres)
  local transposed, elements, i, element, vectors, denominator;
  transposed := TransposedMat(LANG.LangMatrix(H) + LANG.LangMatrix(H)^0);
  elements := [];
  vectors := [];
  for i in [1 .. Length(parts)] do
    for element in centres[i].elements do
      Add(elements, rec(place := i, class := element.class));
      Add(vectors, Sum(LANG.ImagesUnderPowers(
        element.vector * LANG_SimpleCoroots(LANG_RootDatum(H)), transposed, parts[i].length - 1)));
    od;
  od;
  denominator := Lcm(Set(Concatenation(vectors), DenominatorRat));
  vectors := List(denominator * vectors, vector -> vector mod denominator);
  return List(NullspaceIntMat(Concatenation(vectors, denominator * transposed^0)), row -> List(
    [1 .. Length(parts)], i -> Product(PositionsProperty(elements, element -> element.place = i),
                                       j -> elements[j].class^row[j])));
end;

# Results of LANG.StandardElementOfComponent that generate the components of G. Each has also its
# `graph` on the nodes, and the element `torus` by which it differs from one that keeps the pinning,
# with the row of its `values` on the simple roots.
LANG.PinnedComponents := function(G)
  local structure, H, R, generators, system;
  structure := LANG_LieStructure(G);
  H := structure.model;
  R := LANG_RootDatum(H);
  if structure.components.size = 1 then
    return [];
  fi;
  generators := structure.components.generators;
  if LANG_ComponentPermutations(G) <> fail then
    generators := LANG_ComponentPermutations(G).elements;
  fi;
  system := LANG.TorusSystem(LANG_SimpleRoots(R), ReductiveRank(R));
  return List(generators, function(x)
    x := LANG.WithFixedRandomness({} -> LANG.StandardElementOfComponent(G, x));
    x.graph := RestrictedPerm(x.roots, [1 .. SemisimpleRank(R)]);
    # The map g -> t * g / t divides the parameter of a root element by the value of the root.
    x.values := LANG.Augment(List(Permuted(x.coefficients, x.graph),
                                  c -> LANG.Embed(LANG.Shrink(c), LANG.SplitField(H))^-1));
    x.torus := LANG.TorusElementOfRow(
      H, LANG.SolveTorusSystem("NrConjugacyClasses", system, x.values));
    return x;
  end);
end;

# Whether those components satisfy the conditions at the head of this file. A matrix of finite order
# that is 1 modulo a number above 2 is 1, so one point of each central cocharacter is enough.
LANG.AreOrthogonalComponents := function(G, parts, components)
  local H, R, coweights, scalar, central, commute;
  H := LANG_LieStructure(G).model;
  R := LANG_RootDatum(H);
  coweights := TransposedMat(LANG_InverseCartanMatrix(R));
  scalar := LANG.Generator(LANG.Extension(LANG.SplitField(H), 2));
  central := List(NullspaceIntMat(TransposedMat(LANG_SimpleRoots(R))),
    y -> LANG.TorusElementOfRow(H, LANG.ValuesOfCharacters(TransposedMat([y]), scalar)));
  commute := function(x, y)
    local commutator;
    commutator := LANG.ToModelOfGroup(G, x.element * y.element / (y.element * x.element));
    return commutator <> fail and commutator * y.torus * y.automorphism(x.torus)
                                  = x.torus * x.automorphism(y.torus);
  end;
  return ForAll(parts, part -> not part.isReflected or IsEvenInt(part.q) or ForAll(
           (coweights[part.ends[1]] - coweights[part.ends[2]]) * LANG_SimpleCoroots(R), IsInt))
    and ForAll(components, x -> ForAll(central, t -> x.automorphism(t) = t))
    and ForAll(Combinations([1 .. Length(components)], 2),
               pair -> CallFuncList(commute, components{pair}));
end;

# The tuple of the outer classes of the automorphism that is a torus element with the row `onRoots`
# of values on the simple roots, times a symmetry of the diagram.
LANG.OuterClassesOfAutomorphism := function(onRoots, graph, parts, centres, characters)
  local order, roots, values;
  order := Lcm(List(centres, centre -> centre.characters[1].order));
  roots := LANG_Powers(
    LANG.FixedElementOfOrder("NrConjugacyClasses", LANG_Field(onRoots), order), order);
  values := List(characters, own -> (LANG_RowPositions(
    roots, TransposedMat(LANG.ValuesOfCharacters(own, onRoots))) - 1) / order);
  return ListN(LANG.OuterClassesWithValues(centres, values), parts,
               {class, part} -> class * (1, 2)^(Length(Intersection(MovedPoints(graph),
                                                                    part.nodes)) / 2));
end;

# The description of a reductive group of positive semisimple rank, or fail. It also has `parts`,
# and the tuple `classesOf(g)` for a rational point of the model.
LANG.DescriptionByRootDatum := function(G)
  local structure, H, R, components, parts, found, centres, frobenius, characters, classes, torus,
        outer;
  structure := LANG_LieStructure(G);
  H := structure.model;
  R := LANG_RootDatum(H);
  components := LANG.PinnedComponents(G);
  parts := LANG.PartsOfDiagram(H, List(components, x -> x.graph));
  if parts = fail
     or not (IsEmpty(components) or LANG.AreOrthogonalComponents(G, parts, components)) then
    return fail;
  fi;
  found := List(parts, part -> LANG.FactorOfPart(G, part));
  if fail in found then
    return fail;
  fi;
  centres := List(found, item -> item.centre);
  frobenius := List(LANG_SimpleRoots(R) * LANG.LangMatrix(H) + LANG_SimpleRoots(R),
                    row -> LANG.WeightOfCharacter(R, row)) * LANG_InverseCartanMatrix(R);
  characters := LANG.CharactersOfOuterClasses(parts, centres, frobenius);
  classes := {onRoots, graph} ->
    LANG.OuterClassesOfAutomorphism(onRoots, graph, parts, centres, characters);
  torus := LANG.CharactersOfStructure(structure);
  # The columns of the inverse generate the part of G in the torus.
  outer := List(TransposedMat(LANG_SimpleRoots(R) * Inverse(torus)),
                t -> LANG.OuterClassesWithValues(centres, List(characters, own -> own * t)));
  return rec(
    factors := List(found, item -> item.factor), central := LANG.CentralKernel(H, parts, centres),
    outer := Concatenation(outer, List(components, x -> classes(x.values, x.graph))),
    parts := parts,
    classesOf := g -> classes(LANG.ValuesOfCharacters(
      LANG_SimpleRoots(R), LANG.Parts(LANG.OverSplitField(H, g)).h), ()),
    index := structure.components.size
      * AbsInt(DeterminantMat(torus) / DeterminantMat(frobenius - frobenius^0))
      * Product(centres, centre -> Product(centre.characters, character -> character.order)));
end;
