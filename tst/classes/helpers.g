# SPDX-License-Identifier: GPL-2.0-or-later
# Comparisons of the classes and centralisers of a group of Lie type with GAP's own.

LANG_TEST.ClassShapes := classes ->
  SortedList(List(classes, class -> [Order(Representative(class)), Size(class)]));

# Element orders and class sizes equal those of a table of GAP's character table library.
LANG_TEST.CompareWithTable := function(name, G)
  local table, count;
  table := CharacterTable(name);
  count := NrConjugacyClasses(G);
  LANG_TEST.Check(count = NrConjugacyClasses(table) and LANG_TEST.ClassShapes(ConjugacyClasses(G))
    = SortedList(TransposedMat([OrdersClassRepresentatives(table), SizesConjugacyClasses(table)])),
    name);
end;

# rec(group, image, back): a permutation group that has no methods of this package.
LANG_TEST.PlainPermutations := function(G)
  local iso, P;
  iso := IsomorphismPermGroup(Group(GeneratorsOfGroup(G)));
  P := Group(List(GeneratorsOfGroup(G), g -> ImagesRepresentative(iso, g)));
  SetSize(P, Size(G));
  return rec(group := P, image := x -> ImagesRepresentative(iso, x),
             back := x -> PreImagesRepresentative(iso, x));
end;

# The representatives lie in G, have the stated sizes, and are not conjugate.
LANG_TEST.CompareClasses := function(name, G)
  local count, classes, plain, images, shapes, i;
  count := NrConjugacyClasses(G);
  classes := ConjugacyClasses(G);
  plain := LANG_TEST.PlainPermutations(G);
  images := List(classes, class -> plain.image(Representative(class)));
  shapes := ListN(classes, images, {class, x} -> [Size(class), CycleStructurePerm(x)]);
  LANG_TEST.Check(count = Length(classes) and IsOne(images[1]), name, "count");
  for i in [1 .. count] do
    LANG_TEST.Check(Representative(classes[i]) in G
      and Size(classes[i]) = Index(plain.group, Centralizer(plain.group, images[i])), name,
      "size", i);
    LANG_TEST.Check(ForAll(Positions(shapes{[1 .. i - 1]}, shapes[i]),
                           j -> not IsConjugate(plain.group, images[i], images[j])), name,
                           "twice", i);
  od;
end;

# The semisimple classes are GAP's, and so are their centralisers and the test for each pair.
LANG_TEST.CompareSemisimple := function(name, G)
  local classes, plain, p, hidden, i, C, j;
  classes := SemisimpleClasses(G);
  plain := LANG_TEST.PlainPermutations(G);
  p := Characteristic(AmbientAlgebraicGroup(G));
  LANG_TEST.Check(LANG_TEST.ClassShapes(classes) = Filtered(
    LANG_TEST.ClassShapes(ConjugacyClasses(plain.group)), shape -> shape[1] mod p <> 0), name,
    "shapes");
  hidden := List(classes, Random);
  for i in [1 .. Length(classes)] do
    C := Centralizer(G, hidden[i]);
    LANG_TEST.Check(Group(List(GeneratorsOfGroup(C), plain.image), ())
                    = Centralizer(plain.group, plain.image(hidden[i]))
                    and Size(C) * Size(classes[i]) = Size(G), name, "centraliser", i);
    for j in [i .. Length(classes)] do
      LANG_TEST.Check((hidden[i] in classes[j]) = (i = j), name, "conjugacy", i, j);
    od;
  od;
end;

# A hidden conjugate of each representative is found again, and the next class of that size is
# rejected.
LANG_TEST.FindAgain := function(name, G, classes)
  local i, x, y, z;
  classes := ShallowCopy(classes);
  StableSortBy(classes, Size);
  for i in [1 .. Length(classes)] do
    x := Representative(classes[i]);
    y := x^Random(G);
    z := RepresentativeAction(G, x, y);
    LANG_TEST.Check(z in G and x^z = y, name, "found", i);
    LANG_TEST.Check(Size(Centralizer(G, y)) * Size(classes[i]) = Size(G), name, "centraliser", i);
    LANG_TEST.Check(not y in classes[i mod Length(classes) + 1], name, "rejected", i);
  od;
end;
