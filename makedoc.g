# SPDX-License-Identifier: GPL-2.0-or-later
# Builds the manual as text, HTML and, where there is LaTeX, PDF. Extracts its examples into tst/.
# The environment variable NOPDF leaves out the PDF. A fault that LaTeX reports is an error.
# A missing AutoDoc is none: PackageManager reads this file while it installs the package.

CallFuncList(function()
  local pages, declarations, withPdf, make, toLatex, faults;
  if LoadPackage("AutoDoc", ">= 2022.07.10") <> true then
    Print("#I  The manual was not built: that needs the package AutoDoc (Debian: gap-autodoc).\n",
          "#I  LangSteinberg works without it, and the archive of a release holds the manual.\n");
    return;
  fi;
  # AutoDoc writes one test file for each chapter, and would leave those of an earlier manual.
  Perform(Filtered(DirectoryContents("tst"), name -> StartsWith(name, "langsteinberg")),
          function(name) RemoveFile(Concatenation("tst/", name)); end);
  # GAPDoc would likewise leave the chapters of a longer manual.
  Perform(Filtered(DirectoryContents("doc"), name -> StartsWith(name, "chap")),
          function(name) RemoveFile(Concatenation("doc/", name)); end);
  RemoveFile("doc/mathjax");  # Debian's GAPDoc makes this link, and complains if it exists.
  pages := Filtered(DirectoryContents("doc"), name -> EndsWith(name, ".autodoc"));
  # contents.autodoc fixes the order of the chapters, so it is read first (true < false).
  SortBy(pages, name -> [name = "contents.autodoc", name]);
  # The entries stand above the declarations, and follow the order in which init.g reads them.
  declarations := List(Filtered(SplitString(StringFile("init.g"), "\n"),
                                line -> StartsWith(line, "ReadPackage(")),
                       line -> SplitString(line, "\"")[4]);

  withPdf := Filename(DirectoriesSystemPrograms(), "pdflatex") <> fail
             and not IsBound(GAPInfo.SystemEnvironment.NOPDF);
  if withPdf then
    RemoveFile("doc/manual.pdf");
    toLatex := ReadAsFunction("doc/plots.g")();
    Perform(["degree", "rank"], plot -> FileString(Concatenation("doc/_", plot, ".tex"),
      toLatex(StringFile(Concatenation("doc/", plot, ".svg")))));
  else
    # AutoDoc 2022 has no way to pass this option on.
    make := MakeGAPDocDoc;
    MakeReadWriteGlobal("MakeGAPDocDoc");
    UnbindGlobal("MakeGAPDocDoc");
    BindGlobal("MakeGAPDocDoc", {args...} -> CallFuncList(make, Concatenation(args, ["nopdf"])));
  fi;

  ValueGlobal("AutoDoc")(rec(
    scaffold := true,
    autodoc := rec(
      files := Concatenation(List(pages, name -> Concatenation("doc/", name)), declarations),
      scan_dirs := []),
    gapdoc := rec(main := "LangSteinberg", scan_dirs := [], LaTeXOptions := rec(
      # GAPDoc loads enumitem for one setting that this manual does without. On Debian, that
      # package alone would need texlive-latex-extra, so it is marked as loaded.
      EarlyExtraPreamble := """
        \expandafter\def\csname ver@enumitem.sty\endcsname{}
        \newcommand{\setdescription}[1]{}""",
      # The default typewriter font would be made as bitmaps. The rest is spacing.
      LateExtraPreamble := """
        \renewcommand{\ttdefault}{txtt}
        \renewcommand{\arraystretch}{1.15}
        \fvset{listparameters={\setlength{\topsep}{9pt}}}
        \let\justifieditemize\itemize
        \renewcommand{\itemize}{\justifieditemize\raggedright\setlength{\itemsep}{0pt}}
        \clubpenalty=10000 \widowpenalty=10000""")),
    extract_examples := true));

  if withPdf then
    faults := Filtered(SplitString(StringFile("doc/LangSteinberg.log"), "\n"),
      line -> StartsWith(line, "!") or StartsWith(line, "LaTeX Warning: There were"));
    if not IsEmpty(faults) or not IsExistingFile("doc/manual.pdf") then
      RemoveFile("doc/manual.pdf");
      Error("LaTeX failed; see doc/LangSteinberg.log, or set NOPDF=1 to do without the PDF\n",
            JoinStringsWithSeparator(faults, "\n"));
    fi;
  fi;
end, []);
QUIT;
