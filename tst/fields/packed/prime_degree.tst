#@local check, digest, source, case, k, K, part, weights, m, x, j, tau, theta, c, a, level
gap> check := LANG_TEST.Check;; source := RandomSource(IsMersenneTwister, 1);;
gap> digest := A -> Iterated(Flat(LANG_Integers(A)), {h, x} -> (31 * h + x) mod 1000003);;

# Moduli and embeddings with a large part are those that one product for each power gave
gap> List([[2, 8191], [3, 1093], [5, 1024], [7, 2801], [23, 1331], [251, 1009], [257, 1201],
>          [65537, 1511], [5, 6138]],
>         x -> digest(LANG.Modulus(LANG.LargeField(LANG.ConwayField(x[1], 1), x[2]))));
[ 855974, 996559, 963291, 679498, 193501, 712561, 450585, 520203, 39498 ]
gap> List([[3, 7, 1093], [5, 4, 256], [2, 12, 1009], [257, 2, 512]], function(x)
>      k := LANG.ConwayField(x[1], x[2]);
>      return digest(LANG.Embed(LANG.Generator(k), LANG.LargeField(k, x[3])));
>    end);
[ 790494, 108755, 873186, 669198 ]

# The sequence of 1 gives 1, and the normal bases give the powers of the generator
gap> for case in [[2, 2], [2, 8 * 9], [2, 4 * 35], [3, 16 * 5], [5, 1024], [7, 2 * 81], [257, 4 * 37],
>                 [2^64 + 13, 12]] do
>   k := LANG.ConwayField(case[1], 1); K := LANG.LargeField(k, case[2]); x := LANG.Generator(K);
>   check(IsOne(LANG.FromSequences(K, LANG.SequenceOfOne(k, LANG.PartsOfField(K), case[2]))), case);
>   for j in [0, 1, 7, case[2] - 1] do
>     check(LANG.ConjugateOfGenerator(K, j) = LANG_EntrywisePower(x, case[1]^j), case, j);
>   od;
> od;

# Conjugates agree with the kernel, also for a span that is not closed, and for repeated roots
gap> for case in [[3, 1093, 7], [2, 1021, 1], [5, 1024, 16], [11, 1331, 11], [257, 1024, 4]] do
>   k := LANG.ConwayField(case[1], 1); part := LANG.PartsOfField(LANG.LargeField(k, case[2]))[1];
>   m := LANG.PackOver(k, [Concatenation([-1], 0 * [2 .. case[3]], [1])]);
>   if case[3] = 7 then m := LANG_CharacteristicPolynomial(LANG.ProductWithX(
>     LANG.Modulus(LANG.ConwayField(3, 7)))^2); fi;
>   for weights in [LANG.PowersModulo(LANG.X(k), case[2], m) * LANG.Random(source, k, case[3], 20),
>                   LANG.Random(source, k, case[2], 2), LANG_Zero(k, case[2], 2)] do
>     check(LANG.NormalSequences(part, weights, case[2] + 5)
>           = TransposedMat(LANG_PeriodSequence(weights, part.conductor, case[2] + 5)), case);
>   od;
> od;

# Semi-invariants for a scalar from a small subfield, and for any other
gap> for case in [[3, 6, 364], [7, 4, 400], [5, 6, 3906], [31, 2, 288]] do
>   k := LANG.ConwayField(case[1], 1); K := LANG.Extension(k, case[3]);
>   m := LANG.Modulus(LANG.ConwayField(case[1], case[2]));
>   tau := LANG.NormPreimage(LANG_PowerModulo(LANG.X(k), case[3], m)^-1, K, source);
>   x := LANG.Random(source, K, 1, 1);
>   for tau in [tau, tau * LANG_EntrywisePower(x, case[1] - 1)] do
>     theta := TransposedMat(LANG.SemiInvariant(m, K, tau, source));
>     check(LANG_Scale(LANG_EntrywisePower(theta, case[1]), tau) * LANG.ProductWithX(m) = theta
>           and NrCols(LANG_PolynomialGcd(theta, LANG.Embed(m, K))) = 1, case);
>   od;
> od;

# A solution of prime degree, by GAP's own products
gap> c := CompanionMat(ConwayPolynomial(3, 7))^2;; a := LangSolve(GL(7, 3), c);;
gap> LANG_TEST.PlainProduct(LANG_TEST.PlainPower(a, 3), c) = a and DegreeFFE(a[1, 1]) = 1093;
true

# A long part reports its steps
gap> level := InfoLevel(InfoLang);; SetInfoLevel(InfoLang, 1);
gap> K := LargeFiniteField(3, 20011);;
#I  building the field of degree 20011 over GF(3)
#I  finding the minimal polynomial of a Gauss period of degree 20011
gap> SetInfoLevel(InfoLang, level);
