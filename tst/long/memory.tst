#@local growth
gap> ReadPackage("LangSteinberg", "tst/package/robust_child.g");;
gap> ReadPackage("LangSteinberg", "tst/package/memory.g");;

# Memory stays level over 10,000 solves, as many errors, and 600 interrupts
gap> growth := LANG_TEST.MemoryGrowth(10000, 600);;
gap> Filtered([growth], growth -> growth[1] > 50 or growth[2] > 1000);
[  ]
