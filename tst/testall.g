# SPDX-License-Identifier: GPL-2.0-or-later
# The default tier: each area, the package as a whole, and the manual's examples. The environment
# variable LANGSTEINBERG_TESTS keeps only those of the former whose paths contain its value.
LoadPackage("LangSteinberg", false);
ReadPackage("LangSteinberg", "tst/runner.g");
LANG_TEST.Run(Concatenation(Filtered(LANG_TEST.Files(LANG_TEST.Folders), LANG_TEST.IsSelected),
                            LANG_TEST.ManualExamples()));
