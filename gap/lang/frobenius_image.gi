# SPDX-License-Identifier: GPL-2.0-or-later
# The Frobenius map for users: of a group's element, or of entries.

LANG.IsGroupArgument := G -> IsAlgebraicGroupWithFrobenius(G) or IsDomain(G);

# The entries of x, which is a scalar, a vector or a matrix, to the power q.
LANG.FrobeniusOfEntries := function(x, q)
  local k;
  k := LANG.FieldOfSize("FrobeniusImage", q);
  return LANG.OnRowsOf(x, rows -> LANG.Unpack(
    LANG.Frobenius(LANG.Pack("FrobeniusImage", "<x>", rows, Characteristic(k)), LANG.Degree(k))));
end;

LANG.InstallOperation(FrobeniusImage, function(G, x)
  if not LANG.IsGroupArgument(G) then
    return LANG.FrobeniusOfEntries(G, x);
  fi;
  G := LANG.AlgebraicGroup("FrobeniusImage", G);
  return LANG_WriteElement(G,
                           LANG_FrobeniusImage(G, LANG_ReadElement(G, "FrobeniusImage", "<x>", x)));
end);
