# SPDX-License-Identifier: GPL-2.0-or-later
# Finite groups in a group in an algebra that contain S: the radical U, extended by the groups SL,
# SU, Sp and Omega of the factors.
#
# The p-core is U, as those groups have none. An orthogonal plane counts with the trivial group in
# place of Omega. The isometries that reverse no such plane map onto an abelian group, by their
# determinants, spinor norms and rotations in the factors, and the kernel is S. So the logarithms of
# those values tell which elements a group has. Its centre is a group of the same kind, in the
# centre of the algebra that it spans.

LANG.IsSolubleInAlgebra := function(factor)
  local n, q;
  n := factor.component.size;
  q := Size(factor.component.field);
  if factor.kind = "unitary" then
    return n = 1 or [n, q] in [[2, 4], [2, 9], [3, 4]];
  elif factor.kind in ["orthogonal", "quadratic"] then
    return n <= 2 or (q <= 3 and (n = 3 or (n = 4
      and not LANG.ClassicalType(LANG.GroupOfFactor(factor, false)).isTwisted)));
  fi;
  return n = 1 or (n = 2 and q <= 3);
end;

LANG.HasSolubleFactors := G -> ForAll(G!.involution.factors, LANG.IsSolubleInAlgebra);

# The sequence for the product of the radicals of some groups in algebras, none of them trivial.
# split(x) gives a packed matrix for each from a user's element, and join(matrices) is the way back.
LANG.SequenceInAlgebras := function(groups, split, join)
  local radicals, coordinates, ones, skew;
  radicals := List(groups, LANG_RadicalLayers);
  coordinates := List(groups, G -> LANG.CoordinatesInSeries(
    LANG.RadicalSeries(G!.involution.decomposition).levels));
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
      parts[i] := radicals[i].basis * LANG.RadicalIsometry(
        groups[i]!.involution, radicals[i].inverse * s * radicals[i].basis) * radicals[i].inverse;
      return LANG.Tuple(parts);
    end));
end;

# That product, as a subgroup of H.
LANG.SubgroupOfRadicals := function(H, groups, split, join)
  if IsEmpty(groups) then
    return LANG.TrivialSubgroupOf(H);
  fi;
  return LANG.SubgroupOfSequence(H, Characteristic(groups[1]),
    Sum(groups, LANG.LengthInAlgebra), {} -> LANG.SequenceInAlgebras(groups, split, join));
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

LANG.IsOrthogonalPlane := factor ->
  factor.kind in ["orthogonal", "quadratic"] and factor.component.size = 2;

# The function that takes a rotation of a plane to its eigenvalue on one singular line.
LANG.EigenvalueOfRotations := function(form)
  local K, v, column;
  K := LANG.Extension(form.field, 2);
  v := LANG.SingularVector(LANG.Form(form.kind, form.gram, K), LANG_Identity(K, 2), fail);
  column := LANG_Support(v){[1]};
  return y -> LANG.Columns(v * y, column) / LANG.Columns(v, column);
end;

# A rec(order, logarithm(y)) for each cyclic quotient of a factor's group by S; for a plane, of its
# rotations.
LANG.CyclicQuotientsOfFactor := function(caller, factor)
  local L, order, value, root, primes;
  L := factor.component.field;
  order := Size(L) - 1;
  value := LANG_Determinant;
  if factor.kind = "symplectic" or (factor.kind = "quadratic" and factor.component.size = 1) then
    return [];
  elif LANG.IsOrthogonalPlane(factor) then
    order := LANG.ClassicalOrder(LANG.GroupOfFactor(factor, true));
    value := LANG.EigenvalueOfRotations(factor.form);
    L := LANG.Extension(L, 2);
  elif factor.kind in ["orthogonal", "quadratic"] then
    return List([1 .. Minimum(GcdInt(2, order), factor.component.size)], i -> rec(
      order := 2, logarithm := y -> IntFFE(LANG.OrthogonalInvariants(factor.form, y)[i])));
  elif factor.kind = "unitary" then
    order := Size(factor.form.fixed) + 1;
  fi;
  root := LANG.FixedElementOfOrder(caller, L, order);
  primes := LANG.ScalarOrder(caller, root).primes;
  return [rec(order := order,
              logarithm := y -> LANG.Logarithm(caller, value(y), root, order, primes))];
