# SPDX-License-Identifier: GPL-2.0-or-later
# Homomorphisms that start or end in a group other than its model: the way to the model of the
# source, a map between models or a representation, and the way back from the model of the range.

# middle is fail for the identity, and target is fail if middle is a representation.
LANG.NewCarriedMap := function(maker, arguments, source, middle, target)
  local map, range;
  range := target;
  if IsIdenticalObj(target, fail) then
    range := Range(middle);
  fi;
  map := LANG.NewHomomorphism(LANG_IsCarriedMap, source, FamilyObj(One(range)), maker, arguments);
  map!.middle := middle;
  map!.target := target;
  SetRange(map, range);
  if not IsIdenticalObj(target, fail) then
    SetIsSurjective(map, LANG.IsConnected(target));
  fi;
  if IsIdenticalObj(middle, fail) then
    SetIsInjective(map, true);
  fi;
  return map;
end;

LANG.InstallOperation(SteinbergHomomorphism, function(G)
  local A;
  A := LANG_WithRootDatum(LANG.AlgebraicGroup("SteinbergHomomorphism", G));
  return LANG.NewCarriedMap("SteinbergHomomorphism", [A],
                            LANG.RequireReductiveModel("SteinbergHomomorphism", A), fail, A);
end);

LANG.DefineCallKind(SteinbergHomomorphism, [IsAlgebraicGroupWithFrobenius]);

LANG.InstallRepresentation := function(operation, count)
  LANG.InstallForRootData(operation, [count], function(caller, A, arguments)
    local rho;
    rho := CallFuncList(operation,
                        Concatenation([LANG.RequireReductiveModel(caller, A)], arguments));
    return LANG.NewCarriedMap(caller, Concatenation([A], rho!.arguments{[2 .. count + 1]}), A, rho,
                              fail);
  end);
end;

LANG.InstallRepresentation(AdjointRepresentation, 0);
LANG.InstallRepresentation(MinimalRepresentation, 0);
LANG.InstallRepresentation(HighestWeightRepresentation, 1);
LANG.InstallRepresentation(IrreducibleHighestWeightRepresentation, 1);

LANG.IsogenyOfAnyGroups := function(G, H)
  local groups;
  groups := List([G, H], A -> LANG_WithRootDatum(LANG.AlgebraicGroup("Isogeny", A)));
  if ForAll(groups, IsReductiveGroup) then
    return Isogeny(groups[1], groups[2]);
  fi;
  return LANG.NewCarriedMap("Isogeny", groups, groups[1], CallFuncList(Isogeny,
    List(groups, A -> LANG.RequireReductiveModel("Isogeny", A))), groups[2]);
end;

LANG.InstallForRootData(Isogeny, [1], {caller, A, rest} -> LANG.IsogenyOfAnyGroups(A, rest[1]));
Perform(Concatenation([IsGroup], LANG.KindsWithModels), function(filter)
  InstallOtherMethod(Isogeny, "of LangSteinberg, to any group", [IsReductiveGroup, filter],
                     LANG.IsogenyOfAnyGroups);
end);

LANG.InstallStrings("for a map through a model", LANG_IsCarriedMap, function(map)
  if IsIdenticalObj(map!.target, fail) then
    return StringFormatted("<representation of dimension {} of {}>", Dimension(map!.middle),
                           LANG.BareName(Source(map)));
  fi;
  return StringFormatted("<homomorphism from {} to {}>", LANG.BareName(Source(map)),
                         LANG.BareName(map!.target));
end, LANG.HomomorphismCode);

InstallOtherMethod(Dimension, "for a representation through a model", [LANG_IsCarriedMap],
                   map -> Dimension(map!.middle));

Perform([ImagesRepresentative, ImageElm], function(operation)
  InstallOtherMethod(operation, "for a map through a model", [LANG_IsCarriedMap, IsObject],
                     SUM_FLAGS, function(map, x)
    x := LANG_ToModel(Source(map), LANG.ReadConnectedElement("Image", "<g>", Source(map), x));
    if not IsIdenticalObj(map!.middle, fail) then
      x := ImagesRepresentative(map!.middle, x);
    fi;
    if IsIdenticalObj(map!.target, fail) then
      return x;
    fi;
    return LANG.WriteRational(map!.target, LANG_FromModel(map!.target, x));
  end);
end);

InstallOtherMethod(PreImageElm, "for a map through a model", [LANG_IsCarriedMap, IsObject],
                   SUM_FLAGS, PreImagesRepresentative);

InstallOtherMethod(ImagesElm, "for a map through a model", [LANG_IsCarriedMap, IsObject], SUM_FLAGS,
                   {map, x} -> [ImagesRepresentative(map, x)]);

