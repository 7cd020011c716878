# SPDX-License-Identifier: GPL-2.0-or-later
# LangReductionToTorus, for every group with a model.

LANG.PartsOfReduction := ["left", "weyl", "torus", "right"];

# The list of those four, as internal elements. The blocks of one matrix must lie over one field, so
# each factor of such a product builds on the field of the one before, which `fields` holds.
LANG.ReduceInGroup := function(G, c, fields, options)
  local model, K, parts;
  if LANG_IsProductGroup(G) then
    return List(TransposedMat(LANG.ByFactors(G, c, function(H, part)
      if LANG.IsMatrixLayout(G!.layout) then
        if fields.last = fail then
          fields.last := G!.layout.field;
        fi;
        return LANG.ReduceInGroup(H, part, fields, options);
      fi;
      return LANG.ReduceInGroup(H, part, rec(last := fail), options);
    end)), LANG.Tuple);
  elif not LANG.HasReductionToTorus(G) then
    LANG.RequireRootDatum(options.caller, G);
  fi;
  model := LANG_ReductiveModel(G);
  c := LANG_ToModel(G, c);
  K := Iterated(Filtered([LANG.ElementField(c), LANG.SplitField(model), fields.last], LANG_IsField),
                {K, L} -> LANG.CommonField(options.caller, K, L));
  parts := LANG.ReductionToTorus(model, LANG_Plan(model, c, 1), K,
                                 LANG.LimitOfReduction(model, options.maxDegree), options);
  if parts = fail then
    LANG.Error(options.caller,
               "the Weyl element and the unipotent part of <c> need a field of degree ",
               "past the limit of ", Minimum(options.maxDegree, LANG.LargestFieldDegree),
               "; the option maxDegree raises the limit");
  fi;
  fields.last := LANG.ElementField(parts.left);
  return List(LANG.PartsOfReduction, name -> LANG_FromModel(G, parts.(name)));
end;

LANG.InstallOperation(LangReductionToTorus, function(G, c, given...)
  local caller, options, parts, result, i;
  caller := "LangReductionToTorus";
  options := LANG.SolveOptions(caller, given, ["convention", "order"]);
  G := LANG.AlgebraicGroupForOptions(G, options);
  LANG.ApplyThreadPreference();
  c := LANG.ReadMember(caller, "<c>", G, c);
  if not LANG_IsInIdentityComponent(G, c) then
    return fail;
  fi;
  parts := LANG.ReduceInGroup(G, c, rec(last := fail), options);
  result := rec();
  for i in [1 .. Length(parts)] do
    result.(LANG.PartsOfReduction[i]) := LANG_WriteElement(G, parts[i]);
  od;
  return result;
end);
