# SPDX-License-Identifier: GPL-2.0-or-later
# Pcgs and IsomorphismPcGroup for unipotent groups.

LANG.LongestPcgs := 5000;

# A presentation takes a commutator for each pair of generators, and GAP's collector takes a step
# for each unit of an exponent.
LANG.LongestPcPresentation := 400;
LANG.LargestPcPrime := 255;

LANG.CheckedPcSequence := function(caller, G, limit)
  local p;
  p := SmallestRootInt(Size(G));
  if LogInt(Size(G), p) > limit then
    LANG.Error(caller, "<G> has ", LogInt(Size(G), p), " composition factors, past the limit of ",
               limit);
  fi;
  return LANG_Sequence(G);
end;

# The function for the exponents of a user's element, which gives fail outside G.
LANG.ExponentsOnPcSequence := G -> function(x)
  if not x in G then
    return fail;
  fi;
  return LANG.ExponentsInSequence(LANG_Sequence(G), LANG_Sequence(G).chart.into(x));
end;

InstallMethod(Pcgs, "for a unipotent group of Lie type", [LANG_IsGroupOfLieType], LANG.LieTypeRank,
              function(G)
  local sequence;
  if not LANG.HasSequence(G) then
    TryNextMethod();
  fi;
  sequence := LANG.CheckedPcSequence("Pcgs", G, LANG.LongestPcgs);
  return PcgsByPcSequenceCons(IsPcgsDefaultRep, IsPcgs and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs,
    FamilyObj(One(G)), List(sequence.elements, x -> Immutable(sequence.chart.outOf(x))),
    [RelativeOrders, List(sequence.elements, x -> sequence.chart.prime), OneOfPcgs, One(G),
     GroupOfPcgs, G, LANG_ExponentFunction, LANG.ExponentsOnPcSequence(G)]);
end);

InstallMethod(ExponentsOfPcElement, "for the pcgs of a unipotent group", IsCollsElms,
              [IsPcgs and HasLANG_ExponentFunction, IsObject], LANG.LieTypeRank,
              {pcgs, x} -> LANG_ExponentFunction(pcgs)(x));

LANG.PcGroupOfSequence := function(sequence)
  local g, inverses, free, collector, word, i, j;
  g := sequence.elements;
  inverses := List(g, x -> x^-1);
  free := FreeGroup(IsSyllableWordsFamily, Length(g));
  collector := SingleCollector(free, List(g, x -> sequence.chart.prime));
  word := x -> LANG.ProductOfPowers(One(free), GeneratorsOfGroup(free),
                                    LANG.ExponentsInSequence(sequence, x));
  for i in [1 .. Length(g)] do
    Info(InfoLang, 2, "the relations of pc generator ", i, " of ", Length(g));
    SetPower(collector, i, word(g[i]^sequence.chart.prime));
    for j in [i + 1 .. Length(g)] do
      if g[j] * g[i] <> g[i] * g[j] then
        SetConjugate(collector, j, i, word(inverses[i] * g[j] * g[i]));
      fi;
    od;
  od;
  return GroupByRwsNC(collector);
end;

InstallMethod(IsomorphismPcGroup, "for a unipotent group of Lie type", [LANG_IsGroupOfLieType],
              LANG.LieTypeRank, function(G)
  local caller, sequence, P, exponents;
  caller := "IsomorphismPcGroup";
  if not LANG.HasSequence(G) then
    TryNextMethod();
  elif SmallestRootInt(Size(G)) > LANG.LargestPcPrime then
    LANG.Error(caller, "the characteristic of <G> is past the limit of ", LANG.LargestPcPrime);
  fi;
  sequence := LANG.CheckedPcSequence(caller, G, LANG.LongestPcPresentation);
  P := LANG.PcGroupOfSequence(sequence);
  exponents := LANG.ExponentsOnPcSequence(G);
  return GroupHomomorphismByFunction(G, P, function(x)
    x := exponents(x);
    if x = fail then
      LANG.Error(caller, "the element must lie in <G>");
    fi;
    return PcElementByExponentsNC(FamilyPcgs(P), x);
  end, y -> sequence.chart.outOf(LANG.ProductOfPowers(sequence.chart.one, sequence.elements,
                                                      ExponentsOfPcElement(FamilyPcgs(P), y))));
end);
