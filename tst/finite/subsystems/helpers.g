# SPDX-License-Identifier: GPL-2.0-or-later
# What the tests of subgroups of maximal rank share.

# rec(group, base, w, twist, model, name) for a type. The split field is enlarged by that degree.
LANG_TEST.ModelOfType := function(G, type, degree)
  local twist;
  twist := LANG.NewWeylTwist(G, type[2], LANG.Extension(LANG.SplitField(G), degree));
  return rec(group := G, base := type[1], w := type[2], twist := twist,
             model := LANG.SubsystemModel(G, type[1], type[2], twist.field),
             name := [ViewString(G), type[1], LANG.ReducedWord(RootDatum(G), type[2]), degree]);
end;

# By Steinberg, the number of F-stable maximal tori is the square of the order of U^F. This finds
# the order of the subgroup from that, and the orders of those tori in the large group.
LANG_TEST.OrderFromTori := function(case)
  local R, S, classes, sum;
  R := RootDatum(case.group);
  S := RootDatum(case.model);
  classes := LANG.WeylFClasses("test", S, LANG_Symmetry(case.model)^-1);
  sum := Sum(classes, class -> class.size / AbsInt(DeterminantMat(LANG.TorusRelations(case.group,
    case.w * Product(List(case.base{LANG.ReducedWord(S, class.representative)},
                          a -> LANG.Reflection(R, a)), ())))));
  return LANG.CellSize(case.group, Length(Roots(S))) * Sum(classes, class -> class.size) / sum;
end;

# An element of the finite group whose order is at most the bound.
LANG_TEST.PointOfSmallOrder := function(H, bound)
  local x, rest;
  rest := LANG.CoprimePart(Size(H), Factorial(bound));
  x := Random(H)^rest;
  return x^(Order(x) / Last(Filtered([1 .. bound], i -> Order(x) mod i = 0)));
end;

LANG_TEST.SemisimplePoint := {H, bound} ->
  LANG.SemisimplePower(LANG_TEST.PointOfSmallOrder(H, bound));

# Whether the generators of a small group give its order, as permutations.
LANG_TEST.AreGenerators := H -> Size(H) > 10^6 or Size(LANG.SplitField(One(H)!.group)) > 2^16
  or Size(H) = Size(Group(List(GeneratorsOfGroup(H), g -> Image(NiceMonomorphism(H), g)), ()));

