# SPDX-License-Identifier: GPL-2.0-or-later
# Classical groups and groups of similitudes, as images of groups in the Steinberg presentation.
#
# The Weyl module V of the natural weight has an invariant form, whose matrix is antidiagonal. So is
# that of the user's form on a basis of weight vectors. Scaling the second half of that basis makes
# the two agree, and so gives a change of basis that takes the model onto the classical group.
#
# It also carries one Frobenius map to the other. In the split types, both act on the entries. In
# the unitary type, both are determined by the form. In the minus type, both take a matrix to its
# q-th power and swap the two middle vectors, once these are scaled by an element of the right norm.

# The representation on the direct sum of the Weyl modules with these highest characters.
LANG.SumOfWeylModules := function(G, characters)
  local R;
  R := LANG_RootDatum(G);
  return LANG.NewRepresentation("SumOfWeylModules", [G, characters], LANG.DirectSumOfModules(R,
    List(characters, character -> LANG.WeylModuleOfCharacter(
      "SteinbergHomomorphism", R, LANG.WeightOfCharacter(R, character), character))));
end;

# The natural representation of a model, whose basis has these weights in some order.
LANG.NaturalRepresentation := function(model, weights)
  local roots;
  roots := LANG_SimpleRoots(LANG_RootDatum(model));
  return LANG.SumOfWeylModules(model, Filtered(
    weights, weight -> not ForAny(roots, root -> weight + root in weights)));
end;

LANG.Antidiagonal := A -> LANG.Diagonal(LANG.Columns(A, [NrCols(A), NrCols(A) - 1 .. 1]));

# The antidiagonal of the matrix of the form on the module of G's model, up to a scalar.
LANG.ModelFormValues := function(G, module, symmetry)
  local form, d;
  form := G!.form;
  d := G!.dimension;
  if SemisimpleRank(module!.datum) = 0 then
    return LANG.Ones(form.field, d);
  elif form.kind = "unitary" then
    return LANG.Antidiagonal(
      LANG.PackSparse(LANG.ModuleTwist(module, symmetry, true), d, form.field));
  fi;
  return LANG.PairingsAndMiddle(LANG.FormOfModule(module, form.field),
                                LANG_Identity(form.field, d));
end;

# The pairings of the rows i and d + 1 - i. In the middle of an orthogonal space stands the value of
# the quadratic form, since the pairing vanishes there if p = 2.
LANG.PairingsAndMiddle := function(form, rows)
  local d, values, middle;
  d := NrRows(rows);
  values := LANG.Antidiagonal(rows * form.polar * LANG.Adjoint(form, rows));
  if IsEvenInt(d) or form.kind = "unitary" then
    return values;
  fi;
  middle := LANG_Rows(rows, [(d + 1) / 2]);
  return LANG.Augment([LANG.Columns(values, [1 .. (d - 1) / 2]),
                       middle * form.half * TransposedMat(middle),
                       LANG.Columns(values, [(d + 3) / 2 .. d])]);
end;

# The scalar by which the model's form is multiplied. In odd dimension it makes the middle values
# agree. In even dimension a unitary model has a skew form, which it makes hermitian.
LANG.FormMultiplier := function(form, wanted, given)
  local d, y;
  d := NrCols(given);
  if IsOddInt(d) then
    return LANG.Entry(given, 1, (d + 1) / 2) / LANG.Entry(wanted, 1, (d + 1) / 2);
  elif form.kind = "unitary" and LANG.Entry(wanted, 1, 1) <> LANG.Entry(wanted, 1, d) then
    y := LANG.Generator(form.field);
    return y - LANG.Adjoint(form, y);
  fi;
  return LANG_Identity(form.field, 1);
end;

# The scalars for the rows of a weight basis of G, in the order of the basis of the module.
LANG.ScalarsOfWeightBasis := function(G, module, symmetry, rows)
  local d, K, given, wanted, scalars, n, sign;
  d := G!.dimension;
  K := LANG_Field(rows);
  given := LANG.PairingsAndMiddle(G!.form, rows);
  wanted := LANG.Embed(LANG.ModelFormValues(G, module, symmetry), K);
  wanted := LANG_Scale(wanted, LANG.Embed(LANG.FormMultiplier(G!.form, wanted, given), K));
  scalars := List([1 .. d], i -> LANG_Identity(K, 1));
  n := QuoInt(d, 2);
  scalars{d + 1 - [1 .. n]} := List([1 .. n],
    i -> LANG.Adjoint(G!.form, LANG.Entry(wanted, 1, i) / LANG.Entry(given, 1, i)));
  if LANG.ClassicalType(G) = rec(letter := "D", isTwisted := true) then
    sign := LANG_Identity(K, 1);
    if n > 1 then
      sign := LANG.Entry(LANG.PackSparse(LANG.ModuleTwist(module, symmetry, false), d, K),
                         n, n + 1);
    fi;
    scalars[n] := LANG.NormPreimage(LANG.Project(sign * scalars[n + 1], LANG_BaseField(G)), K,
                                    LANG.FixedRandomSource());
    scalars[n + 1] := scalars[n + 1] / scalars[n];
  fi;
  return LANG.Augment(scalars);
