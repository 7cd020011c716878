# SPDX-License-Identifier: GPL-2.0-or-later
# Elements that do not lie in a group of Lie type. The structure says nothing of these, so they go
# with the group to a common action, or the group is searched; see ../finite/steinberg/pairs.gi.
# This file refuses those on which the group cannot act at all.

LANG.CheckSizesOfMatrices := function(caller, G, elements)
  local d;
  if IsMatrixGroup(G) then
    d := NrRows(One(G));
    if not ForAll(elements, x -> IsMatrixOrMatrixObj(x) and [NrRows(x), NrCols(x)] = [d, d]) then
      LANG.Error(caller, "the elements must be square matrices of size ", d);
    fi;
  fi;
end;

# An element that is not rational has another kind than those of G.
LANG.RefuseLiftedElement := function(caller)
  LANG.Error(caller, "an element is not rational, so it does not lie in <G>");
end;

InstallOtherMethod(CentralizerOp, "for a group of Lie type and a lifted element",
                   [LANG_IsGroupOfLieType, LANG_IsLiftedElement], LANG.LieTypeRank,
                   function(G, x) LANG.RefuseLiftedElement("Centralizer"); end);

Perform([[LANG_IsLiftedElement, IsObject], [IsObject, LANG_IsLiftedElement]], function(filters)
  InstallOtherMethod(IsConjugate, "for a group of Lie type and a lifted element",
                     Concatenation([LANG_IsGroupOfLieType], filters), LANG.LieTypeRank,
                     function(G, x, y) LANG.RefuseLiftedElement("IsConjugate"); end);
  InstallOtherMethod(RepresentativeActionOp, "for a group of Lie type and a lifted element",
                     Concatenation([LANG_IsGroupOfLieType], filters, [IsFunction]),
                     LANG.LieTypeRank,
                     function(G, x, y, act) LANG.RefuseLiftedElement("RepresentativeAction"); end);
end);
