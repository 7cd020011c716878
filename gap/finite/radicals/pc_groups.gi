# SPDX-License-Identifier: GPL-2.0-or-later
# Pcgs and IsomorphismPcGroup for unipotent groups.
#
# A pc sequence has prime, one, into and outOf as a chart has them, and
#   elements       a polycyclic generating sequence, in the form in which the work is done
#   exponents(x)   the exponents on it, or fail

LANG.LongestPcgs := 5000;

# A presentation takes a commutator for each pair of generators, and GAP's collector takes a step
# for each unit of an exponent.
LANG.LongestPcPresentation := 400;
LANG.LargestPcPrime := 255;

LANG.HasPcSequence := G -> not IsPermGroup(G) and Size(G) > 1 and (LANG.Knows(G, "sequence")
  or (LANG.HasRadicalInModel(G) and not LANG_Shape(LANG_LieStructure(G).model).hasTorus));

LANG.PcSequenceOf := sequence -> rec(
  prime := sequence.chart.prime, one := sequence.chart.one, into := sequence.chart.into,
  outOf := sequence.chart.outOf, elements := sequence.elements,
  exponents := x -> LANG.ExponentsInSequence(sequence, x));

# A Sylow 2-subgroup with a second component starts with an element of that.
InstallMethod(LANG_PcSequence, "for a unipotent group", [LANG_IsGroupOfLieType], function(G)
  local inner, outer;
  if LANG.Knows(G, "sequence") then
    return LANG.PcSequenceOf(LANG_Knowledge(G).sequence());
  fi;
  inner := LANG.PcSequenceOf(LANG.SequenceOfRadical(LANG_LieStructure(G)));
  if LANG.NumberOfComponentsMet(G) = 1 then
    return inner;
  fi;
  outer := LANG.SecondComponent(G);
  return rec(prime := inner.prime, one := One(G), into := IdFunc, outOf := IdFunc,
             elements := Concatenation([outer], List(inner.elements, inner.outOf)),
             exponents := function(x)
               if inner.into(x) = fail then
                 return Concatenation([1], inner.exponents(inner.into(LeftQuotient(outer, x))));
               fi;
               return Concatenation([0], inner.exponents(inner.into(x)));
             end);
end);

LANG.CheckedPcSequence := function(caller, G, limit)
  local p;
  p := SmallestRootInt(Size(G));
  if LogInt(Size(G), p) > limit then
    LANG.Error(caller, "<G> has ", LogInt(Size(G), p), " composition factors, past the limit of ",
               limit);
  fi;
  return LANG_PcSequence(G);
end;

# The function for the exponents of a user's element, which gives fail outside G.
LANG.ExponentsOnPcSequence := G -> function(x)
  if not x in G then
    return fail;
  fi;
  return LANG_PcSequence(G).exponents(LANG_PcSequence(G).into(x));
end;

InstallMethod(Pcgs, "for a unipotent group of Lie type", [LANG_IsGroupOfLieType], LANG.LieTypeRank,
              function(G)
  local sequence;
  if not LANG.HasPcSequence(G) then
    TryNextMethod();
  fi;
  sequence := LANG.CheckedPcSequence("Pcgs", G, LANG.LongestPcgs);
  return PcgsByPcSequenceCons(IsPcgsDefaultRep, IsPcgs and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs,
    FamilyObj(One(G)), List(sequence.elements, x -> Immutable(sequence.outOf(x))),
    [RelativeOrders, List(sequence.elements, x -> sequence.prime), OneOfPcgs, One(G),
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
  collector := SingleCollector(free, List(g, x -> sequence.prime));
  word := x -> LANG.ProductOfPowers(One(free), GeneratorsOfGroup(free), sequence.exponents(x));
  for i in [1 .. Length(g)] do
    Info(InfoLang, 2, "the relations of pc generator ", i, " of ", Length(g));
    SetPower(collector, i, word(g[i]^sequence.prime));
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
  if not LANG.HasPcSequence(G) then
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
  end, y -> sequence.outOf(LANG.ProductOfPowers(sequence.one, sequence.elements,
                                                ExponentsOfPcElement(FamilyPcgs(P), y))));
end);
