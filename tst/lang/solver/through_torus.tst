#@local check, pick, case, G, c, i, P
gap> START_TEST("through_torus.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# The route must take the element. Its answer is checked on matrices, with its degree.
gap> check := function(G, c)
>   local plan, a, module, matrix;
>   plan := LANG_Plan(G, c, 1000);
>   a := LANG.SolveThroughTorus(G, plan, LANG.SolveOptions("test", [], []));
>   module := LANG_Module(MinimalRepresentation(G));
>   matrix := g -> LANG.ElementMatrix(module, LANG.EmbedElement(g, LANG.ElementField(a)));
>   LANG_TEST.Check(a <> fail and matrix(FrobeniusImage(G, a)) * matrix(c) = matrix(a)
>                   and LangMap(G, a) = c, G);
> end;;
gap> pick := function(G, P)
>   local try, c, plan;
>   for try in [1 .. 500] do
>     c := Random(P);
>     plan := LANG_Plan(G, c, 600);
>     if plan.isExact and plan.degree in [200 .. 600] then return c; fi;
>   od;
> end;;
gap> for case in LANG_TEST.OneIn(3,
>        [["A1", 401], ["A2", 19], ["A2", 19, "adjoint"], ["A3", 7, [[0, 1, 0]]], ["B3", 7],
>         ["C3", 7], ["D4", 4], ["D5", 3], ["G2", 16], ["F4", 4], ["E6", 3], ["2A3", 7], ["2D4", 4],
>         ["3D4", 4], ["2B2", 512], ["A1 A2 T1", 7]]) do
>   G := CallFuncList(ReductiveGroup, case);
>   for i in [1, 2] do check(G, pick(G, GroupOfRationalPoints(G))); od;
> od;

# Elements over extension fields
gap> for case in [["G2", 13, 2], ["2A2", 11, 3], ["B2", 11, 2], ["A1", 101, 3]] do
>   G := ReductiveGroup(case[1], case[2]);
>   check(G, pick(G, GroupOfRationalPoints(G, case[3])));
> od;

# An element of a Levi subgroup, whose first solution lies outside the big cell
gap> G := ReductiveGroup("C4", 7);;
gap> check(G, pick(G, GroupOfRationalPoints(LeviSubgroup(G, [1, 2]))));
gap> STOP_TEST("through_torus.tst");
