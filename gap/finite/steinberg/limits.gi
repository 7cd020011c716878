# SPDX-License-Identifier: GPL-2.0-or-later
# The refusals that the limits of core/options.gi cause in finite groups of Steinberg elements.

# The two reasons why a group has no action.
LANG.TooLargeOrder := bound -> Concatenation(
  "its order is at least ", LANG.RoughNumber(bound), ", ", LANG.PastLimit("orderLimit"));

LANG.TooManyPoints := {} -> Concatenation(
  "the search for points to permute went ", LANG.PastLimit("pointLimit"));

# The given action, or an error if it is the reason why there is none.
LANG.RequireAction := function(caller, action)
  if IsString(action) then
    LANG.Error(caller, "the operation needs the group as a permutation group, but ", action);
  fi;
  return action;
end;

LANG.CheckListLength := function(caller, length)
  if length > LANG.Limit("listLimit") then
    LANG.Error(caller, "the list would have at least ", LANG.RoughNumber(length), " entries, ",
               LANG.PastLimit("listLimit"));
  fi;
end;

LANG.CheckLogarithmSteps := function(steps)
  if steps > LANG.Limit("searchLimit") then
    LANG.Error("LangSteinberg", "a discrete logarithm in an abelian group needs at least ",
               LANG.RoughNumber(steps), " steps, ", LANG.PastLimit("searchLimit"));
  fi;
end;

LANG.RefuseOrbit := function()
  LANG.Error("Orbit", "the search for conjugates went ", LANG.PastLimit("pointLimit"));
end;

# The primes of the order of an element.
LANG.PrimesOfOrder := function(order)
  local primes;
  primes := Difference(LANG.FactorsInReach(order), [1]);
  if not ForAll(primes, IsProbablyPrimeInt) then
    LANG.Error("LangSteinberg", "the factorisation of the order ", order, " of an element is out ",
               "of reach; add its primes to Primes2");
  fi;
  return primes;
end;

# Groups, cosets and conjugacy classes are measured before they are listed. others has the filters
# of the further arguments.
LANG.InstallListCheck := function(caller, operation, others)
  InstallOtherMethod(operation, "for a group of Lie type",
                     Concatenation([LANG_IsGroupOfLieType], others), LANG.FiniteSubgroupRank,
                     function(arguments...)
    # GAP lists permutations about ten times as quickly as other elements.
    if not IsPermGroup(arguments[1]) or Size(arguments[1]) > 10 * LANG.Limit("listLimit") then
      LANG.CheckListLength(caller, Size(arguments[1]));
    fi;
    TryNextMethod();
  end);
  InstallOtherMethod(operation, "for a domain of Steinberg elements",
                     Concatenation([IsDomain and IsSteinbergElementCollection], others),
                     LANG.FiniteSubgroupRank, function(arguments...)
    if not LANG_IsSteinbergGroup(arguments[1]) then
      LANG.CheckListLength(caller, Size(arguments[1]));
    fi;
    TryNextMethod();
  end);
end;

LANG.InstallListCheck("AsList", AsList, []);
LANG.InstallListCheck("AsSSortedList", AsSSortedList, []);
LANG.InstallListCheck("EnumeratorSorted", EnumeratorSorted, []);
LANG.InstallListCheck("List", ListOp, []);
LANG.InstallListCheck("List", ListOp, [IsFunction]);
LANG.InstallListCheck("Filtered", FilteredOp, [IsFunction]);
LANG.InstallListCheck("Number", NumberOp, [IsFunction]);

InstallMethod(RightCosetsNC, "for two groups of Steinberg elements", IsIdenticalObj,
              [LANG_IsFiniteSubgroup, LANG_IsFiniteSubgroup], LANG.FiniteSubgroupRank,
              function(H, K)
  LANG.CheckListLength("RightCosets", IndexNC(H, K));
  TryNextMethod();
end);

# Each central element is a class.
InstallMethod(ConjugacyClasses, "for a group of Steinberg elements", [LANG_IsFiniteSubgroup],
              LANG.FiniteSubgroupRank, function(H)
  if IsAbelian(H) then
    LANG.CheckListLength("ConjugacyClasses", Size(H));
  fi;
  LANG.RequireAction("ConjugacyClasses", LANG.PermutationAction(H));
  TryNextMethod();
end);
