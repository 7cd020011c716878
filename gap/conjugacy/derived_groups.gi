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

LANG.HasOvergroup := IsGroup and HasLANG_Cosets;

LANG.Overgroup := G -> LANG_Cosets(G).overgroup;

# The classes of G inside those of W.
LANG.SplitClasses := {caller, G, classes} -> Concatenation(List(classes, function(class)
  local x, orbits;
  x := Representative(class);
  orbits := LANG.OrbitsOnCosets(caller, G, Centralizer(LANG.Overgroup(G), x), t -> t * x / t in G);
  return List(orbits, function(orbit)
    local part, label;
    part := LANG.NewClassOfLieType(G, Immutable(orbit.t * x / orbit.t));
    SetSize(part, Size(class) * orbit.length * Size(G) / Size(LANG.Overgroup(G)));
    if HasLANG_ClassLabel(class) then
      label := ShallowCopy(LANG_ClassLabel(class));
      label.key := [label.key, Position(orbits, orbit)];
      SetLANG_ClassLabel(part, label);
    fi;
    return part;
  end);
end));

InstallMethod(ConjugacyClasses, "for a derived group of Lie type", [LANG.HasOvergroup],
              LANG.LieTypeRank + 1, G -> LANG.CheckSumOfSizes("ConjugacyClasses",
  LANG.SplitClasses("ConjugacyClasses", G, ConjugacyClasses(LANG.Overgroup(G))), Size(G)));

InstallMethod(NrConjugacyClasses, "for a derived group of Lie type", [LANG.HasOvergroup],
              LANG.LieTypeRank + 1, G -> Length(ConjugacyClasses(G)));

Perform([SemisimpleClasses, UnipotentClasses], function(operation)
  InstallOtherMethod(operation, "for a derived group of Lie type", [LANG.HasOvergroup],
    LANG.LieTypeRank,
    G -> LANG.SplitClasses(NameFunction(operation), G, operation(LANG.Overgroup(G))));
end);

InstallOtherMethod(ConjugacyClassesIterator, "for a derived group of Lie type", [LANG.HasOvergroup],
                   G -> Iterator(ConjugacyClasses(G)));

Perform([["Centralizer", CentralizerOp, IsCollsElms, IsMultiplicativeElementWithInverse],
         ["Centralizer", CentralizerOp, IsIdenticalObj, IsGroup],
         ["Normalizer", NormalizerOp, IsIdenticalObj, IsGroup]], function(row)
  InstallOtherMethod(row[2], "for a derived group of Lie type", row[3], [LANG.HasOvergroup, row[4]],
    LANG.LieTypeRank + 1,
    {G, x} -> LANG.MeetInOvergroup(row[1], G, row[2](LANG.Overgroup(G), x), One(G)));
end);

# What centralises the derived group of an imperfect factor centralises the factor. Without a
# structure, G may have a larger centre than W.
InstallMethod(Centre, "for a derived group of Lie type", [LANG.HasOvergroup], LANG.LieTypeRank + 1,
              function(G)
  if LANG_LieStructure(G) = fail then
    return Centralizer(G, G);
  fi;
  return LANG.MeetInOvergroup("Centre", G, Centre(LANG.Overgroup(G)), One(G));
end);

InstallMethod(SylowSubgroupOp, "for a derived group of Lie type", [LANG.HasOvergroup, IsPosInt],
              LANG.LieTypeRank + 1, function(G, r)
  local S, orbits;
  S := SylowSubgroup(LANG.Overgroup(G), r);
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
                   [LANG.HasOvergroup, IsObject, IsObject, IsFunction], LANG.LieTypeRank + 1,
function(G, from, to, act)
  local elements, g, c;
  elements := LANG.ConjugatedElements(G, from, act);
  if elements = fail then
    TryNextMethod();
  fi;
  g := RepresentativeAction(LANG.Overgroup(G), from, to, act);
  if g = fail or g in G then
    return g;
  fi;
  c := LANG.ElementReaching(
    LANG.OrbitOfCoset("RepresentativeAction", G,
                      Centralizer(LANG.Overgroup(G), Group(elements, One(G))), One(G)),
    LANG_Cosets(G).signs(g^-1));
  if c = fail then
    return fail;
  fi;
  return c * g;
end);
