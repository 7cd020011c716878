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

# Elements with large centralisers, hidden by conjugation. Each unit is a product of that size.
CallFuncList(function()
  local product, transvection, involution, times, case, G, unit, found, name, small, large;
  product := function(d, q)
    local x, count;
    x := ImmutableMatrix(q, RandomMat(d, d, GF(q)));
    count := 1 + QuoInt(10^7, d^3);
    return LANG_BENCH.Median(3, {} -> x, x -> List([1 .. count], i -> x * x)) / count;
  end;
  # The reflection or transvection in a vector, for the stored form
  transvection := function(G, q)
    local gram, v;
    gram := InvariantBilinearForm(G).matrix;
    repeat
      v := List(gram, row -> Random(GF(q)));
    until not HasInvariantQuadraticForm(G) or IsOne(v * InvariantQuadraticForm(G).matrix * v);
    return ImmutableMatrix(q, One(G) - TransposedMat([gram * v]) * [v]);
  end;
  involution := function(G, q)  # It negates a nondegenerate subspace of about half the dimension.
    local d, gram, rows;
    d := NrRows(One(G));
    gram := One(G);
    if HasInvariantBilinearForm(G) then
      gram := InvariantBilinearForm(G).matrix;
    fi;
    repeat
      rows := ImmutableMatrix(q, RandomMat(d / 2, d, GF(q)));
    until IsOne(DeterminantMat(rows * gram * TransposedMat(rows)));
    return One(G) - 2 * gram * TransposedMat(rows) / (rows * gram * TransposedMat(rows)) * rows;
  end;
  times := function(G, x, runs)
    local pair;
    pair := {} -> List([1, 2], i -> x^Random(G));
    return List([xs -> Size(Centralizer(G, xs[1])), xs -> GeneratorsOfGroup(Centralizer(G, xs[1])),
                 xs -> RepresentativeAction(G, xs[1], xs[2]), xs -> ConjugacyInvariant(G, xs[1])],
                work -> LANG_BENCH.Median(runs, pair, work));
  end;
  for case in [["a transvection in Sp", d -> Sp(d, 5), 50, 5, transvection, 200],
               ["an involution in SL", d -> SL(d, 5), 100, 5, involution, 200],
               ["an involution in Omega+", d -> Omega(1, d, 3), 100, 3, involution, 200],
               ["a transvection in Sp", d -> Sp(d, 2), 100, 2, transvection, 2000],
               ["two transvections in Omega-", d -> Omega(-1, d, 4), 100, 4,
                {G, q} -> transvection(G, q) * transvection(G, q)^G.1, 2000]] do
    found := function(d, runs)
      G := AsGroupOfLieType(case[2](d));
      return times(G, case[5](G, case[4]), runs) / product(d, case[4]);
    end;
    small := found(case[3], 7);
    name := StringFormatted("{}({},{})", case[1], case[3], case[4]);
    LANG_BENCH.Report(Concatenation("centraliser's order for ", name), small[1], 1, case[6]);
    LANG_BENCH.Report("  its generators", small[2], 1, 2000);
    LANG_BENCH.Report("  a conjugator", small[3], 1, 2000);
    LANG_BENCH.Report("  the invariant", small[4], 1, 2000);
    if case[3] <> 100 then
      small := found(100, 7);
    fi;
    large := found(1000, 1);
    ListN(["order", "generators", "conjugator", "invariant"], large, small, function(what, l, s)
      LANG_BENCH.Report(Concatenation("  dimension 1000 against 100, in products: ", what), l, s,
                        3);
      return true;
    end);
  od;
end, []);
