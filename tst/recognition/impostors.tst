#@local level, case, generators, reflections, G
gap> START_TEST("impostors.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);

# Normalisers of extraspecial groups
gap> for case in LANG_TEST.OneIn(3,
>        [[2, 2, 5], [2, 2, 17], [2, 3, 5], [3, 1, 7], [3, 2, 4], [5, 1, 11], [2, 1, 17]]) do
>   LANG_TEST.CheckFallback(LANG_TEST.InBasisOver(
>     CallFuncList(LANG_TEST.ExtraspecialNormaliser, case), case[3]), case);
> od;

# Permutation modules, and their composition factors. Those of PSL are in cross characteristic
gap> for case in LANG_TEST.OneIn(8, [
>      [AlternatingGroup(7), 5], [AlternatingGroup(9), 2], [SymmetricGroup(11), 3],
>      [MathieuGroup(11), 3], [MathieuGroup(12), 5], [MathieuGroup(24), 2],
>      [PSL(2, 13), 3], [PSL(2, 13), 4], [PSL(3, 3), 2], [PSL(2, 8), 7], [PSL(3, 4), 101]]) do
>   for generators in Concatenation([PermutationGModule(case[1], GF(case[2])).generators],
>                                   LANG_TEST.FactorsOfPermutationModule(case[1], case[2])) do
>     LANG_TEST.CheckFallback(LANG_TEST.InBasisOver(generators, case[2]), case);
>   od;
> od;

# Weyl groups on their root lattices, which are of Lie type in characteristic 2 only
gap> reflections := function(type, q)
>   local C;
>   C := CartanMatrix(RootDatum(type));
>   return Z(q)^0 * List([1 .. Length(C)], i -> C^0 - List([1 .. Length(C)], j -> C[j][i] * (C^0)[i]));
> end;;
gap> for case in LANG_TEST.OneIn(5,
>        [["E6", 5], ["E7", 3], ["E7", 5], ["E8", 3], ["E8", 7], ["B5", 3]]) do
>   LANG_TEST.CheckFallback(LANG_TEST.InBasisOver(CallFuncList(reflections, case), case[2]), case);
> od;
gap> G := LANG_TEST.InBasisOver(reflections("E8", 2), 2);;
gap> [AmbientAlgebraicGroup(G), LANG_ContainsGroupOfLieType(G)];
[ <algebraic group GO(+1,8) over GF(2)>, true ]

# The warning says what may follow
gap> SetInfoLevel(InfoWarning, 1);
gap> AmbientAlgebraicGroup(Group(reflections("E8", 7)));;
#I  LangSteinberg takes this matrix group to stand for <algebraic group GO(+1,8) over GF(7)>, which it is not shown to fill; solutions may lie outside the group
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("impostors.tst");
