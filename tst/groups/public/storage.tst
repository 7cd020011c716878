#@local level, samples, stored
gap> START_TEST("storage.tst");
gap> ReadPackage("LangSteinberg", "tst/groups/public/samples.g");;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> samples := LANG_TEST.SamplesOfRealisations();;
gap> stored := LangFromPlainData(
>      ReadAsFunction(Filename(LANG_TEST.Root, "fixtures/0.2.realisations"))());;
gap> List(stored, ViewString) = List(samples, ViewString);
true

# What was stored still has the user's groups as its rational points.
gap> ListN(stored{[1 .. 3]}, [PGO(1, 4, 3), SuzukiGroup(IsMatrixGroup, 8), Chevalley3D4(3)],
>          {A, G} -> ForAll(GeneratorsOfGroup(G), g -> g in GroupOfRationalPoints(A)));
[ true, true, true ]
gap> List(stored{[4 .. 10]}, A -> Size(GroupOfRationalPoints(A)));
[ 124800, 192, 2304, 7200, 1440, 8, 72 ]
gap> [LangFromPlainData(LangToPlainData(stored)) = stored,
>     List(samples{[1 .. 13]}, x -> EvalString(String(x))) = samples{[1 .. 13]}];
[ true, true ]
#@if IsBound(IO_Pickle)
gap> IO_Unpickle(IO_Pickle(samples)) = samples;
true
#@fi

# Parts that do not fit are refused.
gap> Set([["PermutationLayout", [[1, 2], [2]]], ["BlockLayout", [1], LangToPlainData(One(GL(2, 3)))],
>         ["SumOfWeylModules", LangToPlainData(ReductiveGroup("A1", 3)), [[-1]]],
>         ["CornerForm", LangToPlainData(stored[2]), LangToPlainData(stored[2])],
>         ["ImageWithCoset", LangToPlainData(stored[2]), LangToPlainData(One(GL(2, 3)))]],
>        data -> LANG_TEST.AnswerOrReason(LangFromPlainData, [data]){[1 .. 45]});
[ "LangFromPlainData: <data> has the wrong parts" ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("storage.tst");
