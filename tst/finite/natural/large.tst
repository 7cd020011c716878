#@local gens, S, L, G, H, D, refusal
gap> START_TEST("large.tst");
gap> gens := GeneratorsOfGroup;; S := LANG_TEST.Semilinear;; L := LANG_TEST.CheckLargeCopy;;

# GAP's own groups past the limit on the rank
gap> G := AsGroupOfLieType(GL(104, 5));; D := DerivedSubgroup(G);;
gap> [Size(G) = Size(GL(104, 5)), Index(G, D), AbelianInvariants(G), Size(Centre(D))];
[ true, 4, [ 4 ], 4 ]
gap> [IsPerfect(G), IsPerfect(D), IsSimple(D), IsSolvable(G), IsAbelian(G)];
[ false, true, false, false, false ]
gap> [D = SL(104, 5), D = G, IsSubgroup(G, SL(104, 5)), DeterminantMat(Random(D))];
[ true, false, true, Z(5)^0 ]
gap> [D = Group(gens(SL(104, 5))), AmbientAlgebraicGroup(D)];
[ true, <algebraic group SL(104) over GF(5)> ]
gap> H := GO(-1, 204, 3);; G := GroupOfRationalPoints(AmbientAlgebraicGroup(H));;
gap> [Size(G) = Size(H), AbelianInvariants(G), G = H, Random(G) in H];
[ true, [ 2, 2 ], true, true ]

# Bare generators in a random basis
gap> G := L("CSp", Concatenation(gens(Sp(204, 5)), [LANG_TEST.Dilation(204, 5)^2]), 5,
>           2 * Size(Sp(204, 5)), LANG_TEST.Dilation(204, 5));;
gap> H := L("SO", gens(GO(205, 2)), 2, Size(Sp(204, 2)), GL(205, 2).1);;
gap> IsSimple(H);
true
gap> H := L("SigmaL", S(SL(54, 4), [], 4, 2, 2), 2, 2 * Size(SL(54, 4)),
>           LANG_TEST.OverSubfield(GL(54, 4).1, 4, 2));;
gap> [AbelianInvariants(H), Size(Centre(H)), Size(Centre(DerivedSubgroup(H)))];
[ [ 2 ], 1, 3 ]

# What needs roots is refused
gap> refusal := {func, G} -> PositionSublist(LANG_TEST.ResultOrRefusal(func, [G]).error, " 100");;
gap> ListX([MaximalTori, RootDatum, Exponent, NiceMonomorphism, G -> SylowSubgroup(G, 2)],
>          [G, H, D], {func, G} -> refusal(func, G) = fail, {func, G} -> func);
[  ]
gap> AmbientAlgebraicGroup(G);
Error, AmbientAlgebraicGroup: the algebraic group of <G> needs a root datum, but its rank is past the limit of 100
gap> AsGroupOfLieType(SL(1025, 2));
Error, AsGroupOfLieType: <G> has dimension 1025, past the limit of 1024

#
gap> STOP_TEST("large.tst");
