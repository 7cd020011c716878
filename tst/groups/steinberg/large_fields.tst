#@local check, type, case, path, previous, G, K, g, R
gap> START_TEST("large_fields.tst");

# Over a large field the kernel prepares multipliers, shares inversions and puts off the work on the
# torus. Normal forms must agree with products of matrices, and with the same work in a subfield.
gap> check := function(G, degree)
>      local K, k, module, matrix, a, b, c, x;
>      K := LANG.Extension(LANG_BaseField(G), degree);
>      module := LANG.MinimalModule("test", RootDatum(G));
>      matrix := g -> LANG.ElementMatrix(module, LANG.EmbedElement(g, K));
>      a := LANG_TEST.RandomPoint(G, degree);
>      b := LANG_TEST.RandomWord(G, degree);
>      c := LANG_TEST.RandomPoint(G, 1);
>      for x in [[a, c], [a, b], [b, a], [a, LANG_TEST.RandomPoint(G, degree)]] do
>        LANG_TEST.Check(matrix(x[1] * x[2]) = matrix(x[1]) * matrix(x[2]), "product",
>                        ViewString(G));
>      od;
>      LANG_TEST.Check(IsOne(matrix(a ^ -1) * matrix(a)), "inverse", ViewString(G));
>      LANG_TEST.Check((a * c) / a * a = a * c and IsOne(b / b), "cancelling", ViewString(G));
>      k := LANG.Extension(LANG_BaseField(G), 2);
>      b := LANG.RandomElement(GlobalMersenneTwister, G, k);
>      K := LANG.Extension(k, QuoInt(degree, 2));
>      LANG_TEST.Check(LANG.EmbedElement(b, K) * c * b = b * c * b, "subfield", ViewString(G));
>    end;;
gap> previous := LANG_SelectVectorPath(1);;
gap> for path in [1 .. Length(LANG_VectorPaths())] do
>      LANG_SelectVectorPath(path);
>      for case in LANG_TEST.OneIn(3,
>        [["A1", 3], ["A4", 2], ["B3", 5], ["C3", 7], ["D4", 13], ["G2", 3], ["G2", 251]]) do
>        check(ReductiveGroup(case[1], case[2], Random(["sc", "adjoint"])), 350);
>      od;
>    od;
gap> LANG_SelectVectorPath(previous);;
gap> check(ReductiveGroup("F4", 2), 210);
gap> check(ReductiveGroup("E6", 3), 330);
gap> check(ReductiveGroup("B2", 65537), 70);
gap> check(ReductiveGroup("G2", 2^127 - 1), 14);

# Central tori, several components, and large entries in the root datum.
gap> for R in LANG_TEST.OneIn(3,
>        [RootDatum("A1xG2xT2"), LANG_TEST.GeneralLinearDatum(5), RootDatum("E7"),
>         LANG_TEST.DisguisedDatum(RootDatum("C4xA2xT1"))]) do
>      LANG_TEST.CheckGroupLaws(ReductiveGroup(R, 3), 330, 2);
>    od;
#@if IsBound(LANG_TEST.IsLongTier)
gap> LANG_TEST.CheckGroupLaws(ReductiveGroup("E8", 3), 330, 1);
#@fi

# Row reduction leads back to the element, if the module is faithful.
gap> for case in [["A3", "sc"], ["B3", "adjoint"], ["G2", "sc"]] do
>      G := ReductiveGroup(case[1], 5, case[2]);
>      R := LANG.MinimalModule("test", RootDatum(G));
>      g := LANG_TEST.RandomPoint(G, 350);
>      LANG_TEST.Check(LANG.ElementOfMatrix("test", G, R, LANG.ElementMatrix(R, g)) = g, case);
>    od;

#

# An order whose primes only elliptic curves find: 1087715077 * 3695567303 * 19711353803
gap> List(GeneratorsOfGroup(MaximalTorus(ReductiveGroup("2A6", 65537), [1, 2, 3])), Order)
>    = [(65537^7 + 1) / 65538];
true
gap> STOP_TEST("large_fields.tst");
