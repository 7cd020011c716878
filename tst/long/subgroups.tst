#@local level
gap> START_TEST("subgroups.tst");
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);

# Random subgroups of small groups, of their direct sums and of their tensor products.
gap> Sum(LANG_TEST.SweepOfSubgroups([1 .. 2000]), Last);
2000
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("subgroups.tst");
