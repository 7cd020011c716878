#@local G, x, y
gap> START_TEST("arguments.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# The groups that have a projection
gap> List([["A3", 2], ["C3", 2], ["G2", 3], ["3D4", 3], ["2B2", 8], ["T2", 5], ["A1 x G2", 5]],
>         arguments -> LANG.ProjectionOfGroup(CallFuncList(LANG_TEST.LiePoints, arguments)) <> fail);
[ true, true, false, false, false, false, false ]
gap> LANG_ConjugacyRoute(GroupOfRationalPoints(BorelSubgroup(ReductiveGroup("A2", 3))));
fail

# Central elements, and tuples that cannot match
gap> G := AsGroupOfLieType(SL(2, 5));;
gap> x := [[1, 1], [0, 1]] * Z(5)^0;;  y := DiagonalMat([Z(5), Z(5)^0]);;
gap> [Centralizer(G, -One(G)) = G, Centralizer(G, TrivialSubgroup(G)) = G];
[ true, true ]
gap> [IsConjugate(G, -One(G), x), IsConjugate(G, x, -One(G)), IsConjugate(G, x, y)];
[ false, false, false ]
gap> RepresentativeAction(G, [x], [x, x], OnTuples);
fail

# Elements outside the group, and other actions
gap> Size(Centralizer(G, y));
4
gap> x[1] * RepresentativeAction(G, x[1], x[2], OnRight) = x[2];
true
gap> OnTuples(x, RepresentativeAction(G, x, x^2, OnTuples)) = x^2;
true
gap> G := AsGroupOfLieType(PSL(2, 7));;
gap> 1^RepresentativeAction(G, 1, 2);
2
gap> OnTuples([1, 2], RepresentativeAction(G, [1, 2], [3, 4], OnTuples));
[ 3, 4 ]

# Bad input
gap> G := AsGroupOfLieType(Sp(10, 5));;
gap> Centralizer(G, x);
Error, Centralizer: the elements must be square matrices of size 10
gap> IsConjugate(G, G.1, x);
Error, RepresentativeAction: the elements must be square matrices of size 10
gap> RepresentativeAction(G, [G.1], [G.2], OnPairs);
Error, RepresentativeAction: OnPairs needs lists of length 2
gap> STOP_TEST("arguments.tst");
