# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's operations for centralisers and conjugacy in a group with a route.

# A centraliser's own route comes first. It needs only linear algebra, while its structure needs a
# solution of Lang's equation.
LANG.RouteOfGroup := function(G)
  if LANG.Knows(G, "route") then
    return LANG_Knowledge(G).route(G);
  fi;
  return LANG_ConjugacyRoute(G);
end;

# The elements as the route takes them, or fail. A matrix on which G cannot act is an error.
LANG.ReadByRoute := function(caller, G, route, elements)
  LANG.CheckSizesOfMatrices(caller, G, elements);
  elements := List(elements, route.read);
  if ForAny(elements, x -> IsIdenticalObj(x, fail)) then
    return fail;
  fi;
  return elements;
end;

# The centraliser of a list of elements, or fail if no route covers it.
LANG.CentraliserByRoute := function(G, elements)
  local caller, route, read, knowledge, C;
  caller := "Centralizer";
  elements := Immutable(LANG.ShortList(elements));
  if IsEmpty(elements) then
    return G;
  fi;
  route := LANG.RouteOfGroup(G);
  if route = fail then
    return fail;
  fi;
  read := LANG.ReadByRoute(caller, G, route, elements);
  if read = fail or not route.takes(caller, read) then
    return fail;
  fi;
  knowledge := route.centraliser(caller, read);
  if knowledge.size = Size(G) then
    return G;
  fi;
  knowledge.contains := g -> g in G and LANG.CommuteElementwise([g], elements);
  knowledge.structure := {} -> LANG.StructureOfCentraliser(G, elements, C);
  if route.takes(caller, Concatenation(read, read)) then
    knowledge.route := C -> LANG.RouteOfCentraliser(C, route, read);
    knowledge.centre := C -> Centralizer(C, C);
  fi;
  C := LANG.SubgroupOnDemand(G, knowledge);
  return C;
end;

LANG.InstallCentraliser("by its route", LANG.LieTypeRank, LANG.CentraliserByRoute);

InstallOtherMethod(RepresentativeActionOp, "for conjugation in a group with a route",
                   [LANG_IsGroupOfLieType, IsObject, IsObject, IsFunction], LANG.LieTypeRank,
function(G, from, to, act)
  local caller, route, read;
  caller := "RepresentativeAction";
  from := LANG.ConjugatedElements(G, from, act);
  to := LANG.ConjugatedElements(G, to, act);
  if from = fail or to = fail then
    TryNextMethod();
  elif act = OnPairs and (Length(from) <> 2 or Length(to) <> 2) then
    LANG.Error(caller, "OnPairs needs lists of length 2");
  elif Length(from) <> Length(to) then
    return fail;
  fi;
  route := LANG.RouteOfGroup(G);
  if route = fail or IsEmpty(from) then
    TryNextMethod();
  fi;
  read := List([from, to], elements -> LANG.ReadByRoute(caller, G, route, elements));
  if read[1] = fail and read[2] = fail then
    TryNextMethod();
  elif read[1] = fail or read[2] = fail then
    return fail;
  elif from = to then
    return One(G);
  elif not route.takes(caller, read[1]) then
    TryNextMethod();
  fi;
  return route.conjugator(caller, read[1], read[2]);
end);
