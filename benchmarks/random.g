# SPDX-License-Identifier: GPL-2.0-or-later
# LangSolve on random elements whose solutions have a degree from 1400 to 3400 over the prime field.
# Each has a degree of its own, so a time includes the building of its field. The unit is one product
# by FLINT of two polynomials of that length, for each coordinate of the answer.

# This variable chooses the vector instructions, by their position: 2 is AVX2.
if IsBound(GAPInfo.SystemEnvironment.LANGSTEINBERG_VECTOR_PATH) then
  LANG_SelectVectorPath(Int(GAPInfo.SystemEnvironment.LANGSTEINBERG_VECTOR_PATH));
fi;

CallFuncList(function()
  local taken, case, G, runs, run, middle;
  taken := [];
  for case in [["2E6", 3, 1], ["C5", 7, 3], ["F4", 7, 3], ["E6", 5, 3], ["E7", 3, 3], ["E8", 3, 3]] do
    G := ReductiveGroup(case[1], case[2]);
    runs := List([1 .. case[3]], run -> LANG_BENCH.RandomOfLargeDegree(G, taken, [1400 .. 3400]));
    for run in runs do
      run.time := LANG_BENCH.Time(c -> LangSolve(G, c), run.element);
    od;
    for run in runs do
      run.units := Dimension(G) * LANG_BENCH.Unit(case[2], run.degree);
    od;
    SortBy(runs, run -> run.time / run.units);
    middle := runs[QuoInt(Length(runs) + 1, 2)];
    LANG_BENCH.Report(StringFormatted("{}({}), degree {}", case[1], case[2], middle.degree),
                      middle.time, middle.units, 200);
  od;
end, []);

# The short form of a solution costs the same, whatever the order of the element.
CallFuncList(function()
  local times, G;
  times := List([11, 251], function(q)
    G := ReductiveGroup("E8", q);
    return LANG_BENCH.Median(11, {} -> Random(GroupOfRationalPoints(G)),
                             c -> LangReductionToTorus(G, c));
  end);
  LANG_BENCH.Report("LangReductionToTorus in E8(251) against E8(11)", times[2], times[1], 5);
  PrintFormatted("LangReductionToTorus in GL(20,5): {} ms\n", LANG_BENCH.Round(LANG_BENCH.Median(
    11, {} -> RandomInvertibleMat(20, GF(5)), c -> LangReductionToTorus(GL(20, 5), c))));
end, []);
