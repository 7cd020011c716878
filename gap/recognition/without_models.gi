# SPDX-License-Identifier: GPL-2.0-or-later
# AsGroupOfLieType for the groups whose algebraic group has no model: tori and their normalisers,
# unipotent groups, and products whose factors have no Frobenius map in common, such as
# SL(2,5) x SL(2,25).
# A reductive group of isometries in an algebra has none either, but its envelope has.

# The direct product of groups of Lie type in the factors of A, as rec(groups, split(x),
# join(parts)). The first function gives the user's parts of a rational point, or fail.
LANG.NewDirectProduct := function(A, groups)
  local P;
  P := LANG.Unwrapped(A);
  return rec(groups := groups,
    split := function(x)
      if not LANG.IsRationalPoint(A, x) then
        return fail;
      fi;
      return LANG.ByFactors(P, LANG_ReadElement(A, "LangSteinberg", "<x>", x), LANG.WriteRational);
    end,
    join := parts -> Immutable(LANG.WriteRational(A, LANG.Tuple(ListN(P!.factors, parts,
      {B, x} -> LANG_ReadElement(B, "LangSteinberg", "<x>", x))))));
end;

# Generators of the product of these subgroups of its groups.
LANG.GeneratorsOfDirectProduct := {direct, subgroups} -> ListX([1 .. Length(subgroups)],
  i -> GeneratorsOfGroup(subgroups[i]), function(i, g)
    local parts;
    parts := List(subgroups, One);
    parts[i] := g;
    return direct.join(parts);
  end);

LANG.KnowledgeOfDirectProduct := direct -> rec(
  direct := direct, size := Product(direct.groups, Size), structure := ReturnFail,
  generators := {} -> LANG.GeneratorsOfDirectProduct(direct, direct.groups),
  contains := x -> ForAny([direct.split(x)],
                          parts -> parts <> fail and not false in ListN(parts, direct.groups, \in)),
  random := source -> direct.join(List(direct.groups, G -> Random(source, G))));

# The direct product that a group of Lie type is known to be, or fail.
LANG.DirectProductOfGroup := function(G)
  if LANG.Knows(G, "direct") then
    return LANG_Knowledge(G).direct;
  elif HasLANG_FiniteFactors(G) and HasLANG_Ambient(G) then
    return LANG.NewDirectProduct(LANG_Ambient(G), List(LANG_FiniteFactors(G), AsGroupOfLieType));
  fi;
  return fail;
end;

# An element from each coset of a subgroup of small index.
LANG.ListOfCosets := function(G, W)
  local cosets, t, g;
  cosets := [One(G)];
  for t in cosets do
    for g in GeneratorsOfGroup(W) do
      if Length(cosets) < Size(W) / Size(G) and ForAll(cosets, other -> not t * g / other in G) then
        Add(cosets, t * g);
      fi;
    od;
  od;
  return cosets;
end;

# Gives a subdirect product in A the product of its images as an overgroup, if its index there is
# small.
LANG.AddDirectOvergroup := function(caller, G, A)
  local factors, direct, parts, W, cosets;
  factors := LANG.Unwrapped(A)!.factors;
  if ForAny(factors, LANG_IsProductGroup) then
    return;
  fi;
  direct := LANG.NewDirectProduct(A, []);
  parts := List(GeneratorsOfGroup(G), direct.split);
  direct.groups := List([1 .. Length(factors)], function(i)
    local B, generators;
    B := factors[i];
    generators := List(parts, own -> own[i]);
    return LANG.CopyOfLieType(caller, generators, LANG.StructureOfBound(
      B, generators[1]^0, LANG.BoundThroughModel(caller, B, generators[1]^0, generators)));
  end);
  if Product(direct.groups, Size) = Size(G) then
    SetLANG_FiniteFactors(G, direct.groups);
  elif Product(direct.groups, Size) <= Size(G) * LANG.LargestIndexInOvergroup then
    W := LANG.NewGroupOfLieType(One(G), LANG.KnowledgeOfDirectProduct(direct));
    SetLANG_Ambient(W, A);
    cosets := LANG.Lazy({} -> LANG.ListOfCosets(G, W));
    SetLANG_Cosets(G, rec(overgroup := W, element := signs -> cosets()[signs[1]],
                          signs := x -> [PositionProperty(cosets(), t -> x / t in G)]));
  fi;
end;

