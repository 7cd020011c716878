# SPDX-License-Identifier: GPL-2.0-or-later
# Abelian groups of semisimple matrices, such as the tori of every type. The logarithms of its
# eigenvalues embed such a group in a product of cyclic groups, with one for each composition
# factor. So no field need hold all eigenvalues.

# The cyclic group that nonzero scalars of one field generate, as rec(order, log(x)). The logarithm
# is fail outside it.
LANG.CyclicGroupOfScalars := function(caller, scalars)
  local orders, order, primes, root;
  orders := List(scalars, x -> LANG.ScalarOrder(caller, x));
  order := Lcm(List(orders, found -> found.order));
  primes := Union(List(orders, found -> found.primes));
  root := LANG.ElementOfOrder(LANG_Field(scalars[1]), order, primes, LANG.FixedRandomSource());
  return rec(order := order, log := x -> LANG.Logarithm(caller, x, root, order, primes));
end;

# The homomorphism to that group, for a function that multiplies on the generators.
LANG.CyclicCharacter := function(caller, generators, value)
  local cyclic;
  cyclic := LANG.CyclicGroupOfScalars(caller, List(generators, value));
  return rec(order := cyclic.order, log := x -> cyclic.log(value(x)));
end;

# The image of a group under a nonempty list of characters rec(order, log(x)). It has
#   size, exponent
#   wordFor(x)   exponents of the generators for an element with the values of x, or fail
LANG.AbelianImage := function(generators, characters)
  local orders, logs, rows;
  orders := List(characters, character -> character.order);
  logs := x -> List(characters, character -> character.log(x));
  rows := Concatenation(List(generators, logs), DiagonalMat(orders));
  return rec(size := Product(orders) / Product(DiagonalOfMat(BaseIntMat(rows))),
             exponent := Lcm(orders), wordFor := function(x)
    x := logs(x);
    if not fail in x then
      x := SolutionIntMat(rows, x);
      if x <> fail then
        return x{[1 .. Length(generators)]} mod Lcm(orders);
      fi;
    fi;
    return fail;
  end);
end;

# A word in the generators whose image is uniform.
LANG.RandomWordInImage := {source, generators, image} ->
  Product(generators, g -> g^Random(source, 0, image.exponent - 1));

# For each composition factor of commuting matrices, the function that gives the eigenvalue of an
# element of their group on one eigenvector there.
LANG.EigenvalueFunctions := function(series, source)
  local inverse;
  inverse := Inverse(series.basis);
  return List([1 .. Length(series.factors)], function(i)
    local block, K, vector, row, column;
    block := [series.ends[i] + 1 .. series.ends[i + 1]];
    K := LANG.Extension(LANG_Field(inverse), Length(block));
    vector := LANG_Rows(LANG.CompositionSeries(
      List(series.factors[i].generators, g -> LANG.Embed(g, K)), source).basis, [1]);
    row := vector * LANG.Embed(LANG_Rows(series.basis, block), K);
    column := LANG.Embed(LANG.Columns(inverse, block{[LANG_Support(vector)[1]]}), K);
    row := LANG_Scale(row, Inverse(row * column));
    return x -> row * LANG.Embed(x, K) * column;
  end);
end;

# The torus with a coordinate for each common eigenspace, which F permutes; or fail past the limits.
LANG.TorusOfEigenspaces := function(caller, module, series, source)
  local k, classes, values, images, T, spaces, characters;
  k := LANG_Field(module[1]);
  if LANG.SplittingDegreeOfFactors(series.factors) > LANG.LargestTwistOrder then
    return fail;
  fi;
  classes := LANG.StandardFactors(series.factors, source);
  if Length(classes) > LANG.MaxRank then
    return fail;
  fi;
  values := List(classes, class -> class.generators);
  images := List(values,
                 own -> Position(values, List(own, x -> LANG.Frobenius(x, -LANG.Degree(k)))));
  characters := IdentityMat(Length(classes));
  T := LANG.NewTwistedGroup(LANG.NewRootDatum(Length(classes), [], [], []), k, (),
                            characters{images});
  module := List(module, g -> LANG.Embed(g, LANG_Field(values[1][1])));
  spaces := List(values, own -> LANG.Nullspace(LANG.Augment(
    ListN(module, own, {g, x} -> g - LANG_Scale(OneOp(g), x)))));
  return LANG.NoteEntrywiseFrobenius(LANG.RepresentedGroup(caller, LANG.SumOfWeylModules(
    T, Concatenation(ListN(List(spaces, NrRows), characters, ListWithIdenticalEntries))),
    T, LANG_Stack(spaces)));
