# SPDX-License-Identifier: GPL-2.0-or-later
# Subgroups of maximal rank in any algebraic group with a model, as algebraic groups of their own.
# Such an embedded group shares its parent's elements, and has the model of its placement. So all
# that works through a model works in it, and it can be a parent in turn.

# The connected subgroup of the parent with that placement in the parent's model.
LANG.EmbeddedGroup := {parent, placement} -> LANG.NewEmbeddedGroup(
  rec(parent := parent, placement := placement, model := placement.model, weyl := Group(()),
      outer := []));

# The parts are the components of LANG_IsEmbeddedGroup.
LANG.NewEmbeddedGroup := parts ->
  LANG.NewMatrixGroup(LANG_IsEmbeddedGroup, LANG_BaseField(parts.model), parts);

# A group like E, in which the record `changes` replaces some components.
LANG.EmbeddedLike := function(E, changes)
  local parts, name;
  parts := rec(parent := E!.parent, placement := E!.placement, model := E!.model, weyl := E!.weyl,
               outer := E!.outer);
  for name in RecNames(changes) do
    parts.(name) := changes.(name);
  od;
  return LANG.NewEmbeddedGroup(parts);
end;

LANG.NumberOfEmbeddedComponents := E -> Size(E!.weyl) * (Length(E!.outer) + 1);

InstallMethod(ViewString, "for an embedded group", [LANG_IsEmbeddedGroup], function(E)
  local words, names;
  words := [LANG.TwistedTypeName(LANG_ParentGroup(E!.model))];
  if not IsReductiveGroup(E!.model) then
    names := LANG.SubgroupNames(E!.model);
    words := Concatenation([names.kind], List(names.arguments, String), ["of"], words);
  fi;
  return StringFormatted("<algebraic group {}{} in {}>", JoinStringsWithSeparator(words, " "),
                         LANG.WordsForComponents(LANG.NumberOfEmbeddedComponents(E)),
                         LANG.BareName(E!.parent));
end);

InstallOtherMethod(Characteristic, "for an embedded group", [LANG_IsEmbeddedGroup],
                   E -> Characteristic(E!.model));
InstallOtherMethod(Dimension, "for an embedded group", [LANG_IsEmbeddedGroup],
                   E -> Dimension(E!.model));
InstallOtherMethod(OneImmutable, "for an embedded group", [LANG_IsEmbeddedGroup],
                   E -> One(E!.parent));

Perform([[LANG_CanRead, 1], [LANG_ReadElement, 3], [LANG_WriteElement, 1],
         [LANG_FrobeniusImage, 1]], function(row)
  InstallOtherMethod(row[1], "for an embedded group, as in its parent",
    Concatenation([LANG_IsEmbeddedGroup], ListWithIdenticalEntries(row[2], IsObject)),
    {E, rest...} -> CallFuncList(row[1], Concatenation([E!.parent], rest)));
end);

InstallMethod(LANG_ReductiveModel, "for an embedded group", [LANG_IsEmbeddedGroup], E -> E!.model);

InstallMethod(LANG_ToModel, "for an embedded group", [LANG_IsEmbeddedGroup, IsObject],
              function(E, x)
  local g;
  g := LANG_ToModel(E!.parent, x);
  if g <> fail then
    g := LANG.PreimageOfPlaced(E!.placement, g);
  fi;
  if not g in E!.model then
    return fail;
  fi;
  return g;
end);

InstallMethod(LANG_FromModel, "for an embedded group", [LANG_IsEmbeddedGroup, IsSteinbergElement],
  {E, g} -> LANG_FromModel(E!.parent, LANG.ShrinkElement(LANG.ImageOfPlaced(E!.placement, g))));

InstallMethod(LANG_IsInIdentityComponent, "for an embedded group", [LANG_IsEmbeddedGroup, IsObject],
              {E, x} -> LANG.NumberOfEmbeddedComponents(E) = 1 or LANG_ToModel(E, x) <> fail);

