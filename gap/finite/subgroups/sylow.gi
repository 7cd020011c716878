# SPDX-License-Identifier: GPL-2.0-or-later
# The Sylow r-subgroups of a group of Lie type.
#
# For r = p see unipotent_sylow.gi. Otherwise place a torus from sylow_types.gi, and write the
# finite torus as A x B, where A is its r-part. A Sylow subgroup Q of its Weyl group has a
# chain of subgroups, each normal of index r in the next. We lift it from the bottom, starting with
# P = A.
#
# Let z lift the next generator. Each element of the preimage of the current subgroup is one product
# of an element of P and one of B, its excess. P acts from the right on the cosets P b z by affine
# maps of B, and b z normalises P when its coset is fixed. As r is prime to |B|, the mean of an
# orbit is fixed; we take means along the chain, of r cosets each. Then z centralises the excess of
# z^r, and we divide z by the r-th root of that. A second component is one more such step, for r =
# 2.
#
# These relations are checked, which proves the order of P. Its elements are those without excess.

# The chain for a placed torus of G and its group Q, before any lift. The further components are:
#   characters   those that are trivial on A
#   pcgs         the generators of the chain in Q, from the top
#   lifts        those of the last of them that have been lifted, at the same positions
#   toRest       the power that projects the torus to B
#   toRoot       the power that takes r-th roots in B
LANG.NewSylowChain := function(G, placement, r, Q)
  local R, characters, exponent, rest;
  R := LANG_RootDatum(placement.group);
  characters := LANG.CharactersOnTorus(R, LANG_LieStructure(G).pairs, placement.type);
  exponent := Last(LANG.TorusSystem(characters, ReductiveRank(R)).divisors);
  rest := LANG.CoprimePart(exponent, r);
  return rec(finite := G, placement := placement, prime := r, group := Q, pcgs := Pcgs(Q),
             characters := Concatenation(characters, exponent / rest * characters^0), lifts := [],
             toRest := ChineseRem([exponent / rest, rest], [0, 1]),
             toRoot := Gcdex(r, rest).coeff1);
end;

LANG.WeylPartInChain := {chain, y} -> LANG.WeylElementOfWord(LANG.DatumOf(y!.group), y!.word);

# The element of P for an element c of Q.
LANG.SectionOfChain := function(chain, c)
  local exponents;
  if IsOne(c) then
    return One(chain.placement.group);
  fi;
  exponents := ExponentsOfPcElement(chain.pcgs, c);
  return Product(PositionsProperty(exponents, IsPosInt), i -> chain.lifts[i] ^ exponents[i]);
end;

# The row of the excess.
LANG.ExcessInChain := {chain, y} -> LANG_EntrywisePower(LANG.Embed(LANG.Parts(LeftQuotient(
  LANG.SectionOfChain(chain, LANG.WeylPartInChain(chain, y)), y)).h, chain.placement.field),
  chain.toRest);

LANG.IsInSylowChain := {chain, y} -> LANG.NormalisesStandardTorus(y)
  and LANG.WeylPartInChain(chain, y) in chain.group
  and LANG.IsRowOfOnes(LANG.ExcessInChain(chain, y));

# The b in B for which b * z extends P, where conjugate(y) = z * y / z and power = z^r.
LANG.CorrectionInChain := function(chain, conjugate, power)
  local r, root, b, g, image, norm, j;
  r := chain.prime;
  root := row -> LANG.TorusElementOfRow(chain.placement.group,
                                        LANG_EntrywisePower(row, chain.toRoot));
  b := One(chain.placement.group);
  for g in Reversed(Compacted(chain.lifts)) do
    image := b * conjugate(g) / b;
    b := root(Iterated(List([1 .. r - 1], j -> LANG.ExcessInChain(chain, image ^ j)),
                       LANG_EntrywiseProduct)) * b;
  od;
  norm := b;
  for j in [2 .. r] do
    norm := b * conjugate(norm);
  od;
  return LeftQuotient(root(LANG.ExcessInChain(chain, norm * power)), b);
end;

# Lifts generator i, after all later ones.
LANG.ExtendSylowChain := function(chain, i)
  local z, inverse, conjugate, extends;
  z := LANG.PlacedWeylLift(LANG_LieStructure(chain.finite), chain.placement, chain.pcgs[i]);
  inverse := Inverse(z);
  conjugate := y -> z * y * inverse;
  extends := {} -> LANG.IsInSylowChain(chain, z ^ chain.prime)
    and ForAll(chain.lifts, y -> LANG.IsInSylowChain(chain, conjugate(y)));
  if not extends() then
    z := LANG.CorrectionInChain(chain, conjugate, z ^ chain.prime) * z;
    inverse := Inverse(z);
    LANG.RequireCorrect("SylowSubgroup", extends());
  fi;
  chain.lifts[i] := z;
end;

# A user's element of the second component that extends P, and permutes the roots in the given way.
LANG.OuterElementOfChain := function(chain, permutation)
  local G, x, into, outOf;
  G := chain.finite;
  x := LANG.LiftOuterAction(G, chain.placement, permutation);
  into := x -> LANG.IntoPlacement(chain.placement, LANG.ToModelOfGroup(G, x));
  outOf := y -> LANG.FromModelOfGroup(G, LANG.OutOfPlacement(chain.placement, y));
  return outOf(LANG.CorrectionInChain(chain, y -> into(x * outOf(y) / x), into(x ^ 2))) * x;
