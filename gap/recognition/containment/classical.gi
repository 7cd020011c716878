# SPDX-License-Identifier: GPL-2.0-or-later
# Whether an absolutely irreducible group H of similitudes contains SL, SU, Sp or Omega.
#
# Groups of type A1 go to rank_one.gi, and most others to witnesses.gi. The few that lack the
# elements which those need go to tiny.gi, and are settled by their order if that finds nothing. Let
# S be the simple group. Its index in the projective similitudes is less than the index of any
# proper subgroup in S.
# So if H has order at least |S| modulo scalars, it covers S, and contains the perfect classical
# group. The same test is right, by inspection, for SL(2,2), SL(2,3), Omega(3,3) and SU(3,2). In
# Sp(4,2), S is the derived group.

# The order of S.
LANG.SimpleClassicalOrder := function(family, d, q)
  local index;
  if family = "linear" then
    index := (q - 1) * GcdInt(d, q - 1);
  elif family = "unitary" then
    index := (q + 1) * GcdInt(d, q + 1);
  elif family = "plus" then
    index := GcdInt(4, q^(d / 2) - 1);
  elif family = "minus" then
    index := GcdInt(4, q^(d / 2) + 1);
  elif [d, q] = [4, 2] then
    index := 2;
  else
    index := GcdInt(2, q - 1);
  fi;
  return LANG.OrderOfClassicalGroup(family, d, q) / index;
end;

# The test for a family of the table in tiny.gi. Unless the group is tiny, "orthogonal" may stand
# for "plus" and "minus". The function singular() gives a singular vector, whose orbit is short.
LANG.ShowsClassicalFamily := function(generators, family, q, singular, source)
  local d, row;
  d := NrRows(generators[1]);
  row := LANG.TinyClassicalRow(family, d, q);
  if row <> fail then
    return LANG.ShowsTinyByWitnesses(generators, row, source)
           or LANG.ShowsProjectiveOrder(generators, singular(),
                                        LANG.SimpleClassicalOrder(family, d, q), source);
  elif d = 2 or (d = 3 and family = "orthogonal") then
    return LANG.ShowsRankOne(generators, q, source);
  fi;
  return LANG.ShowsByWitnesses(generators, family, source);
end;

# Whether the group is shown to contain the SL, SU, Sp or Omega of the classical group A. The
# generators are packed matrices over its field of points. They must be absolutely irreducible and
# preserve its form up to scalars; subfields and further forms need not have been excluded. It is
# false for SO(2) and SO(+1,4).
LANG.ShowsClassicalGroup := function(generators, A, source)
  local d, q, family, singular;
  d := A!.dimension;
  q := Size(LANG_BaseField(A));
  singular := {} -> LANG_Rows(LANG_NormalBasisOfGroup(A), [1]);
  if LANG_IsLinearGroup(A) then
    family := "linear";
    singular := {} -> LANG_Rows(OneOp(generators[1]), [1]);
  else
    family := A!.form.kind;
  fi;
  if family in ["orthogonal", "quadratic"] then
    family := "orthogonal";
    if d <= 2 then
      return false;
    elif LANG.IsTinyClassical("plus", d, q) or LANG.IsTinyClassical("minus", d, q) then
      family := "plus";  # The sign may cost a normal basis, so it is found only here.
      if LANG.ClassicalType(A).isTwisted then
        family := "minus";
      fi;
    fi;
  fi;
  return d = 1 or LANG.ShowsClassicalFamily(generators, family, q, singular, source);
end;
