# SPDX-License-Identifier: GPL-2.0-or-later
# Groups that are given by generators alone, against groups whose orders are known.

LANG_TEST.OnlyGenerators := G -> GroupWithGenerators(GeneratorsOfGroup(G), One(G));

# Whether the copy of the bare group has that order, and holds its generators and random elements.
LANG_TEST.HasOrderByGenerators := function(G, order)
  local copy, x;
  copy := AsGroupOfLieType(LANG_TEST.OnlyGenerators(G));
  x := Random(copy);
  return Size(copy) = order and x in copy and IsSubset(copy, GeneratorsOfGroup(G))
         and IsIdenticalObj(FamilyObj(x), FamilyObj(One(G)));
end;

# Whether a conjugate in G of its subgroup H, which knows its order, is found from its generators.
LANG_TEST.IsFoundAgain := function(G, H)
  local x, copy, y;
  x := Random(G);
  copy := AsGroupOfLieType(GroupWithGenerators(OnTuples(GeneratorsOfGroup(H), x), One(G)));
  y := Random(G);
  return Size(copy) = Size(H) and Random(H)^x in copy and Random(copy)^(x^-1) in H
         and (y^x in copy) = (y in H);
end;

# The types of the subsystem subgroups for which that fails.
LANG_TEST.MissedSubsystems := function(A)
  local G;
  G := GroupOfRationalPoints(A);
  return Filtered(SubsystemSubgroupTypes(A), type -> not LANG_TEST.IsFoundAgain(
    G, GroupOfRationalPoints(SubsystemSubgroup(A, type[1], type[2]))));
end;

# The numbers of right answers and of wrong ones for random subgroups of a small group G. Powers of
# the generators make proper subgroups likely. The others must be refused.
LANG_TEST.RandomSubgroupsAgainstGap := function(G, count)
  local tally, generators, outcome, H, x, i;
  tally := rec(right := 0, wrong := 0);
  for i in [1 .. count] do
    generators := List([1, 2], j -> Random(G)^Random([1, 1, 2, 3]));
    outcome := LANG_TEST.ResultOrRefusal(AsGroupOfLieType, [Group(generators)]);
    if IsGroup(outcome) then
      H := Group(generators);
      x := Random(G);
      if Size(outcome) = Size(H) and (x in outcome) = (x in H)
         and Random(outcome) in H then
        tally.right := tally.right + 1;
      else
        tally.wrong := tally.wrong + 1;
      fi;
    fi;
  od;
  return [tally.right > 0, tally.wrong];
end;

# The stabiliser of a nonsingular vector v in Omega(e, d, q), for even q. The products of the
# reflection in v with those in vectors orthogonal to v generate it.
LANG_TEST.StabiliserOfNonsingular := function(e, d, q)
  local Q, polar, nonsingular, v, reflection;
  Q := InvariantQuadraticForm(Omega(e, d, q)).matrix;
  polar := Q + TransposedMat(Q);
  nonsingular := basis -> First(List([1 .. 100], i -> Random(GF(q)^Length(basis)) * basis),
                                w -> not IsZero(w * Q * w));
  v := nonsingular(Q^0);
  reflection := w -> Q^0 + TransposedMat([w * polar]) * [w] / (w * Q * w);
  return Group(List([1 .. 5 * d], i -> reflection(v) * reflection(
    nonsingular(NullspaceMat(TransposedMat([v * polar]))))));
end;

# The image of the simply connected D4(q) on the sum of the simple modules of these weights,
# extended by S3. The matrix of a graph automorphism permutes the highest weight vectors.
LANG_TEST.WithTriality := function(q, weights)
  local G, rho, elements, matrices, outer;
  G := ReductiveGroup("D4", q);
  rho := LANG.SumOfModules(G, weights, List(weights, weight -> LANG.ModuleKinds.simple));
  elements := List([1 .. 4], i -> Random(GroupOfRationalPoints(G)));
  matrices := list -> List(list, g -> LANG.MatrixUnder(rho, g));
  outer := List([(1,3,4), (3,4)], function(sigma)
    local twist;
    twist := LANG_Twist(ReductiveGroup(RootDatum(G), q, sigma));
    return List(LANG.Unpack(LANG.ModuleIsomorphism(
      matrices(elements), matrices(List(elements, g -> LANG.MapElement(G, twist, g))),
      GlobalMersenneTwister)), PlainListCopy);
  end);
  outer := List(outer, x -> Concatenation(List(LANG_Module(rho)!.tops, top -> x{
    top - 1 + [1 .. Dimension(rho) / Length(weights)]} / First(x[top], c -> not IsZero(c)))));
  return LANG_TEST.InBasisOver(Concatenation(List(matrices(elements), LANG.Unpack), outer), q);
end;

# Groups whose algebraic groups are of the kinds that tst/fixtures/0.3.generators holds: with a
# tilting module, with Steinberg elements, and a torus whose eigenspaces F permutes.
LANG_TEST.SamplesByGenerators := function()
  local G;
  G := ReductiveGroup("G2", 5);
  return List([Group(List(GeneratorsOfGroup(SL(3, 3)),
                          g -> KroneckerProduct(g, TransposedMat(g^-1)))),
               Group(List([2, 5, 8, 11], a -> RootElement(G, a, 1))),
               Group(CompanionMat(ConwayPolynomial(5, 3)))], AsGroupOfLieType);
end;

# A parabolic subgroup of a reductive group A, its derived group and its radical, the Borel subgroup
# and U^F: each is found from the generators of a conjugate.
LANG_TEST.CheckParabolicByGenerators := function(A, nodes)
  local G, P, H;
  G := GroupOfRationalPoints(A);
  P := GroupOfRationalPoints(ParabolicSubgroup(A, nodes));
  for H in [P, DerivedSubgroup(P), PCore(P, Characteristic(A)),
            GroupOfRationalPoints(BorelSubgroup(A)), GroupOfRationalPoints(UnipotentSubgroup(A))] do
    LANG_TEST.Check(LANG_TEST.IsFoundAgain(G, H), A, nodes, Size(H));
  od;
end;
