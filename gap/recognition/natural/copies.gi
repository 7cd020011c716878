# SPDX-License-Identifier: GPL-2.0-or-later
# AsGroupOfLieType for classical groups on their natural modules. The copy finds its algebraic group
# and its structure only on demand.

# Whether GAP has made G as a whole classical group, and says which.
LANG.IsNamedClassicalGroup := G -> LANG.IsNamedLinearGroup(G) or (
  LANG.IsVouchedFor(G) and HasSize(G) and ForAny(LANG.FormAttributes, form -> Tester(form)(G)));

# The natural group of such a group, or fail. The group of an orthogonal plane is a torus, or
# normalises one, and is left to the methods for those.
LANG.NaturalGroupOfName := function(caller, G)
  local A;
  A := LANG.AlgebraicGroup(caller, G);
  if not LANG.IsClassicalGroup(A) or Dimension(A) <= 1 then
    return fail;
  elif LANG_IsLinearGroup(A) and LANG.IsNamedLinearGroup(G) then
    return LANG.NaturalGroupOfPoints(caller, A);
  fi;
  return LANG.NaturalGroupIfEqual(G, LANG.NaturalGroupIn(caller, A, GeneratorsOfGroup(G)));
end;

# The structure of a user's group with that natural group, or fail if the search finds no model.
LANG.StructureOfClassicalGroup := function(caller, G, natural)
  local found;
  if LANG.IsPastRootData(G, natural) then
    return fail;
  elif not LANG.IsNamedClassicalGroup(G) then
    found := LANG.RecogniseMatrixGroup(caller, G);
    if found.status = "stopped" or LANG.IsUselessGuess(caller, G, found) then
      return fail;
    fi;
  fi;
  return LANG_LieStructure(LANG.CopyThroughAmbient(caller, G));
end;

# The copy of a classical group, or fail for any other.
LANG.ClassicalCopy := function(caller, G)
  local natural, isNamed, knowledge, copy;
  if not LANG.IsOverFiniteField(One(G)) or NrRows(One(G)) = 1 or HasLANG_SourcePoints(G)
     or HasDirectProductInfo(G) then
    return fail;
  fi;
  LANG.CheckNaturalDimension(caller, NrRows(One(G)));
  LANG.ApplyThreadPreference();
  isNamed := LANG.IsNamedClassicalGroup(G);
  if isNamed then
    natural := LANG.NaturalGroupOfName(caller, G);
  else
    natural := LANG.RecogniseNaturalGroup(caller, G);
  fi;
  if natural = fail then
    return fail;
  fi;
  knowledge := LANG.KnowledgeOfNaturalGroup(
    natural, {} -> LANG.StructureOfClassicalGroup(caller, G, natural));
  knowledge.generators := {} -> GeneratorsOfGroup(G);
  copy := LANG.NewGroupOfLieType(One(G), knowledge);
  if isNamed then
    SetLANG_Ambient(copy, LANG_Ambient(G));
  fi;
  LANG.CopyKnownFacts(G, copy);
  return copy;
end;

# Whether the matrices are small enough to be natural modules of the factors of a classical type.
LANG.MayBeNatural := function(A, d)
  local factors;
  factors := LANG_Components(LANG.EnclosingDatum(A));
  return not IsEmpty(factors) and factors[1].letter in ["A", "B", "C", "D"]
         and ForAll(factors, factor -> factor.rank = factors[1].rank)
         and d <= Length(factors) * (2 * factors[1].rank + 2);
end;

InstallMethod(LANG_NaturalGroup, "by recognition", [LANG.HasKnowledge and HasLANG_Ambient],
              function(G)
  local A;
  A := LANG_Ambient(G);
  if not (LANG.HasModel(A) and IsReductiveGroup(LANG_ReductiveModel(A))
          and LANG.MayBeNatural(A, NrRows(One(G)))) then
    return fail;
  fi;
  return LANG.RecogniseNaturalGroup("LangSteinberg", G);
end);

# Without a root datum, only the isometries of a form over the field of the matrices have an
# algebraic group.
InstallMethod(LANG_FindAmbient, "for a classical group of large rank",
              [LANG.HasKnowledge, IsString], LANG.LieTypeRank, function(G, caller)
  local group, module, A;
  if not LANG.IsPastRootData(G, LANG_NaturalGroup(G)) then
    TryNextMethod();
  fi;
  group := LANG.ReadGenerators(caller, G);
  module := fail;
  if LANG_NaturalGroup(G).isIsometric
     and LANG_NaturalGroup(G).space.fullDimension = group.dimension then
    module := LANG.FindNaturalModule(caller, group, LANG.FixedRandomSource());
  fi;
  if module = fail or not module.frame.isPlain then
    LANG.Error(caller, "the algebraic group of <G> needs a root datum, but ", LANG.RankLimit());
  elif module.form = fail then
    A := LANG.LinearGroup(group.field, group.dimension, LANG_NaturalGroup(G).index = 1);
  else
    A := LANG.GroupOfInvariantForm(group, module.form.kind, module.form.gram);
  fi;
  SetLANG_SampleMatrix(A, One(G));
  return A;
end);
