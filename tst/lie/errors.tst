#@local refuse, says, L, M, b, R, table, paper, H, functions
gap> START_TEST("lie/errors.tst");
gap> refuse := LANG_TEST.PrintRefusal;;  paper := rec(method := "paper");;

# Whether every function that takes an algebra alone refuses it, by both methods, with these words
gap> functions := ["StandardChevalleyBasis", "IsomorphismChevalleyLieAlgebra", "ReductiveTypeName",
>                  "MaximalToralSubalgebra", "SplitMaximalToralSubalgebra", "ReductiveComponents"];;
gap> says := {L, words} -> ForAll(Cartesian(functions, [rec(), paper]), function(case)
>      local message;
>      message := LANG_TEST.ResultOrRefusal(ValueGlobal(case[1]), [L, case[2]]).error;
>      return StartsWith(message, case[1]) and PositionSublist(message, words) <> fail;
>    end);;

# Soluble algebras, and a parabolic one
gap> L := ChevalleyLieAlgebra(RootDatum("B2"), GF(7));;  b := Basis(L);;
gap> [says(Subalgebra(L, b{[1, 2]}), "is soluble"),
>      says(Subalgebra(L, b{[1, 2, 9, 10]}), "is soluble")];
[ true, true ]
gap> says(Subalgebra(L, b{[1, 2, 5, 9, 10]}), "soluble radical");
true

# Cartan types
gap> Set(LANG_TEST.OneIn(2, [["W", [1], 5], ["W", [1], 7], ["W", [2], 5], ["H", [1, 1], 5]]),
>         case -> says(SimpleLieAlgebra(case[1], case[2], GF(case[3])), "of Cartan type"));
[ true ]

# Algebras that are not split: su3, su4, and sl2 over GF(25) as an algebra over GF(5)
gap> Set(LANG_TEST.OneIn(3, [[3, 5], [3, 7], [4, 5]]), case ->
>      says(CallFuncList(LANG_TEST.SpecialUnitaryAlgebra, case), "is not split"));
[ true ]
gap> says(LieAlgebra(GF(5), [[[0, 1], [0, 0]] * Z(25), [[0, 0], [1, 0]] * Z(5)]), "is not split");
true

# psl5 has the roots of A4 but too small a torus
gap> L := ChevalleyLieAlgebra(RootDatum("A4"), GF(5));;
gap> says(L / LieCentre(L), "no root datum");
true

# One wrong constant, anywhere in the table, is always noticed
gap> table := LANG_TEST.TableOfType("A2");;
gap> ForAll(LANG_TEST.OneIn(3, Combinations([1 .. 8], 2)), pair -> ForAll([1 .. 8], function(k)
>      L := LANG_TEST.HiddenAlgebra(LANG_TEST.SpoiltTable(table, pair[1], pair[2], k),
>        GF(7)).algebra;
>      return EndsWith(LANG_TEST.ResultOrRefusal(StandardChevalleyBasis, [L]).error,
>        "Jacobi identity");
>    end));
true
gap> says(LANG_TEST.HiddenAlgebra(LANG_TEST.SpoiltTable(LANG_TEST.TableOfType("G2"), 3, 4, 6),
>      GF(5)).algebra, "Jacobi");
true

# Generators do not see a wrong bracket of two roots that are not simple; the whole table does
gap> R := RootDatum("G2");;
gap> M := LANG_TEST.SpoiltTable(LANG_ChevalleyTable(R), 3, 4, 6);;
gap> table := Concatenation(List(IdentityMat(14, GF(7)), x -> List(LANG_TEST.AdMatrix(M, GF(7), x),
>                           row -> [[1 .. 14], row])), [0, 0 * Z(7)]);;
gap> L := LieAlgebraByStructureConstants(GF(7), table);;  b := Basis(L);;
gap> IsStandardChevalleyBasis(L, [b{[1 .. 6]}, b{[7 .. 12]}, b{[13, 14]}], R);
false

# Things that are no Lie algebras over a finite field
gap> says(SimpleLieAlgebra("A", 1, Rationals), "characteristic 0");
true
gap> List([FullMatrixAlgebra(GF(5), 2), QuaternionAlgebra(GF(5)), GF(25)], A ->
>      says(A, "not alternating"));
[ true, true, true ]
gap> List([3, "A2", SymmetricGroup(3), GF(5)^2, Integers], x ->
>      says(x, "must be a Lie algebra over a finite"));
[ true, true, true, true, true ]
gap> [says(FreeLieAlgebra(GF(5), 2), "finite dimension"),
>      says(TrivialSubalgebra(L), "zero algebra")];
[ true, true ]

