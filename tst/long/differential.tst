#@local counts
gap> ReadPackage("LangSteinberg", "tst/fields/large/differential.g");;

# Large fields against GAP's own: compressed, internal and long elements, towers, and degree 1
gap> counts := LANG_TEST.CompareWithOwnFields([[2, 1], [7, 1], [65537, 1], [2, 4], [2, 5], [4, 2],
>   [3, 3], [5, 2], [5, 3], [4, 3], [9, 2], [3, 5], [2, 8], [16, 2], [25, 3], [2, 12], [257, 2],
>   [2, 17], [3, 11], [8, 6]], 10);;
gap> [counts.operations, counts.programs, counts.neverCompared, counts.comparisons > 40000];
[ 232, 200, [  ], true ]
