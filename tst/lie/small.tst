#@local data, R, L, basis, hidden
gap> START_TEST("lie/small.tst");

# Characteristic 3: every type, with the weights of several roots in sl3 and G2
gap> data := Set(LANG_TEST.BothIsogenies(["A1", "A2", "A3", "A5", "B2", "B3", "C3", "D4", "G2"]));;
gap> LANG_TEST.WrongData(LANG_TEST.OneIn(3, data), [3, 9], rec());
[  ]
gap> LANG_TEST.WrongData(LANG_TEST.OneIn(2,
>        [RootDatum("F4"), RootDatum("E6"), RootDatum("A2 A2 G2 T1"),
>         LANG_TEST.GeneralLinearDatum(3), LANG_TEST.DatumWithWeight("A8", 3)]), [3],
>                           rec());
[  ]

# Characteristic 2: simply laced types of each isogeny
gap> data := Concatenation(LANG_TEST.BothIsogenies(["A2", "A3", "A4", "D4"]),
>      [LANG_TEST.DatumWithWeight("A3", 2), LANG_TEST.DatumWithWeight("D4", 3),
>        LANG_TEST.GeneralLinearDatum(4)]);;
gap> LANG_TEST.WrongData(LANG_TEST.OneIn(3, data), LANG_TEST.OneIn(2, [2, 4, 8]), rec());
[  ]
#@if IsBound(LANG_TEST.IsLongTier)
gap> LANG_TEST.WrongData([RootDatum("E6"), RootDatum("D5", "adjoint"),
>      LANG_TEST.DatumWithWeight("D5", 1),
>                         LANG_TEST.DatumWithWeight("A7", 2), LANG_TEST.DatumWithWeight("A7", 4)],
>                           [2], rec());
[  ]
#@fi

# Characteristic 2: G2, F4, adjoint B and C, and GSp6
gap> data := Concatenation(List(["G2", "B2", "B3", "C3", "A3 G2"], type ->
>      RootDatum(type, "adjoint")),
>                          [RootDatum("C3 T1", [[1, 0, 0, 1], [0, 0, 0, 2]])]);;
gap> LANG_TEST.WrongData(data, LANG_TEST.OneIn(2, [2, 4]), rec());
[  ]
gap> LANG_TEST.WrongTypes(["F4", "G2", "G2 G2"], [2], rec());
[  ]

# The algebra of SO6 is that of G2 with a centre
gap> hidden := LANG_TEST.HiddenDatum(LANG_TEST.DatumWithWeight("A3", 2),
>      GF(2));;  R := RootDatum("G2 T1");;
gap> ReductiveTypeName(hidden.algebra);
"A3"
gap> LANG_TEST.HasTableOf(hidden, StandardChevalleyBasis(hidden.algebra, R), R);
true

# Bases are recognised without their root datum, and tori and components come from them
gap> ForAll([["G2", 2], ["A2 G2", 4], ["G2", 3], ["D4", 2], ["F4", 2], ["A2", 9]], function(case)
>      L := LANG_TEST.HiddenType(case[1], GF(case[2])).algebra;
>      basis := StandardChevalleyBasis(L);
>      return IsStandardChevalleyBasis(L, basis)
>        and not IsStandardChevalleyBasis(L, [Permuted(basis[1], (1, 2)), basis[2], basis[3]]);
>    end);
true
gap> L := LANG_TEST.HiddenType("A2 G2 T1", GF(2)).algebra;;
gap> [Dimension(SplitMaximalToralSubalgebra(L)), List(ReductiveComponents(L), Dimension)];
[ 5, [ 8, 14 ] ]

# The algebra of adjoint B2 is soluble, which must not end the search after a few failed tries
gap> R := RootDatum("B2", "adjoint");;  L := ChevalleyLieAlgebra(R, GF(2));;
gap> IsLieSolvable(L);
true
gap> Reset(GlobalMersenneTwister, 35);;  LANG_TEST.MultipliesAs(L, StandardChevalleyBasis(L, R), R);
true
gap> LANG_TEST.TypesBySeed("B2", "adjoint", 2, 100);
[ [ "B2", 100 ] ]

# A torus that only seems split must not mislead the later tries
gap> L := ChevalleyLieAlgebra(RootDatum("G2 x C3", "adjoint"), GF(4));;
gap> Reset(GlobalMersenneTwister, 8);;  ReductiveTypeName(L);
"C3 G2"

# A try that fails on one component keeps the others
gap> LANG_TEST.TypesBySeed("D4 D4 D4 D4 D4 D4", "sc", 2, 1);
[ [ "D4 D4 D4 D4 D4 D4", 1 ] ]

#
gap> STOP_TEST("lie/small.tst");
