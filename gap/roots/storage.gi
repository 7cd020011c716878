# SPDX-License-Identifier: GPL-2.0-or-later
# Root data as plain data, which is a lasting format: see gap/fields/packed/storage.gi.

InstallMethod(LANG_Recipe, "for a root datum", [IsRootDatum],
              R -> Concatenation(["RootDatum"], LANG.DefiningData(R)));

# A datum that has a name is shared with the user's, and so are the tables that it stores.
LANG.DefineSharedKind("RootDatum", [IsInt, LANG.IsIntegerTable, LANG.IsIntegerTable],
function(rank, roots, coroots)
  local R;
  if rank >= 0 and IsEmpty(roots) and IsEmpty(coroots) then
    LANG.CheckRank("LangFromPlainData", rank);
    return RootDatum(LANG.NameOfFactors([], rank));
  fi;
  R := LANG.RootDatumOfMatrices(roots, coroots);
  if ReductiveRank(R) <> rank then
    return fail;
  fi;
  return First(Concatenation(List(["sc", "adjoint"], name -> RootDatum(LANG.NameInOrder(R), name)),
                             [R]), named -> named = R);
end);
