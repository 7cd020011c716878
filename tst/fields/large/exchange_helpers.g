# SPDX-License-Identifier: GPL-2.0-or-later
# Records for MatrixOverModulus that are made without the package's help, and runs of PARI.

# A random irreducible polynomial over GF(p), not monic unless by chance.
LANG_TEST.RandomModulus := function(p, n)
  return LANG.Search("an irreducible polynomial", 100 * n, function()
    local f;
    f := Concatenation(List([1 .. n], i -> Random(0, p - 1)), [Random(1, p - 1)]);
    if n > 1 and not IsIrreducible(UnivariatePolynomial(GF(p), f * One(GF(p)))) then
      return fail;
    fi;
    return f;
  end);
end;

# Whether the entries come back as those polynomials in one root of f.
LANG_TEST.ImportsOver := function(p, f)
  local n, v, row;
  n := Length(f) - 1;
  v := List([1 .. n], i -> Random(-p, p));
  if n = 1 then
    return MatrixOverModulus(rec(characteristic := p, modulus := f, entries := [[v, []]]))
           = [[v[1], 0]] * One(GF(p));
  fi;
  row := MatrixOverModulus(rec(characteristic := p, modulus := f, entries := [[[0, 1], v, []]]))[1];
  return IsZero(ValuePol(f * One(row[1]), row[1])) and row[2] = ValuePol(v * One(row[1]), row[1])
         and IsZero(row[3]);
end;

# The lines of the manual's section on other systems from the first that contains `start`, to
# before the next that contains `stop`.
LANG_TEST.RecipeLines := function(start, stop)
  local lines, first, last;
  lines := SplitString(StringFile(Filename(DirectoriesPackageLibrary("LangSteinberg", "gap"),
                                           "fields/large/exchange.gd")), "\n");
  first := PositionProperty(lines, line -> PositionSublist(line, start) <> fail);
  last := PositionProperty(lines, line -> PositionSublist(line, stop) <> fail, first) - 1;
  return List(lines{[first .. last]}, line -> line{[3 .. Length(line)]});
end;

# Writes the solution a for c by the manual's GAP code, and runs the manual's PARI code and then
# `more` on it. The result is the lines that PARI prints.
LANG_TEST.PariRecipe := function(q, c, a, more)
  local write, file, output;
  write := List(LANG_TEST.RecipeLines("gap> A := MatrixWithModulus", "@EndExampleSession"),
                line -> line{[Position(line, '>') + 1 .. Length(line)]});
  file := EvalString(Concatenation(
    "function(q, c, a) local K, A, C, file; K := DefaultFieldOfMatrix(a);",
    ReplacedString(Concatenation(write), ";;", ";"), "return file; end"))(q, c, a);
  output := "";
  Process(Directory(ReplacedString(file, "solution.gp", "")),
    Filename(DirectoriesSystemPrograms(), "gp"),
    InputTextString(JoinStringsWithSeparator(
      Concatenation(LANG_TEST.RecipeLines("read(\"solution.gp\")", "]]>"), more, [""]), "\n")),
    OutputTextString(output, true), ["-q", "-f"]);
  RemoveFile(file);
  return SplitString(output, "\n");
end;
