# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's power maps, fusions and rational classes, by the positions of classes.

# The positions in `classes`, a list of all classes of G in any order, of the classes of the
# elements.
LANG.PositionsInClasses := function(G, classes, elements)
  local position;
  position := LANG_PositionOfClass(G);
  if IsIdenticalObj(classes, ConjugacyClasses(G)) then
    return List(elements, position);
  fi;
  return OnTuples(List(elements, position),
                  PermList(List(classes, class -> position(Representative(class))))^-1);
end;

InstallMethod(PowerMapOfGroup, "for a group of Lie type",
              [LANG_IsGroupOfLieType, IsInt, IsHomogeneousList], LANG.LieTypeRank,
function(G, n, classes)
  if Length(classes) <> Length(ConjugacyClasses(G)) then
    TryNextMethod();
  fi;
  return LANG.PositionsInClasses(G, classes, List(classes, class -> Representative(class)^n));
end);

InstallMethod(InverseClasses, "for the table of a group of Lie type",
              [IsOrdinaryTable and HasUnderlyingGroup], LANG.LieTypeRank, function(table)
  if not LANG_IsGroupOfLieType(UnderlyingGroup(table)) then
    TryNextMethod();
  fi;
  return PowerMapOfGroup(UnderlyingGroup(table), -1, ConjugacyClasses(table));
end);

# The fusion of a list of classes into that of G, or fail unless they lie in G.
LANG.FusionOfClasses := function(from, G, classes)
  from := List(from, Representative);
  if not ForAll(from, x -> x in G) then
    return fail;
  fi;
  return LANG.PositionsInClasses(G, classes, from);
end;

InstallMethod(FusionConjugacyClasses, "for a subgroup of a group of Lie type", IsIdenticalObj,
              [IsGroup, LANG_IsGroupOfLieType], LANG.LieTypeRank,
              {H, G} -> LANG.FusionOfClasses(ConjugacyClasses(H), G, ConjugacyClasses(G)));

InstallMethod(FusionConjugacyClassesOp, "into the table of a group of Lie type",
              [IsOrdinaryTable and HasUnderlyingGroup, IsOrdinaryTable and HasUnderlyingGroup],
              LANG.LieTypeRank, function(from, to)
  local G;
  G := UnderlyingGroup(to);
  if not (LANG_IsGroupOfLieType(G)
          and IsIdenticalObj(FamilyObj(G), FamilyObj(UnderlyingGroup(from)))) then
    TryNextMethod();
  fi;
  return LANG.FusionOfClasses(ConjugacyClasses(from), G, ConjugacyClasses(to));
end);

# The rational class of a listed class. `exponents` gets, for each class in it, one of a power
# there.
LANG.RationalClassAt := function(G, number, exponents)
  local class, x, order, generators, orbit, stabiliser, i, k, power, image, rational;
  class := ConjugacyClasses(G)[number];
  x := Representative(class);
  order := Order(x);
  generators := Flat(GeneratorsPrimeResidues(order).generators);
  exponents[number] := 1;
  orbit := [number];
  stabiliser := [];
  for i in orbit do
    for k in generators do
      power := exponents[i] * k mod order;
      image := LANG_PositionOfClass(G)(x^power);
      if IsBound(exponents[image]) then
        AddSet(stabiliser, power / exponents[image] mod order);
      else
        exponents[image] := power;
        Add(orbit, image);
      fi;
    od;
  od;
  rational := RationalClass(G, x);
  SetGaloisGroup(rational, GroupByPrimeResidues(stabiliser, order));
  SetSize(rational, Size(class) * Length(orbit));
  return rational;
end;

InstallMethod(RationalClasses, "for a group of Lie type", [LANG_IsGroupOfLieType], LANG.LieTypeRank,
              function(G)
  local exponents, classes, i;
  exponents := [];
  classes := [];
  for i in [1 .. Length(ConjugacyClasses(G))] do
    if not IsBound(exponents[i]) then
      Add(classes, LANG.RationalClassAt(G, i, exponents));
    fi;
  od;
  return classes;
end);
