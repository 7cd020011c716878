# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's operations in a unipotent group, by elimination in its sequence. All arguments must lie in
# the group, or in a unipotent parent of it.

LANG.HasSequence := function(G)
  if IsPermGroup(G) or not LANG_IsGroupOfLieType(G) or Size(G) = 1 then
    return false;
  fi;
  return LANG.Knows(G, "sequence") or (IsPrimePowerInt(Size(G)) and LANG.HasRadicalInModel(G)
    and Size(G) mod Characteristic(LANG_LieStructure(G).model) = 0
    and IsEmpty(LANG_LieStructure(G).signs)
    and (LANG.NumberOfComponentsMet(G) = 1 or not IsDirectProductElement(One(G))));
end;

# Further components permute the roots, so those give no central series.
InstallMethod(LANG_Sequence, "for a unipotent group", [LANG_IsGroupOfLieType], function(G)
  if LANG.Knows(G, "sequence") then
    return LANG_Knowledge(G).sequence();
  elif LANG.NumberOfComponentsMet(G) = 1 then
    return LANG.SequenceOfRadical(LANG_LieStructure(G));
  fi;
  return LANG.SequenceOfView("LangSteinberg", LANG.MatrixView("LangSteinberg", G),
                             LogInt(Size(G), SmallestRootInt(Size(G))));
end);

# What the work in H needs, or fail unless H and the objects lie in a group with a sequence.
#   top, chart        the largest such parent of H, and its chart
#   group, sequence   H, and its sequence in that chart
#   count()           the counter of products
LANG.UnipotentSetting := function(caller, H, objects)
  local top, setting;
  top := H;
  while not IsIdenticalObj(Parent(top), top) and LANG.HasSequence(Parent(top)) do
    top := Parent(top);
  od;
  if not LANG.HasSequence(top) or LogInt(Size(top), SmallestRootInt(Size(top))) > LANG.LongestPcgs
     or not ForAll(objects, object -> ForAll(LANG.Constituents(object), x -> x in top)) then
    return fail;
  fi;
  setting := rec(top := top, chart := LANG_Sequence(top).chart, group := H,
                 count := LANG.ProductCounter(caller));
  setting.sequence := LANG.SequenceInSetting(setting, H);
  return setting;
end;

LANG.ClosureInSetting := {setting, elements, conjugators} -> LANG.ClosedSequence(
  setting.chart, elements, List(conjugators, LANG.ConjugationBy),
  Length(LANG_Sequence(setting.top).elements), setting.count);

LANG.ElementsInSetting := {setting, object} -> List(LANG.Constituents(object), setting.chart.into);

LANG.SequenceInSetting := function(setting, K)
  if (HasLANG_Sequence(K) or LANG.Knows(K, "sequence"))
     and IsIdenticalObj(LANG_Sequence(K).chart, setting.chart) then
    return LANG_Sequence(K);
  fi;
  return LANG.ClosureInSetting(setting, LANG.ElementsInSetting(setting, K), []);
end;

# Few elements that generate the same group as those of the object.
LANG.GeneratorsInSetting := function(setting, object)
  local elements;
  elements := LANG.ElementsInSetting(setting, object);
  if not (IsGroup(object) and HasSize(object)) then
    return elements;
  fi;
  return LANG.ClosedSequence(setting.chart, elements, [], LogInt(Size(object), setting.chart.prime),
                             setting.count).generators;
end;

# The elements of H that take each element of `from` into the right coset of K that has the one of
# `to` at its place, as rec(element, sequence): one of them, and the group of those for `to` itself.
# The result is fail if there are none. K is a sequence: the empty one, or that with the elements
# `to`, which are then taken from the bottom.
LANG.TransporterInSetting := function(setting, from, to, K)
  local found, leadFor, i, stabiliser, rest;
  found := rec(element := setting.chart.one, sequence := setting.sequence);
  leadFor := function(a, b)
    b := b^-1;
    return x -> LANG.Sifted(K, LeftQuotient(x, a * x) * b, setting.count).lead;
  end;
  for i in Reversed([1 .. Length(to)]) do
    stabiliser := LANG.StabiliserInSequence(found.sequence, leadFor(to[i], to[i]));
    rest := LANG.Eliminated(stabiliser.moved, found.element, leadFor(from[i], to[i]));
    if rest.lead <> fail then
      return fail;
    fi;
    found := rec(element := rest.element, sequence := stabiliser.sequence);
  od;
  return found;
