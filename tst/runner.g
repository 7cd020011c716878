# Runs test files and exits. Every tst/<layer>/helpers.g is read first, into the record LANG_TEST.

LoadPackage("LangSteinberg", false);
if not IsBound(LANG_TEST) then
  LANG_TEST := rec();
fi;
LANG_TEST.Root := DirectoriesPackageLibrary("LangSteinberg", "tst")[1];

Perform(LANG.Layers, function(layer)
  local path;
  path := Filename(LANG_TEST.Root, Concatenation(layer, "/helpers.g"));
  if IsReadableFile(path) then
    Read(path);
  fi;
end);

# The .tst files that lie directly in the given folders of tst/.
LANG_TEST.Files := folders -> Concatenation(List(
  Filtered(List(folders, folder -> Filename(LANG_TEST.Root, folder)), IsDirectoryPath),
  path -> List(Filtered(SortedList(DirectoryContents(path)), name -> EndsWith(name, ".tst")),
               name -> Filename(Directory(path), name))));

LANG_TEST.Run := function(files)
  local failed;
  failed := Number(files, function(file)
    local start, passed;
    Reset(GlobalMersenneTwister, 1);
    start := Runtime();
    passed := Test(file, rec(compareFunction := "uptowhitespace"));
    Print(String(Runtime() - start, 7), " ms  ", file, "\n");
    return not passed;
  end);
  if failed = 0 then
    Print("#I  No errors detected while testing\n");
  else
    Print("#I  Errors detected while testing\n");
  fi;
  Print(Length(files) - failed, " passed, ", failed, " failed\n");
  QuitGap(failed = 0 and Length(files) > 0);
end;
