# The classical types, through the natural module. The adjoint group acts on it only up to scalars,
# which the eigenspace absorbs; so no isogeny enlarges the field. A normal basis of the eigenspace
# is a frame of lines that the twisted Frobenius map fixes, and row reduction turns it into a group
# element.

# The normal basis of the eigenspace for u * gram * v', which is a multiple of a rational form.
LANG.NormalFrame := function(form, gram, basis, source)
  local K, left, right;
  K := LANG_Field(basis);
  left := basis * gram;
  right := TransposedMat(LANG.Adjoint(form, basis));
  return LANG.NormalBasis(LANG.Search("a rational form", 200, function()
    local values, rational;
    values := LANG.ProjectProduct(left, right, LANG.RandomFunctional(source, K, form.field),
                                  form.field);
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
LANG.UnitaryFrame := function(problem, module, options)
  local form, square, pairing;
  form := LANG.Form("unitary", LANG_Identity(problem.k, 1), problem.k);
  square := LANG_FrobeniusImage(problem.group, problem.c) * problem.c;
  pairing := LANG.PackSparse(LANG.ModuleTwist(module, problem.symmetry, true), module.dimension,
                             problem.k);
  return LANG.NormalFrame(form, LANG.ElementMatrix(module, problem.c^-1) * pairing,
    LANG.ProjectiveEigenspace(LANG.ElementMatrix(module, square), form.field, problem.K, options),
    options.randomSource);
end;

# The default stops at the flag. The paper's route takes the whole frame, and leaves only a torus.
LANG.NaturalRoute := function(problem, options)
  local R, module, frame, form;
  R := LANG_RootDatum(problem.group);
  if Order(problem.symmetry) = 3 then
    return LANG.ExtremalRoute(problem, options);
  fi;
  module := LANG.ProjectiveWeylModule(options.caller, R, LANG.NaturalWeight(R, problem.symmetry));
  if problem.letter = "A" and problem.symmetry <> () then
    frame := LANG.UnitaryFrame(problem, module, options);
  else
    frame := LANG.ProjectiveEigenspace(LANG.TwistedAction(problem, module), problem.k, problem.K,
                                       options);
  fi;
  if problem.letter <> "A" then
    form := LANG.FormOfModule(module, problem.k);
    frame := LANG.NormalFrame(form, form.gram, frame, options.randomSource);
  fi;
  if options.method = "classical" then
    return LANG.FactorsOfFrame(module, frame);
  fi;
  return LANG.FactorsOfFlag(module, frame);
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
