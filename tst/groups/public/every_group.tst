#@local level, kinds, declared
gap> START_TEST("every_group.tst");
gap> ReadPackage("LangSteinberg", "tst/groups/public/every_group.g");;
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);
gap> kinds := LANG_TEST.KindsOfGroups();;

# The table has every kind of group of the manual, and every function that takes a group.
gap> Set(kinds, kind -> kind[1]) = Set(RecNames(LANG_TEST.ManualTable()));
true
gap> declared := Filtered(RecNames(LANG.Signatures), name -> LANG.Signatures.(name)[1]
>      in [IsAlgebraicGroupWithFrobenius, IsReductiveGroup, IsMatrixGroup]);;
gap> Difference(declared, RecNames(LANG_TEST.ChecksOfFunctions()));
[  ]
gap> Difference(RecNames(LANG_TEST.ChecksOfFunctions()), declared);
[ "IsLangSolution", "LangDegree", "LangMap", "LangSolve", "RootDatum" ]

# Each pair gives a right answer, or the reason why it has none. LANG_TEST.OneIn thins the groups.
gap> LANG_TEST.DisagreementsWithManual(LANG_TEST.OneIn(2, kinds));
[  ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("every_group.tst");