end;

# The group of commuting packed matrices, as rec(size, contains(x), random(source), series); or fail
# unless they are semisimple.
LANG.AbelianMatrixGroup := function(caller, module)
  local source, series, image;
  if not ForAll(module, g -> IsOne(LANG.UnipotentPart(g))) then
    return fail;
  fi;
  source := LANG.FixedRandomSource();
  series := LANG.CompositionSeries(module, source);
  image := LANG.AbelianImage(module, List(LANG.EigenvalueFunctions(series, source),
                                          value -> LANG.CyclicCharacter(caller, module, value)));
  return rec(size := image.size, series := series,
             random := source -> LANG.RandomWordInImage(source, module, image),
             contains := function(x)
    local word;
    word := image.wordFor(x);
    return word <> fail and Product(ListN(module, word, \^)) = x;
  end);
end;

# The knowledge of G, from rec(size, contains(x), random(source)) for its matrices in a result of
# LANG.MatrixView.
LANG.KnowledgeOfPackedGroup := {G, view, packed} -> rec(
  size := packed.size, generators := {} -> GeneratorsOfGroup(G), structure := ReturnFail,
  random := source -> view.outOf(packed.random(source)),
  contains := x -> ForAll([view.into(x)], A -> A <> fail and packed.contains(A)));

# The knowledge of an abelian matrix group G, or fail unless its elements are semisimple.
LANG.KnowledgeOfAbelianGroup := function(caller, G)
  local view, module, packed, knowledge;
  view := LANG.MatrixView(caller, G);
  module := view.generators;
  packed := LANG.AbelianMatrixGroup(caller, module);
  if packed = fail then
    return fail;
  fi;
  knowledge := LANG.KnowledgeOfPackedGroup(G, view, packed);
  knowledge.structure := function()
    local A;
    A := LANG.TorusOfEigenspaces(caller, module, packed.series, LANG.FixedRandomSource());
    if A = fail then
      return fail;
    fi;
    SetLANG_SampleMatrix(A, One(G));
    return LANG.StructureOfBound(A, One(G),
                                 LANG.BoundThroughModel(caller, A, One(G), GeneratorsOfGroup(G)));
  end;
  return knowledge;
end;

# The structure of an abelian group G of semisimple Steinberg elements, in a maximal torus of their
# reductive group; or fail if there is none. The connected centralisers of its generators, each in
# the one before, hold every torus that holds G. So G is central in the last, and lies in all its
# tori.
LANG.StructureInMaximalTorus := function(G)
  local H, A, x, g, own, a;
  H := LANG.ReductiveGroupOfElements(G);
  if LANG.AsRationalPointsOf(H, LANG.GeneratorsOrOne(G)) = fail then
    H := LANG.LeastFormOfElements(H, LANG.GeneratorsOrOne(G));
  fi;
  if H = fail then
    return fail;
  fi;
  A := H;
  for x in Concatenation([Product(GeneratorsOfGroup(G), One(G))], GeneratorsOfGroup(G)) do
    g := LANG.UsersToModel(A, x);
    if g = fail then
      return fail;
    fi;
    own := LANG_ReductiveModel(A);
    own := LANG_LieStructure(
      Centralizer(GroupOfRationalPoints(own), LANG.OverSplitField(own, g))).group;
    if LANG_IsEmbeddedGroup(own) then
      A := LANG.EmbeddedGroup(A, own!.placement);
    fi;
  od;
  a := One(LANG_ReductiveModel(A));
  while LANG_IsEmbeddedGroup(A) do
    a := LANG.ImageOfPlaced(A!.placement, a) * A!.placement.conjugator;
    A := A!.parent;
  od;
  return LANG.StructureOfTorus(H, G, fail, a);
end;

# The same for an abelian group of any kind. One of Steinberg elements has its cyclic factors.
LANG.KnowledgeIfToral := function(caller, G)
  local knowledge;
  if LANG.IsOverFiniteField(One(G)) then
    return LANG.KnowledgeOfAbelianGroup(caller, G);
  elif not (LANG_IsFiniteSubgroup(G) and IsAbelian(G))
       or Exponent(G) mod Characteristic(One(G)!.group) = 0 then
    return fail;
  fi;
  knowledge := LANG.OwnKnowledge(G);
  knowledge.structure := {} -> LANG.StructureInMaximalTorus(G);
  return knowledge;
end;
