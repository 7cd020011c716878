# SPDX-License-Identifier: GPL-2.0-or-later
# AsGroupOfLieType: a copy of a user's group that knows its structure.

# The structure for a result of LANG.BoundThroughModel.
LANG.StructureOfBound := function(A, one, bound)
  local structure, unipotent, values;
  structure := LANG.NewLieStructure(A, one, bound.pairs, bound.components);
  structure.signs := bound.signs;
  if not IsEmpty(bound.signs) then
    unipotent := LANG.UnipotentGenerators(structure.model);
    values := List(unipotent, u -> List(bound.signs, sign -> sign(u))) * Z(Characteristic(A))^0;
    structure.odd := List(IdentityMat(Length(bound.signs), GF(Characteristic(A))),
      row -> Product(ListN(unipotent, IntVecFFE(SolutionMat(values, row)), \^)));
  fi;
  return structure;
end;

LANG.InstallOperation(AsGroupOfLieType, function(G)
  local caller, A, bound, copy;
  caller := "AsGroupOfLieType";
  if not IsGroup(G) then
    LANG.Error(caller,
               "<G> must be a finite group; for an algebraic group use GroupOfRationalPoints");
  elif LANG_IsGroupOfLieType(G) then
    return G;
  fi;
  copy := LANG.CopyWithoutModel(caller, G);
  if copy <> fail then
    LANG.CopyStoredForms(G, copy);
    return copy;
  fi;
  A := LANG.AlgebraicGroup(caller, G);
  LANG.RequireReductiveModel(caller, A);
  A := LANG_WithRootDatum(A);
  bound := LANG.BoundThroughModel(caller, A, One(G), GeneratorsOfGroup(G));
  LANG.RequireSize(caller, G, A, bound.size);
  copy := LANG.CopyOfLieType(caller, GeneratorsOfGroup(G), LANG.StructureOfBound(A, One(G), bound));
  if HasLANG_FiniteFactors(G) then
    SetLANG_FiniteFactors(copy, LANG_FiniteFactors(G));
  fi;
  LANG.CopyStoredForms(G, copy);
  return copy;
end);
