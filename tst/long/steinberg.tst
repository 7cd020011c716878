#@local type, q, isogeny, G, H, case, rho, g
gap> START_TEST("steinberg.tst");

# The relations and the representations, for every type up to rank 8 and both extreme isogenies.
gap> for type in LANG_TEST.SimpleTypes(8) do
>      for q in [2, 3, 4, 5, 9, 65537, 2^64 - 59] do
>        for isogeny in ["sc", "adjoint"] do
>          G := ReductiveGroup(type, q, isogeny);
>          LANG_TEST.CheckGroupLaws(G, 1 + Number([q], q -> q < 10), 4);
>          if q < 10 or Dimension(G) < 80 then
>            LANG_TEST.CheckRepresentation(MinimalRepresentation(G), 1);
>            LANG_TEST.CheckRepresentation(AdjointRepresentation(G), 1);
>          fi;
>        od;
>      od;
>    od;

# Large ranks.
gap> for type in ["A30", "B30", "C30", "D30", "A100"] do
>      G := ReductiveGroup(type, 7);
>      LANG_TEST.CheckGroupLaws(G, 2, 2);
>      LANG_TEST.CheckRepresentation(MinimalRepresentation(G), 2);
>    od;
gap> LANG_TEST.CheckTwistedGroup(ReductiveGroup("2A30", 3), 2, 9);

# Large Weyl modules.
gap> for case in [["G2", [2, 2]], ["E7", [0, 1, 0, 0, 0, 0, 0]], ["F4", [0, 1, 0, 0]],
>                 ["A1", [300]], ["D10", IdentityMat(10)[10]]] do
>      LANG_TEST.CheckRepresentation(
>        HighestWeightRepresentation(ReductiveGroup(case[1], 3), case[2]), 1);
>    od;

# GAP's own Size of larger matrix images, against the orders in the Atlas.
gap> for case in [["2F4", 2, 35942400], ["2B2", 32, 32537600], ["G2", 5, 5859000000]] do
>      G := ReductiveGroup(case[1], case[2]);
>      H := GroupOfRationalPoints(G);
>      LANG_TEST.Check([Size(H), LANG_TEST.SizeOfMatrixImage(MinimalRepresentation(G), H)]
>                      = case{[3, 3]}, case);
>    od;

# Uniform random elements where the Weyl group has more than one rational generator.
gap> List([ReductiveGroup("2A3", 2), ReductiveGroup("2G2", 3), ReductiveGroup("B2", 2),
>          UnipotentSubgroup(ReductiveGroup("2F4", 2)),
>          UnipotentSubgroup(ReductiveGroup("3D4", 2))],
>         G -> LANG_TEST.IsUniform(GroupOfRationalPoints(G), 3));
[ true, true, true, true, true ]
gap> STOP_TEST("steinberg.tst");
