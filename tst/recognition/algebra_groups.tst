#@local level, hide, G, H, A, B, P, C, S, x, c, a, r, case, part, points, name, F, stored, shows, lift, state
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> hide := G -> LANG_TEST.HiddenMatrices(GeneratorsOfGroup(G), FieldOfMatrixGroup(G));;
gap> name := G -> ViewString(AmbientAlgebraicGroup(G));;
gap> shows := H -> LANG_TEST.ShowsLarge(AmbientAlgebraicGroup(H), H);;

# A line's stabiliser and a Sylow subgroup
gap> P := hide(Stabiliser(Sp(4, 5), [1, 0, 0, 0] * Z(5)^0, OnLines));;
gap> state := State(GlobalMersenneTwister);; AmbientAlgebraicGroup(P);
<algebraic group of dimension 7 in Sp(4) over GF(5)>
gap> State(GlobalMersenneTwister) = state;
true
gap> S := hide(SylowSubgroup(Sp(4, 5), 5));; A := AmbientAlgebraicGroup(S);
<algebraic group of dimension 4 in Sp(4) over GF(5)>
gap> [Group(GeneratorsOfGroup(GroupOfRationalPoints(A))) = S, -One(S) in A];
[ true, false ]

# An element of Sp(4) alone is an error
gap> LangSolve(S, -One(S));
Error, LangSolve: <c> is not in <algebraic group of dimension 4 in Sp(4) over GF(5)>: it lies in another component

# Parabolic subgroups and radicals have the dimensions and orders of the Steinberg presentation
gap> for case in LANG_TEST.OneIn(3,
>        [[Sp(6, 3), 3, [1, 3]], [Sp(4, 9), 9, [1]], [SO(7, 3), 3, [2, 3]], [SO(5, 5), 5, [1]],
>         [SO(1, 8, 3), 3, [1, 3, 4]], [SO(-1, 6, 5), 5, [2, 3]], [SU(4, 3), 9, [1, 3]],
>         [GU(5, 3), 9, [2, 3]], [SL(4, 3), 3, [1, 2]], [SL(3, 4), 4, [1]]]) do
>   G := case[1];
>   for B in [UnipotentSubgroup(G), BorelSubgroup(G), ParabolicSubgroup(G, case[3])] do
>     H := LANG_TEST.HiddenPoints(B, GF(case[2]));
>     A := AmbientAlgebraicGroup(H);
>     LANG_TEST.Check(Dimension(A) = Dimension(B) and Size(GroupOfRationalPoints(A)) = Size(H), B);
>     LANG_TEST.Check(shows(H) and EvalString(String(A)) = A, "large", B);
>     for r in [1, 2] do
>       LANG_TEST.CheckSolutionInAlgebra(A, LANG_TEST.EasyElement(A, r, 60));
>     od;
>   od;
> od;

# Over GF(3) the torus is restored, also in Omega and in GO
gap> Perform([Omega(5, 3), Omega(1, 4, 3), GO(5, 3), GU(3, 3)], function(G)
>   Print(name(LANG_TEST.HiddenBorel(G)), "\n");
> end);
<algebraic group of dimension 6 in SO(5) over GF(3)>
<algebraic group of dimension 4 in SO(+1,4) over GF(3)>
<algebraic group of dimension 6 with 2 components in GO(5) over GF(3)>
<algebraic group of dimension 6 in GU(3) over GF(3)>

# Centralisers, in all three parts, against GAP's own
gap> for G in [Sp(4, 3), GO(-1, 4, 3), GU(3, 3), GL(3, 4)] do
>   for r in [1 .. LANG_TEST.ByTier(2, 4)] do
>     x := PseudoRandom(G);
>     x := x^Random(Difference(DivisorsInt(2 * Order(x)), Order(x) * [1, 2]));
>     C := Centraliser(G, x);
>     for part in ["G", "S", "S0"] do
>       A := LANG_TEST.CentraliserInAlgebra(G, x, part);
>       points := GroupOfRationalPoints(A);
>       H := Subgroup(C, GeneratorsOfGroup(points));
>       LANG_TEST.Check(Size(H) = Size(points) and Random(points) in H
>         and (part <> "G" or H = C)
>         and (part <> "S" or Size(H) = Number(C, g -> IsOne(DeterminantMat(g)))), A);
>       LANG_TEST.CheckSolutionInAlgebra(A, LANG_TEST.EasyElement(A, 1 + r mod 2, 200));
>     od;
>   od;
> od;