InstallOtherMethod(PreImagesRepresentative, "for a map through a model",
                   [LANG_IsCarriedMap, IsObject], SUM_FLAGS, function(map, x)
  if not IsIdenticalObj(map!.target, fail) then
    if not x in map!.target then
      return fail;
    fi;
    x := LANG_ToModel(map!.target,
                      LANG_ReadElement(map!.target, "PreImagesRepresentative", "<x>", x));
  fi;
  if not (IsIdenticalObj(x, fail) or IsIdenticalObj(map!.middle, fail)) then
    x := PreImagesRepresentative(map!.middle, x);
  fi;
  if IsIdenticalObj(x, fail) then
    return fail;
  fi;
  return LANG.WriteRational(Source(map), LANG_FromModel(Source(map), x));
end);

LANG.GroupOfImages := function(A, elements)
  local written;
  written := List(elements, x -> LANG.WriteRational(A, x));
  if ForAny(written, LANG_IsLiftedElement) then
    LANG.Error("Image", "the image does not consist of rational points of ", ViewString(A),
               ", so it is no group of the kind that they are");
  fi;
  return GroupWithGenerators(written, LANG.WriteRational(A, LANG.InternalOne(A)));
end;

InstallOtherMethod(ImagesSet, "for a map through a model and a group", [LANG_IsCarriedMap, IsGroup],
                   SUM_FLAGS, function(map, H)
  local A, inModel, image;
  A := Source(map);
  inModel := H;
  if LANG_IsAllRationalPoints(H) and LANG_Ambient(H) = A and LANG_OuterElement(A) = fail then
    inModel := GroupOfRationalPoints(LANG_ReductiveModel(A));
  elif not (LANG_IsSteinbergGroup(A) and IsSteinbergElementCollection(H)) then
    inModel := GroupWithGenerators(List(GeneratorsOfGroup(H),
      g -> LANG_ToModel(A, LANG.ReadConnectedElement("Image", "<g>", A, g))),
      One(LANG_ReductiveModel(A)));
  fi;
  if not IsIdenticalObj(map!.middle, fail) then
    inModel := ImagesSet(map!.middle, inModel);
  fi;
  if IsIdenticalObj(map!.target, fail) then
    return inModel;
  fi;
  image := LANG.GroupOfImages(map!.target, List(GeneratorsOfGroup(inModel),
                                                g -> LANG_FromModel(map!.target, g)));
  if HasSize(inModel) or HasLANG_RationalSource(inModel) then
    SetSize(image, Size(inModel));
  fi;
  return image;
end);

InstallOtherMethod(ImagesSet, "for a Steinberg homomorphism and a standard subgroup",
                   [LANG_IsCarriedMap, LANG_IsSteinbergGroup], SUM_FLAGS, function(map, H)
  if not (IsIdenticalObj(map!.middle, fail) and LANG_ParentGroup(H) = Source(map)) then
    LANG.Error("Image", ViewString(H), " is no standard subgroup of the source of a Steinberg ",
               "homomorphism");
  fi;
  return LANG_SubgroupWithShape(map!.target, LANG_Shape(H));
end);

Perform(LANG.KindsWithModels, function(filter)
  InstallOtherMethod(ImagesSet, "for a representation through a model and a standard subgroup",
                     [LANG_IsCarriedMap, filter], SUM_FLAGS, function(map, H)
    if not (IsIdenticalObj(map!.target, fail) and IsSubset(Source(map), H)) then
      LANG.Error("Image", "only a representation maps a standard subgroup of its source");
    fi;
    return ImagesSet(map!.middle, LANG_ReductiveModel(H));
  end);
end);

InstallOtherMethod(ImagesSet, "for a map through a model and a list", [LANG_IsCarriedMap, IsList],
                   SUM_FLAGS, {map, list} -> Set(list, x -> ImagesRepresentative(map, x)));

InstallMethod(ImagesSource, "for a map through a model", [LANG_IsCarriedMap], SUM_FLAGS,
function(map)
  if IsIdenticalObj(map!.target, fail) then
    return ImagesSource(map!.middle);
  elif LANG.IsConnected(map!.target) then
    return map!.target;
  fi;
  return LANG_SubgroupWithShape(map!.target, LANG_Shape(LANG_ReductiveModel(map!.target)));
end);

InstallMethod(KernelOfMultiplicativeGeneralMapping, "for a map through a model",
              [LANG_IsCarriedMap], SUM_FLAGS, function(map)
  local generators;
  generators := [];
  if not IsIdenticalObj(map!.middle, fail) then
    generators := GeneratorsOfGroup(KernelOfMultiplicativeGeneralMapping(map!.middle));
  fi;
  return LANG.GroupOfImages(Source(map), List(generators, g -> LANG_FromModel(Source(map), g)));
end);
