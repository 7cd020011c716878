# SPDX-License-Identifier: GPL-2.0-or-later
# A *route* answers the questions on conjugacy in one group G, or in a normal subgroup. It has
#   read(x)                         a user's element as the other functions take it; or fail if the
#                                   route does not cover it
#   takes(caller, elements)         whether it covers a list of such; ask before the next three
#   centraliser(caller, elements)   a record of knowledge with size, generators() and
#                                   random(source), and perhaps prime, core(C), centre(C) and
#                                   isSolvable()
#   conjugator(caller, from, to)    a user's element that conjugates one list to the other, or fail
#   least(caller, element)          rec(key, conjugator()): the invariant of the class, and a user's
#                                   element that conjugates it to one that depends only on that
# The route of a centraliser lacks the last. One that covers all of G by a projection has that as
# its `projection`. Generators and conjugators are checked.

LANG.RouteOfProjection := projection -> rec(
  projection := projection, read := projection.read,
  takes := {caller, elements} -> Length(elements) = 1
                       or ForAll(projection.factors, factor -> factor.takesTuples),
  centraliser := {caller, elements} -> LANG.CentraliserInProjection(caller, projection, elements),
  conjugator := function(caller, from, to)
    local g;
    g := LANG.ConjugatorOfLifting(LANG.LiftingOf(caller, projection, from), to);
    if IsIdenticalObj(g, fail) then
      return fail;
    fi;
    return LANG.CheckedInProjection(caller, projection, g, from, to);
  end,
  least := function(caller, x)
    local least;
    least := LANG.LeastOfLifting(LANG.LiftingOf(caller, projection, [x]));
    return rec(key := least.key, conjugator := {} -> projection.write(least.conjugator()));
  end);

# The route for the identity component of a group whose model is a torus.
LANG.RouteOfTorus := function(G)
  local structure, read, connected;
  structure := LANG_LieStructure(G);
  connected := ShallowCopy(structure);
  connected.components := LANG.ListedComponents([One(G)], ReturnFail);
  read := x -> First([x], x -> x in G and LANG.ToModelOfStructure(structure, x) <> fail);
  return rec(read := read, takes := ReturnTrue,
    centraliser := {caller, elements} -> rec(
      size := LANG.SizeOfStructure(connected), isSolvable := ReturnTrue,
      generators := {} -> LANG.GeneratorsOfStructure(caller, connected),
      random := source -> LANG.RandomInStructure(source, connected)),
    conjugator := {caller, from, to} -> First([One(G)], g -> from = to),
    names := x -> LANG.NamesOfCycles(LANG_RootDatum(structure.model), [], [], 1),
    least := {caller, x} -> rec(conjugator := {} -> One(G), key := LANG_Integers(
      LANG.Parts(LANG.ToModelOfStructure(structure, x)).h)));
end;

# Every group of smaller order is soluble.
LANG.LeastInsolubleOrder := 60;

