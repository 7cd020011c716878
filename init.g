if not LoadKernelExtension("LangSteinberg") then
  Error("LangSteinberg: the kernel extension did not load; run ./configure && make");
fi;

ReadPackage("LangSteinberg", "gap/package.gd");
LANG.ReadLayers(".gd");
