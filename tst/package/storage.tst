#@local folder, run
gap> START_TEST("storage.tst");
gap> folder := DirectoryTemporary();;
gap> run := function(code) Print(LANG_TEST.OtherGap(folder, LANG_TEST.WithHelpers(code))); end;;

# One GAP prints the samples and saves its workspace.
gap> run("""stored := LANG_TEST.Samples();; LANG_TEST.PrintSamples("samples.printed", stored);
> SaveWorkspace("workspace");;""");

# Another reads the fixture, and those samples.
gap> run("""LANG_TEST.CheckFiles(".printed", path -> ReadAsFunction(path)());""");
checked 15 kinds
checked 15 kinds

# The restored workspace.
gap> Print(LANG_TEST.OtherGap(folder, ["-L", "workspace", "-c",
>   "LANG_TEST.CheckStored(stored); LANG_TEST.SolveAgain(stored);"]));
checked 15 kinds
solved again

# Pickles are written with IO loaded before this package, and read with IO loaded after it.
#@if LANG_TEST.IsInstalled("io")
gap> Print(LANG_TEST.OtherGap(folder, Concatenation(["-c", """LoadPackage("io", false);;"""],
>   LANG_TEST.WithHelpers("""LANG_TEST.PickleSamples("samples.pickled", LANG_TEST.Samples());
>                            LANG_TEST.CheckPickles();"""))));
checked the pickles
gap> run("""LoadPackage("io", false);;
> LANG_TEST.CheckFiles(".pickled", path -> IO_Unpickle(StringFile(path)));""");
checked 15 kinds
checked 15 kinds
#@fi
gap> RemoveDirectoryRecursively(ShallowCopy(Filename(folder, "")));
true
gap> STOP_TEST("storage.tst");
