#@local level, type, counts, case, rho, generators
gap> START_TEST("recognition.tst");
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 0);

# Every type up to rank 8, with ten of its restricted simple modules of dimension up to 250, each for
# three q. The result is the number of cases and that of the misses, which are printed.
gap> counts := [0, 0];;
gap> for type in LANG_TEST.SweepTypes do
>   Reset(GlobalMersenneTwister, 1);
>   counts := counts + LANG_TEST.Sweep(type, LANG_TEST.SweepCases(type, 250, 10, 3));
> od;
gap> counts;
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("recognition.tst");
