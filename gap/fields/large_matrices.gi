# Ordinary GAP matrices over large finite fields, computed in the kernel.

# Rows of unequal length are left to GAP's rules for lists.
LANG.IsRectangular := mat -> ForAll(mat, row -> Length(row) = Length(mat[1]));
LANG.IsSquare := mat -> ForAll(mat, row -> Length(row) = Length(mat));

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

LANG.MultiplyLargeMatrices := function(a, b)
  local p, factors;
  if not (LANG.IsRectangular(a) and LANG.IsRectangular(b) and Length(a[1]) = Length(b)) then
    TryNextMethod();
  fi;
  LANG.ApplyThreadPreference();
  p := Characteristic(First([a, b], LANG_IsLargeTable));
  factors := List([a, b], mat ->
    LANG.PackFrom("LargeFiniteField", "a factor", List(mat), LANG.ConwayField(p, 1)));
  if not ForAny([[1, 2], [2, 1]], pair ->
                LANG.IsSubfield(LANG_Field(factors[pair[1]]), LANG_Field(factors[pair[2]]))) then
    factors := LANG.OverCommonField("LargeFiniteField", factors);
  fi;
  return LANG.WithMutabilityOf(LANG.UnpackRows(factors[1] * factors[2]), [a, b]);
end;

Perform([LANG.IsLargeMatrix, IsFFECollColl and IsMatrix and IsOrdinaryMatrix], function(filter)
  InstallOtherMethod(\*, "for a matrix over a large field, and a matrix",
    [LANG.IsLargeMatrix, filter], SUM_FLAGS, LANG.MultiplyLargeMatrices);
  InstallOtherMethod(\*, "for a matrix, and a matrix over a large field",
    [filter, LANG.IsLargeMatrix], SUM_FLAGS, LANG.MultiplyLargeMatrices);
  InstallOtherMethod(\^, "for a matrix over a large field, and a matrix",
    [LANG.IsLargeMatrix, filter], {a, b} -> b^-1 * a * b);
  InstallOtherMethod(\^, "for a matrix, and a matrix over a large field",
    [filter, LANG.IsLargeMatrix], {a, b} -> b^-1 * a * b);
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

# GAP calls a compressed list unequal to any list of another family.
Perform([[LANG_IsLargeVector, IsFFECollection], [LANG_IsLargeTable, IsFFECollColl]], function(pair)
  local filters;
  for filters in [pair, Reversed(pair)] do
    InstallOtherMethod(\=, "for lists over a large field and over one of GAP's",
      List(filters, filter -> filter and IsList), SUM_FLAGS,
      {a, b} -> Length(a) = Length(b) and ForAll([1 .. Length(a)], i -> a[i] = b[i]));
  od;
end);
