# SPDX-License-Identifier: GPL-2.0-or-later
# The semisimple classes of a finite reductive group, as points of the fundamental alcove A.
#
# A torus element is a rational cocharacter modulo Y. The group Y : W is the affine Weyl group,
# extended by the stabiliser Omega of A, which is Y modulo the coroots. A semisimple class of the
# algebraic group is an Omega-orbit of points x of A. The walls through x give a base for the
# connected centraliser, and the stabiliser of x in Omega is its group of components.
#
# Statement. Choose an omega in each class of Omega modulo (F - 1) Omega. The image F(A) is a union
# of alcoves. Each is taken onto A by one element g of the coset of omega, and g F has one fixed
# point x, which lies in A. The rational classes are the pairs (omega, x), up to the fixed points of
# F in Omega.
#
# Proof. The inverse of g F is a contraction of A. Near F(x), the alcove F(A) is a single chamber,
# as x has order prime to p; so x determines g in its coset, and the linear part of g F keeps the
# base at x. By Lang's theorem the rational classes in one class are the F-classes of the
# components, and these are told apart by omega. For a simply connected group this is the Brauer
# complex (Deriziotis).
#
# An affine map is rec(w, y). At the image of z, a character mu has the value of its image under w
# at z, plus its pairing with y.

# The nodes are the simple roots, and then the lowest root of each component. The walls of A are
# where roots[i] + constants[i] vanishes, and `marks` are the coefficients of the relations among
# the roots.
InstallMethod(LANG_AffineDiagram, "for a root datum", [IsRootDatum], function(R)
  local l, highest, roots;
  l := SemisimpleRank(R);
  highest := LANG.HighestRoots(R);
  roots := Concatenation([1 .. l], List(highest, a -> LANG.NegativeRoot(R, a)));
  return rec(roots := roots, constants := Concatenation(0 * [1 .. l], List(highest, a -> 1)),
    reflections := List(Concatenation([1 .. l], highest), a -> LANG.Reflection(R, a)),
    cartan := LANG.CartanMatrixOfBase(R, roots),
    marks := Concatenation(Sum(LANG_RootCoefficients(R){highest}), List(highest, a -> 1)),
    components := List([1 .. Length(highest)], i -> Union(LANG_Components(R)[i].nodes, [l + i])));
end);

# The values of the walls at a cocharacter: its Kac coordinates.
LANG.WallValues := {R, y} ->
  LANG_Roots(R){LANG_AffineDiagram(R).roots} * y + LANG_AffineDiagram(R).constants;

# The map followed by the reflection in wall i.
LANG.ReflectedMap := function(R, map, i)
  local D;
  D := LANG_AffineDiagram(R);
  return rec(w := D.reflections[i] * map.w, y := map.y
    - (LANG_Roots(R)[D.roots[i]] * map.y + D.constants[i]) * Coroots(R)[D.roots[i]]);
end;

# The first wall of A that separates it from its image, or fail.
LANG.FirstDescent := function(R, map)
  local levels, roots;
  levels := LANG.WallValues(R, map.y);
  roots := LANG_AffineDiagram(R).roots;
  return First([1 .. Length(roots)],
               i -> levels[i] < 0 or (levels[i] = 0 and roots[i]^map.w > LANG_NrPositiveRoots(R)));
end;

# The element of Omega in the class of a cocharacter.
LANG.AlcoveSymmetry := function(R, y)
  local map, i;
  map := rec(w := (), y := y - List(LANG_InverseCartanMatrix(R) * (LANG_SimpleRoots(R) * y), Int)
                               * LANG_SimpleCoroots(R));
  i := LANG.FirstDescent(R, map);
  while i <> fail do
    map := LANG.ReflectedMap(R, map, i);
    i := LANG.FirstDescent(R, map);
  od;
  return map;
end;

# rec(generators, orders) for the lattice with the given basis, modulo the span of the relations. An
# infinite factor is left out.
LANG.LatticeQuotient := function(basis, relations)
  local system, kept;
  system := LANG.TorusSystem(relations / basis, Length(basis));
  kept := PositionsProperty(system.divisors, order -> order > 1);
  return rec(generators := (system.right^-1 * basis){kept}, orders := system.divisors{kept},
             zero := 0 * basis[1]);