# Components: outside the identity component there is no solution
gap> A := AmbientAlgebraicGroup(ClosureGroup(S, -One(S)));
<algebraic group of dimension 4 with 2 components in Sp(4) over GF(5)>
gap> A := LangFromPlainData(LangToPlainData(A));;
gap> [LangSolve(A, -S.1), ShintaniDescent(A, -S.1, 1), LangDegree(A, S.1) = Order(S.1)];
[ fail, fail, true ]
gap> A := AmbientAlgebraicGroup(hide(Group(List([[1, 0], [Z(4), 0], [0, 1], [0, Z(4)]],
>      t -> [[1, t[1], t[2]], [0, 1, t[1]], [0, 0, 1]] * Z(4)))));
<algebraic group of dimension 2 with 3 components in SL(3) over GF(2^2)>
gap> A := LangFromPlainData(LangToPlainData(A));;
gap> [LangSolve(A, Z(4) * One(A)), Size(GroupOfRationalPoints(A))];
[ fail, 48 ]

# GO(3,9) inside GO(6,3) has four components, and the Frobenius map exchanges two of them
gap> lift := g -> BlownUpMat(CanonicalBasis(GF(9)), g);;
gap> A := AmbientAlgebraicGroup(Group(List(GeneratorsOfGroup(GO(3, 9)), lift)));
<algebraic group of dimension 6 with 2 components in SO(+1,6) over GF(3)>
gap> A := LANG.GroupInAlgebra(A!.algebra, A!.form, "G");;
gap> [Dimension(A), Size(GroupOfRationalPoints(A)) = Size(GO(3, 9))];
[ 6, true ]
gap> x := lift(Z(9) * IdentityMat(3, GF(9)));;
gap> c := (2 * x - (Z(9) + Z(9)^3) * One(x)) / (Z(9) - Z(9)^3);;
gap> [c in A, FrobeniusImage(A, c) = -c, LangSolve(A, c), LangSolve(A, -One(c))];
[ true, true, fail, fail ]
gap> for r in [1, 1, 1, 2] do LANG_TEST.CheckSolutionInAlgebra(A, LANG_TEST.EasyElement(A, r, 40)); od;

# The other functions of the solver, and its options
gap> for H in [P, LANG_TEST.HiddenBorel(SU(3, 3))] do
>   A := AmbientAlgebraicGroup(H);
>   c := LANG_TEST.EasyElement(A, 3, 200);
>   LANG_TEST.Check(ShintaniDescent(H, c, 3) in H, "descent", A);
>   c := LANG_TEST.EasyElement(A, 1, 12);
>   LANG_TEST.Check(IsConjugate(H, c, RationalConjugate(H, c, One(H))), "conjugate", A);
>   LANG_TEST.Check(RationalConjugate(H, c^2, c) in H, "conjugate", A);
>   LANG_TEST.CheckSolutionInAlgebra(A, c, rec(eigenspace := "deterministic"));
>   LANG_TEST.CheckSolutionInAlgebra(A, c, rec(eigenspace := "lasvegas"));
>   a := LangSolve(H, c, rec(q := Characteristic(H)^4));
>   LANG_TEST.Check(a in A, "option q", A);
> od;

