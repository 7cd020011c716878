#@local withForm, level, G, H, T, a, x, q, case, sizes, refusal, form, w, types
gap> START_TEST("matrix_tori.tst");
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> refusal := {func, arguments...} -> LANG_TEST.ResultOrRefusal(func, arguments).error;;

# The tori of SL(4,3), with the orders that GAP finds
gap> Set(MaximalTori(SL(4, 3)), T -> List(GeneratorsOfGroup(T), Order));
[ [ 2, 2, 2 ], [ 2, 8 ], [ 4, 8 ], [ 26 ], [ 40 ] ]
gap> SortedList(List(MaximalTori(SL(4, 3)), T -> Size(Group(GeneratorsOfGroup(T)))));
[ 8, 16, 26, 32, 40 ]

# Each kind of classical group, and a copy that has only generators in another basis
gap> for case in LANG_TEST.OneIn(2,
>        [[GL(3, 4), [27, 45, 63]], [Sp(4, 3), [4, 8, 8, 10, 16]], [Sp(4, 2), [1, 3, 3, 5, 9]],
>         [SU(3, 3), [7, 8, 16]], [GU(3, 2), [9, 9, 27]], [SU(4, 2), [3, 5, 9, 9, 27]],
>         [SO(5, 3), [4, 8, 8, 10, 16]], [Omega(5, 3), [2, 4, 4, 5, 8]], [GO(3, 5), [4, 6]],
>         [Omega(1, 4, 3), [2, 4, 4, 8]], [Omega(-1, 4, 3), [4, 5]],
>         [Omega(-1, 6, 2), [3, 5, 9, 9, 27]], [GO(1, 4, 2), [1, 3, 3, 9]],
>         [SO(-1, 4, 4), [15, 17]], [Omega(5, 2), [1, 3, 3, 5, 9]],
>         [SO(-1, 6, 3), [16, 20, 28, 32, 64]], [Omega(3, 9), [4, 5]], [GL(1, 5), [4]],
>         [GU(1, 3), [4]]]) do
>   for G in [case[1], LANG_TEST.InRandomBasis(case[1], FieldOfMatrixGroup(case[1]))] do
>     LANG_TEST.Check(LANG_TEST.SmallTori(G) = case[2], case[1]);
>   od;
> od;

# Ranks 0 and 1 without roots
gap> List([SL(1, 5), SU(1, 3), GO(1, 3), SO(1, 2, 5), SO(-1, 2, 5), Omega(1, 2, 7), Omega(-1, 2, 7),
>          GO(-1, 2, 4)], LANG_TEST.SmallTori);
[ [ 1 ], [ 1 ], [ 1 ], [ 4 ], [ 6 ], [ 3 ], [ 4 ], [ 5 ] ]

# Types mean the same in a matrix group and in the reductive group of its root datum
gap> for case in [[SU(5, 4), "2A4", 4], [Sp(6, 5), "C3", 5], [SL(5, 2), "A4", 2], [Omega(-1, 8, 4), "2D4", 4],
>                 [Omega(1, 8, 3), "D4", 3], [SO(7, 5), "B3", 5]] do
>   H := ReductiveGroup(RootDatum(case[1]), case[3], LANG_Symmetry(ReductiveGroup(case[2], case[3])));
>   types := MaximalTorusTypes(H);
>   LANG_TEST.Check(MaximalTorusTypes(case[1]) = types and ForAll(types, w ->
>     MaximalTorusInvariants(AmbientAlgebraicGroup(case[1]), w) = MaximalTorusInvariants(H, w)), case);
> od;

# The tori of a small group are not conjugate, and every semisimple class meets one
gap> for G in LANG_TEST.OneIn(3, [SL(3, 4), Omega(3, 11), SU(3, 4), Omega(-1, 4, 5)]) do
>   x := IsomorphismPermGroup(G);
>   T := List(MaximalTori(G), T -> Group(List(GeneratorsOfGroup(T), g -> g^x)));
>   LANG_TEST.Check(ForAll(Combinations(T, 2), pair -> not IsConjugate(Image(x, G), pair[1], pair[2]))
>     and ForAll(ConjugacyClassesByRandomSearch(Image(x, G)),
>                class -> Order(Representative(class)) mod Characteristic(One(G)) = 0
>                or ForAny(T, T -> ForAny(T, t -> t in class))), G);
> od;

