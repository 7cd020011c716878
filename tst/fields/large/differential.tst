#@local counts
gap> ReadPackage("LangSteinberg", "tst/fields/large/differential.g");;

# Each operation agrees over a large field and over GAP's own, and none is left out
gap> counts := LANG_TEST.CompareWithOwnFields(LANG_TEST.OneIn(6,
>        [[5, 2], [2, 1], [2, 4], [3, 3], [4, 3], [9, 2]]), 1);;
gap> [counts.neverCompared, counts.comparisons > LANG_TEST.ByTier(1 / 2, 5) * counts.operations];
[ [  ], true ]
