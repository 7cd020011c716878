# SPDX-License-Identifier: GPL-2.0-or-later
# Comparisons of the classes and centralisers of a group of Lie type with GAP's own.

LANG_TEST.ClassShapes := classes ->
  SortedList(List(classes, class -> [Order(Representative(class)), Size(class)]));

# For two tables, a colour for each class that all isomorphisms of their power maps keep. It starts
# with the order, the size and the lengths of the cycles, and takes in the colours of images and
# preimages until that tells no more classes apart.
LANG_TEST.ColoursOfClasses := function(tables, primes)
  local maps, colours, count, all;
  maps := List(tables, table -> List(primes, p -> PowerMap(table, p)));
  colours := ListN(tables, maps, {table, own} -> List([1 .. NrConjugacyClasses(table)], i -> [
    OrdersClassRepresentatives(table)[i], SizesConjugacyClasses(table)[i],
    List(own, map -> Length(ComponentTransformationInt(Transformation(map), i)))]));
  all := [];
  repeat
    count := Length(all);
    all := Union(colours);
    colours := List(colours, list -> List(list, colour -> PositionSorted(all, colour)));
    colours := ListN(colours, maps, {list, own} -> List([1 .. Length(list)], i -> [list[i],
      List(own, map -> [list[map[i]], SortedList(list{Positions(map, i)})])]));
  until Length(all) = count;
  return List(colours, SortedList);
end;

# Element orders, class sizes and power maps equal those of a table of GAP's character table
# library. 3D4 has no power maps, as its unipotent elements have no invariants.
LANG_TEST.CompareWithTable := function(name, G)
  local table, primes, colours;
  table := CharacterTable(name);
  LANG_TEST.Check(NrConjugacyClasses(G) = NrConjugacyClasses(table), name, "count");
  primes := Filtered(PrimeDivisors(Size(G)), p -> not StartsWith(name, "3D4"));
  colours := LANG_TEST.ColoursOfClasses([table, CharacterTable(G)], primes);
  LANG_TEST.Check(colours[1] = colours[2], name);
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

# Questions on a group, as functions whose results can be compared. The answers to the `stored` ones
# are kept in the group, so they must not depend on the global random sources either.
LANG_TEST.Questions := function()
  local representatives, sample, semisimple, primes;
  representatives := classes -> List(classes, Representative);
  sample := G -> Product(GeneratorsOfGroup(G));
  semisimple := G -> Representative(Last(SemisimpleClasses(G)));
  primes := G -> PrimeDivisors(Size(G));
  return rec(
    stored := [
      G -> representatives(SemisimpleClasses(G)),
      G -> representatives(UnipotentClasses(G)),
      G -> representatives(ConjugacyClasses(G)),
      G -> Representative(NextIterator(ConjugacyClassesIterator(G))),
      NrConjugacyClasses,
      G -> GeneratorsOfGroup(Centralizer(ConjugacyClasses(G)[2])),
      G -> List(primes(G), r -> GeneratorsOfGroup(SylowSubgroup(G, r))),
      G -> GeneratorsOfGroup(Centralizer(G, SubgroupNC(G, [semisimple(G)]))),
      G -> GeneratorsOfGroup(Centre(G))],
    others := [
      G -> GeneratorsOfGroup(Centralizer(G, sample(G))),
      G -> GeneratorsOfGroup(Centralizer(G, semisimple(G))),
      G -> RepresentativeAction(G, semisimple(G), semisimple(G)^sample(G)),
      G -> RepresentativeAction(G, G.1, G.1^sample(G)),
      G -> List(MaximalTori(G), GeneratorsOfGroup),
      G -> GeneratorsOfGroup(Normalizer(G, MaximalTorus(G, Last(MaximalTorusTypes(G))))),
      Random]);
end;

