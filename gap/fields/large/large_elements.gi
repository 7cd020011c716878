# SPDX-License-Identifier: GPL-2.0-or-later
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
  LANG.FieldData(K).family!.LANG_PackedField := K;
  SetZero(LANG.FieldData(K).family, LANG_LargeElement(LANG.Scalar(K, 0)));
  SetOne(LANG.FieldData(K).family, LANG_LargeElement(LANG.Scalar(K, 1)));
end;

# Whether this is the family of the elements of a large field.
LANG.IsLargeFamily := family -> IsBound(family!.LANG_PackedField)
                                and LANG.IsLarge(family!.LANG_PackedField);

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
InstallMethod(OneOp, "for a large field element", [LANG.IsLargeScalar],
  x -> One(FamilyObj(x)));
InstallMethod(IsZero, "for a large field element", [IsLargeFiniteFieldElement], LANG_IsZero);
InstallMethod(AdditiveInverseOp, "for a large field element", [IsLargeFiniteFieldElement],
  x -> LANG_LargeElement(LANG_Scale(x, -1)));

InstallMethod(InverseOp, "for a large field element", [LANG.IsLargeScalar], function(x)
  if LANG_IsZero(x) then
    return fail;
  fi;
  return LANG_LargeElement(LANG_EntrywisePower(x, -1));
end);

InstallMethod(\^, "for a large field element and an integer", [LANG.IsLargeScalar, IsInt],
  SUM_FLAGS, function(x, n)
  local p, j;
  p := Characteristic(x);
  if n < 0 and LANG_IsZero(x) then
    LANG.Error("LargeFiniteField", "division by zero");
  elif not IsSmallIntRep(n) and n > 0 and n = p^LogInt(n, p) then  # A Frobenius map is faster.
    j := LogInt(n, p);
    return LANG_LargeElement(LANG.Frobenius(LANG_Reshape(x, 1, 1), j));
  fi;
  return LANG_LargeElement(LANG_EntrywisePower(x, n));
end);

# Two packed operands over one field. A result is to stay in a large field even if its value lies in
# a small one, so an operand over an unrelated field is first taken down to where its entries lie.
LANG.OverLargeField := function(operands)
  local order, K, other;
  if LANG.Compositum(LANG_Field(operands[1]), LANG_Field(operands[2])) = fail then
    for order in [[1, 2], [2, 1]] do
      K := LANG_Field(operands[order[1]]);
      other := LANG.Shrink(operands[order[2]]);
      if LANG.IsLarge(K) and LANG.IsSubfield(LANG_Field(other), K) then
        return [operands[order[1]], LANG.Embed(other, K)]{order};
      fi;
    od;
  fi;
  return LANG.OverCommonField("LargeFiniteField", operands);
end;

# Two scalars, at least one of them a large field element, packed over one field.
LANG.CombineElements := function(x, y)
  local p;
  if IsRat(x) then
    p := Characteristic(y);
  else
    p := Characteristic(x);
  fi;
  return LANG.OverLargeField(List([x, y], function(z)
    if IsRat(z) then
      return LANG.Pack("LargeFiniteField", "the operand", [[z]], p);
    fi;
    return LANG.PackElement("LargeFiniteField", z);
  end));
end;

# Installs an operation of the kernel for large field elements, and for one beside a scalar that has
# one of the other filters.
LANG.InstallForElements := function(operation, others, method)
  local filter, mixed;
  mixed := {x, y} -> CallFuncList(method, LANG.CombineElements(x, y));
  InstallMethod(operation, "for elements of one large field", IsIdenticalObj,
    [LANG.IsLargeScalar, LANG.IsLargeScalar], SUM_FLAGS + 1, method);
  for filter in Concatenation([LANG.IsLargeScalar, IsFFE, IsAlgebraicElement], others) do
    InstallOtherMethod(operation, "for a large field element and a scalar",
      [LANG.IsLargeScalar, filter], SUM_FLAGS, mixed);
    InstallOtherMethod(operation, "for a scalar and a large field element",
      [filter, LANG.IsLargeScalar], SUM_FLAGS, mixed);
  od;
end;

LANG.InstallForElements(\+, [IsRat], {x, y} -> LANG.UnpackScalar(LANG_Sum(x, y)));
LANG.InstallForElements(\-, [IsRat], {x, y} -> LANG.UnpackScalar(LANG_Difference(x, y)));
LANG.InstallForElements(\*, [IsRat], {x, y} -> LANG.UnpackScalar(LANG_EntrywiseProduct(x, y)));
LANG.InstallForElements(\/, [IsRat], function(x, y)
  if LANG_IsZero(y) then
    LANG.Error("LargeFiniteField", "division by zero");
  fi;
  return LANG.UnpackScalar(LANG_EntrywiseProduct(x, LANG_EntrywisePower(y, -1)));
end);

