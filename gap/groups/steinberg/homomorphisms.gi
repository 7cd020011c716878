# SPDX-License-Identifier: GPL-2.0-or-later
# What representations and isogenies share.

# A homomorphism from G to the given family, which the function named maker made from the arguments.
LANG.NewHomomorphism := function(filter, G, family, maker, arguments)
  local elements;
  elements := LANG.SteinbergFamily;
  if not LANG_IsSteinbergGroup(G) then
    elements := FamilyObj(One(G));
  fi;
  return ObjectifyWithAttributes(rec(maker := maker, arguments := arguments),
    NewType(GeneralMappingsFamily(elements, family), filter and LANG_IsHomomorphismRep),
    Source, G, RespectsMultiplication, true, RespectsInverses, true, RespectsAddition, false);
end;

# The string of that call.
LANG.HomomorphismCode := map -> LANG.CallString(map!.maker, map!.arguments);

InstallMethod(ImageElm, "for a homomorphism from a reductive group and an element",
              FamSourceEqFamElm, [LANG_IsHomomorphism, IsSteinbergElement], ImagesRepresentative);

InstallMethod(ImagesElm, "for a homomorphism from a reductive group and an element",
              FamSourceEqFamElm, [LANG_IsHomomorphism, IsSteinbergElement],
              {map, g} -> [ImagesRepresentative(map, g)]);

# The size of the image of the rational points of H, if the kernel is that of the given characters.
LANG.SizeOfImage := function(points, characters)
  local H;
  H := LANG_RationalSource(points).power;
  if not LANG_Shape(H).hasTorus then
    return Size(points);
  fi;
  return Size(points) / AbsInt(DeterminantMat(
    BaseIntMat(Concatenation(characters, LANG.LangMatrix(H)))));
end;

# The group that the images of a GAP group's generators generate.
LANG.ImageGroup := {map, H} -> GroupWithGenerators(
  List(GeneratorsOfGroup(H), g -> ImagesRepresentative(map, g)), ImagesRepresentative(map, One(H)));

InstallMethod(\=, "for two homomorphisms from reductive groups", IsIdenticalObj,
              [LANG_IsHomomorphism, LANG_IsHomomorphism],
              {a, b} -> a!.maker = b!.maker and a!.arguments = b!.arguments);

# The subgroup of T on which the characters of a torus system are trivial. Each elementary divisor
# gives a root of unity, whose order is the part of the divisor that is prime to p.
LANG.KernelOfCharacters := function(G, system)
  local k, n, generators, i, order, K, root;
  k := LANG_BaseField(G);
  n := ReductiveRank(LANG_RootDatum(G));
  if Length(system.divisors) < n then
    LANG.Error("Kernel", "the kernel is infinite");
  fi;
  generators := [];
  for i in [1 .. n] do
    order := system.divisors[i];
    order := order / Characteristic(k) ^ PValuation(order, Characteristic(k));
    if order > LANG.MaxRootExponent then
      LANG.Error("Kernel", "the kernel needs a root of unity of order ", order,
                 ", past the limit of ", LANG.MaxRootExponent);
    elif order > 1 then
      K := LANG.Extension(k, OrderMod(Size(k), order));
      root := LANG.PolynomialRoots(LANG.PackOver(K, [CyclotomicPol(order)]))[1];
      Add(generators, LANG.ElementOfFactors(G, K, [rec(
        torus := LANG_CharacterValues(system.right{[1 .. n]}{[i]}, root))]));
    fi;
  od;
  return GroupWithGenerators(generators, One(G));
end;
