#@local gens, sum, line, show, dihedral, wreath, cycle, a, s, given, G, A, points, data, odd
#@local spread, samples
gap> START_TEST("components.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> gens := G -> List(GeneratorsOfGroup(G), g -> List(g, PlainListCopy));;
gap> sum := LANG_TEST.OnSum;;
gap> line := function(text) Print(text{[1 .. Minimum(Length(text), 77)]}, "\n"); end;;
gap> show := function(matrices)
>   local found;
>   found := LANG_TEST.EnvelopeAndLimits(matrices);
>   if found.result = fail then
>     Perform(Concatenation(["fail"], Set(found.limits)), line);
>   else
>     line(ViewString(found.result));
>   fi;
> end;;
gap> dihedral := {q, n} -> [[[0, 1], [1, 0]] * Z(q)^0, DiagonalMat([Z(q), Z(q)^-1])^((q - 1) / n)];;
gap> wreath := {G, n} -> gens(WreathProduct(G, CyclicGroup(IsPermGroup, n)));;
gap> cycle := n -> [PermutationMat(CycleFromList([1 .. n]), n, GF(2))];;

# The group meets a split torus in points that are not rational.
gap> a := [[1, 1], [0, 1]] * Z(5)^0;;  s := [[0, 1], [1, 0]] * Z(5)^0;;
gap> given := LANG_TEST.SideBySide([a, TransposedMat(a)], [s, s * DiagonalMat([Z(25), Z(25)^-1])]);;
gap> A := AmbientAlgebraicGroup(Group(given));
<algebraic group A1 in dimension 4 with 48 components over GF(5)>
gap> points := GroupOfRationalPoints(A);;  G := Group(given);;
gap> [Size(points), Size(G), ForAll([1 .. 5], i -> Random(points) in G)];
[ 5760, 5760, true ]
gap> ForAll(Concatenation(given, List([1 .. 5], i -> Random(G))), g -> FrobeniusImage(A, g) = g);
true
gap> LangFromPlainData(LangToPlainData(A)) = A;
true

# Others of that kind, in random bases. F acts on the entries for the last.
gap> for given in LANG_TEST.OneIn(3,
>        Concatenation(List([3, 8, 12], n -> sum(gens(GL(2, 5)), dihedral(25, n))),
>         [sum(gens(SL(2, 5)), dihedral(25, 8)), sum(gens(SL(2, 9)), dihedral(81, 16)),
>          Concatenation(wreath(SL(2, 5), 2), [Z(25) * IdentityMat(4, GF(5))]),
>          sum(gens(SL(2, 5)), LANG_TEST.BlownUp(dihedral(25, 8), GF(25)))])) do
>   given := LANG_TEST.Scrambled(given);
>   A := LANG.Envelope(given);
>   a := LANG.ElementSampler(given, GlobalMersenneTwister);
>   LANG_TEST.Check(ForAll(Concatenation(given, List([1 .. 5], i -> a())),
>     g -> LANG.WhyNotIn(A, g) = fail and LANG.IsRational(A, g)), "rational", ViewString(A));
> od;

# What version 0.2 stored for the first group still opens as it was.
gap> data := [ "ImageWithComponents", [ "ImageInBasis", [ "SumOfModules", [ "ReductiveGroup", [
>   "RootDatum", 2, [ [ 2, 0 ] ], [ [ 1, 0 ] ] ], [ "GF", 5, 1, [  ] ], [ 1 ] ], [ [ 0, 1
>   ], [ 0, -1 ], [ 1, 0 ] ], [ 1, 1, 1 ] ], [ "ReductiveGroup", [ "RootDatum", 2, [ [ 2,
>   0 ] ], [ [ 1, 0 ] ] ], [ "GF", 5, 1, [  ] ], [ 1 ] ], [ "matrix", [ "GF", 5, 2, [  ]
>   ], [ [ 0, 0, 1, 0 ], [ 0, 0, 0, 14 ], [ 19, 0, 0, 0 ], [ 19, 11, 0, 0 ] ] ] ], [
>   "matrix", [ "GF", 5, 2, [  ] ], [ [ 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0 ],
>   [ 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 13, 0, 0, 5, 0 ] ] ] ];;
gap> LangFromPlainData(data);
<algebraic group A1 T1 in dimension 4 with two components over GF(5)>

# A power that keeps seven factors is trivial here.
gap> LANG_TEST.EnvelopeAndLimits(wreath(SL(2, 4), 7)).result;
<algebraic group A1 A1 A1 A1 A1 A1 A1 in dimension 14 with 7 components over GF(2^2)>

# Determinants, signs and dualities in one or two factors reach the others only by conjugation.
gap> spread := function(q, inner, outer)
>   local one;
>   one := inner[1]^0;
>   return LANG_TEST.InBasisOver(Concatenation(
>     List(inner, g -> DirectSumMat(g, one, one)), [DirectSumMat(outer[1], outer[2], one)],
>     [KroneckerProduct(PermutationMat((1,2,3), 3, GF(q)), one)]), q);
> end;;
gap> s := DiagonalMat([2, 1] * Z(5)^0);;
gap> List([[s, s^0], [s, s^-1], [s^2, s^2]],
>         outer -> Size(AsGroupOfLieType(spread(5, gens(SL(2, 5)), outer))) / (3 * 120^3));
[ 64, 16, 4 ]
gap> a := DerivedSubgroup(Sp(4, 2));;  s := First(gens(Sp(4, 2)), g -> not g in a);;
gap> List([[s, s^0], [s, s]],
>         outer -> Size(AsGroupOfLieType(spread(2, gens(a), outer))) / (3 * 360^3));
[ 8, 4 ]
gap> s := PermutationMat((1,4)(2,5)(3,6), 6, GF(2));;
gap> G := spread(2, List(gens(SL(3, 2)), g -> DirectSumMat(g, TransposedMat(g)^-1)), [s, s]);;
gap> Size(AsGroupOfLieType(G)) / (3 * 168^3);
4

# The count does not rest on random elements of the kernel.
gap> data := LangToPlainData(AmbientAlgebraicGroup(G));;
gap> samples := LANG.SamplesOfKernel;;  LANG.SamplesOfKernel := -Length(GeneratorsOfGroup(G));;
gap> A := LangFromPlainData(data);;  LANG.SamplesOfKernel := samples;;
gap> LANG_ComponentGroup(A).size;
12

# A soluble factor that is tied to the sign of another is not there whole.
gap> odd := function(soluble, imperfect)
>   local groups, derived, outer;
>   groups := List([soluble, imperfect], Group);
>   derived := List(groups, DerivedSubgroup);
>   outer := ListN(groups, derived, {G, D} -> [First(GeneratorsOfGroup(G), g -> not g in D)]);
>   return Concatenation(sum(gens(derived[1]), gens(derived[2])),
>                        LANG_TEST.SideBySide(outer[1], outer[2]));
> end;;
gap> given := odd(gens(SL(2, 2)), gens(Sp(4, 2)));;  Size(Group(given));
2160
gap> show(given);
fail
gap> show(odd(gens(SL(2, 2)), gens(ChevalleyG(2))));
fail
gap> show(odd(gens(SL(2, 3)), gens(Ree(3))));
fail
gap> show(sum(gens(SL(2, 2)), gens(DerivedSubgroup(Sp(4, 2)))));
<algebraic group A1 B2 in dimension 6 over GF(2)>
gap> Dimension(LANG_TEST.EnvelopeAndLimits(sum(gens(SL(2, 3)), gens(Ree(3)))).result);
17
gap> show(sum(gens(SL(2, 2)), odd(gens(Sp(4, 2)), gens(Sp(4, 2)))));
<algebraic group A1 B2 B2 in dimension 10 over GF(2)>

# Limits
gap> show(sum(gens(SL(2, 7)), dihedral(49, 48)));
fail
it has several components, which limits its identity component to groups on w
more of its components keep every simple factor than the limit of 64
gap> show(sum(wreath(SL(2, 4), 2), gens(SL(2, 8))));
fail
it has several components, which limits its identity component to groups with
gap> show(Concatenation(wreath(SL(3, 5), 2), [Z(25)^8 * IdentityMat(6, GF(5))]));
fail
it has several components, which limits its identity component to groups on w
gap> show(sum(gens(SL(3, 2)), cycle(131)));
fail
its module needs an extension of degree 130, past the limit of 128
gap> show(sum(gens(SL(3, 2)), cycle(107)));
fail
its module has more highest characters than the limit of 100
#@if IsBound(LANG_TEST.IsLongTier)
gap> show(sum(gens(SL(102, 2)), gens(SL(3, 2))));
fail
its rank is past the limit of 100
#@fi
gap> a := gens(SL(2, 2^103));;
gap> show(LANG_TEST.SideBySide(a, List(a, g -> List(g, row -> List(row, x -> x^(2^50))))));
fail
an entry of a highest weight is past the limit of 1048576
its rank is past the limit of 100

# They do not stop abelian, soluble or alternating groups.
gap> for given in [cycle(131), sum(gens(SL(2, 2)), cycle(131)), sum(gens(SL(2, 2)), cycle(107)),
>                  sum(gens(SL(2, 3)), dihedral(81, 80)), sum(gens(SL(2, 2)), dihedral(128, 127)),
>                  sum(PermutationGModule(AlternatingGroup(9), GF(2)).generators, cycle(131))] do
>   LANG_TEST.Check(LANG_TEST.EnvelopeAndLimits(given) = rec(result := fail, limits := []),
>                   "no limit", Length(given[1]));
> od;
gap> STOP_TEST("components.tst");
