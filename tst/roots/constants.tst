#@local R, S, places, table
gap> START_TEST("constants.tst");

# Sizes, symmetries and the signs on extraspecial pairs.
gap> Filtered(Concatenation(LANG_TEST.SimpleTypes(6), ["E8", "G2 B2 T1"]), t ->
>      not ForAll([RootDatum(t), LANG_TEST.DisguisedDatum(RootDatum(t))],
>                 LANG_TEST.HasStandardConstants));
[  ]

# The table satisfies the Jacobi identity, by GAP's own test.
gap> Filtered(LANG_TEST.OneIn(2,
>        Concatenation(LANG_TEST.SimpleTypes(4), ["D3", "G2 A2 T1"],
>         LANG_TEST.ByTier([], ["E6"]))), t ->
>      not ForAll([RootDatum(t), LANG_TEST.DisguisedDatum(RootDatum(t, "adjoint"))],
>                 R -> TestJacobi(LANG_TEST.GapChevalleyTable(R)) = true));
[  ]

# It is antisymmetric, and GAP finds the type of its algebra.
gap> table := LANG_TEST.GapChevalleyTable(RootDatum("B3", "adjoint"));;
gap> ForAll(Tuples([1 .. 21], 2), p -> table[p[1]][p[2]][1] = table[p[2]][p[1]][1]
>                                      and table[p[1]][p[2]][2] = -table[p[2]][p[1]][2]);
true
gap> SemiSimpleType(LieAlgebraByStructureConstants(Rationals, table));
"B3"

# sl2 has GAP's convention: [x, y] = h and [h, x] = 2x.
gap> table := LANG_TEST.GapChevalleyTable(RootDatum("A1"));;
gap> [table[1][2], table[3][1], table[3][2]];
[ [ [ 3 ], [ 1 ] ], [ [ 1 ], [ 2 ] ], [ [ 2 ], [ -2 ] ] ]

# A factor has the root order and the constants of its simple type.
gap> R := RootDatum("A2 F4 G2", "adjoint");;  S := RootDatum("F4", "adjoint");;
gap> places := PositionsProperty(Roots(R), root -> not IsZero(root{[3 .. 6]}));;
gap> Roots(R){places}{[3 .. 6]} = Roots(S);
true
gap> LANG_StructureConstants(R){places} = LANG_StructureConstants(S);
true

# Order and signs are a storage format: those of G2.
gap> R := RootDatum("G2", "adjoint");;  Roots(R){[1 .. 6]};
[ [ 1, 0 ], [ 0, 1 ], [ 1, 1 ], [ 2, 1 ], [ 3, 1 ], [ 3, 2 ] ]
gap> List([[1, 2], [1, 3], [1, 4], [2, 5], [3, 4]], p -> LANG.StructureConstant(R, p[1], p[2]));
[ 1, 2, 3, 1, -3 ]

#
gap> STOP_TEST("constants.tst");
