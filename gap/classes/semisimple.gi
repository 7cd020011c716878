# SPDX-License-Identifier: GPL-2.0-or-later
# Centralisers and conjugacy of semisimple elements, in every type and characteristic.
#
# Conjugate s to an element h = g * s / g of the standard torus. The roots that are trivial on h
# give its connected centraliser M. The cocycle g^F / g is n * z, with z in M and a Weyl
# representative n that keeps the base of M. Lang's equation in M removes z, and then a = g^-1 has
# a^F * n = a. So the centraliser of s is the conjugate by a of the points of that of h which the
# twist by n fixes. Two elements are conjugate when a Weyl element matches their h and their twists,
# and then the quotient of their a is a conjugator. As a lies in the simply connected cover, that
# conjugator lies in every group of Lie type.

LANG.IsSemisimpleElement := g -> ForAll(LANG_Factors(LANG.MinimalPolynomial(LANG.ElementMatrix(
  LANG.MinimalModule("LangSteinberg", LANG.DatumOf(g!.group)), g))), factor -> factor[2] = 1);

# rec(conjugator, torus, base, phi): g in the cover, over an extension of K, the values of h, the
# base of M, and the permutation of the roots by the twist.
LANG.PlacedInTorus := function(caller, setting, s, K)
  local R, limit, found, g, base, c;
  R := setting.datum;
  limit := LANG.SolveOptions(caller, [], []).maxDegree;
  found := LANG.Diagonalised(setting.model, s, K, LANG.LimitOfReduction(setting.model, limit),
                             GlobalMersenneTwister);
  if found = fail then
    LANG.Error(caller, "the eigenvalues of the element need a field of degree past the limit of ",
               limit);
  fi;
  g := LANG.ElementOfFactors(setting.cover, LANG_Field(found.torus), LANG.FactorsModuloTorus(
    LANG.EmbedElement(found.conjugator, LANG_Field(found.torus))));
  base := LANG.BaseOfRoots(
    R, LANG.RootsTrivialOn(R, [LANG.TorusElementOfRow(setting.model, found.torus)]));
  c := LANG_FrobeniusImage(setting.cover, g) / g;
  return rec(conjugator := g, torus := found.torus, base := base,
             phi := LANG.MatchedBases(R, setting.sigma * LANG.WeylElementOfWord(R, c!.word),
                                      base, base));
end;

# The values of h^x, for a Weyl element x.
LANG.ConjugateValues := {R, h, x} -> LANG_CharacterValues(LANG.WeylMatrixOnX(R, x^-1), h);

# The base, and then for each value that a root takes on `reference` the set of the roots that take
# it on the placed element; small sets first.
LANG.SetsOfValues := function(R, placed, reference)
  local column, first, colours, order;
  column := h ->
    TransposedMat(LANG_CharacterValues(LANG_Roots(R), LANG.Embed(h, LANG_Field(placed.torus))));
  first := LANG_RowPositions(column(reference), column(reference));
  colours := LANG_RowPositions(column(reference), column(placed.torus));
  order := Collected(first);
  StableSortBy(order, Last);
  return Concatenation([placed.base], List(order, pair -> Positions(colours, pair[1])));
end;

# The Weyl elements that take the values, the base and the twist of one placed element to those of
# another, whose field is a subfield.
LANG.WeylConjugators := function(R, from, to)
  local sets, found, target;
  sets := [LANG.SetsOfValues(R, from, to.torus), LANG.SetsOfValues(R, to, to.torus)];
  if List(sets[1], Length) <> List(sets[2], Length) then
    return [];
  fi;
  found := LANG.SetsTransporter(LANG.FreshCopy(WeylPermutationGroup(R)), sets[1], sets[2]);
  if found = fail then
    return [];
  fi;
  target := LANG.Embed(to.torus, LANG_Field(from.torus));
  return Filtered(List(found.stabiliser, x -> found.element * x),
                  x -> from.phi^x = to.phi and LANG.ConjugateValues(R, from.torus, x) = target);
end;

# rec(frame, subgroup): a in the cover, and the pinned subgroup M, for a conjugator g whose cocycle
# lies in the coset of M for the twist of the placed element.
LANG.FrameOfElement := function(setting, placed, g)
  local cover, twist, M, cocycle, t;
  cover := setting.cover;
  twist := LANG.TwistOfCover(setting, setting.sigma^-1 * placed.phi, LANG.ElementField(g));
  M := LANG.PinnedSubgroup(twist, placed.base, LANG.FactorCycles(
    setting.model, placed.base, placed.phi, setting.groups), GlobalMersenneTwister);
  cocycle := g -> LANG.WeylLift(cover, twist.field, twist.w)^-1 * LANG_FrobeniusImage(cover, g) / g;
  g := LANG.EmbedElement(g, twist.field);
  g := LANG.SolveInSubgroup(M, cocycle(g), LANG.SolveOptions("LangSteinberg", [], [])) * g;
  t := LANG.SolveInTorus(twist.torus, LANG.Parts(cocycle(g)).h, 2, GlobalMersenneTwister);
  return rec(frame := (LANG.TorusElementOfRow(cover, t) * g)^-1, subgroup := M);
end;

# The user's form of an element of the model, which is checked to lie in G.
LANG.CheckedPoint := function(caller, G, g)
  local H;
  H := LANG_LieStructure(G).model;
  g := LANG.DescendElement(g, LANG.SplitField(H));
  if g = fail or LANG_FrobeniusImage(H, g) <> g
     or not LANG.IsRowOfOnes(LANG.ValuesInQuotient(LANG_LieStructure(G), g)) then
    LANG.Error(caller, "the result failed its check; please report this input");
  fi;
  return LANG.FromModelOfGroup(G, g);
