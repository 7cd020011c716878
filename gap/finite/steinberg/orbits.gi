# SPDX-License-Identifier: GPL-2.0-or-later
# Faithful actions of a group H of Steinberg elements or matrices: on its elements, or on vectors.
#
# H acts faithfully on any union of orbits that spans a faithful module. Orbits are short if their
# vectors have large stabilisers, so the seeds are weight vectors and vectors that elements fix.
#
# For a group of rational points, vectors are taken modulo the scalars whose order is prime to that
# of the centre. This divides the degree by up to the size of the field. The order of the group is
# known, and proves that the action is still faithful.

# A group of at most this order acts on itself, which is quicker than to build a module.
LANG.TinyOrder := 200;

# The field of the coordinates of all elements of H.
LANG.FieldOfGroup := H -> Iterated(
  Concatenation([LANG_BaseField(One(H)!.group)],
                List(GeneratorsOfGroup(H), g -> LANG_Field(LANG.LeastCoordinates(g)))),
  {K, L} -> LANG.CommonField("NiceMonomorphism", K, L));

# The element g with its coordinates in K, or fail.
LANG.ElementOverField := function(g, K)
  if LANG.Degree(K) mod LANG.ElementDegree(g) <> 0 then
    return fail;
  fi;
  g := LANG.NewElement(g!.group, LANG.LeastCoordinates(g), g!.word);
  return LANG.DescendElement(
    LANG.EmbedElement(g, LANG.CommonField("in", K, LANG.ElementField(g))), K);
end;

# The storage for an element of K, which also measures the cost of its arithmetic.
LANG.BytesPerEntry := function(K)
  if Size(K) <= 256 then
    return 1;
  fi;
  return 8 * LANG.Degree(K) * (QuoInt(Log2Int(Characteristic(K)), 64) + 1);
end;

# How many elements of H may be found by multiplying with all generators. The cost of a product is
# a fit to timings, in microseconds, and each point of the limit pays for 30 of them.
LANG.AffordableElements := function(H)
  local cost;
  cost := 50 + Dimension(One(H)!.group) * (20 + LANG.BytesPerEntry(LANG.FieldOfGroup(H))) / 40;
  return Int(30 * LANG.Limit("pointLimit") / (cost * Maximum(1, Length(GeneratorsOfGroup(H)))));
end;

# The action of H on itself, or fail if its order exceeds the bound.
LANG.RegularAction := function(H, bound)
  local orbit, generators, permutations, image;
  if HasSize(H) and Size(H) > bound then
    return fail;
  fi;
  orbit := LANG.BoundedOrbit(One(H), GeneratorsOfGroup(H), OnRight, bound);
  if orbit = fail then
    return fail;
  fi;
  generators := List(orbit.images, PermList);
  permutations := GroupWithGenerators(generators, ());
  SetSize(permutations, Length(orbit.points));
  image := function(g)
    local number, x;
    number := LookupDictionary(orbit.numbers, g);
    if number = fail then
      return fail;
    fi;
    x := ();
    while number > 1 do
      x := generators[orbit.origins[number].generator] * x;
      number := orbit.origins[number].point;
    od;
    return x;
  end;
  return LANG.NewAction(H, permutations, image, x -> orbit.points[1 ^ x]);
end;

# Of the fixed spaces of this many random elements, the smallest few give seeds. A fixed line is
# rational for H in whatever basis H is written.
LANG.FixedSpaceSamples := 20;
LANG.FixedSpacesKept := 3;

# Matrices whose rows are worth trying as seeds.
LANG.SeedSpaces := function(matrices, sample)
  local one, fixed;
  one := OneOp(matrices[1]);
  fixed := List(Concatenation(matrices, List([1 .. LANG.FixedSpaceSamples], i -> sample())),
                A -> LANG.Nullspace(A - one));
  fixed := Filtered(fixed, space -> NrRows(space) > 0);
  StableSortBy(fixed, NrRows);
  return Concatenation([LANG.Nullspace(LANG.Augment(List(matrices, A -> A - one))), one],
                       fixed{[1 .. Minimum(Length(fixed), LANG.FixedSpacesKept)]});
end;

