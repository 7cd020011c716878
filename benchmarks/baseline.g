# SPDX-License-Identifier: GPL-2.0-or-later
# A whole call of LangSolve against the paper's Las Vegas method in plain GAP.

PlainLasVegas := function(c, q, s)
  local K, d, x, a, power, i;
  K := GF(q, s);
  d := Length(c);
  repeat
    x := RandomMat(d, d, K);
    a := x;
    power := c^0;
    for i in [2 .. s] do
      x := List(x, row -> List(row, y -> y^q));
      power := power * c;
      a := a + x * power;
    od;
  until RankMat(a) = d;
  return a;
end;

CallFuncList(function()
  local G, prepare, measured;
  G := GL(56, 7);
  prepare := {} -> LANG_BENCH.ElementOfOrder(56, 7, 30);
  measured := LANG_BENCH.Median(11, prepare, c -> LangSolve(G, c));
  LANG_BENCH.Report("GL(56,7), s = 30, against plain GAP", measured,
                    LANG_BENCH.Time(c -> PlainLasVegas(c, 7, 30), prepare()), 1 / 1000);
end, []);
