#@local row, G, H, K, P, facts, refused
gap> START_TEST("table.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;

# Every small group and its subgroups, two levels deep, against permutations.
gap> for row in LANG_TEST.SmallGroupsOfLieType() do
>      LANG_TEST.AskAgainstPermutations(row[1], row[2](), 2, 6);
>    od;

# In every large group each call answers or names a limit. A structure answers its questions, but
# for the exponent with further components.
gap> for row in LANG_TEST.LargeGroupsOfLieType() do
>      G := row[2]();
>      refused := LANG_TEST.RefusedQuestions(row[1], G, LANG_TEST.QuestionsFromStructure);
>      LANG_TEST.Check(LANG_LieStructure(G) = fail or IsSubset(["Exponent"], refused), row[1], refused);
>      LANG_TEST.RefusedQuestions(row[1], G, LANG_TEST.QuestionsForAction);
>    od;

# The commutator quotients of groups with a radical, where the field is tiny or F is twisted.
gap> for row in [["A3", 2], ["D4", 2], ["2A3", 2], ["2A4", 2], ["2D4", 2], ["3D4", 2], ["2A2", 3],
>                ["A2", 3], ["A2", 4], ["B2", 3], ["B2", 4], ["G2", 3], ["2B2", 8], ["A1 A1", 3]] do
>      H := ReductiveGroup(row[1], row[2]);
>      for K in Concatenation([UnipotentSubgroup(H), BorelSubgroup(H)], List(
>            Orbits(Group(LANG_Symmetry(H)), [1 .. SemisimpleRank(RootDatum(H))]),
>            nodes -> ParabolicSubgroup(H, nodes))) do
>        G := GroupOfRationalPoints(K);
>        facts := G -> [AbelianInvariants(G), Size(DerivedSubgroup(G)), IsNilpotent(G)];
>        P := Group(GeneratorsOfGroup(NiceObject(G)));
>        LANG_TEST.Check(facts(G) = facts(P) and DerivedSubgroup(P) = Group(List(
>          GeneratorsOfGroup(DerivedSubgroup(G)), x -> Image(NiceMonomorphism(G), x)), ()), K);
>      od;
>    od;
gap> STOP_TEST("table.tst");
