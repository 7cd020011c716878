# SPDX-License-Identifier: GPL-2.0-or-later
# The route for the identity component of a group G with an exceptional factor.
#
# Write x = s u, and move s to the standard element of its class. Then u lies in the product S of
# the simply connected groups of the factors of its centraliser, where a solver knows its class. The
# centraliser of s in G is S times a group A that the torus and lifts of the components generate. So
# the class of x is that of s, with the orbit of the class of u under A. That orbit is short, and
# its stabiliser, corrected by elements of S, gives the centraliser of x.
#
# All this is done in the standard subgroup of the model, with a twisted Frobenius map.

# The centraliser of a standard element, from a result of LANG.MovedToLeast. It has
#   subgroup     a result of LANG.PinnedSubgroup
#   inclusions   those of its simple factors, cycle by cycle
#   characters   those that are trivial on its torus in G
#   lifts()      for each component, an element of A
LANG.StandardCentraliser := function(setting, moved)
  local w, M;
  w := setting.sigma^-1 * moved.phi;
  M := LANG.PinnedSubgroup(LANG.NewWeylTwist(setting.cover, w, moved.field), moved.base,
    LANG.FactorCycles(setting.model, moved.base, moved.phi, setting.groups),
    LANG.FixedRandomSource());
  return rec(setting := setting, subgroup := M, inclusions := LANG.InclusionsOfFactors(M),
    characters := LANG.CharactersOfTorus(setting, w),
    lifts := LANG.Lazy({} -> List(moved.components, x -> LANG.ImageInModel(
      setting, LANG.DescendElement(LANG.FixedWeylLift(M.twist, x, LANG.FixedRandomSource()),
                                   moved.field)))));
end;

# The element of S with these parts in the groups of the cycles.
LANG.PointOfCycles := {C, parts} -> LANG.ImageInModel(C.setting, Product(
  ListN(C.subgroup.cycles, parts, {cycle, g} -> LANG.PointOfCycle(C.subgroup, cycle, g)),
  LANG.ElementOfFactors(C.setting.cover, C.subgroup.twist.field, [])));

# rec(element, parts, key) for a unipotent element of S, with a result of LANG.UnipotentAnalysis for
# each cycle; or fail if one has none.
LANG.UnipotentInCentraliser := function(C, u)
  local parts;
  parts := List(C.subgroup.cycles, cycle -> LANG.UnipotentAnalysis(
    cycle.group,
    LANG.ElementOfFactors(
      LANG_AdjointGroup(cycle.group), LANG.SplitField(cycle.group),
      LANG.FactorsUnderMap(LANG.ProjectedFactors(Concatenation(C.inclusions), cycle.inclusion, u),
                           cycle.embedding.back))));
  if fail in parts then
    return fail;
  fi;
  return rec(element := u, parts := parts, key := List(parts, part -> part.key));
end;

# An element of S that takes one such result to another with the same key.
LANG.ConjugatorInCycles := {C, from, to} -> LANG.PointOfCycles(C, ListN(from.parts, to.parts,
  {x, y} -> x.conjugator() / y.conjugator()));

# The orbit of the class of such a result under the lifts and the part of the torus for these
# primes.
LANG.OrbitOfUnipotent := function(caller, C, unipotent, primes)
  local H, K, generators;
  H := C.setting.model;
  K := C.subgroup.twist.field;
  generators := LANG.ShortList(Concatenation(C.lifts(), List(
    LANG.HallTorusGenerators(C.characters, primes, K), h -> LANG.TorusElementOfRow(H, h))));
  return LANG.SmallOrbit(caller, unipotent, LANG.EmbedElement(One(H), K), generators,
  function(own, i)
    if IsOne(own.element) then
      return own;
    fi;
    return LANG.UnipotentInCentraliser(C, own.element^generators[i]);
  end, own -> own.key);
end;

# What is known of a rational point g of the model, or fail. It has
#   moved, centraliser   for its semisimple part
#   conjugator()         an element a over their field, for which g^a lies in that centraliser
#   unipotent, orbit     for the unipotent part of g^a
LANG.DecomposedElement := function(caller, setting, g)
  local parts, own, u;
  parts := LANG.JordanPartsOfSteinbergElement(caller, g);
  own := rec(semisimple := parts[1], moved := LANG.MovedToLeast(caller, setting, parts[1]));
  own.centraliser := LANG.StandardCentraliser(setting, own.moved);
  own.conjugator := LANG.Lazy({} -> LANG.ImageInModel(setting, LANG.DescendElement(
    LANG.SolvedInCentraliser(setting, own.moved, own.moved.conjugator).conjugator,
    own.moved.field)));
  u := LANG.EmbedElement(parts[2], own.moved.field);
  if not IsOne(u) then
    u := u^own.conjugator();
  fi;
  own.unipotent := LANG.UnipotentInCentraliser(own.centraliser, u);
  if own.unipotent = fail then
    return fail;
  fi;
  own.orbit := LANG.OrbitOfUnipotent(caller, own.centraliser, own.unipotent, PrimeDivisors(Product(
    own.centraliser.subgroup.cycles,
    cycle -> LANG.CoprimePart(DeterminantIntMat(CartanMatrix(LANG_RootDatum(cycle.group))),
                              Characteristic(setting.model)))));
  own.least := own.orbit.points[PositionMinimum(own.orbit.points, point -> point.key)];
  own.key := [own.moved.key, own.least.key];
  return own;
end;

# An element that takes g to the standard semisimple element, times one that depends only on the
# key.
LANG.ConjugatorOfDecomposed := function(own)
  local a, moved;
  a := LANG.ElementReaching(own.orbit, own.least.key);
  moved := LANG.UnipotentInCentraliser(own.centraliser, own.unipotent.element^a);
  return own.conjugator() * a * LANG.PointOfCycles(own.centraliser,
                                                   List(moved.parts, part -> part.conjugator()));
