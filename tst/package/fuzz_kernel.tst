#@local K, half
gap> ReadPackage("LangSteinberg", "tst/package/fuzz_kernel.g");;

# Each kernel function survives wrong arguments, and has some valid call with collections forced
gap> LANG_TEST.PrintInOtherGap("LANG_TEST.FuzzKernel(500, 4, 1)");
[  ]

# Whole solves give the same results when each allocation of the kernel collects and moves bags
gap> LANG_TEST.PrintInOtherGap("LANG_TEST.CompareWithForcedCollections()");
[ true, true ]

# A field whose making failed is no field
gap> LANG_NewField(5, fail, function(K, isElement) half := K; return fail; end, rec());
Error, LANG_NewField: <make_type> must return a type whose data is the field
gap> LANG_Zero(half, 1, 1);
Error, LANG_Zero: <field> must be a packed field

# A failure to invert modulo a reducible polynomial is an error
gap> K := LANG.NewField(257, LANG.PackOver(LANG.ConwayField(257, 1), [[0, -1, 1]]),
>   rec(kind := ""));;
gap> LANG_EntrywisePower(LANG.Generator(K), -1);
Error, LANG_EntrywisePower: division by zero
