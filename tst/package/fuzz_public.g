# SPDX-License-Identifier: GPL-2.0-or-later
# The arguments for fuzzing the public functions, and what counts as a fault of one.

ReadPackage("LangSteinberg", "tst/package/fuzz.g");

LANG_TEST.PublicPool := function()
  local A2, L;
  A2 := "ReductiveGroup(\"A2\", 5)";
  L := "ChevalleyLieAlgebra(RootDatum(\"A2\"), GF(5))";
  return List(Concatenation(LANG_TEST.OddArguments, [
    "4", "5", "8", "25", "GF(65537)", "2^127 - 1", "GF(4)", "GF(25)", "GF(GF(4), 2)",
    "LargeFiniteField(5, 3)", "PrimitiveElement(LargeFiniteField(5, 3))",
    "AlgebraicExtension(GF(5), X(GF(5))^2 + 2)",
    "AlgebraicExtension(Rationals, X(Rationals)^2 + 2)",
    "AlgebraicExtensionNC(GF(5), X(GF(5))^2 - 1)",
    "AlgebraicExtension(GF(4), X(GF(4))^2 + X(GF(4)) + Z(4))",
    "RootOfDefiningPolynomial(AlgebraicExtension(GF(5), X(GF(5))^2 + 3))",
    "[[0, 1], [-1, 0]]", "[[0, 1], [1, 0]] * Z(5)", "[[1, 1], [1, 1]]", "[[1, 2, 3], [0, 1, 0]]",
    "[[2]]", "[[1]]", "[[0]]", "[[2, -1], [-1, 2]]", "IdentityMat(2)", "IdentityMat(3, GF(5))",
    "IdentityMat(2, GF(2))", "[[Z(25), 0], [0, Z(25)^-1]]", "[[1.5]]", "[[E(3)]]", "[[1/2, 0]]",
    "Matrix(IsPlistMatrixRep, GF(5), [[1, 1], [0, 1]] * Z(5)^0)",
    "ZeroMatrix(IsPlistMatrixRep, GF(5), 0, 0)",
    "Vector(IsPlistVectorRep, GF(5), [1, 1] * Z(5))", "LieObject([[1, 1], [0, 1]] * Z(5))",
    "IdentityMat(2, LargeFiniteField(5, 4))", "[[1, 1], [0, 1]] * ZmodnZObj(1, 6)",
    "\"A2\"", "\"2B2\"", "\"2A2\"", "\"B2 T1\"", "\"T1\"", "\"A101\"", "\"sc\"", "\"adjoint\"",
    "\"symplectic\"", "\"orthogonal\"", "\"quadratic\"", "\"unitary\"",
    "RootDatum(\"A2\")", "RootDatum(\"G2\")", "RootDatum(\"T2\")",
    "RootDatum(\"A1 T1\", \"adjoint\")",
    "RootSystem(SimpleLieAlgebra(\"A\", 2, Rationals))", "CoxeterElement(RootDatum(\"A2\"))",
    "SL(2, 5)", "GL(1, 5)", "GU(2, 2)", "Sp(2, 4)", "GO(3, 5)", "GO(-1, 2, 5)", "GL(2, Integers)",
    "GL(2, ZmodnZ(6))", "Group([[0, 1], [-1, 0]])", "Group(IdentityMat(2, GF(5)))", "Group(Z(5))",
    "Group([[1, 1], [0, 1]] * Z(5)^0)", "Group(IdentityMat(2, LargeFiniteField(5, 4)))",
    "Group(Matrix(IsPlistMatrixRep, GF(5), [[1, 1], [0, 1]] * Z(5)^0))",
    "Semigroup([[1, 1], [0, 0]] * Z(5))", "CyclicGroup(4)", "MatrixAlgebra(GF(5), 2)",
    "MatrixAlgebra(Rationals, 2)", "Algebra(GF(5), [[[0, 1], [0, 0]] * Z(5)])", "GF(5)^[2, 2]",
    "QuaternionAlgebra(GF(5))", "PolynomialRing(GF(5), 1)", "AmbientAlgebraicGroup(SL(2, 5))",
    A2, "ReductiveGroup(\"A2\", 5, \"adjoint\")", "ReductiveGroup(\"2A2\", 2)",
    "ReductiveGroup(\"2B2\", 2)", "ReductiveGroup(\"T1\", 5)", "ReductiveGroup(\"A1 T1\", 2)",
    "ChevalleyLieAlgebra(RootDatum(\"A1\"), GF(2))",
    "ChevalleyLieAlgebra(RootDatum(\"T2\"), GF(7))",
    "SimpleLieAlgebra(\"A\", 1, Rationals)", "SimpleLieAlgebra(\"W\", [1], GF(5))",
    "MatrixLieAlgebra(GF(5), 2)", "LieAlgebra(GF(5), [[[0, 1], [0, 0]] * Z(5)])",
    "FreeLieAlgebra(GF(5), 2)", L,
    "PSL(2, 5)", "PGO(1, 4, 2)", "PSL(2, 5).1", "RootElement(PSL(2, 5), 1, Z(25))",
    "SuzukiGroup(IsMatrixGroup, 8)", "DirectProduct(SL(2, 5), GL(1, 25))",
    "DirectProduct(PSL(2, 5), SL(2, 3))", "BorelSubgroup(SL(2, 5))", "BorelSubgroup(PSL(2, 5))",
    "Group(SL(2, 5).1 * Z(25), SL(2, 5).2)",
    "rec(q := 25)", "rec(order := 12)", "rec(maxDegree := 1, maxMemory := 1)",
    "rec(method := \"adjoint\")", "rec(method := \"classical\")", "rec(convention := \"a*a^-F\")",
    "rec(eigenspace := \"deterministic\")", "rec(eigenspace := \"lasvegas\")",
    "rec(randomSource := GlobalRandomSource)"],
    List(["BorelSubgroup({})", "UnipotentSubgroup({})", "LeviSubgroup({}, [1])", "One({})",
          "GroupOfRationalPoints({})", "RootElement({}, 1, Z(25))", "WeylRepresentative({}, [1])",
          "Group(RootElement({}, 1, 1))", "MinimalRepresentation({})", "Isogeny({1}, {1})",
          "Image(MinimalRepresentation({}))"], code -> StringFormatted(code, A2)),
    List(["TrivialSubalgebra({})", "Basis({})", "Zero({})"], code -> StringFormatted(code, L))),
    LANG_TEST.Argument);
