# SPDX-License-Identifier: GPL-2.0-or-later
# AmbientAlgebraicGroup on random generators in a random basis. Each run has new generators.

HiddenGenerators := function(matrices, q)
  local basis;
  repeat
    basis := LANG.Random(GlobalMersenneTwister, LANG.FieldOfSize("", q), Length(matrices[1]),
                         Length(matrices[1]));
  until Inverse(basis) <> fail;
  return List(matrices, g -> ImmutableMatrix(q, LANG.Unpack(
    basis^-1 * LANG.PackOver(LANG_Field(basis), g) * basis)));
end;

Recognise := generators -> AmbientAlgebraicGroup(Group(generators));

# E8 against 2000 of GAP's products over GF(7).
CallFuncList(function()
  local prepare, product, q, G, rho;
  prepare := {} -> HiddenGenerators(
    List([1, 2], i -> Image(rho, Random(GroupOfRationalPoints(G)))), q);
  for q in [7, 2] do
    G := ReductiveGroup("E8", q);
    rho := AdjointRepresentation(G);
    if q = 7 then
      product := LANG_BENCH.Median(11, prepare, Product);
    fi;
    LANG_BENCH.Report(StringFormatted("E8({}) in dimension 248, against a product over GF(7)", q),
                      LANG_BENCH.Median(5, prepare, Recognise), product, 2000);
  od;
end, []);

# A group with very many invariant forms, against GAP's MeatAxe.
CallFuncList(function()
  local prepare;
  prepare := {} -> HiddenGenerators(
    List(GeneratorsOfGroup(SL(3, 5)), g -> DirectSumMat(g, IdentityMat(57, GF(5)))), 25);
  LANG_BENCH.Report("SL(3,5) in dimension 60 over GF(25), against MTX.CompositionFactors",
    LANG_BENCH.Median(11, prepare, Recognise),
    LANG_BENCH.Median(11, prepare, g -> MTX.CompositionFactors(GModuleByMats(g, GF(25)))), 20);
end, []);

# A classical group with the proof that the generators fill it, against its forms alone.
CallFuncList(function()
  local guess, G, q, prepare;
  guess := generators -> LANG.GuessOfSearch(
    LANG.NewRecognition("", LANG.ReadMatrixGroup("", Group(generators))));
  for G in [SL(6, 5), Sp(10, 7), SU(20, 3), Omega(-1, 50, 2), Sp(100, 5), SL(200, 3)] do
    q := Size(FieldOfMatrixGroup(G));
    prepare := {} -> HiddenGenerators(List([1 .. 3], i -> PseudoRandom(G)), q);
    PrintFormatted("{}: {} ms, and {} ms for its forms alone\n", Name(G),
                   LANG_BENCH.Round(LANG_BENCH.Median(21, prepare, Recognise)),
                   LANG_BENCH.Round(LANG_BENCH.Median(21, prepare, guess)));
  od;
end, []);
