# SPDX-License-Identifier: GPL-2.0-or-later
# The finite group of the rational points of any algebraic group, in the form that its user holds.

# What is known of the rational points of A, as rec(size, generators(), random(source)), on internal
# elements.
LANG.PointsOfGroup := function(caller, A)
  local factors, points, components, back;
  if LANG_IsProductGroup(A) then
    factors := List(A!.factors, G -> LANG.PointsOfGroup(caller, G));
    return rec(size := Product(factors, factor -> factor.size),
               generators := {} -> LANG.GeneratorsOfProduct(
                 A, List(factors, factor -> factor.generators())),
               random := source -> LANG.Tuple(List(factors, factor -> factor.random(source))));
  elif LANG_IsGroupInAlgebra(A) or (LANG_IsUnitGroup(A) and LANG_NaturalImage(A) = fail) then
    return LANG.PointsInAlgebra(caller, A);
  elif LANG.IsClassicalGroup(A) and Dimension(A) = 0 then
    points := TrivialGroup();
    back := g -> LANG.InternalOne(A);
  else
    points := GroupOfRationalPoints(LANG.RequireModel(caller, A));
    back := g -> LANG_FromModel(A, g);
  fi;
  components := LANG_ComponentGroup(A);
  if components.size = 1 then
    return rec(size := Size(points), generators := {} -> List(GeneratorsOfGroup(points), back),
               random := source -> back(Random(source, points)));
  fi;
  return rec(size := components.size * Size(points),
             generators := {} -> Concatenation(List(GeneratorsOfGroup(points), back),
                                               components.generators),
             random := source -> LANG.ProductOfPoints(A, back(Random(source, points)),
                                                      components.random(source)));
end;

LANG.InstallForEveryGroup(GroupOfRationalPoints, [0, 1], function(caller, A, arguments)
  local r, points, H;
  r := LANG.OptionalArgument(arguments, 1, 1);
  LANG.CheckRationalDegree(arguments, r);
  if r > 1 then
    LANG.PointsOfGroup(caller, A);  # A group without a root datum is refused under its own name.
    A := LANG_FrobeniusPower(A, r);
    if LANG_IsSteinbergGroup(A) then
      return GroupOfRationalPoints(A);
    fi;
  fi;
  points := LANG.PointsOfGroup(caller, A);
  H := GroupWithGenerators(List(points.generators(), g -> LANG.WriteRational(A, g)),
                           LANG.WriteRational(A, LANG.InternalOne(A)));
  SetSize(H, points.size);
  SetLANG_Ambient(H, A);
  SetFilterObj(H, LANG_IsAllRationalPoints);
  SetLANG_RandomPoint(H, points.random);
  return H;
end);

InstallMethod(\in, "for an element and all rational points of an algebraic group", IsElmsColls,
              [IsMultiplicativeElementWithInverse, IsGroup and LANG_IsAllRationalPoints], SUM_FLAGS,
function(x, H)
  local A;
  A := LANG_Ambient(H);
  return x in A and LANG.IsRational(A, LANG_ReadElement(A, "in", "<x>", x));
end);

InstallMethodWithRandomSource(Random, "for a random source and all rational points",
  [IsRandomSource, IsGroup and LANG_IsAllRationalPoints], SUM_FLAGS,
  {source, H} -> LANG.WriteRational(LANG_Ambient(H), LANG_RandomPoint(H)(source)));

InstallMethod(LANG_Recipe, "for all rational points", [IsGroup and LANG_IsAllRationalPoints],
              H -> ["GroupOfRationalPoints", LANG_Ambient(H), 1]);
