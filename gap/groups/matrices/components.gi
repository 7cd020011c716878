# SPDX-License-Identifier: GPL-2.0-or-later
# The components of a represented group that is not connected.
#
# They are cosets of rational matrices that normalise the identity component. Such a matrix permutes
# the simple factors, and a stabiliser chain of those permutations leads to an element that keeps
# each. The cosets of that kind are few, such as that of a reflection, and are listed. Schreier's
# lemma proves that none is missing.

# The components of a group have
#   generators   rational matrices that generate it, together with its identity component
#   chain        a list of levels rec(point, moves). moves[i] is rec(matrix, inverse, permutation),
#                for an element that fixes the points of the earlier levels and takes this one to i
#   cosets       a matrix from each coset that fixes every factor, with the identity first
# Those that were found from their generators also have
#   inner        elements of the model, whose normal closure in the group of the generators is the
#                part of that group in the identity component
LANG.NewComponents := {generators, chain, cosets} ->
  rec(generators := generators, chain := chain, cosets := cosets);

# Gives A a second component. F then acts on the entries.
LANG.AddSecondComponent := function(A, outer)
  A!.components := LANG.NewComponents([outer], [], [OneOp(outer), outer]);
  A!.isEntrywise := true;
end;

LANG.CountComponents := components -> Length(components.cosets) * Product(
  components.chain, level -> Number(level.moves));

LANG.ProductOfMoves := moves -> rec(matrix := Product(moves, move -> move.matrix),
                                    permutation := Product(moves, move -> move.permutation));

# The moves whose product has a uniformly random permutation.
LANG.RandomMoves := {source, chain} ->
  List(Reversed(chain), level -> Random(source, Compacted(level.moves)));

# The matrix x, times such moves.
LANG.MovedAtRandom := {source, chain, x} ->
  Product(LANG.RandomMoves(source, chain), move -> move.matrix, x);

# A matrix from a uniformly random component.
LANG.RandomComponent := {source, components} ->
  LANG.MovedAtRandom(source, components.chain, Random(source, components.cosets));

LANG.ProductOverCommonField := matrices -> Product(LANG.OverCommonField("LangSteinberg", matrices));

# How an invertible matrix permutes the simple factors of A; fail if it is seen not to normalise A.
LANG.PermutationOfFactors := function(A, x)
  local G, R, inverse, images, component, g, roots;
  G := LANG_ReductiveModel(A);
  R := LANG_RootDatum(G);
  inverse := Inverse(x);
  images := [];
  for component in LANG_Components(R) do
    g := LANG.ElementOfFactors(G, LANG_BaseField(G), [rec(
      roots := component.nodes{[1]}, coefficients := LANG.Ones(LANG_BaseField(G), 1))]);
    g := LANG.MatrixToModel(A, LANG.ProductOverCommonField([inverse, LANG.ModelToMatrix(A, g), x]));
    if g = fail then
      return fail;
    fi;
    roots := Concatenation(g!.word, LANG_Support(LANG.Parts(g).u));
    Add(images, PositionProperty(LANG_Components(R), other -> not IsEmpty(roots) and not IsZero(
      LANG_RootCoefficients(R)[roots[1]]{other.nodes})));
  od;
  if fail in images then
    return fail;
  fi;
  return PermList(images);
end;

# Sifts an element rec(matrix, permutation) as far as the chain goes. The result is the rest of it,
# with the number `level` at which it stopped, and the matrices `taken` off, last first.
LANG.SiftComponent := function(chain, element)
  local rest, level, move;
  rest := rec(matrix := element.matrix, permutation := element.permutation, level := 1,
              taken := []);
  for level in chain do
    if not IsBound(level.moves[level.point ^ rest.permutation]) then
      break;
    fi;
    move := level.moves[level.point ^ rest.permutation];
    rest.level := rest.level + 1;
    if move.permutation <> () then
      rest.matrix := LANG.ProductOverCommonField([rest.matrix, move.inverse]);
      rest.permutation := rest.permutation / move.permutation;
      Add(rest.taken, move.matrix, 1);
    fi;
  od;
  return rest;
end;

# rec(element, coset) for the first of the cosets that holds x; or fail.
LANG.PlaceAmongCosets := function(A, cosets, x)
  local coset, g;
  for coset in cosets do
    g := LANG.MatrixToModel(A, LANG.ProductOverCommonField([x, Inverse(coset)]));
    if g <> fail then
      return rec(element := g, coset := coset);
    fi;
  od;
  return fail;
end;

