# SPDX-License-Identifier: GPL-2.0-or-later
# A conjugacy class of a group of Lie type as a GAP object. It answers through the group's
# centralisers and conjugacy test, and never lists its elements unasked.

LANG.NewClassOfLieType := {G, x} -> ObjectifyWithAttributes(rec(start := [x]),
  NewType(FamilyObj(G), LANG_IsClassOfLieType and IsAttributeStoringRep),
  ActingDomain, G, Representative, x, FunctionAction, OnPoints);

# The function that makes the listed classes of G from a representative, a size and a label. They
# share one type, which saves most of the time.
LANG.MakerOfClasses := function(G)
  local sample, type;
  sample := LANG.NewClassOfLieType(G, One(G));
  SetSize(sample, 2);
  SetLANG_ClassLabel(sample, rec());
  type := TypeObj(sample);
  return function(x, size, label)
    if size = 1 then  # Its size gives it other properties.
      sample := LANG.NewClassOfLieType(G, x);
      SetSize(sample, size);
      SetLANG_ClassLabel(sample, label);
      return sample;
    fi;
    return Objectify(type, rec(start := [x], ActingDomain := G, Representative := x,
                               FunctionAction := OnPoints, Size := size, LANG_ClassLabel := label));
  end;
end;

InstallMethod(ConjugacyClass, "for a group of Lie type", IsCollsElms,
              [LANG_IsGroupOfLieType, IsObject],
              LANG.LieTypeRank, {G, x} -> LANG.NewClassOfLieType(G, Immutable(x)));

InstallMethod(StabilizerOfExternalSet, "for a class of a group of Lie type",
              [LANG_IsClassOfLieType], LANG.LieTypeRank, class -> LANG.WithFixedRandomness(
                {} -> Centralizer(ActingDomain(class), Representative(class))));

InstallMethod(Size, "for a class of a group of Lie type", [LANG_IsClassOfLieType], LANG.LieTypeRank,
              class -> Size(ActingDomain(class)) / Size(StabilizerOfExternalSet(class)));

InstallMethod(\in, "for a class of a group of Lie type", IsElmsColls,
              [IsObject, LANG_IsClassOfLieType],
              LANG.LieTypeRank, {x, class} -> x = Representative(class)
  or ((x in ActingDomain(class)) = (Representative(class) in ActingDomain(class))
      and IsConjugate(ActingDomain(class), x, Representative(class))));

InstallMethod(\=, "for classes of a group of Lie type", IsIdenticalObj,
              [LANG_IsClassOfLieType, LANG_IsClassOfLieType], LANG.LieTypeRank,
              function(first, second)
  if not IsIdenticalObj(ActingDomain(first), ActingDomain(second)) then
    TryNextMethod();
  elif HasLANG_ClassLabel(first) and HasLANG_ClassLabel(second) then
    return LANG_ClassLabel(first).key = LANG_ClassLabel(second).key;
  fi;
  return Representative(first) in second;
end);

InstallMethodWithRandomSource(Random, "for a random source and a class of a group of Lie type",
  [IsRandomSource, LANG_IsClassOfLieType], LANG.LieTypeRank,
  {source, class} -> Representative(class)^Random(source, ActingDomain(class)));
