# SPDX-License-Identifier: GPL-2.0-or-later
# Time against rank, for hidden elements of a fixed degree: 30 in GL, and 60 in the others. Lines
# that start with "point" feed the plots.

CallFuncList(function()
  local rank, letter, G, w, point;
  point := function(name, G, prepare)
    LangSolve(G, prepare());
    PrintFormatted("point rank {} {} {}\n", name, rank,
                   LANG_BENCH.Round(LANG_BENCH.Median(5, prepare, c -> LangSolve(G, c))));
  end;
  for rank in [32, 64, 128, 256, 512] do
    point("GL(n,5)", GL(rank, 5), {} -> LANG_BENCH.ElementOfOrder(rank, 5, 30));
  od;
  for letter in ["A", "C"] do
    for rank in [12, 18, 27, 40, 60] do
      G := ReductiveGroup(Concatenation(letter, String(rank)), 5, "adjoint");
      w := WeylRepresentative(G, [1, 3, 4, 6, 7, 8, 9]);
      point(Concatenation(letter, "n(5)"), G, {} -> w^Random(GroupOfRationalPoints(G)));
    od;
  od;
end, []);
