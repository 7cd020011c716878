# SPDX-License-Identifier: GPL-2.0-or-later
# Errors and bounded loops, as every area uses them.

# A longer part of a message is cut down to its two ends.
LANG.LongestMessagePart := 300;

# A part of a message is a string, or an object to print.
LANG.MessagePart := function(part)
  part := String(part);
  if Length(part) <= LANG.LongestMessagePart then
    return part;
  fi;
  return Concatenation(part{[1 .. 60]}, "...", part{[Length(part) - 19 .. Length(part)]});
end;

# Raises "caller: message". A refusal within LANG.WithFixedRandomness must not leave its seed
# behind.
LANG.Error := function(caller, parts...)
  if ValueOption("LangRandomStates") <> fail then
    LANG.RestoreRandomStates(ValueOption("LangRandomStates"));
  fi;
  ErrorNoReturn(Concatenation(caller, ": ", Concatenation(List(parts, LANG.MessagePart))));
end;

# A range or an enumerator may be far too long to copy.
LANG.LongestVirtualList := 10^7;

# Whether x is a list without holes that can be copied.
LANG.IsWrittenList := x -> IsList(x) and IsSmallList(x)
  and (IsPlistRep(x) or Length(x) <= LANG.LongestVirtualList) and IsDenseList(x);

# The element that GeneratorsWithMemory has wrapped. Unlike StripMemory, this copies no list.
LANG.WithoutMemory := function(x)
  if IsObjWithMemory(x) then
    return StripMemory(x);
  fi;
  return x;
end;

# The optional argument at that position in the list of arguments, or else the default.
LANG.OptionalArgument := function(arguments, position, default)
  if Length(arguments) < position then
    return default;
  fi;
  return arguments[position];
end;

LANG.CheckChoice := function(caller, name, value, choices)
  if not (IsString(value) and value in choices) then
    LANG.Error(caller, name, " must be one of \"", JoinStringsWithSeparator(choices, "\", \""),
               "\"");
  fi;
end;

# The bound for a Las Vegas loop whose tries succeed with at least this probability. All of them
# fail with a probability below e^-100, so reaching the bound shows that a hypothesis is false.
LANG.TriesFor := chance -> Int(100 / chance);

# A Las Vegas loop: the first result of attempt() that is not fail. goal is what it looks for.
LANG.Search := function(goal, tries, attempt)
  local try, result;
  for try in [1 .. tries] do
    Info(InfoLang, 2, goal, ": try ", try);
    result := attempt();
    if not IsIdenticalObj(result, fail) then
      return result;
    fi;
  od;
  LANG.Error("LangSteinberg", "did not find ", goal, " in ", tries, " tries");
end;

# A search that gives up at a limit has proved nothing. It says so with this function, whose
# arguments are the parts of a message, and goes on as if it had found nothing.
LANG.NoteLimit := function(parts...)
  if ValueOption("LangLimitsMet") <> fail then
    Add(ValueOption("LangLimitsMet"), Concatenation(List(parts, LANG.MessagePart)));
  fi;
end;

# rec(result, limits): what search() returns, and the messages of the limits that it met.
LANG.WithLimitsMet := function(search)
  local limits;
  limits := [];
  return rec(result := search(: LangLimitsMet := limits), limits := limits);
end;

# The value that the dictionary has for the key, or else that of compute(), which it then keeps.
LANG.Remembered := function(dictionary, key, compute)
  local value;
  value := LookupDictionary(dictionary, key);
  if value = fail then
    value := compute();
    AddDictionary(dictionary, Immutable(key), value);
  fi;
  return value;
end;

# A function that gives the result of compute(), which it calls at most once.
LANG.Lazy := function(compute)
  local known;
  known := [];
  return function()
    if IsEmpty(known) then
      known[1] := compute();
    fi;
    return known[1];
  end;
end;

# A random source for work whose result is kept. Drawing on the user's source for that would make a
# first call differ from a later one after the same Reset.
# Copying the state of the seed 1 is faster than seeding.
LANG.FixedRandomState := State(RandomSource(IsMersenneTwister, 1));
LANG.FixedRandomSource := {} -> RandomSource(IsMersenneTwister, LANG.FixedRandomState);

# The same for library code, such as the MeatAxe, that draws on the global sources.
LANG.WithFixedRandomness := function(work)
  local states, usersStates, result;
  states := List([GlobalMersenneTwister, GlobalRandomSource], source -> Reset(source, 1));
  usersStates := First([ValueOption("LangRandomStates"), states], IsList);
  result := work(: LangRandomStates := usersStates);
  LANG.RestoreRandomStates(states);
  return result;
end;

LANG.RestoreRandomStates := function(states)
  Reset(GlobalMersenneTwister, states[1]);
  Reset(GlobalRandomSource, states[2]);
end;

# The classes of the numbers 1 to n under the equivalence that a relation generates.
LANG.ClassesOfRelation := function(n, related)
  local classes, i, met;
  classes := [];
  for i in [1 .. n] do
    met := Filtered(classes, class -> ForAny(class, j -> related(i, j)));
    classes := Union(Difference(classes, met), [Union(Concatenation(met, [[i]]))]);
  od;
  return classes;
end;

LANG.ShortList := elements -> Filtered(DuplicateFreeList(elements), x -> not IsOne(x));
