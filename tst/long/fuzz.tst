gap> ReadPackage("LangSteinberg", "tst/package/fuzz_structures.g");;
gap> ReadPackage("LangSteinberg", "tst/package/fuzz_kernel.g");;

# Many more wrong arguments than in the default tier
gap> LANG_TEST.FuzzPublic(3000, 2);
[  ]
gap> LANG_TEST.FuzzStructures(LANG_TEST.ExceptionalCalls(), [5 .. 150]);
[  ]
gap> LANG_TEST.FuzzStructures(LANG_TEST.StructuredCalls(), [21 .. 500]);
[  ]
gap> LANG_TEST.PrintInOtherGap("LANG_TEST.FuzzKernel(10000, 30, 2)");
[  ]
