# SPDX-License-Identifier: GPL-2.0-or-later
# Work that the user leaves from the break loop must not spoil what the package remembers. This is
# read in a GAP of its own, in which nothing is remembered yet.

ReadPackage("LangSteinberg", "tst/package/robust.g");

# From now on, each line that calls a function in LANG abandons the work on its first and third
# visit. Returns a function that counts those lines.
LANG_TEST.AbandonAtEachLine := function()
  local visits, lines;
  visits := rec();
  lines := 0;
  Perform(Filtered(RecNames(LANG), name ->
    IsFunction(LANG.(name)) and not IsOperation(LANG.(name))),
  function(name)
    local original;
    original := LANG.(name);
    LANG.(name) := function(arguments...)
      local place, result;
      place := CURRENT_STATEMENT_LOCATION(ParentLVars(GetCurrentLVars()));
      if place <> fail then
        if not IsBound(visits.(place[1])) then
          visits.(place[1]) := ListWithIdenticalEntries(10000, 0);
        fi;
        result := visits.(place[1]);
        result[place[2]] := result[place[2]] + 1;
        if result[place[2]] in [1, 3] then
          lines := lines + Number([result[place[2]]], visit -> visit = 1);
          JUMP_TO_CATCH("abandoned");
        fi;
      fi;
      result := CallFuncListWrap(original, arguments);
      if not IsEmpty(result) then
        return result[1];
      fi;
    end;
  end);
  return {} -> lines;
end;

# Each case is [setup, work], where work(x) returns true for the result x of setup. Both are tried
# again until they end. Prints the cases that fail, and whether many lines were reached.
LANG_TEST.FinishAbandoned := function(cases)
  local count, finish, case, outcome;
  SetInfoLevel(InfoWarning, 0);
  count := LANG_TEST.AbandonAtEachLine();
  finish := function(code, arguments)
    local func, outcome;
    func := EvalString(code);
    repeat
      outcome := LANG_TEST.Outcome(func, arguments);
    until outcome <> rec(error := "abandoned");
    return outcome;
  end;
  for case in cases do
    outcome := finish(Concatenation("{} -> ", case[1]), []);
    if IsBound(outcome.result) then
      outcome := finish(case[2], [outcome.result]);
    fi;
    if outcome <> rec(result := true) then
      Print(case[1], ": ", outcome, "\n");
    fi;
  od;
  Print(count() > 500, "\n");
end;

LANG_TEST.Solves := {G, c} -> IsLangSolution(G, c, LangSolve(G, c));

LANG_TEST.AbandonedCases := function()
  local weyl, matrix;
  weyl := "G -> LANG_TEST.Solves(G, WeylRepresentative(G, [1, 2]))";
  matrix := "G -> LANG_TEST.Solves(G, G.1)";
  return Concatenation(
    [["LargeFiniteField(11, 8)", "F -> IsOne(One(F) + Zero(F)) and Random(F)^Size(F) in F"],
     ["CompanionMat(ConwayPolynomial(11, 2))^3", "c -> LANG_TEST.Solves(GL(2, 11), c)"],
     ["[[Z(7, 10)^((7^10 - 1) / 4)]]", "c -> ForAll(Flat(LangSolve(c, 7^5)), IsFFE)"]],
    List(["SL(2, 9)", "Sp(4, 3)", "SU(3, 2)", "Omega(-1, 4, 2)", "SO(5, 3)",
          "Group(GeneratorsOfGroup(SU(3, 3)))", "Group(GeneratorsOfGroup(ChevalleyG(5)))"],
         code -> [code, matrix]),
    List(["\"A2\", 4", "\"B3\", 3", "\"G2\", 5", "\"2A2\", 3", "\"2B2\", 2", "\"3D4\", 2",
      "\"F4\", 2"],
         code -> [Concatenation("ReductiveGroup(", code, ")"), weyl]),
    [["HighestWeightRepresentation(ReductiveGroup(\"B2\", 5), [1, 1])",
      "rho -> ForAll([Random(GroupOfRationalPoints(Source(rho)))], \
g -> PreImagesRepresentative(rho, Image(rho, g)) = g)"],
     ["ChevalleyLieAlgebra(RootDatum(\"B2\"), GF(7))",
      "L -> IsStandardChevalleyBasis(L, StandardChevalleyBasis(L))"],
     ["MatrixLieAlgebra(GF(5), 3)", "L -> ReductiveTypeName(L) = \"A2 T1\""],
     ["ReductiveGroup(\"A2\", 3)", "G -> Set(MaximalTori(G), Size) = [4, 8, 13]"],
     ["Sp(4, 3)", "G -> Set(MaximalTori(G), Size) = [4, 8, 10, 16]"],
     ["RootElement(ReductiveGroup(\"A1\", 5), 1, Random(LargeFiniteField(5, 7)))",
      "g -> LangFromPlainData(LangToPlainData(g)) = g"]]);
end;
