#@local proportion, x, terms, Q, near, R, classes, isWithinBounds
gap> START_TEST("statistics.tst");

# The derangement formulas equal a count over the classes, up to rank 8.
gap> proportion := t -> ReflectionDerangementProportion(RootDatum(t));;
gap> Filtered(Concatenation(LANG_TEST.SimpleTypes(8), ["D2", "D3", "A2 G2 T1", "T1"]), function(t)
>      R := RootDatum(t);
>      classes := Filtered(LANG.WeylFClasses("test", R, ()),
>                          class -> IsReflectionDerangement(R, class.representative));
>      return proportion(t) * Size(WeylPermutationGroup(R)) <> Sum(classes, class -> class.size);
>    end);
[  ]

# They equal a count from the definition, over GAP's own classes.
gap> Filtered(LANG_TEST.OneIn(2, LANG_TEST.SimpleTypes(5)),
>             t -> proportion(t) <> LANG_TEST.CountedDerangements(RootDatum(t)));
[  ]

# Reference values, and the limits.
gap> List(["G2", "F4", "E6", "E7", "E8", "A8", "C8", "D4", "D8"], proportion);
[ 1/3, 71/288, 1183/2592, 1189/2835, 2835251/6220800, 5777/12960, 26399/92160, 37/48,
  208277/322560 ]
gap> List([["A100", 2 * Exp(-1.5)], ["B100", Exp(-1.25)], ["D100", 9/4 * Exp(-1.25)]],
>         limit -> Int(10^9 * proportion(limit[1])) = Int(10^9 * limit[2]));
[ true, true, true ]

# The paper's table of centraliser orders and the c_i.
gap> for R in List(["A1", "A2", "B2", "G2", "A3", "B3", "A4", "B4", "D4", "F4", "A5", "B5", "D5",
>                   "A6", "B6", "D6", "E6", "E7", "E8"], RootDatum) do
>      near := NearCoxeterElement(R);
>      Print(CartanTypeName(R), " ", Size(Centralizer(WeylPermutationGroup(R), near)), " ",
>            RootOrbitRankCounts(R, near), "\n");
>    od;
A1 2 [ 1 ]
A2 2 [ 1, 2 ]
B2 8 [ 4, 0 ]
G2 4 [ 3, 4 ]
A3 8 [ 2, 4, 0 ]
B3 8 [ 1, 2, 2 ]
A4 6 [ 1, 2, 0, 2 ]
B4 12 [ 1, 1, 4, 0 ]
D4 16 [ 5, 8, 0, 0 ]
F4 36 [ 3, 1, 6, 0 ]
A5 8 [ 1, 1, 2, 4, 0 ]
B5 16 [ 1, 0, 0, 4, 2 ]
D5 16 [ 3, 5, 2, 4, 0 ]
A6 10 [ 1, 0, 0, 4, 0, 2 ]
B6 20 [ 1, 0, 0, 2, 5, 0 ]
D6 24 [ 3, 5, 3, 4, 0, 0 ]
E6 36 [ 3, 0, 3, 2, 6, 0 ]
E7 60 [ 3, 0, 0, 2, 10, 0, 0 ]
E8 108 [ 3, 0, 0, 0, 0, 4, 9, 0 ]

# The near-Coxeter element fixes a reflection, in any numbering.
gap> Filtered(Concatenation(LANG_TEST.SimpleTypes(8), ["A2 G2 T1"]), function(t)
>      R := LANG_TEST.DisguisedDatum(RootDatum(t));
>      return IsReflectionDerangement(R, NearCoxeterElement(R))
>        or RootOrbitRankCounts(R, NearCoxeterElement(R))
>           <> RootOrbitRankCounts(RootDatum(t), NearCoxeterElement(RootDatum(t)));
>    end);
[  ]

# The paper's table of Q_w for Coxeter elements.
gap> x := Indeterminate(Rationals, 1);;
gap> terms := degrees -> Product(degrees, d -> 1 - x^d, x^0);;
gap> Q := function(letter, l, element)
>      R := RootDatum(Concatenation(letter, String(l)));
>      return RegularSemisimplePolynomial(R, element(R));
>    end;;
gap> Filtered([4 .. 10], l -> Q("A", l, CoxeterElement) <> terms([1 .. l])
>      or Q("B", l, CoxeterElement) <> terms([l]) * terms(2 * [1 .. l - 1])
>      or Q("D", l, CoxeterElement) <> terms([1, l - 1, l]) * terms(2 * [2 .. l - 2]));
[  ]
gap> [Q("G", 2, CoxeterElement) = terms([2, 3]) * (1 + x),
>     Q("F", 4, CoxeterElement) = terms([6, 4, 6, 8]),
>     Q("E", 6, CoxeterElement) = terms([6, 1, 4, 5, 6, 8]) * (1 + x^3 + x^6),
>     Q("E", 7, CoxeterElement) = terms([6, 1, 6, 8, 10, 12, 14]) * (1 + x^3 + x^6),
>     Q("E", 8, CoxeterElement)
>       = terms([1, 8, 10, 12, 14, 18, 20, 24]) * (1 + x^3) * (1 + x^5 + x^10)];
[ true, true, true, true, true ]

