# SPDX-License-Identifier: GPL-2.0-or-later
# Bases of a field of large elements. The canonical one is the powers of its primitive element.

InstallMethod(CanonicalBasis, "for a field of large elements", [LANG.IsLargeSubfield], SUM_FLAGS,
  F -> ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(F), LANG_IsLargeFieldBasis and IsCanonicalBasis and IsFinite
                          and IsAttributeStoringRep),
    UnderlyingLeftModule, F, Length, Dimension(F)));

InstallMethod(Basis, "for a field of large elements", [LANG.IsLargeSubfield], SUM_FLAGS,
              CanonicalBasis);

InstallMethod(BasisVectors, "for the canonical basis of a field of large elements",
  [LANG_IsLargeFieldBasis], function(B)
  local z;
  z := LANG_Reshape(PrimitiveElement(UnderlyingLeftModule(B)), 1, 1);
  return LANG.UnpackRows(LANG.Flat(LANG_Powers(z, Length(B))))[1];
end);

# The coefficients of x over the left acting domain, which has the packed field k.
LANG.CoefficientsOverSubfield := function(B, k, x)
  local z, basis;
  if not IsBound(B!.solver) then
    z := LANG_Reshape(PrimitiveElement(UnderlyingLeftModule(B)), 1, 1);
    basis := LANG.TowerBasis(z, k, Length(B));
    B!.pivots := LANG_Echelon(basis).pivots;
    B!.solver := LANG.Columns(basis, B!.pivots)^-1;
  fi;
  return LANG.FromResidues(k, LANG.Columns(LANG.Residues(x), B!.pivots) * B!.solver);
end;

InstallOtherMethod(Coefficients, "for the canonical basis of a field of large elements",
  [LANG_IsLargeFieldBasis, IsScalar], SUM_FLAGS, function(B, x)
  local F, K, S, k;
  F := UnderlyingLeftModule(B);
  K := LANG.FieldOfCollection(F);
  S := LeftActingDomain(F);
  x := LANG.ElementOver(K, x);
  if x = fail or not LANG_LargeElement(x) in F then
    return fail;
  elif IsLargeFiniteField(F) then
    return LANG.UnpackRows(LANG.Residues(x))[1];
  fi;
  k := LANG.FieldOfDomain("Coefficients", S);
  if not LANG.IsSubfield(k, K) then
    k := LANG.Subfield(K, LANG.Degree(k));
  fi;
  return One(S) * LANG.UnpackRows(LANG.CoefficientsOverSubfield(B, k, x))[1];
end);

InstallMethod(Basis, "for a field of large elements and a list of them", IsIdenticalObj,
  [LANG.IsLargeSubfield, IsHomogeneousList], SUM_FLAGS,
  {F, vectors} -> RelativeBasis(CanonicalBasis(F), vectors));

InstallMethod(BasisNC, "for a field of large elements and a list of them", IsIdenticalObj,
  [LANG.IsLargeSubfield, IsHomogeneousList], SUM_FLAGS,
  {F, vectors} -> RelativeBasisNC(CanonicalBasis(F), vectors));

# Most elements have independent conjugates.
InstallOtherMethod(NormalBase, "for a field of large elements", [LANG.IsLargeSubfield], SUM_FLAGS,
function(F)
  local source;
  source := LANG.FixedRandomSource();
  return LANG.Search("a normal basis", LANG.TriesFor(1/20), function()
    local conjugates;
    conjugates := Conjugates(F, Random(source, F));
    if RankMat(List(conjugates, x -> Coefficients(CanonicalBasis(F), x))) < Dimension(F) then
      return fail;
    fi;
    return conjugates;
  end);
end);
