# SPDX-License-Identifier: GPL-2.0-or-later
# Glasby and Howlett's algorithm, extended to all modules. Let F be the Frobenius map of a subfield
# k of K. A module over K can be written over k exactly when some invertible c has
# g^F = c * g * c^-1 for all generators g.
#
# If c has norm 1, then Lang's equation for c has a solution over K, which is the change of basis.
# In general the norm u commutes with the generators, and u^F = c * u * c^-1. So its minimal
# polynomial m lies over k, and for a polynomial e over K the matrix c * e(u) serves as c does, and
# has the norm u * N(e)(u). There is an e for which that is 1; see fields/polynomial_norms.gi.
#
# The subfields that will do are those that contain one least field, so the degree can be lowered
# prime by prime. That holds modulo scalars too: there the obstruction lies in the second cohomology
# of the Galois group, with values in the scalar twists that fix the module, and so it vanishes if
# it does on the Sylow subgroups.

# As LANG.ScalarTwist, but without scalars unless the options allow them.
LANG.FrobeniusIsomorphism := function(generators, k, isomorphismTo, options)
  local isomorphism;
  if options.moduloScalars then
    return LANG.ScalarTwist(generators, k, isomorphismTo, options);
  fi;
  isomorphism := isomorphismTo(List(generators, g -> LANG.Frobenius(g, LANG.Degree(k))));
  if isomorphism = fail then
    return fail;
  fi;
  return rec(twists := List(generators, g -> LANG_Identity(LANG_Field(g), 1)),
             isomorphism := isomorphism);
end;

# The product of c with a polynomial in its norm, whose own norm is 1.
LANG.WithNormOne := function(c, k, source)
  local norm;
  norm := LANG.TwistedNorm(c, LANG.RelativeDegree(LANG_Field(c), k), LANG.FrobeniusPowers(k));
  return c * LANG_Value(LANG.SolveNormModulo(k, LANG.MinimalPolynomial(norm), source), norm);
end;

# rec(field, solution, scalars): the smallest field k, and a matrix a and scalars s_i over the
# group's field such that all s_i * a * g_i * a^-1 lie over k.
LANG.GlasbyHowlett := function(group, options)
  local K, k, found, isomorphismTo, prime, smaller, twist, c;
  K := group.field;
  k := K;
  if LANG.Degree(K) > 1 then
    isomorphismTo := LANG.IsomorphismsFrom(group.generators, options.randomSource);
  fi;
  for prime in PrimeDivisors(LANG.Degree(K)) do
    while LANG.Degree(k) mod prime = 0 do
      smaller := LANG.Subfield(K, LANG.Degree(k) / prime);
      twist := LANG.FrobeniusIsomorphism(group.generators, smaller, isomorphismTo, options);
      if twist = fail then
        break;
      fi;
      k := smaller;
      found := twist;
    od;
  od;
  if k = K then
    return rec(field := K, solution := LANG_Identity(K, group.dimension),
               scalars := List(group.generators, g -> LANG_Identity(K, 1)));
  fi;
  c := LANG.WithNormOne(found.isomorphism^-1, k, options.randomSource);
  return rec(field := k,
             solution := LANG.SolveLang(LANG.LinearGroup(k, group.dimension, false), c, options),
             scalars := List(found.twists, t -> LANG.ScalarOfTwist(t, k, options)));
end;

# rec(field, container): the subfield k as a user sees it, and a field for matrix objects over it.
# GAP cannot compute in a subfield of an AlgebraicExtension, so that is only told its size.
LANG.DomainsOfSubfield := function(k, K)
  local field;
  field := LANG.Domain(k);
  if not (LANG.IsAlgebraic(K) and LANG.IsInnerSubfield(k)) then
    return rec(field := field, container := field);
  fi;
  SetSize(field, Size(k));
  SetDegreeOverPrimeField(field, LANG.Degree(k));
  return rec(field := field, container := LANG.Domain(K));
end;

LANG.InstallOperation(WriteOverSmallestField, function(G, given...)
  local caller, options, group, found, linear, images, domains, write, own, result;
  caller := "WriteOverSmallestField";
  options := LANG.Options(caller, given, ["solve", "descent"], ["q", "convention", "order"]);
  if not (IsGroup(G) and LANG.IsOverFiniteField(One(G))) then
    LANG.Error(caller, "<G> must be a matrix group over a finite field");
  fi;
  LANG.ApplyThreadPreference();
  group := LANG.ReadMatrixGroup(caller, G);
  found := LANG.GlasbyHowlett(group, options);
  linear := LANG.LinearGroup(found.field, group.dimension, false);
  images := LANG.CheckFixed(caller, linear, LANG_RationalConjugates(linear, found.solution,
    ListN(group.generators, found.scalars, {g, s} -> LANG_Scale(found.solution * g, s))));
  domains := LANG.DomainsOfSubfield(found.field, group.field);
  write := A -> LANG.AsMatrixLike(One(G), LANG.Unpack(A), domains.container);
  # A group without generators was read with the identity as one.
  own := [1 .. Length(GeneratorsOfGroup(G))];
  result := rec(field := domains.field,
                group := GroupWithGenerators(List(images{own}, write), write(OneOp(images[1]))),
                conjugator := LANG.UnpackLike(One(G), found.solution^-1));
  if HasSize(G) and ForAll(found.scalars, IsOne) then
    SetSize(result.group, Size(G));
  fi;
  if options.moduloScalars then
    result.scalars := List(found.scalars{own}, s -> LANG.UnpackLike(One(G), s)[1, 1]);
  fi;
  return result;
end);
