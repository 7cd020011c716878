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

# The groups of the invariant forms, and the units of the enveloping algebra if that is proper. The
# group of a form has dimension at least d (d - 1) / 2, so beside a smaller algebra none is sought.
LANG.GroupsOfModule := function(group)
  local d, norton, algebra;
  d := group.dimension;
  norton := LANG.NortonTest(group.generators, LANG.FixedRandomSource());
  if norton.verdict = "absolutely irreducible" then
    return LANG.GroupsOfInvariantForms(group, norton);
  fi;
  algebra := LANG.SpinMatrices(LANG.Flat(LANG_Identity(group.field, d)), group.generators, d);
  if NrRows(algebra.basis) < Binomial(d, 2) then
    return [LANG.UnitGroup(algebra, d)];
  fi;
  return Concatenation(LANG.GroupsOfInvariantForms(group, norton), [LANG.UnitGroup(algebra, d)]);
end;

# Each of these lists algebraic groups that contain a group. The first to find any ends the search.
LANG.AmbientSearches := [group -> LANG.ExceptionalGroups(group), LANG.GroupsOfModule];

LANG.GuessAmbient := function(group)
  local k, d, candidates, search;
  k := group.field;
  d := group.dimension;
  if ForAll(group.generators, g -> g = LANG.DiagonalMatrix(LANG.Diagonal(g))) then
    return LANG.DiagonalTorus(k, d);
  fi;
  candidates := [LANG.LinearGroup(k, d, ForAll(group.generators, g -> IsOne(LANG_Determinant(g))))];
  for search in LANG.AmbientSearches do
    if Length(candidates) = 1 then
      Append(candidates, search(group));
    fi;
  od;
  return candidates[PositionMinimum(candidates,
                                    G -> [LANG_GroupDimension(G), LANG.Degree(LANG_BaseField(G))])];
end;

# A group of similitudes or a product that lies in the guess, or fail.
LANG.RefineGuess := function(caller, G, group, guess)
  local d;
  d := group.dimension;
  if LANG_IsLinearGroup(guess) or (LANG_IsUnitGroup(guess) and LANG.MayHaveRadical(group)
                                   and Dimension(guess) = d^2 - d + 1) then
    return LANG.GuessSimilitudes(group);
  elif LANG_IsRepresentedGroup(guess)
       or ForAll(group.generators, g -> g = LANG.DiagonalMatrix(LANG.Diagonal(g))) then
    return fail;
  fi;
  return LANG.GuessProduct(caller, G, group);
end;

# The algebraic group of a matrix group, as rec(ambient, isGuess).
LANG.RecogniseMatrixGroup := function(caller, G)
  local group, guess, coarser, result, stored, library;
  group := LANG.ReadMatrixGroup(caller, G);
  guess := fail;
  coarser := function()
    if IsIdenticalObj(guess, fail) then
      guess := LANG.GuessAmbient(group);
      SetLANG_SampleMatrix(guess, One(G));
    fi;
    return guess;
  end;
  result := function(ambient, isGuess, isFiner)
    SetLANG_SampleMatrix(ambient, One(G));
    if isFiner then
      SetLANG_CoarserGroup(ambient, coarser);
    fi;
    return rec(ambient := ambient, isGuess := isGuess);
  end;
  stored := LANG.StoredAmbient(caller, G, group);
  if not IsIdenticalObj(stored, fail) then
    return result(stored, false, false);
  fi;
  for stored in [LANG.StoredSimilitudes(caller, G, group), LANG.StoredProduct(caller, G, group)] do
    if not IsIdenticalObj(stored, fail) then
      return result(stored, false, true);
    fi;
  od;
  library := LANG.LibraryGroup(group);
  if library <> fail then
    return result(library.ambient, library.isConjugate, true);
  fi;
  stored := LANG.RefineGuess(caller, G, group, coarser());
  if IsIdenticalObj(stored, fail) then
    return result(guess, true, false);
  fi;
  return result(stored, true, true);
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
  if found.isGuess then
    Info(InfoWarning, 1, "LangSteinberg takes this matrix group to stand for ",
         ViewString(found.ambient));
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
