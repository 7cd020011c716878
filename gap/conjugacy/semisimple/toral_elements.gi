# SPDX-License-Identifier: GPL-2.0-or-later
# Commuting semisimple elements, moved into the standard torus; in every type and characteristic.
#
# Conjugate s to an element h = g * s / g of the standard torus. The roots that are trivial on h
# give its connected centraliser M. A further element is moved within M, and so on. The cocycle
# g^F / g is n * z, with z in M and a Weyl representative n that keeps the base of M. Lang's
# equation in M removes z, and then a = g^-1 has a^F * n = a: that is the placement of the connected
# centraliser of the elements. Two lists are conjugate when a Weyl element matches their values and
# their twists, and then the quotient of their a is a conjugator. As a lies in the simply connected
# cover, that conjugator lies in every group whose structure has no signs.

LANG.IsSemisimpleElement := g -> ForAll(LANG_Factors(LANG.MinimalPolynomial(LANG.ElementMatrix(
  LANG.MinimalModule("LangSteinberg", LANG.DatumOf(g!.group)), g))), factor -> factor[2] = 1);

# The user's elements in the model, if they are commuting semisimple rational points of the identity
# component; otherwise fail.
LANG.ToralElements := function(G, elements)
  if not (LANG.IsReductiveOfLieType(G) and ForAll(elements, x -> LANG.IsOfElementFamily(G, x)
            and LANG.IsRationalPoint(LANG_LieStructure(G).group, x))
          and LANG.CommuteElementwise(elements, elements)) then
    return fail;
  fi;
  elements := List(elements, x -> LANG.ToModelOfGroup(G, x));
  if fail in elements or not ForAll(elements, LANG.IsSemisimpleElement) then
    return fail;
  fi;
  return elements;
end;

# A g over an extension of K that moves all the elements into the standard torus; or fail if they
# lie in no torus together.
LANG.ConjugatorIntoTorus := function(caller, H, elements, K)
  local R, limit, g, moved, s, placement, found;
  R := LANG_RootDatum(H);
  limit := LANG.Limit("maxDegree");
  g := LANG.EmbedElement(One(H), K);
  moved := [];
  for s in elements do
    if not LANG.IsInStandardTorus(g * s / g) then
      K := LANG.ElementField(g);
      placement := LANG.StandardPlacement(LANG.NewReductiveGroup(R, K, ()), LANG.BaseOfRoots(
        R, LANG.RootsTrivialOn(R, List(moved, t -> g * t / g))));
      found := LANG.PreimageOfPlaced(placement, g * s / g);
      if found = fail then
        return fail;
      fi;
      found := LANG.Diagonalised(placement.model, found, K, LANG.LimitOfReduction(H, limit),
                                 GlobalMersenneTwister);
      if found = fail then
        LANG.Error(caller, "the eigenvalues of an element need a field of degree ",
                   LANG.PastLimit("maxDegree"));
      fi;
      g := LANG.AsElementOf(caller, H, LANG.ImageOfPlaced(
        placement, LANG.EmbedElement(found.conjugator, LANG_Field(found.torus)))) * g;
    fi;
    Add(moved, s);
  od;
  return g;
end;

# The elements as g moves them into the torus. The components are:
#   conjugator   g, in the cover
#   values       for each element, the row of the values of h
#   base, phi    the base of M, and the permutation of the roots by the twist
LANG.MovedBy := function(setting, g, elements)
  local R, K, base, c;
  R := setting.datum;
  K := LANG.ElementField(g);
  elements := List(elements, s -> LANG.EmbedElement(g * s / g, K));
  base := LANG.BaseOfRoots(R, LANG.RootsTrivialOn(R, elements));
  g := LANG.ElementOfFactors(setting.cover, K, LANG.FactorsModuloTorus(g));
  c := LANG_FrobeniusImage(setting.cover, g) / g;
  return rec(conjugator := g, values := List(elements, h -> LANG.Parts(h).h), base := base,
             phi := LANG.MatchedBases(R, setting.sigma * LANG.WeylElementOfWord(R, c!.word),
                                      base, base));
end;

# The same for a g over an extension of K; or fail if there is none.
LANG.MovedIntoTorus := function(caller, setting, elements, K)
  local g;
  g := LANG.ConjugatorIntoTorus(caller, setting.model, elements, K);
  if g = fail then
    return fail;
  fi;
  return LANG.MovedBy(setting, g, elements);
end;

LANG.FieldOfMoved := moved -> LANG.ElementField(moved.conjugator);

