# SPDX-License-Identifier: GPL-2.0-or-later
# LangSolve on hidden Coxeter elements of E8, against the yardstick and across characteristics.

HiddenCoxeterElement := G -> WeylRepresentative(G, CoxeterElement(RootDatum(G)))
                             ^ Random(GroupOfRationalPoints(G));

CallFuncList(function()
  local G, median, reference, q;
  G := ReductiveGroup("E8", 7);
  LANG_BENCH.Solve("E8(7), hidden Coxeter element", G, {} -> HiddenCoxeterElement(G), 248,
                   LANG.ConwayField(7, 30), 1);
  LANG_BENCH.Report("E8(7), peak MiB of the whole process", LANG_BENCH.Status("VmHWM") / 2^20, 500,
                    1);

  median := function(q)
    G := ReductiveGroup("E8", q);
    return LANG_BENCH.Median(21, {} -> HiddenCoxeterElement(G), c -> LangSolve(G, c));
  end;
  reference := median(7);
  for q in [2, 3] do
    LANG_BENCH.Report(StringFormatted("E8({}) against E8(7)", q), median(q), reference, 5);
  od;
end, []);