end;

# The element with a number from 0 on.
LANG.ElementOfQuotient := {quotient, number} -> Sum(
  ListN(CoefficientsMultiadic(quotient.orders, number), quotient.generators, \*), quotient.zero);

# The linear parts of the fixed points of F in Omega.
LANG.RationalAlcoveSymmetries := function(G)
  local R, torsion;
  R := LANG_RootDatum(G);
  torsion := LANG.LatticeQuotient(IdentityMat(ReductiveRank(R)), LANG_SimpleCoroots(R));
  return List(Filtered(
    List([0 .. Product(torsion.orders) - 1], i -> LANG.ElementOfQuotient(torsion, i)),
    y -> SolutionIntMat(LANG_SimpleCoroots(R), LANG.LangMatrix(G) * y) <> fail),
    y -> LANG.AlcoveSymmetry(R, y).w);
end;

# The classes of omega whose semisimple elements the characters of G^F kill, as a lattice quotient.
LANG.CosetsOfAlcoves := {G, characters} -> LANG.LatticeQuotient(
  TransposedMat(LANG.LangMatrix(G) / characters),
  Concatenation(LANG_SimpleCoroots(LANG_RootDatum(G)), TransposedMat(LANG.LangMatrix(G))));

# The walls of F(A), as pairs of a root and a constant.
LANG.WallsOfImage := function(G)
  local R, D, sigma, frobenius;
  R := LANG_RootDatum(G);
  D := LANG_AffineDiagram(R);
  sigma := LANG.PermutationByFrobenius(G);
  frobenius := LANG.LangMatrix(G) + IdentityMat(ReductiveRank(R));
  return Set(ListN(D.roots, D.constants, {a, constant} -> [
    a^sigma, constant * (LANG_Roots(R)[a^sigma] * frobenius * Coroots(R)[a]) / 2]));
end;

# A function that returns the next rec(point, phi, nodes, components), or fail after the last. The
# twisted Frobenius map that fixes the point permutes the roots by phi. The first point is 0.
# The alcoves in F(A) form a tree, in which the parent lies across the first descent.
LANG.SemisimplePoints := function(G, characters)
  local R, D, cosets, symmetries, walls, sigma, one, frobenius, started, stack, nextMap;
  R := LANG_RootDatum(G);
  D := LANG_AffineDiagram(R);
  cosets := LANG.CosetsOfAlcoves(G, characters);
  symmetries := List(LANG.RationalAlcoveSymmetries(G), w -> [w, Permutation(w, D.roots)]);
  walls := LANG.WallsOfImage(G);
  sigma := LANG.PermutationByFrobenius(G);
  one := IdentityMat(ReductiveRank(R));
  frobenius := LANG.LangMatrix(G) + one;
  started := 0;
  stack := [];
  nextMap := function()
    local map, levels, i, child;
    if IsEmpty(stack) then
      if started = Product(cosets.orders) then
        return fail;
      fi;
      Add(stack, LANG.AlcoveSymmetry(R, LANG.ElementOfQuotient(cosets, started)));
      started := started + 1;
    fi;
    map := Remove(stack);
    levels := LANG.WallValues(R, map.y);
    for i in [1 .. Length(levels)] do
      if levels[i] >= 0 and not [D.roots[i]^map.w, levels[i]] in walls then
        child := LANG.ReflectedMap(R, map, i);
        if LANG.FirstDescent(R, child) = i then
          Add(stack, child);
        fi;
      fi;
    od;
    return map;
  end;
  return function()
    local map, point, values;
    repeat
      map := nextMap();
      if map = fail then
        return fail;
      fi;
      point := SolutionMat(TransposedMat(one - LANG.WeylMatrixOnX(R, map.w) * frobenius), map.y);
      values := LANG.WallValues(R, point);
    until ForAll(symmetries, symmetry -> values <= Permuted(values, symmetry[2]));
    return rec(point := point, phi := sigma / map.w, nodes := Positions(values, 0),
               components := List(
      Filtered(symmetries, symmetry -> values = Permuted(values, symmetry[2])), First));
  end;
end;
