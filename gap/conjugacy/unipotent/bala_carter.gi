# SPDX-License-Identifier: GPL-2.0-or-later
# The nilpotent orbits of a simple root datum in good characteristic, and their component groups.
#
# A diagram of weights 0 and 2 is distinguished if the degrees 0 and 2 have the same dimension. An
# orbit is distinguished in a Levi subgroup, which is unique up to conjugacy (Bala and Carter). The
# classes of its component group in the adjoint group correspond to the subgroups in which it is
# distinguished and whose base is a face of the alcove; such a class generates the components of the
# centre of that subgroup (Sommers; McNinch and Sommers).

# The list of rec(diagram, suffix), such as "(a1)", by decreasing dimension.
InstallMethod(LANG_DistinguishedDiagrams, "for a simple root datum", [IsRootDatum], function(R)
  local l, count, diagrams, zeros;
  l := SemisimpleRank(R);
  count := {diagram, degree} -> Length(Positions(LANG.DegreesOfRoots(R, diagram), degree));
  diagrams := Filtered(Tuples([0, 2], l), diagram -> l + count(diagram, 0) = count(diagram, 2));
  SortBy(diagrams, diagram -> count(diagram, 0));
  zeros := List(diagrams, diagram -> Length(Positions(diagram, 0)));
  return List([1 .. Length(diagrams)], function(i)
    if zeros[i] = 0 then
      return rec(diagram := diagrams[i], suffix := "");
    fi;
    return rec(diagram := diagrams[i], suffix := StringFormatted(
      "({}{})", "ab"{[Number(zeros{[1 .. i]}, count -> count = zeros[i])]}, zeros[i]));
  end);
end);

# The name of a distinguished orbit in a subsystem, such as "2A2+A1". A tilde marks short roots.
LANG.BalaCarterName := function(R, components, choices)
  local terms;
  terms := Collected(ListN(components, choices, function(component, choice)
    local tilde;
    tilde := "";
    if Maximum(LANG_RootNorms(R){component.roots}) < Maximum(LANG_RootNorms(R)) then
      tilde := "~";
    fi;
    return [-component.rank, -IntChar(component.letter[1]), Length(tilde),
            Concatenation(tilde, component.letter, String(component.rank), choice.suffix)];
  end));
  if IsEmpty(terms) then
    return "1";
  fi;
  return JoinStringsWithSeparator(List(terms, function(term)
    if term[2] = 1 then
      return term[1][4];
    fi;
    return Concatenation(String(term[2]), term[1][4]);
  end), "+");
end;

# rec(diagram, base): the dominant conjugate of the cocharacter with these values on a base, and the
# image of the base.
LANG.DominantGrading := function(R, base, weights)
  local diagram, i;
  diagram := ListWithIdenticalEntries(SemisimpleRank(R), 0);
  if not IsEmpty(base) then
    diagram := CartanMatrix(R) * (LANG.CartanMatrixOfBase(R, base)^-1 * weights
                                  * LANG_CorootCoefficients(R){base});
  fi;
  while Minimum(diagram) < 0 do
    i := PositionMinimum(diagram);
    diagram := diagram - diagram[i] * CartanMatrix(R){[1 .. Length(diagram)]}[i];
    base := OnTuples(base, LANG_SimpleReflections(R)[i]);
  od;
  return rec(diagram := diagram, base := Set(base));
end;

# A rec(name, diagram, subgroups) for each orbit. The subgroups are rec(name, base, order), by
# increasing order of the class; so the first is the Levi subgroup. In the exceptional types, the
# name and the diagram determine such a subgroup.
InstallMethod(LANG_NilpotentOrbits, "for an exceptional root datum", [IsRootDatum], function(R)
  local D, orbits, J, components, choices, grading, name, orbit, twins;
  D := LANG_AffineDiagram(R);
  orbits := [];
  for J in Difference(Combinations(D.components[1]), [D.components[1]]) do
    components := LANG.ComponentsOfBase(R, D.roots{J});
    for choices in Cartesian(List(components, component -> LANG_DistinguishedDiagrams(
        LANG.SimplyConnectedDatum(
          LANG.CartanMatrixOfFactors([[component.letter, component.rank]]))))) do
      grading := LANG.DominantGrading(R,
                                      Concatenation(List(components, component -> component.roots)),
                                      Concatenation(List(choices, choice -> choice.diagram)));
      name := LANG.BalaCarterName(R, components, choices);
      orbit := First(orbits, orbit -> orbit.diagram = grading.diagram);
      if orbit = fail then
        orbit := rec(diagram := grading.diagram, subgroups := []);
        Add(orbits, orbit);
      fi;
      if ForAll(orbit.subgroups, subgroup -> subgroup.name <> name) then
        Add(orbit.subgroups, rec(name := name, base := grading.base,
                                 order := Gcd(D.marks{Difference(D.components[1], J)})));
      fi;
    od;
  od;
  for orbit in orbits do
    SortBy(orbit.subgroups, subgroup -> subgroup.order);
    orbit.name := orbit.subgroups[1].name;
  od;
  # In E7 three names occur twice. The even orbit gets two primes.
  for orbit in orbits do
    twins := Filtered(orbits, other -> other.subgroups[1].name = orbit.subgroups[1].name);
    if Length(twins) > 1 and 1 in orbit.diagram then
      orbit.name := Concatenation("(", orbit.name, ")'");
    elif Length(twins) > 1 then
      orbit.name := Concatenation("(", orbit.name, ")''");
    fi;
  od;
  return orbits;
end);
