# SPDX-License-Identifier: GPL-2.0-or-later
# The absolutely irreducible composition factors of a module, in a form that forgets its basis.
#
# A finite group may lie in several algebraic groups that no property tells apart, and the search
# for one makes many random choices. So the search is given the same matrices, in the same order,
# whatever the user's basis was. Then the algebraic group of a conjugate is the conjugate.
#
# These matrices are those on a standard basis (R. Parker, The computer calculation of modular
# characters, 1984). Take the first of a fixed sequence of words in the algebra that has an
# eigenspace of dimension 1. An isomorphism of modules keeps that line, and so takes the images of
# its vector under the first words that give a basis to those in the other module, up to one scalar.
# The words have their coefficients in GF(p), and the eigenvalue lies in the field of the traces. So
# the matrices come to lie in that field, which is the least possible.

# The composition factors are split over an extension of at most this degree.
LANG.LargestSplittingDegree := 128;

# The matrices over the smallest known field that holds them all.
LANG.OverLeastField := matrices ->
  LANG.OverCommonField("AmbientAlgebraicGroup", List(matrices, LANG.Shrink));

# A sampler of the algebra that a module generates over GF(p). It gives the same words for all lists
# of one length.
LANG.AlgebraSampler := function(module)
  local K, source, words;
  K := LANG_Field(module[1]);
  source := LANG.FixedRandomSource();
  words := Concatenation([OneOp(module[1])], module);
  return function()
    words := LANG.WithAlgebraElement(
      words, LANG.Embed(LANG.Random(source, LANG.PrimeField(K), 2, Length(words)), K));
    return Last(words);
  end;
end;

# rec(word, vector) for the first word with such an eigenspace, in an absolutely irreducible module.
LANG.StandardVector := function(module)
  local next;
  next := LANG.AlgebraSampler(module);
  return LANG.Search("an eigenspace of dimension 1", LANG.TriesFor(1/8), function()
    local word, value, kernel;
    word := next();
    for value in LANG.PolynomialRoots(LANG.Shrink(LANG_CharacteristicPolynomial(word))) do
      kernel := LANG.Nullspace(word - LANG_Scale(OneOp(word), LANG.Embed(value, LANG_Field(word))));
      if NrRows(kernel) = 1 then
        return rec(word := word, vector := kernel);
      fi;
    od;
    return fail;
  end);
end;

# An absolutely irreducible module on its standard basis, over the smallest known field.
LANG.StandardModule := function(module)
  local start, basis, fresh, known, inverse;
  if NrRows(module[1]) = 1 then
    return LANG.OverLeastField(module);
  fi;
  start := LANG.StandardVector(module);
  basis := start.vector;
  fresh := basis;
  while NrRows(fresh) > 0 and NrRows(basis) < NrCols(basis) do
    known := NrRows(basis);
    basis := LANG_Stack(Concatenation(
      [basis], List(Concatenation(module, [start.word]), g -> fresh * g)));
    basis := LANG_Rows(basis, LANG.IndependentRows(basis));
    fresh := LANG_Rows(basis, [known + 1 .. NrRows(basis)]);
  od;
  inverse := Inverse(basis);
  return LANG.OverLeastField(List(module, g -> basis * g * inverse));
end;

LANG.AreIsomorphicSimple := {first, second, source} -> first = second
  or (NrRows(first[1]) = NrRows(second[1]) and List(first, LANG.Trace) = List(second, LANG.Trace)
      and NrRows(first[1]) > 1 and LANG.ModuleIsomorphism(first, second, source) <> fail);

# These take the factors of LANG.CompositionSeries.
LANG.AreAbelianFactors := factors ->
  ForAll(factors, factor -> factor.degree = NrRows(factor.generators[1]));

LANG.SplittingDegreeOfFactors := factors -> Lcm(Set(factors, factor -> factor.degree));

# The clause for the limit that such factors are past, or fail. Each of the modules that one of them
# splits into needs a highest character of its own.
LANG.LimitOfSplitting := function(factors)
  local degree;
  degree := LANG.SplittingDegreeOfFactors(factors);
  if degree > LANG.LargestSplittingDegree then
    return StringFormatted("its module needs an extension of degree {}, past the limit of {}",
                           degree, LANG.LargestSplittingDegree);
  elif ForAny(factors, factor -> factor.degree > LANG.MaxRank) then
    return LANG.CharacterLimit();
  fi;
  return fail;
end;

# The classes of absolutely irreducible modules that such factors split into, as
# rec(generators, multiplicity), on their standard bases and over one field.
LANG.StandardFactors := function(factors, source)
  local degree, K, classes;
  degree := LANG.SplittingDegreeOfFactors(factors);
  K := LANG.Extension(LANG_Field(factors[1].generators[1]), degree);
  if degree > 1 then
    factors := Concatenation(List(factors, factor -> LANG.CompositionSeries(
      List(factor.generators, g -> LANG.Embed(g, K)), source).factors));
  fi;
  classes := Collected(List(factors, function(factor)
    local module;
    module := LANG.StandardModule(factor.generators);
    return [NrRows(module[1]), LANG.Degree(LANG_Field(module[1])), module];
  end));
  return List(classes, class -> rec(generators := List(Last(class[1]), g -> LANG.Embed(g, K)),
                                    multiplicity := class[2]));
end;

# The same for a module; or fail if they all have dimension 1, or need too large a field.
LANG.AbsoluteFactors := function(module, source)
  local factors;
  factors := LANG.CompositionSeries(module, source).factors;
  if LANG.AreAbelianFactors(factors) then
    return fail;
  elif LANG.LimitOfSplitting(factors) = fail then
    return LANG.StandardFactors(factors, source);
  elif LANG.MayHaveInsolubleAtom(module, source) then
    LANG.NoteLimit(LANG.LimitOfSplitting(factors));
  fi;
  return fail;
end;

# The degree of the field that the characteristic polynomials of the whole module generate. Its
# power map is the least that permutes the composition factors.
LANG.TraceDegreeOfFactors := {factors, source} -> First(
  DivisorsInt(LANG.Degree(LANG_Field(factors[1].generators[1]))),
  j -> ForAll(factors, function(factor)
    local twist;
    twist := List(factor.generators, g -> LANG.Frobenius(g, j));
    return ForAny(factors, other -> other.multiplicity = factor.multiplicity
                                    and LANG.AreIsomorphicSimple(other.generators, twist, source));
  end));
