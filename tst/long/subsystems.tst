#@local all, type, q, G, case, i, R, M, shapes, w
gap> START_TEST("subsystems.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> all := LANG_TEST.AllModelChecks;;

# The types, against a listing of the Weyl group
gap> for type in ["A4", "2A4", "B4", "C4", "F4", "D5", "2D5"] do
>   for q in [2, 3] do
>     LANG_TEST.Check(LANG_TEST.HasTypesOfBruteForce(ReductiveGroup(type, q)), type, q);
>   od;
> od;
gap> ForAll([ReductiveGroup("2F4", 2), ReductiveGroup(RootDatum("D4"), 3, (1,3)),
>            ReductiveGroup(RootDatum("B2 B2"), 2, (1,4)(2,3))], LANG_TEST.HasTypesOfBruteForce);
true

# The partitions against the search, and the count against the list
gap> shapes := {R, types} -> Collected(List(types, type -> SortedList(List(
>      LANG.ComponentsOfBase(R, type[1]), c -> [c.letter, LANG_RootNorms(R){c.roots}]))));;
gap> for case in [["A7", 2], ["2A7", 2], ["B6", 2], ["B6", 3], ["C6", 2], ["C6", 3], ["D6", 2],
>                 ["2D6", 2], ["D8", 3]] do
>   G := ReductiveGroup(case[1], case[2]);
>   R := RootDatum(G);
>   M := LANG.TypesBySearch(R, case[2], LANG_Symmetry(G));
>   LANG_TEST.Check(shapes(R, LANG.SubsystemTypes("test", G)) = shapes(R, M)
>     and LANG.ClassicalSubsystemTypes(R, case[2], LANG_Symmetry(G)).count = Length(M), case);
> od;

# Dynkin's numbers of subsystems, with the empty one
gap> List(["E7", "E8"], type -> Length(Set(LANG.SubsystemTypes("test", ReductiveGroup(type, 2)), First)));
[ 47, 77 ]

# Every model in small rank, and samples in larger
gap> for q in [2, 3, 4, 5] do
>   for type in ["G2", "B2", "A3", "2A3", "B3", "C3", "3D4"] do
>     LANG_TEST.CheckModels(ReductiveGroup(type, q, Random(["sc", "adjoint"])), infinity, all);
>   od;
>   for type in ["D4", "2D4", "F4"] do
>     LANG_TEST.CheckModels(ReductiveGroup(type, q, Random(["sc", "adjoint"])), 25, all);
>   od;
>   LANG_TEST.CheckModels(ReductiveGroup(RootDatum("A2 T1", [[1, 0, 1], [-1, 1, 1], [0, -1, 1]]), q),
>                         infinity, all);
> od;
gap> for case in [["2B2", 2], ["2B2", 8], ["2G2", 3], ["2G2", 27], ["2F4", 2], ["2F4", 8]] do
>   LANG_TEST.CheckModels(ReductiveGroup(case[1], case[2]), infinity, all);
> od;
gap> for type in ["E6", "2E6", "E7", "E8"] do
>   for q in [2, 3, 101] do
>     LANG_TEST.CheckModels(ReductiveGroup(type, q), 3, Difference(all, ["representation"]));
>   od;
> od;

# Fields that are not GAP's own
gap> for case in Concatenation(Cartesian(["A3", "3D4", "F4"], [101, 2^31 - 1, 2^16]),
>                              [["2F4", 2^17], ["2G2", 3^21]]) do
>   LANG_TEST.CheckModels(ReductiveGroup(case[1], case[2]), 6, all);
> od;

# Two factors D4, with a triality for the square of F
gap> G := ReductiveGroup("E8", 2^31 - 1);;
gap> for type in Filtered(LANG.SubsystemTypes("test", G), type -> List(
>        LANG.ComponentsOfBase(RootDatum(G), type[1]), c -> [c.letter, c.rank]) = [["D", 4], ["D", 4]]) do
>   LANG_TEST.CheckModel(LANG_TEST.ModelOfType(G, type, 1), ["size", "points", "lang", "conjugacy"]);
> od;

# Models of models, and of their powers
gap> for case in [["2F4", 2], ["2F4", 8], ["2F4", 2^17], ["F4", 3], ["B3", 2^31 - 1], ["D4", 2^16]] do
>   G := ReductiveGroup(case[1], case[2]);
>   for i in [1, 1, 2, 3] do
>     M := LANG_TEST.ModelOfType(G, Random(LANG.SubsystemTypes("test", G)), Random(1, 2)).model;
>     LANG_TEST.CheckModels(LANG.FrobeniusPowerGroup(M, i), 2, Difference(all, ["powers", "option"]));
>   od;
> od;

# A twist of an order that ReductiveGroup does not take
gap> G := ReductiveGroup("A14", 2);;
gap> w := LANG.WeylElementOfWord(RootDatum(G), Difference([1 .. 14], [3, 8]));;
gap> LANG_TEST.CheckModel(LANG_TEST.ModelOfType(G, [[], w], 1), ["size", "points", "lang", "storage"]);

# Random is uniform in a unitary group whose two factors F exchanges.
gap> G := ReductiveGroup("2F4", 2);;
gap> M := Filtered(List(LANG.SubsystemTypes("test", G), type -> GroupOfRationalPoints(
>           LANG_TEST.ModelOfType(G, type, 2).model)), H -> Size(H) <= 216);;
gap> [216 in List(M, Size), ForAll(M, H -> LANG_TEST.IsUniform(H, 6))];
[ true, true ]
gap> STOP_TEST("subsystems.tst");
