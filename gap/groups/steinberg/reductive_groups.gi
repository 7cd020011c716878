# SPDX-License-Identifier: GPL-2.0-or-later
# Reductive groups, and what they share with their standard subgroups.

# One family holds the elements of all groups, so that a product across two groups can say why not.
LANG.SteinbergFamily := NewFamily("SteinbergElementsFamily", IsSteinbergElement,
                                  CanEasilySortElements, CanEasilySortElements);

LANG.MaxDatumEntry := 2 ^ 20;

# Installs View and Print for a filter, from the functions that give their strings.
LANG.InstallStrings := function(description, filter, view, code)
  InstallMethod(ViewString, description, [filter], SUM_FLAGS, view);
  InstallMethod(ViewObj, description, [filter], SUM_FLAGS, function(x) Print(view(x)); end);
  InstallMethod(PrintString, description, [filter], SUM_FLAGS, code);
  InstallMethod(String, description, [filter], SUM_FLAGS, code);
  InstallMethod(PrintObj, description, [filter], SUM_FLAGS, function(x) Print(code(x)); end);
end;

# The string of a function call.
LANG.CallString := {name, arguments} -> Concatenation(
  name, "( ", JoinStringsWithSeparator(List(arguments, String), ", "), " )");

LANG.NewSteinbergGroup := {filter, k, symmetry, shape} -> ObjectifyWithAttributes(
  rec(), NewType(CollectionsFamily(LANG.SteinbergFamily), filter and IsAttributeStoringRep),
  LANG_BaseField, k, LANG_Symmetry, symmetry, LANG_Shape, Immutable(shape));

LANG.NewReductiveGroup := function(R, k, symmetry)
  local G;
  G := LANG.NewSteinbergGroup(IsReductiveGroup, k, symmetry,
         rec(nodes := [1 .. SemisimpleRank(R)], hasRadical := true, hasTorus := true));
  SetLANG_RootDatum(G, R);
  SetLANG_ParentGroup(G, G);
  return G;
end;

# An error unless G is a reductive group.
LANG.CheckReductiveGroup := function(caller, name, G)
  if not IsReductiveGroup(G) then
    LANG.Error(caller, name, " must be a reductive group, such as ReductiveGroup(\"A2\", 5)");
  fi;
end;

LANG.CheckDatumOfGroup := function(caller, R)
  if ForAny(Flat([LANG_SimpleRoots(R), LANG_SimpleCoroots(R)]),
            entry -> AbsInt(entry) > LANG.MaxDatumEntry) then
    LANG.Error(caller, "the entries of the simple roots and coroots must not exceed ",
               LANG.MaxDatumEntry, " in size");
  elif ReductiveRank(R) = 0 then
    LANG.Error(caller, "the root datum must have positive rank");
  fi;
end;

LANG.InstallOperation(ReductiveGroup, function(arguments...)
  local R, symmetry, type, k;
  if not Length(arguments) in [2, 3] then
    LANG.Error("ReductiveGroup", "the arguments are <type>, <q>[, <isogeny>] or <R>, <q>",
               "[, <symmetry>]");
  elif IsRootDatum(arguments[1]) then
    R := arguments[1];
    symmetry := LANG.OptionalArgument(arguments, 3, ());
  elif IsString(arguments[1]) then
    type := LANG.ParseTwistedType(arguments[1]);
    R := LANG.RootDatumOfType("ReductiveGroup", type.name,
                              LANG.OptionalArgument(arguments, 3, "sc"));
    symmetry := type.symmetry;
  else
    LANG.Error("ReductiveGroup", "the first argument must be a type such as \"E8\", or a root ",
               "datum");
  fi;
  k := LANG.FieldOfSize("ReductiveGroup", arguments[2]);
  LANG.CheckDatumOfGroup("ReductiveGroup", R);
  if IsList(symmetry) and not IsString(symmetry) then
    return LANG.ReadTwistedGroup("ReductiveGroup", R, k, symmetry, LANG.LargestTwistOrder);
  fi;
  LANG.CheckSymmetry("ReductiveGroup", R, k, symmetry);
  return LANG.NewReductiveGroup(R, k, symmetry);
end);

LANG.DatumOf := H -> LANG_RootDatum(LANG_ParentGroup(H));

# The positive roots of a group's Levi subgroup, and of the group.
LANG.LeviRoots := H -> LANG.RootsOfNodes(LANG.DatumOf(H), LANG_Shape(H).nodes);

