# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's constructors of classical groups, for a large field in place of one of GAP's.

# GL or SL. The generators are left for later, as those of GL need a primitive root.
LANG.LargeLinearGroup := function(d, F, isSpecial)
  local q, G, size;
  q := Size(F);
  G := ObjectifyWithAttributes(rec(),
    NewType(CollectionsFamily(CollectionsFamily(FamilyObj(F))),
            IsGroup and IsMatrixGroup and IsFinitelyGeneratedGroup and IsAttributeStoringRep),
    OneImmutable, IdentityMat(d, F), DimensionOfMatrixGroup, d, FieldOfMatrixGroup, F);
  size := Product([0 .. d - 1], i -> q^d - q^i);
  if isSpecial then
    SetSize(G, size / (q - 1));
    SetIsNaturalSL(G, true);
    SetName(G, StringFormatted("SL({}, {})", d, String(F)));
  else
    SetSize(G, size);
    SetIsNaturalGL(G, true);
    SetName(G, StringFormatted("GL({}, {})", d, String(F)));
  fi;
  return G;
end;

InstallMethod(GeneralLinearGroupCons, "for a large field",
  [IsMatrixGroup and IsFinite, IsPosInt, LANG.IsLargeSubfield], SUM_FLAGS,
  {filter, d, F} -> LANG.LargeLinearGroup(d, F, false));

InstallMethod(SpecialLinearGroupCons, "for a large field",
  [IsMatrixGroup and IsFinite, IsPosInt, LANG.IsLargeSubfield], SUM_FLAGS,
  {filter, d, F} -> LANG.LargeLinearGroup(d, F, true));

LANG.IsLargeLinearGroup := LANG.IsLargeMatrixGroup and HasFieldOfMatrixGroup and HasSize;

LANG.IsNaturalLinearGroup := G -> (HasIsNaturalGL(G) and IsNaturalGL(G))
                                  or (HasIsNaturalSL(G) and IsNaturalSL(G));

# A signed cycle and the transvections of one root over a basis of the field generate SL. Beside a
# diagonal matrix with a primitive root, one transvection is enough for GL.
InstallMethod(GeneratorsOfMagmaWithInverses, "for GL or SL over a large field",
  [LANG.IsLargeLinearGroup], function(G)
  local d, F, elementary, cycle, generators;
  if not LANG.IsNaturalLinearGroup(G) then
    TryNextMethod();
  fi;
  d := DimensionOfMatrixGroup(G);
  F := FieldOfMatrixGroup(G);
  elementary := function(j, x)
    local mat;
    mat := IdentityMat(d, F);
    mat[1][j] := x;
    return mat;
  end;
  cycle := IdentityMat(d, F){Concatenation([2 .. d], [1])};
  cycle[d] := (-1)^(d - 1) * cycle[d];
  if HasIsNaturalGL(G) and IsNaturalGL(G) then
    generators := [elementary(1, PrimitiveRoot(F))];
    if d > 1 then
      Append(generators, [elementary(2, One(F)), cycle]);
    fi;
    return generators;
  elif d = 1 then
    return [];
  fi;
  return Concatenation(List([0 .. DegreeOverPrimeField(F) - 1],
                            i -> elementary(2, PrimitiveElement(F)^i)), [cycle]);
end);

InstallMethodWithRandomSource(Random, "for a random source and GL or SL over a large field",
  [IsRandomSource, LANG.IsLargeLinearGroup], SUM_FLAGS, function(source, G)
  local F, mat;
  if not LANG.IsNaturalLinearGroup(G) then
    TryNextMethod();
  fi;
  F := FieldOfMatrixGroup(G);
  mat := LANG.Search("an invertible matrix", LANG.TriesFor(1/4), function()
    mat := RandomMat(source, DimensionOfMatrixGroup(G), DimensionOfMatrixGroup(G), F);
    if IsZero(DeterminantMat(mat)) then
      return fail;
    fi;
    return mat;
  end);
  if not (HasIsNaturalGL(G) and IsNaturalGL(G)) then
    mat[1] := mat[1] / DeterminantMat(mat);
  fi;
  return mat;
end);

# The group that construct(q) gives over GAP's field of the same size, carried over to F.
LANG.ClassicalGroupByTwin := function(caller, F, construct)
  local K, k, carry, G, H, attribute;
  K := LANG.FieldOfCollection(F);
  k := LANG.PackedSubfield(F);
  if LANG.ConwayTwin(k) = fail then
    LANG.Error(caller, "GAP has no field of the size of ", ViewString(F), " to take generators ",
               "from; use ClassicalAlgebraicGroup or ReductiveGroup");
  fi;
  carry := mat -> LANG.UnpackRows(LANG.Embed(LANG.FromConwayTwin(k, LANG.AsLists(mat)), K));
  G := construct(Size(F));
  H := GroupWithGenerators(List(GeneratorsOfGroup(G), carry), carry(One(G)));
  SetSize(H, Size(G));
  SetFieldOfMatrixGroup(H, F);
  for attribute in [InvariantBilinearForm, InvariantQuadraticForm] do
    if Tester(attribute)(G) then
      Setter(attribute)(H, rec(matrix := carry(attribute(G).matrix), baseDomain := F));
    fi;
  od;
  return H;
end;

InstallMethod(SymplecticGroupCons, "for a large field",
  [IsMatrixGroup and IsFinite, IsPosInt, LANG.IsLargeSubfield], SUM_FLAGS,
  {filter, d, F} -> LANG.ClassicalGroupByTwin("Sp", F, q -> Sp(d, q)));

Perform([[GeneralOrthogonalGroupCons, "GO"], [SpecialOrthogonalGroupCons, "SO"]], function(entry)
  InstallMethod(entry[1], "for a large field",
    [IsMatrixGroup and IsFinite, IsInt, IsPosInt, LANG.IsLargeSubfield], SUM_FLAGS,
    {filter, sign, d, F} -> LANG.ClassicalGroupByTwin(entry[2], F,
                                                      q -> entry[1](IsMatrixGroup, sign, d, q)));
end);

InstallOtherMethod(Omega, "for a large field", [IsPosInt, LANG.IsLargeSubfield], SUM_FLAGS,
  {d, F} -> Omega(0, d, F));

InstallOtherMethod(Omega, "for a large field", [IsInt, IsPosInt, LANG.IsLargeSubfield], SUM_FLAGS,
  {sign, d, F} -> LANG.ClassicalGroupByTwin("Omega", F, q -> Omega(sign, d, q)));
