# SPDX-License-Identifier: GPL-2.0-or-later
# What the structure does not cover. A group with a small action goes through that. Any other is
# refused, unless an invariant shows that two elements are not conjugate.

LANG.CoveredClasses := Concatenation(
  "all classes are found in the types A to D, and in the others in good characteristic; ",
  "SemisimpleClasses works in all");

LANG.CoveredConjugacy := Concatenation(
  "this is known for an element whose unipotent part lies in classical factors of the ",
  "centraliser of its semisimple part, and for tuples in a torus or in a classical group, other ",
  "than Sp and O for even q");

# A permutation group is always left to GAP, and an abelian group to its own methods.
LANG.RefuseWithoutAction := function(caller, G, covered)
  if not IsPermGroup(G) and not IsAbelian(G) and IsString(LANG.PermutationAction(G)) then
    LANG.RefuseFallback(caller, covered, LANG.PermutationAction(G));
  fi;
end;

LANG.RefuseFallback := function(caller, covered, reason)
  LANG.Error(caller, covered, ". Otherwise it needs a permutation group, but ", reason);
end;

# To find all classes is far more work than to find a centraliser. Past the limit on the order, GAP
# is quick with it only on this many times fewer points than their limit.
LANG.SavingForClasses := 200;

LANG.RefuseCostlyClasses := function(caller, G, kind)
  if not LANG.IsPastOrderLimit(G) then
    LANG.CheckListOfClasses(caller, G, kind);
  fi;
  LANG.RefuseWithoutAction(caller, G, LANG.CoveredClasses);
  if not IsPermGroup(G) and LANG.IsPastOrderLimit(G)
     and NrMovedPoints(NiceObject(G)) * LANG.SavingForClasses > LANG.Limit("pointLimit") then
    LANG.RefuseFallback(caller, LANG.CoveredClasses, LANG.TooLargeOrder(Size(G)));
  fi;
  LANG.CheckListOfClasses(caller, G, kind);
end;

# GAP would build it from the global random sources, at the first question that needs it.
InstallMethod(StabChainMutable, "for a permutation group of Lie type",
              [IsPermGroup and LANG_IsGroupOfLieType and HasSize], LANG.FallbackRank,
              G -> CopyStabChain(LANG_FixedChain(G)));

# rec(image, preimage): the maps to and from permutations.
LANG.MapsToPermutations := function(G)
  local action;
  if IsPermGroup(G) then
    return rec(image := IdFunc, preimage := IdFunc);
  fi;
  action := LANG.RequireAction("ConjugacyClasses", LANG.PermutationAction(G));
  return rec(image := x -> ImagesRepresentative(action, x),
             preimage := x -> PreImagesRepresentative(action, x));
end;

# The permutation group is new, so that nothing that it has stored can steer the search. GAP's
# default method does not repeat its choices after a Reset. Its random search does, and is about as
# quick if the group is nearly simple; with more factors it is far slower.
LANG.ClassesByPermutations := function(G)
  local maps, P, R, search;
  maps := LANG.MapsToPermutations(G);
  P := GroupWithGenerators(List(GeneratorsOfGroup(G), maps.image), ());
  SetSize(P, Size(G));
  search := ConjugacyClasses;
  if LANG.IsReductiveOfLieType(G) then
    R := LANG_RootDatum(LANG_LieStructure(G).model);
    if Length(LANG_Components(R)) = 1 and SemisimpleRank(R) = ReductiveRank(R) then
      search := ConjugacyClassesByRandomSearch;
    fi;
  fi;
  return List(LANG.WithFixedRandomness({} -> search(P)), function(own)
    local class;
    class := ConjugacyClass(G, maps.preimage(Representative(own)));
    SetSize(class, Size(own));
    return class;
  end);
end;

InstallMethod(ConjugacyClasses, "for a group of Lie type, by permutations", [LANG_IsGroupOfLieType],
              LANG.FallbackRank, function(G)
  if IsAbelian(G) then
    LANG.CheckNumberOfClasses("ConjugacyClasses", Size(G), "classes");
    TryNextMethod();
  fi;
  LANG.RefuseCostlyClasses("ConjugacyClasses", G, "classes");
  return LANG.WithFixedRandomness({} -> LANG.ClassesByPermutations(G));
end);

InstallMethod(NrConjugacyClasses, "for a group of Lie type, by permutations",
              [LANG_IsGroupOfLieType], LANG.FallbackRank, function(G)
  if IsAbelian(G) then
    return Size(G);
  elif not HasConjugacyClasses(G) then
    LANG.RefuseCostlyClasses("NrConjugacyClasses", G, LANG.CountedByListing);
  fi;
  return Length(ConjugacyClasses(G));
end);

# The methods that use an action come next. This one only words the refusal.
LANG.InstallCentraliser("if there is no action", LANG.FallbackRank, function(G, elements)
  LANG.CheckSizesOfMatrices("Centralizer", G, elements);
  if LANG.AreCentral(G, elements) then
    return G;
  elif ForAll(elements, x -> x in G) then
    LANG.RefuseWithoutAction("Centralizer", G, LANG.CoveredConjugacy);
  fi;
  return fail;
end);

# Whether two lists of elements of the model differ on a small module, in their images modulo the
# simply connected group, or in the classes of their semisimple powers.
LANG.DifferByInvariants := function(G, xs, ys)
  local H, module, matrices, values;
  H := LANG_LieStructure(G).model;
  module := LANG.MinimalModule("RepresentativeAction", LANG_RootDatum(H));
  matrices := List([xs, ys], list -> List(list, g -> LANG.ElementMatrix(module, g)));
  values := g -> LANG.ValuesOnQuotient(H, LANG.CharactersOfQuotient(H), g);
  return List(xs, values) <> List(ys, values)
    or LANG.ModuleIsomorphism(matrices[1], matrices[2], GlobalMersenneTwister) = fail
    or fail in ListN(xs, ys, {x, y} -> RepresentativeAction(G,
      LANG.FromModelOfGroup(G, LANG.SemisimplePower(x)),
      LANG.FromModelOfGroup(G, LANG.SemisimplePower(y))));
end;

InstallOtherMethod(RepresentativeActionOp,
                   "for conjugation in a group of Lie type, by invariants",
                   [LANG_IsGroupOfLieType, IsObject, IsObject, IsFunction], LANG.FallbackRank,
function(G, from, to, act)
  local lists;
  lists := List([from, to], object -> LANG.ConjugatedElements(G, object, act));
  if IsPermGroup(G) or fail in lists then
    TryNextMethod();
  elif from = to then
    return One(G);
  elif List(lists[1], x -> x in G) <> List(lists[2], x -> x in G) then
    return fail;
  elif not ForAll(lists[1], x -> x in G) then
    LANG.CheckSizesOfMatrices("RepresentativeAction", G, Concatenation(lists));
    TryNextMethod();
  elif IsAbelian(G) then
    return fail;
  elif LANG.IsConnectedOfLieType(G) then
    lists := List(lists, list -> List(list, x -> LANG.ToModelOfGroup(G, x)));
    if LANG.DifferByInvariants(G, lists[1], lists[2]) then
      return fail;
    fi;
  fi;
  LANG.RefuseWithoutAction("RepresentativeAction", G, LANG.CoveredConjugacy);
  TryNextMethod();
end);
