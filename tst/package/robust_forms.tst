#@local level, seeded, alike, matrices, fields, clean, rho, G, x
gap> ReadPackage("LangSteinberg", "tst/package/robust.g");;
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);

# The pairs [use, form] for which the result differs from that for the first form, or the form
# changes
gap> seeded := function(use, form)
>   local before, outcome;
>   before := String(form);
>   Reset(GlobalMersenneTwister, 1);
>   outcome := LANG_TEST.Outcome(use, [form]);
>   return [outcome, IsBound(outcome.result) and String(form) = before];
> end;;
gap> alike := {uses, forms} -> Filtered(Cartesian([1 .. Length(uses)], [1 .. Length(forms)]),
>   pair ->
>   seeded(uses[pair[1]], forms[pair[2]]) <> [seeded(uses[pair[1]], forms[1])[1], true]);;

# Every function that takes a matrix takes it in every form
gap> matrices := m -> [m * Z(5)^0, m, Immutable(m), m + 5^40, ImmutableMatrix(GF(5), m * Z(5)^0),
>   ImmutableMatrix(GF(25), m * Z(5)^0), [CopyToVectorRep(m[1] * Z(5)^0, 5), m[2]],
>   Matrix(IsPlistMatrixRep, GF(5), m * Z(5)^0), Matrix(GF(5), m * Z(5)^0),
>   List(m, row -> Vector(IsPlistVectorRep, GF(5), row * Z(5)^0)),
>   [m[1] * Z(25)^0, m[2] * Z(5, 20)^0], List(m, row -> List(row, x -> ZmodnZObj(x, 5)))];;
gap> rho := MinimalRepresentation(ReductiveGroup("A1", 5));; G := SL(2, 5);;
gap> alike([c -> LangSolve(c, 5), c -> LangSolve(G, c), c -> LangDegree(G, c), c -> LangMap(c, 5),
>   c -> FrobeniusImage(c, 5), c -> FrobeniusImage(G, c), c -> FrobeniusEigenspace(c, 5),
>   c -> IsLangSolution(G, c, LangSolve(G, [[1, 2], [1, 3]])), c -> IsLangSolution(G, One(G), c),
>   c -> c in AmbientAlgebraicGroup(G), c -> PreImagesRepresentative(rho, c),
>   c -> RationalConjugate(G, c, c), c -> ShintaniDescent(G, c, 2)], matrices([[1, 2], [1, 3]]));
[  ]
gap> alike([b -> NormalBasisOfForm("orthogonal", b, 5), b -> NormalBasisOfForm("unitary", b, 5),
>   b -> NormalBasisOfForm("quadratic", b, 5),
>   b -> String(ClassicalAlgebraicGroup("orthogonal", b, 5))], matrices([[1, 2], [2, 3]]));
[  ]
gap> alike([c -> LangSolve(c, 5), c -> LangSolve(GL(1, 5), c), c -> FrobeniusEigenspace(c, 5)],
>          [[[Z(5)]], [[2]], ImmutableMatrix(GF(25), [[Z(5)]]),
>   Matrix(IsPlistMatrixRep, GF(5), [[Z(5)]])]);
[  ]

# Every function that takes q takes a field
gap> clean := [[0, -1], [1, 0]];;
gap> fields := [q -> LangSolve(clean, q), q -> LangDegree(clean, q), q -> LangMap(clean, q),
>   q -> FrobeniusImage(clean, q), q -> FrobeniusEigenspace(clean, q),
>   q -> NormalBasisOfForm("symplectic", clean, q), q -> ReductiveGroup("A2", q),
>   q -> String(ClassicalAlgebraicGroup("symplectic", clean, q)), q -> LargeFiniteField(q, 3),
>   q -> Size(ChevalleyLieAlgebra(RootDatum("A1"), q)),
>   q -> LangSolve(clean, Characteristic(LargeFiniteField(q, 1)), rec(q := q))];;
gap> alike(fields, [25, GF(25), GF(GF(5), 2), GF(5, X(GF(5))^2 + 2)]);
[  ]
gap> List([65537, NextPrimeInt(2^64)], p -> alike(fields, [p, GF(p), ZmodnZ(p)]));
[ [  ], [  ] ]

# Every function that takes a group takes it however it was made
gap> x := RandomInvertibleMat(4, GF(5));;
gap> alike([G -> Set(MaximalTori(G), AbelianInvariants), G -> Length(MaximalTorusTypes(G)),
>   G -> ViewString(AmbientAlgebraicGroup(G)), G -> Size(WriteOverSmallestField(G).field),
>   G -> LangDegree(G, -One(G)), G -> ShintaniDescent(G, -One(G), 3)],
>   [Sp(4, 5), Sp(4, GF(5)), Sp(4, 5)^x, Group(GeneratorsOfGroup(Sp(4, 5)))]);
[  ]

# A permutation group gets an error that says what to use
gap> Filtered([[LangSolve, ()], [LangDegree, ()], [LangMap, ()], [IsLangSolution, (), ()],
>   [FrobeniusImage, ()], [AmbientAlgebraicGroup], [MaximalTori], [MaximalTorus, []],
>   [RationalConjugate, (), ()], [ShintaniDescent, (), 2]], call -> not EndsWith(
>     LANG_TEST.Outcome(call[1], Concatenation([SymmetricGroup(5)], call{[2 .. Length(call)]})).error,
>     "such as SL, or ReductiveGroup"));
[  ]

# Types, for groups as for root data
gap> alike([RootDatum, type -> ReductiveGroup(type, 5)],
>   ["A2xG2", "a_2 + g_2", " A2*G 2", "a2Xg2"]);
[  ]
gap> alike([type -> ReductiveGroup(type, 5)], ["2A2 3D4", "2a_2x3d_4", "2A2 + 3D4"]);
[  ]
gap> List(["B1", "C1", "C2", "D2", "D3"], type ->
>   Size(GroupOfRationalPoints(ReductiveGroup(type, 3))))
> = [24, 24, Size(Sp(4, 3)), 24^2, Size(SL(4, 3))];
true
gap> SetInfoLevel(InfoWarning, level);
