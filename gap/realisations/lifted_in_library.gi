# SPDX-License-Identifier: GPL-2.0-or-later
# Lifted elements in GAP's library: as matrices, in sets, and with groups.

LANG.IsLiftedMatrix := LANG_IsLiftedElement and IsList;

InstallMethod(Length, "for a lifted matrix", [LANG.IsLiftedMatrix],
              x -> Length(x!.matrix));
InstallMethod(\[\], "for a lifted matrix", [LANG.IsLiftedMatrix, IsPosInt],
              {x, i} -> x!.matrix[i]);
InstallMethod(IsBound\[\], "for a lifted matrix", [LANG.IsLiftedMatrix, IsPosInt],
              {x, i} -> i <= Length(x!.matrix));

# The library has these only for plain lists and for matrix objects.
Perform([BaseDomain, OneOfBaseDomain, ZeroOfBaseDomain], function(operation)
  InstallOtherMethod(operation, "for a lifted matrix", [LANG.IsLiftedMatrix], LANG.LiftedRank,
                     x -> operation(x!.matrix));
end);

InstallOtherMethod(ExtractSubMatrix, "for a lifted matrix", [LANG.IsLiftedMatrix, IsList, IsList],
                   LANG.LiftedRank,
                   {x, rows, columns} -> ExtractSubMatrix(x!.matrix, rows, columns));

InstallOtherMethod(CopySubMatrix, "from a lifted matrix",
  [LANG.IsLiftedMatrix, IsMutable, IsList, IsList, IsList, IsList], LANG.LiftedRank,
  function(x, rest...) CallFuncList(CopySubMatrix, Concatenation([x!.matrix], rest)); end);

Perform([AdditiveInverseOp, AdditiveInverseSameMutability], function(operation)
  InstallOtherMethod(operation, "for a lifted matrix", [LANG.IsLiftedMatrix], LANG.LiftedRank,
                     x -> (-1) * x);
end);

InstallMethod(Display, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank, function(x)
  if x!.matrix <> fail then
    Display(x!.matrix);
  elif LANG_IsProductGroup(x!.group) then
    Perform(x!.content, Display);
  else
    Display(x!.content);
  fi;
end);

# The rational points come first.
Perform([IsPerm, IsDirectProductElement], function(filter)
  InstallOtherMethod(\<, "for a point and a lifted element", [filter, LANG_IsLiftedElement],
                     LANG.LiftedRank, ReturnTrue);
  InstallOtherMethod(\<, "for a lifted element and a point", [LANG_IsLiftedElement, filter],
                     LANG.LiftedRank, ReturnFalse);
end);

# A group of GAP's has elements of one kind.
LANG.RefuseLiftedGenerators := function(caller)
  LANG.Error(caller, "elements that are not rational form no group with the rational points; ",
             "take their preimages under SteinbergHomomorphism");
end;

Perform([GroupWithGenerators, GroupByGenerators], function(operation)
  InstallOtherMethod(operation, "for lifted elements that are no matrices",
                     family -> IsIdenticalObj(family, CollectionsFamily(LANG.LiftedFamily)),
                     [IsCollection], LANG.LiftedRank,
                     function(generators) LANG.RefuseLiftedGenerators("Group"); end);
end);

InstallOtherMethod(\^, "for a group and a lifted element", [IsGroup, LANG_IsLiftedElement],
                   3 * LANG.LiftedRank, function(H, x)
  local generators, conjugate;
  if x!.matrix <> fail then
    return H^x!.matrix;
  fi;
  generators := List(GeneratorsOfGroup(H), g -> g^x);
  if ForAny(generators, LANG_IsLiftedElement) then
    LANG.RefuseLiftedGenerators("^");
  fi;
  conjugate := GroupWithGenerators(generators, One(H));
  UseIsomorphismRelation(H, conjugate);
  return conjugate;
end);
