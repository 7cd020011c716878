# SPDX-License-Identifier: GPL-2.0-or-later
# Matrix groups for the property tests, and checks of a solution in plain GAP arithmetic.

# The entries of a matrix to the power q, without the kernel's Frobenius maps.
LANG_TEST.Bar := {a, q} -> List(a, row -> List(row, x -> x^q));

LANG_TEST.ExtensionField := {q, r} -> LANG.Domain(LANG.Extension(LANG.FieldOfSize("", q), r));

LANG_TEST.RandomMatrix := {rows, cols, F} ->
  List([1 .. rows], i -> List([1 .. cols], j -> Random(F)));

LANG_TEST.RandomUnit := function(d, F)
  local x;
  repeat x := LANG_TEST.RandomMatrix(d, d, F); until not IsZero(DeterminantMatDivFree(x));
  return x;
end;

# A product of an even number of reflections, or of transvections for a symplectic form.
LANG_TEST.RandomIsometry := function(polar, value, F)
  local x, i, v;
  x := IdentityMat(Length(polar), F);
  for i in [1 .. 4] do
    repeat v := LANG_TEST.RandomMatrix(1, Length(polar), F); until not IsZero(value(v));
    x := x - (x * polar * TransposedMat(v) * v) / value(v);
  od;
  return x;
end;

# A case is rec(name, group, frobenius, contains, random), where random(F) is an element over F. The
# field of the rational points has degree `twist` over GF(q). Forms and algebras are hidden by a
# base change.
LANG_TEST.MatrixCases := function(q)
  local k, one, standard, cases, linear, special, isometries, hide, gram, plane, companion, x,
    units,
        bases;
  k := GF(q);
  one := One(k);
  standard := a -> LANG_TEST.Bar(a, q);
  linear := F -> LANG_TEST.RandomUnit(3, F);
  special := function(F)
    local x;
    x := linear(F);
    x[1] := x[1] / DeterminantMatDivFree(x);
    return x;
  end;
  cases := [rec(name := "GL", group := GL(3, q), contains := ReturnTrue, random := linear),
            rec(name := "SL", group := SL(3, q), random := special,
                contains := a -> IsOne(DeterminantMatDivFree(a)))];

  hide := function(gram)
    local x;
    x := LANG_TEST.RandomUnit(Length(gram), k);
    return x * gram * TransposedMat(x);
  end;
  gram := hide(InvariantBilinearForm(Sp(4, q)).matrix);
  Add(cases, rec(name := "Sp", group := ClassicalAlgebraicGroup("symplectic", gram, q),
                 contains := a -> a * gram * TransposedMat(a) = gram,
                 random := F -> LANG_TEST.RandomIsometry(gram, v -> v[1][1], F)));
  isometries := function(name, form, G)
    local polar;
    if G = fail then
      form := hide(form * one);
      G := ClassicalAlgebraicGroup("quadratic", form, q);
    fi;
    polar := form + TransposedMat(form);
    return rec(name := name, group := G,
      random := F -> LANG_TEST.RandomIsometry(polar, v -> (v * form * TransposedMat(v))[1][1], F),
      contains := a -> a * polar * TransposedMat(a) = polar
        and DiagonalOfMat(a * form * TransposedMat(a)) = List(DiagonalOfMat(form))
        and IsOne(DeterminantMatDivFree(a))
        and (IsOddInt(q) or IsOddInt(Length(a)) or IsEvenInt(Length(BaseMat(a - a^0)))));
  end;
  repeat x := Random(k); until IsEmpty(RootsOfUPol(k, UnivariatePolynomial(k, [x, one, one])));
  plane := [[0, 1], [0, 0]] * one;
  Append(cases, [isometries("SO(5)", DirectSumMat(plane, plane, [[one]]), fail),
                 isometries("SO(+,4)", DirectSumMat(plane, plane), fail),
                 isometries("SO(-,4)", DirectSumMat(plane, [[one, one], [0 * one, x]]), fail)]);
  # GAP takes a discrete logarithm to build its orthogonal groups.
  if q < 2^16 then
    x := Omega(-1, 6, q);
    Add(cases, isometries("Omega", InvariantQuadraticForm(x).matrix, x));
  fi;

  units := function(name, basis, isHidden)
    local d, change;
    d := Length(basis[1]);
    change := IdentityMat(d, k);
    if isHidden then
      change := LANG_TEST.RandomUnit(d, k);
    fi;
    basis := List(basis, b -> (b * one)^change);
    return rec(name := name, group := Algebra(k, basis),
      contains := a ->
        Length(BaseMat(List(Concatenation(basis * One(a[1][1]), [a]), Concatenation)))
                       = Length(basis),
      random := function(F)
        local x;
        repeat x := Sum(basis,
                        b -> List(b, List) * Random(F)); until not IsZero(DeterminantMatDivFree(x));
        return x;
      end);
  end;
  x := pairs ->
    List(pairs, pair -> List([1 .. 4], i -> List([1 .. 4], j -> Number([pair], p -> p = [i, j]))));
  bases := List([Filtered(Tuples([1 .. 4], 2), p -> p[1] <= p[2]), List([1 .. 4], i -> [i, i]),
              Filtered(Tuples([1 .. 4], 2), p -> p[1] <= 2 or p[2] > 2)], x);
  Append(cases, [units("triangular", bases[1], true), units("diagonal", bases[2], false),
                 units("block", bases[3], true)]);
  companion := CompanionMat([-1, -1, 1] * one);
  Add(cases, units("centraliser", ListX([companion^0, companion],
    [[[1, 0], [0, 0]], [[0, 1], [0, 0]], [[0, 0], [1, 0]], [[0, 0], [0, 1]]] * one,
      KroneckerProduct), true));
  for x in cases do
    x.frobenius := standard;
    x.twist := 1;
  od;

  Append(cases, ListN([GU(3, q), SU(3, q)], cases{[1, 2]}, function(G, case)
    local form;
    form := InvariantSesquilinearForm(G).matrix;
    return rec(name := Concatenation("unitary ", case.name), group := G, twist := 2,
               contains := case.contains, random := case.random,
               frobenius := a -> form * TransposedMat(standard(a))^-1 * form^-1);
  end));
  return cases;
