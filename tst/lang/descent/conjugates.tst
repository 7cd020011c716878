#@local refusal, G, u, forms, t, x, c, case, r, classes, images, orbits, norm, F
gap> START_TEST("conjugates.tst");
gap> refusal := {func, arguments...} -> LANG_TEST.ResultOrRefusal(func, arguments).error;;

# The regular unipotent elements of SL(2,5) form two classes, which the centre tells apart
gap> G := SL(2, 5);; u := [[1, 1], [0, 1]] * Z(5)^0;;
gap> forms := List([1, -1], sign -> RationalConjugate(G, u, sign * One(G)));;
gap> [List(forms, x -> IsConjugate(G, x, u)), List(forms, Order)];
[ [ true, false ], [ 5, 5 ] ]

# A rational element, hidden by an element g over a larger field, comes back in its own class
gap> for case in [[Sp(4, 3), Sp(4, 9)], [SL(3, 2), SL(3, 8)], [GL(2, 4), GL(2, 16)], [SU(3, 2), SL(3, 16)]] do
>   G := case[1];
>   u := PseudoRandom(G);
>   t := PseudoRandom(case[2]);
>   x := RationalConjugate(G, u^t, LangMap(G, t));
>   LANG_TEST.Check(x in G and IsConjugate(G, x, u), G);
> od;

# x needs a larger field than c, and GAP has no field for the solution
gap> c := [[0, 1], [1, 0]] * Z(101);; x := DiagonalMat([Z(101^2), Z(101^2)^101]);;
gap> t := RationalConjugate(GL(2, 101), x, c);;
gap> [DegreeFFE(t), CharacteristicPolynomial(t) = MinimalPolynomial(GF(101), Z(101^2))];
[ 1, true ]

# Shintani descent is a bijection on classes
gap> for case in LANG_TEST.OneIn(4,
>        [[GL(2, 3), GL(2, 9), 2], [SL(2, 3), SL(2, 9), 2], [GL(2, 2), GL(2, 8), 3],
>         [SU(2, 2), SL(2, 4), 2]]) do
>   G := case[1];
>   orbits := Orbits(case[2], AsSet(case[2]), {c, g} -> FrobeniusImage(G, g)^-1 * c * g);
>   classes := ConjugacyClasses(G);
>   images := List(orbits, orbit -> Set([1 .. 3], function(i)
>     x := ShintaniDescent(G, Random(orbit), case[3]);
>     return PositionProperty(classes, class -> x in class);
>   end));
>   LANG_TEST.Check(SortedList(images) = List([1 .. Length(classes)], i -> [i]), G);
>   LANG_TEST.Check(ForAll([1 .. Length(orbits)], i ->
>     Length(orbits[i]) / Size(case[2]) = Size(classes[images[i][1]]) / Size(G)), "centralisers", G);
> od;

# r may be any multiple of the period, and the option q names the smaller field
gap> c := [[Z(9), 1], [1, 0]] * Z(3)^0;; norm := LANG_TEST.Bar(c, 3) * c;;
gap> ForAll([1, 2, 10^30 + 1], r -> CharacteristicPolynomial(norm^r)
>           = CharacteristicPolynomial(ShintaniDescent(GL(2, 9), c, 2 * r, rec(q := 3))));
true

# In the Steinberg presentation, twisted groups included, and in a representation
gap> for G in [ReductiveGroup("A1", 5, "adjoint"), ReductiveGroup("2A2", 2), ReductiveGroup("2B2", 2),
>              ReductiveGroup("G2", 2)] do
>   F := GroupOfRationalPoints(G);
>   for r in [2, 3] do
>     u := Random(F);
>     t := Random(GroupOfRationalPoints(G, r));
>     x := RationalConjugate(G, u^t, LangMap(G, t));
>     LANG_TEST.Check(x in F and IsConjugate(F, x, u), "conjugate", G, r);
>     x := ShintaniDescent(G, FrobeniusImage(G, t)^-1 * u * t, r);
>     LANG_TEST.Check(x in F and Order(x) = Order(u^r) and IsConjugate(F, x, ShintaniDescent(G, u, r)),
>                     "descent", G, r);
>   od;
> od;

# x lies over a field that the solution's field does not contain, unless it is built for that
gap> G := ReductiveGroup("A1xA1", 101);;
gap> c := WeylRepresentative(G, [1]) * TorusElement(G, [1, Z(101)]);;
gap> x := RationalConjugate(G, TorusElement(G, [Z(101^2)^100, 1]), c);;
gap> [x in GroupOfRationalPoints(G), Order(x)];
[ true, 102 ]
gap> G := ReductiveGroup("A1xA1", 49);;
gap> c := WeylRepresentative(G, [1]) * TorusElement(G, [1, Z(49)]);;
gap> x := RationalConjugate(G, TorusElement(G, [Z(7^4)^48, Z(49)]), c);;
gap> [x in GroupOfRationalPoints(G), BruhatCoordinates(x).h[2] = Z(49)];
[ true, true ]

# An image of a twisted group
gap> G := ReductiveGroup("2A2", 3);; F := MinimalRepresentation(G);;
gap> u := Random(GroupOfRationalPoints(G));; t := Random(GroupOfRationalPoints(G, 3));;
gap> x := RationalConjugate(Image(F), Image(F, u^t), Image(F, LangMap(G, t)));;
gap> IsConjugate(GroupOfRationalPoints(G), PreImagesRepresentative(F, x), u);
true
gap> c := [[Z(9), 1], [1, 0]] * Z(3)^0;;

# No solution, and bad input
gap> G := GO(3, 5);; [RationalConjugate(G, One(G), -One(G)), ShintaniDescent(G, -One(G), 1)];
[ fail, fail ]
gap> refusal(RationalConjugate, GL(2, 3), c, c^0);
"RationalConjugate: <x> and <c> must satisfy x^F = c * x * c^-1"
gap> refusal(RationalConjugate, SL(2, 3), c, c^0);
"RationalConjugate: <x> is not in <algebraic group SL(2) over GF(3)>: its determinant is not 1"
gap> refusal(RationalConjugate, c, 3, c);
"RationalConjugate: <G> must be a matrix group or matrix algebra over a finite field, or an algebraic group"
gap> refusal(ShintaniDescent, GL(2, 3), c, 3);
"ShintaniDescent: <c> is not fixed by F^3; the least power that fixes it is F^2"
gap> refusal(ShintaniDescent, GL(2, 3), c, 0);
"ShintaniDescent: <r> must be a positive integer"
gap> STOP_TEST("conjugates.tst");
