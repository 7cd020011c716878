# SPDX-License-Identifier: GPL-2.0-or-later
# Arguments of the right kind but with no special structure: groups, algebras, tables and forms from
# random matrices. Most lie outside the hypotheses, and must be refused by name.

ReadPackage("LangSteinberg", "tst/package/fuzz_public.g");

# rec(field, matrices): a few square matrices of one pattern, in a random basis or not.
LANG_TEST.PatternedMatrices := function(seed, invertible)
  local rs, F, d, isFree, pattern, draw, matrices, x;
  rs := RandomSource(IsMersenneTwister, seed);
  F := GF(Random(rs, [2, 2, 3, 3, 4, 5, 7, 9]));
  d := Random(rs, [1, 2, 2, 3, 3, 4, 4, 5, 6, 7]);
  isFree := Random(rs, [ReturnTrue, \=, \<, {i, j} -> i <= j, {i, j} -> (i - j) mod 2 = 0,
                        {i, j} -> i < 3 or j >= 3, {i, j} -> Random(rs, 1, d) = 1]);
  pattern := Random(rs, [IdFunc, IdFunc, A -> A - TransposedMat(A), A -> A + TransposedMat(A),
    A -> A * PermutationMat(Random(rs, SymmetricGroup(d)), d, F),
    A -> KroneckerProduct(A{[1 .. Minimum(d, 2)]}{[1 .. Minimum(d, 2)]}, IdentityMat(2, F))]);
  draw := function()
    local A;
    A := pattern(List([1 .. d], i -> List([1 .. d],
                                          j -> Random(rs, F) * Number([j], j -> isFree(i, j)))));
    if invertible then
      return First([A, A + A^0, A - A^0, A^0], A -> RankMat(A) = Length(A));
    fi;
    return A;
  end;
  matrices := List([1 .. Random(rs, 1, 3)], i -> draw());
  x := Random(rs, [One(matrices[1]), RandomInvertibleMat(rs, Length(matrices[1]), F)]);
  return rec(field := F, matrices := List(matrices, A -> x^-1 * A * x));
end;

LANG_TEST.SomeGroup := seed -> Group(LANG_TEST.PatternedMatrices(seed, true).matrices);
LANG_TEST.SomeUnit := seed -> Product(LANG_TEST.PatternedMatrices(seed, true).matrices);
LANG_TEST.SomeMatrix := seed -> LANG_TEST.PatternedMatrices(seed, false).matrices[1];
LANG_TEST.SomeField := seed -> LANG_TEST.PatternedMatrices(seed, false).field;

LANG_TEST.SomeAlgebra := seed -> AlgebraWithOne(LANG_TEST.SomeField(seed),
                                                LANG_TEST.PatternedMatrices(seed, true).matrices);

LANG_TEST.SomeLieAlgebra := seed -> LieAlgebra(LANG_TEST.SomeField(seed),
                                               LANG_TEST.PatternedMatrices(seed, false).matrices);

# The table of a Chevalley Lie algebra, with one product changed. Its maker vouches that it is Lie.
LANG_TEST.SpoiltLieAlgebra := function(seed)
  local rs, F, table, d, pair;
  rs := RandomSource(IsMersenneTwister, seed);
  F := GF(Random(rs, [2, 3, 4, 5, 7]));
  table := StructureConstantsTable(Basis(ChevalleyLieAlgebra(
    RootDatum(Random(rs, ["A1", "A2", "B2", "G2", "A1 T1", "A1 A1", "A3"])), F)));
  d := Length(table) - 2;
  table := Concatenation(List(table{[1 .. d]}, ShallowCopy), [-1, Zero(F)]);
  pair := Random(rs, Combinations([1 .. d], 2));
  SetEntrySCTable(table, pair[1], pair[2], [Random(rs, F), Random(rs, 1, d)]);
  return LieAlgebraByStructureConstants(F, table);
end;

# In a random basis of the minimal module: all of an exceptional group, a subgroup that some root
# elements generate, or the group with scalars or with a stray matrix.
LANG_TEST.SomeExceptionalGroup := function(seed)
  local rs, G, k, rho, matrices, x;
  rs := RandomSource(IsMersenneTwister, seed);
  G := CallFuncList(ReductiveGroup, Random(rs, [["G2", 2], ["G2", 3], ["G2", 4], ["G2", 5],
    ["G2", 7], ["2B2", 8], ["2G2", 3], ["3D4", 2], ["F4", 2], ["F4", 3], ["F4", 5], ["E6", 2]]));
  rho := MinimalRepresentation(G);
  matrices := GeneratorsOfGroup(Image(rho, GroupOfRationalPoints(G)));
  k := FieldOfMatrixList(matrices);
  x := RandomInvertibleMat(rs, Dimension(rho), k);
  matrices := Random(rs, [matrices, Filtered(matrices, A -> Random(rs, 1, 4) > 1),
    matrices * PrimitiveRoot(k), Concatenation(matrices, [x]),
    List([1 .. 5], i -> Image(rho, RootElement(G, Random(rs, 1, Length(Roots(RootDatum(G)))),
      1)))]);
  return Group(List(Concatenation(matrices, [One(x)]), A -> A^x));
end;

# For each function, argument lists in which {} stands for the seed.
LANG_TEST.StructuredCalls := function()
  local G, c, calls, name;
  G := "LANG_TEST.SomeGroup({})";
  c := "LANG_TEST.SomeUnit({})";
  calls := rec(
    LangSolve := [[G, c, "rec(maxDegree := 300)"],
                  ["LANG_TEST.SomeAlgebra({})", c, "rec(maxDegree := 300)"],
                  ["LANG_TEST.SomeMatrix({})", "PrimeField(LANG_TEST.SomeField({}))",
                   "rec(maxDegree := 300)"]],
    MaximalTori := [[G]], WriteOverSmallestField := [[G]],
    LangReductionToTorus := [[G, c, "rec(maxDegree := 300)"]],
    ShintaniDescent := [[G, c, "2", "rec(maxDegree := 300)"]],
    RationalConjugate := [[G, c, c, "rec(maxDegree := 300)"]],
    NormalBasisOfForm := List(["symplectic", "orthogonal", "quadratic", "unitary"], kind ->
      [ViewString(kind), "LANG_TEST.SomeMatrix({})", "LANG_TEST.SomeField({})"]));
  for name in ["StandardChevalleyBasis", "ReductiveTypeName", "ReductiveComponents",
               "MaximalToralSubalgebra", "SplitMaximalToralSubalgebra"] do
    calls.(name) := [["LANG_TEST.SomeLieAlgebra({})"], ["LANG_TEST.SpoiltLieAlgebra({})"]];
  od;
  return calls;
end;

LANG_TEST.ExceptionalCalls := {} -> rec(LangSolve := [["LANG_TEST.SomeExceptionalGroup({})",
  "LANG_TEST.SomeExceptionalGroup({}).1", "rec(maxDegree := 300)"]]);

LANG_TEST.StructuredTargets := {calls, seeds} -> List(Set(RecNames(calls)), name -> rec(
  name := name, func := ValueGlobal(name), fault := LANG_TEST.PublicFault(name), arity := 2,
  calls := ListX(seeds, calls.(name), {seed, call} -> List(call, code ->
    LANG_TEST.Argument(ReplacedString(code, "{}", String(seed)))))));

LANG_TEST.FuzzStructures := {calls, seeds} ->
  LANG_TEST.FuzzAll(LANG_TEST.StructuredTargets(calls, seeds), [fail], 0, 1);
