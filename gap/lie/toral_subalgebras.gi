# SPDX-License-Identifier: GPL-2.0-or-later
# Section 5 of the paper: toral subalgebras, on packed algebras of reductive groups
# in characteristic above 3. A subalgebra is given by the rows of a basis.

# Enough for a random element to fall, with near certainty, into a set of proportion 1/20.
LANG.ToralTries := 1000;

LANG.IrreducibleFactors := A ->
  List(LANG_Factors(LANG_CharacteristicPolynomial(A)), factor -> factor[1]);

# The centre is toral, so x is semisimple exactly when the matrix ad x is.
LANG.IsSemisimpleMatrix := A ->
  IsZero(LANG_Value(Iterated(LANG.IrreducibleFactors(A), LANG_PolynomialProduct), A));

# Figure 5. Pass to the centraliser of a random semisimple element, until that is abelian.
LANG.MaximalToralSubalgebra := function(algebra, rs)
  local M;
  if LANG.IsAbelianSpan(algebra, LANG.WholeAlgebra(algebra)) then
    return LANG.WholeAlgebra(algebra);
  fi;
  M := LANG.Subalgebra(algebra, LANG.Search("a semisimple element", LANG.ToralTries, function()
    local adX;
    adX := algebra.ad(LANG.RandomLieElement(algebra, rs));
    if IsZero(adX) or not LANG.IsSemisimpleMatrix(adX) then
      return fail;
    fi;
    return LANG_Echelon(LANG.Nullspace(adX));
  end));
  return LANG.MaximalToralSubalgebra(M, rs) * M.basis;
end;

LANG.IsSelfCentralising := {algebra, H} ->
  LANG.LieCentraliser(algebra, H).basis = LANG_Echelon(H).basis;

LANG.IsMaximalToral := {algebra, H} ->
  LANG.IsSelfCentralising(algebra, H) and ForAll(algebra.ads(H),
                                                 LANG.IsSemisimpleMatrix);

# The q-map fixes b modulo the centre exactly when (ad b)^q = ad b.
LANG.IsFixedByQMap := {algebra, H} ->
  ForAll(LANG.RowList(H), function(b)
    local adB;
    adB := algebra.ad(b);
    return adB ^ Size(algebra.field) = adB;
  end);

# Corollary 5.2.
LANG.IsSplitMaximalToral := {algebra, H} ->
  LANG.IsSelfCentralising(algebra, H) and LANG.IsFixedByQMap(algebra, H);

# Splits each rec(polynomials, space) by the irreducible factors of a semisimple matrix.
LANG.RefineGeneralisedRoots := {roots, A} -> Concatenation(List(roots, function(root)
  local span, action, factors;
  span := LANG_Echelon(root.space);
  action := LANG.Restriction(A, span);
  factors := LANG.IrreducibleFactors(action);
  return ListN(factors, LANG_PrimaryDecomposition(action, factors), {f, part} ->
    rec(polynomials := Concatenation(root.polynomials, [f]), space := part * span.basis));
end));

# Figure 6. The list of rec(polynomials, space), with a polynomial for each row of H.
LANG.GeneralisedRoots := function(algebra, H)
  local roots, adH;
  roots := [rec(polynomials := [], space := LANG.WholeAlgebra(algebra))];
  for adH in algebra.ads(H) do
    roots := LANG.RefineGeneralisedRoots(roots, adH);
  od;
  return Filtered(roots, root -> ForAny(root.polynomials, f -> not IsZero(LANG.Entry(f, 1, 1))));
end;

LANG.GeneralisedRootDegree := root -> Lcm(List(root.polynomials, LANG.PolynomialDegree));

# The polynomials of the generalised root f_-.
LANG.NegativePolynomials := root -> List(root.polynomials, f -> LANG_EntrywiseProduct(f,
  LANG.PackOver(LANG_Field(f), [List([1 .. NrCols(f)], i -> (-1) ^ (NrCols(f) - i))])));

# The generalised root spaces, split further until each holds a single orbit of roots. That is so
# when its dimension is its degree. Orbits in different components can share a generalised root.
LANG.RootOrbitSpaces := function(algebra, H, rs)
  local roots;
  roots := LANG.GeneralisedRoots(algebra, H);
  return LANG.Search("the orbits of roots", LANG.ToralTries, function()
    if ForAll(roots, root -> NrRows(root.space) = LANG.GeneralisedRootDegree(root)) then
      return List(roots, root -> root.space);
    fi;
    roots := LANG.RefineGeneralisedRoots(
      roots, algebra.ad(LANG.Random(rs, algebra.field, 1, NrRows(H)) * H));
    return fail;
  end);
end;

# The spans of the components, in place of Figure 7. Two orbits of roots are joined when their
# spaces do not commute; by Galois conjugation and the action of H, one nonzero element of the first
# space decides that.
LANG.LieComponents := function(algebra, rs)
  local spaces, all, ranges, neighbours, left, components, nodes;
  spaces := LANG.RootOrbitSpaces(algebra, LANG.MaximalToralSubalgebra(algebra, rs), rs);
  if IsEmpty(spaces) then
    return [];
  fi;
  all := LANG_Stack(spaces);
  ranges := LANG.StackedRanges(spaces);
  neighbours := List(spaces, function(space)
    local moved;
    moved := LANG_Support(TransposedMat(algebra.bracketWith(LANG_Rows(space, [1]))(all)));
    return PositionsProperty(ranges, range -> ForAny(range, i -> i in moved));
  end);
  left := [1 .. Length(spaces)];
  components := [];
  while not IsEmpty(left) do
    nodes := LANG.ReachableNodes(neighbours, left[1], []);
    Add(components, LANG.SubalgebraClosure(algebra, LANG_Stack(spaces{nodes})));
    left := Difference(left, nodes);
  od;
  return components;