# The internal element of a product with these parts in its innermost factors. The list is emptied.
LANG.OfInnermostParts := function(A, parts)
  if not LANG_IsProductGroup(A) then
    return Remove(parts, 1);
  fi;
  return LANG.Tuple(List(A!.factors, factor -> LANG.OfInnermostParts(factor, parts)));
end;

# For a group that is shown to contain the least group of Lie type in each factor of the product P;
# or fail unless those are connected and reductive. Modulo these groups it is abelian, and known by
# the characters and signs of the factors. A is P, or P with a rational form.
LANG.KnowledgeOfSubdirectProduct := function(caller, G, A, P)
  local factors, inModels, generators, least, characters, image;
  factors := LANG.InnermostFactors(P);
  if not ForAll(factors, B -> LANG.HasModel(B) and IsReductiveGroup(LANG_ReductiveModel(B))
                              and LANG.IsConnected(B)) then
    return fail;
  fi;
  inModels := x -> ListN(factors, LANG.InnermostParts(P, LANG_ReadElement(A, caller, "<x>", x)),
    {B, part} -> LANG.OverSplitField(LANG_ReductiveModel(B), LANG_ToModel(B, part)));
  generators := List(GeneratorsOfGroup(G), inModels);
  least := List(factors, B -> LANG.StructureOfBound(
    B, One(B), LANG.BoundThroughModel(caller, B, One(B), [])));
  characters := Concatenation(List([1 .. Length(factors)], i -> Concatenation(
    List(least[i].pairs, pair -> LANG.CyclicCharacter(
      caller, generators, x -> LANG.ValuesOnQuotient(least[i].model, [pair], x[i]))),
    List(least[i].signs, sign -> rec(order := Characteristic(factors[i]),
                                     log := x -> sign(x[i]))))));
  image := LANG.AbelianImage(generators, characters);
  return rec(
    size := Product(least, LANG.SizeOfStructure) * image.size, structure := ReturnFail,
    generators := {} -> GeneratorsOfGroup(G),
    contains := x -> LANG.IsRationalPoint(A, x) and image.wordFor(inModels(x)) <> fail,
    random := source -> LANG.RandomWordInImage(source, GeneratorsOfGroup(G), image)
      * LANG.WriteRational(A, LANG.OfInnermostParts(P, List(least, structure -> LANG_ReadElement(
          structure.group, caller, "<x>", LANG.RandomInStructure(source, structure))))));
end;

LANG.CopyOfProduct := function(caller, G, A)
  local P, knowledge, copy;
  P := LANG.Unwrapped(A);
  knowledge := fail;
  if HasLANG_FiniteFactors(G) then
    knowledge := LANG.KnowledgeOfDirectProduct(
      LANG.NewDirectProduct(P, List(LANG_FiniteFactors(G), AsGroupOfLieType)));
    knowledge.generators := {} -> GeneratorsOfGroup(G);
  elif LANG_ContainsGroupOfLieType(G) then
    knowledge := LANG.KnowledgeOfSubdirectProduct(caller, G, A, P);
  fi;
  if knowledge = fail then
    return fail;
  fi;
  copy := LANG.NewGroupOfLieType(One(G), knowledge);
  SetLANG_Ambient(copy, A);
  if HasLANG_FiniteFactors(G) then
    SetLANG_FiniteFactors(copy, LANG_FiniteFactors(G));
  else
    SetFilterObj(copy, LANG_ContainsGroupOfLieType);
    LANG.AddDirectOvergroup(caller, copy, A);
  fi;
  return copy;
end;

# The copy in the envelope of a group that stands for the isometries of an algebra, or fail.
LANG.CopyInEnvelope := function(caller, G)
  local A;
  if not (HasLANG_StoredFinding(G) and IsBound(LANG_StoredFinding(G).envelope)) then
    return fail;
  fi;
  A := LANG_StoredFinding(G).envelope;
  if not LANG.HasModel(A) then
    return fail;
  fi;
  SetLANG_SampleMatrix(A, One(G));
  return LANG.CopyOfLieType(caller, GeneratorsOfGroup(G), LANG.StructureOfBound(
    A, One(G), LANG.BoundThroughModel(caller, A, One(G), GeneratorsOfGroup(G))));
end;

