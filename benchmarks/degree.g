# SPDX-License-Identifier: GPL-2.0-or-later
# Time against degree, in a fixed dimension. Lines that start with "point" feed the plots.

DegreeTime := function(d, q, s)
  local G, prepare, first, median;
  G := GL(d, q);
  prepare := {} -> LANG_BENCH.ElementOfOrder(d, q, s);
  first := LANG_BENCH.Time(c -> LangSolve(G, c), prepare());
  median := LANG_BENCH.Median(5, prepare, c -> LangSolve(G, c));
  PrintFormatted("point degree GL({},{}) {} {} (first call {})\n", d, q, s,
                 LANG_BENCH.Round(median),
                 LANG_BENCH.Round(first));
  return median;
end;

CallFuncList(function()
  local series, times, i;
  for series in [[2, 199, [198, 1980, 19800]], [6, 5, [217, 1953, 15624]]] do
    times := List(series[3], s -> DegreeTime(series[1], series[2], s));
    for i in [1, 2] do
      LANG_BENCH.Report(StringFormatted("GL({},{}), degree {} against {}", series[1], series[2],
                        series[3][i + 1], series[3][i]), times[i + 1], times[i], 30);
    od;
  od;
end, []);
