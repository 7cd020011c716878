#@local simple, auto, paper, data
gap> START_TEST("lie/types.tst");
gap> auto := rec();;  paper := rec(method := "paper");;
gap> simple := ["A1", "A2", "A3", "A4", "B2", "B3", "B4", "C3", "C4", "D4", "F4", "G2"];;

# The simple types up to rank 4, from GAP's algebras over the rationals
gap> LANG_TEST.WrongTypes(simple, LANG_TEST.OneIn(3, [5, 7, 25, 101]), auto);
[  ]
gap> LANG_TEST.WrongTypes(["E6"], [5], auto);
[  ]

# Products, centres, and a torus
gap> LANG_TEST.WrongTypes(["A1 A1 A1 A1", "A2 G2 T1", "A1 B2 T2", "A4 T1", "T3"], [5, 7, 25, 101],
>      auto);
[  ]

# The paper's method, where regular elements are scarce and where they are not
gap> LANG_TEST.WrongTypes(LANG_TEST.OneIn(2, simple), [5], paper);
[  ]
gap> LANG_TEST.WrongTypes(["A1", "A3", "B3", "G2", "A1 A1 A1", "A2 G2 T1", "T2"], [7, 25, 101],
>      paper);
[  ]

# Type A with p dividing l + 1: sl5, pgl5 and gl5, and a product of two of them
gap> data := Concatenation(LANG_TEST.BothIsogenies(["A4"]), [LANG_TEST.GeneralLinearDatum(5)]);;
gap> LANG_TEST.WrongData(data, [5, 25], auto);
[  ]
gap> LANG_TEST.WrongData(data, [5], paper);
[  ]
gap> LANG_TEST.WrongData([RootDatum("A4 A4", [[0, 0, 0, 0, 1, 0, 0, 0]]),
>                         RootDatum("A4 A4", [[1, 0, 0, 0, 0, 0, 0, 0]]),
>                         RootDatum("A4 A4", [[1, 0, 0, 0, 2, 0, 0, 0]])], [5], auto);
[  ]

# Root data that are not sorted, or not numbered as the first of their names
gap> LANG_TEST.WrongData(LANG_TEST.BothIsogenies(["C2", "D3", "G2 T1 A1", "B3"]), [7], auto);
[  ]

# Primes past a byte, past GAP's internal elements and past a word, and a large extension
gap> LANG_TEST.WrongTypes(["B2", "A1 A2 T1"], LANG_TEST.OneIn(2,
>        [257, 65537, 2^61 - 1, 2^89 - 1, 5^9]), auto);
[  ]
gap> LANG_TEST.WrongTypes(["B2"], [65537, 2^89 - 1], paper);
[  ]

#
gap> STOP_TEST("lie/types.tst");
