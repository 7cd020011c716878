#@local G, H, M, case, size, order, g, source, t
gap> START_TEST("rational.tst");

# The order formula, GAP's own Size of the matrix image, and that of GAP's own group.
gap> size := function(rho)
>      H := GroupOfRationalPoints(Source(rho));
>      return Set([Size(H), Size(Image(rho, H)), LANG_TEST.SizeOfMatrixImage(rho, H)]);
>    end;;
gap> size(MinimalRepresentation(ReductiveGroup("G2", 3)));
[ 4245696 ]
gap> size(AdjointRepresentation(ReductiveGroup("A2", 4, "adjoint"))) = [Size(PGL(3, 4))];
true
gap> size(MinimalRepresentation(ReductiveGroup("B2", 3, "adjoint"))) = [Size(SO(5, 3))];
true
gap> size(HighestWeightRepresentation(ReductiveGroup("B3", 3), [0, 0, 1])) = [Size(SO(7, 3))];
true
gap> size(MinimalRepresentation(ReductiveGroup(LANG_TEST.GeneralLinearDatum(3), 5)))
>    = [Size(GL(3, 5))];
true
gap> for case in LANG_TEST.OneIn(3,
>        [["2A2", 2, SU(3, 2)], ["2A2", 5, SU(3, 5)], ["2A3", 3, SU(4, 3)], ["2A4", 2, SU(5, 2)],
>         ["2D2", 3, SL(2, 9)], ["2D4", 2, Omega(-1, 8, 2)], ["2B2", 8, Sz(8)],
>         ["3D4", 2, Chevalley3D4(2)], ["2G2", 3, PGammaL(2, 8)]]) do
>      LANG_TEST.Check(size(MinimalRepresentation(ReductiveGroup(case[1], case[2])))
>                      = [Size(case[3])], case{[1, 2]});
>    od;

# An image with a kernel: Omega7(3) and PSU3(5).
gap> size(MinimalRepresentation(ReductiveGroup("B3", 3))) = [1, 2] * Size(Omega(7, 3));
true
gap> size(AdjointRepresentation(ReductiveGroup("2A2", 5))) = [1, 3] * Size(PSU(3, 5));
true

# The orders of larger groups, from the degrees of the invariants.
gap> order := {q, N, degrees, signs} -> q ^ N * Product(ListN(degrees, signs, {d, e} -> q^d - e));;
gap> List([["E8", 7], ["2E6", 5], ["3D4", 9], ["A1xT1", 4], ["2F4", 8], ["2G2", 27]],
>         case -> Size(GroupOfRationalPoints(ReductiveGroup(case[1], case[2]))))
>    = [order(7, 120, [2, 8, 12, 14, 18, 20, 24, 30], [1, 1, 1, 1, 1, 1, 1, 1]),
>       order(5, 36, [2, 5, 6, 8, 9, 12], [1, -1, 1, 1, -1, 1]),
>       order(9, 12, [2, 4, 4, 6], [1, E(3), E(3) ^ 2, 1]), order(4, 1, [1, 2], [1, 1]),
>       order(8, 12, [1, 3, 4, 6], [1, -1, 1, -1]), order(27, 3, [1, 3], [1, -1])];
true
gap> List([2, 3], r -> Size(GroupOfRationalPoints(ReductiveGroup("2B2", 2), r)))
>    = [Size(Sp(4, 2)), Size(Sz(8))];
true

# E6(3) and F4(3) as matrix groups: the right order, and absolutely irreducible on 27 and on 25 + 1.
gap> for case in ["E6", "F4"] do
>      G := ReductiveGroup(case, 3);
>      M := Image(MinimalRepresentation(G), GroupOfRationalPoints(G));
>      Print(Size(M), " ", SortedList(List(MTX.CompositionFactors(
>              GModuleByMats(GeneratorsOfGroup(M), GF(3))), MTX.Dimension)), " ",
>            Source(LANG_SourceRepresentation(M)) = G, "\n");
>    od;
14515406695082926420056516790429286400 [ 27 ] true
5734420792816671844761600 [ 1, 25 ] true

# Twisted Frobenius maps, with products and tori, and with shuffled nodes.
gap> for case in [["2A2", 3, 2], ["2A5", 4, 2], ["2A6", 3, 2], ["2D5", 5, 2], ["3D4", 3, 3],
>                 ["2E6", 2, 2], ["2A2xG2", 5, 2], ["2a2 3d4+T1", 2, 6], ["2D2*2D3", 3, 2]] do
>      LANG_TEST.CheckTwistedGroup(ReductiveGroup(case[1], case[2]), case[3], case[2] ^ case[3]);
>      LANG_TEST.CheckTwistedGroup(ReductiveGroup(case[1], case[2], "adjoint"), case[3],
>                                  case[2] ^ case[3]);
>    od;
gap> for case in [["2B2", 32], ["2C2", 2], ["2G2", 27], ["2F4", 8], ["2B2x2F4", 2]] do
>      LANG_TEST.CheckTwistedGroup(ReductiveGroup(case[1], case[2]), 2, case[2]);
>    od;
gap> G := ReductiveGroup("2A3", 3);;  t := Z(81);;
gap> FrobeniusImage(G, RootElement(G, 7, t)) = RootElement(G, 9, t ^ 3);
true
gap> H := GroupOfRationalPoints(ReductiveGroup("3D4", 5), 11);;  g := Random(H);;
gap> [g in H, g in GroupOfRationalPoints(ReductiveGroup("3D4", 5))];
[ true, false ]

