ReadPackage("LangSteinberg", "gap/package.gi");
LANG.ReadLayers(".gi");
