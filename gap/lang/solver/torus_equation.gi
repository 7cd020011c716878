# SPDX-License-Identifier: GPL-2.0-or-later
# Lang's equation F(a) * h = a in a torus with any Frobenius map F, for an h whose norm is 1.
#
# Let F^e be the power map of the field of h, and write the torus additively. We need (1 - F) a = h.
# Let n_i = (1 + F + ... + F^(i-1)) h, so that n_e = 0 and (1 - F) n_i = h - F^i h. Summing over
# 0 < i < e gives (1 - F) (n_1 + ... + n_(e-1)) = e h. That solves the equation in the "rough" part
# of the torus over that field, whose order is prime to e. The order of the "smooth" part has only
# the primes of e. There logarithms are cheap, and make the equation a system of linear congruences,
# which has a solution by Lang's theorem.

# The Frobenius map of a torus: mu(F(t)) = (mu * characters)(t)^(p^exponent). Its power F^order is
# the power map of the field whose degree is order * stepDegree; that is a half-integer for the
# Suzuki and Ree groups.
LANG.NewTorusMap := {characters, exponent, stepDegree} -> rec(
  characters := characters, exponent := exponent, stepDegree := stepDegree,
  order := LANG.OrderUpToScalars(characters, infinity));

# The map t -> n^-1 * F(t) * n on the standard torus of G, for a representative n of w.
LANG.TorusMapOfGroup := {G, w} -> LANG.NewTorusMap(
  LANG.WeylMatrixOnX(LANG_RootDatum(G), w^-1) * LANG_Twist(G).characters, LANG_Twist(G).exponent,
  LANG.StepDegree(G));

# The e above, for a field whose power map is a power of F.
LANG.StepsOfField := {map, K} -> LANG.Degree(K) / map.stepDegree;

# The least extension of K that is such a field.
LANG.FieldOfTorusMap := {map, K} -> LANG.ExtensionWithDegree(K, map.order * map.stepDegree);

# rec(norm, sum): n_e, and the sum of the earlier ones.
LANG.PartialNorms := function(map, h)
  local norm, sum, i;
  norm := h;
  sum := LANG.Ones(LANG_Field(h), NrCols(h));
  for i in [2 .. LANG.StepsOfField(map, LANG_Field(h))] do
    sum := LANG_EntrywiseProduct(sum, norm);
    norm := LANG_EntrywiseProduct(
      LANG_CharacterValues(map.characters, LANG.Frobenius(norm, map.exponent)), h);
  od;
  return rec(norm := norm, sum := sum);
end;

# The solution for an h whose order divides smooth, which divides that of the field's units.
LANG.SolveByLogarithms := function(map, h, smooth, source)
  local primes, g, logarithms, lang, exponents;
  primes := PrimeDivisors(smooth);
  g := LANG.ElementOfOrder(LANG_Field(h), smooth, primes, source);
  logarithms := List([1 .. NrCols(h)],
                     i -> LANG.Logarithm("LangSolve", LANG.Entry(h, 1, i), g, smooth, primes));
  lang := map.characters^0 - Characteristic(LANG_Field(h))^map.exponent * map.characters;
  exponents := SolutionIntMat(Concatenation(TransposedMat(lang) mod smooth, smooth * lang^0),
                              logarithms){[1 .. NrCols(h)]};
  return LANG.Augment(List(exponents, x -> LANG_EntrywisePower(g, x mod smooth)));
end;

LANG.SolveInTwistedTorus := function(map, h, source)
  local e, units, rough, smooth, solution;
  e := LANG.StepsOfField(map, LANG_Field(h));
  units := Size(LANG_Field(h)) - 1;
  rough := LANG.CoprimePart(units, e);
  smooth := units / rough;
  solution := LANG_EntrywisePower(LANG.PartialNorms(map, h).sum,
                                  ChineseRem([smooth, rough], [0, Gcdex(e, rough).coeff1]));
  if smooth = 1 then
    return solution;
  fi;
  h := LANG_EntrywisePower(h, ChineseRem([smooth, rough], [1, 0]));
  return LANG_EntrywiseProduct(solution, LANG.SolveByLogarithms(map, h, smooth, source));
end;

# The solution for an h of any norm, over the extension where that becomes 1; or fail if the degree
# of that extension is past the limit.
LANG.SolveInTorus := function(map, h, limit, source)
  local order;
  h := LANG.Embed(h, LANG.FieldOfTorusMap(map, LANG_Field(h)));
  order := LANG.MatrixOrder(LANG.DiagonalMatrix(LANG.PartialNorms(map, h).norm),
                            rec(limit := limit));
  if not order.isExact or order.order > limit then
    return fail;
  fi;
  return LANG.SolveInTwistedTorus(
    map, LANG.Embed(h, LANG.Extension(LANG_Field(h), order.order)), source);
end;
