# SPDX-License-Identifier: GPL-2.0-or-later
# Conjugates that the Frobenius map fixes.

LANG.CheckFixed := function(caller, G, elements)
  if elements = fail or ForAny(elements, y -> not LANG.IsRational(G, y)) then
    LANG.Error(caller, "a conjugate failed its check; please report this input");
  fi;
  return elements;
end;

LANG.CoordinatesOfElement := function(x)
  if LANG_IsMatrix(x) then
    return x;
  fi;
  return x!.coordinates;
end;

# The field K of a solution has a copy of the field of x, but need not have been built over it. Any
# embedding serves that fixes the base of K, as its Galois group permutes the solutions.
LANG.IntoSolutionField := function(caller, x, K)
  local row, base, L, maps;
  row := LANG.Shrink(LANG.CoordinatesOfElement(x));
  if LANG.Compositum(LANG_Field(row), K) <> fail or LANG.BuiltOver(K) = fail then
    return x;
  fi;
  base := LANG.Generator(LANG.BuiltOver(K));
  L := LANG.CommonField(caller, LANG_Field(row), LANG_Field(base));
  maps := List(LANG.PolynomialRoots(LANG.Embed(LANG.Modulus(L), K)),
               root -> LANG.PowerMatrix(root, LANG.Degree(L)));
  row := LANG_LinearMap(LANG.Embed(row, L), First(maps,
    map -> LANG_LinearMap(LANG.Embed(base, L), map, K) = LANG.Embed(base, K)), K);
  if LANG_IsMatrix(x) then
    return row;
  fi;
  return LANG.NewElement(x!.group, row, x!.word);
end;

InstallMethod(LANG_ConjugateBySolution, "for Steinberg elements or matrices",
              [IsAlgebraicGroupWithFrobenius, IsObject, IsObject, IsRecord],
function(G, x, c, options)
  local y, a;
  y := LANG.ConjugateWithoutSolution(G, x, c, options);
  if y <> fail then
    return LANG.CheckFixed(options.caller, G, [y])[1];
  fi;
  a := LANG.SolveLang(G, c, options);
  x := LANG.IntoSolutionField(options.caller, x, LANG_Field(LANG.CoordinatesOfElement(a)));
  return LANG.CheckFixed(options.caller, G, LANG_RationalConjugates(
    G, a, [Product(LANG.OverOneField(options.caller, a, x))]))[1];
end);

# The factors are solved apart, each over its own field.
InstallMethod(LANG_ConjugateBySolution, "for a product",
              [LANG_IsProductGroup, IsObject, IsObject, IsRecord],
  {P, x, c, options} -> LANG.Tuple(ListN(P!.factors, x!.parts, c!.parts,
                                         {G, s, t} -> LANG_ConjugateBySolution(G, s, t, options))));

InstallMethod(LANG_ConjugateBySolution, "for a wrapped group",
              [LANG_IsWrappedGroup, IsObject, IsObject, IsRecord],
  {G, x, c, options} -> LANG_ConjugateBySolution(G!.inner, x, c, options));

InstallMethod(LANG_ConjugateBySolution, "for an embedded group",
              [LANG_IsEmbeddedGroup, IsObject, IsObject, IsRecord], function(E, x, c, options)
  local y;
  y := LANG_ToModel(E, x);
  if y = fail then
    return LANG.CheckFixed(options.caller, E, [x^(LANG.SolveLang(E, c, options)^-1)])[1];
  fi;
  y := LANG.OverOneField(options.caller, y, LANG_ToModel(E, c));
  return LANG_FromModel(E, LANG_ConjugateBySolution(LANG_ReductiveModel(E), y[1], y[2], options));
end);

# The same for the user, or fail if there is no solution.
LANG.RationalConjugate := function(G, x, c, options)
  if not LANG_IsInIdentityComponent(G, c) then
    return fail;
  fi;
  return LANG.WriteRational(G, LANG_ConjugateBySolution(G, x, c, options));
end;

# The requests for some named elements of one group.
LANG.ReadElementsOfGroup := function(G, names, elements, options)
  local settled;
  G := LANG.AlgebraicGroupForOptions(G, options);
  settled := ShallowCopy(options);
  settled.q := fail;
  return ListN(names, elements, {name, x} -> LANG.ReadRequest(options.caller, name, G, x, settled));
end;

LANG.InstallOperation(RationalConjugate, function(G, x, c, given...)
  local options, requests, pair;
  options := LANG.SolveOptions("RationalConjugate", given, ["convention"]);
  requests := LANG.ReadElementsOfGroup(G, ["<x>", "<c>"], [x, c], options);
  G := requests[1].group;
  if not LANG_IsInIdentityComponent(G, requests[2].element) and not LANG_IsMatrixGroup(G) then
    return fail;
  fi;
  pair := LANG.OverOneField("RationalConjugate", requests[1].element, requests[2].element);
  x := pair[1];
  c := pair[2];
  if LANG_FrobeniusImage(G, x) * c <> c * x then
    LANG.Error("RationalConjugate", "<x> and <c> must satisfy x^F = c * x * c^-1");
  fi;
  return LANG.RationalConjugate(G, x, c, options);
end);

# The norm of a plan as an internal element of G, though G may have planned in its model.
LANG.NormInGroup := function(G, plan)
  if LANG_IsProductGroup(G) then
    return LANG.Tuple(ListN(G!.factors, plan.system,
                            {H, own} -> LANG.NormInGroup(H, own)^(plan.r / own.r)));
  elif IsSteinbergElement(plan.norm) then
    return LANG_FromModel(G, plan.norm);
  fi;
  return plan.norm;
end;

LANG.InstallOperation(ShintaniDescent, function(G, c, r, given...)
  local options, request, plan;
  options := LANG.SolveOptions("ShintaniDescent", given, ["convention"]);
  request := LANG.ReadElementsOfGroup(G, ["<c>"], [c], options)[1];
  if not IsPosInt(r) then
    LANG.Error("ShintaniDescent", "<r> must be a positive integer");
  elif not (LANG.IsClassicalGroup(request.group)
            or LANG_IsInIdentityComponent(request.group, request.element)) then
    return fail;
  fi;
  plan := LANG_Plan(request.group, request.element, 1);
  if r mod plan.r <> 0 then
    LANG.Error("ShintaniDescent", "<c> is not fixed by F^", r,
               "; the least power that fixes it is F^", plan.r);
  fi;
  return LANG.RationalConjugate(request.group, LANG.NormInGroup(request.group, plan)^(r / plan.r),
                                request.element, options);
end);