end;

# The least m with x fixed by F^m, if that is at most the bound.
LANG_TEST.Period := function(frobenius, x, bound)
  local y, m;
  y := x;
  for m in [1 .. bound] do
    y := frobenius(y);
    if y = x then
      return m;
    fi;
  od;
  return fail;
end;

# An element fixed by F^r, hidden by an F-conjugation, whose degree is at most the bound. Over large
# fields, elements of small order come from powers of rational ones.
LANG_TEST.SmallProblem := function(case, q, r, bound)
  local x, multiple, degree, y;
  repeat
    if case.twist = 2 then
      x := PseudoRandom(case.group);
    else
      x := case.random(GF(q));
    fi;
    # The order divides this multiple, of which only the small primes are kept.
    multiple := Lcm(List([1, 2, 3, 4, 6], i -> q^i - 1)) * SmallestRootInt(q)^3;
    x := LANG.Unpack(LANG.Pack("", "", x,
                               SmallestRootInt(q))^(multiple / Gcd(multiple, 30030^200)));
    degree := LangDegree(case.group, x);
    x := x^(degree / Random(Filtered(DivisorsInt(Gcd(degree, 720720)), i -> i * r <= bound)));
    y := case.random(LANG_TEST.ExtensionField(q^case.twist, r / Gcd(r, case.twist)));
    x := case.frobenius(y)^-1 * x * y;
  until LangDegree(case.group, x) <= 2 * bound;
  return x;
end;

# Checks the equation, membership, and that r * s is the degree of a and the result of LangDegree.
LANG_TEST.CheckMatrixSolution := function(case, c, a)
  local r, norm, image, i, s;
  r := LANG_TEST.Period(case.frobenius, c, 100);
  norm := c;
  image := c;
  for i in [2 .. r] do
    image := case.frobenius(image);
    norm := image * norm;
  od;
  s := 1;
  image := norm;
  while not IsOne(image) do
    image := image * norm;
    s := s + 1;
  od;
  LANG_TEST.Check(LANG_TEST.PlainProduct(case.frobenius(a), c) = a, "equation", case.name, c);
  LANG_TEST.Check(not IsZero(DeterminantMatDivFree(a))
                  and case.contains(a), "membership", case.name, c);
  LANG_TEST.Check(LANG_TEST.Period(case.frobenius, a, r * s) = r * s, "degree", case.name, c);
  LANG_TEST.Check(LangDegree(case.group, c) = r * s, "LangDegree", case.name, c);
end;

