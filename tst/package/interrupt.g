# SPDX-License-Identifier: GPL-2.0-or-later
# Ctrl-C during work of each kind.

ReadPackage("LangSteinberg", "tst/package/robust_child.g");

# Each case has statements that set it up, and an expression that does the work and checks it.
LANG_TEST.SolveCase := {name, setup} -> rec(name := name, setup := setup,
                                            work := "IsLangSolution(G, c, LangSolve(G, c))");

LANG_TEST.MatrixCase := {name, d, q, order} -> rec(name := name,
  setup := StringFormatted("q := {};; x := RandomUnimodularMat({}) * One(GF(q));; \
c := x^-1 * PermutationMat(CycleFromList([1 .. {}]), Length(x), GF(q)) * x;;", q, d, order),
  work := "IsLangSolution(c, q, LangSolve(c, q))");

LANG_TEST.BasisCase := {name, type, q} -> rec(name := name,
  setup := StringFormatted("R := RootDatum(\"{}\");; L := ChevalleyLieAlgebra(R, GF({}));;", type,
    q),
  work := "IsStandardChevalleyBasis(L, StandardChevalleyBasis(L, R), R)");

# Each round builds a new field, as those that exist are remembered.
LANG_TEST.FieldCase := {name, q, degree} -> rec(name := name,
  setup := StringFormatted("q := {};; n := {};; next := function() n := n + 1; return n; end;;",
                           q, degree),
  work := "CallFuncList(x -> IsOne(x * x^-1), [PrimitiveElement(LargeFiniteField(q, next()))])");

# For each delay, the work is interrupted and left; then it is interrupted and resumed, and must end
# with the right result. The work repeats until then, so no timing can make the test fail. Returns
# the longest wait for the break loop.
LANG_TEST.InterruptCase := function(child, case, delays)
  local loop, waits, answer;
  LANG_TEST.Ask(child, Concatenation(case.setup, " stop := false;; right := true;;"));
  loop := StringFormatted("repeat right := {} and right; until stop;", case.work);
  waits := List(delays, function(delay)
    delay := LANG_TEST.Interrupt(child, loop, delay);
    LANG_TEST.Send(child, "quit;");
    return delay;
  end);
  Add(waits, LANG_TEST.Interrupt(child, loop, Last(delays)));
  LANG_TEST.Ask(child, "stop := IsLangSolution(2, 7, LangSolve(2, 7));; CollectGarbage(true);");
  LANG_TEST.Send(child, "return;");
  answer := LANG_TEST.Ask(child, "Print([right, ErrorLevel]);");
  if answer <> "[ true, 0 ]" then
    Print(case.name, ": ", answer, "\n");
  fi;
  return Maximum(waits);
end;

# The waits are not tested, since other jobs may hold the processor. InfoLang shows them at level 1.
LANG_TEST.InterruptCases := function(cases, delays)
  local child, case, wait;
  child := LANG_TEST.StartWithPackage("", ["-o", "8g"]);
  for case in cases do
    wait := LANG_TEST.InterruptCase(child, case, delays);
    Info(InfoLang, 1, case.name, ": the break loop came within ", wait, " ms");
  od;
  LANG_TEST.StopGap(child);
end;
