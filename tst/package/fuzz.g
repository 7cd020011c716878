# SPDX-License-Identifier: GPL-2.0-or-later
# A fuzzer that needs no list of valid calls. It keeps a call for each new outcome, and changes one
# argument of a kept call at a time, so it works its way past one check after another.
#
# An argument is rec(code, value), where the code rebuilds the value. So a fault prints as a call.

ReadPackage("LangSteinberg", "tst/package/robust.g");

LANG_TEST.Argument := code -> rec(code := code, value := EvalString(code));

# Lists whose length alone would exhaust the memory.
LANG_TEST.IsShortList := x -> IsList(x) and IsSmallList(x) and Length(x) <= 100;

# A copy of a list or record with an entry replaced, removed or repeated, at some depth.
LANG_TEST.Damaged := function(x, path, how, entry)
  local key;
  if IsRecord(x) and not IsEmpty(RecNames(x)) and not IsEmpty(path) then
    x := ShallowCopy(x);
    key := Set(RecNames(x))[1 + path[1] mod Length(RecNames(x))];
    x.(key) := LANG_TEST.Damaged(x.(key), path{[2 .. Length(path)]}, how, entry);
    return x;
  elif IsEmpty(path) or not LANG_TEST.IsShortList(x) or IsEmpty(x) then
    return entry;
  fi;
  x := PlainListCopy(x);
  key := 1 + path[1] mod Length(x);
  if Length(path) = 1 and how = "hole" then
    Unbind(x[key]);
  elif Length(path) = 1 and how = "longer" then
    Add(x, Last(x));
  elif IsBound(x[key]) then
    x[key] := LANG_TEST.Damaged(x[key], path{[2 .. Length(path)]}, how, entry);
  fi;
  return x;
end;

LANG_TEST.DamagedArgument := function(rs, argument, entry)
  local path, how;
  path := List([1 .. Random(rs, [1, 1, 1, 2, 2, 2, 3, 3, 4, 6])], i -> Random(rs, 0, 59));
  how := Random(rs, ["hole", "longer", "entry", "entry", "entry", "entry"]);
  return rec(value := LANG_TEST.Damaged(argument.value, path, how, entry.value),
             code := StringFormatted("LANG_TEST.Damaged({}, {}, \"{}\", {})",
                                     argument.code, path, how, entry.code));
end;

LANG_TEST.MutatedCall := function(rs, call, pool)
  local place, choice;
  call := ShallowCopy(call);
  choice := Random(rs, 1, 20);
  if IsEmpty(call) or (choice <= 2 and Length(call) < 7) then
    Add(call, Random(rs, pool));
    return call;
  fi;
  place := Random(rs, 1, Length(call));
  if choice = 3 then
    Remove(call, place);
  elif choice <= 11 and (IsList(call[place].value) or IsRecord(call[place].value)) then
    call[place] := LANG_TEST.DamagedArgument(rs, call[place], Random(rs, pool));
  else
    call[place] := Random(rs, pool);
  fi;
  return call;
end;

# What tells outcomes apart: the start of an error without its numbers, or the kinds of arguments.
LANG_TEST.Signature := function(outcome, call)
  if IsBound(outcome.error) then
    return [Length(call), Filtered(outcome.error{[1 .. Minimum(70, Length(outcome.error))]},
                                   IsAlphaChar)];
  fi;
  return List(call, argument -> TNUM_OBJ(argument.value));
end;

# A copy of the plain lists and records in x, to see later whether they have changed.
LANG_TEST.Snapshot := function(x)
  if IsRecord(x) then
    return List(Set(RecNames(x)), name -> [name, LANG_TEST.Snapshot(x.(name))]);
  elif LANG_TEST.IsShortList(x) and IsMutable(x) then
    return [IsPlistRep(x) or IsInternalRep(x),
            List(PositionsBound(x), i -> [i, LANG_TEST.Snapshot(x[i])])];
  elif IsRat(x) or (IsFFE(x) and IsInternalRep(x)) then
    return String(x);
  fi;
  return TNUM_OBJ(x) = T_POSOBJ;
end;

LANG_TEST.CallCode := {name, call} -> Concatenation(
  name, "(", JoinStringsWithSeparator(List(call, argument -> argument.code), ", "), ")");

# GAP itself reports a wrong number of arguments: for an operation, as a missing method.
LANG_TEST.IsWrongCount := function(func, error, values)
  if not IsOperation(func) then
    return StartsWith(error, "Function: number of arguments");
  fi;
  return Length(values) > 6 or IsEmpty(MethodsOperation(func, Length(values)));
