# SPDX-License-Identifier: GPL-2.0-or-later
# What a centraliser knows from a projection: its order, generators, radical and centre.
#
# It differs from the product of the centralisers in the factors by sections of order prime to p,
# and by Dickson invariants. So it has their radical, and is soluble exactly if they are.

LANG.CheckedInProjection := function(caller, projection, g, from, to)
  LANG.CheckConjugator(caller, projection.contains, g, from, to);
  return projection.write(g);
end;

# The unipotent part of an element whose projection is unipotent.
LANG.UnipotentPartInProjection := function(projection, g)
  local p, exponent;
  p := Characteristic(projection.factors[1].space.field);
  exponent := p^(1 + LogInt(
    Maximum(List(projection.factors, factor -> factor.space.dimension)), p));
  return LANG.PPartOfElement(g, exponent, projection.kernel.size);
end;

# For each factor, whether the classes of G have no part of order p there. The result is fail if
# those parts are tied together.
LANG.ProperFactors := function(projection)
  local p, parts, proper;
  p := Characteristic(projection.factors[1].space.field);
  parts := List(GeneratorsOfGroup(projection.classes),
                class -> LANG.PartsOfClass(projection, class));
  proper := List([1 .. Length(projection.factors)],
                 i -> ForAll(parts, own -> Order(own[i]) mod p <> 0));
  return First([proper],
               proper -> Size(projection.classes) mod p^Length(Positions(proper, false)) = 0);
end;

LANG.RadicalOfCentraliser := function(C, lifting, proper)
  local projection, radicals, ranges;
  projection := lifting.projection;
  radicals := ListN(lifting.locals, proper, {own, isProper} -> own.radical(isProper));
  ranges := LANG.RangesOfPieces(List(radicals, radical -> [1, Length(radical.groups)]));
  return LANG.SubgroupOfRadicals(C, Concatenation(List(radicals, radical -> radical.groups)),
    x -> Concatenation(ListN(radicals, projection.project(projection.read(x))!.parts,
      {radical, g} -> radical.split(LANG.UnipotentPart(g)){[1 .. Length(radical.groups)]})),
    matrices -> projection.write(LANG.UnipotentPartInProjection(projection, projection.lift(
      "PCore", LANG.Tuple(ListN(radicals, ranges, projection.factors,
      function(radical, range, factor)
        if IsEmpty(range) then
          return factor.one;
        fi;
        return radical.join(matrices{range});
      end))))));
end;

LANG.KnowledgeOfLifting := lifting -> rec(
  size := LANG.OrderOfCentraliser(lifting),
  generators := {} -> List(LANG.GeneratorsOfCentraliser(lifting), g -> LANG.CheckedInProjection(
    lifting.caller, lifting.projection, g, lifting.elements, lifting.elements)),
  random := source -> lifting.projection.write(LANG.RandomInCentraliser(source, lifting)),
  isSolvable := {} -> ForAll(lifting.locals, own -> own.isSolvable()),
  prime := Characteristic(lifting.projection.factors[1].space.field));

# The centre of a centraliser C, where some factor takes no tuples.
LANG.CentreInProjection := function(projection, C)
  local generators, knowledge;
  generators := List(Concatenation([One(C)], GeneratorsOfGroup(C)), projection.read);
  knowledge := LANG.KnowledgeOfLifting(LANG.NewLifting("Centre", projection, generators, ListN(
    projection.factors, LANG.ProjectedTuples(projection, generators), {factor, tuple} ->
      LANG.LocalOfAnalysis("Centre", factor, LANG.AnalysisForCentre(factor.space, tuple)))));
  knowledge.contains := x -> x in C and LANG.AreCentral(C, [x]);
  knowledge.structure := ReturnFail;
  return LANG.SubgroupOnDemand(C, knowledge);
end;

LANG.CentraliserInProjection := function(caller, projection, elements)
  local lifting, knowledge, proper;
  lifting := LANG.LiftingOf(caller, projection, elements);
  knowledge := LANG.KnowledgeOfLifting(lifting);
  knowledge.centre := C -> LANG.CentreInProjection(projection, C);
  proper := LANG.ProperFactors(projection);
  if proper <> fail then
    knowledge.core := C -> LANG.RadicalOfCentraliser(C, lifting, proper);
  fi;
  return knowledge;
end;
