# SPDX-License-Identifier: GPL-2.0-or-later
# The maximal tori of the orthogonal group of your own form, as matrices in your own basis.
LoadPackage("LangSteinberg", false);

q := 7;
gram := DiagonalMat([1, 1, 1, 1, 1, 3]) * Z(q)^0;
G := ClassicalAlgebraicGroup("orthogonal", gram, q);
R := RootDatum(G);
Print(ViewString(G), " has type ", CartanTypeName(R), "\n");

for w in MaximalTorusTypes(G) do
  T := MaximalTorus(G, w);
  Print("w = ", WordOfWeylElement(R, w), ": cyclic factors ", List(GeneratorsOfGroup(T), Order),
        ", isometries: ",
        ForAll(GeneratorsOfGroup(T), t -> t * gram * TransposedMat(t) = gram), "\n");
od;
