# SPDX-License-Identifier: GPL-2.0-or-later
# The elements that have no rational form, as the user holds them.
#
# A lifted element knows its group. So it can be multiplied by permutations or small matrices, and a
# product that is rational takes that form again. Where the rational points are matrices, a lifted
# element is a matrix of the same size too, in the user's basis. It then also remembers the part of
# the element that this matrix does not show.

LANG.LiftedFamily := NewFamily("LANG_LiftedElementsFamily");

# The user's form of the internal element x, even if it is rational.
LANG.LiftedElement := function(G, x)
  local matrix, type;
  G := LANG_WholeGroup(G);
  matrix := LANG_ShownMatrix(G, x);
  type := NewType(LANG.LiftedFamily, LANG_IsLiftedElement);
  if matrix <> fail then
    matrix := Immutable(LANG.Unpack(matrix));
    type := NewType(FamilyObj(matrix), LANG_IsLiftedElement and IsOrdinaryMatrix and IsDenseList
                                       and IsSmallList and IsListDefault);
  fi;
  return Objectify(type, rec(group := G, content := LANG_Content(G, x), matrix := matrix));
end;

InstallMethod(LANG_WriteElement, "for a group with a rational form",
              [LANG_HasRationalForm, IsObject], function(G, x)
  local own;
  own := LANG_RationalForm(G, x);
  if IsIdenticalObj(own, fail) then
    return LANG.LiftedElement(G, x);
  elif HasLANG_SampleMatrix(G) then
    return LANG.UnpackLike(LANG_SampleMatrix(G),
                           LANG.Pack("LangSteinberg", "<x>", own, Characteristic(G)));
  fi;
  return own;
end);

InstallMethod(LANG_WholeGroup, "for a group that reads all its parent's elements",
              [IsAlgebraicGroupWithFrobenius], IdFunc);
InstallMethod(LANG_WholeGroup, "for a standard subgroup", [LANG_IsSteinbergGroup],
              LANG_ParentGroup);

InstallMethod(LANG_ShownMatrix, "for a group of other elements",
              [IsAlgebraicGroupWithFrobenius, IsObject], ReturnFail);
InstallMethod(LANG_ShownMatrix, "for a matrix group", [LANG_IsMatrixGroup, LANG_IsMatrix],
              {G, x} -> x);

# Two internal elements, over one field.
LANG.OverOneField := function(caller, x, y)
  local pairs;
  if LANG_IsMatrix(x) then
    return LANG.OverCommonField(caller, [x, y]);
  elif LANG_IsTuple(x) then
    pairs := ListN(x!.parts, y!.parts, {s, t} -> LANG.OverOneField(caller, s, t));
    return List([1, 2], i -> LANG.Tuple(List(pairs, pair -> pair[i])));
  elif not (IsSteinbergElement(x) and IsSteinbergElement(y)) then
    LANG.Error(caller, "a permutation outside the identity component cannot be combined with the ",
               "other elements of its algebraic group");
  fi;
  return LANG.PairOverOneField(caller, x, y);
end;

LANG.MatrixOrItself := function(x)
  if LANG_IsLiftedElement(x) then
    return x!.matrix;
  fi;
  return x;
end;

# A scalar stands for its scalar matrix, if that is an element of G.
LANG.AsFactorIn := function(G, x)
  if (IsInt(x) or (LANG.IsFieldElement(x) and Characteristic(x) = Characteristic(G)))
     and IsMatrix(One(G)) and x * One(G) in G then
    return x * One(G);
  fi;
  return x;
end;

# A matrix that is no element of G is multiplied by the matrix that is shown.
LANG.ProductOfLifted := function(G, x, y)
  local pair;
  x := LANG.AsFactorIn(G, x);
  y := LANG.AsFactorIn(G, y);
  if LANG_CanRead(G, x) and LANG_CanRead(G, y) then
    pair := LANG.OverOneField("*", LANG_ReadElement(G, "*", "<x>", x),
                              LANG_ReadElement(G, "*", "<y>", y));
    return LANG_WriteElement(G, pair[1] * pair[2]);
  elif ForAny([x, y], z -> LANG_IsLiftedElement(z) and z!.matrix = fail) then
    LANG.Error("*", "one factor is no element of ", ViewString(G));
  fi;
  return LANG.MatrixOrItself(x) * LANG.MatrixOrItself(y);