# The answers in a new group, asked in the order into which `arrange` puts their numbers.
# The stored ones follow a Reset with that seed, and the others one with the seed 1. Each comes with
# whether it drew on the global source, or what that gives next.
LANG_TEST.Answers := function(make, arrange, seed)
  local G, stored, questions, answers, i, state;
  G := make();
  stored := LANG_TEST.Questions().stored;
  questions := Concatenation(stored, LANG_TEST.Questions().others);
  answers := [];
  for i in arrange([1 .. Length(questions)]) do
    Reset(GlobalRandomSource, 1);
    Reset(GlobalMersenneTwister, 1);
    if i <= Length(stored) then
      Reset(GlobalRandomSource, seed);
      Reset(GlobalMersenneTwister, seed);
      state := State(GlobalMersenneTwister);
      answers[i] := [questions[i](G), State(GlobalMersenneTwister) = state];
    else
      answers[i] := [questions[i](G), Random(1, 2^40)];
    fi;
  od;
  return answers;
end;

# The numbers of the questions whose answers depend on the order, in that many random orders.
LANG_TEST.QuestionsThatDependOnOrder := function(make, count)
  local first, others;
  first := LANG_TEST.Answers(make, IdFunc, 1);
  others := List([1 .. count], seed -> LANG_TEST.Answers(make, list -> Permuted(list,
    Random(RandomSource(IsMersenneTwister, seed), SymmetricGroup(Length(list)))), 10 + seed));
  Add(others, LANG_TEST.Answers(make, Reversed, 2));
  return Filtered([1 .. Length(first)], i -> ForAny(others, answers -> answers[i] <> first[i]));
end;

# A hidden conjugate of each representative has its invariant, which no other class has, and its
# position and names. It is found again, and its centraliser has the stated order.
LANG_TEST.CheckInvariants := function(name, G, classes)
  local invariants, i, x, y, C, names;
  invariants := List(classes, class -> ConjugacyInvariant(G, Representative(class)));
  LANG_TEST.Check(IsDuplicateFreeList(invariants), name, "different invariants");
  names := class -> [CentralizerTypeOfSemisimplePart(class), NameOfUnipotentPart(class)];
  for i in [1 .. Length(classes)] do
    x := Representative(classes[i]);
    y := x^Random(G);
    C := Centralizer(G, y);
    LANG_TEST.Check(x in G and ConjugacyInvariant(G, y) = invariants[i], name, "invariant", i);
    LANG_TEST.Check(x^RepresentativeAction(G, x, y) = y, name, "found", i);
    LANG_TEST.Check(Size(C) * Size(classes[i]) = Size(G) and Random(C) in C, name, "order", i);
    LANG_TEST.Check(ValueOption("withoutNames") = true
                    or names(ConjugacyClass(G, y)) = names(classes[i]), name, "names", i);
    LANG_TEST.Check(not HasConjugacyClasses(G)
                    or ConjugacyClasses(G)[PositionOfConjugacyClass(G, y)] = classes[i], name,
                    "position", i);
  od;
end;

# The same for all classes, whose number is also counted. The other lists are parts of theirs.
LANG_TEST.CheckAllClasses := function(name, G)
  local count, classes, p, orders;
  count := LANG.CountOfClasses(G);
  classes := ConjugacyClasses(G);
  p := LANG.DefiningPrime(G);
  orders := List(classes, class -> Order(Representative(class)));
  LANG_TEST.Check(count in [fail, Length(classes)], name, "count");
  LANG_TEST.Check(SemisimpleClasses(G) = classes{PositionsProperty(orders, n -> n mod p <> 0)},
                  name,
                  "semisimple");
  LANG_TEST.Check(UnipotentClasses(G)
                  = classes{[1 .. Number(orders, n -> LANG.CoprimePart(n, p) = 1)]}, name,
                  "unipotent");
  LANG_TEST.CheckInvariants(name, G, classes);
end;

# The classes in which the route of G covers the representative.
LANG_TEST.CoveredClasses := {G, classes} -> Filtered(classes,
  class -> LANG.LeastConjugate("", G, Representative(class)) <> fail);
