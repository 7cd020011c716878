# SPDX-License-Identifier: GPL-2.0-or-later
# Finite groups in a group in an algebra that contain S: the radical U, extended by the groups SL,
# SU, Sp and Omega of the factors.
#
# The p-core is U, as those groups have none. The determinants and spinor norms in the factors map
# all isometries onto an abelian group. The kernel is S, unless a factor is an orthogonal plane. So
# the logarithms of those values on its generators tell which elements a group has. Its centre is a
# group of the same kind, in the centre of the algebra that it spans.

LANG.IsSolubleInAlgebra := function(factor)
  local n, q;
  n := factor.component.size;
  q := Size(factor.component.field);
  if factor.kind = "unitary" then
    return n = 1 or [n, q] in [[2, 4], [2, 9], [3, 4]];
  elif factor.kind = "orthogonal" then
    return n <= 2 or (q = 3 and (n = 3 or (n = 4
      and not LANG.ClassicalType(LANG.GroupOfFactor(factor, false)).isTwisted)));
  fi;
  return n = 1 or (n = 2 and q <= 3);
end;

LANG.HasSolubleFactors := G -> ForAll(G!.involution.factors, LANG.IsSolubleInAlgebra);

# The coordinates of x - 1 by the degrees of a radical series, in whose basis x is written. They
# start with the entries that vanish in U.
LANG.CoordinatesInSeries := function(G)
  local levels, order;
  levels := LANG.RadicalSeries(G!.involution.decomposition).levels;
  order := Concatenation(List([0 .. Last(levels) - 1],
                              m -> LANG.PlacesWhere(levels, {i, j} -> Maximum(j - i, 0) = m)));
  return x -> LANG.Residues(LANG.Columns(LANG.Flat(x - OneOp(x)), order));
end;

# The sequence for the product of the radicals of some groups in algebras, none of them trivial.
# split(x) gives a packed matrix for each from a user's element, and join(matrices) is the way back.
LANG.SequenceInAlgebras := function(groups, split, join)
  local radicals, coordinates, ones, skew;
  radicals := List(groups, LANG_RadicalLayers);
  coordinates := List(groups, LANG.CoordinatesInSeries);
  ones := List(radicals, radical -> OneOp(radical.basis));
  skew := i -> LANG.Unflattened(LANG_Stack(List(radicals[i].layers, layer -> layer.elements)));
  return LANG.EchelonSequence(
    rec(prime := Characteristic(groups[1]), one := LANG.Tuple(ones),
        vector := x -> LANG.Augment(ListN(coordinates, x!.parts, {f, part} -> f(part))),
        into := x -> LANG.Tuple(ListN(radicals, split(x), {r, part} -> r.basis * part * r.inverse)),
        outOf := x -> join(ListN(radicals, x!.parts, {r, part} -> r.inverse * part * r.basis))),
    ListX([1 .. Length(groups)], skew, function(i, s)
      local parts;
      parts := ShallowCopy(ones);
      parts[i] := LANG.RadicalIsometry(groups[i]!.involution, s);
      return LANG.Tuple(parts);
    end));
end;

# That product, as a subgroup of H.
LANG.SubgroupOfRadicals := function(H, groups, split, join)
  if IsEmpty(groups) then
    return LANG.TrivialSubgroupOf(H);
  fi;
  return LANG.SubgroupOfSequence(H, Characteristic(groups[1]),
    Sum(groups, G -> LANG.DimensionOfRadical(G) * LANG.Degree(LANG_BaseField(G))),
    {} -> LANG.SequenceInAlgebras(groups, split, join));
end;

# The image of an isometry in O / Omega: its Dickson invariant, and whether its spinor norm, the
# discriminant of Wall's form on the image of 1 - g, is a nonsquare.
LANG.OrthogonalInvariants := function(form, g)
  local moved, rows, wall, invariants;
  moved := OneOp(g) - g;
  rows := LANG.IndependentRows(moved);
  wall := LANG_Submatrix(form.polar * TransposedMat(moved), rows, rows);
  invariants := [0, 0];
  if not LANG.IsSpecialIsometry(form, g) then
    invariants[1] := 1;
  fi;
  if not IsEmpty(rows) and Characteristic(form.field) > 2
     and LANG.SquareRoot(LANG_Determinant(wall)) = fail then
    invariants[2] := 1;
  fi;
  return Z(2) * invariants;
end;

# A rec(order, logarithm(y)) for each cyclic quotient of a factor's group by S.
LANG.CyclicQuotientsOfFactor := function(caller, factor)
  local L, form, order, root, primes;
  L := factor.component.field;
  order := Size(L) - 1;
  if factor.kind = "symplectic" then
    return [];
  elif factor.kind = "orthogonal" then
    form := LANG.GroupOfFactor(factor, false)!.form;
    return List([1 .. Minimum(2, factor.component.size)], i -> rec(
      order := 2, logarithm := y -> IntFFE(LANG.OrthogonalInvariants(form, y)[i])));
  elif factor.kind = "unitary" then
    order := Size(factor.form.fixed) + 1;
  fi;
  root := LANG.FixedElementOfOrder(caller, L, order);
  primes := LANG.ScalarOrder(caller, root).primes;
  return [rec(order := order,
              logarithm := y -> LANG.Logarithm(caller, LANG_Determinant(y), root, order, primes))];
