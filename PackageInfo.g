# SPDX-License-Identifier: GPL-2.0-or-later
SetPackageInfo(rec(
  PackageName := "LangSteinberg",
  Subtitle := "Lang's theorem, recognition and conjugacy in groups of Lie type",
  Version := "0.3.0",
  Date := "02/01/2027",
  License := "GPL-2.0-or-later",
  Status := "dev",

  Persons := [rec(
    LastName := "The LangSteinberg developers",
    FirstNames := "",
    IsAuthor := true,
    IsMaintainer := true,
    Email := "maintainers@langsteinberg.invalid")],

  # The package has no public address yet; ".invalid" is reserved for such placeholders.
  PackageWWWHome := "https://langsteinberg.invalid/",
  README_URL := Concatenation(~.PackageWWWHome, "README.md"),
  PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
  ArchiveURL := Concatenation(~.PackageWWWHome, "LangSteinberg-", ~.Version),
  ArchiveFormats := ".tar.gz",

  AbstractHTML := "Recognises finite groups of Lie type from their generators, and finds their \
conjugacy classes, centralisers and subgroups. It solves Lang's equation in connected reductive \
groups, and computes with root data, Steinberg presentations and Chevalley bases.",

  PackageDoc := rec(
    BookName := "LangSteinberg",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six",
    LongTitle := "Lang's theorem, recognition and conjugacy in groups of Lie type"),

  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [],
    TestPackages := [["AutoDoc", ">= 2022.07.10"], ["IO", ">= 4.7"], ["SCSCP", ">= 2.4"]],
    NeededSystemPackages := rec(
      Ubuntu := [["libflint-dev"], ["libgmp-dev"]],
      Homebrew := [["flint"], ["gmp"]]),
    ExternalConditions := ["GMP", "FLINT 2.9 or 3.x"]),

  AvailabilityTest := function()
    if not IsKernelExtensionAvailable("LangSteinberg") then
      LogPackageLoadingMessage(PACKAGE_WARNING,
        "the kernel extension is not built: run ./configure && make in the package's folder");
      return false;
    fi;
    return true;
  end,

  AutoDoc := rec(TitlePage := rec(
    Abstract := """
      Given an element <M>c</M> of a connected reductive group over a finite field, with Frobenius
      map <M>F</M>, &LangSteinberg; finds <M>a</M> in the group with <M>c = a^{-F} a</M>. With that it
      finds conjugacy classes, centralisers, conjugating elements, tori and other subgroups of the
      finite groups of Lie type. The door to these is <C>AsGroupOfLieType</C>, which recognises such
      a group from its generating matrices. The package also computes with finite fields of any
      degree, root data, groups in the Steinberg presentation and Chevalley bases.""",
    Copyright := """
      <Index>copyright</Index><Index>license</Index>
      &copyright; 2026&ndash;2027 The LangSteinberg developers.<P/>
      &LangSteinberg; is free software. You may redistribute and modify it under the terms of the
      GNU General Public License, as published by the Free Software Foundation, in version 2 or, at
      your option, any later version. It comes with no warranty. The file <F>LICENSE</F> holds the
      terms.""")),

  TestFile := "tst/testall.g",
  Keywords := ["Lang's theorem", "reductive group", "root datum", "Chevalley basis",
               "finite group of Lie type", "classical group", "matrix group", "recognition",
               "conjugacy classes", "centraliser", "maximal torus", "Jordan decomposition"]));
