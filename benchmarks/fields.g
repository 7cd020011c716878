# SPDX-License-Identifier: GPL-2.0-or-later
# Building a field over GF(5), against PARI's ffinit. Nothing is reused from one run to the next.

CallFuncList(function()
  local gp, data, n, ours, pari;
  gp := Filename(DirectoriesSystemPrograms(), "gp");
  if gp = fail then
    Print("This benchmark needs PARI (Debian: pari-gp).\n");
    return;
  fi;
  data := LANG.FieldData(LANG.ConwayField(5, 1));
  for n in [124, 1562, 3906, 15624] do
    ours := LANG_BENCH.Median(5, function()
      data.extensions := rec();
      data.knownParts := rec();
      return n;
    end, n -> LargeFiniteField(5, n));
    pari := Float(Chomp(LANG_BENCH.Output(gp, ["-q", "-f", "-s", "4000000000"], StringFormatted(
      "print(vecsort(vector(3, i, t = getwalltime(); ffinit(5, {}); getwalltime() - t))[2])", n))));
    LANG_BENCH.Report(StringFormatted("field of degree {}, against max(2 ffinit = 2 * {}, 10)", n,
                                      LANG_BENCH.Round(pari)), ours, Maximum(2 * pari, 10.), 1);
  od;
end, []);
