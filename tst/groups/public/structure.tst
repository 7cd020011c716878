#@local level, hide, G, form, c, a, x, A, T, phi, w, q, d, check, S, g, options, r, twice, case
gap> START_TEST("structure.tst");
gap> ReadPackage("LangSteinberg", "tst/groups/public/every_group.g");;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> hide := LANG_TEST.Hidden;;
gap> check := function(holds, what...) if not holds then Print("wrong: ", what, "\n"); fi; end;;

# Known orders.
gap> List([UnipotentSubgroup(Sp(4, 5)), BorelSubgroup(Sp(4, 5)),
>          ParabolicSubgroup(SL(7, 2), [1, 3, 4, 6]),
>          ClassicalAlgebraicGroup("unitary", IdentityMat(3), 3)],
>         H -> [Size(GroupOfRationalPoints(H)), LANG_TEST.PlainSize(GroupOfRationalPoints(H))]);
[ [ 625, 625 ], [ 10000, 10000 ], [ 396361728, 396361728 ], [ 24192, 24192 ] ]
gap> form := BruhatForm(Sp(4, 5), Sp(4, 5).2);;
gap> [IsSubset(Sp(4, 5), [form.u, form.h, form.w, form.v]), form.u * form.h * form.w * form.v = Sp(4, 5).2];
[ true, true ]

# The bridge commutes with the Frobenius maps, for every form in a random basis.
gap> for q in LANG_TEST.OneIn(3, [2, 3, 4, 5]) do
>      for d in [1 .. 6] do
>        A := [GL(d, q), GU(d, q)];
>        if IsEvenInt(d) then
>          Append(A, [SL(d, q), Sp(d, q), GO(1, d, q), GO(-1, d, q)]);
>        elif d > 1 then
>          Append(A, [SU(d, q), GO(d, q)]);
>        fi;
>        for G in A do
>          x := RandomInvertibleMat(d, FieldOfMatrixGroup(G));
>          if HasInvariantSesquilinearForm(G) then
>            G := ClassicalAlgebraicGroup("unitary",
>              x * InvariantSesquilinearForm(G).matrix * TransposedMat(FrobeniusImage(x, q)), q);
>          elif HasInvariantQuadraticForm(G) then
>            G := ClassicalAlgebraicGroup("quadratic",
>              x * InvariantQuadraticForm(G).matrix * TransposedMat(x), q);
>          elif HasInvariantBilinearForm(G) then
>            G := ClassicalAlgebraicGroup("symplectic",
>              x * InvariantBilinearForm(G).matrix * TransposedMat(x), q);
>          fi;
>          phi := SteinbergHomomorphism(G);
>          S := Source(phi);
>          g := Random(GroupOfRationalPoints(S, 3));
>          x := Image(phi, g);
>          check(x in AmbientAlgebraicGroup(G) and PreImagesRepresentative(phi, x) = g
>                and FrobeniusImage(G, x) = Image(phi, FrobeniusImage(S, g)), G);
>        od;
>      od;
>    od;

# Rational points are GAP's own groups, also over larger fields.
gap> ForAll([GU(1, 5), GU(3, 2), GO(-1, 2, 5), GO(3, 3), GO(1, 4, 2), Sp(4, 2), PGO(5, 3)],
>           G -> LANG_TEST.Plain(GroupOfRationalPoints(G)) = G);
true
gap> List([GU(3, 2), GO(-1, 4, 3), PSL(2, 5)], G -> Size(GroupOfRationalPoints(G, 2)))
>    = List([GL(3, 4), GO(1, 4, 9), PGL(2, 25)], Size);
true

# The tori are conjugates of the torus of the bridge.
gap> ForAll([Sp(4, 5), GU(3, 3), SO(-1, 6, 3), SO(5, 5)], G -> ForAll(MaximalTori(G),
>      T -> T.1^MaximalTorusConjugator(T) in LeviSubgroup(G, [])));
true

# SU(2) is split, but its Frobenius map is no power map.
gap> ForAll([2, 3, 4, 5], function(q)
>      local B;
>      B := LangFromPlainData(LangToPlainData(BorelSubgroup(SU(2, q))));
>      c := RootElement(SU(2, q), 1, 1);
>      return IsLangSolution(SU(2, q), c, LangSolve(B, c)) and IsSubset(SU(2, q), GeneratorsOfGroup(GroupOfRationalPoints(B)));
>    end);
true
gap> List([Sp(4, 5), PSL(3, 2), DirectProduct(SL(2, 2), SL(3, 4))], G ->
>      [IsSubset(ParabolicSubgroup(G, [1]), BorelSubgroup(G)), IsSubset(BorelSubgroup(G), LeviSubgroup(G, [1]))]);
[ [ true, false ], [ true, false ], [ true, false ] ]
gap> List([SL(1, 5), GO(1, 5)], G -> Size(GroupOfRationalPoints(G)));
[ 1, 2 ]

