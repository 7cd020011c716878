# SPDX-License-Identifier: GPL-2.0-or-later
# An upper bound on the memory that a solve takes beyond GAP's own, each in a fresh GAP (Linux). It
# is the growth of the peak resident size, plus what the solve may have used of GAP's free
# workspace. So it includes the answer, and garbage that GAP has not collected.

# The code must define solve(), and may call it for other inputs first.
MemoryOfCode := function(code)
  local script, result;
  script := Filename(DirectoryTemporary(), "solve.g");
  FileString(script, Concatenation(code, """
    GASMAN("collect");
    free := 1024 * GasmanStatistics().full.freekb;;
    FileString("/proc/self/clear_refs", "5");;
    before := [LANG_BENCH.Status("VmRSS"), TotalMemoryAllocated()];;
    a := solve();;
    growth := [LANG_BENCH.Status("VmHWM"), TotalMemoryAllocated()] - before;;
    Print([growth[1] + Minimum(growth[2], free), MemoryUsage(a)], "\n");"""));
  result := EvalString(LANG_BENCH.Output(Filename(DirectoriesSystemPrograms(), "env"),
    ["MALLOC_MMAP_THRESHOLD_=16384", "MALLOC_TRIM_THRESHOLD_=16384", "scripts/gap", "-m", "1m",
     "benchmarks/measure.g", script], ""));
  return rec(peak := result[1] / 2^20, answer := result[2] / 2^20);
end;

SolveMemory := {d, q, s} -> MemoryOfCode(StringFormatted("""
    q := {};; c := {};;
    LangSolve(LANG_BENCH.ElementOfOrder(2, q, q + 1), q);;
    solve := function() return LangSolve(c, q, rec(maxDegree := 10^6)); end;;""",
  q, List(LANG_BENCH.ElementOfOrder(d, q, s), IntVecFFE)));

# A random element, after a first one has built what belongs to the group.
RandomSolveMemory := {type, q, degrees} -> MemoryOfCode(StringFormatted("""
    G := ReductiveGroup("{}", {});; taken := [];;
    LangSolve(G, LANG_BENCH.RandomOfLargeDegree(G, taken, [200 .. 1000]).element);;
    c := LANG_BENCH.RandomOfLargeDegree(G, taken, {}).element;;
    solve := function() return LangSolve(G, c)!.coordinates; end;;""", type, q, degrees));

CallFuncList(function()
  local case, memory, degrees, i;
  for case in [[500, 5, 30], [100, 5, 1953], [40, 5, 15624]] do
    memory := CallFuncList(SolveMemory, case);
    LANG_BENCH.Report(StringFormatted("GL({},{}), degree {}: peak against answer, MiB", case[1],
                                      case[2],
                                      case[3]), memory.peak, memory.answer, 5);
  od;
  for case in [[7, 5, 19531], [13, 2, 8191]] do
    memory := CallFuncList(SolveMemory, case);
    LANG_BENCH.Report(StringFormatted("GL({},{}), degree {}: peak against answer, MiB", case[1],
                                      case[2], case[3]), memory.peak, memory.answer, 10);
  od;
  for case in [[15, 5, 1741, 19531], [17, 7, 14009, 159871]] do
    memory := List(case{[3, 4]}, s -> SolveMemory(case[1], case[2], s).peak);
    LANG_BENCH.Report(StringFormatted("GL({},{}), degree {} against {}, MiB", case[1], case[2],
                                      case[4], case[3]), memory[2], memory[1], 12);
  od;
  for case in [["F4", 7, [2000 .. 3000]], ["E8", 5, [15000 .. 25000]]] do
    memory := CallFuncList(RandomSolveMemory, case);
    LANG_BENCH.Report(StringFormatted("{}({}), a random element: peak against answer, MiB", case[1],
                                      case[2]), memory.peak, memory.answer, 10);
  od;
  degrees := [198, 1980, 19800];
  memory := List(degrees, s -> SolveMemory(2, 199, s).peak);
  for i in [1, 2] do
    LANG_BENCH.Report(StringFormatted("GL(2,199), degree {} against {}, MiB", degrees[i + 1],
                                      degrees[i]),
                      memory[i + 1], memory[i], 15);
  od;
end, []);
