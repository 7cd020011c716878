# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic group of a list of generators: the table of methods, and the methods themselves.

# An algebraic group that holds the generators. The status is
#   "stored"    if the user's group names it
#   "shown"     if the user's group is shown to contain its group of Lie type
#   "guessed"   if a full search showed no such thing
#   "stopped"   if a limit ended the search. The component `limit` then names it
# The finding for a direct product also has its finite `factors`. One for a group in an algebra may
# have an `envelope`: a larger group with a root datum, for which the status holds too.
LANG.NewFinding := {ambient, status} -> rec(ambient := ambient, status := status);

# What the methods share: the packed group and Norton's test on it. They add `guess`, and the
# findings `classical` and `reductive` that a later method may still better.
LANG.NewRecognition := {caller, group} -> rec(
  caller := caller, group := group,
  norton := LANG.NortonTest(group.generators, LANG.FixedRandomSource()));

LANG.GuessOfSearch := function(search)
  if not IsBound(search.guess) then
    search.guess := LANG.GuessAmbient(search.group, search.norton);
  fi;
  return search.guess;
end;

LANG.IsAbsolutelyIrreducible := search -> search.norton.verdict = "absolutely irreducible";

# The least classical group or group of similitudes, if the group fills it.
LANG.RecogniseClassical := function(search)
  local found;
  if not LANG.IsAbsolutelyIrreducible(search) then
    return fail;
  fi;
  found := rec(group := LANG.GuessOfSearch(search), classical := LANG.GuessOfSearch(search));
  if LANG_IsLinearGroup(found.group) then
    found := First([LANG.GuessSimilitudes(search.group), found], IsRecord);
  fi;
  if LANG.ShowsClassicalGroup(search.group.generators, found.classical, LANG.FixedRandomSource())
  then
    return LANG.NewFinding(found.group, "shown");
  fi;
  search.classical := LANG.NewFinding(found.group, "guessed");
  return fail;
end;

# In characteristic 2 an orthogonal group of odd dimension fixes a line, and is symplectic on the
# quotient. This is rec(radical, generators, group), with the span of the line, the absolutely
# irreducible action on the quotient and its symplectic group; or fail.
LANG.SymplecticQuotient := function(group, norton, source)
  local radical, generators, A;
  if not (LANG.MayHaveRadical(group) and IsBound(norton.submodule)
          and NrRows(norton.submodule) = 1) then
    return fail;
  fi;
  radical := LANG_Echelon(norton.submodule);
  generators := LANG.ActionOnQuotient(group.generators, radical);
  norton := LANG.NortonTest(generators, source);
  if norton.verdict <> "absolutely irreducible" then
    return fail;
  fi;
  A := First(LANG.GroupsOfInvariantForms(LANG.PackedGroup(generators), norton),
             A -> A!.form.kind = "symplectic");
  if A = fail then
    return fail;
  fi;
  return rec(radical := radical, generators := generators, group := A);
end;

LANG.RecogniseOddOrthogonal := function(search)
  local source, quotient;
  source := LANG.FixedRandomSource();
  quotient := LANG.SymplecticQuotient(search.group, search.norton, source);
  if quotient <> fail and LANG.ShowsClassicalGroup(quotient.generators, quotient.group, source)
     and LANG_IsIsometryGroup(LANG.GuessOfSearch(search)) then
    return LANG.NewFinding(LANG.GuessOfSearch(search), "shown");
  fi;
  return fail;
end;

# Whether two reductive groups around one finite group have the same kind of rational points.
LANG.HaveSameFrobeniusKind := {A, B} -> LANG_BaseField(A) = LANG_BaseField(B)
  and LANG.IsSuzukiOrRee(LANG_ReductiveModel(A)) = LANG.IsSuzukiOrRee(LANG_ReductiveModel(B));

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

# The method that takes the reductive group find(group). The classical guess is kept if it is that
# group.
LANG.RecogniseReductiveBy := find -> function(search)
  local A;
  A := find(search.group);
  if IsIdenticalObj(A, fail) then
    return fail;
  elif IsBound(search.classical) and not LANG_IsProductGroup(A)
       and Dimension(A) = Dimension(search.classical.ambient)
       and LANG.HaveSameFrobeniusKind(A, search.classical.ambient) then
    A := search.classical.ambient;
  elif not IsBound(search.classical) and LANG.MayBeLessThanEnvelope(search.group, A) then
    search.reductive := LANG.NewFinding(A, "shown");
    return fail;
  fi;
  return LANG.NewFinding(A, "shown");
end;

