# SPDX-License-Identifier: GPL-2.0-or-later
# Fuzzing the kernel functions. The valid calls to start from are recorded during real work.

ReadPackage("LangSteinberg", "tst/package/fuzz.g");

# Work that reaches the kernel's functions for each kind of residue. It returns its results.
LANG_TEST.KernelWork := function()
  local results, q, G, g, rho, L, x;
  results := [];
  for q in [2, 9, 257, 2^127 - 1] do
    Add(results, LangSolve([[0, -1], [1, -1]], q));
    G := ReductiveGroup("A2", q);
    g := RootElement(G, 1, 1) * WeylRepresentative(G, [1, 2]) * RootElement(G, 1, -1);
    rho := MinimalRepresentation(G);
    Add(results, LangSolve(G, PreImagesRepresentative(rho, Image(rho, g))));
  od;
  Add(results, LangSolve([[Z(2, 20), 0], [0, Z(2, 20)]]^25575, 2^20));
  Add(results, LangSolve([[Z(7, 10)^((7^10 - 1) / 2)]], 7^5));
  x := PrimitiveElement(LargeFiniteField(11, 30));
  Add(results, LangSolve(-x^10, 11));
  L := ChevalleyLieAlgebra(RootDatum("A2"), GF(5));
  Add(results, List(Concatenation(StandardChevalleyBasis(L)), ExtRepOfObj));
  L := LieAlgebraByStructureConstants(GF(5), StructureConstantsTable(Basis(L)));
  Add(results, List(Concatenation(StandardChevalleyBasis(L)), ExtRepOfObj));
  Add(results, List([2^64 + 1, 91], n -> LANG_SmoothFactors(n)));
  Add(results, SparseIntKey(false, g)(g));
  # GAP's operators hold their kernel functions themselves, where no recording sees them.
  x := LANG.Pack("", "", [[1, Z(25)], [0, 1]], 5);
  Add(results, LANG_Integers(LANG_Rows(LANG_Difference(LANG_Sum(x, x), LANG_Inverse(x)), [2])));
  return results;
end;

# For each name, some of the calls that work() makes of that global function.
LANG_TEST.RecordedCalls := function(names, work)
  local calls, originals, replace, outcome;
  calls := List(names, name -> []);
  originals := List(names, ValueGlobal);
  replace := function(name, func)
    MakeReadWriteGlobal(name);
    ASS_GVAR(name, func);
    MakeReadOnlyGlobal(name);
  end;
  Perform([1 .. Length(names)], function(i)
    local count;
    count := 0;
    replace(names[i], function(values...)
      local result;
      count := count + 1;
      if count = RootInt(count)^2 then
        Add(calls[i], List([1 .. Length(values)], j -> rec(value := StructuralCopy(values[j]),
          code := StringFormatted("<argument {} of call {}>", j, count))));
      fi;
      result := CallFuncListWrap(originals[i], values);
      if not IsEmpty(result) then
        return result[1];
      fi;
    end);
  end);
  outcome := LANG_TEST.Outcome(work, []);
  Perform([1 .. Length(names)], function(i) replace(names[i], originals[i]); end);
  if IsBound(outcome.error) then
    Error(outcome.error);
  fi;
  return calls;
end;

LANG_TEST.KernelPool := function()
  local codes, K, shape;
  codes := Concatenation(LANG_TEST.OddArguments, [
    "5", "7", "2^127 - 1", "LANG_FieldType", "Objectify(LANG_FieldType, [])", "TypeObj(Z(5, 20))",
    "TypeObj(Z(65537))", "{K, x} -> K", "function(K, x) return; end",
    "{K, x} -> LANG_Zero(K, 1, 1)",
    "{K, x} -> NewType(NewFamily(\"\"), LANG_IsMatrix and IsDataObjectRep, K)",
    "PrimitiveElement(LargeFiniteField(5, 3))", "[Z(2), 0 * Z(2)] * IdentityMat(2, GF(2))",
    "IdentityMat(2, GF(25))", "RandomSource(IsMersenneTwister, 1)!.state",
    "LANG_Zero(LANG.ConwayField(5, 1), 3000, 0)", "LANG_Zero(LANG.ConwayField(5, 1), 0, 3000)"]);
  for K in ["2, 1", "5, 1", "5, 2", "257, 1", "65537, 2", "2^127 - 1, 1"] do
    K := StringFormatted("LANG.ConwayField({})", K);
    Add(codes, K);
    for shape in ["0, 0", "1, 0", "0, 2", "1, 1", "1, 2", "1, 4", "2, 1", "2, 2"] do
      Add(codes, StringFormatted("LANG_MatrixOfSeed({}, {}, 1)", K, shape));
    od;
    Append(codes, List(["1, 1", "1, 2", "2, 2"], shape ->
      StringFormatted("LANG_Zero({}, {})", K, shape)));
  od;
  return List(codes, LANG_TEST.Argument);
