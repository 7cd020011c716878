# SPDX-License-Identifier: GPL-2.0-or-later
# The elements of a group of Lie type G that normalise an F-stable maximal torus a T a^-1.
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
# In a second component, let x be the LANG_StandardOuterElement and theta its automorphism. Then
# a y x a^-1 = a y theta(a)^-1 x, and all this holds with theta(a) and theta(n) on the right.

# The frame of the torus with the conjugator a, an element of the model. Its components are:
#   caller, group, model, datum
#   field             a field that holds a and all rational points
#   conjugator        a, and `inverse` is its inverse
#   representative    n, and `type` is w
#   twist             the permutation of the roots by F'
#   map               F' on T
#   system            the torus system of the characters that kill the part of T for G
LANG.NewNormaliserFrame := function(caller, G, a)
  local structure, H, R, K, n, w;
  structure := LANG_LieStructure(G);
  H := structure.model;
  R := LANG_RootDatum(H);
  K := LANG.CommonField(caller, LANG.ElementField(a), LANG.SplitField(H));
  a := LANG.EmbedElement(a, K);
  n := LeftQuotient(LANG_FrobeniusImage(H, a), a);
  LANG.RequireCorrect(caller, LANG.NormalisesStandardTorus(n));
  w := LANG.WeylElementOfWord(R, LANG.Parts(n).w);
  return rec(caller := caller, group := G, model := H, datum := R, field := K, conjugator := a,
             inverse := Inverse(a), representative := n, type := w,
             twist := LANG.RootPermutation(R, LANG_Symmetry(H)) * w,
             map := LANG.TorusMapOfGroup(H, w),
             system := LANG.TorusSystem(LANG.CharactersOnTorus(R, structure.pairs, w),
                                        ReductiveRank(R)));
end;

LANG.IntoNormaliserFrame := {frame, g} -> frame.inverse * g * frame.conjugator;

LANG.OutOfNormaliserFrame := {frame, y} -> frame.conjugator * y * frame.inverse;

LANG.WeylGroupOfFrame := frame -> Centralizer(LANG.NewWeylGroup(frame.datum), frame.twist);

# The row of a t over the field of the frame with map(t) * h = t.
LANG.SolveInFrame := function(frame, map, h)
  h := LANG.Embed(h, frame.field);
  if not LANG.IsRowOfOnes(h) then
    h := LANG.SolveInTorus(map, h, 1, GlobalMersenneTwister);
    LANG.RequireCorrect(frame.caller, h <> fail);
  fi;
  return h;
end;

# The element h s above, for the row h of a rational element of T.
LANG.TorusElementOfClass := function(frame, h)
  local H, R, n, l, cover, s;
  H := frame.model;
  R := frame.datum;
  n := ReductiveRank(R);
  l := SemisimpleRank(R);
  h := LANG.Embed(h, frame.field);
  if l = 0 then
    return LANG.TorusElementOfRow(H, h);
  fi;
  cover := LANG.NewReductiveGroup(LANG_SimplyConnected(R), LANG_BaseField(H), LANG_Symmetry(H));
  # On a fundamental weight omega, F'(h) / h has the value of the root sum omega * (w^-1 - 1) on h.
  s := LANG.SolveInFrame(frame, LANG.TorusMapOfGroup(cover, frame.type), LANG_CharacterValues(
    -LANG.CharactersOnTorus(R, IdentityMat(n + l){[n + 1 .. n + l]}, frame.type ^ -1), h));
  return LANG.TorusElementOfRow(
    H, LANG_EntrywiseProduct(h, LANG_CharacterValues(TransposedMat(LANG_SimpleCoroots(R)), s)));
end;

# A y with the Weyl element c for which a * y * right.inverse lies in G. The record `right` has the
# components `inverse` and `representative` of the frame, or their images under theta.
LANG.LiftWithRightSide := function(frame, c, right)
  local H, m, t, g;
  H := frame.model;
  m := WeylRepresentative(H, c);
  t := LeftQuotient(frame.representative, LANG_FrobeniusImage(H, m)) * right.representative / m;
  LANG.RequireCorrect(frame.caller, LANG.IsInStandardTorus(t));
  m := LANG.TorusElementOfRow(H, LANG.SolveInFrame(frame, frame.map, LANG.Parts(t).h)) * m;
  g := LANG.ShrinkElement(frame.conjugator * m * right.inverse);
  if LANG.IsRowOfOnes(LANG.ValuesInQuotient(LANG_LieStructure(frame.group), g)) then
    return m;
  fi;
  return LeftQuotient(LANG.TorusElementOfClass(frame, LANG.Parts(g).h), m);
end;

LANG.LiftWeylElement := {frame, c} -> LANG.LiftWithRightSide(frame, c, frame);

# The permutation of the roots by an element of the second component that normalises the torus; or
# fail if there is none.
LANG.OuterActionOnRoots := function(frame)
  local tau, c;
  tau := LANG_StandardOuterElement(frame.group).roots;
  if frame.twist ^ tau = frame.twist then
    return tau;
  fi;
  c := RepresentativeAction(LANG.NewWeylGroup(frame.datum), frame.twist, frame.twist ^ tau);
  if c = fail then
    return fail;
  fi;
  return c * tau;
end;

# A user's element of the second component of G with such a permutation.
LANG.LiftOuterAction := function(frame, permutation)
  local outer, right, y;
  outer := LANG_StandardOuterElement(frame.group);
  right := rec(inverse := outer.automorphism(frame.inverse),
               representative := outer.automorphism(frame.representative));
  y := LANG.LiftWithRightSide(frame, permutation / outer.roots, right);
  return LANG.FromModelOfGroup(frame.group, frame.conjugator * y * right.inverse) * outer.element;
end;
