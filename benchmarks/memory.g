# Peak memory of a solve, each in a fresh GAP: the growth of the peak resident size (Linux) over the
# size after the input is made. It includes the answer, and GAP's garbage.

SolveMemory := function(d, q, s)
  local script, result;
  script := Filename(DirectoryTemporary(), "solve.g");
  FileString(script, Concatenation(StringFormatted("c := LANG_BENCH.ElementOfOrder({1}, {2}, {3});; q := {2};;",
                                                   d, q, s), """
    LangSolve(LANG_BENCH.ElementOfOrder(2, q, q + 1), q);;
    GASMAN("collect");
    FileString("/proc/self/clear_refs", "5");;
    before := LANG_BENCH.Status("VmRSS");;
    a := LangSolve(c, q);;
    Print([LANG_BENCH.Status("VmHWM") - before, MemoryUsage(a)]);"""));
  result := EvalString(LANG_BENCH.Output("scripts/gap", ["benchmarks/measure.g", script], ""));
  return rec(peak := result[1] / 2^20, answer := result[2] / 2^20);
end;

CallFuncList(function()
  local case, memory, degrees, i;
  for case in [[500, 5, 30], [100, 5, 1953], [30, 5, 15624]] do
    memory := CallFuncList(SolveMemory, case);
    LANG_BENCH.Report(StringFormatted("GL({},{}), degree {}: peak against answer, MiB", case[1], case[2],
                                      case[3]), memory.peak, memory.answer, 5);
  od;
  degrees := [198, 1980, 19800];
  memory := List(degrees, s -> SolveMemory(8, 199, s).peak);
  for i in [1, 2] do
    LANG_BENCH.Report(StringFormatted("GL(8,199), degree {} against {}, MiB", degrees[i + 1], degrees[i]),
                      memory[i + 1], memory[i], 15);
  od;
end, []);
