# SPDX-License-Identifier: GPL-2.0-or-later
# The connected reductive group of a matrix group, from its composition factors.

# The atoms of a module, from those of an earlier one if it is a Frobenius twist of that.
LANG.AtomsOfFactor := function(module, earlier, source)
  local K, factor, j;
  K := LANG_Field(module[1]);
  for factor in Filtered(earlier, factor -> NrRows(factor.generators[1]) = NrRows(module[1])) do
    j := First([1 .. LANG.Degree(K) - 1], j -> LANG.AreIsomorphicSimple(
      List(factor.generators, g -> LANG.Frobenius(g, j)), module, source));
    if j <> fail then
      return List(factor.atoms, atom -> LANG.NewAtom(
        atom.group, atom.elements, Characteristic(K)^j * atom.weight));
    fi;
  od;
  return LANG.AtomsOfModule(LANG.OverLeastField(module), source);
end;

# Gives each composition factor its atoms, and says whether all were found. The source is a new one,
# as the state of the caller's depends on the user's basis.
LANG.FindAtoms := function(factors)
  local source, i;
  source := LANG.FixedRandomSource();
  for i in [1 .. Length(factors)] do
    Info(InfoLang, 1, "a composition factor of dimension ", NrRows(factors[i].generators[1]));
    factors[i].atoms := LANG.AtomsOfFactor(factors[i].generators, factors{[1 .. i - 1]}, source);
    if factors[i].atoms = fail then
      return false;
    fi;
  od;
  return true;
end;

# What is known of a module once its finite factors are, or fail. All matrices lie over one field
# that also holds the rational points of those factors.
#   module        the generators
#   finite        the finite simple factors
#   simple        the composition factors, as rec(generators, multiplicity, summand)
#   traceDegree   the degree of the field of the traces
# The function `adapt` is first applied to each atom.
LANG.NewAnalysis := function(module, factors, adapt, source)
  local finite, terms, K, factor, over;
  finite := [];
  terms := List(factors, factor -> LANG.TermsOfAtoms(List(factor.atoms, adapt), finite, source));
  if not LANG.AreIndependentFactors(finite) then
    return fail;
  fi;
  K := LANG_Field(factors[1].generators[1]);
  for factor in finite do
    if LANG.Compositum(K, LANG.SplitField(factor.group)) = fail then
      LANG.NoteLimit(LANG.FieldLimit(K, LANG.SplitField(factor.group)));
      return fail;
    fi;
    K := LANG.Compositum(K, LANG.SplitField(factor.group));
  od;
  over := matrices -> List(matrices, g -> LANG.Embed(g, K));
  return rec(module := over(module), finite := finite,
             traceDegree := LANG.TraceDegreeOfFactors(factors, source),
             simple := ListN(factors, terms, {factor, own} -> rec(
               generators := over(factor.generators), multiplicity := factor.multiplicity,
               summand := LANG.SimpleSummand(finite, own, over(factor.generators)))));
end;

LANG.GroupOnSummands := function(analysis, summands, source)
  local product, found;
  product := LANG.SemisimplePart(analysis.finite, summands, analysis.traceDegree);
  if product = fail then
    return fail;
  fi;
  found := LANG.ReductiveGroupOfSummands(product, summands);
  if found = fail then
    return fail;
  fi;
  return LANG.ImageOnSummands(found, summands, analysis.module, source);
end;

LANG.GroupOnSimpleSummands := {analysis, source} -> LANG.GroupOnSummands(
  analysis, Concatenation(List(analysis.simple,
    factor -> ListWithIdenticalEntries(factor.multiplicity, factor.summand))), source);

LANG.GroupOnWeylSummands := function(analysis, source)
  local summands;
  summands := LANG.SummandsOfModule(analysis.finite, analysis.module, module -> First(
    analysis.simple, factor -> LANG.AreIsomorphicSimple(factor.generators, module, source)
  ).summand, source);
  if summands = fail then
    return fail;
  fi;
  # The order in which they were found depends on the user's basis.
  SortBy(summands, S -> [S.dimension, S.kind, S.terms, S.scalars]);
  return LANG.GroupOnSummands(analysis, summands, source);
end;

LANG.IsSemisimple := {analysis, source} -> Sum(analysis.simple, factor -> factor.multiplicity) = 1
  or ForAll(analysis.simple, factor -> factor.multiplicity = Length(LANG.ModuleHomomorphisms(
    factor.generators, analysis.module, LANG.NortonTest(factor.generators, source))));

# The group of a module whose composition factors have their atoms, or fail. A Weyl module may
# belong to the image of a factor under its special isogeny, which the composition factors cannot
# tell.
LANG.GroupOfCompositionFactors := function(module, factors, source)
  local analysis, A;
  analysis := LANG.NewAnalysis(module, factors, IdFunc, source);
  if analysis = fail then
    return fail;
  elif LANG.IsSemisimple(analysis, source) then
    return LANG.GroupOfSemisimpleModule(analysis, source);
  fi;
  A := LANG.GroupOnWeylSummands(analysis, source);
  if IsIdenticalObj(A, fail) and ForAny(analysis.finite, factor -> LANG.HasSpecialIsogeny(
       LANG_RootDatum(factor.group), Characteristic(factor.group))) then
    A := LANG.GroupOnWeylSummands(LANG.NewAnalysis(module, factors, LANG.IsogenousAtom, source),
                                  source);
  fi;
  return A;
end;

LANG.ConnectedEnvelopeOfFactors := {module, factors, source} ->
  LANG.NotingLimitsFor(factors, {} -> LANG.GroupOfCompositionFactors(module, factors, source));

# The connected reductive group whose rational points hold the generators, and whose group of Lie
# type they are shown to contain; or fail.
LANG.ConnectedEnvelope := function(module, source)
  local factors;
  factors := LANG.AbsoluteFactors(module, source);
  if factors = fail or not LANG.FindAtoms(factors) then
    return fail;
  fi;
  return LANG.ConnectedEnvelopeOfFactors(module, factors, source);
end;
