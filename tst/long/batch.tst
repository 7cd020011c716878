gap> START_TEST("batch.tst");

# The example as it stands: the tori of E8(2) on two SCSCP workers, which listen on 127.0.0.1.
#@if LANG_TEST.IsInstalled("scscp")
gap> LANG_TEST.PrintWithIo("""LANG_TEST.ToriOnWorkers("")""");
112 tori; the largest cyclic one has order 651
its generator has order 651
#@fi
gap> STOP_TEST("batch.tst");
