# SPDX-License-Identifier: GPL-2.0-or-later
# The algebraic group that a user's argument stands for, and the option q.

LANG.AlgebraicGroup := function(caller, G)
  if IsAlgebraicGroupWithFrobenius(G) then
    return G;
  elif IsGroup(G) and HasLANG_RationalSource(G) then
    return LANG_RationalSource(G).power;
  elif not (IsDomain(G) and HasLANG_Ambient(G)) then
    SetLANG_Ambient(G, LANG_FindAmbient(G, caller));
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
