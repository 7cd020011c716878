# SPDX-License-Identifier: GPL-2.0-or-later
# The elements of a group of Lie type G that normalise a placed torus a T a^-1.
#
# Let n = a^-F a have the Weyl element w. Then a y a^-1 is rational when y is fixed by the map
# F'(y) = n^-1 F(y) n. We work with these y, which for the normaliser have no unipotent factors.
# Their Weyl elements c are those that commute with F' on the roots. For a representative m of such
# a c, t m is fixed when F'(t) F'(m) m^-1 = t, which is Lang's equation in T. Its solutions lie over
# the field of a, as those of all rational points do.
#
# The result may lie outside G, by the torus part h of its Bruhat form. Let T act on the simply
# connected cover. In the semidirect product, F' fixes h s for a solution s of Lang's equation in
# the torus of the cover. So a h s a^-1 is rational and in the class of h, and we divide by it.
#
# For another component, let x be an element of it that keeps T, with the automorphism theta. Then
# a y x a^-1 = a y theta(a)^-1 x, and all this holds with theta(a) and theta(n) on the right.

# The row of a t over the field of the placement with map(t) * h = t.
LANG.SolveInPlacedTorus := function(placement, map, h)
  h := LANG.Embed(h, placement.field);
  if not LANG.IsRowOfOnes(h) then
    h := LANG.SolveInTorus(map, h, 1, GlobalMersenneTwister);
    LANG.RequireCorrect("LangSteinberg", h <> fail);
  fi;
  return h;
end;

# The t m with the Weyl element c that x -> left^-1 F(x) right fixes. solve(h) gives the row of t
# from that of F'(m) m^-1.
LANG.WeylLiftBetween := function(H, c, left, right, solve)
  local m, t;
  m := WeylRepresentative(H, c);
  t := LeftQuotient(left, LANG_FrobeniusImage(H, m)) * right / m;
  LANG.RequireCorrect("LangSteinberg", LANG.IsInStandardTorus(t));
  return LANG.TorusElementOfRow(H, solve(LANG.Parts(t).h)) * m;
end;

# The element h s above, for the row h of a rational element of T.
LANG.TorusElementOfClass := function(placement, h)
  local H, R, n, l, cover, s;
  H := placement.group;
  R := LANG_RootDatum(H);
  n := ReductiveRank(R);
  l := SemisimpleRank(R);
  h := LANG.Embed(h, placement.field);
  if l = 0 then
    return LANG.TorusElementOfRow(H, h);
  fi;
  cover := LANG.SimplyConnectedCover(H);
  # On a fundamental weight omega, F'(h) / h has the value of the root sum omega * (w^-1 - 1) on h.
  s := LANG.SolveInPlacedTorus(placement, LANG.TorusMapOfGroup(cover, placement.type),
    LANG_CharacterValues(
      -LANG.CharactersOnTorus(R, IdentityMat(n + l){[n + 1 .. n + l]}, placement.type ^ -1), h));
  return LANG.TorusElementOfRow(
    H, LANG_EntrywiseProduct(h, LANG_CharacterValues(TransposedMat(LANG_SimpleCoroots(R)), s)));
end;

# A y with the Weyl element c for which a * y * right.inverse lies in the group of the structure.
# The record `right` has the components `inverse` and `representative` of the placement, or their
# images under theta.
LANG.LiftWithRightSide := function(structure, placement, c, right)
  local H, m, g;
  H := placement.group;
  m := LANG.WeylLiftBetween(H, c, placement.representative, right.representative,
    h -> LANG.SolveInPlacedTorus(placement, LANG.TorusMapOfGroup(H, placement.type), h));
  g := LANG.ShrinkElement(placement.conjugator * m * right.inverse);
  if LANG.IsRowOfOnes(LANG.ValuesInQuotient(structure, g)) then
    return m;
  fi;
  return LeftQuotient(LANG.TorusElementOfClass(placement, LANG.Parts(g).h), m);
end;

# That y in the identity component, and the rational point a * y / a.
LANG.PlacedWeylLift := {structure, placement, c} ->
  LANG.LiftWithRightSide(structure, placement, c, placement);

LANG.RationalWeylLift := {structure, placement, c} ->
  LANG.OutOfPlacement(placement, LANG.PlacedWeylLift(structure, placement, c));

LANG.PlacementOfTorus := function(H, a)
  local K;
  K := LANG.CommonField("LangSteinberg", LANG.ElementField(a), LANG.SplitField(H));
  return LANG.NewPlacement(H, LANG.EmbedElement(a, K), [], LANG_Zero(K, 1, 0));
end;
