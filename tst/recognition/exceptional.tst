#@local level, name, hide, triples, cube, form, M, A, G, c, a, x, type, state, rho
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> name := generators -> ViewString(AmbientAlgebraicGroup(Group(generators)));;
gap> hide := {G, q} -> OnTuples(GeneratorsOfGroup(G), RandomInvertibleMat(Length(One(G)), GF(q)));;

# for a conjugate of GAP's G2(7), solutions preserve the alternating trilinear form
gap> M := Group(hide(ChevalleyG(7), 7));;
gap> triples := Combinations([1 .. 7], 3);;
gap> cube := g -> List(triples, i -> List(triples, j -> DeterminantMat(List(i, row -> g[row]{j}))));;
gap> form := NullspaceMat(TransposedMat(Concatenation(
>              List(GeneratorsOfGroup(M), g -> cube(g) - IdentityMat(35, GF(7))))));;
gap> Length(form);
1
gap> for c in Concatenation(GeneratorsOfGroup(M), [PseudoRandom(M), PseudoRandom(M)]) do
>   a := LangSolve(M, c);
>   LANG_TEST.Check(LANG_TEST.Bar(a, 7) * c = a and cube(a) * form[1] = form[1], c);
>   LANG_TEST.Check(LANG_TEST.Period(x -> LANG_TEST.Bar(x, 7), a, Order(c)) = Order(c), c);
> od;

# an element of the orthogonal group around it lies outside
gap> A := AmbientAlgebraicGroup(M);
<algebraic group G2 in dimension 7 over GF(7)>
gap> x := MTX.InvariantBilinearForm(GModuleByMats(GeneratorsOfGroup(M), GF(7)));;
gap> c := LANG_TEST.RandomIsometry(x, v -> (v * x * TransposedMat(v))[1][1] / 2, GF(7));;
gap> [c in ClassicalAlgebraicGroup("orthogonal", x, 7), cube(c) * form[1] = form[1], c in A];
[ true, false, false ]

# the result depends on the generators alone, draws nothing from GAP's source, and can be printed
gap> state := State(GlobalMersenneTwister);;
gap> String(AmbientAlgebraicGroup(Group(GeneratorsOfGroup(M)))) = String(A);
true
gap> [State(GlobalMersenneTwister) = state, EvalString(String(A)) = A];
[ true, true ]
gap> List([Group(M.2, M.1 * M.2), ChevalleyG(7)], G -> AmbientAlgebraicGroup(G) = A);
[ true, false ]

# each type, over prime fields and others
gap> for type in LANG_TEST.OneIn(2, ["G2", "F4", "E6", "E7"]) do
>   LANG_TEST.CheckRecognition(LANG_TEST.HiddenGroup(type, 5), 2, 5);
> od;
gap> for x in LANG_TEST.OneIn(3, [["G2", 125], ["F4", 49], ["E6", 257], ["G2", 2^61 - 1]]) do
>   LANG_TEST.CheckRecognition(LANG_TEST.HiddenGroup(x[1], x[2]), 1, 6);
> od;

# the dual module of E6, and a Frobenius twist
gap> LANG_TEST.CheckRecognition(LANG_TEST.HiddenImage(
>      HighestWeightRepresentation(ReductiveGroup("E6", 7), [0, 0, 0, 0, 0, 1])), 1, 9);
gap> name(List(hide(ChevalleyG(25), 25), g -> LANG_TEST.Bar(g, 5)));
"<algebraic group G2 in dimension 7 over GF(5^2)>"

# the option q reaches every field over which the group is defined
gap> M := Group(hide(ChevalleyG(25), 5));;
gap> for x in [5, 125, 625] do
>   c := LangMap(M, PseudoRandom(M), rec(q := x));
>   a := LangSolve(M, c, rec(q := x));
>   LANG_TEST.Check(LANG_TEST.Bar(a, x) * c = a and a in AmbientAlgebraicGroup(M), x);
> od;
gap> LangSolve(AmbientAlgebraicGroup(Group(hide(M, 25))), One(M), rec(q := 5));
Error, LangSolve: the option q does not apply: the group is not defined and split over GF(5)

# classical groups of these dimensions stay classical
gap> for G in [SL(7, 5), Omega(7, 5), Omega(1, 26, 7), Sp(26, 5), SL(27, 7), Omega(27, 5), Sp(56, 5)] do
>   Print(name(hide(G, Characteristic(G))), "\n");
> od;
<algebraic group SL(7) over GF(5)>
<algebraic group SO(7) over GF(5)>
<algebraic group SO(+1,26) over GF(7)>
<algebraic group Sp(26) over GF(5)>
<algebraic group SL(27) over GF(7)>
<algebraic group SO(27) over GF(5)>
<algebraic group Sp(56) over GF(5)>

# small characteristic, and extra scalars
gap> name(Reversed(GeneratorsOfGroup(ChevalleyG(3))));
"<algebraic group G2 in dimension 7 over GF(3)>"
gap> name(Concatenation(GeneratorsOfGroup(ChevalleyG(5)), [-One(ChevalleyG(5))]));
"<algebraic group G2 T1 in dimension 7 over GF(5)>"
gap> M := LANG_TEST.HiddenGroup("E6", 19).group;;
gap> name([M.1, M.2, M.3 * Z(19) ^ 2]);
"<algebraic group E6 T1 in dimension 27 over GF(19)>"

# other groups in these dimensions
gap> for x in [["A1", [6]], ["G2", [2, 0]], ["C4", [0, 1, 0, 0]]] do
>   G := ReductiveGroup(x[1], 11);
>   Print(name(GeneratorsOfGroup(Image(HighestWeightRepresentation(G, x[2]),
>                                      GroupOfRationalPoints(G)))), "\n");
> od;
<algebraic group A1 in dimension 7 over GF(11)>
<algebraic group G2 in dimension 27 over GF(11)>
<algebraic group C4 in dimension 27 over GF(11)>
gap> G := ReductiveGroup("F4", 5);;  rho := MinimalRepresentation(G);;
gap> for x in [ParabolicSubgroup(G, [1, 2, 3]), UnipotentSubgroup(G)] do
>   M := Group(GeneratorsOfGroup(Image(rho, GroupOfRationalPoints(x))));
>   A := AmbientAlgebraicGroup(M);
>   LANG_TEST.Check(not LANG_IsRepresentedGroup(A) and ForAll(GeneratorsOfGroup(M), g -> g in A), x);
> od;
gap> SetInfoLevel(InfoWarning, level);
