# What representations and isogenies share.

# A homomorphism from G to the given family. call is the name and the arguments that made it.
LANG.NewHomomorphism := {filter, G, family, call} -> ObjectifyWithAttributes(
  rec(call := call),
  NewType(GeneralMappingsFamily(LANG.SteinbergFamily, family), filter and IsAttributeStoringRep),
  Source, G, RespectsMultiplication, true, RespectsInverses, true);

LANG.HomomorphismCode := map -> LANG.CallString(map!.call[1], map!.call[2]);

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

LANG.ImageGroup := {map, H} -> GroupWithGenerators(
  List(GeneratorsOfGroup(H), g -> ImagesRepresentative(map, g)), ImagesRepresentative(map, One(H)));
