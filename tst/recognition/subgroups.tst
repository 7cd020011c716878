#@local level
gap> START_TEST("subgroups.tst");
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);

# Random subgroups of small groups, of their direct sums and of their tensor products.
gap> List(LANG_TEST.SweepOfSubgroups(Concatenation([1 .. 3], [212, 345, 415, 539, 912, 1203])),
>         pair -> pair[1]);
[ "of Lie type", "other" ]
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("subgroups.tst");
