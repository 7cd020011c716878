# SPDX-License-Identifier: GPL-2.0-or-later
# A standard element in the rational class of a semisimple element, without logarithms.
#
# The element is moved into the standard torus, over a field that depends only on the order of its
# twist. There the Weyl group takes it to a least conjugate. That is found along a chain of
# parabolic subgroups, each the stabiliser of a character in the last: the character gets the rarest
# of its possible values. Where several conjugates give that value, all are followed, up to the
# reflections that fix the element. What is left of the Weyl group then makes the twist least.

# For each step of the chain, rec(roots, characters, words): the positive roots of the group, the
# orbit of the character, and for each member a word that takes the first to it.
InstallMethod(LANG_ChainOfCharacters, "for a root datum", [IsRootDatum], function(R)
  local chain;
  chain := LANG.NodeChain(R);
  return List([Length(chain), Length(chain) - 1 .. 1], function(n)
    local nodes, weight, characters, words, seen, i, node, pairing, image;
    nodes := chain{[1 .. n]};
    weight := (CartanMatrix(R){nodes}{nodes}^-1)[n];
    characters := [Lcm(List(weight, DenominatorRat)) * weight * LANG_SimpleRoots(R){nodes}];
    words := [[]];
    seen := ShallowCopy(characters);
    i := 0;
    while i < Length(characters) do
      i := i + 1;
      for node in nodes do
        pairing := characters[i] * LANG_SimpleCoroots(R)[node];
        image := characters[i] - pairing * LANG_SimpleRoots(R)[node];
        if pairing > 0 and not image in seen then
          AddSet(seen, image);
          Add(characters, image);
          Add(words, Concatenation(words[i], [node]));
        fi;
      od;
    od;
    return rec(roots := LANG.RootsOfNodes(R, nodes), characters := characters, words := words);
  end);
end);

# rec(rank, places) for the rarest value of the characters on h: the places where it is taken, and a
# pair by which such results are compared.
LANG.RarestValue := function(characters, h)
  local values, firsts, counts, best;
  values := TransposedMat(LANG_CharacterValues(characters, h));
  firsts := LANG_RowPositions(values, values);
  counts := Collected(firsts);
  best := Minimum(List(counts, Last));
  best := Minimum(List(Filtered(counts, pair -> pair[2] = best),
                       pair -> [pair[2], LANG_Rows(values, [pair[1]]), pair[1]]));
  return rec(rank := best{[1, 2]}, places := Positions(firsts, best[3]));
end;

# A Weyl element that takes the torus element with the row h to the least of its conjugates.
LANG.WeylElementToLeast := function(R, h)
  local candidates, step, found, least, next, i, fixing, place, y, image;
  candidates := [[h, ()]];
  for step in LANG_ChainOfCharacters(R) do
    found := List(candidates, candidate -> LANG.RarestValue(step.characters, candidate[1]));
    least := Minimum(List(found, own -> own.rank));
    next := [];
    for i in PositionsProperty(found, own -> own.rank = least) do
      h := candidates[i][1];
      fixing := Difference([1 .. Length(step.roots)], LANG_Support(
        LANG_CharacterValues(LANG_Roots(R){step.roots}, h)
        - LANG.Ones(LANG_Field(h), Length(step.roots))));
      fixing := Coroots(R){step.roots{fixing}};
      for place in found[i].places do
        if ForAll(fixing, coroot -> step.characters[place] * coroot >= 0) then
          y := LANG.WeylElementOfWord(R, step.words[place]);
          image := LANG_CharacterValues(LANG.WeylMatrixOnX(R, y), h);
          if ForAll(next, candidate -> candidate[1] <> image) then
            Add(next, [image, candidates[i][2] / y]);
          fi;
        fi;
      od;
    od;
    candidates := next;
  od;
  return candidates[PositionMinimum(candidates, First)][2];
end;

# An element of the cover over an extension of K that has the coordinates of g, up to an
# automorphism that fixes the split field.
LANG.OverExtensionOf := function(setting, g, K)
  local own, k, y, polynomial, map;
  own := LANG.ElementField(g);
  K := LANG.ExtensionWithDegree(K, LANG.Degree(own));
  if LANG.IsSubfield(own, K) then
    return LANG.EmbedElement(g, K);
  fi;
  k := LANG.SplitField(setting.model);
  y := LANG.Generator(own);
  polynomial := Iterated(List([1 .. LANG.RelativeDegree(own, k)], i -> LANG.Augment(
    [-LANG.Frobenius(y, i * LANG.Degree(k)), OneOp(y)])), LANG_PolynomialProduct);
  map := LANG.PowerMatrix(LANG.PolynomialRoots(LANG.Embed(LANG.Project(polynomial, k), K))[1],
                          LANG.Degree(own));
  return LANG.NewElement(g!.group, LANG_LinearMap(g!.coordinates, map, K), g!.word);
end;

# A field over which Lang's equation can be solved for the representative of each twist of this
# order. The square of the norm of such a representative is 1.
LANG.FieldOfTwist := function(setting, phi)
  local map, degree;
  map := LANG.TorusMapOfGroup(setting.model, setting.sigma^-1 * phi);
  degree := map.order * map.stepDegree * GcdInt(2, Characteristic(setting.model) - 1);
  return LANG.Remembered(setting.fields, degree,
                         {} -> LANG.ExtensionWithDegree(LANG.SplitField(setting.model), degree));
end;

# A result of LANG.MovedBy for a rational semisimple element of the model, whose values, base and
# twist depend only on its class. It also has
#   field        that of LANG.FieldOfTwist
#   components   the Weyl elements that keep all three
#   key          a list of integers that determines them
LANG.MovedToLeast := function(caller, setting, s)
  local R, moved, K, g, moveBy, keeping;
  R := setting.datum;
  moved := LANG.MovedIntoTorus(caller, setting, [s], LANG.SplitField(setting.model));
  K := LANG.FieldOfTwist(setting, moved.phi);
  g := LANG.OverExtensionOf(setting, moved.conjugator, K);
  moveBy := function(x)
    g := LANG.WeylLift(setting.cover, LANG.ElementField(g), x)^-1 * g;
    return LANG.MovedBy(setting, LANG.ImageInModel(setting, g), [s]);
  end;
  moved := moveBy(LANG.WeylElementToLeast(R, LANG.Descend(moveBy(()).values[1], K)));
  keeping := [()];
  if not setting.hasConnectedCentralisers then
    keeping := LANG.WeylElementsBetween(R, moved, moved);
    moved := moveBy(keeping[PositionMinimum(keeping, x -> moved.phi^x)]);
    if LANG.Degree(LANG.FieldOfTwist(setting, moved.phi)) <> LANG.Degree(K) then
      LANG.Error(caller, "the twist of an element failed its check; please report this input");
    fi;
  fi;
  moved.field := K;
  moved.components := Set(Filtered(keeping, x -> moved.phi^x = moved.phi));
  moved.key := [LANG_Integers(LANG.Descend(moved.values[1], K))[1],
                OnTuples([1 .. SemisimpleRank(R)], moved.phi)];
  return moved;
end;
