#@local folder, write
gap> START_TEST("install.tst");

# A package that needs this one, and calls it while it loads and afterwards.
gap> folder := DirectoryTemporary();;
gap> write := function(name, text) FileString(Filename(folder, name), text); end;;
gap> write("PackageInfo.g", """SetPackageInfo(rec(
>   PackageName := "Client", Subtitle := "A client", Version := "1.0", Date := "01/01/2026",
>   License := "GPL-2.0-or-later", Status := "dev", AbstractHTML := "", PackageDoc := [],
>   PackageWWWHome := "https://client.invalid/", README_URL := ~.PackageWWWHome,
>   PackageInfoURL := ~.PackageWWWHome, ArchiveURL := ~.PackageWWWHome, ArchiveFormats := ".tar.gz",
>   AvailabilityTest := ReturnTrue,
>   Dependencies := rec(GAP := ">= 4.12", NeededOtherPackages := [["LangSteinberg", ">= 0.1"]])));""");
gap> write("init.g", """DeclareAttribute("CoxeterSolution", IsReductiveGroup);""");
gap> write("read.g", """BindGlobal("ClientGroup", ReductiveGroup("F4", 5));
> InstallMethod(CoxeterSolution, [IsReductiveGroup],
>               G -> LangSolve(G, WeylRepresentative(G, CoxeterElement(RootDatum(G)))));""");
gap> Print(LANG_TEST.OtherGap(folder, ["-c", StringFormatted("""
>   SetPackagePath("LangSteinberg", "{}"); SetPackagePath("Client", "{}");
>   Print(IsPackageLoaded("LangSteinberg"), " ", LoadPackage("Client", false), " ");
>   Print(Order(LangMap(ClientGroup, CoxeterSolution(ClientGroup))), " ", IsPackageLoaded("IO"), "\n");
>   """, LANG_TEST.PackagePath, Filename(folder, ""))]));
false true 12 false
gap> RemoveDirectoryRecursively(ShallowCopy(Filename(folder, "")));
true
gap> STOP_TEST("install.tst");