# Over a user's own field.
gap> A := AlgebraicExtension(GF(3), X(GF(3))^2 + 1);;
gap> for S in [SL(2, 3), SU(3, 3), GL(2, 9)] do
>      x := One(S) * One(A);  x := List(x, ShallowCopy);  x[1][2] := RootOfDefiningPolynomial(A);
>      G := Group(List(GeneratorsOfGroup(S), g -> x^-1 * LANG.Unpack(LANG.Embed(LANG.Pack("", "", g, 3), LANG.FieldOfSize("", A))) * x));
>      c := RootElement(G, 1, 1);
>      check(IsString(String(c)) and IsLangSolution(G, c, LangSolve(BorelSubgroup(G), c)), S);
>    od;

# Maps between the user's groups.
gap> phi := Isogeny(SL(3, 4), PGL(3, 4));;
gap> [Image(phi, SL(3, 4)) = PSL(3, 4), Size(Kernel(phi))];
[ true, 3 ]
gap> phi := SteinbergHomomorphism(Sp(4, 3));;
gap> [ImagesSet(phi, BorelSubgroup(Source(phi))) = BorelSubgroup(Sp(4, 3)),
>     Image(phi, GroupOfRationalPoints(Source(phi))) = Sp(4, 3)];
[ true, true ]
gap> [IsBijective(phi), Image(phi, PreImage(phi, Sp(4, 3).1)) = Sp(4, 3).1];
[ true, true ]
gap> BruhatForm(GO(3, 5), -One(GO(3, 5)));
Error, BruhatForm: <g> lies outside the identity component of <algebraic group GO(3) over GF(5)>

# A twist of the central torus.
gap> G := ReductiveGroup(RootDatum("T2"), 5, [[0, 1], [-1, -1]]);;
gap> c := TorusElement(G, [Z(25), Z(5)]);;
gap> [Size(GroupOfRationalPoints(G)), LangMap(G, LangSolve(G, c)) = c, EvalString(String(G)) = G];
[ 31, true, true ]
gap> ReductiveGroup(RootDatum("T2"), 5, [[1, 1], [0, 1]]);
Error, ReductiveGroup: the matrix <symmetry> must have order at most 100
gap> ReductiveGroup(RootDatum("A1"), 5, [[-1]]);
Error, ReductiveGroup: the matrix <symmetry> must permute the simple roots and their coroots

# For the r-th power of its own q, the option q gives F^r, in every kind of group and function.
gap> for case in LANG_TEST.OneIn(2,
>        [[SuzukiGroup(IsMatrixGroup, 8), 8], [hide(ReeGroup(27)), 27], [Chevalley3D4(2), 2],
>         [Chevalley3D4(3), 3], [DirectProduct(SL(2, 3), SU(3, 3)), 3], [SU(3, 2), 2],
>         [LANG_TEST.Extended(GO(-1, 4, 5), [2, 2, 2, 2]), 5], [PSU(3, 3), 3],
>         [LANG_TEST.Extended(GU(3, 3), Z(9) * [1, 1, 1]), 3],
>         [GroupOfRationalPoints(ReductiveGroup("2A2", 3)), 3]]) do
>      G := case[1];
>      c := LANG_TEST.SmallElement(G);
>      for r in [1 .. 3] do
>        options := rec(q := case[2]^r);
>        if r = 2 and case[2] > 5 then r := 4; fi;
>        a := LangSolve(G, c, options);
>        check(Iterated(Concatenation([a], [1 .. r]), {x, i} -> FrobeniusImage(G, x)) * c = a
>              and IsLangSolution(G, c, a, options) and a in AmbientAlgebraicGroup(G), case[2], r);
>        T := MaximalTorus(G, [], options);
>        check(ForAll(GeneratorsOfGroup(T), t -> IsOne(LangMap(G, t, options))), "torus", case[2], r);
>      od;
>    od;
gap> List([SU(3, 3), Group(GeneratorsOfGroup(SU(3, 3))), ReductiveGroup("2A2", 3)],
>         G -> List([3, 9, 27], q -> Size(MaximalTorus(G, [], rec(q := q)))));
[ [ 8, 64, 728 ], [ 8, 64, 728 ], [ 8, 64, 728 ] ]

# An element outside the algebraic group is an error, though it lies in a classical group around it.
gap> G := LANG_TEST.Extended(Sp(4, 5), [2, 2, 1, 1]);;  c := DiagonalMat([2, 1, 1, 1] * Z(5)^0);;
gap> LangSolve(G, c);
Error, LangSolve: <c> is not in <algebraic group B2 T1 in dimension 4 over GF(5)>: it has no Bruhat decomposition in that group
gap> twice := g -> KroneckerProduct(g, IdentityMat(2, GF(5)));;
gap> G := Group(List(GeneratorsOfGroup(SL(3, 5)), twice));;  c := twice(DiagonalMat([2, 1, 1]) * Z(5)^0);;
gap> IsLangSolution(G, c, LangSolve(c, 5));
Error, IsLangSolution: <c> is not in <algebraic group A2 in dimension 6 over GF(5)>: it has no Bruhat decomposition in that group
gap> IsLangSolution(G, One(G), c);
false
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("structure.tst");
