#@local primes, big
gap> primes := {bits, count} -> Set([1 .. count], i -> NextPrimeInt(Random(2^(bits - 1), 2^bits)));;

# One curve often finds several short primes at once. Their product is split again
gap> big := NextPrimeInt(2^100);;
gap> Filtered(ListX([8, 16, 20, 24, 28], [1, 3, 6], primes), list ->
>   Set(LANG_SmoothFactors(Product(list) * list[1]^2 * big)) <> Union(list, [big])
>   or Set(LANG_SmoothFactors(Product(list)^3)) <> list);
[  ]

# What is out of reach stays whole, but for its exponent
gap> big := big * NextPrimeInt(big);;
gap> [LANG_SmoothFactors(1), Set(LANG_SmoothFactors(12 * big^12)) = [2, 3, big]];
[ [  ], true ]
