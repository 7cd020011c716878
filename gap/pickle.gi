# SPDX-License-Identifier: GPL-2.0-or-later
# Methods for the package IO. A pickle is a tag, followed by the pickle of the object's plain data.
# The tag is LANI for an immutable matrix and LANG for everything else. Both are a lasting format.

LANG.Pickle := function(file, x)
  local tag;
  tag := "LANG";
  if IsList(x) and not IsMutable(x) then
    tag := "LANI";
  fi;
  x := LangToPlainData(x);
  if IO_Write(file, tag) = fail then
    return IO_Error;
  fi;
  return IO_Pickle(file, x);
end;

IO_Unpicklers.LANG := function(file)
  local data;
  data := IO_Unpickle(file);
  if not LANG.NamesKind(data) then
    return IO_Error;
  fi;
  return LangFromPlainData(data);
end;

IO_Unpicklers.LANI := file -> MakeImmutable(IO_Unpicklers.LANG(file));

Perform([LANG.IsLargeSubfield, IsLargeFiniteFieldElement, IsRootDatum,
         IsAlgebraicGroupWithFrobenius,
         IsSteinbergElement, IsGroup and IsSteinbergElementCollection, LANG_IsHomomorphism,
         IsGroup and HasLANG_SourcePoints, IsGroup and LANG_IsAllRationalPoints], function(filter)
  InstallMethod(IO_Pickle, "for an object of LangSteinberg", [IsFile, filter], SUM_FLAGS,
                LANG.Pickle);
end);

InstallMethod(IO_Pickle, "for a matrix over a large field", [IsFile, LANG.IsLargeMatrix], SUM_FLAGS,
function(file, mat)
  if not LANG.IsRectangular(mat) then
    TryNextMethod();
  fi;
  return LANG.Pickle(file, mat);
end);

InstallMethod(IO_Pickle, "for a lifted element", [IsFile, LANG_IsLiftedElement], 2 * SUM_FLAGS,
              LANG.Pickle);