# The base, and then for each list of values that a root takes on the reference the set of the roots
# that take it on the moved elements; small sets first.
LANG.SetsOfValues := function(R, moved, reference)
  local table, first, colours, order;
  table := own -> TransposedMat(LANG_Stack(List(own.values,
    h -> LANG_CharacterValues(LANG_Roots(R), LANG.Embed(h, LANG.FieldOfMoved(moved))))));
  first := LANG_RowPositions(table(reference), table(reference));
  colours := LANG_RowPositions(table(reference), table(moved));
  order := Collected(first);
  StableSortBy(order, Last);
  return Concatenation([moved.base], List(order, pair -> Positions(colours, pair[1])));
end;

# The Weyl elements that take the values and the base of one list of moved elements to those of
# another, whose field is a subfield.
LANG.WeylElementsBetween := function(R, from, to)
  local sets, found, target;
  found := rec(element := (), stabiliser := [()]);
  if SemisimpleRank(R) > 0 then
    sets := [LANG.SetsOfValues(R, from, to), LANG.SetsOfValues(R, to, to)];
    if List(sets[1], Length) <> List(sets[2], Length) then
      return [];
    fi;
    found := LANG.SetsTransporter(LANG.FreshCopy(WeylPermutationGroup(R)), sets[1], sets[2]);
  fi;
  if found = fail then
    return [];
  fi;
  target := List(to.values, h -> LANG.Embed(h, LANG.FieldOfMoved(from)));
  return Filtered(List(found.stabiliser, x -> found.element * x),
    x -> List(from.values, h -> LANG_CharacterValues(LANG.WeylMatrixOnX(R, x^-1), h)) = target);
end;

# Those that also take the twist along.
LANG.WeylConjugators := {R, from, to} -> Filtered(LANG.WeylElementsBetween(R, from, to),
                                                  x -> from.phi^x = to.phi);

# rec(conjugator, pinning): a in the cover, and a pinning of M that the twist keeps. The cocycle of
# g must lie in the coset of M for the twist of the moved elements.
LANG.SolvedInCentraliser := function(setting, moved, g)
  local cover, twist, M, cocycle, t;
  cover := setting.cover;
  twist := LANG.TwistOfCover(setting, setting.sigma^-1 * moved.phi, LANG.ElementField(g));
  M := LANG.PinnedSubgroup(twist, moved.base, LANG.FactorCycles(
    setting.model, moved.base, moved.phi, setting.groups), GlobalMersenneTwister);
  cocycle := g -> LANG.WeylLift(cover, twist.field, twist.w)^-1 * LANG_FrobeniusImage(cover, g) / g;
  g := LANG.EmbedElement(g, twist.field);
  g := LANG.SolveInSubgroup(M, cocycle(g), LANG.SolveOptions("LangSteinberg", [], [])) * g;
  t := LANG.SolveInTorus(twist.torus, LANG.Parts(cocycle(g)).h, 2, GlobalMersenneTwister);
  g := LANG.TorusElementOfRow(cover, t) * g;
  return rec(conjugator := g^-1, pinning := LANG.Embed(M.pinning, LANG.ElementField(g)));
end;

# The placement of the connected centraliser.
LANG.PlacementOfCentraliser := function(setting, moved)
  local found;
  found := LANG.SolvedInCentraliser(setting, moved, moved.conjugator);
  return LANG.NewPlacement(setting.model, LANG.ImageInModel(setting, found.conjugator), moved.base,
                           found.pinning);
end;

# A user's element of the identity component of G that takes the first list to the conjugate of the
# second by the Weyl element x, which takes the base and the twist of the second to the first's.
LANG.ConjugatorOfMoved := function(G, first, second, x)
  local setting, a, b;
  setting := LANG_ClassSetting(G);
  a := LANG.SolvedInCentraliser(setting, first, LANG.EmbedElement(
    first.conjugator, LANG.FieldOfMoved(second))).conjugator;
  b := LANG.SolvedInCentraliser(setting, first,
    LANG.WeylLift(setting.cover, LANG.ElementField(a), x)^-1 * second.conjugator).conjugator;
  return LANG.FromModelOfGroup(G, LANG.ImageInModel(setting, a / b));
end;

# The function that takes an element r of G to one of its component that conjugates the user's
# elements `from` as asked, or to fail if there is none. The target `to` has been moved into the
# torus, and match(moved, to) lists Weyl elements that take moved elements to it.
LANG.ToralTransporter := {caller, G, from, to, match} -> function(r)
  local setting, first, x;
  setting := LANG_ClassSetting(G);
  first := LANG.MovedIntoTorus(caller, setting, List(from, s -> LANG.ToModelOfGroup(G, s^r)),
                               LANG.FieldOfMoved(to));
  if first = fail then
    return fail;
  fi;
  x := match(first, to);
  if IsEmpty(x) then
    return fail;
  fi;
  return r / LANG.ConjugatorOfMoved(G, to, first, x[1]);
end;