end;

# An element of the identity component of G that conjugates one semisimple element of the model to
# another, or fail.
LANG.SemisimpleConjugator := function(G, s, t)
  local caller, setting, first, second, x, a, b;
  caller := "RepresentativeAction";
  setting := LANG_ClassSetting(G);
  first := LANG.PlacedInTorus(caller, setting, s, LANG.SplitField(setting.model));
  second := LANG.PlacedInTorus(caller, setting, t, LANG_Field(first.torus));
  x := LANG.WeylConjugators(setting.datum, second, first);
  if IsEmpty(x) then
    return fail;
  fi;
  a := LANG.FrameOfElement(setting, first,
                           LANG.EmbedElement(first.conjugator, LANG_Field(second.torus))).frame;
  b := LANG.FrameOfElement(setting, first,
    LANG.WeylLift(setting.cover, LANG.ElementField(a), x[1])^-1 * second.conjugator).frame;
  return LANG.CheckedPoint(caller, G, LANG.ImageInModel(setting, a / b));
end;

# rec(generators, size) for the centraliser in the identity component of G.
LANG.SemisimpleCentraliser := function(G, s)
  local caller, setting, placed, components, found, M, a, characters, system, points;
  caller := "Centralizer";
  setting := LANG_ClassSetting(G);
  placed := LANG.PlacedInTorus(caller, setting, s, LANG.SplitField(setting.model));
  components := LANG.WeylConjugators(setting.datum, placed, placed);
  found := LANG.FrameOfElement(setting, placed, placed.conjugator);
  M := found.subgroup;
  a := LANG.ImageInModel(setting, found.frame);
  characters := LANG.CharactersOfTorus(setting, M.twist.w);
  system := LANG.TorusSystem(characters, ReductiveRank(setting.datum));
  points := Concatenation(
    ListX(M.cycles, cycle -> GeneratorsOfGroup(GroupOfRationalPoints(cycle.group)),
          {cycle, g} -> LANG.PointOfCycle(M, cycle, g)),
    List(Difference(components, [()]), x -> LANG.FixedWeylLift(
      LANG.TwistOfCover(setting, M.twist.w, LANG.ElementField(a)), x, GlobalMersenneTwister)));
  points := Concatenation(List(points, g -> LANG.ImageInModel(setting, g)), List(
    LANG.HallTorusGenerators(characters, LANG.TorusPrimes(caller, Characteristic(setting.model),
      Last(system.divisors)), M.twist.field),
    h -> LANG.TorusElementOfRow(setting.model, h)));
  return rec(generators := List(points, g -> LANG.CheckedPoint(caller, G, a * g / a)),
             size := Length(components) * Product(system.divisors)
                     * Product(M.cycles, cycle -> LANG_IndexOfTorus(cycle.group)));
end;

# The element in the model if it is a semisimple one of the identity component of G; otherwise fail.
LANG.SemisimpleInModel := function(G, x)
  local g;
  if LANG_LieStructure(G) = fail or SemisimpleRank(LANG_RootDatum(LANG_LieStructure(G).model)) = 0
     or not (LANG.IsOfElementFamily(G, x) and x in G) then
    return fail;
  fi;
  g := LANG.ToModelOfGroup(G, x);
  if g = fail or not LANG.IsSemisimpleElement(g) then
    return fail;
  fi;
  return g;
end;

# An element of the coset of `start` by the identity component that takes x to y, or fail.
LANG.ConjugatorInCoset := function(G, start, x, y)
  local z;
  z := LANG.SemisimpleConjugator(G, LANG.ToModelOfGroup(G, x^start), LANG.ToModelOfGroup(G, y));
  if z = fail then
    return fail;
  elif x^(start * z) <> y then
    LANG.Error("RepresentativeAction", "the result failed its check; please report this input");
  fi;
  return start * z;
end;

InstallOtherMethod(RepresentativeActionOp, "for semisimple elements of a group of Lie type",
                   [LANG_IsGroupOfLieType, IsObject, IsObject, IsFunction], LANG.SemisimpleRank,
function(G, x, y, act)
  local z;
  if not act in [OnPoints, \^] or LANG.SemisimpleInModel(G, x) = fail
     or LANG.SemisimpleInModel(G, y) = fail then
    TryNextMethod();
  fi;
  z := LANG.ConjugatorInCoset(G, One(G), x, y);
  if z = fail and LANG_LieStructure(G).outer <> fail then
    return LANG.ConjugatorInCoset(G, LANG_LieStructure(G).outer, x, y);
  fi;
  return z;
end);

InstallMethod(CentralizerOp, "for a semisimple element of a group of Lie type", IsCollsElms,
              [LANG_IsGroupOfLieType, IsMultiplicativeElementWithInverse], LANG.SemisimpleRank,
              function(G, x)
  local s, found, outer;
  s := LANG.SemisimpleInModel(G, x);
  if s = fail then
    TryNextMethod();
  fi;
  found := LANG.SemisimpleCentraliser(G, s);
  outer := LANG_LieStructure(G).outer;
  if outer <> fail then
    outer := LANG.ConjugatorInCoset(G, outer, x, x);
  fi;
  if outer <> fail then
    found := rec(generators := Concatenation(found.generators, [outer]), size := 2 * found.size);
  fi;
  if ForAny(found.generators, g -> g * x <> x * g) then
    LANG.Error("Centralizer", "the result failed its check; please report this input");
  fi;
  return LANG.KnownSubgroup(G, found.generators, found.size, g -> g * x = x * g);
end);
