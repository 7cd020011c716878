# SPDX-License-Identifier: GPL-2.0-or-later
# Memory over many solves. This is read in a GAP of its own.

# Solves of each kind, and calls that end in an error of the package or of the kernel.
LANG_TEST.MemoryWork := function()
  local G, g, x, p;
  G := ReductiveGroup("G2", 5);
  g := WeylRepresentative(G, [1, 2]);
  x := [[0, -1], [1, -1]];
  p := LANG.ConwayField(2^127 - 1, 1);
  return rec(
    solves := [[x, 7], [x, 65537], [x, 2^127 - 1], [Z(25), 5], [SL(2, 9), x], [GU(2, 3), x],
               [Sp(2, 5), x], [GL(2, 11), CompanionMat(ConwayPolynomial(11, 2))^3], [G, g],
               [BorelSubgroup(G), RootElement(G, 1, 1)]],
    errors := [[LangSolve, [[[1, 1], [1, 1]], 2^127 - 1]], [LangSolve, [x, 7, rec(maxDegree := 2)]],
               [LangSolve, [G, g, rec(order := 5)]],
               [LANG_EntrywisePower, [LANG_Zero(p, 9, 9), -1]]]);
end;

LANG_TEST.RunSolves := function(work, count)
  local i, call;
  for i in [1 .. count] do
    CallFuncList(LangSolve, work.solves[1 + i mod Length(work.solves)]);
    call := work.errors[1 + i mod Length(work.errors)];
    if not IsBound(LANG_TEST.Outcome(call[1], call[2]).error) then
      Print("no error from ", call, "\n");
    fi;
  od;
end;

# Solves until Ctrl-C, which it catches.
LANG_TEST.SolveUntilInterrupted := function(c, q)
  Print(LANG_TEST.Outcome(function()
    Print("<started>\n");
    repeat
      LangSolve(c, q);
    until false;
  end, []).error, "\n");
end;

# The KiB of live objects, and those that the process has mapped. GAP maps its workspace once, at
# the start, so the second grows only with malloc.
LANG_TEST.MemoryInUse := function()
  local text;
  CollectGarbage(true);
  text := "";
  Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"), InputTextNone(),
          OutputTextString(text, true),
          ["-c", "grep VmSize /proc/$PPID/status 2>/dev/null || ps -o vsz= -p $PPID"]);
  return [GasmanStatistics().full.livekb, Int(Filtered(text, IsDigitChar))];
end;

# The growth in KiB over that many solves, as many errors, and the interrupts, after a shorter run
# of the same has filled the caches.
LANG_TEST.MemoryGrowth := function(solves, interrupts)
  local child, run, before, growth;
  child := LANG_TEST.StartWithPackage("", []);
  LANG_TEST.Ask(child, "ReadPackage(\"LangSteinberg\", \"tst/package/memory.g\");; \
work := LANG_TEST.MemoryWork();; c := PermutationMat((1, 2, 3, 4, 5, 6, 7), 40);;");
  run := function(solves, interrupts)
    local i;
    Print(LANG_TEST.Ask(child, StringFormatted("LANG_TEST.RunSolves(work, {});", solves)));
    for i in [1 .. interrupts] do
      LANG_TEST.Send(child, "LANG_TEST.SolveUntilInterrupted(c, ",
        [7, 65537, 2^127 - 1][1 + i mod 3], ");");
      LANG_TEST.Await(child, "<started>");
      MicroSleep(Random(0, 10000));
      LANG_TEST.Signal(child, "INT");
      LANG_TEST.Await(child, "user interrupt");
    od;
    return EvalString(LANG_TEST.Ask(child, "Print(LANG_TEST.MemoryInUse());"));
  end;
  LANG_TEST.Ask(child, "for q in [7, 65537, 2^127 - 1] do LangSolve(c, q); od;");
  before := run(200, 6);
  growth := run(solves, interrupts) - before;
  LANG_TEST.StopGap(child);
  Info(InfoLang, 1, "growth in KiB of the live objects and of the process: ", growth);
  return growth;
end;
