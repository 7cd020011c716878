# SPDX-License-Identifier: GPL-2.0-or-later
# The models of groups in the Steinberg presentation, of represented groups and of classical groups.

InstallMethod(LANG_ReductiveModel, "for a group with none", [IsAlgebraicGroupWithFrobenius],
              ReturnFail);
InstallMethod(LANG_OuterElement, "for a connected group", [IsAlgebraicGroupWithFrobenius],
              ReturnFail);

InstallMethod(LANG_ReductiveModel, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup], IdFunc);
InstallMethod(LANG_ToModel, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup, IsSteinbergElement], {H, g} -> g);
InstallMethod(LANG_FromModel, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup, IsSteinbergElement], {H, g} -> g);
InstallMethod(LANG_SubgroupWithShape, "for a reductive group", [IsReductiveGroup, IsRecord],
              LANG.SubgroupOfShape);
InstallMethod(LANG_FrobeniusPower, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup, IsPosInt], LANG.FrobeniusPowerGroup);

InstallMethod(LANG_ToModel, "for a represented group", [LANG_IsRepresentedGroup, LANG_IsMatrix],
              LANG.MatrixToModel);
InstallMethod(LANG_FromModel, "for a represented group",
              [LANG_IsRepresentedGroup, IsSteinbergElement], LANG.ModelToMatrix);

# The simple factors of the source that do not act stay in it whole.
InstallMethod(LANG_SubgroupWithShape, "for a represented group",
              [LANG_IsRepresentedGroup, IsRecord],
function(A, shape)
  local acting;
  acting := LANG.FaithfulPart(LANG_Module(A!.representation)).nodes;
  shape := ShallowCopy(shape);
  if shape.hasTorus then
    shape.nodes := Union(acting{shape.nodes}, Difference(LANG_Shape(A!.source).nodes, acting));
  fi;
  return LANG.WritingLike(A, LANG.RepresentedLike("LangSteinberg", A,
                                                  LANG.SubgroupOfShape(A!.source, shape), false));
end);

InstallMethod(LANG_FrobeniusPower, "for a represented group", [LANG_IsRepresentedGroup, IsPosInt],
  {A, r} -> LANG.WritingLike(A, LANG.RepresentedLike(
    "GroupOfRationalPoints", A, LANG.FrobeniusPowerGroup(A!.source, r), true)));

InstallMethod(LANG_OuterElement, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  if IsBound(A!.components) then
    return First(A!.components.generators, x -> LANG.MatrixToModel(A, x) = fail);
  fi;
  return fail;
end);

# The record for a list with an element from each component, the identity first.
LANG.ListedComponents := {elements, representative} -> rec(
  size := Length(elements), generators := elements{[2 .. Length(elements)]},
  random := source -> Random(source, elements), representative := representative);

InstallMethod(LANG_ComponentGroup, "for at most two components", [IsAlgebraicGroupWithFrobenius],
function(A)
  local elements;
  elements := List(Filtered([LANG.InternalOne(A), LANG_OuterElement(A)],
                            x -> not IsIdenticalObj(x, fail)), x -> LANG.WriteRational(A, x));
  return LANG.ListedComponents(elements, function(x)
    if LANG_IsInIdentityComponent(A, LANG_ReadElement(A, "LangSteinberg", "<x>", x)) then
      return elements[1];
    fi;
    return elements[2];
  end);
end);

InstallMethod(LANG_ComponentGroup, "for a represented group", [LANG_IsRepresentedGroup], function(A)
  local write;
  if not IsBound(A!.components) then
    TryNextMethod();
  fi;
  write := x -> LANG.WriteRational(A, x);
  return rec(size := LANG.CountComponents(A!.components),
             generators := List(A!.components.generators, write),
             random := source -> write(LANG.RandomComponent(source, A!.components)),
             representative := x -> write(LANG.PlaceInComponents(
               A, LANG_ReadElement(A, "LangSteinberg", "<x>", x)).coset));
end);

# Other matrix groups leave all this to their natural images.
InstallMethod(LANG_ReductiveModel, "for a matrix group", [LANG_IsMatrixGroup], function(G)
  if LANG_NaturalImage(G) = fail then
    return fail;
  fi;
  return LANG_ReductiveModel(LANG_NaturalImage(G));
end);

InstallMethod(LANG_ToModel, "for a matrix group", [LANG_IsMatrixGroup, LANG_IsMatrix],
              {G, x} -> LANG.MatrixToModel(LANG_NaturalImage(G), x));
InstallMethod(LANG_FromModel, "for a matrix group", [LANG_IsMatrixGroup, IsSteinbergElement],
              {G, g} -> LANG.ModelToMatrix(LANG_NaturalImage(G), g));
InstallMethod(LANG_SubgroupWithShape, "for a matrix group", [LANG_IsMatrixGroup, IsRecord],
              {G, shape} ->
                LANG.WritingLike(G, LANG_SubgroupWithShape(LANG_NaturalImage(G), shape)));

