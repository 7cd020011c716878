# SPDX-License-Identifier: GPL-2.0-or-later
# The Sylow r-subgroups of a group of Lie type.
#
# For r = p this is U^F. Otherwise take the frame of a torus from sylow_types.gi, and write the
# finite torus as A x B, where A is its r-part. A Sylow subgroup Q of the frame's Weyl group has a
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

# The chain for a frame and its group Q, before any lift. The further components are:
#   pcgs      the generators of the chain in Q, from the top
#   lifts     those of the last of them that have been lifted, at the same positions
#   toRest    the power that projects the torus to B
#   toRoot    the power that takes r-th roots in B
LANG.NewSylowChain := function(frame, r, Q)
  local exponent, rest;
  exponent := Last(frame.system.divisors);
  rest := LANG.CoprimePart(exponent, r);
  return rec(frame := frame, prime := r, group := Q, pcgs := Pcgs(Q), lifts := [],
             toRest := ChineseRem([exponent / rest, rest], [0, 1]),
             toRoot := Gcdex(r, rest).coeff1);
end;

LANG.WeylPartInChain := {chain, y} -> LANG.WeylElementOfWord(chain.frame.datum, LANG.Parts(y).w);

# The element of P for an element c of Q.
LANG.SectionOfChain := function(chain, c)
  local exponents;
  if IsOne(c) then
    return One(chain.frame.model);
  fi;
  exponents := ExponentsOfPcElement(chain.pcgs, c);
  return Product(PositionsProperty(exponents, IsPosInt), i -> chain.lifts[i] ^ exponents[i]);
end;

# The row of the excess.
LANG.ExcessInChain := {chain, y} -> LANG_EntrywisePower(LANG.Embed(LANG.Parts(LeftQuotient(
  LANG.SectionOfChain(chain, LANG.WeylPartInChain(chain, y)), y)).h, chain.frame.field),
  chain.toRest);

LANG.IsInSylowChain := {chain, y} -> LANG.NormalisesStandardTorus(y)
  and LANG.WeylPartInChain(chain, y) in chain.group
  and LANG.IsRowOfOnes(LANG.ExcessInChain(chain, y));

# The b in B for which b * z extends P, where conjugate(y) = z * y / z and power = z^r.
LANG.CorrectionInChain := function(chain, conjugate, power)
  local r, root, b, g, image, norm, j;
  r := chain.prime;
  root := row -> LANG.TorusElementOfRow(chain.frame.model, LANG_EntrywisePower(row, chain.toRoot));
  b := One(chain.frame.model);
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
  z := LANG.LiftWeylElement(chain.frame, chain.pcgs[i]);
  inverse := Inverse(z);
  conjugate := y -> z * y * inverse;
  extends := {} -> LANG.IsInSylowChain(chain, z ^ chain.prime)
    and ForAll(chain.lifts, y -> LANG.IsInSylowChain(chain, conjugate(y)));
  if not extends() then
    z := LANG.CorrectionInChain(chain, conjugate, z ^ chain.prime) * z;
    inverse := Inverse(z);
    LANG.RequireCorrect(chain.frame.caller, extends());
  fi;
  chain.lifts[i] := z;
end;

# A user's element of the second component that extends P, and permutes the roots in the given way.
LANG.OuterElementOfChain := function(chain, permutation)
  local frame, x, into, outOf;
  frame := chain.frame;
  x := LANG.LiftOuterAction(frame, permutation);
  into := x -> LANG.IntoNormaliserFrame(frame, LANG.ToModelOfGroup(frame.group, x));
  outOf := y -> LANG.FromModelOfGroup(frame.group, LANG.OutOfNormaliserFrame(frame, y));
  return outOf(LANG.CorrectionInChain(chain, y -> into(x * outOf(y) / x), into(x ^ 2))) * x;
end;

# rec(group, outer): Q, and the permutation of the roots for a second component, or fail. That
# normalises Q, and has its square there.
LANG.SylowSubgroupOnRoots := function(frame, r)
  local C, outer, Q;
  C := LANG.WeylGroupOfFrame(frame);
  outer := fail;
  if r = 2 and not LANG.IsConnectedOfLieType(frame.group) then
    outer := LANG.OuterActionOnRoots(frame);
  fi;
  if outer = fail or IsOne(outer) then
    return rec(group := SylowSubgroup(C, r), outer := outer);
  fi;
  Q := SylowSubgroup(ClosureGroup(C, outer), r);
  return rec(group := Intersection(Q, C), outer := First(GeneratorsOfGroup(Q), c -> not c in C));
end;

LANG.SylowSubgroupInNormaliser := function(caller, G, r)
  local H, frame, weyl, chain, i, torus, generators, found;
  H := LANG_LieStructure(G).model;
  frame := LANG.NewNormaliserFrame(caller, G, MaximalTorusConjugator(H, LANG.SylowType(H, r)));
  weyl := LANG.SylowSubgroupOnRoots(frame, r);
  chain := LANG.NewSylowChain(frame, r, weyl.group);
  for i in Reversed([1 .. Length(chain.pcgs)]) do
    LANG.ExtendSylowChain(chain, i);
  od;
  torus := LANG.KernelGenerators(H, frame.field, frame.system, [r]);
  generators := Concatenation(torus.generators, List(SmallGeneratingSet(weyl.group),
                                                     c -> LANG.SectionOfChain(chain, c)));
  found := LANG.NewSubgroupInModel(
    G, List(Filtered(generators, y -> not IsOne(y)), y -> LANG.OutOfNormaliserFrame(frame, y)),
    Product(torus.orders) * Size(weyl.group),
    g -> LANG.IsInSylowChain(chain, LANG.IntoNormaliserFrame(frame, g)));
  if weyl.outer <> fail then
    found.outer := LANG.OuterElementOfChain(chain, weyl.outer);
  fi;
  return found;
end;

# The square of the standard outer element lies in T^F, whose order is prime to p.
LANG.UnipotentSylowSubgroup := function(G)
  local H, U, found;
  H := LANG_LieStructure(G).model;
  U := GroupOfRationalPoints(UnipotentSubgroup(H));
  found := LANG.NewSubgroupInModel(G, GeneratorsOfGroup(U), Size(U), g -> g in U);
  if Characteristic(H) = 2 and not LANG.IsConnectedOfLieType(G) then
    found.outer := LANG_StandardOuterElement(G).element ^ (Size(LANG.SplitField(H)) - 1);
  fi;
  return found;
end;

InstallMethod(SylowSubgroupOp, "for a group of Lie type and a prime",
              [LANG_IsGroupOfLieType, IsPosInt], LANG.LieTypeRank, function(G, r)
  local caller, found, S;
  caller := "SylowSubgroup";
  if not LANG.HasModelOfPositiveRank(G) then
    TryNextMethod();
  elif Size(G) mod r <> 0 then
    return LANG.KnownSubgroup(G, [], 1, IsOne);
  elif r = Characteristic(LANG_LieStructure(G).model) then
    found := LANG.UnipotentSylowSubgroup(G);
  else
    found := LANG.WithFixedRandomness({} -> LANG.SylowSubgroupInNormaliser(caller, G, r));
  fi;
  S := LANG.CheckedSubgroup(caller, G, found);
  LANG.RequireCorrect(caller, Size(S) = r ^ PValuation(Size(G), r));
  SetIsPGroup(S, true);
  SetPrimePGroup(S, r);
  return S;
end);
