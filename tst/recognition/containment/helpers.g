# SPDX-License-Identifier: GPL-2.0-or-later
# Groups for the tests of containment.

LANG_TEST.Containment := rec(source := RandomSource(IsMersenneTwister, 1));

# GAP's quasisimple group of a family, or the whole group of isometries.
LANG_TEST.Containment.Group := function(family, d, q, isWhole)
  local makers, arguments;
  makers := rec(linear := [SL, GL], unitary := [SU, GU], symplectic := [Sp, Sp],
                orthogonal := [Omega, GO], plus := [Omega, GO], minus := [Omega, GO]);
  arguments := [d, q];
  if family in ["plus", "minus"] then
    arguments := [(-1)^Position(["minus", "plus"], family), d, q];
  fi;
  return CallFuncList(makers.(family)[Position([false, true], isWhole)], arguments);
end;

# Its packed generators in a random basis and times random scalars, with the algebraic group.
LANG_TEST.Containment.Classical := function(family, d, q, isWhole)
  local rs, G, k, K, basis, pack, generators, A, form;
  rs := LANG_TEST.Containment.source;
  G := LANG_TEST.Containment.Group(family, d, q, isWhole);
  k := LANG.FieldOfSize("test", q);
  K := k;
  if family = "unitary" then
    K := LANG.Extension(k, 2);
  fi;
  repeat
    basis := LANG.Random(rs, K, d, d);
  until LANG.Rank(basis) = d;
  pack := g -> LANG.PackOver(K, LANG.AsLists(g));
  generators := List(GeneratorsOfGroup(G),
                     g -> LANG_Scale(basis * pack(g) / basis, LANG.RandomUnits(rs, K, 1)));
  if family = "linear" then
    return rec(generators := generators, ambient := LANG.LinearGroup(k, d, false));
  elif family = "unitary" then
    form := LANG.Form(family, pack(InvariantSesquilinearForm(G).matrix), k);
  elif family = "symplectic" then
    form := LANG.Form(family, pack(InvariantBilinearForm(G).matrix), k);
  else
    form := LANG.Form("quadratic", pack(InvariantQuadraticForm(G).matrix), k);
  fi;
  A := LANG.GroupOfForm(LANG.FormLike(form, basis * form.gram * LANG.Adjoint(form, basis)), false);
  return rec(generators := generators, ambient := A);
end;

# The [family, d, q] of the absolutely irreducible classical groups, but for SO(2) and SO(+1,4).
LANG_TEST.Containment.Cases := {dimensions, sizes} -> Filtered(
  Cartesian(["linear", "unitary", "symplectic", "orthogonal", "plus", "minus"], dimensions, sizes),
  case -> case[1] in ["linear", "unitary"] or (case[1] = "symplectic" and IsEvenInt(case[2]))
          or (case[1] = "orthogonal" and IsOddInt(case[2] * case[3]))
          or (case[1] = "minus" and IsEvenInt(case[2]) and case[2] >= 4)
          or (case[1] = "plus" and IsEvenInt(case[2]) and case[2] >= 6));

# The cases that are not shown to contain themselves.
LANG_TEST.Containment.Missed := {dimensions, sizes} -> Filtered(
  LANG_TEST.Containment.Cases(dimensions, sizes), function(case)
    local group;
    group := LANG_TEST.Containment.Classical(case[1], case[2], case[3], false);
    return not LANG.ShowsClassicalGroup(group.generators, group.ambient,
                                        LANG_TEST.Containment.source);
  end);

# The groups of the invariant forms of absolutely irreducible matrices, and GL.
LANG_TEST.Containment.Ambient := function(generators)
  local group, norton, groups;
  group := rec(generators := generators, field := LANG_Field(generators[1]),
               dimension := NrRows(generators[1]));
  norton := LANG.NortonTest(generators, LANG_TEST.Containment.source);
  Assert(0, norton.verdict = "absolutely irreducible");
  groups := LANG.GroupsOfInvariantForms(group, norton);
  Add(groups, LANG.LinearGroup(group.field, group.dimension, false));
  return groups;
end;

# The classical groups of its invariant forms, and GL, that the group is shown to fill.
LANG_TEST.Containment.Filled := generators -> Filtered(LANG_TEST.Containment.Ambient(generators),
  A -> LANG.ShowsClassicalGroup(generators, A, LANG_TEST.Containment.source));

LANG_TEST.Containment.IsIrreducible := generators ->
  LANG.NortonTest(generators, LANG_TEST.Containment.source, 30).verdict = "absolutely irreducible";

