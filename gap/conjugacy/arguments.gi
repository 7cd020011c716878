# SPDX-License-Identifier: GPL-2.0-or-later
# What all methods for centralisers and conjugacy share: their arguments, and the check of an
# answer.

# Whether x is of the kind of the elements of G.
LANG.IsOfElementFamily := {G, x} -> IsCollsElms(FamilyObj(G), FamilyObj(x));

# The list of the elements that `act` conjugates in the object, or fail for any other action.
LANG.ConjugatedElements := function(G, object, act)
  if act in [OnPoints, \^] and LANG.IsOfElementFamily(G, object) then
    return [object];
  elif act in [OnTuples, OnPairs] and IsDenseList(object)
       and ForAll(object, x -> LANG.IsOfElementFamily(G, x)) then
    return object;
  fi;
  return fail;
end;

LANG.CheckConjugator := function(caller, contains, g, from, to)
  if not (contains(g) and ForAll([1 .. Length(from)], i -> from[i] * g = g * to[i])) then
    LANG.Error(caller, "a conjugating element failed its check; please report this input");
  fi;
end;

# Installs find(G, elements) for the centraliser of an element and of a subgroup. It gives fail for
# what it does not cover. GAP may store the centraliser of a subgroup, so that takes a fixed seed.
LANG.InstallCentraliser := function(description, rank, find)
  Perform([
    rec(families := IsCollsElms, filter := IsMultiplicativeElementWithInverse,
        find := {G, x} -> find(G, [x])),
    rec(families := IsIdenticalObj, filter := IsGroup,
        find := {G, H} -> LANG.WithFixedRandomness({} -> find(G, GeneratorsOfGroup(H))))],
  function(kind)
    InstallOtherMethod(CentralizerOp, Concatenation("in a group of Lie type, ", description),
                       kind.families, [LANG_IsGroupOfLieType, kind.filter], rank,
                         function(G, object)
      local C;
      C := kind.find(G, object);
      if IsIdenticalObj(C, fail) then
        TryNextMethod();
      fi;
      return C;
    end);
  end);
end;

InstallMethod(IsConjugate, "for a group of Lie type and two elements", IsCollsElmsElms,
              [LANG_IsGroupOfLieType, IsMultiplicativeElementWithInverse,
               IsMultiplicativeElementWithInverse], LANG.LieTypeRank,
              {G, x, y} -> RepresentativeAction(G, x, y, OnPoints) <> fail);
