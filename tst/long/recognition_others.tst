#@local level, type, q, weight, G, R, case, generators, count
gap> START_TEST("recognition_others.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);

# The Weyl modules of dimension up to 60 with a restricted weight that are not simple
gap> count := 0;;
gap> for type in ["A2", "A3", "A5", "2A3", "B2", "B3", "C3", "C4", "D4", "2D4", "3D4", "G2", "F4"] do
>   for q in [2, 3, 4, 5, 9] do
>     G := ReductiveGroup(type, q);
>     for weight in LANG.WeightsUpToDimension(RootDatum(G), 60) do
>       if Maximum(weight) in [1 .. Characteristic(G) - 1] and q in LANG_TEST.SweepFields(type)
>          and Dimension(IrreducibleHighestWeightRepresentation(G, weight))
>              < LANG.WeylDimension(RootDatum(G), weight) then
>         count := count + 1;
>         case := LANG_TEST.FaultOfRecognition(HighestWeightRepresentation(G, weight));
>         LANG_TEST.Check(case = fail, type, q, weight, case);
>       fi;
>     od;
>   od;
> od;
gap> count;
83

# Large ranks, long twisted products, and fields that GAP cannot build
gap> for case in [["A21", 3, Concatenation([0, 1], 0 * [1 .. 19])], ["A1", 128, [127]],
>                 ["A1", 243, [242]], ["A1", 1009, [249]], ["A1", 2^12, [63]], ["B3", 5^40, [0, 0, 1]],
>                 ["A1", 2^100, [3]], ["G2", 2^127 - 1, [1, 0]], ["2A2", 2^61 - 1, [1, 1]]] do
>   G := LANG_TEST.HiddenImage(
>     IrreducibleHighestWeightRepresentation(ReductiveGroup(case[1], case[2]), case[3])).group;
>   Print(ViewString(AmbientAlgebraicGroup(G)), "\n");
> od;
<algebraic group A21 in dimension 231 over GF(3)>
<algebraic group 7(A1 A1 A1 A1 A1 A1 A1) in dimension 128 over GF(2)>
<algebraic group 5(A1 A1 A1 A1 A1) in dimension 243 over GF(3)>
<algebraic group A1 in dimension 250 over GF(1009)>
<algebraic group A1 in dimension 64 over GF(2^12)>
<algebraic group B3 in dimension 8 over LargeFiniteField(GF(5), 40)>
<algebraic group A1 in dimension 4 over GF(2^100)>
<algebraic group G2 in dimension 7 over GF(170141183460469231731687303715884105727)>
<algebraic group 2A2 in dimension 8 over GF(2305843009213693951)>
gap> for case in [[ListN(LANG_TEST.Six(SL(2, 101)), LANG_TEST.Six(SL(40, 101)), KroneckerProduct), 101],
>                 [LANG_TEST.BlownUp(LANG_TEST.Six(SL(30, 9)), GF(9)), 3],
>                 [LANG_TEST.Six(Sp(60, 5)), 25]] do
>   Print(ViewString(AmbientAlgebraicGroup(CallFuncList(LANG_TEST.InBasisOver, case))), "\n");
> od;
<algebraic group A1 A39 in dimension 80 over GF(101)>
<algebraic group 2(A29 A29) in dimension 60 over GF(3)>
<algebraic group C30 in dimension 60 over GF(5)>

# Larger groups that are not of Lie type in their characteristic
gap> for case in [[2, 5, 5], [2, 6, 13], [3, 3, 7], [3, 4, 4], [5, 2, 11], [7, 2, 8]] do
>   LANG_TEST.CheckFallback(LANG_TEST.InBasisOver(
>     CallFuncList(LANG_TEST.ExtraspecialNormaliser, case), case[3]), case);
> od;
gap> for case in [[AlternatingGroup(101), 7], [AlternatingGroup(41), 1009], [PSL(2, 61), 2],
>                 [PSL(4, 3), 2], [PSp(4, 5), 2], [PSU(3, 4), 5], [PSL(5, 2), 3], [Sz(IsPermGroup, 8), 3],
>                 [MathieuGroup(22), 2], [MathieuGroup(23), 2]] do
>   for generators in LANG_TEST.FactorsOfPermutationModule(case[1], case[2]) do
>     LANG_TEST.CheckFallback(LANG_TEST.InBasisOver(generators, case[2]), case);
>   od;
> od;

# A permutation module whose algebra is too large to be written down
gap> AmbientAlgebraicGroup(Group(PermutationGModule(AlternatingGroup(200), GF(3)).generators));
Error, AmbientAlgebraicGroup: the algebraic group of <G> was not found, as a basis of its algebra is past the limit of 100 MB; in place of <G>, give an algebraic group or a matrix algebra that contains it
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("recognition_others.tst");