end;

# Calls target.func count times, and prints each new outcome for which target.fault(outcome,
# values) gives a reason. target.calls are valid calls to start from, if any are known; with one
# argument, all of the pool is tried too. Returns the number of calls that had a result.
LANG_TEST.Fuzz := function(target, pool, count, seed)
  local rs, first, kept, seen, results, i, call, values, before, outcome, fault, signature;
  rs := RandomSource(IsMersenneTwister, seed);
  kept := Concatenation(target.calls, [List([1 .. target.arity], i -> Random(rs, pool))]);
  first := ShallowCopy(target.calls);
  if target.arity <= 1 then
    Append(first, List(pool, argument -> [argument]));
    Add(first, []);
  fi;
  seen := [];
  results := 0;
  for i in [1 .. Length(first) + count] do
    if i <= Length(first) then
      call := first[i];
    elif not IsEmpty(target.calls) and Random(rs, 0, 1) = 0 then
      call := LANG_TEST.MutatedCall(rs, Random(rs, target.calls), pool);
    else
      call := LANG_TEST.MutatedCall(rs, Random(rs, kept), pool);
    fi;
    values := List(call, argument -> argument.value);
    before := LANG_TEST.Snapshot(values);
    Info(InfoDebug, 2, LANG_TEST.CallCode(target.name, call));
    outcome := LANG_TEST.Outcome(target.func, values);
    if IsBound(outcome.error) and LANG_TEST.IsWrongCount(target.func, outcome.error, values) then
      continue;
    fi;
    results := results + Number([outcome], outcome -> IsBound(outcome.result));
    fault := target.fault(outcome, values);
    if LANG_TEST.Snapshot(values) <> before then
      fault := "an argument has changed";
    fi;
    signature := [fault, LANG_TEST.Signature(outcome, call)];
    if not signature in seen then
      Add(seen, signature);
      if fault = fail then
        Add(kept, call);
      else
        Print(LANG_TEST.CallCode(target.name, call), "\n    ", fault, "\n");
      fi;
    fi;
  od;
  return results;
end;

# Prints the faults, and returns the names of the functions for which it found no valid call.
LANG_TEST.FuzzAll := function(targets, pool, count, seed)
  local level;
  level := InfoLevel(InfoWarning);
  SetInfoLevel(InfoWarning, 0);
  targets := Filtered(targets, target -> LANG_TEST.Fuzz(target, pool, count, seed) = 0);
  SetInfoLevel(InfoWarning, level);
  return List(targets, target -> target.name);
end;

# The error, unless it is short and begins with one of the names.
LANG_TEST.UnclearError := function(outcome, names)
  if not IsBound(outcome.error) or (Length(outcome.error) < 600
     and ForAny(names, name -> StartsWith(outcome.error, name))) then
    return fail;
  fi;
  return outcome.error{[1 .. Minimum(300, Length(outcome.error))]};
end;

# Arguments that are wrong almost everywhere.
LANG_TEST.OddArguments := [
  "0", "1", "2", "3", "-1", "6", "2^31", "2^40", "2^60 - 1", "-2^60", "2^64", "-2^100", "6^2000",
  "1/2", "1/5", "1.5", "E(3)", "infinity", "true", "false", "fail", "'a'", "\"\"", "\"word\"",
  "[]", "[[]]", "[[], []]", "[[[]]]", "[, 1]", "[1, , 2]", "[[1, 2], [3]]", "[[1, 2], , [3, 4]]",
  "[[1, , 2]]", "[fail]", "[[fail]]", "[true, false]", "[0]", "[1]", "[1, 2]", "[2, 1, 2]", "[-1]",
  "[2^70, 1]", "[1 .. 2^40]", "[[1 .. 2^40]]", "[[1 .. 2^40], [1 .. 2^40]]",
  "[2^40, 2^40 - 1 .. 1]",
  "Enumerator(Integers)", "Enumerator(GF(2)^100)", "[Enumerator(Integers)]", "Iterator([1])",
  "rec()", "rec(a := 1)", "()", "(1, 2)", "(1, 70000)", "Transformation([1, 1])", "IdFunc",
  "ReturnFail", "Z(5)", "0 * Z(5)", "Z(4)", "Z(5, 20)", "Z(65537)", "ZmodnZObj(1, 6)", "X(GF(5))",
  "[Z(5), Z(7)]", "[[Z(5), Z(7)], [Z(7), Z(5)]]", "Integers", "Rationals", "GF(5)", "GF(5)^2",
  "ZmodnZ(6)", "SymmetricGroup(3)", "FreeGroup(1)"];
