gap> ReadPackage("LangSteinberg", "tst/package/interrupt.g");;

# Ctrl-C early and late in long work of each kind
gap> LANG_TEST.InterruptCases([
>   LANG_TEST.MatrixCase("dimension", 500, 7, 60),
>   LANG_TEST.SolveCase("degree", "G := GL(6, 5);; c := CompanionMat(ConwayPolynomial(5, 6));;"),
>   LANG_TEST.MatrixCase("word prime", 100, "2^61 - 1", 100),
>   LANG_TEST.MatrixCase("large prime", 60, "2^521 - 1", 60),
>   LANG_TEST.SolveCase("E8", "G := ReductiveGroup(\"E8\", 7);; \
> c := WeylRepresentative(G, [1 .. 8]);;"),
>   LANG_TEST.SolveCase("E8, large prime", "G := ReductiveGroup(\"E8\", 2^127 - 1);; \
> c := WeylRepresentative(G, [1]);;"),
>   LANG_TEST.SolveCase("large q", "G := ReductiveGroup(\"G2\", 2^100);; \
> c := WeylRepresentative(G, [1]);;"),
>   LANG_TEST.BasisCase("Chevalley basis", "D20", 29),
>   LANG_TEST.BasisCase("Chevalley basis, large prime", "E7", "2^127 - 1"),
>   LANG_TEST.FieldCase("field", 5, 60000),
>   LANG_TEST.FieldCase("field, large prime", "2^127 - 1", 2000)], [30, 100, 300, 700, 1500]);
