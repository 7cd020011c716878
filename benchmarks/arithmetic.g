# SPDX-License-Identifier: GPL-2.0-or-later
# The package's own arithmetic in extension fields, against FLINT's. Past p = 2^32, matrix products
# are FLINT's own.

CallFuncList(function()
  local random, case, K, inverse, n, product;
  random := {K, d} -> ({} -> LANG.Random(GlobalMersenneTwister, K, d, d));
  for case in [[248, 7, 30], [100, 5, 2], [20, 5, 500], [6, 5, 2000], [100, 257, 30],
               [248, 2^31 - 1, 2]] do
    K := LANG.Extension(LANG.ConwayField(case[2], 1), case[3]);
    LANG_BENCH.Report(CallFuncList(StringFormatted,
                        Concatenation(["matrix product of size {} over GF({}^{})"], case)),
                      LANG_BENCH.Median(5, random(K, case[1]), A -> A * A),
                      LANG_BENCH.Yardstick(case[1], K, 5), 1);
  od;
  # 251 is the last prime that takes bytes; for 257 the inverse is FLINT's past degree 32.
  inverse := {p, n} -> LANG_BENCH.Median(5, random(LANG.LargeField(LANG.ConwayField(p, 1), n), 1),
                                         x -> LANG_EntrywisePower(x, -1));
  for n in [30, 2000, 19800] do
    LANG_BENCH.Report(StringFormatted("inverse in degree {}", n), inverse(251, n), inverse(257, n), 1);
  od;
  # The steps of the MeatAxe, against one product over the same field.
  for case in [[3, 2], [2, 8], [7, 3], [2^31 - 1, 2]] do
    K := LANG.Extension(LANG.ConwayField(case[1], 1), case[2]);
    product := LANG_BENCH.Median(11, random(K, 248), A -> A * A);
    Perform([["inverse", LANG_Inverse, 8],
             ["characteristic polynomial", LANG_CharacteristicPolynomial, 20],
             ["its factors too", A -> LANG_Factors(LANG_CharacteristicPolynomial(A)), 50]],
      function(step)
        LANG_BENCH.Report(StringFormatted("{}, size 248 over GF({}^{})", step[1], case[1], case[2]),
                          LANG_BENCH.Median(11, random(K, 248), step[2]), product, step[3]);
      end);
  od;
end, []);
