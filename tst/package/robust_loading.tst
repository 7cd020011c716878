#@local child, questions, answers, before, after, names, public, state
gap> ReadPackage("LangSteinberg", "tst/package/robust_child.g");;

# Operations for which the package installs methods, on GAP's own objects; errors count as results
gap> questions := ["Z(5, 20)^7 + Z(25)", "Z(7)^0 * [[1, 2], [3, 4]] = [[Z(7)^0, 2]]", "Z(2^8) / 3",
>   "(IdentityMat(2, GF(9)) * Z(9))^-1", "DegreeFFE([[Z(4), Z(8)]])", "Order([[Z(49)]])",
>   "DefaultFieldOfMatrix([[Z(4)]])", "Basis(GF(27))[2]", "Z(5) in GF(7)",
>   "Characteristic(GL(2, 4))",
>   "FrobeniusAutomorphism(GF(8))", "IsSubset(GF(16), GF(4))", "Size(Sp(4, 3))", "Random(GL(3, 5))",
>   "PseudoRandom(SU(3, 3))", "Group(GeneratorsOfGroup(SL(2, 5))) = SL(2, 5)", "GO(3, 5).1",
>   "Size(Group(GeneratorsOfGroup(SO(-1, 4, 3))))", "List(ConjugacyClasses(SL(2, 3)), Size)",
>   "AbelianInvariants(Group(DiagonalMat([Z(7), Z(7)^2])))", "Random(SymmetricGroup(9))",
>   "Size(Image(IsomorphismPermGroup(GU(2, 3))))", "IdentityMat(2, GF(5)) in SL(2, 5)",
>   "CartanMatrix(RootSystem(SimpleLieAlgebra(\"F\", 4, Rationals)))",
>   "Size(WeylGroup(RootSystem(SimpleLieAlgebra(\"B\", 2, Rationals))))",
>   "ChevalleyBasis(SimpleLieAlgebra(\"A\", 2, GF(7)))",
>   "SemiSimpleType(SimpleLieAlgebra(\"G\", 2, GF(7)))",
>   "RootOfDefiningPolynomial(AlgebraicExtension(GF(5), X(GF(5))^2 + 2))^3",
>   "CartanMatrix(3)", "WeylGroup(3)", "Dimension(3)", "Z(5) + Z(7)", "Z(5, 20) = Z(7)",
>   "DeterminantMat([])", "RankMat([])", "TraceMat([1, Z(5)])", "Order([])", "IsOne([[]])",
>   "SolutionMat([], 1)", "KroneckerProduct([], [])", "Eigenvalues(GF(5), [])", "[[]]^[[]]",
>   "DirectSumMat([[Z(5)]], [[Z(25)]])", "DirectSumMat([[Z(5)]], 3)",
>   "DegreeFFE(Matrix(IsPlistMatrixRep, GF(9), [[Z(9)]]))"];;
gap> answers := {} -> List(questions, question -> LANG_TEST.Ask(child, StringFormatted(
>   "Reset(GlobalMersenneTwister, 1);; Reset(GlobalRandomSource, 1);; View({});\n", question)));;
gap> state := {} -> LANG_TEST.Ask(child,
>   "Print(List([GlobalMersenneTwister, GlobalRandomSource], s -> CrcString(String(State(s)))));");;
gap> names := {} -> Set(SplitString(LANG_TEST.Ask(child,
>   "Perform(Filtered(NamesGVars(), IsBoundGlobal), function(x) Print(x, \" \"); end);"), " "));;
gap> child := LANG_TEST.StartGap("", ["-T"]);;
gap> before := [state(), answers()];;
gap> LANG_TEST.StopGap(child);

# Loading draws no random numbers, and changes none of those results
gap> child := LANG_TEST.StartGap("", ["-T"]);;
gap> public := names();;
gap> LANG_TEST.Ask(child, LANG_TEST.LoadCode);;
gap> public := Difference(names(), public);;
gap> after := [state(), answers()];;
gap> LANG_TEST.StopGap(child);
gap> [after[1] = before[1], after[2][13], Length(Set(after[2])) > 25];
[ true, "51840", true ]
gap> Filtered(TransposedMat([questions, before[2], after[2]]), row -> row[2] <> row[3]);
[  ]

# The new global names are internal or documented, or those that GAP derives from such a name.
# IO_PkgThingsToRead is where IO looks for the files to read if it is loaded later, and
# ChooseHashFunction is orb's operation.
gap> names := List(Filtered(LANG_TEST.PublicDeclarations(), entry -> entry.isDocumented), e ->
>   e.name);;
gap> Append(names, List(names, name -> Concatenation(name, "Collection")));
gap> "LangSolve" in public and "LANG" in public;
true
gap> Filtered(Difference(public, ["LANG", "IO_PkgThingsToRead", "ChooseHashFunction"]), name ->
>   not ForAny(["", "Has", "Set"], prefix ->
>   StartsWith(name, prefix) and (StartsWith(name, Concatenation(prefix, "LANG_"))
>                                 or name{[Length(prefix) + 1 .. Length(name)]} in names)));
[  ]
