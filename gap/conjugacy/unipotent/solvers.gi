# SPDX-License-Identifier: GPL-2.0-or-later
# The class of a unipotent element in a simply connected simple group X.
#
# The element is given by its image in the adjoint group. Its *analysis* has
#   key                  a value that determines its class in X
#   size, name           those of the class
#   conjugator()         an element of X that takes it to one that depends only on the key
#   generators(caller)   elements of X that generate its centraliser, together with the centre

# The analysis, or fail if it is not known for X.
LANG.UnipotentAnalysis := function(X, u)
  local cycle;
  cycle := LANG_CycleOfGroup(X);
  if IsOne(u) then
    return rec(key := [], size := 1, name := LANG.NameOfIdentity(cycle),
               conjugator := {} -> LANG.EmbedElement(One(X), LANG.SplitField(X)),
               generators := caller -> GeneratorsOfGroup(GroupOfRationalPoints(X)));
  elif LANG.IsClassicalCycle(cycle) then
    return LANG.ClassicalUnipotentAnalysis(X, LANG.UnipotentPart(
      LANG.MatrixInSpace(LANG_OmegaOfGroup(X).natural.space, u)));
  fi;
  return fail;
end;

InstallMethod(LANG_CycleOfGroup, "for a simple group", [IsReductiveGroup],
              X -> LANG.CyclesOfGroup(X)[1]);
