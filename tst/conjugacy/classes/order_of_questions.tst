#@local points, lie
gap> START_TEST("order_of_questions.tst");
gap> points := {type, q} -> {} -> LANG_TEST.LiePoints(type, q);;
gap> lie := {make, arguments...} -> {} -> AsGroupOfLieType(CallFuncList(make, arguments));;

# No answer depends on the questions before it, and no stored one on the global random sources.
gap> Set(LANG_TEST.OneIn(2, [points("G2", 7), points("2A3", 2), lie(GO, -1, 4, 3), lie(Sp, 4, 3),
>                            lie(PSL, 3, 4), lie(DirectProduct, SL(2, 2), SU(3, 2))]),
>        make -> LANG_TEST.QuestionsThatDependOnOrder(make, 1));
[ [  ] ]

# The same where the work goes through a permutation group
gap> Set(LANG_TEST.OneIn(3, [lie(Sp, 4, 2), points("G2", 2), lie(PSp, 4, 4), lie(GO, -1, 4, 2),
>                            lie(PGO, 1, 4, 5)]),
>        make -> LANG_TEST.QuestionsThatDependOnOrder(make, 1));
[ [  ] ]
gap> STOP_TEST("order_of_questions.tst");
