# SPDX-License-Identifier: GPL-2.0-or-later
# The public functions: read the input, plan, refuse or solve, check, and write the answer.
# LANG.SolveLang is the paper's outline (Figure 1) for Lang's theorem (Theorem 1.1).

# Each convention is the default one, perhaps for the inverse of c, and perhaps of a.
LANG.Conventions := rec(
  ("a^-F*a") := rec(c := 1, a := 1),
  ("a^-1*a^F") := rec(c := -1, a := 1),
  ("a^F*a^-1") := rec(c := 1, a := -1),
  ("a*a^-F") := rec(c := -1, a := -1));

# The options of a solve, without the named ones. A record of the caller's own defaults may follow.
LANG.SolveOptions := function(caller, given, without, own...)
  local defaults, options, name;
  defaults := rec(q := fail, convention := "a^-F*a", eigenspace := "auto", method := "auto",
                  order := fail, randomSource := GlobalMersenneTwister, maxDegree := 20000,
                  maxMemory := 4 * 2^30);
  if not IsEmpty(own) then
    for name in RecNames(own[1]) do
      defaults.(name) := own[1].(name);
    od;
  fi;
  options := ShallowCopy(defaults);
  for name in without do
    Unbind(defaults.(name));
  od;
  defaults := LANG.Options(caller, given, defaults);
  for name in RecNames(defaults) do
    options.(name) := defaults.(name);
  od;
  LANG.CheckChoice(caller, "the option convention", options.convention,
                   Set(RecNames(LANG.Conventions)));
  LANG.CheckChoice(caller, "the option eigenspace", options.eigenspace,
                   ["auto", "deterministic", "lasvegas"]);
  LANG.CheckChoice(caller, "the option method", options.method, ["auto", "classical", "adjoint"]);
  for name in ["maxDegree", "maxMemory"] do
    if not (IsPosInt(options.(name)) or IsInfinity(options.(name))) then
      LANG.Error(caller, "the option ", name, " must be a positive integer or infinity");
    fi;
  od;
  if not (IsIdenticalObj(options.order, fail) or IsPosInt(options.order)) then
    LANG.Error(caller, "the option order must be a positive integer");
  fi;
  options.caller := caller;
  return options;
end;

LANG.IsScalarArgument := x -> not (IsListOrCollection(x) or IsMatrixObj(x));

# What the user asks, from the arguments (G, x) or (x, q). Its components are
#   group         the algebraic group
#   element       the internal form of x, which lies in it
#   options       complete and checked
#   convention    the exponents of c and a that give the default convention
#   wrap(y)       makes a 1 x 1 matrix of y if x was a scalar, so that the group can read it
#   write(y)      an internal element, in the form in which x was given
LANG.ReadRequest := function(caller, name, first, second, options)
  local G, wrap, write, k, x, solvable;
  wrap := IdFunc;
  write := y -> LANG_WriteElement(G, y);
  if LANG.IsGroupArgument(first) then
    G := LANG.AlgebraicGroup(caller, first);
    x := second;
  else
    x := first;
    if not (IsListOrCollection(x) or IsMatrixObj(x) or IsRat(x) or LANG.IsFieldElement(x)) then
      LANG.Error(caller, "the first argument must be a group, a matrix or a finite field element");
    fi;
    k := LANG.FieldOfSize(caller, second);
    if LANG.IsScalarArgument(x) then
      wrap := y -> [[y]];
      write := LANG.UnpackScalar;
    fi;
    G := LANG.LinearGroup(k, Length(LANG.RowsOfMatrix(caller, name, wrap(x))), false);
  fi;
  solvable := [];
  if name = "<c>" then
    solvable := [wrap(x)];
  fi;
  G := LANG.GroupForElements(LANG.WithOptionQ(caller, G, options.q), [wrap(x)], solvable);
  LANG.ApplyThreadPreference();
  x := LANG.ReadMember(caller, name, G, wrap(x));
  return rec(group := G, element := x, options := options,
             convention := LANG.Conventions.(options.convention), wrap := wrap, write := write);
end;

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

