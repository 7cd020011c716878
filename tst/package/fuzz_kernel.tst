#@local binary, K, half
gap> ReadPackage("LangSteinberg", "tst/package/fuzz_kernel.g");;

# A user's build has neither the switch that forces collections nor the code behind it
gap> IsBoundGlobal("LANG_ForceCollections");
false
gap> binary := StringFile(Filename(DirectoriesPackagePrograms("LangSteinberg"),
>                                  "LangSteinberg.so"));;
gap> Filtered(["LANG_NewField", "LANG_ForceCollections", "stress_is_on", "stress_collect"],
>             name -> PositionSublist(binary, name) <> fail);
[ "LANG_NewField" ]

# Each kernel function survives wrong arguments, and has some valid call. The stress build repeats
# that with collections forced
gap> LANG_TEST.PrintInOtherGap("LANG_TEST.FuzzKernel(500, 4, 1)");
[  ]

# Whole solves give the same results when each allocation of the kernel collects and moves bags
#@if IsBound(GAPInfo.SystemEnvironment.LANGSTEINBERG_STRESS)
gap> LANG_TEST.PrintInOtherGap("LANG_TEST.CompareWithForcedCollections()");
[ true, true ]
#@fi

# A field whose making failed is no field
gap> LANG_NewField(5, fail, function(K, isElement) half := K; return fail; end, rec());
Error, LANG_NewField: <make_type> must return a type whose data is the field
gap> LANG_Zero(half, 1, 1);
Error, LANG_Zero: <field> must be a packed field

# A failure to invert modulo a reducible polynomial is an error
gap> K := LANG.NewPackedField(257, LANG.PackOver(LANG.ConwayField(257, 1), [[0, -1, 1]]),
>   rec(kind := ""));;
gap> LANG_EntrywisePower(LANG.Generator(K), -1);
Error, LANG_EntrywisePower: division by zero
