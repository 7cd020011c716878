# SPDX-License-Identifier: GPL-2.0-or-later
# Groups that hold only the derived group of a factor B2(2), G2(2), 2G2(3) or 2F4(2).
#
# Such a group G has small index in its overgroup W, which holds those factors whole. W answers, and
# the action of W on the cosets of G cuts the answer down:
#   - a subgroup H of W meets G in the stabiliser of the coset G;
#   - if g conjugates x to y, so does c g for c in the centraliser of x, and that lies in G if c
#     takes the coset G to G g^-1;
#   - the conjugates t x t^-1 in G belong to the cosets G t that x fixes, and their classes to the
#     orbits of the centraliser of x on those;
#   - a Sylow r-subgroup of W has an orbit whose length is the r-part of the index, and its
#     stabiliser there is a Sylow subgroup of a conjugate of G.

# That admits eight factors A6.
LANG.LargestIndexInOvergroup := 256;

LANG.HasOvergroup := IsGroup and HasLANG_Overgroup;

# The orbit of the coset G t under the subgroup H of W, as from LANG.SmallOrbit. The point of a
# coset is its list of signs.
LANG.OrbitOfCoset := function(caller, G, H, t)
  local generators;
  if Size(LANG_Overgroup(G)) / Size(G) > LANG.LargestIndexInOvergroup then
    LANG.Error(caller, "the index of <G> in the group with whole factors of Lie type is past the ",
               "limit of ", LANG.LargestIndexInOvergroup);
  fi;
  generators := GeneratorsOfGroup(H);
  return LANG.SmallOrbit(caller, LANG.SignsOfCoset(G, t), One(G), generators,
    {signs, i} -> LANG.SignsOfCoset(G, LANG.ElementWithSigns(G, signs) * generators[i]));
end;

# The meet of G with the conjugate t H t^-1.
LANG.MeetInOvergroup := function(caller, G, H, t)
  local orbit;
  orbit := LANG.OrbitOfCoset(caller, G, H, t);
  return LANG.KnownSubgroup(G, OnTuples(LANG.StabiliserGenerators(orbit), t^-1),
                            Size(H) / Length(orbit.points), x -> x^t in H);
end;

# For each orbit of H on the cosets G t that pass the test: rec(t, length).
LANG.OrbitsOnCosets := function(caller, G, H, test)
  local seen, orbits, t, points;
  seen := [];
  orbits := [];
  for t in LANG.OrbitOfCoset(caller, G, LANG_Overgroup(G), One(G)).elements do
    if not LANG.SignsOfCoset(G, t) in seen and test(t) then
      points := LANG.OrbitOfCoset(caller, G, H, t).points;
      UniteSet(seen, points);
      Add(orbits, rec(t := t, length := Length(points)));
    fi;
  od;
  return orbits;
end;

# The classes of G inside those of W.
LANG.SplitClasses := {caller, G, classes} -> Concatenation(List(classes, function(class)
  local x, orbits;
  x := Representative(class);
  orbits := LANG.OrbitsOnCosets(caller, G, Centralizer(LANG_Overgroup(G), x), t -> t * x / t in G);
  return List(orbits, function(orbit)
    local part, label;
    part := LANG.NewClassOfLieType(G, Immutable(orbit.t * x / orbit.t));
    SetSize(part, Size(class) * orbit.length * Size(G) / Size(LANG_Overgroup(G)));
    if HasLANG_ClassLabel(class) then
      label := ShallowCopy(LANG_ClassLabel(class));
      label.key := [label.key, Position(orbits, orbit)];
      SetLANG_ClassLabel(part, label);
    fi;
    return part;
  end);
end));

InstallMethod(ConjugacyClasses, "for a derived group of Lie type", [LANG.HasOvergroup],
              LANG.LieTypeRank, G -> LANG.CheckSumOfSizes("ConjugacyClasses",
  LANG.SplitClasses("ConjugacyClasses", G, ConjugacyClasses(LANG_Overgroup(G))), Size(G)));

InstallMethod(NrConjugacyClasses, "for a derived group of Lie type", [LANG.HasOvergroup],
              LANG.LieTypeRank, G -> Length(ConjugacyClasses(G)));

Perform([SemisimpleClasses, UnipotentClasses], function(operation)
  InstallOtherMethod(operation, "for a derived group of Lie type", [LANG.HasOvergroup],
    G -> LANG.SplitClasses(NameFunction(operation), G, operation(LANG_Overgroup(G))));
end);

InstallOtherMethod(ConjugacyClassesIterator, "for a derived group of Lie type", [LANG.HasOvergroup],
                   G -> Iterator(ConjugacyClasses(G)));

InstallMethod(ConjugacyClass, "for a derived group of Lie type", IsCollsElms,
              [LANG.HasOvergroup, IsObject], LANG.LieTypeRank,
              {G, x} -> LANG.NewClassOfLieType(G, Immutable(x)));

Perform([["Centralizer", CentralizerOp, IsCollsElms, IsMultiplicativeElementWithInverse],
         ["Centralizer", CentralizerOp, IsIdenticalObj, IsGroup],
         ["Normalizer", NormalizerOp, IsIdenticalObj, IsGroup]], function(row)
  InstallOtherMethod(row[2], "for a derived group of Lie type", row[3], [LANG.HasOvergroup, row[4]],
    LANG.LieTypeRank, {G, x} -> LANG.MeetInOvergroup(row[1], G, row[2](LANG_Overgroup(G), x), One(G)));
end);

InstallMethod(Centre, "for a derived group of Lie type", [LANG.HasOvergroup], LANG.LieTypeRank,
              G -> LANG.MeetInOvergroup("Centre", G, Centre(LANG_Overgroup(G)), One(G)));

InstallMethod(SylowSubgroupOp, "for a derived group of Lie type", [LANG.HasOvergroup, IsPosInt],
              LANG.LieTypeRank, function(G, r)
  local S, orbits;
  S := SylowSubgroup(LANG_Overgroup(G), r);
  orbits := LANG.OrbitsOnCosets("SylowSubgroup", G, S, ReturnTrue);
  S := LANG.MeetInOvergroup("SylowSubgroup", G, S,
                            orbits[PositionMinimum(orbits, orbit -> orbit.length)].t);
  SetIsPGroup(S, true);
  if Size(S) > 1 then
    SetPrimePGroup(S, r);
  fi;
  return S;
end);

InstallOtherMethod(RepresentativeActionOp, "for conjugation in a derived group of Lie type",
                   [LANG.HasOvergroup, IsObject, IsObject, IsFunction], LANG.LieTypeRank,
function(G, from, to, act)
  local elements, g, c;
  elements := LANG.ConjugatedElements(G, from, act);
  if elements = fail then
    TryNextMethod();
  fi;
  g := RepresentativeAction(LANG_Overgroup(G), from, to, act);
  if g = fail or g in G then
    return g;
  fi;
  c := LANG.ElementReaching(
    LANG.OrbitOfCoset("RepresentativeAction", G,
                      Centralizer(LANG_Overgroup(G), Group(elements, One(G))), One(G)),
    LANG.SignsOfCoset(G, g^-1));
  if c = fail then
    return fail;
  fi;
  return c * g;
end);

InstallMethod(IsConjugate, "for a derived group of Lie type and two elements", IsCollsElmsElms,
              [LANG.HasOvergroup, IsMultiplicativeElementWithInverse,
               IsMultiplicativeElementWithInverse], LANG.LieTypeRank,
              {G, x, y} -> RepresentativeAction(G, x, y, OnPoints) <> fail);
