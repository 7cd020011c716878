# SPDX-License-Identifier: GPL-2.0-or-later
# A first cocharacter of H over a small field, where eigenvalues tell nothing.
#
# There a fair share of the elements has a power u that is a root element. Its centraliser C lies in
# the parabolic subgroup of the coroot, and O_p(C) is the radical Q of that. In a simple module the
# series V > [V, Q] > [V, Q, Q] > ... is the flag of the coroot, since the divided powers of the
# lowest layer of Q generate the module from its top. A random conjugate of the flag is opposite to
# it, and the two together give the grading. For a twisted tensor product it is that of the coroot
# in all factors at once. Other elements u can give a flag that H does not have; the search for a
# maximal torus then fails, and the next u is tried.
#
# C comes from an extension of J. Bray's method (Arch. Math. 74 (2000), 241-245). An involution t
# swaps u and a conjugate v = u^g; in SL(2) this is plain. So y = u * t conjugates u to v, and
# y^2 = u * v. If y has odd order, it is a power of u * v, and g / y centralises u.

# A power of g that has order p modulo scalars, or fail. A vector shows whether g is semisimple.
LANG.UnipotentPower := function(g, source)
  local K, f, derivative;
  K := LANG_Field(g);
  f := LANG_VectorPolynomial(LANG.Random(source, K, 1, NrRows(g)), g);
  derivative := LANG.Columns(LANG_EntrywiseProduct(f, LANG.PackOver(K, [[0 .. NrCols(f) - 1]])),
                             [2 .. NrCols(f)]);
  if NrCols(LANG_PolynomialGcd(f, derivative)) = 1 then
    return fail;
  fi;
  return LANG.PowerOfPrimeOrder(LANG.PowersOf(g), Characteristic(K));
end;

# So many elements generate the centraliser, or a large enough part of it; and so many conjugates
# are tried for each.
LANG.CentraliserElements := 6;
LANG.ConjugatesPerElement := 8;

# rec(elements, involution): elements of the centraliser of u, and for odd p perhaps the central
# involution of an SL(2) through u, or else fail.
LANG.CentraliserOfRootElement := function(u, next)
  local found, try, g, v, powers, y;
  found := rec(elements := [], involution := fail);
  for try in [1 .. LANG.CentraliserElements * LANG.ConjugatesPerElement] do
    g := next();
    v := Inverse(g) * u * g;
    powers := LANG.PowersOf(u * v);
    y := powers.power((LANG.CoprimePart(powers.exponent, 2) + 1) / 2);
    if u * y = y * v then
      Add(found.elements, g * Inverse(y));
    fi;
    if found.involution = fail and Characteristic(LANG_Field(u)) > 2 then
      y := LANG.PowerOfPrimeOrder(powers, 2);
      if y <> fail and y * u = u * y then
        found.involution := y;
      fi;
    fi;
    if Length(found.elements) >= LANG.CentraliserElements then
      break;
    fi;
  od;
  return found;
end;

# The series V > [V, N] > ... > 0, as a list of spans, where N is the normal closure of the elements
# in the group of the generators; or fail if N is not unipotent.
LANG.CommutatorSeries := function(elements, generators)
  local series, moves, span;
  series := [LANG_Echelon(OneOp(elements[1]))];
  moves := List(elements, x -> x - OneOp(x));
  while not IsEmpty(Last(series).pivots) do
    span := LANG.Submodule(LANG_Stack(List(moves, x -> Last(series).basis * x)), generators);
    if Length(span.pivots) = Length(Last(series).pivots) then
      return fail;
    fi;
    Add(series, span);
  od;
  return series;
end;

# The search for O_p(C) looks at this many elements of C. Over GF(2) it needs them: only an element
# that fixes a vector of the lowest layer of Q has a power that shows in this layer.
LANG.ElementsForRadical := 12;