# Where an element stands in the order. That must not depend on the field in which it is stored, so
# it is taken to the least field of its tower. There GAP's own elements keep GAP's order, and come
# before the others, which go by their field and then by their coefficients.
LANG.IsLessElement := function(x, y)
  local K, L;
  x := LANG.Shrink(LANG_Reshape(x, 1, 1));
  y := LANG.Shrink(LANG_Reshape(y, 1, 1));
  K := LANG_Field(x);
  L := LANG_Field(y);
  if (LANG.IsConway(K) and LANG.IsConway(L)) or (K = L and not LANG.IsLarge(K)) then
    return LANG.UnpackScalar(x) < LANG.UnpackScalar(y);
  elif K = L then
    return x < y;
  fi;
  # The two were combined, so one of these fields was built over the other.
  return LANG.IsSubfield(K, L);
end;

LANG.InstallForElements(\=, [], {x, y} -> LANG_Compare(x, y) = 0);
LANG.InstallForElements(\<, [], LANG.IsLessElement);

# As for GAP's own elements, the characteristic comes first.
Perform([[IsLargeFiniteFieldElement, IsLargeFiniteFieldElement], [IsLargeFiniteFieldElement, IsFFE],
         [IsFFE, IsLargeFiniteFieldElement]], function(filters)
  local differ;
  differ := {left, right} -> Characteristic(left) <> Characteristic(right);
  InstallOtherMethod(\=, "for field elements of two characteristics", differ, filters,
                     SUM_FLAGS + 2, ReturnFalse);
  InstallOtherMethod(\<, "for field elements of two characteristics", differ, filters,
                     SUM_FLAGS + 2, {x, y} -> Characteristic(x) < Characteristic(y));
end);

# Among other objects they stand where GAP's own do. They are equal to none of these, which is
# GAP's default for two families.
Perform([IsCyclotomic, IsPerm, IsBool, IsChar, IsList], function(filter)
  InstallOtherMethod(\<, "for a large field element and another object",
                     [IsLargeFiniteFieldElement, filter], {x, other} -> Z(2) < other);
  InstallOtherMethod(\<, "for another object and a large field element",
                     [filter, IsLargeFiniteFieldElement], {other, x} -> other < Z(2));
end);

InstallOtherMethod(DegreeFFE, "for a large field element", [IsLargeFiniteFieldElement],
  x -> LANG.MinimumDegree(LANG_Reshape(x, 1, 1)));

InstallOtherMethod(IntFFE, "for a large field element", [IsLargeFiniteFieldElement], function(x)
  x := LANG.Descend(LANG_Reshape(x, 1, 1), LANG.PrimeField(LANG_Field(x)));
  if x = fail then
    LANG.Error("IntFFE", "the element must lie in the prime field");
  fi;
  return LANG_Integers(x)[1][1];
end);

InstallOtherMethod(Int, "for a large field element", [IsLargeFiniteFieldElement], IntFFE);

# The integer coefficients, without trailing zeros.
LANG.ElementCoefficients := function(x)
  local coefficients;
  coefficients := LANG_Integers(x)[1];
  ShrinkRowVector(coefficients);
  return coefficients;
end;

InstallMethod(String, "for a large field element", [LANG.IsLargeScalar],
  x -> Concatenation("LargeFiniteFieldElement(", String(LANG_Field(x)), ", [",
                     JoinStringsWithSeparator(LANG.ElementCoefficients(x), ","), "])"));

# A term such as 3z2, for 3 z^2. A factor or an exponent 1 is left out.
LANG.TermString := function(coefficient, exponent)
  local term;
  if exponent = 0 then
    return String(coefficient);
  fi;
  term := "z";
  if coefficient <> 1 then
    term := Concatenation(String(coefficient), term);
  fi;
  if exponent > 1 then
    term := Concatenation(term, String(exponent));
  fi;
  return term;
end;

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
  terms := List(powers{[1 .. Minimum(most, Length(powers))]},
                i -> LANG.TermString(coefficients[i], i - 1));
  if Length(powers) > most then
    Add(terms, "...");
  fi;
  return JoinStringsWithSeparator(terms, "+");
end;

# A longer element is viewed by its field alone.
LANG.LongestElementView := 60;

InstallMethod(ViewString, "for a large field element", [LANG.IsLargeScalar], function(x)
  local text;
  text := LANG.ElementTerms(x, LANG.LongestElementView);
  if Length(text) > LANG.LongestElementView then
    return Concatenation("<element of ", String(LANG_Field(x)), ">");
  fi;
  return text;
end);

InstallMethod(ViewObj, "for a large field element", [LANG.IsLargeScalar],
  function(x) Print(ViewString(x)); end);