end;

# Above GAP's methods for lists, and ours for matrices over large fields.
LANG.LiftedRank := 2 * SUM_FLAGS;

InstallOtherMethod(\*, "for a lifted element and an object", [LANG_IsLiftedElement, IsObject],
                   LANG.LiftedRank, {x, y} -> LANG.ProductOfLifted(x!.group, x, y));
InstallOtherMethod(\*, "for an object and a lifted element", [IsObject, LANG_IsLiftedElement],
                   LANG.LiftedRank, {x, y} -> LANG.ProductOfLifted(y!.group, x, y));

InstallOtherMethod(\^, "for a lifted element and an integer", [LANG_IsLiftedElement, IsInt],
  2 * LANG.LiftedRank,
  {x, n} -> LANG_WriteElement(x!.group, LANG_ReadElement(x!.group, "^", "<x>", x)^n));

Perform([InverseOp, InverseSameMutability], function(operation)
  InstallOtherMethod(operation, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
                     x -> x^-1);
end);

InstallOtherMethod(OneOp, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
                   x -> x^0);

Perform([[LANG_IsLiftedElement, IsMultiplicativeElement],
         [IsMultiplicativeElement, LANG_IsLiftedElement]], function(filters)
  InstallOtherMethod(\/, "for a lifted element", filters, LANG.LiftedRank, {x, y} -> x * y^-1);
  InstallOtherMethod(Comm, "for a lifted element", filters, LANG.LiftedRank,
                     {x, y} -> x^-1 * y^-1 * x * y);
  InstallOtherMethod(\^, "for a lifted element", filters, LANG.LiftedRank, function(x, y)
    if IsRowVector(x) then
      return x * y;
    fi;
    return y^-1 * x * y;
  end);
end);

InstallOtherMethod(Order, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
function(x)
  if x!.matrix <> fail then
    return Order(x!.matrix);
  elif LANG_IsProductGroup(x!.group) then
    return Lcm(List(x!.content, Order));
  fi;
  return Order(x!.content);
end);

# Those that are matrices compare as matrices, by GAP's methods for lists.
LANG.AreLiftedAndNoMatrices := {first, second} ->
  IsIdenticalObj(first, LANG.LiftedFamily) and IsIdenticalObj(second, LANG.LiftedFamily);

InstallMethod(\=, "for lifted elements", LANG.AreLiftedAndNoMatrices,
              [LANG_IsLiftedElement, LANG_IsLiftedElement], {x, y} -> x!.content = y!.content);
InstallMethod(\<, "for lifted elements", LANG.AreLiftedAndNoMatrices,
              [LANG_IsLiftedElement, LANG_IsLiftedElement], {x, y} -> x!.content < y!.content);

InstallMethod(ViewString, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
function(x)
  if x!.matrix <> fail then
    return StringFormatted("<{1}x{1} matrix in {2}>", Length(x), LANG.BareName(x!.group));
  fi;
  return StringFormatted("<element of {}>", LANG.BareName(x!.group));
end);

InstallMethod(ViewObj, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
              function(x) Print(ViewString(x)); end);
InstallMethod(String, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
              LANG.PlainDataCode);
InstallMethod(PrintObj, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
              function(x) Print(String(x)); end);

InstallMethod(LANG_Recipe, "for a lifted element", [LANG_IsLiftedElement],
              x -> ["LiftedElement", x!.group, LangToPlainData([x!.content])]);

LANG.DefineKind("LiftedElement", [LANG_HasRationalForm, list -> IsList(list) and Length(list) = 1],
function(G, list)
  local x;
  x := Objectify(NewType(LANG.LiftedFamily, LANG_IsLiftedElement),
                 rec(group := G, content := list[1], matrix := fail));
  if not x in G then
    return fail;
  fi;
  return LANG.LiftedElement(G, LANG_ReadElement(G, "LangFromPlainData", "<data>", x));
end);
