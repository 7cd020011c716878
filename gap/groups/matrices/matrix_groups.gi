# SPDX-License-Identifier: GPL-2.0-or-later
# What the algebraic groups of matrices share.

BindGlobal("LANG_MatrixGroupsFamily", NewFamily("LANG_MatrixGroupsFamily"));

# A new algebraic group that is no collection.
LANG.NewMatrixGroup := {filter, k, components} ->
  ObjectifyWithAttributes(components, NewType(LANG_MatrixGroupsFamily, filter), LANG_BaseField, k);

InstallMethod(ViewString, "for an algebraic group of matrices", [LANG_IsMatrixGroup],
  G -> StringFormatted("<algebraic group {} over {}>", LANG_GroupName(G),
                       String(LANG_BaseField(G))));

InstallMethod(String, "for an algebraic group of matrices", [LANG_IsMatrixGroup],
  LANG.PlainDataCode);

InstallMethod(PrintObj, "for an algebraic group of matrices", [LANG_IsMatrixGroup],
  function(G) Print(String(G)); end);

InstallMethod(ViewObj, "for an algebraic group of matrices", [LANG_IsMatrixGroup],
  function(G) Print(ViewString(G)); end);

InstallOtherMethod(Characteristic, "for an algebraic group of matrices", [LANG_IsMatrixGroup],
  G -> Characteristic(LANG_BaseField(G)));

InstallOtherMethod(OneImmutable, "for an algebraic group of matrices", [LANG_IsMatrixGroup],
  G -> LANG_WriteElement(G, LANG_Identity(LANG_BaseField(G), G!.dimension)));

InstallOtherMethod(Dimension, "for an algebraic group of matrices", [LANG_IsMatrixGroup],
  LANG_GroupDimension);

# The field that holds the rational points.
LANG.FieldOfPoints := function(G)
  if LANG_HasUnitaryFrobenius(G) then
    return G!.form.field;
  elif LANG_IsRepresentedGroup(G) and not LANG.HasEntrywiseFrobenius(G) then
    return LANG.FieldOfModelPoints(G);
  fi;
  return LANG_BaseField(G);
end;

# The matrix lies over a field that contains the rational points'.
InstallMethod(LANG_ReadElement, "for an algebraic group of matrices",
  [LANG_IsMatrixGroup, IsString, IsString, IsObject], function(G, caller, name, x)
  local A;
  A := LANG.Pack(caller, name, x, Characteristic(G));
  if NrRows(A) <> NrCols(A) then
    LANG.Error(caller, name, " must be square, but it is ", NrRows(A), " x ", NrCols(A));
  elif NrRows(A) <> G!.dimension then
    LANG.Error(caller, name, " has size ", NrRows(A), ", but the group's matrices have size ",
               G!.dimension);
  fi;
  return LANG.Embed(A, LANG.CommonField(caller, LANG.FieldOfPoints(G), LANG_Field(A)));
end);

InstallMethod(LANG_WriteElement, "for an algebraic group of matrices",
  [LANG_IsMatrixGroup, LANG_IsMatrix], function(G, A)
  if HasLANG_SampleMatrix(G) then
    return LANG.UnpackLike(LANG_SampleMatrix(G), A);
  fi;
  return LANG.Unpack(A);
end);

# The new group B, whose results take the form of those of A.
LANG.WritingLike := function(A, B)
  if HasLANG_SampleMatrix(A) then
    SetLANG_SampleMatrix(B, LANG_SampleMatrix(A));
  fi;
  return B;
end;

# G with the Frobenius map of the packed field k. Its results keep their form.
LANG.ChangeFrobenius := function(caller, G, k)
  local H;
  H := LANG_WithFrobenius(G, caller, k);
  if IsIdenticalObj(H, G) then
    return G;
  fi;
  return LANG.WritingLike(G, H);
end;

InstallMethod(LANG_WithFrobenius, "for the group's own field",
              [IsAlgebraicGroupWithFrobenius, IsString, LANG_IsField], SUM_FLAGS,
              function(G, caller, k)
  if not IsIdenticalObj(k, LANG_BaseField(G)) then
    TryNextMethod();
  fi;
  return G;
end);

InstallMethod(LANG_FrobeniusImage, "for an algebraic group of matrices",
  [LANG_IsMatrixGroup, LANG_IsMatrix], {G, A} -> LANG.Frobenius(A, LANG.Degree(LANG_BaseField(G))));

InstallMethod(LANG_IsInIdentityComponent, "for a connected group",
  [IsAlgebraicGroupWithFrobenius, IsObject], ReturnTrue);

# Why an element in its internal form is not in G, or fail.
LANG.WhyNotIn := function(G, x)
  if LANG_IsMatrix(x) and LANG.Rank(x) < NrRows(x) then
    return "it is singular";
  fi;
  return LANG_Obstruction(G, x);
end;

# The internal form of a user's element, which must lie in G.
LANG.ReadMember := function(caller, name, G, x)
  local obstruction;
  x := LANG_ReadElement(G, caller, name, x);
  obstruction := LANG.WhyNotIn(G, x);
  if obstruction <> fail then
    LANG.Error(caller, name, " is not in ", ViewString(G), ": ", obstruction);
  fi;
  return x;
end;

InstallMethod(LANG_CanRead, "for an algebraic group of matrices", [LANG_IsMatrixGroup, IsObject],
function(G, x)
  local dimension, p, isEntry;
  dimension := G!.dimension;
  p := Characteristic(G);
  if LANG.IsTableOfFFEs(x) then
    return Length(x) = dimension and Length(x[1]) = dimension and Characteristic(x[1][1]) = p;
  fi;
  x := LANG.AsLists(x);
  isEntry := y -> (IsRat(y) and DenominatorRat(y) mod p <> 0)
                  or (LANG.IsFieldElement(y) and Characteristic(y) = p);
  return IsDenseList(x) and Length(x) = dimension
         and ForAll(x, row -> IsDenseList(row) and Length(row) = dimension
                    and ForAll(row, isEntry));
end);

InstallOtherMethod(\in, "for an algebraic group of matrices", [IsObject, LANG_IsMatrixGroup],
                   SUM_FLAGS,
  {x, G} -> LANG_CanRead(G, x) and LANG.WhyNotIn(G, LANG_ReadElement(G, "in", "<x>", x)) = fail);