end;

# Equality of results. Fields and opaque tables are new objects each time.
LANG_TEST.AreAlike := function(x, y)
  if IsIdenticalObj(x, y) then
    return true;
  elif TNUM_OBJ(x) = T_DATOBJ and (LANG_IsMatrix(x) or IsLargeFiniteFieldElement(x)) then
    return LANG_Compare(x, y) = 0;
  elif IsRecord(x) then
    return ForAll(RecNames(x), name -> LANG_TEST.AreAlike(x.(name), y.(name)));
  elif IsList(x) then
    return Length(x) = Length(y) and ForAll([1 .. Length(x)], i -> LANG_TEST.AreAlike(x[i], y[i]));
  elif IsInt(x) or IsBool(x) then
    return x = y;
  elif TNUM_OBJ(x) = T_POSOBJ and IsFFE(x) then
    return LANG_TEST.AreAlike(x![1], y![1]);
  fi;
  return not IsFFE(x) and TNUM_OBJ(x) = TNUM_OBJ(y);
end;

# Only the stress build can force collections. make check names its folder in the environment.
LANG_TEST.HasStressBuild := IsBound(GAPInfo.SystemEnvironment.LANGSTEINBERG_STRESS);

LANG_TEST.ForceCollections := on -> ValueGlobal("LANG_ForceCollections")(on);

LANG_TEST.WithForcedCollections := function(func, arguments)
  local outcome;
  LANG_TEST.ForceCollections(true);
  outcome := LANG_TEST.Outcome(func, arguments);
  LANG_TEST.ForceCollections(false);
  return outcome;
end;

# These change what later calls return, so they are not called twice.
LANG_TEST.KernelSettings := ["LANG_ForceCollections", "LANG_SelectVectorPath"];

# A call that has a result must have the same one with collections forced; this is tried for the
# first few. An error may also come from a function among the arguments.
LANG_TEST.KernelFault := function(name, repeats)
  return function(outcome, values)
    if name = "LANG_ForceCollections" then
      LANG_TEST.ForceCollections(false);
    fi;
    if IsBound(outcome.error) and not ForAny(values, IsFunction) then
      return LANG_TEST.UnclearError(outcome, ["LANG_", "LangSteinberg: "]);
    elif LANG_TEST.HasStressBuild and IsBound(outcome.result) and repeats > 0
        and not name in LANG_TEST.KernelSettings then
      repeats := repeats - 1;
      if not LANG_TEST.AreAlike(outcome, LANG_TEST.WithForcedCollections(ValueGlobal(name),
        values)) then
        return "the result changes when collections are forced";
      fi;
    fi;
    return fail;
  end;
end;

LANG_TEST.KernelTargets := function(repeats)
  local names;
  names := LANG_TEST.KernelFunctions();
  return ListN(names, LANG_TEST.RecordedCalls(names, LANG_TEST.KernelWork), {name, calls} ->
    rec(name := name, func := ValueGlobal(name), calls := calls,
        arity := NumberArgumentsFunction(ValueGlobal(name)),
        fault := LANG_TEST.KernelFault(name, repeats)));
end;

LANG_TEST.FuzzKernel := function(count, repeats, seed)
  local path, unreached;
  path := LANG_SelectVectorPath(1);
  LANG_SelectVectorPath(path);
  unreached := LANG_TEST.FuzzAll(LANG_TEST.KernelTargets(repeats), LANG_TEST.KernelPool(), count,
                                 seed);
  LANG_SelectVectorPath(path);
  LANG.ApplyThreadPreference();
  return unreached;
end;

# Prints that result. A new GAP has no tables yet, so the work reaches the functions that make them.
# It loads the stress build if there is one.
LANG_TEST.PrintInOtherGap := function(call)
  local path;
  path := LANG_TEST.PackagePath;
  if LANG_TEST.HasStressBuild then
    path := GAPInfo.SystemEnvironment.LANGSTEINBERG_STRESS;
  fi;
  Print(LANG_TEST.OtherGap(DirectoryCurrent(), [
    "-c", StringFormatted("SetPackagePath(\"LangSteinberg\", \"{}\");", path),
    Filename(LANG_TEST.Root, "runner.g"), Filename(LANG_TEST.Root, "package/fuzz_kernel.g"),
    "-c", StringFormatted("Print({}, \"\\n\");", call)]));
end;

# Whether whole solves give the same results with collections forced, and whether many were forced.
LANG_TEST.CompareWithForcedCollections := function()
  local work, count;
  work := function()
    Reset(GlobalMersenneTwister, 1);
    return LANG_TEST.KernelWork();
  end;
  count := LANG_TEST.ForceCollections(false);
  return [LANG_TEST.WithForcedCollections(work, []) = rec(result := work()),
          LANG_TEST.ForceCollections(false) > count + 1000];
end;