end;

# rec(orders, logarithms(x)) for all factors of G. A first, trivial character keeps the lists from
# being empty.
LANG.QuotientInAlgebra := function(caller, G)
  local factors, characters;
  factors := G!.involution.factors;
  characters := List(factors, factor -> LANG.CyclicQuotientsOfFactor(caller, factor));
  return rec(orders := Concatenation([1], List(Concatenation(characters), chi -> chi.order)),
    logarithms := x -> Concatenation([0], ListX([1 .. Length(factors)], i -> characters[i],
      {i, chi} -> chi.logarithm(LANG.ImageInComponent(factors[i].component, x)))));
end;

# Rows that span the logarithms of the group that the elements generate, starting with their own.
LANG.LogarithmsOfGroup := {quotient, elements} -> Concatenation(
  List(elements, quotient.logarithms), DiagonalMat(quotient.orders));

# The packed matrix of a user's rational point of A.
LANG.ReadInAlgebra := {A, x} -> LANG.Descend(
  LANG_ReadElement(A, "LangSteinberg", "<x>", x), LANG.FieldOfPoints(A));

# The centre of H, which lies in the group G in an algebra, and has elements as A writes them.
LANG.CentreInAlgebra := function(A, G, H)
  local one, generators, span, commuting, C, candidates, quotient, relations;
  one := LANG.ReadInAlgebra(A, One(H));
  generators := Concatenation([one], List(GeneratorsOfGroup(H), x -> LANG.ReadInAlgebra(A, x)));
  span := LANG.SpinMatrices(LANG.Flat(one), generators, NrRows(one));
  commuting := LANG.FlatStack(LANG.ModuleHomomorphisms(generators, generators, rec()));
  C := LANG.GroupInAlgebra(
    LANG_Echelon(LANG.Nullspace(LANG.ReduceRows(span, commuting)) * commuting), G!.form, "G");
  candidates := LANG.PointsInAlgebra("Centre", C).generators();
  quotient := LANG.QuotientInAlgebra("Centre", G);
  relations := NullspaceIntMat(Concatenation(List(candidates, quotient.logarithms),
    BaseIntMat(LANG.LogarithmsOfGroup(quotient, generators))));
  return LANG.NewSubgroupOfLieType(H, LANG.KnowledgeInAlgebra("Centre", A, C, List(relations,
    row -> LANG.ProductOfPowers(one, candidates, row{[1 .. Length(candidates)]}))));
end;

# Adds the components of methods.gi to the knowledge of such a group in G, and returns it.
LANG.WithKnowledgeOfRadical := function(A, G, knowledge)
  knowledge.prime := Characteristic(G);
  knowledge.core := H -> LANG.SubgroupOfRadicals(
    H, Filtered([G], G -> LANG.DimensionOfRadical(G) > 0),
    x -> [LANG.ReadInAlgebra(A, x)], matrices -> LANG.WriteRational(A, matrices[1]));
  knowledge.centre := H -> LANG.CentreInAlgebra(A, G, H);
  knowledge.isSolvable := {} -> LANG.HasSolubleFactors(G);
  return knowledge;
end;

# The knowledge of the group that packed rational points of G generate. That must contain S, and no
# factor may be an orthogonal plane. A random isometry goes into S by an element that depends only
# on its coset, and from there into a uniform coset of the group.
LANG.KnowledgeInAlgebra := function(caller, A, G, generators)
  local quotient, lattice, one, whole, section;
  G := LANG.GroupOfInvolution(G!.involution, "G");
  quotient := LANG.QuotientInAlgebra(caller, G);
  lattice := BaseIntMat(LANG.LogarithmsOfGroup(quotient, generators));
  one := LANG_Identity(LANG.FieldOfPoints(G), G!.dimension);
  whole := LANG.Once({} -> LANG.PointsInAlgebra(caller, G));
  section := LANG.Once(function()  # For each character, an element on which only it is nontrivial.
    local elements, rows;
    elements := whole().generators();
    rows := LANG.LogarithmsOfGroup(quotient, elements);
    return List(IdentityMat(Length(lattice)), row -> LANG.ProductOfPowers(
      one, elements, SolutionIntMat(rows, row){[1 .. Length(elements)]}));
  end);
  return LANG.WithKnowledgeOfRadical(A, G, rec(
    size := LANG.OrderOfGroupInAlgebra(G) / AbsInt(DeterminantMat(lattice)),
    structure := ReturnFail,
    generators := {} -> List(generators, g -> LANG.WriteRational(A, g)),
    contains := x -> LANG.IsRationalPoint(G, x)
      and SolutionIntMat(lattice, quotient.logarithms(LANG.ReadInAlgebra(G, x))) <> fail,
    random := function(source)
      local x, target;
      x := whole().random(source);
      target := List(lattice, row -> Random(source, 1, Lcm(quotient.orders))) * lattice;
      return LANG.WriteRational(A, x * LANG.ProductOfPowers(
        one, section(), ListN(target - quotient.logarithms(x), quotient.orders, \mod)));
    end));
end;