end;

# The parts, for LANG.StructureOfSubgroup, of a Sylow subgroup of the part of G that normalises the
# placed torus with a Weyl element of the group W. If `outer` is no fail, it is the permutation of
# the roots by a second component, which then counts too.
LANG.PartsOfSylowSubgroup := function(G, placement, W, outer, r)
  local C, Q, chain, i, parts;
  C := Centralizer(W, placement.twist);
  if outer = fail or IsOne(outer) then
    Q := SylowSubgroup(C, r);
  else
    Q := SylowSubgroup(ClosureGroup(C, outer), r);
    outer := First(GeneratorsOfGroup(Q), c -> not c in C);
    Q := Intersection(Q, C);
  fi;
  chain := LANG.NewSylowChain(G, placement, r, Q);
  for i in Reversed([1 .. Length(chain.pcgs)]) do
    LANG.ExtendSylowChain(chain, i);
  od;
  parts := rec(placement := placement, characters := chain.characters,
               weyl := SubgroupNC(Q, SmallGeneratingSet(Q)),
               lift := c -> LANG.OutOfPlacement(placement, LANG.SectionOfChain(chain, c)));
  if outer <> fail then
    parts.outer := [LANG.OuterElementOfChain(chain, outer)];
  fi;
  return parts;
end;

LANG.ConjugatorOfSylowTorus := {H, r} -> MaximalTorusConjugator(H, LANG.SylowType(H, r));

# For r other than p. Only a second component counts, so r must not divide any other number of them.
LANG.SylowSubgroupInNormaliser := function(G, r)
  local H, placement, outer;
  H := LANG_LieStructure(G).model;
  placement := LANG.PlacementOfTorus(H, LANG.ConjugatorOfSylowTorus(H, r));
  outer := fail;
  if LANG.NumberOfComponentsMet(G) = r then
    outer := LANG.OuterActionOnRoots(G, placement);
  fi;
  return LANG.SubgroupOfLieType("SylowSubgroup", G, LANG.PartsOfSylowSubgroup(
    G, placement, LANG.FreshCopy(WeylPermutationGroup(LANG_RootDatum(H))), outer, r), ReturnTrue);
end;

# Whether G is the meet of a parent with an embedded group whose components are Weyl elements.
LANG.HasWeylComponents := G -> IsBound(LANG_LieStructure(G).parent)
  and IsEmpty(LANG_LieStructure(G).group!.outer);

# Such a G has its Sylow torus in the parent's model too, where all its components act on the roots.
LANG.SylowSubgroupInParent := function(G, r)
  local structure, E, own, R, a, W;
  structure := LANG_LieStructure(G);
  E := structure.group;
  own := E!.placement;
  R := LANG_RootDatum(own.group);
  a := LANG.ImageOfPlaced(own, LANG.ConjugatorOfSylowTorus(own.model, r)) * own.conjugator;
  W := Group(Concatenation(List(own.base, b -> LANG.Reflection(R, b)), GeneratorsOfGroup(E!.weyl)),
             ());
  SetSize(W, Size(WeylPermutationGroup(LANG_RootDatum(own.model))) * Size(E!.weyl));
  return LANG.SubgroupOfLieType("SylowSubgroup", structure.parent, LANG.PartsOfSylowSubgroup(
    structure.parent, LANG.PlacementOfTorus(own.group, a), W, fail, r), x -> x in G);
end;

# The Sylow subgroup, or fail if the components of G are not covered.
LANG.SylowSubgroupOfLieType := function(G, r)
  local count, p;
  count := LANG.NumberOfComponentsMet(G);
  p := Characteristic(LANG_LieStructure(G).model);
  if Size(G) mod r <> 0 then
    return LANG.TrivialSubgroupOf(G);
  elif r = p then
    return LANG.UnipotentSylowSubgroup(G);
  elif LANG.HasRadicalInModel(G) then
    return LANG.SylowSubgroupWithRadical(G, r);
  elif count mod r = 0 and LANG.HasWeylComponents(G) then
    return LANG.SylowSubgroupInParent(G, r);
  elif count mod r = 0 and count > 2 then
    return fail;
  fi;
  return LANG.SylowSubgroupInNormaliser(G, r);
end;

InstallMethod(SylowSubgroupOp, "for a group of Lie type and a prime",
              [LANG_IsGroupOfLieType, IsPosInt], LANG.LieTypeRank, function(G, r)
  local S;
  if LANG.CoprimePart(Size(G), r) = 1 then
    return G;
  elif not (LANG.IsReductiveOfLieType(G) or LANG.HasRadicalInModel(G)) then
    TryNextMethod();
  fi;
  S := LANG.WithFixedRandomness({} -> LANG.SylowSubgroupOfLieType(G, r));
  if S = fail then
    TryNextMethod();
  fi;
  LANG.RequireCorrect("SylowSubgroup", Size(S) = r ^ PValuation(Size(G), r));
  return LANG.AsPGroup(S, r);
end);
