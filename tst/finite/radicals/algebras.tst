#@local parabolic, case, P, H, G, units
gap> START_TEST("algebras.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> parabolic := {G, J} -> GroupOfRationalPoints(ParabolicSubgroup(G, J));;

# A group is what its generators generate
gap> for case in LANG_TEST.OneIn(4,
>        [[Sp(4, 3), [1]], [GL(4, 3), [1, 3]], [SL(4, 2), [1, 3]], [SO(-1, 6, 3), [1]],
>         [SU(3, 3), []], [SO(5, 5), [2]]]) do
>      LANG_TEST.Check(LANG_TEST.CheckRandomSubgroups(case, CallFuncList(parabolic, case), 6) > 0, case);
>    od;
gap> H := AsGroupOfLieType(Group(Z(5)^0 * [[4, 0], [0, 2]], Z(5)^0 * [[1, 1], [0, 1]]));;
gap> [Size(H), LANG_TEST.IsUniform(H, 15)];
[ 20, true ]

# All rational points of a unit group
gap> units := GroupOfRationalPoints(AmbientAlgebraicGroup(H));;
gap> LANG_TEST.CheckRadical("units", units, LANG_TEST.ToPermutations(units), units, 5, 2);

# Large parabolic subgroups, with the indices of their derived groups, and their radicals
gap> for case in LANG_TEST.OneIn(2,
>        [[Sp(8, 5), [1, 3, 4], 4], [Sp(8, 5), [], 256], [SO(9, 5), [1, 3, 4], 8],
>         [SL(8, 5), [1, 2, 4, 5, 7], 16], [SU(6, 5), [1, 5], 96]]) do
>      P := parabolic(case[1], case[2]);
>      H := AsGroupOfLieType(LANG_TEST.HiddenByGenerators(P));
>      G := AsGroupOfLieType(Group(List([1 .. 25], i -> Comm(Random(H), Random(H)))));
>      LANG_TEST.Check(Size(H) = Size(P) and Size(H) = case[3] * Size(G) and Random(G) in H
>        and Size(Centre(H)) = Size(Centre(P)) and not ForAll(GeneratorsOfGroup(H), x -> x in G)
>        and Size(AsGroupOfLieType(Group(GeneratorsOfGroup(PCore(H, 5))))) = Size(PCore(P, 5)), case);
>    od;

# A perfect group whose Levi factor has no centre, and rarely the eigenvalue 1
gap> P := parabolic(SL(4, 101), [1, 2]);;
gap> List([1 .. 3], i -> Size(P) / Size(AsGroupOfLieType(Group(
>      List([1 .. 6], j -> Comm(Random(P), Random(P)))))));
[ 100, 100, 100 ]

# A parabolic subgroup of Omega has index 2 in that of SO
gap> G := AsGroupOfLieType(Omega(7, 5));;
gap> H := Normalizer(G, SylowSubgroup(G, 5));;
gap> Size(AsGroupOfLieType(Group(GeneratorsOfGroup(H)))) / 5^9;
32
gap> STOP_TEST("algebras.tst");
