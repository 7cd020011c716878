# SPDX-License-Identifier: GPL-2.0-or-later
# GAP's operations for centralisers and conjugacy in classical groups: the choice of a route, the
# reading of the arguments, and the checks of the answers.
#
# A route has these functions, on nonempty lists of the user's elements that are not all central:
#   contains(x)                     whether x lies in G
#   centraliser(caller, elements)   rec(size, generators()), the order and a function for generators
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

InstallMethod(LANG_ClassicalRoute, "for a group that may be of Lie type", [LANG_IsGroupOfLieType],
function(G)
  local structure, projection;
  structure := LANG_LieStructure(G);
  if structure = fail then
    return fail;
  elif LANG.IsWholeIsometryGroup(G) then
    return LANG.RouteOfIsometries(structure.group);
  elif SemisimpleRank(LANG_RootDatum(structure.model)) > 0 then
    projection := LANG.ClassicalProjection(G);
    if projection <> fail then
      return LANG.RouteOfProjection(projection);
    fi;
  elif structure.outer = fail then  # In a torus all elements are central.
    return rec(contains := x -> x in G);
  fi;
  return fail;
end);

LANG.HasClassicalConjugacy := G -> LANG_IsGroupOfLieType(G) and LANG_ClassicalRoute(G) <> fail;

LANG.IsOfElementFamily := {G, x} -> IsCollsElms(FamilyObj(G), FamilyObj(x));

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

LANG.AreCentral := {G, elements} -> LANG.CommuteElementwise(elements, GeneratorsOfGroup(G));

LANG.CheckClassicalAnswer := function(caller, G, g, from, to)
  if not (LANG_ClassicalRoute(G).contains(g)
          and ForAll([1 .. Length(from)], i -> from[i] * g = g * to[i])) then
    LANG.Error(caller, "a conjugating element failed its check; please report this input");
  fi;
end;

# The centraliser of a list of elements, or fail if this layer does not cover it.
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
    list := Filtered(DuplicateFreeList(found.generators()), g -> not IsOne(g));
    for g in list do
      LANG.CheckClassicalAnswer(caller, G, g, elements, elements);
    od;
    return list;
  end;
  return LANG.SubgroupOnDemand(G, generators, found.size,
                               g -> LANG.CommuteElementwise([g], elements));
end;

Perform([
  rec(text := "an element", families := IsCollsElms, filter := IsMultiplicativeElementWithInverse,
      elements := x -> [x], run := work -> work()),
  # GAP may store this centraliser in the subgroup.
  rec(text := "a subgroup", families := IsIdenticalObj, filter := IsGroup,
      elements := GeneratorsOfGroup, run := LANG.WithFixedRandomness)], function(kind)
  InstallOtherMethod(CentralizerOp, Concatenation("for a classical group and ", kind.text),
                     kind.families, [LANG_IsGroupOfLieType, kind.filter], LANG.LieTypeRank,
  function(G, object)
    local C;
    C := kind.run({} -> LANG.ClassicalCentraliser(G, kind.elements(object)));
    if IsIdenticalObj(C, fail) then
      TryNextMethod();
    fi;
    return C;
  end);
end);

# The list of the elements that `act` conjugates in the object, or fail for any other action.
LANG.ConjugatedElements := function(G, object, act)
  if act in [OnPoints, \^] and LANG.IsOfElementFamily(G, object) then
    return [object];
  elif act in [OnTuples, OnPairs] and IsDenseList(object)
       and ForAll(object, x -> LANG.IsOfElementFamily(G, x)) then
    return object;
  fi;
  return fail;
end;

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
    LANG.CheckClassicalAnswer(caller, G, g, from, to);
  fi;
  return g;
end);

InstallMethod(IsConjugate, "for a group of Lie type and two elements", IsCollsElmsElms,
              [LANG_IsGroupOfLieType, IsMultiplicativeElementWithInverse,
               IsMultiplicativeElementWithInverse], LANG.LieTypeRank, function(G, x, y)
  if LANG_LieStructure(G) = fail then
    TryNextMethod();
  fi;
  return RepresentativeAction(G, x, y, OnPoints) <> fail;
end);
