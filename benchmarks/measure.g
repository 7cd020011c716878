# SPDX-License-Identifier: GPL-2.0-or-later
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

LANG_BENCH.Output := function(program, arguments, input)
  local text;
  text := "";
  Process(DirectoryCurrent(), program, InputTextString(input), OutputTextString(text, true),
          arguments);
  return text;
end;

# The median time of FLINT's product of two matrices of that dimension over the packed field.
LANG_BENCH.Yardstick := {dimension, K, runs} -> Float(Chomp(LANG_BENCH.Output("gen/yardstick",
  List(Concatenation([Characteristic(K), dimension, runs],
                     LANG_Integers(LANG.FieldData(K).modulus)[1]),
       String), "")));

# The median time of FLINT's product of two polynomials of length n over GF(p).
LANG_BENCH.Unit := {p, n} -> Float(Chomp(LANG_BENCH.Output("gen/yardstick",
                                                           [String(p), String(n)], "")));

# Reports the first and the median whole call of LangSolve on fresh input, against the yardstick.
LANG_BENCH.Solve := function(name, G, prepare, dimension, K, target)
  local solve, first, median, yardstick;
  solve := c -> LangSolve(G, c);
  first := LANG_BENCH.Time(solve, prepare());
  median := LANG_BENCH.Median(11, prepare, solve);
  yardstick := LANG_BENCH.Yardstick(dimension, K, 3);
  LANG_BENCH.Report(name, median, yardstick, target);
  PrintFormatted("  first call: {} ms, {} yardsticks\n", LANG_BENCH.Round(first),
                 LANG_BENCH.Round(first / yardstick));
end;

# A figure of Linux about this process's memory, in bytes.
LANG_BENCH.Status := function(key)
  local stream, line;
  stream := InputTextFile("/proc/self/status");
  repeat line := ReadLine(stream); until StartsWith(line, key);
  CloseStream(stream);
  return 1024 * Int(Filtered(line, IsDigitChar));
end;

# A random element of order s in GL(d, q), for a prime q. If s <= d, its minimal polynomial is X^s -
# 1.
LANG_BENCH.ElementOfOrder := function(d, q, s)
  local k, blocks, m, x;
  k := GF(q);
  if d >= s then
    m := PermutationMat(CycleFromList([1 .. s]), s, k);
  else
    m := CompanionMat(ConwayPolynomial(q, OrderMod(q, s)));
    m := m^((q^Length(m) - 1) / s);
  fi;
  blocks := ListWithIdenticalEntries(QuoInt(d, Length(m)), m);
  if d mod Length(m) > 0 then
    Add(blocks, IdentityMat(d mod Length(m), k));
  fi;
  m := LANG.PackOver(LANG.FieldOfSize("", q), DirectSumMat(blocks));
  repeat x := LANG.Random(GlobalMersenneTwister, LANG_Field(m), d, d); until Inverse(x) <> fail;
  return LANG.Unpack(x^-1 * m * x);
end;

# rec(element, degree) for a random element whose degree is in the range, and not yet taken.
LANG_BENCH.RandomOfLargeDegree := function(G, taken, degrees)
  local c, plan, degree;
  repeat
    c := Random(GroupOfRationalPoints(G));
    plan := LANG_Plan(G, c, Last(degrees));
    degree := LANG_FieldOfPlan(G, plan).degree;
  until plan.isExact and degree in degrees and not [Characteristic(G), degree] in taken;
  Add(taken, [Characteristic(G), degree]);
  return rec(element := c, degree := degree);
end;

SetPrintFormattingStatus("*stdout*", false);
Reset(GlobalMersenneTwister, 1);