# Each check takes a result of LANG_TEST.ModelOfType and the rational points of its model.
LANG_TEST.ModelChecks := rec(
  size := {case, H} -> Size(H) = LANG_TEST.OrderFromTori(case),

  points := {case, H} -> ForAll(Concatenation(GeneratorsOfGroup(H), [Random(H), Random(H)]),
    g -> g in H and FrobeniusImage(case.model, g) = g and IsOne(g^Size(H))),

  generators := {case, H} -> LANG_TEST.AreGenerators(H),

  inclusion := function(case, H)
    local K, inclusion, include, x, y;
    K := case.twist.field;
    inclusion := LANG.NewInclusion(RootDatum(case.group), RootDatum(case.model), case.base,
      LANG.FixedPinning(case.twist, case.base, GlobalMersenneTwister),
      IdentityMat(ReductiveRank(RootDatum(case.group))));
    include := g -> LANG.ElementOfFactors(case.group, K, LANG.IncludedFactors(
      inclusion, K, LANG.FactorsOfElement(LANG.EmbedElement(g, K))));
    x := LANG.RandomElement(GlobalMersenneTwister, case.model, K);
    y := Random(H);
    return include(x * y) = include(x) * include(y)
      and LANG.TwistedImage(case.twist, include(x)) = include(FrobeniusImage(case.model, x))
      and LANG.PreimageInSubsystem(case.model, inclusion, include(x)) = x
      and ForAll(Difference([1 .. Length(Roots(RootDatum(case.group)))], inclusion.roots),
        a -> LANG.PreimageInSubsystem(case.model, inclusion,
          LANG.EmbedElement(RootElement(case.group, a, 1), K)) = fail);
  end,

  lang := function(case, H)
    local M, y, c, a, parts;
    M := case.model;
    y := LANG.RandomElement(GlobalMersenneTwister, M, case.twist.field);
    c := FrobeniusImage(M, y)^-1 * LANG_TEST.PointOfSmallOrder(H, 5) * y;
    a := LangSolve(M, c);
    parts := LangReductionToTorus(M, c);
    return FrobeniusImage(M, a) * c = a
      and LANG_TEST.Period(g -> FrobeniusImage(M, g), a, 10^4) = LangDegree(M, c)
      and FrobeniusImage(M, parts.right) * c = parts.weyl * parts.torus * parts.right;
  end,

  powers := {case, H} -> ForAll([2, 3], function(r)
    local P, x;
    P := GroupOfRationalPoints(case.model, r);
    x := Random(P) * Random(H) * Random(Concatenation([One(P)], GeneratorsOfGroup(P)));
    return x in P and IsOne(x^Size(P)) and Size(P) mod Size(H) = 0
      and r mod LANG_TEST.Period(g -> FrobeniusImage(case.model, g), x, r) = 0;
  end),

  large := function(case, H)
    local M, c, a;
    M := case.model;
    c := LANG_TEST.PointOfSmallOrder(H, 150);
    a := LangSolve(M, c);
    return FrobeniusImage(M, a) * c = a;
  end,

  parabolic := function(case, H)
    local nodes, P, x;
    nodes := Union(Filtered(Cycles(LANG_Symmetry(case.model), [1 .. Length(case.base)]),
                            cycle -> Random([true, false])));
    P := GroupOfRationalPoints(ParabolicSubgroup(case.model, nodes));
    x := Random(P);
    return x in H and IsOne(x^Size(P)) and Size(H) / Size(P) mod Characteristic(case.model) = 1
      and ForAll(GeneratorsOfGroup(P), g -> g in P)
      and (Size(P) > 10^4 or LANG_TEST.AreGenerators(P));
  end,

  storage := function(case, H)
    local x, copies;
    x := Random(H);
    copies := [LangFromPlainData(LangToPlainData(case.model)), EvalString(String(case.model))];
    return IsString(ViewString(H)) and IsString(ViewString(x))
      and ForAll(copies, M -> M = case.model and Random(GroupOfRationalPoints(M)) * x in H)
      and LangFromPlainData(LangToPlainData(x)) = x and EvalString(String(x)) = x;
  end,

  tori := function(case, H)
    local tori;
    if Size(WeylPermutationGroup(RootDatum(case.model))) > 200 then
      tori := [MaximalTorus(case.model, Random(WeylPermutationGroup(RootDatum(case.model))))];
    else
      tori := MaximalTori(case.model);
    fi;
    return ForAll(tori, T -> Size(H) mod Size(T) = 0 and ForAll(GeneratorsOfGroup(T),
      t -> t in H and IsOne(t^Size(T)) and ForAll(GeneratorsOfGroup(T), s -> s * t = t * s)));
  end,

  centre := {case, H} -> ForAll(GeneratorsOfGroup(Centre(H)),
      z -> z in H and ForAll(GeneratorsOfGroup(H), g -> g * z = z * g))
    and (Size(H) > 10^4 or Size(Centre(H)) = Size(Centre(NiceObject(H)))),

  structure := {case, H} -> Size(H) > 10^4 or ForAll(
    [IsSolvableGroup, IsNilpotentGroup, IsPerfectGroup, IsSimpleGroup, AbelianInvariants],
    f -> f(H) = f(Group(List(GeneratorsOfGroup(H), g -> Image(NiceMonomorphism(H), g)), ()))),

  normaliser := function(case, H)
    local T, N;
    if LANG.HasTinyField(case.model) and Size(H) > 10^6 then  # It may need a permutation group.
      return true;
    fi;
    T := MaximalTorus(case.model, Random(WeylPermutationGroup(RootDatum(case.model))));
    N := Normalizer(H, T);
    return Size(H) mod Size(N) = 0 and ForAll(GeneratorsOfGroup(N),
      n -> n in H and ForAll(GeneratorsOfGroup(T), t -> t^n in T));
  end,

  representation := function(case, H)
    local rho, A, c, a;
    rho := LANG.FaithfulRepresentation(case.model);
    A := Image(rho);
    c := Image(rho, LANG_TEST.PointOfSmallOrder(H, 5));
    a := LangSolve(A, c);
    return FrobeniusImage(A, a) * c = a and Size(GroupOfRationalPoints(A)) = Size(H);
  end,

  option := function(case, H)
    local options, c, a;
    options := rec(q := LANG.Domain(LANG.Extension(LANG_BaseField(case.model), 3)));
    c := LANG_TEST.PointOfSmallOrder(H, 5);
    a := LangSolve(case.model, c, options);
    return Iterated([a, 1, 2, 3], {g, step} -> FrobeniusImage(case.model, g)) * c = a;
  end,

  sylow := {case, H} -> ForAll(
    Union([2, 3], [Random(Filtered(Primes, r -> r = 2 or Size(H) mod r = 0))]), function(r)
      local S;
      S := SylowSubgroup(H, r);
      return Size(S) = r^PValuation(Size(H), r)
             and ForAll(GeneratorsOfGroup(S), g -> g in H and IsOne(g^Size(S)));
    end),

  conjugacy := function(case, H)
    local s, t, C;
    s := LANG_TEST.SemisimplePoint(H, 13);
    t := s^Random(H);
    C := Centralizer(H, s);
    return s^RepresentativeAction(H, s, t) = t and Size(H) mod Size(C) = 0
      and ForAll(GeneratorsOfGroup(C), g -> g in H and g * s = s * g)
      and (Size(H) > 10^4 or Size(C) = Size(Centralizer(NiceObject(H),
                                                        Image(NiceMonomorphism(H), s))));
  end,

  classes := function(case, H)
    local count, classes;
    if IsEmpty(case.base) and Size(H) > 300 then
      return NrConjugacyClasses(H) = Size(H);
    elif not (LANG.HasGoodCharacteristic(case.model) or Size(H) <= 10^4)
         or Length(LANG_Components(RootDatum(case.model))) > 6 then
      return true;
    fi;
    count := NrConjugacyClasses(H);
    if count > 300 then
      classes := ConjugacyClassesIterator(H);
      return ForAll(List([1 .. 5], i -> NextIterator(classes)),
        class -> Representative(class) in H and Size(H) mod Size(class) = 0);
    fi;
    classes := ConjugacyClasses(H);
    return Length(classes) = count and Sum(classes, Size) = Size(H)
      and ForAll(classes, class -> Representative(class) in H)
      and (Size(H) > 10^4 or count = NrConjugacyClasses(NiceObject(H)));
  end,

  # Steinberg's character has norm 1. Up to sign, it is the p-part of the centraliser's order.
  semisimple := function(case, H)
    local p;
    p := Characteristic(case.model);
    return LANG.CellSize(case.model, ReductiveRank(RootDatum(case.model))) > 130
      or Size(H) = Sum(SemisimpleClasses(H),
                       class -> Size(class) * p^(2 * PValuation(Size(H) / Size(class), p)));
  end);

