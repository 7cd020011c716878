# SPDX-License-Identifier: GPL-2.0-or-later
# Root data on the screen: a short view, code that rebuilds them, and Dynkin diagrams.

# Whether R is semisimple, and the given simple roots or coroots span the whole lattice.
LANG.SpansLattice := {R, vectors} -> Length(vectors) = ReductiveRank(R)
                                     and AbsInt(DeterminantIntMat(vectors)) = 1;

InstallMethod(ViewString, "for a root datum", [IsRootDatum], function(R)
  local isogeny;
  isogeny := "";
  # Where the two isogenies coincide, as for E8, the basis of X decides.
  if LANG.SpansLattice(R, LANG_SimpleCoroots(R)) and not IsOne(LANG_SimpleRoots(R)) then
    isogeny := "simply connected ";
  elif LANG.SpansLattice(R, LANG_SimpleRoots(R)) then
    isogeny := "adjoint ";
  fi;
  return Concatenation("<", isogeny, "root datum of type ", CartanTypeName(R), ">");
end);

# The name that gives R's Cartan matrix, if any does: unsorted, and with C2 and D3 where they fit.
LANG.NameInOrder := R -> LANG.NameOfFactors(List(LANG_Components(R), function(component)
  if component.nodes = component.nodes[1] - [0, 1] and component.letter = "B" then
    return ["C", 2];
  elif component.nodes = component.nodes[1] + [0, -1, 1] and component.letter = "A" then
    return ["D", 3];
  fi;
  return [component.letter, component.rank];
end), ReductiveRank(R) - SemisimpleRank(R));

InstallMethod(String, "for a root datum", [IsRootDatum], function(R)
  local name;
  name := LANG.NameInOrder(R);
  if R = RootDatum(name) then
    return Concatenation("RootDatum(\"", name, "\")");
  elif R = RootDatum(name, "adjoint") then
    return Concatenation("RootDatum(\"", name, "\", \"adjoint\")");
  fi;
  return Concatenation("RootDatum(", String(LANG_SimpleRoots(R)), ", ",
                       String(LANG_SimpleCoroots(R)), ")");
end);

InstallMethod(PrintString, "for a root datum", [IsRootDatum], String);

InstallMethod(PrintObj, "for a root datum", [IsRootDatum], function(R)
  Print(String(R));
end);

# The bond from simple root i to simple root j. Arrows point to the shorter root.
LANG.BondString := function(C, i, j)
  if C[i][j] < -1 then
    return ["=>=", ">>>"][-C[i][j] - 1];
  fi;
  return ["---", "=<=", "<<<"][-C[j][i]];
end;

# The diagram of a component: a chain, ten nodes to a line, and in types D and E one node below it.
LANG.DiagramLines := function(C, component)
  local chain, pendant, label, lines, first, line, below, k;
  chain := ShallowCopy(component.nodes);
  pendant := fail;
  if component.letter = "D" then
    pendant := Remove(chain);
  elif component.letter = "E" then
    pendant := Remove(chain, 2);
  fi;
  label := String(LANG.TypeName([component], 0), -5);
  lines := [];
  for first in [1, 11 .. Length(chain) - (Length(chain) - 1) mod 10] do
    line := ShallowCopy(label);
    below := [];
    for k in [first .. Minimum(first + 9, Length(chain))] do
      if k > 1 then
        Append(line, LANG.BondString(C, chain[k - 1], chain[k]));
      fi;
      if pendant <> fail and C[chain[k]][pendant] <> 0 then
        below := List(["|", String(pendant)], text -> String(text, Length(line) + Length(text)));
      fi;
      Append(line, String(chain[k]));
    od;
    Append(lines, Concatenation([line], below));
    label := String("", 5);
  od;
  return lines;
end;

InstallMethod(DisplayString, "for a root datum", [IsRootDatum], function(R)
  local lines;
  lines := List(LANG_Components(R), component -> LANG.DiagramLines(CartanMatrix(R), component));
  return JoinStringsWithSeparator(Concatenation([ViewString(R)], Concatenation(lines), [""]), "\n");
end);
