#@local G, R, type, q, case, tori, rho, form, level, d, sign
gap> START_TEST("applications.tst");
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);

# All tori of F4(5) and E8(5), with the orders of the polynomials
gap> for type in ["F4", "E8"] do
>   G := ReductiveGroup(type, 5);
>   R := RootDatum(G);
>   tori := LANG_TEST.CheckedTori(G, g -> FrobeniusImage(G, g) = g);
>   Print(Length(tori), " ", tori = SortedList(List(WeylClassRepresentatives(R),
>                                               w -> Value(TorusOrderPolynomial(R, w), 5))), "\n");
> od;
25 true
112 true

# The generators of the tori of F4(5) have their orders as GAP's matrices too
gap> G := ReductiveGroup("F4", 5);; rho := MinimalRepresentation(G);;
gap> ForAll(MaximalTorusTypes(G), w -> MaximalTorusInvariants(G, w)
>           = List(GeneratorsOfGroup(MaximalTorus(G, w)), g -> Order(Image(rho, g))));
true

# Other exceptional and twisted groups
gap> for case in [["F4", 2], ["F4", 3], ["E6", 4, "adjoint"], ["E6", 3], ["E7", 3, "adjoint"], ["2E6", 2],
>                 ["2E6", 5, "adjoint"], ["2F4", 8], ["3D4", 9], ["2D5", 3, "adjoint"], ["2A5", 2, [[0, 0, 1, 0, 0]]],
>                 ["2B2x2B2", 8], ["2G2", 243]] do
>   LANG_TEST.CheckReductiveTori(CallFuncList(ReductiveGroup, case));
> od;

# Exceptional groups by generators alone, in a random basis
gap> for case in [["F4", 5], ["E6", 7], ["E7", 5], ["G2", 25]] do
>   G := ReductiveGroup(case[1], case[2]);
>   rho := MinimalRepresentation(G);
>   R := LANG_TEST.InRandomBasis(Image(rho, GroupOfRationalPoints(G)), GF(case[2]));
>   tori := LANG_TEST.CheckedTori(R, g -> g in AmbientAlgebraicGroup(R) and LANG_TEST.Bar(g, case[2]) = g);
>   LANG_TEST.Check(tori = SortedList(List(MaximalTorusTypes(G),
>                                          w -> Value(TorusOrderPolynomial(RootDatum(G), w), case[2]))), case);
> od;

# All tori of Sp(20,7)
gap> form := InvariantBilinearForm(Sp(20, 7)).matrix;;
gap> Length(LANG_TEST.CheckedTori(Sp(20, 7), g -> DegreeFFE(g) = 1 and g * form * TransposedMat(g) = form));
481

# Classical groups by generators alone are accepted, and have the tori of GAP's own. GO(3,2) is left
# out, as its generators do not determine its form.
gap> for q in [2, 3, 4, 5, 9, 11, 16, 27, 101] do
>   for d in [3 .. 9] do
>     case := [SL(d, q), GL(d, q), SU(d, q), GU(d, q)];
>     for sign in Filtered([-1, 0, 1], sign -> IsEvenInt(sign) = IsOddInt(d)) do
>       Append(case, [Omega(sign, d, q), SO(sign, d, q), GO(sign, d, q)]);
>     od;
>     if IsEvenInt(d) then Add(case, Sp(d, q)); fi;
>     for G in Filtered(case, G -> Size(G) > 6) do
>       tori := List([G, LANG_TEST.InRandomBasis(G, FieldOfMatrixGroup(G))], G -> Set(MaximalTori(G), Size));
>       LANG_TEST.Check(tori[1] = tori[2], ViewString(G), tori);
>     od;
>   od;
> od;
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("applications.tst");
