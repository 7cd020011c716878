# SPDX-License-Identifier: GPL-2.0-or-later
# The long tier.
LoadPackage("LangSteinberg", false);
ReadPackage("LangSteinberg", "tst/runner.g");
LANG_TEST.Run(LANG_TEST.Files(["long"]));
