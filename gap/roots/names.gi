# SPDX-License-Identifier: GPL-2.0-or-later
# Names of Cartan types: reading them as people type them, and writing them.

LANG.CheckRank := function(caller, rank)
  if rank > LANG.MaxRank then
    LANG.Error(caller, "root data of rank past ", LANG.MaxRank, " are refused, and this has rank ",
               rank);
  fi;
end;

# A name is a list of factors. A factor is a letter and a rank, perhaps with blanks or _ between
# them; between two factors stand blanks, and at most one of x, + and *.
LANG.ParseType := function(caller, name)
  local text, position, take, refuse, type, start, letter, digits, rank;
  if not IsString(name) or IsEmpty(name) then
    LANG.Error(caller, "<type> must be a name such as \"E8\" or \"A2xG2\"");
  fi;
  text := UppercaseString(name);
  position := 1;
  # Passes over at most limit characters from the given ones, and returns them.
  take := function(characters, limit)
    local first;
    first := position;
    while position <= Length(text) and position - first < limit and text[position] in characters do
      position := position + 1;
    od;
    return text{[first .. position - 1]};
  end;
  refuse := function(last, cause)
    LANG.Error(caller, "cannot read \"", name{[start .. Minimum(last, start + 19)]},
               "\" in <type>: ", cause);
  end;
  type := rec(factors := [], torusRank := 0);
  take(" \t\n_", infinity);
  start := position;
  repeat
    if position > Length(text) then
      LANG.Error(caller, "<type> ends where a factor such as A2 must follow");
    fi;
    start := position;
    letter := take("ABCDEFGT", 1);
    take(" \t\n_", infinity);
    digits := take("0123456789", 20);
    if IsEmpty(letter) or IsEmpty(digits) then
      refuse(Length(name), "a factor is one of the letters A to G or T, followed by its rank");
    fi;
    rank := Int(digits);
    if letter = "T" and rank > 0 then
      type.torusRank := type.torusRank + rank;
    elif LANG.IsSimpleTypeName(letter, rank) then
      Add(type.factors, [letter, rank]);
    else
      refuse(position - 1, "the types are A1, B1, C1, D2, T1 and up, E6, E7, E8, F4 and G2");
    fi;
    take(" \t\n_", infinity);
    start := position;
    take("X+*", 1);
    take(" \t\n_", infinity);
  until start > Length(text);
  LANG.CheckRank(caller, Sum(type.factors, factor -> factor[2]) + type.torusRank);
  return type;
end;

# The name of a list of [letter, rank], in the order given, and a central torus.
LANG.NameOfFactors := function(factors, torusRank)
  if torusRank > 0 then
    factors := Concatenation(factors, [["T", torusRank]]);
  fi;
  return JoinStringsWithSeparator(
    List(factors, factor -> Concatenation(factor[1], String(factor[2]))), " ");
end;

LANG.TypeName := function(components, torusRank)
  return LANG.NameOfFactors(SortedList(List(components, c -> [c.letter, c.rank])), torusRank);
end;

InstallMethod(CartanTypeName, "for a root datum", [IsRootDatum],
              R -> LANG.TypeName(LANG_Components(R), ReductiveRank(R) - SemisimpleRank(R)));
LANG.RefuseOtherThanRootDatum(CartanTypeName);
