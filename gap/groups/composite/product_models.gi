# SPDX-License-Identifier: GPL-2.0-or-later
# The root datum of a direct product, and its model if one Frobenius map serves all factors.

# The root datum of the reductive group that G is, or is a standard subgroup of; or fail.
LANG.EnclosingDatum := function(G)
  if LANG_IsProductGroup(G) and LANG_PlacesOfFactors(G) <> fail then
    return LANG.SumOfRootData(List(G!.factors, LANG.EnclosingDatum));
  elif LANG_ReductiveModel(G) = fail then
    return fail;
  fi;
  return LANG.DatumOf(LANG_ReductiveModel(G));
end;

InstallMethod(LANG_PlacesOfFactors, "for a product", [LANG_IsProductGroup], function(P)
  local data;
  data := List(P!.factors, LANG.EnclosingDatum);
  if fail in data then
    return fail;
  fi;
  return LANG.PlacesInSum(data);
end);

# The shape that the factors' models have together, or fail.
LANG.ShapeOfProduct := function(models, places)
  local nodes, hasRadical, hasTorus;
  nodes := Concatenation(ListN(models, places, {H, place} -> place.nodes{LANG_Shape(H).nodes}));
  hasRadical := Set(Filtered(models, H -> not IsReductiveGroup(H)), H -> LANG_Shape(H).hasRadical);
  hasTorus := Set(models, H -> LANG_Shape(H).hasTorus);
  if Length(hasRadical) > 1 or Length(hasTorus) > 1 then
    return fail;
  fi;
  return rec(nodes := nodes, hasRadical := hasRadical <> [false], hasTorus := hasTorus[1]);
end;

# The factors need one field, and must all be of Suzuki and Ree type if one is.
InstallMethod(LANG_ReductiveModel, "for a product", [LANG_IsProductGroup], function(P)
  local models, places, shape, symmetry, matrix;
  models := List(P!.factors, LANG_ReductiveModel);
  if ForAny(models, H -> IsIdenticalObj(H, fail))
     or not ForAll(models, H -> IsIdenticalObj(LANG_BaseField(H), LANG_BaseField(P)))
     or Length(Set(models, H -> LANG.IsSuzukiOrRee(H))) > 1 then
    return fail;
  fi;
  places := LANG_PlacesOfFactors(P);
  shape := LANG.ShapeOfProduct(models, places);
  if shape = fail then
    return fail;
  fi;
  symmetry := LANG.SymmetryOfSum(places, List(models, LANG_Symmetry));
  matrix := LANG.RowsInSum(places, List(models, LANG.TwistOnX));
  return LANG.SubgroupOfShape(
    LANG.NewTwistedGroup(LANG.EnclosingDatum(P), LANG_BaseField(P), symmetry, matrix), shape);
end);

# The rows of the identity matrix that belong to a factor's coordinates.
LANG.CharactersOfFactor := {R, place} -> IdentityMat(ReductiveRank(R)){place.coordinates};

InstallMethod(LANG_ToModel, "for a product", [LANG_IsProductGroup, LANG_IsTuple], function(P, x)
  local G, R, parts;
  G := LANG_ParentGroup(LANG_ReductiveModel(P));
  R := LANG_RootDatum(G);
  parts := LANG.ByFactors(P, x, LANG_ToModel);
  if fail in parts then
    return fail;
  fi;
  return Product(ListN(parts, LANG_PlacesOfFactors(P), {g, place} -> LANG.MapElement(G,
    LANG.PinnedMap(LANG.DatumOf(g!.group), R, place.nodes,
                   TransposedMat(LANG.CharactersOfFactor(R, place))), g)));
end);

InstallMethod(LANG_FromModel, "for a product", [LANG_IsProductGroup, IsSteinbergElement],
function(P, g)
  local R;
  R := LANG.DatumOf(LANG_ReductiveModel(P));
  return LANG.Tuple(ListN(P!.factors, LANG_PlacesOfFactors(P), function(A, place)
    local G;
    G := LANG_ParentGroup(LANG_ReductiveModel(A));
    return LANG_FromModel(A, LANG.MapElement(G, LANG.PinnedMap(R, LANG_RootDatum(G),
      LANG.Positions(place.nodes, SemisimpleRank(R)), LANG.CharactersOfFactor(R, place)), g));
  end));
end);

InstallMethod(LANG_SubgroupWithShape, "for a product", [LANG_IsProductGroup, IsRecord],
  {P, shape} -> LANG.ProductGroup(ListN(P!.factors, LANG_PlacesOfFactors(P),
    {G, place} -> LANG_SubgroupWithShape(G, rec(
      nodes := PositionsProperty(place.nodes, i -> i in shape.nodes),
      hasRadical := shape.hasRadical, hasTorus := shape.hasTorus))), P!.layout));

InstallMethod(LANG_FieldOfImages, "for a product", [LANG_IsProductGroup], P -> Iterated(
  List(P!.factors, LANG_FieldOfImages), {K, L} -> LANG.CommonField("LangSteinberg", K, L)));
