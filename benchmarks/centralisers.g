# SPDX-License-Identifier: GPL-2.0-or-later
# Centralisers and conjugators of random elements of Sp(50,5). The unit is one of GAP's products of
# two compressed 50 x 50 matrices over GF(5).

CallFuncList(function()
  local G, pair, compressed, unit, report;
  G := AsGroupOfLieType(Sp(50, 5));
  pair := function()
    local x;
    x := Random(G);
    return [x, x^Random(G)];
  end;
  compressed := function()
    local x;
    x := List(Random(G), PlainListCopy);
    ConvertToMatrixRep(x, 5);
    Assert(0, Is8BitMatrixRep(x));
    return MakeImmutable(x);
  end;
  unit := LANG_BENCH.Median(11, {} -> [compressed(), compressed()],
                            xs -> List([1 .. 100], i -> xs[1] * xs[2])) / 100;
  report := function(name, work)
    local times;
    times := List([1 .. 41], run -> LANG_BENCH.Time(work, pair()));
    LANG_BENCH.Report(name, SortedList(times)[21], unit, 2000);
    PrintFormatted("  in products: first {}, mean {}, worst {}\n",
      LANG_BENCH.Round(times[1] / unit), LANG_BENCH.Round(Sum(times) / 41 / unit),
      LANG_BENCH.Round(Maximum(times) / unit));
  end;
  report("centraliser with its order in Sp(50,5)", xs -> Size(Centralizer(G, xs[1])));
  report("the same with its generators", xs -> GeneratorsOfGroup(Centralizer(G, xs[1])));
  report("conjugator in Sp(50,5)", xs -> RepresentativeAction(G, xs[1], xs[2]));
end, []);

CallFuncList(function()
  local G, generators;
  G := AsGroupOfLieType(GL(2, 251));
  generators := GeneratorsOfGroup(G);
  PrintFormatted("conjugator of the generators of GL(2,251), first call: {} ms\n",
    LANG_BENCH.Round(LANG_BENCH.Time(to -> RepresentativeAction(G, generators, to, OnTuples),
                                     OnTuples(generators, Random(G)))));
end, []);
