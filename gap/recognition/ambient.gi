# SPDX-License-Identifier: GPL-2.0-or-later
# Which algebraic group a GAP matrix group or algebra stands for.

# The algebraic group of a finding for G, which then knows its factors.
LANG.AcceptFinding := function(G, found)
  if IsBound(found.factors) then
    SetLANG_FiniteFactors(G, found.factors);
  fi;
  if IsMatrixGroup(G) then
    SetLANG_SampleMatrix(found.ambient, One(G));
  fi;
  if found.status = "shown" then
    SetFilterObj(G, LANG_ContainsGroupOfLieType);
  fi;
  return found.ambient;
end;

LANG.AmbientOfMatrixGroup := function(caller, G)
  local found;
  if HasLANG_SourcePoints(G) then
    return LANG.RepresentedGroup(caller, LANG_SourceRepresentation(G),
                                 LANG_RationalSource(LANG_SourcePoints(G)).power, fail);
  elif LANG.IsLargeMatrixGroup(G) and LANG.IsNamedLinearGroup(G) then
    # The generators of GL need a primitive root, so they are not asked for.
    return LANG.LinearGroup(LANG.FieldOfSize(caller, FieldOfMatrixGroup(G)), Length(One(G)),
                            not (HasIsNaturalGL(G) and IsNaturalGL(G)));
  fi;
  found := LANG.RecogniseMatrixGroup(caller, G);
  LANG.RefuseIfStopped(caller, found);
  if found.status = "guessed" then
    Info(InfoWarning, 1, "LangSteinberg takes this matrix group to stand for ",
         ViewString(found.ambient), ", which it is not shown to fill; solutions may lie outside ",
         "the group");
  fi;
  return LANG.AcceptFinding(G, found);
end;

LANG.AmbientOfPermutationGroup := function(caller, G)
  local found, ambient;
  found := LANG.ProductOfPermutationGroups(caller, G);
  if found <> fail then
    return LANG.AcceptFinding(G, found);
  fi;
  ambient := LANG.LibraryPermutationGroup(G);
  if IsIdenticalObj(ambient, fail) then
    LANG.Error(caller, "<G> is a permutation group, which stands for no algebraic group; ",
               "use a matrix group such as SL, or ReductiveGroup");
  fi;
  return ambient;
end;

InstallMethod(LANG_FindAmbient, "by recognition", [IsObject, IsString], function(G, caller)
  if IsGroup(G) and LANG.IsOverFiniteField(One(G)) then
    return LANG.AmbientOfMatrixGroup(caller, G);
  elif IsAlgebra(G) and LANG.IsOverFiniteField(Zero(G)) then
    return LANG.UnitsOfAlgebra(caller, G);
  elif IsPermGroup(G) then
    return LANG.AmbientOfPermutationGroup(caller, G);
  elif IsGroup(G) and IsDirectProductElement(One(G)) then
    return LANG.AcceptFinding(G, LANG.ProductOfTuples(caller, G));
  fi;
  LANG.Error(caller, "<G> must be a matrix group or matrix algebra over a finite field, ",
             "or an algebraic group");
end);

LANG.InstallOperation(AmbientAlgebraicGroup, G -> LANG.AlgebraicGroup("AmbientAlgebraicGroup", G));
