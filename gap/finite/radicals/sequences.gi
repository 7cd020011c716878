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

# Work on sequences may take this many products for each step of searchLimit.
LANG.ProductsPerStep := 5;

# A function to call once for each product. It refuses past the limit.
LANG.ProductCounter := function(caller)
  local left;
  left := LANG.ProductsPerStep * LANG.Limit("searchLimit");
  return function()
    left := left - 1;
    if left < 0 then
      LANG.Error(caller, "the work in a unipotent group went ", LANG.PastLimit("searchLimit"));
    fi;
  end;
end;

# rec(element, lead): the element of greatest depth in the right coset of x, and its leading term.
LANG.Sifted := function(sequence, x, count)
  local lead;
  count();
  lead := LANG.LeadingTerm(sequence.chart, x);
  while lead <> fail and IsBound(sequence.inverses[lead.depth]) do
    count();
    x := sequence.inverses[lead.depth]^lead.value * x;
    lead := LANG.LeadingTerm(sequence.chart, x);
  od;
  return rec(element := x, lead := lead);
end;

# Sifts x, and gives what is left to the inverses of an unfinished sequence. The result is that new
# element, or fail.
LANG.ExtendSequence := function(partial, x, count)
  local rest;
  rest := LANG.Sifted(partial, x, count);
  if rest.lead = fail then
    return fail;
  fi;
  x := rest.element^(1 / rest.lead.value mod partial.chart.prime);
  partial.inverses[rest.lead.depth] := x^-1;
  return x;
end;

# A sequence has
#   chart, elements   the elements have the leading coordinate 1, and increasing depths
#   inverses          their inverses, each at its depth
#   numbers           their numbers, each at its depth
LANG.FinishedSequence := function(partial)
  local depths;
  depths := PositionsBound(partial.inverses);
  partial.numbers := [];
  partial.numbers{depths} := [1 .. Length(depths)];
  partial.elements := List(partial.inverses{depths}, x -> x^-1);
  return partial;
end;

# The sequence for a subgroup, from elements whose leading terms span those of the subgroup.
LANG.EchelonSequence := function(chart, elements)
  local partial, x;
  partial := rec(chart := chart, inverses := []);
  for x in elements do
    LANG.ExtendSequence(partial, x, Ignore);
  od;
  return LANG.FinishedSequence(partial);
end;

# The sequence for the least group that holds the elements and that the maps x -> x^g keep. The work
# stops if its length reaches the bound. It also has a list of `generators`.
#
# The products of the last elements of a sequence are a normal subgroup if they hold the p-th powers
# of these and their commutators with the generators. That follows by induction from the bottom.
LANG.ClosedSequence := function(chart, elements, conjugations, bound, count)
  local partial, found, tasks, extend, task, x;
  partial := rec(chart := chart, inverses := [], generators := []);
  found := [];
  tasks := Concatenation(List(conjugations, map -> rec(map := map, done := 0, generates := true)),
                         [rec(map := x -> x^chart.prime, done := 0, generates := false)]);
  extend := function(x, generates)
    local conjugate;
    x := LANG.ExtendSequence(partial, x, count);
    if x <> fail then
      Add(found, x);
      if generates then
        Add(partial.generators, x);
        conjugate := LANG.ConjugationBy(x);
        Add(tasks, rec(map := y -> y^-1 * conjugate(y), done := 0, generates := false));
      fi;
    fi;
  end;
  for x in elements do
    task := fail;
    if Length(found) < bound then
      extend(x, true);
      task := tasks[1];
    fi;
    while task <> fail and Length(found) < bound do
      while task.done < Length(found) and Length(found) < bound do
        task.done := task.done + 1;
        extend(task.map(found[task.done]), task.generates);
      od;
      task := First(tasks, task -> task.done < Length(found));
    od;
  od;
  return LANG.FinishedSequence(partial);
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

