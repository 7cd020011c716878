#@local matrices, family, dense, rs, K, A, B, x, factors, parts, elements, table, values, F
gap> START_TEST("lie/kernel.tst");
gap> rs := GlobalMersenneTwister;;

# Sparse families against GAP's arithmetic, with repeated places and large values
gap> matrices := [[[1, 1, 2], [3, 3, 1], [5, -1, 2^40]], [[], [], []], [[2, 1], [2, 3], [1, -7]]];;
gap> dense := [[[0, 0, 4], [2^40, 0, 0]], NullMat(2, 3), [[0, 0, -7], [0, 1, 0]]];;
gap> family := LANG_SparseFamily(2, 3, matrices);;
gap> ForAll([2, 7, 9, 257, 5^9, 2^89 - 1], function(q)
>      K := LANG.FieldOfSize("test", q);
>      x := LANG.Random(rs, K, 1, 3);
>      B := LANG.Random(rs, K, 3, 4);
>      A := Sum([1 .. 3], i -> x[1, i] * dense[i]);
>      return LANG.Unpack(LANG_SparseCombination(family, x)) = A
>             and LANG.Unpack(LANG_SparseProduct(family, x, B)) = A * LANG.Unpack(B);
>    end);
true

# Looking up rows
gap> K := LANG.ConwayField(5, 1);;  A := LANG.PackOver(K, [[1, 2], [0, 0], [1, 2], [4, 1]]);;
gap> LANG_RowPositions(A, LANG.PackOver(K, [[4, 1], [1, 2], [2, 1], [0, 0]]));
[ 4, 1, 0, 2 ]

# Primary components have the right dimensions and are killed by their polynomials
gap> ForAll(Cartesian([2, 5, 9, 65537], [1, 2, 7, 12]), function(case)
>      K := LANG.FieldOfSize("test", case[1]);
>      A := LANG.Unpack(LANG.Random(rs, K, case[2], case[2]));
>      A := LANG.PackOver(K, KroneckerProduct([[1, 1], [0, 1]] * One(A[1, 1]),
>        List(A, PlainListCopy)));
>      factors := List(LANG_Factors(LANG_CharacteristicPolynomial(A)), f ->
>        LANG.ExpandFactors([f]));
>      parts := LANG_PrimaryDecomposition(A, factors);
>      return ListN(parts, factors, {part, f} -> LANG.Rank(part) = NrCols(f) - 1
>        and IsZero(part * LANG_Value(f, A)))
>             = List(factors, ReturnTrue);
>    end);
true

# Tables with compressed vectors, ranges, repeated positions and elements of subfields
gap> ForAll([2, 4, 25], function(q)
>      F := GF(q);
>      values := [Z(q), One(F)];
>      table := [[[[1, 2], ImmutableVector(F, values)], [[2, 2], values]],
>        [[[], []], [[2, 1 .. 1], values]], 0, Zero(F)];
>      return LANG.Unpack(LANG.PackDenseTable(F, LANG.FieldOfSize("test", q), table))
>             = [[Z(q), 1, 0, Z(q) + 1], [0, 0, 1, Z(q)]] * One(F);
>    end);
true

# Malformed tables give fail
gap> elements := LANG.PackOver(LANG.ConwayField(3, 1), [[0, 1, 2]]);;
gap> List([[[1], [Z(3)]], [[2], [Z(3)]], [[0], [Z(3)]], [[1], [Z(9)]], [[1], [Z(2)]], [[1], [1]],
>      [[1], []],
>          [[1]], 7, [[1], "a"], [[1, 1], [Z(3), Z(3)]]], entry ->
>            LANG_PackTable([[entry], 0, 0], elements) = fail);
[ false, true, true, true, true, true, true, true, true, true, true ]

# Wrong arguments are errors
gap> LANG_SparseFamily(2, 3, [[[3], [1], [1]]]);
Error, LANG_SparseFamily: each list of rows must be a list of integers from 1 \
to 2
gap> LANG_SparseFamily(2, 3, [[[1], [1], []]]);
Error, LANG_SparseFamily: the three lists of a matrix must have one length
gap> LANG_SparseCombination(family, LANG_Zero(K, 1, 2));
Error, LANG_SparseCombination: <x> must be a row with an entry for each matrix
gap> LANG_SparseCombination(1, LANG_Zero(K, 1, 3));
Error, LANG_SparseCombination: <family> must be a sparse family
gap> LANG_SparseProduct(family, LANG_Zero(K, 1, 3), LANG_Zero(K, 2, 2));
Error, LANG_SparseProduct: <b> must lie over the field of <x>, with a row for \
each column of the family
gap> LANG_RowPositions(LANG_Zero(K, 1, 3), LANG_Zero(K, 1, 2));
Error, LANG_RowPositions: the matrices must have one width
gap> LANG_PrimaryDecomposition(LANG_Zero(K, 2, 2), [LANG_Zero(K, 1, 0)]);
Error, LANG_PrimaryDecomposition: each polynomial must be a nonempty row
gap> LANG_PackTable([1], elements);
Error, LANG_PackTable: <table> must be a table of structure constants

#
gap> STOP_TEST("lie/kernel.tst");
