# SPDX-License-Identifier: GPL-2.0-or-later
# What only twisted groups need. F^e is the standard map of a field k_e. The solver has dealt with
# F^e, so c lies over k_e and has norm c^(F^(e-1)) ... c^F c = 1. Then every solution of
# a^F * c = a lies over k_e too, since a^(F^e) times that norm is a. So nothing here leaves k_e.
#
# The torus is treated in torus_equation.gi.
#
# The unipotent radical. An orbit of F on the positive roots spans a layer that is abelian modulo
# the later ones, and on which F is GF(p)-linear. So each layer is a linear system.
#
# Suzuki and Ree groups. Here e = 2, so F inverts c. If c has odd order n, then a = c^((n + 1) / 2)
# has a^F * c = a^-1 * a^2 = a. If not, we replace c by g^F * c * g^-1 for a random g over k_e. That
# is the product of the involution F, in the extension of G(k_e) by it, with a random conjugate. We
# have no proved bound, but in tests it often has odd order. The same idea is J. Bray's method for
# the centraliser of an involution (Arch. Math. 74 (2000), 241-245).

# Far more than the few tries that an odd order takes on average.
LANG.TriesForOddOrder := 2000;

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
    h -> LANG.SolveInTwistedTorus(LANG.TorusMapOfGroup(G, ()), h, options.randomSource),
    {roots, t} -> LANG.SolveInRootOrbit(G, roots, t));
end;

# The route for Suzuki and Ree groups, by a square root. Every element has an order that divides
# p^4 times the least common multiple of the |K|^d - 1, over the invariant degrees d. A factor of a
# larger group may come with a K beyond its split field, and then takes both steps.
LANG.DihedralRoute := function(equation, options)
  local G, K, exponent, solution;
  G := equation.group;
  K := equation.K;
  if LANG.Degree(K) > LANG.Degree(equation.k) then
    return LANG.FactorsOfCoset(LANG.SolveInSteps(G, equation.c, K, options));
  fi;
  exponent := Characteristic(K)^4
              * Lcm(List(InvariantDegrees(LANG_RootDatum(G)), d -> Size(K)^d - 1));
  exponent := (exponent / 2^PValuation(exponent, 2) + 1) / 2;
  solution := LANG.Search("an F-conjugate of odd order", LANG.TriesForOddOrder, function()
    local g, c, root;
    g := LANG.RandomElement(options.randomSource, G, K);
    c := LANG.FrobeniusConjugate(G, equation.c, g);
    root := c^exponent;
    if root^2 <> c then
      return fail;
    fi;
    return root * g;
  end);
  return LANG.FactorsOfCoset(solution);
end;
