#@local growth, child, refusal, capped
gap> ReadPackage("LangSteinberg", "tst/package/robust_child.g");;
gap> ReadPackage("LangSteinberg", "tst/package/memory.g");;

# Memory stays level over solves, errors and interrupts
gap> growth := LANG_TEST.MemoryGrowth(1000, 30);;
gap> Filtered([growth], growth -> growth[1] > 50 or growth[2] > 1000);
[  ]

# Under a cap of the shell's or of GAP's, what is too large is an error, and GAP works on
gap> refusal := {child, call} -> LANG_TEST.Ask(child, StringFormatted(
>   "e := LANG_TEST.Outcome(x -> {}, [1]).error;; Print(Last(SplitString(e, \",\")));", call));;
gap> capped := function(commands, options)
>   child := LANG_TEST.StartWithPackage(commands, options);
>   LANG_TEST.Ask(child, "c := PermutationMat(CycleFromList([1 .. 700]), 700, GF(7));;");
>   Print(refusal(child, "LangSolve(c, 7, rec(maxMemory := infinity))"), "\n",
>         refusal(child, "LANG_Zero(LANG.ConwayField(7, 1), 40000, 40000)"), "\n",
>         refusal(child, "ChevalleyLieAlgebra(RootDatum(\"B70\"), 7)"), "\n",
>         LANG_TEST.Ask(child, "Print(IsLangSolution(c^100, 7, LangSolve(c^100, 7)));"), "\n");
>   LANG_TEST.StopGap(child);
> end;;
gap> capped("", ["-m", "128m", "-K", "800m"]);
which this process cannot get
LangSteinberg: out of memory
ChevalleyLieAlgebra: the table for dimension 9870 needs more memory than this process can get
true
#@if not ARCH_IS_MAC_OS_X()
gap> capped("ulimit -v 1400000;", ["-m", "128m", "-s", "512m"]);
which this process cannot get
LangSteinberg: out of memory
ChevalleyLieAlgebra: the table for dimension 9870 needs more memory than this process can get
true

# FLINT itself runs out of memory
gap> child := LANG_TEST.StartWithPackage("ulimit -v 1000000;", ["-m", "128m", "-s", "512m"]);;
gap> LANG_TEST.Ask(child, "f := LANG_MatrixOfSeed(LANG.ConwayField(2^61 - 1, 1), 1, 6 * 10^6, 1);;");;
gap> PositionSublist(LANG_TEST.Ask(child,
>   "Print(LANG_TEST.Outcome(LANG_PolynomialProduct, [f, f]));"),
>   "LANG_PolynomialProduct: FLINT gave up") <> fail;
true
gap> LANG_TEST.Ask(child, "Print(IsLangSolution(-1, 2^61 - 1, LangSolve(-1, 2^61 - 1)));");
"true"
gap> LANG_TEST.StopGap(child);
#@fi

# The limit of GAP's option -o leads to GAP's own break loop
gap> child := LANG_TEST.StartWithPackage("", ["-m", "128m", "-o", "200m"]);;
gap> LANG_TEST.Send(child, "LangSolve(PermutationMat(CycleFromList([1 .. 400]), 400, GF(7)), 7);;");
gap> PositionSublist(LANG_TEST.Await(child, "<break>"), "pre-set memory limit") <> fail;
true
gap> LANG_TEST.Ask(child, "");; LANG_TEST.Send(child, "quit;");
gap> LANG_TEST.Ask(child, "Print(IsLangSolution(2, 7, LangSolve(2, 7)));");
"true"
gap> LANG_TEST.StopGap(child);
