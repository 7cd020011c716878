# SPDX-License-Identifier: GPL-2.0-or-later
# Groups of Lie type as a user might hold them: random generators in a random basis.

LANG_TEST.RandomBasis := function(K, d)
  local basis;
  repeat
    basis := LANG.Random(GlobalMersenneTwister, K, d, d);
  until LANG.Rank(basis) = d;
  return basis;
end;

# Random elements of the group of rational points; enough to generate it.
LANG_TEST.RandomPoints := function(G)
  local points;
  points := GroupOfRationalPoints(G);
  return List([1 .. 3 + 3 * Number([10^4, 10^8], size -> Size(points) < size)], i -> Random(points));
end;

# The image of the rational points under rho, in a random basis. matrix(g) is the image of an
# element, and element(a) the way back.
LANG_TEST.HiddenImage := function(rho)
  local G, K, change, inverse, matrix;
  G := Source(rho);
  K := LANG.SplitField(G);
  change := LANG_TEST.RandomBasis(K, Dimension(rho));
  inverse := Inverse(change);
  matrix := g -> LANG.Unpack(LANG.ProductOverCommonField(
    [inverse, LANG.ElementMatrix(LANG_Module(rho), LANG.ShrinkElement(g)), change]));
  return rec(source := G, matrix := matrix,
    group := GroupWithGenerators(List(LANG_TEST.RandomPoints(G), matrix)),
    element := a -> LANG.ElementOfMatrix("", G, LANG_Module(rho), LANG.ProductOverCommonField(
      [change, LANG.Pack("", "", PlainMatrix(a), Characteristic(G)), inverse])));
end;

LANG_TEST.HiddenGroup := {type, q} ->
  LANG_TEST.HiddenImage(MinimalRepresentation(ReductiveGroup(type, q)));

# Checks that a hidden group is recognised, and that a solution lies in the group that was hidden.
LANG_TEST.CheckRecognition := function(hidden, r, bound)
  local A;
  A := AmbientAlgebraicGroup(hidden.group);
  LANG_TEST.Check(LANG_IsRepresentedGroup(A) and LANG_ReductiveModel(A) = hidden.source, "type",
                  ViewString(hidden.source));
  LANG_TEST.Check(
    hidden.element(LANG_TEST.CheckImageSolution(A, hidden.source, hidden.matrix, r, bound)) <> fail,
    "membership", ViewString(hidden.source));
end;

# What goes wrong when the image of rho is recognised and an equation is solved in it; or fail.
LANG_TEST.FaultOfRecognition := function(rho)
  local hidden, G, A, c, a;
  hidden := LANG_TEST.HiddenImage(rho);
  G := hidden.source;
  A := AmbientAlgebraicGroup(hidden.group);
  if not LANG_ContainsGroupOfLieType(hidden.group) then
    return Concatenation("only guessed: ", ViewString(A));
  fi;
  # In characteristic 2 the natural module of B(n) makes it C(n), with the same points.
  if Dimension(A) <> Dimension(G) or Size(GroupOfRationalPoints(LANG_ReductiveModel(A)))
                                     <> Size(GroupOfRationalPoints(G)) then
    return Concatenation("taken for ", ViewString(A));
  fi;
  c := WeylRepresentative(G, LANG_CosetChain(G).generators[1].word)
       ^ Random(GroupOfRationalPoints(G));
  c := hidden.matrix(c);
  a := LangSolve(hidden.group, c);
  if not IsLangSolution(hidden.group, c, a) then
    return "no solution";
  elif hidden.element(a) = fail then
    return "the solution lies outside the image";
  fi;
  return fail;
end;

# The nonzero weights with entries below p whose simple modules have at most that dimension. A larger
# restricted weight has a larger module, so the search can stop early.
LANG_TEST.SmallRestrictedWeights := function(R, p, limit)
  local found, seen, weight, i, next;
  found := [0 * [1 .. SemisimpleRank(R)]];
  seen := [];
  for weight in found do
    for i in [1 .. SemisimpleRank(R)] do
      next := ShallowCopy(weight);
      next[i] := next[i] + 1;
      if next[i] < p and not next in seen then
        AddSet(seen, next);
        if LANG_TEST.IsSmallWeight(R, p, next, limit) then
          Add(found, next);
        fi;
      fi;
    od;
  od;
  return found{[2 .. Length(found)]};
end;

