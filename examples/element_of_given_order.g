# SPDX-License-Identifier: GPL-2.0-or-later
# An element of a given order in an exceptional group, as a matrix. Random elements may miss it,
# but every semisimple element lies in a maximal torus, whose structure is known before it is built.
LoadPackage("LangSteinberg", false);

G := ReductiveGroup("F4", 3);
order := 73;

w := First(MaximalTorusTypes(G), w -> ForAny(MaximalTorusInvariants(G, w), n -> n mod order = 0));
T := MaximalTorus(G, w);
t := Last(GeneratorsOfGroup(T))^(Exponent(T) / order);
matrix := Image(MinimalRepresentation(G), t);
Print("a torus of order ", Size(T), " gives a ", Length(matrix), " x ", Length(matrix),
      " matrix over ", DefaultFieldOfMatrix(matrix), " of order ", Order(matrix), "\n");
