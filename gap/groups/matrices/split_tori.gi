# SPDX-License-Identifier: GPL-2.0-or-later
# Split tori in matrix algebras, as images of tori with a root datum.
#
# An algebra is a sum of copies of its field exactly if it has as many linear characters as its
# dimension. Its units are then a torus, with a coordinate for each primitive idempotent. The
# adjoint of a bilinear form permutes those. An isometry in the identity component has inverse
# values on two idempotents that are exchanged, and the value 1 on the others.

# The primitive idempotents of such an algebra as flattened rows, or fail for any other algebra.
LANG.SplitIdempotents := function(units)
  local basis, d, factors, values, distinct;
  basis := units!.algebra.basis;
  d := units!.dimension;
  if NrRows(basis) > d then
    return fail;
  fi;
  factors := LANG_CompositionFactors(units);
  if ForAny(factors, factor -> NrRows(factor.rows) > 1) then
    return fail;
  fi;
  values := LANG.FlatStack(List(factors, factor -> TransposedMat(factor.columns * factor.rows)))
            * TransposedMat(basis);
  distinct := LANG.IndependentRows(values);
  if Length(distinct) < NrRows(basis) then
    return fail;
  fi;
  return TransposedMat(LANG_Rows(values, distinct))^-1 * basis;
end;

# The torus of the units, or of their isometries unless `form` is fail, as a represented group; or
# fail if it is no split torus within the limit on the rank.
LANG.SplitTorusImage := function(units, form)
  local caller, idempotents, partners, free, weights, spaces, T;
  caller := "SteinbergHomomorphism";
  idempotents := LANG.SplitIdempotents(units);
  if idempotents = fail then
    return fail;
  fi;
  free := [1 .. NrRows(idempotents)];
  weights := IdentityMat(Length(free));
  if form <> fail then
    partners := LANG_RowPositions(idempotents, LANG.AdjointOfEach(form, idempotents));
    free := Filtered(free, i -> i < partners[i]);
    weights := List(weights - weights{partners}, row -> row{free});
  fi;
  if not Length(free) in [1 .. LANG.MaxRank] then
    return fail;
  fi;
  spaces := List(LANG.Unflattened(idempotents), e -> LANG_Echelon(e).basis);
  T := LANG.NewReductiveGroup(LANG.NewRootDatum(Length(free), [], [], []), LANG_BaseField(units),
                              ());
  return LANG.RepresentedGroup(caller, LANG.SumOfWeylModules(T, Concatenation(
    ListN(List(spaces, NrRows), weights, ListWithIdenticalEntries))), T, LANG_Stack(spaces));
end;

InstallMethod(LANG_NaturalImage, "for a unit group", [LANG_IsUnitGroup],
              G -> LANG.SplitTorusImage(G, fail));

InstallMethod(LANG_NaturalImage, "for a group in an algebra", [LANG_IsGroupInAlgebra], function(G)
  if LANG.IsBilinear(G!.form) and G!.part = "S0" and LANG_IsUnitGroup(G!.units) then
    return LANG.SplitTorusImage(G!.units, G!.form);
  fi;
  return fail;
end);