end;

# Valid calls, where chance would be slow to find one. Other functions are fuzzed all the same.
LANG_TEST.ValidCalls := function()
  local A2, R, g, c, L, calls, solves, name;
  A2 := "ReductiveGroup(\"A2\", 5)";
  R := "RootDatum(\"A2\")";
  g := StringFormatted("RootElement({}, 1, 2)", A2);
  c := "[[0, 1], [-1, 0]]";
  L := LANG_TEST.Argument(StringFormatted("ChevalleyLieAlgebra({}, GF(5))", R));
  solves := [[c, "5", "rec()"], ["SL(2, 5)", c, "rec()"], [A2, g, "rec()"], ["Z(25)", "5"],
             ["MatrixAlgebra(GF(5), 2)", c], ["PSL(2, 5)", "PSL(2, 5).1", "rec()"]];
  calls := rec(
    LangSolve := solves, LangDegree := solves, LangMap := solves,
    FrobeniusEigenspace := solves{[1]},
    FrobeniusImage := List(solves, call -> call{[1, 2]}),
    IsLangSolution := [[c, "5", c], ["SL(2, 5)", c, c, "rec()"], [A2, g, g]],
    LargeFiniteField := [["5", "3"]],
    MatrixWithModulus := [["[[Z(5), 1]]"], [c, "GF(25)"]],
    MatrixOverModulus := [["MatrixWithModulus([[Z(25)]])"]],
    LargeFiniteFieldElement := [["LargeFiniteField(5, 3)", "[1, 2]"]],
    NormalBasisOfForm := [["\"symplectic\"", c, "5"], ["\"unitary\"", "IdentityMat(2)", "2"],
                          ["\"quadratic\"", "[[1, 1], [0, 1]]", "2"],
                          ["\"orthogonal\"", "IdentityMat(2)", "5"]],
    RootDatum := [["\"A2\"", "[[1, 0]]"], ["[[2, -1], [-1, 2]]", "IdentityMat(2)"], ["\"B2 T1\""]],
    RootOrbitRankCounts := [[R, "[1]", "5"]], RegularSemisimpleBounds := [[R, "[1]", "5"]],
    ChevalleyLieAlgebra := [[R, "GF(5)"]],
    ReductiveGroup := [["\"A2\"", "5", "[[1, 0]]"], [R, "5", "(1, 2)"], ["\"2B2\"", "8"]],
    RootElement := [[A2, "1", "2"], ["PSL(2, 5)", "1", "2"]],
    TorusElement := [[A2, "[1, Z(25)]"], ["DirectProduct(SL(2, 5), GL(1, 25))", "[2, 3]"]],
    BruhatForm := [["SL(2, 5)", c], ["PSL(2, 5)", "PSL(2, 5).1"]],
    SteinbergElement := [[A2, "[1, 2, 3]", "[1, 2]", "[1]", "[1, 0, 0]"]],
    GroupOfRationalPoints := [[A2, "2"]], Isogeny := [[A2, A2]],
    HighestWeightRepresentation := [[A2, "[1, 1]"]],
    IrreducibleHighestWeightRepresentation := [[A2, "[1, 5]"]],
    IsStandardChevalleyBasis := [[L, rec(code := StringFormatted("StandardChevalleyBasis({})",
      L.code),
                                         value := StandardChevalleyBasis(L.value)), R]],
    GeneralisedRoots := [[L, rec(code := StringFormatted("SplitMaximalToralSubalgebra({})", L.code),
                                 value := SplitMaximalToralSubalgebra(L.value))]],
    StandardChevalleyBasis := [[L, R]], IsomorphismChevalleyLieAlgebra := [[L, R]],
    MaximalTorus := [[A2, "[1]"], ["SL(2, 5)", "[1]"]],
    SubsystemSubgroup := [[A2, "[1]"], [A2, "[]", "[1, 2]"], ["SL(3, 4)", "[3]", "[3]"]],
    RationalConjugate := [["SL(2, 5)", c, c], [A2, g, g]],
    NameOfUnipotentPart := [["ConjugacyClasses(AsGroupOfLieType(SL(2, 5)))[2]"]],
    CentralizerTypeOfSemisimplePart := [["SemisimpleClasses(AsGroupOfLieType(PSL(2, 5)))[2]"]],
    ConjugacyInvariant := [["AsGroupOfLieType(SL(2, 5))", "SL(2, 5).2"]],
    PositionOfConjugacyClass := [["AsGroupOfLieType(SL(2, 5))", "SL(2, 5).2"]],
    MultiplicativeJordanDecomposition := [[c], [g], ["SL(2, 5)", c], [A2, g]],
    LangReductionToTorus := [["SL(2, 5)", c], [A2, g]],
    ShintaniDescent := [["SL(2, 5)", c, "2"], [A2, g, "2"]]);
  calls.LangFromPlainData := List([A2, g, R, "[[Z(25), 1]] * Z(5)", "LargeFiniteField(5, 3)",
    "RootElement(PSL(2, 3), 1, Z(9))", "BorelSubgroup(DirectProduct(SL(2, 3), GU(2, 3)))",
    "AmbientAlgebraicGroup(Sp(4, 3))", StringFormatted("MinimalRepresentation({})", A2),
    StringFormatted("MaximalTorus({}, [1])", A2)],
    code -> [StringFormatted("LangToPlainData({})", code)]);
  calls.MaximalTorusInvariants := calls.MaximalTorus;
  calls.MaximalTorusConjugator := calls.MaximalTorus;
  calls.ClassicalAlgebraicGroup := calls.NormalBasisOfForm;
  calls.IsSplitMaximalToralSubalgebra := calls.GeneralisedRoots;
  for name in ["WeylRepresentative", "ParabolicSubgroup", "LeviSubgroup"] do
    calls.(name) := [[A2, "[1]"]];
  od;
  for name in ["WordOfWeylElement", "IsReflectionDerangement", "TorusOrderPolynomial",
               "RegularSemisimplePolynomial"] do
    calls.(name) := [[R, "[1, 2]"]];
  od;
  for name in RecNames(calls) do
    calls.(name) := List(calls.(name), call -> List(call, function(argument)
      if IsString(argument) then
        return LANG_TEST.Argument(argument);
      fi;
      return argument;
    end));
  od;
  return calls;
