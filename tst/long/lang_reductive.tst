#@local type, R, q, G, i, case, seed, c

# Every simple type up to rank 8, in each isogeny, over each field
gap> for type in LANG_TEST.SimpleTypes(8) do
>   for R in LANG_TEST.Isogenies(type) do
>     for q in [2, 3, 4, 5, 7, 8, 9, 25, 101] do LANG_TEST.CheckGroup(ReductiveGroup(R, q), [1 .. 3]); od;
>   od;
> od;
gap> for type in LANG_TEST.TwistedTypes do
>   for case in ["sc", "adjoint"] do
>     for q in [2, 3, 4, 5, 8, 9] do LANG_TEST.CheckGroup(ReductiveGroup(type, q, case), [1 .. 3]); od;
>   od;
> od;

# The paper's route through the Lie algebra, for every type
gap> for type in LANG_TEST.SimpleTypes(8) do
>   LANG_TEST.CheckGroup(ReductiveGroup(type, Random([5, 7])), [1], rec(method := "adjoint"));
> od;

# Every Weyl class of E8(7), and of each exceptional type over GF(2) and GF(3)
gap> LANG_TEST.CheckWeylClasses(ReductiveGroup("E8", 7));
gap> for type in ["G2", "F4", "E6", "E7", "E8", "3D4", "2E6"] do
>   for q in [2, 3] do LANG_TEST.CheckWeylClasses(ReductiveGroup(type, q)); od;
> od;
gap> for case in [["2B2", 2], ["2B2", 8], ["2G2", 3], ["2G2", 27], ["2F4", 2], ["2F4", 8]] do
>   LANG_TEST.CheckWeylClasses(ReductiveGroup(case[1], case[2]));
> od;

# Uniformly random elements
gap> for type in ["G2", "F4"] do
>   G := ReductiveGroup(type, 5);
>   for i in [1 .. 25] do LANG_TEST.CheckSteinbergSolution(G, Random(GroupOfRationalPoints(G))); od;
> od;

# No loop runs out of tries
gap> for type in ["G2", "F4", "3D4"] do
>   G := ReductiveGroup(type, 2);
>   for seed in [1 .. 1000] do
>     Reset(GlobalMersenneTwister, seed);
>     LANG_TEST.CheckSteinbergSolution(G, Random(GroupOfRationalPoints(G, 1 + seed mod 2)));
>   od;
> od;
