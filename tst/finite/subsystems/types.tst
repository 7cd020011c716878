#@local case, G, first, count
gap> START_TEST("types.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# Against a listing of the Weyl group, and the commutators of the group itself
gap> for case in LANG_TEST.OneIn(3,
>        [["A1", 2], ["2A3", 3], ["B2", 2], ["C2", 3], ["G2", 2], ["G2", 3], ["B3", 2], ["B3", 3],
>         ["C3", 2], ["C3", 5], ["D4", 2], ["2D4", 3], ["3D4", 2], ["2B2", 8], ["2G2", 3],
>         ["A1 2A2 T1", 2], ["T2", 3], [RootDatum("A2 A2"), 3, (1,3,2,4)]]) do
>   LANG_TEST.Check(LANG_TEST.HasTypesOfBruteForce(CallFuncList(ReductiveGroup, case)), case);
> od;

# The numbers of subsystems, with the empty one
gap> count := {type, q} -> Length(Set(LANG.SubsystemTypes("test", ReductiveGroup(type, q)), First));;
gap> [count("G2", 3), count("F4", 2), count("E6", 2)];
[ 7, 37, 21 ]

# Sums of short roots
gap> List([2, 3], q -> LANG.BaseOfGeneratedSubsystem(ReductiveGroup("B2", q), [2, 7]));
[ [ 2, 3 ], [ 1, 2 ] ]
gap> List([2, 3], q -> LANG.BaseOfGeneratedSubsystem(ReductiveGroup("G2", q), [1, 3]));
[ [ 1, 2 ], [ 1, 3 ] ]
gap> LANG.BaseOfGeneratedSubsystem(ReductiveGroup("G2", 2), []);
[  ]

# The group itself is first, and the list does not depend on chance.
gap> G := ReductiveGroup("2F4", 2);;
gap> first := LANG.SubsystemTypes("test", G);;
gap> first[1];
[ [ 1, 2, 3, 4 ], () ]
gap> Reset(GlobalMersenneTwister, 2);;
gap> Set(LANG.TypesBySearch(RootDatum(G), 2, (1,4)(2,3))) = Set(first);
true

# The limit is met by a count, without a list.
gap> Length(LANG.SubsystemTypes("test", ReductiveGroup("D4", 3) : listLimit := 51));
51
gap> LANG.SubsystemTypes("test", ReductiveGroup("A1 A1 A1 A1 A1 A1 A1 A1 A1 A1 A1 A1 A1", 3));
Error, test: there are 1594323 classes of subgroups, past the limit of 1000000; the option listLimit raises it
gap> STOP_TEST("types.tst");
