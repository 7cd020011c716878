# SPDX-License-Identifier: GPL-2.0-or-later
# Uniform random elements of a natural group, by a fixed number of matrix products.
#
# An isometry is known by the image of a normal basis. Let P be the stabiliser of the span of its
# first n vectors, a maximal singular subspace. The isometries are the union of the double cosets
# P w_r P for 0 <= r <= n, where w_r swaps r hyperbolic pairs. So p w_r p' is uniform if p and p'
# are uniform in P, and r has the right distribution. Over GF(Q), the number of cosets of P in
# P w_r P is the coefficient of t^r in the product of the 1 + t Q^(i + e) for 0 <= i < n. Here Q^e
# is the length of an orbit of the last root group. So r is a sum of n independent bits.

# The normal basis of a space with a form. It has
#   first, last   the hyperbolic pairs: row i of the one pairs with row i of the other
#   middle        the other rows, at most two; `form` is the form on these
#   inverse       that of the stack of the first, the middle and the last rows
LANG.WittBasis := space -> LANG.KeptInSpace(space, "witt", function()
  local basis, d, n, witt;
  basis := LANG.NormalBasisOfSpace(space);
  d := space.dimension;
  n := QuoInt(d, 2);
  if n > 0 and not IsZero(LANG.FormValue(space.form, LANG_Rows(basis, [n]))) then
    n := n - 1;
  fi;
  witt := rec(first := LANG_Rows(basis, [1 .. n]), middle := LANG_Rows(basis, [n + 1 .. d - n]),
              last := LANG_Rows(basis, d + 1 - [1 .. n]));
  witt.form := LANG.FormLike(space.form, LANG.FormValue(space.form, witt.middle));
  witt.inverse := Inverse(LANG_Stack([witt.first, witt.middle, witt.last]));
  return witt;
end);

# rec(matrix, value) for a uniform invertible matrix, where value = test(matrix) is fail or zero for
# the singular ones.
LANG.RandomInvertible := {source, K, n, test} ->
  LANG.Search("an invertible matrix", LANG.TriesFor(1/4), function()
    local A, value;
    A := LANG.Random(source, K, n, n);
    value := test(A);
    if value = fail or LANG_IsZero(value) then
      return fail;
    fi;
    return rec(matrix := A, value := value);
  end);

# The next four move a record like the Witt basis. This one takes a uniform element of GL(n).
LANG.MoveByLevi := function(source, basis)
  local A;
  A := LANG.RandomInvertible(source, basis.form.field, NrRows(basis.first), LANG_Inverse);
  basis.first := A.matrix * basis.first;
  basis.last := LANG.Adjoint(basis.form, A.value) * basis.last;
end;

# A uniform element of the unipotent radical of P.
LANG.MoveByRadical := function(source, basis)
  local form, n, R, S, X;
  form := basis.form;
  n := NrRows(basis.first);
  R := LANG.Random(source, form.field, n, n);
  if form.kind <> "symplectic" then
    S := R - LANG.Adjoint(form, R);
  elif Characteristic(form.field) > 2 then
    S := R + TransposedMat(R);
  else
    S := R + TransposedMat(R) + LANG_EntrywiseProduct(R, OneOp(R));
  fi;
  if NrRows(basis.middle) > 0 then
    X := LANG.Random(source, form.field, n, NrRows(basis.middle));
    S := S - LANG.HalfValue(form, X);
    basis.last := basis.last + X * basis.middle;
    basis.middle := basis.middle - form.polar * LANG.Adjoint(form, X) * basis.first;
  fi;
  basis.last := basis.last + S * basis.first;
end;

