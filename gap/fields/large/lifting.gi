# SPDX-License-Identifier: GPL-2.0-or-later
# Large field elements beside those of a subfield. GAP keeps them in two families, and its library
# either has no method for such a pair, or takes the two to be unrelated. Here the smaller are
# lifted into the large field, and the operation is called again.

# Vectors, matrices and lists of matrices are searched for large elements.
LANG.DeepestNesting := 3;

# The fields of the large elements in a scalar, a polynomial, a nested list or a domain.
LANG.LargeFieldsIn := function(x, depth)
  if IsLargeFiniteFieldElement(x) then
    return [LANG_Field(x)];
  elif IsRationalFunction(x) then
    return LANG.LargeFieldsIn(One(CoefficientsFamily(FamilyObj(x))), 0);
  elif IsPolynomialRing(x) then
    return LANG.LargeFieldsIn(CoefficientsRing(x), 0);
  elif LANG_IsLargeVector(x) or LANG_IsLargeTable(x) or LANG_IsLargeTableCollection(x) then
    x := FamilyObj(x);
    repeat
      x := ElementsFamily(x);
    until not HasElementsFamily(x);
    return [x!.LANG_PackedField];
  elif depth > 0 and IsPlistRep(x) then
    return Concatenation(List(Compacted(x), entry -> LANG.LargeFieldsIn(entry, depth - 1)));
  fi;
  return [];
end;

# The large field among the objects that contains the others, or else any of them; or fail.
LANG.LargestFieldIn := function(objects)
  local fields;
  fields := LANG.LargeFieldsIn(objects, LANG.DeepestNesting + 1);
  if IsEmpty(fields) then
    return fail;
  fi;
  return Iterated(fields, function(K, L)
    if LANG.IsSubfield(K, L) then
      return L;
    fi;
    return K;
  end);
end;

# x with all its field elements in the large field K, or fail if one of them does not lie there.
# What holds no field elements, or is over K already, is returned as it is.
LANG.Lifted := function(K, x, depth)
  local lifted;
  if LANG.IsFieldElement(x) then
    if IsLargeFiniteFieldElement(x) and LANG_Field(x) = K then
      return x;
    elif Characteristic(x) = Characteristic(K) and LANG.IsInField(x, K) then
      return LANG_LargeElement(LANG.ElementOver(K, x));
    fi;
    return fail;
  elif IsRationalFunction(x) and (IsLaurentPolynomial(x) or IsPolynomial(x)) then
    return LANG.LiftedPolynomial(K, x);
  elif depth = 0 or not IsList(x) or not IsSmallList(x) or not IsDenseList(x) or IsRange(x) then
    return x;
  fi;
  lifted := List([1 .. Length(x)], i -> LANG.Lifted(K, x[i], depth - 1));
  if ForAny(lifted, entry -> IsIdenticalObj(entry, fail)) then
    return fail;
  elif ForAll([1 .. Length(x)], i -> IsIdenticalObj(lifted[i], x[i])) then
    return x;
  fi;
  return lifted;
end;

LANG.LiftedPolynomial := function(K, f)
  local family, terms, coefficients;
  family := FamilyObj(One(LANG.Domain(K)));
  if IsIdenticalObj(CoefficientsFamily(FamilyObj(f)), family) then
    return f;
  fi;
  if IsLaurentPolynomial(f) then
    terms := CoefficientsOfLaurentPolynomial(f);
    coefficients := LANG.Lifted(K, terms[1], 1);
  else
    terms := ShallowCopy(ExtRepPolynomialRatFun(f));
    coefficients := LANG.Lifted(K, terms{[2, 4 .. Length(terms)]}, 1);
  fi;
  if coefficients = fail or not ForAll(coefficients, IsLargeFiniteFieldElement) then
    return fail;
  elif IsLaurentPolynomial(f) then
    return LaurentPolynomialByCoefficients(family, coefficients, terms[2],
                                           IndeterminateNumberOfLaurentPolynomial(f));
  fi;
  terms{[2, 4 .. Length(terms)]} := coefficients;
  return PolynomialByExtRep(RationalFunctionsFamily(family), terms);
