#@local rows, cells, c, G, x, entry
gap> START_TEST("options.tst");

# The manual's table has the names, defaults and meanings of the code's, in the same order.
gap> rows := Filtered(SplitString(StringFile(Filename(
>      DirectoriesPackageLibrary("LangSteinberg", "doc"), "solving.autodoc")), "\n"),
>      line -> StartsWith(line, "<Row><Item><C>"));;
gap> cells := row -> Filtered(SplitString(row, "<>"), piece -> not piece in
>      ["", "Row", "/Row", "Item", "/Item", "C", "/C"]);;
gap> List(List(rows, cells), row -> [row[1], EvalString(row[2]), row[3]])
>      = List(LANG.OptionTable, entry -> [entry.name, entry.default, entry.meaning]);
true

# Each default passes its own check, and the limits are the last six, as the manual says.
gap> for entry in LANG.OptionTable do entry.check("test", entry.name, entry.default); od;
gap> PositionsProperty(LANG.OptionTable, entry -> "limit" in entry.uses) - Length(rows);
[ -5, -4, -3, -2, -1, 0 ]

# The limits come by GAP's options too, and a record wins in both directions.
gap> c := CompanionMat(ConwayPolynomial(5, 3));;
gap> LangSolve(c, 5 : maxDegree := 100);
Error, LangSolve: the solution has degree 124 over GF(5), past the limit of 100; the option maxDegree raises the limit, and LangReductionToTorus needs no such field
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> IsLangSolution(c, 5, LangSolve(c, 5, rec(maxDegree := 124) : maxDegree := 100));
true
gap> LangSolve(c, 5, rec(maxDegree := 123) : maxDegree := 1000);
Error, LangSolve: the solution has degree 124 over GF(5), past the limit of 123; the option maxDegree raises the limit, and LangReductionToTorus needs no such field
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> LangSolve(c, 5 : maxMemory := "much");
Error, LangSolve: the option maxMemory must be a positive integer or infinity
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;

# They raise a default too. This degree is past every field, which only then shows.
gap> LangSolve(Z(2000003), 2000003 : maxDegree := infinity);
Error, LangSolve: the solution has degree 2000002 over GF(2000003), past the largest field that can be built, and LangReductionToTorus needs no such field
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;

# They reach the work inside GAP's own operations.
gap> G := GroupOfRationalPoints(ReductiveGroup("G2", 5));;
gap> x := GeneratorsOfGroup(MaximalTorus(G, [1, 2]))[1];;
gap> Centralizer(G, x : maxDegree := 2);
Error, Centralizer: the eigenvalues of an element need a field of degree past the limit of 2; the option maxDegree raises it
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> Size(Centralizer(G, x : maxDegree := 200000));
21

# Options of other code with the names of ours change nothing, there or in a solve.
gap> PushOptions(rec(q := 7, method := "theirs", order := 1, convention := "a*a^-F",
>                    eigenspace := 0, randomSource := 0, moduloScalars := 0));
gap> x := [LangMap(LangSolve(c, 5), 5) = c, Size(Centralizer(G, x^2)),
>          Size(WriteOverSmallestField(Group(c)).field)];;
gap> PopOptions();
gap> x;
[ true, 21, 5 ]
gap> STOP_TEST("options.tst");