end;

# rec(orders, logarithms(x), reversals(x)) for all factors of G. The last is a vector over GF(2)
# with an entry for each plane. A first, trivial entry keeps the lists from being empty.
LANG.QuotientInAlgebra := function(caller, G)
  local factors, characters;
  factors := G!.involution.factors;
  characters := List(factors, factor -> LANG.CyclicQuotientsOfFactor(caller, factor));
  return rec(orders := Concatenation([1], List(Concatenation(characters), chi -> chi.order)),
    logarithms := x -> Concatenation([0], ListX([1 .. Length(factors)], i -> characters[i],
      {i, chi} -> chi.logarithm(LANG.ImageInComponent(factors[i].component, x)))),
    reversals := x -> Concatenation([0 * Z(2)], List(Filtered(factors, LANG.IsOrthogonalPlane),
      f -> LANG.OrthogonalInvariants(f.form, LANG.ImageInComponent(f.component, x))[1])));
end;

# The image modulo S of the group that a nonempty list of elements generates. It has
#   mirrors       some of them, whose reversals are a basis of those of the group
#   straight(x)   x, times the product of mirrors with the same reversals; or fail
#   elements      generators of the part that reverses no plane
#   rows          their logarithms, followed by the relations of the quotient
#   lattice       a basis of the span of those
LANG.ImageInQuotient := function(quotient, elements)
  local image, basis, coefficients, x, y;
  image := rec(mirrors := []);
  basis := [0 * quotient.reversals(elements[1])];
  coefficients := x -> SolutionMat(basis, quotient.reversals(x));
  for x in elements do
    if coefficients(x) = fail then
      Add(image.mirrors, x);
      Add(basis, quotient.reversals(x), Length(basis));
    fi;
  od;
  image.straight := function(x)
    if coefficients(x) = fail then
      return fail;
    fi;
    return LANG.ProductOfPowers(x, image.mirrors,
                                IntVecFFE(coefficients(x)){[1 .. Length(image.mirrors)]});
  end;
  image.elements := Concatenation(List(elements, image.straight),
                                  ListX(image.mirrors, image.mirrors, {x, y} -> (x * y)^2));
  image.rows := Concatenation(List(image.elements, quotient.logarithms),
                              DiagonalMat(quotient.orders));
  for x in image.elements do
    for y in List(image.mirrors, m -> m^-1 * x * m) do
      if SolutionIntMat(image.rows, quotient.logarithms(y)) = fail then
        Add(image.elements, y);
        Add(image.rows, quotient.logarithms(y), Length(image.elements));
      fi;
    od;
  od;
  image.lattice := BaseIntMat(image.rows);
  return image;
end;

# The packed matrix in the algebra for a user's rational point of A, and the way back.
LANG.ReadInAlgebra := {A, x} -> LANG.IntoAlgebra(LANG.Unwrapped(A), LANG.Descend(
  LANG_ReadElement(A, "LangSteinberg", "<x>", x), LANG.FieldOfPoints(LANG.Unwrapped(A))));

LANG.WriteFromAlgebra := {A, y} -> LANG.WriteRational(A, LANG.OutOfAlgebra(LANG.Unwrapped(A), y));