# The isometries in the enveloping algebra, or its units, if the group is shown to be large there.
# An abelian group without unipotent elements shows nothing, as it may lie in a smaller torus.
LANG.RecogniseInAlgebra := function(search)
  local guess, candidates, A, found;
  if LANG.IsAbsolutelyIrreducible(search) then
    return fail;
  fi;
  guess := LANG.GuessOfSearch(search);
  candidates := LANG.GuessGroupsInAlgebra(search.group, guess);
  if IsEmpty(candidates) and LANG_IsUnitGroup(guess) then
    candidates := [guess];
  fi;
  for A in candidates do
    if IsBound(search.reductive) and Dimension(A) >= Dimension(search.reductive.ambient) then
      return fail;
    elif LANG.IsToralGroup(LANG_AsGroupInAlgebra(A)) then
      if Dimension(A) < Dimension(guess)
         and (LANG_HasEvenForms(A) or LANG.NumberOfComponents(A!.involution, A!.part) = 1) then
        search.guess := A;
      fi;
      return fail;
    elif LANG.ShowsIsometriesOfAlgebra(
           A, List(search.group.generators, g -> LANG.IntoAlgebra(A, g))) then
      found := LANG.NewFinding(A, "shown");
      if IsBound(search.reductive) then
        found.envelope := search.reductive.ambient;
      fi;
      return found;
    fi;
  od;
  return fail;
end;

# The best that the other methods have left.
LANG.LeastGroupAround := function(search)
  local guess, d, found;
  if IsBound(search.reductive) then
    return search.reductive;
  elif IsBound(search.classical) then
    return search.classical;
  fi;
  guess := LANG.GuessOfSearch(search);
  d := search.group.dimension;
  if LANG_IsLinearGroup(guess) or (LANG_IsUnitGroup(guess) and LANG.MayHaveRadical(search.group)
                                   and Dimension(guess) = d^2 - d + 1) then
    found := LANG.GuessSimilitudes(search.group);
    if found <> fail then
      guess := found.group;
    fi;
  fi;
  return LANG.NewFinding(guess, "guessed");
end;

# The methods by rank, the cheap ones first. Each gives a finding or fail; the last never fails.
LANG.RecognitionMethods := [
  rec(name := "a classical group", method := LANG.RecogniseClassical),
  rec(name := "a product whose generators each lie in one factor", method := LANG.RecogniseProduct),
  rec(name := "an orthogonal group with a radical", method := LANG.RecogniseOddOrthogonal),
  rec(name := "a group of GAP's library", method := LANG.RecogniseReductiveBy(LANG.LibraryGroup)),
  rec(name := "any reductive group",
      method := LANG.RecogniseReductiveBy(group -> LANG.Envelope(group.generators))),
  rec(name := "the isometries of an algebra", method := LANG.RecogniseInAlgebra),
  rec(name := "the least classical or unit group", method := LANG.LeastGroupAround)];

LANG.FirstFinding := function(search)
  local entry, found;
  for entry in LANG.RecognitionMethods do
    Info(InfoLang, 2, "recognition tries ", entry.name);
    found := entry.method(search);
    if found <> fail then
      break;
    fi;
  od;
  return found;
end;

# The finding for a packed group. A scalar stands for GL(1), which has all its solutions.
LANG.RecogniseGenerators := function(caller, group)
  local outcome;
  if group.dimension = 1 then
    return LANG.NewFinding(LANG.LinearGroup(group.field, 1, false), "guessed");
  fi;
  outcome := LANG.WithLimitsMet({} -> LANG.FirstFinding(LANG.NewRecognition(caller, group)));
  if outcome.result.status = "guessed" and not IsEmpty(outcome.limits) then
    return rec(status := "stopped", limit := outcome.limits[1]);
  fi;
  return outcome.result;
end;

# The same for a GAP matrix group, whatever else it has stored. It remembers the finding.
LANG.FindingOfGenerators := function(caller, G)
  if not HasLANG_StoredFinding(G) then
    SetLANG_StoredFinding(G, LANG.RecogniseGenerators(caller, LANG.ReadGenerators(caller, G)));
  fi;
  return LANG_StoredFinding(G);
end;

LANG.RefuseIfStopped := function(caller, found)
  if found.status = "stopped" then
    LANG.Error(caller, "the algebraic group of <G> was not found, as ", found.limit,
               "; in place of <G>, give an algebraic group or a matrix algebra that contains it");
  fi;
end;

# Whether the matrix group G is shown to contain the group of Lie type of its algebraic group A,
# which has a model. If that came from what G has stored, the generators are now asked on their own.
LANG.IsShownLarge := function(caller, G, A)
  local derivedDimension, found;
  derivedDimension := A -> 2 * LANG_NrPositiveRoots(LANG.EnclosingDatum(A))
                           + SemisimpleRank(LANG.EnclosingDatum(A));
  if derivedDimension(A) = 0 or (IsMatrixGroup(G) and HasLANG_FiniteFactors(G)
       and LANG_IsProductGroup(A) and not false in ListN(
         LANG_FiniteFactors(G), A!.factors, {H, B} -> LANG.IsShownLarge(caller, H, B))) then
    return true;
  fi;
  found := LANG.FindingOfGenerators(caller, G);
  LANG.RefuseIfStopped(caller, found);
  return found.status = "shown" and (IsIdenticalObj(found.ambient, A)
    or (LANG_ReductiveModel(found.ambient) <> fail and LANG.HaveSameFrobeniusKind(found.ambient, A)
        and derivedDimension(found.ambient) = derivedDimension(A)));
end;
