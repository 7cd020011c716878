# Elements of large finite fields. Each is a packed scalar with a type of its own, so the kernel
# takes it as it is. Each field has its own family.

LANG.NewElementsFamily := function(p)
  local family;
  family := NewFamily("LargeFiniteFieldElementsFamily", IsLargeFiniteFieldElement,
                      CanEasilySortElements, CanEasilySortElements);
  SetCharacteristic(family, p);
  SetIsUFDFamily(family, true);
  return family;
end;

LANG.CompleteElementsFamily := function(K)
  SetZero(LANG.FieldData(K).family, LANG_LargeElement(LANG.Scalar(K, 0)));
  SetOne(LANG.FieldData(K).family, LANG_LargeElement(LANG.Scalar(K, 1)));
end;

LANG.InstallOperation(LargeFiniteFieldElement, function(F, coefficients)
  local K;
  if not IsLargeFiniteField(F) then
    LANG.Error("LargeFiniteFieldElement", "<K> must be a large finite field");
  elif not (IsDenseList(coefficients) and Length(coefficients) <= DegreeOverPrimeField(F)
            and ForAll(coefficients, IsInt)) then
    LANG.Error("LargeFiniteFieldElement", "<coefficients> must be a list of at most ",
               DegreeOverPrimeField(F), " integers");
  fi;
  K := LANG_PackedField(F);
  return LANG_LargeElement(LANG.FromResidues(K,
    LANG.Slice(LANG.PackOver(LANG.PrimeField(K), [coefficients]), 0, LANG.Degree(K))));
end);

InstallMethod(ZeroOp, "for a large field element", [IsLargeFiniteFieldElement],
  x -> Zero(FamilyObj(x)));
InstallMethod(OneOp, "for a large field element", [IsLargeFiniteFieldElement],
  x -> One(FamilyObj(x)));
InstallMethod(IsZero, "for a large field element", [IsLargeFiniteFieldElement], LANG_IsZero);
InstallMethod(AdditiveInverseOp, "for a large field element", [IsLargeFiniteFieldElement],
  x -> LANG_LargeElement(LANG_Scale(x, -1)));

InstallMethod(InverseOp, "for a large field element", [IsLargeFiniteFieldElement], function(x)
  if LANG_IsZero(x) then
    return fail;
  fi;
  return LANG_LargeElement(LANG_EntrywisePower(x, -1));
end);

InstallMethod(\^, "for a large field element and an integer", [IsLargeFiniteFieldElement, IsInt],
  SUM_FLAGS, function(x, n)
  local p, j;
  p := Characteristic(x);
  if n < 0 and LANG_IsZero(x) then
    LANG.Error("LargeFiniteField", "division by zero");
  elif n > 2^64 and n = p^LogInt(n, p) then
    j := LogInt(n, p);
    return LANG_LargeElement(LANG.Frobenius(LANG_Reshape(x, 1, 1), j));
  fi;
  return LANG_LargeElement(LANG_EntrywisePower(x, n));
end);

# Two scalars, at least one of them a large field element, packed over one field.
LANG.CombineElements := function(x, y)
  local p;
  p := Characteristic(First([x, y], IsLargeFiniteFieldElement));
  return LANG.OverCommonField("LargeFiniteField", List([x, y], function(z)
    if IsRat(z) then
      return LANG.Pack("LargeFiniteField", "the operand", [[z]], p);
    fi;
    return LANG.PackElement("LargeFiniteField", z);
  end));
end;

# Installs an operation of the kernel for all the operands that large field elements combine with.
LANG.InstallForElements := function(operation, method)
  local filter, mixed;
  mixed := {x, y} -> CallFuncList(method, LANG.CombineElements(x, y));
  InstallMethod(operation, "for elements of one large field", IsIdenticalObj,
    [IsLargeFiniteFieldElement, IsLargeFiniteFieldElement], SUM_FLAGS + 1, method);
  for filter in [IsLargeFiniteFieldElement, IsFFE, IsAlgebraicElement, IsRat] do
    InstallOtherMethod(operation, "for a large field element and a scalar",
      [IsLargeFiniteFieldElement, filter], SUM_FLAGS, mixed);
    InstallOtherMethod(operation, "for a scalar and a large field element",
      [filter, IsLargeFiniteFieldElement], SUM_FLAGS, mixed);
  od;
end;

LANG.InstallForElements(\=, {x, y} -> LANG_Compare(x, y) = 0);
LANG.InstallForElements(\<, {x, y} -> LANG_Compare(x, y) < 0);
LANG.InstallForElements(\+, {x, y} -> LANG.UnpackScalar(LANG_Sum(x, y)));
LANG.InstallForElements(\-, {x, y} -> LANG.UnpackScalar(LANG_Difference(x, y)));
LANG.InstallForElements(\*, {x, y} -> LANG.UnpackScalar(LANG_EntrywiseProduct(x, y)));
LANG.InstallForElements(\/, function(x, y)
  if LANG_IsZero(y) then
    LANG.Error("LargeFiniteField", "division by zero");
  fi;
  return LANG.UnpackScalar(LANG_EntrywiseProduct(x, LANG_EntrywisePower(y, -1)));
end);

InstallOtherMethod(DegreeFFE, "for a large field element", [IsLargeFiniteFieldElement],
  x -> LANG.MinimumDegree(LANG_Reshape(x, 1, 1)));

InstallMethod(Order, "for a large field element", [IsLargeFiniteFieldElement], SUM_FLAGS,
  x -> Order([[x]]));

# The integer coefficients, without trailing zeros.
LANG.ElementCoefficients := function(x)
  local coefficients;
  coefficients := LANG_Integers(x)[1];
  ShrinkRowVector(coefficients);
  return coefficients;
end;

InstallMethod(String, "for a large field element", [IsLargeFiniteFieldElement],
  x -> Concatenation("LargeFiniteFieldElement(", String(LANG_Field(x)), ", [",
                     JoinStringsWithSeparator(LANG.ElementCoefficients(x), ","), "])"));

InstallMethod(PrintObj, "for a large field element", [IsLargeFiniteFieldElement],
  function(x) Print(String(x)); end);

# x as a polynomial in z, cut off after that many terms.
LANG.ElementTerms := function(x, most)
  local coefficients, powers, terms;
  coefficients := LANG.ElementCoefficients(x);
  powers := PositionsProperty(coefficients, c -> c <> 0);
  if IsEmpty(powers) then
    return "0z";
  elif coefficients = [1] then
    return "z0";
  elif powers = [1] then
    return Concatenation(String(coefficients[1]), "z0");
  fi;
  terms := List(powers{[1 .. Minimum(most, Length(powers))]}, i -> Concatenation(ListBlist(
    [String(coefficients[i]), "z", String(i - 1)], [i = 1 or coefficients[i] <> 1, i > 1, i > 2])));
  if Length(powers) > most then
    Add(terms, "...");
  fi;
  return JoinStringsWithSeparator(terms, "+");
end;

InstallMethod(ViewString, "for a large field element", [IsLargeFiniteFieldElement], function(x)
  local text;
  text := LANG.ElementTerms(x, 40);
  if Length(text) > 60 then
    return Concatenation("<element of ", String(LANG_Field(x)), ">");
  fi;
  return text;
end);

InstallMethod(ViewObj, "for a large field element", [IsLargeFiniteFieldElement],
  function(x) Print(ViewString(x)); end);