LANG_TEST.Containment.Points := {type, q} ->
  GeneratorsOfGroup(GroupOfRationalPoints(ReductiveGroup(type, q, "sc")));

# The generators of a simply connected group on a simple module, over the split field.
LANG_TEST.Containment.Module := function(type, q, weight)
  local G, module;
  G := ReductiveGroup(type, q, "sc");
  module := LANG.SimpleModule("test", RootDatum(G), Characteristic(G), weight, weight);
  return List(LANG_TEST.Containment.Points(type, q),
              g -> LANG.Embed(LANG.ElementMatrix(module, g), LANG.SplitField(G)));
end;

# Whether that many random rational points are shown to generate the group of Lie type.
LANG_TEST.Containment.ShowsWhole := function(type, q, count)
  local G, rs, points;
  G := ReductiveGroup(type, q, "adjoint");
  rs := LANG_TEST.Containment.source;
  points := GroupOfRationalPoints(G);
  return LANG.ShowsGroupOfLieType(G, List([1 .. count], i -> Random(rs, points)), rs);
end;

# Whether the points of the type over GF(q0), or of the standard subgroup that cut(G) gives, are
# taken for those of the whole type over GF(q).
LANG_TEST.Containment.ShowsPart := function(whole, q, type, q0, cut)
  local points;
  points := GroupOfRationalPoints(cut(ReductiveGroup(type, q0, "adjoint")));
  return LANG.ShowsGroupOfLieType(ReductiveGroup(whole, q, "adjoint"), GeneratorsOfGroup(points),
                                  LANG_TEST.Containment.source);
end;

# GAP's order of a group of packed matrices modulo scalars. Only scalars fix the lines of a basis
# and of its sum.
LANG_TEST.Containment.ProjectiveSize := function(generators)
  local G, lines, row;
  G := Group(List(generators, LANG.Unpack));
  lines := [];
  for row in Concatenation(One(G), [Sum(One(G))]) do
    if not row in lines then
      UniteSet(lines, Orbit(G, row, OnLines));
    fi;
  od;
  return Size(Action(G, lines, OnLines));
end;

# Tests irreducible subgroups that two elements of small orders generate. It returns the numbers of
# the proper ones, of the large ones, and of the answers that GAP's order contradicts.
LANG_TEST.Containment.Subgroups := function(family, d, q, tries)
  local C, group, next, small, counts, try, pair, isLarge, place;
  C := LANG_TEST.Containment;
  group := C.Classical(family, d, q, true);
  next := LANG.ElementSampler(group.generators, C.source);
  small := function(most)
    local g, order, divisors;
    g := next();
    order := LANG.MatrixOrder(g, rec(limit := infinity, projective := true)).order;
    divisors := Filtered(DivisorsInt(order), n -> n <= most and n > 1);
    if IsEmpty(divisors) then
      return g;
    fi;
    return g^(order / Random(C.source, divisors));
  end;
  counts := rec(proper := 0, large := 0, wrong := 0);
  for try in [1 .. tries] do
    pair := [small(3), small(7)];
    if C.IsIrreducible(pair) then
      isLarge := C.ProjectiveSize(pair) >= LANG.SimpleClassicalOrder(family, d, q);
      place := ["proper", "large"][Position([false, true], isLarge)];
      counts.(place) := counts.(place) + 1;
      if LANG.ShowsClassicalGroup(pair, group.ambient, C.source) <> isLarge then
        counts.wrong := counts.wrong + 1;
      fi;
    fi;
  od;
  return counts;
end;

# The absolutely irreducible factors, of dimension 2 to 14, of a permutation module over GF(q).
LANG_TEST.Containment.PermutationFactors := function(G, q)
  local K, module;
  K := LANG.FieldOfSize("test", q);
  module := List(GeneratorsOfGroup(G),
                 g -> LANG_Rows(LANG_Identity(K, NrMovedPoints(G)), ListPerm(g, NrMovedPoints(G))));
  return List(Filtered(LANG.CompositionSeries(module, LANG_TEST.Containment.source).factors,
                       f -> f.degree = 1 and NrRows(f.generators[1]) in [2 .. 14]),
              f -> f.generators);
end;

# Whether a classical group has a large element, by its order.
LANG_TEST.Containment.HasLarge := function(family, d, q)
  local Q, order;
  Q := q^Position([false, true], family = "unitary");
  order := LANG.SimpleClassicalOrder(family, d, q);
  return ForAny([QuoInt(d, 2) + 1 .. d],
                e -> GcdInt(order, LANG.PrimitiveDivisor(Q^e - 1, Q, e)) > 2 * e + 1);
