# SPDX-License-Identifier: GPL-2.0-or-later
# Operations on a group of Steinberg elements or of Lie type, and a second group or an element.
#
# GAP uses permutations for these only if both arguments have the same nice monomorphism, and lists
# elements otherwise. Here they go to an action of a group that contains both. If there is none, a
# small first group is searched element by element.

# Installs a method with these filters after the first. Groups of permutations are left to GAP.
LANG.InstallByAction := function(operation, families, others, method)
  Perform([LANG_IsFiniteSubgroup, LANG_IsGroupOfLieType], function(filter)
    InstallOtherMethod(operation, "for a group of Steinberg elements or of Lie type", families,
                       Concatenation([filter], others), LANG.FiniteSubgroupRank,
                         function(H, rest...)
      if IsPermGroup(H) then
        TryNextMethod();
      fi;
      return CallFuncList(method, Concatenation([H], rest));
    end);
  end);
end;

LANG.InstallForPair := function(operation, method)
  LANG.InstallByAction(operation, IsIdenticalObj, [IsGroup], method);
end;

# The same, also if only the second group is of Lie type.
LANG.InstallForEitherOfPair := function(operation, method)
  LANG.InstallForPair(operation, method);
  InstallOtherMethod(operation, "for a matrix group and one of Lie type", IsIdenticalObj,
                     [IsMatrixGroup, LANG_IsGroupOfLieType], LANG.FiniteSubgroupRank, method);
end;

# Whether membership in H can be tested without a search for an action or a logarithm.
LANG.HasQuickMembership := H -> HasNiceMonomorphism(H) or HasLANG_RationalSource(H)
  or LANG_HasOwnMembershipTest(H)
  or (HasLANG_ConjugateSource(H) and LANG.HasQuickMembership(LANG_ConjugateSource(H).group))
  or ForAny(LANG.FlagsOfWholeGroups, flag -> Tester(flag)(H) and flag(H));

# With one of these, GAP tests membership by determinants and forms.
LANG.FlagsOfWholeGroups := [IsNaturalGL, IsNaturalSL, IsFullSubgroupGLorSLRespectingBilinearForm,
  IsFullSubgroupGLorSLRespectingQuadraticForm, IsFullSubgroupGLorSLRespectingSesquilinearForm];

# Whether H is a user's matrix group, for which GAP would seek an action without any bound.
LANG.IsPlainMatrixGroup := H -> IsMatrixGroup(H) and not LANG.HasQuickMembership(H);

# A copy of such a group, so that the user's keeps GAP's own action.
LANG.OwnCopy := function(H)
  if not IsMatrixGroup(H) or LANG_IsGroupOfLieType(H) or HasNiceMonomorphism(H) then
    return H;
  fi;
  return LANG.Remembered(LANG_GroupCache(H), ["copy"], function()
    local copy;
    copy := GroupWithGenerators(GeneratorsOfGroup(H), One(H));
    UseIsomorphismRelation(H, copy);
    return copy;
  end);
end;

# A group equal to H whose order and members are found in bounded time; or an error.
LANG.Tractable := function(H)
  if not LANG.IsPlainMatrixGroup(H) then
    return H;
  elif not IsString(LANG.PermutationAction(LANG.OwnCopy(H))) then
    return LANG.OwnCopy(H);
  fi;
  return LANG.Remembered(LANG_GroupCache(H), ["recognised"], {} -> AsGroupOfLieType(H));
end;

LANG.BoundedSize := function(H)
  if HasSize(H) then
    return Size(H);
  elif Length(GeneratorsOfGroup(H)) = 1 and IsMatrixGroup(H) then
    return Order(GeneratorsOfGroup(H)[1]);
  fi;
  return Size(LANG.Tractable(H));
end;

# Whether H contains the elements. An abelian matrix group may tell that it does not by a product.
LANG.ContainsAll := {H, elements} -> ForAll(elements, g -> (HasGeneratorsOfGroup(H)
  and g in GeneratorsOfGroup(H)) or IsOne(g)
  or (not (LANG.IsPlainMatrixGroup(H) and IsAbelian(H) and not LANG.AreCentral(H, [g]))
      and g in LANG.Tractable(H)));

LANG.IsPlainlySubgroup := {H, K} -> LANG.HasQuickMembership(H) and IsSubset(H, K);

LANG.CommuteElementwise := {xs, ys} -> ForAll(xs, x -> ForAll(ys, y -> x * y = y * x));

LANG.AreCentral := {G, elements} -> LANG.CommuteElementwise(elements, GeneratorsOfGroup(G));

# For two groups or elements of one family. In GAP 4.12 a matrix that is compressed over GF(2)
# differs from its copy over GF(4), so matrices are not compared.
LANG.HaveOneIdentity := function(x, y)
  if IsMatrixOrMatrixObj(One(x)) then
    return NrRows(One(x)) = NrRows(One(y));
  fi;
  return One(x) = One(y);
