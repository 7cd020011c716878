# SPDX-License-Identifier: GPL-2.0-or-later
# Submodules and composition factors, by Parker's MeatAxe in the form of D. Holt and S. Rees (J.
# Austral. Math. Soc. A 57 (1994), 1-16). GAP's does the same, but only over GAP's own fields.
#
# Let f be an irreducible factor of the characteristic polynomial of an element x of the algebra. If
# the kernel of f(x) has the dimension deg f, then it lies in any submodule that it meets, and it
# meets either a given submodule or, in the dual, its annihilator. So one vector from each of the
# two kernels decides whether the module is irreducible. This is Norton's test.

# The list of matrices, followed by a product of two linear combinations of them.
LANG.WithAlgebraElement := function(elements, coefficients)
  local d, sums;
  d := NrRows(elements[1]);
  sums := coefficients * LANG.FlatStack(elements);
  return Concatenation(elements, [LANG_Product(LANG_Reshape(LANG_Rows(sums, [1]), d, d),
                                               LANG_Reshape(LANG_Rows(sums, [2]), d, d))]);
end;

# The span that the rows generate.
LANG.Submodule := {rows, matrices} -> LANG.Spin(rows, List(matrices, g -> (v -> v * g)));

# Up to this dimension, a call to the kernel costs more than its arithmetic, so it pays to take the
# images under all short words at once, without reducing them.
LANG.LargestDimensionForWords := 32;

# So many more random vectors than the dimension span the space 15 times in 16, even over GF(2).
LANG.SpareWords := 4;

# The images of a row under the shortest words in the matrices, at least `count` of them.
LANG.WordImages := function(row, matrices, count)
  local layers, total;
  layers := [row];
  total := 1;
  while total < count do
    row := LANG_Stack(List(matrices, g -> LANG_Product(row, g)));
    Add(layers, row);
    total := total + LANG_NrRows(row);
  od;
  return LANG_Stack(layers);
end;

# A basis of the submodule that a row generates, or fail if that is everything.
LANG.ProperSubmodule := function(row, matrices)
  local d, basis;
  d := LANG_NrCols(row);
  if d <= LANG.LargestDimensionForWords
     and LANG.Rank(LANG.WordImages(row, matrices, d + LANG.SpareWords)) = d then
    return fail;
  fi;
  basis := LANG.Submodule(row, matrices).basis;
  if LANG_NrRows(basis) = d then
    return fail;
  fi;
  return basis;
end;

LANG.ActionOnSubmodule := {matrices, basis} -> List(matrices, g -> LANG.Solve(basis, basis * g));

# The action modulo an invariant span, on the unit vectors that are not at its pivots.
LANG.ActionOnQuotient := function(matrices, span)
  local rest;
  rest := Difference([1 .. NrRows(matrices[1])], span.pivots);
  return List(matrices, g -> LANG.Columns(LANG.ReduceRows(span, LANG_Rows(g, rest)), rest));
end;

# A fixed share of a full matrix algebra has a simple eigenvalue, so this many tries find one.
LANG.NortonTries := 100;

# A basis of a proper submodule that the kernel of `singular` leads to, or fail. The dual is asked
# only where that decides.
LANG.SubmoduleOfKernel := function(generators, singular, kernel, decides)
  local d, basis;
  d := NrCols(kernel);
  if NrRows(kernel) < d and not decides then  # All of a large kernel may split off more at once.
    basis := LANG.Submodule(kernel, generators).basis;
    if NrRows(basis) < d then
      return basis;
    fi;
  fi;
  basis := LANG.ProperSubmodule(LANG_Rows(kernel, [1]), generators);
  if basis <> fail then
    return basis;
  fi;
  basis := LANG.ProperSubmodule(LANG_Rows(LANG.Nullspace(TransposedMat(singular)), [1]),
                                List(generators, LANG_Transposed));
  if basis <> fail then
    return LANG.Nullspace(TransposedMat(basis));
  fi;
  return fail;
end;

