# SPDX-License-Identifier: GPL-2.0-or-later
# Which algebraic group a GAP matrix group or algebra stands for.

# The algebraic group that G's own attributes name, or fail.
LANG.StoredAmbient := function(caller, G, group)
  local read, found;
  read := form ->
    LANG.Pack(caller, "the invariant form of <G>", form.matrix, Characteristic(group.field));
  found := fail;
  if HasIsNaturalGL(G) and IsNaturalGL(G) and not HasInvariantBilinearForm(G) then
    return LANG.LinearGroup(group.field, group.dimension, false);
  elif HasInvariantSesquilinearForm(G) then
    found := LANG.GroupOfInvariantForm(group, "unitary", read(InvariantSesquilinearForm(G)));
  elif HasIsNaturalSL(G) and IsNaturalSL(G) then
    return LANG.LinearGroup(group.field, group.dimension, true);
  fi;
  if found = fail and HasInvariantQuadraticForm(G) then
    found := LANG.GroupOfInvariantForm(group, "quadratic", read(InvariantQuadraticForm(G)));
  fi;
  if found = fail and HasInvariantBilinearForm(G) then
    found := LANG.GroupOfBilinearForm(group, read(InvariantBilinearForm(G)));
  fi;
  return found;
end;

# The algebraic group of a matrix group, as a result of LANG.NewFinding.
LANG.RecogniseMatrixGroup := function(caller, G)
  local group, guess, coarser, stored, found;
  group := LANG.ReadMatrixGroup(caller, G);
  guess := fail;
  coarser := function(norton...)
    if IsIdenticalObj(guess, fail) then
      guess := LANG.GuessAmbient(group, LANG.OptionalArgument(norton, 1, fail));
      SetLANG_SampleMatrix(guess, One(G));
    fi;
    return guess;
  end;
  stored := LANG.StoredAmbient(caller, G, group);
  if not IsIdenticalObj(stored, fail) then
    SetLANG_SampleMatrix(stored, One(G));
    return LANG.NewFinding(stored, "stored");
  fi;
  stored := First([LANG.StoredSimilitudes(caller, G, group), LANG.StoredProduct(caller, G, group)],
                  A -> not IsIdenticalObj(A, fail));
  if IsIdenticalObj(stored, fail) then
    found := LANG.RecogniseGenerators(caller, G, group, coarser);
  else
    found := LANG.NewFinding(stored, "stored");
  fi;
  SetLANG_SampleMatrix(found.ambient, One(G));
  if not IsIdenticalObj(found.ambient, guess) then
    SetLANG_CoarserGroup(found.ambient, coarser);
  fi;
  if found.status = "shown" then
    SetFilterObj(G, LANG_ContainsGroupOfLieType);
  fi;
  return found;
end;

LANG.AmbientOfMatrixGroup := function(caller, G)
  local found;
  if HasLANG_SourcePoints(G) then
    return LANG.RepresentedGroup(caller, LANG_SourceRepresentation(G),
                                 LANG_RationalSource(LANG_SourcePoints(G)).power, fail);
  elif LANG.IsLargeMatrixGroup(G) and LANG.IsNaturalLinearGroup(G) then
    # The generators of GL need a primitive root, so they are not asked for.
    return LANG.LinearGroup(LANG.FieldOfSize(caller, FieldOfMatrixGroup(G)), Length(One(G)),
                            not (HasIsNaturalGL(G) and IsNaturalGL(G)));
  fi;
  found := LANG.RecogniseMatrixGroup(caller, G);
  if found.status = "guessed" then
    Info(InfoWarning, 1, "LangSteinberg takes this matrix group to stand for ",
         ViewString(found.ambient), ", which it is not shown to fill; solutions may lie outside ",
         "the group");
  fi;
  return found.ambient;
end;

LANG.AmbientOfPermutationGroup := function(caller, G)
  local ambient;
  ambient := LANG.ProductOfPermutationGroups(caller, G);
  if IsIdenticalObj(ambient, fail) then
    ambient := LANG.LibraryPermutationGroup(G);
  fi;
  if IsIdenticalObj(ambient, fail) then
    LANG.Error(caller, "<G> is a permutation group, which stands for no algebraic group; ",
               "use a matrix group such as SL, or ReductiveGroup");
  fi;
  return ambient;
end;

# The algebraic group that a user's argument stands for.
LANG.AlgebraicGroup := function(caller, G)
  if IsAlgebraicGroupWithFrobenius(G) then
    return G;
  elif IsDomain(G) and HasLANG_Ambient(G) then
    return LANG_Ambient(G);
  elif IsGroup(G) and HasLANG_RationalSource(G) then
    return LANG_RationalSource(G).power;
  elif IsGroup(G) and LANG.IsOverFiniteField(One(G)) then
    SetLANG_Ambient(G, LANG.AmbientOfMatrixGroup(caller, G));
  elif IsAlgebra(G) and LANG.IsOverFiniteField(Zero(G)) then
    SetLANG_Ambient(G, LANG.UnitsOfAlgebra(caller, G));
  elif IsPermGroup(G) then
    SetLANG_Ambient(G, LANG.AmbientOfPermutationGroup(caller, G));
  elif IsGroup(G) and IsDirectProductElement(One(G)) then
    SetLANG_Ambient(G, LANG.ProductOfTuples(caller, G));
  else
    LANG.Error(caller, "<G> must be a matrix group or matrix algebra over a finite field, ",
               "or an algebraic group");
  fi;
  return LANG_Ambient(G);
end;

LANG.InstallOperation(AmbientAlgebraicGroup, G -> LANG.AlgebraicGroup("AmbientAlgebraicGroup", G));
