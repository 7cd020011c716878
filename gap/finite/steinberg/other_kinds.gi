# SPDX-License-Identifier: GPL-2.0-or-later
# Faithful actions of groups of Lie type whose elements are matrices or tuples. GAP would seek these
# without any bound. Each function gives an action, or the reason why there is none, or fail.

# The action on vectors. Among the points is a basis, whose images give the matrix of a permutation.
LANG.ActionOfMatrices := function(H)
  local caller, one, K, matrixOf, found, reason, basis, inverse;
  caller := "NiceMonomorphism";
  one := One(H);
  K := LANG.ReadGenerators(caller, H).field;
  matrixOf := function(g)
    if [NrRows(g), NrCols(g)] <> [NrRows(one), NrCols(one)] then
      return fail;
    fi;
    g := LANG.Pack(caller, "<g>", g, Characteristic(K));
    if LANG.Degree(K) mod LANG.Degree(LANG_Field(g)) <> 0 then
      return fail;
    fi;
    return LANG.Descend(LANG.Embed(g, LANG.CommonField(caller, K, LANG_Field(g))), K);
  end;
  found := LANG.PermuteSpanningRows(H, K, NrRows(one), matrixOf, IdFunc);
  if found = fail then
    return fail;
  fi;
  reason := LANG.ObjectionToPermutations(H, found.permutations);
  if reason <> fail then
    return reason;
  fi;
  basis := LANG.IndependentRows(found.points);
  inverse := Inverse(LANG_Rows(found.points, basis));
  return LANG.NewAction(H, found.permutations, found.image, x -> Immutable(
    LANG.UnpackLike(LANG.GeneratorsOrOne(H)[1],
                    inverse * LANG_Rows(found.points, OnTuples(basis, x)))));
end;

# The product of actions of the projections.
LANG.ActionOfTuples := function(H)
  local places, actions, product, image, permutations;
  places := [1 .. Length(One(H))];
  actions := List(places, function(i)
    local part;
    part := GroupWithGenerators(List(GeneratorsOfGroup(H), g -> g[i]), One(H)[i]);
    if IsPermGroup(part) then
      return IdentityMapping(part);
    fi;
    return LANG.PermutationAction(part);
  end);
  if ForAny(actions, IsString) then
    return First(actions, IsString);
  fi;
  product := DirectProduct(List(actions, ImagesSource));
  image := function(g)
    if not ForAll(places, i -> g[i] in Source(actions[i])) then
      return fail;
    fi;
    return Product(places, i -> ImagesRepresentative(Embedding(product, i),
                                                     ImagesRepresentative(actions[i], g[i])));
  end;
  permutations := GroupWithGenerators(List(GeneratorsOfGroup(H), image), ());
  UseIsomorphismRelation(H, permutations);
  return LANG.NewAction(H, permutations, image, x -> DirectProductElement(List(places,
    i -> PreImagesRepresentative(actions[i], ImagesRepresentative(Projection(product, i), x)))));
end;

# The action of the copy in the model, which has other modules, and treats abelian groups apart.
LANG.ActionThroughModel := function(H)
  local structure, copy, action;
  structure := LANG_LieStructure(H);
  if structure = fail or structure.components.size > 1 then
    return fail;
  fi;
  copy := GroupWithGenerators(List(GeneratorsOfGroup(H), x -> LANG.ToModelOfGroup(H, x)),
                              LANG.ToModelOfGroup(H, One(H)));
  SetSize(copy, Size(H));
  SetParent(copy, GroupOfRationalPoints(structure.model));
  action := LANG.PermutationAction(copy);
  if IsString(action) then
    return action;
  fi;
  return LANG.NewAction(H, NiceObject(copy), function(x)
    if not LANG_Knowledge(H).contains(x) then
      return fail;
    fi;
    return ImagesRepresentative(action, LANG.ToModelOfGroup(H, x));
  end, x -> LANG.FromModelOfGroup(H, PreImagesRepresentative(action, x)));
end;

LANG.ActionOfOtherKind := function(H)
  local action;
  if IsMatrixGroup(H) then
    action := LANG.ActionOfMatrices(H);
  else
    action := LANG.ActionOfTuples(H);
  fi;
  if action = fail or IsString(action) then
    return First([LANG.ActionThroughModel(H), action, LANG.ReasonForNoAction(H)], x -> x <> fail);
  fi;
  return action;
end;

InstallTrueMethod(IsHandledByNiceMonomorphism, LANG_IsGroupOfLieType
  and IsDirectProductElementCollection);

InstallMethod(NiceMonomorphism, "for a group of Lie type", [LANG_IsGroupOfLieType],
              LANG.FiniteSubgroupRank, function(H)
  if IsPermGroup(H) then
    TryNextMethod();
  fi;
  return LANG.RequireAction("NiceMonomorphism", LANG.PermutationAction(H));
end);

InstallMethod(NiceMonomorphism, "for a matrix group that comes from one of Lie type",
              [IsMatrixGroup],
              LANG.FiniteSubgroupRank, function(H)
  if not (LANG_HasBoundedAction(H) or (HasParent(H) and LANG_IsGroupOfLieType(Parent(H)))) then
    TryNextMethod();
  fi;
  return LANG.RequireAction("NiceMonomorphism", LANG.PermutationAction(H));
end);

# For these, GAP would make its own action of a matrix group, or list cosets. The numbers count the
# further arguments.
Perform([[IsomorphismPermGroup, 0], [CanonicalNiceMonomorphism, 0], [RightTransversalOp, 1],
         [DoubleCosetRepsAndSizes, 2], [DoubleCosetsNC, 2]], function(row)
  InstallOtherMethod(row[1], "for a matrix group of Lie type",
                     Concatenation([LANG_IsGroupOfLieType and IsMatrixGroup],
                                   ListWithIdenticalEntries(row[2], IsGroup)),
                     LANG.FiniteSubgroupRank, function(H, others...)
    LANG.RequireAction(NameFunction(row[1]), LANG.PermutationAction(H));
    TryNextMethod();
  end);
end);
