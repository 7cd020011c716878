# What all algebraic groups share.

InstallMethod(LANG_ReadElement, "for a group whose elements are their own internal form",
  [IsAlgebraicGroupWithFrobenius, IsString, IsString, IsObject], function(G, caller, name, x)
  if not x in G then
    LANG.Error(caller, name, " is not an element of ", ViewString(G));
  fi;
  return x;
end);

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
