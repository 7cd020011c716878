# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's operations for centralisers and conjugacy in classical groups: the choice of a route, the
# reading of the arguments, and the checks of the answers.
#
# A route has these functions, on nonempty lists of the user's elements that are not all central:
#   contains(x)                     whether x lies in G
#   centraliser(caller, elements)   a record with size, generators() and random(source), and
#     splits                          the elements as a split tuple in each natural space
#     toUnipotent(x)                  the list of the matrices of a unipotent x in those spaces
#     fromUnipotent(matrices)         the way back
#     components                      the number of cosets of the projection, or 1 without one
#   conjugator(caller, from, to)    an element that conjugates one list to the other, or fail

# Whether G is all of GL, GU, Sp or GO in its natural module, and needs no projection.
LANG.IsWholeIsometryGroup := function(G)
  local A;
  A := LANG_LieStructure(G).group;
  if not LANG.IsClassicalGroup(A) or (LANG_IsIsometryGroup(A) and Characteristic(A) = 2) then
    return false;
  fi;
  return (not A!.isSpecial or LANG.ClassicalType(A).letter = "C")
         and Size(G) = LANG.PointsOfGroup("LangSteinberg", A).size;
end;

# The route in the natural module or through a projection, or fail if G is not classical. That of a
# torus has only `contains`, as all its elements are central.
LANG.RouteOfStructure := function(G)
  local structure, projection;
  if not LANG.IsReductiveOfLieType(G) or LANG.NumberOfComponentsMet(G) > 2 then
    return fail;
  fi;
  structure := LANG_LieStructure(G);
  if LANG.IsWholeIsometryGroup(G) then
    return LANG.RouteOfIsometries(structure.group);
  elif SemisimpleRank(LANG_RootDatum(structure.model)) > 0 then
    projection := LANG.ClassicalProjection(G);
    if projection <> fail then
      return LANG.RouteOfProjection(projection);
    fi;
  elif structure.components.size = 1 then
    return rec(contains := x -> x in G);
  fi;
  return fail;
end;

# A centraliser's own route comes first. It needs only linear algebra, while its structure needs a
# solution of Lang's equation.
InstallMethod(LANG_ClassicalRoute, "for a group that may be of Lie type", [LANG_IsGroupOfLieType],
function(G)
  if LANG.Knows(G, "route") then
    return LANG_Knowledge(G).route(G);
  fi;
  return LANG.RouteOfStructure(G);
end);

LANG.HasClassicalConjugacy := G -> LANG_IsGroupOfLieType(G) and LANG_ClassicalRoute(G) <> fail;

# Whether all elements lie in G. A matrix on which G cannot act is an error.
LANG.AreElementsOfClassicalGroup := function(caller, G, elements)
  local x;
  for x in elements do
    if not LANG_ClassicalRoute(G).contains(x) then
      if IsMatrixGroup(G) and IsMatrix(x)
         and not (LANG.IsSquare(x) and Length(x) = NrRows(One(G))) then
        LANG.Error(caller, "the elements must be square matrices of size ", NrRows(One(G)));
      fi;
      return false;
    fi;
  od;
  return true;
end;

# The centraliser of a list of elements, or fail if this folder does not cover it.
LANG.ClassicalCentraliser := function(G, elements)
  local caller, found, generators;
  caller := "Centralizer";
  if not (LANG.HasClassicalConjugacy(G) and LANG.AreElementsOfClassicalGroup(caller, G, elements))
  then
    return fail;
  elif LANG.AreCentral(G, elements) then
    return G;
  fi;
  elements := Immutable(elements);
  found := LANG_ClassicalRoute(G).centraliser(caller, elements);
  generators := function()
    local list, g;
    list := LANG.ShortList(found.generators());
    for g in list do
      LANG.CheckConjugator(caller, G, g, elements, elements);
    od;
    return list;
  end;
  return LANG.SubgroupOnDemand(G, LANG.WithKnowledgeOfBlocks(
    LANG_ClassicalRoute(G), elements, found, rec(
      size := found.size, generators := generators, random := found.random,
      contains := g -> g in G and LANG.CommuteElementwise([g], elements),
      structure := {} -> LANG.StructureOfToralCentraliser(G, elements))));
end;

LANG.InstallCentraliser("for a classical one", LANG.LieTypeRank, LANG.ClassicalCentraliser);

InstallOtherMethod(RepresentativeActionOp, "for conjugation in a classical group",
                   [LANG_IsGroupOfLieType, IsObject, IsObject, IsFunction], LANG.LieTypeRank,
function(G, from, to, act)
  local caller, inside, g;
  caller := "RepresentativeAction";
  from := LANG.ConjugatedElements(G, from, act);
  to := LANG.ConjugatedElements(G, to, act);
  if from = fail or to = fail or not LANG.HasClassicalConjugacy(G) then
    TryNextMethod();
  elif act = OnPairs and (Length(from) <> 2 or Length(to) <> 2) then
    LANG.Error(caller, "OnPairs needs lists of length 2");
  fi;
  inside := List([from, to], elements -> LANG.AreElementsOfClassicalGroup(caller, G, elements));
  if inside = [false, false] then
    TryNextMethod();
  elif from = to then
    return One(G);
  elif false in inside or Length(from) <> Length(to) or LANG.AreCentral(G, from) then
    return fail;
  fi;
  g := LANG_ClassicalRoute(G).conjugator(caller, from, to);
  if g <> fail then
    LANG.CheckConjugator(caller, G, g, from, to);
  fi;
  return g;
end);
