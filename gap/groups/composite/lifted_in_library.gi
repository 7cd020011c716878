# SPDX-License-Identifier: GPL-2.0-or-later
# Lifted elements in GAP's library: in sets, with groups, and where a matrix is expected.

LANG.RefuseAsMatrix := function(caller)
  LANG.Error(caller, "an element that is not rational is more than a matrix here; ",
             "PlainMatrix gives its entries, if it has any");
end;

# What a user is most likely to try on a solution.
Perform([["[]", \[\], [IsObject]], ["[,]", ELM_MAT, [IsObject, IsObject]], ["Length", Length, []],
         ["NrRows", NrRows, []], ["NrCols", NrCols, []], ["List", ListOp, [IsFunction]],
         ["Determinant", Determinant, []], ["DeterminantMat", DeterminantMat, []],
         ["Trace", Trace, []], ["TraceMat", TraceMat, []],
         ["TransposedMat", TransposedMat, []], ["+", \+, [IsObject]], ["-", \-, [IsObject]]],
function(row)
  InstallOtherMethod(row[2], "for a lifted element", Concatenation([LANG_IsLiftedElement], row[3]),
                     LANG.LiftedRank, function(arguments...) LANG.RefuseAsMatrix(row[1]); end);
end);

Perform([["+", \+], ["-", \-]], function(row)
  InstallOtherMethod(row[2], "for an object and a lifted element", [IsObject, LANG_IsLiftedElement],
                     LANG.LiftedRank, function(x, y) LANG.RefuseAsMatrix(row[1]); end);
end);

Perform([AdditiveInverseOp, AdditiveInverseSameMutability], function(operation)
  InstallOtherMethod(operation, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
                     x -> (-1) * x);
end);

InstallMethod(Display, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank, function(x)
  local matrix;
  matrix := LANG.MatrixOfLifted(x);
  if matrix <> fail then
    Display(matrix);
  elif LANG_IsProductGroup(x!.group) then
    Perform(x!.content, Display);
  else
    Display(x!.content);
  fi;
end);

# The rational points come first.
Perform([IsPerm, IsList, IsMatrixObj], function(filter)
  InstallOtherMethod(\<, "for a point and a lifted element", [filter, LANG_IsLiftedElement],
                     LANG.LiftedRank, ReturnTrue);
  InstallOtherMethod(\<, "for a lifted element and a point", [LANG_IsLiftedElement, filter],
                     LANG.LiftedRank, ReturnFalse);
end);

# A group of GAP's has elements of one kind.
LANG.RefuseLiftedGenerators := function(caller)
  LANG.Error(caller, "elements that are not rational form no group with the rational points; ",
             "take their preimages under SteinbergHomomorphism, or use PlainMatrix");
end;

Perform([GroupWithGenerators, GroupByGenerators], function(operation)
  InstallOtherMethod(operation, "for lifted elements",
                     family -> IsIdenticalObj(family, CollectionsFamily(LANG.LiftedFamily)),
                     [IsCollection], LANG.LiftedRank,
                     function(generators) LANG.RefuseLiftedGenerators("Group"); end);
end);

InstallOtherMethod(\^, "for a group and a lifted element", [IsGroup, LANG_IsLiftedElement],
                   3 * LANG.LiftedRank, function(H, x)
  local generators, conjugate;
  generators := List(GeneratorsOfGroup(H), g -> g^x);
  if ForAny(generators, LANG_IsLiftedElement) then
    LANG.RefuseLiftedGenerators("^");
  fi;
  conjugate := GroupWithGenerators(generators, One(H));
  UseIsomorphismRelation(H, conjugate);
  return conjugate;
end);