# The test with linear factors alone, which prove absolute irreducibility. The result is
#   rec(verdict := "absolutely irreducible", recipe, value, vector), with the coefficients that make
#       the element from the identity and the generators, its eigenvalue and its eigenvector;
#   rec(verdict := "reducible", submodule), with a basis of a proper submodule; or else
#   rec(verdict := "unknown").
# The number of tries is optional.
LANG.NortonTest := function(generators, source, tries...)
  local elements, recipe, try, value, singular, kernel, submodule;
  elements := Concatenation([OneOp(generators[1])], generators);
  recipe := [];
  for try in [1 .. LANG.OptionalArgument(tries, 1, LANG.NortonTries)] do
    Info(InfoLang, 2, "an element with a simple eigenvalue: try ", try);
    Add(recipe, LANG.Random(source, LANG_Field(elements[1]), 2, Length(elements)));
    elements := LANG.WithAlgebraElement(elements, Last(recipe));
    for value in LANG.PolynomialRoots(LANG_CharacteristicPolynomial(Last(elements))) do
      singular := Last(elements) - LANG_Scale(elements[1], value);
      kernel := LANG.Nullspace(singular);
      submodule := LANG.SubmoduleOfKernel(generators, singular, kernel, NrRows(kernel) = 1);
      if submodule <> fail then
        return rec(verdict := "reducible", submodule := submodule);
      elif NrRows(kernel) = 1 then
        return rec(verdict := "absolutely irreducible", recipe := recipe, value := value,
                   vector := kernel);
      fi;
    od;
  od;
  return rec(verdict := "unknown");
end;

# Once a module is irreducible, the factors of this many more elements almost surely have no common
# degree beyond that of its endomorphisms.
LANG.ElementsForSplittingDegree := 12;

# The test with all factors. It gives rec(submodule), with a basis of a proper one; or rec(degree)
# for an irreducible module. That is a multiple of the dimension of its endomorphisms, and almost
# surely equal to it.
LANG.SplitModule := function(generators, source)
  local elements, degree, proofs;
  elements := Concatenation([OneOp(generators[1])], generators);
  degree := NrRows(elements[1]);
  proofs := 0;
  return LANG.Search("a submodule, or a proof that there is none", LANG.TriesFor(1/8), function()
    local factors, f, singular, kernel, submodule;
    elements := LANG.WithAlgebraElement(
      elements, LANG.Random(source, LANG_Field(elements[1]), 2, Length(elements)));
    factors := LANG_Factors(LANG_CharacteristicPolynomial(Last(elements)));
    degree := Gcd(Concatenation([degree], List(factors, f -> f[2] * LANG.PolynomialDegree(f[1]))));
    if proofs = 0 then
      f := factors[PositionMinimum(factors, f -> f[2])][1];
      singular := LANG_Value(f, Last(elements));
      kernel := LANG.Nullspace(singular);
      submodule := LANG.SubmoduleOfKernel(generators, singular, kernel,
                                          NrRows(kernel) = LANG.PolynomialDegree(f));
      if submodule <> fail then
        return rec(submodule := submodule);
      elif NrRows(kernel) > LANG.PolynomialDegree(f) then
        return fail;
      fi;
    fi;
    proofs := proofs + 1;
    if degree = 1 or proofs > LANG.ElementsForSplittingDegree then
      return rec(degree := degree);
    fi;
    return fail;
  end);
end;

# rec(basis, ends, factors): for each n in ends, which starts with 0, the first n rows of the basis
# span a submodule. A factor is rec(generators, degree), with the degree of LANG.SplitModule.
LANG.CompositionSeries := function(generators, source)
  local one, d, split, span, rest, lower, upper;
  one := OneOp(generators[1]);
  d := NrRows(one);
  if ForAll(generators, LANG.IsScalarMatrix) then
    return rec(basis := one, ends := [0 .. d], factors := ListWithIdenticalEntries(
      d, rec(generators := List(generators, g -> LANG.Entry(g, 1, 1)), degree := 1)));
  fi;
  split := LANG.SplitModule(generators, source);
  if not IsBound(split.submodule) then
    return rec(basis := one, ends := [0, d],
               factors := [rec(generators := generators, degree := split.degree)]);
  fi;
  span := LANG_Echelon(split.submodule);
  rest := Difference([1 .. d], span.pivots);
  lower := LANG.CompositionSeries(
    List(generators, g -> LANG.Restriction(g, span)), source);
  upper := LANG.CompositionSeries(LANG.ActionOnQuotient(generators, span), source);
  return rec(basis := LANG_Stack([lower.basis * span.basis, upper.basis * LANG_Rows(one, rest)]),
             ends := Union(lower.ends, Last(lower.ends) + upper.ends),
             factors := Concatenation(lower.factors, upper.factors));
end;
