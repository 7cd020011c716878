ReadPackage("LangSteinberg", "gap/package.gi");
LANG.ReadLayers(".gi");

# IO is optional. If it is loaded later, it reads the files that this list names.
if IsBound(IO_Unpicklers) then
  ReadPackage("LangSteinberg", "gap/pickle.gi");
else
  if not IsBound(IO_PkgThingsToRead) then
    IO_PkgThingsToRead := [];
  fi;
  Add(IO_PkgThingsToRead, ["LangSteinberg", "gap/pickle.gi"]);
fi;
