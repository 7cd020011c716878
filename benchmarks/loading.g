# SPDX-License-Identifier: GPL-2.0-or-later
# The processor time of LoadPackage against that of GAP's start-up, in the same fresh process. GAP
# starts without its default packages, which makes the reference as small as it can be.
ReadPackage("LangSteinberg", "tst/runner.g");

clock := "Runtimes().user_time + Runtimes().system_time";
code := StringFormatted("start := {1};; {2} Display([{1} - start, start]);", clock,
                        LANG_TEST.LoadCode);
times := List([1 .. 11], run -> EvalString(LANG_TEST.OtherGap(DirectoryCurrent(), ["-c", code])));
SortBy(times, pair -> pair[1] / pair[2]);
LANG_BENCH.Report("LoadPackage against GAP's start-up", times[6][1], times[6][2], 1 / 10);