LANG_TEST.IsSmallWeight := function(R, p, weight, limit)
  if LANG.WeylDimension(R, weight) <= limit then
    return true;
  fi;
  return not LANG.IsPlainlySimple(R, p, weight) and LANG.LeastSimpleDimension(R, weight) <= limit
         and LANG.SimpleWeightSpaces(R, p, weight, n -> n <= limit) <> fail;
end;

LANG_TEST.SweepTypes := Concatenation(
  List([1 .. 8], n -> Concatenation("A", String(n))),
  ListX(["2A", "B"], [2 .. 8], {letter, n} -> Concatenation(letter, String(n))),
  List([3 .. 8], n -> Concatenation("C", String(n))),
  ListX(["D", "2D"], [4 .. 8], {letter, n} -> Concatenation(letter, String(n))),
  ["G2", "F4", "E6", "E7", "E8", "3D4", "2E6", "2B2", "2G2", "2F4"]);

# These serve for a weight that is restricted and small for fewer than three of the others.
LANG_TEST.SpareFields := [8, 25, 27, 49, 125, 257, 343, 65537];

# The q for which a type has a quasisimple group.
LANG_TEST.SweepFields := function(type)
  if type in ["2B2", "2F4"] then
    return [8, 32, 2^11];
  elif type = "2G2" then
    return [27, 243, 3^9];
  fi;
  return Filtered(Concatenation([2, 3, 4, 5, 7, 9, 101, 2^31 - 1], LANG_TEST.SpareFields),
    q -> not [type, q] in [["A1", 2], ["A1", 3], ["2A2", 2], ["B2", 2], ["G2", 2]]);
end;

# The cases [weight, q] of a type: at most `most` of its restricted weights, with `fields` q each.
LANG_TEST.SweepCases := function(type, limit, most, fields)
  local sizes, R, small, weights;
  sizes := LANG_TEST.SweepFields(type);
  R := RootDatum(ReductiveGroup(type, sizes[1]));
  small := List(Set(sizes, SmallestRootInt),
                p -> [p, LANG_TEST.SmallRestrictedWeights(R, p, limit)]);
  weights := Shuffle(Union(List(small, Last)));
  return Concatenation(List(weights{[1 .. Minimum(most, Length(weights))]}, function(weight)
    local own;
    own := Filtered(sizes, q -> weight in First(small, pair -> q mod pair[1] = 0)[2]);
    own := Concatenation(Shuffle(Difference(own, LANG_TEST.SpareFields)),
                         Intersection(own, LANG_TEST.SpareFields));
    return List(own{[1 .. Minimum(fields, Length(own))]}, q -> [weight, q]);
  end));
end;

# In a characteristic with a special isogeny t, the module of a weight that involves long and short
# roots is x (x) t(x). For q = p it is also t(t(x)) (x) t(x), with the same finite group in another
# algebraic group, and nothing tells the two apart.
LANG_TEST.IsAmbiguous := function(type, weight, q)
  local R;
  R := RootDatum(ReductiveGroup(type, q));
  return q = Maximum(LANG_RootNorms(R))
         and Length(Set(LANG_RootNorms(R){PositionsProperty(weight, IsPosInt)})) = 2;
end;

# Runs the cases of a type, prints each miss, and returns their number and that of the misses.
LANG_TEST.Sweep := function(type, cases)
  local misses, case, fault;
  misses := 0;
  for case in cases do
    fault := LANG_TEST.FaultOfRecognition(
      IrreducibleHighestWeightRepresentation(ReductiveGroup(type, case[2]), case[1]));
    if fault <> fail and not (fault = "the solution lies outside the image"
                              and LANG_TEST.IsAmbiguous(type, case[1], case[2])) then
      Print(type, " ", case, ": ", fault, "\n");
      misses := misses + 1;
    fi;
  od;
  return [Length(cases), misses];
end;

# Ways to make new groups from lists of GAP's matrices.

# Six random elements of a GAP group, as plain lists: GAP 4.12 aborts on the Kronecker product of
# matrices that are compressed over different fields.
LANG_TEST.Six := G -> List([1 .. 6], i -> List(PseudoRandom(G), PlainListCopy));

# The group of the matrices in a random basis over GF(q).
LANG_TEST.InBasisOver := function(matrices, q)
  local basis;
  basis := LANG.Unpack(LANG_TEST.RandomBasis(LANG.FieldOfSize("", q), Length(matrices[1])));
  return Group(List(matrices, g -> basis^-1 * g * basis));
