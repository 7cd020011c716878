# SPDX-License-Identifier: GPL-2.0-or-later
# What the tests of reductive groups share.

LANG_TEST.RandomPoint := {G, r} -> LANG.RandomElement(GlobalMersenneTwister, G,
                                                      LANG.Extension(LANG_BaseField(G), r));

LANG_TEST.RandomScalar := function(G, r)
  return LANG.RandomUnits(GlobalMersenneTwister, LANG.Extension(LANG_BaseField(G), r), 1)[1, 1];
end;

# A product of a few generators, which reaches the small cells that uniform elements miss.
LANG_TEST.RandomWord := function(G, r)
  local R;
  R := RootDatum(G);
  return Product([1 .. Random(1, 6)], i -> RootElement(G, Random(1, Length(Roots(R))),
                                                       LANG_TEST.RandomScalar(G, r)))
         * WeylRepresentative(G, List([1 .. Random(0, 8)], i -> Random(1, SemisimpleRank(R))));
end;

# Chevalley's commutator formula for x_b(u) and x_a(t), with the constants as in Carter's "Simple
# groups of Lie type", Theorem 5.2.2.
LANG_TEST.CommutatorProduct := function(G, a, t, b, u)
  local R, M, constant, product, pair, root;
  R := RootDatum(G);
  M := {a, b, i} -> Product([0 .. i - 1], j -> LANG.StructureConstant(
    R, a, LANG.RootCombination(R, j, a, 1, b))) / Factorial(i);
  constant := function(i, j)
    if j = 1 then
      return M(a, b, i);
    elif i = 1 then
      return (-1) ^ j * M(b, a, j);
    elif i = 3 then
      return M(LANG.RootCombination(R, 1, a, 1, b), a, 2) / 3;
    fi;
    return -2 * M(LANG.RootCombination(R, 1, a, 1, b), b, 2) / 3;
  end;
  product := One(G);
  for pair in [[1, 1], [2, 1], [1, 2], [3, 1], [1, 3], [3, 2], [2, 3]] do
    root := LANG.RootCombination(R, pair[1], a, pair[2], b);
    if root <> fail then
      product := product * RootElement(
        G, root, constant(pair[1], pair[2]) * (-t) ^ pair[1] * u ^ pair[2]);
    fi;
  od;
  return product;
end;

# The names of Steinberg's relations that fail for random roots and scalars of degree r.
LANG_TEST.BrokenRelations := function(G, r)
  local R, a, b, t, u, values, h, x, n, checks;
  R := RootDatum(G);
  a := Random(1, Length(Roots(R)));
  b := Random(Concatenation([a], LANG_RootSums(R).partners[a]));
  t := LANG_TEST.RandomScalar(G, r);
  u := LANG_TEST.RandomScalar(G, r);
  values := List([1 .. ReductiveRank(R)], i -> LANG_TEST.RandomScalar(G, r));
  h := TorusElement(G, values);
  x := {a, t} -> RootElement(G, a, t);
  n := {a, t} -> x(a, t) * x(LANG.NegativeRoot(R, a), -1 / t) * x(a, t);
  checks := rec(
    additive := x(a, t) * x(a, u) = x(a, t + u),
    commutator := a = b or Comm(x(b, u), x(a, t)) = LANG_TEST.CommutatorProduct(G, a, t, b, u),
    torus := x(a, t) ^ h = x(a, t * Product(ListN(values, Roots(R)[a], \^))),
    coroot := n(a, -One(t)) * n(a, t) = TorusElement(G, List(Coroots(R)[a], e -> t ^ e)),
    reflection := x(b, u) ^ n(a, One(t))
                  in List([u, -u], s -> x(b ^ LANG.Reflection(R, a), s)),
    simple := ForAll([Random(1, SemisimpleRank(R))], i -> n(i, 1) = WeylRepresentative(G, [i])));
  return Filtered(Set(RecNames(checks)), name -> not checks.(name));
end;

# Whether g is the product of its Bruhat form, and each factor lies where it should.
LANG_TEST.HasBruhatForm := function(G, g)
  local form, U;
  form := BruhatForm(g);
  U := UnipotentSubgroup(G);
  return form.u * form.h * form.w * form.v = g and form.u in U and form.v in U
    and form.h in LeviSubgroup(G, []) and form.w = WeylRepresentative(G, BruhatCoordinates(g).w)
    and (form.v ^ (form.w ^ -1)) ^ WeylRepresentative(G, LANG_LongestElement(RootDatum(G))) in U;
end;

