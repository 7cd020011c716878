#@local points, hide, G, H, T, N, S, state, original, calls, counted
gap> START_TEST("arguments.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> points := LANG_TEST.Points;;  hide := LANG_TEST.HiddenCopy;;

# A torus of the algebraic group, or of an equal group
gap> Size(Normalizer(points("G2", 5), MaximalTorus(ReductiveGroup("G2", 5), [1, 2])));
126
gap> G := hide(Omega(9, 7));;
gap> T := MaximalTorus(AmbientAlgebraicGroup(G), [1 .. 4]);;  N := Normalizer(G, T);;
gap> [Size(T), Size(N), T.1 in N, T.1 ^ 2 in N];
[ 2402, 9608, false, true ]
gap> H := Group(List([1 .. 4], i -> Random(G)));;
gap> T := MaximalTorus(H, [1 .. 4]);;  N := Normalizer(G, T);;
gap> [Size(T), Size(N), T.1 in N, ForAll(GeneratorsOfGroup(N), x -> T.1 ^ x in T)];
[ 1201, 9608, true, true ]

# A torus of a smaller group, and one of an unrelated group
gap> Size(Normalizer(GroupOfRationalPoints(AmbientAlgebraicGroup(G)), MaximalTorus(G, [1 .. 4])));
19216
gap> Size(Normalizer(AsGroupOfLieType(SL(2, 9)), MaximalTorus(SL(2, 3), [1])));
16
gap> Size(Normalizer(points("A1", 9), MaximalTorus(ReductiveGroup("A1", 3), [1])));
16

# Over tiny fields
gap> G := AsGroupOfLieType(Sp(4, 3));;
gap> Size(Normalizer(G, MaximalTorus(G, [])));
1152
gap> G := points("E8", 2);;
gap> [Normalizer(G, MaximalTorus(G, [])) = G, Size(Normalizer(G, MaximalTorus(G, [1 .. 8])))];
[ true, 9930 ]
gap> G := AsGroupOfLieType(Sp(12, 3));;
gap> Size(Normalizer(G, MaximalTorus(G, []))) = 24^6 * Factorial(6);
true
gap> S := SylowSubgroup(G, 101);;
gap> [Size(S), One(G) in S, G.1 in S];
[ 1, true, false ]
gap> G := GroupOfRationalPoints(BorelSubgroup(SL(3, 5)));;
gap> [Size(SylowSubgroup(G, 2)), Size(Centre(G))];
[ 16, 1 ]

# Stored results do not depend on the random sources, and leave them as they were.
gap> state := State(GlobalMersenneTwister);;
gap> S := SylowSubgroup(points("F4", 5), 3);;
gap> state = State(GlobalMersenneTwister);
true
gap> Random([1 .. 100]);;
gap> GeneratorsOfGroup(S) = GeneratorsOfGroup(SylowSubgroup(points("F4", 5), 3));
true

# Tori do not repeat the proof of the size.
gap> H := [hide(Omega(7, 5)), hide(ChevalleyG(5)), hide(DirectProduct(SL(3, 7), Sp(4, 7))),
>          hide(DirectProduct(SL(3, 3), SL(2, 3)))];;
gap> Perform(H, LANG_LieStructure);
gap> original := [LANG.RecogniseMatrixGroup, LANG.SizeByAction];;  calls := 0;;
gap> counted := func -> function(a...) calls := calls + 1; return CallFuncList(func, a); end;;
gap> LANG.RecogniseMatrixGroup := counted(original[1]);;
gap> LANG.SizeByAction := counted(original[2]);;
gap> List(H, G -> Size(MaximalTori(G)[1]));
[ 32, 16, 1296, 8 ]
gap> LANG.RecogniseMatrixGroup := original[1];;  LANG.SizeByAction := original[2];;
gap> calls;
0
gap> STOP_TEST("arguments.tst");
