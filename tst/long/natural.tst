#@local gens, S, L, G, H, N
gap> START_TEST("natural.tst");
gap> gens := GeneratorsOfGroup;; S := LANG_TEST.Semilinear;; L := LANG_TEST.CheckLargeCopy;;

# GAP's own groups in dimension 1000
gap> for H in [SL(1000, 5), Sp(1000, 5), Omega(-1, 1000, 2), GU(1000, 2)] do
>   G := AsGroupOfLieType(H);
>   LANG_TEST.Check(Size(G) = Size(H) and Random(G) in G and H.1 in G, Name(H));
> od;
gap> G := AsGroupOfLieType(GL(1000, 5));;
gap> [DerivedSubgroup(G) = SL(1000, 5), Size(Centre(G)), G = Group(G.1 * G.2, G.2)];
[ true, 4, true ]

# Bare generators: similitudes, a radical, smaller fields and field automorphisms
gap> H := GO(1, 1000, 5);; N := LANG_NaturalGroup(AsGroupOfLieType(H));;
gap> G := L("CO", Concatenation(gens(H), [N.write(LANG.NonsquareSimilitude(N.space))]), 5,
>           4 * Size(H), GL(1000, 5).1);;
gap> G := L("SO", gens(GO(999, 2)), 2, Size(Sp(998, 2)), GL(999, 2).1);;
gap> G := L("SL", S(SL(500, 25), [], 25, 5, 1), 5, Size(SL(500, 25)),
>           LANG_TEST.FieldAutomorphism(500, 25, 5, 5));;
gap> G := L("Sp.2", S(Sp(250, 16), [], 16, 2, 4), 2, 2 * Size(Sp(250, 16)),
>           LANG_TEST.FieldAutomorphism(250, 16, 2, 2));;
gap> [AbelianInvariants(G), IsSimple(DerivedSubgroup(G))];
[ [ 2 ], true ]

# Live data stay within 50 matrices, at a byte for each entry
gap> List([[gens(GO(999, 2)), 2], [S(Sp(250, 16), [], 16, 2, 2), 2], [gens(GO(-1, 1000, 3)), 3]],
>         function(case)
>   H := Group(List(case[1], LANG_TEST.RandomChange(Length(case[1][1]), case[2])));
>   return LANG_TEST.PeakOfLiveData(function()
>     G := AsGroupOfLieType(H);
>     return Random(G) in G;
>   end, 10^6, 50);
> end);
[ 50, 50, 50 ]
gap> List([Sp(1000, 2), GO(-1, 1000, 3)], function(H)
>   local x, y;
>   G := AsGroupOfLieType(H);
>   x := G.1^Random(G);
>   y := x^Random(G);
>   return LANG_TEST.PeakOfLiveData({} -> [Random(Centralizer(G, x)), RepresentativeAction(G, x, y),
>                                          ConjugacyInvariant(G, x)], 10^6, 50);
> end);
[ 50, 50 ]

gap> STOP_TEST("natural.tst");
