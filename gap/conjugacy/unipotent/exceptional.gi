# SPDX-License-Identifier: GPL-2.0-or-later
# The unipotent classes of the exceptional types and 3D4.
#
# Let u be distinguished in the Levi subgroup L, whose central torus S is then a maximal torus of
# the reductive part C of the centraliser. The rational classes in the adjoint group are the
# F-classes of the components A of C. Here A is a symmetric group, and either all or none of it
# centralises S (Alekseevskii, Mizuno). The first case is in symmetric_components.gi.
#
# In the second case, A is the part of the Weyl group that keeps the grading, the base of L and a
# positive system of C. A class is then a twist of F by such an element, with any generic fixed
# element of L, and the twist's action on S and on the roots of C gives the order of the
# centraliser.
#
# A class of the adjoint group splits in the simply connected one as far as the centre meets S
# trivially.

# A rec(group, diagram, roots, weyl, family): the adjoint group, the roots of degree 2, the Weyl
# group of degree 0, and for each of those roots its map from degree 0 to degree 2.
LANG.NewGrading := function(G, diagram)
  local R, l, degrees, zero, roots;
  R := LANG_RootDatum(G);
  l := SemisimpleRank(R);
  degrees := LANG.DegreesOfRoots(R, diagram);
  zero := Positions(degrees, 0);
  roots := Positions(degrees, 2);
  return rec(group := G, diagram := diagram, roots := roots,
    weyl := Group(LANG_SimpleReflections(R){Positions(diagram, 0)}, ()),
    family := LANG_SparseFamily(l + Length(zero), Length(roots), List(roots, b -> TransposedMat(
      Concatenation(
        List([1 .. l], i -> [i, Position(roots, b), LANG_RootCoefficients(R)[b][i]]),
        List(Intersection(zero, LANG_RootSums(R).partners[b]), a -> [l + Position(zero, a),
          Position(roots, LANG.RootCombination(R, 1, a, 1, b)),
          LANG.StructureConstant(R, a, b)]))))));
end;

# The roots of degree 2 in the subsystem with that base.
LANG.GradedRootsOfBase := function(grading, base)
  local R;
  R := LANG_RootDatum(grading.group);
  return Intersection(grading.roots, Union(Orbits(
    Group(List(base, a -> LANG.Reflection(R, a))), base)));
end;

# The first result of draw(), a row on the given roots, whose orbit is open; on all roots of degree
# 2.
LANG.GenericRow := {grading, roots, draw} -> LANG.Search(
  "a generic nilpotent element", LANG.TriesFor(1/1000), function()
  local row;
  row := LANG.Columns(draw(),
                      List(grading.roots, a -> Maximum(Concatenation([0], Positions(roots, a)))));
  if LANG.Rank(LANG_SparseCombination(grading.family, row)) < Length(grading.roots) then
    return fail;
  fi;
  return row;
end);

# The conjugate of a row by a solution of Lang's equation for c of degree 0. It is rational, if the
# twist of F by c fixes the row. The result is on all positive roots.
LANG.RationalRow := function(grading, c, row, options)
  local G, a, x;
  G := grading.group;
  a := LANG.EmbedElement(c,
                         LANG.CommonField(options.caller, LANG.ElementField(c), LANG_Field(row)));
  if not IsOne(c) then
    a := LANG.SolveOverExtension(LANG.SubgroupOfShape(G, rec(nodes := Positions(grading.diagram, 0),
      hasRadical := false, hasTorus := true)), a, LANG.LargestFieldDegree, options);
  fi;
  x := LANG.ElementOfFactors(G, LANG.ElementField(a), [rec(
    roots := grading.roots, coefficients := LANG.Embed(row, LANG.ElementField(a)))]);
  return LANG.RowOnAllRoots(LANG_RootDatum(G), grading.roots, LANG.Descend(
    LANG.Columns(LANG.Parts(a * x / a).u, grading.roots), LANG.SplitField(G)));
end;

# rec(cocycle, row): the representative of the Weyl part of phi, and a generic row in the subsystem
# that the twisted Frobenius map fixes.
LANG.TwistedGenericRow := function(grading, base, phi, source)
  local G, twist, roots;
  G := grading.group;
  twist := LANG.NewWeylTwist(G, LANG.PermutationByFrobenius(G)^-1 * phi, LANG.SplitField(G));
  roots := LANG.GradedRootsOfBase(grading, base);
  return rec(cocycle := LANG.WeylLift(G, twist.field, twist.w), row := LANG.GenericRow(
    grading, roots, {} -> LANG.RandomFixedRow(twist.map, twist.steps, twist.field, roots, source)));
end;

# rec(element, stabiliser): a permutation of the roots by a twist of F of degree 0 that keeps the
# sets, and the Weyl elements of degree 0 that do.
LANG.TwistThatKeeps := function(grading, sets)
  local sigma, found;
  sigma := LANG.PermutationByFrobenius(grading.group);
  found := LANG.SetsTransporter(grading.weyl, OnTuplesSets(sets, sigma), sets);
  return rec(element := sigma * found.element, stabiliser := found.stabiliser);
end;

