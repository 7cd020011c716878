#@local level, why, G, P, a, c, phi, rho, A, x, cu
gap> START_TEST("edge_cases.tst");
gap> ReadPackage("LangSteinberg", "tst/groups/public/every_group.g");;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> why := function(func, arguments...) Print(LANG_TEST.AnswerOrReason(func, arguments), "\n"); end;;

# Algebraic groups are infinite, and show what they are.
gap> A := AmbientAlgebraicGroup(PSL(2, 5));
<algebraic group A1 (adjoint) over GF(5), with rational points of degree 6>
gap> [Size(A), Size(BorelSubgroup(Sp(4, 5)))];
[ infinity, infinity ]
gap> why(Size, AmbientAlgebraicGroup(GO(1, 5)));
Size: <G> has dimension 0; use GroupOfRationalPoints(<G>)
gap> why(Random, A);
Random: an algebraic group is infinite; use GroupOfRationalPoints(<G>[, <r>])
gap> why(IsSubset, A, AmbientAlgebraicGroup(SL(2, 5)));
IsSubset: algebraic groups are compared only if they are standard subgroups of one group
gap> why(BorelSubgroup, SL(1, 5));
BorelSubgroup: <G> stands for <algebraic group SL(1) over GF(5)>, which has no root datum of positive rank
gap> why(BruhatForm, SL(2, 5), GL(2, 5).1);
BruhatForm: <g> is not in <algebraic group SL(2) over GF(5)>: its determinant is not 1

# A permutation group reads the elements of its model, and takes the option q.
gap> G := PSL(2, 5);;  phi := SteinbergHomomorphism(G);;
gap> c := RootElement(Source(phi), 1, Z(25));;  a := LangSolve(G, c);
<element of A1 (adjoint) over GF(5), with rational points of degree 6>
gap> [LangMap(G, a) = Image(phi, c), LangDegree(G, c), LangDegree(G, c, rec(q := 25))];
[ true, 10, 5 ]
gap> why(\*, a, (1, 7));
*: one factor is no element of <algebraic group A1 (adjoint) over GF(5), with rational points of degree 6>
gap> G := PGO(1, 4, 3);;  x := First(GeneratorsOfGroup(G), g -> LangSolve(G, g) = fail);;
gap> [x in BorelSubgroup(G), IsLangSolution(G, x, ()), RationalConjugate(G, x, x)];
[ false, false, fail ]
gap> why(\*, x, RootElement(G, 1, Z(9)));
*: a permutation outside the identity component cannot be combined with the other elements of its algebraic group

# Images of groups.
gap> G := Sp(4, 3);;  rho := AdjointRepresentation(G);;
gap> [Size(Image(rho, GroupOfRationalPoints(G))), Dimension(Image(rho)), Size(Kernel(rho))];
[ 25920, 10, 2 ]
gap> [Image(SteinbergHomomorphism(G)), Image(SteinbergHomomorphism(GO(3, 5)))];
[ <algebraic group Sp(4) over GF(3)>, <algebraic group A1 in dimension 3 over GF(5)> ]
gap> phi := SteinbergHomomorphism(PSL(2, 5));;
gap> why(Image, phi, GroupOfRationalPoints(Source(phi), 2));
Image: the image does not consist of rational points of <algebraic group A1 (adjoint) over GF(5), with rational points of degree 6>, so it is no group of the kind that they are

# Products with a factor of unitary similitudes have matrices for solutions.
gap> cu := LANG_TEST.Extended(GU(2, 3), Z(9) * [1, 1]);;
gap> G := DirectProduct(cu, SL(2, 3));;  c := Product(GeneratorsOfGroup(G));;  a := LangSolve(G, c);;
gap> [IsMatrix(PlainMatrix(a)), Length(PlainMatrix(a)), FrobeniusImage(G, a)^-1 * a = c, LangDegree(G, c, rec(order := Order(c))) = Order(c)];
[ true, 4, true, true ]
gap> G := DirectProduct(SL(2, 3), Sp(4, 3));;  phi := SteinbergHomomorphism(G);;
gap> ImagesSet(phi, LeviSubgroup(Source(phi), [2])) = LeviSubgroup(G, [2]);
true
gap> c := G.2 * G.4;;  a := LangSolve(G, c, rec(q := 9));;
gap> [FrobeniusImage(a, 9) * c = a, a in AmbientAlgebraicGroup(G)];
[ true, true ]
gap> why(TorusElement, G, [1]);
TorusElement: <values> must be a list of 3 scalars
gap> why(LangSolve, G, Reversed(One(G)));
LangSolve: <c> does not split into a part for each factor of <algebraic group (SL(2) over GF(3)) x (Sp(4) over GF(3))>

# Products of permutation groups, and of groups of different kinds.
gap> G := DirectProduct(PSL(2, 4), PSL(2, 8));;  c := G.1 * G.3;;  a := LangSolve(G, c, rec(q := 64));;
gap> [IsLangSolution(G, c, a, rec(q := 64)), IsOne(a^Order(a))];
[ true, true ]
gap> P := DirectProduct(SL(2, 3), PSL(2, 5));;  G := Group(OnTuples(GeneratorsOfGroup(P), P.1 * P.3));;
gap> AmbientAlgebraicGroup(G);
<algebraic group (SL(2) over GF(3)) x (A1 (adjoint) over GF(5), with rational points of degree 6)>
gap> why(LangSolve, P, P.1, rec(q := 9));
LangSolve: the option q does not apply: the factors differ in their characteristic
gap> why(AmbientAlgebraicGroup, Group(P.1 * P.3));
AmbientAlgebraicGroup: <G> is a subgroup of a direct product, but its generators do not each lie in one factor; use the whole product

# The option q, for G2 by other generators than the library's.
gap> G := Group(Reversed(GeneratorsOfGroup(ChevalleyG(5))))^RandomInvertibleMat(7, GF(5));;
gap> c := LANG_TEST.SmallElement(G);;  a := LangSolve(G, c, rec(q := 25));;
gap> [FrobeniusImage(a, 25) * c = a, a in AmbientAlgebraicGroup(G), Dimension(AmbientAlgebraicGroup(G))];
[ true, true, 14 ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("edge_cases.tst");