# The element w_r, for a random r.
LANG.MoveBySwaps := function(source, basis)
  local form, n, exponents, r, first;
  form := basis.form;
  n := NrRows(basis.first);
  exponents := [0 .. n - 1] + NrRows(basis.middle);
  first := basis.first;
  if form.kind = "unitary" then
    exponents := 2 * exponents + 1;
  elif form.kind = "symplectic" then
    exponents := exponents + 1;
    first := -first;
  fi;
  r := Number(exponents, i -> Random(source, 0, Size(form.fixed)^i) > 0);
  basis.first := LANG_Stack([LANG_Rows(basis.last, [1 .. r]),
                             LANG_Rows(basis.first, [r + 1 .. n])]);
  basis.last := LANG_Stack([LANG_Rows(first, [1 .. r]), LANG_Rows(basis.last, [r + 1 .. n])]);
end;

# A uniform isometry of the middle. Half of those of an orthogonal line or plane are reflections.
LANG.MoveMiddle := function(source, basis)
  local form;
  form := basis.form;
  if form.kind = "unitary" then
    basis.middle := LANG_Scale(basis.middle, LANG_EntrywisePower(
      LANG.RandomUnits(source, form.field, 1), Size(form.fixed) - 1));
    return;
  elif Random(source, 0, 1) = 1 then
    basis.middle := LANG.FormReflection(form, fail) * basis.middle;
  fi;
  basis.middle := LANG.FormReflection(form, fail, source) * basis.middle;
end;

# A uniform isometry of a space with a form. In a symplectic space the multiplier may be any other
# scalar than 1, and then the result is a uniform similitude with that.
LANG.RandomIsometry := function(source, space, multiplier)
  local basis, move;
  basis := ShallowCopy(LANG.WittBasis(space));
  if NrRows(basis.middle) > 0 then
    LANG.MoveMiddle(source, basis);
  fi;
  if NrRows(basis.first) > 0 then
    for move in [LANG.MoveByRadical, LANG.MoveByLevi, LANG.MoveBySwaps, LANG.MoveByLevi,
                 LANG.MoveByRadical] do
      move(source, basis);
    od;
  fi;
  return basis.inverse * LANG_Stack([basis.first, basis.middle,
                                     LANG_Scale(basis.last, multiplier)]);
end;

# A uniform similitude in a result of LANG.CosetOfOmega. A uniform isometry is moved there by a
# factor that depends only on its own coset.
LANG.RandomInCoset := function(source, space, coset)
  local g, invariants;
  if space.kind = "linear" then
    g := LANG.RandomInvertible(source, space.field, space.dimension, LANG_Determinant);
    return LANG.WithDeterminant(space, g.matrix, LANG.Entry(coset, 1, 1) / g.value);
  elif space.kind = "symplectic" then
    return LANG.RandomIsometry(source, space, LANG.Entry(coset, 2, 2));
  fi;
  g := LANG.RandomIsometry(source, space, 1);
  if space.kind = "unitary" then
    g := LANG_Scale(g, LANG.ScalarWithMultiplier(space, LANG.Entry(coset, 2, 2)));
    return LANG.WithDeterminant(space, g, LANG.Entry(coset, 1, 1) / LANG_Determinant(g));
  fi;
  invariants := IntVecFFE(LANG.OrthogonalInvariants(space.form, g));
  if not IsZero(invariants) then
    g := g * LANG.IsometryWithInvariants(space, invariants);
  fi;
  return g * coset;
end;

LANG.RandomInOmega := {source, space} ->
  LANG.RandomInCoset(source, space, LANG.TrivialCoset(space));

# A uniform scalar among those whose order divides this one.
LANG.RandomRootOfUnity := {source, K, order} ->
  LANG_EntrywisePower(LANG.RandomUnits(source, K, 1), (Size(K) - 1) / order);

# A uniform similitude in the natural group.
LANG.RandomSimilitude := {source, natural} -> LANG_Scale(
  LANG.RandomInCoset(source, natural.space,
                     LANG.ElementReaching(natural.cosets, Random(source, natural.cosets.points))),
  LANG.RandomRootOfUnity(source, natural.space.field, natural.scalars));
