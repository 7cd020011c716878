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

InstallMethod(LANG_AmbientOfStructure, "for a group without a structure", [IsGroup], ReturnFail);

# The algebraic group that a user's argument stands for.
LANG.AlgebraicGroup := function(caller, G)
  if IsAlgebraicGroupWithFrobenius(G) then
    return G;
  elif IsDomain(G) and HasLANG_Ambient(G) then
    return LANG_Ambient(G);
  elif IsGroup(G) and HasLANG_RationalSource(G) then
    return LANG_RationalSource(G).power;
  elif IsGroup(G) and not IsIdenticalObj(LANG_AmbientOfStructure(G), fail) then
    SetLANG_Ambient(G, LANG_AmbientOfStructure(G));
  elif IsGroup(G) and LANG.IsOverFiniteField(One(G)) then
    SetLANG_Ambient(G, LANG.AmbientOfMatrixGroup(caller, G));
  elif IsAlgebra(G) and LANG.IsOverFiniteField(Zero(G)) then
    SetLANG_Ambient(G, LANG.UnitsOfAlgebra(caller, G));
  elif IsPermGroup(G) then
    SetLANG_Ambient(G, LANG.AmbientOfPermutationGroup(caller, G));
  elif IsGroup(G) and IsDirectProductElement(One(G)) then
    SetLANG_Ambient(G, LANG.AcceptFinding(G, LANG.ProductOfTuples(caller, G)));
  else
    LANG.Error(caller, "<G> must be a matrix group or matrix algebra over a finite field, ",
               "or an algebraic group");
  fi;
  return LANG_Ambient(G);
end;

LANG.WithOptionQ := function(caller, A, q)
  local k;
  if IsIdenticalObj(q, fail) then
    return A;
  fi;
  k := LANG.FieldOfSize(caller, q);
  if Characteristic(A) = fail then
    LANG.Error(caller, "the option q does not apply: the factors differ in their characteristic");
  elif Characteristic(k) <> Characteristic(A) then
    LANG.Error(caller, "the option q must be a power of the characteristic ", Characteristic(A));
  fi;
  return LANG.ChangeFrobenius(caller, A, k);
end;

# The algebraic group of a user's argument, over GF(q) if the options have a q.
LANG.AlgebraicGroupForOptions := {G, options} ->
  LANG.WithOptionQ(options.caller, LANG.AlgebraicGroup(options.caller, G), options.q);

LANG.InstallOperation(AmbientAlgebraicGroup, G -> LANG.AlgebraicGroup("AmbientAlgebraicGroup", G));
