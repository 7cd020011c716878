# SPDX-License-Identifier: GPL-2.0-or-later
# Vector spaces and algebras of large field elements, vectors or matrices, over one of GAP's own
# fields. GAP's methods for these need the scalars in the family of the entries, and it would list
# all elements instead. Here each entry is replaced by its coefficients, which gives a row space.

# The basis of the large field over the acting field.
LANG.CoefficientsOfSpace := function(V)
  local K;
  if not IsFFECollection(LeftActingDomain(V)) then
    TryNextMethod();
  fi;
  K := LANG.Domain(LANG.LargestFieldIn([V]));
  return rec(basis := CanonicalBasis(Field(LeftActingDomain(V), [PrimitiveElement(K)])));
end;

LANG.SpaceOverOwnField := function(S, generators, zero)
  return ObjectifyWithAttributes(rec(),
    NewType(CollectionsFamily(FamilyObj(zero)), IsFreeLeftModule and IsLeftActedOnByDivisionRing
      and IsFiniteDimensional and IsHandledByNiceBasis and IsAttributeStoringRep),
    LeftActingDomain, S, GeneratorsOfLeftModule, AsList(generators),
    ZeroImmutable, Immutable(zero));
end;

LANG.FlatEntries := function(x)
  if IsLieObject(x) then
    x := UnderlyingRingElement(x);
  fi;
  return Flat([x]);
end;

# The object of the shape of zero with these entries.
LANG.ShapedLike := function(zero, entries)
  if IsLieObject(zero) then
    return LieObject(LANG.ShapedLike(UnderlyingRingElement(zero), entries));
  elif IsMatrix(zero) then
    return List([0 .. NrRows(zero) - 1], i -> entries{i * NrCols(zero) + [1 .. NrCols(zero)]});
  elif IsList(zero) then
    return entries;
  fi;
  return entries[1];
end;

Perform([LANG_IsLargeVector, LANG_IsLargeTable, LANG_IsLargeTableCollection], function(filter)
  local space, description;
  space := IsFreeLeftModule and IsHandledByNiceBasis and filter;
  description := "for a space of large field elements over a field of GAP's";
  InstallMethod(NiceFreeLeftModuleInfo, description, [space], SUM_FLAGS, LANG.CoefficientsOfSpace);

  InstallOtherMethod(NiceVector, description, [space, IsObject], SUM_FLAGS, function(V, x)
    if not IsFFECollection(LeftActingDomain(V)) then
      TryNextMethod();
    elif not IsCollsElms(FamilyObj(V), FamilyObj(x)) or ZeroOp(x) <> Zero(V) then
      return fail;
    fi;
    return Concatenation(List(LANG.FlatEntries(x),
                              entry -> Coefficients(NiceFreeLeftModuleInfo(V).basis, entry)));
  end);

  InstallOtherMethod(UglyVector, description, [space, IsList], SUM_FLAGS, function(V, row)
    local basis;
    if not IsFFECollection(LeftActingDomain(V)) then
      TryNextMethod();
    fi;
    basis := BasisVectors(NiceFreeLeftModuleInfo(V).basis);
    return LANG.ShapedLike(Zero(V), List([0 .. Length(row) / Length(basis) - 1],
      i -> List(row{i * Length(basis) + [1 .. Length(basis)]}) * basis));
  end);

  # GAP would take these over the acting field.
  InstallOtherMethod(ZeroImmutable, description, [IsLeftModule and filter], SUM_FLAGS,
                     V -> ZeroOp(Representative(V)));
  InstallOtherMethod(OneImmutable, description, [IsFLMLORWithOne and filter], SUM_FLAGS, function(A)
    if IsLieObject(Zero(A)) then
      TryNextMethod();
    fi;
    return OneOp(Zero(A));
  end);

  InstallOtherMethod(LeftModuleByGenerators, description,
    [IsField and IsFFECollection, filter and IsList], SUM_FLAGS,
    {S, generators} -> LANG.SpaceOverOwnField(S, generators, ZeroOp(generators[1])));
  InstallOtherMethod(MutableBasis, description, [IsField and IsFFECollection, filter and IsList],
                     SUM_FLAGS, MutableBasisViaNiceMutableBasisMethod2);
end);

Perform([IsLargeFiniteFieldElement, LANG_IsLargeVector, LANG_IsLargeTable], function(filter)
  InstallOtherMethod(MutableBasis, "for large field elements over a field of GAP's, and zero",
    [IsField and IsFFECollection, IsList, filter], SUM_FLAGS,
    MutableBasisViaNiceMutableBasisMethod3);
  InstallOtherMethod(LeftModuleByGenerators, "for large field elements over a field of GAP's",
    [IsField and IsFFECollection, IsList, filter], SUM_FLAGS, LANG.SpaceOverOwnField);
end);

# A vector over a subfield, in a space over the large field.
Perform([Coefficients, SiftedVector], function(operation)
  local filter;
  for filter in [LANG_IsLargeTable, LANG_IsLargeTableCollection] do
    InstallOtherMethod(operation, "for a basis over a large field, and a vector of another family",
      {bases, vectors} -> not IsCollsElms(bases, vectors),
      [IsBasis and filter, IsList], function(B, v)
      v := LANG.IntoFamilyOf(B, v);
      if v = fail then
        return fail;
      fi;
      return operation(B, v);
    end);
  od;
end);
