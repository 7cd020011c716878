# SPDX-License-Identifier: GPL-2.0-or-later
# The long tier.
LoadPackage("LangSteinberg", false);
ReadPackage("LangSteinberg", "tst/runner.g");
LANG_TEST.IsLongTier := true;
LANG_TEST.Run(Concatenation(LANG_TEST.Files(["long"]), Filtered(LANG_TEST.Files(LANG_TEST.Folders),
  file -> ForAny(["LANG_TEST.IsLongTier", "LANG_TEST.ByTier", "LANG_TEST.OneIn"],
                 name -> PositionSublist(StringFile(file), name) <> fail))));
