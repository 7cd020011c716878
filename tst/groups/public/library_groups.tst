#@local level, hide, check, sizes, solves, G, q, d, c, a, A, case, make, e, g, w, count
gap> START_TEST("library_groups.tst");
gap> ReadPackage("LangSteinberg", "tst/groups/public/every_group.g");;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> hide := LANG_TEST.Hidden;;
gap> check := function(holds, what...) if not holds then Print("wrong: ", what, "\n"); fi; end;;
gap> sizes := G -> SortedList(List(MaximalTori(G), Size));;

# By plain arithmetic: two solutions differ by a matrix over the group's own field.
gap> solves := function(G)
>      local c, a, b;
>      c := LANG_TEST.SmallElement(G);
>      a := LangSolve(G, c);
>      b := OverSmallestField(a / LangSolve(G, c));
>      return ForAll(GeneratorsOfGroup(G), g -> FrobeniusImage(G, g) = g)
>             and FrobeniusImage(G, a) * c = a and FrobeniusImage(G, b) = b
>             and (Size(FieldOfMatrixGroup(G))^Length(c) > 5000 or b in G);
>    end;;

# Suzuki, Ree and Chevalley groups in a random basis have their own Frobenius maps.
gap> for case in [[q -> SuzukiGroup(IsMatrixGroup, q), "2B2", [2, 8, 32, 2^17]],
>                 [ReeGroup, "2G2", [3, 27, 243]], [ChevalleyG, "G2", [2, 3, 4, 5, 8, 9, 49, 65537]],
>                 [Chevalley3D4, "3D4", [2, 4]]] do
>      for q in LANG_TEST.OneIn(2, case[3]) do
>        G := hide(case[1](q));
>        check(Source(SteinbergHomomorphism(G)) = ReductiveGroup(case[2], q), case[2], q);
>        check(solves(G), "solution", case[2], q);
>      od;
>    od;
gap> for case in LANG_TEST.OneIn(2,
>        [[SuzukiGroup(IsMatrixGroup, 8), 64], [ReeGroup(3), 9], [ChevalleyG(3), 27],
>         [Chevalley3D4(3), 3^6]]) do
>      G := case[1]^RandomInvertibleMat(Length(One(case[1])), GF(case[2]));
>      check(solves(G) and sizes(G) = sizes(case[1]), "conjugate over a larger field", case);
>    od;
gap> G := SuzukiGroup(IsMatrixGroup, 8);;
gap> [sizes(G), ForAll(MaximalTori(G), T -> IsSubgroup(G, Group(GeneratorsOfGroup(T))))];
[ [ 5, 7, 13 ], true ]
gap> [sizes(hide(ReeGroup(27))), sizes(hide(ChevalleyG(4))), sizes(Chevalley3D4(2))];
[ [ 19, 26, 28, 37 ], [ 9, 13, 15, 15, 21, 25 ], [ 7, 9, 9, 13, 21, 27, 49 ] ]

# For odd q, a solution remembers its lift to the spin group.
gap> for q in [3, 5] do
>      G := hide(Chevalley3D4(q));
>      c := LANG_TEST.SmallElement(G);
>      a := LangSolve(G, c);
>      check(Length(PlainMatrix(a)) = 8 and solves(G), "solution", q);
>      check(FrobeniusImage(PlainMatrix(a), q^3) * c^3 = PlainMatrix(a)
>         and a * c / a = OverSmallestField(PlainMatrix(a) * c / PlainMatrix(a)), q);
>      check(LangMap(G, EvalString(String(a))) = c, "printed", q);
>    od;
gap> sizes(Chevalley3D4(3));
[ 49, 52, 56, 73, 104, 112, 169 ]

# Similitudes. The tori of a smaller group are the intersections with it.
gap> sizes(hide(LANG_TEST.Extended(Sp(4, 5), [2, 2, 1, 1])));
[ 64, 96, 96, 104, 144 ]
#@if IsBoundGlobal("CSp")
gap> G := ValueGlobal("CSp")(4, 5);;  [sizes(G), solves(G)];
[ [ 64, 96, 96, 104, 144 ], true ]
#@fi
gap> sizes(hide(LANG_TEST.Extended(Sp(4, 5), [2, 2, 2, 2])));
[ 32, 48, 48, 52, 72 ]
gap> sizes(hide(LANG_TEST.Extended(GU(3, 3), Z(9) * [1, 1, 1]))) = 2 * sizes(GU(3, 3));
true
gap> for case in LANG_TEST.OneIn(3,
>        [[1, 2, 5], [-1, 2, 7], [1, 4, 3], [-1, 4, 5], [-1, 6, 4], [0, 5, 4], [0, 3, 7]]) do
>      for make in [GO, SO, Omega] do
>        A := CallFuncList(make, case);
>        G := hide(LANG_TEST.Extended(A, ListWithIdenticalEntries(case[2], Z(case[3]))));
>        if case[2] > 2 or make = GO then
>          check(solves(G) or Size(G) < Size(GroupOfRationalPoints(G)), "solution", case, make);
>          check(Dimension(AmbientAlgebraicGroup(G)) <= Binomial(case[2], 2) + 1, case, make);
>          check(Size(A) > 10^5 or ForAll(MaximalTori(G),
>            T -> LANG_TEST.PlainSize(T) = Size(T) and IsSubset(G, GeneratorsOfGroup(T))), case, make);
>        fi;
>      od;
>    od;
gap> G := LANG_TEST.Extended(GO(-1, 4, 5), [2, 2, 2, 2]);;
gap> c := First(GeneratorsOfGroup(G), g -> Determinant(g) = -Z(5)^0);;
gap> [LangSolve(LangFromPlainData(LangToPlainData(AmbientAlgebraicGroup(G))), c),
>     LangSolve(G, c), Size(GroupOfRationalPoints(G)) / Size(GO(-1, 4, 5))];
[ fail, fail, 4 ]
gap> G := LANG_TEST.Extended(GU(3, 3), Z(9) * [1, 1, 1]);;  solves(hide(G));
true
gap> G := Group(List(GeneratorsOfGroup(G), g -> Matrix(IsPlistMatrixRep, GF(9), g)));;
gap> [FrobeniusImage(G, G.1) = G.1, LangMap(G, LangSolve(G, G.3)) = G.3];
[ true, true ]

