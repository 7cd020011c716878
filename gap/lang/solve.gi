# SPDX-License-Identifier: GPL-2.0-or-later
# The public functions of the solver: read the input, solve, and write the answer.

LANG.IsScalarArgument := x -> not (IsListOrCollection(x) or IsMatrixObj(x));

# What the user asks, from the arguments (G, x) or (x, q). Its components are
#   group         the algebraic group
#   element       the internal form of x, which lies in it
#   options       complete and checked
#   convention    the exponents of c and a that give the default convention
#   wrap(y)       makes a 1 x 1 matrix of y if x was a scalar, so that the group can read it
#   write(y)      an internal element, in the form in which x was given
LANG.ReadRequest := function(caller, name, first, second, options)
  local G, wrap, write, k, x;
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
  G := LANG.AlgebraicGroupForOptions(G, options);
  LANG.ApplyThreadPreference();
  x := LANG.ReadMember(caller, name, G, wrap(x));
  return rec(group := G, element := x, options := options,
             convention := LANG.Conventions.(options.convention), wrap := wrap, write := write);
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
  if LANG_IsMatrix(a) and not LANG_HasRationalForm(LANG.TopGroup(request.group)) then
    a := LANG.Shrink(a);
  fi;
  return request.write(a);
end);

InstallGlobalFunction(IsLangSolution, function(first, second, a, options...)
  local request, G;
  request := LANG.ReadRequest("IsLangSolution", "<c>", first, second,
                              LANG.SolveOptions("IsLangSolution", options, []));
  G := request.group;
  if not (LANG_CanRead(G, request.wrap(a)) or LANG_LacksLift(G, request.wrap(a))) then
    return false;
  fi;
  a := LANG_ReadElement(G, "IsLangSolution", "<a>", request.wrap(a))^request.convention.a;
  return not IsIdenticalObj(a, fail)
         and LANG.IsSolutionOverAnyField(G, request.element^request.convention.c, a);
end);
