#@local row, G, refused
gap> START_TEST("table.tst");
gap> Reset(GlobalMersenneTwister, 1);;  Reset(GlobalRandomSource, 1);;

# Every small group and its subgroups, two levels deep, against permutations.
gap> for row in LANG_TEST.SmallGroupsOfLieType() do
>      LANG_TEST.AskAgainstPermutations(row[1], row[2](), 2, 6);
>    od;

# In every large group each call answers or names a limit. These are the refusals among the
# questions that a structure should answer.
gap> for row in LANG_TEST.LargeGroupsOfLieType() do
>      G := row[2]();
>      refused := LANG_TEST.RefusedQuestions(row[1], G, LANG_TEST.QuestionsFromStructure);
>      if not IsEmpty(refused) then
>        Print(row[1], ":\n  ", JoinStringsWithSeparator(refused, " "), "\n");
>      fi;
>      LANG_TEST.RefusedQuestions(row[1], G, LANG_TEST.QuestionsForAction);
>    od;
Sp(4,2) x SL(18,2):
  Exponent
its derived group:
  Exponent
gap> STOP_TEST("table.tst");
