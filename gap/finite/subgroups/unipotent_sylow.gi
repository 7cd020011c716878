# SPDX-License-Identifier: GPL-2.0-or-later
# The Sylow p-subgroup of a group of Lie type G for the defining prime, and its normaliser.
#
# The standard elements of outer_elements.gi form an extension of the finite torus T by the group of
# the components. The order of T is prime to p. So over a Sylow subgroup P of the components, T has
# a complement C, which is unique up to conjugacy; both facts come from taking means. Then U^F C is
# a Sylow subgroup of G. Its normaliser has U^F, the centraliser of C in T, and an element for each
# component that normalises P.

# A subgroup lists an element of each of its components, and searches that list. So it has at most
# this many that are no Weyl elements.
LANG.MostOuterElements := 128;

# Standard elements of G above these permutations of LANG_ComponentPermutations.
LANG.StandardElementsAbove := function(G, permutations)
  local components, section;
  components := LANG_ComponentPermutations(G);
  section := GroupHomomorphismByImagesNC(components.group, Group(components.elements, One(G)),
                                         GeneratorsOfGroup(components.group), components.elements);
  return List(permutations,
              c -> LANG.StandardElementOfComponent(G, ImagesRepresentative(section, c)).element);
end;

# rec(elements, beside(x)): a product of the generators in each component that they reach, with the
# identity first; and the one of these in the component of x.
LANG.ProductsInComponents := function(G, generators)
  local key, reached;
  key := LANG_LieStructure(G).components.representative;
  reached := LANG.ReachedComponents(One(G), generators, key);
  return rec(elements := reached.points,
             beside := x -> reached.points[LookupDictionary(reached.numbers, key(x))]);
end;

LANG.ExponentOfSplitField := G -> Size(LANG.SplitField(LANG_LieStructure(G).model)) - 1;

# The mean of a list of elements of T, whose length is a power of p.
LANG.MeanInTorus := {G, elements} ->
  Product(elements)^(1 / Length(elements) mod LANG.ExponentOfSplitField(G));

# C in that form, with its `generators` and the permutation `group` P; or fail past the limit.
LANG.SylowComplement := G -> LANG.Remembered(LANG_GroupCache(G), ["complement"], function()
  local p, P, generators, section, complement;
  p := Characteristic(LANG_LieStructure(G).model);
  if LANG.NumberOfComponentsMet(G) mod p <> 0 then
    return rec(elements := [One(G)]);
  elif LANG_ComponentPermutations(G) = fail
       or p^PValuation(LANG.NumberOfComponentsMet(G), p) > LANG.MostOuterElements then
    return fail;
  fi;
  P := SylowSubgroup(LANG_ComponentPermutations(G).group, p);
  generators := LANG.StandardElementsAbove(G, SmallGeneratingSet(P));
  section := LANG.ProductsInComponents(G, generators);
  generators := List(generators, x -> LeftQuotient(
    LANG.MeanInTorus(G, List(section.elements, y -> x * y / section.beside(x * y))), x));
  complement := LANG.ProductsInComponents(G, generators);
  LANG.RequireCorrect("SylowSubgroup", ForAll(generators, x -> ForAll(
    complement.elements, y -> complement.beside(x * y) = x * y)));
  complement.generators := generators;
  complement.group := P;
  return complement;
end);

# The product of U^F with a group of standard elements, which is listed with the identity first.
LANG.UnipotentSubgroupWith := {caller, G, elements} -> LANG.SubgroupOfLieType(caller, G, rec(
  placement := LANG.WholePlacement(G), outer := elements{[2 .. Length(elements)]},
  shape := LANG_Shape(UnipotentSubgroup(LANG_ParentGroup(LANG_LieStructure(G).model)))),
  ReturnTrue);

# The Sylow subgroup, or fail past the limit.
LANG.UnipotentSylowSubgroup := function(G)
  if LANG.SylowComplement(G) = fail then
    return fail;
  fi;
  return LANG.UnipotentSubgroupWith("SylowSubgroup", G, LANG.SylowComplement(G).elements);
end;

# The parts of the normaliser of U^F C beyond its shape, or fail past the limit.
LANG.PartsOfSylowNormaliser := function(G)
  local C, N, outer, torus;
  C := LANG.SylowComplement(G);
  N := Normalizer(LANG_ComponentPermutations(G).group, C.group);
  if Size(N) > LANG.MostOuterElements then
    return fail;
  fi;
  outer := LANG.ProductsInComponents(G, List(
    LANG.StandardElementsAbove(G, SmallGeneratingSet(N)),
    x -> x * LANG.MeanInTorus(G, List(C.elements, y -> y^x / C.beside(y^x))))).elements;
  torus := List(LANG.GeneratorsOfTorus("Normalizer", LANG_LieStructure(G)),
                t -> LANG.FromModelOfGroup(G, t));
  return rec(outer := outer{[2 .. Length(outer)]},
             characters := LANG.MultiplicativeRelations("Normalizer", LANG_Stack(List(
               Concatenation([One(G)], torus),
               t -> LANG.Parts(LANG.ToModelOfGroup(G, Product(C.elements, y -> t^y))).h))));
end;

# The normaliser of the standard U^F is the standard Borel subgroup, with every other component.
InstallMethod(NormalizerOp, "for a group of Lie type and its unipotent Sylow subgroup",
              IsIdenticalObj, [LANG_IsGroupOfLieType, IsGroup and HasSize], LANG.LieTypeRank,
              function(G, S)
  local H, U, p, parts, normalises;
  if not (LANG.IsReductiveOfLieType(G) or LANG.HasRadicalInModel(G))
     or LANG.CoprimePart(Size(S), Characteristic(LANG_LieStructure(G).model)) > 1 then
    TryNextMethod();
  fi;
  H := LANG_ParentGroup(LANG_LieStructure(G).model);
  U := UnipotentSubgroup(H);
  p := Characteristic(H);
  parts := fail;
  if Size(S) = LANG.IndexOfRationalTorus(U) and LANG.OuterRepresentatives(G) <> fail
     and ForAll(GeneratorsOfGroup(S), x -> x in G and LANG.ToModelOfGroup(G, x) in U) then
    if IsEmpty(LANG_Shape(LANG_LieStructure(G).model).nodes) then
      return G;
    fi;
    parts := LANG.WithFixedRandomness({} -> rec(outer := List(
      LANG.OuterRepresentatives(G), x -> LANG.StandardElementOfComponent(G, x).element)));
    normalises := x -> ForAll(GeneratorsOfGroup(S), u -> LANG.ToModelOfGroup(G, u^x) in U);
  elif LANG.NumberOfComponentsMet(G) mod p = 0 and Size(S) = p^PValuation(Size(G), p)
       and Size(S) < Size(G) and LANG.WithFixedRandomness({} -> LANG.SylowComplement(G)) <> fail
       and IsSubset(SylowSubgroup(G, p), S) then
    parts := LANG.WithFixedRandomness({} -> LANG.PartsOfSylowNormaliser(G));
    normalises := x -> ForAll(LANG.SylowComplement(G).generators, y -> y^x in SylowSubgroup(G, p));
  fi;
  if parts = fail then
    TryNextMethod();
  fi;
  parts.placement := LANG.WholePlacement(G);
  parts.shape := LANG_Shape(BorelSubgroup(H));
  return LANG.WithFixedRandomness({} -> LANG.SubgroupOfLieType("Normalizer", G, parts, normalises));
end);
