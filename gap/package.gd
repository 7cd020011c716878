# The record of internal names, and the loader.

BindGlobal("LANG", rec());

# Each layer uses only those before it.
LANG.Layers := ["fields", "roots", "forms", "lie", "groups", "lang", "applications"];

# Reads the files of each layer in alphabetical order, but the one named after the layer first:
# it declares the layer's categories.
LANG.ReadLayers := function(extension)
  local root, layer, names, name;
  root := DirectoriesPackageLibrary("LangSteinberg", "gap")[1];
  for layer in Filtered(LANG.Layers, layer -> IsDirectoryPath(Filename(root, layer))) do
    names := Filtered(DirectoryContents(Filename(root, layer)), name -> EndsWith(name, extension));
    SortBy(names, name -> [name = Concatenation(layer, extension), name]);  # true < false
    for name in names do
      ReadPackage("LangSteinberg", Concatenation("gap/", layer, "/", name));
    od;
  od;
end;

# For the kernel: the bytes in use in the workspace, its size, and the limit of GAP's option -K or
# 0. Without a collection, all counts as in use. The result is fail if the collector does not tell.
BindGlobal("LANG_WorkspaceSizes", function(collect)
  local statistics, size, used;
  if GAPInfo.KernelInfo.GC <> "GASMAN" then
    return fail;
  elif collect then
    CollectGarbage(true);
  fi;
  statistics := ValueGlobal("GASMAN_STATS")();  # Rows for partial and full collections, in KiB.
  size := Maximum(statistics[1][6], statistics[2][6]);
  used := size;
  if collect then
    size := statistics[2][6];
    used := size - statistics[2][5];
  fi;
  return 1024 * [used, size, ValueGlobal("GASMAN_LIMITS")()[3]];
end);

#! @Chapter Long and batch work
#! @Section Progress

#! @Description
#! The info class of the package. Its level is 0 at the start. Warnings use <C>InfoWarning</C>
#! instead.
#! @BeginExampleSession
#! gap> SetInfoLevel(InfoLang, 1);
#! gap> a := LangSolve([[1, 1], [0, 1]], 5);;
#! #I  solving in <algebraic group GL(2) over GF(5)> with degree 5
#! #I  finding an F-eigenspace of dimension 2 over GF(5^5)
#! #I  checking the solution
#! gap> SetInfoLevel(InfoLang, 0);
#! @EndExampleSession
DeclareInfoClass("InfoLang");
