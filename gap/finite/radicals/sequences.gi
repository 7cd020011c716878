# SPDX-License-Identifier: GPL-2.0-or-later
# Unipotent groups by sequences in echelon form, whatever their elements are.
#
# A chart gives coordinates over GF(p) to a unipotent group. The depth of an element is the place of
# its first nonzero coordinate. The elements from each depth on form a central series, and that
# coordinate is additive on its term. A chart has
#   prime, one      p, and the identity in the form in which the work is done
#   vector(x)       the packed row of the coordinates
#   into(x)         that form of a user's element. Outside the group it is fail, or arbitrary
#   outOf(x)        the way back
# A sequence for a subgroup has one element for each depth that occurs in the subgroup.

# rec(depth, value) for the first nonzero coordinate, or fail for the identity.
LANG.LeadingTerm := function(chart, x)
  local vector, depth;
  vector := chart.vector(x);
  if IsZero(vector) then
    return fail;
  fi;
  depth := LANG_Support(vector)[1];
  return rec(depth := depth, value := LANG_Integers(LANG.Entry(vector, 1, depth))[1][1]);
end;

# The sequence for a subgroup, from elements whose leading terms span those of the subgroup. It has
#   chart, elements   the elements have the leading coordinate 1, and increasing depths
#   inverses          their inverses, each at its depth
#   numbers           their numbers, each at its depth
LANG.EchelonSequence := function(chart, elements)
  local inverses, x, lead, depths, numbers;
  inverses := [];
  for x in elements do
    lead := LANG.LeadingTerm(chart, x);
    while lead <> fail and IsBound(inverses[lead.depth]) do
      x := inverses[lead.depth]^lead.value * x;
      lead := LANG.LeadingTerm(chart, x);
    od;
    if lead <> fail then
      inverses[lead.depth] := (x^(1 / lead.value mod chart.prime))^-1;
    fi;
  od;
  depths := PositionsBound(inverses);
  numbers := [];
  numbers{depths} := [1 .. Length(depths)];
  return rec(chart := chart, elements := List(inverses{depths}, x -> x^-1), inverses := inverses,
             numbers := numbers);
end;

# The exponents of x on the sequence, or fail outside its group.
LANG.ExponentsInSequence := function(sequence, x)
  local exponents, last, lead;
  exponents := ListWithIdenticalEntries(Length(sequence.elements), 0);
  last := 0;
  lead := LANG.LeadingTerm(sequence.chart, x);
  while lead <> fail do
    if lead.depth <= last or not IsBound(sequence.numbers[lead.depth]) then
      return fail;
    fi;
    last := lead.depth;
    exponents[sequence.numbers[last]] := lead.value;
    x := sequence.inverses[last]^lead.value * x;
    lead := LANG.LeadingTerm(sequence.chart, x);
  od;
  return exponents;
end;

LANG.ProductOfPowers := {one, elements, exponents} -> Product(
  PositionsProperty(exponents, e -> e <> 0), i -> elements[i]^exponents[i], one);

# The sequence for the fixed points of a map x -> x^g. Either g lies in the group of the chart, or
# the sequence lies in an abelian subgroup of it that g normalises. In both cases the leading terms
# of the commutators [x, g] are additive, so that this is Gaussian elimination from the bottom.
LANG.FixedSequence := function(sequence, conjugate)
  local chart, leadOf, moved, fixed, x, lead;
  chart := sequence.chart;
  leadOf := x -> LANG.LeadingTerm(chart, x^-1 * conjugate(x));
  moved := [];
  fixed := [];
  for x in Reversed(sequence.elements) do
    lead := leadOf(x);
    while lead <> fail and IsBound(moved[lead.depth]) do
      x := x * moved[lead.depth]^lead.value;
      lead := leadOf(x);
    od;
    if lead = fail then
      Add(fixed, x);
    else
      moved[lead.depth] := x^(-1 / lead.value mod chart.prime);
    fi;
  od;
  if IsEmpty(moved) then
    return sequence;
  fi;
  return LANG.EchelonSequence(chart, fixed);
end;

LANG.ConjugationBy := function(g)
  local inverse;
  inverse := g^-1;
  return x -> inverse * x * g;
end;

LANG.FixedByAll := {sequence, maps} ->
  Iterated(Concatenation([sequence], maps), LANG.FixedSequence);

# LANG.Lazy, for work that draws on the global random sources.
LANG.Once := compute -> LANG.Lazy({} -> LANG.WithFixedRandomness(compute));

# The subgroup of G of order p^length. Its sequence comes from find() when it is first needed.
LANG.SubgroupOfSequence := function(G, p, length, find)
  local sequence, H;
  if length = 0 then
    return LANG.TrivialSubgroupOf(G);
  fi;
  sequence := LANG.Once(function()
    local found;
    found := find();
    LANG.RequireCorrect("LangSteinberg", Length(found.elements) = length);
    return found;
  end);
  H := LANG.SubgroupOnDemand(G, rec(
    size := p^length, structure := ReturnFail, sequence := sequence,
    generators := {} -> List(sequence().elements, sequence().chart.outOf),
    contains := function(x)
      local y;
      if not x in G then
        return false;
      fi;
      y := sequence().chart.into(x);
      return y <> fail and LANG.ExponentsInSequence(sequence(), y) <> fail
             and sequence().chart.outOf(y) = x;
    end,
    random := source -> sequence().chart.outOf(LANG.ProductOfPowers(
      sequence().chart.one, sequence().elements,
      List([1 .. length], i -> Random(source, 0, p - 1)))),
    centre := H -> LANG.SubgroupOfKnownSequence(H, LANG.FixedByAll(
      sequence(), List(sequence().elements, LANG.ConjugationBy)))));
  SetIsPGroup(H, true);
  SetPrimePGroup(H, p);
  SetIsSolvableGroup(H, true);
  return H;
end;

LANG.SubgroupOfKnownSequence := {G, sequence} -> LANG.SubgroupOfSequence(
  G, sequence.chart.prime, Length(sequence.elements), {} -> sequence);
