# SPDX-License-Identifier: GPL-2.0-or-later
# What the tests of robustness share.

# rec(result) or rec(error), whoever raises the error. Nothing is printed.
LANG_TEST.Outcome := function(func, arguments)
  local original, outcome;
  original := ErrorInner;
  MakeReadWriteGlobal("ErrorInner");
  ASS_GVAR("ErrorInner", function(options, parts)
    JUMP_TO_CATCH(Concatenation(List(parts, String)));
  end);
  outcome := CALL_WITH_CATCH(CallFuncListWrap, [func, arguments]);
  ASS_GVAR("ErrorInner", original);
  MakeReadOnlyGlobal("ErrorInner");
  if outcome[1] then
    return rec(result := Concatenation(outcome[2], [fail])[1]);
  fi;
  return rec(error := outcome[2]);
end;

# rec(name, kind, isDocumented) for each declaration of a public name.
LANG_TEST.PublicDeclarations := function()
  local paths, found, lines, i, words;
  paths := List(LANG_TEST.ListedFiles("init.g"),
                file -> Filename(DirectoriesPackageLibrary("LangSteinberg", ""), file));
  found := [];
  for lines in List(paths, path -> SplitString(StringFile(path), "\n")) do
    lines := List(lines, line -> ReplacedString(line, "LANG.DeclareOperation(", "DeclareOperation("));
    for i in PositionsProperty(lines, line -> StartsWith(line, "Declare") and '"' in line) do
      words := SplitString(lines[i], "", "(\"");
      if not StartsWith(words[2], "LANG_") then
        Add(found, rec(name := words[2], kind := words[1]{[8 .. Length(words[1])]},
                       isDocumented := i > 1 and StartsWith(lines[i - 1], "#!")));
      fi;
    od;
  od;
  return found;
end;

LANG_TEST.PublicFunctions := {} -> Set(Filtered(LANG_TEST.PublicDeclarations(),
  entry -> entry.kind in ["GlobalFunction", "Attribute", "Property", "Operation"]), e -> e.name);

LANG_TEST.KernelFunctions := {} -> Set(Filtered(NamesGVars(), name -> StartsWith(name, "LANG_")
  and IsBoundGlobal(name) and IsFunction(ValueGlobal(name)) and not IsOperation(ValueGlobal(name))
  and IsKernelFunction(ValueGlobal(name))));
