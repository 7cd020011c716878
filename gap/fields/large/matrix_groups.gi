# SPDX-License-Identifier: GPL-2.0-or-later
# Groups of matrices over a large field, for GAP's library. Their nice monomorphisms need modules,
# and are in gap/linear/modules/large_groups.gi.

InstallMethod(IsFinite, "for a matrix group over a large field",
              [LANG.IsLargeMatrixGroup and HasGeneratorsOfGroup], SUM_FLAGS, G -> true);

InstallTrueMethod(IsHandledByNiceMonomorphism, LANG.IsLargeMatrixGroup);

InstallMethod(DimensionOfMatrixGroup, "for a matrix group over a large field",
              [LANG.IsLargeMatrixGroup], G -> Length(One(G)));

InstallMethod(IsSubset, "for two matrix groups over a large field", IsIdenticalObj,
  [LANG.IsLargeMatrixGroup, LANG.IsLargeMatrixGroup], SUM_FLAGS,
  {G, H} -> IsIdenticalObj(G, H) or ForAll(LANG.GeneratorsOfCollection(H), g -> g in G));

InstallMethod(Size, "for a cyclic matrix group over a large field",
  [LANG.IsLargeMatrixGroup and HasGeneratorsOfGroup], SUM_FLAGS, function(G)
  if Length(GeneratorsOfGroup(G)) <> 1 then
    TryNextMethod();
  fi;
  return Order(GeneratorsOfGroup(G)[1]);
end);

InstallMethod(\in, "for a matrix and a group over a large field", IsElmsColls,
  [LANG.IsLargeMatrix, LANG.IsLargeMatrixGroup], SUM_FLAGS, function(mat, G)
  local F, image;
  if not LANG.IsSquare(mat) or Length(mat) <> DimensionOfMatrixGroup(G) then
    return false;
  elif HasGeneratorsOfGroup(G) and (IsOne(mat) or ForAny(GeneratorsOfGroup(G), g -> g = mat)) then
    return true;
  elif LANG.IsNaturalLinearGroup(G) then
    F := FieldOfMatrixGroup(G);
    return DegreeOverPrimeField(F) mod DegreeFFE(mat) = 0 and not IsZero(DeterminantMat(mat))
           and (IsOne(DeterminantMat(mat)) or (HasIsNaturalGL(G) and IsNaturalGL(G)));
  fi;
  image := ImagesRepresentative(NiceMonomorphism(G), mat);
  return image <> fail and image in NiceObject(G)
         and PreImagesRepresentative(NiceMonomorphism(G), image) = mat;
end);

Perform([IsFFEMatrixGroup, LANG.IsLargeMatrixGroup], function(filter)
  InstallOtherMethod(\^, "for a matrix group, and a matrix over a large field", IsNotIdenticalObj,
    [filter, IsMatrix], SUM_FLAGS, function(G, mat)
    local H;
    if LANG.LargestFieldIn([G, mat]) = fail then
      TryNextMethod();
    fi;
    H := GroupByGenerators(List(GeneratorsOfGroup(G), g -> g^mat), One(G)^mat);
    UseIsomorphismRelation(G, H);
    return H;
  end);
end);
