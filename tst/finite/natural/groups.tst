#@local N, groups, A, g, pairs
gap> START_TEST("groups.tst");

# Orders and members of the groups between Omega and the isometries
gap> groups := [SL(4, 5), GL(3, 4), SU(3, 5), GU(4, 3), Sp(4, 3), Sp(6, 4), Omega(5, 3), SO(5, 3),
>   GO(5, 5), GO(7, 4), Omega(1, 6, 3), Omega(-1, 6, 3), SO(1, 4, 5), GO(-1, 4, 5), GO(1, 6, 4),
>   Omega(-1, 8, 2), GO(-1, 2, 7)];;
gap> Filtered(groups, G -> LANG_NaturalGroup(AsGroupOfLieType(G)).size <> Size(G));
[  ]
gap> pairs := Concatenation([[SL(3, 4), GL(3, 4)], [SU(3, 2), GU(3, 2)], [Sp(4, 3), SL(4, 3)]],
>   List([GO(5, 3), GO(-1, 4, 3), GO(-1, 4, 2)], G -> [DerivedSubgroup(G), G]));;
gap> ForAll(pairs, function(pair)
>   N := LANG_NaturalGroup(AsGroupOfLieType(pair[1]));
>   return ForAll(List([1 .. 20], i -> PseudoRandom(pair[2])),
>                 x -> LANG.IsInNaturalGroup(N, x) = (x in pair[1]));
> end);
true
gap> N := LANG_NaturalGroup(AsGroupOfLieType(GO(5, 4)));;
gap> ForAll(List([1 .. 10], i -> PseudoRandom(GO(5, 4))), x -> N.write(N.read(x)) = x);
true

# The outer class is a homomorphism on the similitudes, with 8 or 4 values
gap> List([GO(1, 4, 5), GO(-1, 4, 5), GO(1, 6, 3), GO(-1, 6, 3)], function(G)
>   N := LANG_NaturalGroup(AsGroupOfLieType(G));
>   g := List([1 .. 12], i -> N.read(PseudoRandom(G)) * LANG.NonsquareSimilitude(N.space)^i);
>   A := x -> LANG.OuterClass(N.space, x);
>   return [Size(Group(List(g, A))), ForAll(g, x -> ForAll(g, y -> A(x * y) = A(x) * A(y)))];
> end);
[ [ 8, true ], [ 4, true ], [ 4, true ], [ 8, true ] ]

#
gap> STOP_TEST("groups.tst");
