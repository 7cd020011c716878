# SPDX-License-Identifier: GPL-2.0-or-later
# What the structure does not cover. A small group goes through a permutation group. A large one is
# refused, unless an invariant shows that two elements are not conjugate.

LANG.CoveredClasses := Concatenation(
  "all classes are found in connected groups of good characteristic, and SemisimpleClasses in ",
  "every characteristic");

LANG.CoveredConjugacy := Concatenation(
  "this is known for semisimple elements, and for all elements and tuples of linear and unitary ",
  "groups, and of symplectic and orthogonal groups in odd characteristic");

# A permutation group is always left to GAP, and an abelian group to its own methods.
LANG.RefuseIfLarge := function(caller, G, covered)
  if Size(G) > LANG.Limit("orderLimit") and not IsPermGroup(G) and not IsAbelian(G) then
    LANG.Error(caller, covered, ". Otherwise it needs a permutation group, but ",
               LANG.TooLargeOrder(Size(G)));
  fi;
end;

# Whether G is better served by its copy in the model, where the search for an action is bounded.
LANG.WorksInModel := {G, elements} -> LANG.IsConnectedOfLieType(G) and not IsPermGroup(G)
  and not LANG_IsFiniteSubgroup(G) and ForAll(elements, x -> x in G);

InstallMethod(LANG_CopyInModel, "for a group of Lie type", [IsGroup], function(G)
  local copy;
  copy := Group(List(GeneratorsOfGroup(G), x -> LANG.ToModelOfGroup(G, x)),
                LANG.ToModelOfGroup(G, One(G)));
  SetSize(copy, Size(G));
  return copy;
end);

# GAP would build it from the global random sources, at the first question that needs it.
InstallMethod(StabChainMutable, "for a permutation group of Lie type",
              [IsPermGroup and LANG_IsGroupOfLieType and HasSize], LANG.FallbackRank,
              G -> CopyStabChain(LANG_FixedChain(G)));

# rec(image, preimage): the maps to and from permutations.
LANG.MapsToPermutations := function(G)
  local action;
  if IsPermGroup(G) then
    return rec(image := IdFunc, preimage := IdFunc);
  elif LANG.WorksInModel(G, []) then
    action := LANG.MapsToPermutations(LANG_CopyInModel(G));
    return rec(image := x -> action.image(LANG.ToModelOfGroup(G, x)),
               preimage := x -> LANG.FromModelOfGroup(G, action.preimage(x)));
  elif LANG_IsFiniteSubgroup(G) then
    action := LANG.RequireAction("ConjugacyClasses", LANG.PermutationAction(G));
  else
    action := IsomorphismPermGroup(GroupWithGenerators(GeneratorsOfGroup(G), One(G)));
  fi;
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
  LANG.RefuseIfLarge("ConjugacyClasses", G, LANG.CoveredClasses);
  LANG.CheckListOfClasses("ConjugacyClasses", G, "classes");
  return LANG.WithFixedRandomness({} -> LANG.ClassesByPermutations(G));
end);

InstallMethod(NrConjugacyClasses, "for a group of Lie type, by permutations",
              [LANG_IsGroupOfLieType], LANG.FallbackRank, function(G)
  if IsAbelian(G) then
    return Size(G);
  elif not HasConjugacyClasses(G) then
    LANG.RefuseIfLarge("NrConjugacyClasses", G, LANG.CoveredClasses);
    LANG.CheckListOfClasses("NrConjugacyClasses", G, LANG.CountedByListing);
  fi;
  return Length(ConjugacyClasses(G));
end);

LANG.CentraliserByPermutations := function(G, elements)
  local found;
  if LANG.AreCentral(G, elements) then
    return G;
  elif LANG.HasOutsiders(G, elements) then
    return LANG.CentraliserOfOutsiders(G, elements);
  fi;
  LANG.RefuseIfLarge("Centralizer", G, LANG.CoveredConjugacy);
  if not LANG.WorksInModel(G, elements) then
    return fail;
  fi;
  found := Centralizer(LANG_CopyInModel(G), Group(List(elements, x -> LANG.ToModelOfGroup(G, x))));
  return LANG.SubgroupWithTest(G, List(GeneratorsOfGroup(found), g -> LANG.FromModelOfGroup(G, g)),
                            Size(found),
                            g -> LANG.CommuteElementwise([g], elements));
end;

LANG.InstallCentraliser("by permutations", LANG.FallbackRank, LANG.CentraliserByPermutations);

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
                   "for conjugation in a group of Lie type, by permutations",
                   [LANG_IsGroupOfLieType, IsObject, IsObject, IsFunction], LANG.FallbackRank,
function(G, from, to, act)
  local lists, found;
  lists := List([from, to], object -> LANG.ConjugatedElements(G, object, act));
  if IsPermGroup(G) or fail in lists then
    TryNextMethod();
  elif from = to then
    return One(G);
  elif List(lists[1], x -> x in G) <> List(lists[2], x -> x in G) then
    return fail;
  elif LANG.HasOutsiders(G, lists[1]) then
    return LANG.ConjugatorOfOutsiders(G, lists[1], lists[2]);
  elif not ForAll(lists[1], x -> x in G) then
    TryNextMethod();
  elif IsAbelian(G) then
    return fail;
  elif LANG.IsConnectedOfLieType(G) then
    lists := List(lists, list -> List(list, x -> LANG.ToModelOfGroup(G, x)));
    if LANG.DifferByInvariants(G, lists[1], lists[2]) then
      return fail;
    fi;
  fi;
  LANG.RefuseIfLarge("RepresentativeAction", G, LANG.CoveredConjugacy);
  if not LANG.WorksInModel(G, []) then
    TryNextMethod();
  fi;
  found := RepresentativeAction(LANG_CopyInModel(G), lists[1], lists[2], OnTuples);
  if found = fail then
    return fail;
  fi;
  return LANG.FromModelOfGroup(G, found);
end);
