#@local data, R, W, w, N, word
gap> START_TEST("weyl.tst");

# Words and matrices of random elements, against GAP's arithmetic.
gap> data := List(Concatenation(LANG_TEST.SimpleTypes(6), ["E8", "A2 G2 T2"]),
>                 t -> LANG_TEST.DisguisedDatum(RootDatum(t)));;
gap> Filtered(data, function(R)
>      W := WeylPermutationGroup(R);
>      w := Random(W);
>      N := Length(Roots(R)) / 2;
>      word := WordOfWeylElement(R, w);
>      return not (Product(GeneratorsOfGroup(W){word}, ()) = w
>        and Length(word) = Number([1 .. N], a -> a ^ w > N)
>        and WordOfWeylElement(R, Concatenation([1, 1], word)) = word
>        and Roots(R) * LANG.WeylMatrixOnX(R, w) = Roots(R){OnTuples([1 .. 2 * N], w)}
>        and LANG.WeylMatrixOnX(R, w)
>            = Product(GeneratorsOfGroup(WeylGroup(R)){word}, One(WeylGroup(R)))
>        and IsOne(LANG.WeylMatrixOnX(R, w) * TransposedMat(LANG_TEST.WeylMatrixOnY(R, w)))
>        and Length(WordOfWeylElement(R, LANG_LongestElement(R))) = N
>        and LANG.WeylCentraliserOrder(R, w) = Size(Centralizer(W, w))
>        and Size(W) = Size(Group(GeneratorsOfGroup(W))));
>    end);
[  ]

# The Coxeter element has order 2N / l, the largest degree.
gap> Filtered(List(LANG_TEST.SimpleTypes(8), RootDatum), R -> Length(Set([Order(CoxeterElement(R)),
>      Length(Roots(R)) / SemisimpleRank(R), Last(InvariantDegrees(R))])) > 1);
[  ]
gap> List(["D4", "F4", "A1 B2 T1"], t -> InvariantDegrees(RootDatum(t)));
[ [ 2, 4, 4, 6 ], [ 2, 6, 8, 12 ], [ 2, 2, 4 ] ]

# A torus has a trivial Weyl group.
gap> R := RootDatum("T2");;
gap> [One(WeylGroup(R)), WeylClassRepresentatives(R), CoxeterElement(R), WordOfWeylElement(R, ())];
[ [ [ 1, 0 ], [ 0, 1 ] ], [ () ], (), [  ] ]

# What is no Weyl element; the first is the diagram automorphism.
gap> R := RootDatum("A2");;
gap> WordOfWeylElement(R, (1,2)(4,5));
Error, WordOfWeylElement: the permutation <w> is not in the Weyl group of A2
gap> WordOfWeylElement(R, (7,8));
Error, WordOfWeylElement: the permutation <w> is not in the Weyl group of A2
gap> WordOfWeylElement(R, [1, 3]);
Error, WordOfWeylElement: the word <w> must consist of simple root numbers, from 1 to 2
gap> WordOfWeylElement(R, 1);
Error, WordOfWeylElement: <w> must be a permutation of the roots or a list of simple root numbers

#
gap> STOP_TEST("weyl.tst");
