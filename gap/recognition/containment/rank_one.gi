# SPDX-License-Identifier: GPL-2.0-or-later
# Whether an absolutely irreducible subgroup of PGL(2,q) contains PSL(2,q).
#
# By Dickson's list (B. Huppert, Endliche Gruppen I, II.8.27) it is dihedral, A4, S4, A5, or PSL or
# PGL over a subfield. Let u = trace^2 / determinant, which is 2 + z + 1/z for the ratio z of the
# eigenvalues. In a subfield group u lies in the subfield. The orders 2, 3, 4 and 5 have u = 0, 1, 2
# and u^2 - 3u + 1 = 0, and the orders 1 and p have u = 4. In a dihedral group the elements with
# u <> 0 commute. Each PSL(2,q) has an element of order above 5, unless q is 2, 3, 4, 5 or 9.

# No kind of witness has a smaller share; the orders above 5 have 2/7 in PSL(2,7).
LANG.RankOneChance := 1/6;

# The value u of a matrix of size 2, or of a similitude of size 3. That is s times a rotation of
# trace t = u - 1, and has the characteristic polynomial x^3 - s t x^2 + s^2 t x - s^3.
LANG.RankOneInvariant := function(g)
  local f, c;
  f := LANG_CharacteristicPolynomial(g);
  c := List([1 .. NrRows(g)], i -> LANG.Entry(f, 1, i));
  if NrRows(g) = 2 then
    return c[2]^2 / c[1];
  elif IsZero(c[3]) then
    return OneOp(c[3]);
  fi;
  return OneOp(c[3]) + c[3]^2 / c[2];
end;

LANG.ShowsRankOne := function(generators, q, source)
  local p, scalar, degree, first, isDihedral, isSmall;
  p := Characteristic(LANG_Field(generators[1]));
  scalar := n -> LANG.Scalar(LANG_Field(generators[1]), n);
  degree := 1;
  first := fail;
  isDihedral := true;
  isSmall := true;
  return LANG.FindsWitnesses(generators, source, 1, function(g)
    local u;
    u := LANG.RankOneInvariant(g);
    if IsZero(u) or LANG.IsScalarMatrix(g) then
      return LANG.RankOneChance;
    elif first = fail then
      first := g;
    fi;
    isDihedral := isDihedral and first * g = g * first;
    isSmall := isSmall and (IsOne(u) or u = scalar(2) or (u = scalar(4) and p <= 5)
                            or IsOne(u * (scalar(3) - u)));
    if p^degree < q then
      degree := LcmInt(degree, LANG.MinimumDegree(u));
    fi;
    if isDihedral or isSmall or p^degree < q then
      return LANG.RankOneChance;
    fi;
    return true;
  end);
end;
