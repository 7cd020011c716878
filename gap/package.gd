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

#! @Chapter Long and batch work
#! @Section Progress

#! @Description
#! Level 1, the default, gives warnings only. Level 2 names the stages of a computation, and
#! level 3 adds progress within a stage and each try of a Las Vegas loop.
DeclareInfoClass("InfoLang");
