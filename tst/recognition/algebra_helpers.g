# SPDX-License-Identifier: GPL-2.0-or-later
# Subgroups of classical groups by generators, and checks of their algebraic groups.

# The group of the matrices in a random basis over the field F.
LANG_TEST.HiddenMatrices := function(generators, F)
  local x;
  x := RandomInvertibleMat(Length(generators[1]), F);
  return Group(List(generators, g -> ImmutableMatrix(F, x^-1 * g * x)));
end;

# The rational points of a standard subgroup, which come from the Steinberg presentation.
LANG_TEST.HiddenPoints := function(subgroup, F)
  local points, H;
  points := GroupOfRationalPoints(subgroup);
  H := LANG_TEST.HiddenMatrices(GeneratorsOfGroup(points), F);
  SetSize(H, Size(points));
  return H;
end;

LANG_TEST.ShowsLarge := {A, H} -> LANG.ShowsIsometriesOfAlgebra(A,
  List(GeneratorsOfGroup(H), g -> LANG_ReadElement(A, "test", "<g>", g)));

# Solves for c, and checks the equation, the algebra and the form by GAP's own arithmetic.
LANG_TEST.CheckSolutionInAlgebra := function(A, c, options...)
  local a, q, power, gram, image, basis, flat;
  a := CallFuncList(LangSolve, Concatenation([A, c], options));
  q := Size(LANG_BaseField(A));
  power := x -> List(x, row -> List(row, entry -> entry^q));
  image := power(a);
  if A!.form <> fail then
    gram := LANG.UnpackRows(A!.form.gram);
    if A!.form.kind = "unitary" then
      image := gram * TransposedMat(image)^-1 * gram^-1;
    else
      LANG_TEST.Check(a * gram * TransposedMat(a) = gram, "form", A);
    fi;
  fi;
  basis := LANG.UnpackRows(A!.algebra.basis);
  flat := Concatenation(List(a, row -> List(row, IdFunc)));
  LANG_TEST.Check(image * c = a and flat{A!.algebra.pivots} * basis = flat, "equation", A);
  LANG_TEST.Check(A!.part = "G" or IsOne(DeterminantMat(a)), "determinant", A);
  LANG_TEST.Check(a in A and IsLangSolution(A, c, a), "membership", A);
end;

# A random element of the identity component with F^r = 1, whose solution has a small degree.
LANG_TEST.EasyElement := function(A, r, limit)
  local points;
  points := GroupOfRationalPoints(A, r);
  return LANG.Search("an easy element", 1000, function()
    local c;
    c := Random(points);
    if LANG_IsInIdentityComponent(A, LANG_ReadElement(A, "test", "<c>", c))
       and LangDegree(A, c) <= limit then
      return c;
    fi;
    return fail;
  end);
end;

# A part of the centraliser of x in the algebraic group of one of GAP's groups GL, Sp, GO or GU.
LANG_TEST.CentraliserInAlgebra := function(G, x, part)
  local A, form;
  A := AmbientAlgebraicGroup(G);
  form := fail;
  if IsBound(A!.form) then
    form := A!.form;
  fi;
  x := LANG_ReadElement(A, "test", "<x>", x);
  return LANG.GroupInAlgebra(
    LANG_Echelon(LANG.FlatStack(LANG.ModuleHomomorphisms([x], [x], rec()))), form, part);
end;

# The Borel subgroup of one of GAP's groups, by GAP alone.
LANG_TEST.HiddenBorel := G -> LANG_TEST.HiddenMatrices(GeneratorsOfGroup(
  Normaliser(G, SylowSubgroup(G, Characteristic(G)))), FieldOfMatrixGroup(G));

# One group of each stored sort. tst/fixtures/0.2.isometries holds the same.
LANG_TEST.SamplesOfIsometries := function()
  local flag, antidiagonal;
  flag := {q, levels} -> LANG.StabiliserOfSeries(
    rec(basis := LANG_Identity(LANG.FieldOfSize("test", q), Length(levels)), levels := levels));
  antidiagonal := {kind, entries, q} ->
    LANG.ReadForm("test", kind, Reversed(DiagonalMat(entries)), q);
  return [
    LANG.GroupInAlgebra(flag(5, [1, 2, 2, 3]), antidiagonal("symplectic", [1, 1, -1, -1], 5), "S0"),
    LANG.GroupInAlgebra(flag(7, [1, 2, 3]), antidiagonal("orthogonal", [1, 1, 1], 7), "G"),
    LANG.GroupInAlgebra(flag(9, [1, 2, 3]), antidiagonal("unitary", [1, 1, 1], 3), "S"),
    LANG.GroupInAlgebra(flag(4, [1, 1, 2]), fail, "S")];
end;
