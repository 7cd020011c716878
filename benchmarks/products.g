# SPDX-License-Identifier: GPL-2.0-or-later
# Arithmetic of Steinberg elements whose coordinates are generic in a field of large degree, on each
# set of vector instructions. The unit is one product by FLINT of two polynomials of that length, for
# each coordinate. a and b lie over the large field, and c is a random rational point.

CallFuncList(function()
  local paths, previous, case, G, k, K, generic, rational, report, path;
  paths := LANG_VectorPaths();
  previous := LANG_SelectVectorPath(1);
  for case in [["C5", 7, 2801], ["F4", 7, 2400], ["E6", 5, 1562], ["E7", 3, 2186], ["E8", 3, 3280],
               ["2E6", 3, 1514]] do
    G := ReductiveGroup(case[1], case[2]);
    k := LANG.SplitField(G);
    K := LANG.Extension(k, case[3] / LANG.Degree(k));
    generic := {} -> LANG.RandomElement(GlobalMersenneTwister, G, K);
    rational := {} -> Random(GroupOfRationalPoints(G));
    report := function(name, second, work, target)
      LANG_BENCH.Report(
        StringFormatted("{} in {}({}), degree {}, {}", name, case[1], case[2], case[3], paths[path]),
        LANG_BENCH.Median(5, {} -> [generic(), second()], pair -> CallFuncList(work, pair)),
        Dimension(G) * LANG_BENCH.Unit(case[2], case[3]), target);
    end;
    # The portable path has no target, unless it is the only one.
    for path in [Minimum(2, Length(paths)) .. Length(paths)] do
      LANG_SelectVectorPath(path);
      report("a^F * c", rational, {a, c} -> FrobeniusImage(G, a) * c, 20);
    od;
    report("a * b", generic, \*, 20);
    report("a^-1", rational, {a, c} -> Inverse(a), 2);
  od;
  LANG_SelectVectorPath(previous);
end, []);
