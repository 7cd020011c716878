# SPDX-License-Identifier: GPL-2.0-or-later
# One class of an algebraic group splits into several in the finite group, one for each F-class of
# components of the centraliser. For a regular unipotent element of SL(d), scalars represent those.
LoadPackage("LangSteinberg", false);

d := 3;
q := 7;
G := SL(d, q);
u := IdentityMat(d, GF(q));
for i in [1 .. d - 1] do
  u[i][i + 1] := One(GF(q));
od;

# In this case the centre is rational, so each scalar is an F-class.
scalars := Filtered(AsSet(GF(q)), z -> IsOne(z^d));
conjugates := List(scalars, z -> RationalConjugate(G, u, z * One(G)));

# The volume of v, v (x - 1), v (x - 1)^2, ... is an invariant of the class of x, up to d-th powers.
volume := x -> First(List(One(G), v -> DeterminantMat(List([0 .. d - 1], i -> v * (x - One(G))^i))),
                     y -> not IsZero(y));
Print("invariants of the classes: ",
      SortedList(List(conjugates, x -> LogFFE(volume(x), Z(q)) mod d)), "\n");
