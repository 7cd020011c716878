gap> START_TEST("batch.tst");

# A product with threads, and then a fork.
#@if LANG_TEST.IsInstalled("io")
gap> LANG_TEST.PrintWithIo("LANG_TEST.ForkAfterThreads()");
[ true, true ]
#@fi

# The tori of F4(2) on two SCSCP workers, which listen on 127.0.0.1. The largest cyclic ones have
# order (q^2 - 1)(q^2 + q + 1).
#@if LANG_TEST.IsInstalled("scscp")
gap> LANG_TEST.PrintWithIo("""LANG_TEST.ToriOnWorkers("G := ReductiveGroup(\"F4\", 2);;")""");
25 tori; the largest cyclic one has order 21
its generator has order 21
#@fi
gap> STOP_TEST("batch.tst");