# rec(weyl, outer) for an internal element of the parent: it lies in the component of that Weyl
# element, times that user's element. The result is fail outside E.
LANG.ComponentInEmbedded := function(E, x)
  local A, outer, g, c;
  A := E!.parent;
  outer := One(A);
  g := LANG_ToModel(A, x);
  if g = fail then
    x := LANG.WriteRational(A, x);
    outer := First(E!.outer, r -> LANG.UsersToModel(A, x / r) <> fail);
    if outer = fail then
      return fail;
    fi;
    g := LANG.UsersToModel(A, x / outer);
  fi;
  c := ();
  if not IsTrivial(E!.weyl) then
    c := LANG.ComponentOfPlaced(E!.placement, g);
  elif not LANG.PreimageOfPlaced(E!.placement, g) in E!.model then
    c := fail;
  fi;
  if c = fail or not c in E!.weyl then
    return fail;
  fi;
  return rec(weyl := c, outer := outer);
end;

InstallMethod(LANG_Obstruction, "for an embedded group", [LANG_IsEmbeddedGroup, IsObject],
              function(E, x)
  local reason;
  reason := LANG_Obstruction(E!.parent, x);
  if reason = fail and LANG.ComponentInEmbedded(E, x) = fail then
    return "it lies in the whole group, but not in this subgroup";
  fi;
  return reason;
end);

InstallMethod(LANG_SubgroupWithShape, "for an embedded group", [LANG_IsEmbeddedGroup, IsRecord],
  {E, shape} -> LANG.EmbeddedLike(E, rec(model := LANG.SubgroupOfShape(E!.placement.model, shape),
                                         weyl := Group(()), outer := [])));

# E in its parent with a power of F. That keeps the conjugator and the pinning.
LANG.EmbeddedInPower := function(E, parent)
  local H, K, placement;
  H := LANG_ParentGroup(LANG_ReductiveModel(parent));
  K := LANG.CommonField("LangSteinberg", E!.placement.field, LANG.SplitField(H));
  placement := LANG.NewPlacement(H, LANG.EmbedElement(E!.placement.conjugator, K),
                                 E!.placement.base, LANG.Embed(E!.placement.pinning, K));
  if not ForAll(E!.outer, x -> x in parent) then
    LANG.Error("LangSteinberg", "the permutations outside the identity component of ",
               ViewString(E), " have no form over a larger field");
  fi;
  return LANG.EmbeddedLike(E, rec(parent := parent, placement := placement,
    model := LANG.SubgroupOfShape(placement.model, LANG_Shape(E!.model))));
end;

InstallMethod(LANG_FrobeniusPower, "for an embedded group", [LANG_IsEmbeddedGroup, IsPosInt],
              {E, r} -> LANG.EmbeddedInPower(E, LANG_FrobeniusPower(E!.parent, r)));

InstallMethod(LANG_WithFrobenius, "for an embedded group",
              [LANG_IsEmbeddedGroup, IsString, LANG_IsField], function(E, caller, k)
  if not LANG.IsSubfield(LANG_BaseField(E), k) then
    LANG.Error(caller, "the option q does not apply: the subgroup is made for ", LANG_BaseField(E));
  fi;
  return LANG.EmbeddedInPower(E, LANG.ChangeFrobenius(caller, E!.parent, k));
end);

# A Levi subgroup has its root datum as such a subgroup of itself.
InstallMethod(LANG_WithRootDatum, "for any algebraic group", [IsAlgebraicGroupWithFrobenius],
              function(A)
  local H;
  if LANG.IsClassicalGroup(A) then  # Its model is not built for this.
    return A;
  fi;
  H := LANG_ReductiveModel(A);
  if IsIdenticalObj(H, fail) or IsReductiveGroup(H) or LANG_Shape(H).hasRadical then
    return A;
  fi;
  return LANG.EmbeddedGroup(A, LANG.StandardPlacement(LANG_ParentGroup(H), LANG_Shape(H).nodes));
end);

# Whether a generic element of E, and one from each generating component, lie in A.
LANG.IsEmbeddedSubset := function(A, E)
  local elements;
  if IsIdenticalObj(A, E!.parent) then
    return true;
  fi;
  elements := Concatenation(
    [LANG_WriteElement(E, LANG_FromModel(E, LANG.GenericElementOfModel(
       E!.model, LANG_FieldOfImages(E), 1)))],
    LANG_ComponentGroup(E).generators);
  return ForAll(elements, x -> x in A);
end;

