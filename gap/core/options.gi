# SPDX-License-Identifier: GPL-2.0-or-later
# The table of all options and limits, and the two ways in which a user sets them.
#
# A function that takes a record of options reads its part of the table from that. A limit is also
# read from GAP's options stack, as in Centralizer(G, x : maxDegree := 200000), because it must
# reach work deep inside GAP's own operations. No other option is: the stack is shared with all
# other code and reaches every inner solve, whose result a foreign q or order would change. A limit
# never changes what is a correct result.

# A check is a function of the caller, the words that name the option, and its value.
LANG.MustBe := {kind, test} -> function(caller, name, value)
  if not test(value) then
    LANG.Error(caller, name, " must be ", kind);
  fi;
end;

LANG.MustBeOneOf := choices -> function(caller, name, value)
  LANG.CheckChoice(caller, name, value, choices);
end;

LANG.MustBePositive := LANG.MustBe("a positive integer", IsPosInt);
LANG.MustBePositiveOrInfinite := LANG.MustBe("a positive integer or infinity",
                                             n -> IsPosInt(n) or IsInfinity(n));

# Each convention is the default one, perhaps for the inverse of c, and perhaps of a.
LANG.Conventions := rec(
  ("a^-F*a") := rec(c := 1, a := 1),
  ("a^-1*a^F") := rec(c := -1, a := 1),
  ("a^F*a^-1") := rec(c := 1, a := -1),
  ("a*a^-F") := rec(c := -1, a := -1));

# The uses of an entry are "solve", "lie" and "descent" for the functions whose record may hold it,
# and "limit" if the stack may. The manual's table has the same names, defaults and meanings.
LANG.OptionTable := [
  # What q may be depends on the group, so LANG.WithOptionQ checks it.
  rec(name := "q", default := fail, uses := ["solve"], check := Ignore,
      meaning := "another field of definition"),
  rec(name := "convention", default := "a^-F*a", uses := ["solve"],
      check := LANG.MustBeOneOf(Set(RecNames(LANG.Conventions))),
      meaning := "what c is to equal"),
  rec(name := "eigenspace", default := "auto", uses := ["solve"],
      check := LANG.MustBeOneOf(["auto", "deterministic", "lasvegas"]),
      meaning := "how to find the eigenspace"),
  rec(name := "method", default := "auto", uses := ["solve"],
      check := LANG.MustBeOneOf(["auto", "classical", "adjoint"]),
      meaning := "the route of a solve"),
  rec(name := "method", default := "auto", uses := ["lie"],
      check := LANG.MustBeOneOf(["auto", "paper"]),
      meaning := "the route in a Lie algebra"),
  rec(name := "order", default := fail, uses := ["solve"],
      check := LANG.MustBe("a positive integer", n -> IsIdenticalObj(n, fail) or IsPosInt(n)),
      meaning := "a known multiple of s"),
  rec(name := "randomSource", default := GlobalMersenneTwister, uses := ["solve", "lie"],
      check := LANG.MustBe("a random source", IsRandomSource),
      meaning := "the source of random choices"),
  rec(name := "moduloScalars", default := false, uses := ["descent"],
      check := LANG.MustBe("true or false", x -> IsBool(x) and x <> fail),
      meaning := "let a descent rescale matrices"),
  rec(name := "maxDegree", default := 10^5, uses := ["solve", "limit"],
      check := LANG.MustBePositiveOrInfinite,
      meaning := "the degree of a solve"),
  rec(name := "maxMemory", default := 4 * 2^30, uses := ["solve", "limit"],
      check := LANG.MustBePositiveOrInfinite,
      meaning := "its estimated memory, in bytes"),
  # Past this, GAP's algorithms for classes and subgroups stall.
  rec(name := "orderLimit", default := 10^12, uses := ["limit"], check := LANG.MustBePositive,
      meaning := "a permutation group's order"),
  # A point that is costly to store or to find counts several times.
  rec(name := "pointLimit", default := 10^5, uses := ["limit"], check := LANG.MustBePositive,
      meaning := "a permutation group's degree"),
  # So many elements or cosets take a few hundred megabytes.
  rec(name := "listLimit", default := 10^6, uses := ["limit"], check := LANG.MustBePositive,
      meaning := "the length of a list"),
  # So many elements are tried one by one in a few seconds.
  rec(name := "searchLimit", default := 2 * 10^4, uses := ["limit"], check := LANG.MustBePositive,
      meaning := "the steps of a search")];

# The entries of the limits by name, and the defaults of those that bound work in finite groups.
LANG.LimitEntries := rec();
LANG.GroupLimits := rec();
Perform(Filtered(LANG.OptionTable, entry -> "limit" in entry.uses), function(entry)
  LANG.LimitEntries.(entry.name) := entry;
  if not "solve" in entry.uses then
    LANG.GroupLimits.(entry.name) := entry.default;
  fi;
end);

LANG.CheckedOption := function(caller, entry, value)
  entry.check(caller, Concatenation("the option ", entry.name), value);
  return value;
end;

# The value of an option that no record gives.
LANG.OptionInForce := function(caller, entry)
  if "limit" in entry.uses and ValueOption(entry.name) <> fail then
    return LANG.CheckedOption(caller, entry, ValueOption(entry.name));
  fi;
  return entry.default;
end;

# A record of all options with these uses, and of the caller. given is the list of optional
# arguments: empty, or one record. That may not hold the options named in without.
LANG.Options := function(caller, given, uses, without)
  local entries, names, options, name, entry;
  entries := Filtered(LANG.OptionTable, entry -> ForAny(uses, use -> use in entry.uses));
  if Length(given) > 1 then
    LANG.Error(caller, "too many arguments");
  fi;
  given := LANG.OptionalArgument(given, 1, rec());
  if not IsRecord(given) then
    LANG.Error(caller, "<options> must be a record");
  fi;
  for name in RecNames(given) do
    names := Difference(List(entries, entry -> entry.name), without);
    if not name in names then
      LANG.Error(caller, "unknown option '", name, "'; the options are ",
                 JoinStringsWithSeparator(names, ", "));
    fi;
  od;
  options := rec(caller := caller);
  for entry in entries do
    if IsBound(given.(entry.name)) then
      options.(entry.name) := LANG.CheckedOption(caller, entry, given.(entry.name));
    else
      options.(entry.name) := LANG.OptionInForce(caller, entry);
    fi;
  od;
  return options;
end;

LANG.SolveOptions := {caller, given, without} -> LANG.Options(caller, given, ["solve"], without);

# Those of a solve whose result is kept, and so must be the same in every run.
LANG.OptionsWithFixedSeed := {caller...} -> LANG.SolveOptions(
  LANG.OptionalArgument(caller, 1, "LangSteinberg"),
  [rec(randomSource := LANG.FixedRandomSource())], []);

LANG.Limit := name -> LANG.OptionInForce("LangSteinberg", LANG.LimitEntries.(name));

LANG.PastLimit := name -> Concatenation(
  "past the limit of ", String(LANG.Limit(name)), "; the option ", name, " raises it");

# A number as it is, or by its size if it is too long to read.
LANG.RoughNumber := function(n)
  if n < 10 ^ 20 then
    return String(n);
  fi;
  return Concatenation("10^", String(LogInt(n, 10)));
end;