InstallMethod(LANG_FieldOfImages, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup], LANG.SplitField);
InstallMethod(LANG_FieldOfImages, "for a matrix group", [LANG_IsMatrixGroup],
              A -> LANG.FieldOfModelPoints(LANG.AsRepresentedGroup(A)));

InstallMethod(LANG_FrobeniusPower, "for a matrix group", [LANG_IsMatrixGroup, IsPosInt],
  {G, r} -> LANG.ChangeFrobenius("GroupOfRationalPoints", G, LANG.Extension(LANG_BaseField(G), r)));

InstallMethod(LANG_OuterElement, "for an isometry group", [LANG_IsIsometryGroup], function(G)
  if G!.isSpecial then
    return fail;
  fi;
  return LANG.FormReflection(G!.form, fail);
end);

# The user's form of an internal element that is likely to be rational.
LANG.WriteRational := function(G, x)
  local small, written;
  G := LANG.TopGroup(G);
  # Matrices over different large fields generate no group.
  if LANG_IsMatrixGroup(G) and LANG.IsSubfield(LANG_Field(x), LANG.FieldOfPoints(G)) then
    x := LANG.Embed(x, LANG.FieldOfPoints(G));
  fi;
  if LANG_IsMatrixGroup(G) and LANG.IsSubfield(LANG.FieldOfPoints(G), LANG_Field(x)) then
    small := LANG.Descend(x, LANG.FieldOfPoints(G));
    if small <> fail then
      written := LANG_WriteElement(G, small);
      # The matrix objects of one group must share their base domain.
      if not IsList(written) and Size(BaseDomain(written)) < Size(LANG_Field(small)) then
        return LANG.AsMatrixLike(written, LANG.Unpack(small), LANG.Domain(LANG_Field(small)));
      fi;
      return written;
    fi;
  fi;
  return LANG_WriteElement(G, x);
end;

LANG.IsRational := function(G, x)
  G := LANG.TopGroup(G);
  if LANG_IsProductGroup(G) then
    return not false in LANG.ByFactors(G, x, LANG.IsRational);
  elif LANG_IsMatrix(x) then
    return CallFuncList(\=, LANG.OverCommonField("LangSteinberg", [LANG_FrobeniusImage(G, x), x]));
  fi;
  return LANG_FrobeniusImage(G, x) = x;
end;

# Whether there is only one, in every factor.
LANG.IsConnected := function(G)
  if LANG_IsProductGroup(G) then
    return ForAll(G!.factors, LANG.IsConnected);
  elif LANG_IsEmbeddedGroup(G) then
    return LANG.NumberOfEmbeddedComponents(G) = 1;
  fi;
  return IsIdenticalObj(LANG_OuterElement(G), fail);
end;

# Whether a user's object is a rational point of G.
LANG.IsRationalPoint := {G, x} -> x in G
  and LANG.IsRational(G, LANG_ReadElement(G, "in", "<x>", x));

LANG.UsersToModel := {G, x} -> LANG_ToModel(G, LANG_ReadElement(G, "LangSteinberg", "<x>", x));

# The kinds of algebraic group that reach the public functions through their models.
LANG.KindsWithModels := [LANG_IsMatrixGroup, LANG_HasRationalForm, LANG_IsEmbeddedGroup];

Perform([LANG_HasRationalForm, LANG_IsEmbeddedGroup], function(filter)
  InstallMethod(String, "for a group that is built from others", [filter], LANG.PlainDataCode);
  InstallMethod(PrintObj, "for a group that is built from others", [filter],
                function(G) Print(String(G)); end);
  InstallMethod(ViewObj, "for a group that is built from others", [filter],
                function(G) Print(ViewString(G)); end);
  InstallOtherMethod(\in, "for a group that is built from others", [IsObject, filter], SUM_FLAGS,
    {x, G} -> LANG_CanRead(G, x) and LANG.WhyNotIn(G, LANG_ReadElement(G, "in", "<x>", x)) = fail);
end);

InstallMethod(\=, "for groups with a rational form", [LANG_HasRationalForm, LANG_HasRationalForm],
              {G, H} -> LangToPlainData(G) = LangToPlainData(H));

# The internal identity element.
LANG.InternalOne := G -> LANG_ReadElement(G, "One", "<x>", One(G));

# The view of an algebraic group, without its brackets and its first two words.
LANG.BareName := function(G)
  local name;
  name := ViewString(G);
  name := name{[2 .. Length(name) - 1]};
  return ReplacedString(ReplacedString(name, "algebraic group ", ""), "reductive group ", "");
end;

Perform(LANG.KindsWithModels, function(filter)
  InstallOtherMethod(Size, "for an algebraic group", [filter], function(G)
    if Dimension(G) = 0 then
      LANG.Error("Size", "<G> has dimension 0; use GroupOfRationalPoints(<G>)");
    fi;
    return infinity;
  end);
  InstallOtherMethod(Random, "for an algebraic group", [filter], function(G)
    LANG.Error("Random", "an algebraic group is infinite; use GroupOfRationalPoints(<G>[, <r>])");
  end);
end);