# The F-conjugate of c by a random element of H that F^r fixes.
LANG_TEST.Hide := function(H, c, r)
  local g;
  g := Random(GroupOfRationalPoints(H, r));
  return FrobeniusImage(H, g)^-1 * c * g;
end;

# A Weyl representative, or a semisimple, unipotent or mixed element, of degree at most the bound.
LANG_TEST.ElementOfKind := function(G, kind, bound)
  local c, degree, p;
  p := Characteristic(G);
  if kind = "Weyl" then
    return WeylRepresentative(G, Random(WeylPermutationGroup(RootDatum(G))));
  elif kind = "unipotent" then
    c := Random(GroupOfRationalPoints(UnipotentSubgroup(G)));
  elif kind = "mixed" then
    c := Random(GroupOfRationalPoints(ParabolicSubgroup(G,
      Intersection(Cycle(LANG_Symmetry(G), 1), [1 .. SemisimpleRank(RootDatum(G))]))));
  else
    c := Random(GroupOfRationalPoints(G));
  fi;
  degree := Order(c);
  if kind = "semisimple" then
    c := c^(p^PValuation(degree, p));
    degree := degree / p^PValuation(degree, p);
  elif p <= 101 then
    bound := Maximum(bound, p);
  fi;
  return c^(degree / Last([1 .. bound], s -> degree mod s = 0));
end;

# Checks the equation in the group, membership and the degree. For a small split group, it checks
# the equation again on matrices, in plain GAP.
LANG_TEST.CheckSteinbergSolution := function(H, c, options...)
  local a, name, degree, frobenius, G, rho;
  a := CallFuncList(LangSolve, Concatenation([H, c], options));
  name := ViewString(H);
  frobenius := g -> FrobeniusImage(H, g);
  LANG_TEST.Check(a in H and frobenius(a)^-1 * a = c, "equation", name, c);
  degree := LangDegree(H, c);
  G := LANG_ParentGroup(H);
  if LANG_Symmetry(G) = () then
    LANG_TEST.Check(Lcm(LANG.ElementDegree(a), LANG.Degree(LANG_BaseField(G)))
                    = degree * LANG.Degree(LANG_BaseField(G)), "degree", name, c);
    if Dimension(G) <= 24 and degree <= 60 then
      rho := LANG.FaithfulRepresentation(G);
      LANG_TEST.Check(
        LANG_TEST.PlainProduct(LANG_TEST.PlainPower(Image(rho, a), Size(LANG_BaseField(G))),
                                             Image(rho, c)) = Image(rho, a), "matrices", name, c);
    fi;
  elif degree <= 60 then
    LANG_TEST.Check(LANG_TEST.Period(frobenius, a, degree) = degree, "degree", name, c);
  fi;
end;

LANG_TEST.Kinds := ["Weyl", "semisimple", "unipotent", "mixed"];

# One root datum for each lattice between the root lattice and the weight lattice.
LANG_TEST.Isogenies := function(type)
  local cartan, lattices;
  cartan := CartanMatrix(RootDatum(type));
  lattices := Set(Concatenation([cartan^0],
                                List(Concatenation(List([0 .. 9], m -> m * cartan^0)), w -> [w])),
                  weights -> BaseIntMat(Concatenation(cartan, weights)));
  return List(lattices, lattice -> RootDatum(type, lattice));
end;

# Solves one hidden element of each kind, with r cycling through the given values.
LANG_TEST.CheckGroup := function(G, rs, options...)
  local start, i, c;
  start := Random(1, Length(rs));
  for i in [1 .. 4] do
    c := LANG_TEST.ElementOfKind(G, LANG_TEST.Kinds[i], 30);
    CallFuncList(LANG_TEST.CheckSteinbergSolution,
                 Concatenation([G, LANG_TEST.Hide(G, c, rs[(start + i) mod Length(rs) + 1])],
                               options));
  od;
end;

LANG_TEST.CheckWeylClasses := function(G)
  local class;
  for class in LANG.WeylFClasses("", RootDatum(G), LANG_Symmetry(G)) do
    LANG_TEST.CheckSteinbergSolution(G,
      LANG_TEST.Hide(G, WeylRepresentative(G, class.representative), 1));
  od;
end;

LANG_TEST.TwistedTypes := ["2A2", "2A3", "2A4", "2A5", "2D4", "2D5", "2D6", "3D4", "2E6"];
