# SPDX-License-Identifier: GPL-2.0-or-later
# Borel, unipotent, parabolic and Levi subgroups.

# The subgroup of the reductive group G with the given shape, which may be all of it.
LANG.SubgroupOfShape := function(G, shape)
  local H;
  if shape.hasTorus and Length(shape.nodes) = SemisimpleRank(LANG_RootDatum(G)) then
    return G;
  fi;
  H := LANG.NewSteinbergGroup(LANG_IsStandardSubgroup, LANG_BaseField(G), LANG_Symmetry(G), shape);
  SetLANG_ParentGroup(H, G);
  return H;
end;

LANG.CheckNodes := function(caller, R, J)
  if not (LANG.IsWrittenList(J) and ForAll(J, i -> IsPosInt(i) and i <= SemisimpleRank(R))) then
    LANG.Error(caller, "<J> must be a list of simple root numbers, from 1 to ", SemisimpleRank(R));
  fi;
end;

LANG.StandardSubgroup := function(caller, G, J, hasRadical, hasTorus)
  local rank;
  LANG.CheckReductiveGroup(caller, "<G>", G);
  rank := SemisimpleRank(LANG_RootDatum(G));
  LANG.CheckNodes(caller, LANG_RootDatum(G), J);
  if OnSets(Set(J), LANG_Symmetry(G)) <> Set(J) then
    LANG.Error(caller, "<J> must be preserved by the symmetry ", LANG_Symmetry(G), " of <G>");
  fi;
  return LANG.SubgroupOfShape(G, rec(nodes := Filtered(PlainListCopy([1 .. rank]), i -> i in J),
                                     hasRadical := hasRadical, hasTorus := hasTorus));
end;

LANG.InstallOperation(BorelSubgroup,
                      G -> LANG.StandardSubgroup("BorelSubgroup", G, [], true, true));

LANG.InstallOperation(UnipotentSubgroup,
                      G -> LANG.StandardSubgroup("UnipotentSubgroup", G, [], true, false));

LANG.InstallOperation(ParabolicSubgroup,
                      {G, J} -> LANG.StandardSubgroup("ParabolicSubgroup", G, J, true, true));

LANG.InstallOperation(LeviSubgroup,
                      {G, J} -> LANG.StandardSubgroup("LeviSubgroup", G, J, false, true));

# The kind of a subgroup, the function that makes it, and that function's arguments after G.
LANG.SubgroupNames := function(H)
  local shape, names;
  shape := LANG_Shape(H);
  names := {kind, maker, arguments} -> rec(kind := kind, maker := maker, arguments := arguments);
  if not shape.hasTorus then
    return names("unipotent subgroup", "UnipotentSubgroup", []);
  elif not shape.hasRadical then
    return names("Levi subgroup", "LeviSubgroup", [shape.nodes]);
  elif IsEmpty(shape.nodes) then
    return names("Borel subgroup", "BorelSubgroup", []);
  fi;
  return names("parabolic subgroup", "ParabolicSubgroup", [shape.nodes]);
end;

LANG.InstallStrings("for a standard subgroup", LANG_IsStandardSubgroup, function(H)
  local names;
  names := LANG.SubgroupNames(H);
  return Concatenation("<", JoinStringsWithSeparator(Concatenation(
    [names.kind], List(names.arguments, String),
    ["of", LANG.ReductiveGroupName(LANG_ParentGroup(H))]), " "), ">");
end, function(H)
  local names;
  names := LANG.SubgroupNames(H);
  return LANG.CallString(names.maker, Concatenation([LANG_ParentGroup(H)], names.arguments));
end);
