#@local points, row, G, type, q, subsets, limit
gap> START_TEST("radicals.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := GroupOfRationalPoints;;

# Operations in unipotent groups
gap> for G in [Sp(6, 2), Sp(4, 4), SU(4, 3), GO(-1, 6, 2), GO(7, 3), SL(5, 2), SL(3, 7), Sz(8)] do
>      for q in [1 .. 3] do
>        LANG_TEST.CheckUnipotentGroup(G, SylowSubgroup(AsGroupOfLieType(G), Characteristic(G)));
>      od;
>    od;

# Commutator quotients of all proper parabolic subgroups over the tiny fields
gap> subsets := G -> Filtered(List(Combinations(Orbits(Group(LANG_Symmetry(G)),
>      [1 .. SemisimpleRank(RootDatum(G))])), Union),
>      J -> Length(J) < SemisimpleRank(RootDatum(G)));;
gap> for row in [["B2", 2], ["B3", 2], ["C3", 2], ["C4", 2], ["G2", 2], ["G2", 3], ["2B2", 2],
>                ["2G2", 3], ["2F4", 2], ["B2 A2", 2], [RootDatum("B2 B2"), 2, (1,3)(2,4)]] do
>      G := CallFuncList(ReductiveGroup, row);
>      LANG_TEST.CheckCommutatorQuotients(G, subsets(G));
>    od;
gap> LANG_TEST.CheckCommutatorQuotients(ReductiveGroup("F4", 2), [[], [1], [2], [3]]);

# The same by the method for a large index, where the Levi subgroup is not perfect
gap> limit := LANG.LargestIndexInOvergroup;;  LANG.LargestIndexInOvergroup := 1;;
gap> for row in [["B3", 2], ["G2", 2], ["B2", 3], ["2A4", 2], ["2F4", 2]] do
>      G := CallFuncList(ReductiveGroup, row);
>      LANG_TEST.CheckCommutatorQuotients(G, subsets(G));
>    od;
gap> LANG.LargestIndexInOvergroup := limit;;

# Exponents against all tori
gap> for type in ["A5", "2A5", "A7", "2A7", "B5", "C6", "D4", "D5", "D6", "D8", "2D4", "2D5", "2D6",
>                 "3D4", "A1 A3 B2", "A1 A1 A1"] do
>      for q in [2, 3, 5, 7] do
>        G := points(ReductiveGroup(type, q, "adjoint"));
>        LANG_TEST.Check(ForAll([points(ReductiveGroup(type, q)), G, DerivedSubgroup(G)],
>          H -> LANG_LieStructure(H) = fail or LANG_TEST.HasExponentOfTori(H)), type, q);
>      od;
>    od;

# Conjugates of parabolic subgroups and of their parts, by generators
gap> for row in [["A2", 3, [1]], ["B3", 5, [2, 3]], ["G2", 2, [1]], ["G2", 3, [2]],
>      ["F4", 2, [2, 3]],
>      ["F4", 5, [1, 3]], ["2A3", 2, [2]], ["2A4", 3, [1, 4]], ["2B2", 8, []], ["2G2", 27, []],
>      ["3D4", 2, [2]], ["2F4", 2, [1, 4]], ["C3", 2, [1]], ["B3", 2, [1, 2]], ["E6", 4, [1, 2, 3]],
>      ["A1 A2 T1", 5, [1]], ["A3", 101, [1, 2]], ["E8", 3, [1 .. 7]]] do
>      LANG_TEST.CheckParabolicByGenerators(ReductiveGroup(row[1], row[2]), row[3]);
>    od;

# The subsystem subgroups of F4(2), and the normalisers of tori in Sp(20,5), by generators
gap> LANG_TEST.MissedSubsystems(ReductiveGroup("F4", 2));
[  ]
gap> G := AsGroupOfLieType(Sp(20, 5));;
gap> Filtered(MaximalTorusTypes(G){[1, 13 .. 481]},
>             w -> not LANG_TEST.IsFoundAgain(G, Normalizer(G, MaximalTorus(G, w))));
[  ]
gap> STOP_TEST("radicals.tst");