# The roots of C, as rec(restrictions, positive, simple, cartan). The first has the restriction to S
# of each root. The next two list roots of degree 0 whose restrictions are positive roots of C, or
# simple.
LANG.RootsOfCentraliser := function(R, diagram, base)
  local degrees, restrictions, zero, weights, positive, simple;
  degrees := LANG.DegreesOfRoots(R, diagram);
  if Length(base) = SemisimpleRank(R) then
    return rec(positive := [], simple := []);
  fi;
  restrictions := LANG_RootCoefficients(R) * TransposedMat(NullspaceIntMat(TransposedMat(
    Concatenation([0 * diagram], LANG_RootCoefficients(R){base}))));
  zero := restrictions{Positions(degrees, 0)};
  weights := Filtered(Set(zero), weight -> weight > 0 * weight and Length(Positions(zero, weight))
                                 > Length(Positions(restrictions{Positions(degrees, 2)}, weight)));
  if IsEmpty(weights) then
    return rec(positive := [], simple := []);
  fi;
  positive := Filtered(Positions(degrees, 0), a -> restrictions[a] in weights);
  simple := Filtered(weights, weight -> ForAll(weights, other -> not weight - other in weights));
  return rec(restrictions := restrictions, positive := positive,
    simple := List(simple, weight -> First(positive, a -> restrictions[a] = weight)),
    cartan := 2 * IdentityMat(Length(simple))
              - List(simple, a -> List(simple, b -> Number([1 .. 3], k -> a + k * b in weights))));
end;

# The number of rational points of the identity component of C, for the twist phi.
LANG.OrderOfReductivePart := function(G, base, roots, phi)
  local R, q, order, simple;
  R := LANG_RootDatum(G);
  q := Size(LANG_BaseField(G));
  order := AbsInt(DeterminantMat(LANG.TorusRelations(G, LANG.PermutationByFrobenius(G)^-1 * phi)))
           / Product(Cycles(phi, base), cycle -> q^Length(cycle) - 1);
  if IsEmpty(roots.simple) then
    return order;
  fi;
  simple := roots.restrictions{roots.simple};
  return order * LANG.IndexOfRationalTorus(LANG.NewReductiveGroup(
    LANG.SimplyConnectedDatum(roots.cartan), LANG_BaseField(G),
    PermList(List(roots.simple, a -> Position(simple, roots.restrictions[a^phi])))));
end;

# A rec(row, centraliser) for each rational class of an orbit in the adjoint group G, with the order
# of the rational points of C.
LANG.RationalFormsOfOrbit := function(G, orbit, options)
  local R, base, grading, roots, found, order;
  R := LANG_RootDatum(G);
  base := orbit.subgroups[1].base;
  if IsEmpty(base) then
    return [rec(row := LANG_Zero(LANG.SplitField(G), 1, LANG_NrPositiveRoots(R)),
                centraliser := Size(GroupOfRationalPoints(G)))];
  fi;
  grading := LANG.NewGrading(G, orbit.diagram);
  roots := LANG.RootsOfCentraliser(R, orbit.diagram, base);
  found := LANG.TwistThatKeeps(grading, [base, roots.positive]);
  if Length(orbit.subgroups) > 1 and Length(orbit.subgroups[2].base) = Length(base) then
    order := LANG.OrderOfReductivePart(G, base, roots, found.element);
    return List(LANG.FormsBySymmetricGroup(grading, orbit.subgroups, options),
                form -> rec(row := form.row, centraliser := order * form.components));
  fi;
  return List(OrbitsDomain(found.stabiliser, Set(found.stabiliser, x -> found.element * x)),
  function(class)
    local twisted;
    twisted := LANG.TwistedGenericRow(grading, base, class[1], options.randomSource);
    return rec(row := LANG.RationalRow(grading, twisted.cocycle, twisted.row, options),
               centraliser := LANG.OrderOfReductivePart(G, base, roots, class[1])
                              * Size(found.stabiliser) / Length(class));
  end);
end;

LANG.ExceptionalUnipotentTable := function(X)
  local R, G, options, order, seeds, orbit, base, form;
  R := LANG_RootDatum(X);
  G := LANG_AdjointGroup(X);
  options := LANG.SolveOptions("LangSteinberg",
                               [rec(randomSource := LANG.FixedRandomSource())], []);
  order := Size(GroupOfRationalPoints(G));
  seeds := [];
  for orbit in LANG_NilpotentOrbits(R) do
    base := orbit.subgroups[1].base;
    if Permuted(orbit.diagram, LANG_Symmetry(X)) = orbit.diagram then
      for form in LANG.RationalFormsOfOrbit(G, orbit, options) do
        Add(seeds, rec(name := orbit.name, diagram := orbit.diagram, row := form.row,
          size := order / form.centraliser
                  / Size(LANG_BaseField(X))^LANG.RadicalDimension(R, orbit.diagram),
          maySplit := Product(
            LANG.TorusSystem(LANG_RootWeights(R){base}, SemisimpleRank(R)).divisors) > 1));
      od;
    fi;
  od;
  return LANG.GradedTable(X, seeds);
end;
