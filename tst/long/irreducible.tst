#@local simple, case, type, p, weight, rho
gap> START_TEST("irreducible.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> simple := {type, q, weight} -> IrreducibleHighestWeightRepresentation(
>      ReductiveGroup(type, q), weight);;

# Every weight with small entries whose Weyl module has dimension at most 130.
gap> for type in ["A1", "A2", "A3", "A4", "B2", "B3", "B4", "C3", "C4", "D4", "G2", "F4"] do
>      for weight in Tuples([0 .. 5], SemisimpleRank(RootDatum(type))) do
>        if LANG.WeylDimension(RootDatum(type), weight) in [2 .. 130] then
>          for p in [2, 3, 5] do
>            LANG_TEST.CheckAgainstMeatAxe(type, p, weight);
>          od;
>        fi;
>      od;
>    od;

# Steinberg modules have dimension p^N.
gap> List([["A2", 11, [10, 10]], ["B2", 5, [4, 4]], ["G2", 3, [2, 2]], ["C3", 2, [1, 1, 1]]],
>         case -> Dimension(CallFuncList(simple, case))) = [11^3, 5^4, 3^6, 2^9];
true

# Large modules.
gap> List([["F4", 2, [0, 1, 0, 0]], ["E6", 3, [0, 1, 0, 0, 0, 0]],
>          ["E8", 2, [1, 0, 0, 0, 0, 0, 0, 0]]], case -> Dimension(CallFuncList(simple, case)));
[ 246, 77, 3626 ]
gap> rho := simple("E7", 7, [0, 0, 0, 0, 0, 1, 0]);
<representation of dimension 1538 of E7 over GF(7)>
gap> LANG_TEST.CheckRepresentation(rho, 1);
gap> LANG_TEST.CheckRepresentation(simple("E8", 2, [0, 0, 0, 0, 0, 0, 0, 2^20]), 3);

# Lang's equation and tori in larger groups.
gap> for case in [["2F4", 2, [1, 0, 0, 0]], ["2E6", 3, [0, 1, 0, 0, 0, 0]],
>                 ["E7", 2, [1, 0, 0, 0, 0, 0, 0]], ["B6", 2, [1, 0, 0, 0, 0, 0]]] do
>      rho := CallFuncList(simple, case);
>      LANG_TEST.CheckSimpleImage(rho, Source(rho));
>    od;
gap> rho := simple("F4", 2, [1, 0, 0, 0]);;
gap> LANG_TEST.CheckToriOfImage(Image(rho));
gap> STOP_TEST("irreducible.tst");
