# SPDX-License-Identifier: GPL-2.0-or-later
#@local C, G, missed
gap> START_TEST("containment/lie_type.tst");
gap> C := LANG_TEST.Containment;; Reset(C.source, 1);;
gap> missed := cases -> Filtered(cases, case -> not C.ShowsWhole(case[1], case[2], 8));;

# The groups themselves.
gap> missed(Cartesian(["A1", "A2", "2A2", "2A3", "B2", "C2", "B3", "C3", "D3", "2D3", "D4", "2D4",
>                      "3D4", "2D5", "G2", "F4", "E6", "2E6", "E7"], [2, 3, 4, 7, 101]));
[  ]
gap> missed([["2B2", 2], ["2B2", 8], ["2G2", 3], ["2G2", 27], ["2F4", 2], ["2F4", 8], ["G2", 23],
>            ["E8", 2], ["E8", 7], ["A1", 2^31 - 1], ["2D4", 2^31 - 1], ["B2", 2^100]]);
[  ]

# Any diagram symmetry, from the standard generators.
gap> List([(1,3), (1,4), (3,4), (1,3,4), (1,4,3)], function(symmetry)
>   G := ReductiveGroup(RootDatum("D4", "adjoint"), 3, symmetry);
>   return LANG.ShowsGroupOfLieType(G, GeneratorsOfGroup(GroupOfRationalPoints(G)), C.source);
> end);
[ true, true, true, true, true ]

# No elements, and the identity.
gap> List([[], [One(G)]], elements -> LANG.ShowsGroupOfLieType(G, elements, C.source));
[ false, false ]

# Groups over subfields, twisted ones among them.
gap> Filtered([["A1", 49, "A1", 7], ["A3", 9, "2A3", 3], ["2A2", 27, "2A2", 3],
>   ["B2", 8, "2B2", 8], ["D4", 9, "2D4", 3], ["D4", 8, "3D4", 2], ["G2", 27, "2G2", 27],
>   ["G2", 4, "G2", 2], ["G2", 25, "G2", 5], ["F4", 2, "2F4", 2], ["F4", 8, "2F4", 8],
>   ["E6", 4, "2E6", 2], ["2B2", 512, "2B2", 8], ["2G2", 27, "2G2", 3], ["2F4", 8, "2F4", 2]],
>   case -> C.ShowsPart(case[1], case[2], case[3], case[4], IdFunc));
[  ]

# Parabolic subgroups, and subgroups of maximal rank.
gap> Filtered(Cartesian(["A3", "B3", "G2", "F4", "E7"], [2, 5]),
>   case -> C.ShowsPart(case[1], case[2], case[1], case[2], G -> ParabolicSubgroup(G, [2])));
[  ]
gap> Filtered([["B4", 2, 4], ["B4", 3, 4], ["C4", 3, 2], ["G2", 3, 1], ["G2", 5, 1], ["F4", 2, 4],
>              ["F4", 3, 4], ["E6", 2, 4], ["E7", 3, 2]],
>             case -> CallFuncList(C.ShowsSubsystem, case));
[  ]

# The normaliser of a torus of order 13 in Sz(8) has the witness, and is irreducible.
gap> C.ShowsTorusNormaliser();
false

# Random subgroups, against GAP's orders.
gap> List([["2B2", 2, 2, 20], ["2B2", 8, 2, 29120], ["G2", 2, 1, 6048], ["2G2", 3, 1, 504],
>          ["2A2", 2, 1, 72], ["A1", 3, 1, 12]],
>         case -> C.LieSubgroups(case[1], case[2], case[3], case[4], 20).wrong);
[ 0, 0, 0, 0, 0, 0 ]

# No witness for 2F4(8) lies in PGL(2,13); and F4(2) has no element of order 91, as PSL(3,16) has.
gap> List(LANG.WitnessPrimes("2F4", 2, 3), part -> Gcd(part, Size(PGL(2, 13))));
[ 1, 1 ]
gap> Maximum(List(MaximalTorusTypes(ReductiveGroup("F4", 2)),
>                 w -> Lcm(Union([1], MaximalTorusInvariants(ReductiveGroup("F4", 2), w)))));
21
gap> STOP_TEST("containment/lie_type.tst");
