# SPDX-License-Identifier: GPL-2.0-or-later
# The classical types, through the natural module. The adjoint group acts on it only up to scalars,
# which the eigenspace absorbs; so no isogeny enlarges the field. A normal basis of the eigenspace
# gives weight lines that the twisted Frobenius map fixes, and row reduction turns them into a group
# element.

# The normal basis of the eigenspace for u * gram * v', which is a multiple of a rational form.
LANG.NormalEigenbasis := function(form, gram, basis, source)
  local K, left, right;
  K := LANG_Field(basis);
  left := basis * gram;
  right := TransposedMat(LANG.Adjoint(form, basis));
  return LANG.NormalBasis(LANG.Search("a rational form", LANG.TriesFor(1/4), function()
    local values, rational;
    values := LANG.ProductProjector(right, LANG.RandomFunctional(source, K, form.field),
                                    form.field)(left);
    if form.kind = "unitary" then
      values := values + LANG.Adjoint(form, values);
    fi;
    rational := LANG.FormLike(form, values);
    if LANG.DefectOfForm(rational) <> fail then
      return fail;
    fi;
    return rational;
  end)) * basis;
end;

# In type 2A the eigenspace is that of F^2, as for the unitary matrix groups.
LANG.UnitaryEigenbasis := function(equation, module, options)
  local form, square, pairing;
  form := LANG.Form("unitary", LANG_Identity(LANG.SplitField(equation.group), 1), equation.k);
  square := LANG_FrobeniusImage(equation.group, equation.c) * equation.c;
  pairing := LANG.PackSparse(LANG.ModuleTwist(module, equation.symmetry, true),
                             module!.dimension, equation.k);
  return LANG.NormalEigenbasis(form, LANG.ElementMatrix(module, equation.c^-1) * pairing,
    LANG.ProjectiveEigenspace(LANG.ElementMatrix(module, square), form.field, equation.K, options),
    options.randomSource);
end;

# The default stops at the flag. The paper's route takes all the lines, and leaves only a torus.
LANG.NaturalRoute := function(equation, options)
  local R, module, basis, form;
  R := LANG_RootDatum(equation.group);
  if Order(equation.symmetry) = 3 then
    return LANG.ExtremalRoute(equation, options);
  fi;
  module := LANG.ProjectiveWeylModule(options.caller, R, LANG.NaturalWeight(R, equation.symmetry));
  if equation.letter = "A" and equation.symmetry <> () then
    basis := LANG.UnitaryEigenbasis(equation, module, options);
  else
    basis := LANG.ProjectiveEigenspace(LANG.TwistedAction(equation, module), equation.k,
                                       equation.K, options);
  fi;
  if equation.letter <> "A" then
    form := LANG.FormOfModule(module, equation.k);
    basis := LANG.NormalEigenbasis(form, form.gram, basis, options.randomSource);
  fi;
  if options.method = "classical" then
    return LANG.FactorsOfWeightLines(module, basis);
  fi;
  return LANG.FactorsOfFlag(module, basis);
end;

# The first fundamental weight; in type D4, that of an end node which the symmetry fixes.
LANG.NaturalWeight := function(R, symmetry)
  local node;
  node := 1;
  if LANG_Components(R)[1].letter = "D" then
    node := First([1, 3, 4], i -> i^symmetry = i);
  fi;
  return LANG.Positions([node], SemisimpleRank(R));
end;
