# SPDX-License-Identifier: GPL-2.0-or-later
# Runs test files and exits. Every tst/<folder>/*helpers.g is read first, into the record LANG_TEST.

LoadPackage("LangSteinberg", false);
if not IsBound(LANG_TEST) then
  LANG_TEST := rec();
fi;
LANG_TEST.Root := DirectoriesPackageLibrary("LangSteinberg", "tst")[1];

# The files that init.g or read.g lists, from the folder gap on.
LANG_TEST.ListedFiles := loader -> List(
  Filtered(SplitString(StringFile(Filename(DirectoriesPackageLibrary("LangSteinberg", ""), loader)),
                       "\n"), line -> StartsWith(line, "ReadPackage(")),
  line -> SplitString(line, "\"")[4]);

# The folders of gap, in their order, and one for the package as a whole.
LANG_TEST.Folders := Concatenation(
  DuplicateFreeList(List(LANG_TEST.ListedFiles("read.g"),
                         file -> file{[5 .. Last(Positions(file, '/')) - 1]})),
  ["package"]);

# The files with that ending that lie directly in the given folders of tst/.
LANG_TEST.FilesEndingIn := {ending, folders} -> Concatenation(List(
  Filtered(List(folders, folder -> Filename(LANG_TEST.Root, folder)), IsDirectoryPath),
  path -> List(Filtered(SortedList(DirectoryContents(path)), name -> EndsWith(name, ending)),
               name -> Filename(Directory(path), name))));

LANG_TEST.Files := folders -> LANG_TEST.FilesEndingIn(".tst", folders);

# The long tier runs again each file of the default tier that uses one of the next two functions,
# or asks whether LANG_TEST.IsLongTier is bound.
LANG_TEST.ByTier := function(default, long)
  if IsBound(LANG_TEST.IsLongTier) then
    return long;
  fi;
  return default;
end;

# The default tier takes one in so many entries of a long list of cases, and the long tier all.
LANG_TEST.OneIn := {step, cases} ->
  LANG_TEST.ByTier(cases{1 + step * [0 .. QuoInt(Length(cases) - 1, step)]}, cases);

LANG_TEST.IsSelected := path -> not IsBound(GAPInfo.SystemEnvironment.LANGSTEINBERG_TESTS)
  or PositionSublist(path, GAPInfo.SystemEnvironment.LANGSTEINBERG_TESTS) <> fail;

LANG_TEST.PackagePath := GAPInfo.PackagesLoaded.langsteinberg[1];

# What some tests needed and did not find. The run names each at its end.
LANG_TEST.Missing := [];

LANG_TEST.Needs := function(what, isPresent)
  if not isPresent then
    AddSet(LANG_TEST.Missing, what);
  fi;
  return isPresent;
end;

LANG_TEST.IsInstalled := name -> LANG_TEST.Needs(Concatenation("the package ", name),
                                                 TestPackageAvailability(name) <> fail);

LANG_TEST.HasProgram := name -> LANG_TEST.Needs(Concatenation("the program ", name),
  Filename(DirectoriesSystemPrograms(), name) <> fail);

# The command for another run of this GAP, without packages that it does not need. Where the system
# has the program timeout, the run ends after that many seconds.
LANG_TEST.GapCommand := function(seconds)
  local command, timeout;
  command := [GAPInfo.SystemCommandLine[1], "-l", JoinStringsWithSeparator(GAPInfo.RootPaths, ";"),
              "-q", "-A", "-r", "--quitonbreak"];
  if not '/' in command[1] then
    command[1] := Filename(DirectoriesSystemPrograms(), command[1]);
  elif command[1][1] <> '/' then
    command[1] := Filename(DirectoryCurrent(), command[1]);
  fi;
  timeout := Filename(DirectoriesSystemPrograms(), "timeout");
  if timeout = fail then
    return command;
  fi;
  return Concatenation([timeout, String(seconds)], command);
end;

# GAP code that loads this copy of the package.
LANG_TEST.LoadCode := StringFormatted(
  "SetPackagePath(\"LangSteinberg\", \"{}\"); LoadPackage(\"LangSteinberg\", false);",
  LANG_TEST.PackagePath);

# Runs another GAP in the folder, and returns what it prints, with its exit status if that is not 0.
LANG_TEST.OtherGap := function(folder, arguments)
  local command, output, status;
  command := Concatenation(LANG_TEST.GapCommand(300), arguments);
  output := "";
  status := Process(folder, Remove(command, 1), InputTextNone(), OutputTextString(output, true),
                    command);
  if status <> 0 then
    Append(output, StringFormatted("exit status {}\n", status));
  fi;
  return output;
end;

# Arguments for it that load the package and these helpers, and run the code.
LANG_TEST.WithHelpers := code -> ["-c", LANG_TEST.LoadCode, Filename(LANG_TEST.Root, "runner.g"),
                                  "-c", code];

# An archive has the manual's examples as test files. In a copy from git they are extracted first,
# and without AutoDoc there are none.
LANG_TEST.ManualExamples := function()
  local output;
  if IsEmpty(LANG_TEST.Files([""]))
     and LANG_TEST.Needs("the manual, which AutoDoc builds",
                         TestPackageAvailability("AutoDoc", ">= 2022.07.10") <> fail) then
    output := LANG_TEST.OtherGap(Directory(LANG_TEST.PackagePath), ["makedoc.g"]);
    if IsEmpty(LANG_TEST.Files([""])) then
      ErrorNoReturn("makedoc.g did not extract the manual's examples:\n", output);
    fi;
  fi;
  return LANG_TEST.Files([""]);
end;

LANG_TEST.Run := function(files)
  local failed, what;
  failed := Number(files, function(file)
    local start, passed;
    Reset(GlobalMersenneTwister, 1);
    start := Runtime();
    passed := Test(file, rec(compareFunction := "uptowhitespace"));
    Print(String(Runtime() - start, 7), " ms  ", file, "\n");
    return not passed;
  end);
  for what in LANG_TEST.Missing do
    Print("#W  SKIPPED: the tests that need ", what, "\n");
  od;
  if failed = 0 then
    Print("#I  No errors detected while testing\n");
  else
    Print("#I  Errors detected while testing\n");
  fi;
  Print(Length(files) - failed, " passed, ", failed, " failed\n");
  QuitGap(failed = 0 and Length(files) > 0);
end;

Perform(LANG_TEST.FilesEndingIn("helpers.g", LANG_TEST.Folders), Read);