end;

# For a generalised root f = f_- of degree 2, the rational points of L_a + L_-a for one root a of
# it. The root space is found over the quadratic extension, and L_-a is its conjugate.
LANG.RootPlaneOverExtension := function(algebra, H, root)
  local k, K, space, i, shifted, conjugate;
  k := algebra.field;
  K := LANG.Extension(k, 2);
  space := LANG.Embed(root.space, K);
  for i in PositionsProperty(root.polynomials, f -> LANG.PolynomialDegree(f) = 2) do
    shifted := space * LANG.Embed(algebra.ad(LANG_Rows(H, [i])), K);
    space := First(List(LANG.PolynomialRoots(LANG.Embed(root.polynomials[i], K)),
                        value -> LANG.Nullspace(shifted - LANG_Scale(space, value))),
                   kernel -> NrRows(kernel) > 0) * space;
  od;
  conjugate := LANG.Frobenius(space, DegreeOverPrimeField(k));
  return LANG.Descend(LANG_Echelon(LANG_Stack([space, conjugate])).basis, k);
end;

# Generators of a split fundamental subalgebra of type A1. There is one if the Weyl element of H
# fixes a root or negates it (Lemmas 5.3 and 5.5), so is a reflection nonderangement; otherwise
# fail.
LANG.FundamentalGenerators := function(algebra, H)
  local roots, f, negative;
  roots := LANG.GeneralisedRoots(algebra, H);
  f := First(roots, root -> LANG.GeneralisedRootDegree(root) = 1);
  if f <> fail then
    negative := LANG.NegativePolynomials(f);
    return LANG_Stack([f.space, First(roots, root -> root.polynomials = negative).space]);
  fi;
  f := First(roots, root -> LANG.GeneralisedRootDegree(root) = 2
                            and root.polynomials = LANG.NegativePolynomials(root));
  if f = fail then
    return fail;
  elif NrRows(f.space) = 2 then
    return f.space;
  fi;
  return LANG.RootPlaneOverExtension(algebra, H, f);
end;

# Figure 10. By Proposition 5.6, the centraliser of the split torus of a fundamental subalgebra
# holds a split maximal torus of the whole. The result is the centraliser of what the recursion
# finds: that sum of tori misses a dimension when the centre of a component lies in its derived
# algebra.
LANG.SplitMaximalToralSubalgebra := function(algebra, rs)
  local splitTorus, found, torus, C;
  splitTorus := {parent, span} ->
    LANG.SplitMaximalToralSubalgebra(LANG.Subalgebra(parent, span), rs) * span.basis;
  found := LANG.Search("a reflection nonderangement", LANG.ToralTries, function()
    local H, generators;
    H := LANG.MaximalToralSubalgebra(algebra, rs);
    if LANG.IsFixedByQMap(algebra, H) then
      return rec(torus := H);
    fi;
    generators := LANG.FundamentalGenerators(algebra, H);
    if generators = fail or algebra.dimension = 3 then
      return fail;
    fi;
    return rec(fundamental := LANG.SubalgebraClosure(algebra, generators));
  end);
  if IsBound(found.torus) then
    return found.torus;
  fi;
  torus := splitTorus(algebra, found.fundamental);
  C := LANG.Subalgebra(algebra, LANG.LieCentraliser(algebra, torus));
  return LANG.LieCentraliser(algebra, LANG_Stack(Concatenation([torus],
    List(LANG.LieComponents(C, rs), M -> splitTorus(C, M) * C.basis)))).basis;
end;

# A split maximal toral subalgebra and its root spaces, as rec(torus, spaces, split).
LANG.WeightSpacesByReflections := function(algebra, rs)
  local H;
  H := LANG.SplitMaximalToralSubalgebra(algebra, rs);
  return rec(torus := H, spaces := List(LANG.GeneralisedRoots(algebra, H), root -> root.space),
             split := true);
end;

# Theorem 5.7, the recognition theorem, for a basis of the Lie algebra of a split reductive group.
# It is standard if the h's act on it as the roots say, and the equations for the simple roots and
# the extraspecial pairs hold. All the h's must be tested, since coroots and central cocharacters
# need not span them.
LANG.SatisfiesRecognitionTheorem := function(algebra, basis, R)
  local N, l, units, holds;
  N := LANG_NrPositiveRoots(R);
  l := SemisimpleRank(R);
  units := LANG.WholeAlgebra(algebra);
  # Whether basis vector a has the standard brackets with the basis vectors bs.
  holds := {a, bs} -> algebra.bracketWith(LANG_Rows(basis, [a]))(LANG_Rows(basis, bs))
    = LANG_Rows(LANG_SparseProduct(LANG_AdFamily(R), LANG_Rows(units, [a]), basis), bs);
  return LANG.Rank(basis) = algebra.dimension
    and ForAll([2 * N + 1 .. algebra.dimension], h -> holds(h, [1 .. algebra.dimension]))
    and ForAll([1 .. l], function(a)
      local partners;
      partners := List(Filtered(Compacted(LANG_ExtraspecialPairs(R)), pair -> pair[1] = a),
                       pair -> pair[2]);
      return holds(a, Concatenation([N + a], partners)) and holds(N + a, N + partners);
    end);
end;
