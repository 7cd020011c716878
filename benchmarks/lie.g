# SPDX-License-Identifier: GPL-2.0-or-later
# Chevalley bases of dense algebras against GAP's matrix products, and the standard algebras
# against SimpleLieAlgebra. Times are in milliseconds.

LANG_TEST := rec();
ReadPackage("LangSteinberg", "tst/lie/helpers.g");

# Mebibytes of the given line of the process's status; Linux only.
LANG_BENCH.LieMemory := function(name)
  local stream, line;
  stream := InputTextFile("/proc/self/status");
  line := First(SplitString(ReadAll(stream), "\n"), line -> StartsWith(line, name));
  CloseStream(stream);
  return Int(Filtered(line, IsDigitChar)) / 1024;
end;

Perform(["E7", "E8"], function(type)
  local name, F, table, d, product, hide, time, L, before;
  name := what -> Concatenation("StandardChevalleyBasis, dense ", type, "(7), ", what);
  F := GF(7);
  table := LANG_TEST.TableOfType(type);
  d := Length(table);
  hide := {} -> LANG_TEST.HiddenAlgebra(table, F).algebra;
  # The first call, which also fills the caches of the root datum. Writing 5 resets the peak.
  L := hide();
  CollectGarbage(true);
  if IsWritableFile("/proc/self/clear_refs") then
    FileString("/proc/self/clear_refs", "5");
    before := LANG_BENCH.LieMemory("VmRSS");
    time := LANG_BENCH.Time(StandardChevalleyBasis, L);
    LANG_BENCH.Report(name("MiB beyond the input"),
                      LANG_BENCH.LieMemory("VmHWM") - before, 1024, 1);
  else
    time := LANG_BENCH.Time(StandardChevalleyBasis, L);
  fi;
  L := fail;
  product := LANG_BENCH.Median(21, {} -> List([1, 2], i -> ImmutableMatrix(F, RandomMat(d, d, F))),
                               pair -> pair[1] * pair[2]);
  LANG_BENCH.Report(name("first call"), time, product, 300);
  LANG_BENCH.Report(name("GAP products"),
                    LANG_BENCH.Median(5, hide, StandardChevalleyBasis), product, 100);
end);

CallFuncList(function()
  local build, time;
  build := type -> ChevalleyLieAlgebra(RootDatum(type[1]), GF(type[2]));
  time := LANG_BENCH.Median(5, {} -> ["E8", 7], build);
  Print("ChevalleyLieAlgebra, D29 over GF(29) | ",
        LANG_BENCH.Round(LANG_BENCH.Time(build, ["D29", 29])), "\n");
  LANG_BENCH.Report("ChevalleyLieAlgebra against SimpleLieAlgebra, E8(7)", time,
                    LANG_BENCH.Time(F -> SimpleLieAlgebra("E", 8, F), GF(7)), 1 / 200);
end, []);
