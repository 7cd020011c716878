# SPDX-License-Identifier: GPL-2.0-or-later
# A group in the user's basis, with the power map of another field k on its entries.
#
# The basis B need not lie over k, though the group is defined over it. Then B^F = c * B for some c
# in the adjoint group, up to a scalar, if the group is split over k. A solution of a^F * c = a
# makes a * B rational, up to a scalar.

# The same set of matrices as a split group over k, or fail.
LANG.SplitOverField := function(A, k)
  local caller, K, module, G, basis, c, options;
  caller := "LangSteinberg";
  K := LANG.Compositum(LANG_Field(A!.basis), k);
  if K = fail or IsBound(A!.components) or not IsReductiveGroup(A!.source)
     or not LANG.IsSplit(A!.source) or SemisimpleRank(A!.module!.datum) = 0 then
    return fail;
  fi;
  module := LANG.ProjectiveModel(A).module;
  G := LANG.NewReductiveGroup(module!.datum, k, ());
  basis := LANG.Embed(A!.basis, K);
  c := LANG.ElementOfMatrix(caller, G, module, LANG.Frobenius(basis, LANG.Degree(k)) * basis^-1);
  if c = fail then
    return fail;
  fi;
  options := LANG.OptionsWithFixedSeed(caller);
  options.solutionField := K;
  basis := LANG.Normalised(LANG.Embed(LANG.ElementMatrix(module, LANG.SolveLang(G, c, options)), K)
                           * basis);
  return LANG.RepresentedGroup(caller, A!.representation,
                               LANG.NewReductiveGroup(LANG.DatumOf(A!.source), k, ()), basis);
end;

InstallMethod(LANG_WithFrobenius, "for a split group whose basis lies over another field",
              [LANG_IsRepresentedGroup, IsString, LANG_IsField], 1, function(A, caller, k)
  local B;
  if LANG.TakesFrobeniusOf(A, k) or not LANG.IsSplit(A!.source) or not IsBound(A!.basis) then
    TryNextMethod();
  fi;
  B := LANG.SplitOverField(A, k);
  if B = fail then
    LANG.Error(caller, "the option q does not apply: the group is not defined and split over ", k);
  fi;
  return B;
end);