# Groups between SL and GL, SU and GU, and Omega and GO
gap> G := Group(Concatenation(GeneratorsOfGroup(SL(2, 13)), [DiagonalMat([Z(13)^4, Z(13)^0])]));;
gap> LANG_TEST.SmallTori(G);
[ 36, 42 ]
gap> G := Group(Concatenation(GeneratorsOfGroup(SU(3, 3)), [-One(SU(3, 3))]));;
gap> LANG_TEST.SmallTori(G);
[ 14, 16, 32 ]
gap> H := GO(1, 4, 3);;
gap> SortedList(List(Filtered(NormalSubgroups(H), N -> Index(H, N) = 2),
>                    N -> LANG_TEST.SmallTori(Group(GeneratorsOfGroup(N)))));
[ [ 2, 4, 4, 8 ], [ 2, 4, 4, 8 ], [ 4, 8, 8, 16 ] ]

# Membership and random elements agree with the list of elements
gap> for G in [Omega(5, 3), GO(-1, 4, 3), SU(3, 2), SL(3, 3), Omega(5, 2), GO(1, 4, 2)] do
>   for T in MaximalTori(G) do
>     H := AsSet(Group(GeneratorsOfGroup(T), One(G)));
>     LANG_TEST.Check(Random(T) in H and ForAll(Concatenation(H, -H, List([1 .. 9], i -> PseudoRandom(G))),
>                                               x -> (x in T) = (x in H)), G);
>   od;
> od;

# The conjugator takes the torus to the standard one
gap> T := MaximalTorus(GL(4, 5), [1, 3]);; a := MaximalTorusConjugator(T);;
gap> ForAll(GeneratorsOfGroup(T), t -> IsDiagonalMat(t^a));
true
gap> LangMap(a, 5) = PermutationMat((1,2)(3,4), 4, GF(5));
true
gap> LangMap(MaximalTorusConjugator(GL(3, 2), [2]), 2) = PermutationMat((2,3), 3, GF(2));
true

# The group of a user's form, and the option q
gap> G := ClassicalAlgebraicGroup("orthogonal", IdentityMat(6), 7);;
gap> LANG_TEST.CheckedTori(G, g -> IsOne(g * TransposedMat(g)) and IsOne(DeterminantMat(g)) and DegreeFFE(g) = 1);
[ 288, 300, 344, 384, 512 ]
gap> Size(MaximalTorus(AmbientAlgebraicGroup(GL(3, 25)), [1, 2], rec(q := 5)));
124

# Larger groups, by generators alone; membership by the form
gap> G := LANG_TEST.InRandomBasis(Sp(8, 7), GF(7));;
gap> form := MTX.InvariantBilinearForm(GModuleByMats(GeneratorsOfGroup(G), GF(7)));;
gap> Length(LANG_TEST.CheckedTori(G, g -> g * form * TransposedMat(g) = form and DegreeFFE(g) = 1));
20
gap> for G in [Omega(9, 5), Omega(-1, 10, 3), Omega(1, 8, 9), SO(1, 8, 5), SU(6, 3), GL(5, 9), Omega(-1, 16, 2)] do
>   H := LANG_TEST.InRandomBasis(G, FieldOfMatrixGroup(G));
>   sizes := List([G, H], G -> Size(MaximalTorus(G, [1, 2, 4])));
>   LANG_TEST.Check(sizes[1] = sizes[2], G);
> od;
gap> form := InvariantSesquilinearForm(SU(8, 9)).matrix;;
gap> Length(LANG_TEST.CheckedTori(SU(8, 9), g -> g * form * TransposedMat(LANG_TEST.Bar(g, 9)) = form
>                                                and IsOne(DeterminantMat(g)) and 4 mod DegreeFFE(g) = 0));
22