# Checks the group laws and the relations, on uniform elements and on short words.
LANG_TEST.CheckGroupLaws := function(G, r, rounds)
  local round, a, b, c;
  for round in [1 .. rounds] do
    a := Random([LANG_TEST.RandomPoint, LANG_TEST.RandomWord])(G, r);
    b := Random([LANG_TEST.RandomPoint, LANG_TEST.RandomWord])(G, 1);
    c := LANG_TEST.RandomPoint(G, r);
    LANG_TEST.Check((a * b) * c = a * (b * c), "associative", ViewString(G));
    LANG_TEST.Check(IsOne(a * a ^ -1) and (a * c) / c = a, "inverse", ViewString(G));
    LANG_TEST.Check(LANG_TEST.HasBruhatForm(G, a * b), "Bruhat form", ViewString(G));
    LANG_TEST.Check(FrobeniusImage(G, a * c) = FrobeniusImage(G, a) * FrobeniusImage(G, c),
                    "Frobenius", ViewString(G));
    LANG_TEST.Check(LANG_TEST.BrokenRelations(G, r) = [], "relations", ViewString(G));
  od;
end;

# Checks that rho is a homomorphism, in GAP's own arithmetic, and that the way back inverts it.
LANG_TEST.CheckRepresentation := function(rho, r)
  local G, a, b, matrix, back;
  G := Source(rho);
  a := LANG_TEST.RandomPoint(G, r);
  b := LANG_TEST.RandomWord(G, r);
  LANG_TEST.Check(Image(rho, a * b) = Image(rho, a) * Image(rho, b), "product", ViewString(rho));
  for a in [a, b] do
    matrix := Image(rho, a);
    back := PreImagesRepresentative(rho, matrix);
    LANG_TEST.Check(back <> fail and IsOne(Image(rho, back / a)), "way back", ViewString(rho));
  od;
end;

# The size of the group that the matrices of the generators generate, by GAP's own methods.
LANG_TEST.SizeOfMatrixImage := {rho, H} -> Size(Group(GeneratorsOfGroup(Image(rho, H))));

# Whether random elements of a small group pass a chi-squared test, within five standard deviations.
LANG_TEST.IsUniform := function(H, each)
  local counts, freedom;
  counts := Collected(List([1 .. each * Size(H)], i -> Random(H)));
  freedom := Size(H) - 1;
  return ForAll(counts, pair -> pair[1] in H) and Length(counts) <= Size(H)
    and (Sum(counts, pair -> (pair[2] - each) ^ 2 / each) + each * (Size(H) - Length(counts))
         - freedom) ^ 2 <= 50 * freedom;
end;

# Checks a twisted group's Frobenius, and that it fixes the generators and random rational points.
LANG_TEST.CheckTwistedGroup := function(G, order, power)
  local a, b, image, i, H;
  a := LANG_TEST.RandomPoint(G, 6);
  b := LANG_TEST.RandomWord(G, 3);
  LANG_TEST.Check(FrobeniusImage(G, a * b) = FrobeniusImage(G, a) * FrobeniusImage(G, b),
                  "homomorphism", ViewString(G));
  image := a;
  for i in [1 .. order] do
    image := FrobeniusImage(G, image);
  od;
  LANG_TEST.Check(image = FrobeniusImage(ReductiveGroup(RootDatum(G), power), a), "power",
                  ViewString(G));
  H := GroupOfRationalPoints(G);
  LANG_TEST.Check(ForAll(Concatenation(GeneratorsOfGroup(H), [Random(H), Random(H)]),
                         g -> FrobeniusImage(G, g) = g and g in H) and not a in H,
                  "rational points", ViewString(G));
end;

# Checks a solution in the image A of H, for a c = y^-F * x * y with x rational of order at most the
# bound, and y of degree r. matrix(g) is the image of an element. The equation and the degree are
# checked in GAP's own arithmetic if F is untwisted.
LANG_TEST.CheckImageSolution := function(A, H, matrix, r, bound)
  local name, frobenius, x, order, y, c, a;
  name := ViewString(A);
  frobenius := a -> FrobeniusImage(A, a);
  if LANG_Symmetry(H) = () then
    frobenius := a -> LANG_TEST.Bar(a, Size(LANG_BaseField(H)));
  fi;
  x := Random(GroupOfRationalPoints(H));
  order := Order(x);
  x := x ^ (order / Maximum(Filtered([1 .. bound], i -> order mod i = 0)));
  y := Random(GroupOfRationalPoints(H, r));
  LANG_TEST.Check(frobenius(matrix(y)) = matrix(FrobeniusImage(H, y)), "Frobenius", name);
  c := matrix(FrobeniusImage(H, y) ^ -1 * x * y);
  a := LangSolve(A, c);
  LANG_TEST.Check(frobenius(a) * c = a and a in A and IsLangSolution(A, c, a), "equation", name);
  LANG_TEST.Check(LANG_TEST.Period(frobenius, a, r * bound) = LangDegree(A, c), "degree", name);
  return a;
end;