# Its table for the near-Coxeter elements, where that is right.
gap> near := {letter, l} -> Q(letter, l, NearCoxeterElement);;
gap> Filtered([4 .. 10], l -> near("A", l) <> terms(Difference([1 .. l + 1], [2, l - 1])));
[  ]
gap> [near("A", 1) = 1 - x, near("A", 2) = 1 - x^3, near("A", 3) = terms([1, 3]) * (1 + x^2),
>     near("B", 2) = terms([1, 1]) * (1 + x^2), near("F", 4) = terms([1, 3, 8, 12]),
>     near("E", 6) = terms([1, 1, 5, 8, 9, 12]),
>     near("E", 7) = terms([1, 1, 5, 6, 12, 14, 18]) * (1 + x^2) * (1 + x^4),
>     near("E", 8) = terms([1, 1, 6, 12, 14, 20, 24, 30])
>                    * (1 + x^2) * (1 + x^4) * (1 + x^3 + x^6)];
[ true, true, true, true, true, true, true, true ]

# The manual's rows for B, C and D, and its centraliser order in type D.
gap> Filtered([3 .. 14], l -> ForAny(["B", "C"], letter ->
>      near(letter, l) <> terms([1, l - 1, 2 * l]) * terms(2 * [2 .. l - 2])));
[  ]
gap> Filtered([4 .. 14],
>      l -> near("D", l) * (1 + x) * (1 + x^(l - 3)) <> terms([l]) * terms(2 * [2 .. l - 1]));
[  ]
gap> List(List(["D5", "D6", "D7", "D8", "D9"], RootDatum),
>         R -> Size(Centralizer(WeylPermutationGroup(R), NearCoxeterElement(R)))) = 8 * [2 .. 6];
true

# Torus orders are determinants on Y. Steinberg's count of tori makes the mean of Q_w equal to 1.
gap> Filtered(["A3 T2", "B3", "D4", "G2 A1", "F4", "T2"], function(t)
>      R := RootDatum(t, "adjoint");
>      classes := LANG.WeylFClasses("test", R, ());
>      return ForAny(WeylClassRepresentatives(R), w -> Value(TorusOrderPolynomial(R, w), 5)
>               <> DeterminantMat(5 * IdentityMat(ReductiveRank(R)) - LANG_TEST.WeylMatrixOnY(R, w)))
>        or Sum(classes, c -> c.size * RegularSemisimplePolynomial(R, c.representative))
>           <> Size(WeylGroup(R)) * x^0;
>    end);
[  ]

# The bounds hold for all matrices of gl_n and sl_n. One is regular semisimple when its
# characteristic polynomial is squarefree, and the degrees of the factors give the type.
gap> isWithinBounds := function(R, n, q, trace)
>      local types;
>      types := Filtered(GF(q)^[n, n], m -> trace(TraceMat(m)));
>      types := List(Collected(List(types, CharacteristicPolynomial)),
>                    f -> [Factors(PolynomialRing(GF(q)), f[1]), f[2] / Length(types)]);
>      types := Filtered(types, f -> IsDuplicateFree(f[1]));
>      return ForAll(WeylClassRepresentatives(R), function(w)
>        local cycles, share, bounds;
>        cycles := Product(WordOfWeylElement(R, w), i -> (i, i + 1), ());
>        cycles := SortedList(CycleLengths(cycles, [1 .. n]));
>        share := Sum(Filtered(types, f -> SortedList(List(f[1], Degree)) = cycles), f -> f[2]);
>        bounds := RegularSemisimpleBounds(R, w, q);
>        return bounds[1] <= share and share <= bounds[2];
>      end);
>    end;;
gap> R := RootDatum([[1, -1]], [[1, -1]]);;
gap> List([2, 3, 4, 5], q -> isWithinBounds(R, 2, q, ReturnTrue));
[ true, true, true, true ]
gap> List([2, 3, 7], q -> isWithinBounds(RootDatum("A1"), 2, q, IsZero));
[ true, true, true ]
#@if IsBound(LANG_TEST.IsLongTier)
gap> List([2, 3], q -> isWithinBounds(RootDatum("A2"), 3, q, IsZero));
[ true, true ]
#@fi

# Forms of q, and refusals.
gap> R := RootDatum("G2");;
gap> RegularSemisimpleBounds(R, [1], GF(25)) = RegularSemisimpleBounds(R, [1], 25);
true
gap> RootOrbitRankCounts(R, [1], 2^89 - 1);
[ 3, 4 ]
gap> RegularSemisimpleBounds(R, [1], 6);
Error, RegularSemisimpleBounds: <q> must be a prime power or a finite field
gap> NearCoxeterElement(RootDatum("T1"));
Error, NearCoxeterElement: <R> is a torus, so it has no reflection to fix

#
gap> STOP_TEST("statistics.tst");
