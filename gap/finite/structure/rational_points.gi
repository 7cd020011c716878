# SPDX-License-Identifier: GPL-2.0-or-later
# The finite group of the rational points of any algebraic group, in the form that its user holds.

# What is known of the rational points of A, as rec(size, generators(), random(source)), on internal
# elements.
LANG.PointsOfGroup := function(caller, A)
  local factors, structure, read;
  if LANG_IsProductGroup(A) then
    factors := List(A!.factors, G -> LANG.PointsOfGroup(caller, G));
    return rec(size := Product(factors, factor -> factor.size),
               generators := {} -> LANG.GeneratorsOfProduct(
                 A, List(factors, factor -> factor.generators())),
               random := source -> LANG.Tuple(List(factors, factor -> factor.random(source))));
  elif LANG.IsKnownByAlgebra(A) then
    return LANG.PointsInAlgebra(caller, A);
  elif LANG.IsClassicalGroup(A) and Dimension(A) = 0 then
    return LANG.PointsOfComponents(caller, A);
  fi;
  LANG.RequireModel(caller, A);
  structure := LANG.StructureOfAllPoints(A, LANG.WriteRational(A, LANG.InternalOne(A)));
  read := x -> LANG_ReadElement(A, caller, "<x>", x);
  return rec(size := LANG.SizeOfStructure(structure),
             generators := {} -> List(LANG.GeneratorsOfStructure(caller, structure), read),
             random := source -> read(LANG.RandomInStructure(source, structure)));
end;

# The same for a group of dimension 0.
LANG.PointsOfComponents := function(caller, A)
  local components, read;
  components := LANG_ComponentGroup(A);
  read := x -> LANG_ReadElement(A, caller, "<x>", x);
  return rec(size := components.size, generators := {} -> List(components.generators, read),
             random := source -> read(components.random(source)));
end;

# The record of knowledge for all rational points. A product goes factor by factor, as it may have
# no model. A classical group of large rank has only its natural group.
LANG.KnowledgeOfAllPoints := function(caller, A, one)
  local contains, knowledge, points;
  contains := x -> LANG.IsRationalPoint(A, x);
  if LANG.IsLargeClassicalGroup(A) then
    LANG.CheckNaturalDimension(caller, A!.dimension);
    return LANG.KnowledgeOfNaturalGroup(LANG.NaturalGroupOfPoints(caller, A), ReturnFail);
  elif LANG.HasModel(A) and not LANG_IsProductGroup(A) then
    knowledge := LANG.KnowledgeWithTest(caller, LANG.StructureOfAllPoints(A, one), contains);
  else
    points := LANG.PointsOfGroup(caller, A);
    knowledge := rec(size := points.size, contains := contains,
                     random := source -> LANG.WriteRational(A, points.random(source)),
                     generators := {} -> List(points.generators(), g -> LANG.WriteRational(A, g)),
                     structure := {} -> LANG.StructureOfAllPoints(A, one));
  fi;
  if LANG.IsKnownByAlgebra(A) then
    LANG.WithKnowledgeOfRadical(A, LANG_AsGroupInAlgebra(A), knowledge);
  fi;
  return knowledge;
end;

LANG.InstallForEveryGroup(GroupOfRationalPoints, [0, 1], function(caller, A, arguments)
  local r, one, knowledge, generators, G;
  r := LANG.OptionalArgument(arguments, 1, 1);
  LANG.CheckRationalDegree(arguments, r);
  if r > 1 then
    if not LANG.IsLargeClassicalGroup(A) then
      LANG.PointsOfGroup(caller, A);  # A group without a root datum is refused under its own name.
    fi;
    A := LANG_FrobeniusPower(A, r);
    if LANG_IsSteinbergGroup(A) then
      return GroupOfRationalPoints(A);
    fi;
  fi;
  one := LANG.WriteRational(A, LANG.InternalOne(A));
  knowledge := LANG.KnowledgeOfAllPoints(caller, A, one);
  generators := knowledge.generators();
  if ForAny(generators, LANG_IsLiftedElement) then
    LANG.Error(caller,
               "the central torus of <G> has rational points that are no Steinberg elements");
  fi;
  G := LANG.WithKnowledge(GroupWithGenerators(generators, one), knowledge);
  SetLANG_Ambient(G, A);
  SetFilterObj(G, LANG_IsAllRationalPoints);
  return G;
end);

InstallMethod(LANG_Recipe, "for all rational points", [IsGroup and LANG_IsAllRationalPoints],
              H -> ["GroupOfRationalPoints", LANG_Ambient(H), 1]);
