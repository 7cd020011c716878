# SPDX-License-Identifier: GPL-2.0-or-later
# From a user's group to its model, and back.

LANG.RefuseWithoutRootDatum := function(caller, A)
  if LANG_IsProductGroup(A) and LANG.HasRootDatum(A) then
    LANG.Error(caller, "<G> stands for ", ViewString(A), ", whose factors have Frobenius maps ",
               "that no single ReductiveGroup has; take them one at a time");
  elif LANG.IsClassicalGroup(A) then
    LANG.Error(caller, "<G> stands for ", ViewString(A), ", which has no root datum of ",
               "positive rank");
  fi;
  LANG.Error(caller, "<G> stands for ", ViewString(A), ", which has no root datum; ",
             "use a classical group or ReductiveGroup");
end;

LANG.HasRootDatum := function(A)
  if LANG_IsProductGroup(A) then
    return ForAll(A!.factors, LANG.HasRootDatum);
  fi;
  return IsReductiveGroup(LANG_ReductiveModel(LANG_WithRootDatum(A)));
end;

# The model of A, which may be a standard subgroup.
LANG.RequireModel := function(caller, A)
  if LANG.IsClassicalGroup(A) then
    LANG.CheckClassicalRank(caller, A);
  fi;
  if IsIdenticalObj(LANG_ReductiveModel(A), fail) then
    LANG.RefuseWithoutRootDatum(caller, A);
  fi;
  return LANG_ReductiveModel(A);
end;

# A as a group with a reductive model, or an error.
LANG.RequireRootDatum := function(caller, A)
  LANG.RequireModel(caller, A);
  if not IsReductiveGroup(LANG_ReductiveModel(LANG_WithRootDatum(A))) then
    LANG.RefuseWithoutRootDatum(caller, A);
  fi;
  return LANG_WithRootDatum(A);
end;

LANG.RequireReductiveModel := {caller, A} -> LANG_ReductiveModel(LANG.RequireRootDatum(caller, A));

# The internal form of a user's element of the identity component.
LANG.ReadConnectedElement := function(caller, name, A, x)
  x := LANG.ReadMember(caller, name, A, x);
  if not LANG_IsInIdentityComponent(A, x) then
    LANG.Error(caller, name, " lies outside the identity component of ", ViewString(A));
  fi;
  return x;
end;

# Lets an operation for groups in the Steinberg presentation take every other group. method gets the
# operation's name, the algebraic group, and the list of the other arguments, which has one of the
# given lengths. It ranks below the methods of other packages.
LANG.InstallForEveryGroup := function(operation, counts, method)
  local filter, count, name;
  name := NameFunction(operation);
  for filter in [IsGroup, IsAlgebra] do
    for count in counts do
      InstallOtherMethod(operation, "of LangSteinberg, through the algebraic group",
        Concatenation([filter], ListWithIdenticalEntries(count, IsObject)), -SUM_FLAGS,
        {G, rest...} -> CallFuncList(operation,
                                     Concatenation([LANG.AlgebraicGroup(name, G)], rest)));
    od;
  od;
  for filter in LANG.KindsWithModels do
    for count in counts do
      InstallOtherMethod(operation, "of LangSteinberg, through the model",
        Concatenation([filter], ListWithIdenticalEntries(count, IsObject)), SUM_FLAGS,
        {A, rest...} -> method(name, A, rest));
    od;
  od;
end;

# The same for an operation that needs a root datum. A Levi subgroup then stands for its own.
LANG.InstallForRootData := function(operation, counts, method)
  local count;
  LANG.InstallForEveryGroup(operation, counts,
                            {caller, A, rest} -> method(caller, LANG_WithRootDatum(A), rest));
  for count in counts do
    InstallOtherMethod(operation, "of LangSteinberg, for a standard subgroup",
      Concatenation([LANG_IsStandardSubgroup], ListWithIdenticalEntries(count, IsObject)),
      SUM_FLAGS,
      {H, rest...} -> method(NameFunction(operation),
                             LANG.RequireRootDatum(NameFunction(operation), H), rest));
  od;
end;

InstallOtherMethod(IsSubset, "for an algebraic group and a group",
  [IsAlgebraicGroupWithFrobenius, IsGroup],
  {A, H} -> One(H) in A and ForAll(GeneratorsOfGroup(H), g -> g in A));

InstallOtherMethod(IsSubset, "for an algebraic group and a list",
  [IsAlgebraicGroupWithFrobenius, IsList], {A, list} -> ForAll(list, x -> x in A));

# Whether B lies in A, if both are standard subgroups of one group, or that group itself.
LANG.IsStandardSubset := function(A, B)
  local images;
  if LANG_IsEmbeddedGroup(B) then
    return LANG.IsEmbeddedSubset(A, B);
  elif LANG_IsSteinbergGroup(A) and LANG_IsSteinbergGroup(B) then
    return IsSubset(A, B);
  elif LANG_IsProductGroup(A) and LANG_IsProductGroup(B)
       and A!.layout.recipe = B!.layout.recipe then
    return not false in ListN(A!.factors, B!.factors, LANG.IsStandardSubset);
  elif LANG_IsWrappedGroup(A) and LANG_IsWrappedGroup(B) and IsIdenticalObj(A!.form, B!.form) then
    return LANG.IsStandardSubset(A!.inner, B!.inner);
  elif LANG_IsMatrixGroup(A) and LANG_IsMatrixGroup(B) then
    images := List([A, B], LANG.AsRepresentedGroup);
    if ForAll(images, LANG_IsRepresentedGroup)
       and LANG.ShareRepresentation(images[1], images[2]) then
      return IsSubset(images[1]!.source, images[2]!.source)
             and (LANG.IsConnected(B) or not LANG.IsConnected(A));
    fi;
  fi;
  LANG.Error("IsSubset", "algebraic groups are compared only if they are standard subgroups of ",
             "one group");
end;

Perform(LANG.KindsWithModels, function(filter)
  InstallOtherMethod(IsSubset, "for two algebraic groups", [filter, IsAlgebraicGroupWithFrobenius],
                     {A, B} -> IsIdenticalObj(A, B) or LANG.IsStandardSubset(A, B));
end);

InstallOtherMethod(IsSubset, "for a group in the Steinberg presentation and an embedded group",
                   [LANG_IsSteinbergGroup, LANG_IsEmbeddedGroup], LANG.IsEmbeddedSubset);
