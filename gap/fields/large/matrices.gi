# SPDX-License-Identifier: GPL-2.0-or-later
# Ordinary GAP matrices over large finite fields, computed in the kernel.

LANG.PackLarge := function(mat)
  LANG.ApplyThreadPreference();
  return LANG.PackOver(LANG_Field(mat[1][1]), mat);
end;

# As in GAP, a result is immutable when all the operands are.
LANG.WithMutabilityOf := function(mat, operands)
  if not ForAny(operands, IsMutable) then
    MakeImmutable(mat);
  fi;
  return mat;
end;

# A factor over its own field, so that a product stays in the large field whatever its entries are.
LANG.PackFactor := function(mat)
  if LANG_IsLargeTable(mat) then
    return LANG.PackLarge(mat);
  fi;
  return LANG.PackFrom("LargeFiniteField", "a factor", List(mat),
                       LANG.ConwayField(Characteristic(mat), 1));
end;

LANG.MultiplyLargeMatrices := function(a, b)
  local factors, fields;
  if not (LANG.IsRectangular(a) and LANG.IsRectangular(b) and Length(a[1]) = Length(b)) then
    TryNextMethod();
  fi;
  factors := List([a, b], LANG.PackFactor);
  fields := List(factors, LANG_Field);
  if LANG.Degree(fields[1]) = LANG.Degree(fields[2])
     or not (LANG.IsSubfield(fields[1], fields[2]) or LANG.IsSubfield(fields[2], fields[1])) then
    factors := LANG.OverLargeField(factors);
  fi;
  return LANG.WithMutabilityOf(LANG.UnpackRows(factors[1] * factors[2]), [a, b]);
end;

Perform([LANG.IsLargeMatrix, IsFFECollColl and IsMatrix and IsOrdinaryMatrix], function(filter)
  InstallOtherMethod(\*, "for a matrix over a large field, and a matrix",
    [LANG.IsLargeMatrix, filter], SUM_FLAGS, LANG.MultiplyLargeMatrices);
  InstallOtherMethod(\*, "for a matrix, and a matrix over a large field",
    [filter, LANG.IsLargeMatrix], SUM_FLAGS, LANG.MultiplyLargeMatrices);
  InstallOtherMethod(\^, "for a matrix over a large field, and a matrix",
    [LANG.IsLargeMatrix, filter], SUM_FLAGS, {a, b} -> b^-1 * a * b);
  InstallOtherMethod(\^, "for a matrix, and a matrix over a large field",
    [filter, LANG.IsLargeMatrix], SUM_FLAGS, {a, b} -> b^-1 * a * b);
end);

# Installs method(packed, mat) for the matrices of the given shape.
LANG.InstallForLargeMatrices := function(operation, hasShape, method)
  InstallOtherMethod(operation, "for a matrix over a large field", [LANG.IsLargeMatrix], SUM_FLAGS,
  function(mat)
    if not hasShape(mat) then
      TryNextMethod();
    fi;
    return method(LANG.PackLarge(mat), mat);
  end);
end;

LANG.InvertLargeMatrix := function(A, operands)
  A := LANG_Inverse(A);
  if A = fail then
    return fail;
  fi;
  return LANG.WithMutabilityOf(LANG.UnpackRows(A), operands);
end;

LANG.InstallForLargeMatrices(InverseMutable, LANG.IsSquare,
  {A, mat} -> LANG.InvertLargeMatrix(A, [[]]));
LANG.InstallForLargeMatrices(InverseSameMutability, LANG.IsSquare,
  {A, mat} -> LANG.InvertLargeMatrix(A, [mat]));
LANG.InstallForLargeMatrices(DeterminantMat, LANG.IsSquare,
  {A, mat} -> LANG_LargeElement(LANG_Determinant(A)));
LANG.InstallForLargeMatrices(RankMat, LANG.IsRectangular, {A, mat} -> LANG.Rank(A));
LANG.InstallForLargeMatrices(DegreeFFE, LANG.IsRectangular, {A, mat} -> LANG.MinimumDegree(A));
LANG.InstallForLargeMatrices(Order, LANG.IsSquare, function(A, mat)
  if LANG.Rank(A) < NrRows(A) then
    LANG.Error("Order", "zero and singular matrices have no order");
  elif NrRows(A) = 1 then
    return Order(mat[1][1]);
  fi;
  return LANG.ExactOrder("Order", LANG.MatrixOrder(LANG.Shrink(A), rec(limit := infinity)));
end);

InstallOtherMethod(DegreeFFE, "for a vector over a large field", [LANG_IsLargeVector and IsList],
  SUM_FLAGS, vector -> DegreeFFE([vector]));

InstallMethod(DefaultFieldOfMatrix, "for a matrix over a large field", [LANG.IsLargeMatrix],
  SUM_FLAGS, mat -> LANG.DomainOfElement(mat[1][1]));

Perform([FieldOfMatrixList, DefaultScalarDomainOfMatrixList], function(operation)
  InstallOtherMethod(operation, "for matrices over a large field",
    [CategoryCollections(LANG_IsLargeTable) and IsList], SUM_FLAGS,
    mats -> LANG.DomainOfElement(mats[1][1][1]));
end);

InstallMethod(ViewObj, "for a matrix over a large field", [LANG.IsLargeMatrix], SUM_FLAGS,
function(mat)
  if not LANG.IsRectangular(mat) then
    TryNextMethod();
  fi;
  PrintFormatted("<{}x{} matrix over {}>", Length(mat), Length(mat[1]),
                 String(LANG_Field(mat[1][1])));
end);

LANG.InstallForLargeMatrices(ProjectiveOrder, LANG.IsSquare, function(A, mat)
  local order;
  if LANG.Rank(A) < NrRows(A) then
    LANG.Error("ProjectiveOrder", "zero and singular matrices have no order");
  fi;
  order := LANG.ExactOrder("ProjectiveOrder",
    LANG.MatrixOrder(LANG.Shrink(A), rec(limit := infinity, projective := true)));
  return [order, LANG_LargeElement(LANG.Entry(A^order, 1, 1))];
end);

LANG.DisplayedTerms := 4;

InstallMethod(Display, "for a matrix over a large field", [LANG.IsLargeMatrix], SUM_FLAGS,
              function(mat)
  local row;
  Print("over ", LANG_Field(mat[1][1]), ", with z its primitive element:\n");
  for row in mat do
    Print("[ ", JoinStringsWithSeparator(List(row, x -> LANG.ElementTerms(x, LANG.DisplayedTerms)),
                                         ", "), " ]\n");
  od;
end);
