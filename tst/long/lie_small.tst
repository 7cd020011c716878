#@local names, seeds
gap> START_TEST("long/lie_small.tst");
gap> names := {letters, ranks} -> ListX(letters, ranks, {letter, rank} ->
>      Concatenation(letter, String(rank)));;

# Characteristic 3: all types up to rank 8
gap> LANG_TEST.WrongData(Concatenation([RootDatum("E8")], LANG_TEST.BothIsogenies(
>      Concatenation(names(["A", "B", "C", "D"], [4 .. 8]), ["E6", "E7"]))), [3], rec());
[  ]
gap> LANG_TEST.WrongTypes(["B4", "C4", "F4", "E6", "E7", "E8"], [9], rec());
[  ]

# Characteristic 2: the supported types up to rank 8
gap> LANG_TEST.WrongData(Concatenation([RootDatum("E8")],
>      LANG_TEST.BothIsogenies(Concatenation(names(["A", "D"], [5 .. 8]), ["E6", "E7"])),
>      List(names(["B", "C"], [4 .. 8]), type -> RootDatum(type, "adjoint")),
>      List([1, 8], i -> LANG_TEST.DatumWithWeight("D8", i))), [2], rec());
[  ]
gap> LANG_TEST.WrongTypes(["D6", "F4", "E6", "E7", "E8"], [4], rec());
[  ]
gap> LANG_TEST.WrongTypes(["G2", "D5", "F4", "E6"], [8], rec());
[  ]

# No search runs out of tries, over many seeds on the smallest fields
gap> seeds := function(type, q, count)
>      local L;
>      L := ChevalleyLieAlgebra(RootDatum(type), GF(q));
>      return Set([1 .. count], seed ->
>        ReductiveTypeName(L, rec(randomSource := RandomSource(IsMersenneTwister, seed))));
>    end;;
gap> [seeds("G2", 2, 1000), seeds("D4", 2, 500), seeds("F4", 2, 200), seeds("E8", 2, 50)];
[ [ "G2" ], [ "D4" ], [ "F4" ], [ "E8" ] ]
gap> [seeds("A1", 3, 1000), seeds("A2", 3, 1000), seeds("G2", 3, 500), seeds("A4", 5, 1000),
>      seeds("E8", 5, 50)];
[ [ "A1" ], [ "A2" ], [ "G2" ], [ "A4" ], [ "E8" ] ]

#
gap> STOP_TEST("long/lie_small.tst");
