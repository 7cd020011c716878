#@local folder, chapters, lines, prose, showing, text, formulas, notLetters, words, macros
gap> START_TEST("manual.tst");

# The text manual, as lines without their markup. A copy from git builds it first.
#@if not IsEmpty(LANG_TEST.ManualExamples())
gap> LoadPackage("GAPDoc", false);;
gap> folder := DirectoriesPackageLibrary("LangSteinberg", "doc")[1];;
gap> chapters := Filtered(DirectoryContents(folder), name -> EndsWith(name, ".txt"));;
gap> IsSubset(chapters, ["chap1.txt", "chapBib.txt", "chapInd.txt"]);
true
gap> lines := Concatenation(List(chapters, name ->
>      SplitString(StripEscapeSequences(StringFile(Filename(folder, name))), "\n")));;
gap> showing := {lines, parts} -> Filtered(lines, line ->
>      ForAny(parts, part -> PositionSublist(line, part) <> fail));;

# No LaTeX macro is left, either whole or, as GAPDoc writes one that it does not know, by its name.
gap> prose := List(lines, line -> ReplacedString(line, "\\n\"", ""));;
gap> showing(prose, ["\\", "$", "qquad", " quad ", " dot ", "mathrm", "operatorname"]);
[  ]

# In a formula, which has a colour of its own, no other word is the name of a macro in the sources.
gap> text := Concatenation(List(chapters, name -> StringFile(Filename(folder, name))));;
gap> formulas := List(Filtered(SplitString(text, "\033"), piece -> StartsWith(piece, "[22X")),
>                     piece -> piece{[5 .. Length(piece)]});;
gap> notLetters := Filtered(List([0 .. 255], CharInt), c -> not IsAlphaChar(c));;
gap> words := Union(List(formulas, formula -> SplitString(formula, "", notLetters)));;
gap> macros := Set(Filtered(SplitString(Concatenation(List(
>      Filtered(DirectoryContents(folder), name -> EndsWith(name, ".xml")),
>      name -> ReplacedString(StringFile(Filename(folder, name)), "\\", " \\"))),
>      "", Difference(notLetters, "\\")), word -> word[1] = '\\'), word -> word{[2 .. Length(word)]});;
gap> IsSubset(macros, ["alpha", "det"]) and "det" in words;
true
gap> Difference(Intersection(words, macros), ["deg", "det", "exp", "gcd", "n"]);
[  ]

# No Markdown is left: no backticks, and no word that an asterisk opens or closes.
gap> Filtered(Concatenation(List(lines, line -> SplitString(line, "", " .,;:"))), word ->
>      '`' in word or (Length(word) > 2 and '*' in [word[1], Last(word)]
>                      and ForAll(word, c -> c = '*' or IsAlphaChar(c))));
[  ]

# Every reference resolves, and no entry names a filter in its heading or lies outside the chapters.
gap> showing(lines, ["???", "(for Is", "(for LANG", "automatic generated"]);
[  ]

# Tables and examples fit a terminal.
gap> Filtered(showing(lines, ["───", "gap> "]), line -> WidthUTF8String(line) > 80);
[  ]

# The help finds these topics. Another GAP asks, as this one may have loaded before the manual existed.
gap> Print(LANG_TEST.OtherGap(DirectoryCurrent(), ["-c", LANG_TEST.LoadCode, "-c", """
>   for topic in ["Suzuki", "maxDegree", "install", "transformer"] do
>     found := HELP_GET_MATCHES(["langsteinberg"], SIMPLE_STRING(topic), true);
>     Print(topic, " ", ForAny(found, matches -> not IsEmpty(matches)), "\n");
>   od;"""]));
Suzuki true
maxDegree true
install true
transformer true
#@fi
gap> STOP_TEST("manual.tst");
