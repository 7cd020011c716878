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
#! Level 1, the default, gives warnings only. Level 2 names the stages of a computation, and
#! level 3 adds progress within a stage and each try of a Las Vegas loop.
DeclareInfoClass("InfoLang");
