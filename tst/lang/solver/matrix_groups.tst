#@local q, case, r, c, a, bound, x, F, bases, route, k

# Every kind of matrix group, over small and large fields, for r up to 4
gap> for q in LANG_TEST.OneIn(2, [2, 3, 4, 5, 9, 25, 257, 65537, 2^61 - 1, 2^127 - 1]) do
>   bound := 12;
>   if q <= 25 then bound := 45; fi;
>   for case in LANG_TEST.OneIn(3, LANG_TEST.MatrixCases(q)) do
>     for r in LANG_TEST.OneIn(4, Shuffle([1 .. 4])) do
>       c := LANG_TEST.SmallProblem(case, q, r, bound);
>       LANG_TEST.CheckMatrixSolution(case, c, LangSolve(case.group, c));
>     od;
>   od;
> od;

# The paper's two eigenspace algorithms serve every group
gap> for q in LANG_TEST.OneIn(2, [2, 9, 257]) do
>   for case in LANG_TEST.MatrixCases(q) do
>     c := LANG_TEST.SmallProblem(case, q, 2, 8);
>     for route in ["deterministic", "lasvegas"] do
>       LANG_TEST.CheckMatrixSolution(case, c, LangSolve(case.group, c, rec(eigenspace := route)));
>     od;
>   od;
> od;

# The three routes span one k-space: their bases differ by matrices over k
gap> for q in LANG_TEST.OneIn(3, [2, 3, 4, 5, 9, 25, 257, 65537, 2^61 - 1, 2^127 - 1]) do
>   case := LANG_TEST.MatrixCases(q)[1];
>   for r in [1 .. 4] do
>     c := LANG_TEST.SmallProblem(case, q, r, 12);
>     bases := List(["auto", "deterministic", "lasvegas"],
>                   route -> FrobeniusEigenspace(c, q, rec(eigenspace := route)));
>     for a in bases{[2, 3]} do
>       x := a / bases[1];
>       LANG_TEST.Check(LANG_TEST.Bar(x, q) = x and RankMat(x) = 3, "span", q, r);
>     od;
>   od;
> od;

# Field elements and random matrices, whose degrees are not chosen
gap> for q in [2, 3, 4, 5, 9] do
>   for r in [1 .. 4] do
>     repeat c := Random(GF(q^r)); until not IsZero(c);
>     a := LangSolve(c, q);
>     LANG_TEST.Check(a^q * c = a and not IsZero(a), "scalar", c);
>     c := Random(GL(3, q^r));
>     a := LangSolve(c, q);
>     LANG_TEST.Check(LANG_TEST.Bar(a, q) * c = a and RankMat(a) = 3, "matrix", c);
>   od;
> od;
