# SPDX-License-Identifier: GPL-2.0-or-later
# A guess whether the commutators of a group of dimension d >= 10 form a classical group on its
# natural module, over some subfield. Commutators are free of scalars, so their characteristic
# polynomials generate that field. By the list that witnesses.gi quotes, no other module of a group
# of Lie type in its own characteristic has a large element over it.

# The field is read from this many polynomials before any of them counts.
LANG.PolynomialsForField := 4;

# Up to this dimension some classical groups over GF(2) have no large element, and any primitive
# prime has to serve.
LANG.LargestTinyDimension := 14;

LANG.SeemsLarge := function(f, d)
  local Q, e, family;
  Q := Size(LANG_Field(f));
  e := LANG.PolynomialDegree(f);
  if 2 * e <= d then
    return false;
  elif Q = 2 and d <= LANG.LargestTinyDimension then
    return LANG.RootOrderMeets(f, LANG.PrimitiveDivisor(Q^e - 1, Q, e));
  fi;
  family := "linear";
  if f = LANG.Monic(LANG.Reversed(f)) then
    family := "orthogonal";
  fi;
  return LANG.HasLargeRoot(f, LANG.EigenvalueExponent(family, Q, e));
end;

# A guess, for absolutely irreducible packed matrices of size at least 10, whether their commutators
# generate a classical group on its natural module, over any subfield. Neither answer is a proof.
LANG.SeemsClassical := function(generators, source)
  local K, d, previous, degree, count;
  K := LANG_Field(generators[1]);
  d := NrRows(generators[1]);
  previous := generators[1];
  degree := 1;
  count := 0;
  return LANG.FindsWitnesses(generators, source, Log2Int(d) - 1, function(g)
    local f, longest;
    f := LANG_CharacteristicPolynomial(LANG.Commutator(previous, g));
    previous := g;
    count := count + 1;
    degree := LcmInt(degree, LANG.MinimumDegree(f));
    if degree < LANG.Degree(K) then
      if count < LANG.PolynomialsForField then
        return LANG.ClassicalChance(d, 2);
      fi;
      f := LANG.Descend(f, LANG.Subfield(K, degree));
    fi;
    longest := LANG.LongestFactor(LANG.FactorsByNorm(f));
    if LANG.SeemsLarge(longest, d) then
      return true;
    fi;
    return LANG.DoubtOfFactor(d, longest);
  end);
end;