end;

LANG.InstallForEitherOfPair(IsSubset, function(H, K)
  if HasLANG_RationalSource(H) and HasLANG_RationalSource(K)
     and LANG_RationalSource(H).power = LANG_RationalSource(K).power then
    return true;
  elif IsIdenticalObj(H, K) or (HasParent(K) and IsIdenticalObj(Parent(K), H)) then
    return true;
  elif ForAll([H, K], LANG.HasKnownSize) and Size(H) mod Size(K) <> 0 then
    return false;
  fi;
  return LANG.HaveOneIdentity(H, K) and LANG.ContainsAll(H, GeneratorsOfGroup(K));
end);

LANG.InstallForEitherOfPair(\=, function(H, K)
  local pair;
  pair := [K, H];
  if LANG.HasQuickMembership(H) then
    pair := [H, K];
  fi;
  if ForAll(pair, LANG.HasKnownSize) then
    return Size(H) = Size(K) and IsSubset(pair[1], pair[2]);
  fi;
  return IsSubset(pair[1], pair[2]) and IsSubset(pair[2], pair[1]);
end);

LANG.InstallForEitherOfPair(IndexNC, {H, K} -> LANG.BoundedSize(H) / LANG.BoundedSize(K));

LANG.InstallForEitherOfPair(IndexOp, function(H, K)
  if not IsSubset(H, K) then
    LANG.Error("Index", "<H> must be contained in <G>");
  fi;
  return IndexNC(H, K);
end);

LANG.Normalises := {x, K} -> LANG.ContainsAll(K, OnTuples(GeneratorsOfGroup(K), x));

LANG.InstallForEitherOfPair(IsNormalOp,
                            {H, K} -> ForAll(GeneratorsOfGroup(H), x -> LANG.Normalises(x, K)));

LANG.Closure := function(H, elements)
  local closure;
  if LANG.HasQuickMembership(H) then
    elements := Filtered(elements, g -> not g in H);
  fi;
  elements := Filtered(elements, g -> not (IsOne(g) or g in GeneratorsOfGroup(H)));
  if IsEmpty(elements) then
    return H;
  elif LANG_IsFiniteSubgroup(H) and not ForAll(elements, g -> g in One(H)!.group) then
    LANG.Error("ClosureGroup", "the elements lie in different algebraic groups");
  fi;
  closure := GroupWithGenerators(Concatenation(GeneratorsOfGroup(H), elements), One(H));
  SetFilterObj(closure, LANG_HasBoundedAction);
  if HasNiceMonomorphism(H) and ForAll(elements, g -> g in Source(NiceMonomorphism(H))) then
    SetNiceMonomorphism(closure, NiceMonomorphism(H));
  fi;
  return closure;
end;

LANG.InstallByAction(ClosureGroup, IsCollsElms, [IsMultiplicativeElementWithInverse],
                     {H, g} -> LANG.Closure(H, [g]));

LANG.InstallForPair(ClosureGroup, function(H, K)
  if LANG.IsPlainlySubgroup(K, H) then
    return K;
  fi;
  return LANG.Closure(H, GeneratorsOfGroup(K));
end);

# Whether the object is a list of elements, and not itself one.
LANG.IsTupleOfElements := object -> IsList(object) and not IsDirectProductElement(object)
                                   and (IsEmpty(object) or not LANG.IsOverFiniteField(object));

# The elements that an object consists of or is generated by: an element, a list of them or a group.
LANG.Constituents := function(object)
  if IsGroup(object) then
    return GeneratorsOfGroup(object);
  elif LANG.IsTupleOfElements(object) then
    return object;
  fi;
  return [object];
end;

LANG.PermutationImage := function(action, object)
  if IsGroup(object) and HasNiceMonomorphism(object)
     and IsIdenticalObj(NiceMonomorphism(object), action) then
    return NiceObject(object);
  elif IsGroup(object) then
    return ImagesSet(action, object);
  elif LANG.IsTupleOfElements(object) then
    return List(object, g -> ImagesRepresentative(action, g));
  fi;
  return ImagesRepresentative(action, object);
end;

LANG.FreshImage := {action, H} ->
  LANG.WithFixedRandomness({} -> LANG.FreshCopy(LANG.PermutationImage(action, H)));

LANG.Covers := {action, objects} -> ForAll(
  objects, object -> ForAll(LANG.Constituents(object), g -> g in Source(action)));