end;

LANG_TEST.BlownUp := {matrices, F} -> List(matrices, g -> BlownUpMat(Basis(F), g));

LANG_TEST.WithScalars := {matrices, q} -> List(matrices, g -> g * Z(q)^Random(1, q - 1));

# Checks the generators, a solution, the tori and the stored form; and gives the algebraic group's
# name. It must come without a warning.
LANG_TEST.CheckEnvelope := function(G)
  local A, points, g, c, a, T, copy;
  g := Product([1 .. 12], i -> Random(GeneratorsOfGroup(G)));
  A := AmbientAlgebraicGroup(G);
  points := GroupOfRationalPoints(A);
  LANG_TEST.Check(LANG_ContainsGroupOfLieType(G), "shown", ViewString(A));
  LANG_TEST.Check(ForAll(Concatenation(GeneratorsOfGroup(G), [g]), x -> x in points),
                  "rational", ViewString(A));
  c := RootElement(G, 1, 1)^g;
  if Characteristic(G) > 7 then
    c := WeylRepresentative(G, [1])^g;
  fi;
  a := LangSolve(G, c);
  LANG_TEST.Check(a in A and FrobeniusImage(G, a) * c = a, "solution", ViewString(A));
  T := MaximalTorus(G, [1]);
  LANG_TEST.Check(ForAll(GeneratorsOfGroup(T), t -> t in points), "torus", ViewString(A));
  copy := EvalString(String(A));
  LANG_TEST.Check(copy = A and IsLangSolution(copy, c, a), "print", ViewString(A));
  return ViewString(A);
end;

# The normaliser of an extraspecial group r^(1 + 2n) in GL(r^n, q), up to scalars.
LANG_TEST.ExtraspecialNormaliser := function(r, n, q)
  local z, single, generators, i, vectors;
  z := Z(q)^((q - 1) / r);
  single := [List([1 .. r], i -> List([1 .. r], j -> z^(i * j))),
             DiagonalMat(List([0 .. r - 1], i -> z^i)),
             DiagonalMat(List([0 .. r - 1], i -> Z(q)^((q - 1) / (r * Gcd(r, 2)) * i^2)))];
  generators := ListX([1 .. n], single, {i, g} -> KroneckerProduct(
    KroneckerProduct(IdentityMat(r^(i - 1), GF(q)), g), IdentityMat(r^(n - i), GF(q))));
  vectors := Tuples([0 .. r - 1], n);
  for i in [2 .. n] do
    Add(generators, DiagonalMat(List(vectors, v -> z^(v[i - 1] * v[i]))));
  od;
  return generators;
end;

# The generators on each composition factor of dimension above 1 of a permutation module.
LANG_TEST.FactorsOfPermutationModule := {G, q} -> Filtered(
  List(MTX.CollectedFactors(PermutationGModule(G, GF(q))), pair -> pair[1].generators),
  generators -> Length(generators[1]) > 1);

# Checks that a group gets the guess from its forms and its algebra, and no more.
LANG_TEST.CheckFallback := function(G, name)
  local A;
  A := AmbientAlgebraicGroup(G);
  LANG_TEST.Check(not LANG_ContainsGroupOfLieType(G) and ForAll(GeneratorsOfGroup(G), g -> g in A),
                  name, ViewString(A));
end;

# One group of each stored kind that recognition adds. tst/fixtures/0.2.envelopes holds their
# algebraic groups.
LANG_TEST.SamplesOfEnvelopes := function()
  local G, generators;
  G := ReductiveGroup("A2", 3, "adjoint");
  generators := G -> List(GeneratorsOfGroup(G), g -> List(g, PlainListCopy));
  return [Group(List(generators(SL(2, 8)), g -> KroneckerProduct(g, FrobeniusImage(g, 2)))),
          Group(generators(Image(AdjointRepresentation(G), GroupOfRationalPoints(G)))),
          Group(LANG_TEST.BlownUp(generators(SL(2, 16)), GF(16))),
          Group(generators(WreathProduct(SL(2, 5), SymmetricGroup(3)))),
          Group(Concatenation(generators(SL(3, 3)), [Z(9) * One(SL(3, 3))])),
          Group(Concatenation(generators(Sz(8)), [Z(8) * One(Sz(8))]))];
end;