# The route for G on the elements of a normal subgroup N, from that for N and an element of each
# coset, the identity first. A class of G is the union of the classes of N of the conjugates by
# those.
LANG.RouteWithCosets := function(route, cosets)
  local conjugates, conjugator;
  conjugates := function(elements, r)
    if IsIdenticalObj(r, cosets[1]) then
      return List(elements, x -> x.read);
    fi;
    return List(elements, x -> route.read(x.element^r));
  end;
  conjugator := function(caller, from, to, r)
    local g;
    g := route.conjugator(caller, conjugates(from, r), conjugates(to, cosets[1]));
    if IsIdenticalObj(g, fail) then
      return fail;
    fi;
    return r * g;
  end;
  return rec(inner := route,
    takes := {caller, elements} -> route.takes(caller, conjugates(elements, cosets[1])),
    read := x -> First([rec(element := x, read := route.read(x))],
                       own -> not IsIdenticalObj(own.read, fail)),
    centraliser := function(caller, elements)
      local inner, outer, knowledge;
      inner := route.centraliser(caller, conjugates(elements, cosets[1]));
      outer := LANG.WithoutFailures(List(cosets{[2 .. Length(cosets)]},
                                         r -> conjugator(caller, elements, elements, r)));
      knowledge := ShallowCopy(inner);
      knowledge.size := inner.size * (1 + Length(outer));
      knowledge.generators := {} -> Concatenation(inner.generators(), outer);
      knowledge.random := source -> inner.random(source)
                                    * Random(source, Concatenation([cosets[1]], outer));
      if not IsEmpty(outer) then
        Unbind(knowledge.centre);
      fi;
      if 1 + Length(outer) >= LANG.LeastInsolubleOrder then
        Unbind(knowledge.isSolvable);
      fi;
      if IsBound(inner.prime) and (1 + Length(outer)) mod inner.prime = 0 then
        Unbind(knowledge.core);
      fi;
      return knowledge;
    end,
    conjugator := function(caller, from, to)
      local r, g;
      for r in cosets do
        g := conjugator(caller, from, to, r);
        if not IsIdenticalObj(g, fail) then
          return g;
        fi;
      od;
      return fail;
    end,
    least := function(caller, x)
      local all, place;
      all := List(cosets, r -> route.least(caller, conjugates([x], r)[1]));
      place := PositionMinimum(all, least -> least.key);
      return rec(key := all[place].key,
                 conjugator := {} -> cosets[place] * all[place].conjugator());
    end);
end;

# The route for the centraliser C of the elements: that of its parent, for longer tuples.
LANG.RouteOfCentraliser := {C, route, elements} -> rec(
  takes := {caller, tuple} -> route.takes(caller, Concatenation(elements, tuple)),
  read := function(x)
    if x in C then
      return route.read(x);
    fi;
    return fail;
  end,
  centraliser := {caller, tuple} -> route.centraliser(caller, Concatenation(elements, tuple)),
  conjugator := {caller, from, to} -> route.conjugator(caller, Concatenation(elements, from),
                                                       Concatenation(elements, to)));

LANG.RouteOfStructure := function(G)
  local H, outer, projection, route;
  H := LANG_LieStructure(G).model;
  outer := LANG.OuterRepresentatives(G);
  if outer = fail then
    return fail;
  elif SemisimpleRank(LANG_RootDatum(H)) = 0 then
    route := LANG.RouteOfTorus(G);
  elif not ForAll(LANG.CyclesOfGroup(H), LANG.IsClassicalCycle) then
    route := LANG.RouteBySemisimplePart(G);
  else
    projection := LANG.ModelProjection(G, outer);
    if projection <> fail then
      return LANG.RouteOfProjection(projection);
    fi;
    route := LANG.RouteOfProjection(LANG.ModelProjection(G, []));
  fi;
  if IsEmpty(outer) then
    return route;
  fi;
  return LANG.RouteWithCosets(route, Concatenation([One(G)], outer));
end;

LANG.RouteOfNaturalGroup := function(natural)
  local route;
  route := LANG.RouteOfProjection(LANG.NaturalProjection(natural));
  if not IsBound(natural.semilinear) then
    return route;
  fi;
  return LANG.RouteWithCosets(LANG.RouteOfMaps(natural, route), List(
    [0 .. natural.semilinear.order - 1], i -> natural.semilinear.element^i));
end;

InstallMethod(LANG_ConjugacyRoute, "for a group that may be of Lie type", [LANG_IsGroupOfLieType],
              function(G)
  local route;
  if LANG_NaturalGroup(G) <> fail then
    return LANG.RouteOfNaturalGroup(LANG_NaturalGroup(G));
  fi;
  route := fail;
  if LANG.IsReductiveOfLieType(G) then
    route := LANG.RouteOfStructure(G);
  fi;
  if (route = fail or not IsBound(route.projection)) and LANG.DirectProductOfGroup(G) <> fail then
    return LANG.RouteOfDirectProduct(LANG.DirectProductOfGroup(G));
  fi;
  return route;
end);

# The projection of all of G, or fail.
LANG.ProjectionOfGroup := function(G)
  if LANG_ConjugacyRoute(G) = fail or not IsBound(LANG_ConjugacyRoute(G).projection) then
    return fail;
  fi;
  return LANG_ConjugacyRoute(G).projection;
end;