# rec(element, coset), where the invertible x is the matrix of that element of the model, times that
# rational matrix; or fail if x is not in A.
LANG.PlaceInComponents := function(A, x)
  local g, components, rest, place;
  g := LANG.MatrixToModel(A, x);
  if g <> fail then
    return rec(element := g, coset := OneOp(x));
  elif not IsBound(A!.components) then
    return fail;
  fi;
  components := A!.components;
  rest := rec(matrix := x, permutation := ());
  if not IsEmpty(components.chain) then
    rest.permutation := LANG.PermutationOfFactors(A, x);
  fi;
  if rest.permutation = fail then
    return fail;
  fi;
  rest := LANG.SiftComponent(components.chain, rest);
  place := LANG.PlaceAmongCosets(A, components.cosets, rest.matrix);
  if place <> fail then
    place.coset := Product(rest.taken, place.coset);
  fi;
  return place;
end;

# A search gets this many random elements of a kernel, which most likely generate it; no result
# rests on that. They are taken so many steps apart, as product replacement may stay in one coset of
# a subgroup for dozens of steps.
LANG.SamplesOfKernel := 30;
LANG.StepsBetweenSamples := 10;

# rec(chain, residues) for the homomorphism that takes the generators to the permutations: a
# complete chain, and random elements of the kernel. It is fail if a permutation is.
LANG.ChainOfAction := function(generators, permutations)
  local P, one, chain, samplers, residues, add;
  if fail in permutations then
    return fail;
  fi;
  P := Group(permutations);
  one := OneOp(generators[1]);
  chain := List(LANG.WithFixedRandomness({} -> BaseStabChain(MinimalStabChain(P))), function(point)
    local moves;
    moves := [];
    moves[point] := rec(matrix := one, inverse := one, permutation := ());
    return rec(point := point, moves := moves);
  end);
  samplers := List([generators, permutations], function(list)
    local next;
    next := LANG.ElementSampler(list, LANG.FixedRandomSource());
    return {} -> Last(List([1 .. LANG.StepsBetweenSamples], step -> next()));
  end);
  residues := [];
  add := function(matrix, permutation)
    local rest;
    rest := LANG.SiftComponent(chain, rec(matrix := matrix, permutation := permutation));
    if rest.level > Length(chain) then
      Add(residues, rest.matrix);
    else
      chain[rest.level].moves[chain[rest.level].point ^ rest.permutation] :=
        rec(matrix := rest.matrix, inverse := Inverse(rest.matrix),
            permutation := rest.permutation);
    fi;
  end;
  Perform([1 .. Length(generators)], function(i) add(generators[i], permutations[i]); end);
  # An element fills a given gap in the first level that has one with a chance of 1 / degree.
  LANG.Search("the components", LANG.TriesFor(1 / (NrMovedPoints(P) + 1)^2), function()
    add(samplers[1](), samplers[2]());
    if Length(residues) >= LANG.SamplesOfKernel + Length(generators)
       and Product(chain, level -> Number(level.moves)) = Size(P) then
      return true;
    fi;
    return fail;
  end);
  return rec(chain := chain, residues := residues);
end;

# The same for the action on the simple factors of A.
LANG.ChainOfComponents := {A, generators} ->
  LANG.ChainOfAction(generators, List(generators, x -> LANG.PermutationOfFactors(A, x)));

# Random products of the moves, as many as it takes to generate all permutations of the chain.
LANG.GeneratorsOfChain := function(source, chain)
  local order, generators;
  order := Product(chain, level -> Number(level.moves));
  generators := [];
  return LANG.Search("generators of a stabiliser", LANG.TriesFor(1 / 2) + Log2Int(order), function()
    Add(generators, LANG.ProductOfMoves(LANG.RandomMoves(source, chain)));
    if SizeStabChain(StabChainOp(Group(List(generators, g -> g.permutation)),
                                 rec(limit := order))) = order then
      return generators;
    fi;
    return fail;
  end);
end;

# Elements whose normal closure N is the whole kernel, for a complete chain: Schreier's generators
# for each level, sifted through the rest.
#
# Proof. Modulo N, the products of the moves from a level on are closed under the generators of that
# level, by induction from the last. Those give as many permutations as there are products. So the
# products are a group modulo N, which acts faithfully. For the first level it has all generators.
LANG.SchreierResidues := {chain, generators, permutations} -> LANG.WithFixedRandomness(function()
  local source, own, residues, i, rest;
  source := LANG.FixedRandomSource();
  own := ListN(generators, permutations, {g, pi} -> rec(matrix := g, permutation := pi));
  residues := List(own, g -> LANG.SiftComponent(chain, g).matrix);
  for i in [1 .. Length(chain)] do
    rest := chain{[i .. Length(chain)]};
    if i > 1 then
      own := LANG.GeneratorsOfChain(source, rest);
    fi;
    Append(residues, ListX(Compacted(chain[i].moves), own,
      {move, g} -> LANG.SiftComponent(rest, LANG.ProductOfMoves([move, g])).matrix));
  od;
  return residues;
end);

