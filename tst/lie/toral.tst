#@local L, H, R, roots, isAnnihilated, options, parts, b, algebra, rows, span
gap> START_TEST("lie/toral.tst");

# A maximal toral subalgebra is its own centraliser, and GAP finds its elements semisimple
gap> L := LANG_TEST.HiddenType("A2 A1 T1", GF(5)).algebra;;
gap> ForAll([1 .. 5], function(try)
>      H := MaximalToralSubalgebra(L);
>      return Dimension(H) = 4 and LieCentralizer(L, H) = H and ForAll(Basis(H), h ->
>        IsDuplicateFreeList(Factors(MinimalPolynomial(GF(5), AdjointMatrix(Basis(L), h)))));
>    end);
true

# Generalised root spaces are killed by their irreducible polynomials, and add up to L
gap> isAnnihilated := root -> ForAll([1 .. Dimension(H)], i ->
>      IsIrreducibleRingElement(PolynomialRing(LeftActingDomain(L)), root.polynomials[i]) and
>      IsZero(List(Basis(root.space), ExtRepOfObj) *
>        TransposedMat(Value(root.polynomials[i], AdjointMatrix(Basis(L), Basis(H)[i])))));;
gap> ForAll([["G2", 5], ["B2", 25], ["A3 T1", 7], ["A2", 101]], function(case)
>      L := LANG_TEST.HiddenType(case[1], GF(case[2])).algebra;
>      H := MaximalToralSubalgebra(L);
>      roots := GeneralisedRoots(L, H);
>      return ForAll(roots, isAnnihilated) and IsDuplicateFreeList(List(roots, r -> r.polynomials))
>        and Sum(roots, root -> Dimension(root.space)) = Dimension(L) - Dimension(H);
>    end);
true

# Split maximal toral subalgebras have rational roots of multiplicity one
gap> for options in [rec(), rec(method := "paper")] do
>      for R in [RootDatum("D4"), RootDatum("A4", "adjoint"), LANG_TEST.GeneralLinearDatum(5)] do
>        L := LANG_TEST.HiddenDatum(R, GF(5)).algebra;
>        H := SplitMaximalToralSubalgebra(L, options);
>        Print(Dimension(H), " ", IsSplitMaximalToralSubalgebra(L, H), " ",
>              Collected(List(GeneralisedRoots(L, H), root -> Dimension(root.space))), "\n");
>      od;
>    od;
4 true [ [ 1, 24 ] ]
4 true [ [ 1, 20 ] ]
5 true [ [ 1, 20 ] ]
4 true [ [ 1, 24 ] ]
4 true [ [ 1, 20 ] ]
5 true [ [ 1, 20 ] ]

# The split test refuses what is not split, not maximal, not toral or not abelian
gap> L := ChevalleyLieAlgebra(RootDatum("A1 A1"), GF(7));;  b := Basis(L);;
gap> List([[b[5], b[6]], [b[1] + b[3], b[6]], [b[1] - b[3], b[6]], [b[5]], [b[1], b[2]],
>      [b[1], b[5]], []],
>         generators -> IsSplitMaximalToralSubalgebra(L, Subalgebra(L, generators)));
[ true, true, false, false, false, false, false ]

# Two components share a generalised root; one root of it is found over the quadratic extension
gap> algebra := LANG.PackedLieAlgebra("test", L);;
gap> rows := algebra.pack([b[1] - b[3] + b[2] - b[4], b[1] - b[3] - b[2] + b[4]]);;
gap> List(LANG.GeneralisedRoots(algebra, rows), root -> NrRows(root.space));
[ 4 ]
gap> span := Subalgebra(L, algebra.unpack(LANG.FundamentalGenerators(algebra, rows)));;
gap> span in [Subalgebra(L, b{[1, 3]}), Subalgebra(L, b{[2, 4]})];
true
gap> List(LANG.RootOrbitSpaces(algebra, rows, GlobalMersenneTwister), NrRows);
[ 2, 2 ]

# Both methods give the same components, which are commuting ideals
gap> L := LANG_TEST.HiddenType("A1 A1 A2 B2 T1", GF(5)).algebra;;
gap> parts := ReductiveComponents(L);;
gap> List(parts, ReductiveTypeName);
[ "A1", "A1", "A2", "B2" ]
gap> ForAll([1 .. 5], try -> ReductiveComponents(L, rec(method := "paper")) = parts);
true
gap> ForAll(parts, M -> Random(L) * Random(M) in M);
true
gap> ForAll(Combinations(parts, 2), pair -> IsZero(Random(pair[1]) * Random(pair[2])));
true

# The component of pgl5 is its derived algebra, and a torus has none
gap> L := LANG_TEST.HiddenDatum(RootDatum("A4", "adjoint"), GF(5)).algebra;;
gap> List(["auto", "paper"], method ->
>      List(ReductiveComponents(L, rec(method := method)), Dimension));
[ [ 23 ], [ 23 ] ]
gap> L := ChevalleyLieAlgebra(RootDatum("T2"), GF(5));;
gap> [ReductiveComponents(L), ReductiveComponents(L, rec(method := "paper")),
>      GeneralisedRoots(L, L)];
[ [  ], [  ], [  ] ]

# Regular semisimple elements are as frequent as the paper's bounds say
gap> Set(LANG_TEST.OneIn(3, [["A1", 5], ["A2", 11], ["B2", 25], ["G2", 101]]),
>         case -> LANG_TEST.CycleTypesOutOfBounds(RootDatum(case[1]), case[2], 1000));
[ [  ] ]

#
gap> STOP_TEST("lie/toral.tst");
