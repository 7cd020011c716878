#@local type, q, G, H, case, fields, J, c

# Steinberg's twisted groups, over fields taken in turn. The long tier takes all fields.
gap> fields := [2, 3, 4, 5, 8, 9];;
gap> for type in LANG_TEST.OneIn(3,
>        Concatenation(LANG_TEST.TwistedTypes, ["2D2", "2D3", "2A2x3D4xB2xT1"])) do
>   for case in ["sc", "adjoint"] do
>     Add(fields, Remove(fields, 1));
>     LANG_TEST.CheckGroup(ReductiveGroup(type, fields[1], case), [1 .. 3]);
>   od;
> od;

# Lattices on which the symmetry is no permutation, and a symmetry that permutes factors
gap> for q in [3, 7, 2^61 - 1] do
>   for G in [ReductiveGroup("2D4", q, [[1, 0, 0, 0]]), ReductiveGroup("2A5", q, [[0, 1, 0, 0, 0]]),
>             ReductiveGroup(LANG_TEST.GeneralLinearDatum(2), q),
>             ReductiveGroup(RootDatum("A2xA2xA2"), Minimum(q, 7), (1,3,5)(2,4,6))] do
>     LANG_TEST.CheckSteinbergSolution(G, LANG_TEST.Hide(G, WeylRepresentative(G, [1]), 2));
>   od;
> od;

# Suzuki and Ree groups
gap> for case in [["2B2", 2], ["2B2", 8], ["2B2", 32], ["2G2", 3], ["2G2", 27], ["2F4", 2], ["2F4", 8]] do
>   LANG_TEST.CheckGroup(ReductiveGroup(case[1], case[2]), [1 .. 3]);
> od;

# The paper's methods serve the standard power of F
gap> for case in ["classical", "adjoint"] do
>   LANG_TEST.CheckGroup(ReductiveGroup("2A3", 5), [1, 2], rec(method := case));
> od;

# Standard subgroups
gap> for case in [["2E6", 2, [1, 3, 5, 6]], ["2A4", 3, [2, 3]], ["3D4", 2, [1, 3, 4]], ["2F4", 2, [2, 3]],
>                 ["2F4", 8, [1, 4]], ["2G2", 27, []], ["2D5", 3, [2, 3, 4, 5]]] do
>   G := ReductiveGroup(case[1], case[2]);
>   for H in [UnipotentSubgroup(G), ParabolicSubgroup(G, case[3]), LeviSubgroup(G, case[3])] do
>     LANG_TEST.CheckSteinbergSolution(H, LANG_TEST.Hide(H, Random(GroupOfRationalPoints(H)), 2));
>   od;
> od;
