# SPDX-License-Identifier: GPL-2.0-or-later
# How reductive groups and their elements are viewed, displayed and printed.

# An element with a longer normal form is viewed as a summary.
LANG.MaxViewLength := 160;

# The type with its twists. Components that the symmetry permutes stand in brackets.
LANG.TwistedTypeName := function(G)
  local R, sigma, names, component, nodes, order, name, central;
  R := LANG_RootDatum(G);
  sigma := LANG_Symmetry(G);
  names := [];
  for component in LANG_Components(R) do
    nodes := Union(Orbits(Group(sigma), component.nodes));
    order := Order(RestrictedPerm(sigma, nodes));
    name := LANG.NameOfFactors(ListWithIdenticalEntries(Length(nodes) / component.rank,
                                                        [component.letter, component.rank]), 0);
    if Length(nodes) > component.rank then
      name := Concatenation("(", name, ")");
    fi;
    if order > 1 then
      name := Concatenation(String(order), name);
    fi;
    if nodes[1] in component.nodes then
      Add(names, [component.letter, component.rank, name]);
    fi;
  od;
  names := List(SortedList(names), Last);
  if ReductiveRank(R) > SemisimpleRank(R) then
    name := LANG.NameOfFactors([], ReductiveRank(R) - SemisimpleRank(R));
    if LANG_CentralTwist(G) <> fail then
      central := LANG.CentralCharacters(R);
      order := LANG.OrderUpToScalars(
        List(central * LANG_CentralTwist(G), mu -> SolutionMat(central, mu)), infinity);
      name := Concatenation(String(order), name);
    fi;
    Add(names, name);
  fi;
  return JoinStringsWithSeparator(names, " ");
end;

# The isogeny is named only for a semisimple group that is not simply connected, and the Suzuki or
# Ree type only if the factors do not show it.
LANG.ReductiveGroupName := function(G)
  local R, isogeny, kind;
  R := LANG_RootDatum(G);
  isogeny := " (intermediate)";
  if SemisimpleRank(R) < ReductiveRank(R)
     or LANG.IsLatticeBasis(LANG_SimpleCoroots(R), ReductiveRank(R)) then
    isogeny := "";
  elif LANG.IsLatticeBasis(LANG_SimpleRoots(R), ReductiveRank(R)) then
    isogeny := " (adjoint)";
  fi;
  kind := "";
  if LANG.IsSuzukiOrRee(G) and LANG_CentralTwist(G) <> fail then
    kind := " of Suzuki-Ree type";
  fi;
  return Concatenation(LANG.TwistedTypeName(G), isogeny, kind, " over ",
                       String(LANG_BaseField(G)));
end;

LANG.InstallStrings("for a reductive group", IsReductiveGroup,
  G -> Concatenation("<reductive group ", LANG.ReductiveGroupName(G), ">"), function(G)
  local arguments;
  arguments := [LANG_RootDatum(G), Size(LANG_BaseField(G))];
  if not LANG.IsConway(LANG_BaseField(G)) then
    arguments[2] := LANG_BaseField(G);
  fi;
  if LANG_CentralTwist(G) <> fail then
    Add(arguments, LANG_CentralTwist(G));
  elif LANG_Symmetry(G) <> () then
    Add(arguments, LANG_Symmetry(G));
  fi;
  return LANG.CallString("ReductiveGroup", arguments);
end);

# The nontrivial generators in the normal form, as strings.
LANG.GeneratorStrings := function(g)
  local scalar, strings, factor;
  scalar := {row, j} -> StripLineBreakCharacters(ViewString(row[1, j]));
  strings := [];
  for factor in LANG.FactorsOfElement(g) do
    if IsBound(factor.roots) then
      Append(strings, List(LANG_Support(factor.coefficients), j -> Concatenation(
        "x", String(factor.roots[j]), "(", scalar(factor.coefficients, j), ")")));
    elif IsBound(factor.word) then
      Append(strings, List(factor.word, i -> Concatenation("n", String(i))));
    elif not LANG.IsRowOfOnes(factor.torus) then
      Add(strings, Concatenation("h(", JoinStringsWithSeparator(
        List([1 .. NrCols(factor.torus)], j -> scalar(factor.torus, j)), ", "), ")"));
    fi;
  od;
  if IsEmpty(strings) then
    return ["<identity>"];
  fi;
  return strings;
end;

LANG.InstallStrings("for a Steinberg element", IsSteinbergElement, function(g)
  local parts, text;
  parts := LANG.Parts(g);
  if 8 * Length(LANG_Support(parts.u)) + 3 * Length(parts.w) <= LANG.MaxViewLength then
    text := JoinStringsWithSeparator(LANG.GeneratorStrings(g), " ");
    if Length(text) <= LANG.MaxViewLength then
      return text;
    fi;
  fi;
  return Concatenation("<element of ", LANG.TwistedTypeName(g!.group), " over ",
                       String(LANG.ElementField(g)), ", with w of length ",
                       String(Length(parts.w)), ">");
end, function(g)
  local parts;
  parts := BruhatCoordinates(g);
  return LANG.CallString("SteinbergElement", [g!.group, parts.u, parts.h, parts.w, parts.v]);
end);

InstallMethod(Display, "for a Steinberg element", [IsSteinbergElement], function(g)
  Print(JoinStringsWithSeparator(LANG.GeneratorStrings(g), "\>\< "), "\n");
end);