end;

# An element of the centraliser of the semisimple part, corrected to one that centralises g^a.
LANG.IntoCentraliserOfDecomposed := function(own, c)
  local C, image;
  C := own.centraliser;
  if IsOne(own.unipotent.element) then
    return c;
  fi;
  image := LANG.UnipotentInCentraliser(C, own.unipotent.element^c);
  if image.key <> own.unipotent.key then
    c := c / LANG.ElementReaching(own.orbit, image.key);
    image := LANG.UnipotentInCentraliser(C, own.unipotent.element^c);
  fi;
  return c * LANG.ConjugatorInCycles(C, image, own.unipotent);
end;

# write(c) is the user's form of an element that centralises g^a.
LANG.CentraliserOfDecomposed := function(caller, own, write)
  local C, H, cycles, torus;
  C := own.centraliser;
  H := C.setting.model;
  cycles := C.subgroup.cycles;
  torus := LANG.TorusSystem(C.characters, ReductiveRank(C.setting.datum));
  return rec(
    size := Product(torus.divisors) * Length(own.moved.components) / Length(own.orbit.points)
            * Product(cycles, cycle -> LANG_IndexOfTorus(cycle.group))
            / Product(own.unipotent.parts, part -> part.size),
    generators := function()
      local orbit;
      orbit := LANG.OrbitOfUnipotent(
        caller, C, own.unipotent,
        LANG.TorusPrimes(caller, Characteristic(H), Last(torus.divisors)));
      return List(Concatenation(
        List(LANG.StabiliserGenerators(orbit), c -> LANG.IntoCentraliserOfDecomposed(own, c)),
        ListX([1 .. Length(cycles)], i -> own.unipotent.parts[i].generators(caller), {i, g} ->
          LANG.ImageInModel(C.setting, LANG.PointOfCycle(C.subgroup, cycles[i], g)))), write);
    end,
    random := source -> write(LANG.IntoCentraliserOfDecomposed(own, Random(source, C.lifts())
      * LANG.TorusElementOfRow(H, LANG.RandomInTorusSystem(source, C.subgroup.twist.field, torus))
      * LANG.PointOfCycles(C,
                           List(cycles, cycle -> LANG.RandomRationalPoint(source, cycle.group))))));
end;

# If the centraliser of the semisimple part of x has only classical factors, the centraliser of x in
# that knows more. This adds it to the knowledge of the one in G, on demand.
LANG.WithKnowledgeOfClassicalCentraliser := function(G, x, own, knowledge)
  local parent, same;
  if IsOne(own.unipotent.element) or not LANG.IsConnectedOfLieType(G)
     or not ForAll(own.centraliser.subgroup.cycles, LANG.IsClassicalCycle) then
    return knowledge;
  fi;
  parent := LANG.Once({} -> LANG.ToralCentraliser(G, [LANG.FromModelOfGroup(G, own.semisimple)]));
  same := LANG.Once({} -> Centralizer(parent(), x));
  knowledge.route := C -> LANG.RouteOfGroup(same());
  knowledge.centre := C -> Centre(same());
  knowledge.isSolvable := {} -> IsSolvableGroup(same());
  knowledge.prime := Characteristic(own.moved.field);
  knowledge.core := C -> PCore(same(), knowledge.prime);
  return knowledge;
end;

LANG.RouteBySemisimplePart := function(G)
  local setting, rational, decomposed, checked;
  setting := LANG_ClassSetting(G);
  rational := g -> Immutable(LANG.FromModelOfGroup(G, g));
  decomposed := function(caller, x)
    if not IsBound(x.own) then
      x.own := LANG.DecomposedElement(caller, setting, x.inModel);
    fi;
    return x.own;
  end;
  checked := function(caller, g, from, to)
    g := rational(g);
    LANG.CheckConjugator(caller, y -> y in G, g, [from.element], [to.element]);
    return g;
  end;
  return rec(
    read := function(x)
      if not x in G then
        return fail;
      fi;
      return First([rec(element := x, inModel := LANG.ToModelOfGroup(G, x))],
                   read -> read.inModel <> fail);
    end,
    takes := {caller, elements} -> Length(elements) = 1 and decomposed(caller, elements[1]) <> fail,
    centraliser := function(caller, elements)
      local x, own;
      x := elements[1];
      own := decomposed(caller, x);
      return LANG.WithKnowledgeOfClassicalCentraliser(G, x.element, own,
        LANG.CentraliserOfDecomposed(
          caller, own, c -> checked(caller, own.conjugator() * c / own.conjugator(), x, x)));
    end,
    conjugator := function(caller, from, to)
      local x, y;
      x := decomposed(caller, from[1]);
      y := decomposed(caller, to[1]);
      if y = fail or x.key <> y.key then
        return fail;
      fi;
      return checked(caller, LANG.ConjugatorOfDecomposed(x) / LANG.ConjugatorOfDecomposed(y),
                     from[1], to[1]);
    end,
    least := {caller, x} -> rec(key := decomposed(caller, x).key, conjugator := function()
      local twist;
      twist := x.own.centraliser.subgroup.twist;
      return rational(LANG.ConjugatorOfDecomposed(x.own) / LANG.ImageInModel(setting,
        LANG.SolveOverExtension(setting.cover, LANG.WeylLift(setting.cover, twist.field, twist.w),
                                LANG.LargestFieldDegree, LANG.OptionsWithFixedSeed())));
    end),
    names := x -> LANG.NamesOfCycles(setting.datum, x.own.centraliser.subgroup.cycles,
      List(x.own.least.parts, part -> part.name), Length(x.own.moved.components)));
end;