# Characteristics 2 and 3
gap> L := ChevalleyLieAlgebra(RootDatum("A2"), GF(3));;
gap> refuse(StandardChevalleyBasis, L, paper);
StandardChevalleyBasis: <L> has characteristic 3, but the algorithms
of Cohen and Murray need a characteristic above 3
gap> refuse(MaximalToralSubalgebra, ChevalleyLieAlgebra(RootDatum("A2"), GF(4)));
MaximalToralSubalgebra: <L> has characteristic 2, but the algorithms
of Cohen and Murray need a characteristic above 3
gap> R := RootDatum("C3");;  L := ChevalleyLieAlgebra(R, GF(2));;
gap> refuse(StandardChevalleyBasis, L, R);
StandardChevalleyBasis: the component C3 of <R> is not supported:
characteristic 2 excludes A1, and B and C unless adjoint
gap> refuse(StandardChevalleyBasis, L);
StandardChevalleyBasis: <L> is not split, or not reductive, or has a component that is not
supported: characteristic 2 excludes A1, and B and C unless adjoint
gap> refuse(StandardChevalleyBasis, ChevalleyLieAlgebra(RootDatum("A1"), GF(4)));
StandardChevalleyBasis: <L> is soluble and not abelian;
characteristic 2 excludes A1, and B and C unless adjoint

# A root datum that does not fit
gap> L := ChevalleyLieAlgebra(RootDatum("A4"), GF(5));;
gap> refuse(StandardChevalleyBasis, L, RootDatum("A4", "adjoint"));
StandardChevalleyBasis: <L> has the type A4 of <R>, but belongs to another isogeny:
their centres or derived algebras differ
gap> refuse(IsomorphismChevalleyLieAlgebra, ChevalleyLieAlgebra(RootDatum("B3"), 7),
>      RootDatum("C3"));
IsomorphismChevalleyLieAlgebra: <L> has type B3, but <R> has type C3

# Other arguments
gap> b := Basis(L);;  M := ChevalleyLieAlgebra(RootDatum("A1"), GF(5));;
gap> refuse(StandardChevalleyBasis, L, rec(method := "fast"));
StandardChevalleyBasis: the option method must be one of "auto", "paper"
gap> refuse(ReductiveTypeName, L, rec(seed := 1));
ReductiveTypeName: unknown option 'seed'; the options are method, randomSource
gap> refuse(ChevalleyLieAlgebra, RootDatum("A1"), Integers);
ChevalleyLieAlgebra: <field> must be a field
gap> refuse(GeneralisedRoots, L, Subalgebra(L, [b[21]]));
GeneralisedRoots: <H> must be a maximal toral subalgebra of <L>
gap> refuse(IsSplitMaximalToralSubalgebra, L, M);
IsSplitMaximalToralSubalgebra: <H> must be a subalgebra of <L>
gap> refuse(IsSplitMaximalToralSubalgebra, Subalgebra(L, b{[1, 11]}), Subalgebra(L, [b[22]]));
IsSplitMaximalToralSubalgebra: <H> must consist of elements of <L>
gap> refuse(IsStandardChevalleyBasis, L, b);
IsStandardChevalleyBasis: <basis> must be a list [xs, ys, hs] of three lists
gap> refuse(IsStandardChevalleyBasis, L, [[M.1], [1], []]);
IsStandardChevalleyBasis: <basis> must consist of elements of <L>

# No wrong argument gets past the checks
gap> H := [fail, 6, "A2", [], [[], [], []], [[1], [2], [3]], (1, 2), GF(5), M, M.1, RootDatum("T1"),
>      rec()];;
gap> ForAll(Concatenation(functions, ["ChevalleyLieAlgebra", "GeneralisedRoots",
>      "IsStandardChevalleyBasis",
>                                     "IsSplitMaximalToralSubalgebra"]),
>           name -> ForAll(Cartesian(H, H), function(arguments)
>      local result;
>      result := LANG_TEST.ResultOrRefusal(ValueGlobal(name), arguments);
>      return not IsRecord(result) or StartsWith(result.error, name);
>    end));
true

#
gap> STOP_TEST("lie/errors.tst");
