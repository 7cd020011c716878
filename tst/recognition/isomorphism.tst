#@local source, hide, sum, isomorphism, check, q, F, i, g, h, pieces, nilpotent, pencil, limit, answers
gap> START_TEST("isomorphism.tst");
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> hide := function(matrices, F)
>   local x;
>   x := RandomInvertibleMat(Length(matrices[1]), F);
>   return List(matrices, g -> x^-1 * g * x);
> end;;
gap> sum := modules -> List(TransposedMat(modules), blocks -> DirectSumMat(blocks));;
gap> isomorphism := function(from, to, F)
>   local pack, M;
>   pack := g -> LANG.PackOver(LANG.FieldOfDomain("test", F), g);
>   M := LANG.ModuleIsomorphism(List(from, pack), List(to, pack), source);
>   if M = fail then return fail; fi;
>   return LANG.UnpackRows(M);
> end;;
gap> check := function(from, to, F, expected)
>   local M;
>   from := hide(from, F);
>   to := hide(to, F);
>   M := isomorphism(from, to, F);
>   LANG_TEST.Check((M <> fail) = expected and (M = fail or RankMat(M) = Length(M)
>     and ForAll(ListN(from, to, {g, h} -> g * M - M * h), IsZero)), from, to);
> end;;

# Random pairs of matrices
gap> for i in [[1, 2], [2, 251], [50, 5], [6, 4]] do
>   g := List([1, 2], j -> RandomInvertibleMat(i[1], GF(i[2])));
>   check(g, g, GF(i[2]), true);
>   check(g, [g[1], g[2] + g[2]^0], GF(i[2]), false);
> od;

# Sixteen different summands over GF(2): one homomorphism in 65536 is invertible
gap> g := List(TransposedMat(Tuples(GF(2), 4)), DiagonalMat);;
gap> check(g, g, GF(2), true);

# Modules with the same composition factors, which differ in one summand of many
gap> nilpotent := sizes -> [DirectSumMat(List(sizes, n -> Z(2) * List([1 .. n], i -> List([1 .. n],
>   j -> Maximum(0, 1 - AbsInt(j - i - 1))))))];;
gap> for g in Partitions(6) do
>   for h in Partitions(6) do check(nilpotent(g), nilpotent(h), GF(2), g = h); od;
> od;
gap> check(nilpotent([7, 6, 5, 4, 3, 2, 1]), nilpotent([1, 2, 3, 4, 5, 6, 7]), GF(2), true);
gap> check(nilpotent([7, 6, 5, 4, 3, 2, 1]), nilpotent([7, 6, 5, 4, 2, 2, 2]), GF(2), false);

# A transvection and an involution have thousands of homomorphisms
gap> g := nilpotent(Concatenation([2], 0 * [1 .. 58] + 1));;
gap> h := nilpotent(Concatenation([2, 2], 0 * [1 .. 56] + 1));;
gap> check(g, g, GF(2), true); check(g, h, GF(2), false);
gap> g := [DiagonalMat(List([1 .. 60], i -> (-Z(3)^0)^i))];;
gap> check(g, g, GF(3), true);

# Sums of triangular modules, against the MeatAxe
gap> answers := [];;
gap> for q in [2, 3, 4] do
>   F := GF(q);
>   pencil := {} -> List([1, 2], i -> [[1, Random(F), Random(F)], [0, 1, Random(F)], [0, 0, 1]] * One(F));
>   for i in [1 .. LANG_TEST.ByTier(4, 12)] do
>     pieces := [pencil(), pencil()];
>     g := sum(List([1 .. 3], j -> Random(pieces)));
>     h := sum(List([1 .. 3], j -> Random(pieces)));
>     Add(answers, MTX.IsomorphismModules(GModuleByMats(g, F), GModuleByMats(h, F)) <> fail);
>     check(g, h, F, Last(answers));
>   od;
> od;
gap> Set(answers);
[ true, false ]

# Too many homomorphisms
gap> limit := LANG.MostHomomorphismBytes;; LANG.MostHomomorphismBytes := 2^20;;
gap> g := nilpotent([110]);;
gap> LANG_TEST.ResultOrRefusal(isomorphism, [g, List(g, TransposedMat), GF(2)]).error;
"LangSteinberg: comparing the modules needs a space of 110 matrices with 12100\
 entries each, past the limit of 1 MiB"
gap> LANG.MostHomomorphismBytes := limit;;
gap> STOP_TEST("isomorphism.tst");
