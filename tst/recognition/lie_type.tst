#@local level, check, image, six, hide, G, A, a, c, x, type, case, rho
gap> START_TEST("lie_type.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> check := function(G) Print(LANG_TEST.CheckEnvelope(G), "\n"); end;;
gap> image := {type, q, weight} -> LANG_TEST.HiddenImage(
>      IrreducibleHighestWeightRepresentation(ReductiveGroup(type, q), weight)).group;;
gap> six := LANG_TEST.Six;;  hide := LANG_TEST.InBasisOver;;

# GAP's own exceptional groups, by other generators
gap> check(hide(six(Sz(8)), 8));  check(hide(six(Ree(27)), 27));
<algebraic group 2B2 in dimension 4 over GF(2^3)>
<algebraic group 2G2 in dimension 7 over GF(3^3)>
gap> check(hide(six(Chevalley3D4(2)), 8));  check(hide(six(Chevalley3D4(5)), 125));
<algebraic group 3D4 in dimension 8 over GF(2)>
<algebraic group 3D4 in dimension 24 over GF(5), shown in dimension 8>
gap> check(hide(six(ChevalleyG(3)), 3));  check(hide(six(ChevalleyG(4)), 4));
<algebraic group G2 in dimension 7 over GF(3)>
<algebraic group G2 in dimension 7 over GF(2^2)>

# Other modules
#@if IsBound(LANG_TEST.IsLongTier)
gap> for case in [["F4", 2, [0, 0, 0, 1]], ["E6", 3, [1, 0, 0, 0, 0, 0]], ["2E6", 5, [1, 0, 0, 0, 0, 0]],
>                 ["G2", 7, [0, 1]], ["B3", 5, [0, 0, 1]], ["D5", 3, [0, 0, 0, 0, 1]], ["A2", 7, [2, 0]],
>                 ["A2", 7, [1, 1]], ["2F4", 2, [0, 0, 0, 1]], ["2D4", 3, [0, 0, 0, 1]],
>                 ["2A3", 2^31 - 1, [1, 0, 1]], ["A1", 31, [30]]] do
>   check(CallFuncList(image, case));
> od;
<algebraic group F4 in dimension 26 over GF(2)>
<algebraic group E6 in dimension 27 over GF(3)>
<algebraic group 2E6 in dimension 27 over GF(5)>
<algebraic group G2 in dimension 14 over GF(7)>
<algebraic group B3 in dimension 8 over GF(5)>
<algebraic group D5 in dimension 16 over GF(3)>
<algebraic group A2 in dimension 6 over GF(7)>
<algebraic group A2 in dimension 8 over GF(7)>
<algebraic group 2F4 in dimension 26 over GF(2)>
<algebraic group 2D4 in dimension 16 over GF(3), shown in dimension 8>
<algebraic group 2A3 in dimension 15 over GF(2147483647)>
<algebraic group A1 in dimension 31 over GF(31)>
#@fi

# Twisted tensor products are products of copies if they can be written over a smaller field
gap> for case in [["A1", 25, [6]], ["A1", 125, [6]], ["A1", 16, [15]], ["G2", 4, [3, 0]],
>                 ["2A2", 4, [1, 2]], ["2B2", 8, [0, 3]], ["A1", 2^10, [5]]] do
>   check(CallFuncList(image, case));
> od;
<algebraic group 2(A1 A1) in dimension 4 over GF(5)>
<algebraic group A1 in dimension 4 over GF(5^3)>
<algebraic group 4(A1 A1 A1 A1) in dimension 16 over GF(2)>
<algebraic group 2(G2 G2) in dimension 36 over GF(2)>
<algebraic group 2A2 in dimension 9 over GF(2^2)>
<algebraic group 2B2 in dimension 16 over GF(2^3)>
<algebraic group A1 in dimension 4 over GF(2^10)>

# A solution lies in the image that made the input: a sample of the long sweep
gap> Sum(LANG_TEST.OneIn(6, ["A1", "A3", "G2", "2A2", "B2", "2D4", "C3", "3D4"]),
>        type -> LANG_TEST.Sweep(type, LANG_TEST.SweepCases(type, 30, 2, 2)))
>    = [LANG_TEST.ByTier(8, 32), 0];
true

# Weyl modules that are not simple, and the Lie algebra of an adjoint group
gap> for case in LANG_TEST.OneIn(2,
>        [["G2", 2, [1, 0]], ["G2", 3, [0, 1]], ["A2", 3, [1, 1]], ["B3", 4, [1, 0, 0]],
>         ["C3", 2, [0, 0, 1]], ["F4", 3, [0, 0, 0, 1]], ["A1", 9, [4]], ["A1", 25, [7]],
>         ["2A2", 3, [1, 1]], ["A2", 4, [2, 0]], ["B2", 4, [0, 2]]]) do
>   rho := HighestWeightRepresentation(ReductiveGroup(case[1], case[2]), case[3]);
>   LANG_TEST.Check(LANG_TEST.FaultOfRecognition(rho) = fail, case);
> od;
gap> LANG_TEST.FaultOfRecognition(AdjointRepresentation(ReductiveGroup("A2", 3, "adjoint")));
fail

# An element outside the group is an error, though it lies in the classical group around it
gap> G := image("B3", 5, [0, 0, 1]);;  A := AmbientAlgebraicGroup(G);;
gap> x := MTX.InvariantBilinearForm(GModuleByMats(GeneratorsOfGroup(G), GF(5)));;
gap> c := RootElement(ClassicalAlgebraicGroup("orthogonal", x, 5), 1, 1);;
gap> c := First(List([1 .. 20], i -> c^Random(GroupOfRationalPoints(
>                 ClassicalAlgebraicGroup("orthogonal", x, 5)))), c -> not c in A);;
gap> a := LangSolve(G, c);;
Error, LangSolve: <c> is not in <algebraic group B3 in dimension 8 over GF(5)>: it has no Bruhat decomposition in that group

# Its tori are those of Spin(7), and lie in the user's group
gap> List(MaximalTori(G), Size) = List(MaximalTori(ReductiveGroup("B3", 5)), Size);
true
gap> G := image("A2", 4, [1, 1]);;
gap> List(MaximalTori(G), T -> [Size(T), IsSubset(G, GeneratorsOfGroup(T))]);
[ [ 3, true ], [ 5, true ], [ 7, true ] ]
gap> x := SteinbergHomomorphism(G);;  Source(x);
<reductive group A2 (adjoint) over GF(2^2)>
gap> Image(x, PreImagesRepresentative(x, G.1)) = G.1;
true
gap> STOP_TEST("lie_type.tst");