# An action of a group that contains H and the objects, or the reason why there is none.
LANG.CommonAction := function(H, objects)
  local action, elements;
  action := LANG.PermutationAction(H);
  elements := Concatenation(List(objects, LANG.Constituents));
  if IsString(action) or LANG.Covers(action, objects) then
    return action;
  elif IsMatrixGroup(H) and ForAny(elements, x -> Inverse(x) = fail) then
    return Concatenation("a matrix is singular, and a search is ", LANG.PastLimit("searchLimit"));
  fi;
  return LANG.PermutationAction(LANG.Closure(H, elements));
end;

# To search a group of at most this order is quicker than to look for an action of a larger one.
LANG.QuickSearchOrder := 2000;

# The same, but fail if H is to be searched instead, and an error if neither is possible.
LANG.ActionOrSearch := function(caller, H, objects)
  local action;
  action := LANG.RequireAction(caller, LANG.PermutationAction(H));
  if LANG.Covers(action, objects) then
    return action;
  elif Size(H) <= LANG.QuickSearchOrder then
    return fail;
  fi;
  action := LANG.CommonAction(H, objects);
  if IsString(action) and Size(H) <= LANG.Limit("searchLimit") then
    return fail;
  fi;
  return LANG.RequireAction(caller, action);
end;

# The subgroup of the elements of H that pass the test. For permutations it is operation(H, object).
LANG.SubgroupByTest := function(caller, operation, H, object, test)
  local action, found;
  action := LANG.ActionOrSearch(caller, H, [object]);
  if action = fail then
    action := NiceMonomorphism(H);
    found := SubgroupProperty(NiceObject(H), x -> test(PreImagesRepresentative(action, x)));
  else
    found := LANG.WithFixedRandomness(
      {} -> operation(LANG.FreshImage(action, H), LANG.PermutationImage(action, object)));
  fi;
  found := GroupByNiceMonomorphism(action, found);
  SetParent(found, H);
  return found;
end;

LANG.Centraliser := function(H, object)
  local elements;
  elements := LANG.Constituents(object);
  if LANG.CommuteElementwise(GeneratorsOfGroup(H), elements) then
    return H;
  fi;
  return LANG.SubgroupByTest("Centralizer", Centralizer, H, object,
                             x -> LANG.CommuteElementwise([x], elements));
end;

LANG.InstallByAction(CentralizerOp, IsCollsElms, [IsMultiplicativeElementWithInverse],
                     LANG.Centraliser);

LANG.InstallForPair(CentralizerOp, LANG.Centraliser);

# Whether K is normal in H, if that needs no recognition of K.
LANG.IsPlainlyNormal := {H, K} -> not LANG.IsPlainMatrixGroup(K) and IsNormal(H, K);

LANG.InstallForPair(NormalizerOp, function(H, K)
  if LANG.IsPlainlyNormal(H, K) then
    return H;
  fi;
  return LANG.SubgroupByTest("Normalizer", Normalizer, H, K, x -> LANG.Normalises(x, K));
end);

LANG.Intersection := function(H, K)
  local pair;
  if not LANG.HaveOneIdentity(H, K) then
    return [];
  elif LANG.IsPlainlySubgroup(H, K) then
    return K;
  elif LANG.IsPlainlySubgroup(K, H) then
    return H;
  fi;
  pair := List([H, K], LANG.OwnCopy);
  if IsString(LANG.PermutationAction(pair[1]))
     or (not IsString(LANG.PermutationAction(pair[2])) and Size(pair[2]) < Size(pair[1])) then
    pair := Reversed(pair);
  fi;
  return LANG.SubgroupByTest("Intersection", Intersection2, pair[1], pair[2],
                             x -> LANG.ContainsAll(pair[2], [x]));
end;

LANG.InstallForEitherOfPair(Intersection2, LANG.Intersection);
LANG.InstallForPair(NormalIntersection, LANG.Intersection);

# The group that the operation gives for the permutation groups of H and K.
LANG.GroupByPermutations := function(caller, operation, H, K)
  local action;
  action := LANG.RequireAction(caller, LANG.CommonAction(H, [K]));
  return GroupByNiceMonomorphism(
    action, operation(LANG.PermutationImage(action, H), LANG.PermutationImage(action, K)));
end;

LANG.InstallForPair(NormalClosureOp, function(H, K)
  if LANG.IsPlainlyNormal(H, K) then
    return K;
  fi;
  return LANG.GroupByPermutations("NormalClosure", NormalClosure, H, K);
end);

LANG.InstallForPair(CoreOp, function(H, K)
  if LANG.IsPlainlyNormal(H, K) then
    return K;
  fi;
  return LANG.GroupByPermutations("Core", Core, H, K);
end);

LANG.InstallForPair(SubnormalSeriesOp, function(H, K)
  if not IsNormal(H, K) then
    TryNextMethod();
  fi;
  return DuplicateFreeList([H, K]);
end);

