# SPDX-License-Identifier: GPL-2.0-or-later
# Conjugacy classes with their representatives and sizes. Each group is new, and each root datum is
# met for the first time, so the times include all that is built on the way.

Points := {type, q} -> GroupOfRationalPoints(ReductiveGroup(type, q));

CallFuncList(function()
  local ours, image, case, G, time, unit, times;
  ours := LANG_BENCH.Time(G -> ConjugacyClasses(AsGroupOfLieType(G)), Sp(6, 3));
  LANG_BENCH.Report("classes of Sp(6,3) against GAP's", ours,
                    LANG_BENCH.Time(ConjugacyClasses, Sp(6, 3)), 1 / 20);
  ours := LANG_BENCH.Time(ConjugacyClasses, Points("G2", 5));
  G := Points("G2", 5);
  image := Image(MinimalRepresentation(AmbientAlgebraicGroup(G)), G);
  LANG_BENCH.Report("classes of G2(5) against GAP's, in dimension 7", ours,
                    LANG_BENCH.Time(ConjugacyClasses, Group(GeneratorsOfGroup(image))), 1 / 50);
  for case in ["F4", "E6"] do
    G := Points(case, 5);
    time := LANG_BENCH.Time(ConjugacyClasses, G);
    unit := LANG_BENCH.Median(11, {} -> List([1 .. 101], i -> Random(G)),
                              xs -> List([1 .. 100], i -> xs[i] * xs[i + 1])) / 100;
    LANG_BENCH.Report(StringFormatted("each of the {} classes of {}(5) against a product",
                                      NrConjugacyClasses(G), case),
                      time / NrConjugacyClasses(G), unit, 50);
  od;
  unit := LANG_BENCH.Time(q -> NrConjugacyClassesSU(51, q), 5);
  for case in [["2A50", 101], ["B50", 5], ["C50", 4], ["D50", 5, "adjoint"]] do
    G := GroupOfRationalPoints(CallFuncList(ReductiveGroup, case));
    LANG_BENCH.Report(StringFormatted("counting the classes of {}({}) against GAP's of SU(51,5)",
                                      case[1], case[2]),
                      LANG_BENCH.Time(NrConjugacyClasses, G), unit, 1);
  od;
  # What depends on the root datum alone is found in a first count.
  PrintFormatted("counting the classes of E8(11), first call: {} ms\n",
                 LANG_BENCH.Round(LANG_BENCH.Time(NrConjugacyClasses, Points("E8", 11))));
  times := List([7, 101], q -> LANG_BENCH.Time(NrConjugacyClasses, Points("E8", q)));
  LANG_BENCH.Report("counting the classes of E8(101) against E8(7)", times[2], times[1], 2);
end, []);

# Against GAP's own lists, each with all representatives and sizes
CallFuncList(function()
  local case, list;
  list := G -> List(ConjugacyClasses(G), class -> [Representative(class), Size(class)]);
  for case in [[GL, 12, 2, 1 / 2], [GL, 6, 5, 1 / 2], [Sp, 8, 2, 1 / 20]] do
    LANG_BENCH.Report(
      StringFormatted("classes of {}({},{}) against GAP's", NameFunction(case[1]), case[2],
                      case[3]),
      LANG_BENCH.Median(3, {} -> case[1](case[2], case[3]), G -> list(AsGroupOfLieType(G))),
      LANG_BENCH.Time(list, case[1](case[2], case[3])), case[4]);
  od;
end, []);