end;

InstallMethod(LANG_NaturalImage, "for a classical group", [LANG.IsClassicalGroup], function(G)
  local caller, natural, twist, model, rho, rows, A;
  caller := "SteinbergHomomorphism";
  LANG.CheckClassicalRank(caller, G);
  natural := LANG.NaturalWeights(G);
  if ReductiveRank(natural.datum) = 0 then
    return fail;
  fi;
  twist := LANG.ClassicalTwist(G, natural);
  model := LANG.NewTwistedGroup(natural.datum, LANG_BaseField(G), twist.symmetry, twist.matrix);
  rho := LANG.NaturalRepresentation(model, natural.weights);
  rows := LANG_Rows(LANG.WeightBasis(G),
                    List(LANG_Module(rho)!.characters, x -> Position(natural.weights, x)));
  if not LANG_IsLinearGroup(G) then
    rows := LANG.DiagonalMatrix(
      LANG.ScalarsOfWeightBasis(G, LANG_Module(rho), twist.symmetry, rows)) * rows;
  fi;
  A := LANG.RepresentedGroup(caller, rho, model, rows);
  if LANG_IsIsometryGroup(G) and not G!.isSpecial then
    LANG.AddSecondComponent(A, LANG.FormReflection(G!.form, fail));
  elif LANG_IsIsometryGroup(G) then
    A!.isEntrywise := true;
  fi;
  return A;
end);

# A matrix group as a represented group, or fail.
LANG.AsRepresentedGroup := function(G)
  if LANG_IsRepresentedGroup(G) then
    return G;
  fi;
  return LANG_NaturalImage(G);
end;

# The root datum of the similitudes of a form on n pairs of vectors, or on n vectors in type A. Its
# characters e_1, ..., e_n are the first weights, and e_0, which comes last, is the multiplier; in
# type B it is the square root of the multiplier. The result also has the matrix of the twist, and
# the weights in the order of LANG.NaturalWeights.
LANG.SimilitudeDatum := function(type, n)
  local e, e0, roots, coroots, weights, matrix;
  e := IdentityMat(n + 1){[1 .. n]};
  e0 := IdentityMat(n + 1)[n + 1];
  roots := List([1 .. n - 1], i -> e[i] - e[i + 1]);
  coroots := ShallowCopy(roots);
  weights := Concatenation(e, e0 - Reversed(e));
  matrix := IdentityMat(n + 1);
  if type.letter = "A" then
    weights := Concatenation(e, [e0]);
    matrix{[1 .. n]} := e0 - Reversed(e);
  elif type.letter = "B" then
    weights := Concatenation(e0 + e, [e0], e0 - Reversed(e));
    Add(roots, e[n]);
    Add(coroots, 2 * e[n]);
  elif type.letter = "C" then
    Add(roots, 2 * e[n] - e0);
    Add(coroots, e[n]);
  elif n > 1 then
    Add(roots, e[n - 1] + e[n] - e0);
    Add(coroots, e[n - 1] + e[n]);
  fi;
  if type = rec(letter := "D", isTwisted := true) then
    matrix[n] := e0 - e[n];
  fi;
  return rec(datum := LANG.NewRootDatum(n + 1, List(roots, root -> coroots * root), roots, coroots),
             weights := weights, matrix := matrix);
end;

# The similitudes of the form of a classical group G, with as many components as G has in even
# dimension. They have the same basis as G. The multiplier of a unitary similitude is no function of
# its matrix over the algebraic closure, so it stands in a further diagonal entry.
LANG.SimilitudeGroup := function(G)
  local image, natural, model, basis, A;
  image := LANG_NaturalImage(G);
  natural := LANG.SimilitudeDatum(LANG.ClassicalType(G), ReductiveRank(LANG_RootDatum(image)));
  model := LANG.NewTwistedGroup(natural.datum, LANG_BaseField(G), LANG_Symmetry(image!.source),
                                natural.matrix);
  basis := image!.basis;
  if LANG_IsUnitaryGroup(G) then
    basis := LANG.BlockDiagonal([basis, LANG_Identity(LANG_Field(basis), 1)]);
  fi;
  A := LANG.RepresentedGroup("AmbientAlgebraicGroup",
                             LANG.NaturalRepresentation(model, natural.weights), model, basis);
  if IsBound(image!.components) and IsEvenInt(G!.dimension) then
    LANG.AddSecondComponent(A, image!.components.generators[1]);
  elif LANG_IsIsometryGroup(G) then
    A!.isEntrywise := true;
  fi;
  return A;
end;
