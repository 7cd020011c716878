gap> ReadPackage("LangSteinberg", "tst/package/fuzz_structures.g");;

# Each public function gives a result, or an error that begins with its name
gap> LANG_TEST.FuzzPublic(LANG_TEST.ByTier(25, 150), 1);
[  ]
gap> LANG_TEST.FuzzStructures(LANG_TEST.ExceptionalCalls(), [1 .. 4]);
[  ]
gap> LANG_TEST.FuzzStructures(LANG_TEST.StructuredCalls(), [1 .. LANG_TEST.ByTier(6, 20)]);
[  ]

# With these seeds, a failed try in a spoilt algebra leaves spaces that are no basis
gap> List([12, 48], seed -> LANG_TEST.Outcome(ReductiveComponents, [LANG_TEST.SpoiltLieAlgebra(1),
>      rec(randomSource := RandomSource(IsMersenneTwister, seed))]).error{[1 .. 24]});
[ "ReductiveComponents: <L>", "ReductiveComponents: <L>" ]

# Lists too long to write out, and numbers too long to print
gap> LangSolve([1 .. 2^40], 5);
Error, LangSolve: <c> must be a matrix
gap> LangSolve([[1 .. 2^40]], 5);
Error, LangSolve: <c> has rows of length 1099511627776, too long to write out
gap> WordOfWeylElement(RootDatum("A2"), Enumerator(GF(2)^100));
Error, WordOfWeylElement: <w> must be a permutation of the roots or a list of simple root numbers
gap> Length(LANG_TEST.Outcome(LangSolve, [2, 6^2000]).error) < 200;
true
gap> LangSolve(2, 2^(10^6 + 1));
Error, LangSolve: the degree of <q> over the prime field must be at most 1000000
gap> LangSolve(2, 10^20000 + 1);
Error, LangSolve: <q> must be a power of a prime of at most 10000 bits

# A group without generators, whose empty list came as a string
gap> Size(LangFromPlainData(["Group", 0, LangToPlainData(One(ReductiveGroup("A1", 5))), ""]));
1

# A size that the generators contradict
gap> LangFromPlainData(["Group", 1, LangToPlainData(One(ReductiveGroup("A1", 5))),
>                       LangToPlainData([RootElement(ReductiveGroup("A1", 5), 1, 1)])]);
Error, LangFromPlainData: <data> has the wrong parts for the kind 'Group'

# A ring that claims to be a field
gap> LangSolve(2, AlgebraicExtensionNC(GF(5), X(GF(5))^2 - 1));
Error, LangSolve: the polynomial of an AlgebraicExtension must be irreducible