end;

# The operation on the lifted arguments. If there is nothing to lift, other methods get their turn.
LANG.CallLifted := function(operation, arguments)
  local K, lifted;
  K := LANG.LargestFieldIn(arguments);
  if K = fail then
    TryNextMethod();
  fi;
  lifted := LANG.Lifted(K, arguments, LANG.DeepestNesting + 1);
  if IsIdenticalObj(lifted, fail) then
    LANG.Error(NameFunction(operation), "the arguments must lie in one field, but one is not in ",
               K);
  elif IsIdenticalObj(lifted, arguments) then
    TryNextMethod();
  fi;
  return CallFuncList(operation, lifted);
end;

LANG.InstallLifting := function(operation, filters, rank)
  InstallOtherMethod(operation, "for large field elements beside others", filters, rank,
                     {arguments...} -> LANG.CallLifted(operation, arguments));
end;

# Where the library has no method. A matrix that mixes the two kinds is only a list to it, and no
# filter tells it from other lists, such as []. For those GAP's error must be what it is without
# this method, and that error counts the methods that were tried.
LANG.InstallLastLifting := function(filters, names)
  Perform(List(Filtered(names, IsBoundGlobal), ValueGlobal), function(operation)
    local method;
    method := function(arguments...)
      local tried;
      if LANG.LargestFieldIn(arguments) = fail then
        tried := ApplicableMethod(operation, arguments, 0, "all");
        if IsIdenticalObj(Last(tried), method) then
          HANDLE_METHOD_NOT_FOUND(rec(Operation := operation, Arguments := arguments,
            isVerbose := false, isConstructor := false, Precedence := Length(tried) - 1));
        fi;
      fi;
      return LANG.CallLifted(operation, arguments);
    end;
    InstallOtherMethod(operation, "for large field elements beside others", filters, -SUM_FLAGS,
                       method);
  end);
end;

LANG.InstallLastLifting([IsList],
  ["InverseMutable", "InverseSameMutability", "InverseImmutable", "OneMutable", "OneImmutable",
   "OneSameMutability", "IsOne", "DeterminantMat", "Determinant", "RankMat", "Rank", "TraceMat",
   "Trace", "Order", "ProjectiveOrder", "DegreeFFE", "Characteristic", "DefaultFieldOfMatrix",
   "NumberRows", "NumberColumns", "DimensionsMat", "NullspaceMat", "TriangulizedNullspaceMat",
   "SemiEchelonMat", "SemiEchelonMatTransformation", "BaseMat",
   "CharacteristicPolynomial", "MinimalPolynomial", "JordanDecomposition", "IsDiagonalMatrix",
   "IsUpperTriangularMatrix", "IsLowerTriangularMatrix", "NormedRowVector", "GroupByGenerators",
   "GroupWithGenerators", "IsGeneratorsOfMagmaWithInverses", "DivisionRingByGenerators",
   "DefaultFieldByGenerators", "DefaultRingByGenerators", "FieldOfMatrixList"]);

LANG.InstallLastLifting([IsList, IsList],
  ["SolutionMat", "KroneckerProduct", "SumIntersectionMat", "Comm", "^", "LeftQuotient", "/"]);

LANG.InstallLastLifting([IsList, IsInt], ["^"]);
LANG.InstallLastLifting([IsRationalFunction, IsList], ["Value"]);

LANG.InstallLastLifting([IsField, IsList],
  ["Eigenvalues", "Eigenvectors", "Eigenspaces", "GeneralisedEigenvalues", "GeneralisedEigenspaces",
   "MinimalPolynomial", "DivisionRingByGenerators"]);

# Where the library has a method that goes wrong.
LANG.InstallLiftingBothWays := function(operations, large, other)
  local operation, filters;
  for operation in operations do
    for filters in [[large, other], [other, large]] do
      InstallOtherMethod(operation, "for large field elements beside others", IsNotIdenticalObj,
        filters, SUM_FLAGS, {x, y} -> LANG.CallLifted(operation, [x, y]));
    od;
  od;
