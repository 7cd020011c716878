#@local K, z, others, mixed, questions, x, y, blocks

# No element is equal to a rational
gap> K := LargeFiniteField(5, 40);; z := PrimitiveElement(K);;
gap> Set(Arrangements([1 .. 3], 3), order -> Length(Set([1, 6, One(K)]{order})));
[ 3 ]
gap> [Zero(K) = 1/5, One(K) = 1, 0 = Zero(K), z + 6 = z + One(K)];
[ false, false, false, true ]

# Each comparison has the answer that it has in GF(5)
gap> others := [0, 1, 6, -1, 1/5, 2^70, E(3), (1, 2), true, fail, 'a', "a", [], [1]];;
gap> questions := ["[x = y, y = x, x < y, y < x]", "[[x] = [y], [x] < [y], [y] < [x]]",
>   "[[[x]] = [[y]], [[x]] < [[y]], [[y]] < [[x]]]", "[y in [x], x in [y], [y] in [[x]], [x] in [[y]]]",
>   "[Position([y, x], x), Position([x, y], y), Position([x], y), PositionSorted([x], y)]",
>   "[Set([x, y]), Set([y, x]), Union([x], [y]), Intersection([x], [y]), IsSubset([x], [y])]",
>   "[y in DefaultField(x), [y] in DefaultField(x)^1]"];;
gap> Filtered(questions, function(question)
>   local f;
>   f := EvalString(Concatenation("{x, y} -> ", question));
>   return ForAny(GF(5), x -> ForAny(Concatenation(others, Elements(GF(5))),
>                                    y -> f(x * One(K), y) <> f(x, y)));
> end);
[  ]
gap> [X(K)^0 = 1, X(K)^0 = One(K)] = [X(GF(5))^0 = 1, X(GF(5))^0 = One(GF(5))];
true
gap> x := ImmutableMatrix(5, [[Z(5)^0, Z(5)]]);; y := [[One(K), z]];;
gap> [x < y, y < x, x[1] < y[1], y[1] < x[1], x < x * One(K), x * One(K) < x];
[ true, false, true, false, false, false ]

# The order of a mixed list is total
gap> mixed := Concatenation(others, [Z(2), Z(5), Z(7), One(K), Z(5)^3 * One(K), z, z^2, [z], [Z(5)]]);;
gap> Sort(mixed);
gap> ForAll(Combinations([1 .. Length(mixed)], 2),
>           pair -> mixed[pair[1]] < mixed[pair[2]] and not mixed[pair[2]] < mixed[pair[1]]);
true

# GAP's direct sums and products take blocks over a large field and its subfields, in any order
gap> blocks := [[[z]], [[Z(5)]], ImmutableMatrix(5, [[Z(5)]]), [[One(LargeFiniteField(K, 2))]]];;
gap> Filtered(Arrangements([1 .. 4], 3), function(order)
>   x := DirectSumMat(blocks{order});
>   if not IsList(x) then  # GAP makes a matrix object if a block is compressed.
>     x := Unpack(x);
>   fi;
>   y := List(blocks{order}, block -> block[1][1] * blocks[4][1][1]);
>   return x <> DiagonalMat(y) or DeterminantMat(x) <> Product(y)
>          or not IsMatrix(x * blocks[4][1][1]);
> end);
[  ]
gap> z := PrimitiveElement(LargeFiniteField(5, 4));;
gap> x := SL(2, 5)^[[z, z^2], [z + 1, z^0]];;
gap> [Size(DirectProduct(x, x)), Size(DirectProduct(x, GL(1, 5))), Size(DirectProduct(GL(1, 5), x))];
[ 14400, 480, 480 ]