# Random elements are uniform, and come from the given source.
gap> Set(LANG_TEST.OneIn(4,
>        [ReductiveGroup("A1", 3, "adjoint"), ReductiveGroup("A2", 2), ReductiveGroup("2A2", 2),
>         ReductiveGroup("2B2", 2), BorelSubgroup(ReductiveGroup("2A2", 3)),
>         UnipotentSubgroup(ReductiveGroup("2G2", 3)), UnipotentSubgroup(ReductiveGroup("2B2", 8)),
>         LeviSubgroup(ReductiveGroup("2A3", 2), [1, 3]),
>         ParabolicSubgroup(ReductiveGroup("B2", 2), [1])]),
>         G -> LANG_TEST.IsUniform(GroupOfRationalPoints(G), 12));
[ true ]
gap> source := {} -> RandomSource(IsMersenneTwister, 5);;  Random(source(), H) = Random(source(), H);
true

# The generators of standard subgroups generate them, in the characteristics where that is hardest.
gap> for case in LANG_TEST.OneIn(2, [["B2", 2, [1]], ["G2", 3, [2]], ["G2", 2, [1]],
>        ["A3", 3, [1, 3]], ["2B2", 8, []], ["3D4", 2, [2]], ["2G2", 3, []], ["2A4", 2, [2, 3]]]) do
>      G := ReductiveGroup(case[1], case[2]);
>      for H in [UnipotentSubgroup(G), BorelSubgroup(G), ParabolicSubgroup(G, case[3]),
>                LeviSubgroup(G, case[3])] do
>        M := GroupOfRationalPoints(H);
>        LANG_TEST.Check(Size(M) = LANG_TEST.SizeOfMatrixImage(MinimalRepresentation(G), M)
>                        and IsSubset(H, GeneratorsOfGroup(M)) and Random(M) in H, ViewString(H));
>      od;
>    od;

# Membership in subgroups.
gap> G := ReductiveGroup("A3", 5);;
gap> H := [UnipotentSubgroup(G), BorelSubgroup(G), LeviSubgroup(G, [2]),
>          ParabolicSubgroup(G, [2])];;
gap> List([RootElement(G, 4, 1), TorusElement(G, [2, 1, 1]), RootElement(G, 8, 1),
>          RootElement(G, 7, 1)], g -> PositionsProperty(H, H -> g in H));
[ [ 1, 2, 4 ], [ 2, 3, 4 ], [ 3, 4 ], [  ] ]
gap> List(H, inner -> PositionsProperty(H, outer -> IsSubset(outer, inner)));
[ [ 1, 2, 4 ], [ 2, 4 ], [ 3, 4 ], [ 4 ] ]
gap> [ParabolicSubgroup(G, [3, 2, 1]) = G, ParabolicSubgroup(G, []) = H[2], Size(G)];
[ true, true, infinity ]

# GAP's own algorithms work on small groups.
gap> H := GroupOfRationalPoints(ReductiveGroup("D4", 2));;
gap> [Size(SylowSubgroup(H, 3)), IsSimpleGroup(H), Size(Group(GeneratorsOfGroup(H))) = Size(H)];
[ 243, true, true ]
gap> H := GroupOfRationalPoints(ReductiveGroup("B3", 3));;
gap> AsList(Centre(H)) = Set([One(H), TorusElement(ReductiveGroup("B3", 3), [1, 1, -1])]);
true
gap> H := GroupOfRationalPoints(ReductiveGroup("A1", 5, "adjoint"));;
gap> [IsomorphismGroups(H, SymmetricGroup(5)) <> fail, Length(Elements(H)),
>     Index(H, DerivedSubgroup(H))];
[ true, 120, 2 ]
gap> [EvalString(String(H)) = H, RootElement(ReductiveGroup("A1", 5, "adjoint"), 1, Z(25))
>                                in DerivedSubgroup(H)];
[ true, false ]

# Groups of rational points compare by their generators.
gap> G := ReductiveGroup("E6", 7);;
gap> List([G, BorelSubgroup(G), ReductiveGroup("2E6", 7)],
>         H -> [GroupOfRationalPoints(H) = GroupOfRationalPoints(G),
>               IsSubset(GroupOfRationalPoints(G), GroupOfRationalPoints(H))]);
[ [ true, true ], [ false, true ], [ false, false ] ]

# A generator can be asked for by its number at once.
gap> H := GroupOfRationalPoints(G);;  H.1 = GeneratorsOfGroup(H)[1];
true
gap> STOP_TEST("rational.tst");
