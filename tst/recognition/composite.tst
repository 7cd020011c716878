#@local check, six, hide, tensor, sum, blown, scalars, over, G, A, a, b, c, x, swap, points
gap> START_TEST("composite.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> check := function(matrices, q)
>   Print(LANG_TEST.CheckEnvelope(LANG_TEST.InBasisOver(matrices, q)), "\n");
> end;;
gap> six := LANG_TEST.Six;;  hide := LANG_TEST.InBasisOver;;
gap> blown := LANG_TEST.BlownUp;;  scalars := LANG_TEST.WithScalars;;
gap> tensor := {a, b} -> ListN(a, b, KroneckerProduct);;  sum := {a, b} -> ListN(a, b, DirectSumMat);;

# Tensor products and direct sums
gap> check(tensor(six(SL(2, 7)), six(SL(3, 7))), 7);
<algebraic group A1 A2 in dimension 6 over GF(7)>
gap> check(tensor(six(SL(3, 2)), six(SL(3, 2))), 2);
<algebraic group A2 A2 in dimension 9 over GF(2)>
gap> check(tensor(six(GL(2, 101)), six(SU(3, 101))), 101^2);
<algebraic group A1 2A2 T1 in dimension 12 over GF(101), shown in dimension 6>
gap> check(tensor(six(SL(2, 5)), six(SL(12, 5))), 5);
<algebraic group A1 A11 in dimension 24 over GF(5)>
gap> check(sum(six(SL(2, 5)), six(Sp(4, 5))), 5);
<algebraic group A1 B2 in dimension 6 over GF(5)>
gap> check(sum(six(GL(2, 5)), six(GL(3, 5))), 5);
<algebraic group A1 A2 T2 in dimension 5 over GF(5)>

# One finite factor on several summands
gap> a := six(GL(3, 5));;
gap> check(sum(a, List(a, g -> TransposedMat(g)^-1)), 5);
<algebraic group A2 T1 in dimension 6 over GF(5)>
gap> check(sum(sum(a, a), tensor(a, a)), 5);
<algebraic group A2 T1 in dimension 15 over GF(5)>
gap> a := six(SL(2, 8));;
gap> check(sum(a, List(a, g -> FrobeniusImage(g, 2))), 8);
<algebraic group A1 in dimension 4 over GF(2^3)>

# Factors over different fields
gap> check(sum(six(SL(2, 5)), six(SL(2, 25))), 25);
<algebraic group (A1 in dimension 2 over GF(5)) x (A1 in dimension 2 over GF(5^2))>
gap> check(tensor(six(SL(2, 5)), six(SL(2, 25))), 25);
<algebraic group 2(A1 A1) A1 in dimension 8 over GF(5), shown in dimension 4>
gap> check(sum(six(Sz(8)), six(SL(2, 8))), 8);
<algebraic group (2B2 in dimension 4 over GF(2^3)) x (A1 in dimension 2 over GF(2^3))>
gap> check(tensor(six(Sz(8)), six(SL(2, 8))), 8);
<algebraic group (A1 in dimension 2 over GF(2^3)) x (2B2 in dimension 4 over GF(2^3))>

# Larger and smaller fields
gap> check(six(Sp(4, 5)), 25);
<algebraic group B2 in dimension 4 over GF(5)>
gap> check(six(SL(12, 3)), 27);
<algebraic group A11 in dimension 12 over GF(3)>
gap> check(blown(six(SL(2, 25)), GF(25)), 5);
<algebraic group 2(A1 A1) in dimension 4 over GF(5)>
gap> check(blown(six(GL(2, 16)), GF(16)), 2);
<algebraic group 4(A1 A1 A1 A1) 4T3 in dimension 8 over GF(2)>
gap> check(blown(six(SU(3, 5)), GF(25)), 5);
<algebraic group 2A2 in dimension 6 over GF(5)>
gap> check(blown(six(SU(3, 4)), GF(16)), 2);
<algebraic group 4(A2 A2) in dimension 12 over GF(2)>
gap> check(blown(six(Sz(8)), GF(8)), 2);
<algebraic group 2B2 in dimension 12 over GF(2^3)>

# Where the matrices lie over the field of F, it acts on their entries
gap> G := hide(blown(six(SL(2, 25)), GF(25)), 5);;
gap> a := LangSolve(G, G.1);;  FrobeniusImage(a, 5) * G.1 = a;
true

# Scalars and diagonal automorphisms
gap> check(scalars(six(ChevalleyG(7)), 7), 7);
<algebraic group G2 T1 in dimension 7 over GF(7)>
gap> check(scalars(six(Sp(4, 5)), 25), 25);
<algebraic group B2 2T2 in dimension 8 over GF(5), shown in dimension 4>
gap> check(scalars(six(Sz(8)), 8), 8);
<algebraic group (GL(1) over GF(2^3)) x (2B2 in dimension 4 over GF(2^3))>
gap> x := AdjointRepresentation(ReductiveGroup("A2", 4, "adjoint"));;
gap> G := LANG_TEST.HiddenImage(x).group;;  LANG_TEST.CheckEnvelope(G);
"<algebraic group A2 in dimension 8 over GF(2^2)>"
gap> List(MaximalTori(G), Size);
[ 9, 15, 21 ]

# Permuted factors. An element that permutes them has no solution
gap> G := WreathProduct(GL(2, 5), SymmetricGroup(2));;
gap> x := RandomInvertibleMat(4, GF(5));;  swap := PermutationMat((1,3)(2,4), 4, GF(5))^x;;
gap> G := Group(OnTuples(six(G), x));;
gap> LANG_TEST.CheckEnvelope(G);
"<algebraic group A1 A1 T2 in dimension 4 with two components over GF(5)>"
gap> A := AmbientAlgebraicGroup(G);;  points := GroupOfRationalPoints(A);;
gap> [Dimension(A), swap in A, LangSolve(G, swap), Size(points) = Size(G), Random(points) in G];
[ 8, true, fail, true, true ]
gap> List(MaximalTori(G), Size);
[ 256, 384, 384, 576 ]
gap> check(six(WreathProduct(GL(2, 7), SymmetricGroup(3))), 7);
<algebraic group A1 A1 A1 T3 in dimension 6 with 6 components over GF(7)>
gap> check(six(WreathProduct(SL(2, 5), SymmetricGroup(8))), 5);
<algebraic group A1 A1 A1 A1 A1 A1 A1 A1 in dimension 16 with 40320 components over GF(5)>
gap> check(six(WreathProduct(SU(3, 3), CyclicGroup(IsPermGroup, 3))), 9);
<algebraic group 2A2 2A2 2A2 in dimension 9 with 3 components over GF(3)>
gap> check(Concatenation(tensor(six(SL(3, 5)), six(SL(3, 5))),
>                        [PermutationMat((2,4)(3,7)(6,8), 9, GF(5))]), 5);
<algebraic group A2 A2 in dimension 9 with two components over GF(5)>
gap> check(six(SigmaL(2, 25)), 5);
<algebraic group 2(A1 A1) in dimension 4 with two components over GF(5)>

# An automorphism of the diagram
gap> a := six(SL(3, 5));;
gap> check(Concatenation(sum(a, List(a, g -> TransposedMat(g)^-1)),
>                        [PermutationMat((1,4)(2,5)(3,6), 6, GF(5))]), 5);
<algebraic group A2 in dimension 6 with two components over GF(5)>

# What was stored still has the user's groups as its rational points
gap> a := LangFromPlainData(ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.2.envelopes"))());;
gap> b := LANG_TEST.SamplesOfEnvelopes();;
gap> points := List(a, GroupOfRationalPoints);;  List(points, Size);
[ 504, 5616, 4080, 10368000, 44928, 203840 ]
gap> ListN(points, b, {P, G} -> ForAll(GeneratorsOfGroup(G), g -> g in P));
[ true, true, true, true, true, true ]
gap> LangFromPlainData(LangToPlainData(a)) = a;
true

# Parts that do not fit are refused
gap> x := LangToPlainData(One(GL(2, 3)));;
gap> Set([["SumOfModules", LangToPlainData(ReductiveGroup("A1", 3)), [[1]], [3]],
>         ["SumOfModules", LangToPlainData(ReductiveGroup("A1", 3)), [[-1]], [0]],
>         ["ImageWithComponents", LangToPlainData(a[1]), x],
>         ["TwistsForm", LangToPlainData(a[1]), LangToPlainData(a[2])],
>         ["TensorLayout", [1, 4], LangToPlainData(a[1]), x]],
>        data -> LANG_TEST.ResultOrRefusal(LangFromPlainData, [data]).error{[1 .. 45]});
[ "LangFromPlainData: <data> has the wrong parts" ]
gap> STOP_TEST("composite.tst");
