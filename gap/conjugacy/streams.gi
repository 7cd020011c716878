# SPDX-License-Identifier: GPL-2.0-or-later
# A *stream* is a function that returns the next item, or fail after the last. Classes are listed by
# streams, so that an iterator finds no more of them than it is asked for.

LANG.StreamOfIterator := iterator -> function()
  if IsDoneIterator(iterator) then
    return fail;
  fi;
  return NextIterator(iterator);
end;

# The function that gives item i of a stream, or fail past its end.
LANG.ItemsOfStream := function(next)
  local items;
  items := [];
  return function(i)
    local item;
    while Length(items) < i do
      item := next();
      if IsIdenticalObj(item, fail) then
        next := ReturnFail;
        return fail;
      fi;
      Add(items, item);
    od;
    return items[i];
  end;
end;

# The stream of item(0), ..., item(count - 1).
LANG.CountingStream := function(count, item)
  local i;
  i := -1;
  return function()
    i := i + 1;
    if i < count then
      return item(i);
    fi;
    return fail;
  end;
end;

LANG.StreamOfList := list -> LANG.CountingStream(Length(list), i -> list[i + 1]);

# The items of the streams expand(x), for the items x of a stream.
LANG.JoinedStreams := function(next, expand)
  local current;
  current := ReturnFail;
  return function()
    local item;
    item := current();
    while IsIdenticalObj(item, fail) do
      item := next();
      if IsIdenticalObj(item, fail) then
        next := ReturnFail;
        current := ReturnFail;
        return fail;
      fi;
      current := expand(item);
      item := current();
    od;
    return item;
  end;
end;

# The lists with one item from each result of LANG.ItemsOfStream.
LANG.ProductOfStreams := function(items)
  local numbers, current;
  numbers := fail;
  return function()
    local i;
    if IsBool(numbers) then
      numbers := ListWithIdenticalEntries(Length(items), 1);
      current := [];
      for i in [1 .. Length(items)] do
        current[i] := items[i](1);
        if IsIdenticalObj(current[i], fail) then
          return fail;
        fi;
      od;
      return current;
    fi;
    current := ShallowCopy(current);
    for i in [1 .. Length(items)] do
      numbers[i] := numbers[i] + 1;
      current[i] := items[i](numbers[i]);
      if not IsIdenticalObj(current[i], fail) then
        return current;
      fi;
      numbers[i] := 1;
      current[i] := items[i](1);
    od;
    return fail;
  end;
end;
