# SPDX-License-Identifier: GPL-2.0-or-later
# The connected reductive group of a matrix group, from its composition factors.

# The composition factors are split over an extension of at most this degree.
LANG.LargestSplittingDegree := 128;

# The field of the traces is taken from the characteristic polynomials of this many elements. If it
# comes out too small, the result has more copies than it needs, and is still right.
LANG.ElementsForTraceField := 8;

LANG.TraceDegree := function(module, source)
  local n, degree, next, try;
  n := LANG.Degree(LANG_Field(module[1]));
  degree := 1;
  next := LANG.ElementSampler(module, source, 0);
  for try in [1 .. LANG.ElementsForTraceField] do
    if degree < n then
      degree := LcmInt(degree, LANG.MinimumDegree(LANG_CharacteristicPolynomial(next())));
    fi;
  od;
  return degree;
end;

# The classes of isomorphic modules in a list, as rec(generators, multiplicity).
LANG.CollectedModules := function(modules, source)
  local classes, module, class;
  classes := [];
  for module in modules do
    class := First(classes, class -> NrRows(class.generators[1]) = NrRows(module[1])
      and LANG.AreIsomorphicSimple(class.generators, module, source));
    if class = fail then
      Add(classes, rec(generators := module, multiplicity := 1));
    else
      class.multiplicity := class.multiplicity + 1;
    fi;
  od;
  return classes;
end;

LANG.AreIsomorphicSimple := {first, second, source} -> first = second
  or (List(first, LANG.Trace) = List(second, LANG.Trace) and NrRows(first[1]) > 1
      and LANG.ModuleIsomorphism(first, second, source) <> fail);

# The absolutely irreducible composition factors, as from LANG.CollectedModules; or fail if they all
# have dimension 1, or need too large a field.
LANG.AbsoluteFactors := function(module, source)
  local factors, degree, K;
  factors := LANG.CompositionSeries(module, source).factors;
  degree := Lcm(Set(factors, factor -> factor.degree));
  if degree > LANG.LargestSplittingDegree
     or ForAll(factors, factor -> factor.degree = NrRows(factor.generators[1])) then
    return fail;
  elif degree > 1 then
    K := LANG.Extension(LANG_Field(module[1]), degree);
    factors := Concatenation(List(factors, factor -> LANG.CompositionSeries(
      List(factor.generators, g -> LANG.Embed(g, K)), source).factors));
  fi;
  return LANG.CollectedModules(List(factors, factor -> factor.generators), source);
end;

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
  return LANG.AtomsOfModule(module, source);
end;

# Gives each composition factor its atoms, and says whether all were found.
LANG.FindAtoms := function(factors, source)
  local i;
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
LANG.NewStructure := function(module, factors, adapt, source)
  local finite, terms, K, factor, over;
  finite := [];
  terms := List(factors, factor -> LANG.TermsOfAtoms(List(factor.atoms, adapt), finite, source));
  if not LANG.AreIndependentFactors(finite) then
    return fail;
  fi;
  K := LANG_Field(factors[1].generators[1]);
  for factor in finite do
    K := LANG.Compositum(K, LANG.SplitField(factor.group));
    if K = fail then
      return fail;
    fi;
  od;
  over := matrices -> List(matrices, g -> LANG.Embed(g, K));
  return rec(module := over(module), finite := finite,
             traceDegree := LANG.TraceDegree(module, source),
             simple := ListN(factors, terms, {factor, own} -> rec(
               generators := over(factor.generators), multiplicity := factor.multiplicity,
               summand := LANG.SimpleSummand(finite, own, over(factor.generators)))));
end;

LANG.GroupOnSummands := function(structure, summands, source)
  local product, found;
  product := LANG.SemisimplePart(structure.finite, summands, structure.traceDegree);
  if product = fail then
    return fail;
  fi;
  found := LANG.ReductiveGroupOfSummands(product, summands);
  if found = fail then
    return fail;
  fi;
  return LANG.ImageOnSummands(found, summands, structure.module, source);
end;

LANG.GroupOnSimpleSummands := {structure, source} -> LANG.GroupOnSummands(
  structure, Concatenation(List(structure.simple,
    factor -> ListWithIdenticalEntries(factor.multiplicity, factor.summand))), source);

LANG.GroupOnWeylSummands := function(structure, source)
  local summands;
  summands := LANG.SummandsOfModule(structure.finite, structure.module, module -> First(
    structure.simple, factor -> NrRows(factor.generators[1]) = NrRows(module[1])
      and LANG.AreIsomorphicSimple(factor.generators, module, source)).summand, source);
  if summands = fail then
    return fail;
  fi;
  return LANG.GroupOnSummands(structure, summands, source);
end;

LANG.IsSemisimple := {structure, source} -> Sum(structure.simple, factor -> factor.multiplicity) = 1
  or ForAll(structure.simple, factor -> factor.multiplicity = Length(LANG.ModuleHomomorphisms(
    factor.generators, structure.module, LANG.NortonTest(factor.generators, source))));

# The group of a module whose composition factors have their atoms, or fail. A Weyl module may
# belong to the image of a factor under its special isogeny, which the composition factors cannot
# tell.
LANG.GroupOfCompositionFactors := function(module, factors, source)
  local structure, A;
  structure := LANG.NewStructure(module, factors, IdFunc, source);
  if structure = fail then
    return fail;
  elif LANG.IsSemisimple(structure, source) then
    return LANG.GroupOfSemisimpleModule(structure, source);
  fi;
  A := LANG.GroupOnWeylSummands(structure, source);
  if IsIdenticalObj(A, fail) and ForAny(structure.finite, factor -> LANG.HasSpecialIsogeny(
       LANG_RootDatum(factor.group), Characteristic(factor.group))) then
    A := LANG.GroupOnWeylSummands(LANG.NewStructure(module, factors, LANG.IsogenousAtom, source),
                                  source);
  fi;
  return A;
end;

# The connected reductive group whose rational points hold the generators, and whose group of Lie
# type they are shown to contain; or fail.
LANG.ConnectedEnvelope := function(module, source)
  local factors;
  factors := LANG.AbsoluteFactors(module, source);
  if factors = fail or not LANG.FindAtoms(factors, source) then
    return fail;
  fi;
  return LANG.GroupOfCompositionFactors(module, factors, source);
end;