# Large primes, and fields without a Conway polynomial
gap> for q in [2^61 - 1, 2^89 - 1] do
>   G := ClassicalAlgebraicGroup("orthogonal", DiagonalMat([1, 1, 1, -1]), q);
>   LANG_TEST.CheckTorus(G, [], MaximalTorus(G, []), g -> g in G and FrobeniusImage(g, q) = g);
> od;
gap> T := MaximalTorus(SL(8, 1009), [1 .. 7]);;
gap> LANG_TEST.CheckTorus(SL(8, 1009), [1 .. 7], T, g -> IsOne(DeterminantMat(g)) and DegreeFFE(g) = 1);
gap> Size(T) = (1009^8 - 1) / 1008;
true

# An order that cannot be factored leaves the invariants and the conjugator
gap> q := 2^61 - 1;; G := ClassicalAlgebraicGroup("orthogonal", IdentityMat(15), q);;
gap> refusal(MaximalTorus, G, [1 .. 7]){[1 .. 62]};
"MaximalTorus: the order of the torus has a composite factor of"
gap> MaximalTorusInvariants(G, [1 .. 7]) = [q^7 + 1];
true
gap> MaximalTorusConjugator(G, [1 .. 7]) in G;
true

# Proper subgroups are refused: by a known size, by a stabiliser chain, and by their generators. Those with a
# stored form stand for its group, even if they are of Lie type themselves
gap> withForm := function(G)
>   G := Group(GeneratorsOfGroup(G));
>   SetInvariantBilinearForm(G, rec(matrix := MTX.InvariantBilinearForm(
>     GModuleByMats(GeneratorsOfGroup(G), FieldOfMatrixGroup(G)))));
>   return G;
> end;;
gap> G := ReductiveGroup("B3", 5);;
gap> for G in [withForm(Sz(8)), withForm(Sz(32)),
>              withForm(Image(HighestWeightRepresentation(G, [0, 0, 1]), GroupOfRationalPoints(G))),
>              Group(Z(7)^0 * GeneratorsOfGroup(Group(List([1 .. 8], i -> IdentityMat(8) - List([1 .. 8],
>                j -> CartanMatrix(RootDatum("E8"))[j][i] * IdentityMat(8)[i])))))] do
>   x := LANG_TEST.ResultOrRefusal(MaximalTorus, [G, []]);
>   LANG_TEST.Check(IsRecord(x) and StartsWith(x.error, "MaximalTorus: <G> does not contain"), G);
> od;

# Other bad input
gap> refusal(MaximalTorus, SL(3, 5), [3]);
"MaximalTorus: the word <w> must consist of simple root numbers, from 1 to 2"
gap> refusal(MaximalTori, Group([[1, 1], [0, 1]] * Z(5)));
"MaximalTori: <G> stands for <algebraic group of units of a 2-dimensional algebra of 2x2 matrices over GF(5)>, which has no root datum; use a classical group or ReductiveGroup"
gap> refusal(MaximalTori, GL(2, 25), rec(q := 7));
"MaximalTori: the option q must be a power of the characteristic 5"
gap> refusal(MaximalTorus, GL(5, 2), [1 .. 4], rec(maxDegree := 4));
"MaximalTorus: the solution has degree 5 over GF(2), past the limit of 4; the option maxDegree raises the limit"
gap> refusal(MaximalTorus, SL(150, 3), []);
"MaximalTorus: root data of rank past 100 are refused, and this has rank 149"
gap> refusal(MaximalTorusConjugator, SL(2, 3));
"MaximalTorusConjugator: a single argument must be a result of MaximalTorus or MaximalTori"
gap> ForAll([MaximalTori, MaximalTorusTypes], func -> ForAll([SymmetricGroup(5), 7, "E8", RootDatum("A2"), GL(2, Integers)],
>           G -> IsString(refusal(func, G))));
true
gap> SetInfoLevel(InfoWarning, level);

# A large field as the option q, where the points need a larger one
gap> List(MaximalTori(Group(SL(2, 5).1 * Z(25), SL(2, 5).2), rec(q := LargeFiniteField(5, 3))), Size);
[ 1937376, 1968624 ]
gap> STOP_TEST("matrix_tori.tst");
