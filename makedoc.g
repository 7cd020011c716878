# Builds the manual as text and HTML, and extracts its examples into tst/.

if LoadPackage("AutoDoc", ">= 2022.07.10") <> true then
  Error("the manual needs the package AutoDoc (Debian: gap-autodoc)");
fi;

CallFuncList(function()
  local pages;
  pages := Filtered(DirectoryContents("doc"), name -> EndsWith(name, ".autodoc"));
  # contents.autodoc fixes the order of the chapters, so it is read first (true < false).
  SortBy(pages, name -> [name = "contents.autodoc", name]);
  AutoDoc(rec(
    scaffold := true,
    autodoc := rec(
      files := List(pages, name -> Concatenation("doc/", name)),
      scan_dirs := Filtered(Concatenation(["gap"], List(SortedList(DirectoryContents("gap")),
                                                        name -> Concatenation("gap/", name))),
                            path -> IsDirectoryPath(path) and not '.' in path)),
    gapdoc := rec(scan_dirs := []),
    extract_examples := true) : nopdf);
end, []);
QUIT;
