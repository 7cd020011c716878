# SPDX-License-Identifier: GPL-2.0-or-later
# AsGroupOfLieType: a copy of a user's group that knows its structure.

# The structure for a result of LANG.BoundThroughModel.
LANG.StructureOfBound := {A, one, bound} ->
  LANG.WithSigns(LANG.NewLieStructure(A, one, bound.pairs, bound.components), bound.signs);

LANG.InstallOperation(AsGroupOfLieType, function(G)
  local caller, A, bound, copy;
  caller := "AsGroupOfLieType";
  if not IsGroup(G) then
    LANG.Error(caller,
               "<G> must be a finite group; for an algebraic group use GroupOfRationalPoints");
  elif LANG_IsGroupOfLieType(G) then
    return G;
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
  LANG.CopyKnownFacts(G, copy);
  return copy;
end);
