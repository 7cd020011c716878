# SPDX-License-Identifier: GPL-2.0-or-later
# What all algebraic groups share.

InstallMethod(LANG_CanRead, "for a group whose elements are their own internal form",
  [IsAlgebraicGroupWithFrobenius, IsObject], {G, x} -> x in G);

InstallMethod(LANG_WriteElement, "for a group whose elements are their own internal form",
  [IsAlgebraicGroupWithFrobenius, IsObject], {G, x} -> x);

InstallMethod(LANG_Obstruction, "for a group whose elements are their own internal form",
  [IsAlgebraicGroupWithFrobenius, IsObject], function(G, x)
  if x in G then
    return fail;
  fi;
  return "it lies outside the group";
end);
