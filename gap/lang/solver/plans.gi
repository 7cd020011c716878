# SPDX-License-Identifier: GPL-2.0-or-later
# The degree of a solution. Let r be least with c^(F^r) = c, and let s be the order of the norm
# c^(F^(r-1)) ... c^F c. Then every solution has degree r * s over k (the paper's Proposition 2.1).

# What LANG_Plan returns, from the result `order` of a search for s. Its components are
#   c, r, norm    as above; c is the element on which the transformer works
#   degree        r * s, or a lower bound
#   isExact       false for a lower bound
#   system        for a group of matrices, the system whose eigenspace the transformer needs;
#                 otherwise fail
LANG.NewPlan := {c, r, norm, order, system} -> rec(
  c := c, r := r, norm := norm, degree := r * order.order, isExact := order.isExact,
  system := system);

# The search for s, when degrees past the limit need not be known exactly.
LANG.OrderBound := function(limit, r)
  if limit = infinity then
    return rec(limit := infinity);
  fi;
  return rec(limit := QuoInt(limit, r) + 1);
end;

# The field for a result of LANG_FieldOfPlan, unless the caller has chosen a larger one.
LANG.SolutionField := function(field, options)
  if IsBound(options.solutionField) then
    return options.solutionField;
  fi;
  return LANG.Extension(field.base, field.degree / LANG.Degree(field.base));
end;

LANG.RefuseOuterElement := function(G)
  LANG.Error("LangSteinberg", "<c> lies outside the identity component of ", ViewString(G),
             ", so Lang's equation has no solution there");
end;
