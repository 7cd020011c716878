# SPDX-License-Identifier: GPL-2.0-or-later
# Cosets and double cosets in groups of Steinberg elements. GAP's generic methods tell two cosets
# apart by listing them; these use permutations.

# A right transversal has the components group and subgroup, and
#   action          the nice monomorphism of the group
#   permutations    the right transversal of the two images
BindGlobal("LANG_IsTransversalByAction",
           NewRepresentation("LANG_IsTransversalByAction", IsRightTransversalRep, []));

InstallMethod(RightTransversalOp, "for two groups of Steinberg elements", IsIdenticalObj,
              [LANG_IsFiniteSubgroup, LANG_IsFiniteSubgroup], LANG.FiniteSubgroupRank,
              function(H, K)
  local action, type;
  if Index(H, K) = 1 then
    return Objectify(NewType(FamilyObj(H), IsRightTransversalViaCosetsRep and IsDuplicateFreeList),
                     rec(group := H, subgroup := K, cosets := [RightCoset(K, One(K))]));
  elif IsTrivial(K) then
    return Enumerator(H);
  fi;
  LANG.CheckListLength("RightTransversal", IndexNC(H, K));
  action := LANG.RequireAction("RightTransversal", LANG.PermutationAction(H));
  type := NewType(FamilyObj(H), LANG_IsTransversalByAction and IsList and IsDuplicateFreeList);
  return Objectify(type, rec(group := H, subgroup := K, action := action,
    permutations := RightTransversal(NiceObject(H), LANG.PermutationImage(action, K))));
end);

InstallMethod(\[\], "for a transversal of Steinberg elements",
              [IsList and LANG_IsTransversalByAction, IsPosInt],
              {T, i} -> PreImagesRepresentative(T!.action, T!.permutations[i]));

InstallMethod(PositionCanonical, "for a transversal of Steinberg elements", IsCollsElms,
              [IsList and LANG_IsTransversalByAction, IsSteinbergElement], function(T, g)
  if not g in T!.group then
    return fail;
  fi;
  return PositionCanonical(T!.permutations, ImagesRepresentative(T!.action, g));
end);

# The split groups of few points whose actions define canonical elements, one for each root datum
# and field. So equal cosets get the same element, however their groups were made.
LANG.CanonicalOvergroups := DictionaryBySort(true);

InstallMethod(CanonicalRightCosetElement, "for a group of Steinberg elements and an element",
              IsCollsElms, [LANG_IsFiniteSubgroup, IsSteinbergElement], LANG.FiniteSubgroupRank,
              function(K, g)
  local R, p, degree, G, action, image;
  R := LANG.DatumOf(g!.group);
  p := Characteristic(g!.group);
  degree := Lcm(List(Concatenation([g], GeneratorsOfGroup(K)), LANG.ElementDegree));
  if Size(K) <= LANG.TinyOrder or p ^ degree > LANG.MaxSharedField then
    TryNextMethod();
  fi;
  G := LANG.NewReductiveGroup(R, LANG.ConwayField(p, degree), ());
  if not LANG.HasFewPoints(G) then
    TryNextMethod();
  fi;
  action := NiceMonomorphism(LANG.Remembered(LANG.CanonicalOvergroups, [p, degree, R],
                                             {} -> GroupOfRationalPoints(G)));
  image := LANG.Remembered(LANG_GroupCache(K), ["canonical", degree], {} -> ImagesSet(action, K));
  return LANG.AsElementOf("CanonicalRightCosetElement", g!.group, PreImagesRepresentative(
    action, CanonicalRightCosetElement(image, ImagesRepresentative(action, g))));
end);

InstallMethod(DoubleCosetRepsAndSizes, "for three groups of Steinberg elements",
              [LANG_IsFiniteSubgroup, LANG_IsFiniteSubgroup, LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank, function(H, left, right)
  local caller, action;
  caller := "DoubleCosetRepsAndSizes";
  if not (IsSubset(H, left) and IsSubset(H, right)) then
    LANG.Error(caller, "<U> and <V> must be subgroups of <G>");
  fi;
  action := LANG.RequireAction(caller, LANG.PermutationAction(H));
  LANG.CheckListLength(caller, QuoInt(Size(H), Size(left) * Size(right)));
  return List(DoubleCosetRepsAndSizes(NiceObject(H), LANG.PermutationImage(action, left),
                                      LANG.PermutationImage(action, right)),
              pair -> [PreImagesRepresentative(action, pair[1]), pair[2]]);
end);

InstallMethod(DoubleCosetsNC, "for three groups of Steinberg elements",
              [LANG_IsFiniteSubgroup, LANG_IsFiniteSubgroup, LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank,
              {H, left, right} -> List(DoubleCosetRepsAndSizes(H, left, right), function(pair)
  local coset;
  coset := DoubleCoset(left, pair[1], right);
  SetSize(coset, pair[2]);
  return coset;
end));

InstallMethod(Size, "for a double coset of Steinberg elements",
              [IsDoubleCoset and IsSteinbergElementCollection], LANG.FiniteSubgroupRank, function(D)
  local left, right;
  left := ConjugateGroup(LeftActingGroup(D), Representative(D));
  right := RightActingGroup(D);
  return Size(left) * Size(right) / Size(Intersection(left, right));
end);

InstallMethod(\in, "for a Steinberg element and a double coset", IsElmsColls,
              [IsSteinbergElement, IsDoubleCoset], LANG.FiniteSubgroupRank, function(g, D)
  local left, right, x, action, image;
  left := LeftActingGroup(D);
  right := RightActingGroup(D);
  x := Representative(D);
  action := LANG.ActionOrSearch("in", right, [left, x, g]);
  if action = fail then
    return ForAny(Enumerator(right), v -> g * v / x in left);
  fi;
  image := object -> LANG.PermutationImage(action, object);
  return image(g) in DoubleCoset(image(left), image(x), image(right));
end);