LANG.PositiveRootsOf := function(H)
  if LANG_Shape(H).hasRadical then
    return [1 .. LANG_NrPositiveRoots(LANG.DatumOf(H))];
  fi;
  return LANG.LeviRoots(H);
end;

InstallOtherMethod(Dimension, "for a group in the Steinberg presentation", [LANG_IsSteinbergGroup],
                   function(H)
  local roots;
  roots := Length(LANG.PositiveRootsOf(H)) + Length(LANG.LeviRoots(H));
  if LANG_Shape(H).hasTorus then
    return roots + ReductiveRank(LANG.DatumOf(H));
  fi;
  return roots;
end);

InstallMethod(IsFinite, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup and IsCollection], H -> Dimension(H) = 0);

InstallMethod(Size, "for a group in the Steinberg presentation",
              [LANG_IsSteinbergGroup and IsCollection], function(H)
  if IsFinite(H) then
    return 1;
  fi;
  return infinity;
end);

InstallOtherMethod(Characteristic, "for a group in the Steinberg presentation",
                   [LANG_IsSteinbergGroup], SUM_FLAGS, H -> Characteristic(LANG_BaseField(H)));

InstallOtherMethod(OneImmutable, "for a group in the Steinberg presentation",
                   [LANG_IsSteinbergGroup], SUM_FLAGS,
                   H -> LANG.ElementOfFactors(LANG_ParentGroup(H), LANG_BaseField(H), []));

InstallMethodWithRandomSource(Random, "for a random source and an algebraic group",
                              [IsRandomSource, LANG_IsSteinbergGroup and IsCollection],
                              function(rs, H)
  LANG.Error("Random", "an algebraic group is infinite; use GroupOfRationalPoints(<G>[, <r>])");
end);

InstallMethod(\=, "for two groups in the Steinberg presentation", IsIdenticalObj,
              [LANG_IsSteinbergGroup, LANG_IsSteinbergGroup], SUM_FLAGS,
  {G, H} -> IsIdenticalObj(LANG_BaseField(G), LANG_BaseField(H)) and LANG_Shape(G) = LANG_Shape(H)
            and LANG_Symmetry(G) = LANG_Symmetry(H) and LANG.DatumOf(G) = LANG.DatumOf(H)
            and LANG_CentralTwist(LANG_ParentGroup(G)) = LANG_CentralTwist(LANG_ParentGroup(H)));

# Whether two groups have the same elements, whatever their Frobenius.
LANG.ShareElements := {G, H} -> IsIdenticalObj(G, H)
  or (Characteristic(G) = Characteristic(H) and LANG.DatumOf(G) = LANG.DatumOf(H));

InstallMethod(\in, "for an object and a group in the Steinberg presentation",
              [IsObject, LANG_IsSteinbergGroup], SUM_FLAGS, function(g, H)
  local shape;
  if not (IsSteinbergElement(g) and LANG.ShareElements(g!.group, LANG_ParentGroup(H))) then
    return false;
  fi;
  shape := LANG_Shape(H);
  return IsReductiveGroup(H)
    or (IsSubset(shape.nodes, Set(g!.word))
        and (shape.hasRadical or IsSubset(LANG.LeviRoots(H), LANG_Support(LANG.Parts(g).u)))
        and (shape.hasTorus or LANG.IsRowOfOnes(LANG.Parts(g).h)));
end);

InstallOtherMethod(IsSubset, "for a group in the Steinberg presentation and a collection",
                   IsIdenticalObj, [LANG_IsSteinbergGroup, IsCollection], SUM_FLAGS,
                   function(G, collection)
  local inner, outer;
  if HasLANG_RationalSource(collection) and IsSubset(G, LANG_RationalSource(collection).group) then
    return true;
  elif IsGroup(collection) then
    return One(collection) in G and ForAll(GeneratorsOfGroup(collection), g -> g in G);
  elif not LANG_IsSteinbergGroup(collection) then
    return ForAll(collection, g -> g in G);
  fi;
  inner := LANG_Shape(collection);
  outer := LANG_Shape(G);
  return LANG.ShareElements(G, collection) and IsSubset(outer.nodes, inner.nodes)
         and IsSubset(LANG.PositiveRootsOf(G), LANG.PositiveRootsOf(collection))
         and (outer.hasTorus or not inner.hasTorus);
end);