# The finding for a matrix group, without the warning for a guess, which may not be used; or fail.
LANG.QuietFinding := function(caller, G)
  local found;
  if not LANG.IsOverFiniteField(One(G)) or HasLANG_SourcePoints(G)
     or (LANG.IsLargeMatrixGroup(G) and LANG.IsNamedLinearGroup(G)) then
    return fail;
  fi;
  found := LANG.RecogniseMatrixGroup(caller, G);
  LANG.RefuseIfStopped(caller, found);
  return found;
end;

# Whether the algebraic group of an abelian G is a torus with a model, which then serves.
LANG.HasTorusWithModel := function(caller, G, found)
  local A;
  if LANG_IsFiniteSubgroup(G) then
    A := LANG.ReductiveGroupOfElements(G);
  elif found = fail then
    A := LANG.AlgebraicGroup(caller, G);
  else
    A := found.ambient;
  fi;
  return LANG.HasModel(A) and SemisimpleRank(LANG.EnclosingDatum(A)) = 0;
end;

# Whether the finding is a guess in which G is no group of Lie type.
LANG.IsUselessGuess := function(caller, G, found)
  local A;
  if found = fail or found.status <> "guessed" or IsBound(found.factors) then
    return false;
  fi;
  A := found.ambient;
  return not (LANG.HasModel(A) and IsReductiveGroup(LANG_ReductiveModel(A)) and LANG.ReachesBound(
    caller, G, A, LANG.BoundThroughModel(caller, A, One(G), GeneratorsOfGroup(G)).size));
end;

# The knowledge of a group of matrices or Steinberg elements that is unipotent, or normalises a
# torus; or fail.
LANG.KnowledgeFromMatrices := function(caller, G)
  local view, sequence;
  view := LANG.MatrixView(caller, G);
  sequence := LANG.SequenceOfView(caller, view, infinity);
  if sequence <> fail then
    return LANG.KnowledgeOfSequence(sequence.chart.prime, Length(sequence.elements), {} -> sequence,
                                    ReturnTrue);
  fi;
  return LANG.KnowledgeOfTorusNormaliser(caller, G, view);
end;

# The knowledge that the methods of G itself give.
LANG.OwnKnowledge := G -> rec(size := Size(G), contains := x -> x in G,
                              random := source -> Random(source, G), structure := ReturnFail);

# That of a group of Steinberg elements whose algebraic group is not found; or fail. Over a tiny
# field the points of a subsystem subgroup need not show it. Those that are few have a small action.
LANG.KnowledgeWithoutAmbient := function(caller, G)
  local found, knowledge;
  found := LANG.FindingOfSteinbergElements(caller, G);
  if found.status = "shown" then
    return fail;
  elif IsBound(found.knowledge) then
    return ShallowCopy(found.knowledge);
  fi;
  knowledge := LANG.KnowledgeFromMatrices(caller, G);
  if knowledge = fail and not IsString(LANG.PermutationAction(G)) then
    return LANG.OwnKnowledge(G);
  fi;
  return knowledge;
end;

# The copy of such a group, or fail for any other. IsAbelian is not asked of the user's group, as
# the stored answer would change the methods that GAP picks for it.
LANG.CopyWithoutModel := function(caller, G)
  local found, isAbelian, knowledge, copy, A;
  found := LANG.QuietFinding(caller, G);
  isAbelian := LANG.AreCentral(G, GeneratorsOfGroup(G));
  knowledge := fail;
  if isAbelian and not LANG.HasTorusWithModel(caller, G, found) then
    knowledge := LANG.KnowledgeIfToral(caller, G);
  fi;
  if knowledge = fail and LANG_IsFiniteSubgroup(G) then
    knowledge := LANG.KnowledgeWithoutAmbient(caller, G);
  elif knowledge = fail and LANG.IsUselessGuess(caller, G, found) then
    knowledge := LANG.KnowledgeFromMatrices(caller, G);
  fi;
  if knowledge <> fail then
    knowledge.generators := {} -> GeneratorsOfGroup(G);
    copy := LANG.NewGroupOfLieType(One(G), knowledge);
    SetIsAbelian(copy, isAbelian);
    if IsBound(knowledge.sequence) then
      LANG.AsPGroup(copy, knowledge.sequence().chart.prime);
    fi;
    return copy;
  fi;
  A := LANG.AlgebraicGroup(caller, G);
  if LANG.HasModel(A) then
    return fail;
  elif LANG_IsProductGroup(LANG.Unwrapped(A)) then
    return LANG.CopyOfProduct(caller, G, A);
  fi;
  return LANG.CopyInEnvelope(caller, G);
end;