end;

# A GAP matrix group over an extension of GF(q), with the field automorphism, written over GF(q).
LANG_TEST.Containment.Semilinear := function(G, q)
  local basis, frobenius;
  basis := Basis(AsVectorSpace(GF(q), FieldOfMatrixGroup(G)));
  frobenius := KroneckerProduct(IdentityMat(Length(One(G)), GF(q)),
                                List(basis, b -> Coefficients(basis, b^q)));
  return List(Concatenation(List(GeneratorsOfGroup(G), g -> BlownUpMat(basis, g)), [frobenius]),
              g -> LANG.PackOver(LANG.FieldOfSize("test", q), LANG.AsLists(g)));
end;

# An absolutely irreducible module over its least field GF(q), as a factor of its restriction.
LANG_TEST.Containment.OverSubfield := function(generators, q)
  local basis;
  basis := Basis(AsVectorSpace(GF(q), LANG.Domain(LANG_Field(generators[1]))));
  return LANG.CompositionSeries(
    List(generators, g -> LANG.PackOver(LANG.FieldOfSize("test", q),
                                        LANG.AsLists(BlownUpMat(basis, LANG.UnpackRows(g))))),
    LANG_TEST.Containment.source).factors[1].generators;
end;

# Tests subgroups of a tiny adjoint group that two elements of small orders generate, as above.
# The large ones have at least that order.
LANG_TEST.Containment.LieSubgroups := function(type, q, node, order, tries)
  local C, G, points, small, counts, try, pair, image, isLarge, place;
  C := LANG_TEST.Containment;
  G := ReductiveGroup(type, q, "adjoint");
  points := GroupOfRationalPoints(G);
  small := function(most)
    local g;
    g := Random(C.source, points);
    return g^(Order(g) / Last(Filtered(DivisorsInt(Order(g)), n -> n <= most)));
  end;
  counts := rec(proper := 0, large := 0, wrong := 0);
  for try in [1 .. tries] do
    pair := [small(3), small(Random(C.source, 3, 7))];
    # Every large subgroup is faithful on the orbit of the highest weight line.
    image := Group(List(LANG.FundamentalMatrices(G, pair, node).matrices, LANG.Unpack));
    isLarge := Size(Action(image, Orbit(image, One(image)[1], OnLines), OnLines)) >= order;
    place := ["proper", "large"][Position([false, true], isLarge)];
    counts.(place) := counts.(place) + 1;
    if LANG.ShowsGroupOfLieType(G, pair, C.source) <> isLarge then
      counts.wrong := counts.wrong + 1;
    fi;
  od;
  return counts;
end;

# Whether the rational points of the subgroup of maximal rank, on the extended diagram without that
# node, are taken for the whole split group over GF(p).
LANG_TEST.Containment.ShowsSubsystem := function(type, p, node)
  local G, R, k, roots;
  G := ReductiveGroup(type, p, "adjoint");
  R := RootDatum(G);
  k := LANG_BaseField(G);
  roots := Union(Difference([1 .. SemisimpleRank(R)], [node]), LANG.HighestRoots(R));
  return LANG.ShowsGroupOfLieType(G, List(
    Concatenation(roots, roots + LANG_NrPositiveRoots(R)),
    a -> LANG.ElementOfFactors(G, k, [rec(roots := [a], coefficients := LANG.Ones(k, 1))])),
    LANG_TEST.Containment.source);
end;

# The answer for 13:4 in Sz(8).
LANG_TEST.Containment.ShowsTorusNormaliser := function()
  local rs, G, points, x, powers, y;
  rs := LANG_TEST.Containment.source;
  G := ReductiveGroup("2B2", 8, "adjoint");
  points := GroupOfRationalPoints(G);
  repeat
    x := Random(rs, points);
  until Order(x) = 13;
  powers := [x^5, x^8];
  repeat
    y := Random(rs, points);
  until x^y in powers;
  return LANG.ShowsGroupOfLieType(G, [x, y], rs);
end;

# The [family, d, q] of the tiny classical groups.
LANG_TEST.Containment.TinyCases := {} -> Concatenation(List(Set(RecNames(LANG.TinyClassicalGroups)),
  family -> List(LANG.TinyClassicalGroups.(family), row -> [family, row.d, row.q])));

LANG_TEST.Containment.HasTinyWitnesses := {generators, case} -> LANG.ShowsTinyByWitnesses(
  generators, CallFuncList(LANG.TinyClassicalRow, case), LANG_TEST.Containment.source);