end;

LANG.TransporterOfElements := {setting, from, to} ->
  LANG.TransporterInSetting(setting, from, to, LANG.EchelonSequence(setting.chart, []));

# A conjugator keeps the depth and the leading coordinate of each element.
LANG.TransporterOfSequences := function(setting, from, to)
  if PositionsBound(from.inverses) <> PositionsBound(to.inverses) then
    return fail;
  fi;
  return LANG.TransporterInSetting(setting, from.elements, to.elements, to);
end;

LANG.MeetInSetting := {setting, sequence, other} ->
  LANG.StabiliserInSequence(sequence, x -> LANG.Sifted(other, x, setting.count).lead).sequence;

LANG.SubgroupInSetting := function(setting, sequence)
  if IsIdenticalObj(sequence, setting.sequence) then
    return setting.group;
  fi;
  return LANG.SubgroupOfKnownSequence(setting.top, sequence);
end;

# Installs a method whose result is a subgroup. find(setting, objects...) gives its sequence.
LANG.InstallBySequence := function(caller, operation, families, others, rank, find)
  InstallOtherMethod(operation, "for a unipotent group of Lie type", families,
                     Concatenation([LANG_IsGroupOfLieType], others), rank, function(H, objects...)
    local setting;
    setting := LANG.UnipotentSetting(caller, H, objects);
    if setting = fail then
      TryNextMethod();
    fi;
    return LANG.SubgroupInSetting(setting, CallFuncList(find, Concatenation([setting], objects)));
  end);
end;

LANG.InstallForUnipotentPair := function(caller, operation, find)
  LANG.InstallBySequence(caller, operation, IsIdenticalObj, [IsGroup], LANG.RankOfToralMethods,
                         find);
end;

LANG.CentraliserInSetting := function(setting, object)
  local elements;
  elements := LANG.GeneratorsInSetting(setting, object);
  return LANG.TransporterOfElements(setting, elements, elements).sequence;
end;

LANG.InstallBySequence("Centralizer", CentralizerOp, IsCollsElms,
  [IsMultiplicativeElementWithInverse], LANG.RankOfToralMethods, LANG.CentraliserInSetting);
LANG.InstallForUnipotentPair("Centralizer", CentralizerOp, LANG.CentraliserInSetting);

LANG.InstallForUnipotentPair("Normalizer", NormalizerOp, function(setting, K)
  K := LANG.SequenceInSetting(setting, K);
  return LANG.TransporterOfSequences(setting, K, K).sequence;
end);

LANG.InstallForUnipotentPair("Intersection", Intersection2, {setting, K} ->
  LANG.MeetInSetting(setting, setting.sequence, LANG.SequenceInSetting(setting, K)));

LANG.InstallForUnipotentPair("ClosureGroup", ClosureGroup, {setting, K} -> LANG.ClosureInSetting(
  setting, Concatenation(setting.sequence.elements, LANG.ElementsInSetting(setting, K)), []));

LANG.InstallForUnipotentPair("NormalClosure", NormalClosureOp, {setting, K} ->
  LANG.ClosureInSetting(setting, LANG.ElementsInSetting(setting, K),
                        LANG.GeneratorsInSetting(setting, setting.group)));

# Each round that changes the group shortens its sequence.
LANG.InstallForUnipotentPair("Core", CoreOp, function(setting, K)
  local maps, length, map;
  maps := List(LANG.GeneratorsInSetting(setting, setting.group), LANG.ConjugationBy);
  K := LANG.SequenceInSetting(setting, K);
  repeat
    length := Length(K.elements);
    for map in maps do
      K := LANG.MeetInSetting(setting, K,
                              LANG.EchelonSequence(setting.chart, List(K.elements, map)));
    od;
  until Length(K.elements) = length;
  return K;
end);

