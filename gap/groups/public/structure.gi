# SPDX-License-Identifier: GPL-2.0-or-later
# Standard subgroups, root and torus elements, Weyl representatives and Bruhat forms in every group.
# Each is made in the model and carried back. A product is taken factor by factor, as it may have no
# model.

# The places of the factors of a product in its root datum.
LANG.RequirePlaces := function(caller, P)
  if not LANG.HasRootDatum(P) then
    LANG.RefuseWithoutRootDatum(caller, P);
  fi;
  return LANG_PlacesOfFactors(P);
end;

# The arguments [J] of a product, as those of its factors.
LANG.NodesOfFactors := function(caller, P, arguments)
  local places;
  places := LANG.RequirePlaces(caller, P);
  if not IsEmpty(arguments) then
    LANG.CheckNodes(caller, LANG.EnclosingDatum(P), arguments[1]);
  fi;
  return List(places, place -> List(arguments, J -> PositionsProperty(place.nodes, i -> i in J)));
end;

LANG.InstallSubgroup := function(operation, count)
  LANG.InstallForRootData(operation, [count], function(caller, A, arguments)
    local make;
    make := {G, arguments} -> CallFuncList(operation, Concatenation([G], arguments));
    if LANG_IsProductGroup(A) then
      return LANG.ProductGroup(ListN(A!.factors, LANG.NodesOfFactors(caller, A, arguments), make),
                               A!.layout);
    fi;
    return LANG_SubgroupWithShape(A,
                                LANG_Shape(make(LANG.RequireReductiveModel(caller, A), arguments)));
  end);
end;

LANG.InstallSubgroup(BorelSubgroup, 0);
LANG.InstallSubgroup(UnipotentSubgroup, 0);
LANG.InstallSubgroup(ParabolicSubgroup, 1);
LANG.InstallSubgroup(LeviSubgroup, 1);

# The internal element that the operation makes from the arguments. For a product,
# distribute(caller, P, arguments) lists the arguments for each factor, or fail where the part is
# the identity.
LANG.ElementThroughModel := function(caller, operation, distribute, A, arguments)
  if arguments = fail then
    return LANG.InternalOne(A);
  elif LANG_IsProductGroup(A) then
    LANG.RequirePlaces(caller, A);
    return LANG.Tuple(ListN(A!.factors, distribute(caller, A, arguments),
      {G, own} -> LANG.ElementThroughModel(caller, operation, distribute, G, own)));
  fi;
  return LANG_FromModel(A, CallFuncList(operation,
    Concatenation([LANG.RequireReductiveModel(caller, A)], arguments)));
end;

LANG.InstallElement := function(operation, count, distribute)
  LANG.InstallForRootData(operation, [count], {caller, A, arguments} -> LANG.WriteRational(
    A, LANG.ElementThroughModel(caller, operation, distribute, A, arguments)));
end;

LANG.InstallElement(RootElement, 2, function(caller, P, arguments)
  local R, root;
  R := LANG.EnclosingDatum(P);
  LANG.CheckRootNumber(caller, R, arguments[1]);
  root := LANG_RootCoefficients(R)[arguments[1]];
  return ListN(P!.factors, LANG_PlacesOfFactors(P), function(G, place)
    if ForAll(root{place.nodes}, IsZero) then
      return fail;
    fi;
    return [Position(LANG_RootCoefficients(LANG.EnclosingDatum(G)), root{place.nodes}),
            arguments[2]];
  end);
end);

LANG.InstallElement(TorusElement, 1, function(caller, P, arguments)
  local rank;
  rank := ReductiveRank(LANG.EnclosingDatum(P));
  if not (IsDenseList(arguments[1]) and Length(arguments[1]) = rank) then
    LANG.Error(caller, "<values> must be a list of ", rank, " scalars");
  fi;
  return List(LANG_PlacesOfFactors(P), place -> [arguments[1]{place.coordinates}]);
end);

LANG.InstallElement(WeylRepresentative, 1, function(caller, P, arguments)
  local R;
  R := LANG.EnclosingDatum(P);
  return List(LANG.WordsInSummands(LANG_PlacesOfFactors(P),
                                   LANG.ReducedWord(R, LANG.WeylElement(caller, R, arguments[1]))),
              word -> [word]);
end);

# As for BruhatCoordinates, a standard subgroup has the coordinates of the whole group.
LANG.ElementWithCoordinates := function(caller, A, coordinates)
  local H, g;
  H := LANG.RequireModel(caller, A);
  g := CallFuncList(SteinbergElement, Concatenation([LANG_ParentGroup(H)], coordinates));
  if not g in H then
    LANG.Error(caller, "the element with these coordinates does not lie in ", ViewString(A));
  fi;
  return LANG.WriteRational(A, LANG_FromModel(A, g));
end;

LANG.InstallForEveryGroup(SteinbergElement, [4], LANG.ElementWithCoordinates);

InstallOtherMethod(SteinbergElement, "of LangSteinberg, for a standard subgroup",
  [LANG_IsStandardSubgroup, IsObject, IsObject, IsObject, IsObject], SUM_FLAGS,
  {H, coordinates...} -> LANG.ElementWithCoordinates("SteinbergElement", H, coordinates));

# The element of the model for an internal element of the identity component.
LANG.RequireInModel := function(caller, A, x)
  LANG.RequireModel(caller, A);
  return LANG_ToModel(A, x);
end;

# The list of the internal u, h, w and v.
LANG.BruhatFactors := function(caller, A, x)
  local form;
  if LANG_IsProductGroup(A) then
    form := LANG.ByFactors(A, x, {G, part} -> LANG.BruhatFactors(caller, G, part));
    return List([1 .. 4], i -> LANG.Tuple(List(form, factors -> factors[i])));
  fi;
  form := BruhatForm(LANG.RequireInModel(caller, A, x));
  return List([form.u, form.h, form.w, form.v], g -> LANG_FromModel(A, g));
end;

LANG.InstallOperation(BruhatForm, function(G, g)
  local A, x, factors;
  A := LANG.AlgebraicGroup("BruhatForm", G);
  x := LANG.ReadConnectedElement("BruhatForm", "<g>", A, g);
  factors := List(LANG.BruhatFactors("BruhatForm", A, x), factor -> LANG.WriteRational(A, factor));
  return rec(u := factors[1], h := factors[2], w := factors[3], v := factors[4]);
end);

LANG.InstallOperation(BruhatCoordinates, function(G, g)
  local caller, A;
  caller := "BruhatCoordinates";
  A := LANG.AlgebraicGroup(caller, G);
  return BruhatCoordinates(
    LANG.RequireInModel(caller, A, LANG.ReadConnectedElement(caller, "<g>", A, g)));
end);
