#@local large, R, w
gap> START_TEST("roots.tst");

# The Jacobi identity and the standard signs, in higher ranks.
gap> Filtered(["A7", "B6", "C6", "D7", "E7", "E8"], function(t)
>      R := LANG_TEST.DisguisedDatum(RootDatum(t));
>      return TestJacobi(LANG_TEST.GapChevalleyTable(R)) <> true
>             or not LANG_TEST.HasStandardConstants(R);
>    end);
[  ]

# Classes and derangements against GAP's own algorithms, in ranks 6 to 8.
gap> large := Difference(LANG_TEST.SimpleTypes(8), LANG_TEST.SimpleTypes(5));;
gap> Filtered(large, t -> not LANG_TEST.HasRightFClasses(RootDatum(t), ()));
[  ]
gap> Filtered(large, t -> ReflectionDerangementProportion(RootDatum(t))
>                         <> LANG_TEST.CountedDerangements(RootDatum(t)));
[  ]
gap> Filtered([["A7", (1,7)(2,6)(3,5)], ["A8", (1,8)(2,7)(3,6)(4,5)], ["D7", (6,7)], ["D8", (7,8)]],
>             twist -> not LANG_TEST.HasRightFClasses(RootDatum(twist[1]), twist[2]));
[  ]

# Rank 100.
gap> R := RootDatum("C100", "adjoint");;  w := CoxeterElement(R);;
gap> [Length(Roots(R)), Order(w), Size(WeylPermutationGroup(R)) = 2^100 * Factorial(100)];
[ 20000, 200, true ]
gap> TorusOrderPolynomial(R, w) = Indeterminate(Rationals, 1)^100 + 1;
true
gap> RegularSemisimpleBounds(R, w, 7)[2] = Value(RegularSemisimplePolynomial(R, w), 1/7) / 200;
true

#
gap> STOP_TEST("roots.tst");