# A union of orbits that spans the module and has at most limit rows, or fail. Short orbits are
# sought first, and a space of seeds is left at its first long orbit.
LANG.SpanningOrbits := function(matrices, normalise, limit)
  local spaces, points, span, bound, space, seed, orbit;
  spaces := LANG.SeedSpaces(matrices, LANG.ElementSampler(matrices, LANG.FixedRandomSource(), 0));
  points := LANG_Rows(matrices[1], []);
  span := LANG_Echelon(points);
  for bound in [QuoInt(limit, 256), QuoInt(limit, 16), limit] do
    for space in spaces do
      for seed in LANG.RowList(space) do
        if not IsZero(LANG.ReduceRows(span, seed)) then
          orbit := LANG.OrbitOfRows(seed, matrices, normalise,
                                    Minimum(bound, limit - NrRows(points)));
          if orbit = fail then
            break;
          fi;
          points := LANG_Stack([points, orbit]);
          span := LANG_Echelon(LANG_Stack([span.basis, orbit]));
        fi;
      od;
    od;
  od;
  if Length(span.pivots) < NrCols(points) then
    return fail;
  fi;
  return points;
end;

# With this many random generators a Schreier tree is shallow, even for a cyclic group.
LANG.SchreierSamples := 8;

# A lower bound on the order of a permutation group, from the orbits of a chain of subgroups of
# point stabilisers. It stops once it is past the limit, long before a stabiliser chain is complete.
LANG.OrderLowerBound := function(generators, limit)
  local bound, sample, point, tree;
  bound := 1;
  generators := Filtered(generators, x -> not IsOne(x));
  while bound <= limit and not IsEmpty(generators) do
    sample := LANG.ElementSampler(generators, LANG.FixedRandomSource(), Length(generators));
    point := SmallestMovedPoint(generators);
    tree := EmptyStabChain([], (), point);
    AddGeneratorsExtendSchreierTree(
      tree, Concatenation(generators, List([1 .. LANG.SchreierSamples], i -> sample())));
    bound := bound * Length(tree.orbit);
    generators := List([1 .. LANG.SchreierSamples], i -> sample());
    generators := List(generators, x -> x * InverseRepresentative(tree, point ^ x));
    generators := Filtered(generators, x -> not IsOne(x));
  od;
  return bound;
end;

# A vector of up to this many bytes counts as one point.
LANG.BytesPerPoint := 128;

# GAP's algorithms cope with a group past the limit on the order, if it has this many times fewer
# points than their limit.
LANG.SavingForLargeOrder := 10;

LANG.HasKnownSize := H -> HasSize(H) or HasLANG_RationalSource(H);

LANG.IsPastOrderLimit := H -> LANG.HasKnownSize(H) and Size(H) > LANG.Limit("orderLimit");

# A unipotent radical makes the stabiliser chains long, and GAP's searches in them slow. A group
# that is known to have one, or a subgroup of that, may move this many times fewer points.
LANG.SavingForRadical := 5;

LANG.LiesInGroupWithRadical := function(H)
  if LANG_IsGroupOfLieType(H) and LANG_LieStructure(H) <> fail then
    return not IsReductiveGroup(LANG_LieStructure(H).model);
  fi;
  return LANG.Knows(H, "core") or LANG.Knows(H, "sequence")
         or (not IsIdenticalObj(Parent(H), H) and LANG.LiesInGroupWithRadical(Parent(H)));
end;

LANG.AffordablePoints := function(H)
  if LANG.IsPastOrderLimit(H) then
    return QuoInt(LANG.Limit("pointLimit"), LANG.SavingForLargeOrder);
  elif LANG.LiesInGroupWithRadical(H) then
    return QuoInt(LANG.Limit("pointLimit"), LANG.SavingForRadical);
  fi;
  return LANG.Limit("pointLimit");
end;

# The number of vectors of that dimension over K that H may permute.
LANG.AffordableVectors := {H, K, dimension} -> Minimum(LANG.AffordablePoints(H), QuoInt(
  LANG.Limit("pointLimit") * LANG.BytesPerPoint, dimension * LANG.BytesPerEntry(K)));

# H on the rows of points, which it permutes by the packed matrices matrixOf(g), as a record with
#   points, permutations   the rows, and the group of the images of the generators of H
#   image(g)               the permutation of an element, or fail
#   restrict(rows)         such a record for the points with these numbers
LANG.PermuteRows := function(H, matrixOf, points, normalise)
  local image;
  image := function(g)
    local images;
    g := matrixOf(g);
    if g = fail then
      return fail;
    fi;
    images := LANG_RowPositions(points, normalise(points * g));
    if 0 in images then
      return fail;
    fi;
    return PermList(images);
  end;
  return rec(points := points, image := image,
             permutations := GroupWithGenerators(List(GeneratorsOfGroup(H), image), ()),
             restrict := rows -> LANG.PermuteRows(H, matrixOf, LANG_Rows(points, rows), normalise));
