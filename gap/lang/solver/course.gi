# SPDX-License-Identifier: GPL-2.0-or-later
# The course of a solve: the plan, a refusal or the solution, and the check.
# LANG.SolveLang is the paper's outline (Figure 1) for Lang's theorem (Theorem 1.1).

# Finds the degree. A known multiple of s is checked, and settles what the search could not.
LANG.PlanSolve := function(G, c, options, limit)
  local plan, order, prime;
  plan := LANG_Plan(G, c, limit);
  if options.order = fail then
    return plan;
  elif not IsOne(plan.norm^options.order) then
    LANG.Error(options.caller, "the option order must be a multiple of s, and ", options.order,
               " is not");
  elif not plan.isExact and limit = infinity then
    order := options.order;
    for prime in Set(PartialFactorization(order)) do
      while order mod prime = 0 and IsOne(plan.norm^(order / prime)) do
        order := order / prime;
      od;
    od;
    if ForAll(PartialFactorization(order), IsProbablyPrimeInt) then
      plan.degree := plan.r * order;
      plan.isExact := true;
    fi;
  fi;
  return plan;
end;

LANG.DescribeBytes := function(bytes)
  if bytes < 2^20 then
    return Concatenation(String(bytes), " bytes");
  fi;
  return Concatenation(String(QuoInt(bytes + 2^20 - 1, 2^20)), " MiB");
end;

LANG.DescribeDegree := function(plan)
  if plan.degree >= 10^30 then
    return Concatenation("at least 10^", String(LogInt(plan.degree, 10)));
  elif not plan.isExact then
    return Concatenation("at least ", String(plan.degree));
  fi;
  return String(plan.degree);
end;

# estimate() gives the bytes that the solve needs.
LANG.RefuseLargeSolve := function(G, plan, options, estimate)
  local k, advice, degree, bytes;
  k := LANG_BaseField(G);
  advice := "";
  if options.caller = "LangSolve" and (LANG_IsProductGroup(G) or LANG.HasReductionToTorus(G)) then
    advice := ", and LangReductionToTorus needs no such field";
  fi;
  degree := Concatenation("the solution has degree ", LANG.DescribeDegree(plan), " over ",
                          String(k));
  if plan.degree > options.maxDegree then
    LANG.Error(options.caller, degree, ", past the limit of ", options.maxDegree,
               "; the option maxDegree raises the limit", advice);
  elif not plan.isExact or plan.degree * LANG.Degree(k) > LANG.LargestFieldDegree then
    LANG.Error(options.caller, degree, ", past the largest field that can be built", advice);
  fi;
  bytes := estimate();
  if bytes > options.maxMemory then
    LANG.Error(options.caller, degree, " and needs about ", LANG.DescribeBytes(bytes),
               ", past the limit of ", LANG.DescribeBytes(options.maxMemory),
               "; the option maxMemory raises the limit", advice);
  elif bytes >= 2^59 or not LANG_MemoryAvailable(bytes) then
    LANG.Error(options.caller, degree, " and needs about ", LANG.DescribeBytes(bytes),
               ", which this process cannot get");
  fi;
end;

# A checked solution of a^F * c = a, for internal elements and complete options.
LANG.SolveLang := function(G, c, options)
  local plan, a;
  plan := LANG.PlanSolve(G, c, options, Minimum(options.maxDegree, LANG.LargestFieldDegree));
  LANG.RefuseLargeSolve(G, plan, options, {} -> LANG_MemoryEstimate(G, plan, options));
  Info(InfoLang, 1, "solving in ", ViewString(G), " with degree ", plan.degree);
  a := LANG_Transformer(G, plan, options);
  Info(InfoLang, 1, "checking the solution");
  if not LANG_IsSolution(G, c, a) then
    LANG.Error(options.caller, "the solution failed its check; please report this input");
  fi;
  return a;
end;
