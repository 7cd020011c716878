# SPDX-License-Identifier: GPL-2.0-or-later
# The centraliser of a semisimple element, or of several in one torus, and their conjugacy.
#
# toral_elements.gi gives the placement of the connected centraliser M. Its other components in the
# identity component of G belong to the Weyl elements that keep the values, the base and the twist.
# Another component of G holds a centralising element exactly if it keeps the class. The result is
# a group of Lie type whose structure has all this; see gap/finite/structure/subgroups.gi.
#
# In a classical group, LANG.CentraliserByRoute makes the centraliser by linear algebra, and comes
# here only when the structure is first needed.

# The function that takes an r in G to an element of r's component that conjugates the list `from`
# to the one that was moved into the torus as `to`; or to fail.
LANG.ConjugatingInComponent := {caller, G, from, to} -> LANG.ToralTransporter(
  caller, G, from, to,
  {first, second} -> LANG.WeylConjugators(LANG_ClassSetting(G).datum, first, second));

# The elements as from LANG.MovedIntoTorus, or fail unless they lie in a torus of G's algebraic
# group, and the components of G can be visited.
LANG.MovedInGroup := function(caller, G, elements)
  elements := LANG.ToralElements(G, elements);
  if elements = fail or LANG.NumberOfComponentsMet(G) > LANG.MostVisitedComponents then
    return fail;
  fi;
  return LANG.MovedIntoTorus(caller, LANG_ClassSetting(G), elements,
                             LANG.SplitField(LANG_LieStructure(G).model));
end;

# The parts for LANG.StructureOfSubgroup, or fail if the elements are not covered.
LANG.PartsOfToralCentraliser := function(G, elements)
  local setting, moved;
  moved := LANG.MovedInGroup("Centralizer", G, elements);
  if moved = fail then
    return fail;
  fi;
  setting := LANG_ClassSetting(G);
  return rec(
    placement := LANG.PlacementOfCentraliser(setting, moved),
    weyl := Group(LANG.WeylConjugators(setting.datum, moved, moved)),
    outer := LANG.WithoutFailures(List(
      LANG.OuterRepresentatives(G),
      LANG.ConjugatingInComponent("Centralizer", G, elements, moved))));
end;

# The structure of the centraliser C of the elements in a classical group, or fail. That of a
# semisimple matrix outside the identity component is reductive too, but need not have maximal rank.
LANG.StructureOfCentraliser := function(G, elements, C)
  local parts;
  parts := LANG.PartsOfToralCentraliser(G, elements);
  if parts <> fail then
    return LANG.StructureOfSubgroup(G, parts);
  elif Length(elements) = 1 and IsMatrixGroup(G) and LANG.IsReductiveOfLieType(G)
       and IsOne(MultiplicativeJordanDecomposition(G, elements[1])[2]) then
    return LANG.StructureByGenerators("Centralizer", C);
  fi;
  return fail;
end;

LANG.ToralCentraliser := function(G, elements)
  local parts;
  if LANG.AreCentral(G, elements) then
    return G;
  fi;
  parts := LANG.PartsOfToralCentraliser(G, elements);
  if parts = fail then
    return fail;
  fi;
  return LANG.SubgroupOfLieType("Centralizer", G, parts,
                                g -> LANG.CommuteElementwise([g], elements));
end;

LANG.InstallCentraliser("for semisimple elements", LANG.RankOfToralMethods, LANG.ToralCentraliser);

# rec(element), where that takes one list to the other or is fail; or fail if `to` is not covered.
LANG.ToralConjugator := function(G, from, to)
  local caller, moved, find, r, g;
  caller := "RepresentativeAction";
  moved := LANG.MovedInGroup(caller, G, to);
  if moved = fail then
    return fail;
  elif Length(from) <> Length(to) or LANG.ToralElements(G, from) = fail then
    return rec(element := fail);
  fi;
  find := LANG.ConjugatingInComponent(caller, G, from, moved);
  for r in Concatenation([One(G)], LANG.OuterRepresentatives(G)) do
    g := find(r);
    if g <> fail then
      LANG.CheckConjugator(caller, x -> x in G, g, from, to);
      break;
    fi;
  od;
  return rec(element := g);
end;

InstallOtherMethod(RepresentativeActionOp, "for semisimple elements of a group of Lie type",
                   [LANG_IsGroupOfLieType, IsObject, IsObject, IsFunction], LANG.RankOfToralMethods,
function(G, from, to, act)
  local found;
  from := LANG.ConjugatedElements(G, from, act);
  to := LANG.ConjugatedElements(G, to, act);
  if from = fail or to = fail or IsEmpty(to) then
    TryNextMethod();
  fi;
  found := LANG.ToralConjugator(G, from, to);
  if found = fail then
    TryNextMethod();
  fi;
  return found.element;
end);
