#@local A, points, row, G, H, D, x, facts, refused
gap> START_TEST("table.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;
gap> A := AsGroupOfLieType;;  points := GroupOfRationalPoints;;

# Small groups and some of their subgroups, two levels deep, against permutations.
gap> for row in LANG_TEST.SmallGroupsOfLieType() do
>      if row[1] in ["GO(3,7)", "Borel subgroup of 2A3(2)", "2B2(2)"] then
>        LANG_TEST.AskAgainstPermutations(row[1], row[2](), 2, 9);
>      fi;
>    od;

# In large groups the structure answers, and every other call answers or names a limit.
gap> for row in LANG_TEST.LargeGroupsOfLieType(){[1 .. 4]} do
>      G := row[2]();
>      refused := LANG_TEST.RefusedQuestions(row[1], G, LANG_TEST.QuestionsFromStructure);
>      LANG_TEST.Check(IsEmpty(refused), row[1], refused);
>      LANG_TEST.RefusedQuestions(row[1], G, LANG_TEST.QuestionsForAction{[1 .. 5]});
>    od;

# Known values.
gap> facts := G -> [IsSimple(G), IsPerfect(G), IsSolvable(G), AbelianInvariants(G)];;
gap> facts(A(Sp(8, 5)));  facts(A(Omega(9, 5)));  facts(A(GU(5, 7)));
[ false, true, false, [  ] ]
[ true, true, false, [  ] ]
[ false, false, false, [ 8 ] ]
gap> G := points(ReductiveGroup("2F4", 2));;  D := DerivedSubgroup(G);;
gap> [AbelianInvariants(G), Size(D), IsSimple(D), Exponent(D)];
[ [ 2 ], 17971200, true, 3120 ]
gap> AbelianInvariants(points(UnipotentSubgroup(ReductiveGroup("2E6", 3))));
[ 3, 3, 3, 3, 3, 3 ]
gap> G := points(UnipotentSubgroup(ReductiveGroup("E6", 7)));;  D := DerivedSubgroup(G);;
gap> [Index(G, D) = 7^6, Random(D) in D, Comm(Random(G), Random(G)) in D, G.1 in D];
[ true, true, true, false ]
gap> List(DerivedSeries(A(GL(9, 7))), H -> Size(H) / Size(SL(9, 7)));
[ 6, 1 ]
gap> G := points(DirectProduct(GL(4, 5), GU(3, 25)));;
gap> [AbelianInvariants(G), Size(DerivedSubgroup(G)) = Size(SL(4, 5)) * Size(SU(3, 25))];
[ [ 2, 4, 13 ], true ]

# The tori of the derived group of a product lie in it.
gap> D := DerivedSubgroup(A(DirectProduct(GO(3, 5), GL(2, 5))));;
gap> SortedList(List(MaximalTori(D), Size));
[ 8, 12, 12, 18 ]

# Beside GAP's own groups, in both orders.
gap> G := A(Sp(8, 5));;  H := Group(GeneratorsOfGroup(Sp(8, 5)^Random(G)));;
gap> [G = Sp(8, 5), Sp(8, 5) = G, H = G, G = Group(G.1), G = SL(8, 5), G = Sp(6, 5)];
[ true, true, true, false, false, false ]
gap> [IsSubgroup(SL(8, 5), G), IsSubgroup(G, SL(8, 5)), IsNormal(SL(8, 5), G),
>     Index(SL(8, 5), G) = Size(SL(8, 5)) / Size(Sp(8, 5))];
[ true, false, false, true ]

# A conjugate keeps the structure.
gap> H := Centralizer(G, DiagonalMat([-1, 1, 1, 1, 1, 1, 1, -1] * Z(5)^0));;  x := Random(G);;
gap> [NrConjugacyClasses(H^x) = NrConjugacyClasses(H), Centre(H^x) = Centre(H)^x, Random(H)^x in H^x];
[ true, true, true ]

# Steinberg elements with several components, of which some do not keep the element's class.
gap> H := ReductiveGroup("A2", 4, "adjoint");;  G := Normalizer(points(H), MaximalTorus(H, []));;
gap> G := Normalizer(G, Group(TorusElement(H, [Z(4), Z(4)])));;
gap> [Size(G), Size(Centralizer(G, TorusElement(H, [Z(4), 1])))];
[ 54, 18 ]

# A small action serves at any order, and its results can be used again.
gap> G := A(Sp(10, 2));;  x := RootElement(Sp(10, 2), 5, 1);;  H := Centralizer(G, x);;
gap> [Index(G, H), Random(H) in G, x in H, IsConjugate(G, x, x^Random(G))];
[ 1023, true, true, true ]

# Without one the refusal is quick, and names its limit.
gap> G := A(Sp(20, 5));;
gap> LANG_TEST.PrintRefusal({} -> Normalizer(G, SylowSubgroup(G, 2)));
Normalizer: the operation needs the group as a
permutation group, but its order is at least
10^146, past the limit of 1000000000000; the option
orderLimit raises it
gap> IsRecord(LANG_TEST.ResultOrRefusal(Size, [Subgroup(G, GeneratorsOfGroup(G))]));
true
gap> STOP_TEST("table.tst");
