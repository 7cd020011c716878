# What only twisted groups need. F^e is the standard map of a field k_e, and c lies over k_e with
# norm 1.

# The logarithms of the entries of a row to the base g, whose order has the given prime factors.
# Pohlig and Hellman's method finds one digit for each factor.
LANG.SmoothLogarithms := function(row, g, primes)
  local order;
  order := Product(primes);
  return List([1 .. NrCols(row)], function(i)
    local logarithm, known, prime, rest, unit;
    logarithm := 0;
    known := 1;
    for prime in primes do
      rest := LANG_EntrywisePower(LANG.Entry(row, 1, i) / LANG_EntrywisePower(g, logarithm),
                                  order / known / prime);
      unit := LANG_EntrywisePower(g, order / prime);
      logarithm := logarithm + known * First([0 .. prime - 1], digit -> unit^digit = rest);
      known := known * prime;
    od;
    return logarithm;
  end);
end;

# The torus is the product of a part whose order involves only the primes of e, and the rest. In the
# rest an average of the partial norms solves the equation. In the first, logarithms make it linear.
LANG.SolveInTwistedTorus := function(G, h, source)
  local K, twist, e, units, smooth, rough, frobenius, norm, average, i, g, primes, one, logarithms;
  K := LANG_Field(h);
  twist := LANG_Twist(G);
  e := twist.order;
  units := Size(K) - 1;
  rough := LANG.CoprimePart(units, e);
  smooth := units / rough;
  frobenius := t -> LANG_CharacterValues(twist.characters, LANG.Frobenius(t, twist.exponent));
  norm := h;
  average := h;
  for i in [3 .. e] do
    norm := LANG_EntrywiseProduct(frobenius(norm), h);
    average := LANG_EntrywiseProduct(average, norm);
  od;
  average := LANG_EntrywisePower(average, ChineseRem([smooth, rough], [0, Gcdex(e, rough).coeff1]));
  if smooth = 1 then
    return average;
  fi;
  primes := Factors(smooth);
  g := LANG.Search("a root of unity", 1000, {} -> First(
    [LANG_EntrywisePower(LANG.RandomUnits(source, K, 1), rough)],
    g -> ForAll(Set(primes), prime -> not IsOne(LANG_EntrywisePower(g, smooth / prime)))));
  one := IdentityMat(NrCols(h));
  logarithms := SolutionIntMat(
    Concatenation(
      (one - Characteristic(K)^twist.exponent * TransposedMat(twist.characters)) mod smooth,
                  smooth * one),
    LANG.SmoothLogarithms(LANG_EntrywisePower(h, ChineseRem([smooth, rough], [1, 0])), g, primes));
  return LANG_EntrywiseProduct(average,
    LANG.Augment(List(logarithms{[1 .. NrCols(h)]}, x -> LANG_EntrywisePower(g, x mod smooth))));
end;

# The x with x^F + t = x on one orbit of root subgroups, by linear algebra over GF(p).
LANG.SolveInRootOrbit := function(G, roots, t)
  local K, twist, basis, images;
  K := LANG_Field(t);
  twist := LANG_Twist(G);
  basis := LANG.FromResidues(K, LANG_Identity(LANG.PrimeField(K), Length(roots) * LANG.Degree(K)));
  images := [];
  Perform([1 .. Length(roots)], function(i)
    local a, exponent;
    a := roots[i];
    exponent := twist.exponent;
    if IsBound(twist.raised) and twist.raised[a] then
      exponent := exponent + 1;
    fi;
    images[Position(roots, twist.roots[a])] :=
      twist.signs[a] * LANG.Frobenius(LANG.Columns(basis, [i]), exponent);
  end);
  return LANG.FromResidues(K,
    LANG.Solve(LANG.Residues(basis - LANG.Augment(images)), LANG.Residues(t)));
end;

# F need not preserve heights, but it preserves the height of a root's unit vector on the simple
# unit vectors. That is larger for the roots of a commutator than for one of the two it comes from.
LANG.SolveInTwistedBorel := function(H, c, options)
  local G, R, lengths, orbits;
  G := LANG_ParentGroup(H);
  R := LANG_RootDatum(G);
  lengths := List(LANG_RootNorms(R), norm -> Sqrt(Float(norm)));
  orbits := List(Cycles(PermList(LANG_Twist(G).roots), LANG.PositiveRootsOf(H)));
  SortBy(orbits, orbit -> Sum([1 .. SemisimpleRank(R)],
    i -> LANG_RootCoefficients(R)[orbit[1]][i] * lengths[i]) / lengths[orbit[1]]);
  return LANG.SolveLayerByLayer(H, c, orbits,
                                h -> LANG.SolveInTwistedTorus(G, h, options.randomSource),
                                {roots, t} -> LANG.SolveInRootOrbit(G, roots, t));
end;

# Suzuki and Ree groups. F inverts c, so a square root of c among its powers is a solution. There is
# one when c has odd order, and a random F-conjugate of c often has.
LANG.DihedralRoute := function(problem, options)
  local G, K, exponent, solution;
  G := problem.group;
  K := problem.K;
  exponent := Lcm(List(InvariantDegrees(LANG_RootDatum(G)),
                       d -> Size(K)^d - 1)) * Characteristic(K)^4;
  exponent := (exponent / 2^PValuation(exponent, 2) + 1) / 2;
  solution := LANG.Search("an F-conjugate of odd order", 2000, function()
    local g, c, root;
    g := LANG.RandomElement(options.randomSource, G, K);
    c := LANG.FrobeniusConjugate(G, problem.c, g);
    root := c^exponent;
    if root^2 <> c then
      return fail;
    fi;
    return root * g;
  end);
  return LANG.FactorsOfElement(solution){[3, 4]};
end;
