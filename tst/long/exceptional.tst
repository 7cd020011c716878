#@local level, type, q, round, G, rho, case
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);

# every type is recognised over fields of every kind
gap> for type in ["G2", "F4", "E6", "E7"] do
>   for q in [5, 7, 11, 25, 343, 257, 65537] do
>     LANG_TEST.CheckRecognition(LANG_TEST.HiddenGroup(type, q), 1 + Number([q], q -> q < 12), 6);
>   od;
> od;
gap> for type in ["G2", "F4", "E6", "E7"] do
>   for q in [5^20, 2^61 - 1, 2^127 - 1] do
>     case := LANG_TEST.HiddenGroup(type, q);
>     G := AmbientAlgebraicGroup(case.group);
>     LANG_TEST.Check(LANG_IsRepresentedGroup(G)
>                     and case.matrix(Random(GroupOfRationalPoints(case.source))) in G, type, q);
>   od;
> od;

# the smallest field leaves the fewest separating elements
gap> for type in ["G2", "F4", "E6", "E7"] do
>   for round in [1 .. 50] do
>     LANG_TEST.Check(LANG_IsRepresentedGroup(AmbientAlgebraicGroup(LANG_TEST.HiddenGroup(type, 5).group)),
>                     type, round);
>   od;
> od;

# large images, twisted ones too
gap> for case in [["E8", 2], ["E8", 5], ["E7", 2], ["E6", 3], ["2E6", 2], ["2F4", 2]] do
>   G := CallFuncList(ReductiveGroup, case);
>   rho := MinimalRepresentation(G);
>   LANG_TEST.CheckImageSolution(AmbientAlgebraicGroup(Image(rho, GroupOfRationalPoints(G))), G,
>                                g -> Image(rho, g), 1, 5);
> od;
gap> SetInfoLevel(InfoWarning, level);
