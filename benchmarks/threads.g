# SPDX-License-Identifier: GPL-2.0-or-later
# A large product with two threads against one. It needs two idle processors.

CallFuncList(function()
  local k, median;
  k := LANG.ConwayField(7, 1);
  median := function(threads)
    LANG_SetThreads(threads);
    return LANG_BENCH.Median(11, {} -> LANG.Random(GlobalMersenneTwister, k, 3000, 3000), A -> A * A);
  end;
  LANG_BENCH.Report("product of size 3000 over GF(7), two threads against one", median(2), median(1), 1);
end, []);
