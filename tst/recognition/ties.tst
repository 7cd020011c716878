#@local six, hide, gens, one, sum, tori, withDual, G, A, c, a, level, swap, s3, K, basis
gap> START_TEST("ties.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> six := LANG_TEST.Six;;  hide := LANG_TEST.InBasisOver;;
gap> gens := G -> List(GeneratorsOfGroup(G), g -> List(g, PlainListCopy));;
gap> one := {d, q} -> List(IdentityMat(d, GF(q)), PlainListCopy);;
gap> sum := {first, second} -> Concatenation(List(first, g -> DirectSumMat(g, second[1]^0)),
>                                            List(second, g -> DirectSumMat(first[1]^0, g)));;

# A small group over a field that is too large for the search for unipotent elements
gap> LANG_TEST.CheckEnvelope(hide(six(SU(3, 4)), 2^16));
"<algebraic group 2A2 in dimension 3 over GF(2^2)>"
gap> LANG_TEST.CheckEnvelope(hide(six(ChevalleyG(3)), 3^9));
"<algebraic group G2 in dimension 7 over GF(3)>"
gap> K := LargeFiniteField(5, 9);;
gap> basis := List([1 .. 4], i -> List([1 .. 4], j -> Random(K)));;
gap> AmbientAlgebraicGroup(Group(List(six(Sp(4, 5)), g -> basis^-1 * g * basis)));
<algebraic group B2 in dimension 4 over GF(5)>

# Soluble factors that share a quotient do not fill their product.
gap> a := gens(DerivedSubgroup(SL(2, 3)));;  c := [[1, 1], [0, 1]] * Z(3)^0;;
gap> G := hide(Concatenation(sum(a, a), [DirectSumMat(c, c)]), 3);;
gap> AmbientAlgebraicGroup(G);;  LANG_ContainsGroupOfLieType(G);
false
gap> a := gens(DerivedSubgroup(SL(2, 2)));;  c := [[1, 1], [0, 1]] * Z(2);;
gap> G := hide(Concatenation(sum(sum(a, a), a),
>                            [DirectSumMat(c, c, c^0), DirectSumMat(c^0, c, c)]), 2);;
gap> AmbientAlgebraicGroup(G);
<algebraic group of dimension 3 with 4 rational components in SO(-1,6) over GF(2)>
gap> LANG_TEST.CheckEnvelope(hide(ListN(six(SL(2, 3)), six(SL(2, 3)), DirectSumMat), 3));
"<algebraic group A1 A1 in dimension 4 over GF(3)>"

# Scalars beside an automorphism of the diagram give a central torus, not components.
gap> withDual := {G, q} -> Concatenation(List(gens(G), g -> DirectSumMat(g, TransposedMat(g)^-1)),
>                                        [PermutationMat((1,4)(2,5)(3,6), 6, GF(q))]);;
gap> G := hide(withDual(GL(3, 3), 3), 3);;
gap> AmbientAlgebraicGroup(G);
<algebraic group A2 T1 in dimension 6 with two components over GF(3)>
gap> List(MaximalTori(G), Size);
[ 8, 16, 26 ]
gap> G := hide(withDual(GL(3, 101), 101), 101);;
gap> LANG_TEST.CheckEnvelope(G);
"<algebraic group A2 T1 in dimension 6 with two components over GF(101)>"
gap> LangSolve(G, Last(GeneratorsOfGroup(G)));
fail

# A finite group that centralises the group of Lie type gives components, which have no solutions.
gap> s3 := List([(1,2), (1,2,3)], g -> List(PermutationMat(g, 3, GF(7)), PlainListCopy));;
gap> G := hide(sum(gens(SL(3, 7)), s3), 7);;  c := Last(GeneratorsOfGroup(G));;
gap> G := Group(List([1 .. 6], i -> PseudoRandom(G)));;
gap> AmbientAlgebraicGroup(G);
<algebraic group A2 in dimension 6 with 6 components over GF(7)>
gap> LangSolve(G, c);
fail
gap> LangReductionToTorus(G, c);
fail

# The tori of a product whose factors are tied by scalars
gap> tori := function(G)
>   local copy;
>   copy := Group(GeneratorsOfGroup(G));
>   return List(MaximalTorusTypes(G), function(w)
>     local T;
>     T := MaximalTorus(G, w);
>     LANG_TEST.Check(Size(Group(GeneratorsOfGroup(T))) = Size(T)
>                     and Product(MaximalTorusInvariants(G, w)) = Size(T)
>                     and ForAll(GeneratorsOfGroup(T), t -> t in T and t in copy), "torus", w);
>     return Size(T);
>   end);
> end;;
gap> G := Group(Concatenation(sum(gens(SL(2, 4)), gens(SL(2, 16))), [Z(4) * one(4, 4)]));;
gap> tori(G);
[ 135, 153, 225, 255 ]
gap> DiagonalMat([Z(4), Z(4), Z(4)^0, Z(4)^0]) in MaximalTorus(G, ());
false
gap> G := Group(Concatenation(gens(Sz(8)), [Z(64)^7 * one(4, 8)]));;
gap> List(MaximalTori(G), Size);
[ 63, 45, 117 ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("ties.tst");