# The elements that may lie in O_p(C), from a random element c of C and the one before it. Modulo
# O_p(C), the involution is central; and C is abelian if H has rank 1 over the field.
LANG.CandidatesForRadical := function(c, before, involution)
  local p, candidates, powers, x;
  p := Characteristic(LANG_Field(c));
  if involution <> fail then
    candidates := [LANG.Commutator(involution, c)];
  else
    candidates := [LANG.Commutator(before, c)];
  fi;
  powers := LANG.PowersOf(c);
  x := LANG.CoprimePart(powers.exponent, p);
  while not powers.isScalar(x) do
    Add(candidates, powers.power(x));
    x := x * p;
  od;
  return candidates;
end;

# The series with its second term raised to all that N moves into the third. The coroot's flag has
# that property, but [V, N] can be too small where N is only half of Q, as in G2(2)'.
LANG.WithFullSecondTerm := function(series, elements, generators)
  local dual;
  if Length(series) < 4 then
    return series;
  fi;
  dual := LANG.Nullspace(TransposedMat(series[3].basis));
  dual := LANG.Submodule(LANG_Stack(List(elements, x -> dual * TransposedMat(x) - dual)),
                         List(generators, TransposedMat));
  return Concatenation([series[1], LANG_Echelon(LANG.Nullspace(TransposedMat(dual.basis)))],
                       series{[3 .. Length(series)]});
end;

# The series of O_p(C), as far as its elements are found. An element is kept if it makes a term
# larger. One that acts trivially on all factors so far is not needed.
LANG.SeriesOfRadical := function(u, centraliser, source)
  local generators, radical, series, next, c, before, try, x, longer;
  generators := Concatenation([u], centraliser.elements);
  radical := [u];
  series := LANG.CommutatorSeries(radical, generators);
  next := LANG.ElementSampler(generators, source, Length(generators));
  c := u;
  for try in [1 .. LANG.ElementsForRadical] do
    before := c;
    c := next();
    for x in LANG.CandidatesForRadical(c, before, centraliser.involution) do
      if not ForAll([2 .. Length(series)], i -> IsZero(
           LANG.ReduceRows(series[i], series[i - 1].basis * x - series[i - 1].basis))) then
        longer := LANG.CommutatorSeries(Concatenation(radical, [x]), generators);
        if longer <> fail then
          Add(radical, x);
          series := longer;
        fi;
      fi;
    od;
  od;
  return LANG.WithFullSecondTerm(series, radical, generators);
end;

# Two random flags are opposite with probability at least 1/4.
LANG.TriesForOppositeFlag := 50;

# The weighting of the grading that a series and an opposite conjugate give, or fail.
LANG.WeightingOfSeries := function(series, pool, next)
  local layers, sizes, basis, inverse, try, upper;
  layers := List([2 .. Length(series)], i -> LANG_Echelon(
    LANG.ReduceRows(series[i], series[i - 1].basis)).basis);
  sizes := List(layers, NrRows);
  if sizes <> Reversed(sizes) then
    return fail;
  fi;
  basis := LANG_Stack(layers);
  inverse := Inverse(basis);
  for try in [1 .. LANG.TriesForOppositeFlag] do
    upper := LANG.UpperFactor(LANG_Stack(Reversed(layers)) * next() * inverse, sizes);
    if upper <> fail then
      return LANG.RegradedWeighting(
        LANG.TrivialWeighting(pool),
        List(LANG.StackedRanges(layers), range -> LANG_Rows(upper, range) * basis),
        List([1 .. Length(sizes)], i -> [-i]));
    fi;
  od;
  return fail;
end;

# The weighting of the coroot of a root element u, or fail. The pool is in the user's coordinates.
LANG.WeightingOfRootElement := function(u, pool, next, source)
  local centraliser, series;
  centraliser := LANG.CentraliserOfRootElement(u, next);
  series := LANG.SeriesOfRadical(u, centraliser, source);
  Info(InfoLang, 2, "a flag with the dimensions ", List(series, span -> Length(span.pivots)));
  return LANG.WeightingOfSeries(series, pool, next);
end;
