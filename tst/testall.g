# The default tier: each layer, the package as a whole, and the manual's examples.
LoadPackage("LangSteinberg", false);
ReadPackage("LangSteinberg", "tst/runner.g");
LANG_TEST.Run(LANG_TEST.Files(Concatenation(LANG.Layers, ["package", ""])));
