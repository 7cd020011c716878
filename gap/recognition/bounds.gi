# SPDX-License-Identifier: GPL-2.0-or-later
# How much of the rational points a user's matrix group G holds. Its generators bound it from above,
# by their determinants or spinor norms; gap/finite/structure/characters.gi does the same in any
# model. Tori lie in G only if it reaches that bound. A classical group takes a shortcut on its own
# matrices, which is five to ten times as fast as a first trip through its model.

# Up to this number of vectors, a stabiliser chain settles that for the groups that are too small to
# be recognised.
LANG.MaxPermutedVectors := 20000;

# The characters that cut a natural group out of the tori of its classical group A. An element of SO
# lies in Omega if its lift to Spin is rational, which a spin weight detects.
LANG.CongruencesOfNaturalGroup := function(A, natural)
  local space;
  space := natural.space;
  if space.kind in ["linear", "unitary"] and not A!.isSpecial then
    return {w, matrix} -> [ListWithIdenticalEntries(A!.dimension, natural.index)];
  elif space.kind = "orthogonal" and Characteristic(A) > 2
       and not LANG.IsSimilitudeInGroup(natural, LANG.IsometryWithInvariants(space, [0, 1])) then
    return {w, matrix} -> [Sum(matrix) / 2];
  fi;
  return LANG.NoCongruences;
end;

# The largest group that the generators can generate, as rec(size, pairs, signs, components).
LANG.BoundThroughModel := function(caller, A, one, generators)
  local H, G, connected, elements, pairs, bound;
  H := LANG_ReductiveModel(A);
  G := LANG_ParentGroup(H);
  connected := LANG.ComponentsOfGenerators(caller, A, one, generators);
  elements := Concatenation([One(G)], connected.elements);
  pairs := LANG.PairsOfElements(caller, LANG.LeviModel(H), elements);
  if not IsReductiveGroup(H) then
    pairs := LANG.PairsOfCharacters(
      G, List(pairs, pair -> pair{[1 .. ReductiveRank(LANG_RootDatum(G))]}));
  fi;
  bound := rec(model := H, pairs := pairs, components := connected.components,
               signs := LANG.SignsVanishingOn(LANG.SignCharacters(H), elements, Characteristic(H)));
  bound.size := LANG.SizeOfStructure(bound);
  return bound;
end;

# The order of a group with few vectors, which is at most the bound.
LANG.SizeByAction := function(generators, bound)
  local vectors, permutations;
  generators := List(generators, LANG.ToConwayTwin);
  vectors := AsSSortedList(LANG.Domain(LANG_Field(generators[1]))^NrRows(generators[1]));
  permutations := Group(List(generators, g -> Permutation(LANG.Unpack(g), vectors, OnRight)));
  return LANG.WithFixedRandomness(
    {} -> SizeStabChain(StabChainOp(permutations, rec(limit := bound))));
end;

# Whether G has the size of its bound. It has if it contains the group of Lie type.
LANG.ReachesBound := function(caller, G, A, size)
  local generators;
  if HasSize(G) or IsPermGroup(G) then
    return Size(G) = size;
  elif LANG.IsShownLarge(caller, G, A) then
    return true;
  fi;
  generators := LANG.ReadMatrixGroup(caller, G).generators;
  return Size(LANG_Field(generators[1]))^NrRows(generators[1]) <= LANG.MaxPermutedVectors
         and LANG.SizeByAction(generators, size) = size;
end;

LANG.RequireSize := function(caller, G, A, size)
  if not LANG.ReachesBound(caller, G, A, size) then
    LANG.Error(caller, "<G> does not contain the group of Lie type in ", ViewString(A),
               "; to work in that, use AmbientAlgebraicGroup(<G>)");
  fi;
end;

# For the image of the rational points of the source of A. The characters of A form a lattice in the
# source's X, and those count that are trivial on the source's finite torus.
LANG.CongruencesOfImage := function(A)
  local part, source;
  part := LANG.FaithfulPart(LANG_Module(A!.representation));
  source := LANG_StandardTorus(A!.source);
  return function(w, matrix)
    w := LANG.WeylElementOfWord(source.datum, part.nodes{LANG.ReducedWord(LANG_RootDatum(A), w)});
    return List(BaseIntersectionIntMats(part.lattice,
                                        source.frobenius - LANG.WeylMatrixOnX(source.datum, w)),
                character -> SolutionMat(part.lattice, character));
  end;
end;

InstallMethod(LANG_FindCongruences, "for a user's group",
              [IsGroup, IsAlgebraicGroupWithFrobenius, IsString], function(G, A, caller)
  local natural, bound;
  if (HasIsNaturalGL(G) and IsNaturalGL(G)) or (LANG.IsClassicalGroup(A) and Dimension(A) = 0) then
    return LANG.NoCongruences;
  elif HasLANG_SourcePoints(G) and LANG_IsRepresentedGroup(A) then
    return LANG.CongruencesOfImage(A);
  elif not HasLANG_Congruences(G) then
    # Sp(4,2) and SO(5,2) have a sign, which only the model shows.
    if LANG.IsClassicalGroup(A)
       and not (Size(LANG_BaseField(A)) = 2 and A!.dimension in [4, 5]) then
      natural := LANG.NaturalGroupIn(caller, A, GeneratorsOfGroup(G));
      bound := rec(size := natural.size, congruences := LANG.CongruencesOfNaturalGroup(A, natural));
    else
      bound := LANG.BoundThroughModel(caller, A, One(G), GeneratorsOfGroup(G));
      bound.congruences := LANG.CongruencesOfPairs(A, bound.pairs);
    fi;
    LANG.RequireSize(caller, G, A, bound.size);
    SetLANG_Congruences(G, bound.congruences);
  fi;
  return LANG_Congruences(G);
end);
