# SPDX-License-Identifier: GPL-2.0-or-later
# The centre of a group of Lie type G that is not given by Steinberg elements.
#
# An element of the identity component that centralises the image S of the simply connected group
# lies in the centre of the model. So the centre of a connected G is the part of T that the roots
# and the characters of its structure kill. A second component keeps only the elements that it
# fixes.
#
# An element of that component centralises S only if it fixes the nodes. It is then t x, for the
# standard outer element x and a t in T on which the simple roots take the coefficients of x. All
# such elements act alike on the identity component, so one of them decides whether any is central.

# rec(generators, size) for the fixed points of an automorphism in the group of these cyclic
# factors.
LANG.FixedPointsInCentre := function(caller, H, factors, automorphism)
  local moved, relations;
  if IsEmpty(factors) then
    return rec(generators := [], size := 1);
  fi;
  moved := List(factors, factor -> automorphism(factor.generator) / factor.generator);
  relations := LANG.MultiplicativeRelations(caller, TransposedMat(LANG_Stack(
    List(moved, t -> LANG.Embed(LANG.Shrink(LANG.Parts(t).h), LANG.SplitField(H))))));
  return rec(generators := List(relations, row -> LANG.PowerProduct(One(H), factors, row)),
             size := Product(factors, factor -> factor.order) / AbsInt(DeterminantMat(relations)));
end;

# A central element of the second component, or fail. The system has the characters of the
# structure, and then the simple roots.
LANG.CentralOuterElement := function(caller, G, system)
  local structure, K, outer, h, t, x;
  structure := LANG_LieStructure(G);
  K := LANG.SplitField(structure.model);
  outer := LANG_StandardOuterElement(G);
  if not IsOne(outer.roots) then
    return fail;
  fi;
  h := LANG.SolveTorusSystem(caller, system, LANG.Augment(Concatenation(
    [LANG.Ones(K, Length(structure.pairs))], List(outer.coefficients, c -> LANG.Embed(c, K)))));
  if h = fail then
    return fail;
  fi;
  t := LANG.TorusElementOfRow(structure.model, h);
  LANG.RequireCorrect(caller, ForAll(
    LANG.SimpleRootImages(structure.model, g -> t * outer.automorphism(g) / t),
    image -> IsOne(image.coefficient)));
  x := LANG.FromModelOfGroup(G, t) * outer.element;
  if LANG.CommuteElementwise([x], GeneratorsOfGroup(G)) then
    return x;
  fi;
  return fail;
end;

LANG.CentreInModel := function(caller, G)
  local structure, H, R, system, automorphism, fixed, found;
  structure := LANG_LieStructure(G);
  H := structure.model;
  R := LANG_RootDatum(H);
  system := LANG.TorusSystem(
    Concatenation(LANG.CharactersOfStructure(structure), LANG_SimpleRoots(R)), ReductiveRank(R));
  automorphism := IdFunc;
  if structure.outer <> fail then
    automorphism := LANG_StandardOuterElement(G).automorphism;
  fi;
  fixed := LANG.FixedPointsInCentre(caller, H, LANG.FactorsOfKernel(H, system), automorphism);
  found := LANG.NewSubgroupInModel(G, fixed.generators, fixed.size, g -> LANG.IsInStandardTorus(g)
    and Length(LANG.RootsTrivialOn(R, [g])) = LANG_NrPositiveRoots(R) and automorphism(g) = g);
  if structure.outer <> fail then
    found.outer := LANG.CentralOuterElement(caller, G, system);
  fi;
  return found;
end;

InstallMethod(Centre, "for a group of Lie type", [LANG_IsGroupOfLieType], LANG.LieTypeRank,
              function(G)
  local caller, centre;
  caller := "Centre";
  if HasLANG_RationalSource(G) or not LANG.HasModelOfPositiveRank(G) then
    TryNextMethod();
  fi;
  centre := LANG.CheckedSubgroup(caller, G, LANG.CentreInModel(caller, G));
  LANG.RequireCorrect(caller,
                      LANG.CommuteElementwise(GeneratorsOfGroup(centre), GeneratorsOfGroup(G)));
  SetIsAbelian(centre, true);
  return centre;
end);
