# Builds the manual as text, HTML and, where there is LaTeX, PDF. Extracts its examples into tst/.

if LoadPackage("AutoDoc", ">= 2022.07.10") <> true then
  Error("the manual needs the package AutoDoc (Debian: gap-autodoc)");
fi;

CallFuncList(function()
  local pages, declarations;
  # AutoDoc writes one test file for each chapter, and would leave those of an earlier manual.
  Perform(Filtered(DirectoryContents("tst"), name -> StartsWith(name, "langsteinberg")),
          function(name) RemoveFile(Concatenation("tst/", name)); end);
  RemoveFile("doc/mathjax");  # Debian's GAPDoc makes this link, and complains if it exists.
  pages := Filtered(DirectoryContents("doc"), name -> EndsWith(name, ".autodoc"));
  # contents.autodoc fixes the order of the chapters, so it is read first (true < false).
  SortBy(pages, name -> [name = "contents.autodoc", name]);
  # The entries stand above the declarations, and follow the order in which init.g reads them.
  declarations := List(Filtered(SplitString(StringFile("init.g"), "\n"),
                                line -> StartsWith(line, "ReadPackage(")),
                       line -> SplitString(line, "\"")[4]);
  if Filename(DirectoriesSystemPrograms(), "pdflatex") = fail then
    PushOptions(rec(nopdf := true));
  fi;
  AutoDoc(rec(
    scaffold := true,
    autodoc := rec(
      files := Concatenation(List(pages, name -> Concatenation("doc/", name)), declarations),
      scan_dirs := []),
    gapdoc := rec(scan_dirs := []),
    extract_examples := true));
end, []);
QUIT;
