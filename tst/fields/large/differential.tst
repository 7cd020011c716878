#@local counts
gap> ReadPackage("LangSteinberg", "tst/fields/large/differential.g");;

# Each operation agrees over a large field and over GAP's own, and none is left out
gap> counts := LANG_TEST.CompareWithOwnFields([[2, 1], [2, 4], [3, 3], [5, 2], [4, 3], [9, 2]], 1);;
gap> [counts.neverCompared, counts.comparisons > 5 * counts.operations];
[ [  ], true ]
