# SPDX-License-Identifier: GPL-2.0-or-later
# AsGroupOfLieType: a copy of a user's group that knows its structure.

# The structure for a result of LANG.BoundThroughModel.
LANG.StructureOfBound := {A, one, bound} ->
  LANG.WithSigns(LANG.NewLieStructure(A, one, bound.pairs, bound.components), bound.signs);

# The copy of a group whose algebraic group A is a unit group or a group in an algebra, perhaps with
# a rational form.
LANG.CopyInAlgebra := function(caller, G, A)
  local generators, found, knowledge, copy;
  generators := List(Concatenation([One(G)], GeneratorsOfGroup(G)), x -> LANG.ReadInAlgebra(A, x));
  found := LANG.FindingOfGenerators(caller, G);
  if not ((found.status = "shown" and IsIdenticalObj(found.ambient, A))
          or (not fail in generators and LANG.ShowsIsometriesOfAlgebra(A, generators))) then
    LANG.Error(caller, "<G> is not shown to contain the unipotent elements of ", ViewString(A),
               "; to work in that, use AmbientAlgebraicGroup(<G>)");
  fi;
  knowledge := LANG.KnowledgeInAlgebra(caller, A, LANG_AsGroupInAlgebra(LANG.Unwrapped(A)),
                                       generators);
  knowledge.generators := {} -> GeneratorsOfGroup(G);
  copy := LANG.NewGroupOfLieType(One(G), knowledge);
  SetLANG_Ambient(copy, A);
  LANG.CopyStoredForms(G, copy);
  return copy;
end;

# The copy of any group, through its algebraic group.
LANG.CopyThroughAmbient := function(caller, G)
  local A, bound, copy;
  copy := LANG.CopyWithoutModel(caller, G);
  if copy <> fail then
    LANG.CopyStoredForms(G, copy);
    return copy;
  fi;
  A := LANG.AlgebraicGroup(caller, G);
  if LANG.IsKnownByAlgebra(LANG.Unwrapped(A)) and not LANG.HasModel(A) then
    return LANG.CopyInAlgebra(caller, G, A);
  fi;
  if not (LANG_IsFiniteSubgroup(G) and LANG.HasModel(A)) then  # Those may have a radical.
    A := LANG.RequireRootDatum(caller, A);
  fi;
  bound := LANG.BoundThroughModel(caller, A, One(G), GeneratorsOfGroup(G));
  LANG.RequireSize(caller, G, A, bound.size);
  copy := LANG.CopyOfLieType(caller, GeneratorsOfGroup(G), LANG.StructureOfBound(A, One(G), bound));
  if HasLANG_FiniteFactors(G) then
    SetLANG_FiniteFactors(copy, LANG_FiniteFactors(G));
  fi;
  LANG.CopyKnownFacts(G, copy);
  return copy;
end;

LANG.InstallOperation(AsGroupOfLieType, function(G)
  local caller, copy;
  caller := "AsGroupOfLieType";
  if not IsGroup(G) then
    LANG.Error(caller,
               "<G> must be a finite group; for an algebraic group use GroupOfRationalPoints");
  elif LANG_IsGroupOfLieType(G) then
    return G;
  fi;
  copy := LANG.ClassicalCopy(caller, G);
  if IsIdenticalObj(copy, fail) then
    return LANG.CopyThroughAmbient(caller, G);
  fi;
  return copy;
end);

# The structure of a reductive matrix group that knows its order, from its generators; or fail.
LANG.StructureByGenerators := function(caller, H)
  local plain, copy;
  plain := GroupWithGenerators(GeneratorsOfGroup(H), One(H));
  if LANG.FindingOfGenerators(caller, plain).status <> "shown" then
    return fail;
  fi;
  copy := LANG.CopyThroughAmbient(caller, plain);
  if Size(copy) <> Size(H) or not LANG.IsReductiveOfLieType(copy) then
    return fail;
  fi;
  return LANG_LieStructure(copy);
end;