LANG_TEST.CheckModel := function(case, names)
  local name;
  for name in names do
    LANG_TEST.Check(LANG_TEST.ModelChecks.(name)(case, GroupOfRationalPoints(case.model)), name,
                    case.name);
  od;
end;

LANG_TEST.AllModelChecks := Set(RecNames(LANG_TEST.ModelChecks));

# Runs the checks on at most that many random types of G, and returns how many it took.
LANG_TEST.CheckModels := function(G, most, names)
  local types, type;
  types := Shuffle(LANG.SubsystemTypes("test", G));
  types := types{[1 .. Minimum(most, Length(types))]};
  for type in types do
    LANG_TEST.CheckModel(LANG_TEST.ModelOfType(G, type, Random(1, 2)), names);
  od;
  return Length(types);
end;

# The function that closes a set of roots, from the commutators of root elements in G itself.
LANG_TEST.ClosureByCommutators := function(G)
  local R, N, W, table;
  R := RootDatum(G);
  N := LANG_NrPositiveRoots(R);
  W := AsList(WeylPermutationGroup(R));
  table := List([1 .. 2 * N], a -> List([1 .. 2 * N], function(b)
    local w, u;
    w := First(W, w -> a^w <= N and b^w <= N);
    if w = fail then
      return [];
    fi;
    u := LANG.Parts(Comm(RootElement(G, a^w, 1), RootElement(G, b^w, 1))).u;
    return Union([b^LANG.Reflection(R, a)], OnTuples(LANG_Support(u), w^-1));
  end));
  return function(roots)
    local old;
    roots := Union(roots, List(roots, a -> LANG.NegativeRoot(R, a)));
    repeat
      old := roots;
      roots := Union(old, Concatenation(ListX(old, old, {a, b} -> table[a][b])));
    until roots = old;
    return roots;
  end;
end;

# Whether the types of G meet each W-orbit of pairs of a subsystem and a coset once, by listing W.
LANG_TEST.HasTypesOfBruteForce := function(G)
  local R, W, sigma, close, systems, roots, a, new, own, coset, orbits, places;
  R := RootDatum(G);
  W := WeylPermutationGroup(R);
  sigma := LANG.PermutationByFrobenius(G);
  close := LANG_TEST.ClosureByCommutators(G);
  systems := [[[]]];
  for roots in systems do
    for a in Difference([1 .. LANG_NrPositiveRoots(R)], roots[1]) do
      new := close(Union(roots[1], [a]));
      LANG_TEST.Check(close(LANG.BaseOfGeneratedSubsystem(G, Union(roots[1], [a]))) = new,
                      "closure", ViewString(G), roots[1], a);
      if not ForAny(systems, orbit -> new in orbit) then
        Add(systems, Set(Orbit(W, new, OnSets)));
      fi;
    od;
  od;
  own := roots -> AsList(Group(List(roots, a -> LANG.Reflection(R, a)), ()));
  orbits := [];
  for roots in List(systems, First) do
    coset := Filtered(sigma * AsList(W), phi -> OnSets(roots, phi) = roots);
    while not IsEmpty(coset) do
      new := Union(Orbits(Stabilizer(W, roots, OnSets), coset[1] * own(roots)));
      Add(orbits, [roots, new]);
      coset := Difference(coset, new);
    od;
  od;
  LANG_TEST.Check(LANG.SubsystemTypes("test", G)[1] = [[1 .. SemisimpleRank(R)], ()], "first");
  places := List(LANG.SubsystemTypes("test", G), function(type)
    local roots, least, phi;
    LANG_TEST.Check(type[2] in W and OnSets(type[1], sigma * type[2]) = type[1]
                    and LANG.BaseOfGeneratedSubsystem(G, type[1]) = type[1], ViewString(G), type);
    roots := close(type[1]);
    least := First(systems, orbit -> roots in orbit)[1];
    phi := (sigma * type[2])^RepresentativeAction(W, roots, least, OnSets);
    return PositionProperty(orbits, orbit -> orbit[1] = least and phi in orbit[2]);
  end);
  return SortedList(places) = [1 .. Length(orbits)];
end;