# Let a group act on the cosets of a subgroup, or on the conjugates of an element. Then leadOf(x) is
# the leading term in which the image of a point under x differs from the point, or fail. Among the
# x of one depth these terms are additive, so Gaussian elimination from the bottom finds the
# stabiliser. `moved` has an element with the value -1 at each depth that occurs.
LANG.Eliminated := function(moved, x, leadOf)
  local lead;
  lead := leadOf(x);
  while lead <> fail and IsBound(moved[lead.depth]) do
    x := x * moved[lead.depth]^lead.value;
    lead := leadOf(x);
  od;
  return rec(element := x, lead := lead);
end;

# rec(sequence, moved) for the stabiliser in the group of the sequence.
LANG.StabiliserInSequence := function(sequence, leadOf)
  local moved, fixed, x, rest;
  moved := [];
  fixed := [];
  for x in Reversed(sequence.elements) do
    rest := LANG.Eliminated(moved, x, leadOf);
    if rest.lead = fail then
      Add(fixed, rest.element);
    else
      moved[rest.lead.depth] := rest.element^(-1 / rest.lead.value mod sequence.chart.prime);
    fi;
  od;
  if not IsEmpty(moved) then
    sequence := LANG.EchelonSequence(sequence.chart, fixed);
  fi;
  return rec(sequence := sequence, moved := moved);
end;

# The sequence for the fixed points of a map x -> x^g. Either g lies in the group of the chart, or
# the sequence lies in an abelian subgroup of it that g normalises.
LANG.FixedSequence := {sequence, conjugate} -> LANG.StabiliserInSequence(
  sequence, x -> LANG.LeadingTerm(sequence.chart, x^-1 * conjugate(x))).sequence;

LANG.ConjugationBy := function(g)
  local inverse;
  inverse := g^-1;
  return x -> inverse * x * g;
end;

LANG.FixedByAll := {sequence, maps} ->
  Iterated(Concatenation([sequence], maps), LANG.FixedSequence);

# LANG.Lazy, for work that draws on the global random sources.
LANG.Once := compute -> LANG.Lazy({} -> LANG.WithFixedRandomness(compute));

# The knowledge of a group of order p^length, whose sequence is sequence(). The chart can read the
# user's elements that pass the test.
LANG.KnowledgeOfSequence := {p, length, sequence, test} -> rec(
  size := p^length, structure := ReturnFail, sequence := sequence,
  generators := {} -> List(sequence().elements, sequence().chart.outOf),
  contains := function(x)
    local y;
    if not test(x) then
      return false;
    fi;
    y := sequence().chart.into(x);
    return y <> fail and LANG.ExponentsInSequence(sequence(), y) <> fail
           and sequence().chart.outOf(y) = x;
  end,
  random := source -> sequence().chart.outOf(LANG.ProductOfPowers(
    sequence().chart.one, sequence().elements, List([1 .. length], i -> Random(source, 0, p - 1)))),
  centre := H -> LANG.SubgroupOfKnownSequence(H, LANG.FixedByAll(
    sequence(), List(sequence().elements, LANG.ConjugationBy))));

LANG.AsPGroup := function(H, p)
  SetIsPGroup(H, true);
  if Size(H) > 1 then
    SetPrimePGroup(H, p);
  fi;
  SetIsSolvableGroup(H, true);
  return H;
end;

# The subgroup of G of order p^length. Its sequence comes from find() when it is first needed.
LANG.SubgroupOfSequence := function(G, p, length, find)
  if length = 0 then
    return LANG.TrivialSubgroupOf(G);
  fi;
  return LANG.AsPGroup(LANG.SubgroupOnDemand(G, LANG.KnowledgeOfSequence(
    p, length, LANG.Once(function()
      local found;
      found := find();
      LANG.RequireCorrect("LangSteinberg", Length(found.elements) = length);
      return found;
    end), x -> x in G)), p);
end;

LANG.SubgroupOfKnownSequence := {G, sequence} -> LANG.SubgroupOfSequence(
  G, sequence.chart.prime, Length(sequence.elements), {} -> sequence);
