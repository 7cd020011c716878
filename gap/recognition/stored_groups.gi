# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic group that the attributes of a GAP matrix group name.
#
# GAP vouches for a whole classical group by a flag, or by the name that its constructor gives.
# Without that, a stored form tells nothing of the field: GAP carries forms over to conjugates, also
# by matrices over a larger field. And IsNaturalGL may have been computed, which must change nothing.

LANG.ClassicalNames := ["GL(", "SL(", "Sp(", "CSp(", "GU(", "SU(", "GO(", "SO(", "Omega("];

LANG.HasClassicalName := G -> HasName(G)
  and ForAny(LANG.ClassicalNames, start -> StartsWith(Name(G), start));

LANG.IsNamedLinearGroup := G ->
  LANG.HasClassicalName(G) and Name(G)[2] = 'L' and LANG.IsNaturalLinearGroup(G);

LANG.IsVouchedFor := G -> LANG.HasClassicalName(G) or ForAny(
  [IsFullSubgroupGLorSLRespectingBilinearForm, IsFullSubgroupGLorSLRespectingQuadraticForm,
   IsFullSubgroupGLorSLRespectingSesquilinearForm], flag -> Tester(flag)(G) and flag(G));

LANG.FormAttributes := [InvariantBilinearForm, InvariantQuadraticForm, InvariantSesquilinearForm];

LANG.CopyStoredForms := function(G, copy)
  local attribute;
  for attribute in LANG.FormAttributes do
    if IsMatrixGroup(G) and Tester(attribute)(G) then
      Setter(attribute)(copy, attribute(G));
    fi;
  od;
end;

# The fields that such a group says it lies over. In dimension 1 or 2 it can have its generators in
# a smaller one. GAP records the field in the form from 4.16 on. Before that, FieldOfMatrixGroup has
# it, or in dimension 1 only the compression of the form's matrix.
LANG.StatedFields := function(G)
  local fields, attribute, form;
  fields := [];
  if HasFieldOfMatrixGroup(G) and (IsFFECollection(FieldOfMatrixGroup(G))
                                   or LANG.IsNaturalLinearGroup(G)) then
    Add(fields, FieldOfMatrixGroup(G));
  fi;
  for attribute in LANG.FormAttributes do
    if Tester(attribute)(G) then
      form := attribute(G);
      if IsBound(form.baseDomain) then
        Add(fields, form.baseDomain);
      elif Is8BitMatrixRep(form.matrix) and NrRows(form.matrix) = 1 then
        Add(fields, BaseDomain(form.matrix));
      fi;
    fi;
  od;
  return fields;
end;

# The packed group of G, over any field that GAP vouches for.
LANG.ReadMatrixGroup := function(caller, G)
  local group, F;
  group := LANG.ReadGenerators(caller, G);
  if LANG.IsVouchedFor(G) then
    for F in LANG.StatedFields(G) do
      group.field := LANG.CommonField(caller, group.field, LANG.FieldOfSize(caller, F));
    od;
    group.generators := List(group.generators, g -> LANG.Embed(g, group.field));
  fi;
  return group;
end;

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
LANG.RecogniseMatrixGroup := function(caller, G)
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
