# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic group that the attributes of a GAP matrix group name.

# The group of a stored form, or of the flags of GL and SL; or fail.
LANG.StoredClassicalGroup := function(caller, G, group)
  local read, found;
  read := function(form)
    form := LANG.Pack(caller, "the invariant form of <G>", form.matrix,
                      Characteristic(group.field));
    if LANG.IsSubfield(LANG_Field(form), group.field) or IsZero(form) then
      return form;
    fi;
    return LANG.Normalised(form);
  end;
  found := fail;
  if HasInvariantSesquilinearForm(G) then
    found := LANG.GroupOfInvariantForm(group, "unitary", read(InvariantSesquilinearForm(G)));
  elif LANG.IsNamedLinearGroup(G) then
    return LANG.LinearGroup(group.field, group.dimension,
                            HasInvariantBilinearForm(G)
                            or not (HasIsNaturalGL(G) and IsNaturalGL(G)));
  fi;
  if found = fail and HasInvariantQuadraticForm(G) then
    found := LANG.GroupOfInvariantForm(group, "quadratic", read(InvariantQuadraticForm(G)));
  fi;
  if found = fail and HasInvariantBilinearForm(G) then
    found := LANG.GroupOfBilinearForm(group, read(InvariantBilinearForm(G)));
  fi;
  if found = fail then
    return LANG.StoredSimilitudes(caller, G, group);
  fi;
  return found;
end;

# The finding for a matrix group. A form that GAP does not vouch for gives way if the generators
# belong to a smaller field.
LANG.FindingOfAttributes := function(caller, G)
  local group, stored, found;
  group := LANG.ReadMatrixGroup(caller, G);
  stored := LANG.StoredClassicalGroup(caller, G, group);
  if IsIdenticalObj(stored, fail) then
    found := LANG.StoredProduct(caller, G, group);
    if found = fail then
      found := LANG.FindingOfGenerators(caller, G);
    fi;
    return found;
  elif not LANG.IsVouchedFor(G) and LANG.Degree(LANG_BaseField(stored)) > 1 then
    found := LANG.FindingOfGenerators(caller, G);
    if found.status = "shown"
       and LANG.Degree(LANG_BaseField(found.ambient)) < LANG.Degree(LANG_BaseField(stored)) then
      return found;
    fi;
  fi;
  return LANG.NewFinding(stored, "stored");
end;

# The same, found once.
LANG.RecogniseMatrixGroup := function(caller, G)
  if not HasLANG_FindingOfGroup(G) then
    SetLANG_FindingOfGroup(G, LANG.FindingOfAttributes(caller, G));
  fi;
  return LANG_FindingOfGroup(G);
end;
