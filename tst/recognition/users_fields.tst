#@local level, check, over, hide, type, A, B, K, case, G, H, c, a, T, matrices, x
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0); check := LANG_TEST.Check;;
gap> over := {G, F} -> Group(List(GeneratorsOfGroup(G),
>      g -> LANG.UnpackRows(LANG.FromConwayTwin(LANG.FieldOfDomain("", F), g))));;
gap> hide := function(G, F)
>   repeat x := RandomMat(Length(One(G)), Length(One(G)), F); until RankMat(x) = Length(x);
>   return Group(List(GeneratorsOfGroup(G), g -> x^-1 * g * x));
> end;;
gap> type := G -> [LANG_GroupName(AmbientAlgebraicGroup(G)),
>                  Size(LANG_BaseField(AmbientAlgebraicGroup(G)))];;

# Over an AlgebraicExtension or a large field, a group stands for what it does over GAP's field
gap> A := AlgebraicExtension(GF(7), X(GF(7))^2 + 1);;
gap> B := AlgebraicExtension(GF(4), X(GF(4))^2 + X(GF(4)) + Z(4));;
gap> K := LargeFiniteField(2, 4);;
gap> for case in [[Sp(4, 7), A], [SU(3, 7), A], [GO(-1, 4, 49), A], [SL(3, 49), A], [GU(3, 4), B],
>                 [Omega(1, 6, 16), B], [SU(3, 4), K], [Sp(4, 16), K], [GO(-1, 4, 16), K]] do
>   G := hide(over(case[1], case[2]), case[2]);
>   check(type(G) = type(hide(case[1], GF(Size(case[2])))), case);
>   c := G.1^Size(case[2]) * G.2^2 * G.1^-Size(case[2]);
>   c := c^(Order(c) / Minimum(Factors(Order(c))));
>   a := LangSolve(G, c);
>   check(FrobeniusImage(G, a) * c = a and a in AmbientAlgebraicGroup(G), "solution", case);
>   check(EvalString(String(AmbientAlgebraicGroup(G))) = AmbientAlgebraicGroup(G), "print", case);
> od;
gap> type(hide(over(Sp(4, 7), A), A));
[ "B2 in dimension 4", 7 ]

# The entries may generate a proper subfield. Tori lie in the group's own field all the same.
gap> for case in [[Sp(4, 4), B], [SU(3, 4), B], [SU(3, 4), K], [SL(2, 7), A]] do
>   G := over(case[1], case[2]);
>   check(type(G) = type(case[1]), case);
>   T := MaximalTori(G);
>   check(List(T, Size) = List(MaximalTori(case[1]), Size), "tori", case);
>   check(ForAll(T, T -> T.1 in T and ForAll(Flat(T.1), y -> y in case[2])), "entries", case);
> od;

# A triangular algebra over a small field of the user's, where few elements are units
gap> K := LargeFiniteField(2, 1);;
gap> G := hide(Group(List([1 .. 15], function(i)
>   x := IdentityMat(16, K); x[i][i + 1] := One(K); return x; end)), K);;
gap> IsLangSolution(G, G.1 * G.2, LangSolve(G, G.1 * G.2));
true

# A group with very many invariant forms
gap> G := Group(List(GeneratorsOfGroup(SL(3, 5)), g -> DirectSumMat(g, IdentityMat(57, GF(5)))));;
gap> AmbientAlgebraicGroup(hide(G, GF(25)));
<algebraic group A2 in dimension 60 over GF(5)>

# Homomorphisms of modules, against the MeatAxe
gap> for case in [[SymmetricGroup(5), 5], [SymmetricGroup(4), 2], [CyclicGroup(IsPermGroup, 6), 3]] do
>   K := LANG.FieldOfSize("", case[2]);
>   matrices := List([1, 2], i -> GeneratorsOfGroup(hide(Group(List(GeneratorsOfGroup(case[1]),
>     g -> PermutationMat(g, 6 + i, GF(case[2])))), GF(case[2]))));
>   H := List(matrices, list -> List(list, g -> LANG.PackOver(K, g)));
>   T := LANG.ModuleHomomorphisms(H[1], H[2], rec(verdict := "unknown"));
>   check(Length(T) = Length(CallFuncList(MTX.BasisModuleHomomorphisms,
>     List(matrices, list -> GModuleByMats(list, GF(case[2]))))), "dimension", case);
>   check(ForAll(T, M -> H[1] * M = M * H[2]) and LANG.Rank(LANG.FlatStack(T)) = Length(T), case);
> od;

# GAP's groups of dimension 1 and 2 keep their field, though their generators lie in a smaller one
gap> List([SU(2, 4), SU(2, 2), SU(1, 5), GO(1, 9), SO(1, 9), Omega(1, 9), GO(1, 4)], type);
[ [ "SU(2)", 4 ], [ "SU(2)", 2 ], [ "SU(1)", 5 ], [ "GO(1)", 9 ], [ "SO(1)", 9 ], [ "SO(1)", 9 ],
  [ "SO(1)", 4 ] ]

# Results for a group of matrix objects are matrix objects over the group's field, if that will do
gap> G := Group(List(GeneratorsOfGroup(Sp(4, 5)),
>                    g -> Matrix(IsPlistMatrixRep, GF(5), List(g, PlainListCopy))));;
gap> a := LangSolve(G, G.2);;
gap> matrices := [a, FrobeniusImage(G, a), LangSolve(G, G.2, rec(q := 25)),
>   MaximalTorusConjugator(G, [1]), LangMap(G, a), MaximalTorus(G, [1, 2]).1,
>   ShintaniDescent(G, G.1, 2), RationalConjugate(G, G.1, -One(G)), One(AmbientAlgebraicGroup(G)),
>   WriteOverSmallestField(G).conjugator, WriteOverSmallestField(G).group.1];;
gap> [ForAll(matrices, IsPlistMatrixRep), PositionsProperty(matrices, x -> BaseDomain(x) = GF(5))];
[ true, [ 5, 6, 7, 8, 9, 10, 11 ] ]
gap> [LangMap(G, a) = G.2, IsLangSolution(G, G.2, a)];
[ true, true ]
#@if CompareVersionNumbers(GAPInfo.Version, "4.16")
gap> G := Sp(IsPlistMatrixRep, 4, 5);; ForAll(MaximalTori(G), T -> Unpack(T.1) in Sp(4, 5));
true
#@fi
gap> SetInfoLevel(InfoWarning, level);
