#@local case, found, A, names
gap> START_TEST("bases.tst");
gap> Reset(GlobalMersenneTwister, 1);;

# Conjugate generators have the conjugate algebraic group, with the same F.
gap> for case in LANG_TEST.OneIn(5, LANG_TEST.GroupsWithChoices()) do
>   found := LANG_TEST.ChangesWithBasis(case[3](), case[2], 2);
>   LANG_TEST.Check(found[1] <> "fail" and found[2] = 0, case[1], found);
> od;

# SL(2,25) on 2 x 3 lies in two algebraic groups. The larger tensor factor is not twisted, whichever
# way the group is given.
gap> A := List([11, 7], weight -> LANG.Envelope(LANG_TEST.Scrambled(
>   LANG_TEST.OnSimpleModules(ReductiveGroup("A1", 25), [[weight]]))));;
gap> List(A, B -> B!.module!.weights[1]);
[ [ 7 ], [ 7 ] ]

# The comparison tells those two apart.
gap> A := List([[11], [7]], weight -> ImagesSource(
>   IrreducibleHighestWeightRepresentation(ReductiveGroup("A1", 25), weight)));;
gap> List(A, B -> LANG_TEST.IsConjugateEnvelope(A[1], B, LANG_Identity(LANG_BaseField(B), 6), []));
[ true, false ]

# Tiny groups are found from any generators, always as the same type.
gap> for case in LANG_TEST.OneIn(3, LANG_TEST.TinyGroups()) do
>   names := Set([1, 2], i -> ViewString(LANG.Envelope(LANG_TEST.Scrambled(case[2]))));
>   LANG_TEST.Check(Length(names) = 1 and names <> ["fail"], case[1], names);
> od;
gap> STOP_TEST("bases.tst");
