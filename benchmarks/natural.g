# SPDX-License-Identifier: GPL-2.0-or-later
# Classical groups on their natural spaces, against GAP's product of two dense matrices.

Hidden := function(matrices, q)
  local K, basis;
  K := LANG.FieldOfSize("", q);
  basis := LANG.RandomInvertible(GlobalMersenneTwister, K, Length(matrices[1]), LANG_Inverse);
  return List(matrices, g -> ImmutableMatrix(q, LANG.Unpack(
    basis.value * LANG.PackOver(K, g) * basis.matrix)));
end;

DenseProduct := {d, q, runs} -> LANG_BENCH.Median(runs, {} -> ImmutableMatrix(q, LANG.Unpack(
  LANG.Random(GlobalMersenneTwister, LANG.FieldOfSize("", q), d, d))), g -> g * g);

# The extension of SL(d / 2, q^2) by its field automorphism, over GF(q).
SemilinearGenerators := function(d, q)
  local basis;
  basis := Basis(GF(q^2));
  return Concatenation(List(GeneratorsOfGroup(SL(d / 2, q^2)), g -> BlownUpMat(basis, g)),
    [KroneckerProduct(IdentityMat(d / 2, GF(q)), List(basis, b -> Coefficients(basis, b^q)))]);
end;

# The costs in products: of recognition from hidden generators, of the first Random, which finds a
# normal basis, of a later one, and of `in`.
Costs := function(generators, q, runs)
  local product, G, costs;
  product := DenseProduct(Length(generators[1]), q, 3 * runs);
  costs := [LANG_BENCH.Median(runs, {} -> Group(Hidden(generators, q)), function(H)
    G := AsGroupOfLieType(H);
  end)];
  Add(costs, LANG_BENCH.Time(Random, G));
  Add(costs, LANG_BENCH.Median(3 * runs, {} -> G, Random));
  Add(costs, LANG_BENCH.Median(3 * runs, {} -> Random(G), x -> x in G));
  return costs / product;
end;

CallFuncList(function()
  local H, G, product, case, small, large, i;
  H := Sp(20, 5);
  G := AsGroupOfLieType(H);
  LANG_BENCH.Report("in, Sp(20,5), against GAP's own",
                    LANG_BENCH.Median(101, {} -> Random(G), x -> x in G),
                    LANG_BENCH.Median(101, {} -> Random(G), x -> x in H), 1);
  G := AsGroupOfLieType(Sp(50, 5));
  product := DenseProduct(50, 5, 101);
  LANG_BENCH.Report("Random, Sp(50,5)", LANG_BENCH.Median(101, {} -> G, Random), product, 10);
  LANG_BENCH.Report("AsGroupOfLieType(Sp(50,5))",
                    LANG_BENCH.Median(11, {} -> Sp(50, 5), AsGroupOfLieType), product, 100);
  for case in [["SL(d,5)", 5, d -> GeneratorsOfGroup(SL(d, 5))],
               ["Sp(d,2)", 2, d -> GeneratorsOfGroup(Sp(d, 2))],
               ["Omega(+1,d,3)", 3, d -> GeneratorsOfGroup(Omega(1, d, 3))],
               ["SU(d,2)", 4, d -> GeneratorsOfGroup(SU(d, 2))],
               ["SL(d/2,25).2", 5, d -> SemilinearGenerators(d, 5)]] do
    small := Costs(case[3](100), case[2], 5);
    large := Costs(case[3](1000), case[2], 1);
    for i in [1 .. 4] do
      LANG_BENCH.Report(StringFormatted("{}, {}: products at d = 1000 against d = 100",
        ["recognition", "first Random", "Random", "in"][i], case[1]), large[i], small[i], 3);
    od;
  od;
end, []);
