# SPDX-License-Identifier: GPL-2.0-or-later
# Vector and matrix objects over a large field. GAP picks a compressed representation for any field
# of at most 256 elements, and its kernel then ends at the first entry that is not one of its own.

# For each operation that takes a field first: the representation, and the filters that may follow.
Perform([["Vector", IsPlistVectorRep, [[IsList], [IsVectorObj]]],
         ["ZeroVector", IsPlistVectorRep, [[IsInt]]],
         ["Matrix", IsPlistMatrixRep, [[IsList], [IsMatrixObj], [IsList, IsInt]]],
         ["ZeroMatrix", IsPlistMatrixRep, [[IsInt, IsInt]]],
         ["IdentityMatrix", IsPlistMatrixRep, [[IsInt]]],
         ["DiagonalMatrix", IsPlistMatrixRep, [[IsList]]],
         ["RandomMatrix", IsPlistMatrixRep, [[IsInt, IsInt]]],
         ["RandomInvertibleMatrix", IsPlistMatrixRep, [[IsInt]]]], function(entry)
  local operation, filters;
  if not (IsBoundGlobal(entry[1]) and IsOperation(ValueGlobal(entry[1]))) then
    return;
  fi;
  operation := ValueGlobal(entry[1]);
  for filters in entry[3] do
    InstallOtherMethod(operation, "over a large field",
      Concatenation([LANG.IsLargeSubfield], filters), SUM_FLAGS, function(F, rest...)
      rest := LANG.Lifted(LANG.FieldOfCollection(F), rest, LANG.DeepestNesting);
      if rest = fail then
        LANG.Error(entry[1], "the entries must lie in ", ViewString(F));
      fi;
      return CallFuncList(operation, Concatenation([entry[2], F], rest));
    end);
    InstallOtherMethod(operation, "for a representation that cannot hold a large field",
      Concatenation([IsOperation, LANG.IsLargeSubfield], filters), SUM_FLAGS,
      function(representation, rest...)
      if ForAny([IsGF2VectorRep, Is8BitVectorRep, IsGF2MatrixRep, Is8BitMatrixRep],
                compressed -> IsIdenticalObj(compressed, representation)) then
        LANG.Error(entry[1], "a compressed representation holds only GAP's own field elements");
      fi;
      TryNextMethod();
    end);
  od;
end);

InstallMethod(Vector, "for large field elements", [LANG_IsLargeVector and IsList], SUM_FLAGS,
              entries -> Vector(LANG.DomainOfElement(entries[1]), entries));

InstallMethod(Matrix, "for rows over a large field", [LANG_IsLargeTable and IsList], SUM_FLAGS,
              rows -> Matrix(LANG.DomainOfElement(rows[1][1]), rows));

Perform([LANG_IsLargeVector, LANG_IsLargeTable], function(filter)
  InstallMethod(Matrix, "for large field elements and a number of columns",
    [filter and IsList, IsInt], SUM_FLAGS,
    {entries, width} -> Matrix(LANG.Domain(LANG.LargestFieldIn([entries])), entries, width));
end);

InstallOtherMethod(CompanionMatrix, "over a large field",
  [IsUnivariatePolynomial, LANG.IsLargeSubfield], SUM_FLAGS,
  {f, F} -> CompanionMatrix(f * One(F), IdentityMatrix(F, 1)));
