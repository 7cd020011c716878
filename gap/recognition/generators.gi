# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic group of a matrix group that has nothing stored. The cheap searches come first: a
# classical group, a product whose generators each lie in one factor, a group of GAP's library.

# An algebraic group that holds the generators. The status is
#   "stored"    if the user's group names it
#   "shown"     if the user's group is shown to contain its group of Lie type
#   "guessed"   otherwise
LANG.NewFinding := {ambient, status} -> rec(ambient := ambient, status := status);

# For an absolutely irreducible group, the least classical group or group of similitudes.
LANG.ClassicalFinding := function(group, guess)
  local found;
  found := rec(group := guess, classical := guess);
  if LANG_IsLinearGroup(guess) then
    found := First([LANG.GuessSimilitudes(group), found], IsRecord);
  fi;
  if LANG.ShowsClassicalGroup(group.generators, found.classical, LANG.FixedRandomSource()) then
    return LANG.NewFinding(found.group, "shown");
  fi;
  return LANG.NewFinding(found.group, "guessed");
end;

# In characteristic 2 an orthogonal group of odd dimension fixes a line, and is symplectic on the
# quotient. The finding for such a group, or fail.
LANG.OddOrthogonalFinding := function(group, norton, coarser)
  local quotient, source, own, A;
  quotient := ShallowCopy(group);
  quotient.dimension := group.dimension - 1;
  quotient.generators := LANG.ActionOnQuotient(group.generators, LANG_Echelon(norton.submodule));
  source := LANG.FixedRandomSource();
  own := LANG.NortonTest(quotient.generators, source);
  if own.verdict <> "absolutely irreducible" then
    return fail;
  fi;
  A := First(LANG.GroupsOfInvariantForms(quotient, own), A -> A!.form.kind = "symplectic");
  if A <> fail and LANG.ShowsClassicalGroup(quotient.generators, A, source)
     and LANG_IsIsometryGroup(coarser(norton)) then
    return LANG.NewFinding(coarser(norton), "shown");
  fi;
  return fail;
end;

# The reductive group of the generators, or fail. The classical guess is kept if it is that group.
LANG.ReductiveFinding := function(group, classical)
  local A;
  A := LANG.LibraryGroup(group);
  if IsIdenticalObj(A, fail) then
    A := LANG.Envelope(group.generators);
  fi;
  if IsIdenticalObj(A, fail) then
    return fail;
  elif classical <> fail and not LANG_IsProductGroup(A)
       and Dimension(A) = Dimension(classical.ambient)
       and LANG_BaseField(A) = LANG_BaseField(classical.ambient)
       and not LANG.IsSuzukiOrRee(LANG_ReductiveModel(A)) then
    A := classical.ambient;
  elif LANG.HasOnlyOuterComponents(A) then
    SetFilterObj(A, LANG_KeepsOuterElements);
  fi;
  return LANG.NewFinding(A, "shown");
end;

# The finding for a group that is not absolutely irreducible and has no reductive group: a group in
# its algebra if it is shown to be large there, a group of similitudes, or the guess. An abelian
# group without unipotent elements shows nothing, as it may lie in a smaller torus.
LANG.FindingInAlgebra := function(group, guess)
  local d, A, found;
  d := group.dimension;
  A := LANG.GuessGroupInAlgebra(group, guess);
  if IsIdenticalObj(A, fail) and LANG_IsUnitGroup(guess) then
    A := guess;
  fi;
  if not IsIdenticalObj(A, fail) and not LANG.IsToralGroup(LANG_AsGroupInAlgebra(A))
     and LANG.ShowsIsometriesOfAlgebra(A, group.generators) then
    return LANG.NewFinding(A, "shown");
  elif LANG_IsLinearGroup(guess) or (LANG_IsUnitGroup(guess) and LANG.MayHaveRadical(group)
                                     and Dimension(guess) = d^2 - d + 1) then
    found := LANG.GuessSimilitudes(group);
    if found <> fail then
      return LANG.NewFinding(found.group, "guessed");
    fi;
  fi;
  return LANG.NewFinding(guess, "guessed");
end;

# The envelope A of a centraliser such as O(3) x O(4) takes a central torus for the scalars -1,
# which are components of the group of isometries. That is looked for only if the algebra is small
# enough.
LANG.MayBeLessThanEnvelope := function(group, A)
  local R;
  R := LANG.EnclosingDatum(A);
  return Characteristic(group.field) > 2 and R <> fail and ReductiveRank(R) > SemisimpleRank(R)
         and Sum(LANG.AbsoluteFactors(group.generators, LANG.FixedRandomSource()),
                 factor -> NrRows(factor.generators[1])^2) <= 2 * Dimension(A) + group.dimension;
end;

# The finding for the packed group of G. coarser(norton) is the result of LANG.GuessAmbient.
LANG.RecogniseGenerators := function(caller, G, group, coarser)
  local norton, classical, found, other;
  if LANG.IsDiagonalGroup(group) then
    return LANG.NewFinding(coarser(), "guessed");
  fi;
  norton := LANG.NortonTest(group.generators, LANG.FixedRandomSource());
  classical := fail;
  if norton.verdict = "absolutely irreducible" then
    classical := LANG.ClassicalFinding(group, coarser(norton));
    found := classical;
  else
    found := LANG.GuessProduct(caller, G, group);
    if found = fail and LANG.MayHaveRadical(group) and IsBound(norton.submodule)
       and NrRows(norton.submodule) = 1 then
      found := LANG.OddOrthogonalFinding(group, norton, coarser);
    fi;
  fi;
  if found <> fail and (found.status = "shown" or classical = fail) then
    return found;
  fi;
  found := LANG.ReductiveFinding(group, classical);
  if classical <> fail then
    return First([found, classical], IsRecord);
  elif found <> fail and not LANG.MayBeLessThanEnvelope(group, found.ambient) then
    return found;
  fi;
  other := LANG.FindingInAlgebra(group, coarser(norton));
  if found = fail or (other.status = "shown"
                      and Dimension(other.ambient) < Dimension(found.ambient)) then
    return other;
  fi;
  return found;
end;

# Whether the matrix group G is shown to contain the group of Lie type of its algebraic group A,
# which has a model. If that came from a stored form, the generators are now asked on their own.
LANG.IsShownLarge := function(caller, G, A)
  local derivedDimension, found;
  derivedDimension := A -> 2 * LANG_NrPositiveRoots(LANG.EnclosingDatum(A))
                           + SemisimpleRank(LANG.EnclosingDatum(A));
  if LANG_ContainsGroupOfLieType(G) or derivedDimension(A) = 0 then
    return true;
  fi;
  found := LANG.RecogniseMatrixGroup(caller, Group(GeneratorsOfGroup(G), One(G)));
  return found.status = "shown" and LANG_ReductiveModel(found.ambient) <> fail
         and derivedDimension(found.ambient) = derivedDimension(A)
         and LANG_BaseField(found.ambient) = LANG_BaseField(A)
         and LANG.IsSuzukiOrRee(LANG_ReductiveModel(found.ambient))
             = LANG.IsSuzukiOrRee(LANG_ReductiveModel(A));
end;
