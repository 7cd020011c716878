# SPDX-License-Identifier: GPL-2.0-or-later
# The elements that have no rational form, as the user holds them.
#
# A lifted element knows its group. So it can be multiplied by permutations or small matrices, and a
# product that is rational takes that form again. So no lifted element that the user holds equals a
# permutation or a matrix.
#
# Where the rational points are matrices, a lifted element shows a matrix of the same size, in the
# user's basis. It is no list itself, as lists with equal entries are equal.

LANG.LiftedFamily := NewFamily("LANG_LiftedElementsFamily");
LANG.LiftedType := NewType(LANG.LiftedFamily, LANG_IsLiftedElement);

# The user's form of the internal element x, even if it is rational.
LANG.LiftedElement := function(G, x)
  G := LANG_WholeGroup(G);
  return Objectify(LANG.LiftedType, rec(group := G, content := Immutable(LANG_Content(G, x))));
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

LANG.InternalOfLifted := x -> LANG_ReadElement(x!.group, "LangSteinberg", "<x>", x);

# The matrix that a lifted element shows, or fail.
LANG.MatrixOfLifted := function(x)
  local matrix;
  matrix := LANG_ShownMatrix(x!.group, LANG.InternalOfLifted(x));
  if matrix = fail then
    return fail;
  fi;
  return LANG.Unpack(matrix);
end;

LANG.RequireShownMatrix := function(caller, x)
  local matrix;
  matrix := fail;
  if LANG_IsLiftedElement(x) then
    matrix := LANG.MatrixOfLifted(x);
  fi;
  if matrix = fail then
    LANG.Error(caller, "the element must be a matrix, or lie in the algebraic group of a group of ",
               "matrices");
  fi;
  return matrix;
end;

LANG.InstallOperation(PlainMatrix, function(x)
  if IsMatrixOrMatrixObj(x) then
    return x;
  fi;
  return LANG.RequireShownMatrix("PlainMatrix", x);
end);

# A scalar stands for its scalar matrix, if that is an element of G.
LANG.AsFactorIn := function(G, x)
  if (IsInt(x) or (LANG.IsFieldElement(x) and Characteristic(x) = Characteristic(G)))
     and IsMatrix(One(G)) and x * One(G) in G then
    return x * One(G);
  fi;
  return x;
end;

# Both factors must be elements of G. Using only the matrix of one would lose the rest of it.
LANG.ProductOfLifted := function(G, x, y)
  local pair;
  pair := List([x, y], function(z)
    z := LANG.AsFactorIn(G, z);
    if not (LANG_CanRead(G, z) or LANG_LacksLift(G, z)) then
      LANG.Error("*", "one factor is no element of ", ViewString(G));
    elif LANG_IsLiftedElement(z) then
      return LANG_ReadElement(G, "*", "one factor", z);
    fi;
    return LANG.ReadMember("*", "one factor", G, z);
  end);
  pair := LANG.OverOneField("*", pair[1], pair[2]);
  return LANG_WriteElement(G, pair[1] * pair[2]);
end;

LANG.IsVectorOfScalars := v -> IsVectorObj(v)
  or (IsList(v) and not IsEmpty(v) and ForAll(v, LANG.IsFieldElement));

# A list that GAP multiplies entry by entry.
LANG.IsListOfElements := list -> IsPlistRep(list) and ForAll(list, x ->
  IsPerm(x) or IsMatrixOrMatrixObj(x) or IsDirectProductElement(x) or LANG_IsLiftedElement(x));

# Above GAP's methods for lists, and ours for matrices over large fields.
LANG.LiftedRank := 2 * SUM_FLAGS;

InstallOtherMethod(\*, "for a lifted element and an object", [LANG_IsLiftedElement, IsObject],
                   LANG.LiftedRank, function(x, y)
  if LANG.IsVectorOfScalars(y) then
    return LANG.RequireShownMatrix("*", x) * y;
  elif LANG.IsListOfElements(y) then
    return List(y, z -> x * z);
  fi;
  return LANG.ProductOfLifted(x!.group, x, y);
end);

InstallOtherMethod(\*, "for an object and a lifted element", [IsObject, LANG_IsLiftedElement],
                   LANG.LiftedRank, function(x, y)
  if LANG.IsVectorOfScalars(x) then
    return x * LANG.RequireShownMatrix("*", y);
  elif LANG.IsListOfElements(x) then
    return List(x, z -> z * y);
  fi;
  return LANG.ProductOfLifted(y!.group, x, y);
end);

InstallOtherMethod(\^, "for a lifted element and an integer", [LANG_IsLiftedElement, IsInt],
  2 * LANG.LiftedRank, {x, n} -> LANG_WriteElement(x!.group, LANG.InternalOfLifted(x)^n));

Perform([InverseOp, InverseSameMutability], function(operation)
  InstallOtherMethod(operation, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
                     x -> x^-1);
end);

Perform([OneOp, OneSameMutability], function(operation)
  InstallOtherMethod(operation, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
                     x -> x^0);
end);

Perform([[LANG_IsLiftedElement, IsMultiplicativeElement],
         [IsMultiplicativeElement, LANG_IsLiftedElement]], function(filters)
  InstallOtherMethod(\/, "for a lifted element", filters, LANG.LiftedRank, {x, y} -> x * y^-1);
  InstallOtherMethod(Comm, "for a lifted element", filters, LANG.LiftedRank,
                     {x, y} -> x^-1 * y^-1 * x * y);
  InstallOtherMethod(LeftQuotient, "for a lifted element", filters, LANG.LiftedRank,
                     {x, y} -> x^-1 * y);
  InstallOtherMethod(\^, "for a lifted element", filters, LANG.LiftedRank, {x, y} -> y^-1 * x * y);
end);

InstallOtherMethod(\^, "for a vector and a lifted element", [IsVector, LANG_IsLiftedElement],
                   2 * LANG.LiftedRank, function(v, x)
  if not LANG.IsVectorOfScalars(v) then
    TryNextMethod();
  fi;
  return v * x;
end);

InstallOtherMethod(Order, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
function(x)
  if LANG_IsProductGroup(x!.group) then
    return Lcm(List(x!.content, Order));
  fi;
  return Order(x!.content);
end);

InstallMethod(\=, "for lifted elements", [LANG_IsLiftedElement, LANG_IsLiftedElement],
              {x, y} -> LANG.IsLiftedFor(x!.group, y) and x!.content = y!.content);

InstallMethod(\<, "for lifted elements", [LANG_IsLiftedElement, LANG_IsLiftedElement],
function(x, y)
  if LANG.IsLiftedFor(x!.group, y) then
    return x!.content < y!.content;
  fi;
  return LANG_KeyOfForm(x!.group) < LANG_KeyOfForm(y!.group);
end);

InstallMethod(ViewString, "for a lifted element", [LANG_IsLiftedElement], LANG.LiftedRank,
              x -> StringFormatted("<element of {}>", LANG.BareName(x!.group)));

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
  x := Objectify(LANG.LiftedType, rec(group := G, content := list[1]));
  if not x in G then
    return fail;
  fi;
  return LANG.LiftedElement(G, LANG_ReadElement(G, "LangFromPlainData", "<data>", x));
end);
