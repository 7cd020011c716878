# Work that is abandoned at any line leaves nothing half made behind
gap> Print(LANG_TEST.OtherGap(DirectoryCurrent(), LANG_TEST.WithHelpers(
>   "ReadPackage(\"LangSteinberg\", \"tst/package/interrupt_caches.g\");; \
> LANG_TEST.FinishAbandoned(LANG_TEST.AbandonedCases());")));
true
