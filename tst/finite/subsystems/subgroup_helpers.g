# SPDX-License-Identifier: GPL-2.0-or-later
# Checks of SubsystemSubgroup, through the names of the manual.

LANG_TEST.SubsystemPoints := {G, type} ->
  GroupOfRationalPoints(SubsystemSubgroup(G, type[1], type[2]));

# Checks at most that many random types of the finite group G, and returns how many it took. The
# order of a type comes from its maximal tori.
LANG_TEST.CheckSubsystemSubgroups := function(G, most)
  local types, model, type, H, elements, check, c, a;
  types := Shuffle(ShallowCopy(SubsystemSubgroupTypes(G)));
  types := types{[1 .. Minimum(most, Length(types))]};
  model := LANG_ReductiveModel(AmbientAlgebraicGroup(G));
  for type in types do
    check := function(isTrue, what) LANG_TEST.Check(isTrue, what, ViewString(G), type); end;
    H := LANG_TEST.SubsystemPoints(G, type);
    elements := Concatenation(GeneratorsOfGroup(H), [Random(H)]);
    check(ForAll(elements, g -> g in G and g in H and IsOne(g^Size(H))), "members");
    check(Size(H) = LANG_TEST.OrderFromTori(LANG_TEST.ModelOfType(model, type, 1)), "order");
    c := LANG_TEST.PointOfSmallOrder(H, 4);
    a := LangSolve(H, c);
    check(a in AmbientAlgebraicGroup(H) and LangMap(G, a) = c, "solution");
  od;
  return Length(types);
end;

# For a small group, as permutations: the generators of each type give its order, and two types
# are conjugate only if the field is too small to tell their points apart. Returns the number of
# types and of classes of subgroups.
LANG_TEST.ClassesOfSubsystemSubgroups := function(G)
  local nice, P, images, classes, image;
  nice := NiceMonomorphism(G);
  P := Image(nice);
  images := List(SubsystemSubgroupTypes(G), function(type)
    local H, image;
    H := LANG_TEST.SubsystemPoints(G, type);
    image := Subgroup(P, List(GeneratorsOfGroup(H), g -> Image(nice, g)));
    LANG_TEST.Check(Size(image) = Size(H), "generators", ViewString(G), type);
    return image;
  end);
  classes := [];
  for image in images do
    if ForAll(classes, known -> Size(known) <> Size(image) or not IsConjugate(P, known, image)) then
      Add(classes, image);
    fi;
  od;
  return [Length(images), Length(classes)];
end;