# The normal closure of the commutators of the two lists, and of the further elements.
LANG.CommutatorsInSetting := {setting, xs, ys, further} -> LANG.ClosureInSetting(
  setting, Concatenation(further, ListX(xs, ys, Comm)), DuplicateFreeList(Concatenation(xs, ys)));

LANG.InstallForUnipotentPair("CommutatorSubgroup", CommutatorSubgroup, {setting, K} ->
  LANG.CommutatorsInSetting(setting, LANG.GeneratorsInSetting(setting, setting.group),
                            LANG.GeneratorsInSetting(setting, K), []));

Perform([[DerivedSubgroup, 0], [FrattiniSubgroup, 1]], function(row)
  LANG.InstallBySequence(NameFunction(row[1]), row[1], ReturnTrue, [], LANG.RankOfToralMethods,
                         function(setting)
    local xs;
    xs := LANG.GeneratorsInSetting(setting, setting.group);
    return LANG.CommutatorsInSetting(setting, xs, xs,
                                     List(xs, x -> x^(row[2] * setting.chart.prime)));
  end);
end);

InstallOtherMethod(RepresentativeActionOp, "for conjugation in a unipotent group of Lie type",
                   [LANG_IsGroupOfLieType, IsObject, IsObject, IsFunction], LANG.RankOfToralMethods,
function(H, from, to, act)
  local setting, found;
  setting := fail;
  if act <> OnSets and LANG.IsConjugation(H, from, act) and LANG.IsConjugation(H, to, act)
     and IsGroup(from) = IsGroup(to) then
    setting := LANG.UnipotentSetting("RepresentativeAction", H, [from, to]);
  fi;
  if setting = fail then
    TryNextMethod();
  elif IsGroup(from) then
    found := LANG.TransporterOfSequences(setting, LANG.SequenceInSetting(setting, from),
                                         LANG.SequenceInSetting(setting, to));
  elif Length(LANG.Constituents(from)) = Length(LANG.Constituents(to)) then
    found := LANG.TransporterOfElements(setting, LANG.ElementsInSetting(setting, from),
                                        LANG.ElementsInSetting(setting, to));
  else
    found := fail;
  fi;
  if found = fail then
    return fail;
  fi;
  return setting.chart.outOf(found.element);
end);

# Installs a method for an attribute, whose value is answer(G) unless that is fail.
LANG.InstallForUnipotentGroup := function(attribute, answer)
  InstallOtherMethod(attribute, "for a unipotent group of Lie type", [LANG_IsGroupOfLieType],
                     LANG.RankOfToralMethods, function(G)
    local value;
    value := fail;
    if LANG.HasSequence(G) then
      value := answer(G);
    fi;
    if value = fail then
      TryNextMethod();
    fi;
    return value;
  end);
end;

# Each term is less than the one before.
LANG.InstallForUnipotentGroup(LowerCentralSeriesOfGroup, function(G)
  local setting, generators, series, last;
  setting := LANG.UnipotentSetting("LowerCentralSeries", G, []);
  if setting = fail then
    return fail;
  fi;
  generators := LANG.GeneratorsInSetting(setting, G);
  series := [G];
  last := rec(generators := generators);
  while Size(Last(series)) > 1 do
    last := LANG.ClosureInSetting(setting, ListX(last.generators, generators, Comm), generators);
    Add(series, LANG.SubgroupInSetting(setting, last));
  od;
  return series;
end);

LANG.InstallForUnipotentGroup(NilpotencyClassOfGroup,
                              G -> Length(LowerCentralSeriesOfGroup(G)) - 1);
LANG.InstallForUnipotentGroup(AbelianInvariants,
                              G -> AbelianInvariants(Range(IsomorphismPcGroup(G))));

LANG.InstallForUnipotentGroup(UpperCentralSeriesOfGroup, function(G)
  local map, chart;
  map := IsomorphismPcGroup(G);
  chart := LANG_Sequence(G).chart;
  return List(UpperCentralSeriesOfGroup(Range(map)), term -> LANG.SubgroupOfKnownSequence(
    G, LANG.EchelonSequence(chart, List(InducedPcgs(FamilyPcgs(Range(map)), term),
                                        x -> chart.into(PreImagesRepresentative(map, x))))));
end);
