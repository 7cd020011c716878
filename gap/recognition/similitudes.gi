# SPDX-License-Identifier: GPL-2.0-or-later
# Groups that preserve a form up to scalars. Their commutators preserve it exactly.

# The least group of similitudes of the form that contains the generators, or fail.
LANG.SimilitudesOfForm := function(group, form)
  local space;
  if not ForAll(group.generators, g -> LANG.IsSimilitude(form, g)) then
    return fail;
  elif LANG.RankOfSimilitudes(form) > LANG.MaxRank then
    LANG.NoteLimit("the rank of its group of similitudes is past the limit of ", LANG.MaxRank);
    return fail;
  elif form.kind = "unitary" then
    return LANG.GroupWithCorner(LANG.SimilitudeGroup(LANG.GroupOfForm(form, false)));
  fi;
  space := LANG.NewSpace(form.field, group.dimension, form);
  return LANG.SimilitudeGroup(LANG.GroupOfForm(
    form, ForAll(group.generators, g -> LANG.IsProperSimilitude(space, space.into(g)))));
end;

LANG.RankOfSimilitudes := function(form)
  if form.kind = "unitary" then
    return NrRows(form.gram) + 1;
  fi;
  return QuoInt(NrRows(form.gram), 2) + 1;
end;

# In a plane, all of GL(2) scales the symplectic form, and the commutators of orthogonal similitudes
# are too few to tell their form. But a nonscalar element g of their torus has the invariant form
# v -> det(v, v * g).
LANG.QuadraticFormsOfPlane := function(group)
  local J, elements;
  J := LANG.PackOver(group.field, [[0, 1], [-1, 0]]);
  elements := Concatenation(group.generators, ListX(group.generators, group.generators, \*));
  return Filtered(List(elements, g -> LANG.Form("quadratic", g * J, group.field)),
                  form -> LANG.DefectOfForm(form) = fail);
end;

# An orthogonal group of odd dimension is reducible if p = 2.
LANG.MayHaveRadical := group -> Characteristic(group.field) = 2 and IsOddInt(group.dimension);

# So many products take two generators far from their special shape.
LANG.StepsBeforeTrialCommutator := 4;

# A quick test that most other groups fail: the inverse of an isometry has the same characteristic
# polynomial, or the conjugate one for a unitary form.
LANG.HasIsometricCommutator := function(group)
  local x, y, step, f, e;
  x := group.generators[1];
  y := Product(group.generators);
  for step in [1 .. LANG.StepsBeforeTrialCommutator] do
    x := x * y;
    y := y * y * x;
  od;
  f := LANG_CharacteristicPolynomial(x * y * (y * x)^-1);
  e := LANG.Degree(group.field);
  return LANG.Monic(LANG.Reversed(f)) in [f, LANG.Frobenius(f, QuoInt(e, 2))];
end;

LANG.FormsOfCommutators := function(group)
  local derived, norton;
  derived := ShallowCopy(group);
  derived.generators := LANG.DerivedGenerators(group.generators);
  norton := LANG.NortonTest(derived.generators, LANG.FixedRandomSource());
  if norton.verdict <> "absolutely irreducible" and not LANG.MayHaveRadical(group) then
    return [];
  fi;
  return List(LANG.GroupsOfInvariantForms(derived, norton), G -> G!.form);
end;

# The group of similitudes of least dimension that contains the group, as rec(group, classical) with
# the isometries of its form; or fail.
LANG.GuessSimilitudes := function(group)
  local forms, found;
  if group.dimension = 1 or not LANG.HasIsometricCommutator(group)
     or (group.dimension = 2 and ForAll(group.generators, g -> IsOne(LANG_Determinant(g)))) then
    return fail;
  fi;
  forms := LANG.FormsOfCommutators(group);
  if group.dimension = 2 then
    forms := Concatenation(LANG.QuadraticFormsOfPlane(group),
                           Filtered(forms, form -> form.kind = "unitary"));
  fi;
  found := Filtered(List(forms, form -> rec(group := LANG.SimilitudesOfForm(group, form),
                                            classical := LANG.GroupOfForm(form, false))),
                    pair -> not IsIdenticalObj(pair.group, fail));
  if IsEmpty(found) then
    return fail;
  fi;
  return found[PositionMinimum(found, pair -> Dimension(pair.group))];
end;

# GAP's conformal symplectic groups store their form, in the versions that have them.
LANG.StoredSimilitudes := function(caller, G, group)
  local attribute, form;
  if not IsBoundGlobal("InvariantBilinearFormUpToScalars") then
    return fail;
  fi;
  attribute := ValueGlobal("InvariantBilinearFormUpToScalars");
  if not Tester(attribute)(G) then
    return fail;
  fi;
  form := LANG.Form("symplectic", LANG.Pack(caller, "the form of <G>", attribute(G).matrix,
                                            Characteristic(group.field)), group.field);
  if form = fail or LANG.DefectOfForm(form) <> fail then
    return fail;
  fi;
  return LANG.SimilitudesOfForm(group, form);
end;
