# SPDX-License-Identifier: GPL-2.0-or-later
# When a limit counts as having stopped the search.
#
# It does if a simple factor that is not soluble has been shown. Almost any group has a section like
# SL(2,2) or SL(2,3), which is no reason to refuse it.

# Whether composition factors that have their atoms show such a factor.
LANG.HasInsolubleAtom := factors ->
  ForAny(factors, factor -> not ForAll(factor.atoms, LANG.IsSolubleFactor));

# The result of search(), whose limits are noted only if they do.
LANG.NotingLimitsFor := function(factors, search)
  if LANG.HasInsolubleAtom(factors) then
    return search();
  fi;
  return LANG.WithLimitsMet(search).result;
end;

# The same question for a module that needs too large a field. The terms of the derived series keep
# such a factor, and lose the scalars that need the field. The derived length of a soluble group
# that is completely reducible in dimension d is less than 2 log2(d) + 6 (M. F. Newman, Math. Z. 127
# (1972), 59-70).
LANG.MayHaveInsolubleAtom := function(module, source)
  local step, factors;
  for step in [1 .. 2 * Log2Int(NrRows(module[1])) + 8] do
    module := LANG.DerivedGenerators(module);
    factors := LANG.CompositionSeries(module, source).factors;
    if LANG.AreAbelianFactors(factors) then
      return false;
    elif LANG.LimitOfSplitting(factors) = fail then
      factors := LANG.StandardFactors(factors, source);
      return LANG.FindAtoms(factors) and LANG.HasInsolubleAtom(factors);
    fi;
  od;
  return true;
end;

# The clauses for limits that more than one step can meet.
LANG.RankLimit := {} -> StringFormatted("its rank is past the limit of {}", LANG.MaxRank);

LANG.CharacterLimit := {} -> StringFormatted(
  "its module has more highest characters than the limit of {}", LANG.MaxRank);

LANG.TwistLimit := {} -> StringFormatted(
  "the order of its twist is past the limit of {}", LANG.LargestTwistOrder);

LANG.WeightLimit := {} -> StringFormatted(
  "an entry of a highest weight is past the limit of {}", LANG.MaxDatumEntry);

LANG.FieldLimit := {K, L} -> StringFormatted(
  "it needs both {} and {}, and no known field holds the two", String(K), String(L));