end;

LANG_TEST.ErrorPrefixes := List(LANG_TEST.PublicFunctions(), name -> Concatenation(name, ": "));

LANG_TEST.PublicFault := name -> function(outcome, values)
  if IsBound(outcome.error) and name = "LangFromPlainData" then  # It calls the constructors.
    return LANG_TEST.UnclearError(outcome, LANG_TEST.ErrorPrefixes);
  elif IsBound(outcome.error) then
    return LANG_TEST.UnclearError(outcome, [Concatenation(name, ": ")]);
  elif name = "LangSolve" and not IsIdenticalObj(outcome.result, fail)
       and LANG_TEST.Outcome(IsLangSolution, Concatenation(values{[1, 2]}, [outcome.result],
                             values{[3 .. Length(values)]})) <> rec(result := true) then
    return "IsLangSolution does not accept the result";
  elif IsListOrCollection(outcome.result) and not IsAlgebraicGroupWithFrobenius(outcome.result) then
    return fail;
  fi;
  return LANG_TEST.UnclearError(LANG_TEST.Outcome(ViewString, [outcome.result]), []);
end;

# The public functions, and the operations of GAP's for which the package has methods.
LANG_TEST.PublicTargets := function()
  local calls, targets, G, code, operation;
  calls := LANG_TEST.ValidCalls();
  # GAP's own attributes keep GAP's errors.
  targets := List(Difference(LANG_TEST.PublicFunctions(), ["CartanMatrix", "WeylGroup"]),
    function(name)
    local target;
    target := rec(name := name, func := ValueGlobal(name), fault := LANG_TEST.PublicFault(name),
                  arity := 1, calls := []);
    if IsBound(calls.(name)) then
      target.calls := calls.(name);
      target.arity := Minimum(List(target.calls, Length));
    fi;
    return target;
  end);
  G := "ReductiveGroup(\"A2\", 5)";
  for operation in [
      ["x in {}", [G, "BorelSubgroup({})", "GroupOfRationalPoints({})",
        "Image(MinimalRepresentation({}))",
                   "AmbientAlgebraicGroup(SU(2, 5))", "LargeFiniteField(5, 3)"]],
      ["Image({}, x)", ["MinimalRepresentation({})", "Isogeny({1}, {1})"]],
      ["PreImagesRepresentative({}, x)", ["MinimalRepresentation({})", "Isogeny({1}, {1})"]]] do
    for code in List(operation[2], code -> StringFormatted(code, G)) do
      Add(targets, rec(
        name := StringFormatted("(x -> {})", StringFormatted(operation[1], code)),
        func := EvalString(StringFormatted("y -> (x -> {})", StringFormatted(operation[1], "y")))(
          EvalString(code)),
        fault := {outcome, values} -> LANG_TEST.UnclearError(outcome,
          ["Image", "PreImagesRepresentative: ", "in: ", "usage: Image",
            "the families of the element",
           "the collection <elm>"]),  # The last three are from GAP's function Image.
        arity := 1, calls := []));
    od;
  od;
  return targets;
end;

LANG_TEST.FuzzPublic := function(count, seed)
  return LANG_TEST.FuzzAll(LANG_TEST.PublicTargets(), LANG_TEST.PublicPool(), count, seed);
end;