end;

LANG.InstallLifting(TriangulizedMat, [IsList], 1);
LANG.InstallLiftingBothWays([KroneckerProduct], LANG_IsLargeTable, IsMatrix);
LANG.InstallLiftingBothWays([SolutionMat], LANG_IsLargeTable, IsFFECollection);
LANG.InstallLiftingBothWays([\^], LANG_IsLargeVector and IsList, IsFFECollColl and IsMatrix);
InstallOtherMethod(SolutionMat, "for a matrix of GAP's and a vector over a large field",
  [IsFFECollColl, LANG_IsLargeVector], SUM_FLAGS, {A, v} -> LANG.CallLifted(SolutionMat, [A, v]));

Perform([LeftModuleByGenerators, FLMLORByGenerators, FLMLORWithOneByGenerators], function(operation)
  LANG.InstallLifting(operation, [LANG.IsLargeSubfield, IsList], SUM_FLAGS);
  LANG.InstallLifting(operation, [LANG.IsLargeSubfield, IsList, IsList], SUM_FLAGS);
end);

LANG.InstallLifting(UnivariatePolynomial, [LANG.IsLargeSubfield, IsList], SUM_FLAGS);
LANG.InstallLifting(UnivariatePolynomial, [LANG.IsLargeSubfield, IsList, IsPosInt], SUM_FLAGS);
LANG.InstallLifting(MinimalPolynomial, [LANG.IsLargeSubfield, IsList, IsPosInt], SUM_FLAGS);

# Polynomials over two fields, or one and a scalar.
LANG.MixesLargeCoefficients := function(left, right)
  local families;
  families := [left, right];
  if HasCoefficientsFamily(left) then
    families[1] := CoefficientsFamily(left);
  fi;
  if HasCoefficientsFamily(right) then
    families[2] := CoefficientsFamily(right);
  fi;
  return not IsIdenticalObj(families[1], families[2]) and ForAny(families, LANG.IsLargeFamily);
end;

Perform([\+, \*, \/, \mod, \=], function(operation)
  local filters;
  for filters in [[IsRationalFunction, IsScalar], [IsScalar, IsRationalFunction],
                  [IsRationalFunction, IsRationalFunction]] do
    InstallOtherMethod(operation, "for a polynomial and large field elements",
      LANG.MixesLargeCoefficients, filters, SUM_FLAGS,
      {f, g} -> LANG.CallLifted(operation, [f, g]));
  od;
end);

# DirectSumMat copies its blocks into a zero matrix, which need not lie over the largest field. A
# target that is a list of lists is then taken there; a matrix object keeps its field.
LANG.CopyLifted := function(source, target, rows, targetRows, columns, targetColumns)
  local K, lift, block, i, j;
  K := LANG.LargestFieldIn([source, target]);
  if not IsList(target) then
    K := LANG.FieldOfCollection(BaseDomain(target));
  fi;
  lift := function(entries)
    entries := LANG.Lifted(K, entries, 2);
    if entries = fail then
      LANG.Error("CopySubMatrix", "the blocks must lie in one field, but one is not in ", K);
    fi;
    return entries;
  end;
  block := lift(List(rows, i -> List(columns, j -> source[i, j])));
  if IsList(target) then
    target{[1 .. Length(target)]} := lift(target);
  fi;
  for i in [1 .. Length(rows)] do
    for j in [1 .. Length(columns)] do
      target[targetRows[i], targetColumns[j]] := block[i][j];
    od;
  od;
end;

Perform([[LANG_IsLargeTable, IsFFECollColl and IsPlistRep], [IsFFECollColl, LANG_IsLargeTable],
         [LANG_IsLargeTable, LANG_IsLargeTable]], function(filters)
  InstallOtherMethod(CopySubMatrix, "between matrices over two fields, one of them large",
    {source, target, a, b, c, d} -> not IsIdenticalObj(source, target),
    [filters[1], filters[2] and IsMutable, IsList, IsList, IsList, IsList], SUM_FLAGS,
    LANG.CopyLifted);
end);
