#@local Count, case, G, natural, similitudes, counts, i, D, x
gap> START_TEST("counting.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> Count := {arguments...} -> LANG.CountOfClasses(CallFuncList(LANG_TEST.LiePoints, arguments));;

# Every residue of the rank and of q modulo 4, against the alcove
gap> for case in Cartesian(["B2", "B3", "B4", "B5", "C2", "C3", "C4", "C5", "D4", "D5", "D6", "D7",
>                           "2D4", "2D5", "2D6", "2D7", "A5", "2A5"], [3, 5]) do
>   CallFuncList(LANG_TEST.CompareWithAlcove, case);
> od;
gap> LANG_TEST.CompareWithAlcove("D8", 3);

# The spinor norm of 2 matters, so q takes every residue modulo 8.
gap> for case in Concatenation(Cartesian([1, -1], [2], [3, 4, 5, 7, 9]),
>                              [[0, 3, 7], [-1, 4, 4], [-1, 4, 5], [1, 4, 5]]) do
>   CallFuncList(LANG_TEST.CompareOrthogonalCounts, case);
> od;

# GAP's character table library
gap> LoadPackage("CTblLib", false);
true
gap> for case in [["S8(2)", Sp(8, 2)], ["S10(2)", Sp(10, 2)], ["S12(2)", Sp(12, 2)],
>     ["S6(4)", Sp(6, 4)], ["O8+(2).2", GO(1, 8, 2)], ["O8-(2).2", GO(-1, 8, 2)],
>     ["O8-(2)", Omega(-1, 8, 2)], ["O10+(2)", Omega(1, 10, 2)], ["O10+(2).2", GO(1, 10, 2)],
>     ["O10-(2).2", GO(-1, 10, 2)], ["O7(3)", Omega(7, 3)], ["O7(3).2", SO(7, 3)],
>     ["2.O7(3)", LANG_TEST.LiePoints("B3", 3)], ["O8-(3)", Omega(-1, 8, 3)],
>     ["O9(3)", Omega(9, 3)], ["2.O8+(3)", Omega(1, 8, 3)]] do
>   LANG_TEST.Check(LANG.CountOfClasses(AsGroupOfLieType(case[2]))
>                   = NrConjugacyClasses(CharacterTable(case[1])), case[1]);
> od;

# The groups between the simple one and the projective similitudes
gap> for case in [[1, 6, "L4(3)", ["", ".2_1", ".2_2", ".2_3", ".2^2"]],
>     [-1, 6, "U4(3)", ["", ".2_1", ".2_2", ".2_3", ".4", ".(2^2)_{122}", ".(2^2)_{133}", ".D8"]],
>     [-1, 8, "O8-(3)", ["", ".2_1", ".2_2", ".2_3", ".2^2"]],
>     [1, 8, "O8+(3)", ["", ".2_1", ".2_2", ".4", ".(2^2)_{111}", ".(2^2)_{122}", ".D8"]]] do
>   natural := LANG.NaturalGroupIn("test", AmbientAlgebraicGroup(GO(case[1], case[2], 3)),
>                                  GeneratorsOfGroup(GO(case[1], case[2], 3)));
>   G := ClosureGroup(natural.classes,
>                     LANG.OuterClass(natural.space, LANG.NonsquareSimilitude(natural.space)));
>   counts := Set(AllSubgroups(G), H -> [Size(H), LANG_TEST.ProjectiveCount(
>     rec(space := natural.space, classes := H))]);
>   LANG_TEST.Check(counts = Set(case[4], function(suffix)
>     local table;
>     table := CharacterTable(Concatenation(case[3], suffix));
>     return [Size(table) / Size(CharacterTable(case[3])), NrConjugacyClasses(table)];
>   end), case[3], counts);
> od;

# Subdirect products of similitudes
gap> similitudes := LANG_TEST.OrthogonalSimilitudes(-1, 4, 3);;
gap> for i in [1 .. 6] do
>   LANG_TEST.CompareCount(
>     i, AsGroupOfLieType(LANG_TEST.RandomSubdirectProduct(similitudes, similitudes)));
> od;

# Factors over different fields, with tied determinants
gap> D := DirectProduct(SL(2, 5), SL(2, 25));;
gap> x := DiagonalMat([Z(5), 1, Z(25)^3, 1] * Z(5)^0);;
gap> G := AsGroupOfLieType(Group(Concatenation(GeneratorsOfGroup(D), [x])));;
gap> LANG_LieStructure(G);
fail
gap> LANG_TEST.CompareCount("two fields", G);

# Large dimensions. The number for GL(n, q) is q^n, less the powers of q from (n - 1) / 2 down to
# n / 3, and smaller terms (Macdonald).
gap> Count("2A50", 101) = NrConjugacyClassesSU(51, 101);
true
gap> G := GL(1000, 2);;
gap> natural := LANG.NaturalGroupIn("test", AmbientAlgebraicGroup(G), GeneratorsOfGroup(G));;
gap> AbsInt(LANG_TEST.NaturalCount(natural) - 2^1000 + Sum([333 .. 499], i -> 2^i)) < 2^335;
true
gap> STOP_TEST("counting.tst");
