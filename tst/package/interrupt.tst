#@local child, K, roots, f
gap> ReadPackage("LangSteinberg", "tst/package/interrupt.g");;

# GAP works on after Ctrl-C in a solve of each kind, whether the user leaves it or returns to it
gap> LANG_TEST.InterruptCases([
>   LANG_TEST.MatrixCase("dimension", 60, 7, 12),
>   LANG_TEST.SolveCase("degree", "G := GL(4, 7);; c := CompanionMat(ConwayPolynomial(7, 4));;"),
>   LANG_TEST.MatrixCase("prime", 12, "2^127 - 1", 12),
>   LANG_TEST.SolveCase("E8", "G := ReductiveGroup(\"E8\", 7);; \
> c := WeylRepresentative(G, [1, 3]);;"),
>   LANG_TEST.BasisCase("Chevalley basis", "E6", 7),
>   LANG_TEST.FieldCase("field", 5, 2000)], [10, 50]);

# One call of the kernel that would take hours
gap> child := LANG_TEST.StartWithPackage("", []);;
gap> LANG_TEST.Ask(child, "x := Random(LargeFiniteField(5, 2000));; e := 2^(10^8) + 1;;");
""
gap> LANG_TEST.Interrupt(child, "LANG_EntrywisePower(x, e);", 50);;
gap> LANG_TEST.Send(child, "quit;");
gap> LANG_TEST.Ask(child, "Print(x^3 = x * x * x);");
"true"

# FLINT has no checkpoints, so a long factorisation or inversion runs in a child process
gap> LANG_TEST.Ask(child, "f := LANG_MatrixOfSeed(LANG.ConwayField(2^521 - 1, 1), 1, 10^5, 1);;");
""
gap> LANG_TEST.Interrupt(child, "LANG_Factors(f);", 100);;
gap> LANG_TEST.Send(child, "quit;");
gap> LANG_TEST.StopGap(child);
gap> K := LANG.ConwayField(2^521 - 1, 1);;
gap> roots := List([1 .. 25], i -> LANG.PackOver(K, [[i, 1]]));;
gap> LANG_Factors(Iterated(roots, LANG_PolynomialProduct)) = List(roots, f -> [f, 1]);
true
gap> f := LANG.Augment([LANG_Identity(K, 1), LANG_MatrixOfSeed(K, 1, 900, 1)]);;
gap> LANG_Recurrence(LANG_SeriesInverse(f, 1800))[1] = LANG.Reversed(f);
true
gap> K := LANG.NewPackedField(2^521 - 1, LANG.Augment([LANG_MatrixOfSeed(K, 1, 1400, 1), LANG_Identity(K, 1)]),
>                       rec(kind := ""));;
gap> f := LANG.Generator(K);; IsOne(f * LANG_EntrywisePower(f, -1));
true
