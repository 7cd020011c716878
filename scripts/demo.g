# SPDX-License-Identifier: GPL-2.0-or-later
G := Sp(6, 5);;
c := G.1^2 * G.2^3;;
Print("In Sp(6,5), c =\n");
Display(c);
a := LangSolve(G, c);;
Print("The solution a lies over ", DefaultFieldOfMatrix(a), ". Its first entry is\n", a[1][1],
      "\na^-F * a = c: ", FrobeniusImage(G, a)^-1 * a = c, "\n\n");

G := ReductiveGroup("E8", 7);;
c := WeylRepresentative(G, CoxeterElement(RootDatum(G)));;
Print("In E8(7), c = ", ViewString(c), ", of degree ", LangDegree(G, c), "\n");
a := LangSolve(G, c);;
Print("a = ", ViewString(a), "\na^-F * a = c: ", FrobeniusImage(G, a)^-1 * a = c, "\n");
