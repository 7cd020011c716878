#@local large, sizes, data
gap> START_TEST("long/lie.tst");
gap> sizes := [5, 7, 25, 101];;
gap> large := Concatenation(ListX(["A", "B", "C", "D"], [5 .. 8], {letter, rank} ->
>      Concatenation(letter, String(rank))),
>                           ["E6", "E7", "E8"]);;

# The simple types of ranks 5 to 8, and products with a centre
gap> LANG_TEST.WrongTypes(Concatenation(large, ["A4 B3 G2 T2", "A1 A6 D4 T1"]), sizes, rec());
[  ]

# The paper's method on them, where regular elements are scarcest
gap> LANG_TEST.WrongTypes(large, [5], rec(method := "paper"));
[  ]

# A9 of each isogeny over GF(5), and gl10
gap> data := Concatenation(LANG_TEST.BothIsogenies(["A9"]), [LANG_TEST.GeneralLinearDatum(10)],
>                          List([2, 5], i -> LANG_TEST.DatumWithWeight("A9", i)));;
gap> [LANG_TEST.WrongData(data, [5], rec()),
>      LANG_TEST.WrongData(data, [5], rec(method := "paper"))];
[ [  ], [  ] ]

# Regular semisimple elements of larger types
gap> List([["B3", 11], ["D4", 25], ["F4", 101]],
>         case -> LANG_TEST.CycleTypesOutOfBounds(RootDatum(case[1]), case[2], 2000));
[ [  ], [  ], [  ] ]

# D29 over GF(29)
gap> ReductiveTypeName(ChevalleyLieAlgebra(RootDatum("D29"), GF(29)));
"D29"

#
gap> STOP_TEST("long/lie.tst");