# Projective groups, conjugated. Tori are subgroups, and the intersections with the tori of the
# whole group of rational points.
gap> count := 0;;
gap> for G in LANG_TEST.OneIn(3, Concatenation(
>      ListX([PGL, PSL], [[2, 2], [2, 3], [2, 9], [3, 2], [3, 4], [4, 3]], CallFuncList),
>      ListX([PGU, PSU], [[2, 3], [3, 2], [3, 3], [4, 2]], CallFuncList),
>      List([[2, 5], [4, 2], [4, 3], [6, 2]], x -> PSp(x[1], x[2])),
>      ListX([PGO, PSO, POmega], [[0, 3, 5], [0, 5, 2], [0, 5, 3], [1, 4, 3], [-1, 4, 3], [1, 4, 4],
>                                 [-1, 6, 2], [1, 2, 9], [-1, 2, 9]], CallFuncList),
>      [SuzukiGroup(IsPermGroup, 2), SuzukiGroup(IsPermGroup, 8), ReeGroup(IsPermGroup, 3)])) do
>      count := count + 1;
>      if NrMovedPoints(G) > 10 or not IsSolvable(G) or Size(G) in [12, 24] then G := hide(G); fi;
>      A := AmbientAlgebraicGroup(G);
>      c := LANG_TEST.SmallElement(G);
>      check(LangMap(G, LangSolve(G, c)) = c and IsSubgroup(GroupOfRationalPoints(G), G), count);
>      for w in MaximalTorusTypes(G) do
>        g := Group(GeneratorsOfGroup(MaximalTorus(G, w)), ());
>        e := Group(GeneratorsOfGroup(MaximalTorus(A, w)), ());
>        check(IsSubgroup(G, g) and Size(g) = Size(MaximalTorus(G, w))
>              and Size(g) = Size(Intersection(G, e)), "torus", count, w);
>      od;
>    od;
gap> [sizes(PSL(3, 4)), sizes(PGL(3, 4)), sizes(PSp(4, 3)), sizes(SuzukiGroup(IsPermGroup, 8))];
[ [ 3, 5, 7 ], [ 9, 15, 21 ], [ 2, 4, 4, 5, 8 ], [ 5, 7, 13 ] ]
gap> G := PGO(-1, 4, 3);;  Set(GeneratorsOfGroup(G), g -> LangSolve(G, g) = fail);
[ true, false ]

gap> Characteristic(AmbientAlgebraicGroup(POmega(1, 2, 7)));
7

# A field automorphism is no rational point.
gap> LangSolve(PSL(2, 4), First(SymmetricGroup(5), g -> SignPerm(g) = -1));
Error, LangSolve: <c> is no rational point of <algebraic group A1 (adjoint) over GF(2^2), with rational points of degree 5>
gap> LangSolve(MathieuGroup(12), ());
Error, LangSolve: <G> is a permutation group, which stands for no algebraic group; use a matrix group such as SL, or ReductiveGroup

# Blocks of one matrix lie over one field, though the factors need different degrees.
gap> G := DirectProduct(GL(2, 5), Sp(4, 5), SU(2, 5));;
gap> c := DirectSumMat(CompanionMat(ConwayPolynomial(5, 2)), Sp(4, 5).2, SU(2, 5).2);;
gap> a := LangSolve(G, c);;
gap> [FrobeniusImage(G, a) * c = a, LangDegree(G, c) = Order(c)];
[ true, true ]
gap> G := DirectProduct(SuzukiGroup(IsMatrixGroup, 8), DirectProduct(SL(2, 4), GU(2, 2)));;
gap> c := LANG_TEST.SmallElement(G);;  a := LangSolve(G, c);;
gap> [FrobeniusImage(G, a) * c = a, Length(MaximalTori(G))];
[ true, 12 ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("library_groups.tst");
