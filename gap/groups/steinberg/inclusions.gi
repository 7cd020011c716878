# SPDX-License-Identifier: GPL-2.0-or-later
# Subgroups that the root subgroups of a subsystem generate, as groups of their own.
#
# Let the roots in the list `base` be a base of a subsystem, closed as far as the commutators in
# this characteristic need. A scalar for each of them is a pinning: x_i(t) in the subgroup's own
# presentation is x_base[i](pinning[i] * t). That determines the images of all root elements.

LANG.CartanMatrixOfBase := {R, base} ->
  List(base, a -> LANG_CorootCoefficients(R){base} * LANG_RootWeights(R)[a]);

# rec(roots, signs): the inclusion of the datum S with these simple roots, on all roots. Among the
# short roots of G2 a structure constant is 2 where S has 1, and that is -1 in characteristic 3.
LANG.RootsOfSubsystem := function(R, S, base)
  local roots, signs, c, pair, constant;
  roots := ShallowCopy(base);
  signs := List(base, a -> 1);
  for c in [Length(base) + 1 .. LANG_NrPositiveRoots(S)] do
    pair := LANG_ExtraspecialPairs(S)[c];
    roots[c] := LANG.RootCombination(R, 1, roots[pair[1]], 1, roots[pair[2]]);
    constant := LANG.StructureConstant(R, roots[pair[1]], roots[pair[2]]);
    signs[c] := Product(signs{pair}) * SignInt(constant);
    if AbsInt(constant) <> LANG.StructureConstant(S, pair[1], pair[2]) then
      signs[c] := -signs[c];
    fi;
  od;
  return rec(roots := Concatenation(roots, List(roots, a -> LANG.NegativeRoot(R, a))),
             signs := Concatenation(signs, signs));
end;

# The inclusion of the group of S, as rec(datum, simple, roots, scalars, characters): its root i is
# root roots[i] of R, and the parameter is multiplied by scalars[i]. A torus element goes to its
# values on the characters. The pinning is a row, whose field is that of the inclusion.
LANG.NewInclusion := function(R, S, base, pinning, characters)
  local map, scalars;
  map := LANG.RootsOfSubsystem(R, S, base);
  scalars := pinning;
  if not IsEmpty(base) then
    scalars := LANG_CharacterValues(LANG_RootCoefficients(S), pinning);
    scalars := LANG.MergeRows(scalars, -scalars, List(map.signs, IsNegInt));
  fi;
  return rec(datum := S, simple := base, roots := map.roots, scalars := scalars,
             characters := characters);
end;

# The same for a simply connected S.
LANG.NewFactorInclusion := {R, S, base, pinning} ->
  LANG.NewInclusion(R, S, base, pinning, TransposedMat(Coroots(R){base}));

# The images of factors over a field K that holds the pinning. A word must have only positive
# letters.
LANG.IncludedFactors := {inclusion, K, factors} -> List(factors, function(factor)
  local N, ones;
  if IsBound(factor.torus) then
    return rec(torus := LANG_CharacterValues(inclusion.characters, factor.torus));
  elif IsBound(factor.word) then  # n_i = x_i(1) x_-i(-1) x_i(1)
    N := LANG_NrPositiveRoots(inclusion.datum);
    ones := LANG.Ones(K, 3 * Length(factor.word));
    factor := rec(roots := Concatenation(List(factor.word, i -> i + [0, N, 0])),
                  coefficients := LANG.MergeRows(ones, -ones,
                                                 List([1 .. NrCols(ones)], j -> j mod 3 = 2)));
  fi;
  return rec(roots := inclusion.roots{factor.roots}, coefficients := LANG_EntrywiseProduct(
    factor.coefficients, LANG.Embed(LANG.Columns(inclusion.scalars, factor.roots), K)));
end);

# The word on the simple roots of the inclusion that moves them as w does.
LANG.WordInSubsystem := {inclusion, w} -> LANG.WordOfHeights(inclusion.datum, LANG_Heights(
  inclusion.datum){List(inclusion.simple, a -> Position(inclusion.roots, a^w))});

# The part of a factor of root elements that the inclusion reaches, in the subgroup's own terms.
LANG.RestrictedFactor := function(inclusion, factor)
  local places, kept;
  places := List(factor.roots, a -> Position(inclusion.roots, a));
  kept := PositionsProperty(places, IsPosInt);
  return rec(roots := places{kept}, coefficients := LANG_EntrywiseProduct(
    LANG.Columns(factor.coefficients, kept),
    LANG.Embed(LANG_EntrywisePower(LANG.Columns(inclusion.scalars, places{kept}), -1),
               LANG_Field(factor.coefficients))));
end;

# The root datum of the subgroup of maximal rank with that base.
LANG.SubsystemDatum := {R, base} -> LANG.NewRootDatum(
  ReductiveRank(R), LANG.CartanMatrixOfBase(R, base), LANG_Roots(R){base}, Coroots(R){base});

LANG.PermutationByFrobenius := G -> PermList(LANG_Twist(G).roots);

# That subgroup of G with the Frobenius map F'(x) = n^-1 * F(x) * n, for a representative n of w.
# F' must keep the base, and a power of it must be the power map of K. That is taken for the split
# field, even if a subfield would do, so that all fields of the subgroup's elements contain K.
LANG.SubsystemModel := function(G, base, w, K)
  local R;
  R := LANG_RootDatum(G);
  return LANG.WithSplitField(LANG.NewTwistedGroup(
    LANG.SubsystemDatum(R, base), LANG_BaseField(G),
    Permutation(LANG.PermutationByFrobenius(G) * w, base),
    LANG.WeylMatrixOnX(R, w^-1) * LANG.TwistOnX(G)), K);
end;

# The element of the subgroup M of maximal rank whose image is g, or fail. Its base is positive, so
# B meets it in a Borel subgroup, and the two Bruhat forms differ only in the lift of w.
LANG.PreimageInSubsystem := function(M, inclusion, g)
  local R, K, parts, w, word, lift, factors;
  R := LANG.DatumOf(g!.group);
  K := LANG.ElementField(g);
  parts := LANG.Parts(g);
  w := LANG.WeylElementOfWord(R, parts.w);
  if not IsSubset(inclusion.roots, Union(LANG_Support(parts.u), LANG_Support(parts.v),
                                         OnSets(Set(inclusion.simple), w))) then
    return fail;
  fi;
  word := LANG.WordInSubsystem(inclusion, w);
  lift := LANG.ElementOfFactors(g!.group, K,
                                LANG.IncludedFactors(inclusion, K, [rec(word := word)]));
  if LANG.WeylElementOfWord(R, lift!.word) <> w then
    return fail;
  fi;
  factors := LANG.FactorsOfElement(g);
  return LANG.ElementOfFactors(M, K, [
    LANG.RestrictedFactor(inclusion, factors[1]),
    rec(torus := LANG_EntrywiseProduct(parts.h, LANG_EntrywisePower(LANG.Parts(lift).h, -1))),
    rec(word := word), LANG.RestrictedFactor(inclusion, factors[4])]);
end;