LANG.RefuseLargeSolve := function(G, plan, options)
  local k, degree, bytes;
  k := LANG_BaseField(G);
  degree := Concatenation("the solution has degree ", LANG.DescribeDegree(plan), " over ",
                          String(k));
  if plan.degree > options.maxDegree then
    LANG.Error(options.caller, degree, ", past the limit of ", options.maxDegree,
               "; the option maxDegree raises the limit");
  elif not plan.isExact or plan.degree * LANG.Degree(k) > LANG.LargestFieldDegree then
    LANG.Error(options.caller, degree, ", past the largest field that can be built");
  fi;
  bytes := LANG_MemoryEstimate(G, plan, options);
  if bytes > options.maxMemory then
    LANG.Error(options.caller, degree, " and needs about ", LANG.DescribeBytes(bytes),
               ", past the limit of ", LANG.DescribeBytes(options.maxMemory),
               "; the option maxMemory raises the limit");
  elif bytes >= 2^59 or not LANG_MemoryAvailable(bytes) then
    LANG.Error(options.caller, degree, " and needs about ", LANG.DescribeBytes(bytes),
               ", which this process cannot get");
  fi;
end;

# A checked solution of a^F * c = a, for internal elements and complete options.
LANG.SolveLang := function(G, c, options)
  local plan, a;
  plan := LANG.PlanSolve(G, c, options, Minimum(options.maxDegree, LANG.LargestFieldDegree));
  LANG.RefuseLargeSolve(G, plan, options);
  Info(InfoLang, 1, "solving in ", ViewString(G), " with degree ", plan.degree);
  a := LANG_Transformer(G, plan, options);
  Info(InfoLang, 1, "checking the solution");
  if not LANG_IsSolution(G, c, a) then
    LANG.Error(options.caller, "the solution failed its check; please report this input");
  fi;
  return a;
end;

LANG.AnswerRequest := function(request)
  local c;
  c := request.element^request.convention.c;
  if not LANG_IsInIdentityComponent(request.group, c) then
    return fail;
  fi;
  return request.write(LANG.SolveLang(request.group, c, request.options)^request.convention.a);
end;

InstallGlobalFunction(LangSolve, {first, second, options...} -> LANG.AnswerRequest(
  LANG.ReadRequest("LangSolve", "<c>", first, second,
                   LANG.SolveOptions("LangSolve", options, []))));

LANG.InstallOperation(FrobeniusEigenspace, function(c, q, options...)
  if LANG.IsGroupArgument(c) or LANG.IsScalarArgument(c) then
    LANG.Error("FrobeniusEigenspace", "<c> must be a matrix");
  fi;
  return LANG.AnswerRequest(LANG.ReadRequest("FrobeniusEigenspace", "<c>", c, q,
    LANG.SolveOptions("FrobeniusEigenspace", options, ["q", "convention", "method"])));
end);

InstallGlobalFunction(LangDegree, function(first, second, options...)
  local request, plan;
  request := LANG.ReadRequest("LangDegree", "<c>", first, second,
                              LANG.SolveOptions("LangDegree", options, []));
  plan := LANG.PlanSolve(request.group, request.element^request.convention.c, request.options,
                         infinity);
  if not plan.isExact then
    LANG.Error("LangDegree", "the degree is ", LANG.DescribeDegree(plan),
               ", and finding it needs a factorisation that is out of reach");
  fi;
  return plan.degree;
end);

InstallGlobalFunction(LangMap, function(first, second, options...)
  local request, a;
  request := LANG.ReadRequest("LangMap", "<a>", first, second,
                              LANG.SolveOptions("LangMap", options, []));
  a := request.element^request.convention.a;
  a := (LANG_FrobeniusImage(request.group, a)^-1 * a)^request.convention.c;
  if LANG_IsMatrix(a) and not LANG_HasRationalForm(request.group) then
    a := LANG.Shrink(a);
  fi;
  return request.write(a);
end);

InstallGlobalFunction(IsLangSolution, function(first, second, a, options...)
  local request, G;
  request := LANG.ReadRequest("IsLangSolution", "<c>", first, second,
                              LANG.SolveOptions("IsLangSolution", options, []));
  G := request.group;
  if not LANG_CanRead(G, request.wrap(a)) then
    return false;
  fi;
  a := LANG_ReadElement(G, "IsLangSolution", "<a>", request.wrap(a))^request.convention.a;
  return not IsIdenticalObj(a, fail)
         and LANG.IsSolutionOverAnyField(G, request.element^request.convention.c, a);
end);
