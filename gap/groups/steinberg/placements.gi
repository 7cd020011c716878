# SPDX-License-Identifier: GPL-2.0-or-later
# The place of an F-stable connected reductive subgroup of maximal rank in a reductive group H.
#
# Let n = a^-F * a normalise the standard torus T. Then y -> a * y / a takes the map
# F'(y) = n^-1 * F(y) * n to F. If F' keeps a base of positive roots and a pinning for it, it is a
# standard Frobenius map on the subgroup M that they generate with T. So a * M / a is F-stable, and
# isomorphic to M with F'. Every such subgroup arises in this way, by Lang's theorem.

# The placement for the conjugator a. The pinning is a row over the field of a, which holds the
# split field of H. It is fail unless n normalises T and F' keeps the base. The components are:
#   group                  H
#   conjugator, inverse    a and its inverse
#   field                  that of a
#   representative, type   n, and its Weyl element w
#   twist                  the permutation of the roots by F'
#   base, pinning          as given
#   model, inclusion       M with F', and its inclusion in H
LANG.NewPlacement := function(H, a, base, pinning)
  local R, K, n, w, M;
  R := LANG_RootDatum(H);
  K := LANG.ElementField(a);
  a := LANG.AsElementOf("LangSteinberg", H, a);
  n := LeftQuotient(LANG_FrobeniusImage(H, a), a);
  if not LANG.NormalisesStandardTorus(n) then
    return fail;
  fi;
  w := LANG.WeylElementOfWord(R, n!.word);
  if OnSets(Set(base), LANG.PermutationByFrobenius(H) * w) <> Set(base) then
    return fail;
  fi;
  M := H;
  if not (IsOne(a) and base = [1 .. SemisimpleRank(R)] and LANG.IsRowOfOnes(pinning)
          and IsIdenticalObj(K, LANG.SplitField(H))) then
    M := LANG.SubsystemModel(H, base, w, K);
  fi;
  return rec(group := H, conjugator := a, inverse := Inverse(a), field := K, representative := n,
             type := w, twist := LANG.PermutationByFrobenius(H) * w, base := base,
             pinning := pinning, model := M,
             inclusion := LANG.NewInclusion(R, LANG_RootDatum(M), base, pinning,
                                            IdentityMat(ReductiveRank(R))));
end;

# The placement without a twist, for simple roots that F permutes, or any base in a split group.
LANG.StandardPlacement := {H, base} -> LANG.NewPlacement(
  H, LANG.EmbedElement(One(H), LANG.SplitField(H)), base,
  LANG.Ones(LANG.SplitField(H), Length(base)));

# a^-1 * g * a, and the way back.
LANG.IntoPlacement := function(placement, g)
  g := LANG.PairOverOneField("LangSteinberg", g, placement.conjugator)[1];
  if IsOne(placement.conjugator) then
    return g;
  fi;
  return placement.inverse * g * placement.conjugator;
end;

LANG.OutOfPlacement := function(placement, y)
  if IsOne(placement.conjugator) then
    return y;
  fi;
  return placement.conjugator * y * placement.inverse;
end;

# The element of H for one of the model of the subgroup.
LANG.ImageOfPlaced := function(placement, g)
  local row;
  if IsIdenticalObj(placement.model, placement.group) then
    return g;
  fi;
  row := LANG.OverCommonField("LangSteinberg", [g!.coordinates, placement.pinning])[1];
  return LANG.OutOfPlacement(placement, LANG.ElementOfFactors(
    placement.group, LANG_Field(row), LANG.IncludedFactors(
      placement.inclusion, LANG_Field(row),
      LANG.FactorsOfElement(LANG.NewElement(g!.group, row, g!.word)))));
end;

# The way back, or fail outside the subgroup.
LANG.PreimageOfPlaced := function(placement, g)
  if IsIdenticalObj(placement.model, placement.group) then
    return g;
  fi;
  return LANG.PreimageInSubsystem(placement.model, placement.inclusion,
                                  LANG.IntoPlacement(placement, g));
end;

# The multiple of phi by an element of the Weyl group of the base `to` that takes the base `from` to
# it. Their subsystems must correspond under phi.
LANG.MatchedBases := function(R, phi, from, to)
  local heights, negative;
  if IsEmpty(from) then
    return phi;
  fi;
  heights := LANG.CartanMatrixOfBase(R, from)^-1 * List(from, a -> 1)
             * LANG_CorootCoefficients(R){from};
  negative := a -> LANG_RootWeights(R)[a / phi] * heights < 0;
  while ForAny(to, negative) do
    phi := phi * LANG.Reflection(R, First(to, negative));
  od;
  return phi;
end;

# For an element g of H that normalises the subgroup, its component in the normaliser: the Weyl
# element c that keeps the base, and has a^-1 * g * a in n_c * M. For any other g it is fail.
LANG.ComponentOfPlaced := function(placement, g)
  local R, y, c;
  R := LANG_RootDatum(placement.group);
  y := LANG.IntoPlacement(placement, g);
  c := LANG.WeylElementOfWord(R, y!.word);
  if not IsSubset(placement.inclusion.roots, OnTuples(placement.base, c)) then
    return fail;
  fi;
  c := LANG.MatchedBases(R, c, placement.base, placement.base);
  if LANG.PreimageInSubsystem(placement.model, placement.inclusion, LeftQuotient(
       LANG.WeylLift(placement.group, LANG.ElementField(y), c), y)) = fail then
    return fail;
  fi;
  return c;
end;

LANG.WeylLift := {G, K, w} -> LANG.ElementOfFactors(
  G, K, [rec(word := LANG.ReducedWord(LANG_RootDatum(G), w))]);