LANG.InstallForPair(CommutatorSubgroup, function(H, K)
  if LANG.CommuteElementwise(GeneratorsOfGroup(H), GeneratorsOfGroup(K)) then
    return TrivialSubgroup(H);
  fi;
  return LANG.GroupByPermutations("CommutatorSubgroup", CommutatorSubgroup, H, K);
end);

# Equality of elements, of lists, or of groups that may be a user's matrix groups.
LANG.AreEqual := function(x, y)
  if IsGroup(x) then
    return LANG.ContainsAll(x, GeneratorsOfGroup(y)) and LANG.ContainsAll(y, GeneratorsOfGroup(x));
  fi;
  return x = y;
end;

# Whether act is conjugation by H on the object: an element, a group, or a tuple or set of elements.
LANG.IsConjugation := function(H, object, act)
  if act in [OnTuples, OnPairs, OnSets] then
    return IsList(object) and IsIdenticalObj(FamilyObj(H), FamilyObj(object));
  fi;
  return act in [OnPoints, \^, ConjugateGroup, ConjugateSubgroup]
         and (IsCollsElms(FamilyObj(H), FamilyObj(object))
              or (IsGroup(object) and IsIdenticalObj(FamilyObj(H), FamilyObj(object))));
end;

LANG.InstallByAction(RepresentativeActionOp, ReturnTrue, [IsObject, IsObject, IsFunction],
                     function(H, from, to, act)
  local action, images, x;
  if not (LANG.IsConjugation(H, from, act) and LANG.IsConjugation(H, to, act)) then
    TryNextMethod();
  elif IsGroup(from) and ForAll([from, to], HasSize) and Size(from) <> Size(to) then
    return fail;
  elif ForAny([from, to], object -> LANG.AreCentral(H, LANG.Constituents(object))) then
    return First([One(H)], g -> LANG.AreEqual(from, to));
  elif LANG.Constituents(from) = LANG.Constituents(to)
       or (IsGroup(from) and not ForAny([from, to], LANG.IsPlainMatrixGroup) and from = to) then
    return One(H);
  fi;
  action := LANG.ActionOrSearch("RepresentativeAction", H, [from, to]);
  if action = fail then
    return First(Enumerator(H), g -> LANG.AreEqual(act(from, g), to));
  fi;
  images := List([from, to], object -> LANG.PermutationImage(action, object));
  if act = OnSets then
    images := List(images, Set);
  elif not LANG.IsTupleOfElements(from) then
    act := OnPoints;
  fi;
  x := LANG.WithFixedRandomness(
    {} -> RepresentativeAction(LANG.FreshImage(action, H), images[1], images[2], act));
  if x = fail then
    return fail;
  fi;
  return PreImagesRepresentative(action, x);
end);

# RepresentativeAction would first compare the two groups by GAP's own actions.
LANG.InstallByAction(IsConjugate, IsFamFamFam, [IsGroup, IsGroup],
                     {H, K, L} -> RepresentativeActionOp(H, K, L, OnPoints) <> fail);

LANG.InstallByAction(StabilizerOp, ReturnTrue, [IsObject, IsList, IsList, IsFunction],
                     function(H, object, generators, actors, act)
  if not (LANG.IsConjugation(H, object, act) and generators = actors) or act = OnSets then
    TryNextMethod();
  elif IsGroup(object) then
    return Normalizer(H, object);
  fi;
  return Centralizer(H, GroupWithGenerators(LANG.Constituents(object), One(H)));
end);

InstallOtherMethod(OrbitOp, "for the conjugates of a Steinberg element",
                   [LANG_IsFiniteSubgroup, IsSteinbergElement, IsList, IsList, IsFunction],
                   LANG.FiniteSubgroupRank, function(H, g, generators, actors, act)
  local orbit;
  if not (act in [OnPoints, \^] and generators = actors) then
    TryNextMethod();
  elif not IsString(LANG.CommonAction(H, [g])) then
    LANG.CheckListLength("Orbit", IndexNC(H, Centralizer(H, g)));
    TryNextMethod();
  fi;
  orbit := LANG.BoundedOrbit(g, actors, act, LANG.AffordableElements(H));
  if orbit = fail then
    LANG.RefuseOrbit();
  fi;
  return Immutable(orbit.points);
end);

InstallOtherMethod(OrbitOp, "for the conjugates of a group of Steinberg elements",
                   [LANG_IsFiniteSubgroup, LANG_IsFiniteSubgroup, IsList, IsList, IsFunction],
                   LANG.FiniteSubgroupRank, function(H, K, generators, actors, act)
  if not (LANG.IsConjugation(H, K, act) and generators = actors) then
    TryNextMethod();
  fi;
  return Immutable(List(RightTransversal(H, Normalizer(H, K)), g -> act(K, g)));
end);