InstallMethod(\=, "for embedded groups", [LANG_IsEmbeddedGroup, LANG_IsEmbeddedGroup],
  {E, other} -> IsIdenticalObj(E, other)
    or (Dimension(E) = Dimension(other) and LANG_BaseField(E) = LANG_BaseField(other)
        and LANG.NumberOfEmbeddedComponents(E) = LANG.NumberOfEmbeddedComponents(other)
        and LANG.TopGroup(E) = LANG.TopGroup(other) and LANG.IsEmbeddedSubset(other, E)));

InstallMethod(LANG_FieldOfImages, "for an embedded group", [LANG_IsEmbeddedGroup],
  E -> LANG.CommonField("LangSteinberg", E!.placement.field, LANG_FieldOfImages(E!.parent)));

# The last of the parents, whose elements an embedded group has.
LANG.TopGroup := function(A)
  while LANG_IsEmbeddedGroup(A) do
    A := A!.parent;
  od;
  return A;
end;

# A user's rational point as plain data.
LANG.PlainDataOfPoint := function(x)
  if IsPerm(x) then
    return ["Permutation", ListPerm(x)];
  elif IsDirectProductElement(x) then
    return ["DirectProductElement", Concatenation(["list"], List(x, LANG.PlainDataOfPoint))];
  fi;
  return LangToPlainData(x);
end;

LANG.DefineKind("Permutation", [LANG.IsIntegerRow], PermList);
LANG.DefineKind("DirectProductElement", [IsDenseList], DirectProductElement);

# The pinning has one more entry, so that it is never empty. The shape is a list of the nodes,
# followed by 0 for the radical and -1 for the torus.
InstallMethod(LANG_Recipe, "for an embedded group", [LANG_IsEmbeddedGroup], function(E)
  local placement, shape;
  placement := E!.placement;
  shape := LANG_Shape(E!.model);
  return ["EmbeddedGroup", E!.parent, placement.conjugator, placement.base,
          LANG.Augment([placement.pinning, LANG.Ones(placement.field, 1)]),
          Concatenation(shape.nodes, ListBlist([0, -1], [shape.hasRadical, shape.hasTorus])),
          List(GeneratorsOfGroup(E!.weyl),
               c -> LANG.ReducedWord(LANG_RootDatum(placement.group), c)),
          Concatenation(["list"], List(E!.outer, LANG.PlainDataOfPoint))];
end);

LANG.DefineKind("EmbeddedGroup",
  [IsAlgebraicGroupWithFrobenius, IsSteinbergElement, LANG.IsIntegerRow, LANG_IsMatrix,
   LANG.IsIntegerRow, LANG.IsIntegerTable, IsDenseList],
function(parent, a, base, pinning, shape, words, outer)
  local H, R, K, placement;
  H := LANG_ReductiveModel(parent);
  if IsIdenticalObj(H, fail) then
    return fail;
  fi;
  H := LANG_ParentGroup(H);
  R := LANG_RootDatum(H);
  K := LANG_Field(pinning);
  if not (a in H and LANG.IsSubfield(LANG.SplitField(H), K)
          and LANG.IsSubfield(LANG.ElementField(LANG.ShrinkElement(a)), K)
          and IsSubset([1 .. LANG_NrPositiveRoots(R)], base) and NrRows(pinning) = 1
          and LANG_Support(pinning) = [1 .. Length(base) + 1]
          and (IsEmpty(base) or LANG.CartanComponents(LANG.CartanMatrixOfBase(R, base)) <> fail)
          and IsSubset([-1 .. Length(base)], shape) and ForAll(outer, x -> x in parent)
          and IsSubset([1 .. SemisimpleRank(R)], Concatenation(words))) then
    return fail;
  fi;
  placement := LANG.NewPlacement(H, LANG.EmbedElement(LANG.ShrinkElement(a), K), base,
                                 LANG.Columns(pinning, [1 .. Length(base)]));
  if placement = fail then
    return fail;
  fi;
  return LANG.NewEmbeddedGroup(rec(
    parent := parent, placement := placement, outer := outer,
    weyl := Group(List(words, word -> LANG.WeylElementOfWord(R, word)), ()),
    model := LANG.SubgroupOfShape(placement.model, rec(
      nodes := Filtered(shape, IsPosInt), hasRadical := 0 in shape, hasTorus := -1 in shape))));
end);