# At most this many components may keep every factor.
LANG.MostListedComponents := 64;

LANG.IsRationalPlace := {A, place} -> place <> fail
  and LANG_FrobeniusImage(LANG_ReductiveModel(A), place.element) = place.element;

# rec(cosets, inner) for the normal closure K of the elements under the generators, or fail past the
# limit. It has a matrix from each coset of the connected group A in K. Each element, product or
# conjugate that lies in a listed coset gives an element of the model. Modulo the conjugates of
# those, the cosets are a normal subgroup, which is then K. So they generate the part of K in A.
LANG.ListedCosets := function(A, elements, generators)
  local cosets, inner, isListed, needed, x, coset, y;
  cosets := [OneOp(generators[1])];
  inner := [];
  isListed := function(x)
    local place;
    place := LANG.PlaceAmongCosets(A, cosets, x);
    if place <> fail then
      Add(inner, place.element);
    fi;
    return place <> fail;
  end;
  elements := ShallowCopy(elements);
  needed := [];
  for x in elements do
    if not (IsOne(x) or isListed(x)) then
      Add(needed, x);
      Append(elements, List(generators, g -> Inverse(g) * x * g));
      for coset in cosets do
        for y in List(needed, z -> coset * z) do
          if not isListed(y) then
            Add(cosets, y);
          fi;
        od;
        if Length(cosets) > LANG.MostListedComponents then
          LANG.NoteLimit("more of its components keep every simple factor than the limit of ",
                         LANG.MostListedComponents);
          return fail;
        fi;
      od;
    fi;
  od;
  return rec(cosets := cosets, inner := inner);
end;

# Whether a matrix normalises the connected group A and commutes with its Frobenius map, as far as
# a generic element tells.
LANG.IsRationalNormaliser := function(A, x)
  local model, g, conjugate, images;
  model := LANG_ReductiveModel(A);
  g := LANG.GenericElement(A);
  conjugate := g -> LANG.MatrixToModel(
    A, LANG.ProductOverCommonField([Inverse(x), LANG.ModelToMatrix(A, g), x]));
  images := List([g, LANG_FrobeniusImage(model, g)], conjugate);
  return not fail in images and LANG_FrobeniusImage(model, images[1]) = images[2];
end;

# rec(chain, cosets, inner) for the group that a connected reductive A and the matrices
# generate; or fail if they do not normalise it, or give too many components. The matrices lie over
# one field.
LANG.FindComponents := function(A, generators)
  local permutations, chain, listed;
  if not ForAll(generators, x -> LANG.IsRationalNormaliser(A, x)) then
    return fail;
  fi;
  permutations := List(generators, x -> LANG.PermutationOfFactors(A, x));
  if fail in permutations then
    return fail;
  fi;
  chain := LANG.ChainOfAction(generators, permutations).chain;
  listed := LANG.ListedCosets(A, LANG.SchreierResidues(chain, generators, permutations),
                              generators);
  if listed <> fail then
    listed.chain := chain;
  fi;
  return listed;
end;

# That group, for such a result.
LANG.GroupOfComponents := function(A, generators, found)
  local B;
  if found = fail then
    return fail;
  elif IsEmpty(found.chain) and Length(found.cosets) = 1 then
    return A;
  fi;
  B := LANG.RepresentedLike("LangSteinberg", A, A!.source, false);
  B!.components := LANG.NewComponents(generators, found.chain, found.cosets);
  B!.components.inner := found.inner;
  if LANG.HasEntrywiseFrobenius(A) and LANG.IsBasisOver(B, LANG_BaseField(A), false) then
    B!.isEntrywise := true;
  else
    Unbind(B!.isEntrywise);
  fi;
  return B;
end;

# A stored group is taken as it was stored, even if F moves one of its generators.
LANG.WithComponents := {A, generators} ->
  LANG.GroupOfComponents(A, generators, LANG.FindComponents(A, generators));

LANG.NoteCentralTorusLimit := function()
  LANG.NoteLimit("it has several components, which limits its identity component to groups on ",
                 "which F acts in this dimension");
end;

# The group, but fail unless F fixes that of the generators. That may meet A in points that are not
# rational, and then it needs a larger central torus, which F moves.
LANG.WithRationalComponents := function(A, generators)
  local found, B;
  found := LANG.FindComponents(A, generators);
  if found = fail then
    return fail;
  elif ForAny(found.inner, g -> LANG_FrobeniusImage(LANG_ReductiveModel(A), g) <> g) then
    LANG.NoteCentralTorusLimit();
    return fail;
  fi;
  B := LANG.GroupOfComponents(A, generators, found);
  if ForAll(generators, x -> LANG.IsRationalPlace(B, LANG.PlaceInComponents(B, x))) then
    return B;
  fi;
  return fail;
end;
