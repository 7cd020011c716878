# SPDX-License-Identifier: GPL-2.0-or-later
# Comparisons of class numbers with those that GAP finds in permutation groups, and with the alcove.

# The action of a matrix group over GF(q) on all vectors, or on all lines.
LANG_TEST.ActionOnSpace := function(G, q, act)
  local points;
  points := GF(q)^DimensionOfMatrixGroup(G);
  if act = OnLines then
    points := NormedRowVectors(points);
  fi;
  return ActionHomomorphism(Group(GeneratorsOfGroup(G)), AsSet(points), act, "surjective");
end;

# rec(natural, omega, generators) for GO(type, d, q): the natural group of a list of matrices, and
# generators of Omega and of all similitudes.
LANG_TEST.OrthogonalSimilitudes := function(type, d, q)
  local G, A, natural, whole, generators, omega;
  G := GO(type, d, q);
  A := AmbientAlgebraicGroup(G);
  natural := matrices -> LANG.NaturalGroupIn("test", A, matrices);
  generators := Concatenation(GeneratorsOfGroup(G), [Z(q) * One(G)]);
  whole := natural(generators);
  if LANG.HasNonsquareMultipliers(whole.space) then
    Add(generators, whole.write(LANG.NonsquareSimilitude(whole.space)));
  fi;
  omega := DerivedSubgroup(Group(GeneratorsOfGroup(G)));
  return rec(natural := natural, omega := GeneratorsOfGroup(omega), generators := generators);
end;

# Calls test(matrices, P) for each group between Omega and the similitudes up to conjugacy, or its
# image P on the lines. Omega must be the derived group of GO.
LANG_TEST.ForGroupsAboveOmega := function(similitudes, q, act, test)
  local action, omega, quotient, class, matrices;
  action := LANG_TEST.ActionOnSpace(Group(similitudes.generators), q, act);
  omega := Subgroup(Image(action), List(similitudes.omega, g -> ImagesRepresentative(action, g)));
  quotient := NaturalHomomorphismByNormalSubgroup(Image(action), omega);
  for class in ConjugacyClassesSubgroups(Image(quotient)) do
    matrices := Concatenation(similitudes.omega, List(GeneratorsOfGroup(Representative(class)),
      g -> PreImagesRepresentative(action, PreImagesRepresentative(quotient, g))));
    test(matrices, Group(List(matrices, g -> ImagesRepresentative(action, g)), ()));
  od;
end;

LANG_TEST.NaturalCount := natural -> LANG.CountByFactors(LANG.DescriptionOfNaturalGroup(natural));

# The number of classes of a natural orthogonal group modulo its scalars.
LANG_TEST.ProjectiveCount := natural -> LANG.CountByFactors(rec(
  factors := [LANG.FactorOfSpace(natural.space)], index := Size(natural.classes),
  outer := List(GeneratorsOfGroup(natural.classes), class -> [class]), central := [[(1, 2)]]));

LANG_TEST.CompareOrthogonalCounts := function(type, d, q)
  local similitudes;
  similitudes := LANG_TEST.OrthogonalSimilitudes(type, d, q);
  LANG_TEST.ForGroupsAboveOmega(similitudes, q, OnRight, function(matrices, P)
    LANG_TEST.Check(LANG_TEST.NaturalCount(similitudes.natural(matrices))
                    = NrConjugacyClasses(P), type, d, q, Size(P));
  end);
  if IsEvenInt(d) and IsOddInt(q) then
    LANG_TEST.ForGroupsAboveOmega(similitudes, q, OnLines, function(matrices, P)
      LANG_TEST.Check(LANG_TEST.ProjectiveCount(similitudes.natural(matrices))
                      = NrConjugacyClasses(P), "projective", type, d, q, Size(P));
    end);
  fi;
end;

# The count must not leave the group to the permutations, which are the reference.
LANG_TEST.CompareCount := function(name, G)
  LANG_TEST.Check(LANG.CountOfClasses(G) = NrConjugacyClasses(LANG_TEST.PlainPermutations(G).group),
                  name);
end;

# Compares every n(a, 1, c) of a simple classical type with the sum over the alcove.
LANG_TEST.CompareWithAlcove := function(type, q)
  local G, R, part, found, sums, central, outer, item, element, order, a, c;
  G := LANG_TEST.LiePoints(type, q);
  R := RootDatum(AmbientAlgebraicGroup(G));
  part := LANG.PartsOfDiagram(AmbientAlgebraicGroup(G), [])[1];
  found := LANG.FactorOfPart(G, part);
  sums := LANG.SumsOnAlcove(LANG_ClassSetting(G));
  central := [[(), 0 * [1 .. part.rank]]];
  for element in found.centre.elements do
    central := ListX(central, [0 .. Order(element.class) - 1],
                     {item, i} -> [item[1] * element.class^i, item[2] + i * element.vector]);
  od;
  order := Length(central);
  outer := [];
  for item in Concatenation([0 * [1 .. part.rank]], TransposedMat(LANG_InverseCartanMatrix(R))) do
    a := LANG.OuterClassesWithValues([found.centre], [List(
      found.centre.characters, character -> character.vector * CartanMatrix(R) * item)])[1];
    if not a in outer then
      Add(outer, a);
      for c in central do
        LANG_TEST.Check(
          order * CallFuncList(found.factor.pairs, List([a, (), c[1]], found.factor.kind))
          = sums(item * LANG_SimpleCoroots(R), c[2] * LANG_SimpleCoroots(R)), type, q, a, c[1]);
      od;
    fi;
  od;
  LANG_TEST.Check(Length(outer) = order, type, q);
end;

# A random group between the product of two groups Omega and that of their similitudes.
LANG_TEST.RandomSubdirectProduct := function(first, second)
  local one, random;
  one := similitudes -> similitudes.generators[1]^0;
  random := similitudes -> Product([1 .. Random(20, 21)], i -> Random(similitudes.generators));
  return Group(Concatenation(
    List(first.omega, g -> DirectSumMat(g, one(second))),
    List(second.omega, g -> DirectSumMat(one(first), g)),
    List([1, 2], i -> DirectSumMat(random(first), random(second)))));
end;
