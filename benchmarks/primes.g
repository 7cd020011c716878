# SPDX-License-Identifier: GPL-2.0-or-later
# Solutions of prime degree, each in a fresh GAP, so that the time includes the building of the
# field. It is processor time, and the median of three, on each set of vector instructions.

FreshTime := function(d, q, s, path)
  local script;
  script := Filename(DirectoryTemporary(), "solve.g");
  FileString(script, StringFormatted("""
    LANG_SelectVectorPath({4});;
    LangSolve(LANG_BENCH.ElementOfOrder(2, {2}, {2} + 1), {2});;
    G := GL({1}, {2});; c := LANG_BENCH.ElementOfOrder({1}, {2}, {3});;
    GASMAN("collect");
    clock := function() return Runtimes().user_time + Runtimes().system_time; end;;
    start := clock();;
    LangSolve(G, c, rec(maxDegree := {3}));;
    Print(clock() - start, "\n");""", d, q, s, path));
  return SortedList(List([1 .. 3], run -> EvalString(
    LANG_BENCH.Output("scripts/gap", ["benchmarks/measure.g", script], ""))))[2];
end;

CallFuncList(function()
  local paths, path, case, times;
  paths := LANG_VectorPaths();
  for path in [Minimum(2, Length(paths)) .. Length(paths)] do
    for case in [[7, 5, 19531, 500], [13, 2, 8191, 1500]] do
      LANG_BENCH.Report(
        StringFormatted("GL({},{}), degree {}, {}", case[1], case[2], case[3], paths[path]),
        FreshTime(case[1], case[2], case[3], path), LANG_BENCH.Unit(case[2], case[3]), case[4]);
    od;
  od;
  for case in [[15, 5, 1741, 19531], [17, 7, 14009, 159871]] do
    times := List(case{[3, 4]}, s -> FreshTime(case[1], case[2], s, Length(paths)));
    LANG_BENCH.Report(StringFormatted("GL({},{}), degree {} against {}", case[1], case[2], case[4],
                                      case[3]), times[2], times[1], 20);
  od;
end, []);
