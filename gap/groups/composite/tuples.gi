# SPDX-License-Identifier: GPL-2.0-or-later
# The internal elements of a direct product. GAP's own tuples cannot hold packed matrices over
# changing fields.

LANG.TupleType := NewType(NewFamily("LANG_TuplesFamily"), LANG_IsTuple and LANG_IsTupleRep);

# The result is fail if a part is.
LANG.Tuple := function(parts)
  if ForAny(parts, part -> IsIdenticalObj(part, fail)) then
    return fail;
  fi;
  return Objectify(LANG.TupleType, rec(parts := parts));
end;

InstallMethod(\*, "for two tuples", [LANG_IsTuple, LANG_IsTuple],
              {x, y} -> LANG.Tuple(ListN(x!.parts, y!.parts, \*)));
InstallMethod(\^, "for a tuple and an integer", [LANG_IsTuple, IsInt], SUM_FLAGS,
              {x, n} -> LANG.Tuple(List(x!.parts, part -> part^n)));
InstallMethod(InverseOp, "for a tuple", [LANG_IsTuple], x -> x^-1);
InstallMethod(OneOp, "for a tuple", [LANG_IsTuple], x -> x^0);
InstallMethod(IsOne, "for a tuple", [LANG_IsTuple], x -> ForAll(x!.parts, IsOne));
InstallMethod(\=, "for two tuples", [LANG_IsTuple, LANG_IsTuple], {x, y} -> x!.parts = y!.parts);
