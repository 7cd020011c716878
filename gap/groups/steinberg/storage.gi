# SPDX-License-Identifier: GPL-2.0-or-later
# Groups, their elements and their maps as plain data, which is a lasting format: see
# gap/fields/packed/storage.gi.

# Whether the arguments of ReductiveGroup give a group whose rational points combine with G's.
LANG.HasPlainArguments := G -> not HasLANG_ChosenSplitField(G)
  or (LANG.IsConway(LANG.SplitField(G)) and LANG.TwistOrder(G) <= LANG.LargestTwistOrder);

LANG.PrintAsPlainDataUnless("for a reductive group", IsReductiveGroup,
  G -> LANG.HasLastingName(LANG_BaseField(G)) and LANG.HasPlainArguments(G));
LANG.PrintAsPlainDataUnless("for a Steinberg element", IsSteinbergElement,
  x -> LANG.HasLastingName(LANG.ElementField(x)));

# The last part lists the images of the simple roots under the symmetry, or is the matrix on X.
InstallMethod(LANG_Recipe, "for a reductive group", [IsReductiveGroup], function(G)
  if not LANG.HasPlainArguments(G) then
    return ["GroupWithSplitField", LANG_RootDatum(G), LANG_BaseField(G), LANG.TwistOnX(G),
            LANG.SplitField(G)];
  elif LANG_CentralTwist(G) <> fail then
    return ["TwistedGroup", LANG_RootDatum(G), LANG_BaseField(G), LANG_CentralTwist(G)];
  fi;
  return ["ReductiveGroup", LANG_RootDatum(G), LANG_BaseField(G),
          ListPerm(LANG_Symmetry(G), SemisimpleRank(LANG_RootDatum(G)))];
end);

LANG.DefineSharedKind("GroupWithSplitField",
  [IsRootDatum, LANG_IsField, LANG.IsIntegerTable, LANG_IsField], function(R, k, matrix, K)
  local G;
  if not LANG.IsSubfield(k, K) then
    return fail;
  fi;
  LANG.CheckDatumOfGroup("LangFromPlainData", R);
  G := LANG.ReadTwistedGroup("LangFromPlainData", R, k, matrix, 2 * LANG.RelativeDegree(K, k));
  if not IsInt(LANG.Degree(K) / LANG.StepDegree(G) / LANG.OrderUpToScalars(matrix, infinity)) then
    return fail;
  fi;
  return LANG.WithSplitField(G, K);
end);

LANG.DefineSharedKind("TwistedGroup", [IsRootDatum, LANG_IsField, LANG.IsIntegerTable],
                      {R, k, matrix} -> ReductiveGroup(R, LANG.Domain(k), matrix));

LANG.DefineSharedKind("ReductiveGroup", [IsRootDatum, LANG_IsField, LANG.IsIntegerRow],
function(R, k, images)
  if SortedList(images) <> [1 .. SemisimpleRank(R)] then
    return fail;
  elif LANG.IsConway(k) then
    return ReductiveGroup(R, Size(k), PermList(images));
  fi;
  return ReductiveGroup(R, LANG.Domain(k), PermList(images));
end);

InstallMethod(LANG_Recipe, "for a standard subgroup", [LANG_IsStandardSubgroup], function(H)
  local names;
  names := LANG.SubgroupNames(H);
  return Concatenation([names.maker, LANG_ParentGroup(H)], names.arguments);
end);

InstallMethod(LANG_Recipe, "for a representation or an isogeny", [LANG_IsHomomorphism],
              map -> Concatenation([map!.maker], map!.arguments));

InstallMethod(LANG_Recipe, "for a group of rational points", [IsGroup and HasLANG_RationalSource],
  SUM_FLAGS, points -> ["GroupOfRationalPoints", LANG_RationalSource(points).group,
                        LANG_RationalSource(points).degree]);

LANG.DefineCallKind(BorelSubgroup, [IsReductiveGroup]);
LANG.DefineCallKind(UnipotentSubgroup, [IsReductiveGroup]);
LANG.DefineCallKind(ParabolicSubgroup, [IsReductiveGroup, LANG.IsIntegerRow]);
LANG.DefineCallKind(LeviSubgroup, [IsReductiveGroup, LANG.IsIntegerRow]);
LANG.DefineCallKind(Isogeny, [IsAlgebraicGroupWithFrobenius, IsAlgebraicGroupWithFrobenius]);
LANG.DefineCallKind(GroupOfRationalPoints, [IsAlgebraicGroupWithFrobenius, IsPosInt]);

# The parts are the word of w, and the row of the coordinates of u, h and v.
InstallMethod(LANG_Recipe, "for a Steinberg element", [IsSteinbergElement],
              g -> ["SteinbergElement", g!.group, g!.word, g!.coordinates]);

LANG.DefineKind("SteinbergElement", [IsReductiveGroup, LANG.IsIntegerRow, LANG_IsMatrix],
function(G, word, row)
  local R, parts;
  R := LANG_RootDatum(G);
  if [NrRows(row), NrCols(row)] <> [1, 2 * LANG_NrPositiveRoots(R) + ReductiveRank(R)]
     or not LANG.IsSubfield(LANG_BaseField(G), LANG_Field(row)) then
    return fail;
  fi;
  parts := LANG.Parts(LANG.NewElement(G, row, word));
  if Length(LANG_Support(parts.h)) < ReductiveRank(R) then
    return fail;
  fi;
  return LANG.ElementOfParts(G, parts.u, parts.h, LANG.WordOf("LangFromPlainData", G, word),
                             parts.v);
end);

# The parts are the size, or 0 if it is not known, the identity and the generators.
InstallMethod(LANG_Recipe, "for a group of Steinberg elements",
              [IsGroup and IsSteinbergElementCollection], function(H)
  local size;
  size := 0;
  if HasSize(H) then
    size := Size(H);
  fi;
  return ["Group", size, One(H), Concatenation(["list"], GeneratorsOfGroup(H))];
end);

LANG.DefineKind("Group", [IsInt, IsSteinbergElement, IsDenseList], function(size, one, generators)
  local H;
  if size < 0 or not IsOne(one) or not ForAll(generators, g -> g in one!.group) then
    return fail;
  elif size > 0 and not (ForAll(generators, g -> IsOne(g^size))
                         and (size = 1) = ForAll(generators, IsOne)) then
    return fail;  # To find the size again would cost too much.
  fi;
  H := GroupWithGenerators(List([1 .. Length(generators)], i -> generators[i]), one);
  if size > 0 then
    SetSize(H, size);
  fi;
  return H;
end);