# The option q for a subfield, though the form that was found need not lie over it
gap> H := Group(GeneratorsOfGroup(GroupOfRationalPoints(UnipotentSubgroup(Sp(4, 5)), 2)));;
gap> A := LangFromPlainData(LangToPlainData(AmbientAlgebraicGroup(H)));;
gap> LANG.WithOptionQ("test", AmbientAlgebraicGroup(H), 5);
<algebraic group of dimension 4 in Sp(4) over GF(5)>
gap> c := Random(H);; a := LangSolve(H, c, rec(q := 5));;
gap> FrobeniusImage(a, 5) * c = a and a in A;
true
gap> LangSolve(LangFromPlainData(LangToPlainData(AmbientAlgebraicGroup(H^Random(GL(4, 25))))),
>              One(H), rec(q := 5));
Error, LangSolve: the option q does not apply: the group is not defined over GF(5)

# Equality does not depend on the form
gap> A = LANG.GroupInAlgebra(A!.algebra, LANG.ReadForm("test", "symplectic",
>      InvariantBilinearForm(Sp(4, 5)).matrix, 25), "S0");
true
gap> A = LANG.GroupInAlgebra(A!.algebra, A!.form, "G");
false

# A large prime, and a large field
gap> for F in [GF(2^31 - 1), LargeFiniteField(3, 6)] do
>   G := ClassicalAlgebraicGroup("orthogonal", IdentityMat(7), F);
>   points := GroupOfRationalPoints(ParabolicSubgroup(G, [1, 3]));
>   H := Group(List([1 .. 6], i -> Random(points)));
>   A := AmbientAlgebraicGroup(H);
>   LANG_TEST.Check(Dimension(A) = 14 and LANG.ShowsIsometriesOfAlgebra(A,
>     LANG.ReadMatrixGroup("test", H).generators), F);
>   LANG_TEST.CheckSolutionInAlgebra(A, TorusElement(G, [-1, 1, -1] * One(F)));
> od;

# Groups that are not large: linked factors, a small factor, and a radical over a subfield
gap> x := GeneratorsOfGroup(SL(2, 25));;
gap> H := Group(List(x, g -> DirectSumMat(g, FrobeniusImage(g, 5))));;
gap> LANG_TEST.ShowsLarge(AmbientAlgebraicGroup(Algebra(GF(25), GeneratorsOfGroup(H))), H);
false
gap> A := AmbientAlgebraicGroup(P);;
gap> [LANG_TEST.ShowsLarge(A, DerivedSubgroup(P)), LANG_TEST.ShowsLarge(A, SylowSubgroup(P, 5)),
>     LANG_TEST.ShowsLarge(A, Centraliser(P, First(P, g -> Order(g) = 2 and g <> -One(P))))];
[ true, false, false ]
gap> shows(hide(Group([[1, 1], [0, 1]] * Z(5)^0, [[1, Z(125)], [0, 1]] * Z(5)^0)));
false

# The rational points of a unit group
gap> x := DirectSumMat([[1, 1], [0, 1]], [[1]], [[0, 1], [1, 1]]) * Z(2);;
gap> A := Centraliser(FullMatrixAlgebra(GF(2), 5), x);;
gap> points := GroupOfRationalPoints(A);; C := Centraliser(GL(5, 2), x);;
gap> [Size(points), Group(GeneratorsOfGroup(points)) = C, Random(points) in C, GL(5, 2).2 in points];
[ 24, true, true, false ]

# Stored groups, and data whose algebra is not closed under the adjoint
gap> stored := LangFromPlainData(
>      ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.2.isometries"))());;
gap> stored = LANG_TEST.SamplesOfIsometries();
true
gap> List(stored, A -> Size(GroupOfRationalPoints(A)));
[ 60000, 84, 216, 2880 ]
gap> x := LangToPlainData(stored[1]);; x := ShallowCopy(x);;
gap> x[2] := LangToPlainData(ClassicalAlgebraicGroup("orthogonal", IdentityMat(4), 5));;
gap> LangFromPlainData(x);
Error, LangFromPlainData: <data> has the wrong parts for the kind 'IsometriesOfAlgebra'
gap> SetInfoLevel(InfoWarning, level);
