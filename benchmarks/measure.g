# What every benchmark uses: medians of timed calls, and one line of report for each ratio.

LANG_BENCH := rec();

# Milliseconds of wall time for one call.
LANG_BENCH.Time := function(work, input)
  local start;
  start := NanosecondsSinceEpoch();
  work(input);
  return Float(NanosecondsSinceEpoch() - start) / 10^6;
end;

# The median time of work(prepare()) over the given number of runs; prepare is not timed.
LANG_BENCH.Median := function(runs, prepare, work)
  local times;
  times := SortedList(List([1 .. runs], run -> LANG_BENCH.Time(work, prepare())));
  return times[QuoInt(runs + 1, 2)];
end;

LANG_BENCH.Round := function(x)
  if Float(x) >= 1000. then
    return String(Int(Round(Float(x))));
  fi;
  return STRING_DIGITS_MACFLOAT(3, Float(x));
end;

# Reports measured / reference, in any one unit, against the largest ratio that the target allows.
LANG_BENCH.Report := function(name, measured, reference, target)
  local ratio, verdict;
  ratio := Float(measured) / Float(reference);
  verdict := "met";
  if ratio > Float(target) then
    verdict := "MISSED";
  fi;
  PrintFormatted("{} | {} | {} | ratio {} | target {} | {}\n", name, LANG_BENCH.Round(measured),
                 LANG_BENCH.Round(reference), LANG_BENCH.Round(ratio), LANG_BENCH.Round(target),
                 verdict);
end;

SetPrintFormattingStatus("*stdout*", false);
Reset(GlobalMersenneTwister, 1);