end;

# That record for vectors over K that span the space; or fail if they are too many.
LANG.PermuteSpanningRows := function(H, K, dimension, matrixOf, normalise)
  local limit, points;
  limit := LANG.AffordableVectors(H, K, dimension);
  # If there is hardly room for a basis, even the matrices are too costly.
  if limit < 2 * dimension then
    return fail;
  fi;
  points := LANG.SpanningOrbits(List(LANG.GeneratorsOrOne(H), matrixOf), normalise, limit);
  if points = fail then
    return fail;
  fi;
  return LANG.PermuteRows(H, matrixOf, points, normalise);
end;

LANG.GeneratorsOrOne := function(H)
  if IsEmpty(GeneratorsOfGroup(H)) then
    return [One(H)];
  fi;
  return GeneratorsOfGroup(H);
end;

# The same for Steinberg elements on a faithful module, modulo the scalars of the given order.
LANG.PermuteVectors := function(H, K, order)
  local module;
  module := LANG.FaithfulModule("NiceMonomorphism", LANG.DatumOf(One(H)!.group));
  return LANG.PermuteSpanningRows(H, K, module!.dimension, function(g)
    g := LANG.ElementOverField(g, K);
    if g = fail then
      return fail;
    fi;
    return LANG.ElementMatrix(module, g);
  end, LANG.RowNormaliser(K, order));
end;

# Gives the permutations the order of H, if that is known. The result is the reason why they are of
# no use, or fail.
LANG.ObjectionToPermutations := function(H, permutations)
  local bound;
  Info(InfoLang, 1, "a permutation group of degree ", NrMovedPoints(permutations));
  if HasSize(H) then
    SetSize(permutations, Size(H));
  elif NrMovedPoints(permutations) * LANG.SavingForLargeOrder > LANG.Limit("pointLimit") then
    bound := LANG.OrderLowerBound(GeneratorsOfGroup(permutations), LANG.Limit("orderLimit"));
    if bound > LANG.Limit("orderLimit") then
      return LANG.TooLargeOrder(bound);
    fi;
  fi;
  return fail;
end;

# The orbits that meet a base are faithful already. A small group has many others.
LANG.WithoutSpareOrbits := function(found)
  local group, kept;
  group := found.permutations;
  kept := Union(Orbits(group, BaseStabChain(StabChainMutable(group))));
  if Length(kept) < NrMovedPoints(group) then
    found := found.restrict(kept);
    SetSize(found.permutations, Size(group));
  fi;
  return found;
end;

# The same for a group of rational points, modulo all scalars that the centre allows; or fail if
# that action is not found, or is not faithful.
LANG.PermuteScaledVectors := function(H, K)
  local G, centre, found, chain;
  G := LANG_ParentGroup(LANG_RationalSource(H).power);
  centre := Product(LANG.CentreSystem(G, LANG_Shape(G).nodes).divisors);
  found := LANG.PermuteVectors(H, K, LANG.CoprimePart(Size(K) - 1, centre));
  if found = fail then
    return fail;
  fi;
  chain := StabChainOp(found.permutations, rec(limit := Size(H)));
  if SizeStabChain(chain) < Size(H) then
    return fail;
  fi;
  return found;
end;

# The action of a nonabelian group on vectors; or fail if none is found, or the reason if H turns
# out to be too large.
LANG.ActionOnVectors := function(H)
  local K, found, reason, back;
  K := LANG.FieldOfGroup(H);
  found := fail;
  if HasLANG_RationalSource(H) then
    found := LANG.PermuteScaledVectors(H, K);
  fi;
  if found = fail then
    found := LANG.PermuteVectors(H, K, 1);
  fi;
  if found = fail then
    return fail;
  fi;
  reason := LANG.ObjectionToPermutations(H, found.permutations);
  if reason <> fail then
    return reason;
  fi;
  found := LANG.WithoutSpareOrbits(found);
  back := GroupHomomorphismByImagesNC(found.permutations, H, GeneratorsOfGroup(found.permutations),
                                      GeneratorsOfGroup(H));
  return LANG.NewAction(H, found.permutations, found.image,
                        x -> LANG.WithFixedRandomness({} -> ImagesRepresentative(back, x)));
end;
