# SPDX-License-Identifier: GPL-2.0-or-later
# AsGroupOfLieType for the groups whose algebraic group has no model: tori and their normalisers,
# unipotent groups, and products whose factors have no Frobenius map in common, such as
# SL(2,5) x SL(2,25).
# A reductive group of isometries in an algebra has none either, but its envelope has.

# For a group that is known to be the direct product of its LANG_FiniteFactors.
LANG.KnowledgeOfDirectProduct := function(caller, G, P)
  local copies;
  copies := List(LANG_FiniteFactors(G), AsGroupOfLieType);
  return rec(
    size := Product(copies, Size), generators := {} -> GeneratorsOfGroup(G),
    structure := ReturnFail,
    contains := x -> LANG.IsRationalPoint(P, x) and not false in ListN(
      LANG.ByFactors(P, LANG_ReadElement(P, "in", "<x>", x), LANG.WriteRational), copies, \in),
    random := source -> LANG.WriteRational(P, LANG.Tuple(ListN(P!.factors, copies,
      {A, copy} -> LANG_ReadElement(A, caller, "<x>", Random(source, copy))))));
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
    knowledge := LANG.KnowledgeOfDirectProduct(caller, G, P);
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
