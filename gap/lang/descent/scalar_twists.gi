# SPDX-License-Identifier: GPL-2.0-or-later
# Descent modulo scalars. Let F be the Frobenius map of a subfield k of K. Multiples s_i * g_i of
# the generators can be written over k exactly when the modules (g_i) and (t_i * g_i^F) are
# isomorphic, for t_i = s_i^F / s_i. By Hilbert's Theorem 90, the t_i may be any scalars of norm 1.
#
# The characteristic polynomial of g_i leaves at most d values for t_i. They are chosen in turn, and
# a choice is dropped when random elements of the algebra of the generators so far have different
# characteristic polynomials in the two modules. That leaves, but for bad luck, the choices that
# give the right composition factors, and there are at most d^2 of them, however many generators
# there are: they are a coset of a group that permutes the absolutely irreducible factors, and the
# stabiliser of a factor S has independent eigenvectors in End(S), one for each of its elements.

# The random elements that test a choice. A wrong choice that passes costs only time.
LANG.ElementsPerTwistTest := 6;

# The choices that one search may test, beyond one for each generator.
LANG.MostTwistChoices := 20000;

# The t of norm 1 for which g and t * g^F have one characteristic polynomial, with 1 first. Its
# coefficient a of X^(d - j) gives the equation a^F * t^j = a.
LANG.TwistCandidates := function(g, k)
  local K, d, polynomial, common, j, a, candidates;
  K := LANG_Field(g);
  d := NrRows(g);
  polynomial := LANG_CharacteristicPolynomial(g);
  common := LANG_Zero(K, 1, 0);
  for j in [1 .. d] do
    a := LANG.Entry(polynomial, 1, d + 1 - j);
    common := LANG_PolynomialGcd(common,
      LANG.Augment([-a, LANG_Zero(K, 1, j - 1), LANG.Frobenius(a, LANG.Degree(k))]));
  od;
  candidates := Filtered(LANG.PolynomialRoots(common), t -> IsOne(LANG.Norm(t, k)));
  return Concatenation(Filtered(candidates, IsOne), Filtered(candidates, t -> not IsOne(t)));
end;

# A function of a list of matrices. If it returns false, their module is not isomorphic to this one.
LANG.CompositionFactorTest := function(matrices, source)
  local one, elements, recipe, polynomials, i;
  one := OneOp(matrices[1]);
  elements := Concatenation([one], matrices);
  recipe := [];
  polynomials := [];
  for i in [1 .. LANG.ElementsPerTwistTest] do
    recipe[i] := LANG.Random(source, LANG_Field(one), 2, Length(elements));
    elements := LANG.WithAlgebraElement(elements, recipe[i]);
    polynomials[i] := LANG_CharacteristicPolynomial(Last(elements));
  od;
  return function(others)
    local i;
    others := Concatenation([one], others);
    for i in [1 .. Length(recipe)] do
      others := LANG.WithAlgebraElement(others, recipe[i]);
      if LANG_CharacteristicPolynomial(Last(others)) <> polynomials[i] then
        return false;
      fi;
    od;
    return true;
  end;
end;

# rec(twists, isomorphism): the t_i, and an isomorphism from (g_i) to (t_i * g_i^F); or fail if
# there are none. isomorphismTo is LANG.IsomorphismsFrom of the generators. The search is depth
# first, and all t_i are 1 if that will do.
LANG.ScalarTwist := function(generators, k, isomorphismTo, options)
  local candidates, images, tests, pending, count, twists, n, twisted, isomorphism;
  candidates := List(generators, g -> LANG.TwistCandidates(g, k));
  if ForAny(candidates, IsEmpty) then
    return fail;
  fi;
  images := List(generators, g -> LANG.Frobenius(g, LANG.Degree(k)));
  tests := [];
  pending := List(Reversed(candidates[1]), t -> [t]);
  for count in [1 .. LANG.MostTwistChoices + Length(generators)] do
    twists := Remove(pending);
    n := Length(twists);
    twisted := ListN(images{[1 .. n]}, twists, LANG_Scale);
    if not IsBound(tests[n]) then
      tests[n] := LANG.CompositionFactorTest(generators{[1 .. n]}, options.randomSource);
    fi;
    if tests[n](twisted) then
      if n < Length(generators) then
        Append(pending, List(Reversed(candidates[n + 1]), t -> Concatenation(twists, [t])));
      else
        isomorphism := isomorphismTo(twisted);
        if isomorphism <> fail then
          return rec(twists := twists, isomorphism := isomorphism);
        fi;
      fi;
    fi;
    if IsEmpty(pending) then
      return fail;
    fi;
  od;
  LANG.Error(options.caller, "the search for scalars that take <G> to a field of degree ",
             LANG.Degree(k), " passed its limit of ", LANG.MostTwistChoices, " choices");
end;

# A scalar s with s^F / s = t, for t of norm 1.
LANG.ScalarOfTwist := function(t, k, options)
  if IsOne(t) then
    return t;
  fi;
  return LANG.SolveLang(LANG.LinearGroup(k, 1, false), t^-1, options);
end;