# The centre of H, which lies in the group G in an algebra, and has elements as A writes them.
LANG.CentreInAlgebra := function(A, G, H)
  local one, generators, span, C, candidates, quotient, relations, central;
  one := LANG.ReadInAlgebra(A, One(H));
  generators := Concatenation([one], List(GeneratorsOfGroup(H), x -> LANG.ReadInAlgebra(A, x)));
  span := LANG.CentreOfSpannedAlgebra(generators);
  if LANG_HasEvenForms(G) then
    C := LANG.GroupOfEvenForms(LANG.WedderburnDecomposition(span), LANG.EvenFormsOf(G), G!.part,
                               [one]);
  else
    C := LANG.GroupInAlgebra(span, G!.form, "G");
  fi;
  candidates := LANG.PointsInAlgebra("Centre", C).generators();
  quotient := LANG.QuotientInAlgebra("Centre", G);
  relations := NullspaceIntMat(Concatenation(List(candidates, quotient.logarithms),
    LANG.ImageInQuotient(quotient, generators).lattice));
  central := List(relations,
                  row -> LANG.ProductOfPowers(one, candidates, row{[1 .. Length(candidates)]}));
  return LANG.NewSubgroupOfLieType(
    H, LANG.KnowledgeInAlgebra("Centre", A, C, Concatenation([one], central)));
end;

# Adds the components of methods.gi to the knowledge of such a group in G, and returns it.
LANG.WithKnowledgeOfRadical := function(A, G, knowledge)
  knowledge.prime := Characteristic(G);
  knowledge.core := H -> LANG.SubgroupOfRadicals(
    H, Filtered([G], G -> LANG.LengthInAlgebra(G) > 0),
    x -> [LANG.ReadInAlgebra(A, x)], matrices -> LANG.WriteFromAlgebra(A, matrices[1]));
  knowledge.centre := H -> LANG.CentreInAlgebra(A, G, H);
  knowledge.isSolvable := {} -> LANG.HasSolubleFactors(G);
  return knowledge;
end;

# The knowledge of the group that a nonempty list of packed rational points of G generates. That
# must contain S, and lie in A. A random isometry goes into S by an element that depends only on its
# coset, and from there into a uniform coset of the group.
LANG.KnowledgeInAlgebra := function(caller, A, G, generators)
  local quotient, image, one, whole;
  if not LANG_HasEvenForms(G) then  # There the Dickson invariant may cut U down.
    G := LANG.GroupOfInvolution(G!.involution, "G");
  fi;
  quotient := LANG.QuotientInAlgebra(caller, G);
  image := LANG.ImageInQuotient(quotient, generators);
  one := OneOp(generators[1]);
  whole := LANG.Once(function()  # It has an element for each row of its lattice.
    local points, own;
    points := LANG.PointsInAlgebra(caller, G);
    own := LANG.ImageInQuotient(quotient, Concatenation([one], points.generators()));
    own.random := points.random;
    own.section := List(own.lattice, row -> LANG.ProductOfPowers(
      one, own.elements, SolutionIntMat(own.rows, row){[1 .. Length(own.elements)]}));
    return own;
  end);
  return LANG.WithKnowledgeOfRadical(A, G, rec(
    size := LANG.OrderOverFactors(G) / AbsInt(DeterminantMat(image.lattice))
            * 2^(Number(LANG.OrthogonalFactors(G!.involution), f -> not LANG.IsOrthogonalPlane(f))
                 + Length(image.mirrors)),
    structure := ReturnFail,
    generators := {} -> List(generators, g -> LANG.WriteFromAlgebra(A, g)),
    contains := function(x)
      if not LANG.IsRationalPoint(A, x) then
        return false;
      fi;
      x := LANG.ReadInAlgebra(A, x);
      return LANG_Obstruction(G, x) = fail and image.straight(x) <> fail
             and SolutionIntMat(image.lattice, quotient.logarithms(image.straight(x))) <> fail;
    end,
    random := function(source)
      local x, target;
      x := whole().straight(whole().random(source));
      target := List(image.lattice, row -> Random(source, 1, Lcm(quotient.orders))) * image.lattice;
      x := LANG.ProductOfPowers(x, whole().section,
        ((target - quotient.logarithms(x)) / whole().lattice) mod Lcm(quotient.orders));
      return LANG.WriteFromAlgebra(A, LANG.ProductOfPowers(
        x, image.mirrors, List(image.mirrors, m -> Random(source, 0, 1))));
    end));
end;
