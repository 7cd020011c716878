#@local level, G, a, plain, rho
gap> START_TEST("lifted_elements.tst");
gap> ReadPackage("LangSteinberg", "tst/bridge/every_group.g");;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);

# A solution among the unitary similitudes behaves as the plain matrix with its entries.
gap> G := LANG_TEST.Extended(GU(2, 3), Z(9) * [1, 1]);;
gap> a := LangSolve(G, G.2);;  plain := List(a, ShallowCopy);;
gap> Filtered([TraceMat, Trace, IsDiagonalMat, DeterminantMat, TransposedMat, Order, RankMat,
>              x -> DirectSumMat(x, x), x -> x + x, x -> x[1, 2], x -> x^-3, x -> -x, x -> Z(81) * x,
>              x -> x[1]^x, x -> Size(Group(x)), x -> GeneratorsOfGroup(G^x), x -> G.1^x],
>             func -> func(a) <> func(plain));
[  ]
gap> List([-a, Z(3)^0 * a, Z(9) * a, a * 2, G.1 * a, a * G.1], x -> IsLangSolution(G, G.2, x));
[ true, true, true, true, true, false ]
gap> Display(TorusElement(G, [1, 1, -1]));
 1 .
 . 1

# A solution for a permutation group mixes with permutations.
gap> G := PSL(2, 7);;  a := LangSolve(G, G.1);;
gap> [Set([a, G.1, a * G.1 / G.1]) = [G.1, a], IsPerm(G.1^(a^-1)), Size(Group(G.1)^(a^-1))];
[ true, true, 3 ]
gap> Group(G.1, G.2)^a;
Error, ^: elements that are not rational form no group with the rational points; take their preimages under SteinbergHomomorphism
gap> GroupWithGenerators([a]);
Error, Group: elements that are not rational form no group with the rational points; take their preimages under SteinbergHomomorphism
gap> rho := IrreducibleHighestWeightRepresentation(G, [2]);;
gap> IsLangSolution(Image(rho, G.1), 7, ImagesRepresentative(rho, a));
true
gap> [Dimension(ImagesSet(rho, BorelSubgroup(G))), Length(Image(rho, [G.1, G.2]))];
[ 2, 2 ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("lifted_elements.tst");
