#@local folder, run
gap> folder := DirectoryTemporary();;
gap> run := function(code)
>   Print(LANG_TEST.OtherGap(folder, [Filename(LANG_TEST.Root, "package/gap_stays_gap.g"), "-c",
>     StringFormatted("Print(ChangesOfGap(function() {} end), \"\\n\");", code)]));
> end;;

# Neither loading nor solving replaces anything of GAP's, or changes a setting
gap> run(Concatenation(LANG_TEST.LoadCode, """ValueGlobal("LangSolve")(Sp(4, 3), Sp(4, 3).1);"""));
[  ]

# That check sees such changes
gap> run("""MakeReadWriteGlobal("DirectSumMat"); UnbindGlobal("DirectSumMat");
>   BindGlobal("DirectSumMat", IdFunc); SetInfoLevel(InfoGroup, 1);
>   SetUserPreference("Editor", "none");""");
[ "DirectSumMat", "InfoGroup", "the preferences" ]

# Factoring writes no file. FLINT's sieve would remove its own, but fails in a deleted folder
gap> run(Concatenation(LANG_TEST.LoadCode, StringFormatted("""RemoveDir("{}");
>   Print(Order(PrimitiveRoot(ValueGlobal("LargeFiniteField")(73, 66))) = 73^66 - 1, " ");""",
>   Filename(folder, ""))));
true [  ]

# The kernel calls none of FLINT's functions that lead to the sieve
gap> Intersection(["fmpz_factor", "fmpz_factor_ecm", "fmpz_factor_no_trial", "fmpz_factor_smooth",
>                  "fmpz_is_prime", "qsieve_factor"], List(SplitString(StringFile(Filename(
>   DirectoriesPackagePrograms("LangSteinberg"), "LangSteinberg.so")), "\000"),
>   name -> name{[1 + Number([name], x -> StartsWith(x, "_")) .. Length(name)]}));
[ "fmpz_factor_ecm" ]
